CREATE TABLE IF NOT EXISTS orgauth_migrations (
  version BIGINT NOT NULL PRIMARY KEY
);

CREATE TABLE IF NOT EXISTS orgauth_users (
  id TEXT NOT NULL PRIMARY KEY,
  email TEXT NOT NULL,
  email_verified BOOLEAN NOT NULL,
  name TEXT NOT NULL,
  name_lower TEXT NOT NULL,
  image TEXT NOT NULL,
  role TEXT NOT NULL,
  banned BOOLEAN NOT NULL,
  ban_reason TEXT NOT NULL,
  ban_expires_at BIGINT,
  two_factor_enabled BOOLEAN NOT NULL,
  webapp_denied BOOLEAN NOT NULL,
  desktop_denied BOOLEAN NOT NULL,
  mobile_denied BOOLEAN NOT NULL,
  last_organization_id TEXT NOT NULL,
  created_at BIGINT NOT NULL,
  updated_at BIGINT NOT NULL
);

CREATE UNIQUE INDEX IF NOT EXISTS orgauth_users_by_email ON orgauth_users (email);

CREATE INDEX IF NOT EXISTS orgauth_users_by_name ON orgauth_users (name_lower, id);

CREATE INDEX IF NOT EXISTS orgauth_users_by_age ON orgauth_users (created_at, id);

CREATE TABLE IF NOT EXISTS orgauth_accounts (
  id TEXT NOT NULL PRIMARY KEY,
  user_id TEXT NOT NULL,
  provider_id TEXT NOT NULL,
  connection_id TEXT NOT NULL,
  issuer TEXT NOT NULL,
  subject TEXT NOT NULL,
  password_hash TEXT NOT NULL,
  sealed_tokens BLOB,
  scopes TEXT,
  created_at BIGINT NOT NULL,
  updated_at BIGINT NOT NULL
);

CREATE UNIQUE INDEX IF NOT EXISTS orgauth_accounts_by_identity ON orgauth_accounts (connection_id, issuer, subject);

CREATE INDEX IF NOT EXISTS orgauth_accounts_by_user ON orgauth_accounts (user_id);

CREATE TRIGGER IF NOT EXISTS orgauth_accounts_user_id_insert BEFORE INSERT ON orgauth_accounts
  WHEN NEW.user_id IS NOT NULL AND NOT EXISTS (SELECT 1 FROM orgauth_users WHERE id = NEW.user_id)
  BEGIN SELECT RAISE(ABORT, 'FOREIGN KEY constraint failed'); END;

CREATE TRIGGER IF NOT EXISTS orgauth_accounts_user_id_update BEFORE UPDATE OF user_id ON orgauth_accounts
  WHEN NEW.user_id IS NOT NULL AND NOT EXISTS (SELECT 1 FROM orgauth_users WHERE id = NEW.user_id)
  BEGIN SELECT RAISE(ABORT, 'FOREIGN KEY constraint failed'); END;

CREATE TRIGGER IF NOT EXISTS orgauth_accounts_user_id_delete AFTER DELETE ON orgauth_users
  BEGIN DELETE FROM orgauth_accounts WHERE user_id = OLD.id; END;

CREATE TABLE IF NOT EXISTS orgauth_sessions (
  id TEXT NOT NULL PRIMARY KEY,
  token_hash BLOB NOT NULL,
  user_id TEXT NOT NULL,
  active_organization_id TEXT NOT NULL,
  app TEXT NOT NULL,
  proofs TEXT,
  confined_to TEXT NOT NULL,
  impersonated_by TEXT,
  remember BOOLEAN NOT NULL,
  ip_address TEXT NOT NULL,
  user_agent TEXT NOT NULL,
  expires_at BIGINT NOT NULL,
  created_at BIGINT NOT NULL,
  updated_at BIGINT NOT NULL
);

CREATE UNIQUE INDEX IF NOT EXISTS orgauth_sessions_by_token ON orgauth_sessions (token_hash);

CREATE INDEX IF NOT EXISTS orgauth_sessions_by_user ON orgauth_sessions (user_id);

CREATE INDEX IF NOT EXISTS orgauth_sessions_by_impersonator ON orgauth_sessions (impersonated_by);

CREATE INDEX IF NOT EXISTS orgauth_sessions_by_expiry ON orgauth_sessions (expires_at);

CREATE TRIGGER IF NOT EXISTS orgauth_sessions_user_id_insert BEFORE INSERT ON orgauth_sessions
  WHEN NEW.user_id IS NOT NULL AND NOT EXISTS (SELECT 1 FROM orgauth_users WHERE id = NEW.user_id)
  BEGIN SELECT RAISE(ABORT, 'FOREIGN KEY constraint failed'); END;

CREATE TRIGGER IF NOT EXISTS orgauth_sessions_user_id_update BEFORE UPDATE OF user_id ON orgauth_sessions
  WHEN NEW.user_id IS NOT NULL AND NOT EXISTS (SELECT 1 FROM orgauth_users WHERE id = NEW.user_id)
  BEGIN SELECT RAISE(ABORT, 'FOREIGN KEY constraint failed'); END;

CREATE TRIGGER IF NOT EXISTS orgauth_sessions_user_id_delete AFTER DELETE ON orgauth_users
  BEGIN DELETE FROM orgauth_sessions WHERE user_id = OLD.id; END;

CREATE TABLE IF NOT EXISTS orgauth_tokens (
  hash BLOB NOT NULL PRIMARY KEY,
  purpose TEXT NOT NULL,
  user_id TEXT,
  data BLOB,
  attempts BIGINT NOT NULL,
  expires_at BIGINT NOT NULL,
  created_at BIGINT NOT NULL
);

CREATE INDEX IF NOT EXISTS orgauth_tokens_by_user ON orgauth_tokens (user_id, purpose);

CREATE INDEX IF NOT EXISTS orgauth_tokens_by_expiry ON orgauth_tokens (expires_at);

CREATE TRIGGER IF NOT EXISTS orgauth_tokens_user_id_insert BEFORE INSERT ON orgauth_tokens
  WHEN NEW.user_id IS NOT NULL AND NOT EXISTS (SELECT 1 FROM orgauth_users WHERE id = NEW.user_id)
  BEGIN SELECT RAISE(ABORT, 'FOREIGN KEY constraint failed'); END;

CREATE TRIGGER IF NOT EXISTS orgauth_tokens_user_id_update BEFORE UPDATE OF user_id ON orgauth_tokens
  WHEN NEW.user_id IS NOT NULL AND NOT EXISTS (SELECT 1 FROM orgauth_users WHERE id = NEW.user_id)
  BEGIN SELECT RAISE(ABORT, 'FOREIGN KEY constraint failed'); END;

CREATE TRIGGER IF NOT EXISTS orgauth_tokens_user_id_delete AFTER DELETE ON orgauth_users
  BEGIN DELETE FROM orgauth_tokens WHERE user_id = OLD.id; END;

CREATE TABLE IF NOT EXISTS orgauth_audit_events (
  id TEXT NOT NULL PRIMARY KEY,
  action TEXT NOT NULL,
  actor_id TEXT NOT NULL,
  impersonator_id TEXT NOT NULL,
  user_id TEXT NOT NULL,
  organization_id TEXT NOT NULL,
  ip_address TEXT NOT NULL,
  user_agent TEXT NOT NULL,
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
  id TEXT NOT NULL PRIMARY KEY,
  user_id TEXT NOT NULL,
  name TEXT NOT NULL,
  credential_id BLOB NOT NULL,
  public_key BLOB,
  relying_party TEXT NOT NULL,
  user_handle BLOB,
  sign_count BIGINT NOT NULL,
  backup_eligible BOOLEAN NOT NULL,
  backed_up BOOLEAN NOT NULL,
  transports TEXT,
  aaguid TEXT NOT NULL,
  last_used_at BIGINT,
  created_at BIGINT NOT NULL
);

CREATE UNIQUE INDEX IF NOT EXISTS orgauth_passkeys_by_credential ON orgauth_passkeys (credential_id);

CREATE INDEX IF NOT EXISTS orgauth_passkeys_by_user ON orgauth_passkeys (user_id);

CREATE TRIGGER IF NOT EXISTS orgauth_passkeys_user_id_insert BEFORE INSERT ON orgauth_passkeys
  WHEN NEW.user_id IS NOT NULL AND NOT EXISTS (SELECT 1 FROM orgauth_users WHERE id = NEW.user_id)
  BEGIN SELECT RAISE(ABORT, 'FOREIGN KEY constraint failed'); END;

CREATE TRIGGER IF NOT EXISTS orgauth_passkeys_user_id_update BEFORE UPDATE OF user_id ON orgauth_passkeys
  WHEN NEW.user_id IS NOT NULL AND NOT EXISTS (SELECT 1 FROM orgauth_users WHERE id = NEW.user_id)
  BEGIN SELECT RAISE(ABORT, 'FOREIGN KEY constraint failed'); END;

CREATE TRIGGER IF NOT EXISTS orgauth_passkeys_user_id_delete AFTER DELETE ON orgauth_users
  BEGIN DELETE FROM orgauth_passkeys WHERE user_id = OLD.id; END;

CREATE TABLE IF NOT EXISTS orgauth_two_factors (
  user_id TEXT NOT NULL PRIMARY KEY,
  sealed_secret BLOB,
  last_step BIGINT NOT NULL,
  email_codes BOOLEAN NOT NULL,
  backup_codes TEXT,
  failures BIGINT NOT NULL,
  locked_until BIGINT,
  updated_at BIGINT NOT NULL
);

CREATE TRIGGER IF NOT EXISTS orgauth_two_factors_user_id_insert BEFORE INSERT ON orgauth_two_factors
  WHEN NEW.user_id IS NOT NULL AND NOT EXISTS (SELECT 1 FROM orgauth_users WHERE id = NEW.user_id)
  BEGIN SELECT RAISE(ABORT, 'FOREIGN KEY constraint failed'); END;

CREATE TRIGGER IF NOT EXISTS orgauth_two_factors_user_id_update BEFORE UPDATE OF user_id ON orgauth_two_factors
  WHEN NEW.user_id IS NOT NULL AND NOT EXISTS (SELECT 1 FROM orgauth_users WHERE id = NEW.user_id)
  BEGIN SELECT RAISE(ABORT, 'FOREIGN KEY constraint failed'); END;

CREATE TRIGGER IF NOT EXISTS orgauth_two_factors_user_id_delete AFTER DELETE ON orgauth_users
  BEGIN DELETE FROM orgauth_two_factors WHERE user_id = OLD.id; END;

CREATE TABLE IF NOT EXISTS orgauth_changes (
  log_position BIGINT NOT NULL PRIMARY KEY,
  subject BLOB NOT NULL,
  created_at BIGINT NOT NULL
);

CREATE INDEX IF NOT EXISTS orgauth_changes_by_age ON orgauth_changes (created_at);

CREATE TABLE IF NOT EXISTS orgauth_change_head (
  id BIGINT NOT NULL PRIMARY KEY,
  log_position BIGINT NOT NULL,
  readers TEXT NOT NULL
);

CREATE TABLE IF NOT EXISTS orgauth_organizations (
  id TEXT NOT NULL PRIMARY KEY,
  name TEXT NOT NULL,
  slug TEXT NOT NULL,
  logo TEXT NOT NULL,
  color TEXT NOT NULL,
  metadata TEXT NOT NULL,
  policy TEXT,
  created_at BIGINT NOT NULL
);

CREATE UNIQUE INDEX IF NOT EXISTS orgauth_organizations_by_slug ON orgauth_organizations (slug);

CREATE TABLE IF NOT EXISTS orgauth_members (
  id TEXT NOT NULL PRIMARY KEY,
  organization_id TEXT NOT NULL,
  user_id TEXT NOT NULL,
  role TEXT NOT NULL,
  created_at BIGINT NOT NULL
);

CREATE UNIQUE INDEX IF NOT EXISTS orgauth_members_by_pair ON orgauth_members (organization_id, user_id);

CREATE INDEX IF NOT EXISTS orgauth_members_by_age ON orgauth_members (organization_id, created_at, id);

CREATE INDEX IF NOT EXISTS orgauth_members_by_user ON orgauth_members (user_id);

CREATE TRIGGER IF NOT EXISTS orgauth_members_organization_id_insert BEFORE INSERT ON orgauth_members
  WHEN NEW.organization_id IS NOT NULL AND NOT EXISTS (SELECT 1 FROM orgauth_organizations WHERE id = NEW.organization_id)
  BEGIN SELECT RAISE(ABORT, 'FOREIGN KEY constraint failed'); END;

CREATE TRIGGER IF NOT EXISTS orgauth_members_organization_id_update BEFORE UPDATE OF organization_id ON orgauth_members
  WHEN NEW.organization_id IS NOT NULL AND NOT EXISTS (SELECT 1 FROM orgauth_organizations WHERE id = NEW.organization_id)
  BEGIN SELECT RAISE(ABORT, 'FOREIGN KEY constraint failed'); END;

CREATE TRIGGER IF NOT EXISTS orgauth_members_organization_id_delete AFTER DELETE ON orgauth_organizations
  BEGIN DELETE FROM orgauth_members WHERE organization_id = OLD.id; END;

CREATE TRIGGER IF NOT EXISTS orgauth_members_user_id_insert BEFORE INSERT ON orgauth_members
  WHEN NEW.user_id IS NOT NULL AND NOT EXISTS (SELECT 1 FROM orgauth_users WHERE id = NEW.user_id)
  BEGIN SELECT RAISE(ABORT, 'FOREIGN KEY constraint failed'); END;

CREATE TRIGGER IF NOT EXISTS orgauth_members_user_id_update BEFORE UPDATE OF user_id ON orgauth_members
  WHEN NEW.user_id IS NOT NULL AND NOT EXISTS (SELECT 1 FROM orgauth_users WHERE id = NEW.user_id)
  BEGIN SELECT RAISE(ABORT, 'FOREIGN KEY constraint failed'); END;

CREATE TRIGGER IF NOT EXISTS orgauth_members_user_id_delete AFTER DELETE ON orgauth_users
  BEGIN DELETE FROM orgauth_members WHERE user_id = OLD.id; END;

CREATE TABLE IF NOT EXISTS orgauth_departures (
  organization_id TEXT NOT NULL,
  address_hash BLOB NOT NULL,
  PRIMARY KEY (organization_id, address_hash)
);

CREATE TRIGGER IF NOT EXISTS orgauth_departures_organization_id_insert BEFORE INSERT ON orgauth_departures
  WHEN NEW.organization_id IS NOT NULL AND NOT EXISTS (SELECT 1 FROM orgauth_organizations WHERE id = NEW.organization_id)
  BEGIN SELECT RAISE(ABORT, 'FOREIGN KEY constraint failed'); END;

CREATE TRIGGER IF NOT EXISTS orgauth_departures_organization_id_update BEFORE UPDATE OF organization_id ON orgauth_departures
  WHEN NEW.organization_id IS NOT NULL AND NOT EXISTS (SELECT 1 FROM orgauth_organizations WHERE id = NEW.organization_id)
  BEGIN SELECT RAISE(ABORT, 'FOREIGN KEY constraint failed'); END;

CREATE TRIGGER IF NOT EXISTS orgauth_departures_organization_id_delete AFTER DELETE ON orgauth_organizations
  BEGIN DELETE FROM orgauth_departures WHERE organization_id = OLD.id; END;

CREATE TABLE IF NOT EXISTS orgauth_invitations (
  id TEXT NOT NULL PRIMARY KEY,
  organization_id TEXT NOT NULL,
  email TEXT NOT NULL,
  role TEXT NOT NULL,
  status TEXT NOT NULL,
  inviter_id TEXT NOT NULL,
  expires_at BIGINT NOT NULL,
  created_at BIGINT NOT NULL,
  pending SMALLINT GENERATED ALWAYS AS (CASE WHEN status = 'pending' THEN 1 END) STORED
);

CREATE UNIQUE INDEX IF NOT EXISTS orgauth_invitations_by_email ON orgauth_invitations (email, organization_id, pending);

CREATE INDEX IF NOT EXISTS orgauth_invitations_by_age ON orgauth_invitations (organization_id, created_at, id);

CREATE INDEX IF NOT EXISTS orgauth_invitations_by_expiry ON orgauth_invitations (expires_at);

CREATE TRIGGER IF NOT EXISTS orgauth_invitations_organization_id_insert BEFORE INSERT ON orgauth_invitations
  WHEN NEW.organization_id IS NOT NULL AND NOT EXISTS (SELECT 1 FROM orgauth_organizations WHERE id = NEW.organization_id)
  BEGIN SELECT RAISE(ABORT, 'FOREIGN KEY constraint failed'); END;

CREATE TRIGGER IF NOT EXISTS orgauth_invitations_organization_id_update BEFORE UPDATE OF organization_id ON orgauth_invitations
  WHEN NEW.organization_id IS NOT NULL AND NOT EXISTS (SELECT 1 FROM orgauth_organizations WHERE id = NEW.organization_id)
  BEGIN SELECT RAISE(ABORT, 'FOREIGN KEY constraint failed'); END;

CREATE TRIGGER IF NOT EXISTS orgauth_invitations_organization_id_delete AFTER DELETE ON orgauth_organizations
  BEGIN DELETE FROM orgauth_invitations WHERE organization_id = OLD.id; END;

CREATE TABLE IF NOT EXISTS orgauth_domains (
  id TEXT NOT NULL PRIMARY KEY,
  organization_id TEXT NOT NULL,
  kind TEXT NOT NULL,
  name TEXT NOT NULL,
  challenge TEXT NOT NULL,
  verified_at BIGINT,
  checked_at BIGINT,
  created_at BIGINT NOT NULL,
  verified SMALLINT GENERATED ALWAYS AS (CASE WHEN verified_at IS NOT NULL THEN 1 END) STORED
);

CREATE UNIQUE INDEX IF NOT EXISTS orgauth_domains_by_claim ON orgauth_domains (organization_id, kind, name);

CREATE UNIQUE INDEX IF NOT EXISTS orgauth_domains_by_name ON orgauth_domains (kind, name, verified);

CREATE TRIGGER IF NOT EXISTS orgauth_domains_organization_id_insert BEFORE INSERT ON orgauth_domains
  WHEN NEW.organization_id IS NOT NULL AND NOT EXISTS (SELECT 1 FROM orgauth_organizations WHERE id = NEW.organization_id)
  BEGIN SELECT RAISE(ABORT, 'FOREIGN KEY constraint failed'); END;

CREATE TRIGGER IF NOT EXISTS orgauth_domains_organization_id_update BEFORE UPDATE OF organization_id ON orgauth_domains
  WHEN NEW.organization_id IS NOT NULL AND NOT EXISTS (SELECT 1 FROM orgauth_organizations WHERE id = NEW.organization_id)
  BEGIN SELECT RAISE(ABORT, 'FOREIGN KEY constraint failed'); END;

CREATE TRIGGER IF NOT EXISTS orgauth_domains_organization_id_delete AFTER DELETE ON orgauth_organizations
  BEGIN DELETE FROM orgauth_domains WHERE organization_id = OLD.id; END;

CREATE TABLE IF NOT EXISTS orgauth_secrets (
  organization_id TEXT NOT NULL,
  name TEXT NOT NULL,
  sealed BLOB,
  updated_at BIGINT NOT NULL,
  PRIMARY KEY (organization_id, name)
);

CREATE TRIGGER IF NOT EXISTS orgauth_secrets_organization_id_insert BEFORE INSERT ON orgauth_secrets
  WHEN NEW.organization_id IS NOT NULL AND NOT EXISTS (SELECT 1 FROM orgauth_organizations WHERE id = NEW.organization_id)
  BEGIN SELECT RAISE(ABORT, 'FOREIGN KEY constraint failed'); END;

CREATE TRIGGER IF NOT EXISTS orgauth_secrets_organization_id_update BEFORE UPDATE OF organization_id ON orgauth_secrets
  WHEN NEW.organization_id IS NOT NULL AND NOT EXISTS (SELECT 1 FROM orgauth_organizations WHERE id = NEW.organization_id)
  BEGIN SELECT RAISE(ABORT, 'FOREIGN KEY constraint failed'); END;

CREATE TRIGGER IF NOT EXISTS orgauth_secrets_organization_id_delete AFTER DELETE ON orgauth_organizations
  BEGIN DELETE FROM orgauth_secrets WHERE organization_id = OLD.id; END;

CREATE TABLE IF NOT EXISTS orgauth_oauth_apps (
  organization_id TEXT NOT NULL,
  provider_id TEXT NOT NULL,
  client_id TEXT NOT NULL,
  settings TEXT,
  updated_at BIGINT NOT NULL,
  PRIMARY KEY (organization_id, provider_id)
);

CREATE TRIGGER IF NOT EXISTS orgauth_oauth_apps_organization_id_insert BEFORE INSERT ON orgauth_oauth_apps
  WHEN NEW.organization_id IS NOT NULL AND NOT EXISTS (SELECT 1 FROM orgauth_organizations WHERE id = NEW.organization_id)
  BEGIN SELECT RAISE(ABORT, 'FOREIGN KEY constraint failed'); END;

CREATE TRIGGER IF NOT EXISTS orgauth_oauth_apps_organization_id_update BEFORE UPDATE OF organization_id ON orgauth_oauth_apps
  WHEN NEW.organization_id IS NOT NULL AND NOT EXISTS (SELECT 1 FROM orgauth_organizations WHERE id = NEW.organization_id)
  BEGIN SELECT RAISE(ABORT, 'FOREIGN KEY constraint failed'); END;

CREATE TRIGGER IF NOT EXISTS orgauth_oauth_apps_organization_id_delete AFTER DELETE ON orgauth_organizations
  BEGIN DELETE FROM orgauth_oauth_apps WHERE organization_id = OLD.id; END;

CREATE TABLE IF NOT EXISTS orgauth_connections (
  provider_id TEXT NOT NULL PRIMARY KEY,
  id TEXT NOT NULL,
  organization_id TEXT NOT NULL,
  protocol TEXT NOT NULL,
  issuer TEXT NOT NULL,
  domains TEXT,
  enabled BOOLEAN NOT NULL,
  settings BLOB,
  created_at BIGINT NOT NULL,
  updated_at BIGINT NOT NULL
);

CREATE INDEX IF NOT EXISTS orgauth_connections_by_organization ON orgauth_connections (organization_id);

CREATE TRIGGER IF NOT EXISTS orgauth_connections_organization_id_insert BEFORE INSERT ON orgauth_connections
  WHEN NEW.organization_id IS NOT NULL AND NOT EXISTS (SELECT 1 FROM orgauth_organizations WHERE id = NEW.organization_id)
  BEGIN SELECT RAISE(ABORT, 'FOREIGN KEY constraint failed'); END;

CREATE TRIGGER IF NOT EXISTS orgauth_connections_organization_id_update BEFORE UPDATE OF organization_id ON orgauth_connections
  WHEN NEW.organization_id IS NOT NULL AND NOT EXISTS (SELECT 1 FROM orgauth_organizations WHERE id = NEW.organization_id)
  BEGIN SELECT RAISE(ABORT, 'FOREIGN KEY constraint failed'); END;

CREATE TRIGGER IF NOT EXISTS orgauth_connections_organization_id_delete AFTER DELETE ON orgauth_organizations
  BEGIN DELETE FROM orgauth_connections WHERE organization_id = OLD.id; END;

CREATE TABLE IF NOT EXISTS orgauth_scim_tokens (
  organization_id TEXT NOT NULL,
  provider_id TEXT NOT NULL,
  hash BLOB NOT NULL,
  role TEXT NOT NULL,
  created_at BIGINT NOT NULL,
  PRIMARY KEY (organization_id, provider_id)
);

CREATE UNIQUE INDEX IF NOT EXISTS orgauth_scim_tokens_by_hash ON orgauth_scim_tokens (hash);

CREATE TRIGGER IF NOT EXISTS orgauth_scim_tokens_organization_id_insert BEFORE INSERT ON orgauth_scim_tokens
  WHEN NEW.organization_id IS NOT NULL AND NOT EXISTS (SELECT 1 FROM orgauth_organizations WHERE id = NEW.organization_id)
  BEGIN SELECT RAISE(ABORT, 'FOREIGN KEY constraint failed'); END;

CREATE TRIGGER IF NOT EXISTS orgauth_scim_tokens_organization_id_update BEFORE UPDATE OF organization_id ON orgauth_scim_tokens
  WHEN NEW.organization_id IS NOT NULL AND NOT EXISTS (SELECT 1 FROM orgauth_organizations WHERE id = NEW.organization_id)
  BEGIN SELECT RAISE(ABORT, 'FOREIGN KEY constraint failed'); END;

CREATE TRIGGER IF NOT EXISTS orgauth_scim_tokens_organization_id_delete AFTER DELETE ON orgauth_organizations
  BEGIN DELETE FROM orgauth_scim_tokens WHERE organization_id = OLD.id; END;

CREATE TABLE IF NOT EXISTS orgauth_scim_users (
  id TEXT NOT NULL PRIMARY KEY,
  organization_id TEXT NOT NULL,
  user_name TEXT NOT NULL,
  external_id TEXT NOT NULL,
  email TEXT NOT NULL,
  user_id TEXT,
  active BOOLEAN NOT NULL,
  attributes BLOB,
  created_at BIGINT NOT NULL,
  updated_at BIGINT NOT NULL
);

CREATE UNIQUE INDEX IF NOT EXISTS orgauth_scim_users_by_name ON orgauth_scim_users (organization_id, user_name);

CREATE INDEX IF NOT EXISTS orgauth_scim_users_by_external_id ON orgauth_scim_users (organization_id, external_id, created_at, id);

CREATE INDEX IF NOT EXISTS orgauth_scim_users_by_email ON orgauth_scim_users (organization_id, email, created_at, id);

CREATE INDEX IF NOT EXISTS orgauth_scim_users_by_user ON orgauth_scim_users (user_id, organization_id, created_at, id);

CREATE INDEX IF NOT EXISTS orgauth_scim_users_by_age ON orgauth_scim_users (organization_id, created_at, id);

CREATE TRIGGER IF NOT EXISTS orgauth_scim_users_organization_id_insert BEFORE INSERT ON orgauth_scim_users
  WHEN NEW.organization_id IS NOT NULL AND NOT EXISTS (SELECT 1 FROM orgauth_organizations WHERE id = NEW.organization_id)
  BEGIN SELECT RAISE(ABORT, 'FOREIGN KEY constraint failed'); END;

CREATE TRIGGER IF NOT EXISTS orgauth_scim_users_organization_id_update BEFORE UPDATE OF organization_id ON orgauth_scim_users
  WHEN NEW.organization_id IS NOT NULL AND NOT EXISTS (SELECT 1 FROM orgauth_organizations WHERE id = NEW.organization_id)
  BEGIN SELECT RAISE(ABORT, 'FOREIGN KEY constraint failed'); END;

CREATE TRIGGER IF NOT EXISTS orgauth_scim_users_organization_id_delete AFTER DELETE ON orgauth_organizations
  BEGIN DELETE FROM orgauth_scim_users WHERE organization_id = OLD.id; END;

CREATE TRIGGER IF NOT EXISTS orgauth_scim_users_user_id_insert BEFORE INSERT ON orgauth_scim_users
  WHEN NEW.user_id IS NOT NULL AND NOT EXISTS (SELECT 1 FROM orgauth_users WHERE id = NEW.user_id)
  BEGIN SELECT RAISE(ABORT, 'FOREIGN KEY constraint failed'); END;

CREATE TRIGGER IF NOT EXISTS orgauth_scim_users_user_id_update BEFORE UPDATE OF user_id ON orgauth_scim_users
  WHEN NEW.user_id IS NOT NULL AND NOT EXISTS (SELECT 1 FROM orgauth_users WHERE id = NEW.user_id)
  BEGIN SELECT RAISE(ABORT, 'FOREIGN KEY constraint failed'); END;

CREATE TRIGGER IF NOT EXISTS orgauth_scim_users_user_id_delete AFTER DELETE ON orgauth_users
  BEGIN UPDATE orgauth_scim_users SET user_id = NULL WHERE user_id = OLD.id; END;

CREATE TABLE IF NOT EXISTS orgauth_scim_groups (
  id TEXT NOT NULL PRIMARY KEY,
  organization_id TEXT NOT NULL,
  display_name TEXT NOT NULL,
  display_name_lower TEXT NOT NULL,
  external_id TEXT NOT NULL,
  role TEXT NOT NULL,
  created_at BIGINT NOT NULL,
  updated_at BIGINT NOT NULL
);

CREATE UNIQUE INDEX IF NOT EXISTS orgauth_scim_groups_by_name ON orgauth_scim_groups (organization_id, display_name_lower);

CREATE INDEX IF NOT EXISTS orgauth_scim_groups_by_external_id ON orgauth_scim_groups (organization_id, external_id, created_at, id);

CREATE INDEX IF NOT EXISTS orgauth_scim_groups_by_age ON orgauth_scim_groups (organization_id, created_at, id);

CREATE TRIGGER IF NOT EXISTS orgauth_scim_groups_organization_id_insert BEFORE INSERT ON orgauth_scim_groups
  WHEN NEW.organization_id IS NOT NULL AND NOT EXISTS (SELECT 1 FROM orgauth_organizations WHERE id = NEW.organization_id)
  BEGIN SELECT RAISE(ABORT, 'FOREIGN KEY constraint failed'); END;

CREATE TRIGGER IF NOT EXISTS orgauth_scim_groups_organization_id_update BEFORE UPDATE OF organization_id ON orgauth_scim_groups
  WHEN NEW.organization_id IS NOT NULL AND NOT EXISTS (SELECT 1 FROM orgauth_organizations WHERE id = NEW.organization_id)
  BEGIN SELECT RAISE(ABORT, 'FOREIGN KEY constraint failed'); END;

CREATE TRIGGER IF NOT EXISTS orgauth_scim_groups_organization_id_delete AFTER DELETE ON orgauth_organizations
  BEGIN DELETE FROM orgauth_scim_groups WHERE organization_id = OLD.id; END;

CREATE TABLE IF NOT EXISTS orgauth_scim_members (
  group_id TEXT NOT NULL,
  member_id TEXT NOT NULL,
  PRIMARY KEY (group_id, member_id)
);

CREATE INDEX IF NOT EXISTS orgauth_scim_members_by_member ON orgauth_scim_members (member_id);

CREATE TRIGGER IF NOT EXISTS orgauth_scim_members_group_id_insert BEFORE INSERT ON orgauth_scim_members
  WHEN NEW.group_id IS NOT NULL AND NOT EXISTS (SELECT 1 FROM orgauth_scim_groups WHERE id = NEW.group_id)
  BEGIN SELECT RAISE(ABORT, 'FOREIGN KEY constraint failed'); END;

CREATE TRIGGER IF NOT EXISTS orgauth_scim_members_group_id_update BEFORE UPDATE OF group_id ON orgauth_scim_members
  WHEN NEW.group_id IS NOT NULL AND NOT EXISTS (SELECT 1 FROM orgauth_scim_groups WHERE id = NEW.group_id)
  BEGIN SELECT RAISE(ABORT, 'FOREIGN KEY constraint failed'); END;

CREATE TRIGGER IF NOT EXISTS orgauth_scim_members_group_id_delete AFTER DELETE ON orgauth_scim_groups
  BEGIN DELETE FROM orgauth_scim_members WHERE group_id = OLD.id; END;

CREATE TRIGGER IF NOT EXISTS orgauth_scim_members_member_id_insert BEFORE INSERT ON orgauth_scim_members
  WHEN NEW.member_id IS NOT NULL AND NOT EXISTS (SELECT 1 FROM orgauth_scim_users WHERE id = NEW.member_id)
  BEGIN SELECT RAISE(ABORT, 'FOREIGN KEY constraint failed'); END;

CREATE TRIGGER IF NOT EXISTS orgauth_scim_members_member_id_update BEFORE UPDATE OF member_id ON orgauth_scim_members
  WHEN NEW.member_id IS NOT NULL AND NOT EXISTS (SELECT 1 FROM orgauth_scim_users WHERE id = NEW.member_id)
  BEGIN SELECT RAISE(ABORT, 'FOREIGN KEY constraint failed'); END;

CREATE TRIGGER IF NOT EXISTS orgauth_scim_members_member_id_delete AFTER DELETE ON orgauth_scim_users
  BEGIN DELETE FROM orgauth_scim_members WHERE member_id = OLD.id; END;

INSERT INTO orgauth_migrations (version) VALUES (1);

CREATE INDEX IF NOT EXISTS orgauth_audit_events_by_org_action ON orgauth_audit_events (organization_id, action, id);

CREATE INDEX IF NOT EXISTS orgauth_scim_users_by_several_emails ON orgauth_scim_users (organization_id) WHERE CAST(attributes AS TEXT) LIKE '%"emails":[%' || char(64) || '%},{%' || char(64) || '%]%';

CREATE INDEX IF NOT EXISTS orgauth_invitations_by_inviter ON orgauth_invitations (inviter_id, id);

CREATE TABLE IF NOT EXISTS orgauth_records (
  kind TEXT NOT NULL,
  id TEXT NOT NULL,
  user_id TEXT,
  organization_id TEXT,
  unique_key TEXT,
  sort_key TEXT NOT NULL,
  version BIGINT NOT NULL,
  data BLOB,
  expires_at BIGINT,
  created_at BIGINT NOT NULL,
  updated_at BIGINT NOT NULL,
  PRIMARY KEY (kind, id)
);

CREATE UNIQUE INDEX IF NOT EXISTS orgauth_records_by_key ON orgauth_records (kind, unique_key);

CREATE INDEX IF NOT EXISTS orgauth_records_by_order ON orgauth_records (kind, sort_key, id);

CREATE INDEX IF NOT EXISTS orgauth_records_by_user ON orgauth_records (user_id, kind, sort_key, id);

CREATE INDEX IF NOT EXISTS orgauth_records_by_organization ON orgauth_records (organization_id, kind, sort_key, id);

CREATE INDEX IF NOT EXISTS orgauth_records_by_expiry ON orgauth_records (expires_at);

CREATE TRIGGER IF NOT EXISTS orgauth_records_user_id_insert BEFORE INSERT ON orgauth_records
  WHEN NEW.user_id IS NOT NULL AND NOT EXISTS (SELECT 1 FROM orgauth_users WHERE id = NEW.user_id)
  BEGIN SELECT RAISE(ABORT, 'FOREIGN KEY constraint failed'); END;

CREATE TRIGGER IF NOT EXISTS orgauth_records_user_id_update BEFORE UPDATE OF user_id ON orgauth_records
  WHEN NEW.user_id IS NOT NULL AND NOT EXISTS (SELECT 1 FROM orgauth_users WHERE id = NEW.user_id)
  BEGIN SELECT RAISE(ABORT, 'FOREIGN KEY constraint failed'); END;

CREATE TRIGGER IF NOT EXISTS orgauth_records_user_id_delete AFTER DELETE ON orgauth_users
  BEGIN DELETE FROM orgauth_records WHERE user_id = OLD.id; END;

CREATE TRIGGER IF NOT EXISTS orgauth_records_organization_id_insert BEFORE INSERT ON orgauth_records
  WHEN NEW.organization_id IS NOT NULL AND NOT EXISTS (SELECT 1 FROM orgauth_organizations WHERE id = NEW.organization_id)
  BEGIN SELECT RAISE(ABORT, 'FOREIGN KEY constraint failed'); END;

CREATE TRIGGER IF NOT EXISTS orgauth_records_organization_id_update BEFORE UPDATE OF organization_id ON orgauth_records
  WHEN NEW.organization_id IS NOT NULL AND NOT EXISTS (SELECT 1 FROM orgauth_organizations WHERE id = NEW.organization_id)
  BEGIN SELECT RAISE(ABORT, 'FOREIGN KEY constraint failed'); END;

CREATE TRIGGER IF NOT EXISTS orgauth_records_organization_id_delete AFTER DELETE ON orgauth_organizations
  BEGIN DELETE FROM orgauth_records WHERE organization_id = OLD.id; END;

CREATE TABLE IF NOT EXISTS orgauth_change_notices (
  id TEXT NOT NULL PRIMARY KEY,
  data BLOB
);

CREATE TABLE IF NOT EXISTS orgauth_cache_readers (
  id TEXT NOT NULL PRIMARY KEY,
  version TEXT NOT NULL,
  data BLOB
);

CREATE TABLE IF NOT EXISTS orgauth_pending_upgrades (
  version BIGINT NOT NULL PRIMARY KEY
);

INSERT INTO orgauth_pending_upgrades (version)
  SELECT 2 FROM orgauth_migrations m LEFT JOIN orgauth_pending_upgrades p ON p.version = 2
  WHERE m.version = 1 AND p.version IS NULL
  AND (EXISTS (SELECT 1 FROM orgauth_users) OR EXISTS (SELECT 1 FROM orgauth_change_head));

CREATE TABLE IF NOT EXISTS orgauth_outbox_jobs (
  id TEXT NOT NULL PRIMARY KEY,
  queue TEXT NOT NULL,
  worker TEXT,
  tag TEXT,
  version BIGINT NOT NULL,
  data BLOB,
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
  worker TEXT NOT NULL PRIMARY KEY,
  released BOOLEAN NOT NULL,
  expires_at BIGINT NOT NULL
);

INSERT INTO orgauth_migrations (version) VALUES (2);
INSERT INTO orgauth_users (id, email, email_verified, name, name_lower, image, role, banned, ban_reason, ban_expires_at, two_factor_enabled, webapp_denied, desktop_denied, mobile_denied, last_organization_id, created_at, updated_at) VALUES ('33t6ewm29svqzd9zkcsrwcb1a8v25bec', 'ann@example.com', 1, 'ann', 'ann', '', 'user', 0, '', NULL, 1, 0, 0, 0, '33t6ewm3k34pfz1wfj83dy7rhd9nyk15', 1798175892737, 1798175922881);
INSERT INTO orgauth_users (id, email, email_verified, name, name_lower, image, role, banned, ban_reason, ban_expires_at, two_factor_enabled, webapp_denied, desktop_denied, mobile_denied, last_organization_id, created_at, updated_at) VALUES ('33t6ewm5714jtz8qhbfscmsrrznbv6rk', 'gone@example.com', 1, 'gone', 'gone', '', 'user', 0, '', NULL, 0, 0, 0, 0, '33t6ewm3k34pfz1wfj83dy7rhd9nyk15', 1798175892786, 1798175892795);
INSERT INTO orgauth_users (id, email, email_verified, name, name_lower, image, role, banned, ban_reason, ban_expires_at, two_factor_enabled, webapp_denied, desktop_denied, mobile_denied, last_organization_id, created_at, updated_at) VALUES ('33t6ewm7qxs62ryskz2pv65xbtnhnydm', 'bob@example.com', 1, 'Name of subject', 'name of subject', '', 'user', 0, '', NULL, 0, 0, 0, 0, '', 1798175892829, 1798175892829);
INSERT INTO orgauth_users (id, email, email_verified, name, name_lower, image, role, banned, ban_reason, ban_expires_at, two_factor_enabled, webapp_denied, desktop_denied, mobile_denied, last_organization_id, created_at, updated_at) VALUES ('33t6ewmb499x908t47xj5h8wr21p45a9', 'fay@example.com', 1, 'fay', 'fay', 'https://app.example.com/api/auth/images/9ff8382fa0285a3998c9fc470d481a9a', 'user', 0, '', NULL, 0, 0, 0, 0, '33t6ewmbwm0xjxgdkf6mq3d590m8npg1', 1798175922885, 1798175922921);
INSERT INTO orgauth_users (id, email, email_verified, name, name_lower, image, role, banned, ban_reason, ban_expires_at, two_factor_enabled, webapp_denied, desktop_denied, mobile_denied, last_organization_id, created_at, updated_at) VALUES ('7', 'ida@example.com', 1, '', '', '', 'user', 0, '', NULL, 0, 0, 0, 0, '', 1798175922927, 1798175922927);
INSERT INTO orgauth_users (id, email, email_verified, name, name_lower, image, role, banned, ban_reason, ban_expires_at, two_factor_enabled, webapp_denied, desktop_denied, mobile_denied, last_organization_id, created_at, updated_at) VALUES ('waiting', 'waiting@example.com', 1, '', '', '', 'user', 0, '', NULL, 0, 0, 0, 0, '', 1798175922929, 1798175922929);
INSERT INTO orgauth_users (id, email, email_verified, name, name_lower, image, role, banned, ban_reason, ban_expires_at, two_factor_enabled, webapp_denied, desktop_denied, mobile_denied, last_organization_id, created_at, updated_at) VALUES ('33t6ewme0g3pw881k1g0e4hc8wwc24gh', 'contested@example.com', 1, '', '', '', 'user', 0, '', NULL, 0, 0, 0, 0, '', 1798175922929, 1798175922929);
INSERT INTO orgauth_users (id, email, email_verified, name, name_lower, image, role, banned, ban_reason, ban_expires_at, two_factor_enabled, webapp_denied, desktop_denied, mobile_denied, last_organization_id, created_at, updated_at) VALUES ('kim', 'kim@example.com', 1, '', '', '', '', 0, '', NULL, 1, 0, 0, 0, '', 1798175892940, 1798175892940);
INSERT INTO orgauth_users (id, email, email_verified, name, name_lower, image, role, banned, ban_reason, ban_expires_at, two_factor_enabled, webapp_denied, desktop_denied, mobile_denied, last_organization_id, created_at, updated_at) VALUES ('33t6ewmk1r1fcbshxqsrefrmqb5wgabb', 'rex@example.com', 1, 'rex', 'rex', '', 'user', 0, '', NULL, 0, 0, 0, 0, '33t6ewmbwm0xjxgdkf6mq3d590m8npg1', 1798175923018, 1798175923024);
INSERT INTO orgauth_users (id, email, email_verified, name, name_lower, image, role, banned, ban_reason, ban_expires_at, two_factor_enabled, webapp_denied, desktop_denied, mobile_denied, last_organization_id, created_at, updated_at) VALUES ('33t6ewmq45hzys77nkppwvheq9w7xtmz', 'wes@example.com', 1, 'wes', 'wes', '', 'user', 0, '', NULL, 0, 0, 0, 0, '', 1798175923087, 1798175923089);
INSERT INTO orgauth_users (id, email, email_verified, name, name_lower, image, role, banned, ban_reason, ban_expires_at, two_factor_enabled, webapp_denied, desktop_denied, mobile_denied, last_organization_id, created_at, updated_at) VALUES ('33t6ewmsm33f30hkkzb7ryyvv1m0tacd', 'nia@example.com', 1, 'nia', 'nia', '', 'user', 0, '', NULL, 0, 0, 0, 0, '33t6ewmt8wytb2acybhc2y54t66xxv1d', 1798175923129, 1798175923136);
INSERT INTO orgauth_users (id, email, email_verified, name, name_lower, image, role, banned, ban_reason, ban_expires_at, two_factor_enabled, webapp_denied, desktop_denied, mobile_denied, last_organization_id, created_at, updated_at) VALUES ('33t6ewnmpej0w9zt4m74jmdskb6jbffe', 'pam@example.com', 1, 'pam', 'pam', '', 'user', 0, '', NULL, 0, 0, 0, 0, '', 1798175923583, 1798175923585);
INSERT INTO orgauth_accounts (id, user_id, provider_id, connection_id, issuer, subject, password_hash, sealed_tokens, scopes, created_at, updated_at) VALUES ('33t6ewm2g3qmfj6kfhg3vskx8mbk61ch', '33t6ewm29svqzd9zkcsrwcb1a8v25bec', 'credential', '', 'local:credential', '33t6ewm29svqzd9zkcsrwcb1a8v25bec', '$argon2id$v=19$m=64,t=1,p=1$P+HNiZQ8BKK047n/dZdg8Q$DRbNq99TG972vCjKqwIHH5X79XWHPMtzNK/qLeeYP5k', NULL, NULL, 1798175892740, 1798175892740);
INSERT INTO orgauth_accounts (id, user_id, provider_id, connection_id, issuer, subject, password_hash, sealed_tokens, scopes, created_at, updated_at) VALUES ('33t6ewm57yfrqzpcadfty7r0qnx0r2a4', '33t6ewm5714jtz8qhbfscmsrrznbv6rk', 'credential', '', 'local:credential', '33t6ewm5714jtz8qhbfscmsrrznbv6rk', '$argon2id$v=19$m=64,t=1,p=1$NgeoYdBZFcuKo25Aimszgw$e+cmBt3gKOIiXhGmQqUsWGxuU2SML2ywFN9n9bLWU7o', NULL, NULL, 1798175892787, 1798175892787);
INSERT INTO orgauth_accounts (id, user_id, provider_id, connection_id, issuer, subject, password_hash, sealed_tokens, scopes, created_at, updated_at) VALUES ('33t6ewm7rckawe4v7z9drk973zkb5jf7', '33t6ewm7qxs62ryskz2pv65xbtnhnydm', 'oidc', '', 'https://id.example.com', 'subject', '', X'00000001480546a538dd20ab15dc2e79e9b285ce06b6c2cd8b04f1c17a9ffabb060f1dd22acea0b8960bfb086fc76f34df84592ac60fe7dec6b31b0e45d5631988ce710c41be55501d2ee520f19cfe76b3ad52b4f3a4a33035569190c5a562c762f54a28d497f7acfa4685c0e5b8d61fcc1e023de804826d406968a41c832d5a18a5fdb39200380b0565ff5959aa0e78dcb01a4142aebbafe6e27f33d484aa1223099990787a4b4673cfead84d49297269d447133551', '["openid","email","profile"]', 1798175892829, 1798175892830);
INSERT INTO orgauth_accounts (id, user_id, provider_id, connection_id, issuer, subject, password_hash, sealed_tokens, scopes, created_at, updated_at) VALUES ('33t6ewmb5p71c7wa86v795nz7m9ddmr7', '33t6ewmb499x908t47xj5h8wr21p45a9', 'credential', '', 'local:credential', '33t6ewmb499x908t47xj5h8wr21p45a9', '$argon2id$v=19$m=64,t=1,p=1$9erQ7y2zxPWlWaWq1H7nnw$AwXX9KKEmpgYdjkqRLBMj4zM1pvUFKgxr92pm1NAN58', NULL, NULL, 1798175922886, 1798175922886);
INSERT INTO orgauth_accounts (id, user_id, provider_id, connection_id, issuer, subject, password_hash, sealed_tokens, scopes, created_at, updated_at) VALUES ('33t6ewmdp0cmxaedqbtnf3rwtqatshxe', '7', 'credential', '', 'local:credential', '7', 'pbkdf2_sha256$1000$fixtures$kQdxBiMMJufJvmJnVCZymEzIRuuzdT8F3MJ1zpmm3Pg=', NULL, NULL, 1798175922927, 1798175922927);
INSERT INTO orgauth_accounts (id, user_id, provider_id, connection_id, issuer, subject, password_hash, sealed_tokens, scopes, created_at, updated_at) VALUES ('33t6ewmk3bpr8xa4p3hpjqx3s36zvnqd', '33t6ewmk1r1fcbshxqsrefrmqb5wgabb', 'credential', '', 'local:credential', '33t6ewmk1r1fcbshxqsrefrmqb5wgabb', '$argon2id$v=19$m=64,t=1,p=1$uTJY1qjvgJdf5uplviQI8A$u49UuQI4/2QUXttDGSN2ZcAAJSIgi6b6nyA0c6v3sjQ', NULL, NULL, 1798175923019, 1798175923019);
INSERT INTO orgauth_accounts (id, user_id, provider_id, connection_id, issuer, subject, password_hash, sealed_tokens, scopes, created_at, updated_at) VALUES ('33t6ewmq58s9x19vwfjc3tszcs5fn1fx', '33t6ewmq45hzys77nkppwvheq9w7xtmz', 'credential', '', 'local:credential', '33t6ewmq45hzys77nkppwvheq9w7xtmz', '$argon2id$v=19$m=64,t=1,p=1$T0c6CvijQ96nlhUd8UzpZg$6495GXvWLA2pGOJ2KMxcuU3SlgpOx7qMRS/nxmXlDJE', NULL, NULL, 1798175923087, 1798175923087);
INSERT INTO orgauth_accounts (id, user_id, provider_id, connection_id, issuer, subject, password_hash, sealed_tokens, scopes, created_at, updated_at) VALUES ('33t6ewmsn2hk2sg02dmkq1vresqy8nh9', '33t6ewmsm33f30hkkzb7ryyvv1m0tacd', 'credential', '', 'local:credential', '33t6ewmsm33f30hkkzb7ryyvv1m0tacd', '$argon2id$v=19$m=64,t=1,p=1$XqKWYw2K37gv+wvsNsallQ$nyHIdOAd9kgZc2CbkYPlLRO5sc65AcAdP9g0WnSytt4', NULL, NULL, 1798175923129, 1798175923129);
INSERT INTO orgauth_accounts (id, user_id, provider_id, connection_id, issuer, subject, password_hash, sealed_tokens, scopes, created_at, updated_at) VALUES ('33t6ewnmqy7he308fcpsj0je586sk839', '33t6ewnmpej0w9zt4m74jmdskb6jbffe', 'credential', '', 'local:credential', '33t6ewnmpej0w9zt4m74jmdskb6jbffe', '$argon2id$v=19$m=64,t=1,p=1$0mr0DTMd4E9IW1c8VkiggQ$2FVrGqt5pgGWU5jCdTji93j4ctzZNW8OG1Dx8LNVHRE', NULL, NULL, 1798175923584, 1798175923584);
INSERT INTO orgauth_sessions (id, token_hash, user_id, active_organization_id, app, proofs, confined_to, impersonated_by, remember, ip_address, user_agent, expires_at, created_at, updated_at) VALUES ('33t6ewm35h2vfmbnabb1wq6chzhn8jb0', X'b99f3e3e4da24faa9ca0cab82ce24bf21490598a32a55763339c442014c89322', '33t6ewm29svqzd9zkcsrwcb1a8v25bec', '33t6ewm3k34pfz1wfj83dy7rhd9nyk15', 'webapp', '[{"method":"password","at":"2026-12-25T05:18:12.751Z","multiFactor":true}]', '', NULL, 1, '198.18.0.1', '', 1798780692752, 1798175892751, 1798175892752);
INSERT INTO orgauth_sessions (id, token_hash, user_id, active_organization_id, app, proofs, confined_to, impersonated_by, remember, ip_address, user_agent, expires_at, created_at, updated_at) VALUES ('33t6ewm5wvdqw2ghyfyvd0856yxr82s7', X'84e8d97256d4a3a90ef0b046a6096603d76841609a7daa19a5ee4c8f6074c2ac', '33t6ewm5714jtz8qhbfscmsrrznbv6rk', '33t6ewm3k34pfz1wfj83dy7rhd9nyk15', 'webapp', '[{"method":"password","at":"2026-12-25T05:18:12.797Z"}]', '', NULL, 1, '198.18.0.2', '', 1798780692798, 1798175892797, 1798175892798);
INSERT INTO orgauth_sessions (id, token_hash, user_id, active_organization_id, app, proofs, confined_to, impersonated_by, remember, ip_address, user_agent, expires_at, created_at, updated_at) VALUES ('33t6ewm7tak5ps4ebrzvr6kbffvz0nnk', X'433fc8fe3bb5a26fbe616df0469f90ee25fe544b36ba09d1d5d7a58b7d062090', '33t6ewm7qxs62ryskz2pv65xbtnhnydm', '', 'webapp', '[{"method":"social","at":"2026-12-25T05:18:12.83Z"}]', '', NULL, 1, '198.18.0.4', '', 1798780692830, 1798175892830, 1798175892830);
INSERT INTO orgauth_sessions (id, token_hash, user_id, active_organization_id, app, proofs, confined_to, impersonated_by, remember, ip_address, user_agent, expires_at, created_at, updated_at) VALUES ('33t6ewmbqbwydmwz9jd186ssxvgq318q', X'99e4808ee3209aa1a60ec4a67eb3e886f7aa0b3e922121966f86bde3aceff02b', '33t6ewmb499x908t47xj5h8wr21p45a9', '33t6ewmbwm0xjxgdkf6mq3d590m8npg1', 'webapp', '[{"method":"password","at":"2026-12-25T05:18:42.895Z"}]', '', NULL, 1, '198.18.0.5', '', 1798780722895, 1798175922895, 1798175922895);
INSERT INTO orgauth_sessions (id, token_hash, user_id, active_organization_id, app, proofs, confined_to, impersonated_by, remember, ip_address, user_agent, expires_at, created_at, updated_at) VALUES ('33t6ewmkfefspn9amvkqvsf41zwgkv9c', X'79c692699758d8ac6fcd984f8f55f7a24e14ac8b8cf2db63e3368941a07f3b16', '33t6ewmk1r1fcbshxqsrefrmqb5wgabb', '33t6ewmbwm0xjxgdkf6mq3d590m8npg1', 'webapp', '[{"method":"password","at":"2026-12-25T05:18:43.025Z"}]', '', NULL, 1, '198.18.0.6', '', 1798780723025, 1798175923025, 1798175923025);
INSERT INTO orgauth_sessions (id, token_hash, user_id, active_organization_id, app, proofs, confined_to, impersonated_by, remember, ip_address, user_agent, expires_at, created_at, updated_at) VALUES ('33t6ewmqezgqxq4brvg3hxa4w1s75f0b', X'ec32edf1abfb5f2061d3b5e1773c2a740818580c7d55df3fd246ab0116b171f3', '33t6ewmq45hzys77nkppwvheq9w7xtmz', '', 'webapp', '[{"method":"password","at":"2026-12-25T05:18:43.092Z"}]', '', NULL, 1, '198.18.0.8', '', 1798780723092, 1798175923092, 1798175923092);
INSERT INTO orgauth_sessions (id, token_hash, user_id, active_organization_id, app, proofs, confined_to, impersonated_by, remember, ip_address, user_agent, expires_at, created_at, updated_at) VALUES ('33t6ewmt5ncp9zemdk7g4nv2zzc0radh', X'9e948415223c51e0f6c8cb2f86abca42e46ff900be56e01896835d5e2fe4db30', '33t6ewmsm33f30hkkzb7ryyvv1m0tacd', '33t6ewmt8wytb2acybhc2y54t66xxv1d', 'webapp', '[{"method":"password","at":"2026-12-25T05:18:43.138Z"}]', '', NULL, 1, '198.18.0.9', '', 1798780723138, 1798175923138, 1798175923138);
INSERT INTO orgauth_sessions (id, token_hash, user_id, active_organization_id, app, proofs, confined_to, impersonated_by, remember, ip_address, user_agent, expires_at, created_at, updated_at) VALUES ('33t6ewnn6sy8zb70akg8dap13d0kcmw6', X'3f3a03179a58a71c662c1011afaafffdd5fbf81ff3541fa0ee400cac2a4afa75', '33t6ewnmpej0w9zt4m74jmdskb6jbffe', '', 'webapp', '[{"method":"password","at":"2026-12-25T05:18:43.591Z"}]', '', NULL, 1, '198.18.0.11', '', 1798780723591, 1798175923591, 1798175923591);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES (X'2dccfeee369426a4c0c7f039d5a539cd4af9c16c153e9fa911f774b246705fc6', 'reset-password', '33t6ewm7qxs62ryskz2pv65xbtnhnydm', X'000000015532015600a73206ea9a80de141495ee0b240ba38fc01cc125eac0f321be190e98550ef146d7aa45697e10698c205f9db0ea81fba879ffed3d957d0566db1a6de14b11e6f4502a9bcb02', 0, 1798179492867, 1798175892867);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES (X'a781856effc458698ac31540dc4b72830c626824e7d7095c41bd89ba72380cc7', 'passkey-challenge', NULL, X'00000001e27091430fe1754a6384736e9e1b28679f597e5b0397e3f890d1891eccb5f4d76cd7d3bc76d5388123e5', 0, 1798176492872, 1798175892872);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES (X'da21582135925b5b5fa798e974f40b2789dddee2ed051f4249092a6e6499fa44', 'settled-account', NULL, X'0000000172796c092564434aedf90e534a85959c073edbc2819f7769558c18c4f4bbfa2c04e1603d6e9218a5c065', 0, 2113535922928, 1798175922928);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES (X'f2c55e4242863da35b07796f119fd7fd2b20190308d90cf5ab63b27a276f6ac3', 'settled-account', NULL, X'000000018d0645966c37b0465643e596c3f62a3f74ce9c57dbcaabfe9e7e7d35c9f631f60b391e2e2122e05ea51e', 0, 2113535922928, 1798175922928);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES (X'409e9a30a5ddb735ec324c20c75c4f080934111556d5fda7f3010f991a12352a', 'imported', NULL, X'00000001210cc9742c47a1c57e59f8f5ce583c982e39f4d63a69b0c542814ac28222c270cfd45b95fe664b2bf518e3c149a3eb6a7df1eb92c1df0172751ac7d268ec16052a4709c14a53ea5ebf92', 0, 2113535922928, 1798175922928);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES (X'439b32f89e039f1cd53615b59c2b87c68590c03b1966720804cae8de0f5adf78', 'settled-account', NULL, X'00000001f7f7b11a3f9cc03d1c53228ea80ea03c4a203ef1f749132de8ae6fa351b71dac9f06f86279612c18174a', 0, 2113535922930, 1798175922930);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES (X'0f71b1f1da45d3507883975b6001f0525a2c45a5fc0d4446d93d07407647e797', 'settled-account', NULL, X'000000015e99f5ece7bbed07b956070aa3153916ac8131ab3b4e98f38f3742c1d0e7908716dea62dc31d693f140d', 0, 2113535922930, 1798175922930);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES (X'8ebcf6e937250fbc58a51206a188ff13ebba9c3e030343e5dc508ee396b3eccf', 'imported', NULL, X'00000001d52e8ece00adb489bc09e2c08fd1877730ff4e977cd261a22945aa126d20a6351e2e8dc1f7766b3bc8aef73add1b5924efa14cf30f66862cfa739a115c43560b9ff9873837e12cb979fc', 0, 2113535922930, 1798175922930);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES (X'ba9d304fc3493ede31419c1d781f0ffa7b19fe0c9a5e16f95cbdf618d75216b8', 'settled-account', NULL, X'0000000152adc5ab71fd9c4d2578368a73adec0313b1e177e9c2e79c29b9856e9b1a87824e3545d46c3d1923a5cb', 0, 2113535922933, 1798175922933);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES (X'ecf126d8453b5dcbce13c212953e18921445211fd3668951cddd93d01e2ed917', 'settled-account', NULL, X'00000001a5c703db00e43932c4b51409dba4cbb0b90b3ba23c8cad3fcf26e385ab11284c51d26f9c786daf235d74', 0, 2113535922933, 1798175922933);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES (X'1cc2cead05519b0d9d4a30a7fdbf2ed5e02db7cb971dd2621d2d12da4fb818b6', 'imported', NULL, X'00000001724f67883427c0e8178dfdf0e62c6c5deb37bc8b5627d87a8fabfa670706503f0bbdffc41ceb59ebc1144f8e5674952a155a9c6e519036cf7187c082518292f5b6eb5ef5b066436a4c95', 0, 2113535922934, 1798175922934);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES (X'f534d1b447587ce0bf9387eda91976bfb893d14732f342803ccfa9dd0a007433', 'imported-without-password', 'waiting', X'00000001ae08e982199690ead54ac8bbfa6061ee0b511037f736489fe1cf0605e1e6880c9fda5c27fbf216cf33f6', 0, 2113535922934, 1798175922934);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES (X'c204915fc3e3c6cfe5e04b15ee3bbe448633974b65ce852d436fac90aeb5515d', 'settled-account', NULL, X'00000001bcdd114f6cb7459d5c25d372c558dde90fd5e1164852f42c5ae49f785a33a4b8a4a2360ef15a8fa416a0', 0, 2113535922934, 1798175922934);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES (X'db2ae15e04f13cb2cb4a18f2123dcd253b69ac63e33e4eb7d37335b91168856b', 'settled-account', NULL, X'0000000143c3917270f9fb22648fda3e239ce72b2cceadc9e2a201f4d5f83f2036eac3ba16f0b7c5d9963839745b', 0, 2113535922934, 1798175922934);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES (X'3fa8a81696c437aafd26c7d406178fe4facaf8ede60d05b006bf8a82ad615615', 'imported', NULL, X'00000001a8fd33a116d89bca65060449c534281b3e67c8ff8be33a63453a2bed270246ae48cded7d0c7032cb14a36ece61561d8bf9bdcffb0a87f3713ed142a911b6241829cf617dce7a58ec657b', 0, 2113535922934, 1798175922934);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES (X'b88b782e1656fa8fcba16b16f4425a5f38145b23babbdd5af00bd53a6ec53b42', 'imported-without-password', '33t6ewme0g3pw881k1g0e4hc8wwc24gh', X'0000000174fc241fe341c6710e90bf00420abb648adb4335860884fcef64e5612404e9eadc99835592bcf0c55d72', 0, 2113535922934, 1798175922934);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES (X'90604d9e38c6cf497cf799851dad4ce7470bdbb25ada4f0debe42423c8ae3608', 'imported', NULL, X'0000000191e5a250cf508a693ccb38bb8a07472c7acb148100ae0defdccdbcba6e8c66ab0be76ea8127a39b087b0917e2cb5ee304559c5ad0f7d0c8839d4625ccfef0abe34d586c6658f9cfabfd6', 0, 2113535922935, 1798175922935);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES (X'8a6a4a226081a8fdf23bbeabeda1d950f53200fd128e754b8e93755af2cc7878', 'imported', NULL, X'00000001d0148fd515abbbfeed5aac121bfbfa16de00e978fa9d90fce22045580208f9d1342aeecc0f17e1e8a0a024c0c74de23673f92dfc47d99666bb3324464bb8efcc311aa6f1a334d34a0b81', 0, 2113535922935, 1798175922935);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES (X'e8c6a191152479ca4514aad68a6c616920c430e4c0d51b9c83eda08db111fe75', 'imported', NULL, X'0000000183d97e3e7bf58d45e2730d8177898e9d9fdcffb795466f79146eaa22b8bee500d82ccd8cef9539d7b59f60badfa09159609557bcc08c7a9c1e92450557adb70d990c0c6e47ac04a87792', 0, 2113535922936, 1798175922936);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES (X'a33729b9d857f765a2eca723ad4c084848945b3a2f6b2747e17b0d1006ed9469', 'imported', NULL, X'000000017be5c3c9be3e1d896b1bf8e754cb7166a35cdb09ad04cd273df32788f600b99acd3714fc5a7b949fd67b6f49e7eb773449d5cdd5d3dec96cf4fa452cd1f2fb42637abba673e97404075f', 0, 2113535922936, 1798175922936);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES (X'912785d4ecd415ac1aec2e6339768171005fc421fbd96a5ab51b48efbbf51c5e', 'imported', NULL, X'00000001d78941e24ffd419d253f86e35b7eb721c829b1e91d586f8607de64d808191836173c75ed295eb111c109f11193774c3c937a6b7c4583f4d9526d7f75b9abe54c816ddaf6809cc57d03dd', 0, 2113535922936, 1798175922936);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES (X'5c49b129bb1f48fa46f2fabd1a6db1ba98a96e9ccfd67fd5b656a862969a634f', 'imported', NULL, X'0000000121894b8f8b4761d42e4b3bb98e5726ec4363c139f2fff598aab3ba24df8bd2c74c4020be865dfb390e791d30db673caa0aac54c3bafda832062626fa2ab66e161e0a74d6bc3ef7fa21e0', 0, 2113535922936, 1798175922936);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES (X'15a759d6cf6c7351f47ec61c8a745f1e00421c844bee75cbe16cc1a5305435fd', 'imported', NULL, X'00000001b7daa62c6a45ef349ad59eb3e843de33f5c2336582f57d1b01dc2ed4cc765a0d30edcd24097be11b3f84975d700adc2f8f5ac5a4173f2a4b237f7363f2fe77eb691f87f0aeee13d19122', 0, 2113535922936, 1798175922936);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES (X'4bd52c8af84986555749ae7f019773ad7ac8206ae4ce9c2ac916d0ccce16d944', 'imported', NULL, X'000000016e5261395db34c3121bd2396c17fa78c384582389a8779f987312abe53b948c953ba4ec4b27172d084cd95e4604706449fbc1d92c97fc61a3593aa376f378f3da1272135abe8f090a3e9', 0, 2113535922937, 1798175922937);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES (X'2a77cc0f80984880642baebca557ddae0f395e682e4d31c92fc4bb38ae266527', 'imported', NULL, X'00000001bd9e586ed1db7cfd1038bf165d295cbaf1d10d51127603df47cc64183e4ae20ea08e80c10eb94025a2bb8d41cf12e3b4e5cfe7fde88cf9174634cd51d81cc9e84518a9fa7d3345457ee5', 0, 2113535922937, 1798175922937);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES (X'932974cbda06cbe2366932c2990907b36e5fd9ee2c3b098801b9d1e5edfe701a', 'imported', NULL, X'00000001ac54d4b8bcc4cd81b62d9968e0eec8b49853086f9094516790af53e96b7ab01cb1c591a94ad50b646a2d1e84e83b07826321bcc2f0fe18bfef81e1297812341b00209d4054151196464a', 0, 2113535922937, 1798175922937);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES (X'9f954fe47b9514107d8898376171d879b112bd5dff83e351784c46a9be0aca12', 'reset-password', '33t6ewnmpej0w9zt4m74jmdskb6jbffe', X'00000001385b23bd657ca919113f70ef5681b7b643f24fc2475658856219739ff2e13f365887edbadbcbf4eedc39c968126ddcd094cb3855cdf714bfa3604d066967c1716874fd1e48ea90b8dcd3', 0, 1798179523594, 1798175923594);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewm2ba1he06tk7g8s9dr0c479d8r', 'user.created', '', '', '33t6ewm29svqzd9zkcsrwcb1a8v25bec', '', '198.18.0.1', '', '{"email":"ann@example.com","method":"password"}', 1798175892738);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewm2z6jsyf71k7s3x76vs1sgvrqb', 'user.email_verified', '33t6ewm29svqzd9zkcsrwcb1a8v25bec', '', '33t6ewm29svqzd9zkcsrwcb1a8v25bec', '', '198.18.0.1', '', NULL, 1798175892749);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewm3a30nhyp5cx6d63zvm76n6b57', 'session.created', '33t6ewm29svqzd9zkcsrwcb1a8v25bec', '', '33t6ewm29svqzd9zkcsrwcb1a8v25bec', '', '198.18.0.1', '', '{"app":"webapp","method":"password","sessionId":"33t6ewm35h2vfmbnabb1wq6chzhn8jb0"}', 1798175892754);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewm3m59wz269ynkg44tkjwbkwgf2', 'organization.created', '33t6ewm29svqzd9zkcsrwcb1a8v25bec', '', '', '33t6ewm3k34pfz1wfj83dy7rhd9nyk15', '198.18.0.1', '', '{"name":"acme","slug":"acme"}', 1798175892759);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewm3nsqzt6szsnarpsws2qqf5ypn', 'team.created', '', '', '', '33t6ewm3k34pfz1wfj83dy7rhd9nyk15', '198.18.0.1', '', '{"name":"acme","teamId":"33t6ewm3n54nexcgjcexvswebedw2feg"}', 1798175892760);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewm3qyk5fade65tbb2q64nxt6j8y', 'team.member_added', '', '', '33t6ewm29svqzd9zkcsrwcb1a8v25bec', '33t6ewm3k34pfz1wfj83dy7rhd9nyk15', '198.18.0.1', '', '{"name":"acme","teamId":"33t6ewm3n54nexcgjcexvswebedw2feg","via":"creation"}', 1798175892761);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewm3r1p6h581x1fwd9b9h293r7va', 'member.added', '33t6ewm29svqzd9zkcsrwcb1a8v25bec', '', '33t6ewm29svqzd9zkcsrwcb1a8v25bec', '33t6ewm3k34pfz1wfj83dy7rhd9nyk15', '198.18.0.1', '', '{"role":"owner","via":"creation"}', 1798175892762);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewm47fk06d51kjg9xhk5yg5n0n35', 'organization.updated', '33t6ewm29svqzd9zkcsrwcb1a8v25bec', '', '', '33t6ewm3k34pfz1wfj83dy7rhd9nyk15', '198.18.0.1', '', '{"name":"Äcme ☃","slug":"acme"}', 1798175892770);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewm49fxbhcgb4gecp3vdsnhjpfvr', 'organization.policy_changed', '33t6ewm29svqzd9zkcsrwcb1a8v25bec', '', '', '33t6ewm3k34pfz1wfj83dy7rhd9nyk15', '198.18.0.1', '', '{"allowedMethods":"","inviteDomains":"example.com","maxSessionAge":"0s","requireSso":"false","requireTwoFactor":"false"}', 1798175892771);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewm4nyhe1spqvrgdr15fy39yy0zx', 'social.credentials_set', '33t6ewm29svqzd9zkcsrwcb1a8v25bec', '', '', '33t6ewm3k34pfz1wfj83dy7rhd9nyk15', '198.18.0.1', '', '{"clientId":"acme-client","provider":"oidc"}', 1798175892777);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewm52vsz35zt1ftz8cbaq0p0x485', 'domain.added', '33t6ewm29svqzd9zkcsrwcb1a8v25bec', '', '', '33t6ewm3k34pfz1wfj83dy7rhd9nyk15', '198.18.0.1', '', '{"domain":"acme.test","kind":"email"}', 1798175892784);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewm532dzqez3wkhwk6hqgdmh1x4a', 'sso.connection_created', '33t6ewm29svqzd9zkcsrwcb1a8v25bec', '', '', '33t6ewm3k34pfz1wfj83dy7rhd9nyk15', '198.18.0.1', '', '{"issuer":"https://id.acme.test","protocol":"oidc","providerId":"acme"}', 1798175892784);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewm55673rvahhqvqdbyms70pr4cw', 'secret.set', '', '', '', '33t6ewm3k34pfz1wfj83dy7rhd9nyk15', '', '', '{"name":"billing"}', 1798175892785);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewm57rf9myh8q9n0c7cw817qgv72', 'user.created', '', '', '33t6ewm5714jtz8qhbfscmsrrznbv6rk', '', '198.18.0.2', '', '{"email":"gone@example.com","method":"password"}', 1798175892787);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewm5r2aeqe1f48t0zcnfhkv6kaan', 'user.email_verified', '33t6ewm5714jtz8qhbfscmsrrznbv6rk', '', '33t6ewm5714jtz8qhbfscmsrrznbv6rk', '', '198.18.0.2', '', NULL, 1798175892795);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewm5xpxsftapwzmvthsm5vrq27mg', 'session.created', '33t6ewm5714jtz8qhbfscmsrrznbv6rk', '', '33t6ewm5714jtz8qhbfscmsrrznbv6rk', '', '198.18.0.2', '', '{"app":"webapp","method":"password","sessionId":"33t6ewm5wvdqw2ghyfyvd0856yxr82s7"}', 1798175892798);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewm65sn3q80nrhf8g5cdfcz628xm', 'member.added', '', '', '33t6ewm5714jtz8qhbfscmsrrznbv6rk', '33t6ewm3k34pfz1wfj83dy7rhd9nyk15', '', '', '{"role":"member","via":"host"}', 1798175892802);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewm6fscp5g1z3zcggtk59xn6szem', 'member.removed', '33t6ewm29svqzd9zkcsrwcb1a8v25bec', '', '33t6ewm5714jtz8qhbfscmsrrznbv6rk', '33t6ewm3k34pfz1wfj83dy7rhd9nyk15', '198.18.0.1', '', '{"email":"gone@example.com","role":"member"}', 1798175892808);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewm6pv65sjxtqxv2en9zxvw6dsrb', 'scim.token_created', '33t6ewm29svqzd9zkcsrwcb1a8v25bec', '', '', '33t6ewm3k34pfz1wfj83dy7rhd9nyk15', '198.18.0.1', '', '{"providerId":"okta","role":"owner"}', 1798175892811);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewm71r12b811m4fg4bn86k2ma5yf', 'scim.user_created', '', '', '', '33t6ewm3k34pfz1wfj83dy7rhd9nyk15', '198.18.0.3', '', '{"email":"cat@acme.test","providerId":"okta","recordId":"33t6ewm6xr59exn9ph7j9r5yzz23ejsm","userName":"cat@acme.test"}', 1798175892817);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewm7cb0m2xzcnyyntfj1tnzvhh30', 'scim.group_created', '', '', '', '33t6ewm3k34pfz1wfj83dy7rhd9nyk15', '198.18.0.3', '', '{"displayName":"Staff","groupId":"33t6ewm7b60a46937d69aqxgjmjkm9sb","providerId":"okta"}', 1798175892823);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewm7csv46twq390cm387hjhs1792', 'scim.group_member_added', '', '', '', '33t6ewm3k34pfz1wfj83dy7rhd9nyk15', '198.18.0.3', '', '{"displayName":"Staff","groupId":"33t6ewm7b60a46937d69aqxgjmjkm9sb","providerId":"okta","recordId":"33t6ewm6xr59exn9ph7j9r5yzz23ejsm","userName":"cat@acme.test"}', 1798175892823);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewm7r9j0962nr2m2hma7fw0v2a2j', 'user.created', '', '', '33t6ewm7qxs62ryskz2pv65xbtnhnydm', '', '198.18.0.4', '', '{"email":"bob@example.com","method":"social"}', 1798175892829);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewm7tt968mv59t57eg8cgagck6ar', 'session.created', '33t6ewm7qxs62ryskz2pv65xbtnhnydm', '', '33t6ewm7qxs62ryskz2pv65xbtnhnydm', '', '198.18.0.4', '', '{"app":"webapp","method":"social","sessionId":"33t6ewm7tak5ps4ebrzvr6kbffvz0nnk"}', 1798175892830);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewm9szxdmfvganw580bz39g2ekdp', 'invitation.sent', '33t6ewm29svqzd9zkcsrwcb1a8v25bec', '', '', '33t6ewm3k34pfz1wfj83dy7rhd9nyk15', '198.18.0.1', '', '{"email":"bob@example.com","invitationId":"33t6ewm9nh038rn4f97r867pyyn3e7a0","role":"admin"}', 1798175892863);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewmac6qyq4n7qmfab47hwpt04xbq', 'passkey.added', '33t6ewm29svqzd9zkcsrwcb1a8v25bec', '', '33t6ewm29svqzd9zkcsrwcb1a8v25bec', '', '198.18.0.1', '', '{"name":"","passkeyId":"33t6ewmaavdqx3ngjetcb248m59wq0cf","relyingParty":"app.example.com"}', 1798175892873);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewmaww5n0kvdcwfnkkrshhrh55d9', 'two_factor.added', '33t6ewm29svqzd9zkcsrwcb1a8v25bec', '', '33t6ewm29svqzd9zkcsrwcb1a8v25bec', '', '198.18.0.1', '', '{"factor":"totp"}', 1798175922882);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewmb5bnxmyf3evp3nddxhyt84fyh', 'user.created', '', '', '33t6ewmb499x908t47xj5h8wr21p45a9', '', '198.18.0.5', '', '{"email":"fay@example.com","method":"password"}', 1798175922886);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewmbe19cd5sx0mv80r47dadyy57x', 'user.email_verified', '33t6ewmb499x908t47xj5h8wr21p45a9', '', '33t6ewmb499x908t47xj5h8wr21p45a9', '', '198.18.0.5', '', NULL, 1798175922890);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewmbr4ny3j5tx1fy7fznkdxrcqq4', 'session.created', '33t6ewmb499x908t47xj5h8wr21p45a9', '', '33t6ewmb499x908t47xj5h8wr21p45a9', '', '198.18.0.5', '', '{"app":"webapp","method":"password","sessionId":"33t6ewmbqbwydmwz9jd186ssxvgq318q"}', 1798175922896);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewmbxfa74wr190m9zj5wtqwwt8yq', 'organization.created', '33t6ewmb499x908t47xj5h8wr21p45a9', '', '', '33t6ewmbwm0xjxgdkf6mq3d590m8npg1', '198.18.0.5', '', '{"name":"hooli","slug":"hooli"}', 1798175922899);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewmc0s0pd52awcjvhpg6eda8c7gm', 'team.created', '', '', '', '33t6ewmbwm0xjxgdkf6mq3d590m8npg1', '198.18.0.5', '', '{"name":"hooli","teamId":"33t6ewmc01w97zqt6m3z5zbss4ya77hf"}', 1798175922900);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewmc78wteybjf0ja8dhpb489z7ym', 'team.member_added', '', '', '33t6ewmb499x908t47xj5h8wr21p45a9', '33t6ewmbwm0xjxgdkf6mq3d590m8npg1', '198.18.0.5', '', '{"name":"hooli","teamId":"33t6ewmc01w97zqt6m3z5zbss4ya77hf","via":"creation"}', 1798175922904);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewmc7e3vhnqhp5b47ggrhwyf2qtj', 'member.added', '33t6ewmb499x908t47xj5h8wr21p45a9', '', '33t6ewmb499x908t47xj5h8wr21p45a9', '33t6ewmbwm0xjxgdkf6mq3d590m8npg1', '198.18.0.5', '', '{"role":"owner","via":"creation"}', 1798175922904);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewmcqm7zh3vd2yxc47aqdxyh2jz1', 'invitation.sent', '33t6ewmb499x908t47xj5h8wr21p45a9', '', '', '33t6ewmbwm0xjxgdkf6mq3d590m8npg1', '198.18.0.5', '', '{"email":"gil@example.com","invitationId":"33t6ewmcnsacp2rbhhdnynxcbsjj45c0","role":"member"}', 1798175922912);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewmczc3t5kf6gsdhmeyfsdyhapf3', 'user.fields_changed', '', '', '33t6ewmb499x908t47xj5h8wr21p45a9', '', '', '', '{"fields":"nickname","id":"33t6ewmb499x908t47xj5h8wr21p45a9"}', 1798175922916);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewmd085ps6bw6rh22hfzr6jgav48', 'organization.fields_changed', '', '', '', '33t6ewmbwm0xjxgdkf6mq3d590m8npg1', '', '', '{"fields":"seats","id":"33t6ewmbwm0xjxgdkf6mq3d590m8npg1"}', 1798175922917);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewmd1bxjfad1v732r8hx61rmcwf6', 'member.fields_changed', '', '', '33t6ewmb499x908t47xj5h8wr21p45a9', '33t6ewmbwm0xjxgdkf6mq3d590m8npg1', '', '', '{"fields":"remote","id":"33t6ewmbyg1znz0e8s56t6z2pt3zw2y9"}', 1798175922917);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewmd2cz4qf7qf8fdt08wt50kjanj', 'invitation.fields_changed', '', '', '', '33t6ewmbwm0xjxgdkf6mq3d590m8npg1', '', '', '{"fields":"department","id":"33t6ewmcnsacp2rbhhdnynxcbsjj45c0"}', 1798175922918);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewmd3whjaj3g1nhdhpcw3z2zc70y', 'user.updated', '33t6ewmb499x908t47xj5h8wr21p45a9', '', '33t6ewmb499x908t47xj5h8wr21p45a9', '', '198.18.0.5', '', NULL, 1798175922919);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewmdgb3a8qvarwxy5chzqenservg', 'username.changed', '33t6ewmb499x908t47xj5h8wr21p45a9', '', '33t6ewmb499x908t47xj5h8wr21p45a9', '', '198.18.0.5', '', NULL, 1798175922925);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewmdpxzg73s0jdv1spc7rnajkec8', 'import.rows_added', '', '', '', '', '', '', '{"user":"1"}', 1798175922929);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewme92008gkrabvpbe0vhe1j754c', 'import.rows_added', '', '', '', '', '', '', '{"member":"1","organization":"2","user":"3"}', 1798175922938);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewmhsjv828xkreen5tgh32p4c3ec', 'import.finished', '', '', '', '', '', '', '{"account":"1","apikey":"1","invitation":"2","invitation.teamId":"1","jwks":"1","member":"1","oauthClient":"1","oauthConsent":"1","organization":"2","organization.logo":"1","organizationRole":"1","passkey":"1","ssoProvider":"1","team":"1","teamMember":"1","twoFactor":"1","user":"1","user.image":"1","user.nickname":"1","user.username":"1"}', 1798175892997);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewmjf0j0fb9w4249mdgpafk073bc', 'organization.updated', '33t6ewmb499x908t47xj5h8wr21p45a9', '', '', '33t6ewmbwm0xjxgdkf6mq3d590m8npg1', '198.18.0.5', '', '{"name":"hooli","slug":"hooli-xyz"}', 1798175923008);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewmjz6njy6vc90cdhe5azj1rhteh', 'role.created', '33t6ewmb499x908t47xj5h8wr21p45a9', '', '', '33t6ewmbwm0xjxgdkf6mq3d590m8npg1', '198.18.0.5', '', '{"permissions":"invitation:create","role":"recruiter","roleId":"33t6ewmjyrhy7ba5pkzsx8xdcxdvz78p"}', 1798175923017);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewmk2zs1fxtnpbtws5cwam2q8fah', 'user.created', '', '', '33t6ewmk1r1fcbshxqsrefrmqb5wgabb', '', '198.18.0.6', '', '{"email":"rex@example.com","method":"password"}', 1798175923019);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewmkc85kmfjsyf87ceykwr5x421p', 'user.email_verified', '33t6ewmk1r1fcbshxqsrefrmqb5wgabb', '', '33t6ewmk1r1fcbshxqsrefrmqb5wgabb', '', '198.18.0.6', '', NULL, 1798175923024);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewmkg75zwdrfxe6etxy6myt0gts3', 'session.created', '33t6ewmk1r1fcbshxqsrefrmqb5wgabb', '', '33t6ewmk1r1fcbshxqsrefrmqb5wgabb', '', '198.18.0.6', '', '{"app":"webapp","method":"password","sessionId":"33t6ewmkfefspn9amvkqvsf41zwgkv9c"}', 1798175923026);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewmkvsdwyah2kk4q400ty951zk2y', 'member.added', '', '', '33t6ewmk1r1fcbshxqsrefrmqb5wgabb', '33t6ewmbwm0xjxgdkf6mq3d590m8npg1', '', '', '{"role":"recruiter","via":"host"}', 1798175923032);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewmm3dz7an3w6583xsspk1f11739', 'team.created', '33t6ewmb499x908t47xj5h8wr21p45a9', '', '', '33t6ewmbwm0xjxgdkf6mq3d590m8npg1', '198.18.0.5', '', '{"name":"Säles","teamId":"33t6ewmm31ycy5gd7vgd5h1gynacs0n9"}', 1798175923036);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewmmqsv6d7xjhph9e3kdz6nmqvfw', 'team.member_added', '33t6ewmb499x908t47xj5h8wr21p45a9', '', '33t6ewmb499x908t47xj5h8wr21p45a9', '33t6ewmbwm0xjxgdkf6mq3d590m8npg1', '198.18.0.5', '', '{"name":"Säles","teamId":"33t6ewmm31ycy5gd7vgd5h1gynacs0n9","via":"hand"}', 1798175923047);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewmn2x96rkpcyhd0rdmajjwy4bvm', 'team.lead_added', '33t6ewmb499x908t47xj5h8wr21p45a9', '', '33t6ewmb499x908t47xj5h8wr21p45a9', '33t6ewmbwm0xjxgdkf6mq3d590m8npg1', '198.18.0.5', '', '{"name":"Säles","teamId":"33t6ewmm31ycy5gd7vgd5h1gynacs0n9"}', 1798175923052);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewmnqnh53f55xxex44y864rxv57a', 'invitation.sent', '33t6ewmb499x908t47xj5h8wr21p45a9', '', '', '33t6ewmbwm0xjxgdkf6mq3d590m8npg1', '198.18.0.5', '', '{"email":"tom@example.com","invitationId":"33t6ewmnnzzp2kjsycdvkxh5tmf74p9b","role":"member"}', 1798175923063);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewmnsan59zt6srg5t4qcfv8ytcga', 'team.invited', '33t6ewmb499x908t47xj5h8wr21p45a9', '', '', '33t6ewmbwm0xjxgdkf6mq3d590m8npg1', '198.18.0.5', '', '{"email":"tom@example.com","invitationId":"33t6ewmnnzzp2kjsycdvkxh5tmf74p9b","name":"Säles","teamId":"33t6ewmm31ycy5gd7vgd5h1gynacs0n9"}', 1798175923064);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewmp1ah201kk35g9h1k2fn757xeg', 'scim.token_created', '33t6ewmb499x908t47xj5h8wr21p45a9', '', '', '33t6ewmbwm0xjxgdkf6mq3d590m8npg1', '198.18.0.5', '', '{"providerId":"entra","role":"owner"}', 1798175923068);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewmp2w84w18k0nv9g35q6ttm84f4', 'scim.group_created', '', '', '', '33t6ewmbwm0xjxgdkf6mq3d590m8npg1', '198.18.0.7', '', '{"displayName":"Engineers","groupId":"33t6ewmp2h9yt7kjf9hkyjqeq67mva8p","providerId":"entra"}', 1798175923069);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewmp5han6ykghw5g7r0fdj6vgeqa', 'team.created', '33t6ewmb499x908t47xj5h8wr21p45a9', '', '', '33t6ewmbwm0xjxgdkf6mq3d590m8npg1', '198.18.0.5', '', '{"name":"Engineering","teamId":"33t6ewmp57fz1pvrpa5hy9jd4z5hjmtt"}', 1798175923071);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewmpf5syeaqfpvpfc5ev0kcx9kcy', 'team.group_linked', '33t6ewmb499x908t47xj5h8wr21p45a9', '', '', '33t6ewmbwm0xjxgdkf6mq3d590m8npg1', '198.18.0.5', '', '{"displayName":"Engineers","groupId":"33t6ewmp2h9yt7kjf9hkyjqeq67mva8p","name":"Engineering","teamId":"33t6ewmp57fz1pvrpa5hy9jd4z5hjmtt"}', 1798175923076);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewmpw0nkbcvev0te4zn4zg20kz9t', 'join_link.created', '33t6ewmb499x908t47xj5h8wr21p45a9', '', '', '33t6ewmbwm0xjxgdkf6mq3d590m8npg1', '198.18.0.5', '', '{"label":"Open","linkId":"11d5dfcf30d1da3815d82fe9ab98952619a46da5","role":"member"}', 1798175923082);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewmq0w2n7gf0bbwrk6jpj5g3yq0x', 'join_link.created', '33t6ewmb499x908t47xj5h8wr21p45a9', '', '', '33t6ewmbwm0xjxgdkf6mq3d590m8npg1', '198.18.0.5', '', '{"label":"Guarded","linkId":"0a5483ac671b8aa20f5228de378b9a47b437a6d1","role":"member"}', 1798175923085);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewmq526mfzxmw85ee4qjbeb9am1v', 'user.created', '', '', '33t6ewmq45hzys77nkppwvheq9w7xtmz', '', '198.18.0.8', '', '{"email":"wes@example.com","method":"password"}', 1798175923087);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewmq819235gcgbxwd7yrz7z6q9em', 'user.email_verified', '33t6ewmq45hzys77nkppwvheq9w7xtmz', '', '33t6ewmq45hzys77nkppwvheq9w7xtmz', '', '198.18.0.8', '', NULL, 1798175923089);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewmqfmtsv7vq0vy75jpc8hc1g2pa', 'session.created', '33t6ewmq45hzys77nkppwvheq9w7xtmz', '', '33t6ewmq45hzys77nkppwvheq9w7xtmz', '', '198.18.0.8', '', '{"app":"webapp","method":"password","sessionId":"33t6ewmqezgqxq4brvg3hxa4w1s75f0b"}', 1798175923093);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewmqrwe31nx5tbxda7zyw6gjcw59', 'join_link.used', '33t6ewmq45hzys77nkppwvheq9w7xtmz', '', '33t6ewmq45hzys77nkppwvheq9w7xtmz', '33t6ewmbwm0xjxgdkf6mq3d590m8npg1', '198.18.0.8', '', '{"label":"Guarded","linkId":"0a5483ac671b8aa20f5228de378b9a47b437a6d1","role":"member"}', 1798175923098);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewmqwnf1dzf9tdfdhdwrfywb8prr', 'join_request.created', '33t6ewmq45hzys77nkppwvheq9w7xtmz', '', '33t6ewmq45hzys77nkppwvheq9w7xtmz', '33t6ewmbwm0xjxgdkf6mq3d590m8npg1', '198.18.0.8', '', '{"email":"wes@example.com","requestId":"33t6ewmqsf62rs8jbft1p8pve8hw62bg","role":"member","wasMember":"false"}', 1798175923099);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewmrdctfvmdfqbzkhhds9z1t823z', 'domain.added', '33t6ewmb499x908t47xj5h8wr21p45a9', '', '', '33t6ewmbwm0xjxgdkf6mq3d590m8npg1', '198.18.0.5', '', '{"domain":"hooli.test","kind":"email"}', 1798175923108);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewmrfvb0nay3erfqpvqhp0be0ktm', 'domain.verified', '33t6ewmb499x908t47xj5h8wr21p45a9', '', '', '33t6ewmbwm0xjxgdkf6mq3d590m8npg1', '198.18.0.5', '', '{"domain":"hooli.test","kind":"email"}', 1798175923110);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewmrhmvn47s9ks901cnhenmf5a03', 'join_domain.changed', '33t6ewmb499x908t47xj5h8wr21p45a9', '', '', '33t6ewmbwm0xjxgdkf6mq3d590m8npg1', '198.18.0.5', '', '{"domain":"hooli.test","mode":"open","role":"member"}', 1798175923110);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewmrphhhwsjqjg8r40c9jdm0bkjm', 'setup_link.created', '33t6ewmb499x908t47xj5h8wr21p45a9', '', '', '33t6ewmbwm0xjxgdkf6mq3d590m8npg1', '198.18.0.5', '', '{"linkId":"33t6ewmrnmjw4wve3hpma62fx8evahmz","recipient":"IT"}', 1798175923113);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewms88kh1at6w43p938yc6zn0nbd', 'api_key.created', '33t6ewmb499x908t47xj5h8wr21p45a9', '', '33t6ewmb499x908t47xj5h8wr21p45a9', '33t6ewmbwm0xjxgdkf6mq3d590m8npg1', '198.18.0.5', '', '{"keyId":"33t6ewms347w52jcj3egswc80acv7xc2","keyName":"Laptop","permissions":"member:create"}', 1798175923122);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewmsjydd6yk9wrskqc5m0ma2es6g', 'api_key.created', '33t6ewmb499x908t47xj5h8wr21p45a9', '', '', '33t6ewmbwm0xjxgdkf6mq3d590m8npg1', '198.18.0.5', '', '{"keyId":"33t6ewmsjc36x5ypryp4zzmbf9etvpe4","keyName":"Deploys","permissions":"member:create"}', 1798175923128);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewmsmv17snpxvhs8nnv1tcj37tdg', 'user.created', '', '', '33t6ewmsm33f30hkkzb7ryyvv1m0tacd', '', '198.18.0.9', '', '{"email":"nia@example.com","method":"password"}', 1798175923129);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewmt2std950hbejakkcjwa3c6gwv', 'user.email_verified', '33t6ewmsm33f30hkkzb7ryyvv1m0tacd', '', '33t6ewmsm33f30hkkzb7ryyvv1m0tacd', '', '198.18.0.9', '', NULL, 1798175923136);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewmt70ebf4fwwd8faq05d289tr09', 'session.created', '33t6ewmsm33f30hkkzb7ryyvv1m0tacd', '', '33t6ewmsm33f30hkkzb7ryyvv1m0tacd', '', '198.18.0.9', '', '{"app":"webapp","method":"password","sessionId":"33t6ewmt5ncp9zemdk7g4nv2zzc0radh"}', 1798175923138);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewmtbb97tm6ykh3mbqjecmrdbgyc', 'organization.created', '33t6ewmsm33f30hkkzb7ryyvv1m0tacd', '', '', '33t6ewmt8wytb2acybhc2y54t66xxv1d', '198.18.0.9', '', '{"name":"initech","slug":"initech"}', 1798175923141);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewmtd39ysy51x7wtjxyaserw17d0', 'team.created', '', '', '', '33t6ewmt8wytb2acybhc2y54t66xxv1d', '198.18.0.9', '', '{"name":"initech","teamId":"33t6ewmtcjrj8vhzh57qvv0m065r2syq"}', 1798175923142);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewmtjahw08jg9jp91r5mgmqfgvjt', 'team.member_added', '', '', '33t6ewmsm33f30hkkzb7ryyvv1m0tacd', '33t6ewmt8wytb2acybhc2y54t66xxv1d', '198.18.0.9', '', '{"name":"initech","teamId":"33t6ewmtcjrj8vhzh57qvv0m065r2syq","via":"creation"}', 1798175923144);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewmtjexxkdcrqbt2s42qp82cp741', 'member.added', '33t6ewmsm33f30hkkzb7ryyvv1m0tacd', '', '33t6ewmsm33f30hkkzb7ryyvv1m0tacd', '33t6ewmt8wytb2acybhc2y54t66xxv1d', '198.18.0.9', '', '{"role":"owner","via":"creation"}', 1798175923144);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewmtw2nkq1q34rdq5kftc6gjv5yg', 'api_key.created', '33t6ewmsm33f30hkkzb7ryyvv1m0tacd', '', '33t6ewmsm33f30hkkzb7ryyvv1m0tacd', '33t6ewmt8wytb2acybhc2y54t66xxv1d', '198.18.0.9', '', '{"keyId":"33t6ewmtvetkpmnbj01w2ghgp7be1zes","keyName":"Refused","permissions":"*"}', 1798175923150);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewmty81qjag7dxq64b8mxc0txsth', 'api_key.forbidden', '33t6ewmsm33f30hkkzb7ryyvv1m0tacd', '', '', '33t6ewmt8wytb2acybhc2y54t66xxv1d', '198.18.0.9', '', NULL, 1798175923151);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewmv8vnrc4phdd4a48mhs912e098', 'oauth.outside_apps_forbidden', '33t6ewmsm33f30hkkzb7ryyvv1m0tacd', '', '', '33t6ewmt8wytb2acybhc2y54t66xxv1d', '198.18.0.9', '', NULL, 1798175923156);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewmvgf4phfp9dr3rc64wb63sfzpc', 'oauth.client_created', '33t6ewmb499x908t47xj5h8wr21p45a9', '', '', '33t6ewmbwm0xjxgdkf6mq3d590m8npg1', '198.18.0.5', '', '{"app":"Ledger","clientId":"IHU6W455PAHRYVUVO3PBIIIARE"}', 1798175923160);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewmvmghznt0z1zxygbpxbnh265b0', 'oauth.consent_given', '33t6ewmb499x908t47xj5h8wr21p45a9', '', '33t6ewmb499x908t47xj5h8wr21p45a9', '33t6ewmbwm0xjxgdkf6mq3d590m8npg1', '198.18.0.5', '', '{"app":"Ledger","clientId":"IHU6W455PAHRYVUVO3PBIIIARE","scope":"openid email offline_access"}', 1798175923162);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewnkr79xgm0099vdt8c74dtt7xjc', 'signing_keys.rotated', '', '', '', '', '', '', '{"newKeys":"33t6ewn60knx29wgb9g7stsw2g5hy9b5 33t6ewnk72711ns57c1sym7xjjes93q7"}', 1798175923567);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewnkyhgh7zeapek3wf28ws32tk7j', 'webhook.created', '33t6ewmb499x908t47xj5h8wr21p45a9', '', '', '33t6ewmbwm0xjxgdkf6mq3d590m8npg1', '198.18.0.5', '', '{"endpointId":"33t6ewnky06efc43fy87keqjtp6kfe3n","events":"host.none","host":"127.0.0.1:41079"}', 1798175923570);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewnm35tzzjtvgkf2pj2jpnkg72vd', 'webhook.tested', '33t6ewmb499x908t47xj5h8wr21p45a9', '', '', '33t6ewmbwm0xjxgdkf6mq3d590m8npg1', '198.18.0.5', '', '{"endpointId":"33t6ewnky06efc43fy87keqjtp6kfe3n","events":"host.none","host":"127.0.0.1:41079"}', 1798175923573);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewnmqqpmcv9wnbtm0w6s67aamgfy', 'user.created', '', '', '33t6ewnmpej0w9zt4m74jmdskb6jbffe', '', '198.18.0.11', '', '{"email":"pam@example.com","method":"password"}', 1798175923583);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewnmtjn5nbd1mkpemzghg4dwm8y2', 'user.email_verified', '33t6ewnmpej0w9zt4m74jmdskb6jbffe', '', '33t6ewnmpej0w9zt4m74jmdskb6jbffe', '', '198.18.0.11', '', NULL, 1798175923585);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ewnn78tcf1hpgea3jgh98f6g48cf', 'session.created', '33t6ewnmpej0w9zt4m74jmdskb6jbffe', '', '33t6ewnmpej0w9zt4m74jmdskb6jbffe', '', '198.18.0.11', '', '{"app":"webapp","method":"password","sessionId":"33t6ewnn6sy8zb70akg8dap13d0kcmw6"}', 1798175923592);
INSERT INTO orgauth_passkeys (id, user_id, name, credential_id, public_key, relying_party, user_handle, sign_count, backup_eligible, backed_up, transports, aaguid, last_used_at, created_at) VALUES ('33t6ewmaavdqx3ngjetcb248m59wq0cf', '33t6ewm29svqzd9zkcsrwcb1a8v25bec', '', X'74686520706173736b6579206f6620746865206669787475726573', X'a50102032620012158208f21e174caa7b8fb2f645ea490b39827f430d46046715c88a6384e7d9b3130dc22582004e88de7b0c0fd17eb11fc8e5a31cdf0b5375c6733d5581b8bc58fde708cc9b7', '', X'5a13fb707e88a887becda98c06e593b4ab402417771323e26e6a402da7b72522', 0, 0, 0, '["hybrid","internal"]', '00000000-0000-0000-0000-000000000000', NULL, 1798175892872);
INSERT INTO orgauth_two_factors (user_id, sealed_secret, last_step, email_codes, backup_codes, failures, locked_until, updated_at) VALUES ('33t6ewm29svqzd9zkcsrwcb1a8v25bec', X'00000001e99c64e5f23c86be91704a34c7d0dde9ff631a15d781f4644fa957b1a1615ead0bd83730751e6bf98a6e35beaf7709326cb7e4c7cc557d567c52c3be', 59939197, 0, '["$argon2id$v=19$m=64,t=1,p=1$z62mOOew7iuwwr4HVje7vQ$co6PTMth4q4enX/vhUGMgQC0+CCz6GrSCbaSXy27WQw","$argon2id$v=19$m=64,t=1,p=1$z62mOOew7iuwwr4HVje7vQ$Kg85zJasY8Qp3d4gL14VarK8RInAPXGJ8orm7fzJnHA","$argon2id$v=19$m=64,t=1,p=1$z62mOOew7iuwwr4HVje7vQ$t2qZzwW0WMIYa7nJCbNj75bFxvvUh/McP8u7ONp50b8","$argon2id$v=19$m=64,t=1,p=1$z62mOOew7iuwwr4HVje7vQ$EuEI9iaqBLxMn3iCBOgQjFWzJgVZOv77azLRT9/sXDk","$argon2id$v=19$m=64,t=1,p=1$z62mOOew7iuwwr4HVje7vQ$5Tl3gUQKjmTTNDQjYW3kVPO2MtL5SFlKUP1DEW9K0V8","$argon2id$v=19$m=64,t=1,p=1$z62mOOew7iuwwr4HVje7vQ$G940TxGIIlWAq/P/PieVoQYmHzXb5ozSOpFox2GKcso","$argon2id$v=19$m=64,t=1,p=1$z62mOOew7iuwwr4HVje7vQ$4Z2T4ECMvbqSm7hWKvcoNx3lzxhhgV4d/PXLOVlO2lE","$argon2id$v=19$m=64,t=1,p=1$z62mOOew7iuwwr4HVje7vQ$MNBDO88CiDIFe+gqppyqzX89tmu+DJqe+vf3n6nttsA","$argon2id$v=19$m=64,t=1,p=1$z62mOOew7iuwwr4HVje7vQ$bOpKcAqeHtavPYscPXyAhbCnFV/Ld+/NOgAn3PI1yAk","$argon2id$v=19$m=64,t=1,p=1$z62mOOew7iuwwr4HVje7vQ$I0ZE/axW4F3bvcTLkMnD780IW3ISoHLJodD4XgY7Xms"]', 0, NULL, 1798175922882);
INSERT INTO orgauth_change_head (id, log_position, readers) VALUES (1, 0, '');
INSERT INTO orgauth_organizations (id, name, slug, logo, color, metadata, policy, created_at) VALUES ('33t6ewm3k34pfz1wfj83dy7rhd9nyk15', 'Äcme ☃', 'acme', '', '', '', '{"inviteDomains":["example.com"]}', 1798175892759);
INSERT INTO orgauth_organizations (id, name, slug, logo, color, metadata, policy, created_at) VALUES ('33t6ewmbwm0xjxgdkf6mq3d590m8npg1', 'hooli', 'hooli-xyz', '', '', '', NULL, 1798175922898);
INSERT INTO orgauth_organizations (id, name, slug, logo, color, metadata, policy, created_at) VALUES ('33t6ewme37jxrq6r3q9skt72nv3yv7bm', 'Umbrella', 'umbrella', '', '', '', NULL, 1798175922929);
INSERT INTO orgauth_organizations (id, name, slug, logo, color, metadata, policy, created_at) VALUES ('vandelay', 'Vandelay', 'vandelay', '', '', '', NULL, 1798175892946);
INSERT INTO orgauth_organizations (id, name, slug, logo, color, metadata, policy, created_at) VALUES ('33t6ewmt8wytb2acybhc2y54t66xxv1d', 'initech', 'initech', '', '', '', NULL, 1798175923139);
INSERT INTO orgauth_members (id, organization_id, user_id, role, created_at) VALUES ('33t6ewm3ma402nk9gmn9gbx842dp0z7x', '33t6ewm3k34pfz1wfj83dy7rhd9nyk15', '33t6ewm29svqzd9zkcsrwcb1a8v25bec', 'owner', 1798175892760);
INSERT INTO orgauth_members (id, organization_id, user_id, role, created_at) VALUES ('33t6ewmbyg1znz0e8s56t6z2pt3zw2y9', '33t6ewmbwm0xjxgdkf6mq3d590m8npg1', '33t6ewmb499x908t47xj5h8wr21p45a9', 'owner', 1798175922899);
INSERT INTO orgauth_members (id, organization_id, user_id, role, created_at) VALUES ('33t6ewmktdr5zqpffmj5w4phxkk57rn8', '33t6ewmbwm0xjxgdkf6mq3d590m8npg1', '33t6ewmk1r1fcbshxqsrefrmqb5wgabb', 'recruiter', 1798175923031);
INSERT INTO orgauth_members (id, organization_id, user_id, role, created_at) VALUES ('33t6ewmtbtgdm4x94yx9dgka9ywbf0rb', '33t6ewmt8wytb2acybhc2y54t66xxv1d', '33t6ewmsm33f30hkkzb7ryyvv1m0tacd', 'owner', 1798175923141);
INSERT INTO orgauth_departures (organization_id, address_hash) VALUES ('33t6ewm3k34pfz1wfj83dy7rhd9nyk15', X'62b87cb53269c931076fda827a0956c757323d549e4d497cd25e51cc4f483b04');
INSERT INTO orgauth_departures (organization_id, address_hash) VALUES ('33t6ewm3k34pfz1wfj83dy7rhd9nyk15', X'0ed968230d332e988e8f5d90338d393237418b0fc9ef7c1ecd111d4f64cc5c6f');
INSERT INTO orgauth_invitations (id, organization_id, email, role, status, inviter_id, expires_at, created_at) VALUES ('33t6ewm9nh038rn4f97r867pyyn3e7a0', '33t6ewm3k34pfz1wfj83dy7rhd9nyk15', 'bob@example.com', 'admin', 'pending', '33t6ewm29svqzd9zkcsrwcb1a8v25bec', 1798348692861, 1798175892861);
INSERT INTO orgauth_invitations (id, organization_id, email, role, status, inviter_id, expires_at, created_at) VALUES ('33t6ewmcnsacp2rbhhdnynxcbsjj45c0', '33t6ewmbwm0xjxgdkf6mq3d590m8npg1', 'gil@example.com', 'member', 'pending', '33t6ewmb499x908t47xj5h8wr21p45a9', 1798348722911, 1798175922911);
INSERT INTO orgauth_invitations (id, organization_id, email, role, status, inviter_id, expires_at, created_at) VALUES ('kept', 'vandelay', 'max@example.com', 'member', 'pending', 'kim', 6942585600000, 1798175892946);
INSERT INTO orgauth_invitations (id, organization_id, email, role, status, inviter_id, expires_at, created_at) VALUES ('33t6ewmnnzzp2kjsycdvkxh5tmf74p9b', '33t6ewmbwm0xjxgdkf6mq3d590m8npg1', 'tom@example.com', 'member', 'pending', '33t6ewmb499x908t47xj5h8wr21p45a9', 1798348723062, 1798175923062);
INSERT INTO orgauth_domains (id, organization_id, kind, name, challenge, verified_at, checked_at, created_at) VALUES ('33t6ewm52hkcw2z3aj3z3qc4kzsvwyxs', '33t6ewm3k34pfz1wfj83dy7rhd9nyk15', 'email', 'acme.test', 'FG5M6IGG5WNL6TAANHGJTRIZIF', NULL, NULL, 1798175892784);
INSERT INTO orgauth_domains (id, organization_id, kind, name, challenge, verified_at, checked_at, created_at) VALUES ('33t6ewm55mqrw7a1tpbf3thxempy8sck', '33t6ewm3k34pfz1wfj83dy7rhd9nyk15', 'host', 'notes.acme.test', 'challenge', 1798175892785, 1798175892785, 1798175892785);
INSERT INTO orgauth_domains (id, organization_id, kind, name, challenge, verified_at, checked_at, created_at) VALUES ('33t6ewmgsaf9e8sk24q2wkbet27vqvxh', 'vandelay', 'email', 'vandelay.test', 'CEDPFO75POXE2QDKG324P32WJW', NULL, NULL, 1798175892946);
INSERT INTO orgauth_domains (id, organization_id, kind, name, challenge, verified_at, checked_at, created_at) VALUES ('33t6ewmrd5capnkpm08c012dgxqbaxwy', '33t6ewmbwm0xjxgdkf6mq3d590m8npg1', 'email', 'hooli.test', 'QLEWPK7LG562BZLMHBAMKUQOBS', 1798175923110, 1798175923110, 1798175923108);
INSERT INTO orgauth_secrets (organization_id, name, sealed, updated_at) VALUES ('33t6ewm3k34pfz1wfj83dy7rhd9nyk15', 'social/oidc', X'000000019a50a2d7db112cece0f4d2ca58d73c5d9c520e176a48fb1297f3952a8e5b9206fe16d3c08ec769044ce4e2cc054f40d873b98d', 1798175892777);
INSERT INTO orgauth_secrets (organization_id, name, sealed, updated_at) VALUES ('33t6ewm3k34pfz1wfj83dy7rhd9nyk15', 'sso/acme/client_secret', X'0000000114b8fa3bccff4f8cd7181d6a5aa0ffeea965fe98923c77d0ec4ee808bfc90ca054c2c2824c9454e1948168c19517', 1798175892782);
INSERT INTO orgauth_secrets (organization_id, name, sealed, updated_at) VALUES ('33t6ewm3k34pfz1wfj83dy7rhd9nyk15', 'host/billing', X'00000001db3cf0532365cd357031ee22994775c792562cecaaa5a82f6ae024e80937b6f18d7be63e8709004c73e8ec56f64598e38d571c49db7f', 1798175892785);
INSERT INTO orgauth_oauth_apps (organization_id, provider_id, client_id, settings, updated_at) VALUES ('33t6ewm3k34pfz1wfj83dy7rhd9nyk15', 'oidc', 'acme-client', NULL, 1798175892776);
INSERT INTO orgauth_connections (provider_id, id, organization_id, protocol, issuer, domains, enabled, settings, created_at, updated_at) VALUES ('acme', '33t6ewm4r0wktvws5z9fyjsa0y0gfqq0', '33t6ewm3k34pfz1wfj83dy7rhd9nyk15', 'oidc', 'https://id.acme.test', '["acme.test"]', 1, X'7b226f696463223a7b22697373756572223a2268747470733a2f2f69642e61636d652e74657374222c22636c69656e744964223a226964222c22617574686f72697a6174696f6e55726c223a2268747470733a2f2f69642e61636d652e746573742f61222c22746f6b656e55726c223a2268747470733a2f2f69642e61636d652e746573742f74222c226b65797355726c223a2268747470733a2f2f69642e61636d652e746573742f6b227d2c2264656661756c74526f6c65223a226d656d626572222c2273617665644279223a226f776e6572222c226e656564734c6f67696e54696d65223a747275657d', 1798175892778, 1798175892778);
INSERT INTO orgauth_scim_tokens (organization_id, provider_id, hash, role, created_at) VALUES ('33t6ewm3k34pfz1wfj83dy7rhd9nyk15', 'okta', X'1d85a9d9e496a7cd626331d41a796b8aa0e6ab55b01580eebfd2a11a4909fa12', 'owner', 1798175892811);
INSERT INTO orgauth_scim_tokens (organization_id, provider_id, hash, role, created_at) VALUES ('33t6ewmbwm0xjxgdkf6mq3d590m8npg1', 'entra', X'965551ca6e66d77b29b8888798fd00a87585c592b96f0cbe2ace80ede4dc31f6', 'owner', 1798175923068);
INSERT INTO orgauth_scim_users (id, organization_id, user_name, external_id, email, user_id, active, attributes, created_at, updated_at) VALUES ('33t6ewm6xr59exn9ph7j9r5yzz23ejsm', '33t6ewm3k34pfz1wfj83dy7rhd9nyk15', 'cat@acme.test', '', 'cat@acme.test', NULL, 1, X'7b22616374697665223a747275652c22757365724e616d65223a226361744061636d652e74657374227d', 1798175892815, 1798175892817);
INSERT INTO orgauth_scim_groups (id, organization_id, display_name, display_name_lower, external_id, role, created_at, updated_at) VALUES ('33t6ewm7b60a46937d69aqxgjmjkm9sb', '33t6ewm3k34pfz1wfj83dy7rhd9nyk15', 'Staff', 'staff', '', '', 1798175892822, 1798175892822);
INSERT INTO orgauth_scim_groups (id, organization_id, display_name, display_name_lower, external_id, role, created_at, updated_at) VALUES ('33t6ewmp2h9yt7kjf9hkyjqeq67mva8p', '33t6ewmbwm0xjxgdkf6mq3d590m8npg1', 'Engineers', 'engineers', '', '', 1798175923069, 1798175923069);
INSERT INTO orgauth_scim_members (group_id, member_id) VALUES ('33t6ewm7b60a46937d69aqxgjmjkm9sb', '33t6ewm6xr59exn9ph7j9r5yzz23ejsm');
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('team', '33t6ewm3n54nexcgjcexvswebedw2feg', NULL, '33t6ewm3k34pfz1wfj83dy7rhd9nyk15', '8fe63d4019ecabaea3888fa16cb2a26d', '33t6ewm3n54nexcgjcexvswebedw2feg', 2727349551, X'6f61007b226e616d65223a2261636d65222c226d656d62657273223a317d', NULL, 1798175892760, 1798175892761);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('team-member', 'e5832317f30bb3877a5b81acf6463263', '33t6ewm29svqzd9zkcsrwcb1a8v25bec', '33t6ewm3k34pfz1wfj83dy7rhd9nyk15', NULL, '33t6ewm3n54nexcgjcexvswebedw2feg/33t6ewm3p3kfnrynrzhw3z1h3s0376kw', 1544712808, X'6f61007b226964223a223333743665776d3370336b666e72796e727a6877337a31683373303337366b77222c227465616d4964223a223333743665776d336e35346e657863676a636578767377656265647732666567222c22627948616e64223a747275657d', NULL, 1798175892761, 1798175892761);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('active-team', 'a727e47650764a56c21c663dfcff9b09', '33t6ewm29svqzd9zkcsrwcb1a8v25bec', '33t6ewm3k34pfz1wfj83dy7rhd9nyk15', NULL, '', 491268563, X'6f61007b227465616d4964223a223333743665776d336e35346e657863676a636578767377656265647732666567222c226d656d6265724964223a223333743665776d3370336b666e72796e727a6877337a31683373303337366b77227d', NULL, 1798175892762, 1798175892762);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('scim-contact', '9e9054e4f1ca86fd20f8ed953f647061641b052835329b1c0e9a4f110eba10c6', NULL, '33t6ewm3k34pfz1wfj83dy7rhd9nyk15', NULL, '', 2537506562, X'6f61007b2270726f76696465724964223a226f6b7461222c2268656172644174223a22323032362d31322d32355430353a31383a31322e3831335a222c22656e6465644174223a22303030312d30312d30315430303a30303a30305a227d', NULL, 1798175892814, 1798175892814);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('team', '33t6ewmc01w97zqt6m3z5zbss4ya77hf', NULL, '33t6ewmbwm0xjxgdkf6mq3d590m8npg1', '26ca8bcfc30bb67430d258cd43e04fef', '33t6ewmc01w97zqt6m3z5zbss4ya77hf', 3676521570, X'6f61007b226e616d65223a22686f6f6c69222c226d656d62657273223a317d', NULL, 1798175922900, 1798175922902);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('team-member', '0e0baf73b75d4affaf29521afde5dee5', '33t6ewmb499x908t47xj5h8wr21p45a9', '33t6ewmbwm0xjxgdkf6mq3d590m8npg1', NULL, '33t6ewmc01w97zqt6m3z5zbss4ya77hf/33t6ewmc1s8p8crdp3asjfbz0fszjngs', 2172053697, X'6f61007b226964223a223333743665776d633173387038637264703361736a66627a3066737a6a6e6773222c227465616d4964223a223333743665776d6330317739377a7174366d337a357a62737334796137376866222c22627948616e64223a747275657d', NULL, 1798175922901, 1798175922904);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('user-fields', '33t6ewmb499x908t47xj5h8wr21p45a9', '33t6ewmb499x908t47xj5h8wr21p45a9', NULL, NULL, '', 477705283, X'6f61007b2276616c756573223a7b226e69636b6e616d65223a2246c3a47920e29883227d7d', NULL, 1798175922916, 1798175922916);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('organization-fields', '33t6ewmbwm0xjxgdkf6mq3d590m8npg1', NULL, '33t6ewmbwm0xjxgdkf6mq3d590m8npg1', NULL, '', 2548102301, X'6f61007b2276616c756573223a7b227365617473223a32357d7d', NULL, 1798175922917, 1798175922917);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('member-fields', '33t6ewmbyg1znz0e8s56t6z2pt3zw2y9', '33t6ewmb499x908t47xj5h8wr21p45a9', '33t6ewmbwm0xjxgdkf6mq3d590m8npg1', NULL, '', 745806231, X'6f61007b2276616c756573223a7b2272656d6f7465223a747275657d7d', NULL, 1798175922917, 1798175922917);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('invitation-fields', '33t6ewmcnsacp2rbhhdnynxcbsjj45c0', NULL, '33t6ewmbwm0xjxgdkf6mq3d590m8npg1', NULL, '', 1523228000, X'6f61007b2276616c756573223a7b226465706172746d656e74223a2253616c6573227d7d', 1800940722911, 1798175922918, 1798175922918);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('orgauth.image', '9ff8382fa0285a3998c9fc470d481a9a', '33t6ewmb499x908t47xj5h8wr21p45a9', NULL, NULL, '', 0, X'6f6100474946383961010001000000002c', NULL, 1798175922919, 1798175922919);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('username', '33t6ewmb499x908t47xj5h8wr21p45a9', '33t6ewmb499x908t47xj5h8wr21p45a9', NULL, 'fay_1', '', 2100911231, X'6f61047b22646973706c6179223a224661795f31227d', NULL, 1798175922925, 1798175922925);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('orgauth/imported', 'opening', NULL, NULL, NULL, '', 282022635, X'6f61007b22756e6b6e6f776e556e74696c223a22323032362d31322d32355430353a31383a31322e3934365a227d', NULL, 1798175892946, 1798175892946);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('orgauth/imported', '59c0d94c574bbf392a79c6189e3c7c83', NULL, NULL, NULL, '', 0, X'6f61007b7d', NULL, 1798175892946, 1798175892946);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('orgauth/imported', 'bed6732a8ec7550fd298d734f47e30eb', NULL, NULL, NULL, '', 0, X'6f61007b7d', NULL, 1798175892946, 1798175892946);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('orgauth/imported', '3521e29fa3bd9301d5c2107bd8974594', NULL, NULL, NULL, '', 0, X'6f61007b7d', NULL, 1798175892946, 1798175892946);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('orgauth/imported', 'ea64daae837ea933ad24f2796c30daf4', NULL, NULL, NULL, '', 0, X'6f61007b7d', NULL, 1798175892946, 1798175892946);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('orgauth/imported', '78fd03bd57b4d77774a766847699d991', NULL, NULL, NULL, '', 0, X'6f61007b7d', NULL, 1798175892946, 1798175892946);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('orgauth/imported', '00f439b5a90aa30c7f21551665970399', NULL, NULL, NULL, '', 0, X'6f61007b7d', NULL, 1798175892946, 1798175892946);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('orgauth/imported', '117cb173e39f5dc0c27b0a8cde7d7c7d', NULL, NULL, NULL, '', 0, X'6f61007b7d', NULL, 1798175892946, 1798175892946);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('orgauth/imported', 'bc8d369ba2254b6604c2a17db48f04b5', NULL, NULL, NULL, '', 0, X'6f61007b7d', NULL, 1798175892946, 1798175892946);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('orgauth/imported', '28ece591fb60ca3ce9b92fc0c79f89be', NULL, NULL, NULL, '', 0, X'6f61007b7d', NULL, 1798175892946, 1798175892946);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('orgauth/imported', 'e07628963bd31b7f19c9e55d2ce464af', NULL, NULL, NULL, '', 0, X'6f61007b7d', NULL, 1798175892946, 1798175892946);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('orgauth/imported', '5a7935bf84645110a65ed30c0e6acd36', NULL, NULL, NULL, '', 0, X'6f61007b7d', NULL, 1798175892946, 1798175892946);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('orgauth/imported', 'ea35d6cd35abf994eec15368b6551c5e', NULL, NULL, NULL, '', 0, X'6f61007b7d', NULL, 1798175892946, 1798175892946);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('orgauth/imported', '2296c362f7fe0fd4ea2f2b98f0ff6964', NULL, NULL, NULL, '', 0, X'6f61007b7d', NULL, 1798175892946, 1798175892946);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('orgauth/imported', 'fe1e63ef80bac76575b5961adad59677', NULL, NULL, NULL, '', 0, X'6f61007b7d', NULL, 1798175892946, 1798175892946);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('orgauth/imported', '0ec08f03fa1a707cc0973469d19369f6', NULL, NULL, NULL, '', 0, X'6f61007b7d', NULL, 1798175892946, 1798175892946);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('orgauth/imported', 'af696c3b019c905cc1ef41a509671828', NULL, NULL, NULL, '', 0, X'6f61007b7d', NULL, 1798175892946, 1798175892946);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('orgauth/imported', '6510e7bbd31b2c41c42efda23a93f4f1', NULL, NULL, NULL, '', 0, X'6f61007b7d', NULL, 1798175892946, 1798175892946);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('orgauth/imported', 'fa8bd003c45a6cddc1ff5de1b869e47b', NULL, NULL, NULL, '', 0, X'6f61007b7d', NULL, 1798175892946, 1798175892946);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('orgauth/imported', '8af3cd91b48c1535739feca96fc43473', NULL, NULL, NULL, '', 0, X'6f61007b7d', NULL, 1798175892946, 1798175892946);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('orgauth/imported', 'a5baf6451a4e526f69a31e9bf35adf58', NULL, NULL, NULL, '', 0, X'6f61007b7d', NULL, 1798175892946, 1798175892946);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('orgauth/imported', '52521384bc2f9ab1aae4fb2c830961eb', NULL, NULL, NULL, '', 0, X'6f61007b7d', NULL, 1798175892946, 1798175892946);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('orgauth/imported', '8ba4c5dbc29c58ec6b61de5d51a55d3d', NULL, NULL, NULL, '', 0, X'6f61007b7d', NULL, 1798175892946, 1798175892946);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('orgauth/imported', 'f150c58c748a5b83be75edee4196f05c', NULL, NULL, NULL, '', 0, X'6f61007b7d', NULL, 1798175892946, 1798175892946);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('orgauth/former-slug', 'hooli', NULL, NULL, NULL, '', 3982467920, X'6f61007b224f7267616e697a6174696f6e4944223a223333743665776d62776d30786a7867646b66366d7133643539306d386e706731227d', 1805951923008, 1798175923008, 1798175923008);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('organization-roles', '33t6ewmbwm0xjxgdkf6mq3d590m8npg1', NULL, '33t6ewmbwm0xjxgdkf6mq3d590m8npg1', NULL, '', 3447244667, X'6f61005b7b226964223a223333743665776d6a7972687937626135706b7a7378387864637864767a373870222c226e616d65223a22726563727569746572222c227065726d697373696f6e73223a7b22696e7669746174696f6e223a5b22637265617465225d7d2c22637265617465644174223a22323032362d31322d32355430353a31383a34332e3031375a227d5d', NULL, 1798175923017, 1798175923017);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('team', '33t6ewmm31ycy5gd7vgd5h1gynacs0n9', NULL, '33t6ewmbwm0xjxgdkf6mq3d590m8npg1', '3d56aaaaca8319272fe1b9e62b3b0ed9', '33t6ewmm31ycy5gd7vgd5h1gynacs0n9', 2993351216, X'6f61007b226e616d65223a2253c3a46c6573222c226d656d62657273223a317d', NULL, 1798175923036, 1798175923039);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('team-member', '033f5990316312ba7775e7adbde0fff0', '33t6ewmb499x908t47xj5h8wr21p45a9', '33t6ewmbwm0xjxgdkf6mq3d590m8npg1', NULL, '33t6ewmm31ycy5gd7vgd5h1gynacs0n9/33t6ewmm8dy6j2q7m9pxbxrbvajqbqk3', 798922512, X'6f61007b226964223a223333743665776d6d386479366a3271376d3970786278726276616a7162716b33222c227465616d4964223a223333743665776d6d33317963793567643776676435683167796e616373306e39222c226c656164223a747275652c22627948616e64223a747275657d', NULL, 1798175923039, 1798175923052);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('active-team', '89cff4c8632bd6e0e84be3d6629e7627', '33t6ewmb499x908t47xj5h8wr21p45a9', '33t6ewmbwm0xjxgdkf6mq3d590m8npg1', NULL, '', 4016212327, X'6f61007b227465616d4964223a223333743665776d6d33317963793567643776676435683167796e616373306e39222c226d656d6265724964223a223333743665776d6d386479366a3271376d3970786278726276616a7162716b33227d', NULL, 1798175923057, 1798175923057);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('team-invitation', '33t6ewmnnzzp2kjsycdvkxh5tmf74p9b', NULL, '33t6ewmbwm0xjxgdkf6mq3d590m8npg1', NULL, '', 93386208, X'6f61007b227465616d496473223a5b223333743665776d6d33317963793567643776676435683167796e616373306e39225d7d', 1800940723062, 1798175923064, 1798175923064);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('scim-contact', 'e0438fac5618b11b4dceaf3301fe18fd4314fc33f5ad5ef4e4647d6b219c4f88', NULL, '33t6ewmbwm0xjxgdkf6mq3d590m8npg1', NULL, '', 4385827, X'6f61007b2270726f76696465724964223a22656e747261222c2268656172644174223a22323032362d31322d32355430353a31383a34332e3036395a222c22656e6465644174223a22303030312d30312d30315430303a30303a30305a227d', NULL, 1798175923069, 1798175923069);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('scim-problems', 'e0438fac5618b11b4dceaf3301fe18fd4314fc33f5ad5ef4e4647d6b219c4f88', NULL, '33t6ewmbwm0xjxgdkf6mq3d590m8npg1', NULL, '', 305255883, X'6f61005b7b226174223a22323032362d31322d32355430353a31383a34332e30375a222c2272657175657374223a22504f5354202f5573657273222c227375626a656374223a224e6f204e616d65222c22736b6970706564223a66616c73652c22636f6465223a2256414c49444154494f4e5f4552524f52222c226361757365223a225468652072657175657374206c61636b7320757365724e616d652e222c2272656d656479223a22227d5d', 1800767923070, 1798175923070, 1798175923070);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('team', '33t6ewmp57fz1pvrpa5hy9jd4z5hjmtt', NULL, '33t6ewmbwm0xjxgdkf6mq3d590m8npg1', '29839f243a4dfef9f55ae1aec0db4d25', '33t6ewmp57fz1pvrpa5hy9jd4z5hjmtt', 549986383, X'6f61007b226e616d65223a22456e67696e656572696e67222c226d656d62657273223a307d', NULL, 1798175923070, 1798175923070);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('team-group', 'b6bfb513e4e9f08d5a540cb0daa56656', NULL, '33t6ewmbwm0xjxgdkf6mq3d590m8npg1', NULL, '33t6ewmpeksh9jyttzhy4s3rdcjfath4', 2136295970, X'6f61007b227465616d4964223a223333743665776d703537667a317076727061356879396a64347a35686a6d7474222c2267726f75704964223a223333743665776d703268397974376b6a6639686b796a71657136376d76613870227d', NULL, 1798175923075, 1798175923075);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('join-link', '11d5dfcf30d1da3815d82fe9ab98952619a46da5', '33t6ewmb499x908t47xj5h8wr21p45a9', '33t6ewmbwm0xjxgdkf6mq3d590m8npg1', NULL, '33t6ewmpvm9g975gx1w5jg912sq90cah', 69307017, X'6f61007b226c6162656c223a224f70656e222c22726f6c65223a226d656d626572222c226d656d6265724964223a223333743665776d627967317a6e7a30653873353674367a327074337a77327939222c2275736573223a307d', 1798780723082, 1798175923082, 1798175923082);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('join-link', '0a5483ac671b8aa20f5228de378b9a47b437a6d1', '33t6ewmb499x908t47xj5h8wr21p45a9', '33t6ewmbwm0xjxgdkf6mq3d590m8npg1', '7b141c93c73d9818ceb1672a4759692cc81f35c0ec90a18b01b4467c5818f3fb', '33t6ewmpztxpmxt2z1m6fds3hj5e8ba7', 2206184135, X'6f61007b226c6162656c223a2247756172646564222c22726f6c65223a226d656d626572222c226d656d6265724964223a223333743665776d627967317a6e7a30653873353674367a327074337a77327939222c22617070726f76616c223a747275652c2275736573223a317d', 1798780723084, 1798175923085, 1798175923097);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('join-request', '33t6ewmqsf62rs8jbft1p8pve8hw62bg', '33t6ewmq45hzys77nkppwvheq9w7xtmz', '33t6ewmbwm0xjxgdkf6mq3d590m8npg1', '33t6ewmbwm0xjxgdkf6mq3d590m8npg1/33t6ewmq45hzys77nkppwvheq9w7xtmz', '33t6ewmqsf62rs8jbft1p8pve8hw62bg', 2502459403, X'6f61007b22656d61696c223a22776573406578616d706c652e636f6d222c226e616d65223a22776573222c22726f6c65223a226d656d626572222c226c696e6b4964223a2230613534383361633637316238616132306635323238646533373862396134376234333761366431222c226c696e6b4c6162656c223a2247756172646564227d', 1800767923098, 1798175923098, 1798175923098);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('join-pause', '33t6ewmqxj3bx65ey0dy6k2yaxcgx6s2', NULL, '33t6ewmbwm0xjxgdkf6mq3d590m8npg1', '33t6ewmbwm0xjxgdkf6mq3d590m8npg1', '', 1609200647, X'6f61007b7d', 1798197523100, 1798175923100, 1798175923100);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('join-domains', '33t6ewmbwm0xjxgdkf6mq3d590m8npg1', NULL, '33t6ewmbwm0xjxgdkf6mq3d590m8npg1', NULL, '', 3105049117, X'6f61007b223333743665776d7264356361706e6b706d303863303132646778716261787779223a7b226d6f6465223a226f70656e222c22726f6c65223a226d656d626572222c226d656d6265724964223a223333743665776d627967317a6e7a30653873353674367a327074337a77327939227d7d', NULL, 1798175923110, 1798175923110);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('setup-link', '33t6ewmrnmjw4wve3hpma62fx8evahmz', '33t6ewmb499x908t47xj5h8wr21p45a9', '33t6ewmbwm0xjxgdkf6mq3d590m8npg1', '227f39ec6c923dbb680bc9e5939732f2887dcac823ab23a88cb902e7104dab26', '33t6ewmrnmjw4wve3hpma62fx8evahmz', 3909541038, X'6f61007b22726563697069656e74223a224954222c22726f6c65223a2261646d696e222c226d656d6265724964223a223333743665776d627967317a6e7a30653873353674367a327074337a77327939227d', 1798780723113, 1798175923113, 1798175923113);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('api-key', '33t6ewms347w52jcj3egswc80acv7xc2', '33t6ewmb499x908t47xj5h8wr21p45a9', '33t6ewmbwm0xjxgdkf6mq3d590m8npg1', 'rN65mQ_jO6SGTrarBxRBSxyKsgpjR-Qeosnb6r4KOnM', '20261225T051843.120', 2835322827, X'6f61067b226e616d65223a224c6170746f70222c22707265666978223a226f616b5f222c227374617274223a226f616b5f50553258222c227065726d697373696f6e73223a7b226d656d626572223a5b22637265617465225d7d2c226d656d6265724964223a223333743665776d627967317a6e7a30653873353674367a327074337a77327939222c22617070223a22776562617070222c2270726f6f6673223a5b7b226d6574686f64223a2270617373776f7264222c226174223a22323032362d31322d32355430353a31383a34322e3839355a227d5d7d', NULL, 1798175923120, 1798175923120);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('api-key-organization', '33t6ewmsjc36x5ypryp4zzmbf9etvpe4', NULL, '33t6ewmbwm0xjxgdkf6mq3d590m8npg1', 'CXKkxe1Xqga2vhv_RZmxQzIHHDUVGaDacHwEoQ3Anqo', '20261225T051843.128', 2237664284, X'6f61007b226e616d65223a224465706c6f7973222c22707265666978223a226f616b5f222c227374617274223a226f616b5f4a54515a222c227065726d697373696f6e73223a7b226d656d626572223a5b22637265617465225d7d2c22637265617465644279223a223333743665776d6234393978393038743437786a356838777232317034356139227d', NULL, 1798175923128, 1798175923128);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('team', '33t6ewmtcjrj8vhzh57qvv0m065r2syq', NULL, '33t6ewmt8wytb2acybhc2y54t66xxv1d', '3011bd5628f6ace0dc2a2157e7a10173', '33t6ewmtcjrj8vhzh57qvv0m065r2syq', 724918978, X'6f61007b226e616d65223a22696e6974656368222c226d656d62657273223a317d', NULL, 1798175923141, 1798175923144);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('team-member', '3a524ba62388c07430cee82dabff8bef', '33t6ewmsm33f30hkkzb7ryyvv1m0tacd', '33t6ewmt8wytb2acybhc2y54t66xxv1d', NULL, '33t6ewmtcjrj8vhzh57qvv0m065r2syq/33t6ewmte5p0efs1va6bjwbhjht4b6tj', 875794216, X'6f61007b226964223a223333743665776d746535703065667331766136626a7762686a6874346236746a222c227465616d4964223a223333743665776d74636a726a3876687a683537717676306d3036357232737971222c22627948616e64223a747275657d', NULL, 1798175923142, 1798175923144);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('active-team', '31cf152f0cecd9ca072d0323e2eca1e4', '33t6ewmsm33f30hkkzb7ryyvv1m0tacd', '33t6ewmt8wytb2acybhc2y54t66xxv1d', NULL, '', 833005860, X'6f61007b227465616d4964223a223333743665776d74636a726a3876687a683537717676306d3036357232737971222c226d656d6265724964223a223333743665776d746535703065667331766136626a7762686a6874346236746a227d', NULL, 1798175923145, 1798175923145);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('api-key', '33t6ewmtvetkpmnbj01w2ghgp7be1zes', '33t6ewmsm33f30hkkzb7ryyvv1m0tacd', '33t6ewmt8wytb2acybhc2y54t66xxv1d', 'BOWMMPeMIbulaKQyymH3jReg7aRjk0UXzPO9v4aBZBI', '20261225T051843.149', 3453609928, X'6f61067b226e616d65223a2252656675736564222c22707265666978223a226f616b5f222c227374617274223a226f616b5f32414342222c227065726d697373696f6e73223a6e756c6c2c226d656d6265724964223a223333743665776d74627467646d3478393479783964676b613979776266307262222c22617070223a22776562617070222c2270726f6f6673223a5b7b226d6574686f64223a2270617373776f7264222c226174223a22323032362d31322d32355430353a31383a34332e3133385a227d5d7d', NULL, 1798175923149, 1798175923149);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('api-key-forbidden', '33t6ewmt8wytb2acybhc2y54t66xxv1d', NULL, '33t6ewmt8wytb2acybhc2y54t66xxv1d', NULL, '', 1534116453, X'6f61007b7d', NULL, 1798175923151, 1798175923151);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('access-token-forbidden', '33t6ewmt8wytb2acybhc2y54t66xxv1d', NULL, '33t6ewmt8wytb2acybhc2y54t66xxv1d', NULL, '', 2916166122, X'6f61007b7d', NULL, 1798175923156, 1798175923156);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('oauth-client', '33t6ewmvfxxp388z9b4tts1f2faaxh27', NULL, '33t6ewmbwm0xjxgdkf6mq3d590m8npg1', 'IHU6W455PAHRYVUVO3PBIIIARE', '33t6ewmvfxxp388z9b4tts1f2faaxh27', 873760777, X'6f61047b226f726967696e223a226f776e6564222c2273656372657448617368223a226e54715745565542534b4e4a4e4d466c576335516f4650576658687672304a4f5f5a79766e7479534c4534222c227365637265744279223a223333743665776d6234393978393038743437786a356838777232317034356139222c227365637265744174223a22323032362d31322d32355430353a31383a34332e31365a222c22617574684d6574686f64223a22636c69656e745f7365637265745f6261736963222c226e616d65223a224c6564676572222c22726564697265637455726973223a5b2268747470733a2f2f6c65646765722e6578616d706c652f63616c6c6261636b225d2c226772616e745479706573223a5b22617574686f72697a6174696f6e5f636f6465225d7d', NULL, 1798175923160, 1798175923160);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('oauth-grant', '33t6ewmvkqgpcyyfc4hp42tryf0tanmx', '33t6ewmb499x908t47xj5h8wr21p45a9', '33t6ewmbwm0xjxgdkf6mq3d590m8npg1', 'RisAYtfZWQeytNBBabyT4ZixIP_I4Uh0fSqzl1ZqVRo', 'EeGQMrVOVW4FYyK_gZTvAsP1ErO2Yj63ng7ZHROexPA', 3145468806, X'6f61067b22636c69656e744964223a22494855365734353550414852595655564f335042494949415245222c226d656d6265724964223a223333743665776d627967317a6e7a30653873353674367a327074337a77327939222c2273636f706573223a5b226f70656e6964222c22656d61696c222c226f66666c696e655f616363657373225d7d', NULL, 1798175923162, 1798175923162);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('oauth-family', '8c7NO4TcfWxFOhAsUIgsDDehAKmz7fddeB7X_zRZd7Y', '33t6ewmb499x908t47xj5h8wr21p45a9', '33t6ewmbwm0xjxgdkf6mq3d590m8npg1', 'cKIL2lABsmQ9kSjloDnCFOk-szbGixclD8rMuhMbjZw', '', 1468286809, X'6f61027b226772616e744964223a223333743665776d766b71677063797966633468703432747279663074616e6d78222c22636c69656e744964223a22494855365734353550414852595655564f335042494949415245222c2273636f706573223a5b226f70656e6964222c22656d61696c222c226f66666c696e655f616363657373225d2c22617070223a22776562617070222c2270726f6f6673223a5b7b226d6574686f64223a2270617373776f7264222c226174223a22323032362d31322d32355430353a31383a34322e3839355a227d5d2c226175746854696d65223a22323032362d31322d32355430353a31383a34322e3839355a222c22636f6465223a7b227265646972656374557269223a2268747470733a2f2f6c65646765722e6578616d706c652f63616c6c6261636b222c226368616c6c656e6765223a227831306b32624f613257527876584553726d3879425439786b5063464a57644562646c3357757a6e566138222c2272656465656d6564223a747275657d2c2272656672657368223a7b2263757272656e74223a227a6736736b4b485f786453363743787155657737414d39396b6d53544b42595f497245314b42363874704d222c22726f74617465644174223a22323032362d31322d32355430353a31383a34332e3138335a227d7d', 1800767923183, 1798175923162, 1798175923183);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('oauth-token', '33t6ewmwwqvfqqwm9j9h2yhkbfamdzae', '33t6ewmb499x908t47xj5h8wr21p45a9', '33t6ewmbwm0xjxgdkf6mq3d590m8npg1', 'oPytiLGvE6RaIDKqnjEgNkro2Mw2Yr7c17W0ThjBW0s', '', 3271917961, X'6f61007b22636c69656e744964223a22494855365734353550414852595655564f335042494949415245222c2266616d696c794964223a223863374e4f345463665778464f6841735549677344446568414b6d7a37666464654237585f7a525a643759222c2273636f706573223a5b226f70656e6964222c22656d61696c222c226f66666c696e655f616363657373225d7d', 1798179523183, 1798175923183, 1798175923183);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('signing-key-guard', 'guard', NULL, NULL, NULL, '', 3418490849, X'6f61007b7d', NULL, 1798175923184, 1798175923336);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('signing-key', '33t6ewmx08m6v6e2ge970sd0ejb3m0t3', NULL, NULL, NULL, '', 1607916603, X'6f61007b22616c67223a224564445341222c227075626c6963223a7b22757365223a22736967222c226b7479223a224f4b50222c226b6964223a223333743665776d7830386d36763665326765393730736430656a62336d307433222c22637276223a2245643235353139222c22616c67223a224564445341222c2278223a2261694b7235524a5967634f5967693262795f4b455a4b614b5f5f656e6a68653774475341704a364446746f227d2c226d6164654174223a22323032362d31322d32355430353a31383a34332e3138345a222c227369676e73556e74696c223a22323032362d31322d32355430363a31383a34332e3333365a227d', 1798269523336, 1798175923184, 1798175923336);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('signing-key-private', '33t6ewmx08m6v6e2ge970sd0ejb3m0t3', NULL, NULL, NULL, '', 1607916603, X'6f610100000001280930a8d8afc73cf39f8c4d1c0219557a565b5fe8da2e848eff28a3bf488b71ef0dc0baaf011802a0fbf5d44f87b6baf13540f83051fc9178ee209700bda44558fadb058a6134522b0722393879b61dac4c842d5e89ee5aae70653a84cc6139e59d6e5d86c564db46e1fbca3633b2aea932d88148b46dca50a144829d3269ce0ae791f364393544dcd988039b5a2ec197fa1594462b1db266efa98723ed4b78aeb55657e88c8bf068c1d3324cbac211c88bdeee22c5d0e2a9a5cfa15cd9a4bcdabab832dc7a4a892654dbda1d0934589edc4722a334ca1007723b11328c08a22575f2b1b21b5ef3ea9d3675', 1798183123336, 1798175923184, 1798175923336);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('signing-key', '33t6ewn5cb2rfrb3m5ezp9wffzjn6gyc', NULL, NULL, NULL, '', 1125591409, X'6f61007b22616c67223a225253323536222c227075626c6963223a7b22757365223a22736967222c226b7479223a22525341222c226b6964223a223333743665776e3563623272667262336d35657a70397766667a6a6e36677963222c22616c67223a225253323536222c226e223a223931442d334f3756687238536f39516c492d4142796e48676d3075514a73357750454a444b6270466f4f4b475943566c714537787871534b64546839562d6152714f7a6d64536c6d6a5066582d7635596e445059394a5334425a6c313039756758786246336a2d525958316d66597830387147574f6c70623062564835474965704f35317149776870487058493468526631745177565f32346f787953454f637459563945786b676c51374e437267522d63536946384e6c627076754d535758524c31474e47796d6a755676584762624862756e637362656e353633687959513638585f4d7543415532494a67587a55634879416f4e475547646c325a37477a77546b442d7a57594e5967546e6e4b5868745139314f5641786234374d514b364b5f3165364d6e66484979746142566d5754464d433936767859764a6a6e4d53566b334a4e6b68782d773364347a4837734249524577222c2265223a2241514142227d2c226d6164654174223a22323032362d31322d32355430353a31383a34332e3138345a222c227369676e73556e74696c223a22323032362d31322d32355430363a31383a34332e3333365a227d', 1798269523336, 1798175923184, 1798175923336);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('signing-key-private', '33t6ewn5cb2rfrb3m5ezp9wffzjn6gyc', NULL, NULL, NULL, '', 1125591409, X'6f6101000000013c18169622b26036bdad880d8528a6d1dd583c590263f983b5e5f88e13e7ada1e88a7550fed2a6b9718eacf8b25ac9505bf3b5bc58302d08d03be6f030eacba3cfce87a9ad9a683de42edb8289235fb6555a78e48de169424c24007e167ebbf756272ccda764108e69edae26a11512ec42580a617d9b06c6a322ed8e7c6298351de1d6d2b94e576c2f640876275395ab0b78e0db56152ce76b62d16defd111e60598a25004a982ec23cc16082c0da982581bbcbc41627859f1c7b0fa37b2e2ccfceda9bf68ea7cb3e7a4f416f5cfa18d11b11a37bfe619ebc874ebaca1f8d8cd5b6777f6d56ff27be390103256668a7a8ad7a47f1763bce8526d6292f9a2d56f12141a095f83b782bc67951a24f18a88035396e3cdb4650d4a217ea1999234b3a7d5c6478d6d2095f24d05f6aa718648b670aa01d5fd006b92363af9b782fe4fdc1ca83e622b47949472b406eb812ef2cc040ccb9a539958d544d10d78cb40857b59b785381a3bcbcb6272404800433f49dbc9da330fb3eb6da886e45b4f751080c9d7492d00f3053e193ad5fd390c7538725f2d36e86feba27c2c00e484182b9e0ddc15d7c160dd6a088e910661c05a86846ff068a6897f99fadf811e3fda4ce9900d6a44301a1972a41fcf54a8eeb30b68d541b8ffc1910841766a5df9157309c90f3d353e713bd6e1723090d3860fdd7e6b923ba242bf1f990622f6d455f21e7c6baf0d7586ca9314be4ae96d75a4c38bb35c9e74eefbca916454c384435aeb02554bd996531ec30bc6a377f756c9adcea51547acdadefe545f185438fbd9a894056960ac72390d2d6e6dbae38f038e272db09badad3ed3c95d0ceb8eee195933c897f408a077b6a55eb3f80cc7b46b64b4d8bf6e98813df69d25f21b055d029a4cc34a2c1ac98aa5eaeab3e745cdbf7f367a274ce8edca1e393b4a34aafb4faf38b407435e10dbb87fa2de3a8bacf04f40287e968301b1332b96052a1864c43c8a20a22af423d3eba3ed63ce5e738ad6c5a469c16a2b553e13d5d1914e2ba38fa97a29656d597fabd07b8b31f9b700f39759242ae64e82253ace8d26481e89454e25dcb51f504503a39edd3984f793a32d7fedd38642b01bc8d5465f60e6cc89c6dcd9debbf8120f4542fca81cdc623f141f07da4cfc5c68f7e3c5ac64c1a1acd011901053adfa474df17933857ae0e1f44f1164361ac595ba4bb8a368a2abe837766ce946b05cb283f53d20ce737736ee4dd31f5c33c6b8a49f2ac72a83d4d16dcf42bdcce5acd3e2cc53481dba48adebfb2231ac873d81c8b5a1bef5b4ad7b6e28d099cd3dfde1ef0d04466c4c4d6356bd2a6f6e1b8836f10ed626d4c2e3b04fff149d3f78552dce83b4d5e1c55dfdfa371b0406eea6938879da491fddb661642281714af9d85a84762125ca9d0a1a29a7fe557a1a28dfd6c00aee28ec866d4e3b90b08c572e1801776b4577f36321c2da90d9b5913e102f16f998d31adfc85fd73b20b94a17b122681780e05dd512a74ddbbe529d35b7222866b805bbce139ec62c811ef7ba007cde79bbaec6645dd34ff3f68c51013f377c9f70142430b263a6f4559a614318032f61eba2dfe9d46d04de1be05cbd7e84f4240000295bde1e60884a03820e1c27971fe9276c7b3e29487f84c180a2ddf1806564b6c0261630e71e9050df162e2125c260176e74af547b62e0efda6ad6dd3f12887a1fb34f9ab3c2db40c2725201153e088cb1bb1be6f18bf67d314aacad905031b2548c6b1f16a9672fd1cc4858c0c3ad2c207ea73196cdbd32befe3d5975743d6ae88592b86a981870beab7b38553a85f0dbef8f68b6b87fa5686366f60632fd6aa834dd2086c72ccdf2d83e23d0c83c8f70ed607bed5cf07e606c20d599edf43770398b9acc88634aace58c32536bb09fb427045eea192acee90e5ba5f177888cdf8463726f8eacdcee6827d770448cfa641892fc25f66a9564dd29088aeb1fc0a9eaa5338695e30d284cfcb188a74dcb2495cd2b2460dba9f2277ede0d9ef3dd6c02e47df648262b03b56ce754debd04bd674201866ec4306ced3f6b75c6af88d03419a9c1134e6a3e6249a5c51b510f596fea27b751ac8c7a4a80784fab5fb413be4e77dc361c57bbec2c2ea0111ad08ac235407582c9966b7006ecdec47f81a2f4ef2fba763b39d2d0789aac0e95510c1046dafedfb5d0bcaa74e0b4798c747c072405a062189dda4d83914e494372ecf1b54007de608510da94cded95ccd20f01a1d5057fb8a537331c906d8393dacf9dddf6f99a2f360c7becb2ae774092e56ba9188f589a2e74c28735d1bebd852b8fc176b56834f68261642ae7b488956d4864d0b4f4aad7ed90e004e3640329bbda7be2f7aa91a1eacf71f708ffa5b27fa1207213166f032a6b4067ee3269a7c03c4d939058cb0ce4d966', 1798183123336, 1798175923184, 1798175923336);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('signing-key', '33t6ewn60knx29wgb9g7stsw2g5hy9b5', NULL, NULL, NULL, '', 34249357, X'6f61007b22616c67223a224564445341222c227075626c6963223a7b22757365223a22736967222c226b7479223a224f4b50222c226b6964223a223333743665776e36306b6e783239776762396737737473773267356879396235222c22637276223a2245643235353139222c22616c67223a224564445341222c2278223a22464d6d376d5362416a55484d614d65414763755537684261534d726e387a5575424b50696e45744c343738227d2c226d6164654174223a22323032362d31322d32355430353a31383a34332e3333365a222c227369676e7346726f6d223a22323032362d31322d32355430363a31383a34332e3333365a227d', NULL, 1798175923336, 1798175923336);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('signing-key-private', '33t6ewn60knx29wgb9g7stsw2g5hy9b5', NULL, NULL, NULL, '', 34249357, X'6f610100000001b6c6e948f026f27e32db5ec6f6e719fb4708a075b07d1cf4948a9dedf0c46cc073f49431117c52d66827adc67039567b3b198ae7b0ed271f10b0d7e2784c16a2be27f7df216f47135c392d426503024798489b3c2045cad0d6b47f6ee9d2747b4432a4656e5480b8531bff253b839cc7efdf274b8a12e10290c40686d6137dff07f3f838d55578cdf7f7bd8bdaa7c496d7346582420838bf2a085608be05f91a5a39a11dc3d52dda6e54464ca96468d1a31bdfd46f4870a590fe4386d7c573c099005d9e44db50f9d35cf603115328ebeb2e11eaff0c2c9dae82b26b4387aa941384beda2f7a33411e2c6b82', NULL, 1798175923336, 1798175923336);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('signing-key', '33t6ewnk72711ns57c1sym7xjjes93q7', NULL, NULL, NULL, '', 743733242, X'6f61007b22616c67223a225253323536222c227075626c6963223a7b22757365223a22736967222c226b7479223a22525341222c226b6964223a223333743665776e6b37323731316e733537633173796d37786a6a657339337137222c22616c67223a225253323536222c226e223a2271415334706c475f38664d366177766c6453314f5132397039574a4e5a434b4d43706867545a4a7a51704271425a6433454f377239524e5f52415541653447746c6b694e334b686438516654666d6a584d3071524d6a2d4374754932777351426b5f304b3438336e3474617341307334586a4d52484372373861456430765764634d654d4c425f37544c352d517974326a5469584a646739502d4530507357794141507370714359614c5f6c636a73626e394c6632524376397a394758356e33524551427637356e346f3233434e5356376234382d514b685f787630474f6971455a715a734e3077732d2d55766334333443497257365f7253726f55504742504348323768396b544d304742702d67533736777a7a4542614a726f355a794f507338736371717a756c414271435252657a42794e77684c6a59366b35746b38507a6f697446315462387049447a5f6e454d3473785977222c2265223a2241514142227d2c226d6164654174223a22323032362d31322d32355430353a31383a34332e3333365a222c227369676e7346726f6d223a22323032362d31322d32355430363a31383a34332e3333365a227d', NULL, 1798175923336, 1798175923336);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('signing-key-private', '33t6ewnk72711ns57c1sym7xjjes93q7', NULL, NULL, NULL, '', 743733242, X'6f6101000000016452b6565162e9ed99d88c231a110b6f19a7290ee4fc40e0d62847315034f6c1c264dd128a03b73b2d0e38c61f236576f938af2438a37ef84bb27e4ebcdac60809be41e78da8d511bc65164a2c09b80b9439f34b06102de7b533ab24a7e056fe3fbf57891f9d121e47bb4bee19c290de4cf2e8b2039842c3d6b6c8d3c4694a03aa6cb6035adb8a391d41e2e54d80a9c126381667731761eab5cc47ed50ac03d4dd279aa861b68ffca475748d2c5ce8d42b69aa8aa7e3a2560606d30274540224c8c2eee6d556d011a54563ae600a9e9104ad04c8f0d91ad97b87c7b8f7af608be0e6dd255946055890ab0fb9ed3c5c692efded4991afeef5d39f9ad064adb6c3fc01ed35ab65801c5023b4eb1366cae322df48f43e537ea682a84e6d2215cae26d46b2ff4bffbbf111ab360bde5c4e7df685410840fd5dc8444b06c82aa18f6e1edf261a613f896ef5cd33973c1731283b6a48705131dcdab4079265488974e7c57dd1625053cfb364e2ec51dcfc9becc5796b7d13e6dc8a096c5ba98aa1ce132c3e3cff367625a01f6e5840446aba1ee32beb639d82f8f2fc7b1f6d7592a2be206dcb7212a7119cce13803a08956e84f463d8c394ec5f89c5eeb49e5fdc0d93420becb3f0e877b6b0fb58d45d22d4eb7bc74eda8202fd1ec254dd97b6090ec7868cf1735c7c7226b393b14e6fc8c768ea1ea6bd000196f577e7ddcdb156b256cd5618af0b299c29b4ded0cb4b7c233a14c642630247d2c1bfeb036c298ead9f74859c60a0a01f3a8f6941b8314fa6fc3d60697f2a64afaa3730f3f6682e766d0d66ca26cc6ea2537825ee45a20a7217d871041957261be6ac1327e5b9551dfd1b5ffba44852a2734fa6a31ffb5a747cad0469e6991c550c82c548a84a0bd011d181f78b5b85295da4a0dfc6165a71b5646ca7c1467b28bf0f89e687f71df03217077b70abbbc31bf81a02874c716293b5b895fff67b1c7c973bdcb0406ce9b25f339bbddaca9095c92fb8613574478a2efa739747215ede03fa15ea23d068557e24bc382fd9541af078d88fabfab66ebf5d4b7bd4bbcfd3ed284dbcda93fc9229332b193168ce71c96f1d4821e28e6409a81279dcdd5858b6ea6becc0402f61d2c178cb4524edf2ebf676c9faf768835fade80b21bb8f42d68a99b48b6eecb1db03bb170ee3554a44d98c58b6a6956337fd7d61e37bd340058aefe1ce0ffbf27aec9b0ccb7c8c454c5df6800cee0d06b757c6dd62503551250e290ddbd52c6af8dff533986e718b0a7d68b6c07b786d884c5296d3eceb485683edc0a2b284adcbcac86ff31e6d9efd44346056a8be3a9d970e1ed4e9b8a126a8ad2d6640bfaa15623788cfc698eea626429f8ea0492e0277a7f213b26249c89b389962aeb2a509dddb2de0b838e428dc0db832d7a49eb0178508f1705fb82bba080388e5c601ca63461466652e29591c67d2355db165849873f07471c5ddc7f43c5246711c140270f68756975329680f86dadf7c4f2b8fb1b8522f34c86c47fa91faeb9b56abdeed5aa0ecfb7bd0f4074ac57f478bc33ce5ac86910a9a1df24299649a6c4257a110c42c9afccc03f7936f29fdead8e68f1f2842702453ba22fde59569a4fefca2b3c50a59d473a0088bbbfcbbac136042349e0bd49ad7f3bfafd5d14a107bbc57ff2ef53f850fd470fb38468fea51929fc2a44d7153569d33b1ec174fa61290f6b5f929045868c0e2923f5f585b3cf9435b5a6320a82b4b370c799acad6a5e48b22be078b0fae66e918346aafd99853ecb0b5f8acdc409da64b30646f9ce9246cf8d32faafaefdc256920bbedf02cd30d5c176803c64a7f1082384423ca4f71b5b472961bb449f22f3504a6a29aaea7c9d580132d9bbb1fc2878d1454f8ba05b3d4076a625ba4148524627fedddfe8980e6ab8f9973525970b082ab50d56a2a23ff0eeb5db88b55809fac8b906be8eac2b71831e066d96fa00944d5e902e93807eb883c5d49737b593aa03aa55880f8ce65af407a868fba0147dd973f8b235311eedf4afeecaa0605910b1b186386bfeeca691e08e54fcadeb5be34cbead1da987940819dc426f8dfe5c3f8f5171923a7262bcfea94e86180a1e6a25b8b58ddbc0d29d8f24b0031337a30ff6d524d1131bcf969d10e774e185fdc1d1ba8c1300da0eaeb2d08e9bbc2f1ad7a23544e4d93f3641fa4573452e4379d51005de199df5562b342ef0e26792c010ae9a4d980569bd97d15d2c745c6d1a3dcb14aa56de586b91fe8c047ac274d0d2d15613a713004f4f5c43e0052a68607cee20b17b972622d328487ab8dc102b29a6c552fa0ba1de3cfe7b5a6f72bcbcdcd6a46a7a954cce6f0b6d63aaccef1885fae12cd6fa64d821a3bb02685703fd42ccdd9b6b765736d0234b3b55b38792d7ed6808a954fbe86599e5eefc8987e', NULL, 1798175923336, 1798175923336);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('webhook-endpoint', '33t6ewnky06efc43fy87keqjtp6kfe3n', NULL, '33t6ewmbwm0xjxgdkf6mq3d590m8npg1', NULL, '33t6ewnky06efc43fy87keqjtp6kfe3n', 32741941, X'6f610100000001fc9c27288abf91b71e7f98910efdea51668922ac7ef6ee3021b4e29b2cab3a8ea1614f078db1ee15db7bd3a1902b77664c6cb335a50628fd971ebd8132dab51b3eac27ab64854653d544205643b49a2ebfebec463002e0916bde1d36cc1bfdc3378be58025f7426c4880ec96bcc2cb7cd735ac31dfa3e01754063e2905828956690ac90c8fbebd7d4644f854cbf6c4905bc581029bd94b676d1e2b1d450882af4c1e05f19aad432f', NULL, 1798175923570, 1798175923570);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('webhook-delivery', '33t6ewnky06efc43fy87keqjtp6kfe3n_33t6ewnm2b7rrymeac2n326vaww4ka0n', NULL, '33t6ewmbwm0xjxgdkf6mq3d590m8npg1', NULL, '33t6ewnky06efc43fy87keqjtp6kfe3n_33t6ewnm2b7rrymeac2n326vaww4ka0n', 3481884375, X'6f610100000001881725ae66d828787d70ac2d0f772d5bd0043847143a2feb2ae0fef4497805b97b9ac11a2549e74a327f9368a161c73c4da1475bd33f87db08f2ec8db928a017f3343324b384c4bc69e000899aa304250c44857ed93a792222d40acc976e6e2b330ac9505350091d3976dd5c12456fc8a999832ea7cb1b073abe93f1c9b803d769eb5ad73bcbf198a3977fd8b0884d91d43d800a7fa56b248c00b17e8e5139c417d014110209bd5e9e6edb916189f6b5df008cc65bbebb477bc3b9e5d5af4031db31', 1798780723572, 1798175923572, 1798175923577);
INSERT INTO orgauth_change_notices (id, data) VALUES ('7LPP4RRNU5QRT7JBh', X'9b15aecc4b673c9034af14d08e0c78ca161deb1e40f60cc658c6338a6d90367a');
INSERT INTO orgauth_change_notices (id, data) VALUES ('7LPP4RRNU5QRT7JBi', X'fa3cef645095d4932bc1a11ca99a5326cfa66746d387c210ca30255470995d4a');
INSERT INTO orgauth_change_notices (id, data) VALUES ('7LPP4RRNU5QRT7JBj', X'fa3cef645095d4932bc1a11ca99a5326cfa66746d387c210ca30255470995d4a');
INSERT INTO orgauth_change_notices (id, data) VALUES ('7LPP4RRNU5QRT7JBk', X'a5587c207512773404750ceb1dbd82c2b80fe054dcc2d79a5118176f0dc72608');
INSERT INTO orgauth_change_notices (id, data) VALUES ('7LPP4RRNU5QRT7JBl', X'f1609847905be1f0dcf15e0977f9c9e1aab2c469c64a4ba3e9a84e5f6b9b0617');
INSERT INTO orgauth_change_notices (id, data) VALUES ('7LPP4RRNU5QRT7JBm', X'f1609847905be1f0dcf15e0977f9c9e1aab2c469c64a4ba3e9a84e5f6b9b0617');
INSERT INTO orgauth_change_notices (id, data) VALUES ('7LPP4RRNU5QRT7JBn', X'ddc2393305160caf38c1de7a3d37076715801024e9f039c1f141fb6ed8af42cc');
INSERT INTO orgauth_change_notices (id, data) VALUES ('7LPP4RRNU5QRT7JBo', X'ddc2393305160caf38c1de7a3d37076715801024e9f039c1f141fb6ed8af42cc');
INSERT INTO orgauth_change_notices (id, data) VALUES ('7LPP4RRNU5QRT7JBp', X'6df1455598b08dbaa8340f26c735d2de800b248273fcf5e40b39225c7565a549');
INSERT INTO orgauth_outbox_jobs (id, queue, worker, tag, version, data, attempts, failed_at, due_at, expires_at, created_at) VALUES ('33t6ewnng3ytzhr1pa3vxxevrrx5cbey', 'mail', '33t6ewnn9rhtpd697gbn7tpyen6782vs', '75d87792f5dea9936fde1ecd0bc0f87a', 2, X'000000015c5b30da4cae948ca43ed5eff3c2cf80772f8e93fde6247b45fc2f93a720b8117dc4f1a09d3be4de1f5ed1acf207067ffb06032b6c01cab4a1309b7290da70f219f711479b87fd390e0e230f027dbee363d6a346fc9d0209d33adc12f70afca63d21048cfb2bf134c6123155e5e0b642405b5831f0f0f21ff64d88b292109b3e4338384846cb69b72d8a9436a7322ae1ed622c7946bf03e6e46b6368af8d5a41a250769a0feb192f38e3d64e9e73831b6b959efadc914b4c2327c7189bb5d6e751c688f6508d640ab863bac8d2b923774fb9d754a23542857575af69c726f7c81d4a19a0852d08cbcc496385e6234f259aa9071c2772c8bf117d9a19b4da4ee14ad4926af66b880fed23a3663570782216b97674999acf4beaecf8b4bbe8a56fa7d1e8f62aab903a7f82b102168d735afb6e15292d1eb2ba2e95c9c9738f4826c7b73a298c2dc9c5b48cfc79a74f459dc2e4c09eaff59f503d887bb485f083b44c69351c9598c3c24c31397ae511bfff1690253ad6ffc79421559e8d60483ab3fc0c35bae0f25d1f1a34a7c3b24e9f1ec6a33608127888a00ffd077f7d37c7b269babed340a43e7f155469ab7e872303e11dc8f2f9efbf27faedc0cddbabf409561f76b367965052165f3a19359debdced3119de50c44eec1c710692a20ac629a62e2be72d50624ed23d75b0731e48ef77848626d7881f6dc7b6797fe9b87755cf2c1bc2ed2904cf647284f3859fa39e0eebd0d02dc07f01471b58a71cd81acc963bbd6d4742234d788838e3114c49fc40e60c352ba0f9eb1b0f79d614b495a2802070e2ed48840ae2057dc5b7f7456854f5d8613e8070ac37144420959f01d4c5a30bbfdbfa30c4c47824ffe0cbd27cdf374bc6bf9d37d7a77204a0695f99f8f29546c746ef1cbe5d0dd18c0ef227ebe5391439171bb5029102516322dd856979f9627883f122529aee43d04b0bcc53c484d34e66c8a471b8b2db931a697f96077c6185f8f16cbdd6b556fc229ffdde4e0459710d9c7415b469eae4d729fdfd08fe7c3420d9cb2b3da5f1ee3181dc44c2cccfddfe61e63f20f06ea87881c3c1cdc41247ea497803a259e6df96c11faf4cad834384b5130a4dd5d0f858bf3419d3a32130d12c293c8524c8db0641fc56b973b514ea5148d91d5aede7297fc5b56900cbb544cfa234b527619b22319cf3eea14c89af44da481ffaf3ba93dd4b30a090727e01f82b48baf9ec95987e3510355ad3886271566858d1ee52c1b0f31c7b124d4d824f8cc21704e29899ec8ea269881bf85a870153f13b968e323ed0d5b53198cdfa7d7e503c0d300dcd10f605164226855caa534c7e34350b70303bc03a9810f48a5ebc7a96b5043b6b01a34b5993db2dbc2da8a613d11049d61527f068dae25022ae467dff252dbc919008b0d64c86f03978337d3c649f85fd456670566d5ceea034fc1ff162e307beedf524b8cec142f8e8c6515769dbb644f4cfe473c7190928d7b61b83e28ee3a252b1a7ebd73b2123e2b2a95820bf28d2db344dd3b51cf582c7f8481d41fbc020814f94bd72da42bb427177928ed2b8abd002af1f65c6d4b2d5b5ac060d10c3ee7822485ba8fcc22b5fbd464e7dfa5ae7f68910405c67502939aabb21d8e49db7ba749482d883fa7b747d2f75dfe1edfb9aefe726ac19e6b0b6fccd1733b7890dcee901e9ed5809027c9985e4efd5fe5efdff806efc426ebea6d162d5fc20b64d6032e6a55144989c9be7d9b2dadb78940080ea6c86c3cbd37a70615fbe46af1633b21b13248b6946a5f1b3b89e63670bf56f5d80a2a7b8063bfa87201651ae7002a4baf61147d1fe29d538d68ac1642f167f92442a4830d95cea92d3adaaecead043fb090179bbaeddfa47844d7235f30e76d46688d910b2f72d42f42d9380394aca9a9553f76745a6e237d100545bb025bc51e2383997230da13754adb24867412683527455ffedc5a8633c4e953ec2754331f786256dc41dcfd4993790fb8f7bead22ef634e554741e66062ce84c2d7647f5644095ab85f0b7b62b4cb000dd3148fcc3fc433ebd3a1d49e461fe5418478bc88034a9bf5d236140bb8d94c0e9389591a505451dcb708e5096f56debc6211465dd67574ef9491f750ca312feadaae63cea29c451a22ecdde58c52c9493f3d68abc086a48e7b2e91cec01bf7cac3f34a1007cf8b95e3f2b39a17bd64a892ffdd7b450ba76ce7ddf637fe79638737aaaaf4543d21ba4cffa629fe0fc8a1a476f84e42d91991ec7db205555a141b2707bcf7a8f90164db892cb36d6e94009af9b7ade5c5c9e21a9f7ba17b6dd825a650cd594ad9a8b1937c0abe5a1e354b92eab45df34c139b5b2fe8bd4106d47b25c03fe51bcef5032704f94c274e76468de0f103b19ab204ecc02ab3de4f960c944fc0ee2630a16ab3a6d778403f2cbfb9b69d7f02a348dedac14c170e5cf9c738348f0ebd73e735f01780c59626ec2a834f9ca88b4f264f00c4cc43dd74cf4c7df2c303c0a953bef89f7a8640302556ffd51d62e32fe6da5a7210b7f51014b97601b2d81782bfdd13477767b71638527804a54c6cec33f65c11bec20b7874843db081c7a210b57f2b5812c94f9519cb1fad7cc96ba0ebe6bf9d6aace33bf3a2a3ea6eff1e511ca209953900f7cc0a7e2dfad148d45f3ca62279438e988602d801d001e3fa7797e5ab2ebd885c18c83f5af8a0385a859166ab5ab98b93386bba78c1f8dfd6a07741a5248532c333de83af571ffe02cf14ff574a2b4b328dc133a9cdd09665af788582d84f24401c24002b3df77dedcf34e4f868acdeede57e6cf609d9c8ebc22a204647d41795febe2d510bedc0cc86044a54bab2b6ae97b49fe38593a0e6062a036e7c21071ae0983bb110f476991fa2d9a4c543524f21aef5da40b19c0e1a081a3dd865263ee64cb7aa7b85b8cb806cf15763513c2b77d16', 2, 1798175893600, 1798175895600, 1798179493596, 1798175893596);
INSERT INTO orgauth_outbox_leases (worker, released, expires_at) VALUES ('33t6ewnn9rhtpd697gbn7tpyen6782vs', 1, 1798175903601);
