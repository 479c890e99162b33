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
INSERT INTO orgauth_users (id, email, email_verified, name, name_lower, image, role, banned, ban_reason, ban_expires_at, two_factor_enabled, webapp_denied, desktop_denied, mobile_denied, last_organization_id, created_at, updated_at) VALUES ('33t6ewpphcry2b5t9d8ktavz2wqfj9am', 'gone@example.com', true, 'gone', 'gone', '', 'user', false, '', NULL, false, false, false, false, '33t6ewphn8b52csj0g4zh7k5a49c7ww2', 1798175894151, 1798175894165);
INSERT INTO orgauth_users (id, email, email_verified, name, name_lower, image, role, banned, ban_reason, ban_expires_at, two_factor_enabled, webapp_denied, desktop_denied, mobile_denied, last_organization_id, created_at, updated_at) VALUES ('33t6ewpyr8b3teartj9rcac68grbcy37', 'bob@example.com', true, 'Name of subject', 'name of subject', '', 'user', false, '', NULL, false, false, false, false, '', 1798175894288, 1798175894288);
INSERT INTO orgauth_users (id, email, email_verified, name, name_lower, image, role, banned, ban_reason, ban_expires_at, two_factor_enabled, webapp_denied, desktop_denied, mobile_denied, last_organization_id, created_at, updated_at) VALUES ('33t6ewpet5epdwr4v3pawjftk945dx4m', 'ann@example.com', true, 'ann', 'ann', '', 'user', false, '', NULL, true, false, false, false, '33t6ewphn8b52csj0g4zh7k5a49c7ww2', 1798175894021, 1798175924354);
INSERT INTO orgauth_users (id, email, email_verified, name, name_lower, image, role, banned, ban_reason, ban_expires_at, two_factor_enabled, webapp_denied, desktop_denied, mobile_denied, last_organization_id, created_at, updated_at) VALUES ('33t6ewq3cwmf16neda0cprtfsf41g4hg', 'fay@example.com', true, 'fay', 'fay', 'https://app.example.com/api/auth/images/2a5f3cdca06fadb1e49a6a92ead28131', 'user', false, '', NULL, false, false, false, false, '33t6ewq4jhtfgy8s7nv7n5478gpw89dm', 1798175924366, 1798175924425);
INSERT INTO orgauth_users (id, email, email_verified, name, name_lower, image, role, banned, ban_reason, ban_expires_at, two_factor_enabled, webapp_denied, desktop_denied, mobile_denied, last_organization_id, created_at, updated_at) VALUES ('7', 'ida@example.com', true, '', '', '', 'user', false, '', NULL, false, false, false, false, '', 1798175924429, 1798175924429);
INSERT INTO orgauth_users (id, email, email_verified, name, name_lower, image, role, banned, ban_reason, ban_expires_at, two_factor_enabled, webapp_denied, desktop_denied, mobile_denied, last_organization_id, created_at, updated_at) VALUES ('waiting', 'waiting@example.com', true, '', '', '', 'user', false, '', NULL, false, false, false, false, '', 1798175924442, 1798175924442);
INSERT INTO orgauth_users (id, email, email_verified, name, name_lower, image, role, banned, ban_reason, ban_expires_at, two_factor_enabled, webapp_denied, desktop_denied, mobile_denied, last_organization_id, created_at, updated_at) VALUES ('33t6ewq8t7pmseqqdwfet99rmx7hct64', 'contested@example.com', true, '', '', '', 'user', false, '', NULL, false, false, false, false, '', 1798175924442, 1798175924442);
INSERT INTO orgauth_users (id, email, email_verified, name, name_lower, image, role, banned, ban_reason, ban_expires_at, two_factor_enabled, webapp_denied, desktop_denied, mobile_denied, last_organization_id, created_at, updated_at) VALUES ('kim', 'kim@example.com', true, '', '', '', '', false, '', NULL, true, false, false, false, '', 1798175894490, 1798175894490);
INSERT INTO orgauth_users (id, email, email_verified, name, name_lower, image, role, banned, ban_reason, ban_expires_at, two_factor_enabled, webapp_denied, desktop_denied, mobile_denied, last_organization_id, created_at, updated_at) VALUES ('33t6ewqxgc7z19c8kwepbx8kmpktb8h8', 'rex@example.com', true, 'rex', 'rex', '', 'user', false, '', NULL, false, false, false, false, '33t6ewq4jhtfgy8s7nv7n5478gpw89dm', 1798175924804, 1798175924825);
INSERT INTO orgauth_users (id, email, email_verified, name, name_lower, image, role, banned, ban_reason, ban_expires_at, two_factor_enabled, webapp_denied, desktop_denied, mobile_denied, last_organization_id, created_at, updated_at) VALUES ('33t6ewrd00vgq3hcdsp22q2jm0xjnzb5', 'wes@example.com', true, 'wes', 'wes', '', 'user', false, '', NULL, false, false, false, false, '', 1798175925064, 1798175925089);
INSERT INTO orgauth_users (id, email, email_verified, name, name_lower, image, role, banned, ban_reason, ban_expires_at, two_factor_enabled, webapp_denied, desktop_denied, mobile_denied, last_organization_id, created_at, updated_at) VALUES ('33t6ewrqjj68ge8dgfz8p8stgs56bv4m', 'nia@example.com', true, 'nia', 'nia', '', 'user', false, '', NULL, false, false, false, false, '33t6ewrsc3v54jaespwek384bhqxs6f2', 1798175925242, 1798175925252);
INSERT INTO orgauth_users (id, email, email_verified, name, name_lower, image, role, banned, ban_reason, ban_expires_at, two_factor_enabled, webapp_denied, desktop_denied, mobile_denied, last_organization_id, created_at, updated_at) VALUES ('33t6ewta5etq0ky3fmk0dnt2mwrypjjb', 'pam@example.com', true, 'pam', 'pam', '', 'user', false, '', NULL, false, false, false, false, '', 1798175926090, 1798175926102);
INSERT INTO orgauth_accounts (id, user_id, provider_id, connection_id, issuer, subject, password_hash, sealed_tokens, scopes, created_at, updated_at) VALUES ('33t6ewpf8mv6dj4vdn7kffd3av8cgcpk', '33t6ewpet5epdwr4v3pawjftk945dx4m', 'credential', '', 'local:credential', '33t6ewpet5epdwr4v3pawjftk945dx4m', '$argon2id$v=19$m=64,t=1,p=1$4dP6aanawwjiMVHMz7cFyw$VFI8NZM4rnJcLPus9a364FlcjioRnPByzRpzqZX8Bd0', NULL, NULL, 1798175894028, 1798175894028);
INSERT INTO orgauth_accounts (id, user_id, provider_id, connection_id, issuer, subject, password_hash, sealed_tokens, scopes, created_at, updated_at) VALUES ('33t6ewppw2361j0vtcqta5qs2vebb6hb', '33t6ewpphcry2b5t9d8ktavz2wqfj9am', 'credential', '', 'local:credential', '33t6ewpphcry2b5t9d8ktavz2wqfj9am', '$argon2id$v=19$m=64,t=1,p=1$70WnKwR/C9cEHSk9sSq+Tw$Jl53gTvYSbStQ2JEmrr2QDRSS1npk7FEAA+hy5+mXt0', NULL, NULL, 1798175894156, 1798175894156);
INSERT INTO orgauth_accounts (id, user_id, provider_id, connection_id, issuer, subject, password_hash, sealed_tokens, scopes, created_at, updated_at) VALUES ('33t6ewpyt18rb6ermtda86brp5ns4878', '33t6ewpyr8b3teartj9rcac68grbcy37', 'oidc', '', 'https://id.example.com', 'subject', '', '\x000000017bfb8b201dec8adeb4e3616387683de062f0e3c0ea631f63010febe79bbe063225ccef95de9b4dc2e3a26eb61e788f66427ba06a1d1a26dcb07f3da5d7227a6a4fd9cbfc79d0856e36a42b2c9ed9c0d6f705c8b2a3e7df20b6d97ab47a0f4d7aa46f81f150a0b53dfb68da513d2b2f9d7c42dbd7acec42ced7e3a0af35879dcd769048e28c595291445965e4986e6699a3d9ea137c5f0a3f14f3578f39cd4049cbd4be2189c18eeb651777fb53b79102c39a', '["openid","email","profile"]', 1798175894289, 1798175894293);
INSERT INTO orgauth_accounts (id, user_id, provider_id, connection_id, issuer, subject, password_hash, sealed_tokens, scopes, created_at, updated_at) VALUES ('33t6ewq3k6bjppw7b95d4v7738c76786', '33t6ewq3cwmf16neda0cprtfsf41g4hg', 'credential', '', 'local:credential', '33t6ewq3cwmf16neda0cprtfsf41g4hg', '$argon2id$v=19$m=64,t=1,p=1$9L+7pTVjkqQ8myRiNLLbDA$vEVQ91WH5hFTAQffp7WBcECVl4ykulzf/P+2IIm84eg', NULL, NULL, 1798175924369, 1798175924369);
INSERT INTO orgauth_accounts (id, user_id, provider_id, connection_id, issuer, subject, password_hash, sealed_tokens, scopes, created_at, updated_at) VALUES ('33t6ewq7t3wv3vaeaj4qtkrpz10v133d', '7', 'credential', '', 'local:credential', '7', 'pbkdf2_sha256$1000$fixtures$kQdxBiMMJufJvmJnVCZymEzIRuuzdT8F3MJ1zpmm3Pg=', NULL, NULL, 1798175924429, 1798175924429);
INSERT INTO orgauth_accounts (id, user_id, provider_id, connection_id, issuer, subject, password_hash, sealed_tokens, scopes, created_at, updated_at) VALUES ('33t6ewqxkvz6sfxab2fbnfgja61ga2fv', '33t6ewqxgc7z19c8kwepbx8kmpktb8h8', 'credential', '', 'local:credential', '33t6ewqxgc7z19c8kwepbx8kmpktb8h8', '$argon2id$v=19$m=64,t=1,p=1$Nti4odUEpV3O/GOu8SdBvw$rrPUM9KiuNipLM+8WPKjf/0GZacRAnFXx1AKaqmwuFQ', NULL, NULL, 1798175924806, 1798175924806);
INSERT INTO orgauth_accounts (id, user_id, provider_id, connection_id, issuer, subject, password_hash, sealed_tokens, scopes, created_at, updated_at) VALUES ('33t6ewrd2m1w4f2p1n2015paexaxyqe2', '33t6ewrd00vgq3hcdsp22q2jm0xjnzb5', 'credential', '', 'local:credential', '33t6ewrd00vgq3hcdsp22q2jm0xjnzb5', '$argon2id$v=19$m=64,t=1,p=1$pqe0YyPEJYmeh/2OPm77XQ$L/h0s0of04AZ8jpAx/DDIC3DizzOVCr/vwx6mUwIVh4', NULL, NULL, 1798175925065, 1798175925065);
INSERT INTO orgauth_accounts (id, user_id, provider_id, connection_id, issuer, subject, password_hash, sealed_tokens, scopes, created_at, updated_at) VALUES ('33t6ewrqn8w4gktxjsa78c23cbg7saw9', '33t6ewrqjj68ge8dgfz8p8stgs56bv4m', 'credential', '', 'local:credential', '33t6ewrqjj68ge8dgfz8p8stgs56bv4m', '$argon2id$v=19$m=64,t=1,p=1$RfP0Ztkwpot4SdfnmLasZw$OmXJlbbHXPdUpZAkTLr6pU7AOoQfMAbF8BMRwuRXVLY', NULL, NULL, 1798175925243, 1798175925243);
INSERT INTO orgauth_accounts (id, user_id, provider_id, connection_id, issuer, subject, password_hash, sealed_tokens, scopes, created_at, updated_at) VALUES ('33t6ewtab9xgh2ktkh31yz637rqe7y1d', '33t6ewta5etq0ky3fmk0dnt2mwrypjjb', 'credential', '', 'local:credential', '33t6ewta5etq0ky3fmk0dnt2mwrypjjb', '$argon2id$v=19$m=64,t=1,p=1$lmj1TLoLTJWWAQ/tJO6uug$MC9L4fNTOjXN9/RtEiXxFE8PRnpwdI8PcPfS+93I9qc', NULL, NULL, 1798175926093, 1798175926093);
INSERT INTO orgauth_sessions (id, token_hash, user_id, active_organization_id, app, proofs, confined_to, impersonated_by, remember, ip_address, user_agent, expires_at, created_at, updated_at) VALUES ('33t6ewpqwgj19kmfbb4v36ffq3sbe255', '\x829d77e722a8b3d7f28358d199f267e376303efd0de8d5350b10d1e9373cece7', '33t6ewpphcry2b5t9d8ktavz2wqfj9am', '33t6ewphn8b52csj0g4zh7k5a49c7ww2', 'webapp', '[{"method":"password","at":"2026-12-25T05:18:14.173Z"}]', '', NULL, true, '198.18.0.2', '', 1798780694173, 1798175894173, 1798175894173);
INSERT INTO orgauth_sessions (id, token_hash, user_id, active_organization_id, app, proofs, confined_to, impersonated_by, remember, ip_address, user_agent, expires_at, created_at, updated_at) VALUES ('33t6ewpzd4ftngm5krq0w9mc11gscky3', '\xd68980b09d5b53a5c4f3e2902d35b1e33b921280b629839270910e10a1a2f4b3', '33t6ewpyr8b3teartj9rcac68grbcy37', '', 'webapp', '[{"method":"social","at":"2026-12-25T05:18:14.294Z"}]', '', NULL, true, '198.18.0.4', '', 1798780694299, 1798175894294, 1798175894299);
INSERT INTO orgauth_sessions (id, token_hash, user_id, active_organization_id, app, proofs, confined_to, impersonated_by, remember, ip_address, user_agent, expires_at, created_at, updated_at) VALUES ('33t6ewph7ayx8n8ancm4anwxsw3nds39', '\x074c3500c07d91f927cbf54546fdfe2e6d83314a47145c228846065a342b2ff5', '33t6ewpet5epdwr4v3pawjftk945dx4m', '33t6ewphn8b52csj0g4zh7k5a49c7ww2', 'webapp', '[{"method":"password","at":"2026-12-25T05:18:14.061Z","multiFactor":true}]', '', NULL, true, '198.18.0.1', '', 1798780694061, 1798175894061, 1798175894061);
INSERT INTO orgauth_sessions (id, token_hash, user_id, active_organization_id, app, proofs, confined_to, impersonated_by, remember, ip_address, user_agent, expires_at, created_at, updated_at) VALUES ('33t6ewq4e7jvb717gt49tngng46nfk1x', '\xfb0267219110fb8e651054dd8462c0100d9191d02616bef1c95566cb13598fe8', '33t6ewq3cwmf16neda0cprtfsf41g4hg', '33t6ewq4jhtfgy8s7nv7n5478gpw89dm', 'webapp', '[{"method":"password","at":"2026-12-25T05:18:44.383Z"}]', '', NULL, true, '198.18.0.5', '', 1798780724384, 1798175924383, 1798175924384);
INSERT INTO orgauth_sessions (id, token_hash, user_id, active_organization_id, app, proofs, confined_to, impersonated_by, remember, ip_address, user_agent, expires_at, created_at, updated_at) VALUES ('33t6ewqzfr3fc2bv5xkm2q1fwtknc7rq', '\xfcaa678c90af002c037fa5f1d38bf3f0373980a5e8fdd90d2fd149e2c0db8f40', '33t6ewqxgc7z19c8kwepbx8kmpktb8h8', '33t6ewq4jhtfgy8s7nv7n5478gpw89dm', 'webapp', '[{"method":"password","at":"2026-12-25T05:18:44.837Z"}]', '', NULL, true, '198.18.0.6', '', 1798780724838, 1798175924837, 1798175924838);
INSERT INTO orgauth_sessions (id, token_hash, user_id, active_organization_id, app, proofs, confined_to, impersonated_by, remember, ip_address, user_agent, expires_at, created_at, updated_at) VALUES ('33t6ewrfpdrdsr5pfgyd38yg8768fzbz', '\x6165d47d5b18588da9d08c2f660df9b19dcc377d8f159dc168cecbae5d69da1c', '33t6ewrd00vgq3hcdsp22q2jm0xjnzb5', '', 'webapp', '[{"method":"password","at":"2026-12-25T05:18:45.109Z"}]', '', NULL, true, '198.18.0.8', '', 1798780725109, 1798175925109, 1798175925109);
INSERT INTO orgauth_sessions (id, token_hash, user_id, active_organization_id, app, proofs, confined_to, impersonated_by, remember, ip_address, user_agent, expires_at, created_at, updated_at) VALUES ('33t6ewrrzpkcaybyqee0pvwhd5bnngq6', '\xe855be2b466025fcda3c8405eaeea846cf1a14fe042ca639faa029479bf1e58b', '33t6ewrqjj68ge8dgfz8p8stgs56bv4m', '33t6ewrsc3v54jaespwek384bhqxs6f2', 'webapp', '[{"method":"password","at":"2026-12-25T05:18:45.265Z"}]', '', NULL, true, '198.18.0.9', '', 1798780725265, 1798175925265, 1798175925265);
INSERT INTO orgauth_sessions (id, token_hash, user_id, active_organization_id, app, proofs, confined_to, impersonated_by, remember, ip_address, user_agent, expires_at, created_at, updated_at) VALUES ('33t6ewtbg3qdzv8js0bdbxrckrjt40c7', '\xf1e12c4d7f607a8340bc47b17402e45d95e5a7ae9542a95a00c4921327165092', '33t6ewta5etq0ky3fmk0dnt2mwrypjjb', '', 'webapp', '[{"method":"password","at":"2026-12-25T05:18:46.113Z"}]', '', NULL, true, '198.18.0.11', '', 1798780726113, 1798175926113, 1798175926113);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES ('\x327c2f38b651d8fdb600056721c47bd5ecc9ff31c202664b8430305dfe7e9f05', 'reset-password', '33t6ewpyr8b3teartj9rcac68grbcy37', '\x00000001bf9497048cb77ecd2f54f9f451c80f784b4389316bf3354801de1e43ef2fd45bee7a5c8262bc86ed31b1886cf217022939f00b7d4cdf96edf74d4fcc926fd75b7b9f7b699db4255b126c', 0, 1798179494325, 1798175894325);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES ('\x1b93138a432a655c76e28ddc2a3c7c06378b9fbab17449f71de0f9c780061086', 'passkey-challenge', NULL, '\x00000001c16f3567513a4a1f3f0616e9fe6e472a6f7007c6becaac6aa0b139df6d4b3a831a19a323860d559e9d19', 0, 1798176494334, 1798175894334);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES ('\xda21582135925b5b5fa798e974f40b2789dddee2ed051f4249092a6e6499fa44', 'settled-account', NULL, '\x000000017466e5249baf2e8b7df6be21ab61729876432dc9161bdb810ca21aa869bc47bb898dd057fb1442ed7e4f', 0, 2113535924440, 1798175924440);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES ('\xf2c55e4242863da35b07796f119fd7fd2b20190308d90cf5ab63b27a276f6ac3', 'settled-account', NULL, '\x000000012d9c2b912bd58e52b456a85581dfaf2f7bcd453342dbbe8312ef332de097f763e80f12caa9e0d867d52f', 0, 2113535924440, 1798175924440);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES ('\x409e9a30a5ddb735ec324c20c75c4f080934111556d5fda7f3010f991a12352a', 'imported', NULL, '\x00000001d4dfa4445d30367149325c9b773f52438def84cdcc53681b4546616ea7e4cb1136b89410a09c9dc0369fb6368f33841b2fe38e45035bf22704ed94f797985ae6bd43ffcf5809c9dc5ff3', 0, 2113535924440, 1798175924440);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES ('\x439b32f89e039f1cd53615b59c2b87c68590c03b1966720804cae8de0f5adf78', 'settled-account', NULL, '\x000000010872f3316de2745f23aedfd337ce34964a8fee26e1740b466bca8b1477022854420a542a06a91552beca', 0, 2113535924453, 1798175924453);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES ('\x0f71b1f1da45d3507883975b6001f0525a2c45a5fc0d4446d93d07407647e797', 'settled-account', NULL, '\x000000018fd19f7747bf2da5e27594332b81dd77457b29eb55979d3980c8d0cda74fc6d5d389fd4f160233522f40', 0, 2113535924453, 1798175924453);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES ('\x8ebcf6e937250fbc58a51206a188ff13ebba9c3e030343e5dc508ee396b3eccf', 'imported', NULL, '\x00000001ecb2e57805f6ec5883bd50a62d7b636bffb9d8fafac22f3d0075573b28e92760d50f23ef0b9849f3432168659182ec96db49c4852c2701d9d9451b36a2d676ae15a571afd4266014db9e', 0, 2113535924453, 1798175924453);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES ('\xba9d304fc3493ede31419c1d781f0ffa7b19fe0c9a5e16f95cbdf618d75216b8', 'settled-account', NULL, '\x00000001f86b8766b4efc7e8e53a4cf47f7ba2249ac1ae5d6e86169637158b8af83a6b91dcb2b9a5292abebbecb6', 0, 2113535924456, 1798175924456);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES ('\xecf126d8453b5dcbce13c212953e18921445211fd3668951cddd93d01e2ed917', 'settled-account', NULL, '\x0000000197a1af8dbd5e146b7a4f84c882856c6e43f4747e43fb0255c8ac25e7080fa64b0ae0f1e67895e31df821', 0, 2113535924457, 1798175924457);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES ('\x1cc2cead05519b0d9d4a30a7fdbf2ed5e02db7cb971dd2621d2d12da4fb818b6', 'imported', NULL, '\x00000001ba10f7fb65b6ef72e52a93a97aeba33977af8d0ffed5dd3962a6a1aecaa2f0b43098ae5faca4a63a42b1954480a1ba2d735a0d65b06afe2ed584801bc99c457410ad0a42762a685b5c60', 0, 2113535924457, 1798175924457);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES ('\xf534d1b447587ce0bf9387eda91976bfb893d14732f342803ccfa9dd0a007433', 'imported-without-password', 'waiting', '\x000000019b56f424ee54c4e7005b24c0b051a22e6a3a71ac2d8c5ce449d00e3ade083f56b68cf5ded2d4d677edef', 0, 2113535924457, 1798175924457);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES ('\xc204915fc3e3c6cfe5e04b15ee3bbe448633974b65ce852d436fac90aeb5515d', 'settled-account', NULL, '\x00000001a1aab1e442799ea092d7f4d15ec20b45faf84c14fd6b32ecfb1cde7966c13ec715abd6e9b0005a68a079', 0, 2113535924458, 1798175924458);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES ('\x61b66d7c00cbf9ff7d9898f71fe28dec485e5e6048a39edabbe00eb15c4b7a47', 'settled-account', NULL, '\x000000016400a163225bcccf54b285cc10674457c31a6ec30505704ada952fbe89a946d490249caec284d88c6a0c', 0, 2113535924458, 1798175924458);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES ('\xc23344acfe02bdf974da8f449ee8a088805684a090327fd22d5da0e4b860ea11', 'imported', NULL, '\x000000014a8c31a9a071737ffaa4b6e7638f8b28fd54b8679283bc2c8b37e8a8b5223faef62804d392a61f40d27030bc7f45fdbd58218e0d4b64e4fb4cfb0f7603f1884e991734c97cbd18d84687', 0, 2113535924458, 1798175924458);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES ('\x36deebb9a48ae23167a310e154ba772ace0f8c3869894f96eeda50e41651fde4', 'imported-without-password', '33t6ewq8t7pmseqqdwfet99rmx7hct64', '\x0000000122ddaf097473cc46041385687dbe6d422314aa0b32b85af498b38591fc6a08bf631a600bb96cd74cbe93', 0, 2113535924459, 1798175924459);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES ('\x4b2459b22e34b2e9e0fb89a71d59e48c10617455b536e3244fc294c572f37a1e', 'imported', NULL, '\x0000000121c427235f016e25e99ba4711d19f5e091ad6cf4b6d556ab631b7a531d32a17c79459ab6b510f0368616f91528b88cdf4309efab7a05287698ab0052d5ab81907cdf598b1981b6b2af24', 0, 2113535924460, 1798175924460);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES ('\x8e0d8774d76e8425a313a113fa588fa8ec4f3dc5ec3aac0e2223921c788f7060', 'imported', NULL, '\x0000000194fd704a6677c961427a6e554ac5fddcc6d6481328526ac1049040733f22a409cc17cc7366f824c01f4acf0c7093e13340e0fe9987ded3c8730390550df4100d8be5452d36d1d9bb4449', 0, 2113535924468, 1798175924468);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES ('\xe8c6a191152479ca4514aad68a6c616920c430e4c0d51b9c83eda08db111fe75', 'imported', NULL, '\x000000012d3b177639e7f1963f391df23d78eac6cdfaa1fa3cc5da436d2b4bca03be7aadbab936371d5c7ff4595e2d212bf014e49e782a4f932bdb0cbfe118f5f59a619f548f65b5604d21e0b6cf', 0, 2113535924468, 1798175924468);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES ('\x02ab5d8c804732b13881f166d39854aa05cd253eb8f406d242f26367ee16f062', 'imported', NULL, '\x00000001cc1733267ba71862e733f10020fb64acd62d41d6c99762778c7b4a32169df64ff7f81aa9e257ade9a9d98c020f17df7a6536ffb4cf05d8a08a2df8e53f383dc35b4ee3552d7cfbcedfbc', 0, 2113535924468, 1798175924468);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES ('\x04ea540eb0f8c69b0707c50c9a2752f492480bbfca23b694223d823e94b1c0ed', 'imported', NULL, '\x0000000119c5704a15e6869489bb5a2f0d0fd79750ba1fac7ca76060ebf7ce17dc6465298e912e15eb2fbf6064f62116f0b62121f41d46397ad7a736e8fe34a1dfe0c14cbdcf304d7d2aae9980b1', 0, 2113535924468, 1798175924468);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES ('\x5c49b129bb1f48fa46f2fabd1a6db1ba98a96e9ccfd67fd5b656a862969a634f', 'imported', NULL, '\x00000001437063262b089835298c67a8288c733e67d8a73963fc661dc4acea32a4deaac50e5003a230ea2c06dc20ff6bf4b219de05116e702c9aaee7e41d72defa5b0f9fb6d807d902fdb1c7f8a9', 0, 2113535924469, 1798175924469);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES ('\x15a759d6cf6c7351f47ec61c8a745f1e00421c844bee75cbe16cc1a5305435fd', 'imported', NULL, '\x000000015e2cbbcde59c35d74cf8aef6b86623672838194db5e96db37203c5ff5773306e6d42ef32cc643f77e21091a6687eba08a7ccf062c197803b4411739d68da67fb52f229e4196b829e4538', 0, 2113535924469, 1798175924469);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES ('\x4bd52c8af84986555749ae7f019773ad7ac8206ae4ce9c2ac916d0ccce16d944', 'imported', NULL, '\x00000001fee7099630a7ad951d6b6456b21b0624aa2c7efa8d7b69455d3c6c8ecd4d0fa22eff09368b3defe5cff9b9c89df03f609fb2f7e3541bf47fb08282a9c1909a4b20b40bfbed17aa8a63a6', 0, 2113535924469, 1798175924469);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES ('\x2a77cc0f80984880642baebca557ddae0f395e682e4d31c92fc4bb38ae266527', 'imported', NULL, '\x000000015572f748531626c7dfce89bd7b5ee28ccb6ba63eda97242660b6088d5efbfc6034cc87a43b75aa7f4d5ce4cd8f365707b7e6619943a1870a842189901269cc1339235d1ed577afd5b4b3', 0, 2113535924469, 1798175924469);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES ('\xe1ef1508c7bc0a3989da8bb4d2214fcf0478d2381feb1af3019ce98b763b0e69', 'imported', NULL, '\x000000010598af2474fce6e9795e2fa872f75fa83433f9dde1428783d796926bd15cccc5bfc6e9e35adfca618d6be3af08037a4357c14058eb2d85dbb9015a85e3b8cbebf57f476c2b85163d0149', 0, 2113535924475, 1798175924475);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES ('\xe75660b1da2e91984aecbc11786baaec2da2f35e4e3f41dbc9a516de87d6ae7c', 'reset-password', '33t6ewta5etq0ky3fmk0dnt2mwrypjjb', '\x00000001f0e5a263e013914e2e1b50daeb00947ed44d84bf490b077a27c60ea97955a3031991eaa0fb604c74632612e9b0d3193ec37dad83a0840126e65402033ec3d43ec5eeea3a5cf52e37432c', 0, 1798179526118, 1798175926118);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewpf60kmavgrjg4xen6d5rb91qe6', 'user.created', '', '', '33t6ewpet5epdwr4v3pawjftk945dx4m', '', '198.18.0.1', '', '{"email":"ann@example.com","method":"password"}', 1798175894027);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewpg1qy6qdw291vp8bwnsnwhate6', 'user.email_verified', '33t6ewpet5epdwr4v3pawjftk945dx4m', '', '33t6ewpet5epdwr4v3pawjftk945dx4m', '', '198.18.0.1', '', NULL, 1798175894042);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewphajv0qfhpv4gwphryr24h4qx2', 'session.created', '33t6ewpet5epdwr4v3pawjftk945dx4m', '', '33t6ewpet5epdwr4v3pawjftk945dx4m', '', '198.18.0.1', '', '{"app":"webapp","method":"password","sessionId":"33t6ewph7ayx8n8ancm4anwxsw3nds39"}', 1798175894063);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewphr2hnzxfg0dq5cw6tyy8s9p7t', 'organization.created', '33t6ewpet5epdwr4v3pawjftk945dx4m', '', '', '33t6ewphn8b52csj0g4zh7k5a49c7ww2', '198.18.0.1', '', '{"name":"acme","slug":"acme"}', 1798175894070);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewpj9xc1bfdwmm0yksxh87y6s876', 'team.created', '', '', '', '33t6ewphn8b52csj0g4zh7k5a49c7ww2', '198.18.0.1', '', '{"name":"acme","teamId":"33t6ewphzzerx90yqrmyzz4m64x1jgxa"}', 1798175894080);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewpjeqnbvphadbpbh1n0v1gq6rz7', 'team.member_added', '', '', '33t6ewpet5epdwr4v3pawjftk945dx4m', '33t6ewphn8b52csj0g4zh7k5a49c7ww2', '198.18.0.1', '', '{"name":"acme","teamId":"33t6ewphzzerx90yqrmyzz4m64x1jgxa","via":"creation"}', 1798175894082);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewpjf9ahmp9h3x0chsp3x1ev5x8v', 'member.added', '33t6ewpet5epdwr4v3pawjftk945dx4m', '', '33t6ewpet5epdwr4v3pawjftk945dx4m', '33t6ewphn8b52csj0g4zh7k5a49c7ww2', '198.18.0.1', '', '{"role":"owner","via":"creation"}', 1798175894082);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewpkncefcfmvhdraczs5gm6kc4vf', 'organization.updated', '33t6ewpet5epdwr4v3pawjftk945dx4m', '', '', '33t6ewphn8b52csj0g4zh7k5a49c7ww2', '198.18.0.1', '', '{"name":"Äcme ☃","slug":"acme"}', 1798175894102);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewpm2mds7vwp475g8h6grpn7krcw', 'organization.policy_changed', '33t6ewpet5epdwr4v3pawjftk945dx4m', '', '', '33t6ewphn8b52csj0g4zh7k5a49c7ww2', '198.18.0.1', '', '{"allowedMethods":"","inviteDomains":"example.com","maxSessionAge":"0s","requireSso":"false","requireTwoFactor":"false"}', 1798175894109);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewpmrg7tfsysyh0vwaat01c0rpxp', 'social.credentials_set', '33t6ewpet5epdwr4v3pawjftk945dx4m', '', '', '33t6ewphn8b52csj0g4zh7k5a49c7ww2', '198.18.0.1', '', '{"clientId":"acme-client","provider":"oidc"}', 1798175894121);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewpnss35h8ceyy6cyn1rzq70hetq', 'domain.added', '33t6ewpet5epdwr4v3pawjftk945dx4m', '', '', '33t6ewphn8b52csj0g4zh7k5a49c7ww2', '198.18.0.1', '', '{"domain":"acme.test","kind":"email"}', 1798175894138);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewpnt3wfmp64xq91f78ng4dqnfh4', 'sso.connection_created', '33t6ewpet5epdwr4v3pawjftk945dx4m', '', '', '33t6ewphn8b52csj0g4zh7k5a49c7ww2', '198.18.0.1', '', '{"issuer":"https://id.acme.test","protocol":"oidc","providerId":"acme"}', 1798175894138);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewpp6nekhwpscd7h3rtfrg8kn355', 'secret.set', '', '', '', '33t6ewphn8b52csj0g4zh7k5a49c7ww2', '', '', '{"name":"billing"}', 1798175894145);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewppksd2jrf5f6k4zpgm7c2fn8wk', 'user.created', '', '', '33t6ewpphcry2b5t9d8ktavz2wqfj9am', '', '198.18.0.2', '', '{"email":"gone@example.com","method":"password"}', 1798175894152);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewpqdtsags686sd3tekjp556dred', 'user.email_verified', '33t6ewpphcry2b5t9d8ktavz2wqfj9am', '', '33t6ewpphcry2b5t9d8ktavz2wqfj9am', '', '198.18.0.2', '', NULL, 1798175894165);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewpqxq446xrknfydm95k9xw9tezg', 'session.created', '33t6ewpphcry2b5t9d8ktavz2wqfj9am', '', '33t6ewpphcry2b5t9d8ktavz2wqfj9am', '', '198.18.0.2', '', '{"app":"webapp","method":"password","sessionId":"33t6ewpqwgj19kmfbb4v36ffq3sbe255"}', 1798175894174);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewprjkg6fp7mqw442c1913j0333s', 'member.added', '', '', '33t6ewpphcry2b5t9d8ktavz2wqfj9am', '33t6ewphn8b52csj0g4zh7k5a49c7ww2', '', '', '{"role":"member","via":"host"}', 1798175894185);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewpv55czv2c9zwnarp0rf37qp6sr', 'member.removed', '33t6ewpet5epdwr4v3pawjftk945dx4m', '', '33t6ewpphcry2b5t9d8ktavz2wqfj9am', '33t6ewphn8b52csj0g4zh7k5a49c7ww2', '198.18.0.1', '', '{"email":"gone@example.com","role":"member"}', 1798175894228);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewpw5k0gz175khdd0w2xd8e59y4g', 'scim.token_created', '33t6ewpet5epdwr4v3pawjftk945dx4m', '', '', '33t6ewphn8b52csj0g4zh7k5a49c7ww2', '198.18.0.1', '', '{"providerId":"okta","role":"owner"}', 1798175894245);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewpx5h3tytwvgpvxgb35qensr5wx', 'scim.user_created', '', '', '', '33t6ewphn8b52csj0g4zh7k5a49c7ww2', '198.18.0.3', '', '{"email":"cat@acme.test","providerId":"okta","recordId":"33t6ewpx13hn9cy7z8sqgs499h9h7bs3","userName":"cat@acme.test"}', 1798175894262);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewpxk25k0wzmnqst15rc6w1cfqm2', 'scim.group_created', '', '', '', '33t6ewphn8b52csj0g4zh7k5a49c7ww2', '198.18.0.3', '', '{"displayName":"Staff","groupId":"33t6ewpxgk2kpr5tggnn2cmb7x5matjq","providerId":"okta"}', 1798175894269);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewpxpr0s8dsfgvkz0e0890qvmn7m', 'scim.group_member_added', '', '', '', '33t6ewphn8b52csj0g4zh7k5a49c7ww2', '198.18.0.3', '', '{"displayName":"Staff","groupId":"33t6ewpxgk2kpr5tggnn2cmb7x5matjq","providerId":"okta","recordId":"33t6ewpx13hn9cy7z8sqgs499h9h7bs3","userName":"cat@acme.test"}', 1798175894271);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewpysep0cgtkp1gb6z9mz4p9w0qq', 'user.created', '', '', '33t6ewpyr8b3teartj9rcac68grbcy37', '', '198.18.0.4', '', '{"email":"bob@example.com","method":"social"}', 1798175894289);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewpzek88pjpmdj23m269v3agn5sd', 'session.created', '33t6ewpyr8b3teartj9rcac68grbcy37', '', '33t6ewpyr8b3teartj9rcac68grbcy37', '', '198.18.0.4', '', '{"app":"webapp","method":"social","sessionId":"33t6ewpzd4ftngm5krq0w9mc11gscky3"}', 1798175894300);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewq0b28wexj7b61b7bn5wa62ez5e', 'invitation.sent', '33t6ewpet5epdwr4v3pawjftk945dx4m', '', '', '33t6ewphn8b52csj0g4zh7k5a49c7ww2', '198.18.0.1', '', '{"email":"bob@example.com","invitationId":"33t6ewq0298tdmqt0xes9vszg9y8psmq","role":"admin"}', 1798175894315);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewq1fxrhyxrsyer72abvxdg7qm5v', 'passkey.added', '33t6ewpet5epdwr4v3pawjftk945dx4m', '', '33t6ewpet5epdwr4v3pawjftk945dx4m', '', '198.18.0.1', '', '{"name":"","passkeyId":"33t6ewq1cmbnh90tzr7r8cw5zd015npj","relyingParty":"app.example.com"}', 1798175894334);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewq2pjdea150nwra5a0y3gvhx7k6', 'two_factor.added', '33t6ewpet5epdwr4v3pawjftk945dx4m', '', '33t6ewpet5epdwr4v3pawjftk945dx4m', '', '198.18.0.1', '', '{"factor":"totp"}', 1798175924355);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewq3jk448m70nrfve397r6z27hp0', 'user.created', '', '', '33t6ewq3cwmf16neda0cprtfsf41g4hg', '', '198.18.0.5', '', '{"email":"fay@example.com","method":"password"}', 1798175924369);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewq45q0mwmtwpc6ytkk1tasxjjer', 'user.email_verified', '33t6ewq3cwmf16neda0cprtfsf41g4hg', '', '33t6ewq3cwmf16neda0cprtfsf41g4hg', '', '198.18.0.5', '', NULL, 1798175924379);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewq4f5exnf7e0ygbyabeymxf5c7d', 'session.created', '33t6ewq3cwmf16neda0cprtfsf41g4hg', '', '33t6ewq3cwmf16neda0cprtfsf41g4hg', '', '198.18.0.5', '', '{"app":"webapp","method":"password","sessionId":"33t6ewq4e7jvb717gt49tngng46nfk1x"}', 1798175924384);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewq4m9hsyqtns95hrf9qkjnq6fwg', 'organization.created', '33t6ewq3cwmf16neda0cprtfsf41g4hg', '', '', '33t6ewq4jhtfgy8s7nv7n5478gpw89dm', '198.18.0.5', '', '{"name":"hooli","slug":"hooli"}', 1798175924387);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewq4xw1b49kdakty8gvpgqbg4ek3', 'team.created', '', '', '', '33t6ewq4jhtfgy8s7nv7n5478gpw89dm', '198.18.0.5', '', '{"name":"hooli","teamId":"33t6ewq4wjrf2dnaeec7btdssjjjm3dq"}', 1798175924392);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewq5141d2t160vv5x358dyjr6d1d', 'team.member_added', '', '', '33t6ewq3cwmf16neda0cprtfsf41g4hg', '33t6ewq4jhtfgy8s7nv7n5478gpw89dm', '198.18.0.5', '', '{"name":"hooli","teamId":"33t6ewq4wjrf2dnaeec7btdssjjjm3dq","via":"creation"}', 1798175924394);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewq51gcvc1yfzrhhahk699bz3yyj', 'member.added', '33t6ewq3cwmf16neda0cprtfsf41g4hg', '', '33t6ewq3cwmf16neda0cprtfsf41g4hg', '33t6ewq4jhtfgy8s7nv7n5478gpw89dm', '198.18.0.5', '', '{"role":"owner","via":"creation"}', 1798175924394);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewq5gmaphr6hnshaegv6paxx6szt', 'invitation.sent', '33t6ewq3cwmf16neda0cprtfsf41g4hg', '', '', '33t6ewq4jhtfgy8s7nv7n5478gpw89dm', '198.18.0.5', '', '{"email":"gil@example.com","invitationId":"33t6ewq5djwzb08b7c2emyn04vda9f3j","role":"member"}', 1798175924402);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewq5y1jqrjyyh68y2cxwecg9v7tc', 'user.fields_changed', '', '', '33t6ewq3cwmf16neda0cprtfsf41g4hg', '', '', '', '{"fields":"nickname","id":"33t6ewq3cwmf16neda0cprtfsf41g4hg"}', 1798175924409);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewq6a2ggkefxentamfsnzgq649kh', 'organization.fields_changed', '', '', '', '33t6ewq4jhtfgy8s7nv7n5478gpw89dm', '', '', '{"fields":"seats","id":"33t6ewq4jhtfgy8s7nv7n5478gpw89dm"}', 1798175924415);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewq6g1785bmv13c270qa1c707tmj', 'member.fields_changed', '', '', '33t6ewq3cwmf16neda0cprtfsf41g4hg', '33t6ewq4jhtfgy8s7nv7n5478gpw89dm', '', '', '{"fields":"remote","id":"33t6ewq4mkvbbvvkbgdge837z4sb6b1e"}', 1798175924418);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewq6mreedcd11c3jky6dsp12mqjg', 'invitation.fields_changed', '', '', '', '33t6ewq4jhtfgy8s7nv7n5478gpw89dm', '', '', '{"fields":"department","id":"33t6ewq5djwzb08b7c2emyn04vda9f3j"}', 1798175924421);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewq6wryhaex9p4et26qaktkmx9xz', 'user.updated', '33t6ewq3cwmf16neda0cprtfsf41g4hg', '', '33t6ewq3cwmf16neda0cprtfsf41g4hg', '', '198.18.0.5', '', NULL, 1798175924425);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewq72mh8gf2a7n03eax5t1w6yw9e', 'username.changed', '33t6ewq3cwmf16neda0cprtfsf41g4hg', '', '33t6ewq3cwmf16neda0cprtfsf41g4hg', '', '198.18.0.5', '', NULL, 1798175924428);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewq7vwbyy5memvt4vspnyk2t6bqg', 'import.rows_added', '', '', '', '', '', '', '{"user":"1"}', 1798175924441);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewqa5cgkwvxzc3swgvr45w7twqf5', 'import.rows_added', '', '', '', '', '', '', '{"member":"1","organization":"2","user":"3"}', 1798175924480);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewqp40gw4t97n2wdyhntfymnavkq', 'import.finished', '', '', '', '', '', '', '{"account":"1","apikey":"1","invitation":"2","invitation.teamId":"1","jwks":"1","member":"1","oauthClient":"1","oauthConsent":"1","organization":"2","organization.logo":"1","organizationRole":"1","passkey":"1","ssoProvider":"1","team":"1","teamMember":"1","twoFactor":"1","user":"1","user.image":"1","user.nickname":"1","user.username":"1"}', 1798175894680);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewqw1jzsv1hvxwfxzv5yt919f38k', 'organization.updated', '33t6ewq3cwmf16neda0cprtfsf41g4hg', '', '', '33t6ewq4jhtfgy8s7nv7n5478gpw89dm', '198.18.0.5', '', '{"name":"hooli","slug":"hooli-xyz"}', 1798175924780);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewqwkkcdn0ew7vshjgshxkm6npmf', 'role.created', '33t6ewq3cwmf16neda0cprtfsf41g4hg', '', '', '33t6ewq4jhtfgy8s7nv7n5478gpw89dm', '198.18.0.5', '', '{"permissions":"invitation:create","role":"recruiter","roleId":"33t6ewqwjrg9hxpn3n1mtsfnztb812cq"}', 1798175924789);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewqxjtmq0x329p5kwykkbbwry7a2', 'user.created', '', '', '33t6ewqxgc7z19c8kwepbx8kmpktb8h8', '', '198.18.0.6', '', '{"email":"rex@example.com","method":"password"}', 1798175924806);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewqyr2gj0t7829rnf16z2d3rpbf3', 'user.email_verified', '33t6ewqxgc7z19c8kwepbx8kmpktb8h8', '', '33t6ewqxgc7z19c8kwepbx8kmpktb8h8', '', '198.18.0.6', '', NULL, 1798175924825);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewqzh1cgecf89fm2qq4sz6q1397g', 'session.created', '33t6ewqxgc7z19c8kwepbx8kmpktb8h8', '', '33t6ewqxgc7z19c8kwepbx8kmpktb8h8', '', '198.18.0.6', '', '{"app":"webapp","method":"password","sessionId":"33t6ewqzfr3fc2bv5xkm2q1fwtknc7rq"}', 1798175924838);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewr0srq5cpwsn6vyfgkpdr7avvjr', 'member.added', '', '', '33t6ewqxgc7z19c8kwepbx8kmpktb8h8', '33t6ewq4jhtfgy8s7nv7n5478gpw89dm', '', '', '{"role":"recruiter","via":"host"}', 1798175924860);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewr1yagndpag3y5k8ws8f6c5preh', 'team.created', '33t6ewq3cwmf16neda0cprtfsf41g4hg', '', '', '33t6ewq4jhtfgy8s7nv7n5478gpw89dm', '198.18.0.5', '', '{"name":"Säles","teamId":"33t6ewr1rsfrh6f68z653xygjqzfnqq9"}', 1798175924879);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewr35ec5e6ytxerjkyvj3mhmts7e', 'team.member_added', '33t6ewq3cwmf16neda0cprtfsf41g4hg', '', '33t6ewq3cwmf16neda0cprtfsf41g4hg', '33t6ewq4jhtfgy8s7nv7n5478gpw89dm', '198.18.0.5', '', '{"name":"Säles","teamId":"33t6ewr1rsfrh6f68z653xygjqzfnqq9","via":"hand"}', 1798175924899);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewr3x3hphxz42tfa1ktjgkw1hb7n', 'team.lead_added', '33t6ewq3cwmf16neda0cprtfsf41g4hg', '', '33t6ewq3cwmf16neda0cprtfsf41g4hg', '33t6ewq4jhtfgy8s7nv7n5478gpw89dm', '198.18.0.5', '', '{"name":"Säles","teamId":"33t6ewr1rsfrh6f68z653xygjqzfnqq9"}', 1798175924912);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewr5a6fjpgbyj7drkm2tffnte6nk', 'invitation.sent', '33t6ewq3cwmf16neda0cprtfsf41g4hg', '', '', '33t6ewq4jhtfgy8s7nv7n5478gpw89dm', '198.18.0.5', '', '{"email":"tom@example.com","invitationId":"33t6ewr4v80n1f8r7aa0esfdz6xrbpz6","role":"member"}', 1798175924935);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewr5k9e18xqcz0x7kg7830ja6mwg', 'team.invited', '33t6ewq3cwmf16neda0cprtfsf41g4hg', '', '', '33t6ewq4jhtfgy8s7nv7n5478gpw89dm', '198.18.0.5', '', '{"email":"tom@example.com","invitationId":"33t6ewr4v80n1f8r7aa0esfdz6xrbpz6","name":"Säles","teamId":"33t6ewr1rsfrh6f68z653xygjqzfnqq9"}', 1798175924940);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewr786486cxcxah104fq7e4pkwqx', 'scim.token_created', '33t6ewq3cwmf16neda0cprtfsf41g4hg', '', '', '33t6ewq4jhtfgy8s7nv7n5478gpw89dm', '198.18.0.5', '', '{"providerId":"entra","role":"owner"}', 1798175924968);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewr8dd63qzt3wn8r97drs1hch01w', 'scim.group_created', '', '', '', '33t6ewq4jhtfgy8s7nv7n5478gpw89dm', '198.18.0.7', '', '{"displayName":"Engineers","groupId":"33t6ewr877rg4mp7xeesg32ez0yhpv39","providerId":"entra"}', 1798175924987);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewr9nbmhkzgcarvkny9xqa6t4my4', 'team.created', '33t6ewq3cwmf16neda0cprtfsf41g4hg', '', '', '33t6ewq4jhtfgy8s7nv7n5478gpw89dm', '198.18.0.5', '', '{"name":"Engineering","teamId":"33t6ewr9jv0wabsjar4q6qfqrzzd195p"}', 1798175925008);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewrajdge9hybk6qyqm27vdcv388g', 'team.group_linked', '33t6ewq3cwmf16neda0cprtfsf41g4hg', '', '', '33t6ewq4jhtfgy8s7nv7n5478gpw89dm', '198.18.0.5', '', '{"displayName":"Engineers","groupId":"33t6ewr877rg4mp7xeesg32ez0yhpv39","name":"Engineering","teamId":"33t6ewr9jv0wabsjar4q6qfqrzzd195p"}', 1798175925024);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewrbmvp9grgaht5wapgzm2d5g407', 'join_link.created', '33t6ewq3cwmf16neda0cprtfsf41g4hg', '', '', '33t6ewq4jhtfgy8s7nv7n5478gpw89dm', '198.18.0.5', '', '{"label":"Open","linkId":"98d315c077cc96224146cdeec71f690580058860","role":"member"}', 1798175925042);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewrca70zccvsm5hzmz93vcye619d', 'join_link.created', '33t6ewq3cwmf16neda0cprtfsf41g4hg', '', '', '33t6ewq4jhtfgy8s7nv7n5478gpw89dm', '198.18.0.5', '', '{"label":"Guarded","linkId":"ec5251c311452d05668ebcdd63699e469e427edb","role":"member"}', 1798175925053);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewrd1sgqadshejj17f2b2m56ydpa', 'user.created', '', '', '33t6ewrd00vgq3hcdsp22q2jm0xjnzb5', '', '198.18.0.8', '', '{"email":"wes@example.com","method":"password"}', 1798175925065);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewrefrdd8rnanw4ep640tr3btaf0', 'user.email_verified', '33t6ewrd00vgq3hcdsp22q2jm0xjnzb5', '', '33t6ewrd00vgq3hcdsp22q2jm0xjnzb5', '', '198.18.0.8', '', NULL, 1798175925089);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewrfqjtz5q76axnzm7eanx43pjxs', 'session.created', '33t6ewrd00vgq3hcdsp22q2jm0xjnzb5', '', '33t6ewrd00vgq3hcdsp22q2jm0xjnzb5', '', '198.18.0.8', '', '{"app":"webapp","method":"password","sessionId":"33t6ewrfpdrdsr5pfgyd38yg8768fzbz"}', 1798175925110);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewrh82sd43xyc8qwj47yz1fvpr5y', 'join_link.used', '33t6ewrd00vgq3hcdsp22q2jm0xjnzb5', '', '33t6ewrd00vgq3hcdsp22q2jm0xjnzb5', '33t6ewq4jhtfgy8s7nv7n5478gpw89dm', '198.18.0.8', '', '{"label":"Guarded","linkId":"ec5251c311452d05668ebcdd63699e469e427edb","role":"member"}', 1798175925136);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewrhb94x3280nn6gw9qyr6bhfnap', 'join_request.created', '33t6ewrd00vgq3hcdsp22q2jm0xjnzb5', '', '33t6ewrd00vgq3hcdsp22q2jm0xjnzb5', '33t6ewq4jhtfgy8s7nv7n5478gpw89dm', '198.18.0.8', '', '{"email":"wes@example.com","requestId":"33t6ewrha4b1ran6c9fvmqfqp4jg32je","role":"member","wasMember":"false"}', 1798175925137);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewrjk1zkj43a0y22ksca2wzr3pjt', 'domain.added', '33t6ewq3cwmf16neda0cprtfsf41g4hg', '', '', '33t6ewq4jhtfgy8s7nv7n5478gpw89dm', '198.18.0.5', '', '{"domain":"hooli.test","kind":"email"}', 1798175925158);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewrm3rpdtrh4214s45j5ms77bth7', 'domain.verified', '33t6ewq3cwmf16neda0cprtfsf41g4hg', '', '', '33t6ewq4jhtfgy8s7nv7n5478gpw89dm', '198.18.0.5', '', '{"domain":"hooli.test","kind":"email"}', 1798175925184);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewrme39wzwrhr4ff9b90ytz5m27t', 'join_domain.changed', '33t6ewq3cwmf16neda0cprtfsf41g4hg', '', '', '33t6ewq4jhtfgy8s7nv7n5478gpw89dm', '198.18.0.5', '', '{"domain":"hooli.test","mode":"open","role":"member"}', 1798175925189);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewrncj1zsz5tsst68nj9yzqba6mp', 'setup_link.created', '33t6ewq3cwmf16neda0cprtfsf41g4hg', '', '', '33t6ewq4jhtfgy8s7nv7n5478gpw89dm', '198.18.0.5', '', '{"linkId":"33t6ewrnb64sgp8cskxx8yqtsd7ngtpp","recipient":"IT"}', 1798175925205);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewrpckn8mbgjs3shsdcycvr1ae6k', 'api_key.created', '33t6ewq3cwmf16neda0cprtfsf41g4hg', '', '33t6ewq3cwmf16neda0cprtfsf41g4hg', '33t6ewq4jhtfgy8s7nv7n5478gpw89dm', '198.18.0.5', '', '{"keyId":"33t6ewrpaxb9q4yjekwd6ertvkvf1a5c","keyName":"Laptop","permissions":"member:create"}', 1798175925222);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewrq7eg2dzkq91q1tdjyyb9w6jtj', 'api_key.created', '33t6ewq3cwmf16neda0cprtfsf41g4hg', '', '', '33t6ewq4jhtfgy8s7nv7n5478gpw89dm', '198.18.0.5', '', '{"keyId":"33t6ewrq4525d7ac147nxq8h89qwseph","keyName":"Deploys","permissions":"member:create"}', 1798175925236);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewrqmcq6v4wqkw259ak8vq12ege6', 'user.created', '', '', '33t6ewrqjj68ge8dgfz8p8stgs56bv4m', '', '198.18.0.9', '', '{"email":"nia@example.com","method":"password"}', 1798175925243);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewrrad0qt3ze78bheb32jnfpw1mm', 'user.email_verified', '33t6ewrqjj68ge8dgfz8p8stgs56bv4m', '', '33t6ewrqjj68ge8dgfz8p8stgs56bv4m', '', '198.18.0.9', '', NULL, 1798175925254);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewrs0x9mnkq4xhkye6kztde78vrm', 'session.created', '33t6ewrqjj68ge8dgfz8p8stgs56bv4m', '', '33t6ewrqjj68ge8dgfz8p8stgs56bv4m', '', '198.18.0.9', '', '{"app":"webapp","method":"password","sessionId":"33t6ewrrzpkcaybyqee0pvwhd5bnngq6"}', 1798175925266);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewrsdznegtrjgydsddb8dzy3jbxj', 'organization.created', '33t6ewrqjj68ge8dgfz8p8stgs56bv4m', '', '', '33t6ewrsc3v54jaespwek384bhqxs6f2', '198.18.0.9', '', '{"name":"initech","slug":"initech"}', 1798175925273);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewrsmzb7jhbkw7vrafntst3mqyts', 'team.created', '', '', '', '33t6ewrsc3v54jaespwek384bhqxs6f2', '198.18.0.9', '', '{"name":"initech","teamId":"33t6ewrskxm88vvaccnfkrhjqdzfxhn2"}', 1798175925277);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewrsw7ftxkm3h15bbwh5tp19vc4e', 'team.member_added', '', '', '33t6ewrqjj68ge8dgfz8p8stgs56bv4m', '33t6ewrsc3v54jaespwek384bhqxs6f2', '198.18.0.9', '', '{"name":"initech","teamId":"33t6ewrskxm88vvaccnfkrhjqdzfxhn2","via":"creation"}', 1798175925280);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewrswjzcy6dfz5vwrez8mj2vqssf', 'member.added', '33t6ewrqjj68ge8dgfz8p8stgs56bv4m', '', '33t6ewrqjj68ge8dgfz8p8stgs56bv4m', '33t6ewrsc3v54jaespwek384bhqxs6f2', '198.18.0.9', '', '{"role":"owner","via":"creation"}', 1798175925280);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewrtygnt9cktr22pwbsvkbvg4fc5', 'api_key.created', '33t6ewrqjj68ge8dgfz8p8stgs56bv4m', '', '33t6ewrqjj68ge8dgfz8p8stgs56bv4m', '33t6ewrsc3v54jaespwek384bhqxs6f2', '198.18.0.9', '', '{"keyId":"33t6ewrtxambkzf0t6ejr6nr7vvw56ry","keyName":"Refused","permissions":"*"}', 1798175925298);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewrvj0r7fm6xmxthvaqw433jhtz3', 'api_key.forbidden', '33t6ewrqjj68ge8dgfz8p8stgs56bv4m', '', '', '33t6ewrsc3v54jaespwek384bhqxs6f2', '198.18.0.9', '', NULL, 1798175925309);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewrvtvmxy85kmvaj0pznahkn8t6d', 'oauth.outside_apps_forbidden', '33t6ewrqjj68ge8dgfz8p8stgs56bv4m', '', '', '33t6ewrsc3v54jaespwek384bhqxs6f2', '198.18.0.9', '', NULL, 1798175925313);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewrw6gby2sn9mk97qvag1d82b6g2', 'oauth.client_created', '33t6ewq3cwmf16neda0cprtfsf41g4hg', '', '', '33t6ewq4jhtfgy8s7nv7n5478gpw89dm', '198.18.0.5', '', '{"app":"Ledger","clientId":"ZCQUNPH6CF2Z7JMGZCWDKV62E4"}', 1798175925319);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewrx5sv3dr7aw6978k238b2yt7jw', 'oauth.consent_given', '33t6ewq3cwmf16neda0cprtfsf41g4hg', '', '33t6ewq3cwmf16neda0cprtfsf41g4hg', '33t6ewq4jhtfgy8s7nv7n5478gpw89dm', '198.18.0.5', '', '{"app":"Ledger","clientId":"ZCQUNPH6CF2Z7JMGZCWDKV62E4","scope":"openid email offline_access"}', 1798175925336);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewt718fzwdyrfmhvw09vz781mhe8', 'signing_keys.rotated', '', '', '', '', '', '', '{"newKeys":"33t6ewsf1z5xawkzaj9ysf0yapmwh6kz 33t6ewt6rjn53kxdab7xxts2ph6fhqhp"}', 1798175926038);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewt81njpgtzsjn6b0cd2bgbdtf8f', 'webhook.created', '33t6ewq3cwmf16neda0cprtfsf41g4hg', '', '', '33t6ewq4jhtfgy8s7nv7n5478gpw89dm', '198.18.0.5', '', '{"endpointId":"33t6ewt7xrfefatp1w7rys4cny0afx4r","events":"host.none","host":"127.0.0.1:34499"}', 1798175926055);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewt94a9cap472e08matf7s3r5bpq', 'webhook.tested', '33t6ewq3cwmf16neda0cprtfsf41g4hg', '', '', '33t6ewq4jhtfgy8s7nv7n5478gpw89dm', '198.18.0.5', '', '{"endpointId":"33t6ewt7xrfefatp1w7rys4cny0afx4r","events":"host.none","host":"127.0.0.1:34499"}', 1798175926073);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewtaan739x7w4nxz556zzt24bgyr', 'user.created', '', '', '33t6ewta5etq0ky3fmk0dnt2mwrypjjb', '', '198.18.0.11', '', '{"email":"pam@example.com","method":"password"}', 1798175926093);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewtawzgvfsh71z81da0mxyk2g0fg', 'user.email_verified', '33t6ewta5etq0ky3fmk0dnt2mwrypjjb', '', '33t6ewta5etq0ky3fmk0dnt2mwrypjjb', '', '198.18.0.11', '', NULL, 1798175926103);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewtbh4dfdr8yavb9z3gz98sspx0b', 'session.created', '33t6ewta5etq0ky3fmk0dnt2mwrypjjb', '', '33t6ewta5etq0ky3fmk0dnt2mwrypjjb', '', '198.18.0.11', '', '{"app":"webapp","method":"password","sessionId":"33t6ewtbg3qdzv8js0bdbxrckrjt40c7"}', 1798175926113);
INSERT INTO orgauth_passkeys (id, user_id, name, credential_id, public_key, relying_party, user_handle, sign_count, backup_eligible, backed_up, transports, aaguid, last_used_at, created_at) VALUES ('33t6ewq1cmbnh90tzr7r8cw5zd015npj', '33t6ewpet5epdwr4v3pawjftk945dx4m', '', '\x74686520706173736b6579206f6620746865206669787475726573', '\xa50102032620012158208f21e174caa7b8fb2f645ea490b39827f430d46046715c88a6384e7d9b3130dc22582004e88de7b0c0fd17eb11fc8e5a31cdf0b5375c6733d5581b8bc58fde708cc9b7', '', '\x9544ae4648b9b94f17b18ab0b21e42c042d25e3c0d98bd24603100c581d2bab7', 0, false, false, '["hybrid","internal"]', '00000000-0000-0000-0000-000000000000', NULL, 1798175894333);
INSERT INTO orgauth_two_factors (user_id, sealed_secret, last_step, email_codes, backup_codes, failures, locked_until, updated_at) VALUES ('33t6ewpet5epdwr4v3pawjftk945dx4m', '\x0000000182b7f8fb343bd6c836b37997785ca71402b05f034477031eb568033725d8d997c9c23fb91c798b04e1e178e187bcb21e7fb3a8f24f8d288611e83a24', 59939197, false, '["$argon2id$v=19$m=64,t=1,p=1$ZIQRlVAZv51OqL/rxbNfFg$83XgZa45Ss/8VN3msjt5uskaFQ/9BWGOaqnzD5f6o/g","$argon2id$v=19$m=64,t=1,p=1$ZIQRlVAZv51OqL/rxbNfFg$g9h1WTUwwXtw9XcA+sSe7mP5kieH6dSSrr7G8g2o/cA","$argon2id$v=19$m=64,t=1,p=1$ZIQRlVAZv51OqL/rxbNfFg$QhyE3QJuHOd92blxTYrZKkk89527qnIytd3lMkxrQ3o","$argon2id$v=19$m=64,t=1,p=1$ZIQRlVAZv51OqL/rxbNfFg$MynT7k9jjiGwDjNuxzLwnP57oQV/C7exnqgHmXeVgoM","$argon2id$v=19$m=64,t=1,p=1$ZIQRlVAZv51OqL/rxbNfFg$Sa+dNEv198cozKYczIhi+Gd0/mU1vvkKN+/B2lUTxXA","$argon2id$v=19$m=64,t=1,p=1$ZIQRlVAZv51OqL/rxbNfFg$Y/5dJ6a5D8gYsvCWuMuaYIMnEtgpgs3YUc7rjZhYcaM","$argon2id$v=19$m=64,t=1,p=1$ZIQRlVAZv51OqL/rxbNfFg$J5DbYACutswn556ySgN/XkrT/kTEY0EgBFE1F62DoDI","$argon2id$v=19$m=64,t=1,p=1$ZIQRlVAZv51OqL/rxbNfFg$NknN7W2eSh6ZQU6gEVD4TROR3UKSX9CvBV4hUM+s+MU","$argon2id$v=19$m=64,t=1,p=1$ZIQRlVAZv51OqL/rxbNfFg$k/Tpzd3a0+Tz1rQWqcCJq/Ho3jFv3QR+DPHJxm3nQPg","$argon2id$v=19$m=64,t=1,p=1$ZIQRlVAZv51OqL/rxbNfFg$spZdeSp12xcsN/cHvs9ySQ8gnATyCUc+Kel7+o+Dv54"]', 0, NULL, 1798175924355);
INSERT INTO orgauth_change_head (id, log_position, readers) VALUES (1, 0, '');
INSERT INTO orgauth_organizations (id, name, slug, logo, color, metadata, policy, created_at) VALUES ('33t6ewphn8b52csj0g4zh7k5a49c7ww2', 'Äcme ☃', 'acme', '', '', '', '{"inviteDomains":["example.com"]}', 1798175894069);
INSERT INTO orgauth_organizations (id, name, slug, logo, color, metadata, policy, created_at) VALUES ('33t6ewq97bamsp1jyfh2f8mh32zgwdt2', 'Umbrella', 'umbrella', '', '', '', NULL, 1798175924442);
INSERT INTO orgauth_organizations (id, name, slug, logo, color, metadata, policy, created_at) VALUES ('vandelay', 'Vandelay', 'vandelay', '', '', '', NULL, 1798175894493);
INSERT INTO orgauth_organizations (id, name, slug, logo, color, metadata, policy, created_at) VALUES ('33t6ewq4jhtfgy8s7nv7n5478gpw89dm', 'hooli', 'hooli-xyz', '', '', '', NULL, 1798175924386);
INSERT INTO orgauth_organizations (id, name, slug, logo, color, metadata, policy, created_at) VALUES ('33t6ewrsc3v54jaespwek384bhqxs6f2', 'initech', 'initech', '', '', '', NULL, 1798175925272);
INSERT INTO orgauth_members (id, organization_id, user_id, role, created_at) VALUES ('33t6ewphwp54ystfkffzpkmwjmv72x2v', '33t6ewphn8b52csj0g4zh7k5a49c7ww2', '33t6ewpet5epdwr4v3pawjftk945dx4m', 'owner', 1798175894073);
INSERT INTO orgauth_members (id, organization_id, user_id, role, created_at) VALUES ('33t6ewq4mkvbbvvkbgdge837z4sb6b1e', '33t6ewq4jhtfgy8s7nv7n5478gpw89dm', '33t6ewq3cwmf16neda0cprtfsf41g4hg', 'owner', 1798175924387);
INSERT INTO orgauth_members (id, organization_id, user_id, role, created_at) VALUES ('33t6ewr065rnfd27cjzvdw1z4z19q24b', '33t6ewq4jhtfgy8s7nv7n5478gpw89dm', '33t6ewqxgc7z19c8kwepbx8kmpktb8h8', 'recruiter', 1798175924849);
INSERT INTO orgauth_members (id, organization_id, user_id, role, created_at) VALUES ('33t6ewrsj8bxpmw6329vj5437679vrf4', '33t6ewrsc3v54jaespwek384bhqxs6f2', '33t6ewrqjj68ge8dgfz8p8stgs56bv4m', 'owner', 1798175925275);
INSERT INTO orgauth_departures (organization_id, address_hash) VALUES ('33t6ewphn8b52csj0g4zh7k5a49c7ww2', '\x6be7e7a7d6e6b6865a763a90aa2abd584fe40d4b7dafddc549891873373f13fb');
INSERT INTO orgauth_departures (organization_id, address_hash) VALUES ('33t6ewphn8b52csj0g4zh7k5a49c7ww2', '\x121bd007988ca79b7884ab6a1a724529772402c49f6c20ef0c3fc651b25a44f8');
INSERT INTO orgauth_invitations (id, organization_id, email, role, status, inviter_id, expires_at, created_at) VALUES ('33t6ewq0298tdmqt0xes9vszg9y8psmq', '33t6ewphn8b52csj0g4zh7k5a49c7ww2', 'bob@example.com', 'admin', 'pending', '33t6ewpet5epdwr4v3pawjftk945dx4m', 1798348694310, 1798175894310);
INSERT INTO orgauth_invitations (id, organization_id, email, role, status, inviter_id, expires_at, created_at) VALUES ('33t6ewq5djwzb08b7c2emyn04vda9f3j', '33t6ewq4jhtfgy8s7nv7n5478gpw89dm', 'gil@example.com', 'member', 'pending', '33t6ewq3cwmf16neda0cprtfsf41g4hg', 1798348724400, 1798175924400);
INSERT INTO orgauth_invitations (id, organization_id, email, role, status, inviter_id, expires_at, created_at) VALUES ('kept', 'vandelay', 'max@example.com', 'member', 'pending', 'kim', 6942585600000, 1798175894493);
INSERT INTO orgauth_invitations (id, organization_id, email, role, status, inviter_id, expires_at, created_at) VALUES ('33t6ewr4v80n1f8r7aa0esfdz6xrbpz6', '33t6ewq4jhtfgy8s7nv7n5478gpw89dm', 'tom@example.com', 'member', 'pending', '33t6ewq3cwmf16neda0cprtfsf41g4hg', 1798348724927, 1798175924927);
INSERT INTO orgauth_domains (id, organization_id, kind, name, challenge, verified_at, checked_at, created_at) VALUES ('33t6ewpnrq23sa44zmx0jxe0n68r108w', '33t6ewphn8b52csj0g4zh7k5a49c7ww2', 'email', 'acme.test', 'CSCZM55O6M5B6TXK3A2USVCQ7W', NULL, NULL, 1798175894138);
INSERT INTO orgauth_domains (id, organization_id, kind, name, challenge, verified_at, checked_at, created_at) VALUES ('33t6ewpp94c1jw37dpq1wh9x03rjra8j', '33t6ewphn8b52csj0g4zh7k5a49c7ww2', 'host', 'notes.acme.test', 'challenge', 1798175894146, 1798175894146, 1798175894146);
INSERT INTO orgauth_domains (id, organization_id, kind, name, challenge, verified_at, checked_at, created_at) VALUES ('33t6ewqhvd0v0kxjhysscn8gwcdddxgn', 'vandelay', 'email', 'vandelay.test', 'ZXA4B6U3DDDSJQG7TZLOLRYMSC', NULL, NULL, 1798175894493);
INSERT INTO orgauth_domains (id, organization_id, kind, name, challenge, verified_at, checked_at, created_at) VALUES ('33t6ewrjhtw2qrkws2rfr4rs8nvjepf5', '33t6ewq4jhtfgy8s7nv7n5478gpw89dm', 'email', 'hooli.test', '2DNQHE5FZ7KYQSJLO3XVABGVP5', 1798175925183, 1798175925183, 1798175925157);
INSERT INTO orgauth_secrets (organization_id, name, sealed, updated_at) VALUES ('33t6ewphn8b52csj0g4zh7k5a49c7ww2', 'social/oidc', '\x00000001d135fb7310798297e24801cd67035dde3e7bc3738de26e4a980253adbece1fff822744ff5755b2884040c0aa56d47dd9571e36', 1798175894115);
INSERT INTO orgauth_secrets (organization_id, name, sealed, updated_at) VALUES ('33t6ewphn8b52csj0g4zh7k5a49c7ww2', 'sso/acme/client_secret', '\x0000000191cbdc6d13e2c8d090f8ce928ca6c217865f26fce91154b646988b0d739bf3279d06488b048ae3b78f43dbf5dfbf', 1798175894134);
INSERT INTO orgauth_secrets (organization_id, name, sealed, updated_at) VALUES ('33t6ewphn8b52csj0g4zh7k5a49c7ww2', 'host/billing', '\x00000001b0d1976af1c44cc1ab03b22a130ae3599a984a96b2c34521532d2360a97827404e06c41626614086e63d8e0328e16018498be41d2f0e', 1798175894145);
INSERT INTO orgauth_oauth_apps (organization_id, provider_id, client_id, settings, updated_at) VALUES ('33t6ewphn8b52csj0g4zh7k5a49c7ww2', 'oidc', 'acme-client', NULL, 1798175894115);
INSERT INTO orgauth_connections (provider_id, id, organization_id, protocol, issuer, domains, enabled, settings, created_at, updated_at) VALUES ('acme', '33t6ewpn0pmrnw58ej403kk74hjgfhq3', '33t6ewphn8b52csj0g4zh7k5a49c7ww2', 'oidc', 'https://id.acme.test', '["acme.test"]', true, '\x7b226f696463223a7b22697373756572223a2268747470733a2f2f69642e61636d652e74657374222c22636c69656e744964223a226964222c22617574686f72697a6174696f6e55726c223a2268747470733a2f2f69642e61636d652e746573742f61222c22746f6b656e55726c223a2268747470733a2f2f69642e61636d652e746573742f74222c226b65797355726c223a2268747470733a2f2f69642e61636d652e746573742f6b227d2c2264656661756c74526f6c65223a226d656d626572222c2273617665644279223a226f776e6572222c226e656564734c6f67696e54696d65223a747275657d', 1798175894125, 1798175894125);
INSERT INTO orgauth_scim_tokens (organization_id, provider_id, hash, role, created_at) VALUES ('33t6ewphn8b52csj0g4zh7k5a49c7ww2', 'okta', '\x6c45faa98571f78d8b55dc528ceecd57ccc44711036964d015895d19daee7405', 'owner', 1798175894244);
INSERT INTO orgauth_scim_tokens (organization_id, provider_id, hash, role, created_at) VALUES ('33t6ewq4jhtfgy8s7nv7n5478gpw89dm', 'entra', '\x5a9ecf0409030b92e23a14573c1fd64a9fb002fdfe3cc5088157e48a5baf2632', 'owner', 1798175924964);
INSERT INTO orgauth_scim_users (id, organization_id, user_name, external_id, email, user_id, active, attributes, created_at, updated_at) VALUES ('33t6ewpx13hn9cy7z8sqgs499h9h7bs3', '33t6ewphn8b52csj0g4zh7k5a49c7ww2', 'cat@acme.test', '', 'cat@acme.test', NULL, true, '\x7b22616374697665223a747275652c22757365724e616d65223a226361744061636d652e74657374227d', 1798175894259, 1798175894261);
INSERT INTO orgauth_scim_groups (id, organization_id, display_name, display_name_lower, external_id, role, created_at, updated_at) VALUES ('33t6ewpxgk2kpr5tggnn2cmb7x5matjq', '33t6ewphn8b52csj0g4zh7k5a49c7ww2', 'Staff', 'staff', '', '', 1798175894268, 1798175894268);
INSERT INTO orgauth_scim_groups (id, organization_id, display_name, display_name_lower, external_id, role, created_at, updated_at) VALUES ('33t6ewr877rg4mp7xeesg32ez0yhpv39', '33t6ewq4jhtfgy8s7nv7n5478gpw89dm', 'Engineers', 'engineers', '', '', 1798175924984, 1798175924984);
INSERT INTO orgauth_scim_members (group_id, member_id) VALUES ('33t6ewpxgk2kpr5tggnn2cmb7x5matjq', '33t6ewpx13hn9cy7z8sqgs499h9h7bs3');
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('team', '33t6ewphzzerx90yqrmyzz4m64x1jgxa', NULL, '33t6ewphn8b52csj0g4zh7k5a49c7ww2', 'a965643b74063dfc0a041d64ef2088ad', '33t6ewphzzerx90yqrmyzz4m64x1jgxa', 1775400332, '\x6f61007b226e616d65223a2261636d65222c226d656d62657273223a317d', NULL, 1798175894074, 1798175894080);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('team-member', '39fcbd43960587994cd3df0989814b5d', '33t6ewpet5epdwr4v3pawjftk945dx4m', '33t6ewphn8b52csj0g4zh7k5a49c7ww2', NULL, '33t6ewphzzerx90yqrmyzz4m64x1jgxa/33t6ewpjasm2ke3ec9hp8vs7c360a766', 1277667162, '\x6f61007b226964223a22333374366577706a61736d326b65336563396870387673376333363061373636222c227465616d4964223a2233337436657770687a7a65727839307971726d797a7a346d363478316a677861222c22627948616e64223a747275657d', NULL, 1798175894080, 1798175894081);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('active-team', '7a9a148c8de21a4d69fbdaeb032971d1', '33t6ewpet5epdwr4v3pawjftk945dx4m', '33t6ewphn8b52csj0g4zh7k5a49c7ww2', NULL, '', 2081973954, '\x6f61007b227465616d4964223a2233337436657770687a7a65727839307971726d797a7a346d363478316a677861222c226d656d6265724964223a22333374366577706a61736d326b65336563396870387673376333363061373636227d', NULL, 1798175894088, 1798175894088);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('scim-contact', '7449ed55c1002878658aced0f408b17af083a23e4c2b8962f47ced4755bca029', NULL, '33t6ewphn8b52csj0g4zh7k5a49c7ww2', NULL, '', 1246595187, '\x6f61007b2270726f76696465724964223a226f6b7461222c2268656172644174223a22323032362d31322d32355430353a31383a31342e3235375a222c22656e6465644174223a22303030312d30312d30315430303a30303a30305a227d', NULL, 1798175894257, 1798175894257);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('team', '33t6ewq4wjrf2dnaeec7btdssjjjm3dq', NULL, '33t6ewq4jhtfgy8s7nv7n5478gpw89dm', 'd016e1b4323960d33c262fa8fad5f618', '33t6ewq4wjrf2dnaeec7btdssjjjm3dq', 1170500529, '\x6f61007b226e616d65223a22686f6f6c69222c226d656d62657273223a317d', NULL, 1798175924391, 1798175924393);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('team-member', 'bc615f07aa44dbc069eb01209c6319f8', '33t6ewq3cwmf16neda0cprtfsf41g4hg', '33t6ewq4jhtfgy8s7nv7n5478gpw89dm', NULL, '33t6ewq4wjrf2dnaeec7btdssjjjm3dq/33t6ewq4yjmqjtmryhqxr27vn3ry15wn', 2138525202, '\x6f61007b226964223a223333743665777134796a6d716a746d7279687178723237766e3372793135776e222c227465616d4964223a223333743665777134776a726632646e616565633762746473736a6a6a6d336471222c22627948616e64223a747275657d', NULL, 1798175924392, 1798175924393);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('user-fields', '33t6ewq3cwmf16neda0cprtfsf41g4hg', '33t6ewq3cwmf16neda0cprtfsf41g4hg', NULL, NULL, '', 2832944251, '\x6f61007b2276616c756573223a7b226e69636b6e616d65223a2246c3a47920e29883227d7d', NULL, 1798175924409, 1798175924409);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('organization-fields', '33t6ewq4jhtfgy8s7nv7n5478gpw89dm', NULL, '33t6ewq4jhtfgy8s7nv7n5478gpw89dm', NULL, '', 2583067065, '\x6f61007b2276616c756573223a7b227365617473223a32357d7d', NULL, 1798175924415, 1798175924415);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('member-fields', '33t6ewq4mkvbbvvkbgdge837z4sb6b1e', '33t6ewq3cwmf16neda0cprtfsf41g4hg', '33t6ewq4jhtfgy8s7nv7n5478gpw89dm', NULL, '', 1004236812, '\x6f61007b2276616c756573223a7b2272656d6f7465223a747275657d7d', NULL, 1798175924418, 1798175924418);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('invitation-fields', '33t6ewq5djwzb08b7c2emyn04vda9f3j', NULL, '33t6ewq4jhtfgy8s7nv7n5478gpw89dm', NULL, '', 4214009362, '\x6f61007b2276616c756573223a7b226465706172746d656e74223a2253616c6573227d7d', 1800940724400, 1798175924420, 1798175924420);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('orgauth.image', '2a5f3cdca06fadb1e49a6a92ead28131', '33t6ewq3cwmf16neda0cprtfsf41g4hg', NULL, NULL, '', 0, '\x6f6100474946383961010001000000002c', NULL, 1798175924425, 1798175924425);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('username', '33t6ewq3cwmf16neda0cprtfsf41g4hg', '33t6ewq3cwmf16neda0cprtfsf41g4hg', NULL, 'fay_1', '', 2851182939, '\x6f61047b22646973706c6179223a224661795f31227d', NULL, 1798175924428, 1798175924428);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('orgauth/imported', 'opening', NULL, NULL, NULL, '', 4133319344, '\x6f61007b22756e6b6e6f776e556e74696c223a22323032362d31322d32355430353a31383a31342e3439335a227d', NULL, 1798175894493, 1798175894493);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('orgauth/imported', '59c0d94c574bbf392a79c6189e3c7c83', NULL, NULL, NULL, '', 0, '\x6f61007b7d', NULL, 1798175894493, 1798175894493);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('orgauth/imported', 'bed6732a8ec7550fd298d734f47e30eb', NULL, NULL, NULL, '', 0, '\x6f61007b7d', NULL, 1798175894493, 1798175894493);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('orgauth/imported', '3521e29fa3bd9301d5c2107bd8974594', NULL, NULL, NULL, '', 0, '\x6f61007b7d', NULL, 1798175894493, 1798175894493);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('orgauth/imported', 'ea64daae837ea933ad24f2796c30daf4', NULL, NULL, NULL, '', 0, '\x6f61007b7d', NULL, 1798175894493, 1798175894493);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('orgauth/imported', '78fd03bd57b4d77774a766847699d991', NULL, NULL, NULL, '', 0, '\x6f61007b7d', NULL, 1798175894493, 1798175894493);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('orgauth/imported', '00f439b5a90aa30c7f21551665970399', NULL, NULL, NULL, '', 0, '\x6f61007b7d', NULL, 1798175894493, 1798175894493);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('orgauth/imported', '117cb173e39f5dc0c27b0a8cde7d7c7d', NULL, NULL, NULL, '', 0, '\x6f61007b7d', NULL, 1798175894493, 1798175894493);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('orgauth/imported', 'bc8d369ba2254b6604c2a17db48f04b5', NULL, NULL, NULL, '', 0, '\x6f61007b7d', NULL, 1798175894493, 1798175894493);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('orgauth/imported', '28ece591fb60ca3ce9b92fc0c79f89be', NULL, NULL, NULL, '', 0, '\x6f61007b7d', NULL, 1798175894493, 1798175894493);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('orgauth/imported', 'e07628963bd31b7f19c9e55d2ce464af', NULL, NULL, NULL, '', 0, '\x6f61007b7d', NULL, 1798175894493, 1798175894493);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('orgauth/imported', '5a7935bf84645110a65ed30c0e6acd36', NULL, NULL, NULL, '', 0, '\x6f61007b7d', NULL, 1798175894493, 1798175894493);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('orgauth/imported', 'ea35d6cd35abf994eec15368b6551c5e', NULL, NULL, NULL, '', 0, '\x6f61007b7d', NULL, 1798175894493, 1798175894493);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('orgauth/imported', '2296c362f7fe0fd4ea2f2b98f0ff6964', NULL, NULL, NULL, '', 0, '\x6f61007b7d', NULL, 1798175894493, 1798175894493);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('orgauth/imported', 'fe1e63ef80bac76575b5961adad59677', NULL, NULL, NULL, '', 0, '\x6f61007b7d', NULL, 1798175894493, 1798175894493);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('orgauth/imported', '0ec08f03fa1a707cc0973469d19369f6', NULL, NULL, NULL, '', 0, '\x6f61007b7d', NULL, 1798175894493, 1798175894493);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('orgauth/imported', 'af696c3b019c905cc1ef41a509671828', NULL, NULL, NULL, '', 0, '\x6f61007b7d', NULL, 1798175894493, 1798175894493);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('orgauth/imported', '6510e7bbd31b2c41c42efda23a93f4f1', NULL, NULL, NULL, '', 0, '\x6f61007b7d', NULL, 1798175894493, 1798175894493);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('orgauth/imported', 'fa8bd003c45a6cddc1ff5de1b869e47b', NULL, NULL, NULL, '', 0, '\x6f61007b7d', NULL, 1798175894493, 1798175894493);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('orgauth/imported', '8af3cd91b48c1535739feca96fc43473', NULL, NULL, NULL, '', 0, '\x6f61007b7d', NULL, 1798175894493, 1798175894493);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('orgauth/imported', 'a5baf6451a4e526f69a31e9bf35adf58', NULL, NULL, NULL, '', 0, '\x6f61007b7d', NULL, 1798175894493, 1798175894493);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('orgauth/imported', '52521384bc2f9ab1aae4fb2c830961eb', NULL, NULL, NULL, '', 0, '\x6f61007b7d', NULL, 1798175894493, 1798175894493);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('orgauth/imported', '8ba4c5dbc29c58ec6b61de5d51a55d3d', NULL, NULL, NULL, '', 0, '\x6f61007b7d', NULL, 1798175894493, 1798175894493);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('orgauth/imported', 'f150c58c748a5b83be75edee4196f05c', NULL, NULL, NULL, '', 0, '\x6f61007b7d', NULL, 1798175894493, 1798175894493);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('orgauth/former-slug', 'hooli', NULL, NULL, NULL, '', 481548449, '\x6f61007b224f7267616e697a6174696f6e4944223a2233337436657771346a68746667793873376e76376e353437386770773839646d227d', 1805951924780, 1798175924780, 1798175924780);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('organization-roles', '33t6ewq4jhtfgy8s7nv7n5478gpw89dm', NULL, '33t6ewq4jhtfgy8s7nv7n5478gpw89dm', NULL, '', 1894715785, '\x6f61005b7b226964223a2233337436657771776a7267396878706e336e316d7473666e7a74623831326371222c226e616d65223a22726563727569746572222c227065726d697373696f6e73223a7b22696e7669746174696f6e223a5b22637265617465225d7d2c22637265617465644174223a22323032362d31322d32355430353a31383a34342e3738395a227d5d', NULL, 1798175924789, 1798175924789);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('team', '33t6ewr1rsfrh6f68z653xygjqzfnqq9', NULL, '33t6ewq4jhtfgy8s7nv7n5478gpw89dm', 'b903da6f4e9bf9b8f59a737d80547408', '33t6ewr1rsfrh6f68z653xygjqzfnqq9', 3705490542, '\x6f61007b226e616d65223a2253c3a46c6573222c226d656d62657273223a317d', NULL, 1798175924876, 1798175924898);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('team-member', '3d5304b1e63081a2f76d2076de753afe', '33t6ewq3cwmf16neda0cprtfsf41g4hg', '33t6ewq4jhtfgy8s7nv7n5478gpw89dm', NULL, '33t6ewr1rsfrh6f68z653xygjqzfnqq9/33t6ewr32gjttg0tqbvjm0efwn6e1a97', 3150460995, '\x6f61007b226964223a22333374366577723332676a74746730747162766a6d306566776e366531613937222c227465616d4964223a2233337436657772317273667268366636387a3635337879676a717a666e717139222c226c656164223a747275652c22627948616e64223a747275657d', NULL, 1798175924898, 1798175924911);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('active-team', '2fbd3b5081ceed0dbca83350c7d1e158', '33t6ewq3cwmf16neda0cprtfsf41g4hg', '33t6ewq4jhtfgy8s7nv7n5478gpw89dm', NULL, '', 3730593538, '\x6f61007b227465616d4964223a2233337436657772317273667268366636387a3635337879676a717a666e717139222c226d656d6265724964223a22333374366577723332676a74746730747162766a6d306566776e366531613937227d', NULL, 1798175924923, 1798175924923);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('team-invitation', '33t6ewr4v80n1f8r7aa0esfdz6xrbpz6', NULL, '33t6ewq4jhtfgy8s7nv7n5478gpw89dm', NULL, '', 3583785079, '\x6f61007b227465616d496473223a5b2233337436657772317273667268366636387a3635337879676a717a666e717139225d7d', 1800940724927, 1798175924940, 1798175924940);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('scim-contact', '9b71fbd0f2388c8788f2bef3df75aa8673729dbbde94d24ed786bca049172cd9', NULL, '33t6ewq4jhtfgy8s7nv7n5478gpw89dm', NULL, '', 3671018841, '\x6f61007b2270726f76696465724964223a22656e747261222c2268656172644174223a22323032362d31322d32355430353a31383a34342e3937395a222c22656e6465644174223a22303030312d30312d30315430303a30303a30305a227d', NULL, 1798175924979, 1798175924979);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('scim-problems', '9b71fbd0f2388c8788f2bef3df75aa8673729dbbde94d24ed786bca049172cd9', NULL, '33t6ewq4jhtfgy8s7nv7n5478gpw89dm', NULL, '', 3603810564, '\x6f61005b7b226174223a22323032362d31322d32355430353a31383a34342e3939365a222c2272657175657374223a22504f5354202f5573657273222c227375626a656374223a224e6f204e616d65222c22736b6970706564223a66616c73652c22636f6465223a2256414c49444154494f4e5f4552524f52222c226361757365223a225468652072657175657374206c61636b7320757365724e616d652e222c2272656d656479223a22227d5d', 1800767924996, 1798175924997, 1798175924997);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('team', '33t6ewr9jv0wabsjar4q6qfqrzzd195p', NULL, '33t6ewq4jhtfgy8s7nv7n5478gpw89dm', 'd1f2aff59897846a4dcf49be39321b41', '33t6ewr9jv0wabsjar4q6qfqrzzd195p', 3111952124, '\x6f61007b226e616d65223a22456e67696e656572696e67222c226d656d62657273223a307d', NULL, 1798175925007, 1798175925007);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('team-group', '172b24c674dc2bd73462fe1c68f1022d', NULL, '33t6ewq4jhtfgy8s7nv7n5478gpw89dm', NULL, '33t6ewragg6fgv2919vfkk722r3fh3hd', 1805538382, '\x6f61007b227465616d4964223a2233337436657772396a7630776162736a6172347136716671727a7a6431393570222c2267726f75704964223a22333374366577723837377267346d703778656573673332657a30796870763339227d', NULL, 1798175925023, 1798175925023);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('join-link', '98d315c077cc96224146cdeec71f690580058860', '33t6ewq3cwmf16neda0cprtfsf41g4hg', '33t6ewq4jhtfgy8s7nv7n5478gpw89dm', NULL, '33t6ewrbkv5mz7ttw2ytr21njkbk4has', 62632021, '\x6f61007b226c6162656c223a224f70656e222c22726f6c65223a226d656d626572222c226d656d6265724964223a2233337436657771346d6b76626276766b62676467653833377a34736236623165222c2275736573223a307d', 1798780725041, 1798175925041, 1798175925041);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('join-link', 'ec5251c311452d05668ebcdd63699e469e427edb', '33t6ewq3cwmf16neda0cprtfsf41g4hg', '33t6ewq4jhtfgy8s7nv7n5478gpw89dm', 'f88e6d5588ef2533e188489023cca255095ccf93a4324cb6e4a243df59e9edd5', '33t6ewrc8pe13p1ajhx8pavawrt70j0b', 621879565, '\x6f61007b226c6162656c223a2247756172646564222c22726f6c65223a226d656d626572222c226d656d6265724964223a2233337436657771346d6b76626276766b62676467653833377a34736236623165222c22617070726f76616c223a747275652c2275736573223a317d', 1798780725052, 1798175925052, 1798175925130);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('join-request', '33t6ewrha4b1ran6c9fvmqfqp4jg32je', '33t6ewrd00vgq3hcdsp22q2jm0xjnzb5', '33t6ewq4jhtfgy8s7nv7n5478gpw89dm', '33t6ewq4jhtfgy8s7nv7n5478gpw89dm/33t6ewrd00vgq3hcdsp22q2jm0xjnzb5', '33t6ewrha4b1ran6c9fvmqfqp4jg32je', 426519095, '\x6f61007b22656d61696c223a22776573406578616d706c652e636f6d222c226e616d65223a22776573222c22726f6c65223a226d656d626572222c226c696e6b4964223a2265633532353163333131343532643035363638656263646436333639396534363965343237656462222c226c696e6b4c6162656c223a2247756172646564227d', 1800767925137, 1798175925137, 1798175925137);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('join-pause', '33t6ewrhf62ea4jrb884dc0gc2gg6f57', NULL, '33t6ewq4jhtfgy8s7nv7n5478gpw89dm', '33t6ewq4jhtfgy8s7nv7n5478gpw89dm', '', 3741330792, '\x6f61007b7d', 1798197525139, 1798175925139, 1798175925139);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('join-domains', '33t6ewq4jhtfgy8s7nv7n5478gpw89dm', NULL, '33t6ewq4jhtfgy8s7nv7n5478gpw89dm', NULL, '', 3773057370, '\x6f61007b22333374366577726a6874773271726b777332726672347273386e766a65706635223a7b226d6f6465223a226f70656e222c22726f6c65223a226d656d626572222c226d656d6265724964223a2233337436657771346d6b76626276766b62676467653833377a34736236623165227d7d', NULL, 1798175925189, 1798175925189);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('setup-link', '33t6ewrnb64sgp8cskxx8yqtsd7ngtpp', '33t6ewq3cwmf16neda0cprtfsf41g4hg', '33t6ewq4jhtfgy8s7nv7n5478gpw89dm', '7e56c7ebd97478e0bc3a799c15aab08aa4aa6d5f97b6403e02bfa5ce6ba342af', '33t6ewrnb64sgp8cskxx8yqtsd7ngtpp', 1102644268, '\x6f61007b22726563697069656e74223a224954222c22726f6c65223a2261646d696e222c226d656d6265724964223a2233337436657771346d6b76626276766b62676467653833377a34736236623165227d', 1798780725204, 1798175925204, 1798175925204);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('api-key', '33t6ewrpaxb9q4yjekwd6ertvkvf1a5c', '33t6ewq3cwmf16neda0cprtfsf41g4hg', '33t6ewq4jhtfgy8s7nv7n5478gpw89dm', 'r9eeI5ShGSZmzQ993FH4F_IaBwCF_tpckgAAWpiO6sk', '20261225T051845.221', 289535905, '\x6f61067b226e616d65223a224c6170746f70222c22707265666978223a226f616b5f222c227374617274223a226f616b5f45545254222c227065726d697373696f6e73223a7b226d656d626572223a5b22637265617465225d7d2c226d656d6265724964223a2233337436657771346d6b76626276766b62676467653833377a34736236623165222c22617070223a22776562617070222c2270726f6f6673223a5b7b226d6574686f64223a2270617373776f7264222c226174223a22323032362d31322d32355430353a31383a34342e3338335a227d5d7d', NULL, 1798175925221, 1798175925221);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('api-key-organization', '33t6ewrq4525d7ac147nxq8h89qwseph', NULL, '33t6ewq4jhtfgy8s7nv7n5478gpw89dm', 'VJPzE921Z74UDgQPKEY41WMe9rjWIzZjOGHxy2kMX5s', '20261225T051845.234', 795377212, '\x6f61007b226e616d65223a224465706c6f7973222c22707265666978223a226f616b5f222c227374617274223a226f616b5f514d5156222c227065726d697373696f6e73223a7b226d656d626572223a5b22637265617465225d7d2c22637265617465644279223a22333374366577713363776d6631366e6564613063707274667366343167346867227d', NULL, 1798175925234, 1798175925234);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('team', '33t6ewrskxm88vvaccnfkrhjqdzfxhn2', NULL, '33t6ewrsc3v54jaespwek384bhqxs6f2', '467c72a80318b88875f8b484cfab95b2', '33t6ewrskxm88vvaccnfkrhjqdzfxhn2', 870365201, '\x6f61007b226e616d65223a22696e6974656368222c226d656d62657273223a317d', NULL, 1798175925276, 1798175925279);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('team-member', '0b1e1a9518a6eb52ac70ea6ef8243039', '33t6ewrqjj68ge8dgfz8p8stgs56bv4m', '33t6ewrsc3v54jaespwek384bhqxs6f2', NULL, '33t6ewrskxm88vvaccnfkrhjqdzfxhn2/33t6ewrssrfvzjnkc4b7wf0zyd9ashdf', 3642856501, '\x6f61007b226964223a223333743665777273737266767a6a6e6b633462377766307a7964396173686466222c227465616d4964223a2233337436657772736b786d383876766163636e666b72686a71647a6678686e32222c22627948616e64223a747275657d', NULL, 1798175925279, 1798175925280);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('active-team', '01814b5e28af2b1f6eba547b6a764ff1', '33t6ewrqjj68ge8dgfz8p8stgs56bv4m', '33t6ewrsc3v54jaespwek384bhqxs6f2', NULL, '', 2827265352, '\x6f61007b227465616d4964223a2233337436657772736b786d383876766163636e666b72686a71647a6678686e32222c226d656d6265724964223a223333743665777273737266767a6a6e6b633462377766307a7964396173686466227d', NULL, 1798175925285, 1798175925285);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('api-key', '33t6ewrtxambkzf0t6ejr6nr7vvw56ry', '33t6ewrqjj68ge8dgfz8p8stgs56bv4m', '33t6ewrsc3v54jaespwek384bhqxs6f2', 'wXi2wb36UoaRJJJlcn0JL1uyP94jNiU7PIltylbcDB8', '20261225T051845.298', 93695837, '\x6f61067b226e616d65223a2252656675736564222c22707265666978223a226f616b5f222c227374617274223a226f616b5f49444952222c227065726d697373696f6e73223a6e756c6c2c226d656d6265724964223a2233337436657772736a386278706d7736333239766a3534333736373976726634222c22617070223a22776562617070222c2270726f6f6673223a5b7b226d6574686f64223a2270617373776f7264222c226174223a22323032362d31322d32355430353a31383a34352e3236355a227d5d7d', NULL, 1798175925298, 1798175925298);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('api-key-forbidden', '33t6ewrsc3v54jaespwek384bhqxs6f2', NULL, '33t6ewrsc3v54jaespwek384bhqxs6f2', NULL, '', 1561636010, '\x6f61007b7d', NULL, 1798175925308, 1798175925308);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('access-token-forbidden', '33t6ewrsc3v54jaespwek384bhqxs6f2', NULL, '33t6ewrsc3v54jaespwek384bhqxs6f2', NULL, '', 3033117617, '\x6f61007b7d', NULL, 1798175925313, 1798175925313);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('oauth-client', '33t6ewrw2xgyqvhvx3xg95q3fvpm4see', NULL, '33t6ewq4jhtfgy8s7nv7n5478gpw89dm', 'ZCQUNPH6CF2Z7JMGZCWDKV62E4', '33t6ewrw2xgyqvhvx3xg95q3fvpm4see', 3202447278, '\x6f61047b226f726967696e223a226f776e6564222c2273656372657448617368223a225635597650304f6d45744c713747496e61494d5a6e74594f554d4e516d42753670546e6d75464e672d4551222c227365637265744279223a22333374366577713363776d6631366e6564613063707274667366343167346867222c227365637265744174223a22323032362d31322d32355430353a31383a34352e3331385a222c22617574684d6574686f64223a22636c69656e745f7365637265745f6261736963222c226e616d65223a224c6564676572222c22726564697265637455726973223a5b2268747470733a2f2f6c65646765722e6578616d706c652f63616c6c6261636b225d2c226772616e745479706573223a5b22617574686f72697a6174696f6e5f636f6465225d7d', NULL, 1798175925318, 1798175925318);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('oauth-grant', '33t6ewrwvjhhp97tffbm267kztq0h0z1', '33t6ewq3cwmf16neda0cprtfsf41g4hg', '33t6ewq4jhtfgy8s7nv7n5478gpw89dm', 'PZ9UJynlZX_QgyWno8LUP9zOGTp1X5vOVVikYxJg6jA', 'OxweJQoTmwx0LLAV9kurGRpceXdo9gZI6enGMXPBkyw', 1641124403, '\x6f61067b22636c69656e744964223a225a4351554e5048364346325a374a4d475a4357444b5636324534222c226d656d6265724964223a2233337436657771346d6b76626276766b62676467653833377a34736236623165222c2273636f706573223a5b226f70656e6964222c22656d61696c222c226f66666c696e655f616363657373225d7d', NULL, 1798175925330, 1798175925330);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('oauth-family', '5SgYUl68-NBClrgSvEcOecwinUPwU5URbmN1DEE7bx4', '33t6ewq3cwmf16neda0cprtfsf41g4hg', '33t6ewq4jhtfgy8s7nv7n5478gpw89dm', 'juMZOJbsXIPd63HHMqcO_FxSrVYNkOPnI81x9c-Dp9Y', '', 3683879586, '\x6f61027b226772616e744964223a223333743665777277766a6868703937746666626d3236376b7a74713068307a31222c22636c69656e744964223a225a4351554e5048364346325a374a4d475a4357444b5636324534222c2273636f706573223a5b226f70656e6964222c22656d61696c222c226f66666c696e655f616363657373225d2c22617070223a22776562617070222c2270726f6f6673223a5b7b226d6574686f64223a2270617373776f7264222c226174223a22323032362d31322d32355430353a31383a34342e3338335a227d5d2c226175746854696d65223a22323032362d31322d32355430353a31383a34342e3338335a222c22636f6465223a7b227265646972656374557269223a2268747470733a2f2f6c65646765722e6578616d706c652f63616c6c6261636b222c226368616c6c656e6765223a227831306b32624f613257527876584553726d3879425439786b5063464a57644562646c3357757a6e566138222c2272656465656d6564223a747275657d2c2272656672657368223a7b2263757272656e74223a225a75687a706551675a7a436c78776939436e48516751374f39657a6637414a6a384a704a61456364444759222c22726f74617465644174223a22323032362d31322d32355430353a31383a34352e3335315a227d7d', 1800767925351, 1798175925336, 1798175925351);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('oauth-token', '33t6ewry51xx7bm7c291cvg5js9jmb16', '33t6ewq3cwmf16neda0cprtfsf41g4hg', '33t6ewq4jhtfgy8s7nv7n5478gpw89dm', 'eVWCvNKsFcwyfj93VUXFscCAxUw4Vj1yR1uJLWjdyQY', '', 1930560790, '\x6f61007b22636c69656e744964223a225a4351554e5048364346325a374a4d475a4357444b5636324534222c2266616d696c794964223a2235536759556c36382d4e42436c7267537645634f656377696e55507755355552626d4e3144454537627834222c2273636f706573223a5b226f70656e6964222c22656d61696c222c226f66666c696e655f616363657373225d7d', 1798179525352, 1798175925352, 1798175925352);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('signing-key-guard', 'guard', NULL, NULL, NULL, '', 389973760, '\x6f61007b7d', NULL, 1798175925353, 1798175925636);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('signing-key', '33t6ewsf1z5xawkzaj9ysf0yapmwh6kz', NULL, NULL, NULL, '', 3910653126, '\x6f61007b22616c67223a224564445341222c227075626c6963223a7b22757365223a22736967222c226b7479223a224f4b50222c226b6964223a223333743665777366317a357861776b7a616a39797366307961706d7768366b7a222c22637276223a2245643235353139222c22616c67223a224564445341222c2278223a22447269546d43764d30394d32726563677a3045396158436352384a703052326852456857617233362d5763227d2c226d6164654174223a22323032362d31322d32355430353a31383a34352e3633365a222c227369676e7346726f6d223a22323032362d31322d32355430363a31383a34352e3633365a227d', NULL, 1798175925636, 1798175925636);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('signing-key-private', '33t6ewsf1z5xawkzaj9ysf0yapmwh6kz', NULL, NULL, NULL, '', 3910653126, '\x6f61010000000116fb1b150c0b18e54cbfbd9cdde34a8d98a2a10c53c453a28e7e6434a474d6efa2b87ee7b450fda680216eabe92d9b70991e039e8fe65cc4825d96da342b90aa155de7cd713e12456443f70b88f0c815fd0928e8fb5e678604f4bbd4b2ce8637e4330b0a919dc814162601a71e476c371d3fd423543b7c2e082c42aa8bed4b819604def08e39527905af02d294a635589d4189448d9e903765c0e311ed820f7d79fc79a9ad4b94e47e57081aa714b1add0393b39c33460aa955ab620de0d479255d37f288f3fed01a78afecdd124c8115c10f67b406e5aacb118f9590fe71d5aff1c50e30b665f829c1eb033', NULL, 1798175925636, 1798175925636);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('signing-key', '33t6ewt6rjn53kxdab7xxts2ph6fhqhp', NULL, NULL, NULL, '', 3785092735, '\x6f61007b22616c67223a225253323536222c227075626c6963223a7b22757365223a22736967222c226b7479223a22525341222c226b6964223a223333743665777436726a6e35336b786461623778787473327068366668716870222c22616c67223a225253323536222c226e223a227574794b45315f41495362344350384e414b534c4b4c784f56637634523454783675454b5a66543573517a5f55306648486d34476b5254745a7076586c7a75542d3673725076546c756f555a7545514c59765355615859527a755f3564707444314c4e666f635f3748614b5244626d7243496e6e7143353535597057556352377863744e485a6836647a37563175583778345875554e4f346941367436485941526551536c7554724472474a507965534554317948693462395f38306e687775724e79333278394431667836554d384d437867454d6e5f313444483252596433486536366c5972615f4a75486f537437565a704570564977466371305875593779693339775455506e65387a5a4b475777366d41386a334a7979374b50694f6b734437497273586635315f6b48625a6c7a5a6e795365346b576d6742634e645f425657774954796b736c356d34364f566b514b6d4151222c2265223a2241514142227d2c226d6164654174223a22323032362d31322d32355430353a31383a34352e3633365a222c227369676e7346726f6d223a22323032362d31322d32355430363a31383a34352e3633365a227d', NULL, 1798175925636, 1798175925636);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('signing-key', '33t6ewry7t6m1e31ka1jr74nxdsbqp36', NULL, NULL, NULL, '', 2651717459, '\x6f61007b22616c67223a224564445341222c227075626c6963223a7b22757365223a22736967222c226b7479223a224f4b50222c226b6964223a2233337436657772793774366d316533316b61316a7237346e7864736271703336222c22637276223a2245643235353139222c22616c67223a224564445341222c2278223a224750473442477951637a6f427a327a2d3035513476786f736e5f503771447157493453576d4d424b644c77227d2c226d6164654174223a22323032362d31322d32355430353a31383a34352e3335335a222c227369676e73556e74696c223a22323032362d31322d32355430363a31383a34352e3633365a227d', 1798269525636, 1798175925353, 1798175925636);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('signing-key-private', '33t6ewry7t6m1e31ka1jr74nxdsbqp36', NULL, NULL, NULL, '', 2651717459, '\x6f610100000001f8f4ab6dd67fe7f665c4ac2284a0ffa2f67a389c7073cd65c7e2f4430f10560c1ae7633ae11690178f008e6e8681469cd582f5df1fc6fed9c7e2be66650738929deeb2a15df42af3263d9c9bdc84720618d51da20fc64022a281431409122525bc794d9dce89e3624e3999a94f73df0e7dd3e634a5029718b8782c46c8d23a3cbe3debc5615616233fdde804ce632dc065e4cc810f301700a7ea3c3e79447432c64ec8ee0b5e49d4100166b27065947685b7867f380817368607308e6be0e71f37502f8129f775d6deb97864a264c23ba166f22024d3e2bfe94295bf0ffa06d13906b6b0478c763745c305b7', 1798183125636, 1798175925353, 1798175925636);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('signing-key', '33t6ewsdtqn2pzzygyszdakt4vb3p1h7', NULL, NULL, NULL, '', 3293355631, '\x6f61007b22616c67223a225253323536222c227075626c6963223a7b22757365223a22736967222c226b7479223a22525341222c226b6964223a22333374366577736474716e32707a7a796779737a64616b743476623370316837222c22616c67223a225253323536222c226e223a22364345414366426667717551516c57303563475f3149794f584975313169707045534f574a5f48305a57306b61513446706a54674359302d77333949484c6b6a58766e524731524377483838324771487232474f4e6b70554b2d72424a4e73714c56374646632d3646457864546230535a446e672d517143365363456a467973766b7179464a507762396943434f486c5043524269426e586e4f53627353634d68414a7158675846506c5a41584e3041777032394c594765715f39395948724e6938636f43366b4d4d55704a464f6762687034595f5f57527a3965772d6b6b75664e5276747431686f4557785337346c515546324455544f72734c417645444c5f525264375f70336f6e5f6e7676457a656142786873744937445f736d49725075435344546b55592d6a5a644a31675a626f785141624d7472314662364f2d4b744c42316b73667970597474475a4d37526237334a77222c2265223a2241514142227d2c226d6164654174223a22323032362d31322d32355430353a31383a34352e3335335a222c227369676e73556e74696c223a22323032362d31322d32355430363a31383a34352e3633365a227d', 1798269525636, 1798175925353, 1798175925636);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('signing-key-private', '33t6ewt6rjn53kxdab7xxts2ph6fhqhp', NULL, NULL, NULL, '', 3785092735, '\x6f6101000000011ea65c62495b3936a444d5d603183f8661f6e30c304cdb638ebe4fae62b1925ba12979ad1b6c2c02f7185ffafa0aa55160fe8def9a26906c30c8c75724baef1597b158681149955774b17b55ab4e6ad1eca1cf01bbbf1c9a24924d8600c16af3c300b96864cb310c27a8b41b683f2e6b73b0c4541972d6751e1c7d99299fb0a03bbc5e779ba86567116667c6920b5f4be3499a6551d4ec373dda763266f9b1e0c964b6f241122edbcd171d6b6aae02eae4820c95a3d5c7527008b801fc1c14c0a68b53cc29469540853a890d454451e42d3012ff6f4c21a49566127cc0c8f40628ebfd615825eb82d507de52ac1e07dd5e0e6f89cb06ab01604006f2913284a0d9adec156954148c49aa670b604dd0b2d0dc52aaf5445a5aef7487ff335d528c000b3c8b80be4015cee6aa361e372ffee13d53666797fcc7e660418d7578fd8f2e0f84c5c60ac72427c8a251e0ddfaea486e835bdcc33653a499cca956afe40f3d8821dfa3fd2ceb002004ce408748c26f4952e2238e0ddc4de4622a9cca1e6c88a93e9bab5d826422508b9e503d04f1f2ae357b094acebb9c1c64014a807e2fa57002d51aaeae871b035d9281d93be603122c4b9e172fa69f22ea6a541a86677512400863c4940819d2af0f29cc09fe4c3008b4c6c3df1d6641314e34c4f5bffe81df9f4ee7a565bfb7415de584ef0ea9a7166b8c607a5c1087845df859bbc4f07ae8bf3da83df12de21f50ff1ec0d10a1f0ec3e21b35d165bf720e840f08c47b0b9a2d434be2c2a53e9820b25bfaf6ea353a8673348c5c2190b4b9d250a74b2902a70eedc4dc75ae09a8fdfa0024149391ed9b524788bf035410bd47e68f7bf54434d563dac7331d1eaef4335a92c9c5a342cf3ad7994785057b4d2c64700d27587364ef602e41287d074b3fee22b6989528f50f5297f232ce20536fadf05dc07b9156d870ef40182beadcab9eb502bede43c18af4f0b433344191732d3fa98a0fcd850064de5b9c43c0c7a918bed903313e377e22118e19fe8e2a17d62912da1e5049c2dca3b2aee18029740e4c7577305dfa9f6e354dfb905bea22b791fc2f1ca25ef51c83db32ca2fff80c71adda9ff1c95feff11985c5efb95ea5409862f3a2d7e36d8bb4487fa372a15a3b6804edae755b287731cd834045d30949b4a0016f7bd2ab6d1fc1b82385b3545036edc24c4b6f8aaf77f0e6c1350b84cd9b2b70eae88ccfefd423e6d5e0372b64d4edaa264278927dc715784b31562d09c1ed35c14bf88ead919e9b3eadacf03e4871fb799af43bb6339bb2fc65ffc33bc78aa91933aa696dd77a17fcf018b954c8045c0d835e6d962728957bf0689b095cf8112b98800448032164e3314f5547f1720fddb83310e7dce4d64cf0dce5fd6feac48294d3ba5b8ab15de2f9f2e86c6f32f77c79ac14a72a6091fcfffcb5417540faa97c78c6abe6c01312851c72493f073bd871ae3699d3893b7e8558baaefa010063bd0fd5ac95f4cdd36aacfe7958c7f143c3e2040b7e001718869dcac37f59ee7606ba99e1f60499134b39581336ec45fdb192bda5cc225db0c042e9cf095c48d4915cebfa449eb3f5f5b597f5e38254fc451286a934b4beb7fa9cc9ad2789b6ba88a23c1b2a20ab469f7f516b7649dbbccffa4003817344d9b91a23a3bc985006fddd1872f280d488920b555c0c56ca7d6b605a0af0f1a25f314ee8f649ea4eed1e4ad47aed395a89a6808b1eff15e389ea50efa459492f8d6f591045b6a4605b1cd37dca835e894f979beadc98f004f15e900e3ece7fc6cd7d23de61c4023493497c275f59dcb3fc4b8e1b93a522c6f2b9eee8535447220dc73a6fbfd7a3533d4d255d4935195f06f0353b81d1274821d667057a68a56fd1a916acc4dd9d197145a715c7df10ce330d174671ea6a5fd1c9468b293256d73582013f938867f3173075a0a9d2c2603fadb935a37f5eb3183fa291a8e75bd760bad294c452ab3d7170e612a482863f6c05faa4e78f31801ea9084ddc3cb8883c89fc7d3cf6376b31ff45bb78eeca7cc6207a76389340e2800bf89aeb3c3680a9dedfb7d711b95e23e2083d11bef137de86de844f5cbd081996ae7ca63206e08fe5910445464505861a14900558b20533f37ed27c9d106374fe8978dbde2c465f2e7a4458ea3be2d8710d51ae43872d17abf9b09f1edb5d015543e62b73c6fea7545c7b1ee29aedaa392aabe29ceb0ae4f3ac99c4fa5cddab94ec5d476883894a7b02362d99bb872d9466c0c791f4e8bd0e12dd6753c91fb97af6f72cd6b5ae2d07e9475a8f8e96b74b5445549369def78c72ac30b874993b931097da6971d9cf94d0d5b6418af8ca499a5d3367b9adef4f367593970715cb4676ee8f09706b0af077c3c581dc1b297da1a0c2d03225cae7ed79f05db41e65de3c1154afffca5', NULL, 1798175925636, 1798175925636);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('signing-key-private', '33t6ewsdtqn2pzzygyszdakt4vb3p1h7', NULL, NULL, NULL, '', 3293355631, '\x6f6101000000013d0a4eecbf4e6afe115ff7b2697b8f883d4220620ec94e6d6e4b552e5d4fa951af3141261e437e407b83ea4299f3bd020dfa8758b05e45e2f2be50d4b61b669772be4b05b25a76bc5c9eae8dcf9eb106435810d6cb2f729ed3ed77a90ac075ce690ebefdd7500c286abfe0313b37a34d11339f4dc06c0a45813471df5ae4752cadf43e64e0f319962120a66ad64d83c7fdea2bf5896b1c463db1a77ef07a6d828a33d857f2870a39beb93a149fc22be2a8346396df6673999805b7a86b5c6a8c2e0d02aae1fcff93f51cf14f9ce62c32479f17e0f1a18dad6d1ba660e404514c3ba6863c0bb1fd0a23a5d1fd73716eb2dac55baf2868e0dc596840c6a8f50557677a879840a3e6e4d73c4cc4e57ce0a4b058e8c885ae81f5827543f123f09328450c66df41a6bc4d2e7d77fcd5fe583519576e9ae59b1237a51c0f95ea70d4d139e3f53ed5ed0c1639c3490eb2ea619b487ef6dc4701f4e8a12f1c72e020dbc2903ab83dd33082f49c87ae015d6867f19b78d5dc3635e1e4a9ee3b79ed4e74b6f5c47941e18ef5b21bce370419d6989309b1757d9c589f12b098b728bb8a965bece59af25e8cf4179abce9f9f079de8fc243be4009e733ffde7f4f71a4db64577f92ec836ba9c0af7c7fea387c39c4a5fc7658c448434a1df22d7be3c39a198fc6266f7f7a1a6380367aaf077ea49082bdd853929b4db41dd1e9b6bcb68314634122d7662bd65745060153cfeb7da9f383960780122f54a4653872e55836e6982dfeccd7010d26bc3a342cd6627a0ba5ca937c9c70c3c0f2e7d44e7141e4eed0ab2284e2974f437271e38ee2c559e2854ee8a44a7fa651ac92a3bbcaf313d0c532db87655df831b728457f252630aad44cd222da0e0b1fc55eeebf7473ddf638f840ea5e67b61ecb14f69574f85e80973d1e46805e44f52890c2fc99cf2a11f0b028b35002e663c54c673dc4bb91d8e7d637ccfbb8a8a7ca0c54fb7c1b3f69f3ebfc06e3111398442804bae9aa836484da0c9e7661fa324e06be1cf1af6167b1f24495637296b811ba8d366f714e06182ae574810a1ed13c0c0e1e0b98bf18cabf57b8a842f3fd676355edc2c80543f6c916a92b92027a139d10d54aa8a15dc813a684efd4b7ceda10ae10f61f2d44102cbfa2ba7fc08bad7bcb13c6f5a0002f6d2a708c2bcaefe99e46aae041a1db1530a3de378e2aec46d732ec23e699b1fc444ad8b95ef13815cf68cb93cfac1a35f0aaeed68494a32ce02b56eb1d6ed18604818f5b42a8fd3ed35a1058ab2a037b7c726d0b26b7e643ed34d4f3d16cf3e5837617f151411a13772c19974606d822816a88f9996d2b38eb10304aa5d08107dd8d7bbeea39e3910b4ca2d8b862d9cd764a31b86cf1de07e25a82e242e2fbf4814845d95fa2e7c70661bf8370655b04abfa88e033c728aca118529521d221dcb14651fcc479bd641b6872c4527eb275afe7743d83043e0d8dfbe80db0feb91d75e12057c0de400adcf1daadd662de4361037903580a5af13d582ba95a7dcc131c0f7789b5ac1b3fd76099e54a3263b4b0483d84cdba31621363155586ccf5cd6d9646abc7c1d2d35e2f1a8edd4551ca4c64ebabbf7ab262c524112b1d19a36cd14fcbe5616c268eb13f8d20d61ab0e50780fc6278b194d21f61c9f7916319f7fc22b43e53b14023fcd437e00333b8d68b3444e1e29489dd7de74b59f2c402264f4476c05e4ca79d77b45acaed058359d6dabdc4255934942f836dd0f58035162a11feebac8ebdbe4700071120fb6f4c8b9614a37fe3ccffabbf18d1e3a6a41992e2c46e354544b8760b988f5c975741a3c9ba01ca53c4b36d277bc889b31b31bdd7da468374e3836c9a7f19ad7bf871e0cf60fea94635cbf8b4e77e3d892c3d918fea76bc92a48abd73b9f8d29e2345e953f298d59f6358cc4c34d39e489618a983c8fd69a9b5a583760e639e89665e5a71f23c52ac0bfe235d1ed00d340ae1d144076f9c76dec1705448e6d98db34aade22ea12bc6c8c5e4eb7914c3e49fed84b3e814e3180fbd575d8ec5a019e5988f6371c1c93974a5699d9b667d962b3a1a91fa1c7ef74a733619c14fc9cc30143251f5f35dbf39836a9a3de56820aaf6ae5b2ab9c6cae80d2ebabbbbd992003245750733891fcb2d49d24344f6db2005b953df93393f554fd9ac959737a5e5fcab9282d70cb27baf70631d936fc5fc6cfbe4a0ce2330a191339aa077a629769c83a4eec0a03bc255d6797a9c944cb07b2fbf15a2f616ead5e4605fc1853f1648b025d6748b03eb37785b3ed6f312fd0871ac1edabb99e15343cff5071d8584fefab9ebdd974746e888458bebc64ddbf214f8e3b1cdefe9d73ed19bddcde4485675fd85e7538fa4ffecbd31cbd65971576f3cbb43e65e0dd7e522ba89a94c0f26d303312b34170106231d', 1798183125636, 1798175925353, 1798175925636);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('webhook-endpoint', '33t6ewt7xrfefatp1w7rys4cny0afx4r', NULL, '33t6ewq4jhtfgy8s7nv7n5478gpw89dm', NULL, '33t6ewt7xrfefatp1w7rys4cny0afx4r', 3211036048, '\x6f61010000000163094692f197a18466265b9a92d0583bad1bdc6bca3ecd36c2e8fc4f5af710e880582f8e3d72af5f8bfbfebc9c0f5a5d7dac3338855c9ed2697c5a637de0214536a4277f8abf5c14a5b9cf8ca4896da3c30f9d73ae9767bb4136ddde6677c8bdfdce702a750f3c373be48cb833096fceb2600a110371ad8b84a449290579744163d9660dce3fdaa76b13ef6590d7f206ab6942a19638411a8fac826bab5ef18abcda47e6d4d23e2d', NULL, 1798175926053, 1798175926053);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('webhook-delivery', '33t6ewt7xrfefatp1w7rys4cny0afx4r_33t6ewt938gd7es5e3w03bkg8qrq31g1', NULL, '33t6ewq4jhtfgy8s7nv7n5478gpw89dm', NULL, '33t6ewt7xrfefatp1w7rys4cny0afx4r_33t6ewt938gd7es5e3w03bkg8qrq31g1', 1050704528, '\x6f6101000000018fd6bb90666e7127fc3cacaa0931c40f568fd351267b9bb1c7c65a18688567e2512ca99e8b95986ce0377f78424a6f80c8bc2724a8a122b2044f7eb10862a78e4dcf832efedc8073fbab9e3c83efa1c55a7d0533ceaca8ac1c09a4d6659250de041a9db16b1309e78decc60f466a937ccc1df0f6652830fcd1ef3084fd9f93879b467e4344b9f6959efc1671f88f85ac4fb2e1485f7a090376900bfe1cd1e172d20b3120a95d197731d4b2bc2c9eafa02fa45a37ac779aa3bce1d6a42c28caa852', 1798780726073, 1798175926073, 1798175926082);
INSERT INTO orgauth_outbox_jobs (id, queue, worker, tag, version, data, attempts, failed_at, due_at, expires_at, created_at) VALUES ('33t6ewtbvxytcvrdh0ce5zcdcrcefhwy', 'mail', '33t6ewtbq597eyzrj11zwzfnbmxftv2q', '75d87792f5dea9936fde1ecd0bc0f87a', 2, '\x000000017d575a9223f0beb0fa0603d396be60f5a9ad69814cad300eafe7d8b73ae497b93739aeb5bd9d17a39e4421efc1881c7f3179f2682577b76b6726455a84cdb07406ee6483f24526f0edc7f4bed49feda2daaa17d0350711eb8431af5ea6079505a321ae61b3b7de2be6a3909e898b35a9b5386fda83fd6fbbc2ad3b94bd28ea1739167a16e749c6b8dea7eb381e331693961d7fd654ecc3cb172ad44dba793945717495acb5167e0d2ffd5aa1f52642979572bef816117508fb1f32c18b5ae8f40fa4e735570c65919176ebc20886776f85434a5ac2a102cb54a369a606703d521db6ef9b10eb87fb1c1602068a0cd23339e18e6ae627cc9d916bf374f221b568e760822e5260670e03ebecaaa76d8bec496557d2f33a546a2a37b0e53324b1584d35e35fdcf0494912a3c55cc986e22757543d03fe891485ed2de3f14e00f628ac7802b630e7e64eb661d942b2367d549524ff77ac8f71a38b450c6ef439b26ce7029ff70e7b3bc164647bc7476eb095eeb0b5cd6a6e0526a5f41c65154f735333eb0c83f63d0539bba79fbb5631b49b5df6c621575664f4ece1227e343b2bac442208da3ac31cfa11c0583c4a9d28cb33b23f6dc109587afd4fbfebe404e36c979cbe7dd78613722c063a75e5561d140e490f24d887694b1c6bd8d26dbea746032f5a293ed08aa1bf00b9d5a70bfcfe5589af043c223c838eabae0ac08ae71186c807a6201fbd6c49d8c6df6913c78cc6214a3b3dc69710021e9cfb89942fe44b09d6d7f6aa89f9832ca30ecc395934587513fe8b9c4f4ba1d54e9374045f84c2e547c9587c24b859ccc313b47da2e4dcef689226dd149eb330ec7f3cb086d7c87b646094951da64e894940ca114444e9b8419c246718fe6f32c42203ad3cf85688163e48420a48628f1c6a4289a420bdd7c7d55e335a0ac7f4ff1b7e94c85ddb3114b79b3454b556da409eba6d32fe8d8275129046ced38b75c27b318644bc359f25752d2f39c803822c6d5218f5cbeabe7e27bc4fbccd63d91a76bde8b237d3edb0862684b9717a09bf103f4a685ce28ce8344308346416646ce0450ccd960a9613745ebfe101320a197efa71f95e529a622b2a84072b99c569137f568b793063a87c4014203d0e60393dd62028a7fb3dd381784461ce9800f91c48e4ade39efc449bd38cdb51e6ced861c1ca7de361f8077e67d124b1c425357b7d16e47f432362bb4ffe8d750e8c1a39a7c095db3b48482dbd67345df58497cfd95ea820c0131b279c07de48d35528b33f734ff974503f62057f4ef8f6be53fb69898467251de657b8555d0c2ce15b463299629efb54de599819d1741440395a9bc85c36aea8dce36c101b5544e5df096dcbb10c670a74029174835c83309757d33e7dd6cf766c7bff38a3b59405776e0819d603b36438b5e71148b35d2bddbf099352b1db09a6401fe64aac62d3e45668b8a509e5a50ed33c8fc723832da2177835e67320118b106317a9c04fa891b536ec99e5ded4389e13f54dbd47e39faeca0a6d969f3cd19c3dbd365cba4f3f0de685af759328352b36d039ae2bf494ea8f246aeec1d7afd3241a4f3adde92e92217cfd0dfd432a6658a3988ef6ef5da01efee72b7b5b678c836e32749bac6b350deac1d0e87c7ae61c664e900bef101c90cbc07bab60f809ef1908d06d20bc28e39750834be46401990294dee532b0a21cddcab6c2fb45fb94c5331aa553b645e2a0cc3262644213b3fb36c412d126491bae0d35779e64ce2e8ef07e62d1de1b1437e616f18338bcd980a308186eff29fa810a9c3e882c8104689cbce8b8d64f839cbbe84d54beee2dd494bd377236cc9d7c6e8181e14a6f8c9622e37f85f0c36fc8f92675fb7ee9f4f7e0a88ad1a9a0e1366ca145565c25574fa9d9faa689382cfc48574a926626f9cabd428b9c930560418fa0dd2f0571a90ae3ec82506c72f58e7a76404ff454aec19aa3a8be89acdae1bfab0d9672d36d12a964c9a22196eee1aa70d02d2802b8985c7c932b0568a462bf44633aaaee941c7083624462e16f58748747d34655befb6b3ffe6240307f4fca8108fb9933bc53ecd89ce85123c1e8192da0710bcd522f64bfa8d82ed799aadc53fc09d8936e113c0c7c7b90cea21a88965661021e85cb7041bab22f5b7b8e1d2583f02ce88b11ac45ed37f070acbe74064e3f85f71383676730f365401355f510bd4d6c5d9271e05c1873b59349ef99a13747de7f7fa42ba53dba326f81050f5de5bc404a086ce2abf2890edee070be14443f9d612fc6a51e2706ab1ec22a60567b3a558e548047f4e5373a35cb447b6c391006a10813311bfa6105c4792b0f96fa96d46c117b482c011bc7eb4734f57bcf02cdbf18c6acbc7647d2fbc382c8cb82a04fcb6d13a3b851101b25fb36a0ed06c4631075fc22d1aadc1754b9ed77da0788c25ee92117cff2c24d8c5d9c50530a9e14bca722b8837ee119b81ff6356f600d4ecd2d3b40f97dfa45c3a913b1fc2ab067606771f68c5d6c3d39b377786e47ccb8154226ca47f23acf33b8ea67130e91310abd0d896890b230517010661682d04db170ff13eb74f8401fa3bbfe8b4a6a48ab8d8cfd66d62c3fa52fe01dff3be2280479d446733564ce6acf0882f192d196ccb2a20d46ccaafdc654aa672295cdd11daf08acceee45acdfb42c3950562134a34c10cf9ca7785a66283bd225efcd52d1840ec0fe57ebca42cfc7d445825055e728eb7040227b692953224cceb0fba57c11bf86d73ef28ee9fe2ce5a444d16d69df611df3907e6a9acf30be9a2a63f9a158e3cc7de583eb10e0e597b7405856e16156fb50958aeb3f1a683bac690e99fd48fdb7dcf731c22d9cbb9c64125733928bc96070fb2390d76228c9e5408033b903c0ed8e808ff9d0298a36094e432f86d0c59975c88233b01120d7445b845509e18c1402a09b4d29', 2, 1798175896133, 1798175898133, 1798179496119, 1798175896119);
INSERT INTO orgauth_outbox_leases (worker, released, expires_at) VALUES ('33t6ewtbq597eyzrj11zwzfnbmxftv2q', true, 1798175906135);
