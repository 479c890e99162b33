CREATE TABLE IF NOT EXISTS orgauth_migrations (
  version BIGINT NOT NULL PRIMARY KEY
);

CREATE TABLE IF NOT EXISTS orgauth_users (
  id TEXT COLLATE "C" NOT NULL PRIMARY KEY,
  email TEXT COLLATE "C" NOT NULL,
  email_verified BOOLEAN NOT NULL,
  name TEXT COLLATE "C" NOT NULL,
  name_lower TEXT COLLATE "C" NOT NULL,
  image TEXT NOT NULL,
  role TEXT COLLATE "C" NOT NULL,
  banned BOOLEAN NOT NULL,
  ban_reason TEXT NOT NULL,
  ban_expires_at BIGINT,
  two_factor_enabled BOOLEAN NOT NULL,
  webapp_denied BOOLEAN NOT NULL,
  desktop_denied BOOLEAN NOT NULL,
  mobile_denied BOOLEAN NOT NULL,
  last_organization_id TEXT COLLATE "C" NOT NULL,
  created_at BIGINT NOT NULL,
  updated_at BIGINT NOT NULL
);

CREATE UNIQUE INDEX IF NOT EXISTS orgauth_users_by_email ON orgauth_users (email);

CREATE INDEX IF NOT EXISTS orgauth_users_by_name ON orgauth_users (name_lower, id);

CREATE INDEX IF NOT EXISTS orgauth_users_by_age ON orgauth_users (created_at, id);

CREATE TABLE IF NOT EXISTS orgauth_accounts (
  id TEXT COLLATE "C" NOT NULL PRIMARY KEY,
  user_id TEXT COLLATE "C" NOT NULL,
  provider_id TEXT COLLATE "C" NOT NULL,
  connection_id TEXT COLLATE "C" NOT NULL,
  issuer TEXT COLLATE "C" NOT NULL,
  subject TEXT COLLATE "C" NOT NULL,
  password_hash TEXT NOT NULL,
  sealed_tokens BYTEA,
  scopes TEXT,
  created_at BIGINT NOT NULL,
  updated_at BIGINT NOT NULL,
  FOREIGN KEY (user_id) REFERENCES orgauth_users (id) ON DELETE CASCADE
);

CREATE UNIQUE INDEX IF NOT EXISTS orgauth_accounts_by_identity ON orgauth_accounts (connection_id, issuer, subject);

CREATE INDEX IF NOT EXISTS orgauth_accounts_by_user ON orgauth_accounts (user_id);

CREATE TABLE IF NOT EXISTS orgauth_sessions (
  id TEXT COLLATE "C" NOT NULL PRIMARY KEY,
  token_hash BYTEA NOT NULL,
  user_id TEXT COLLATE "C" NOT NULL,
  active_organization_id TEXT COLLATE "C" NOT NULL,
  app TEXT COLLATE "C" NOT NULL,
  proofs TEXT,
  confined_to TEXT COLLATE "C" NOT NULL,
  impersonated_by TEXT COLLATE "C",
  remember BOOLEAN NOT NULL,
  ip_address TEXT COLLATE "C" NOT NULL,
  user_agent TEXT COLLATE "C" NOT NULL,
  expires_at BIGINT NOT NULL,
  created_at BIGINT NOT NULL,
  updated_at BIGINT NOT NULL,
  FOREIGN KEY (user_id) REFERENCES orgauth_users (id) ON DELETE CASCADE
);

CREATE UNIQUE INDEX IF NOT EXISTS orgauth_sessions_by_token ON orgauth_sessions (token_hash);

CREATE INDEX IF NOT EXISTS orgauth_sessions_by_user ON orgauth_sessions (user_id);

CREATE INDEX IF NOT EXISTS orgauth_sessions_by_impersonator ON orgauth_sessions (impersonated_by);

CREATE INDEX IF NOT EXISTS orgauth_sessions_by_expiry ON orgauth_sessions (expires_at);

CREATE TABLE IF NOT EXISTS orgauth_tokens (
  hash BYTEA NOT NULL PRIMARY KEY,
  purpose TEXT COLLATE "C" NOT NULL,
  user_id TEXT COLLATE "C",
  data BYTEA,
  attempts BIGINT NOT NULL,
  expires_at BIGINT NOT NULL,
  created_at BIGINT NOT NULL,
  FOREIGN KEY (user_id) REFERENCES orgauth_users (id) ON DELETE CASCADE
);

CREATE INDEX IF NOT EXISTS orgauth_tokens_by_user ON orgauth_tokens (user_id, purpose);

CREATE INDEX IF NOT EXISTS orgauth_tokens_by_expiry ON orgauth_tokens (expires_at);

CREATE TABLE IF NOT EXISTS orgauth_audit_events (
  id TEXT COLLATE "C" NOT NULL PRIMARY KEY,
  action TEXT COLLATE "C" NOT NULL,
  actor_id TEXT COLLATE "C" NOT NULL,
  impersonator_id TEXT COLLATE "C" NOT NULL,
  user_id TEXT COLLATE "C" NOT NULL,
  organization_id TEXT COLLATE "C" NOT NULL,
  ip_address TEXT COLLATE "C" NOT NULL,
  user_agent TEXT COLLATE "C" NOT NULL,
  details TEXT,
  created_at BIGINT NOT NULL
);

CREATE INDEX IF NOT EXISTS orgauth_audit_events_by_organization ON orgauth_audit_events (organization_id, id);

CREATE INDEX IF NOT EXISTS orgauth_audit_events_by_actor ON orgauth_audit_events (actor_id, id);

CREATE INDEX IF NOT EXISTS orgauth_audit_events_by_impersonator ON orgauth_audit_events (impersonator_id, id);

CREATE INDEX IF NOT EXISTS orgauth_audit_events_by_user ON orgauth_audit_events (user_id, id);

CREATE INDEX IF NOT EXISTS orgauth_audit_events_by_action ON orgauth_audit_events (action, id);

CREATE INDEX IF NOT EXISTS orgauth_audit_events_by_age ON orgauth_audit_events (created_at);

CREATE TABLE IF NOT EXISTS orgauth_passkeys (
  id TEXT COLLATE "C" NOT NULL PRIMARY KEY,
  user_id TEXT COLLATE "C" NOT NULL,
  name TEXT COLLATE "C" NOT NULL,
  credential_id BYTEA NOT NULL,
  public_key BYTEA,
  relying_party TEXT COLLATE "C" NOT NULL,
  user_handle BYTEA,
  sign_count BIGINT NOT NULL,
  backup_eligible BOOLEAN NOT NULL,
  backed_up BOOLEAN NOT NULL,
  transports TEXT,
  aaguid TEXT COLLATE "C" NOT NULL,
  last_used_at BIGINT,
  created_at BIGINT NOT NULL,
  FOREIGN KEY (user_id) REFERENCES orgauth_users (id) ON DELETE CASCADE
);

CREATE UNIQUE INDEX IF NOT EXISTS orgauth_passkeys_by_credential ON orgauth_passkeys (credential_id);

CREATE INDEX IF NOT EXISTS orgauth_passkeys_by_user ON orgauth_passkeys (user_id);

CREATE TABLE IF NOT EXISTS orgauth_two_factors (
  user_id TEXT COLLATE "C" NOT NULL PRIMARY KEY,
  sealed_secret BYTEA,
  last_step BIGINT NOT NULL,
  email_codes BOOLEAN NOT NULL,
  backup_codes TEXT,
  failures BIGINT NOT NULL,
  locked_until BIGINT,
  updated_at BIGINT NOT NULL,
  FOREIGN KEY (user_id) REFERENCES orgauth_users (id) ON DELETE CASCADE
);

CREATE TABLE IF NOT EXISTS orgauth_changes (
  log_position BIGINT NOT NULL PRIMARY KEY,
  subject BYTEA NOT NULL,
  created_at BIGINT NOT NULL
);

CREATE INDEX IF NOT EXISTS orgauth_changes_by_age ON orgauth_changes (created_at);

CREATE TABLE IF NOT EXISTS orgauth_change_head (
  id BIGINT NOT NULL PRIMARY KEY,
  log_position BIGINT NOT NULL,
  readers TEXT COLLATE "C" NOT NULL
);

CREATE TABLE IF NOT EXISTS orgauth_organizations (
  id TEXT COLLATE "C" NOT NULL PRIMARY KEY,
  name TEXT COLLATE "C" NOT NULL,
  slug TEXT COLLATE "C" NOT NULL,
  logo TEXT NOT NULL,
  color TEXT COLLATE "C" NOT NULL,
  metadata TEXT NOT NULL,
  policy TEXT,
  created_at BIGINT NOT NULL
);

CREATE UNIQUE INDEX IF NOT EXISTS orgauth_organizations_by_slug ON orgauth_organizations (slug);

CREATE TABLE IF NOT EXISTS orgauth_members (
  id TEXT COLLATE "C" NOT NULL PRIMARY KEY,
  organization_id TEXT COLLATE "C" NOT NULL,
  user_id TEXT COLLATE "C" NOT NULL,
  role TEXT COLLATE "C" NOT NULL,
  created_at BIGINT NOT NULL,
  FOREIGN KEY (organization_id) REFERENCES orgauth_organizations (id) ON DELETE CASCADE,
  FOREIGN KEY (user_id) REFERENCES orgauth_users (id) ON DELETE CASCADE
);

CREATE UNIQUE INDEX IF NOT EXISTS orgauth_members_by_pair ON orgauth_members (organization_id, user_id);

CREATE INDEX IF NOT EXISTS orgauth_members_by_age ON orgauth_members (organization_id, created_at, id);

CREATE INDEX IF NOT EXISTS orgauth_members_by_user ON orgauth_members (user_id);

CREATE TABLE IF NOT EXISTS orgauth_departures (
  organization_id TEXT COLLATE "C" NOT NULL,
  address_hash BYTEA NOT NULL,
  PRIMARY KEY (organization_id, address_hash),
  FOREIGN KEY (organization_id) REFERENCES orgauth_organizations (id) ON DELETE CASCADE
);

CREATE TABLE IF NOT EXISTS orgauth_invitations (
  id TEXT COLLATE "C" NOT NULL PRIMARY KEY,
  organization_id TEXT COLLATE "C" NOT NULL,
  email TEXT COLLATE "C" NOT NULL,
  role TEXT COLLATE "C" NOT NULL,
  status TEXT COLLATE "C" NOT NULL,
  inviter_id TEXT COLLATE "C" NOT NULL,
  expires_at BIGINT NOT NULL,
  created_at BIGINT NOT NULL,
  pending SMALLINT GENERATED ALWAYS AS (CASE WHEN status = 'pending' THEN 1 END) STORED,
  FOREIGN KEY (organization_id) REFERENCES orgauth_organizations (id) ON DELETE CASCADE
);

CREATE UNIQUE INDEX IF NOT EXISTS orgauth_invitations_by_email ON orgauth_invitations (email, organization_id, pending);

CREATE INDEX IF NOT EXISTS orgauth_invitations_by_age ON orgauth_invitations (organization_id, created_at, id);

CREATE INDEX IF NOT EXISTS orgauth_invitations_by_expiry ON orgauth_invitations (expires_at);

CREATE TABLE IF NOT EXISTS orgauth_domains (
  id TEXT COLLATE "C" NOT NULL PRIMARY KEY,
  organization_id TEXT COLLATE "C" NOT NULL,
  kind TEXT COLLATE "C" NOT NULL,
  name TEXT COLLATE "C" NOT NULL,
  challenge TEXT NOT NULL,
  verified_at BIGINT,
  checked_at BIGINT,
  created_at BIGINT NOT NULL,
  verified SMALLINT GENERATED ALWAYS AS (CASE WHEN verified_at IS NOT NULL THEN 1 END) STORED,
  FOREIGN KEY (organization_id) REFERENCES orgauth_organizations (id) ON DELETE CASCADE
);

CREATE UNIQUE INDEX IF NOT EXISTS orgauth_domains_by_claim ON orgauth_domains (organization_id, kind, name);

CREATE UNIQUE INDEX IF NOT EXISTS orgauth_domains_by_name ON orgauth_domains (kind, name, verified);

CREATE TABLE IF NOT EXISTS orgauth_secrets (
  organization_id TEXT COLLATE "C" NOT NULL,
  name TEXT COLLATE "C" NOT NULL,
  sealed BYTEA,
  updated_at BIGINT NOT NULL,
  PRIMARY KEY (organization_id, name),
  FOREIGN KEY (organization_id) REFERENCES orgauth_organizations (id) ON DELETE CASCADE
);

CREATE TABLE IF NOT EXISTS orgauth_oauth_apps (
  organization_id TEXT COLLATE "C" NOT NULL,
  provider_id TEXT COLLATE "C" NOT NULL,
  client_id TEXT NOT NULL,
  settings TEXT,
  updated_at BIGINT NOT NULL,
  PRIMARY KEY (organization_id, provider_id),
  FOREIGN KEY (organization_id) REFERENCES orgauth_organizations (id) ON DELETE CASCADE
);

CREATE TABLE IF NOT EXISTS orgauth_connections (
  provider_id TEXT COLLATE "C" NOT NULL PRIMARY KEY,
  id TEXT COLLATE "C" NOT NULL,
  organization_id TEXT COLLATE "C" NOT NULL,
  protocol TEXT COLLATE "C" NOT NULL,
  issuer TEXT NOT NULL,
  domains TEXT,
  enabled BOOLEAN NOT NULL,
  settings BYTEA,
  created_at BIGINT NOT NULL,
  updated_at BIGINT NOT NULL,
  FOREIGN KEY (organization_id) REFERENCES orgauth_organizations (id) ON DELETE CASCADE
);

CREATE INDEX IF NOT EXISTS orgauth_connections_by_organization ON orgauth_connections (organization_id);

CREATE TABLE IF NOT EXISTS orgauth_scim_tokens (
  organization_id TEXT COLLATE "C" NOT NULL,
  provider_id TEXT COLLATE "C" NOT NULL,
  hash BYTEA NOT NULL,
  role TEXT COLLATE "C" NOT NULL,
  created_at BIGINT NOT NULL,
  PRIMARY KEY (organization_id, provider_id),
  FOREIGN KEY (organization_id) REFERENCES orgauth_organizations (id) ON DELETE CASCADE
);

CREATE UNIQUE INDEX IF NOT EXISTS orgauth_scim_tokens_by_hash ON orgauth_scim_tokens (hash);

CREATE TABLE IF NOT EXISTS orgauth_scim_users (
  id TEXT COLLATE "C" NOT NULL PRIMARY KEY,
  organization_id TEXT COLLATE "C" NOT NULL,
  user_name TEXT COLLATE "C" NOT NULL,
  external_id TEXT COLLATE "C" NOT NULL,
  email TEXT COLLATE "C" NOT NULL,
  user_id TEXT COLLATE "C",
  active BOOLEAN NOT NULL,
  attributes BYTEA,
  created_at BIGINT NOT NULL,
  updated_at BIGINT NOT NULL,
  FOREIGN KEY (organization_id) REFERENCES orgauth_organizations (id) ON DELETE CASCADE,
  FOREIGN KEY (user_id) REFERENCES orgauth_users (id) ON DELETE SET NULL
);

CREATE UNIQUE INDEX IF NOT EXISTS orgauth_scim_users_by_name ON orgauth_scim_users (organization_id, user_name);

CREATE INDEX IF NOT EXISTS orgauth_scim_users_by_external_id ON orgauth_scim_users (organization_id, external_id, created_at, id);

CREATE INDEX IF NOT EXISTS orgauth_scim_users_by_email ON orgauth_scim_users (organization_id, email, created_at, id);

CREATE INDEX IF NOT EXISTS orgauth_scim_users_by_user ON orgauth_scim_users (user_id, organization_id, created_at, id);

CREATE INDEX IF NOT EXISTS orgauth_scim_users_by_age ON orgauth_scim_users (organization_id, created_at, id);

CREATE TABLE IF NOT EXISTS orgauth_scim_groups (
  id TEXT COLLATE "C" NOT NULL PRIMARY KEY,
  organization_id TEXT COLLATE "C" NOT NULL,
  display_name TEXT COLLATE "C" NOT NULL,
  display_name_lower TEXT COLLATE "C" NOT NULL,
  external_id TEXT COLLATE "C" NOT NULL,
  role TEXT COLLATE "C" NOT NULL,
  created_at BIGINT NOT NULL,
  updated_at BIGINT NOT NULL,
  FOREIGN KEY (organization_id) REFERENCES orgauth_organizations (id) ON DELETE CASCADE
);

CREATE UNIQUE INDEX IF NOT EXISTS orgauth_scim_groups_by_name ON orgauth_scim_groups (organization_id, display_name_lower);

CREATE INDEX IF NOT EXISTS orgauth_scim_groups_by_external_id ON orgauth_scim_groups (organization_id, external_id, created_at, id);

CREATE INDEX IF NOT EXISTS orgauth_scim_groups_by_age ON orgauth_scim_groups (organization_id, created_at, id);

CREATE TABLE IF NOT EXISTS orgauth_scim_members (
  group_id TEXT COLLATE "C" NOT NULL,
  member_id TEXT COLLATE "C" NOT NULL,
  PRIMARY KEY (group_id, member_id),
  FOREIGN KEY (group_id) REFERENCES orgauth_scim_groups (id) ON DELETE CASCADE,
  FOREIGN KEY (member_id) REFERENCES orgauth_scim_users (id) ON DELETE CASCADE
);

CREATE INDEX IF NOT EXISTS orgauth_scim_members_by_member ON orgauth_scim_members (member_id);

INSERT INTO orgauth_migrations (version) VALUES (1);

CREATE INDEX IF NOT EXISTS orgauth_audit_events_by_org_action ON orgauth_audit_events (organization_id, action, id);

CREATE INDEX IF NOT EXISTS orgauth_scim_users_by_several_emails ON orgauth_scim_users (organization_id) WHERE attributes LIKE E'%"emails":[%\100%},{%\100%]%';

CREATE INDEX IF NOT EXISTS orgauth_invitations_by_inviter ON orgauth_invitations (inviter_id, id);

CREATE TABLE IF NOT EXISTS orgauth_records (
  kind TEXT COLLATE "C" NOT NULL,
  id TEXT COLLATE "C" NOT NULL,
  user_id TEXT COLLATE "C",
  organization_id TEXT COLLATE "C",
  unique_key TEXT COLLATE "C",
  sort_key TEXT COLLATE "C" NOT NULL,
  version BIGINT NOT NULL,
  data BYTEA,
  expires_at BIGINT,
  created_at BIGINT NOT NULL,
  updated_at BIGINT NOT NULL,
  PRIMARY KEY (kind, id),
  FOREIGN KEY (user_id) REFERENCES orgauth_users (id) ON DELETE CASCADE,
  FOREIGN KEY (organization_id) REFERENCES orgauth_organizations (id) ON DELETE CASCADE
);

CREATE UNIQUE INDEX IF NOT EXISTS orgauth_records_by_key ON orgauth_records (kind, unique_key) WHERE unique_key IS NOT NULL;

CREATE INDEX IF NOT EXISTS orgauth_records_by_order ON orgauth_records (kind, sort_key, id) WHERE sort_key >= '';

CREATE INDEX IF NOT EXISTS orgauth_records_by_user ON orgauth_records (user_id, kind, sort_key, id);

CREATE INDEX IF NOT EXISTS orgauth_records_by_organization ON orgauth_records (organization_id, kind, sort_key, id);

CREATE INDEX IF NOT EXISTS orgauth_records_by_expiry ON orgauth_records (expires_at);

CREATE TABLE IF NOT EXISTS orgauth_change_notices (
  id TEXT COLLATE "C" NOT NULL PRIMARY KEY,
  data BYTEA
);

CREATE TABLE IF NOT EXISTS orgauth_cache_readers (
  id TEXT COLLATE "C" NOT NULL PRIMARY KEY,
  version TEXT COLLATE "C" NOT NULL,
  data BYTEA
);

CREATE TABLE IF NOT EXISTS orgauth_pending_upgrades (
  version BIGINT NOT NULL PRIMARY KEY
);

INSERT INTO orgauth_pending_upgrades (version)
  SELECT 2 FROM orgauth_migrations m LEFT JOIN orgauth_pending_upgrades p ON p.version = 2
  WHERE m.version = 1 AND p.version IS NULL
  AND (EXISTS (SELECT 1 FROM orgauth_users) OR EXISTS (SELECT 1 FROM orgauth_change_head));

CREATE TABLE IF NOT EXISTS orgauth_outbox_jobs (
  id TEXT COLLATE "C" NOT NULL PRIMARY KEY,
  queue TEXT COLLATE "C" NOT NULL,
  worker TEXT COLLATE "C",
  tag TEXT COLLATE "C",
  version BIGINT NOT NULL,
  data BYTEA,
  attempts BIGINT NOT NULL,
  failed_at BIGINT,
  due_at BIGINT NOT NULL,
  expires_at BIGINT NOT NULL,
  created_at BIGINT NOT NULL
);

CREATE INDEX IF NOT EXISTS orgauth_outbox_jobs_by_worker ON orgauth_outbox_jobs (worker, queue, id);

CREATE INDEX IF NOT EXISTS orgauth_outbox_jobs_by_tag ON orgauth_outbox_jobs (tag, id);

CREATE INDEX IF NOT EXISTS orgauth_outbox_jobs_by_expiry ON orgauth_outbox_jobs (expires_at);

CREATE TABLE IF NOT EXISTS orgauth_outbox_leases (
  worker TEXT COLLATE "C" NOT NULL PRIMARY KEY,
  released BOOLEAN NOT NULL,
  expires_at BIGINT NOT NULL
);

INSERT INTO orgauth_migrations (version) VALUES (2);
INSERT INTO orgauth_users (id, email, email_verified, name, name_lower, image, role, banned, ban_reason, ban_expires_at, two_factor_enabled, webapp_denied, desktop_denied, mobile_denied, last_organization_id, created_at, updated_at) VALUES ('33t6kc5kptf9x8s57tvg3k79dhc72d12', 'gone@example.com', true, 'gone', 'gone', '', 'user', false, '', NULL, false, false, false, false, '33t6kc5hv91244j1zrpc8vk2g392x61m', 1798178358877, 1798178358882);
INSERT INTO orgauth_users (id, email, email_verified, name, name_lower, image, role, banned, ban_reason, ban_expires_at, two_factor_enabled, webapp_denied, desktop_denied, mobile_denied, last_organization_id, created_at, updated_at) VALUES ('33t6kc5nqpyftr7g0v6wsb0s4htcvzx0', 'bob@example.com', true, 'Name of subject', 'name of subject', '', 'user', false, '', NULL, false, false, false, false, '', 1798178358911, 1798178358911);
INSERT INTO orgauth_users (id, email, email_verified, name, name_lower, image, role, banned, ban_reason, ban_expires_at, two_factor_enabled, webapp_denied, desktop_denied, mobile_denied, last_organization_id, created_at, updated_at) VALUES ('33t6kc5gjyhs8zfw1ftyzx22rr0r91tk', 'ann@example.com', true, 'ann', 'ann', '', 'user', false, '', NULL, true, false, false, false, '33t6kc5hv91244j1zrpc8vk2g392x61m', 1798178358825, 1798178388939);
INSERT INTO orgauth_users (id, email, email_verified, name, name_lower, image, role, banned, ban_reason, ban_expires_at, two_factor_enabled, webapp_denied, desktop_denied, mobile_denied, last_organization_id, created_at, updated_at) VALUES ('33t6kc5qk4npg3kagnbpkdt3thr5a8zh', 'fay@example.com', true, 'fay', 'fay', 'https://app.example.com/api/auth/images/0bee1f4860e1b5235555193fd5722036', 'user', false, '', NULL, false, false, false, false, '33t6kc5r2taj84rtd459tjvzt81trrp8', 1798178388943, 1798178388969);
INSERT INTO orgauth_users (id, email, email_verified, name, name_lower, image, role, banned, ban_reason, ban_expires_at, two_factor_enabled, webapp_denied, desktop_denied, mobile_denied, last_organization_id, created_at, updated_at) VALUES ('7', 'ida@example.com', true, '', '', '', 'user', false, '', NULL, false, false, false, false, '', 1798178388972, 1798178388972);
INSERT INTO orgauth_users (id, email, email_verified, name, name_lower, image, role, banned, ban_reason, ban_expires_at, two_factor_enabled, webapp_denied, desktop_denied, mobile_denied, last_organization_id, created_at, updated_at) VALUES ('waiting', 'waiting@example.com', true, '', '', '', 'user', false, '', NULL, false, false, false, false, '', 1798178388975, 1798178388975);
INSERT INTO orgauth_users (id, email, email_verified, name, name_lower, image, role, banned, ban_reason, ban_expires_at, two_factor_enabled, webapp_denied, desktop_denied, mobile_denied, last_organization_id, created_at, updated_at) VALUES ('33t6kc5sqf6kjb2jxy2ca61gk092k1ba', 'contested@example.com', true, '', '', '', 'user', false, '', NULL, false, false, false, false, '', 1798178388975, 1798178388975);
INSERT INTO orgauth_users (id, email, email_verified, name, name_lower, image, role, banned, ban_reason, ban_expires_at, two_factor_enabled, webapp_denied, desktop_denied, mobile_denied, last_organization_id, created_at, updated_at) VALUES ('kim', 'kim@example.com', true, '', '', '', '', false, '', NULL, true, false, false, false, '', 1798178358994, 1798178358994);
INSERT INTO orgauth_users (id, email, email_verified, name, name_lower, image, role, banned, ban_reason, ban_expires_at, two_factor_enabled, webapp_denied, desktop_denied, mobile_denied, last_organization_id, created_at, updated_at) VALUES ('33t6kc5z1ghsrzk8w4famdnr96d3fj01', 'rex@example.com', true, 'rex', 'rex', '', 'user', false, '', NULL, false, false, false, false, '33t6kc5r2taj84rtd459tjvzt81trrp8', 1798178389068, 1798178389072);
INSERT INTO orgauth_users (id, email, email_verified, name, name_lower, image, role, banned, ban_reason, ban_expires_at, two_factor_enabled, webapp_denied, desktop_denied, mobile_denied, last_organization_id, created_at, updated_at) VALUES ('33t6kc66nkan6rncgw6j2m2jstf9z2bb', 'wes@example.com', true, 'wes', 'wes', '', 'user', false, '', NULL, false, false, false, false, '', 1798178389196, 1798178389202);
INSERT INTO orgauth_users (id, email, email_verified, name, name_lower, image, role, banned, ban_reason, ban_expires_at, two_factor_enabled, webapp_denied, desktop_denied, mobile_denied, last_organization_id, created_at, updated_at) VALUES ('33t6kc69dnpwd5jqa7c42frb1rtqmejt', 'nia@example.com', true, 'nia', 'nia', '', 'user', false, '', NULL, false, false, false, false, '33t6kc69xcve2nzsgrna7p0w2ptx6qrj', 1798178389242, 1798178389246);
INSERT INTO orgauth_users (id, email, email_verified, name, name_lower, image, role, banned, ban_reason, ban_expires_at, two_factor_enabled, webapp_denied, desktop_denied, mobile_denied, last_organization_id, created_at, updated_at) VALUES ('33t6kc6h5sma9kyt3kzzbqn854gpd62n', 'pam@example.com', true, 'pam', 'pam', '', 'user', false, '', NULL, false, false, false, false, '', 1798178389372, 1798178389376);
INSERT INTO orgauth_accounts (id, user_id, provider_id, connection_id, issuer, subject, password_hash, sealed_tokens, scopes, created_at, updated_at) VALUES ('33t6kc5gsnxhfaamkhzj0d9bkg3004a1', '33t6kc5gjyhs8zfw1ftyzx22rr0r91tk', 'credential', '', 'local:credential', '33t6kc5gjyhs8zfw1ftyzx22rr0r91tk', '$argon2id$v=19$m=64,t=1,p=1$UZj5IqVkuY0nvQR+1nki0Q$kO5NX9sa9jraBlPCe22TArDRJO9CDKpj5M0efVQX0XY', NULL, NULL, 1798178358828, 1798178358828);
INSERT INTO orgauth_accounts (id, user_id, provider_id, connection_id, issuer, subject, password_hash, sealed_tokens, scopes, created_at, updated_at) VALUES ('33t6kc5krnm1x7a2f9ysqz6tbteasz6d', '33t6kc5kptf9x8s57tvg3k79dhc72d12', 'credential', '', 'local:credential', '33t6kc5kptf9x8s57tvg3k79dhc72d12', '$argon2id$v=19$m=64,t=1,p=1$Vhvsbw1EmRwIlZGYnpweIw$mzHUkPijMRCLkTzgmmoEt6jiubhCe/t/55KbDfFWIP8', NULL, NULL, 1798178358878, 1798178358878);
INSERT INTO orgauth_accounts (id, user_id, provider_id, connection_id, issuer, subject, password_hash, sealed_tokens, scopes, created_at, updated_at) VALUES ('33t6kc5nrt1ht40fw7r2j2j7s9fpebnm', '33t6kc5nqpyftr7g0v6wsb0s4htcvzx0', 'oidc', '', 'https://id.example.com', 'subject', '', '\x000000011f7fc811a64adbfa1e4460cbf338a86d4d0c73a632ccdd5b9c7cd65064eec725d30961fab59ff99fb98685095993ed7b669e6c25225a991e130601baf00ce5bd761d00f49717ebf406e4d77a7b1eb53cc93c9a2e20743d245ae9c3c0157a7dbe7778e92c3dc4c0533c1ef914b07e4b671f7c4497a03f53fa934dc7e0869fcb5e203f8ac4304dd95d9f86bd75e60fee4705b5294d8309d3241bdb8d44ed0e03de056539685c414442dee4654eff4c975137e7', '["openid","email","profile"]', 1798178358912, 1798178358914);
INSERT INTO orgauth_accounts (id, user_id, provider_id, connection_id, issuer, subject, password_hash, sealed_tokens, scopes, created_at, updated_at) VALUES ('33t6kc5qn48kqfs1f8xm5zk2d87wr8hr', '33t6kc5qk4npg3kagnbpkdt3thr5a8zh', 'credential', '', 'local:credential', '33t6kc5qk4npg3kagnbpkdt3thr5a8zh', '$argon2id$v=19$m=64,t=1,p=1$O0x1H52vWcxcTYi38tiQdg$q5848supYtD99NveOQgEDI8xMkgxpcFgZ5oAUrNVg3A', NULL, NULL, 1798178388944, 1798178388944);
INSERT INTO orgauth_accounts (id, user_id, provider_id, connection_id, issuer, subject, password_hash, sealed_tokens, scopes, created_at, updated_at) VALUES ('33t6kc5sec81yjk1m6p5r4xm9jkbsvq0', '7', 'credential', '', 'local:credential', '7', 'pbkdf2_sha256$1000$fixtures$kQdxBiMMJufJvmJnVCZymEzIRuuzdT8F3MJ1zpmm3Pg=', NULL, NULL, 1798178388972, 1798178388972);
INSERT INTO orgauth_accounts (id, user_id, provider_id, connection_id, issuer, subject, password_hash, sealed_tokens, scopes, created_at, updated_at) VALUES ('33t6kc5z38mc8575r2366yx0q3wjwajp', '33t6kc5z1ghsrzk8w4famdnr96d3fj01', 'credential', '', 'local:credential', '33t6kc5z1ghsrzk8w4famdnr96d3fj01', '$argon2id$v=19$m=64,t=1,p=1$MH2xzd4FoD8QR9HRlp5s6g$COvpU2qYbJXFAO6Kh9XrxLbxRdUzKMw8/AlrbMA9QO8', NULL, NULL, 1798178389068, 1798178389068);
INSERT INTO orgauth_accounts (id, user_id, provider_id, connection_id, issuer, subject, password_hash, sealed_tokens, scopes, created_at, updated_at) VALUES ('33t6kc66qz2ea4y3mftgt0pfgp8eb8rv', '33t6kc66nkan6rncgw6j2m2jstf9z2bb', 'credential', '', 'local:credential', '33t6kc66nkan6rncgw6j2m2jstf9z2bb', '$argon2id$v=19$m=64,t=1,p=1$OqZqX3+RBOFUaR+1pZntgA$o844aN/xTNPHMj5gli/6b4rvTqtw7FqKFuobJSroo0c', NULL, NULL, 1798178389197, 1798178389197);
INSERT INTO orgauth_accounts (id, user_id, provider_id, connection_id, issuer, subject, password_hash, sealed_tokens, scopes, created_at, updated_at) VALUES ('33t6kc69f8agva2regnhd1b8ghq9vx0k', '33t6kc69dnpwd5jqa7c42frb1rtqmejt', 'credential', '', 'local:credential', '33t6kc69dnpwd5jqa7c42frb1rtqmejt', '$argon2id$v=19$m=64,t=1,p=1$xH3hzeuyvPz2S8ocGginVw$SYPLb23OW0zkm+X2n+/daNo/OWDWtOzNWhy24wxBAzk', NULL, NULL, 1798178389242, 1798178389242);
INSERT INTO orgauth_accounts (id, user_id, provider_id, connection_id, issuer, subject, password_hash, sealed_tokens, scopes, created_at, updated_at) VALUES ('33t6kc6h79ahcp9sgh9fr30kr3fmtnq5', '33t6kc6h5sma9kyt3kzzbqn854gpd62n', 'credential', '', 'local:credential', '33t6kc6h5sma9kyt3kzzbqn854gpd62n', '$argon2id$v=19$m=64,t=1,p=1$B9F65JlnnBjz2qYkjM79iQ$QsDBAhMQmKScgg1Yx7AUpWowITcFyazmHje6OL1S15c', NULL, NULL, 1798178389372, 1798178389372);
INSERT INTO orgauth_sessions (id, token_hash, user_id, active_organization_id, app, proofs, confined_to, impersonated_by, remember, ip_address, user_agent, expires_at, created_at, updated_at) VALUES ('33t6kc5m4s77x4dfydvdzadjw0637317', '\x5b643bcd5371d5d69fc989807da39b0dfdf8f65720362af1ea0cf9e7f03a06f9', '33t6kc5kptf9x8s57tvg3k79dhc72d12', '33t6kc5hv91244j1zrpc8vk2g392x61m', 'webapp', '[{"method":"password","at":"2026-12-25T05:59:18.884Z"}]', '', NULL, true, '198.18.0.2', '', 1798783158885, 1798178358884, 1798178358885);
INSERT INTO orgauth_sessions (id, token_hash, user_id, active_organization_id, app, proofs, confined_to, impersonated_by, remember, ip_address, user_agent, expires_at, created_at, updated_at) VALUES ('33t6kc5nxbfhb72e1yzhg0d7z6yjx49g', '\x16aab3bea0fd66760c24caac5bbf9776b1371ec18458c2dd38cac5f24e2e44d8', '33t6kc5nqpyftr7g0v6wsb0s4htcvzx0', '', 'webapp', '[{"method":"social","at":"2026-12-25T05:59:18.914Z"}]', '', NULL, true, '198.18.0.4', '', 1798783158914, 1798178358914, 1798178358914);
INSERT INTO orgauth_sessions (id, token_hash, user_id, active_organization_id, app, proofs, confined_to, impersonated_by, remember, ip_address, user_agent, expires_at, created_at, updated_at) VALUES ('33t6kc5hjf79ayz92m4hp99ynbz4qcx2', '\x55f1aa2ec885762aa5be312658d5290000cdc939fa4d026561fd2bb2489fe14f', '33t6kc5gjyhs8zfw1ftyzx22rr0r91tk', '33t6kc5hv91244j1zrpc8vk2g392x61m', 'webapp', '[{"method":"password","at":"2026-12-25T05:59:18.841Z","multiFactor":true,"byTwoFactor":true}]', '', NULL, true, '198.18.0.1', '', 1798783158842, 1798178358841, 1798178358842);
INSERT INTO orgauth_sessions (id, token_hash, user_id, active_organization_id, app, proofs, confined_to, impersonated_by, remember, ip_address, user_agent, expires_at, created_at, updated_at) VALUES ('33t6kc5qzha6gd8v3ey8b0rf8pt269jp', '\xda21a9aae7188afb8dfeb92d76c1dd5f30a3e727f4f5f7f209acb37533ffde0c', '33t6kc5qk4npg3kagnbpkdt3thr5a8zh', '33t6kc5r2taj84rtd459tjvzt81trrp8', 'webapp', '[{"method":"password","at":"2026-12-25T05:59:48.949Z"}]', '', NULL, true, '198.18.0.5', '', 1798783188949, 1798178388949, 1798178388949);
INSERT INTO orgauth_sessions (id, token_hash, user_id, active_organization_id, app, proofs, confined_to, impersonated_by, remember, ip_address, user_agent, expires_at, created_at, updated_at) VALUES ('33t6kc5zdcrav62bz0csenjz4c55rjtj', '\x04b2ff02daa0642e650f38274042e22728b0a53732b5a177dbf5fe5754724ca3', '33t6kc5z1ghsrzk8w4famdnr96d3fj01', '33t6kc5r2taj84rtd459tjvzt81trrp8', 'webapp', '[{"method":"password","at":"2026-12-25T05:59:49.074Z"}]', '', NULL, true, '198.18.0.6', '', 1798783189074, 1798178389074, 1798178389074);
INSERT INTO orgauth_sessions (id, token_hash, user_id, active_organization_id, app, proofs, confined_to, impersonated_by, remember, ip_address, user_agent, expires_at, created_at, updated_at) VALUES ('33t6kc67aegc5y30v2gs3d1sq6cja2dz', '\xa17b14398e8523f53bb0b8245554a71fbeed9ff097f9b677680de10eb7b1716d', '33t6kc66nkan6rncgw6j2m2jstf9z2bb', '', 'webapp', '[{"method":"password","at":"2026-12-25T05:59:49.206Z"}]', '', NULL, true, '198.18.0.8', '', 1798783189206, 1798178389206, 1798178389206);
INSERT INTO orgauth_sessions (id, token_hash, user_id, active_organization_id, app, proofs, confined_to, impersonated_by, remember, ip_address, user_agent, expires_at, created_at, updated_at) VALUES ('33t6kc69sp2xtv1fv6r9m1adnnj1ddsd', '\x838603a9939732c3e82ce95b65427922c90441729717e00b57d4379c75275ebe', '33t6kc69dnpwd5jqa7c42frb1rtqmejt', '33t6kc69xcve2nzsgrna7p0w2ptx6qrj', 'webapp', '[{"method":"password","at":"2026-12-25T05:59:49.248Z"}]', '', NULL, true, '198.18.0.9', '', 1798783189248, 1798178389248, 1798178389248);
INSERT INTO orgauth_sessions (id, token_hash, user_id, active_organization_id, app, proofs, confined_to, impersonated_by, remember, ip_address, user_agent, expires_at, created_at, updated_at) VALUES ('33t6kc6hhacpycwdbr1vrr9ev9w2qe73', '\x24c82c6aa782e392d4ff6f199e3a019166a63944b020dfef086a804c11ac7ae5', '33t6kc6h5sma9kyt3kzzbqn854gpd62n', '', 'webapp', '[{"method":"password","at":"2026-12-25T05:59:49.378Z"}]', '', NULL, true, '198.18.0.11', '', 1798783189378, 1798178389378, 1798178389378);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES ('\x497fd4aac5c053980aab85f3ad6ef253cf54cd51193c6641574e6964de62f6fd', 'reset-password', '33t6kc5nqpyftr7g0v6wsb0s4htcvzx0', '\x00000001a78fb87fa7e663c49580402ce05577a5ea19dc852d1cf94948cea5f52148dc989e3d1411528d5df68b023bcc33c99d022a5db8caa6a92d8592e8c6c37982a16488dc2aab01c60be8f66a', 0, 1798181958927, 1798178358927);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES ('\xd5e01cf01071338dda315baac703ba584a1df82136f61def7016208aba52b5df', 'passkey-challenge', NULL, '\x00000001609d8378e2e3f44317693b02f4c4f0c8d3c3a6d8e44c972e38567b8e76404bc57cb3d7eef97e1cbdee11', 0, 1798178958932, 1798178358932);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES ('\xda21582135925b5b5fa798e974f40b2789dddee2ed051f4249092a6e6499fa44', 'settled-account', NULL, '\x00000001c998e5528511d354f6aaea1a04aff51477f50ad99207e7d38ab1e14848cc834413dc4f577e23a5b5ca4f', 0, 2113538388973, 1798178388973);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES ('\xf2c55e4242863da35b07796f119fd7fd2b20190308d90cf5ab63b27a276f6ac3', 'settled-account', NULL, '\x0000000104ef249790f3014f37b112004ca43f3e10e4a67ccb2f049c1e442be444b7cbd534f351dac8cc53ca9780', 0, 2113538388973, 1798178388973);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES ('\x409e9a30a5ddb735ec324c20c75c4f080934111556d5fda7f3010f991a12352a', 'imported', NULL, '\x00000001cf787e94b3113d25ccb351b254bfa5a0a457be096b568dd0d44fe8f990551034b77070efdc9f96b94999b8a5e70932a0ac26090f95aaa5eb701ef857525c890d47dc207fa198f68568f5', 0, 2113538388974, 1798178388974);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES ('\x439b32f89e039f1cd53615b59c2b87c68590c03b1966720804cae8de0f5adf78', 'settled-account', NULL, '\x00000001fba9f5d2912c2f1b513e816289c21050d7ce04fb55b261e79e6622e504539574d327ac4859df1623cf81', 0, 2113538388976, 1798178388976);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES ('\x0f71b1f1da45d3507883975b6001f0525a2c45a5fc0d4446d93d07407647e797', 'settled-account', NULL, '\x00000001262cb993a1fbd778b91ac38a2ad44a2248685b23c18046c6d81137b31a7ce31367ae576f94ea5332e520', 0, 2113538388976, 1798178388976);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES ('\x8ebcf6e937250fbc58a51206a188ff13ebba9c3e030343e5dc508ee396b3eccf', 'imported', NULL, '\x000000012269599647e5efd4f5002b57ae8e152052a9b56d9831b02a6e77221ba56a7c61278c3211c1e999bedc8fce7ff0d60e577940144109277a77ca42f32e0d8393514edb69a680bf71c3a563', 0, 2113538388976, 1798178388976);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES ('\xba9d304fc3493ede31419c1d781f0ffa7b19fe0c9a5e16f95cbdf618d75216b8', 'settled-account', NULL, '\x00000001e70bf632b4dbaf479eb5987ac9eb9d9db7e2b7d9d44356c6fd8e477a122e40485a5aeada1e956d2c562f', 0, 2113538388978, 1798178388978);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES ('\xecf126d8453b5dcbce13c212953e18921445211fd3668951cddd93d01e2ed917', 'settled-account', NULL, '\x000000012f85806fc09b7c1497f929761db4457807787ed514e85fbe44d99bfaaf16c1dcbc16c3f3504e58930600', 0, 2113538388978, 1798178388978);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES ('\x1cc2cead05519b0d9d4a30a7fdbf2ed5e02db7cb971dd2621d2d12da4fb818b6', 'imported', NULL, '\x0000000180d887f171fe337e463bd286bb6fc349cac1c14deeeb4cefc0412b51e96ff8aef6bba962879e3c06372b8fc687e1f8341a04ef9af120bf0b7cbbb223f900aaeb924787f9962b7199133f', 0, 2113538388978, 1798178388978);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES ('\xf534d1b447587ce0bf9387eda91976bfb893d14732f342803ccfa9dd0a007433', 'imported-without-password', 'waiting', '\x000000018d3838dab79fcb2cfab77bab02055a68fb989565f30a9e1e0de9a7e33a3a348adb762ff07f077ef9c3d5', 0, 2113538388978, 1798178388978);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES ('\xc204915fc3e3c6cfe5e04b15ee3bbe448633974b65ce852d436fac90aeb5515d', 'settled-account', NULL, '\x0000000102eb152350ff2413c24f483815d72c36e3643e52da285c7a972557f0e99466be39194b19a6e5916d92c5', 0, 2113538388979, 1798178388979);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES ('\x6989ba6e39def1331212632284512990cb65ebebdf91b38256e4111876946bd1', 'settled-account', NULL, '\x00000001673395d8f72986f871775d9530debad68884a4f06aa66341ae8b51daf3ecfc173614ec8cce41c5b949c1', 0, 2113538388979, 1798178388979);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES ('\x810e7284da6c8d9eeeae7f7a5ba1ac3566ec62f36b55d6d346d2ab64dbfb8b06', 'imported', NULL, '\x00000001a18fadc4ac1ee0f287c80adf6f74f8e3c780229768e6f595b79dfd97e8fb9fa10fac9dc07760c588b97971ed3e084b2caed90b6744e6be60a656330dc5ad8ca1faab287f436bf84c8bc5', 0, 2113538388979, 1798178388979);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES ('\xf5f786e626477477b33c9b3dc2e7183d57751a678acccedd5def6d7fbea0399c', 'imported-without-password', '33t6kc5sqf6kjb2jxy2ca61gk092k1ba', '\x00000001ef04bce3ec552e01dd711577e1d095d5ae1ef5bf6cf0abb73c9a86727de6c6ea8f9f8acd1a5efae37dc5', 0, 2113538388979, 1798178388979);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES ('\x445bb63d0e86056f33cb911f2491339c72cee50affe77443dc7e18c88a8c175d', 'imported', NULL, '\x000000011e1a13539e460df7223ece6641c8186a20a02294a43db53f3d6b6b3f059b1ece1b9706f6b18c32fa68ef534357f226f566ec8a77cf4c9f5ae047c2a7a49ca90235c6da7a2576fcf52f7b', 0, 2113538388980, 1798178388980);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES ('\xecf95aac6599b0700f4fc3d65a270f9acdbbf5fb70b9ce7bab965b0da7bf4bd7', 'imported', NULL, '\x00000001f398cc52729c1ec92715a63f2ee87fad3b9773cddb5ab689cf7a8f46a3ff040957e153fe7b85d5cb83bf207de0eab2e6d61ad8cdf39623e79fefb7373baace97983c141f6e228185e615', 0, 2113538388981, 1798178388981);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES ('\xe8c6a191152479ca4514aad68a6c616920c430e4c0d51b9c83eda08db111fe75', 'imported', NULL, '\x00000001366632f2fad54505fd834fae424052cc17ea4d917da5eb7d447df8a454ac3ba259dafde14e1ef65ef11150fba68fd60ce90db4bd6edb248018e6667eca1f1b66e3f48309b4fa1c18ce1c', 0, 2113538388981, 1798178388981);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES ('\x6d98ae5f12db8a8296fc0c517dc7fa36ab37b849d42ee6778f886219a3ad1425', 'imported', NULL, '\x00000001aceea875b4600674a21b1073f90f03e83a9ddf6af7d0aef9591d4fb90a8dce421dcc8e323818f4b965880359f262c8061d9123de0d82672c285d3ea42987b01b1200e9997dc1cf84cc0e', 0, 2113538388981, 1798178388981);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES ('\xce7ee86d60b4bbdbf234d6ad31cf922cf370400e341a2789e178109908e4675c', 'imported', NULL, '\x0000000112c15240f91bb45bc5704438df6bcb87da3a4576bff88fb5808617121f1e34155553f7466671c29e51b63bb077288c59a800b01fdb9d871a84d79fbc96105baf3563f757f85e148b8fcf', 0, 2113538388982, 1798178388982);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES ('\x5c49b129bb1f48fa46f2fabd1a6db1ba98a96e9ccfd67fd5b656a862969a634f', 'imported', NULL, '\x00000001cbb69e59c0cb1150a7dff528d8ca06ce8a49542c6e47fcedf90cd54616f61e61498779106bef3f10ebeafd7776f4bd5e73e592a76c33bb7b1cc47f6462f32942fc0414e8b5812b5be737', 0, 2113538388982, 1798178388982);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES ('\x15a759d6cf6c7351f47ec61c8a745f1e00421c844bee75cbe16cc1a5305435fd', 'imported', NULL, '\x00000001f6aefae6f95244515a4c6b8842d6ae3d60282e394c66dfdabf5b34a5e6e656db2f1ad3bf24d83efbc9a6cd959eb4e0efe612731c05c3a85525704fe87d68ed4064f1655b1146a437fc84', 0, 2113538388982, 1798178388982);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES ('\x4bd52c8af84986555749ae7f019773ad7ac8206ae4ce9c2ac916d0ccce16d944', 'imported', NULL, '\x00000001f6386c26171c30034dd66be3e9e1767b2b62931ee709c53ecf7b1b8308dbe2239ba5eab2ef6eca03a801c71571c2780470bd70b8a3c78e61714dd89d9767c0e93f4d6c300aa86cf1d0f2', 0, 2113538388982, 1798178388982);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES ('\x2a77cc0f80984880642baebca557ddae0f395e682e4d31c92fc4bb38ae266527', 'imported', NULL, '\x0000000166a8860c749ec4d365db1b3fb91b86a3be0dc7f068e3f1f61ddd8538fc4f746b1b3e54f15af716bc5ed41b56112e4f6161c6d658bd63623efb11c9d6f61547b8b194d733a7c28e1b5503', 0, 2113538388982, 1798178388982);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES ('\xe4ed2d5199df514e954c431c2d18672d6e79919765aa18f65b1537b620aa3fea', 'imported', NULL, '\x00000001b4b87e99a55f84fb8b8318ab1654029530c569b5f6b0a2365ad6947ede86cf0ebcc6d59e0e89d3fcc66f7506436e312fed7e24e8d286f1cd10cb0043d5c65c8333e4978eac0211badc00', 0, 2113538388984, 1798178388984);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES ('\xc8927b2c9a18dea245b7617b6c9d8dc28bc1e3cb14de81eb6e70a63e050ba5c3', 'reset-password', '33t6kc6h5sma9kyt3kzzbqn854gpd62n', '\x0000000173f7fc79c98545553e5574536d4a259fa5ba4641341176421f60cb49a238a1f9caba394582dfc7dabfde29dc46c727dccb491698c337f94fe7a543c068a9a017c255170f7e1476ba8ade', 0, 1798181989381, 1798178389381);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc5gpzy3ppwttbqh78ge6t1x58r6', 'user.created', '', '', '33t6kc5gjyhs8zfw1ftyzx22rr0r91tk', '', '198.18.0.1', '', '{"email":"ann@example.com","method":"password"}', 1798178358827);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc5h81xnpvs8198086rfrbvcvjdk', 'user.email_verified', '33t6kc5gjyhs8zfw1ftyzx22rr0r91tk', '', '33t6kc5gjyhs8zfw1ftyzx22rr0r91tk', '', '198.18.0.1', '', NULL, 1798178358836);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc5hn6my4dsjrnjzqanmt55w8d73', 'session.created', '33t6kc5gjyhs8zfw1ftyzx22rr0r91tk', '', '33t6kc5gjyhs8zfw1ftyzx22rr0r91tk', '', '198.18.0.1', '', '{"app":"webapp","method":"password","sessionId":"33t6kc5hjf79ayz92m4hp99ynbz4qcx2"}', 1798178358843);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc5hxk59xvqqtkj67geebfjyawns', 'organization.created', '33t6kc5gjyhs8zfw1ftyzx22rr0r91tk', '', '', '33t6kc5hv91244j1zrpc8vk2g392x61m', '198.18.0.1', '', '{"name":"acme","slug":"acme"}', 1798178358847);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc5j23mxjjpf949y26jk7nqb9ze3', 'team.created', '', '', '', '33t6kc5hv91244j1zrpc8vk2g392x61m', '198.18.0.1', '', '{"name":"acme","teamId":"33t6kc5j0b4y6ht735qhmwhhcxd6tcg2"}', 1798178358850);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc5j5jfhvjaj1x9rq5p1b2e64sjd', 'team.member_added', '', '', '33t6kc5gjyhs8zfw1ftyzx22rr0r91tk', '33t6kc5hv91244j1zrpc8vk2g392x61m', '198.18.0.1', '', '{"name":"acme","teamId":"33t6kc5j0b4y6ht735qhmwhhcxd6tcg2","via":"creation"}', 1798178358852);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc5j60m75c47bmhx5q5dj7pe4p04', 'member.added', '33t6kc5gjyhs8zfw1ftyzx22rr0r91tk', '', '33t6kc5gjyhs8zfw1ftyzx22rr0r91tk', '33t6kc5hv91244j1zrpc8vk2g392x61m', '198.18.0.1', '', '{"role":"owner","via":"creation"}', 1798178358852);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc5jjb0k3ev6c05vy8k2h9dgbe4v', 'organization.updated', '33t6kc5gjyhs8zfw1ftyzx22rr0r91tk', '', '', '33t6kc5hv91244j1zrpc8vk2g392x61m', '198.18.0.1', '', '{"name":"Äcme ☃","slug":"acme"}', 1798178358858);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc5jqhcam6507qc5x2rnss74s6df', 'organization.policy_changed', '33t6kc5gjyhs8zfw1ftyzx22rr0r91tk', '', '', '33t6kc5hv91244j1zrpc8vk2g392x61m', '198.18.0.1', '', '{"allowedMethods":"","inviteDomains":"example.com","maxSessionAge":"0s","requireSso":"false","requireTwoFactor":"false"}', 1798178358861);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc5k16xvspdjqknazxprexvrvnmc', 'social.credentials_set', '33t6kc5gjyhs8zfw1ftyzx22rr0r91tk', '', '', '33t6kc5hv91244j1zrpc8vk2g392x61m', '198.18.0.1', '', '{"clientId":"acme-client","provider":"oidc"}', 1798178358866);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc5kfaqwd3c3gjjgegzxgah34scd', 'domain.added', '33t6kc5gjyhs8zfw1ftyzx22rr0r91tk', '', '', '33t6kc5hv91244j1zrpc8vk2g392x61m', '198.18.0.1', '', '{"domain":"acme.test","kind":"email"}', 1798178358873);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc5kfk0pc516w6x755mrq13p577h', 'sso.connection_created', '33t6kc5gjyhs8zfw1ftyzx22rr0r91tk', '', '', '33t6kc5hv91244j1zrpc8vk2g392x61m', '198.18.0.1', '', '{"issuer":"https://id.acme.test","protocol":"oidc","providerId":"acme"}', 1798178358874);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc5kk8mc6gjjvzyf96kc7kh7nqgk', 'secret.set', '', '', '', '33t6kc5hv91244j1zrpc8vk2g392x61m', '', '', '{"name":"billing"}', 1798178358876);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc5kr440s61m68ykb0820db45rg8', 'user.created', '', '', '33t6kc5kptf9x8s57tvg3k79dhc72d12', '', '198.18.0.2', '', '{"email":"gone@example.com","method":"password"}', 1798178358878);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc5kzta39vr3y59mbqncd4g5fmqj', 'user.email_verified', '33t6kc5kptf9x8s57tvg3k79dhc72d12', '', '33t6kc5kptf9x8s57tvg3k79dhc72d12', '', '198.18.0.2', '', NULL, 1798178358882);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc5m5j4w0zet03n2763hpsp1qnp1', 'session.created', '33t6kc5kptf9x8s57tvg3k79dhc72d12', '', '33t6kc5kptf9x8s57tvg3k79dhc72d12', '', '198.18.0.2', '', '{"app":"webapp","method":"password","sessionId":"33t6kc5m4s77x4dfydvdzadjw0637317"}', 1798178358885);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc5mcckta8c67xjgfemsvsejw2vm', 'member.added', '', '', '33t6kc5kptf9x8s57tvg3k79dhc72d12', '33t6kc5hv91244j1zrpc8vk2g392x61m', '', '', '{"role":"member","via":"host"}', 1798178358889);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc5mtfdx1n9g2hymv8hqfm7arf8g', 'member.removed', '33t6kc5gjyhs8zfw1ftyzx22rr0r91tk', '', '33t6kc5kptf9x8s57tvg3k79dhc72d12', '33t6kc5hv91244j1zrpc8vk2g392x61m', '198.18.0.1', '', '{"email":"gone@example.com","role":"member"}', 1798178358896);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc5n153dfv46zc3cca7ph7hkgbgj', 'scim.token_created', '33t6kc5gjyhs8zfw1ftyzx22rr0r91tk', '', '', '33t6kc5hv91244j1zrpc8vk2g392x61m', '198.18.0.1', '', '{"providerId":"okta","role":"owner"}', 1798178358900);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc5n6nbjw9401n5zf477yeat15dm', 'scim.user_created', '', '', '', '33t6kc5hv91244j1zrpc8vk2g392x61m', '198.18.0.3', '', '{"email":"cat@acme.test","providerId":"okta","recordId":"33t6kc5n4n4g4a6veer6z007fmkmz5jv","userName":"cat@acme.test"}', 1798178358903);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc5nafy7rdptche7qzch2x15av4s', 'scim.group_created', '', '', '', '33t6kc5hv91244j1zrpc8vk2g392x61m', '198.18.0.3', '', '{"displayName":"Staff","groupId":"33t6kc5n8c5t7teb7ej6shnew1v32qzs","providerId":"okta"}', 1798178358905);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc5ncscsqq9psz44e97z2e65sgw8', 'scim.group_member_added', '', '', '', '33t6kc5hv91244j1zrpc8vk2g392x61m', '198.18.0.3', '', '{"displayName":"Staff","groupId":"33t6kc5n8c5t7teb7ej6shnew1v32qzs","providerId":"okta","recordId":"33t6kc5n4n4g4a6veer6z007fmkmz5jv","userName":"cat@acme.test"}', 1798178358906);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc5nrgv5nry0mxgcxxh00ew76p7d', 'user.created', '', '', '33t6kc5nqpyftr7g0v6wsb0s4htcvzx0', '', '198.18.0.4', '', '{"email":"bob@example.com","method":"social"}', 1798178358912);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc5nybp6kjn0jqfc2sm3c3249ta5', 'session.created', '33t6kc5nqpyftr7g0v6wsb0s4htcvzx0', '', '33t6kc5nqpyftr7g0v6wsb0s4htcvzx0', '', '198.18.0.4', '', '{"app":"webapp","method":"social","sessionId":"33t6kc5nxbfhb72e1yzhg0d7z6yjx49g"}', 1798178358915);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc5peznj2yr9mn3a0t4197zr6p1r', 'invitation.sent', '33t6kc5gjyhs8zfw1ftyzx22rr0r91tk', '', '', '33t6kc5hv91244j1zrpc8vk2g392x61m', '198.18.0.1', '', '{"email":"bob@example.com","invitationId":"33t6kc5pa3kvkvnhgxzykwe43wd2jrgy","role":"admin"}', 1798178358924);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc5pznvpetzpqha2a9c3e7wc7tny', 'passkey.added', '33t6kc5gjyhs8zfw1ftyzx22rr0r91tk', '', '33t6kc5gjyhs8zfw1ftyzx22rr0r91tk', '', '198.18.0.1', '', '{"name":"","passkeyId":"33t6kc5pxcg81k5hzwq6fs5y56tjyr8r","relyingParty":"app.example.com"}', 1798178358932);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc5qc5wm2yc43nqt5yr4gxm42qrk', 'two_factor.added', '33t6kc5gjyhs8zfw1ftyzx22rr0r91tk', '', '33t6kc5gjyhs8zfw1ftyzx22rr0r91tk', '', '198.18.0.1', '', '{"factor":"totp"}', 1798178388939);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc5qmprs8shppyj471rk99kh5s4z', 'user.created', '', '', '33t6kc5qk4npg3kagnbpkdt3thr5a8zh', '', '198.18.0.5', '', '{"email":"fay@example.com","method":"password"}', 1798178388943);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc5qv9a1tf76hmnzzp4w6bs6nbpr', 'user.email_verified', '33t6kc5qk4npg3kagnbpkdt3thr5a8zh', '', '33t6kc5qk4npg3kagnbpkdt3thr5a8zh', '', '198.18.0.5', '', NULL, 1798178388947);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc5r0ays76xa76rp8nrs1e2er8b4', 'session.created', '33t6kc5qk4npg3kagnbpkdt3thr5a8zh', '', '33t6kc5qk4npg3kagnbpkdt3thr5a8zh', '', '198.18.0.5', '', '{"app":"webapp","method":"password","sessionId":"33t6kc5qzha6gd8v3ey8b0rf8pt269jp"}', 1798178388950);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc5r48q8m3a9tr5f83yk89g81282', 'organization.created', '33t6kc5qk4npg3kagnbpkdt3thr5a8zh', '', '', '33t6kc5r2taj84rtd459tjvzt81trrp8', '198.18.0.5', '', '{"name":"hooli","slug":"hooli"}', 1798178388952);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc5r6dnmbhbejnmm7zakmygkcjjz', 'team.created', '', '', '', '33t6kc5r2taj84rtd459tjvzt81trrp8', '198.18.0.5', '', '{"name":"hooli","teamId":"33t6kc5r5me8cq3x2fb9m2zajdhm8r8m"}', 1798178388953);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc5r8stzdmah183znc370skfef52', 'team.member_added', '', '', '33t6kc5qk4npg3kagnbpkdt3thr5a8zh', '33t6kc5r2taj84rtd459tjvzt81trrp8', '198.18.0.5', '', '{"name":"hooli","teamId":"33t6kc5r5me8cq3x2fb9m2zajdhm8r8m","via":"creation"}', 1798178388954);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc5r923xrr0ez7c9b93brtghnde8', 'member.added', '33t6kc5qk4npg3kagnbpkdt3thr5a8zh', '', '33t6kc5qk4npg3kagnbpkdt3thr5a8zh', '33t6kc5r2taj84rtd459tjvzt81trrp8', '198.18.0.5', '', '{"role":"owner","via":"creation"}', 1798178388954);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc5rms3tdvb71rrxt2dq4j6vv64t', 'invitation.sent', '33t6kc5qk4npg3kagnbpkdt3thr5a8zh', '', '', '33t6kc5r2taj84rtd459tjvzt81trrp8', '198.18.0.5', '', '{"email":"gil@example.com","invitationId":"33t6kc5rj9z5t29xz1arfek3wf2bzyf2","role":"member"}', 1798178388960);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc5rte9hry6yrtpnjwc001ft8sze', 'user.fields_changed', '', '', '33t6kc5qk4npg3kagnbpkdt3thr5a8zh', '', '', '', '{"fields":"nickname","id":"33t6kc5qk4npg3kagnbpkdt3thr5a8zh"}', 1798178388963);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc5rwvrmffm22d4pag46mfxwjr0c', 'organization.fields_changed', '', '', '', '33t6kc5r2taj84rtd459tjvzt81trrp8', '', '', '{"fields":"seats","id":"33t6kc5r2taj84rtd459tjvzt81trrp8"}', 1798178388964);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc5s0b6jr6ctwpsvrs4vdd3dmnbd', 'member.fields_changed', '', '', '33t6kc5qk4npg3kagnbpkdt3thr5a8zh', '33t6kc5r2taj84rtd459tjvzt81trrp8', '', '', '{"fields":"remote","id":"33t6kc5r4haqbcrqy7es2k0n863jk04g"}', 1798178388966);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc5s2s7s9eamrk8qwq55syktf5vv', 'invitation.fields_changed', '', '', '', '33t6kc5r2taj84rtd459tjvzt81trrp8', '', '', '{"fields":"department","id":"33t6kc5rj9z5t29xz1arfek3wf2bzyf2"}', 1798178388968);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc5s5pqqc7pn9q87mx029s7my9pt', 'user.updated', '33t6kc5qk4npg3kagnbpkdt3thr5a8zh', '', '33t6kc5qk4npg3kagnbpkdt3thr5a8zh', '', '198.18.0.5', '', NULL, 1798178388969);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc5sad28xp2jh18xh58gfm695kvr', 'username.changed', '33t6kc5qk4npg3kagnbpkdt3thr5a8zh', '', '33t6kc5qk4npg3kagnbpkdt3thr5a8zh', '', '198.18.0.5', '', NULL, 1798178388972);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc5sfcbvrjyfkgvt9ncrmrsnwkjv', 'import.rows_added', '', '', '', '', '', '', '{"user":"1"}', 1798178388974);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc5teny09zk0m2kyy13kfyhdxe1e', 'import.rows_added', '', '', '', '', '', '', '{"member":"1","organization":"2","user":"3"}', 1798178388991);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc5y666k8qzmdx6nwbn3jq0gcw3f', 'import.finished', '', '', '', '', '', '', '{"account":"1","apikey":"1","invitation":"2","invitation.teamId":"1","jwks":"1","member":"1","oauthClient":"1","oauthConsent":"1","organization":"2","organization.logo":"1","organizationRole":"1","passkey":"1","ssoProvider":"1","team":"1","teamMember":"1","twoFactor":"1","user":"1","user.image":"1","user.nickname":"1","user.username":"1"}', 1798178359053);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc5ysjnqjyf6crjc00g6hk6qvp8r', 'organization.updated', '33t6kc5qk4npg3kagnbpkdt3thr5a8zh', '', '', '33t6kc5r2taj84rtd459tjvzt81trrp8', '198.18.0.5', '', '{"name":"hooli","slug":"hooli-xyz"}', 1798178389063);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc5yz7mt3g2nnbkevhhkp5r33920', 'role.created', '33t6kc5qk4npg3kagnbpkdt3thr5a8zh', '', '', '33t6kc5r2taj84rtd459tjvzt81trrp8', '198.18.0.5', '', '{"permissions":"invitation:create","role":"recruiter","roleId":"33t6kc5yymnvdkw7q22a3g23hnpgz5nz"}', 1798178389066);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc5z2rwhg551x1znhq8fstjave2r', 'user.created', '', '', '33t6kc5z1ghsrzk8w4famdnr96d3fj01', '', '198.18.0.6', '', '{"email":"rex@example.com","method":"password"}', 1798178389068);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc5z9kyzev4t98vg2pat6sgk8865', 'user.email_verified', '33t6kc5z1ghsrzk8w4famdnr96d3fj01', '', '33t6kc5z1ghsrzk8w4famdnr96d3fj01', '', '198.18.0.6', '', NULL, 1798178389072);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc5ze5mpws33p4yzs4vx483wf4e6', 'session.created', '33t6kc5z1ghsrzk8w4famdnr96d3fj01', '', '33t6kc5z1ghsrzk8w4famdnr96d3fj01', '', '198.18.0.6', '', '{"app":"webapp","method":"password","sessionId":"33t6kc5zdcrav62bz0csenjz4c55rjtj"}', 1798178389074);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc5zkqpvqw3d46zvtz7r4b9p9q4f', 'member.added', '', '', '33t6kc5z1ghsrzk8w4famdnr96d3fj01', '33t6kc5r2taj84rtd459tjvzt81trrp8', '', '', '{"role":"recruiter","via":"host"}', 1798178389077);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc5zvw7e5xy5pxgd1jrk8qf5r7dx', 'team.created', '33t6kc5qk4npg3kagnbpkdt3thr5a8zh', '', '', '33t6kc5r2taj84rtd459tjvzt81trrp8', '198.18.0.5', '', '{"name":"Säles","teamId":"33t6kc5zv5k3msbsc915hxmta3axvpe1"}', 1798178389081);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc603rev9bz8g2a8q2hrckt21746', 'team.member_added', '33t6kc5qk4npg3kagnbpkdt3thr5a8zh', '', '33t6kc5qk4npg3kagnbpkdt3thr5a8zh', '33t6kc5r2taj84rtd459tjvzt81trrp8', '198.18.0.5', '', '{"name":"Säles","teamId":"33t6kc5zv5k3msbsc915hxmta3axvpe1","via":"hand"}', 1798178389086);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc608nw3nrn0zfa93han42sawg9z', 'team.lead_added', '33t6kc5qk4npg3kagnbpkdt3thr5a8zh', '', '33t6kc5qk4npg3kagnbpkdt3thr5a8zh', '33t6kc5r2taj84rtd459tjvzt81trrp8', '198.18.0.5', '', '{"name":"Säles","teamId":"33t6kc5zv5k3msbsc915hxmta3axvpe1"}', 1798178389088);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc60mth6vsey56mnn0he6p7sh1sf', 'invitation.sent', '33t6kc5qk4npg3kagnbpkdt3thr5a8zh', '', '', '33t6kc5r2taj84rtd459tjvzt81trrp8', '198.18.0.5', '', '{"email":"tom@example.com","invitationId":"33t6kc60hvcp63r7vfghqxx5w2m5xncp","role":"member"}', 1798178389094);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc60q1ayzd8fg2pqmf0m4db8cvf2', 'team.invited', '33t6kc5qk4npg3kagnbpkdt3thr5a8zh', '', '', '33t6kc5r2taj84rtd459tjvzt81trrp8', '198.18.0.5', '', '{"email":"tom@example.com","invitationId":"33t6kc60hvcp63r7vfghqxx5w2m5xncp","name":"Säles","teamId":"33t6kc5zv5k3msbsc915hxmta3axvpe1"}', 1798178389096);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc60yp5xctcpcr46b3mw8s00vscq', 'scim.token_created', '33t6kc5qk4npg3kagnbpkdt3thr5a8zh', '', '', '33t6kc5r2taj84rtd459tjvzt81trrp8', '198.18.0.5', '', '{"providerId":"entra","role":"owner"}', 1798178389100);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc612zxz4qe41zs9zr8z2f5ea14r', 'scim.group_created', '', '', '', '33t6kc5r2taj84rtd459tjvzt81trrp8', '198.18.0.7', '', '{"displayName":"Engineers","groupId":"33t6kc61216g7ff2hac9tb3xnb8x1wct","providerId":"entra"}', 1798178389102);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc6195bw4j12dncak5vxwe29k4gj', 'team.created', '33t6kc5qk4npg3kagnbpkdt3thr5a8zh', '', '', '33t6kc5r2taj84rtd459tjvzt81trrp8', '198.18.0.5', '', '{"name":"Engineering","teamId":"33t6kc618g4t0wzs5zcyndke7t874pms"}', 1798178389105);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc61dbksw2zfwbeb0vxwc0y26yrb', 'team.group_linked', '33t6kc5qk4npg3kagnbpkdt3thr5a8zh', '', '', '33t6kc5r2taj84rtd459tjvzt81trrp8', '198.18.0.5', '', '{"displayName":"Engineers","groupId":"33t6kc61216g7ff2hac9tb3xnb8x1wct","name":"Engineering","teamId":"33t6kc618g4t0wzs5zcyndke7t874pms"}', 1798178389107);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc61m5fr4qhm5ts5f5sndjz3gfq9', 'join_link.created', '33t6kc5qk4npg3kagnbpkdt3thr5a8zh', '', '', '33t6kc5r2taj84rtd459tjvzt81trrp8', '198.18.0.5', '', '{"label":"Open","linkId":"727e0cf541c8f5034148dccb81939f7bca3565fa","role":"member"}', 1798178389111);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc61rc1g6e2vc8v7c87b3153c70n', 'join_link.created', '33t6kc5qk4npg3kagnbpkdt3thr5a8zh', '', '', '33t6kc5r2taj84rtd459tjvzt81trrp8', '198.18.0.5', '', '{"label":"Guarded","linkId":"af00150546129db9f10e2526b0ee85c7568ef71c","role":"member"}', 1798178389113);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc66q9rx81ghgz3fzbph3vqwwej4', 'user.created', '', '', '33t6kc66nkan6rncgw6j2m2jstf9z2bb', '', '198.18.0.8', '', '{"email":"wes@example.com","method":"password"}', 1798178389196);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc672nkxp0txn23n1jrvz1pxyw5v', 'user.email_verified', '33t6kc66nkan6rncgw6j2m2jstf9z2bb', '', '33t6kc66nkan6rncgw6j2m2jstf9z2bb', '', '198.18.0.8', '', NULL, 1798178389202);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc67bcgyfmh71bhrdd33pz5w543f', 'session.created', '33t6kc66nkan6rncgw6j2m2jstf9z2bb', '', '33t6kc66nkan6rncgw6j2m2jstf9z2bb', '', '198.18.0.8', '', '{"app":"webapp","method":"password","sessionId":"33t6kc67aegc5y30v2gs3d1sq6cja2dz"}', 1798178389207);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc67r9skxjzzxh4rwsq4735a844k', 'join_link.used', '33t6kc66nkan6rncgw6j2m2jstf9z2bb', '', '33t6kc66nkan6rncgw6j2m2jstf9z2bb', '33t6kc5r2taj84rtd459tjvzt81trrp8', '198.18.0.8', '', '{"label":"Guarded","linkId":"af00150546129db9f10e2526b0ee85c7568ef71c","role":"member"}', 1798178389214);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc67trca622t4pmp0ymgdtt1w2qg', 'join_request.created', '33t6kc66nkan6rncgw6j2m2jstf9z2bb', '', '33t6kc66nkan6rncgw6j2m2jstf9z2bb', '33t6kc5r2taj84rtd459tjvzt81trrp8', '198.18.0.8', '', '{"email":"wes@example.com","requestId":"33t6kc67ss8qpzy8gqngzdm5gvsq12pq","role":"member","wasMember":"false"}', 1798178389215);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc685hh2jc73z714jag66hgtyf6q', 'domain.added', '33t6kc5qk4npg3kagnbpkdt3thr5a8zh', '', '', '33t6kc5r2taj84rtd459tjvzt81trrp8', '198.18.0.5', '', '{"domain":"hooli.test","kind":"email"}', 1798178389221);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc68dsvsn6pckpbztv8txw11tm8g', 'domain.verified', '33t6kc5qk4npg3kagnbpkdt3thr5a8zh', '', '', '33t6kc5r2taj84rtd459tjvzt81trrp8', '198.18.0.5', '', '{"domain":"hooli.test","kind":"email"}', 1798178389225);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc68jw5sm3a9t2txggfw3gsgqpap', 'join_domain.changed', '33t6kc5qk4npg3kagnbpkdt3thr5a8zh', '', '', '33t6kc5r2taj84rtd459tjvzt81trrp8', '198.18.0.5', '', '{"domain":"hooli.test","mode":"open","role":"member"}', 1798178389228);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc68rjhy7ym06hdk55hqrm15zxmy', 'setup_link.created', '33t6kc5qk4npg3kagnbpkdt3thr5a8zh', '', '', '33t6kc5r2taj84rtd459tjvzt81trrp8', '198.18.0.5', '', '{"linkId":"33t6kc68qtnmfn6bfh2k1zqsjvcrekj8","recipient":"IT"}', 1798178389231);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc692zyncrcqks9m0b6n7c3bm7x5', 'api_key.created', '33t6kc5qk4npg3kagnbpkdt3thr5a8zh', '', '33t6kc5qk4npg3kagnbpkdt3thr5a8zh', '33t6kc5r2taj84rtd459tjvzt81trrp8', '198.18.0.5', '', '{"keyId":"33t6kc691ksre6t0rxcf8kfyn4d2n7af","keyName":"Laptop","permissions":"member:create"}', 1798178389236);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc69bfqsqq7smj20gqnj7jbrgrht', 'api_key.created', '33t6kc5qk4npg3kagnbpkdt3thr5a8zh', '', '', '33t6kc5r2taj84rtd459tjvzt81trrp8', '198.18.0.5', '', '{"keyId":"33t6kc69aa97xnvxcp1j1mxvpcs5atgd","keyName":"Deploys","permissions":"member:create"}', 1798178389241);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc69erz16jn48awbj9b2ncxsmfsd', 'user.created', '', '', '33t6kc69dnpwd5jqa7c42frb1rtqmejt', '', '198.18.0.9', '', '{"email":"nia@example.com","method":"password"}', 1798178389242);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc69nfpevnr54xj5m6k7eeveynsw', 'user.email_verified', '33t6kc69dnpwd5jqa7c42frb1rtqmejt', '', '33t6kc69dnpwd5jqa7c42frb1rtqmejt', '', '198.18.0.9', '', NULL, 1798178389246);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc69tgcgy5gk961wf2vt9yxkszdv', 'session.created', '33t6kc69dnpwd5jqa7c42frb1rtqmejt', '', '33t6kc69dnpwd5jqa7c42frb1rtqmejt', '', '198.18.0.9', '', '{"app":"webapp","method":"password","sessionId":"33t6kc69sp2xtv1fv6r9m1adnnj1ddsd"}', 1798178389248);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc69ypb6hce0dngbtfvmnpykt44c', 'organization.created', '33t6kc69dnpwd5jqa7c42frb1rtqmejt', '', '', '33t6kc69xcve2nzsgrna7p0w2ptx6qrj', '198.18.0.9', '', '{"name":"initech","slug":"initech"}', 1798178389251);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc6a18rhq731kx23w0kqxk7mq69a', 'team.created', '', '', '', '33t6kc69xcve2nzsgrna7p0w2ptx6qrj', '198.18.0.9', '', '{"name":"initech","teamId":"33t6kc6a0e2w6k2srwj1ar15nws346z8"}', 1798178389252);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc6a3efe04pjt1y9sjfb71r9scdv', 'team.member_added', '', '', '33t6kc69dnpwd5jqa7c42frb1rtqmejt', '33t6kc69xcve2nzsgrna7p0w2ptx6qrj', '198.18.0.9', '', '{"name":"initech","teamId":"33t6kc6a0e2w6k2srwj1ar15nws346z8","via":"creation"}', 1798178389253);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc6a3raaesmjnqdexhpsyj8gff56', 'member.added', '33t6kc69dnpwd5jqa7c42frb1rtqmejt', '', '33t6kc69dnpwd5jqa7c42frb1rtqmejt', '33t6kc69xcve2nzsgrna7p0w2ptx6qrj', '198.18.0.9', '', '{"role":"owner","via":"creation"}', 1798178389253);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc6affbzbh32rac63mc5pg2fwbw6', 'api_key.created', '33t6kc69dnpwd5jqa7c42frb1rtqmejt', '', '33t6kc69dnpwd5jqa7c42frb1rtqmejt', '33t6kc69xcve2nzsgrna7p0w2ptx6qrj', '198.18.0.9', '', '{"keyId":"33t6kc6ae4x059fy4avpvvbtwxwjbc6q","keyName":"Refused","permissions":"*"}', 1798178389259);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc6an1t1ep5jj09fbk80evyzc09f', 'api_key.forbidden', '33t6kc69dnpwd5jqa7c42frb1rtqmejt', '', '', '33t6kc69xcve2nzsgrna7p0w2ptx6qrj', '198.18.0.9', '', NULL, 1798178389262);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc6atcmcjy7xvgzz3kesa4vxk0s0', 'oauth.outside_apps_forbidden', '33t6kc69dnpwd5jqa7c42frb1rtqmejt', '', '', '33t6kc69xcve2nzsgrna7p0w2ptx6qrj', '198.18.0.9', '', NULL, 1798178389265);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc6az466x4bpsvcq7g7n5qa2s63v', 'oauth.client_created', '33t6kc5qk4npg3kagnbpkdt3thr5a8zh', '', '', '33t6kc5r2taj84rtd459tjvzt81trrp8', '198.18.0.5', '', '{"app":"Ledger","clientId":"XS2A2MJZ3POPJDFNGEODJNLZOI"}', 1798178389268);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc6b55w8ge1jdks33h943mtp551x', 'oauth.consent_given', '33t6kc5qk4npg3kagnbpkdt3thr5a8zh', '', '33t6kc5qk4npg3kagnbpkdt3thr5a8zh', '33t6kc5r2taj84rtd459tjvzt81trrp8', '198.18.0.5', '', '{"app":"Ledger","clientId":"XS2A2MJZ3POPJDFNGEODJNLZOI","scope":"openid email offline_access"}', 1798178389271);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc6gacvs3eane8ptpzq8hb3wsd1n', 'signing_keys.rotated', '', '', '', '', '', '', '{"newKeys":"33t6kc6d7k2za99f5vycbgpj26gqe091 33t6kc6g6sjrrjz063483927mn4npe7x"}', 1798178389357);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc6gk26kph1z68ab7t96f3b2q1x7', 'webhook.created', '33t6kc5qk4npg3kagnbpkdt3thr5a8zh', '', '', '33t6kc5r2taj84rtd459tjvzt81trrp8', '198.18.0.5', '', '{"endpointId":"33t6kc6gjh2saynj5mgwq5x34ghn1y7b","events":"host.none","host":"127.0.0.1:35881"}', 1798178389362);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc6gtetyxqpygw2hnc3den9vm0gb', 'webhook.tested', '33t6kc5qk4npg3kagnbpkdt3thr5a8zh', '', '', '33t6kc5r2taj84rtd459tjvzt81trrp8', '198.18.0.5', '', '{"endpointId":"33t6kc6gjh2saynj5mgwq5x34ghn1y7b","events":"host.none","host":"127.0.0.1:35881"}', 1798178389366);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc6h6v3rfnx9m7re0mgvbt4e61md', 'user.created', '', '', '33t6kc6h5sma9kyt3kzzbqn854gpd62n', '', '198.18.0.11', '', '{"email":"pam@example.com","method":"password"}', 1798178389372);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc6hd6z2cgsttd4gw3zzz64g0ja0', 'user.email_verified', '33t6kc6h5sma9kyt3kzzbqn854gpd62n', '', '33t6kc6h5sma9kyt3kzzbqn854gpd62n', '', '198.18.0.11', '', NULL, 1798178389376);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc6hj1zfscknhv9c3p0xs39429rk', 'session.created', '33t6kc6h5sma9kyt3kzzbqn854gpd62n', '', '33t6kc6h5sma9kyt3kzzbqn854gpd62n', '', '198.18.0.11', '', '{"app":"webapp","method":"password","sessionId":"33t6kc6hhacpycwdbr1vrr9ev9w2qe73"}', 1798178389378);
INSERT INTO orgauth_passkeys (id, user_id, name, credential_id, public_key, relying_party, user_handle, sign_count, backup_eligible, backed_up, transports, aaguid, last_used_at, created_at) VALUES ('33t6kc5pxcg81k5hzwq6fs5y56tjyr8r', '33t6kc5gjyhs8zfw1ftyzx22rr0r91tk', '', '\x74686520706173736b6579206f6620746865206669787475726573', '\xa50102032620012158208f21e174caa7b8fb2f645ea490b39827f430d46046715c88a6384e7d9b3130dc22582004e88de7b0c0fd17eb11fc8e5a31cdf0b5375c6733d5581b8bc58fde708cc9b7', '', '\xe782d8ac0f337984ca262b498d1377667d8d90c02245abc85da05e8e2d14526b', 0, false, false, '["hybrid","internal"]', '00000000-0000-0000-0000-000000000000', NULL, 1798178358931);
INSERT INTO orgauth_two_factors (user_id, sealed_secret, last_step, email_codes, backup_codes, failures, locked_until, updated_at) VALUES ('33t6kc5gjyhs8zfw1ftyzx22rr0r91tk', '\x000000013d6f2649e411be8a6a4a13266fec89bb5a147805a04234af2edc60b1e1e9f30bf785879f3a9c6ac4b70cea351e6fceaf755544d9769438818039dc15', 59939279, false, '["$argon2id$v=19$m=64,t=1,p=1$wF5OIW5hPAHuBHdwVlwN7g$2evELOBKu71XuF8eHmXXJeFjPqEdI1iigUUDtGnRwEA","$argon2id$v=19$m=64,t=1,p=1$wF5OIW5hPAHuBHdwVlwN7g$tRLi/2a83Kdhh+aK6SXLp/W3ApbKX9v4cYTzP7A29ss","$argon2id$v=19$m=64,t=1,p=1$wF5OIW5hPAHuBHdwVlwN7g$gekJSxKSMxWrk94gx4KlDyJNVm0gA9yVb/7lFbrz8gY","$argon2id$v=19$m=64,t=1,p=1$wF5OIW5hPAHuBHdwVlwN7g$2IWMtJq00IlcwKEkJTUHH31mFE9PHgLTmqNMH1e9Rl4","$argon2id$v=19$m=64,t=1,p=1$wF5OIW5hPAHuBHdwVlwN7g$ah+VutDO1ayenGdAhpHcfo/9Z7Vif6PVOKakgMRgEzc","$argon2id$v=19$m=64,t=1,p=1$wF5OIW5hPAHuBHdwVlwN7g$tNh8P9F48pALJHlsQylP3Opkk5v0WQkL8AkDHI24+N4","$argon2id$v=19$m=64,t=1,p=1$wF5OIW5hPAHuBHdwVlwN7g$TEu1IBBGLGLeV3/55H1fPbQCsbo3afLcTgVJcNbgx6s","$argon2id$v=19$m=64,t=1,p=1$wF5OIW5hPAHuBHdwVlwN7g$FGk2EHPwBuZV2+kWDjCv7HdnD9hr60t1ExQT9svqHdc","$argon2id$v=19$m=64,t=1,p=1$wF5OIW5hPAHuBHdwVlwN7g$00IBGqka/TjoOGYhvbykYpelgUW0r8k3YEo8MlelmIc","$argon2id$v=19$m=64,t=1,p=1$wF5OIW5hPAHuBHdwVlwN7g$Vf1kPG1dUbp/WPdBkcccHN+f/V3TByTHjmE5Urj/lSs"]', 0, NULL, 1798178388939);
INSERT INTO orgauth_change_head (id, log_position, readers) VALUES (1, 0, '');
INSERT INTO orgauth_organizations (id, name, slug, logo, color, metadata, policy, created_at) VALUES ('33t6kc5hv91244j1zrpc8vk2g392x61m', 'Äcme ☃', 'acme', '', '', '', '{"inviteDomains":["example.com"]}', 1798178358846);
INSERT INTO orgauth_organizations (id, name, slug, logo, color, metadata, policy, created_at) VALUES ('33t6kc5svk915d9z6xnm47944wv5cnzj', 'Umbrella', 'umbrella', '', '', '', NULL, 1798178388975);
INSERT INTO orgauth_organizations (id, name, slug, logo, color, metadata, policy, created_at) VALUES ('vandelay', 'Vandelay', 'vandelay', '', '', '', NULL, 1798178358997);
INSERT INTO orgauth_organizations (id, name, slug, logo, color, metadata, policy, created_at) VALUES ('33t6kc5r2taj84rtd459tjvzt81trrp8', 'hooli', 'hooli-xyz', '', '', '', NULL, 1798178388951);
INSERT INTO orgauth_organizations (id, name, slug, logo, color, metadata, policy, created_at) VALUES ('33t6kc69xcve2nzsgrna7p0w2ptx6qrj', 'initech', 'initech', '', '', '', NULL, 1798178389250);
INSERT INTO orgauth_members (id, organization_id, user_id, role, created_at) VALUES ('33t6kc5hxxad6629h2844bsp1jf8dxf3', '33t6kc5hv91244j1zrpc8vk2g392x61m', '33t6kc5gjyhs8zfw1ftyzx22rr0r91tk', 'owner', 1798178358848);
INSERT INTO orgauth_members (id, organization_id, user_id, role, created_at) VALUES ('33t6kc5r4haqbcrqy7es2k0n863jk04g', '33t6kc5r2taj84rtd459tjvzt81trrp8', '33t6kc5qk4npg3kagnbpkdt3thr5a8zh', 'owner', 1798178388952);
INSERT INTO orgauth_members (id, organization_id, user_id, role, created_at) VALUES ('33t6kc5zh5mmtx10c2tkwdmgc7farw91', '33t6kc5r2taj84rtd459tjvzt81trrp8', '33t6kc5z1ghsrzk8w4famdnr96d3fj01', 'recruiter', 1798178389076);
INSERT INTO orgauth_members (id, organization_id, user_id, role, created_at) VALUES ('33t6kc69z12kxjjnnrj4e50brd6bsv83', '33t6kc69xcve2nzsgrna7p0w2ptx6qrj', '33t6kc69dnpwd5jqa7c42frb1rtqmejt', 'owner', 1798178389251);
INSERT INTO orgauth_departures (organization_id, address_hash) VALUES ('33t6kc5hv91244j1zrpc8vk2g392x61m', '\xa612638af09b3b305ee9ee778923fc96f846fa5c474e743813fd3ffceff274d4');
INSERT INTO orgauth_departures (organization_id, address_hash) VALUES ('33t6kc5hv91244j1zrpc8vk2g392x61m', '\xbc2a2a37b83d44bca4dcb0c95ff3183d1b820cb59d77bc113a5c4c689726d6db');
INSERT INTO orgauth_invitations (id, organization_id, email, role, status, inviter_id, expires_at, created_at) VALUES ('33t6kc5pa3kvkvnhgxzykwe43wd2jrgy', '33t6kc5hv91244j1zrpc8vk2g392x61m', 'bob@example.com', 'admin', 'pending', '33t6kc5gjyhs8zfw1ftyzx22rr0r91tk', 1798351158921, 1798178358921);
INSERT INTO orgauth_invitations (id, organization_id, email, role, status, inviter_id, expires_at, created_at) VALUES ('33t6kc5rj9z5t29xz1arfek3wf2bzyf2', '33t6kc5r2taj84rtd459tjvzt81trrp8', 'gil@example.com', 'member', 'pending', '33t6kc5qk4npg3kagnbpkdt3thr5a8zh', 1798351188959, 1798178388959);
INSERT INTO orgauth_invitations (id, organization_id, email, role, status, inviter_id, expires_at, created_at) VALUES ('kept', 'vandelay', 'max@example.com', 'member', 'pending', 'kim', 6942585600000, 1798178358997);
INSERT INTO orgauth_invitations (id, organization_id, email, role, status, inviter_id, expires_at, created_at) VALUES ('33t6kc60hvcp63r7vfghqxx5w2m5xncp', '33t6kc5r2taj84rtd459tjvzt81trrp8', 'tom@example.com', 'member', 'pending', '33t6kc5qk4npg3kagnbpkdt3thr5a8zh', 1798351189093, 1798178389093);
INSERT INTO orgauth_domains (id, organization_id, kind, name, challenge, verified_at, checked_at, created_at) VALUES ('33t6kc5ken5tbmjvd8bg3w02taxkj81w', '33t6kc5hv91244j1zrpc8vk2g392x61m', 'email', 'acme.test', '4Z4FOP44Q7IOIUJTMEIEMKIA7N', NULL, NULL, 1798178358873);
INSERT INTO orgauth_domains (id, organization_id, kind, name, challenge, verified_at, checked_at, created_at) VALUES ('33t6kc5kmm2ds9a2337mmptewkhyrc7b', '33t6kc5hv91244j1zrpc8vk2g392x61m', 'host', 'notes.acme.test', 'challenge', 1798178358876, 1798178358876, 1798178358876);
INSERT INTO orgauth_domains (id, organization_id, kind, name, challenge, verified_at, checked_at, created_at) VALUES ('33t6kc5x41eaj1qa51ty6yvpfr7ppj2w', 'vandelay', 'email', 'vandelay.test', 'XPZXGM2HWZ6KPFJ2T6QY55SVHV', NULL, NULL, 1798178358997);
INSERT INTO orgauth_domains (id, organization_id, kind, name, challenge, verified_at, checked_at, created_at) VALUES ('33t6kc684t64wxcdnd06ge81ab671hd8', '33t6kc5r2taj84rtd459tjvzt81trrp8', 'email', 'hooli.test', 'AVLUL3NOYIPPNEULYGONGTERCI', 1798178389225, 1798178389225, 1798178389220);
INSERT INTO orgauth_secrets (organization_id, name, sealed, updated_at) VALUES ('33t6kc5hv91244j1zrpc8vk2g392x61m', 'social/oidc', '\x00000001ac01d07fd942a3f521400427e892288ab44a78ef4e9af585b96c5eb6b04a6c7a2da926824bf19d2775d1edba287965f135090c', 1798178358864);
INSERT INTO orgauth_secrets (organization_id, name, sealed, updated_at) VALUES ('33t6kc5hv91244j1zrpc8vk2g392x61m', 'sso/acme/client_secret', '\x00000001c51edc43730bb6cef8cf0a61bf9f852d47862b299ea8e07f42c6fe5fe6e9b360e3b4803eaa5892b949bd48bc42b7', 1798178358871);
INSERT INTO orgauth_secrets (organization_id, name, sealed, updated_at) VALUES ('33t6kc5hv91244j1zrpc8vk2g392x61m', 'host/billing', '\x00000001fd75c304ae5c7a2def778cf969803565115f972e022236aae8fc1093c36a9cd634e5a809069d0fb67a4ef7330ffee3d0344bc790cdd2', 1798178358875);
INSERT INTO orgauth_oauth_apps (organization_id, provider_id, client_id, settings, updated_at) VALUES ('33t6kc5hv91244j1zrpc8vk2g392x61m', 'oidc', 'acme-client', NULL, 1798178358864);
INSERT INTO orgauth_connections (provider_id, id, organization_id, protocol, issuer, domains, enabled, settings, created_at, updated_at) VALUES ('acme', '33t6kc5k4qrw5m4fdtgsry7j680h4k1k', '33t6kc5hv91244j1zrpc8vk2g392x61m', 'oidc', 'https://id.acme.test', '["acme.test"]', true, '\x7b226f696463223a7b22697373756572223a2268747470733a2f2f69642e61636d652e74657374222c22636c69656e744964223a226964222c22617574686f72697a6174696f6e55726c223a2268747470733a2f2f69642e61636d652e746573742f61222c22746f6b656e55726c223a2268747470733a2f2f69642e61636d652e746573742f74222c226b65797355726c223a2268747470733a2f2f69642e61636d652e746573742f6b227d2c2264656661756c74526f6c65223a226d656d626572222c2273617665644279223a226f776e6572222c226e656564734c6f67696e54696d65223a747275657d', 1798178358868, 1798178358868);
INSERT INTO orgauth_scim_tokens (organization_id, provider_id, hash, role, created_at) VALUES ('33t6kc5hv91244j1zrpc8vk2g392x61m', 'okta', '\xb1ed1891da7f8792c5655882f2123ec911c9efddaa7047e02eedc25c5a13975d', 'owner', 1798178358899);
INSERT INTO orgauth_scim_tokens (organization_id, provider_id, hash, role, created_at) VALUES ('33t6kc5r2taj84rtd459tjvzt81trrp8', 'entra', '\x4b325944aef7c7f8a258fa8ecbfdfcb8a365d31f6b227f5389cc506a455d851b', 'owner', 1798178389099);
INSERT INTO orgauth_scim_users (id, organization_id, user_name, external_id, email, user_id, active, attributes, created_at, updated_at) VALUES ('33t6kc5n4n4g4a6veer6z007fmkmz5jv', '33t6kc5hv91244j1zrpc8vk2g392x61m', 'cat@acme.test', '', 'cat@acme.test', NULL, true, '\x7b22616374697665223a747275652c22757365724e616d65223a226361744061636d652e74657374227d', 1798178358901, 1798178358902);
INSERT INTO orgauth_scim_groups (id, organization_id, display_name, display_name_lower, external_id, role, created_at, updated_at) VALUES ('33t6kc5n8c5t7teb7ej6shnew1v32qzs', '33t6kc5hv91244j1zrpc8vk2g392x61m', 'Staff', 'staff', '', '', 1798178358903, 1798178358903);
INSERT INTO orgauth_scim_groups (id, organization_id, display_name, display_name_lower, external_id, role, created_at, updated_at) VALUES ('33t6kc61216g7ff2hac9tb3xnb8x1wct', '33t6kc5r2taj84rtd459tjvzt81trrp8', 'Engineers', 'engineers', '', '', 1798178389101, 1798178389101);
INSERT INTO orgauth_scim_members (group_id, member_id) VALUES ('33t6kc5n8c5t7teb7ej6shnew1v32qzs', '33t6kc5n4n4g4a6veer6z007fmkmz5jv');
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('team', '33t6kc5j0b4y6ht735qhmwhhcxd6tcg2', NULL, '33t6kc5hv91244j1zrpc8vk2g392x61m', '9e3bca7a804be3c95448b9f1bab91a75', '33t6kc5j0b4y6ht735qhmwhhcxd6tcg2', 168776904, '\x6f61007b226e616d65223a2261636d65222c226d656d62657273223a317d', NULL, 1798178358849, 1798178358850);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('team-member', 'e51e8276127ca35ed2bf35c4b8b688de', '33t6kc5gjyhs8zfw1ftyzx22rr0r91tk', '33t6kc5hv91244j1zrpc8vk2g392x61m', NULL, '33t6kc5j0b4y6ht735qhmwhhcxd6tcg2/33t6kc5j2qmqk5jz1x2z5qv17ypm8ez6', 1844795151, '\x6f61007b226964223a22333374366b63356a32716d716b356a7a3178327a357176313779706d38657a36222c227465616d4964223a22333374366b63356a3062347936687437333571686d7768686378643674636732222c22627948616e64223a747275657d', NULL, 1798178358850, 1798178358851);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('active-team', '245e8a97e9a3a517109264c0f6b66b07', '33t6kc5gjyhs8zfw1ftyzx22rr0r91tk', '33t6kc5hv91244j1zrpc8vk2g392x61m', NULL, '', 2621726236, '\x6f61007b227465616d4964223a22333374366b63356a3062347936687437333571686d7768686378643674636732222c226d656d6265724964223a22333374366b63356a32716d716b356a7a3178327a357176313779706d38657a36227d', NULL, 1798178358854, 1798178358854);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('scim-contact', 'd4f06e93ac96a74528187e2ffd6a43a432ff0c31e2f22754c58e54b2b11d7c2e', NULL, '33t6kc5hv91244j1zrpc8vk2g392x61m', NULL, '', 1811972403, '\x6f61007b2270726f76696465724964223a226f6b7461222c2268656172644174223a22323032362d31322d32355430353a35393a31382e3930315a222c22656e6465644174223a22303030312d30312d30315430303a30303a30305a227d', NULL, 1798178358901, 1798178358901);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('team', '33t6kc5r5me8cq3x2fb9m2zajdhm8r8m', NULL, '33t6kc5r2taj84rtd459tjvzt81trrp8', '224c25398183e0b55b02694cb6ba3062', '33t6kc5r5me8cq3x2fb9m2zajdhm8r8m', 1837567150, '\x6f61007b226e616d65223a22686f6f6c69222c226d656d62657273223a317d', NULL, 1798178388952, 1798178388953);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('team-member', 'bb9c08f60ad295c06bd55a1f2619c59d', '33t6kc5qk4npg3kagnbpkdt3thr5a8zh', '33t6kc5r2taj84rtd459tjvzt81trrp8', NULL, '33t6kc5r5me8cq3x2fb9m2zajdhm8r8m/33t6kc5r6vw2k0fenkjg0z99m162qjmj', 1730280634, '\x6f61007b226964223a22333374366b633572367677326b3066656e6b6a67307a39396d313632716a6d6a222c227465616d4964223a22333374366b633572356d653863713378326662396d327a616a64686d3872386d222c22627948616e64223a747275657d', NULL, 1798178388953, 1798178388954);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('user-fields', '33t6kc5qk4npg3kagnbpkdt3thr5a8zh', '33t6kc5qk4npg3kagnbpkdt3thr5a8zh', NULL, NULL, '', 3249488201, '\x6f61007b2276616c756573223a7b226e69636b6e616d65223a2246c3a47920e29883227d7d', NULL, 1798178388963, 1798178388963);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('organization-fields', '33t6kc5r2taj84rtd459tjvzt81trrp8', NULL, '33t6kc5r2taj84rtd459tjvzt81trrp8', NULL, '', 225927033, '\x6f61007b2276616c756573223a7b227365617473223a32357d7d', NULL, 1798178388964, 1798178388964);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('member-fields', '33t6kc5r4haqbcrqy7es2k0n863jk04g', '33t6kc5qk4npg3kagnbpkdt3thr5a8zh', '33t6kc5r2taj84rtd459tjvzt81trrp8', NULL, '', 2880850565, '\x6f61007b2276616c756573223a7b2272656d6f7465223a747275657d7d', NULL, 1798178388966, 1798178388966);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('invitation-fields', '33t6kc5rj9z5t29xz1arfek3wf2bzyf2', NULL, '33t6kc5r2taj84rtd459tjvzt81trrp8', NULL, '', 3365570241, '\x6f61007b2276616c756573223a7b226465706172746d656e74223a2253616c6573227d7d', 1800943188959, 1798178388967, 1798178388967);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('orgauth.image', '0bee1f4860e1b5235555193fd5722036', '33t6kc5qk4npg3kagnbpkdt3thr5a8zh', NULL, NULL, '', 0, '\x6f6100474946383961010001000000002c', NULL, 1798178388969, 1798178388969);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('username', '33t6kc5qk4npg3kagnbpkdt3thr5a8zh', '33t6kc5qk4npg3kagnbpkdt3thr5a8zh', NULL, 'fay_1', '', 2126722722, '\x6f61047b22646973706c6179223a224661795f31227d', NULL, 1798178388971, 1798178388971);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('orgauth/imported', 'opening', NULL, NULL, NULL, '', 3785024148, '\x6f61007b22756e6b6e6f776e556e74696c223a22323032362d31322d32355430353a35393a31382e3939375a227d', NULL, 1798178358997, 1798178358997);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('orgauth/imported', '59c0d94c574bbf392a79c6189e3c7c83', NULL, NULL, NULL, '', 0, '\x6f61007b7d', NULL, 1798178358997, 1798178358997);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('orgauth/imported', 'bed6732a8ec7550fd298d734f47e30eb', NULL, NULL, NULL, '', 0, '\x6f61007b7d', NULL, 1798178358997, 1798178358997);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('orgauth/imported', '3521e29fa3bd9301d5c2107bd8974594', NULL, NULL, NULL, '', 0, '\x6f61007b7d', NULL, 1798178358997, 1798178358997);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('orgauth/imported', 'ea64daae837ea933ad24f2796c30daf4', NULL, NULL, NULL, '', 0, '\x6f61007b7d', NULL, 1798178358997, 1798178358997);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('orgauth/imported', '78fd03bd57b4d77774a766847699d991', NULL, NULL, NULL, '', 0, '\x6f61007b7d', NULL, 1798178358997, 1798178358997);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('orgauth/imported', '00f439b5a90aa30c7f21551665970399', NULL, NULL, NULL, '', 0, '\x6f61007b7d', NULL, 1798178358997, 1798178358997);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('orgauth/imported', '117cb173e39f5dc0c27b0a8cde7d7c7d', NULL, NULL, NULL, '', 0, '\x6f61007b7d', NULL, 1798178358997, 1798178358997);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('orgauth/imported', 'bc8d369ba2254b6604c2a17db48f04b5', NULL, NULL, NULL, '', 0, '\x6f61007b7d', NULL, 1798178358997, 1798178358997);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('orgauth/imported', '28ece591fb60ca3ce9b92fc0c79f89be', NULL, NULL, NULL, '', 0, '\x6f61007b7d', NULL, 1798178358997, 1798178358997);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('orgauth/imported', 'e07628963bd31b7f19c9e55d2ce464af', NULL, NULL, NULL, '', 0, '\x6f61007b7d', NULL, 1798178358997, 1798178358997);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('orgauth/imported', '5a7935bf84645110a65ed30c0e6acd36', NULL, NULL, NULL, '', 0, '\x6f61007b7d', NULL, 1798178358997, 1798178358997);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('orgauth/imported', 'ea35d6cd35abf994eec15368b6551c5e', NULL, NULL, NULL, '', 0, '\x6f61007b7d', NULL, 1798178358997, 1798178358997);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('orgauth/imported', '2296c362f7fe0fd4ea2f2b98f0ff6964', NULL, NULL, NULL, '', 0, '\x6f61007b7d', NULL, 1798178358997, 1798178358997);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('orgauth/imported', 'fe1e63ef80bac76575b5961adad59677', NULL, NULL, NULL, '', 0, '\x6f61007b7d', NULL, 1798178358997, 1798178358997);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('orgauth/imported', '0ec08f03fa1a707cc0973469d19369f6', NULL, NULL, NULL, '', 0, '\x6f61007b7d', NULL, 1798178358997, 1798178358997);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('orgauth/imported', 'af696c3b019c905cc1ef41a509671828', NULL, NULL, NULL, '', 0, '\x6f61007b7d', NULL, 1798178358997, 1798178358997);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('orgauth/imported', '6510e7bbd31b2c41c42efda23a93f4f1', NULL, NULL, NULL, '', 0, '\x6f61007b7d', NULL, 1798178358997, 1798178358997);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('orgauth/imported', 'fa8bd003c45a6cddc1ff5de1b869e47b', NULL, NULL, NULL, '', 0, '\x6f61007b7d', NULL, 1798178358997, 1798178358997);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('orgauth/imported', '8af3cd91b48c1535739feca96fc43473', NULL, NULL, NULL, '', 0, '\x6f61007b7d', NULL, 1798178358997, 1798178358997);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('orgauth/imported', 'a5baf6451a4e526f69a31e9bf35adf58', NULL, NULL, NULL, '', 0, '\x6f61007b7d', NULL, 1798178358997, 1798178358997);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('orgauth/imported', '52521384bc2f9ab1aae4fb2c830961eb', NULL, NULL, NULL, '', 0, '\x6f61007b7d', NULL, 1798178358997, 1798178358997);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('orgauth/imported', '8ba4c5dbc29c58ec6b61de5d51a55d3d', NULL, NULL, NULL, '', 0, '\x6f61007b7d', NULL, 1798178358997, 1798178358997);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('orgauth/imported', 'f150c58c748a5b83be75edee4196f05c', NULL, NULL, NULL, '', 0, '\x6f61007b7d', NULL, 1798178358997, 1798178358997);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('orgauth/former-slug', 'hooli', NULL, NULL, NULL, '', 4152699428, '\x6f61007b224f7267616e697a6174696f6e4944223a22333374366b6335723274616a3834727464343539746a767a7438317472727038227d', 1805954389063, 1798178389063, 1798178389063);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('organization-roles', '33t6kc5r2taj84rtd459tjvzt81trrp8', NULL, '33t6kc5r2taj84rtd459tjvzt81trrp8', NULL, '', 1663330050, '\x6f61005b7b226964223a22333374366b633579796d6e76646b77377132326133673233686e70677a356e7a222c226e616d65223a22726563727569746572222c227065726d697373696f6e73223a7b22696e7669746174696f6e223a5b22637265617465225d7d2c22637265617465644174223a22323032362d31322d32355430353a35393a34392e3036365a227d5d', NULL, 1798178389066, 1798178389066);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('team', '33t6kc5zv5k3msbsc915hxmta3axvpe1', NULL, '33t6kc5r2taj84rtd459tjvzt81trrp8', '819224028f6a9fbc828da12059b8e320', '33t6kc5zv5k3msbsc915hxmta3axvpe1', 2795193314, '\x6f61007b226e616d65223a2253c3a46c6573222c226d656d62657273223a317d', NULL, 1798178389081, 1798178389085);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('team-member', 'a5c625409464a6fb5106bc5882df375d', '33t6kc5qk4npg3kagnbpkdt3thr5a8zh', '33t6kc5r2taj84rtd459tjvzt81trrp8', NULL, '33t6kc5zv5k3msbsc915hxmta3axvpe1/33t6kc6023p1wbkhmn5m7xf9aess4h1m', 1365562462, '\x6f61007b226964223a22333374366b6336303233703177626b686d6e356d37786639616573733468316d222c227465616d4964223a22333374366b63357a76356b336d7362736339313568786d746133617876706531222c226c656164223a747275652c22627948616e64223a747275657d', NULL, 1798178389085, 1798178389088);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('active-team', 'e01b84205c0d2ac66cd801fdf19e3379', '33t6kc5qk4npg3kagnbpkdt3thr5a8zh', '33t6kc5r2taj84rtd459tjvzt81trrp8', NULL, '', 436986425, '\x6f61007b227465616d4964223a22333374366b63357a76356b336d7362736339313568786d746133617876706531222c226d656d6265724964223a22333374366b6336303233703177626b686d6e356d37786639616573733468316d227d', NULL, 1798178389091, 1798178389091);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('team-invitation', '33t6kc60hvcp63r7vfghqxx5w2m5xncp', NULL, '33t6kc5r2taj84rtd459tjvzt81trrp8', NULL, '', 1594526015, '\x6f61007b227465616d496473223a5b22333374366b63357a76356b336d7362736339313568786d746133617876706531225d7d', 1800943189093, 1798178389095, 1798178389095);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('scim-contact', '939ee7b97a95942e0a30201e4be2ebd6c1f3d6b13129feeb22e886155f4af788', NULL, '33t6kc5r2taj84rtd459tjvzt81trrp8', NULL, '', 3778598976, '\x6f61007b2270726f76696465724964223a22656e747261222c2268656172644174223a22323032362d31322d32355430353a35393a34392e3130315a222c22656e6465644174223a22303030312d30312d30315430303a30303a30305a227d', NULL, 1798178389101, 1798178389101);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('scim-problems', '939ee7b97a95942e0a30201e4be2ebd6c1f3d6b13129feeb22e886155f4af788', NULL, '33t6kc5r2taj84rtd459tjvzt81trrp8', NULL, '', 820062991, '\x6f61005b7b226174223a22323032362d31322d32355430353a35393a34392e3130335a222c2272657175657374223a22504f5354202f5573657273222c227375626a656374223a224e6f204e616d65222c22736b6970706564223a66616c73652c22636f6465223a2256414c49444154494f4e5f4552524f52222c226361757365223a225468652072657175657374206c61636b7320757365724e616d652e222c2272656d656479223a22227d5d', 1800770389103, 1798178389103, 1798178389103);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('team', '33t6kc618g4t0wzs5zcyndke7t874pms', NULL, '33t6kc5r2taj84rtd459tjvzt81trrp8', '5d6c0ba555d3bf2dd1afcbfc19b77b02', '33t6kc618g4t0wzs5zcyndke7t874pms', 2770466557, '\x6f61007b226e616d65223a22456e67696e656572696e67222c226d656d62657273223a307d', NULL, 1798178389105, 1798178389105);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('team-group', 'b09a2ef7c6c33d6585bd97d5e95c911e', NULL, '33t6kc5r2taj84rtd459tjvzt81trrp8', NULL, '33t6kc61cjqy28knfxe56jg0hqmr6k62', 427560677, '\x6f61007b227465616d4964223a22333374366b6336313867347430777a73357a63796e646b653774383734706d73222c2267726f75704964223a22333374366b633631323136673766663268616339746233786e62387831776374227d', NULL, 1798178389107, 1798178389107);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('join-link', '727e0cf541c8f5034148dccb81939f7bca3565fa', '33t6kc5qk4npg3kagnbpkdt3thr5a8zh', '33t6kc5r2taj84rtd459tjvzt81trrp8', NULL, '33t6kc61kgz2y08kr6g3b07mjcgwzmtq', 2771579633, '\x6f61007b226c6162656c223a224f70656e222c22726f6c65223a226d656d626572222c226d656d6265724964223a22333374366b633572346861716263727179376573326b306e3836336a6b303467222c2275736573223a307d', 1798783189111, 1798178389111, 1798178389111);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('join-link', 'af00150546129db9f10e2526b0ee85c7568ef71c', '33t6kc5qk4npg3kagnbpkdt3thr5a8zh', '33t6kc5r2taj84rtd459tjvzt81trrp8', 'aca3fd2133246c5646bbb664088a4e950861147921e78f2c09fa409cfc55a205', '33t6kc61qhqc5s6rx59emjq252bwxvzm', 2839506273, '\x6f61007b226c6162656c223a2247756172646564222c22726f6c65223a226d656d626572222c226d656d6265724964223a22333374366b633572346861716263727179376573326b306e3836336a6b303467222c22617070726f76616c223a747275652c2275736573223a317d', 1798783189113, 1798178389113, 1798178389213);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('join-request', '33t6kc67ss8qpzy8gqngzdm5gvsq12pq', '33t6kc66nkan6rncgw6j2m2jstf9z2bb', '33t6kc5r2taj84rtd459tjvzt81trrp8', '33t6kc5r2taj84rtd459tjvzt81trrp8/33t6kc66nkan6rncgw6j2m2jstf9z2bb', '33t6kc67ss8qpzy8gqngzdm5gvsq12pq', 545039139, '\x6f61007b22656d61696c223a22776573406578616d706c652e636f6d222c226e616d65223a22776573222c22726f6c65223a226d656d626572222c226c696e6b4964223a2261663030313530353436313239646239663130653235323662306565383563373536386566373163222c226c696e6b4c6162656c223a2247756172646564227d', 1800770389215, 1798178389215, 1798178389215);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('join-pause', '33t6kc67v65933hw8eqrbm0qr6jv1fdn', NULL, '33t6kc5r2taj84rtd459tjvzt81trrp8', '33t6kc5r2taj84rtd459tjvzt81trrp8', '', 3077089252, '\x6f61007b7d', 1798199989215, 1798178389215, 1798178389215);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('join-domains', '33t6kc5r2taj84rtd459tjvzt81trrp8', NULL, '33t6kc5r2taj84rtd459tjvzt81trrp8', NULL, '', 3645196636, '\x6f61007b22333374366b63363834743634777863646e643036676538316162363731686438223a7b226d6f6465223a226f70656e222c22726f6c65223a226d656d626572222c226d656d6265724964223a22333374366b633572346861716263727179376573326b306e3836336a6b303467227d7d', NULL, 1798178389227, 1798178389227);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('setup-link', '33t6kc68qtnmfn6bfh2k1zqsjvcrekj8', '33t6kc5qk4npg3kagnbpkdt3thr5a8zh', '33t6kc5r2taj84rtd459tjvzt81trrp8', 'abab3985354a88dbf929b020aa45960b9740f4e03b7e49a4500ed4c483f563a6', '33t6kc68qtnmfn6bfh2k1zqsjvcrekj8', 2811543984, '\x6f61007b22726563697069656e74223a224954222c22726f6c65223a2261646d696e222c226d656d6265724964223a22333374366b633572346861716263727179376573326b306e3836336a6b303467227d', 1798783189230, 1798178389230, 1798178389230);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('api-key', '33t6kc691ksre6t0rxcf8kfyn4d2n7af', '33t6kc5qk4npg3kagnbpkdt3thr5a8zh', '33t6kc5r2taj84rtd459tjvzt81trrp8', '9pZPXV_8JpKV6LAEpEl8CbIAAdBPEgAu0BChp1qRTMo', '20261225T055949.235', 1636075097, '\x6f61067b226e616d65223a224c6170746f70222c22707265666978223a226f616b5f222c227374617274223a226f616b5f4f414e35222c227065726d697373696f6e73223a7b226d656d626572223a5b22637265617465225d7d2c226d656d6265724964223a22333374366b633572346861716263727179376573326b306e3836336a6b303467222c22617070223a22776562617070222c2270726f6f6673223a5b7b226d6574686f64223a2270617373776f7264222c226174223a22323032362d31322d32355430353a35393a34382e3934395a227d5d7d', NULL, 1798178389235, 1798178389235);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('api-key-organization', '33t6kc69aa97xnvxcp1j1mxvpcs5atgd', NULL, '33t6kc5r2taj84rtd459tjvzt81trrp8', 'CMiiSLGXjDUOC9sAO4gKY9ZMZo_AXSFZpYqMylJbA7k', '20261225T055949.240', 3127176300, '\x6f61007b226e616d65223a224465706c6f7973222c22707265666978223a226f616b5f222c227374617274223a226f616b5f36324e4f222c227065726d697373696f6e73223a7b226d656d626572223a5b22637265617465225d7d2c22637265617465644279223a22333374366b6335716b346e7067336b61676e62706b6474337468723561387a68227d', NULL, 1798178389240, 1798178389240);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('team', '33t6kc6a0e2w6k2srwj1ar15nws346z8', NULL, '33t6kc69xcve2nzsgrna7p0w2ptx6qrj', '13e94c92a8c2c9aaa8eba72582fe0d2c', '33t6kc6a0e2w6k2srwj1ar15nws346z8', 121960831, '\x6f61007b226e616d65223a22696e6974656368222c226d656d62657273223a317d', NULL, 1798178389252, 1798178389252);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('team-member', 'fcdc5f195caeb968956f5c7acb13f60f', '33t6kc69dnpwd5jqa7c42frb1rtqmejt', '33t6kc69xcve2nzsgrna7p0w2ptx6qrj', NULL, '33t6kc6a0e2w6k2srwj1ar15nws346z8/33t6kc6a1pgp9m1049fpasyc0fvc1t52', 2728044916, '\x6f61007b226964223a22333374366b63366131706770396d313034396670617379633066766331743532222c227465616d4964223a22333374366b63366130653277366b327372776a31617231356e77733334367a38222c22627948616e64223a747275657d', NULL, 1798178389252, 1798178389253);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('active-team', '5f52583dfee9940dc884f49639f4af19', '33t6kc69dnpwd5jqa7c42frb1rtqmejt', '33t6kc69xcve2nzsgrna7p0w2ptx6qrj', NULL, '', 1268012604, '\x6f61007b227465616d4964223a22333374366b63366130653277366b327372776a31617231356e77733334367a38222c226d656d6265724964223a22333374366b63366131706770396d313034396670617379633066766331743532227d', NULL, 1798178389255, 1798178389255);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('api-key', '33t6kc6ae4x059fy4avpvvbtwxwjbc6q', '33t6kc69dnpwd5jqa7c42frb1rtqmejt', '33t6kc69xcve2nzsgrna7p0w2ptx6qrj', 'vrhiOErhn1ecnUL3TE-yL3W-oJQ4ORv_xo0iu8V-wys', '20261225T055949.259', 2554955101, '\x6f61067b226e616d65223a2252656675736564222c22707265666978223a226f616b5f222c227374617274223a226f616b5f47324646222c227065726d697373696f6e73223a6e756c6c2c226d656d6265724964223a22333374366b6336397a31326b786a6a6e6e726a34653530627264366273763833222c22617070223a22776562617070222c2270726f6f6673223a5b7b226d6574686f64223a2270617373776f7264222c226174223a22323032362d31322d32355430353a35393a34392e3234385a227d5d7d', NULL, 1798178389259, 1798178389259);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('api-key-forbidden', '33t6kc69xcve2nzsgrna7p0w2ptx6qrj', NULL, '33t6kc69xcve2nzsgrna7p0w2ptx6qrj', NULL, '', 2117450662, '\x6f61007b7d', NULL, 1798178389262, 1798178389262);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('access-token-forbidden', '33t6kc69xcve2nzsgrna7p0w2ptx6qrj', NULL, '33t6kc69xcve2nzsgrna7p0w2ptx6qrj', NULL, '', 28427820, '\x6f61007b7d', NULL, 1798178389265, 1798178389265);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('oauth-client', '33t6kc6ay1evwkyegw7w02ktm3mw4s46', NULL, '33t6kc5r2taj84rtd459tjvzt81trrp8', 'XS2A2MJZ3POPJDFNGEODJNLZOI', '33t6kc6ay1evwkyegw7w02ktm3mw4s46', 2632111758, '\x6f61047b226f726967696e223a226f776e6564222c2273656372657448617368223a22613230573451586267334f51444f5635774f5f4576687570624b5878414d41356535693776794752524f49222c227365637265744279223a22333374366b6335716b346e7067336b61676e62706b6474337468723561387a68222c227365637265744174223a22323032362d31322d32355430353a35393a34392e3236375a222c22617574684d6574686f64223a22636c69656e745f7365637265745f6261736963222c226e616d65223a224c6564676572222c22726564697265637455726973223a5b2268747470733a2f2f6c65646765722e6578616d706c652f63616c6c6261636b225d2c226772616e745479706573223a5b22617574686f72697a6174696f6e5f636f6465225d7d', NULL, 1798178389267, 1798178389267);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('oauth-grant', '33t6kc6b3yyhmezgez4te2m7g4yxkca4', '33t6kc5qk4npg3kagnbpkdt3thr5a8zh', '33t6kc5r2taj84rtd459tjvzt81trrp8', 'DQyr6UbAXeGYnlCjqLzNO7Qhm_v-nvnRG9oOGsuKPqs', 'iQtApHqInAnyiEqmKfJiC5yDLXHxGbRVEejfK2kA9zg', 4283126613, '\x6f61067b22636c69656e744964223a2258533241324d4a5a33504f504a44464e47454f444a4e4c5a4f49222c226d656d6265724964223a22333374366b633572346861716263727179376573326b306e3836336a6b303467222c2273636f706573223a5b226f70656e6964222c22656d61696c222c226f66666c696e655f616363657373225d7d', NULL, 1798178389270, 1798178389270);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('oauth-family', '6zjo4dGPWgdrDLUwOoUvKh-gbxvlSMhaNEaPkan0_Uw', '33t6kc5qk4npg3kagnbpkdt3thr5a8zh', '33t6kc5r2taj84rtd459tjvzt81trrp8', 'vtbonALvfmNMOydhXixKks2uL1Vv9Ef4TS1TRwzSfWA', '', 3626862877, '\x6f61027b226772616e744964223a22333374366b633662337979686d657a67657a347465326d37673479786b636134222c22636c69656e744964223a2258533241324d4a5a33504f504a44464e47454f444a4e4c5a4f49222c2273636f706573223a5b226f70656e6964222c22656d61696c222c226f66666c696e655f616363657373225d2c22617070223a22776562617070222c2270726f6f6673223a5b7b226d6574686f64223a2270617373776f7264222c226174223a22323032362d31322d32355430353a35393a34382e3934395a227d5d2c226175746854696d65223a22323032362d31322d32355430353a35393a34382e3934395a222c22636f6465223a7b227265646972656374557269223a2268747470733a2f2f6c65646765722e6578616d706c652f63616c6c6261636b222c226368616c6c656e6765223a227831306b32624f613257527876584553726d3879425439786b5063464a57644562646c3357757a6e566138222c2272656465656d6564223a747275657d2c2272656672657368223a7b2263757272656e74223a226f56776c52634974597837337650314c6b386c4663494b76506275424a355a304c70615761496f6b544149222c22726f74617465644174223a22323032362d31322d32355430353a35393a34392e3237335a227d7d', 1800770389273, 1798178389271, 1798178389273);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('oauth-token', '33t6kc6bajbdqpfkm2hdvmfr3evtkxha', '33t6kc5qk4npg3kagnbpkdt3thr5a8zh', '33t6kc5r2taj84rtd459tjvzt81trrp8', '5_E6nYUHA8pm2Wy_m9ymvkpweCkqt9Za7EXPHlhIiTo', '', 4055608149, '\x6f61007b22636c69656e744964223a2258533241324d4a5a33504f504a44464e47454f444a4e4c5a4f49222c2266616d696c794964223a22367a6a6f3464475057676472444c55774f6f55764b682d676278766c534d68614e4561506b616e305f5577222c2273636f706573223a5b226f70656e6964222c22656d61696c222c226f66666c696e655f616363657373225d7d', 1798181989274, 1798178389274, 1798178389274);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('signing-key-guard', 'guard', NULL, NULL, NULL, '', 3092769509, '\x6f61007b7d', NULL, 1798178389274, 1798178389306);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('signing-key', '33t6kc6d7k2za99f5vycbgpj26gqe091', NULL, NULL, NULL, '', 170299612, '\x6f61007b22616c67223a224564445341222c227075626c6963223a7b22757365223a22736967222c226b7479223a224f4b50222c226b6964223a22333374366b633664376b327a61393966357679636267706a3236677165303931222c22637276223a2245643235353139222c22616c67223a224564445341222c2278223a224c4f6431616c41426e6e6948446a496a495938595131786539453556545a4f5334685f583741536e383638227d2c226d6164654174223a22323032362d31322d32355430353a35393a34392e3330365a222c227369676e7346726f6d223a22323032362d31322d32355430363a35393a34392e3330365a227d', NULL, 1798178389306, 1798178389306);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('signing-key-private', '33t6kc6d7k2za99f5vycbgpj26gqe091', NULL, NULL, NULL, '', 170299612, '\x6f6101000000016c0e3aaa4ab3c396fbaf7fbbbe9787a499faad9f87d384626bdf6f5de1d2b9e1339bc22a80eddc5eaae936497524be06124fd2fa11c0e829a28f87ba22afebe03c9d7b75c6d31ca501ebd301bebe2504e1d1e7f1e10b36f9ea10a02df6061d3272278c02c71e0f94272a707959fab8c12c8d3ee8a332f9d89d38776bf6b7ef43f2f3a167401f9ab09dd956d7eb254791530b258a46409b86cbda003884ce9560ef5d98c64c2eefe9f2d1d8a492b8ea7754f05f8e21b04e00063e244f6a9180c6f5f441baf17fb49af532bd07dbc5e245572a5a505c440eb2a6445a067d81dfdca3acf05d4931ac5dd8e8a230', NULL, 1798178389306, 1798178389306);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('signing-key', '33t6kc6g6sjrrjz063483927mn4npe7x', NULL, NULL, NULL, '', 3674963893, '\x6f61007b22616c67223a225253323536222c227075626c6963223a7b22757365223a22736967222c226b7479223a22525341222c226b6964223a22333374366b63366736736a72726a7a3036333438333932376d6e346e70653778222c22616c67223a225253323536222c226e223a2233654a51347a6d626c48615a444b635a366738556375747a535256562d6f3874424f6d5176714f52706132384d5a3853636b3168356734476b364f737a555f63367557646372446334496a4e516145384e7144476b79564e46555f38685a394734505641316f4930425a37785f30496d74714d667054764e4958676932774c5131334769736c4b5a4b775035316f794f53796e336d3335515367344539664a796f736f685f6435497964385f314b6d436566756d527476595444535349414631395766786e675a417853316b7732416670545739684674366f42335f516477336f595f71624d46686a56365238534c6552644c5342485f39716932766e725a7776554559424c69615a4f6439446f567a65776d675a7854797639715273327673766a53746f5250324d744a643364516241333053636257365431725464614949642d6938335f5773772d526b61314444505746704677222c2265223a2241514142227d2c226d6164654174223a22323032362d31322d32355430353a35393a34392e3330365a222c227369676e7346726f6d223a22323032362d31322d32355430363a35393a34392e3330365a227d', NULL, 1798178389306, 1798178389306);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('signing-key', '33t6kc6bc6h2pk6np1n9sytxfhnn4jyf', NULL, NULL, NULL, '', 883218306, '\x6f61007b22616c67223a224564445341222c227075626c6963223a7b22757365223a22736967222c226b7479223a224f4b50222c226b6964223a22333374366b63366263366832706b366e70316e397379747866686e6e346a7966222c22637276223a2245643235353139222c22616c67223a224564445341222c2278223a22642d6252544c754378577630465738516e794c2d454766797051377237716d4e37593563414f6475574273227d2c226d6164654174223a22323032362d31322d32355430353a35393a34392e3237345a222c227369676e73556e74696c223a22323032362d31322d32355430363a35393a34392e3330365a227d', 1798271989306, 1798178389274, 1798178389306);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('signing-key-private', '33t6kc6bc6h2pk6np1n9sytxfhnn4jyf', NULL, NULL, NULL, '', 883218306, '\x6f6101000000014331db3ea37ccb63d6569e5f3bf340038be1b12bfbc86c5d0f9b206397a2e2c8afdb4108e7d6688d498b6257848637048b2edf112b2b70843707b9079b171507264600f810986d9971a58dbe674b1e08617c98ddc05a903409824bd64d0789df903a8b7d309e47f3848b98d02e40950bb87531a4b149e875608e852b6c7593c5fd90fbf5449526932cca057903d349d7a2f65ad552e7c9b51d05c6887e47bfa859e593adbcf1a4df47737a31bb8c2e56b408645c8ebf602ee8588026c020d8f40f878d46f2a848b771dc61b5209e1524907111d32229849599f0de0f9605c1a85f57fd1947cef4f26c00ba26', 1798185589306, 1798178389274, 1798178389306);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('signing-key', '33t6kc6cxsbe5yjeszsakaef5w7x3k5f', NULL, NULL, NULL, '', 2744444832, '\x6f61007b22616c67223a225253323536222c227075626c6963223a7b22757365223a22736967222c226b7479223a22525341222c226b6964223a22333374366b6336637873626535796a65737a73616b61656635773778336b3566222c22616c67223a225253323536222c226e223a227a4e723472586936344a687053474b55472d565f4f6374772d6e6e583954446351386b77303052452d4e6c6e74667463524b55344a4766395f386553426f79516e566c4b333645515f616f4c2d38684b632d4973494d535364637737387334676c777956656a417679326933634e506e4e754c2d417345365149646c6b6e6533776933644d664a665a64644b7148476d683636462d753365703161383547524f5556586b7148546d47784654503643594a414474775158643254576f364e37367037615663414b36344d374a703372757568476d68503164486c356875546a755f616b65334b4b35505150397668314a6c435647703735736b7a3356414d787239767a623653436634353834767a346a526c414e714b724276394473377544454c55496d314d785a61756c5656696542374f5a52746e74636f706663434f4c46747661366c4234776c4b6f5f4c50536e476474624f51222c2265223a2241514142227d2c226d6164654174223a22323032362d31322d32355430353a35393a34392e3237345a222c227369676e73556e74696c223a22323032362d31322d32355430363a35393a34392e3330365a227d', 1798271989306, 1798178389274, 1798178389306);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('signing-key-private', '33t6kc6g6sjrrjz063483927mn4npe7x', NULL, NULL, NULL, '', 3674963893, '\x6f610100000001a6573309ceb7df4e813aa3656656732a9586a12ea20a50be78694e093af38484139e9749952fbd5dc840b2d0575a2583148a2b3545f0069a698449091933b3820d406bc81817f37a5486321d874f5cfff047b030ab9da5843d741780652ff0cc6660394e0696a32508a7bc77ff104609081b3e1ca3b6b7dc0f0e4f198d26bf6c55ef1f8cb41ea7c8e7183057dfdeb8618feff0d06f9dc36e8b655e1b286490c120cc798e0a68088ccda664f2138df1f77c2ac1505a0a010eeebce4a83b8ac63e547cc0cd3bec302fe7ac52fe8023b6ebd809b7434d9a90a9866c6f15eee72784013372a9ae4577af7b8c05ee3a9df73f0a9a31dd60d0b8db95b6dada7f0cbeec1694a3863f9fac4edc59cb3df977ce187e4c4e0ea0ddf03d618b74cb59ece60010c00744995a475dfabb8d674dbc073877a1b2f351230657cdff8d48c00aa3d4afa0d7c2e98a9b7159588b55bbe9c37115f8783cb6683e30ac4b2444027b46e61308a7d7fc38b4c1ea0e6fdf3ae220a826120d5a1c0cfaef7a9b55190653e6cb014905cb94a37ba3d05bcd57ecaa607255c079080cb56fec140661b290e6714712ea65f1d37e72e4a8c681de768462bc72b6bb050a58efbf4fa6d6e39269d3027fe93e88aa6c74953f8e62a5d10ecc623424b2a7c17eb1ceda50c59d54ccb73387b6c4aab4d8ff0c92b7fcb6b5693deafb5235c8eaac94940df1fc94ea60386a321542b775f5c7c1a157a01687dc3a2c2255b00ae75136158b22bf488a46c084e87a136ca4fa38e042d12bdd200f6ce473510956edc05bd63c6f5383503dc787bbf22785a802108eb7e1de322a15b7d5d14156b229a173e5e31ad8639ba358bbbd5046ef335e7ed0434b8f4c5d3e488b53e0cf6491aa1ae20e8aa31663991c26bf427653918b49df77dba920768b1e8b93b6c827851204aa4e42b71dc63dd9a1ed35a00de549cae3abcd0b207ab588e671f1a9885e980ad221875ea45b80d0c1cef135637c4b9aabd0d8429fff315837ddd0be0dde2aee151bbf228500035dc3e8a192ccf9f7a0c4e3df29a3af99a32b64281936b06c7629e9eeec06dbb091481ee4f362dbcf1881597668806b08263cf96e4219b42c4d0c9700b445197fef8e81e923cc1f43ae075ad0162dfc138d29e395faf3c1e89889fd1bdd21a692da0afe4d1438a1314321c9d906250f3481e5a3ac08e76f868613f9561eadd7d4027ca871a89fcb0b46d9e6156eb0607858e8bdbd03bee7d55bfeea208bc62d3282973d16500173dab3ac31b06eda6c742d0a46587cda543cd3c701477b21f194802789c1c64964cb5f605a74cd9628f19d72e0b671fd8cb1b72a4fd1f1dfed8e49bfa0bf74710e5ab5f51b3ee62145fe1782ccca1a9c0c9b6286e6bff49f8a49c81d939cfb36dd9b5b198c3d29a68c45b6c17daf5731d7521a1efbbaa2aacbe095dc4cce26d00b925201a5f501134007e166efa025f99cbbece1492f6680c8d7f18fb091981ba7a4baff8313c0cd477639274931c6568eb6dcd13a14239088a58d18f74ce337ce8e6219222320979ff2af779a2f777a915c6a07e62a5e5d711e645bf1fdc71adecbf5cca4661a4534afa17fd3edbdf673b645ffc05cedc407534374a8dd487729c535cde768de85cadaf2583f56fef60520291cba49736f187a6861c6f4af347c46e8fd18788fe9f1801379231b9e3186751db2674bd8917a2c6a8f5e4637673387233b1dfab4adab88ba04c3a0ca53af552cce133841eef017b95a29e21cd56781d65c12fb5d132956724188e4dc45699533013b1fc989da7e2e0950548f0d62336e8762d6f801acbc624d03adbdd46e9a4acaf2a06dc77c1e4b92be8893868f8fab407234da971ebb44d060a8b71354d7e2ecc2d90d0fe533189bfdf5eaf441ef78c0307b5eb517b982f289cf795bc959ac0f932b4eae1cff7476d1cf4fee25749f034f6ff216384731ba45ae19fbbad62a60789edabf36267b86597ad9fd9420d001bce49fad22d5f641ec7f45bfd8eb5b8fe26b9c0bb3a3bb25f9c0aa45ff57fe1b610977acdb1942aef0e77a8b2b5579d66659ba93128259ecaf29a098220c3dc8ccd30a75f691fe383f51b67609b2aa93acba7ae4f799fe67459ef2d5616dc8529b8637e559d6628b6ef0b9b488de360d8ab583dc5c4b628dc441e65b47497369d005704dfdb3dcbf2421a4cee3f396edcaac455d80245a56ae8629b20f9366871a59a551b87fd8aada7fc0f67e2a4a098a616c5381bc7f1efae9d5355b7c14070ac3699abdfcaaa422ce09f1e05a734b48b075b1387937ff5711d3f9213046e7ff75b4b442c70c13c7bbd84eb5a7b3e7386729f67f73375279d28b7805347c73d6515f409497820200f4c79e60ca32ade5d7a127bfd1ed933a94ec4e9a4784c339ef659a6e2b7b81c37f88830e3014dbb011', NULL, 1798178389306, 1798178389306);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('signing-key-private', '33t6kc6cxsbe5yjeszsakaef5w7x3k5f', NULL, NULL, NULL, '', 2744444832, '\x6f61010000000144d551b137310cc8da5ab66f0d047ae3a5fbf3c624e6d9d12ea0a5456f72e0eba8214260d30d6c874d3dd2e06d1c2de899a842849f90c7478e0e91bb64f2a6e6f294da9023ef804d8970fea8dd227761d10ce59a98fdd36f3487af5e8eae471748f671248fa5713eb9fe741fe52b956f9b3781649ba0dd9ac8ad7a4b860d3d28f1757bf698ed8eb023ac3ed3fca3ebbbb4bcc50f1116d0b4c17eed05eff182722cf41cce72dcce194453f3553dc580d28cd74d3d59bdd3f91252b0d3ab3e0e69fd7d2fe96e68f3bad3d19c17f8d380c5704b3c4e2282abebeb25eb07a8be38f164a3a7d59d50fc3a66e4c4c850625a0a95ad6e8a88594116dfd0e761ea1698bb705d160e3df88426faf41fb98e8b0543995aa8d8247f4360291f8f36d2bff25326248f621e315960f2f3a0bc65902ab03ce5abb0279c0860892e5a6ee82b7cd1385642ed4cb72a9dede5f9bd4b59147cfd00515e8c15d6673386e5fec2a80981401b11053870063c900ba77d017d3952e0541ac06f2caa3fa44197152b1d130bb23aa17025b643626f03232a3ffd26d23e3bba00759d88186bcaa454b26db8f29afee13186e4c5feafcf56794a0fa8138a920559462c3c849a442c6c5ed794010233baa7ef1b132811f04d03ace828f46dc3e63d771902fb560704d2200a322afc8f12e691e69284cd4ac8ae6d90eda4df75caf110c23fd7be7235eaa88345dcd5df22d45b7aec3e6532b07b6ed87d026462619b85836088a01bb01b8bed843a2955f9edc78a0c69a8643ad65d5f96b48e95a4d36e38fe74f8c3221745f19e9324948a3a46aaf2ffbec12bce435327fc82c7e5c80e25320bbcf60253863cb7a221dcb1915393da2543ff2af7a67133e1b4f499f61eb150ce847990534db888cec343fde8350ecb565606d2e3e4aa3110cf85cd9b4bf2a0eb92d6b05c4cea2257554c202c9393254f07e0fd1a91a545bfee48a82dad609f96f69e815556c46e85df8b7a28e17b2070553108f431a443db868e8faf16a4d5f7e57a20e2c156adb6034378ed92621ffcb024ac8a84b2093ba24c8783f2151a8b73b8c61c24025674c81847ed30ba557af752ca4ddea0cbfd3896c9b2859487b62ecc34dc77bdebb6bc3bd30251953bc7da4f365e63f551d749cc711cc2fd199bc8066a985c46de4bb4da97f76d4ce2764d4eb030d32c8be4738eb100a8297499e3c67b669bb84f6b2b8518e7f5109d20c47aeecb261f0ce8bf9eda63a5925899594813d023912ad0f5b065f017c0706a802df36f43c5c9454e65c6d031c30f1436ae22a99068a2ece4042948d08805b03715bfe6e56a6457df45034fbaccf96fd9d1b03c0a23beaeb423cabc4244ebf74a60aabadbc5cfc9f17e0b0a286f65a841c09ebb4a61ae4af0aa4b970e41453305401eb7de8006efc26ea1f7875fcedb4d21613c77cf5b60d4c8ef736e233a4f4bb06eaf39e7771fd15072361e2e4e47fed6da769dd0b1b5e618fc65b9ec1346e372e6f03f8098f5e51993ea48fe14bdf792afb5b48187dd57842c80dc281ee96b458d4810b4963b311e63c111ce06f2c71713eff76ff9a96872a6884af4f3e18ed5a065968c4263c4c913837da29261c1282fd18535d52b875e203d6a4b4f738b53274d0cda29d84a480f17dd7aab0dec0687f90ffe185b9681ae807e5fa103035532079b9501ea9b92725f3d4cedc48af82372de6d451a41ba8bc706cf86d0bcc284d192d57400535ae7b897479b9d30def9e69de18d96b414fff16e9b5078412a1f8dca15d485b514ce817d456c1b501a039eb6acb09d91222dac56da0f1d6ba791328a9bcaf5c172d4a6b28a2ab777d7c4fd8731d460b2ee19750ea420d291b4c2b3701e44289f2e3c423904ace45eba740da1387caff0a6c8150c729f7e37961b91318e8be2f423e91468684102be2a8fab51af7b9749ac36573369320b29c257f93856f4d261a8dbfb856b28ad57f4a43ef6c435017309302302b9428ff76915947c7aeacd34e5b037fd56f66d7b8e6d3af59fc24c8c0f620fdbee4b3ee49a8381d960a200cb5df48252dce90b0744a38370ba1fbe528c541961a4981b623b82978bc045a13f7b771756ded6abf3173b0c87f4b570b7a938c661f7e41852281e3828edc88fdaa58f189730cba836e9fcd96adfcd8d82aba201b606cab664705ecc6054b9d7c819f1a52e09efab8906c9399f85a246be2c6e5a19c025fdf2539e170df30d5771d8bfe78fb3494e9adb61f76a17434fa610b00c888921679a0a600db90653bb32382d1a29f97283d0b4dd56cc1fd4b358157f9d02497b7761193d862f3026dfe7598f8056c4fb10d96a0dbd1b47c62c2ae402c49b6c9f9fa7212cfa0243dd62da3bd66df305cda139d635e36b67b36e8019cb889a2137b0730a794da1c288fec12b7a37ce2ea18f29ef', 1798185589306, 1798178389274, 1798178389306);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('webhook-endpoint', '33t6kc6gjh2saynj5mgwq5x34ghn1y7b', NULL, '33t6kc5r2taj84rtd459tjvzt81trrp8', NULL, '33t6kc6gjh2saynj5mgwq5x34ghn1y7b', 3982317446, '\x6f610100000001fb527362999ef1572e1d74818056c81f453c240d923679251a9a0b4a4f59fdb3bebf1361dcbf87eb275aec83fc5da2d14ae61692236855bb367d8bdffadceb199ba190a40cab9326d052e91edfa5154a19f9c88f6bcb068cb5e02ede904a5397a256640f42daeb4f46f82de92bb0e655e3ccb8948fff23e82e6b9311723ebf9c500c5ed19ad1e2ca1e002aeda92a41f2a76b145ba7fbe0ed4a4bd64c9852d446079fc7db2f96c9af', NULL, 1798178389362, 1798178389362);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('webhook-delivery', '33t6kc6gjh2saynj5mgwq5x34ghn1y7b_33t6kc6gse5qsqaetdac0tz8kfh4dw42', NULL, '33t6kc5r2taj84rtd459tjvzt81trrp8', NULL, '33t6kc6gjh2saynj5mgwq5x34ghn1y7b_33t6kc6gse5qsqaetdac0tz8kfh4dw42', 4051571844, '\x6f610100000001465dff532a5cc2b6979bad626c8f793dbd70a64d84a4b7400f11ca6792556f87566e7c9e8ab06eeec6824d80d7d11ce1ed8413c3d4b0648fa47bc4a155be0d127b758979ad2d8b42cda710fcb3d6dd944c81f3f3b38a40329bc6829bc70d662b362c1a75a7e5e6f3e3e32952a2b62d60b0744b2e1e410de0409fd0044fcd1e4b767149f512bc78c078f7875ea22a082f67ae72365379793c19c63d5560e51298ea82c198439d86ac567d7864d1ee8e3eec8d893a71394c490192a45c38044630e725', 1798783189365, 1798178389365, 1798178389369);
INSERT INTO orgauth_change_notices (id, data) VALUES ('MWU5MVRD6HNW2ZK4l', '\x65bc18fe909eb73e1c87844859d967e0bffde3891b0f4392c7d39812c3bc1854');
INSERT INTO orgauth_change_notices (id, data) VALUES ('MWU5MVRD6HNW2ZK4m', '\x65bc18fe909eb73e1c87844859d967e0bffde3891b0f4392c7d39812c3bc1854');
INSERT INTO orgauth_change_notices (id, data) VALUES ('MWU5MVRD6HNW2ZK4n', '\xe81a9cac7be2e2fb3a1e652e476c15ada4de078875209a9a1538c9db04e9859a');
INSERT INTO orgauth_change_notices (id, data) VALUES ('MWU5MVRD6HNW2ZK4o', '\xe81a9cac7be2e2fb3a1e652e476c15ada4de078875209a9a1538c9db04e9859a');
INSERT INTO orgauth_change_notices (id, data) VALUES ('MWU5MVRD6HNW2ZK4p', '\x032f890c4025c59367d2728dbde01f1cd4ee8850bd8f7ded9fe745ba199269a5');
INSERT INTO orgauth_outbox_jobs (id, queue, worker, tag, version, data, attempts, failed_at, due_at, expires_at, created_at) VALUES ('33t6kc6hqx5gk22s2qqr8ckvsy17h7hk', 'mail', '33t6kc6hmrw37c82fkbhcx990kpbnw10', '75d87792f5dea9936fde1ecd0bc0f87a', 2, '\x00000001f18e5cca7e20f7122d14b00714529428046a539a917852dc23683195d9a1e417002680037ef7adb83096f29ae977fa4a08e8ace2f87790063e9e164c485a45e667e19cdd542b890b1ece540c73746f9b2f8d34034fe5314c5134d34e079ad138eab3b92d45458e05436a6a65cb028284646c4c50a54ad9c8b7c2d7be788f073ec0fa57462aa9d18042b85037db8ac6e382e7c31e0051c25a41af241b51b42d186c296d5019efac093a424936031b121e4dfa98156a96bd400798947755042dc254875af9a79a56d45f68cf07f8bc81f7f3e8a62c0ea87761461bf8bf5bf2897a6bb9c12d93fab0031efbce099fbb576641b94d0fa52ef5ecc7b85d6f1070b1f3b9a0e5378637e25982a88a7a8c5cc7fe86c261ba4c9655f9fa00294d6b27dec8b494afe153422c761e53df8f1404555e4ee653e79d67dc2c1b5640b482e00c07cc565134e4d263063a386146d092a131ca1f041c03b144c16f97644f7e059a8c68141cad49a0bce65427b5dc1ef2b39f978933af34718b0decb8c4849ab3d5a2f90970a2fb4864fa02d8905f07e4fc4e882de5757cad508ad3925f3fe3d7fd440bb98e6540ff7f5f37a0b176cd705b68f305a3a592e9f1c68fbdaa19d013757eabb720b36a254a3e88521c4ecf04f2907461f10c9fc01434136ed23523d40e528530827e680952a4e6d0bd476cecc1cddf963815fc8475f7067c9245a6060128196f15fb789cc52b22ffd59ff5da870dc5758ac843a33910c59903c5bc6ba978b147610d455d39a0e546c689a00162e4c8ade0027efd4a8a55668938a2a2b39ab9682146914ce3ef1aa1d6971ad08e078c2bcad324fdfd91cbfe85398b3d4768442a7c8cce7b821c0ea70dedbae9b8a087f88229e42021360f60ac9d437f17a7633f4e019ac7abe685309b1aabf20b832cf0b056c7c8e37d5617b3558b046822f94941f4e13ac11e4ba20f8bf0ea874c921fab8d8b0e773e8899f2ce07c6db32261ec57ce00f45a8a73f7ef7413c8552229b06584c4f5cc4bfa8a45df4d29c0710f3eea47e69efd184c523a0552669eb582f43e1a30f4aacc8fa3470a9529c354c03d57f8f039ae167c0c1ac46deb056d1c3a9f7cfccd3f564addf667c3b9757c739040fe3b065b6f6ed1b57f544af525d51c891892690af3f678aaf23fe1de24781439eed3e255c515076f4d873c00ba3afba07125afacf2628f97bdf5486871c52d8f8a8d3d35017b1201adf8e7e8638bca6896d96d565fe26b0f404a838745a99b8e8c72d0f8674f6553fe211e5350787f18ea31fc35c5b7001596ca00e30122dd458d5a06ce15655cdcfb941a4aa620ba42238667d667a9b80cfe8dae12e44ae9dfdc43093735447b23edff6ae3d75c6bbb74b1c77481401903bdf0015ca118ba1d9f66ca4364684b0e6db7fc6116ee8719eeaa082789ee3a03b94afc52de1ccaea98821487c744d49ab10c4de50de64eb57d517846086103437d5b625a86476a2c0d7ba7e09157b057b6f341cd8c069150739d49525868a9503cdf920f429ff86cdd1a574ceea0c04508e1c0cf6f2943c6929f08cb0ecb1c9015f32916253f4936957256ac1c1c7baf0097343e9915f87da8a4f68dc2357772f46685d9001d0f97358b0343cc3a67c087212e5445cf7bfb5e7f83096800c28f9f80fe55ba7d6f3230d2cc026b0b9dda8ba667973830a610844c6dbdd63c95e619fd18fa0d88ed9c2047b00d446653fca3c696bcf0e25c1f7ec4963b075553c0ff6c0cebb2cb5c2ee85df7554c86e5788297e1761473499c5aa99ecc35ed837ed03da21c281b668f576ff7d3565da8022162112e0df9c47cd92b15e85f4abe2cefa95fb22f2d49e26c0e8a1ab87bbf8f4feac84dcc0e1167ac8c257c164146df2524f244fc7c97116165a02d6681669d230075f71b89b007f7286a5aa1500ad3b0005d427897146edd5deecd628f26047d8ba3638b7ebb351d6dcc6ec23a0d9f6327f417359d8f39d274c14d0bc61c22d3b9d8bb9bc23c0e8253bba8fc1a3e0b72ed7af5e301cb1c2707e0c4d7ba477c9814bd8b63d2d7a7fca0257d9f66c45e148f594c5e426352af1c44a972f517232b573c39f5a3efa595ea38549fcf4b4f8bae8fe9a75014fc86fb788378f9300006ff167e01c91869dad25af15da7ce02a24ab4c14d9e90daaacad539fd2dea48e01663a971908c3eead98c1baca562ca8f88b80483dbffc2f184ff8f89d4598add432a441e060399ea57829dc24828c739a60a1cc558067d22a4cada128f18a91a3ddc0addfa0e4e10c0f16074fa8a89d2ac36a98eac1a84c59419fb7b249de242983394ea478a383e4f1cd723ffd6e78e25bb211de2898897b15f90a39f21c121f472b256818056b057fbe789096c6d88c9aebc10d455e923ccdeb7884ef9262759159f764733d8eaaf2b5571b5ed1687040fd4e063d52a442e3bc3fc48451340d618248126c7ce3cce5c39e4ebd45f3e601507823bcf4bd9d9a1f3e6ab7c06447d0b140868b988d550a6da9347bfcaa1f6547bce05f079bac225958e1abd23ecb7c35dabff66da25c80fa52aa431daf0c4eb00f7d862851ae3694b54d0e58541b40966e437ddc0fa53a34de3cd5ecc3dc8b6055ee31882aa0cec44c9f1ebc0adcb091df4e6d4b1ab967de260522a329eab2c57b5edb8af91d25700b1e4e43e198dcb4aaa604c4ec6b6a2408a1fb35b9278881d49bd0eec3eed5fd3e008fa88a8822d0d1b5f749bddae6e23c5929bda14f95a36693cb2a47d87fdf88de530f5941ac4a9cd18a45c8795e7340491818dd00c24b00f39a61dc2def2d3d82c8a787a4330867a627aaf2252ed09270e4c7b054aa8ad86557f22fa8297f449b4eab13c4b423cb900d1f529002b91df867a70b640e4fe8f32fa54c3d3bafa284f7cfd43be6149066e1e4ce68d7cf9d2faf86756c6edd7113c3b6264f8ec16c6414d250', 2, 1798178359383, 1798178361383, 1798181959381, 1798178359381);
INSERT INTO orgauth_outbox_leases (worker, released, expires_at) VALUES ('33t6kc6hmrw37c82fkbhcx990kpbnw10', true, 1798178369384);
