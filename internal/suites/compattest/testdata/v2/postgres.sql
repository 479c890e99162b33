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
INSERT INTO orgauth_users (id, email, email_verified, name, name_lower, image, role, banned, ban_reason, ban_expires_at, two_factor_enabled, webapp_denied, desktop_denied, mobile_denied, last_organization_id, created_at, updated_at) VALUES ('33t6cab0ahtchfr9zj5ggfnkr1akt3mj', 'gone@example.com', true, 'gone', 'gone', '', 'user', false, '', NULL, false, false, false, false, '33t6ca9w2z2jrwrbxd8esk7tm8w32g6g', 1798174479123, 1798174479133);
INSERT INTO orgauth_users (id, email, email_verified, name, name_lower, image, role, banned, ban_reason, ban_expires_at, two_factor_enabled, webapp_denied, desktop_denied, mobile_denied, last_organization_id, created_at, updated_at) VALUES ('33t6cabp22xtpctddes1mm7nrp8s9927', 'bob@example.com', true, 'Name of subject', 'name of subject', '', 'user', false, '', NULL, false, false, false, false, '', 1798174479488, 1798174479488);
INSERT INTO orgauth_users (id, email, email_verified, name, name_lower, image, role, banned, ban_reason, ban_expires_at, two_factor_enabled, webapp_denied, desktop_denied, mobile_denied, last_organization_id, created_at, updated_at) VALUES ('33t6ca9a1k2y2y6cfwgrjg9thmz5wr22', 'ann@example.com', true, 'ann', 'ann', '', 'user', false, '', NULL, true, false, false, false, '33t6ca9w2z2jrwrbxd8esk7tm8w32g6g', 1798174478212, 1798174509789);
INSERT INTO orgauth_users (id, email, email_verified, name, name_lower, image, role, banned, ban_reason, ban_expires_at, two_factor_enabled, webapp_denied, desktop_denied, mobile_denied, last_organization_id, created_at, updated_at) VALUES ('33t6cacbxfwk0bxfqf8p20jqhmnrfg4k', 'fay@example.com', true, 'fay', 'fay', 'https://app.example.com/api/auth/images/6f2983987394507c2f3f2f8648fba4ad', 'user', false, '', NULL, false, false, false, false, '33t6cachvyzyayk1zdm3cq0ta1bz8zwp', 1798174509854, 1798174510271);
INSERT INTO orgauth_users (id, email, email_verified, name, name_lower, image, role, banned, ban_reason, ban_expires_at, two_factor_enabled, webapp_denied, desktop_denied, mobile_denied, last_organization_id, created_at, updated_at) VALUES ('7', 'ida@example.com', true, '', '', '', 'user', false, '', NULL, false, false, false, false, '', 1798174510339, 1798174510339);
INSERT INTO orgauth_users (id, email, email_verified, name, name_lower, image, role, banned, ban_reason, ban_expires_at, two_factor_enabled, webapp_denied, desktop_denied, mobile_denied, last_organization_id, created_at, updated_at) VALUES ('waiting', 'waiting@example.com', true, '', '', '', 'user', false, '', NULL, false, false, false, false, '', 1798174510408, 1798174510408);
INSERT INTO orgauth_users (id, email, email_verified, name, name_lower, image, role, banned, ban_reason, ban_expires_at, two_factor_enabled, webapp_denied, desktop_denied, mobile_denied, last_organization_id, created_at, updated_at) VALUES ('33t6caddqbs2hmg5r0n1pcygd1kspv13', 'contested@example.com', true, '', '', '', 'user', false, '', NULL, false, false, false, false, '', 1798174510408, 1798174510408);
INSERT INTO orgauth_users (id, email, email_verified, name, name_lower, image, role, banned, ban_reason, ban_expires_at, two_factor_enabled, webapp_denied, desktop_denied, mobile_denied, last_organization_id, created_at, updated_at) VALUES ('kim', 'kim@example.com', true, '', '', '', '', false, '', NULL, true, false, false, false, '', 1798174480506, 1798174480506);
INSERT INTO orgauth_users (id, email, email_verified, name, name_lower, image, role, banned, ban_reason, ban_expires_at, two_factor_enabled, webapp_denied, desktop_denied, mobile_denied, last_organization_id, created_at, updated_at) VALUES ('33t6cafs1hxm1bey9hrf5pnbb0y9vyrq', 'rex@example.com', true, 'rex', 'rex', '', 'user', false, '', NULL, false, false, false, false, '33t6cachvyzyayk1zdm3cq0ta1bz8zwp', 1798174511685, 1798174511727);
INSERT INTO orgauth_users (id, email, email_verified, name, name_lower, image, role, banned, ban_reason, ban_expires_at, two_factor_enabled, webapp_denied, desktop_denied, mobile_denied, last_organization_id, created_at, updated_at) VALUES ('33t6cahx1g10kj79kbzkre8x0gtwe8yf', 'wes@example.com', true, 'wes', 'wes', '', 'user', false, '', NULL, false, false, false, false, '', 1798174512826, 1798174512857);
INSERT INTO orgauth_users (id, email, email_verified, name, name_lower, image, role, banned, ban_reason, ban_expires_at, two_factor_enabled, webapp_denied, desktop_denied, mobile_denied, last_organization_id, created_at, updated_at) VALUES ('33t6cakjhjdrev0j4ytq99vpc6jwtxtn', 'nia@example.com', true, 'nia', 'nia', '', 'user', false, '', NULL, false, false, false, false, '33t6cakpzb41deetetfqkbh9c1vh47a5', 1798174513724, 1798174513774);
INSERT INTO orgauth_users (id, email, email_verified, name, name_lower, image, role, banned, ban_reason, ban_expires_at, two_factor_enabled, webapp_denied, desktop_denied, mobile_denied, last_organization_id, created_at, updated_at) VALUES ('33t6captk9636j4s4nxd27p42v9wk96q', 'pam@example.com', true, 'pam', 'pam', '', 'user', false, '', NULL, false, false, false, false, '', 1798174515469, 1798174515503);
INSERT INTO orgauth_accounts (id, user_id, provider_id, connection_id, issuer, subject, password_hash, sealed_tokens, scopes, created_at, updated_at) VALUES ('33t6ca9cmhtjm5w014xtfpjvckaeq71w', '33t6ca9a1k2y2y6cfwgrjg9thmz5wr22', 'credential', '', 'local:credential', '33t6ca9a1k2y2y6cfwgrjg9thmz5wr22', '$argon2id$v=19$m=64,t=1,p=1$zBjnCVEUpRC3Ipj6SrpbJw$Ifq1yvNDQKALZUgAw9P5OHKINvWkqgPx5acCrQxAmQI', NULL, NULL, 1798174478237, 1798174478237);
INSERT INTO orgauth_accounts (id, user_id, provider_id, connection_id, issuer, subject, password_hash, sealed_tokens, scopes, created_at, updated_at) VALUES ('33t6cab0fe0e0xc3pgyxkr0g1y9p50he', '33t6cab0ahtchfr9zj5ggfnkr1akt3mj', 'credential', '', 'local:credential', '33t6cab0ahtchfr9zj5ggfnkr1akt3mj', '$argon2id$v=19$m=64,t=1,p=1$LUP77q0+vqx588bNjQ4ggw$dAjFuFFUGVaQlsSgu5C5UYtZdrqycabbvMohjoZE1/M', NULL, NULL, 1798174479125, 1798174479125);
INSERT INTO orgauth_accounts (id, user_id, provider_id, connection_id, issuer, subject, password_hash, sealed_tokens, scopes, created_at, updated_at) VALUES ('33t6cabp9j8szsh4et30rwfdbths7p2r', '33t6cabp22xtpctddes1mm7nrp8s9927', 'oidc', '', 'https://id.example.com', 'subject', '', '\x00000001dcac6d2a755df9362af5e08e2dc0b9887fe6901ae031f05e04813493c7de574dc36c2277ab535b36bd086f0bf3bdecba3e5fcf491adf66e5e2725cd79ba43dd78eca322b255fdda3e34d7a23c5c4d969bbf76bb837afbac2ce797703eb8a36d4209c3f2296b9cdb8e7be4bdfedf7094500785c2374156371a785f35178d51a44c9f7db6c928bd34d26bf55bc761c894f164297528b0571e98828406fcdfef14b6375f4565ed9a46d37fcacc5662be3f39ed8', '["openid","email","profile"]', 1798174479492, 1798174479506);
INSERT INTO orgauth_accounts (id, user_id, provider_id, connection_id, issuer, subject, password_hash, sealed_tokens, scopes, created_at, updated_at) VALUES ('33t6caccqs7qgszd2cf2x52d8ce97j4n', '33t6cacbxfwk0bxfqf8p20jqhmnrfg4k', 'credential', '', 'local:credential', '33t6cacbxfwk0bxfqf8p20jqhmnrfg4k', '$argon2id$v=19$m=64,t=1,p=1$1wfussnGu076hOhPo9nurw$qvT+h43JzmGnYK9AyZd8BSmxoa5gAxlSLXS0yj+VmTo', NULL, NULL, 1798174509868, 1798174509868);
INSERT INTO orgauth_accounts (id, user_id, provider_id, connection_id, issuer, subject, password_hash, sealed_tokens, scopes, created_at, updated_at) VALUES ('33t6cadb85x1cgwmydxq4dtc7f2t42a6', '7', 'credential', '', 'local:credential', '7', 'pbkdf2_sha256$1000$fixtures$kQdxBiMMJufJvmJnVCZymEzIRuuzdT8F3MJ1zpmm3Pg=', NULL, NULL, 1798174510339, 1798174510339);
INSERT INTO orgauth_accounts (id, user_id, provider_id, connection_id, issuer, subject, password_hash, sealed_tokens, scopes, created_at, updated_at) VALUES ('33t6cafsyp5nq43h4xefh0s1wkyy3vr7', '33t6cafs1hxm1bey9hrf5pnbb0y9vyrq', 'credential', '', 'local:credential', '33t6cafs1hxm1bey9hrf5pnbb0y9vyrq', '$argon2id$v=19$m=64,t=1,p=1$mpTPuMgR5tOzsQcWZldBnQ$fCkmG3rQXz7gsVkZWco0gbQ4TrJ07kYysU+1wh0RkR4', NULL, NULL, 1798174511699, 1798174511699);
INSERT INTO orgauth_accounts (id, user_id, provider_id, connection_id, issuer, subject, password_hash, sealed_tokens, scopes, created_at, updated_at) VALUES ('33t6cahxyaw0npptn1c8b3fj68c710wy', '33t6cahx1g10kj79kbzkre8x0gtwe8yf', 'credential', '', 'local:credential', '33t6cahx1g10kj79kbzkre8x0gtwe8yf', '$argon2id$v=19$m=64,t=1,p=1$U/VKHgtr6fHYhudZiD4Wjw$B2d1ZaHNQt4ub86CuJnsFqWEt7P54JmKn5riOM6FAGk', NULL, NULL, 1798174512841, 1798174512841);
INSERT INTO orgauth_accounts (id, user_id, provider_id, connection_id, issuer, subject, password_hash, sealed_tokens, scopes, created_at, updated_at) VALUES ('33t6cakkt1ac5dgkmngqbgvmzxagmp00', '33t6cakjhjdrev0j4ytq99vpc6jwtxtn', 'credential', '', 'local:credential', '33t6cakjhjdrev0j4ytq99vpc6jwtxtn', '$argon2id$v=19$m=64,t=1,p=1$obmMTRkjquAbGihO98zq5g$eddHMEsYIsUntRiBXMM3SH1c6e6JSirMxV2fMnoR48c', NULL, NULL, 1798174513743, 1798174513743);
INSERT INTO orgauth_accounts (id, user_id, provider_id, connection_id, issuer, subject, password_hash, sealed_tokens, scopes, created_at, updated_at) VALUES ('33t6captz3696vebcj122xpe91r9x9ft', '33t6captk9636j4s4nxd27p42v9wk96q', 'credential', '', 'local:credential', '33t6captk9636j4s4nxd27p42v9wk96q', '$argon2id$v=19$m=64,t=1,p=1$qHBKhJkjzqhwPlWK6IEQyw$kWAUKxLtM1zwTVTJvYcG31YLwOWpYoCN/7ywi4oZLfc', NULL, NULL, 1798174515475, 1798174515475);
INSERT INTO orgauth_sessions (id, token_hash, user_id, active_organization_id, app, proofs, confined_to, impersonated_by, remember, ip_address, user_agent, expires_at, created_at, updated_at) VALUES ('33t6cab1sf79nvrvr75z95h48h827vmn', '\xcc53ca0330da89df08d812e4263381a465bddb3360a8ccfc449ec430f13892ac', '33t6cab0ahtchfr9zj5ggfnkr1akt3mj', '33t6ca9w2z2jrwrbxd8esk7tm8w32g6g', 'webapp', '[{"method":"password","at":"2026-12-25T04:54:39.146Z"}]', '', NULL, true, '198.18.0.2', '', 1798779279148, 1798174479146, 1798174479148);
INSERT INTO orgauth_sessions (id, token_hash, user_id, active_organization_id, app, proofs, confined_to, impersonated_by, remember, ip_address, user_agent, expires_at, created_at, updated_at) VALUES ('33t6cabq9cp1kaz353n75w68b7r8nm6e', '\xbbf881876c84de6162d4bd252b2c69e2a80ef8b79333c7b134f96b2baf20179f', '33t6cabp22xtpctddes1mm7nrp8s9927', '', 'webapp', '[{"method":"social","at":"2026-12-25T04:54:39.508Z"}]', '', NULL, true, '198.18.0.4', '', 1798779279508, 1798174479508, 1798174479508);
INSERT INTO orgauth_sessions (id, token_hash, user_id, active_organization_id, app, proofs, confined_to, impersonated_by, remember, ip_address, user_agent, expires_at, created_at, updated_at) VALUES ('33t6ca9rpff3ed8xk856a8xq8289pecq', '\x14ae9e9780340ee00eb229f6ebda03157928f312169ac4a5d652c0124e7d3f9c', '33t6ca9a1k2y2y6cfwgrjg9thmz5wr22', '33t6ca9w2z2jrwrbxd8esk7tm8w32g6g', 'webapp', '[{"method":"password","at":"2026-12-25T04:54:38.457Z","multiFactor":true}]', '', NULL, true, '198.18.0.1', '', 1798779278458, 1798174478457, 1798174478458);
INSERT INTO orgauth_sessions (id, token_hash, user_id, active_organization_id, app, proofs, confined_to, impersonated_by, remember, ip_address, user_agent, expires_at, created_at, updated_at) VALUES ('33t6cacgp1cpxdfckfpebaz2xcrtmex3', '\xff124718c261abd000d6b3043d2d6b30d183b354d455d13e5002928ac6f27916', '33t6cacbxfwk0bxfqf8p20jqhmnrfg4k', '33t6cachvyzyayk1zdm3cq0ta1bz8zwp', 'webapp', '[{"method":"password","at":"2026-12-25T04:55:09.934Z"}]', '', NULL, true, '198.18.0.5', '', 1798779309934, 1798174509934, 1798174509934);
INSERT INTO orgauth_sessions (id, token_hash, user_id, active_organization_id, app, proofs, confined_to, impersonated_by, remember, ip_address, user_agent, expires_at, created_at, updated_at) VALUES ('33t6cafyj6r55wpe43jk66z35n2vnqq5', '\xaa241d1ab01706acb3aae01649a80589a34a542c8b7e9eb2945e1315a2959b84', '33t6cafs1hxm1bey9hrf5pnbb0y9vyrq', '33t6cachvyzyayk1zdm3cq0ta1bz8zwp', 'webapp', '[{"method":"password","at":"2026-12-25T04:55:11.775Z"}]', '', NULL, true, '198.18.0.6', '', 1798779311778, 1798174511775, 1798174511778);
INSERT INTO orgauth_sessions (id, token_hash, user_id, active_organization_id, app, proofs, confined_to, impersonated_by, remember, ip_address, user_agent, expires_at, created_at, updated_at) VALUES ('33t6caj2vrt81s38zargk6rqnvgzk954', '\xbece52a3450710416a8c61ab1e068502f66a06b9738fe818344b268d20e331ad', '33t6cahx1g10kj79kbzkre8x0gtwe8yf', '', 'webapp', '[{"method":"password","at":"2026-12-25T04:55:12.923Z"}]', '', NULL, true, '198.18.0.8', '', 1798779312924, 1798174512923, 1798174512924);
INSERT INTO orgauth_sessions (id, token_hash, user_id, active_organization_id, app, proofs, confined_to, impersonated_by, remember, ip_address, user_agent, expires_at, created_at, updated_at) VALUES ('33t6cakpcpgs0wxh4chssrsqc6jsw0ye', '\xdd179e860a0a496b47854c63e257470d022e73bad066c8434957e22ff36c06a9', '33t6cakjhjdrev0j4ytq99vpc6jwtxtn', '33t6cakpzb41deetetfqkbh9c1vh47a5', 'webapp', '[{"method":"password","at":"2026-12-25T04:55:13.788Z"}]', '', NULL, true, '198.18.0.9', '', 1798779313788, 1798174513788, 1798174513788);
INSERT INTO orgauth_sessions (id, token_hash, user_id, active_organization_id, app, proofs, confined_to, impersonated_by, remember, ip_address, user_agent, expires_at, created_at, updated_at) VALUES ('33t6capybmsep8jgjnf60zpw7t84j9c8', '\xfea3a43f639238759684924b39869813ac423e7ae68e0c3a5b91bd4228b284f2', '33t6captk9636j4s4nxd27p42v9wk96q', '', 'webapp', '[{"method":"password","at":"2026-12-25T04:55:15.532Z"}]', '', NULL, true, '198.18.0.11', '', 1798779315532, 1798174515532, 1798174515532);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES ('\xb5a0f7e56a37564ac762f00089308bb8cee4c9ae470f7f843c56ff3626c9fafd', 'reset-password', '33t6cabp22xtpctddes1mm7nrp8s9927', '\x00000001d8f34adb30d37a7ba6a17eacb7fb4af67701b1d656b69affd109a552e27032f78fb429d050b8cfb54b7392e3c3448e4a4293e71b8c165cfd31ad255ec4ad1dc46a16cdca3028a1cafe03', 0, 1798178079643, 1798174479643);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES ('\x7737ba32861a8132b35eadc99b28fb3603fbf222331d06e29388695e17878129', 'passkey-challenge', NULL, '\x00000001d135bd07281d56b8ee833cffd450e2b1244a09c9b1cc38fb54cf23c409f818ca9aa78b0a0880f58e05b5', 0, 1798175079693, 1798174479693);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES ('\xda21582135925b5b5fa798e974f40b2789dddee2ed051f4249092a6e6499fa44', 'settled-account', NULL, '\x000000019e69e8cf08646927e709d2cb791f80bfb972c08c8efdb529adfb6838447185d670e07220ae624f781198', 0, 2113534510374, 1798174510374);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES ('\xf2c55e4242863da35b07796f119fd7fd2b20190308d90cf5ab63b27a276f6ac3', 'settled-account', NULL, '\x00000001049b8e24128bb3977a064e886d5d5e5f94d63505efe4461f5f1492981ddb28010061552c810de28e1ad7', 0, 2113534510379, 1798174510379);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES ('\x409e9a30a5ddb735ec324c20c75c4f080934111556d5fda7f3010f991a12352a', 'imported', NULL, '\x00000001ee1df803e00ef1bd01a10bb5c977dfa35eb20d8335bbd98b3773eb371bf7157c8e474c727a82f0772043574b8c6bad97f95e504a91698c06ecfd2a07a5fa08688369a0cecd81422c7334', 0, 2113534510379, 1798174510379);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES ('\x439b32f89e039f1cd53615b59c2b87c68590c03b1966720804cae8de0f5adf78', 'settled-account', NULL, '\x00000001f4a4c057f2e1ed9935ce74324b01a803e9adc431f89a74a8464dae890f0065e2e54d342c305d0d48c80e', 0, 2113534510411, 1798174510411);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES ('\x0f71b1f1da45d3507883975b6001f0525a2c45a5fc0d4446d93d07407647e797', 'settled-account', NULL, '\x000000011ec3d697c7e991cc8bf3346e459a427fae5663dee2cdc9acec9104b28b2e7fe147c43de5eeb87d67453b', 0, 2113534510411, 1798174510411);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES ('\x8ebcf6e937250fbc58a51206a188ff13ebba9c3e030343e5dc508ee396b3eccf', 'imported', NULL, '\x00000001fe931f91d8ed48c3a5a55975462421f3d722ec10b44f23d6b698e3053e78e6483ee01330ce45f2d3e6fdfe4b3b79336b58b5210a5ed2a7b8f8d39a6af6343ead8a8aadcc8737eaaf7a23', 0, 2113534510412, 1798174510412);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES ('\xba9d304fc3493ede31419c1d781f0ffa7b19fe0c9a5e16f95cbdf618d75216b8', 'settled-account', NULL, '\x0000000158d7183041988648f6764fa04ca0e31db04a9baea2e193f3ab42bbddc410f66dcb90be965cd2e9184016', 0, 2113534510421, 1798174510421);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES ('\xecf126d8453b5dcbce13c212953e18921445211fd3668951cddd93d01e2ed917', 'settled-account', NULL, '\x000000016b0ecdcd80fee1414a0e7011b97e735ce182015da721640badd711ae872980166a5456698af7f37aaf08', 0, 2113534510421, 1798174510421);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES ('\x1cc2cead05519b0d9d4a30a7fdbf2ed5e02db7cb971dd2621d2d12da4fb818b6', 'imported', NULL, '\x00000001b02a67e46f015af9f5641340dbb010fca2b38e6c308c7cc0144b72e91f8fa1bd06198318581972c3fe0505c74e7606708647af857d3649d1bbec4c1bb6ce10d9d9a37124bfc6479d4e82', 0, 2113534510421, 1798174510421);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES ('\xf534d1b447587ce0bf9387eda91976bfb893d14732f342803ccfa9dd0a007433', 'imported-without-password', 'waiting', '\x00000001381cdfe4bfd4d3dbcc99e2fd3ab3b634e546af24b3851aedecc67094a2ac9e3b500dc7ea87d34e2ab116', 0, 2113534510421, 1798174510421);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES ('\xc204915fc3e3c6cfe5e04b15ee3bbe448633974b65ce852d436fac90aeb5515d', 'settled-account', NULL, '\x00000001422fc72be9e3dd9495125b82e42b71b542a5cb7919d78375f7d43a945285f0c10ba65ef2367732bad640', 0, 2113534510429, 1798174510429);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES ('\x225af4939c20c8c65bc8099a312017c3d7316966dd1ecabad09af60c1d1d2f54', 'settled-account', NULL, '\x000000010d0b3c1e32dd190d38304520a1d37e47e43057ffb5f754c9682535435d66bce563ea11892989ab801e86', 0, 2113534510430, 1798174510430);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES ('\x171a55186694686f8aff5c3bd4c6bf06a76ea294c5b8c6d49f0aac01589491f0', 'imported', NULL, '\x000000017dc6dea95ab528b3e71e6239dffa0391c48ee1e04b08a60eaf8948c6df7564db2809a106cc9d8616aecc35fc4aba8955c65b288e899ae621e8bd62ba65b9a9cba16309c6b5faad4f1153', 0, 2113534510430, 1798174510430);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES ('\x6042f50b0e3f908db718c05229ea52cff16abeceeb02c91727f2f610105c92a6', 'imported-without-password', '33t6caddqbs2hmg5r0n1pcygd1kspv13', '\x00000001bba5ae328187121b356e7b4f85389fdd4454afc7d2a4bcbab84485345947ab8d8719c55b87dd4653de2f', 0, 2113534510431, 1798174510431);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES ('\x9e963d4c5279c49cd6c8bc77328b36f81950b7f26b1fe24563efaaaeb6a7f210', 'imported', NULL, '\x000000019ed28eddb85e9e5dc93bddc6a8800978d61529e3748fbec0a25c7010de73bbba27c8cdcfbe7a193dc8d925d03d92f538a2a02c6adc8ae7be3e91b3e40eff08fc47fb8040b533697ce17e', 0, 2113534510434, 1798174510434);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES ('\xb5c149af3373cd784ea555ffe48643a42890723ba330e60eb3634c271edca1d4', 'imported', NULL, '\x0000000159d7887ba4603c82373e672423c2cd69982128bf4acfe3bb521cfebee1ecb4a31a2616f4c3c15208877961003ad72cd8cc8b465d4cf848b5f1113d0c9644a415a226515359595d715ee6', 0, 2113534510444, 1798174510444);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES ('\xe8c6a191152479ca4514aad68a6c616920c430e4c0d51b9c83eda08db111fe75', 'imported', NULL, '\x0000000101d88a09b44a8381aaa333f720f6e19f171fa6f76e8e03dca1c112f3db6241116fcaa8c41d9220e5d45f7b9724791fd169809ad7fe2f07f0c46fbc1573b912ef100d906d46659d7d7638', 0, 2113534510444, 1798174510444);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES ('\xf8ae8d150defcaae08538ca6ca0d5bdcd68ba253799566042b7c9147aced2b8f', 'imported', NULL, '\x00000001fc9d47d00f94fa03d564b4750033bee475aa8f7afe6cf62a25c75e86b6d19ad4d8c52ab6e8c29162e02f7a9c413e0d1d9d09af7739e9a87baaa8c6ca21fe16bbb05dce4bc118a42a6e07', 0, 2113534510444, 1798174510444);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES ('\xdccd445ddd60fd8ef3d460f94da0d55d65f84158886e1e8158241abc4a32d7f4', 'imported', NULL, '\x00000001c8eb6d53426dcbf79132dad670b9e4b1d58ec1e1d70db2f06b111dfe0d4d0dbab533d3ffc0d8ccd1a740695ff5291401e0e6eb906b79b4460edc7cd5647479cce70869ee25c9a5931e01', 0, 2113534510444, 1798174510444);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES ('\x5c49b129bb1f48fa46f2fabd1a6db1ba98a96e9ccfd67fd5b656a862969a634f', 'imported', NULL, '\x00000001c899808319b63c43d7f11a2cc90f27f19f98cf2104e9e15eb3020099bbe2c18de8c320ba47e4dc507f50d5dbb39aa0fa9afc4913b49a3745df7538a3c54542f131ac42dcfc83e449473c', 0, 2113534510454, 1798174510454);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES ('\x15a759d6cf6c7351f47ec61c8a745f1e00421c844bee75cbe16cc1a5305435fd', 'imported', NULL, '\x00000001ec6d33146e3edd0ea9818ffedf582017f4f87c1b3a2dd1113b3ba5844bd5c54dfc8dd59254ab2dd919051a5a08c901a0f000e50ebc8ac53c6d09b682d28a2b5512fdd5b6e8e434c09d29', 0, 2113534510454, 1798174510454);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES ('\x4bd52c8af84986555749ae7f019773ad7ac8206ae4ce9c2ac916d0ccce16d944', 'imported', NULL, '\x000000012f16efeefe452866ea0e869a9aef031e341cfec744b68e290c5218077a18b997c54f90ea24ddbdafc3f3a724eef02ee0e12a1feb1fa41c81d55fc16f235b766849883ddf190640bcf3d9', 0, 2113534510454, 1798174510454);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES ('\x2a77cc0f80984880642baebca557ddae0f395e682e4d31c92fc4bb38ae266527', 'imported', NULL, '\x00000001526a7b31de7d8164dea33d4aff0dceafde33c5b5b099b95dbc0667d59bc1951e40d6f3891889d61b59146a399cde42cd934285c079d3edd0dd81bfdb7fb31a353622091c3acdfde6802d', 0, 2113534510455, 1798174510455);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES ('\x9a6bd3dbd5ccb19840ba3463295d8fcf556c11b4736239e25c90346a6095cf1f', 'imported', NULL, '\x0000000130162fe1a22cca30bc3585e54b1c46cdad5c7d2c1cafe7b8af69fd23c4e30c62eecf4b9345f08631d4c5c41f5680cd8bb42099ce0c19dc8d61d6df14bdd2c1864a1f36bc81a892b83034', 0, 2113534510463, 1798174510463);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES ('\xa242918436fb5551c678d5252b414bdffa136e9faf33c8570f2e1e9b79b06ac6', 'reset-password', '33t6captk9636j4s4nxd27p42v9wk96q', '\x0000000136be71aef84923198afa5877f99b1811ea815acfb98391e756ae0241823c4100c95ce4764dab1c3fa91dcfeb79615e4af5e39f5fd5a75ace35802b015cfa3ab9f5fa25b2d1193f9ce32c', 0, 1798178115562, 1798174515562);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ca9ba2ysr6xfxxkmhtrgqaerwzf9', 'user.created', '', '', '33t6ca9a1k2y2y6cfwgrjg9thmz5wr22', '', '198.18.0.1', '', '{"email":"ann@example.com","method":"password"}', 1798174478234);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ca9mky94k1qjp2cfr3xrpjnh2wft', 'user.email_verified', '33t6ca9a1k2y2y6cfwgrjg9thmz5wr22', '', '33t6ca9a1k2y2y6cfwgrjg9thmz5wr22', '', '198.18.0.1', '', NULL, 1798174478390);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ca9skxr1vm69h7mrx0n8fmqhcgwn', 'session.created', '33t6ca9a1k2y2y6cfwgrjg9thmz5wr22', '', '33t6ca9a1k2y2y6cfwgrjg9thmz5wr22', '', '198.18.0.1', '', '{"app":"webapp","method":"password","sessionId":"33t6ca9rpff3ed8xk856a8xq8289pecq"}', 1798174478474);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ca9xamkgrfb1vta1whprm0npn7rc', 'organization.created', '33t6ca9a1k2y2y6cfwgrjg9thmz5wr22', '', '', '33t6ca9w2z2jrwrbxd8esk7tm8w32g6g', '198.18.0.1', '', '{"name":"acme","slug":"acme"}', 1798174478536);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6caa0vgkmps2j8cj9dqftdbbv1vby', 'team.created', '', '', '', '33t6ca9w2z2jrwrbxd8esk7tm8w32g6g', '198.18.0.1', '', '{"name":"acme","teamId":"33t6ca9yzr2wbr1zte1p71kghsyns2qa"}', 1798174478595);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6caa52stazbdyz6v9xaeats6swz6v', 'team.member_added', '', '', '33t6ca9a1k2y2y6cfwgrjg9thmz5wr22', '33t6ca9w2z2jrwrbxd8esk7tm8w32g6g', '198.18.0.1', '', '{"name":"acme","teamId":"33t6ca9yzr2wbr1zte1p71kghsyns2qa","via":"creation"}', 1798174478666);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6caa53y6764y9vx5zhe2rysq0g7ke', 'member.added', '33t6ca9a1k2y2y6cfwgrjg9thmz5wr22', '', '33t6ca9a1k2y2y6cfwgrjg9thmz5wr22', '33t6ca9w2z2jrwrbxd8esk7tm8w32g6g', '198.18.0.1', '', '{"role":"owner","via":"creation"}', 1798174478667);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6caahk50am5xk70gt2rbd19r3jh3g', 'organization.updated', '33t6ca9a1k2y2y6cfwgrjg9thmz5wr22', '', '', '33t6ca9w2z2jrwrbxd8esk7tm8w32g6g', '198.18.0.1', '', '{"name":"Äcme ☃","slug":"acme"}', 1798174478876);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6caakthtrjabx8d9gf8kytsx8qm16', 'organization.policy_changed', '33t6ca9a1k2y2y6cfwgrjg9thmz5wr22', '', '', '33t6ca9w2z2jrwrbxd8esk7tm8w32g6g', '198.18.0.1', '', '{"allowedMethods":"","inviteDomains":"example.com","maxSessionAge":"0s","requireSso":"false","requireTwoFactor":"false"}', 1798174478913);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6caaqsajyrf2hs191y8c0nnjj5mtx', 'social.credentials_set', '33t6ca9a1k2y2y6cfwgrjg9thmz5wr22', '', '', '33t6ca9w2z2jrwrbxd8esk7tm8w32g6g', '198.18.0.1', '', '{"clientId":"acme-client","provider":"oidc"}', 1798174478980);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6caazjzf4kjc42626xgzysvy7a1qx', 'domain.added', '33t6ca9a1k2y2y6cfwgrjg9thmz5wr22', '', '', '33t6ca9w2z2jrwrbxd8esk7tm8w32g6g', '198.18.0.1', '', '{"domain":"acme.test","kind":"email"}', 1798174479111);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6caazkqmnwkkz87fj9vj81gqd30sd', 'sso.connection_created', '33t6ca9a1k2y2y6cfwgrjg9thmz5wr22', '', '', '33t6ca9w2z2jrwrbxd8esk7tm8w32g6g', '198.18.0.1', '', '{"issuer":"https://id.acme.test","protocol":"oidc","providerId":"acme"}', 1798174479111);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6caazy7nd6cqv0jx7m7xhq9sfaqtf', 'secret.set', '', '', '', '33t6ca9w2z2jrwrbxd8esk7tm8w32g6g', '', '', '{"name":"billing"}', 1798174479117);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6cab0dvv20d4t8ecns9gjbxf85g39', 'user.created', '', '', '33t6cab0ahtchfr9zj5ggfnkr1akt3mj', '', '198.18.0.2', '', '{"email":"gone@example.com","method":"password"}', 1798174479125);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6cab0xsvxvs4591nnjm6trtkw4fwm', 'user.email_verified', '33t6cab0ahtchfr9zj5ggfnkr1akt3mj', '', '33t6cab0ahtchfr9zj5ggfnkr1akt3mj', '', '198.18.0.2', '', NULL, 1798174479133);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6cab225y0r06cmtyctpbmnkj8p6sq', 'session.created', '33t6cab0ahtchfr9zj5ggfnkr1akt3mj', '', '33t6cab0ahtchfr9zj5ggfnkr1akt3mj', '', '198.18.0.2', '', '{"app":"webapp","method":"password","sessionId":"33t6cab1sf79nvrvr75z95h48h827vmn"}', 1798174479152);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6cab534kceyq4ywj1kfy3bvndck4q', 'member.added', '', '', '33t6cab0ahtchfr9zj5ggfnkr1akt3mj', '33t6ca9w2z2jrwrbxd8esk7tm8w32g6g', '', '', '{"role":"member","via":"host"}', 1798174479203);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6cabbqd2d8pbkzys8hs3ee845aewk', 'member.removed', '33t6ca9a1k2y2y6cfwgrjg9thmz5wr22', '', '33t6cab0ahtchfr9zj5ggfnkr1akt3mj', '33t6ca9w2z2jrwrbxd8esk7tm8w32g6g', '198.18.0.1', '', '{"email":"gone@example.com","role":"member"}', 1798174479314);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6cabcyg7nzt6vww8rdetrad841ms6', 'scim.token_created', '33t6ca9a1k2y2y6cfwgrjg9thmz5wr22', '', '', '33t6ca9w2z2jrwrbxd8esk7tm8w32g6g', '198.18.0.1', '', '{"providerId":"okta","role":"owner"}', 1798174479335);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6cabf9ejbsn049gawabeekjhxf0g9', 'scim.user_created', '', '', '', '33t6ca9w2z2jrwrbxd8esk7tm8w32g6g', '198.18.0.3', '', '{"email":"cat@acme.test","providerId":"okta","recordId":"33t6cabesemg4d2b0v7aywkh7gy23490","userName":"cat@acme.test"}', 1798174479374);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6cabgbee64yhr8vzdgm4yvfp8wd4e', 'scim.group_created', '', '', '', '33t6ca9w2z2jrwrbxd8esk7tm8w32g6g', '198.18.0.3', '', '{"displayName":"Staff","groupId":"33t6cabftm96yes9z448hmhq491q5d5x","providerId":"okta"}', 1798174479392);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6cabh5d9nwprv154npk4qpe9s7b1z', 'scim.group_member_added', '', '', '', '33t6ca9w2z2jrwrbxd8esk7tm8w32g6g', '198.18.0.3', '', '{"displayName":"Staff","groupId":"33t6cabftm96yes9z448hmhq491q5d5x","providerId":"okta","recordId":"33t6cabesemg4d2b0v7aywkh7gy23490","userName":"cat@acme.test"}', 1798174479406);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6cabp5y5yfqn1qxnrtn0rvtvtc2tb', 'user.created', '', '', '33t6cabp22xtpctddes1mm7nrp8s9927', '', '198.18.0.4', '', '{"email":"bob@example.com","method":"social"}', 1798174479490);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6cabqbhy5s5s8ybkrta2yqk1p0e3k', 'session.created', '33t6cabp22xtpctddes1mm7nrp8s9927', '', '33t6cabp22xtpctddes1mm7nrp8s9927', '', '198.18.0.4', '', '{"app":"webapp","method":"social","sessionId":"33t6cabq9cp1kaz353n75w68b7r8nm6e"}', 1798174479509);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6cabvvnndq5angc136k583jyjk83z', 'invitation.sent', '33t6ca9a1k2y2y6cfwgrjg9thmz5wr22', '', '', '33t6ca9w2z2jrwrbxd8esk7tm8w32g6g', '198.18.0.1', '', '{"email":"bob@example.com","invitationId":"33t6cabt6439hqkjyjzkayxkvwbnmyhc","role":"admin"}', 1798174479585);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6cac2f9bhq6hcybvyre57e8m3q06g', 'passkey.added', '33t6ca9a1k2y2y6cfwgrjg9thmz5wr22', '', '33t6ca9a1k2y2y6cfwgrjg9thmz5wr22', '', '198.18.0.1', '', '{"name":"","passkeyId":"33t6cac1jxakygmpkdawfde5xbehbey4","relyingParty":"app.example.com"}', 1798174479696);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6cac84f9g66x98z272pg0bez22d1p', 'two_factor.added', '33t6ca9a1k2y2y6cfwgrjg9thmz5wr22', '', '33t6ca9a1k2y2y6cfwgrjg9thmz5wr22', '', '198.18.0.1', '', '{"factor":"totp"}', 1798174509791);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6caccjaf9we514r0jpmgb81qvsvky', 'user.created', '', '', '33t6cacbxfwk0bxfqf8p20jqhmnrfg4k', '', '198.18.0.5', '', '{"email":"fay@example.com","method":"password"}', 1798174509865);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6cacexz0r89xkmk6t423556qz81qf', 'user.email_verified', '33t6cacbxfwk0bxfqf8p20jqhmnrfg4k', '', '33t6cacbxfwk0bxfqf8p20jqhmnrfg4k', '', '198.18.0.5', '', NULL, 1798174509905);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6cach756dyj2mvgh9cjzftw678sv9', 'session.created', '33t6cacbxfwk0bxfqf8p20jqhmnrfg4k', '', '33t6cacbxfwk0bxfqf8p20jqhmnrfg4k', '', '198.18.0.5', '', '{"app":"webapp","method":"password","sessionId":"33t6cacgp1cpxdfckfpebaz2xcrtmex3"}', 1798174509943);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6cacjec4tm3nvy8v2c9597sw8gmwj', 'organization.created', '33t6cacbxfwk0bxfqf8p20jqhmnrfg4k', '', '', '33t6cachvyzyayk1zdm3cq0ta1bz8zwp', '198.18.0.5', '', '{"name":"hooli","slug":"hooli"}', 1798174509964);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6cackbbf6p470xhb3yytgn0rdd368', 'team.created', '', '', '', '33t6cachvyzyayk1zdm3cq0ta1bz8zwp', '198.18.0.5', '', '{"name":"hooli","teamId":"33t6cack1p1ypvqkv8z21010kkpyc5qe"}', 1798174509979);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6cacm8zm5acvvwdgdha70y0zg5y93', 'team.member_added', '', '', '33t6cacbxfwk0bxfqf8p20jqhmnrfg4k', '33t6cachvyzyayk1zdm3cq0ta1bz8zwp', '198.18.0.5', '', '{"name":"hooli","teamId":"33t6cack1p1ypvqkv8z21010kkpyc5qe","via":"creation"}', 1798174509995);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6cacmrywjpeamxfn6vq5m1wqsgx8j', 'member.added', '33t6cacbxfwk0bxfqf8p20jqhmnrfg4k', '', '33t6cacbxfwk0bxfqf8p20jqhmnrfg4k', '33t6cachvyzyayk1zdm3cq0ta1bz8zwp', '198.18.0.5', '', '{"role":"owner","via":"creation"}', 1798174510003);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6cact0z8j3zjnpkh2za92r3ae6wrk', 'invitation.sent', '33t6cacbxfwk0bxfqf8p20jqhmnrfg4k', '', '', '33t6cachvyzyayk1zdm3cq0ta1bz8zwp', '198.18.0.5', '', '{"email":"gil@example.com","invitationId":"33t6cacrc6m5sv6txjbrct3007pjpjxj","role":"member"}', 1798174510091);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6cacxbwt978vmx9cvdqmhyczyjqsp', 'user.fields_changed', '', '', '33t6cacbxfwk0bxfqf8p20jqhmnrfg4k', '', '', '', '{"fields":"nickname","id":"33t6cacbxfwk0bxfqf8p20jqhmnrfg4k"}', 1798174510147);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6cacykxnwq6r7tnzvttmrw6dfgs11', 'organization.fields_changed', '', '', '', '33t6cachvyzyayk1zdm3cq0ta1bz8zwp', '', '', '{"fields":"seats","id":"33t6cachvyzyayk1zdm3cq0ta1bz8zwp"}', 1798174510168);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6cad1gqnxymj1hyt3b6jkwcm6sng5', 'member.fields_changed', '', '', '33t6cacbxfwk0bxfqf8p20jqhmnrfg4k', '33t6cachvyzyayk1zdm3cq0ta1bz8zwp', '', '', '{"fields":"remote","id":"33t6cacjey873et8f6rfwp1923phptbh"}', 1798174510217);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6cad2zdhy8b5fh1w8x0v2sc2a9x8t', 'invitation.fields_changed', '', '', '', '33t6cachvyzyayk1zdm3cq0ta1bz8zwp', '', '', '{"fields":"department","id":"33t6cacrc6m5sv6txjbrct3007pjpjxj"}', 1798174510241);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6cad4byb1jxx79bswc3c61kfznn08', 'user.updated', '33t6cacbxfwk0bxfqf8p20jqhmnrfg4k', '', '33t6cacbxfwk0bxfqf8p20jqhmnrfg4k', '', '198.18.0.5', '', NULL, 1798174510265);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6cad8bg7kb6rr6pwxk95kmw546mmp', 'username.changed', '33t6cacbxfwk0bxfqf8p20jqhmnrfg4k', '', '33t6cacbxfwk0bxfqf8p20jqhmnrfg4k', '', '198.18.0.5', '', NULL, 1798174510331);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6cadbstjhex8hf7xw39n2kwek4fzv', 'import.rows_added', '', '', '', '', '', '', '{"user":"1"}', 1798174510389);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6cadgz5swws92h3eshnewgqsm047q', 'import.rows_added', '', '', '', '', '', '', '{"member":"1","organization":"2","user":"3"}', 1798174510476);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6caf4xtwz0yp394fyzfg2bbmp58k2', 'import.finished', '', '', '', '', '', '', '{"account":"1","apikey":"1","invitation":"2","invitation.teamId":"1","jwks":"1","member":"1","oauthClient":"1","oauthConsent":"1","organization":"2","organization.logo":"1","organizationRole":"1","passkey":"1","ssoProvider":"1","team":"1","teamMember":"1","twoFactor":"1","user":"1","user.image":"1","user.nickname":"1","user.username":"1"}', 1798174481348);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6cafm9v6p9a960f4rzrfqk4r2mbwh', 'organization.updated', '33t6cacbxfwk0bxfqf8p20jqhmnrfg4k', '', '', '33t6cachvyzyayk1zdm3cq0ta1bz8zwp', '198.18.0.5', '', '{"name":"hooli","slug":"hooli-xyz"}', 1798174511606);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6cafrgykjdnwnx4je0v3q1bax9a8x', 'role.created', '33t6cacbxfwk0bxfqf8p20jqhmnrfg4k', '', '', '33t6cachvyzyayk1zdm3cq0ta1bz8zwp', '198.18.0.5', '', '{"permissions":"invitation:create","role":"recruiter","roleId":"33t6cafr95bhwb9n9gn6k5kc2weq22ey"}', 1798174511677);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6cafsgky2r740m68xzev6m95e72ye', 'user.created', '', '', '33t6cafs1hxm1bey9hrf5pnbb0y9vyrq', '', '198.18.0.6', '', '{"email":"rex@example.com","method":"password"}', 1798174511693);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6cafvrrv108y1v7kvygn6m74f1jvn', 'user.email_verified', '33t6cafs1hxm1bey9hrf5pnbb0y9vyrq', '', '33t6cafs1hxm1bey9hrf5pnbb0y9vyrq', '', '198.18.0.6', '', NULL, 1798174511731);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6cafywpnykvyab4h1r5zt5b20emg9', 'session.created', '33t6cafs1hxm1bey9hrf5pnbb0y9vyrq', '', '33t6cafs1hxm1bey9hrf5pnbb0y9vyrq', '', '198.18.0.6', '', '{"app":"webapp","method":"password","sessionId":"33t6cafyj6r55wpe43jk66z35n2vnqq5"}', 1798174511783);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6cag18xmf9x6sz61pvv59b3q26zhq', 'member.added', '', '', '33t6cafs1hxm1bey9hrf5pnbb0y9vyrq', '33t6cachvyzyayk1zdm3cq0ta1bz8zwp', '', '', '{"role":"recruiter","via":"host"}', 1798174511823);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6cag4rh4e1shj8t4v31xx8jjqshk8', 'team.created', '33t6cacbxfwk0bxfqf8p20jqhmnrfg4k', '', '', '33t6cachvyzyayk1zdm3cq0ta1bz8zwp', '198.18.0.5', '', '{"name":"Säles","teamId":"33t6cag4915sxneg8pr1jvs1730634y8"}', 1798174511882);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6cag9eqrqmxnjc9c62d94b1t94bq4', 'team.member_added', '33t6cacbxfwk0bxfqf8p20jqhmnrfg4k', '', '33t6cacbxfwk0bxfqf8p20jqhmnrfg4k', '33t6cachvyzyayk1zdm3cq0ta1bz8zwp', '198.18.0.5', '', '{"name":"Säles","teamId":"33t6cag4915sxneg8pr1jvs1730634y8","via":"hand"}', 1798174511961);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6cagbt4n19bmedkz4jqbb20msbx16', 'team.lead_added', '33t6cacbxfwk0bxfqf8p20jqhmnrfg4k', '', '33t6cacbxfwk0bxfqf8p20jqhmnrfg4k', '33t6cachvyzyayk1zdm3cq0ta1bz8zwp', '198.18.0.5', '', '{"name":"Säles","teamId":"33t6cag4915sxneg8pr1jvs1730634y8"}', 1798174512000);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6cagjdgsfzkfz4ggq89t7vs59978p', 'invitation.sent', '33t6cacbxfwk0bxfqf8p20jqhmnrfg4k', '', '', '33t6cachvyzyayk1zdm3cq0ta1bz8zwp', '198.18.0.5', '', '{"email":"tom@example.com","invitationId":"33t6caghhce7xdknvk6t1b5tv27z3c3c","role":"member"}', 1798174512111);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6cagkbwq8ygm5a0mqqbtjdevhj5ba', 'team.invited', '33t6cacbxfwk0bxfqf8p20jqhmnrfg4k', '', '', '33t6cachvyzyayk1zdm3cq0ta1bz8zwp', '198.18.0.5', '', '{"email":"tom@example.com","invitationId":"33t6caghhce7xdknvk6t1b5tv27z3c3c","name":"Säles","teamId":"33t6cag4915sxneg8pr1jvs1730634y8"}', 1798174512127);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6cagqt6dm0vtavqma6qn6497zqtn8', 'scim.token_created', '33t6cacbxfwk0bxfqf8p20jqhmnrfg4k', '', '', '33t6cachvyzyayk1zdm3cq0ta1bz8zwp', '198.18.0.5', '', '{"providerId":"entra","role":"owner"}', 1798174512201);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6cagsdh8g8ygda0edap3rekad3xm5', 'scim.group_created', '', '', '', '33t6cachvyzyayk1zdm3cq0ta1bz8zwp', '198.18.0.7', '', '{"displayName":"Engineers","groupId":"33t6cagsacbev2jhysxyeptsb3sasba9","providerId":"entra"}', 1798174512228);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6cagwn0mwd0b1mxdtnhts53msh0ds', 'team.created', '33t6cacbxfwk0bxfqf8p20jqhmnrfg4k', '', '', '33t6cachvyzyayk1zdm3cq0ta1bz8zwp', '198.18.0.5', '', '{"name":"Engineering","teamId":"33t6cagw98hkqhvdq127669r70vp1dqc"}', 1798174512283);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6cagyzz9phn08bzzf8ncejk6ynwmc', 'team.group_linked', '33t6cacbxfwk0bxfqf8p20jqhmnrfg4k', '', '', '33t6cachvyzyayk1zdm3cq0ta1bz8zwp', '198.18.0.5', '', '{"displayName":"Engineers","groupId":"33t6cagsacbev2jhysxyeptsb3sasba9","name":"Engineering","teamId":"33t6cagw98hkqhvdq127669r70vp1dqc"}', 1798174512322);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6cahexjr2zye15mx3aqzqz17japef', 'join_link.created', '33t6cacbxfwk0bxfqf8p20jqhmnrfg4k', '', '', '33t6cachvyzyayk1zdm3cq0ta1bz8zwp', '198.18.0.5', '', '{"label":"Open","linkId":"89d38ac69238b5b355f5b0a5391bcac2e9c45b8d","role":"member"}', 1798174512589);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6cahv8g6xgmegt7c1e1wqnhmatyjn', 'join_link.created', '33t6cacbxfwk0bxfqf8p20jqhmnrfg4k', '', '', '33t6cachvyzyayk1zdm3cq0ta1bz8zwp', '198.18.0.5', '', '{"label":"Guarded","linkId":"f60111bf4262291310ba4a84fd8f65ba1a053731","role":"member"}', 1798174512796);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6cahxx7kyyxv4vb02p17pty4ywh0x', 'user.created', '', '', '33t6cahx1g10kj79kbzkre8x0gtwe8yf', '', '198.18.0.8', '', '{"email":"wes@example.com","method":"password"}', 1798174512841);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6cahywrevrf82yk4pzfg0rpwbshc1', 'user.email_verified', '33t6cahx1g10kj79kbzkre8x0gtwe8yf', '', '33t6cahx1g10kj79kbzkre8x0gtwe8yf', '', '198.18.0.8', '', NULL, 1798174512857);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6caj3s2ap18z60199s5csmr5ar7sn', 'session.created', '33t6cahx1g10kj79kbzkre8x0gtwe8yf', '', '33t6cahx1g10kj79kbzkre8x0gtwe8yf', '', '198.18.0.8', '', '{"app":"webapp","method":"password","sessionId":"33t6caj2vrt81s38zargk6rqnvgzk954"}', 1798174512939);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6cajdjmh8dv9nzpyba1m76jb8yf7q', 'join_link.used', '33t6cahx1g10kj79kbzkre8x0gtwe8yf', '', '33t6cahx1g10kj79kbzkre8x0gtwe8yf', '33t6cachvyzyayk1zdm3cq0ta1bz8zwp', '198.18.0.8', '', '{"label":"Guarded","linkId":"f60111bf4262291310ba4a84fd8f65ba1a053731","role":"member"}', 1798174513103);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6cajgy9sh7g1mtmn9bvs4crxv9hgv', 'join_request.created', '33t6cahx1g10kj79kbzkre8x0gtwe8yf', '', '33t6cahx1g10kj79kbzkre8x0gtwe8yf', '33t6cachvyzyayk1zdm3cq0ta1bz8zwp', '198.18.0.8', '', '{"email":"wes@example.com","requestId":"33t6cajex7y7e1m2nvkbkwcmv5h7ate7","role":"member","wasMember":"false"}', 1798174513160);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6cajq4n37w7emey1hs1jf0z0typaj', 'domain.added', '33t6cacbxfwk0bxfqf8p20jqhmnrfg4k', '', '', '33t6cachvyzyayk1zdm3cq0ta1bz8zwp', '198.18.0.5', '', '{"domain":"hooli.test","kind":"email"}', 1798174513264);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6cajsr78z49vj9gmf0mrb5s3g0r25', 'domain.verified', '33t6cacbxfwk0bxfqf8p20jqhmnrfg4k', '', '', '33t6cachvyzyayk1zdm3cq0ta1bz8zwp', '198.18.0.5', '', '{"domain":"hooli.test","kind":"email"}', 1798174513308);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6cajvpw0j04n6g4f4qxsm6gg9gx3c', 'join_domain.changed', '33t6cacbxfwk0bxfqf8p20jqhmnrfg4k', '', '', '33t6cachvyzyayk1zdm3cq0ta1bz8zwp', '198.18.0.5', '', '{"domain":"hooli.test","mode":"open","role":"member"}', 1798174513341);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6cak1wb8qagcyyx17kbr621w32th9', 'setup_link.created', '33t6cacbxfwk0bxfqf8p20jqhmnrfg4k', '', '', '33t6cachvyzyayk1zdm3cq0ta1bz8zwp', '198.18.0.5', '', '{"linkId":"33t6cak1t57dwjwkd20zy09jw4wk4t1t","recipient":"IT"}', 1798174513444);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6cakc8yqxwxh5tw1nsqsmmtgfwjwr', 'api_key.created', '33t6cacbxfwk0bxfqf8p20jqhmnrfg4k', '', '33t6cacbxfwk0bxfqf8p20jqhmnrfg4k', '33t6cachvyzyayk1zdm3cq0ta1bz8zwp', '198.18.0.5', '', '{"keyId":"33t6cakc6tezvxb2dsz0qm2tm47pp2bg","keyName":"Laptop","permissions":"member:create"}', 1798174513618);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6cakj1pn7k1t9f2gyp3rrsexxm4dd', 'api_key.created', '33t6cacbxfwk0bxfqf8p20jqhmnrfg4k', '', '', '33t6cachvyzyayk1zdm3cq0ta1bz8zwp', '198.18.0.5', '', '{"keyId":"33t6cakhawmnpqjmxa43wewsm1v1dfyy","keyName":"Deploys","permissions":"member:create"}', 1798174513715);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6cakkkgkjm36meavbp3qjmatb1tcv', 'user.created', '', '', '33t6cakjhjdrev0j4ytq99vpc6jwtxtn', '', '198.18.0.9', '', '{"email":"nia@example.com","method":"password"}', 1798174513741);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6caknh203a6a2yhhph6tawp7e9e29', 'user.email_verified', '33t6cakjhjdrev0j4ytq99vpc6jwtxtn', '', '33t6cakjhjdrev0j4ytq99vpc6jwtxtn', '', '198.18.0.9', '', NULL, 1798174513774);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6cakpedvezr621ryryarhb34casc2', 'session.created', '33t6cakjhjdrev0j4ytq99vpc6jwtxtn', '', '33t6cakjhjdrev0j4ytq99vpc6jwtxtn', '', '198.18.0.9', '', '{"app":"webapp","method":"password","sessionId":"33t6cakpcpgs0wxh4chssrsqc6jsw0ye"}', 1798174513789);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6cakq519m7hq12ze8xdw832mqxape', 'organization.created', '33t6cakjhjdrev0j4ytq99vpc6jwtxtn', '', '', '33t6cakpzb41deetetfqkbh9c1vh47a5', '198.18.0.9', '', '{"name":"initech","slug":"initech"}', 1798174513801);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6cakqap2fkn4cmvs9rppdmrgx5r03', 'team.created', '', '', '', '33t6cakpzb41deetetfqkbh9c1vh47a5', '198.18.0.9', '', '{"name":"initech","teamId":"33t6cakq89fvzk3cgsrzr17p865gyfsj"}', 1798174513804);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6cakqeye0r64pab2wqn4htr452sby', 'team.member_added', '', '', '33t6cakjhjdrev0j4ytq99vpc6jwtxtn', '33t6cakpzb41deetetfqkbh9c1vh47a5', '198.18.0.9', '', '{"name":"initech","teamId":"33t6cakq89fvzk3cgsrzr17p865gyfsj","via":"creation"}', 1798174513806);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6cakr12drdd608m6fwpa36swqxr5m', 'member.added', '33t6cakjhjdrev0j4ytq99vpc6jwtxtn', '', '33t6cakjhjdrev0j4ytq99vpc6jwtxtn', '33t6cakpzb41deetetfqkbh9c1vh47a5', '198.18.0.9', '', '{"role":"owner","via":"creation"}', 1798174513816);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6cakvgnfc53btcyqh86t2jvka46wq', 'api_key.created', '33t6cakjhjdrev0j4ytq99vpc6jwtxtn', '', '33t6cakjhjdrev0j4ytq99vpc6jwtxtn', '33t6cakpzb41deetetfqkbh9c1vh47a5', '198.18.0.9', '', '{"keyId":"33t6cakv9gz7w6schme8p41jmx4e7z28","keyName":"Refused","permissions":"*"}', 1798174513874);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6cakwxez9wr8z5510hm71r2axa32g', 'api_key.forbidden', '33t6cakjhjdrev0j4ytq99vpc6jwtxtn', '', '', '33t6cakpzb41deetetfqkbh9c1vh47a5', '198.18.0.9', '', NULL, 1798174513898);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6caky3h8bbygtk5d7d14qjw5tnhk1', 'oauth.outside_apps_forbidden', '33t6cakjhjdrev0j4ytq99vpc6jwtxtn', '', '', '33t6cakpzb41deetetfqkbh9c1vh47a5', '198.18.0.9', '', NULL, 1798174513918);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6cakz552ytqp81ce4a1xngvhb2jaq', 'oauth.client_created', '33t6cacbxfwk0bxfqf8p20jqhmnrfg4k', '', '', '33t6cachvyzyayk1zdm3cq0ta1bz8zwp', '198.18.0.5', '', '{"app":"Ledger","clientId":"IGCU6VBJ7SB7RRV72OL6J43MYF"}', 1798174513935);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6cam2tmrhr2cvaak4nc1mwjhk7z04', 'oauth.consent_given', '33t6cacbxfwk0bxfqf8p20jqhmnrfg4k', '', '33t6cacbxfwk0bxfqf8p20jqhmnrfg4k', '33t6cachvyzyayk1zdm3cq0ta1bz8zwp', '198.18.0.5', '', '{"app":"Ledger","clientId":"IGCU6VBJ7SB7RRV72OL6J43MYF","scope":"openid email offline_access"}', 1798174513997);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6capjm1jv7ryxf0q6mpg326hvtj35', 'signing_keys.rotated', '', '', '', '', '', '', '{"newKeys":"33t6canqsxne1647r07fzad3ytkdg230 33t6caphxs6p32hr3crh4xg588ctkzzv"}', 1798174515336);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6capkxckat2mh3s3trgme4bnz0jah', 'webhook.created', '33t6cacbxfwk0bxfqf8p20jqhmnrfg4k', '', '', '33t6cachvyzyayk1zdm3cq0ta1bz8zwp', '198.18.0.5', '', '{"endpointId":"33t6capkw14ntky84cy3st26kqv08vfc","events":"host.none","host":"127.0.0.1:39833"}', 1798174515357);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6cappcy4hrhpk566y4dcxr0cf9hpf', 'webhook.tested', '33t6cacbxfwk0bxfqf8p20jqhmnrfg4k', '', '', '33t6cachvyzyayk1zdm3cq0ta1bz8zwp', '198.18.0.5', '', '{"endpointId":"33t6capkw14ntky84cy3st26kqv08vfc","events":"host.none","host":"127.0.0.1:39833"}', 1798174515399);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6captxv3eex065c4m0087fyz9qxp8', 'user.created', '', '', '33t6captk9636j4s4nxd27p42v9wk96q', '', '198.18.0.11', '', '{"email":"pam@example.com","method":"password"}', 1798174515475);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6capwn33ad4dcp5gjvz5nsw6rvj0d', 'user.email_verified', '33t6captk9636j4s4nxd27p42v9wk96q', '', '33t6captk9636j4s4nxd27p42v9wk96q', '', '198.18.0.11', '', NULL, 1798174515504);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6capyhqwsavcerjtfsx2jexvs4n33', 'session.created', '33t6captk9636j4s4nxd27p42v9wk96q', '', '33t6captk9636j4s4nxd27p42v9wk96q', '', '198.18.0.11', '', '{"app":"webapp","method":"password","sessionId":"33t6capybmsep8jgjnf60zpw7t84j9c8"}', 1798174515536);
INSERT INTO orgauth_passkeys (id, user_id, name, credential_id, public_key, relying_party, user_handle, sign_count, backup_eligible, backed_up, transports, aaguid, last_used_at, created_at) VALUES ('33t6cac1jxakygmpkdawfde5xbehbey4', '33t6ca9a1k2y2y6cfwgrjg9thmz5wr22', '', '\x74686520706173736b6579206f6620746865206669787475726573', '\xa50102032620012158208f21e174caa7b8fb2f645ea490b39827f430d46046715c88a6384e7d9b3130dc22582004e88de7b0c0fd17eb11fc8e5a31cdf0b5375c6733d5581b8bc58fde708cc9b7', '', '\x314c924cc25cc66fd51849c3e019b12c2ce350298c15d0c0ab4d8e8f20631b91', 0, false, false, '["hybrid","internal"]', '00000000-0000-0000-0000-000000000000', NULL, 1798174479681);
INSERT INTO orgauth_two_factors (user_id, sealed_secret, last_step, email_codes, backup_codes, failures, locked_until, updated_at) VALUES ('33t6ca9a1k2y2y6cfwgrjg9thmz5wr22', '\x00000001176715831751083e831205243a6be264c8260e2da86f895b49e175fa6a912f8a195df6a38b4126fc3c5dbd6bd951f7c23f64e55baa19e0efa8ce7f82', 59939150, false, '["$argon2id$v=19$m=64,t=1,p=1$Y6XKzVTJVMIV9ToVvTL9pw$DpdXpEZRnaSaKZ9X9tnsPd5JExajx/FEA0lEBjk8/nM","$argon2id$v=19$m=64,t=1,p=1$Y6XKzVTJVMIV9ToVvTL9pw$vFp8FXQbUWl9vooIrbxCiAlEHMUH15k2tfaywHE1W1g","$argon2id$v=19$m=64,t=1,p=1$Y6XKzVTJVMIV9ToVvTL9pw$PS6oY+LH3rpDR7WXG5vqikAPkQMURned+2Q3la20vCk","$argon2id$v=19$m=64,t=1,p=1$Y6XKzVTJVMIV9ToVvTL9pw$Bygq63utEyVYUDfd0Ezb+bfXk0ced8abX3Xmi8eGAzQ","$argon2id$v=19$m=64,t=1,p=1$Y6XKzVTJVMIV9ToVvTL9pw$eq1jQ9ST0HUnWcXFm7gITKJQLJYF5qcPYBZKdfw2vHw","$argon2id$v=19$m=64,t=1,p=1$Y6XKzVTJVMIV9ToVvTL9pw$29MCKXUc/wv/FH3Qmc9RHJrNx7Il8GicD1KtMZvoqiI","$argon2id$v=19$m=64,t=1,p=1$Y6XKzVTJVMIV9ToVvTL9pw$CVUWkXNLCBYd4WMQFf3p28fa/gFw6usFiojQWmzvv/U","$argon2id$v=19$m=64,t=1,p=1$Y6XKzVTJVMIV9ToVvTL9pw$nzQ20uIcA0aI5svQXFBuqoZmSoWjEbaRsloEvisvRGg","$argon2id$v=19$m=64,t=1,p=1$Y6XKzVTJVMIV9ToVvTL9pw$r6kM1BxXu1y6qvR7pg0a8OHfBSVCvjaS6WtHwXjjk0c","$argon2id$v=19$m=64,t=1,p=1$Y6XKzVTJVMIV9ToVvTL9pw$+aadvdojQDD/g+Ggn2zOKTx6soB2tFyUXhX/gIluJuA"]', 0, NULL, 1798174509792);
INSERT INTO orgauth_change_head (id, log_position, readers) VALUES (1, 0, '');
INSERT INTO orgauth_organizations (id, name, slug, logo, color, metadata, policy, created_at) VALUES ('33t6ca9w2z2jrwrbxd8esk7tm8w32g6g', 'Äcme ☃', 'acme', '', '', '', '{"inviteDomains":["example.com"]}', 1798174478515);
INSERT INTO orgauth_organizations (id, name, slug, logo, color, metadata, policy, created_at) VALUES ('33t6cadek5d78p51pck2nd020gjhkde6', 'Umbrella', 'umbrella', '', '', '', NULL, 1798174510408);
INSERT INTO orgauth_organizations (id, name, slug, logo, color, metadata, policy, created_at) VALUES ('vandelay', 'Vandelay', 'vandelay', '', '', '', NULL, 1798174480559);
INSERT INTO orgauth_organizations (id, name, slug, logo, color, metadata, policy, created_at) VALUES ('33t6cachvyzyayk1zdm3cq0ta1bz8zwp', 'hooli', 'hooli-xyz', '', '', '', NULL, 1798174509955);
INSERT INTO orgauth_organizations (id, name, slug, logo, color, metadata, policy, created_at) VALUES ('33t6cakpzb41deetetfqkbh9c1vh47a5', 'initech', 'initech', '', '', '', NULL, 1798174513798);
INSERT INTO orgauth_members (id, organization_id, user_id, role, created_at) VALUES ('33t6ca9xke8wms2y4pazg75arkpf3cpr', '33t6ca9w2z2jrwrbxd8esk7tm8w32g6g', '33t6ca9a1k2y2y6cfwgrjg9thmz5wr22', 'owner', 1798174478540);
INSERT INTO orgauth_members (id, organization_id, user_id, role, created_at) VALUES ('33t6cacjey873et8f6rfwp1923phptbh', '33t6cachvyzyayk1zdm3cq0ta1bz8zwp', '33t6cacbxfwk0bxfqf8p20jqhmnrfg4k', 'owner', 1798174509964);
INSERT INTO orgauth_members (id, organization_id, user_id, role, created_at) VALUES ('33t6cag09n65xf42w2pbca544jhdcqc3', '33t6cachvyzyayk1zdm3cq0ta1bz8zwp', '33t6cafs1hxm1bey9hrf5pnbb0y9vyrq', 'recruiter', 1798174511807);
INSERT INTO orgauth_members (id, organization_id, user_id, role, created_at) VALUES ('33t6cakq68wb0ws893j2rdncry4pfr41', '33t6cakpzb41deetetfqkbh9c1vh47a5', '33t6cakjhjdrev0j4ytq99vpc6jwtxtn', 'owner', 1798174513802);
INSERT INTO orgauth_departures (organization_id, address_hash) VALUES ('33t6ca9w2z2jrwrbxd8esk7tm8w32g6g', '\x501b7b8757e31d67dede5f0d05278a1cf4d87e3b9f57a3a19b39a06f47177d36');
INSERT INTO orgauth_departures (organization_id, address_hash) VALUES ('33t6ca9w2z2jrwrbxd8esk7tm8w32g6g', '\x84687c2850a58cbdf46811a5b45c7100580588ee42530f7c0a5894d3344847f1');
INSERT INTO orgauth_invitations (id, organization_id, email, role, status, inviter_id, expires_at, created_at) VALUES ('33t6cabt6439hqkjyjzkayxkvwbnmyhc', '33t6ca9w2z2jrwrbxd8esk7tm8w32g6g', 'bob@example.com', 'admin', 'pending', '33t6ca9a1k2y2y6cfwgrjg9thmz5wr22', 1798347279557, 1798174479557);
INSERT INTO orgauth_invitations (id, organization_id, email, role, status, inviter_id, expires_at, created_at) VALUES ('33t6cacrc6m5sv6txjbrct3007pjpjxj', '33t6cachvyzyayk1zdm3cq0ta1bz8zwp', 'gil@example.com', 'member', 'pending', '33t6cacbxfwk0bxfqf8p20jqhmnrfg4k', 1798347310063, 1798174510063);
INSERT INTO orgauth_invitations (id, organization_id, email, role, status, inviter_id, expires_at, created_at) VALUES ('kept', 'vandelay', 'max@example.com', 'member', 'pending', 'kim', 6942585600000, 1798174480559);
INSERT INTO orgauth_invitations (id, organization_id, email, role, status, inviter_id, expires_at, created_at) VALUES ('33t6caghhce7xdknvk6t1b5tv27z3c3c', '33t6cachvyzyayk1zdm3cq0ta1bz8zwp', 'tom@example.com', 'member', 'pending', '33t6cacbxfwk0bxfqf8p20jqhmnrfg4k', 1798347312096, 1798174512096);
INSERT INTO orgauth_domains (id, organization_id, kind, name, challenge, verified_at, checked_at, created_at) VALUES ('33t6caazd011bn27teeps3m4wk9s92wn', '33t6ca9w2z2jrwrbxd8esk7tm8w32g6g', 'email', 'acme.test', '6NL3HXQITEURV34OCBW5SNDMTL', NULL, NULL, 1798174479108);
INSERT INTO orgauth_domains (id, organization_id, kind, name, challenge, verified_at, checked_at, created_at) VALUES ('33t6cab00n9sjtvbpnb77c6yp6a3dkpv', '33t6ca9w2z2jrwrbxd8esk7tm8w32g6g', 'host', 'notes.acme.test', 'challenge', 1798174479118, 1798174479118, 1798174479118);
INSERT INTO orgauth_domains (id, organization_id, kind, name, challenge, verified_at, checked_at, created_at) VALUES ('33t6caemg1nwwzamxymwhjz1v69n7ss3', 'vandelay', 'email', 'vandelay.test', 'Z5QQKO7RFPNIYZKDX4M2PJOBA7', NULL, NULL, 1798174480559);
INSERT INTO orgauth_domains (id, organization_id, kind, name, challenge, verified_at, checked_at, created_at) VALUES ('33t6cajpqwk3fnh8hqxhqatrp0d9xedc', '33t6cachvyzyayk1zdm3cq0ta1bz8zwp', 'email', 'hooli.test', 'NV7XBBF56I3JXOXF5SHQCNHQUL', 1798174513306, 1798174513306, 1798174513257);
INSERT INTO orgauth_secrets (organization_id, name, sealed, updated_at) VALUES ('33t6ca9w2z2jrwrbxd8esk7tm8w32g6g', 'social/oidc', '\x00000001b020a91e7787ff3118428d60e02fd4bc6cbb9e9404285f1902a3e87a9b71394a7273cfb9d2ebaeb847d4fd18d55abb676faf3f', 1798174478948);
INSERT INTO orgauth_secrets (organization_id, name, sealed, updated_at) VALUES ('33t6ca9w2z2jrwrbxd8esk7tm8w32g6g', 'sso/acme/client_secret', '\x00000001f989597423df7ca5f93a55f07ee330875ed9adc7b3826ea00bdeb6c44b61ea774445118f2ed6767d5bafdb0bd6be', 1798174479075);
INSERT INTO orgauth_secrets (organization_id, name, sealed, updated_at) VALUES ('33t6ca9w2z2jrwrbxd8esk7tm8w32g6g', 'host/billing', '\x000000015fb9757b34b7658be9809cff0d92130b38a91a6b185166cc6362574f6c478ac7dec17cc3f7810a7c0c4ba9cd51bcbd509a4599344e9e', 1798174479116);
INSERT INTO orgauth_oauth_apps (organization_id, provider_id, client_id, settings, updated_at) VALUES ('33t6ca9w2z2jrwrbxd8esk7tm8w32g6g', 'oidc', 'acme-client', NULL, 1798174478943);
INSERT INTO orgauth_connections (provider_id, id, organization_id, protocol, issuer, domains, enabled, settings, created_at, updated_at) VALUES ('acme', '33t6caasevst8wtzb7khjk7txt5vmhv0', '33t6ca9w2z2jrwrbxd8esk7tm8w32g6g', 'oidc', 'https://id.acme.test', '["acme.test"]', true, '\x7b226f696463223a7b22697373756572223a2268747470733a2f2f69642e61636d652e74657374222c22636c69656e744964223a226964222c22617574686f72697a6174696f6e55726c223a2268747470733a2f2f69642e61636d652e746573742f61222c22746f6b656e55726c223a2268747470733a2f2f69642e61636d652e746573742f74222c226b65797355726c223a2268747470733a2f2f69642e61636d652e746573742f6b227d2c2264656661756c74526f6c65223a226d656d626572222c2273617665644279223a226f776e6572222c226e656564734c6f67696e54696d65223a747275657d', 1798174479008, 1798174479008);
INSERT INTO orgauth_scim_tokens (organization_id, provider_id, hash, role, created_at) VALUES ('33t6ca9w2z2jrwrbxd8esk7tm8w32g6g', 'okta', '\x5ee7d429333fff4fa3a5c0be8c499ffaf448bc1e200b382fbc305cebb576f129', 'owner', 1798174479332);
INSERT INTO orgauth_scim_tokens (organization_id, provider_id, hash, role, created_at) VALUES ('33t6cachvyzyayk1zdm3cq0ta1bz8zwp', 'entra', '\x3dfefa32dfc90ee7b1c55ad7a687042a53db06be2d1a775822c0cd0af93e92fb', 'owner', 1798174512200);
INSERT INTO orgauth_scim_users (id, organization_id, user_name, external_id, email, user_id, active, attributes, created_at, updated_at) VALUES ('33t6cabesemg4d2b0v7aywkh7gy23490', '33t6ca9w2z2jrwrbxd8esk7tm8w32g6g', 'cat@acme.test', '', 'cat@acme.test', NULL, true, '\x7b22616374697665223a747275652c22757365724e616d65223a226361744061636d652e74657374227d', 1798174479366, 1798174479372);
INSERT INTO orgauth_scim_groups (id, organization_id, display_name, display_name_lower, external_id, role, created_at, updated_at) VALUES ('33t6cabftm96yes9z448hmhq491q5d5x', '33t6ca9w2z2jrwrbxd8esk7tm8w32g6g', 'Staff', 'staff', '', '', 1798174479383, 1798174479383);
INSERT INTO orgauth_scim_groups (id, organization_id, display_name, display_name_lower, external_id, role, created_at, updated_at) VALUES ('33t6cagsacbev2jhysxyeptsb3sasba9', '33t6cachvyzyayk1zdm3cq0ta1bz8zwp', 'Engineers', 'engineers', '', '', 1798174512227, 1798174512227);
INSERT INTO orgauth_scim_members (group_id, member_id) VALUES ('33t6cabftm96yes9z448hmhq491q5d5x', '33t6cabesemg4d2b0v7aywkh7gy23490');
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('team', '33t6ca9yzr2wbr1zte1p71kghsyns2qa', NULL, '33t6ca9w2z2jrwrbxd8esk7tm8w32g6g', '5e1a8fcbae4aa93d1653ffe35b8c23a8', '33t6ca9yzr2wbr1zte1p71kghsyns2qa', 4237869337, '\x6f61007b226e616d65223a2261636d65222c226d656d62657273223a317d', NULL, 1798174478564, 1798174478625);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('team-member', '935b465880697f609c1127b071d11cd7', '33t6ca9a1k2y2y6cfwgrjg9thmz5wr22', '33t6ca9w2z2jrwrbxd8esk7tm8w32g6g', NULL, '33t6ca9yzr2wbr1zte1p71kghsyns2qa/33t6caa1dby2sn5md2066d1062bt6fmf', 3629779692, '\x6f61007b226964223a22333374366361613164627932736e356d64323036366431303632627436666d66222c227465616d4964223a2233337436636139797a7232776272317a7465317037316b676873796e73327161222c22627948616e64223a747275657d', NULL, 1798174478604, 1798174478649);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('active-team', '09a5e55aad98a303e42f86a6428288b5', '33t6ca9a1k2y2y6cfwgrjg9thmz5wr22', '33t6ca9w2z2jrwrbxd8esk7tm8w32g6g', NULL, '', 2016942054, '\x6f61007b227465616d4964223a2233337436636139797a7232776272317a7465317037316b676873796e73327161222c226d656d6265724964223a22333374366361613164627932736e356d64323036366431303632627436666d66227d', NULL, 1798174478738, 1798174478738);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('scim-contact', '310816f0cd944e208bed1ffd0090f7d1ba61999c4b1ab45c0fb6ca2b0eb9c534', NULL, '33t6ca9w2z2jrwrbxd8esk7tm8w32g6g', NULL, '', 903792423, '\x6f61007b2270726f76696465724964223a226f6b7461222c2268656172644174223a22323032362d31322d32355430343a35343a33392e3334385a222c22656e6465644174223a22303030312d30312d30315430303a30303a30305a227d', NULL, 1798174479351, 1798174479351);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('team', '33t6cack1p1ypvqkv8z21010kkpyc5qe', NULL, '33t6cachvyzyayk1zdm3cq0ta1bz8zwp', '33cfdc7d50da2965e60f423957289250', '33t6cack1p1ypvqkv8z21010kkpyc5qe', 2868276967, '\x6f61007b226e616d65223a22686f6f6c69222c226d656d62657273223a317d', NULL, 1798174509974, 1798174509991);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('team-member', 'eac465ade2296246dcb723a358f69ff2', '33t6cacbxfwk0bxfqf8p20jqhmnrfg4k', '33t6cachvyzyayk1zdm3cq0ta1bz8zwp', NULL, '33t6cack1p1ypvqkv8z21010kkpyc5qe/33t6cackyrxqc2te2tpthtdvbp3ybxwc', 2448257240, '\x6f61007b226964223a22333374366361636b797278716332746532747074687464766270337962787763222c227465616d4964223a22333374366361636b317031797076716b76387a32313031306b6b707963357165222c22627948616e64223a747275657d', NULL, 1798174509989, 1798174509993);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('user-fields', '33t6cacbxfwk0bxfqf8p20jqhmnrfg4k', '33t6cacbxfwk0bxfqf8p20jqhmnrfg4k', NULL, NULL, '', 3196884141, '\x6f61007b2276616c756573223a7b226e69636b6e616d65223a2246c3a47920e29883227d7d', NULL, 1798174510140, 1798174510140);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('organization-fields', '33t6cachvyzyayk1zdm3cq0ta1bz8zwp', NULL, '33t6cachvyzyayk1zdm3cq0ta1bz8zwp', NULL, '', 3250363616, '\x6f61007b2276616c756573223a7b227365617473223a32357d7d', NULL, 1798174510167, 1798174510167);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('member-fields', '33t6cacjey873et8f6rfwp1923phptbh', '33t6cacbxfwk0bxfqf8p20jqhmnrfg4k', '33t6cachvyzyayk1zdm3cq0ta1bz8zwp', NULL, '', 936216887, '\x6f61007b2276616c756573223a7b2272656d6f7465223a747275657d7d', NULL, 1798174510216, 1798174510216);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('invitation-fields', '33t6cacrc6m5sv6txjbrct3007pjpjxj', NULL, '33t6cachvyzyayk1zdm3cq0ta1bz8zwp', NULL, '', 3809507986, '\x6f61007b2276616c756573223a7b226465706172746d656e74223a2253616c6573227d7d', 1800939310063, 1798174510240, 1798174510240);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('orgauth.image', '6f2983987394507c2f3f2f8648fba4ad', '33t6cacbxfwk0bxfqf8p20jqhmnrfg4k', NULL, NULL, '', 0, '\x6f6100474946383961010001000000002c', NULL, 1798174510264, 1798174510264);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('username', '33t6cacbxfwk0bxfqf8p20jqhmnrfg4k', '33t6cacbxfwk0bxfqf8p20jqhmnrfg4k', NULL, 'fay_1', '', 1632789110, '\x6f61047b22646973706c6179223a224661795f31227d', NULL, 1798174510325, 1798174510325);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('orgauth/imported', 'opening', NULL, NULL, NULL, '', 1745285750, '\x6f61007b22756e6b6e6f776e556e74696c223a22323032362d31322d32355430343a35343a34302e3535395a227d', NULL, 1798174480559, 1798174480559);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('orgauth/imported', '59c0d94c574bbf392a79c6189e3c7c83', NULL, NULL, NULL, '', 0, '\x6f61007b7d', NULL, 1798174480559, 1798174480559);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('orgauth/imported', 'bed6732a8ec7550fd298d734f47e30eb', NULL, NULL, NULL, '', 0, '\x6f61007b7d', NULL, 1798174480559, 1798174480559);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('orgauth/imported', '3521e29fa3bd9301d5c2107bd8974594', NULL, NULL, NULL, '', 0, '\x6f61007b7d', NULL, 1798174480559, 1798174480559);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('orgauth/imported', 'ea64daae837ea933ad24f2796c30daf4', NULL, NULL, NULL, '', 0, '\x6f61007b7d', NULL, 1798174480559, 1798174480559);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('orgauth/imported', '78fd03bd57b4d77774a766847699d991', NULL, NULL, NULL, '', 0, '\x6f61007b7d', NULL, 1798174480559, 1798174480559);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('orgauth/imported', '00f439b5a90aa30c7f21551665970399', NULL, NULL, NULL, '', 0, '\x6f61007b7d', NULL, 1798174480559, 1798174480559);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('orgauth/imported', '117cb173e39f5dc0c27b0a8cde7d7c7d', NULL, NULL, NULL, '', 0, '\x6f61007b7d', NULL, 1798174480559, 1798174480559);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('orgauth/imported', 'bc8d369ba2254b6604c2a17db48f04b5', NULL, NULL, NULL, '', 0, '\x6f61007b7d', NULL, 1798174480559, 1798174480559);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('orgauth/imported', '28ece591fb60ca3ce9b92fc0c79f89be', NULL, NULL, NULL, '', 0, '\x6f61007b7d', NULL, 1798174480559, 1798174480559);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('orgauth/imported', 'e07628963bd31b7f19c9e55d2ce464af', NULL, NULL, NULL, '', 0, '\x6f61007b7d', NULL, 1798174480559, 1798174480559);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('orgauth/imported', '5a7935bf84645110a65ed30c0e6acd36', NULL, NULL, NULL, '', 0, '\x6f61007b7d', NULL, 1798174480559, 1798174480559);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('orgauth/imported', 'ea35d6cd35abf994eec15368b6551c5e', NULL, NULL, NULL, '', 0, '\x6f61007b7d', NULL, 1798174480559, 1798174480559);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('orgauth/imported', '2296c362f7fe0fd4ea2f2b98f0ff6964', NULL, NULL, NULL, '', 0, '\x6f61007b7d', NULL, 1798174480559, 1798174480559);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('orgauth/imported', 'fe1e63ef80bac76575b5961adad59677', NULL, NULL, NULL, '', 0, '\x6f61007b7d', NULL, 1798174480559, 1798174480559);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('orgauth/imported', '0ec08f03fa1a707cc0973469d19369f6', NULL, NULL, NULL, '', 0, '\x6f61007b7d', NULL, 1798174480559, 1798174480559);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('orgauth/imported', 'af696c3b019c905cc1ef41a509671828', NULL, NULL, NULL, '', 0, '\x6f61007b7d', NULL, 1798174480559, 1798174480559);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('orgauth/imported', '6510e7bbd31b2c41c42efda23a93f4f1', NULL, NULL, NULL, '', 0, '\x6f61007b7d', NULL, 1798174480559, 1798174480559);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('orgauth/imported', 'fa8bd003c45a6cddc1ff5de1b869e47b', NULL, NULL, NULL, '', 0, '\x6f61007b7d', NULL, 1798174480559, 1798174480559);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('orgauth/imported', '8af3cd91b48c1535739feca96fc43473', NULL, NULL, NULL, '', 0, '\x6f61007b7d', NULL, 1798174480559, 1798174480559);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('orgauth/imported', 'a5baf6451a4e526f69a31e9bf35adf58', NULL, NULL, NULL, '', 0, '\x6f61007b7d', NULL, 1798174480559, 1798174480559);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('orgauth/imported', '52521384bc2f9ab1aae4fb2c830961eb', NULL, NULL, NULL, '', 0, '\x6f61007b7d', NULL, 1798174480559, 1798174480559);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('orgauth/imported', '8ba4c5dbc29c58ec6b61de5d51a55d3d', NULL, NULL, NULL, '', 0, '\x6f61007b7d', NULL, 1798174480559, 1798174480559);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('orgauth/imported', 'f150c58c748a5b83be75edee4196f05c', NULL, NULL, NULL, '', 0, '\x6f61007b7d', NULL, 1798174480559, 1798174480559);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('orgauth/former-slug', 'hooli', NULL, NULL, NULL, '', 2945886211, '\x6f61007b224f7267616e697a6174696f6e4944223a22333374366361636876797a7961796b317a646d33637130746131627a387a7770227d', 1805950511605, 1798174511605, 1798174511605);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('organization-roles', '33t6cachvyzyayk1zdm3cq0ta1bz8zwp', NULL, '33t6cachvyzyayk1zdm3cq0ta1bz8zwp', NULL, '', 3150568261, '\x6f61005b7b226964223a223333743663616672393562687762396e39676e366b356b633277657132326579222c226e616d65223a22726563727569746572222c227065726d697373696f6e73223a7b22696e7669746174696f6e223a5b22637265617465225d7d2c22637265617465644174223a22323032362d31322d32355430343a35353a31312e3637325a227d5d', NULL, 1798174511672, 1798174511672);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('team', '33t6cag4915sxneg8pr1jvs1730634y8', NULL, '33t6cachvyzyayk1zdm3cq0ta1bz8zwp', 'fcae4bdb8e5def1a5e1119a5002551fe', '33t6cag4915sxneg8pr1jvs1730634y8', 3736889550, '\x6f61007b226e616d65223a2253c3a46c6573222c226d656d62657273223a317d', NULL, 1798174511874, 1798174511949);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('team-member', '099e15a142c7759344d96ad599151ab1', '33t6cacbxfwk0bxfqf8p20jqhmnrfg4k', '33t6cachvyzyayk1zdm3cq0ta1bz8zwp', NULL, '33t6cag4915sxneg8pr1jvs1730634y8/33t6cag8gw15meamhf8rwwy52scmjf19', 450956223, '\x6f61007b226964223a223333743663616738677731356d65616d68663872777779353273636d6a663139222c227465616d4964223a22333374366361673439313573786e6567387072316a7673313733303633347938222c226c656164223a747275652c22627948616e64223a747275657d', NULL, 1798174511945, 1798174511999);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('active-team', '197c73966680b6b32456f1db67a34c23', '33t6cacbxfwk0bxfqf8p20jqhmnrfg4k', '33t6cachvyzyayk1zdm3cq0ta1bz8zwp', NULL, '', 2460801039, '\x6f61007b227465616d4964223a22333374366361673439313573786e6567387072316a7673313733303633347938222c226d656d6265724964223a223333743663616738677731356d65616d68663872777779353273636d6a663139227d', NULL, 1798174512068, 1798174512068);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('team-invitation', '33t6caghhce7xdknvk6t1b5tv27z3c3c', NULL, '33t6cachvyzyayk1zdm3cq0ta1bz8zwp', NULL, '', 318313474, '\x6f61007b227465616d496473223a5b22333374366361673439313573786e6567387072316a7673313733303633347938225d7d', 1800939312096, 1798174512126, 1798174512126);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('scim-contact', '2709e4a107a6c339fcccde0b1d31eb932b5c9d60bb05f4d16aa394b432ca1e91', NULL, '33t6cachvyzyayk1zdm3cq0ta1bz8zwp', NULL, '', 2862656929, '\x6f61007b2270726f76696465724964223a22656e747261222c2268656172644174223a22323032362d31322d32355430343a35353a31322e3231325a222c22656e6465644174223a22303030312d30312d30315430303a30303a30305a227d', NULL, 1798174512214, 1798174512214);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('scim-problems', '2709e4a107a6c339fcccde0b1d31eb932b5c9d60bb05f4d16aa394b432ca1e91', NULL, '33t6cachvyzyayk1zdm3cq0ta1bz8zwp', NULL, '', 1651627806, '\x6f61005b7b226174223a22323032362d31322d32355430343a35353a31322e3234335a222c2272657175657374223a22504f5354202f5573657273222c227375626a656374223a224e6f204e616d65222c22736b6970706564223a66616c73652c22636f6465223a2256414c49444154494f4e5f4552524f52222c226361757365223a225468652072657175657374206c61636b7320757365724e616d652e222c2272656d656479223a22227d5d', 1800766512243, 1798174512245, 1798174512245);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('team', '33t6cagw98hkqhvdq127669r70vp1dqc', NULL, '33t6cachvyzyayk1zdm3cq0ta1bz8zwp', 'b864054c21f8d2b86e43e4bc75170e33', '33t6cagw98hkqhvdq127669r70vp1dqc', 3813261973, '\x6f61007b226e616d65223a22456e67696e656572696e67222c226d656d62657273223a307d', NULL, 1798174512276, 1798174512276);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('team-group', '7ceb04349f40e97e5b5399b8808e7631', NULL, '33t6cachvyzyayk1zdm3cq0ta1bz8zwp', NULL, '33t6cagyy2rp4fnvjy72yszmzhx5h24z', 3104723086, '\x6f61007b227465616d4964223a2233337436636167773938686b7168766471313237363639723730767031647163222c2267726f75704964223a2233337436636167736163626576326a6879737879657074736233736173626139227d', NULL, 1798174512321, 1798174512321);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('join-link', '89d38ac69238b5b355f5b0a5391bcac2e9c45b8d', '33t6cacbxfwk0bxfqf8p20jqhmnrfg4k', '33t6cachvyzyayk1zdm3cq0ta1bz8zwp', NULL, '33t6cahe8gykjc3hz2y863qw8k60r25x', 1881889682, '\x6f61007b226c6162656c223a224f70656e222c22726f6c65223a226d656d626572222c226d656d6265724964223a22333374366361636a657938373365743866367266777031393233706870746268222c2275736573223a307d', 1798779312578, 1798174512578, 1798174512578);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('join-link', 'f60111bf4262291310ba4a84fd8f65ba1a053731', '33t6cacbxfwk0bxfqf8p20jqhmnrfg4k', '33t6cachvyzyayk1zdm3cq0ta1bz8zwp', '6230cfc1230da884f9964ffe6e0ac7c0c44a016030fddba9d1a7705480f127df', '33t6caht0fxdtm9d2x886sswqdegack0', 1285830115, '\x6f61007b226c6162656c223a2247756172646564222c22726f6c65223a226d656d626572222c226d656d6265724964223a22333374366361636a657938373365743866367266777031393233706870746268222c22617070726f76616c223a747275652c2275736573223a317d', 1798779312775, 1798174512775, 1798174513102);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('join-request', '33t6cajex7y7e1m2nvkbkwcmv5h7ate7', '33t6cahx1g10kj79kbzkre8x0gtwe8yf', '33t6cachvyzyayk1zdm3cq0ta1bz8zwp', '33t6cachvyzyayk1zdm3cq0ta1bz8zwp/33t6cahx1g10kj79kbzkre8x0gtwe8yf', '33t6cajex7y7e1m2nvkbkwcmv5h7ate7', 949412928, '\x6f61007b22656d61696c223a22776573406578616d706c652e636f6d222c226e616d65223a22776573222c22726f6c65223a226d656d626572222c226c696e6b4964223a2266363031313162663432363232393133313062613461383466643866363562613161303533373331222c226c696e6b4c6162656c223a2247756172646564227d', 1800766513126, 1798174513126, 1798174513126);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('join-pause', '33t6cajh5bdmndncfh48mydn6jt6vfvn', NULL, '33t6cachvyzyayk1zdm3cq0ta1bz8zwp', '33t6cachvyzyayk1zdm3cq0ta1bz8zwp', '', 2163188706, '\x6f61007b7d', 1798196113164, 1798174513164, 1798174513164);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('join-domains', '33t6cachvyzyayk1zdm3cq0ta1bz8zwp', NULL, '33t6cachvyzyayk1zdm3cq0ta1bz8zwp', NULL, '', 1918371692, '\x6f61007b223333743663616a7071776b33666e683868717868716174727030643978656463223a7b226d6f6465223a226f70656e222c22726f6c65223a226d656d626572222c226d656d6265724964223a22333374366361636a657938373365743866367266777031393233706870746268227d7d', NULL, 1798174513334, 1798174513334);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('setup-link', '33t6cak1t57dwjwkd20zy09jw4wk4t1t', '33t6cacbxfwk0bxfqf8p20jqhmnrfg4k', '33t6cachvyzyayk1zdm3cq0ta1bz8zwp', '81f7c694d9e94e38a46aaa6cf71028e0341715f044376991765d3bafb8432a69', '33t6cak1t57dwjwkd20zy09jw4wk4t1t', 3313556039, '\x6f61007b22726563697069656e74223a224954222c22726f6c65223a2261646d696e222c226d656d6265724964223a22333374366361636a657938373365743866367266777031393233706870746268227d', 1798779313443, 1798174513443, 1798174513443);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('api-key', '33t6cakc6tezvxb2dsz0qm2tm47pp2bg', '33t6cacbxfwk0bxfqf8p20jqhmnrfg4k', '33t6cachvyzyayk1zdm3cq0ta1bz8zwp', 'hFFdiT8HZr-gGpt984_wbQxMaBImWDgfU1aMxpiodNk', '20261225T045513.617', 3204767701, '\x6f61067b226e616d65223a224c6170746f70222c22707265666978223a226f616b5f222c227374617274223a226f616b5f4634575a222c227065726d697373696f6e73223a7b226d656d626572223a5b22637265617465225d7d2c226d656d6265724964223a22333374366361636a657938373365743866367266777031393233706870746268222c22617070223a22776562617070222c2270726f6f6673223a5b7b226d6574686f64223a2270617373776f7264222c226174223a22323032362d31322d32355430343a35353a30392e3933345a227d5d7d', NULL, 1798174513617, 1798174513617);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('api-key-organization', '33t6cakhawmnpqjmxa43wewsm1v1dfyy', NULL, '33t6cachvyzyayk1zdm3cq0ta1bz8zwp', 'KhBk3PEX31o8ff0G7Ftd5jQrWBES4jli6zpKTUggMYQ', '20261225T045513.703', 450776626, '\x6f61007b226e616d65223a224465706c6f7973222c22707265666978223a226f616b5f222c227374617274223a226f616b5f45353751222c227065726d697373696f6e73223a7b226d656d626572223a5b22637265617465225d7d2c22637265617465644279223a2233337436636163627866776b306278667166387032306a71686d6e726667346b227d', NULL, 1798174513703, 1798174513703);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('team', '33t6cakq89fvzk3cgsrzr17p865gyfsj', NULL, '33t6cakpzb41deetetfqkbh9c1vh47a5', 'b965dc6a339433f9ab97760953ac614a', '33t6cakq89fvzk3cgsrzr17p865gyfsj', 2285964604, '\x6f61007b226e616d65223a22696e6974656368222c226d656d62657273223a317d', NULL, 1798174513803, 1798174513805);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('team-member', 'ad4e94cefa2932d3da25a4ddef32ebec', '33t6cakjhjdrev0j4ytq99vpc6jwtxtn', '33t6cakpzb41deetetfqkbh9c1vh47a5', NULL, '33t6cakq89fvzk3cgsrzr17p865gyfsj/33t6cakqcb57p5f9n98r5nb38bnjqqkh', 1918450236, '\x6f61007b226964223a223333743663616b7163623537703566396e393872356e623338626e6a71716b68222c227465616d4964223a223333743663616b71383966767a6b33636773727a72313770383635677966736a222c22627948616e64223a747275657d', NULL, 1798174513805, 1798174513806);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('active-team', 'f469df8ac4caf80b8f76824914ab6a60', '33t6cakjhjdrev0j4ytq99vpc6jwtxtn', '33t6cakpzb41deetetfqkbh9c1vh47a5', NULL, '', 2931919007, '\x6f61007b227465616d4964223a223333743663616b71383966767a6b33636773727a72313770383635677966736a222c226d656d6265724964223a223333743663616b7163623537703566396e393872356e623338626e6a71716b68227d', NULL, 1798174513829, 1798174513829);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('api-key', '33t6cakv9gz7w6schme8p41jmx4e7z28', '33t6cakjhjdrev0j4ytq99vpc6jwtxtn', '33t6cakpzb41deetetfqkbh9c1vh47a5', 'arTG-_Si-hy77A15xNwcZ-rft4IDgJ7gu1-0r0WkRJo', '20261225T045513.870', 1881241025, '\x6f61067b226e616d65223a2252656675736564222c22707265666978223a226f616b5f222c227374617274223a226f616b5f50363258222c227065726d697373696f6e73223a6e756c6c2c226d656d6265724964223a223333743663616b71363877623077733839336a3272646e637279347066723431222c22617070223a22776562617070222c2270726f6f6673223a5b7b226d6574686f64223a2270617373776f7264222c226174223a22323032362d31322d32355430343a35353a31332e3738385a227d5d7d', NULL, 1798174513870, 1798174513870);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('api-key-forbidden', '33t6cakpzb41deetetfqkbh9c1vh47a5', NULL, '33t6cakpzb41deetetfqkbh9c1vh47a5', NULL, '', 1352924183, '\x6f61007b7d', NULL, 1798174513896, 1798174513896);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('access-token-forbidden', '33t6cakpzb41deetetfqkbh9c1vh47a5', NULL, '33t6cakpzb41deetetfqkbh9c1vh47a5', NULL, '', 18798306, '\x6f61007b7d', NULL, 1798174513917, 1798174513917);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('oauth-client', '33t6cakyxmc32ccgn0wdzftxwd54g8hn', NULL, '33t6cachvyzyayk1zdm3cq0ta1bz8zwp', 'IGCU6VBJ7SB7RRV72OL6J43MYF', '33t6cakyxmc32ccgn0wdzftxwd54g8hn', 556004490, '\x6f61047b226f726967696e223a226f776e6564222c2273656372657448617368223a2236334a554b65446c54735450775f4e657a77676a4a6551324861797274357858746946726c4d31416b7049222c227365637265744279223a2233337436636163627866776b306278667166387032306a71686d6e726667346b222c227365637265744174223a22323032362d31322d32355430343a35353a31332e3933325a222c22617574684d6574686f64223a22636c69656e745f7365637265745f6261736963222c226e616d65223a224c6564676572222c22726564697265637455726973223a5b2268747470733a2f2f6c65646765722e6578616d706c652f63616c6c6261636b225d2c226772616e745479706573223a5b22617574686f72697a6174696f6e5f636f6465225d7d', NULL, 1798174513932, 1798174513932);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('oauth-grant', '33t6cam21hyz9et69xwth9g2dng6qamc', '33t6cacbxfwk0bxfqf8p20jqhmnrfg4k', '33t6cachvyzyayk1zdm3cq0ta1bz8zwp', 'bj-me-D-14Nirwixt726IoJps48quUEt8ne_RDCrbvw', 'MjGoqrmzzPkjmQmhfbeEvrzUUGg0B_WOmABvNz3a1Jo', 2429595058, '\x6f61067b22636c69656e744964223a22494743553656424a3753423752525637324f4c364a34334d5946222c226d656d6265724964223a22333374366361636a657938373365743866367266777031393233706870746268222c2273636f706573223a5b226f70656e6964222c22656d61696c222c226f66666c696e655f616363657373225d7d', NULL, 1798174513984, 1798174513984);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('oauth-family', 'VtxrqrW2jm7gOSpzHI340J9lFYn_JcHhJLulBSpSDKM', '33t6cacbxfwk0bxfqf8p20jqhmnrfg4k', '33t6cachvyzyayk1zdm3cq0ta1bz8zwp', 'PqdyNkMGgyk8Wmz5xzofnOLoWRtcM73vCTeZZZekeSo', '', 972361039, '\x6f61027b226772616e744964223a223333743663616d323168797a396574363978777468396732646e673671616d63222c22636c69656e744964223a22494743553656424a3753423752525637324f4c364a34334d5946222c2273636f706573223a5b226f70656e6964222c22656d61696c222c226f66666c696e655f616363657373225d2c22617070223a22776562617070222c2270726f6f6673223a5b7b226d6574686f64223a2270617373776f7264222c226174223a22323032362d31322d32355430343a35353a30392e3933345a227d5d2c226175746854696d65223a22323032362d31322d32355430343a35353a30392e3933345a222c22636f6465223a7b227265646972656374557269223a2268747470733a2f2f6c65646765722e6578616d706c652f63616c6c6261636b222c226368616c6c656e6765223a227831306b32624f613257527876584553726d3879425439786b5063464a57644562646c3357757a6e566138222c2272656465656d6564223a747275657d2c2272656672657368223a7b2263757272656e74223a2269375344433771366f72446346744e47556e304b73675064356f346c726a75536f7668526d447355505467222c22726f74617465644174223a22323032362d31322d32355430343a35353a31342e3036375a227d7d', 1800766514067, 1798174513997, 1798174514074);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('oauth-token', '33t6cam7scmevqtgfq9hfr74yz03g0yb', '33t6cacbxfwk0bxfqf8p20jqhmnrfg4k', '33t6cachvyzyayk1zdm3cq0ta1bz8zwp', 'yQwx7KiFrDhZjKyB2CvPxLe2XeDelgwC_Ugkm2LMphE', '', 300718636, '\x6f61007b22636c69656e744964223a22494743553656424a3753423752525637324f4c364a34334d5946222c2266616d696c794964223a2256747872717257326a6d37674f53707a48493334304a396c46596e5f4a6348684a4c756c42537053444b4d222c2273636f706573223a5b226f70656e6964222c22656d61696c222c226f66666c696e655f616363657373225d7d', 1798178114080, 1798174514080, 1798174514080);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('signing-key-guard', 'guard', NULL, NULL, NULL, '', 843500241, '\x6f61007b7d', NULL, 1798174514085, 1798174514886);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('signing-key', '33t6canqsxne1647r07fzad3ytkdg230', NULL, NULL, NULL, '', 2049156330, '\x6f61007b22616c67223a224564445341222c227075626c6963223a7b22757365223a22736967222c226b7479223a224f4b50222c226b6964223a223333743663616e7173786e6531363437723037667a61643379746b6467323330222c22637276223a2245643235353139222c22616c67223a224564445341222c2278223a2265464a55372d3342314d4e51326830516b6c5330383574565f69676a48696750504d556d6e4a5733523630227d2c226d6164654174223a22323032362d31322d32355430343a35353a31342e3838365a222c227369676e7346726f6d223a22323032362d31322d32355430353a35353a31342e3838365a227d', NULL, 1798174514886, 1798174514886);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('signing-key-private', '33t6canqsxne1647r07fzad3ytkdg230', NULL, NULL, NULL, '', 2049156330, '\x6f61010000000104514321a925683d443c2a91586918eb891882bf745530a74c6d451057f57717a5f5224c930e687ee3c5421ba1d77b73e46aafdff0d3e227ae8a2b4dac27ea249307958423049fb8c45057c6490c0fd603c60169b28dc0411d95ed035fab93bc0048bca28ca2df900867144bd7290a535408666b08177612aa75788a0c089b257e682251ab58b7f3d606bb853cbe07d3dc6cc5d8e58dbea386f2ef233ee120484dcefac06850952c0499dc85b0fce038d9077ed71a2598e9616d7f7f64d9ea4b8d9f032f273e6ae2ce22719bdcafc3f8ddd1564b3d4465d30106d16bf77ff1ab9912eb365489e57610170fec', NULL, 1798174514886, 1798174514886);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('signing-key', '33t6caphxs6p32hr3crh4xg588ctkzzv', NULL, NULL, NULL, '', 2373666344, '\x6f61007b22616c67223a225253323536222c227075626c6963223a7b22757365223a22736967222c226b7479223a22525341222c226b6964223a22333374366361706878733670333268723363726834786735383863746b7a7a76222c22616c67223a225253323536222c226e223a2270464a527076686235734f775848414d4f435a4977476f32376e5676786b546c505441555f67772d715f5234495a30716270654c7662727559426e4a34623636316e3869395932626e716872453670346d42735f556a467937323071515f355f746174775874344236366a4c35393559477135637656745261324f6c416e5f696b777530397247745a4e5f516e7a5970626e43636132304b3077626b754f553741723379705762634e58424f3652733133453775446457343246495a314a644e575937774e74574f6e586a753131646d7954506a55456e446d595a4730303830426179554c797259614e584441514d544c737542354b384c6e4f3551487a6948714a624963524763425853426752413131377065704969486351525f6143587663302d78756f4345616c564237476b79786f7436526346646c636c4d365a5a6f587a7838733335464b5278446f4e756d334758326e77222c2265223a2241514142227d2c226d6164654174223a22323032362d31322d32355430343a35353a31342e3838365a222c227369676e7346726f6d223a22323032362d31322d32355430353a35353a31342e3838365a227d', NULL, 1798174514886, 1798174514886);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('signing-key-private', '33t6caphxs6p32hr3crh4xg588ctkzzv', NULL, NULL, NULL, '', 2373666344, '\x6f6101000000017a0facc073cf35b22487fb2ebde3f56a45742811194db4793a92928a0583597ab1f053e0e9f27a63862263bf8f72ea8ea1bd6cd3f0f0972ebee394a33c5ac9789843b39dd8dbc1b3493ef96c3475c7630b9b8806b581aaabf138988c11f841a0b4e11ba8e93c31a2183bac0173bd24311d23f3ef453650c9a5634753ce56b57743670cd9e53e35ece36a46b41bcf8a0c2678522fa62aaaeb7404ec8f8d9f8b595ba3cecfe4d465d86ca3f1c9b0f6744a00133b6c592247a42fb31e11194498fef09165b9bb4da8bac555c490e7cf23b50f411e78d4fa44a343f840336723b00e67d6b3d3c395ed646144c0791b9e75de8e920959e92df70ae8962255a7862d41f1e4293d2a0ca685d5d17e2563ac65d6b51e69d128cd47871ef3b4224b0bc418633548069fa7bd9caadd8a7d10ba46e751c8b7fd8599991b35d2a78819e03688f2dbfc71bce924396cab3605aad6885f80434538eaa9266f23b91c2374e4ecbd1d7dd275d628edbf97deb1454455e5f34e4f9694c3568dc90561ecead8760dfd114e7888d7e0b0748e09ad15bfaea923fe366c996e017308ce8c07c9bba82af848bcaff228be44600605561747aef5d5e0a5ec21e74b0e4a6954dd5b2b1f366b3af28edebe79c6ed680a4c0c6b46a25e9ceccd68a39bd323516a26510322dd5398a57840ddf7c6843bd8ea922b86919d0241b392385b4c356de1d6d4a24a0d069be5e8635df8644246369068b99b332e1de15935cda248b2d6cb1974570805d0c5fe7ef24c9aad6d7546c425a0215700417c75090e903343be9e84bf72e4cecf99ef3ab9b92baf595f24be9bf43d45bee32509f5b0c53e8fd222005bdfdb3869482355f3eddaef922f7219722af216d8eb836684448e2feb28986df48b1f27adc9b06d96a3d0a4aa9ce64adfba11bae7a387b3a1b4f85a39ac969c1a147de0265f56a28853e717d5bf04e0468c9776902c8d27f05da115dd64f0f78c6e091222bdca4dafa5514b0a979ccfa0c5470da935975272bd34eae0573136b612d5e482997728785d64e204093ffa17f80eacdf9f7ef4fd2729f4580050d816b83eb94cb0edc8582e9400e08d048fb5a6cd31b6e69c9b033dae28cfcbefca23f58007d4dd0dda5d270dd005d26ddd7680e0b8155afb97af3777ac3da6d1150b0c5ceff9ed830a9854901ef4dbda24dab14cccb1415efde68486dd240bf1b21f4fcbabe343324e3b1919e461dca49dea3c717c60a6ddb5f4ad0ea75f11bc3a43d8eeb979217934d078088a363e6e2a31cd049333564dbb7bf2162969a3b737f457027d0e197374ae01861c0789d1548e9ecb8b5ac3b25cac8ad0dd1ca20c2b0c1e82d15d4ea47c68176f59e7f38568969f0f8fe5465f4bec160fb39633535b2dc7aa55c31476666d994cc947c1c678607ab91fdfee1dd0163ba8a21e9cfe119aa36b42617914f9238d950b218240dd324b069a4255a0773b855b85dafaafca68a353e91757ca5bca3e45e8a06b8d842f53f8faceac0335f9e4da182a9c77cc9ee243ae18adbb971e59c825683c90a6df2123b2e8938302de397c171344932d4a64824134ea04c70743d273c529e24a3215b1711908330eb1c30025e21bc73a9f1e91a13e78b098385d3d2b9d1d607fc8c78eba9f2cf2b3e11da71b583b584cd96b84f68915d3a40fc6c23135c757509fc61b3d8b2e0bb4f9459d25d89b33b5bd5d7b6d300168407113d8487e8740c077c6866bb2543d2676a85199aafc36feaec399c7c92ed1db7363cb15947669703e3046771c6d83349add69461e5c37e695f5f0accb3aba24b218fff021da88eac3122b4cf57e2bcf69f78fb40a1a226a735b3156aae1f2370240a505f05dbefafeff7b9614028c51701de48c31bfe88bf7c0a4ca111c406a3813fd4d22b92afbddfd77608e4ff74de8a59183e271541241902e514e0a68af6ddd9927dc73dce431e5ac0701ef554a98bc4007530cecda02fd78e8afe53c4d71f41245a13e43c4d0cd57d8f9b8e20732dd38db1006bb4983ae5a0df5fc8603fd9ab58eb24efe66fd2a99ba3c2f0e7fd4bcfd64f45f6664dfdfdadbc1416c8604953d1fa36f942bdb848854997dcae445cbb1f94c88e0752327cc423b274e6c6dd0608c0c96231b3ad47ef153ed2a7c13187d2ca7344f17530d43f7ee91878307c12ff0462c7d8501e9e21dc558b25819cdf2cb3a6c56f0f0dd1f49f6c45bd414b79a9403fe9949948e0a22a991808dbc8e509339aa661c52b6469c40c2e967a820d168c330d48fc42674ccf04f33f3a28b2ecb61eaf24c8bf700e48d623d2b6214727a2db720423c86506c7b55043682b95c0d1ef8a20447209aebd83a9a6d5c8031760f41892cb30e982cf23599d6e2d630110ce168785c1cee27a5d57491e9dc9195df0b12f7503c06ba8f297fede47a27fc38c611', NULL, 1798174514886, 1798174514886);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('signing-key', '33t6cam82czepmnnb09twh3yprs4a2rw', NULL, NULL, NULL, '', 1296077312, '\x6f61007b22616c67223a224564445341222c227075626c6963223a7b22757365223a22736967222c226b7479223a224f4b50222c226b6964223a223333743663616d3832637a65706d6e6e62303974776833797072733461327277222c22637276223a2245643235353139222c22616c67223a224564445341222c2278223a227a4c643966463952474d71574965555667736d67784d4336397241756c7947555a6e6579584b7041453334227d2c226d6164654174223a22323032362d31322d32355430343a35353a31342e3038355a222c227369676e73556e74696c223a22323032362d31322d32355430353a35353a31342e3838365a227d', 1798268114886, 1798174514085, 1798174514886);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('signing-key-private', '33t6cam82czepmnnb09twh3yprs4a2rw', NULL, NULL, NULL, '', 1296077312, '\x6f6101000000011eda6508b2928a8e7b54077e681243def1c83fcbcb681668543b487a14f81a55e06002ec7c962ca8864c3d13a6824682e42d7004724d8ca11c4eb9edcae79fe91abe60f2050df78f6279d9fb30f14db0f7d26be3ae378f7cfc45a4faf0172969024306669f0e76ffd18b2c1761e722db3d043b75fc5ff0c145bc648f068cbd738cf35122fb5cf6b0ffa30ab5af2a93fe2850a70f2f0db4680878cb9e244e1e9c262d3e7f6d5af90d5ca4df8ceeffec9ee080cf218f82c0be649cb767b421ba383eacaeeae2108d67bb166f899179c5eb3a55c54f8209beb8c36dfd7b5fb5d83e66f56593c36f2b7511d8626f', 1798181714886, 1798174514085, 1798174514886);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('signing-key', '33t6cann9n11yab4xnnch89wqxyggq6p', NULL, NULL, NULL, '', 2888497109, '\x6f61007b22616c67223a225253323536222c227075626c6963223a7b22757365223a22736967222c226b7479223a22525341222c226b6964223a223333743663616e6e396e313179616234786e6e63683839777178796767713670222c22616c67223a225253323536222c226e223a227a587a4937495a6b4d527a526b4248635550485049717669796a72456f6a3971364d653243585f3051736b566e3445566753394e77593631587a6a48646b366e4452467733763454424e4e6d32726a7a383346684c627a747372582d6c6e335a4a6442556879733136374b53753469553668756279544666637767796a7655444f443848764e7045507856776e49785343774872315672745f5167504165505a694b686c726f314b5f615568785649313559794154555665577a57526e3059736b455935592d76384b4d4a636772355f30476f363456514435324a32426761613864474c706c795a36377053684f44316b704c44454e3969634637497039766d6d644941326a416a6c514b2d75486554307461755773476b4b4b58756e377255447356354d306c79444f4b725273366672484d336d4752427566366d757534466c6c4b776e3344387167376d4f567371524555376251222c2265223a2241514142227d2c226d6164654174223a22323032362d31322d32355430343a35353a31342e3038355a222c227369676e73556e74696c223a22323032362d31322d32355430353a35353a31342e3838365a227d', 1798268114886, 1798174514085, 1798174514886);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('signing-key-private', '33t6cann9n11yab4xnnch89wqxyggq6p', NULL, NULL, NULL, '', 2888497109, '\x6f6101000000014777a00b253af5ce8f9b812577da5df49691158c7e7142e347b43668b59b06e9cdc56dc68c3b35b5e2e9b00ce0b890c8b78e58026981d057ce3511c60943eecab44829e3663eda815ca4700b188cb6bea5b0c297640a8c6d4fff2e4db1a4018d38ace03f111723f95d0ce93f5cfdb104e36469964c4995b491cbd776181752560eab268f0b69f967c90412fd6ca4706fc458d0069aeaa85cd29a17fe3f0956cb6402cf011fca3032ae1059a0694f1bf223e7ca2051462173aedf9ae575822b78189149557b18ad883b7deabf25d5c9a8562a9423c6bab0f8b9c214610e38a1ba5b5d95b3d7bf24ba848b8d337d395afbaffa0542bc6a1a98d27a75f7c3d5b026d731c167ff6fdc61ab72be4c374ef92fe9b7af3ce4a3f4578784d516214a06d324448147bf2f012e8426df8f9014a82031803666851931747ec76af56de6b8c0e568fa2f7feb0584a701bf50723995d7ca98352b8ba3ee7d59ea1aa000e7a6d72c506c58a37037656bdcfa25cf585cf8d1c1f16ec39b9316b700035328371d2c2b95188c24a57064cc836c23a21ae8d67a580ddd61ff614bed462747a55389d072a9bb73b311723c05e6c5c69c4c4c91be2dfe01954957176169334e9a03b0de31e9af5465734529f8c0632ddfed26b0a3dc41946d147a12430ef882b90212e1a96728bdff3b9c3ffc6b77e1ecb045fbe51d91ae2c5ef9cb67ec66c08ed2d4c985cc023650328a77d6534f291465e10027d03646953741221bc4661a51c2fefb3bf2aea5531d36d3ef02cd8216d1acabbc5050a32418452e2c80cadb589f37fd1230f61038bbcd09695a1169e2365cfc31f07c12551b3e92d587cb4f38ba851cf2505baf7f62a298985a0a324d35a895f4d73557696e6bbd3b1f0899a5b29e768e9fa41a38ab3203cd7d64e67965f98e1e84b17aebdaf71737f13529a97f2de779588756abbc0b3363e81917235e52e6ecf6fc9e498063553960c8034357ab7949b67d6a3b6a1279f85dc763c2ef561bd3978ad831eee9dbe4ed912c1644a877203e097e6d45abf6d481b935cf18a313a77420c4d2a45ed543c1610c7ed769ee649e89ea43f87b0a24a90898f23dc9c492e291a68f3dd9fbb1180b8dad48cb35e359e448ef1d5a266affc5e416e8c3161a38550ee78d9bc7eb70482676985ae51d458b0986bd65aead7cc5577634556444afa0dce06d8d99b0c160030cd58b2f30f6690eaef2e9cc4782ba0385a2229457de68aebcaae404434b46c80fce976dc2db84ff3bdd016f7c945f5ad725fd91706550bf533a6d3fc487072057a68a09fa7e24d59ff0a374080414152b1ad771d6b59c629dbdb63a9007a88b9a61b87899bbeac8f2a31acda5604f7e08e7e415c88dffd4c95dc1ef0c77ce0ee5dfb3506a6fdc8afbeccc258dfdfb3083f83c9c9cfa203ca99004256fdc561c7f1f1d36a864b6eb430497741f83b4a94aa53a0c9496cb979b6cfc909bd049356fcc3fcb843799eabb8ca6f70aa07cdd62778971fce72e482f16338970933214311233eba8ea451e48d4e37bcbc05ee66916b803afb2e5e37c2a06998379d15ff745e5a8bb480db3af8618b17e5f328a5f23c31416d745b7ba9d006d923508445d71494552eaa4bd9bb30c7dec03d1914d60f943251fb7654a96ed7159429b6ce122d04e6ef47a1107ee68c5d36ca6ba7f9928da27318d49feec5d0e49f46cf55885ea8f75a5c92281f412f821467477a9b94398b8d82cf6a8436b07a84a7845c2afeed941eb4f2b8dc87db94224bded3be139f5e736b525db0e8877211070658edc8a0190ee6f1253e4f4bdac0eac9bd43a5d2e2d2665211456992f7c9d143766be8196ccf52a72d125e2a2f65b5bb64b5238dc1df0f0cf0766fa72f3733fe67f8a1722d705622e64ccd7d01c34a9e530d3986dd7eb974e251f381cd8f0b584243ff1a34b729d15f6840ebc30c5d425cced1b104b550823eb347466daebaf94394bb25f5d7c7a481075d3d800b715df047c72dddf08c24afd62b90ad10334fca52c53f29300aeec0df9199751246fb257cf34077929b3f455b982949e9054cb56a79290778ff8e4486e7ffc8c82932ebcebde26258119610a65b206db0a0e930d22b586c079bdfe1df25c0ef695886e148bd9ca49e653448765cc7c23274d79904a42286d06aaac23b9c690a439fed45c2ecb04584ffd04c12e09e35e85aa1556572960b500b43a8ec795f3583c5934d658276f8dc253cd9ad4eba48f017cdb9fca97de9bfe0a952a78dd176f26c35912ea6ea2770b5d03f2189b0b9192ef434e38e85093cd0ecd14db40fe4f8ac0d9ae76a81d885ff527830d9a358db7decc24b82bbd4e1c2d6b0fbb709e5183147c3f90d028940e69311c72a88e612e68e26f477ba8bffc762d7771ab6d6e7495747cf8914c624527b7840f1c564548', 1798181714886, 1798174514085, 1798174514886);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('webhook-endpoint', '33t6capkw14ntky84cy3st26kqv08vfc', NULL, '33t6cachvyzyayk1zdm3cq0ta1bz8zwp', NULL, '33t6capkw14ntky84cy3st26kqv08vfc', 2624484004, '\x6f610100000001d144761fed280a5b933dd2f941c45871807635a0c7c5261ab541dbe9d2b104933221543508131b0ead995e7aa98895936d3f45f5b64ab92a90e76246a78b9541ff0835510093b8091976ca196c81f3314fbdcfc935b5e21933f984b6dbbb9c61af40a6404d2ab8b7aaf7cf994a8b7b50dce8773edf3c15064234f64542eee068fc865332528e0db397b83e1a65b815a53270ea2875fdee2dbb4412b1c34856051fcbb3b310e584d5', NULL, 1798174515357, 1798174515357);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('webhook-delivery', '33t6capkw14ntky84cy3st26kqv08vfc_33t6capp6x2hwz37resawvpqj1yr44y6', NULL, '33t6cachvyzyayk1zdm3cq0ta1bz8zwp', NULL, '33t6capkw14ntky84cy3st26kqv08vfc_33t6capp6x2hwz37resawvpqj1yr44y6', 2240692165, '\x6f61010000000121a60c03ceaf3e4a69a7f71523a8c9c44314985250b92dcf15d4ef8010210f3cb8556e5a49ea836070481c8d1897c5a64229c8e2f14f047620cc704a682a70614069760b82f265f8b8246052cbbb27d691fd94f070f4b90c65ab92630bf5df6b430587d31be7bac5fa577ac500cd75cafcf40071602cd519abf2de10e4429857eae51e0c5a03fb15576c3a4094603c028ea136ea229b5db6ce53893114a9b4c24a8670dfda7a52f296d5beeb30541d761fa274021b7da27b41943fdc74a6556af479', 1798779315396, 1798174515396, 1798174515449);
INSERT INTO orgauth_outbox_jobs (id, queue, worker, tag, version, data, attempts, failed_at, due_at, expires_at, created_at) VALUES ('33t6caq09va8ndssp1bgkrnr797h7562', 'mail', '33t6capzjwntpdp5edp81f50m6n0b0dj', '75d87792f5dea9936fde1ecd0bc0f87a', 2, '\x000000012ed35da2ccac7683fc757e16cdc168a85a1480344f5bb04277e32d4736540abe93217a02cf1eb2a8279b8dc88c7fb40f2efb87a04162697c176bb765945fa789facd8a569531e5b5f35fc147df543856d60681b5e55fa38e8cde9a2b1d9b5ec22a2baea1935886a1328b904c652912129049802750d5fcf9f6879e17f20365e443f2aa4f2a40924064adcbc33762facb842412a864645f2bc923dbdba44ecb7c9511a2d1363f773fd8274981e7adbac22839efb9c78e1fe3e40f132c4abf6b09cd65973ec7f2c659fff83c664c8b3cbe85f475c5d8e0d68ce9513597de276122e834f92eb563e75d2934787c36cc755d1d027adce9c3315748e3cd37c0d60b4a1142041123fa1138e9d022176d53481e277318590d208c7b753df1f1785d70d515dc667f13b6de1a8d3e4942d2d9a1c6d216df266a55113e68af4f18bc5045c5f609fc3028d0a93a34d8484bb81daca931cdabe4a08430bb3acae278e9ba7ddafc20e3165635b89cc21362cc87be4034833f4e45ac7bb66266ea8d318eb3e487605b5d4767578f75a1028597fdee32bc470adb2a9c406d275035409b699021e23c556c8e760bdd12b8ae21d43de4a02e21893bdfe2a1a40e9034ef234a3274173b6d5325deeeaf811fbd86687663f794e8a695dac5d644849825e69f24aa2ca7c8062cadacc90a374d26230840e775ba84924cbcb651071fe0589fcc7e24744965626b1e0b45a6381f146dbe67328aa63ecfb7ab81575403ac0e10eb895924504981967999a45cf523ace02b643d5df5158365d5a24aba958a79099581b87cc4dcc3c9ad977f4e3b7bc3a6367b2c2f9cf21f35438f087df9a6a0af5784e67a7c75da120668c83a2f86fd297802a36ad4f16a63c01c4dd20d00d4039bab7ac315469c5e75ed97a6a5e66c4e4126b3a8fc0c46d57fa137fe228267452c3ebb25101f6b8117f8d5a0dfa311f14b93d7f20c713a858660583a0a6b3bdfaaa9db9a94189667f3f7fc23ec8d7e9b5027e5f807b6dececa794c1426ec0616bdbf172a078354586d545d1b756d08d40538f4328bb125acffcb760c7d107960a34873168e385170fa89e55d1436d35d0d10e6e3205a37b17d53a2f654ccb9e497179a7700ee2c3a2513a4b0ec8843698a568e8b3adfacd2c6985c045e6316d1c72f3f02b96d802c5057017d8168b6a5006ebe333b01004d7720ed7ef8cdf5aefd761ae834700793cfe594601b1a59f4ddca966cf443b28b90c9e9d5c89e58dc1f65fe51ba716d036f7222b86234d99520ce13da163d5e23d373e2a474aba54cb4dbcb86fbc0522451f4bf0ec653d8cc21ecbab2a0cd973e83edb4292319a23dbdee85943d28ff50d0b4fed6cbe2f87553e4ad362d5b42474eb24c3b397fa2f09b0ded404cad9661975da1e1027cdc805c1131112c325e8ebc16156dbd4fc00e02eac57079bac6f06754185ee62a89482186d031edba7599c7b995215192ff82508051d7793ca302a12fc9e9f1cbcb8a521b94b623a1a23587d392c29ae634845f39a5507c049f6b592770a2dbd084fd27773826e134c38d8bff880f16318b008d203bcce33fc76a66b22f828ab3077e61dd3a3cdbfb268137521cf67f5840db1c400f3eef6099250a3a659d88fedb9e755f7dabcd135760a3daf3973e745930f337b77d2bd9aa257ee292b884342cd22bcdaefc6398beadb699e74e5eefb128909074266b7f1228daa4d1ee334b396b635b7a2e582e281238dc398c0642d7ceed3dad8ec86cb6c0c3b0332bb087484dcb5e2ff2de6b5ac14efad670698e882c53dcf20a4549f56606545d00ab26b403e714e5bf91a3d1a7f679aebb445c43800879a352ab11847db6376c90d16a2e5aae8c945178565af1a9bed9ea3653c9e9236796aa07a043d0308ad589aa529c6999ad949de5a3da4ae082efdb3ff9a79a4265de1cd8972282adb4143a1dac30d05dd5671fd3b37c142d1b03563e8607ab0849cdfd9f3b8c5b2a4187caa1a3fa1a2fc2d4145d93207742e3e597402c2ef831aa6dcf7de02ebefd65ab981cade603f56ea122ac48f5486c62979966c853d6d6305fee4a0f91ca51182bd74bd65a2705ae4e9073e71ff457d0864bcde0bbcee59ca3221fb7629a3ba3a355ddb2610979784f2a88a9f008fcaefabe4d7d2b6f933102dd1a5cede07bc3303bef6c484e3ea994291f77fcf034b0cdb9a59bb4e140ac281603f27aae9ee0ddece9ee4addc7e8299cb4d449204dd81b3f5013268ef3e155728fdb54552983bd23d47d879eae08d08ff0a055a9ce8bd545eb39b9a81b5aa333193e8a68330d7e07b996e796625d07aaaa6e0ec4fb0c9e164826148d4cd43930e51f5e85281ba8d66ca9cb299c587ba4ad5c3df41e60d19e204c6afffbe7f76db120bfa5d6e0f046d5e539f444a4d873fd5e0b2f401edde8d414ac0571b48a444b247abfd67548c9944bc34faf66109521177aa066e337d519e491d20223fe1373bcf45233af97da3b0edbdfee49334d5126875322b39fa1daa27108f0a2d22636091c181d278406bda42605c6ec9395bf4bfe5f7e7949fa028fcef67d1501b80500d2da3ec1a8127b9589d3058cabf1e3961a8bdc9cd0d8c439d7d3bfc6c750ec4f45181c9e395f7fa8089b9fdc4bf624e671f984a325dd66d043183076b907205bec781dd0b5998bada69f3b5e1693ef452e7c626e8c469d8df614dc412f3c05a2d15ea689762495d4503bd8d22b8312c9448564a6726d7d6f60a08ecd86f0f417e1478a1ba81d075e8fad08c34b7d52989aa530f7d71ba3f2c426d5fe4b059735b11e012992603709662a3beef9e8219920d7df7acd83f3e0d55596594106f7c4b249f1548089a2c3f0c2f23b352ae3ece72c037fcd0041d8b63ad69f47b6809f79e854ce97a3d8297ddc536b8c71d7454c41a1dfc10a700a842cc5ede6a53527d98dc4233e14e1ac990b1c', 2, 1798174485584, 1798174487584, 1798178085565, 1798174485565);
INSERT INTO orgauth_outbox_leases (worker, released, expires_at) VALUES ('33t6capzjwntpdp5edp81f50m6n0b0dj', true, 1798174495587);
