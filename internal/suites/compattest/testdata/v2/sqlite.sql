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
INSERT INTO orgauth_users (id, email, email_verified, name, name_lower, image, role, banned, ban_reason, ban_expires_at, two_factor_enabled, webapp_denied, desktop_denied, mobile_denied, last_organization_id, created_at, updated_at) VALUES ('33t6kc4p72dmpzs3scwvsvhkf6jtdvfn', 'ann@example.com', 1, 'ann', 'ann', '', 'user', 0, '', NULL, 1, 0, 0, 0, '33t6kc4pkf539wf2heayc0062s4k0sn5', 1798178358383, 1798178388433);
INSERT INTO orgauth_users (id, email, email_verified, name, name_lower, image, role, banned, ban_reason, ban_expires_at, two_factor_enabled, webapp_denied, desktop_denied, mobile_denied, last_organization_id, created_at, updated_at) VALUES ('33t6kc4q992xsfqyc0qfb7y11y6dz1ft', 'gone@example.com', 1, 'gone', 'gone', '', 'user', 0, '', NULL, 0, 0, 0, 0, '33t6kc4pkf539wf2heayc0062s4k0sn5', 1798178358401, 1798178358402);
INSERT INTO orgauth_users (id, email, email_verified, name, name_lower, image, role, banned, ban_reason, ban_expires_at, two_factor_enabled, webapp_denied, desktop_denied, mobile_denied, last_organization_id, created_at, updated_at) VALUES ('33t6kc4r2y9cbx4c3w4180kt60khgacy', 'bob@example.com', 1, 'Name of subject', 'name of subject', '', 'user', 0, '', NULL, 0, 0, 0, 0, '', 1798178358414, 1798178358414);
INSERT INTO orgauth_users (id, email, email_verified, name, name_lower, image, role, banned, ban_reason, ban_expires_at, two_factor_enabled, webapp_denied, desktop_denied, mobile_denied, last_organization_id, created_at, updated_at) VALUES ('33t6kc4sac3p1mjdcdx2pqmdh2fqrr7s', 'fay@example.com', 1, 'fay', 'fay', 'https://app.example.com/api/auth/images/35aab9f42ba0ed8f9093e457340c8ede', 'user', 0, '', NULL, 0, 0, 0, 0, '33t6kc4sk0gn3an2gjyfz5gvf19t5p59', 1798178388435, 1798178388447);
INSERT INTO orgauth_users (id, email, email_verified, name, name_lower, image, role, banned, ban_reason, ban_expires_at, two_factor_enabled, webapp_denied, desktop_denied, mobile_denied, last_organization_id, created_at, updated_at) VALUES ('7', 'ida@example.com', 1, '', '', '', 'user', 0, '', NULL, 0, 0, 0, 0, '', 1798178388448, 1798178388448);
INSERT INTO orgauth_users (id, email, email_verified, name, name_lower, image, role, banned, ban_reason, ban_expires_at, two_factor_enabled, webapp_denied, desktop_denied, mobile_denied, last_organization_id, created_at, updated_at) VALUES ('waiting', 'waiting@example.com', 1, '', '', '', 'user', 0, '', NULL, 0, 0, 0, 0, '', 1798178388449, 1798178388449);
INSERT INTO orgauth_users (id, email, email_verified, name, name_lower, image, role, banned, ban_reason, ban_expires_at, two_factor_enabled, webapp_denied, desktop_denied, mobile_denied, last_organization_id, created_at, updated_at) VALUES ('33t6kc4t87mdes09zhc4wsgh7b749pzb', 'contested@example.com', 1, '', '', '', 'user', 0, '', NULL, 0, 0, 0, 0, '', 1798178388449, 1798178388449);
INSERT INTO orgauth_users (id, email, email_verified, name, name_lower, image, role, banned, ban_reason, ban_expires_at, two_factor_enabled, webapp_denied, desktop_denied, mobile_denied, last_organization_id, created_at, updated_at) VALUES ('kim', 'kim@example.com', 1, '', '', '', '', 0, '', NULL, 1, 0, 0, 0, '', 1798178358453, 1798178358453);
INSERT INTO orgauth_users (id, email, email_verified, name, name_lower, image, role, banned, ban_reason, ban_expires_at, two_factor_enabled, webapp_denied, desktop_denied, mobile_denied, last_organization_id, created_at, updated_at) VALUES ('33t6kc4w36jc62rb4f3gf9h423h3rw8j', 'rex@example.com', 1, 'rex', 'rex', '', 'user', 0, '', NULL, 0, 0, 0, 0, '33t6kc4sk0gn3an2gjyfz5gvf19t5p59', 1798178388481, 1798178388483);
INSERT INTO orgauth_users (id, email, email_verified, name, name_lower, image, role, banned, ban_reason, ban_expires_at, two_factor_enabled, webapp_denied, desktop_denied, mobile_denied, last_organization_id, created_at, updated_at) VALUES ('33t6kc4x9mv5g7heydwne63zg98caj2t', 'wes@example.com', 1, 'wes', 'wes', '', 'user', 0, '', NULL, 0, 0, 0, 0, '', 1798178388501, 1798178388503);
INSERT INTO orgauth_users (id, email, email_verified, name, name_lower, image, role, banned, ban_reason, ban_expires_at, two_factor_enabled, webapp_denied, desktop_denied, mobile_denied, last_organization_id, created_at, updated_at) VALUES ('33t6kc4ye5hq6bbjf8kvtgf3hccpzrtw', 'nia@example.com', 1, 'nia', 'nia', '', 'user', 0, '', NULL, 0, 0, 0, 0, '33t6kc4yvxtr3m8v7sfdhv8xyq4z8rvd', 1798178388521, 1798178388525);
INSERT INTO orgauth_users (id, email, email_verified, name, name_lower, image, role, banned, ban_reason, ban_expires_at, two_factor_enabled, webapp_denied, desktop_denied, mobile_denied, last_organization_id, created_at, updated_at) VALUES ('33t6kc56dzt8h4ndhkvzs0m0n6rxbb01', 'pam@example.com', 1, 'pam', 'pam', '', 'user', 0, '', NULL, 0, 0, 0, 0, '', 1798178388655, 1798178388657);
INSERT INTO orgauth_accounts (id, user_id, provider_id, connection_id, issuer, subject, password_hash, sealed_tokens, scopes, created_at, updated_at) VALUES ('33t6kc4p8kevhxj7qpvw3d5nngxa8t22', '33t6kc4p72dmpzs3scwvsvhkf6jtdvfn', 'credential', '', 'local:credential', '33t6kc4p72dmpzs3scwvsvhkf6jtdvfn', '$argon2id$v=19$m=64,t=1,p=1$D4D7YPpLfY6mZ8CxrYuoUg$C8GUTYnB5vTkT5QtyrJdmrH+JwALpKPA2zGNK343gFU', NULL, NULL, 1798178358383, 1798178358383);
INSERT INTO orgauth_accounts (id, user_id, provider_id, connection_id, issuer, subject, password_hash, sealed_tokens, scopes, created_at, updated_at) VALUES ('33t6kc4qa60y9dt763t2kxt4gkehvzya', '33t6kc4q992xsfqyc0qfb7y11y6dz1ft', 'credential', '', 'local:credential', '33t6kc4q992xsfqyc0qfb7y11y6dz1ft', '$argon2id$v=19$m=64,t=1,p=1$3KWanOF72D+tGS6WSrns2w$6uzalCDcKHvOkxqtjpm6pmsqAQB8TPb6wFnxWZZ+5GI', NULL, NULL, 1798178358401, 1798178358401);
INSERT INTO orgauth_accounts (id, user_id, provider_id, connection_id, issuer, subject, password_hash, sealed_tokens, scopes, created_at, updated_at) VALUES ('33t6kc4r3a4a6eby2bc31ad6nf519w58', '33t6kc4r2y9cbx4c3w4180kt60khgacy', 'oidc', '', 'https://id.example.com', 'subject', '', X'000000012ae7e7eec4b38dd7b42e6b9529532db9b669cc1578cd5801988308b52b595e9ee711b7a7521ebf65b22079b8918f0ac24b54d30f85e5ee14caff473749774e1b36288c2cc0e3440d778b8d666e36818ddd8f63d6c08453627f9b4215c1664095b932401fe0a8748c551ef5b8525408e79a388771e7925022891067b62b315350fafec4a51db0d04053057d4ff73f2af10fca87079acce0c2c776fc130259765f50facee2bf9a91daeecb518e3ab12fd4189c', '["openid","email","profile"]', 1798178358414, 1798178358415);
INSERT INTO orgauth_accounts (id, user_id, provider_id, connection_id, issuer, subject, password_hash, sealed_tokens, scopes, created_at, updated_at) VALUES ('33t6kc4sbk1vat0xvvj8he44zbr7mdg2', '33t6kc4sac3p1mjdcdx2pqmdh2fqrr7s', 'credential', '', 'local:credential', '33t6kc4sac3p1mjdcdx2pqmdh2fqrr7s', '$argon2id$v=19$m=64,t=1,p=1$Bpcsxq9AfFoqJZlmKcktrg$bS8w2ltqLGb12goRRzmTm05tqtLUMJ1tMyPfB9MDl6c', NULL, NULL, 1798178388435, 1798178388435);
INSERT INTO orgauth_accounts (id, user_id, provider_id, connection_id, issuer, subject, password_hash, sealed_tokens, scopes, created_at, updated_at) VALUES ('33t6kc4t5k00mjr3epevmwkdh3t5ba4m', '7', 'credential', '', 'local:credential', '7', 'pbkdf2_sha256$1000$fixtures$kQdxBiMMJufJvmJnVCZymEzIRuuzdT8F3MJ1zpmm3Pg=', NULL, NULL, 1798178388448, 1798178388448);
INSERT INTO orgauth_accounts (id, user_id, provider_id, connection_id, issuer, subject, password_hash, sealed_tokens, scopes, created_at, updated_at) VALUES ('33t6kc4w46t54a7g5agrt6ytrs3y6dx2', '33t6kc4w36jc62rb4f3gf9h423h3rw8j', 'credential', '', 'local:credential', '33t6kc4w36jc62rb4f3gf9h423h3rw8j', '$argon2id$v=19$m=64,t=1,p=1$Wn32rbXCnRcuffEpugL6mQ$V8Ew2sMr7iHbAec8n06xCblwK6tZrB3yajk5txBuSPo', NULL, NULL, 1798178388482, 1798178388482);
INSERT INTO orgauth_accounts (id, user_id, provider_id, connection_id, issuer, subject, password_hash, sealed_tokens, scopes, created_at, updated_at) VALUES ('33t6kc4xak1p4bnansnph065xv2n2wdg', '33t6kc4x9mv5g7heydwne63zg98caj2t', 'credential', '', 'local:credential', '33t6kc4x9mv5g7heydwne63zg98caj2t', '$argon2id$v=19$m=64,t=1,p=1$FZuwjOJlCgA/lTOX/dKl0g$vNBtRtXKqqt6Rf1ztAnn3DVR9SFldthA8sXtJYt0BSc', NULL, NULL, 1798178388502, 1798178388502);
INSERT INTO orgauth_accounts (id, user_id, provider_id, connection_id, issuer, subject, password_hash, sealed_tokens, scopes, created_at, updated_at) VALUES ('33t6kc4yj8prwj0m7kgz37ktm75wrzxc', '33t6kc4ye5hq6bbjf8kvtgf3hccpzrtw', 'credential', '', 'local:credential', '33t6kc4ye5hq6bbjf8kvtgf3hccpzrtw', '$argon2id$v=19$m=64,t=1,p=1$yiAuLb96ZUSr3lPe0o/Exg$tDJjl/UovOpcv4bUg6RL3tCUwL21BE53vLNB3N1I3QI', NULL, NULL, 1798178388523, 1798178388523);
INSERT INTO orgauth_accounts (id, user_id, provider_id, connection_id, issuer, subject, password_hash, sealed_tokens, scopes, created_at, updated_at) VALUES ('33t6kc56f5j5p7x1pancarfshp92xymb', '33t6kc56dzt8h4ndhkvzs0m0n6rxbb01', 'credential', '', 'local:credential', '33t6kc56dzt8h4ndhkvzs0m0n6rxbb01', '$argon2id$v=19$m=64,t=1,p=1$c01TX0IO9pUSIGT1EGbKQQ$cN9dO5OzEpryJQLfvJMkSDDugR5sgHeqiP4zjLkfbnE', NULL, NULL, 1798178388655, 1798178388655);
INSERT INTO orgauth_sessions (id, token_hash, user_id, active_organization_id, app, proofs, confined_to, impersonated_by, remember, ip_address, user_agent, expires_at, created_at, updated_at) VALUES ('33t6kc4pftx1v533f9hz8jgggqsh485m', X'164febe9244b5ac0d972fea0b979c5f45a28dfa9db1b2efd47320a54420b8ce6', '33t6kc4p72dmpzs3scwvsvhkf6jtdvfn', '33t6kc4pkf539wf2heayc0062s4k0sn5', 'webapp', '[{"method":"password","at":"2026-12-25T05:59:18.387Z","multiFactor":true,"byTwoFactor":true}]', '', NULL, 1, '198.18.0.1', '', 1798783158387, 1798178358387, 1798178358387);
INSERT INTO orgauth_sessions (id, token_hash, user_id, active_organization_id, app, proofs, confined_to, impersonated_by, remember, ip_address, user_agent, expires_at, created_at, updated_at) VALUES ('33t6kc4qenm3fdkd2z8kxffhkc1c8m8v', X'b918509cae137cc2c7b93dd8b729dc6617094b665a96bbb4e88c19feb052b4d0', '33t6kc4q992xsfqyc0qfb7y11y6dz1ft', '33t6kc4pkf539wf2heayc0062s4k0sn5', 'webapp', '[{"method":"password","at":"2026-12-25T05:59:18.403Z"}]', '', NULL, 1, '198.18.0.2', '', 1798783158403, 1798178358403, 1798178358403);
INSERT INTO orgauth_sessions (id, token_hash, user_id, active_organization_id, app, proofs, confined_to, impersonated_by, remember, ip_address, user_agent, expires_at, created_at, updated_at) VALUES ('33t6kc4r4ybbn3tk7fdn9w881ck7s5ky', X'd612a4f61f557d095fdab7519acf09da828696fe93019cf2e668a59c6e7fc487', '33t6kc4r2y9cbx4c3w4180kt60khgacy', '', 'webapp', '[{"method":"social","at":"2026-12-25T05:59:18.415Z"}]', '', NULL, 1, '198.18.0.4', '', 1798783158415, 1798178358415, 1798178358415);
INSERT INTO orgauth_sessions (id, token_hash, user_id, active_organization_id, app, proofs, confined_to, impersonated_by, remember, ip_address, user_agent, expires_at, created_at, updated_at) VALUES ('33t6kc4sh6ay6hx7k61j80z65tvskh1n', X'33573175ccc7adf0c0a7d70efc9ae2c7fdff6288c6665c7177fb4e05b9751b82', '33t6kc4sac3p1mjdcdx2pqmdh2fqrr7s', '33t6kc4sk0gn3an2gjyfz5gvf19t5p59', 'webapp', '[{"method":"password","at":"2026-12-25T05:59:48.438Z"}]', '', NULL, 1, '198.18.0.5', '', 1798783188438, 1798178388438, 1798178388438);
INSERT INTO orgauth_sessions (id, token_hash, user_id, active_organization_id, app, proofs, confined_to, impersonated_by, remember, ip_address, user_agent, expires_at, created_at, updated_at) VALUES ('33t6kc4w98n651rxyew1dnv79qgp7b0d', X'e2c488f3fdbe2f2abdf0cbc17e163656a56a0253e8817a00b2dc2405da640d2a', '33t6kc4w36jc62rb4f3gf9h423h3rw8j', '33t6kc4sk0gn3an2gjyfz5gvf19t5p59', 'webapp', '[{"method":"password","at":"2026-12-25T05:59:48.484Z"}]', '', NULL, 1, '198.18.0.6', '', 1798783188484, 1798178388484, 1798178388484);
INSERT INTO orgauth_sessions (id, token_hash, user_id, active_organization_id, app, proofs, confined_to, impersonated_by, remember, ip_address, user_agent, expires_at, created_at, updated_at) VALUES ('33t6kc4xfm6v2m2t3amxe85m3f35gpkh', X'd498248c79332651d9e90b941c3781a59bc3a630a26986c02177acb401a27f0b', '33t6kc4x9mv5g7heydwne63zg98caj2t', '', 'webapp', '[{"method":"password","at":"2026-12-25T05:59:48.504Z"}]', '', NULL, 1, '198.18.0.8', '', 1798783188505, 1798178388504, 1798178388505);
INSERT INTO orgauth_sessions (id, token_hash, user_id, active_organization_id, app, proofs, confined_to, impersonated_by, remember, ip_address, user_agent, expires_at, created_at, updated_at) VALUES ('33t6kc4ysxbzw1tstm8qng6tqa5xhrca', X'357cf8e5e1ffc0602db495cbfb0f87232619348038e7e359126c0b5ba6c4244b', '33t6kc4ye5hq6bbjf8kvtgf3hccpzrtw', '33t6kc4yvxtr3m8v7sfdhv8xyq4z8rvd', 'webapp', '[{"method":"password","at":"2026-12-25T05:59:48.527Z"}]', '', NULL, 1, '198.18.0.9', '', 1798783188527, 1798178388527, 1798178388527);
INSERT INTO orgauth_sessions (id, token_hash, user_id, active_organization_id, app, proofs, confined_to, impersonated_by, remember, ip_address, user_agent, expires_at, created_at, updated_at) VALUES ('33t6kc56pvcqdw49k5a1tk935qv310xc', X'ea0d5571acb4d33fb8a6c45bef03d715a5a7398ec830b5b3d335ebf3c9ec6d2f', '33t6kc56dzt8h4ndhkvzs0m0n6rxbb01', '', 'webapp', '[{"method":"password","at":"2026-12-25T05:59:48.659Z"}]', '', NULL, 1, '198.18.0.11', '', 1798783188659, 1798178388659, 1798178388659);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES (X'fdd6748b0a6455c00d701e65f17c81ff6b201f193d7043260ccae8cf7f79c354', 'reset-password', '33t6kc4r2y9cbx4c3w4180kt60khgacy', X'0000000170e4fa2750618266d30c3549f95b700c01b417c97f2c4d1b0f0e8b231b3a2023df77bfc924d228f2b97a09c074e00b0287eea364a690f648edbd425a66433f3fabbcdfa0397e5ada70dc', 0, 1798181958427, 1798178358427);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES (X'4ff888af5406bc305ec1c4128ad291005a7512c7e8d4c34d0363c04803e4d7eb', 'passkey-challenge', NULL, X'00000001e2889dc4df75057e574ec9fd8f1c54950b1787e5a7f136b4fcbf17d785b3047053836ec54d21b1ad6ee3', 0, 1798178958429, 1798178358429);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES (X'da21582135925b5b5fa798e974f40b2789dddee2ed051f4249092a6e6499fa44', 'settled-account', NULL, X'00000001e658ec2f1876f4beae4b8f6246fbec2a6b3c1d169f66a8ff217818e55e679c12ea2ed62c49526788f659', 0, 2113538388449, 1798178388449);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES (X'f2c55e4242863da35b07796f119fd7fd2b20190308d90cf5ab63b27a276f6ac3', 'settled-account', NULL, X'000000019b447e09fd5c18c25c9049702e9e8de260ec07ab6ce2e028b5165f4ba32166d98ea5842ad9a671470cbb', 0, 2113538388449, 1798178388449);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES (X'409e9a30a5ddb735ec324c20c75c4f080934111556d5fda7f3010f991a12352a', 'imported', NULL, X'000000016a4c7325ab6f30eb2761a681c14edd72f57b9e1932427692495c9890ea02825089d30dd1f5e04a8a02916145af438338745f608b339d91c3996012888794ac55413e1f8db7d4a0a688e5', 0, 2113538388449, 1798178388449);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES (X'439b32f89e039f1cd53615b59c2b87c68590c03b1966720804cae8de0f5adf78', 'settled-account', NULL, X'00000001d6d29f74837000ef1129a142ef20d2d96ffd870456868894b63f892885da35c4ed6b91d08dab1c1f43c7', 0, 2113538388450, 1798178388450);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES (X'0f71b1f1da45d3507883975b6001f0525a2c45a5fc0d4446d93d07407647e797', 'settled-account', NULL, X'00000001ec003e64ab121804282a2859986208719ed0ed4fa6d58756be6db40bf04bc846ad629b0b2ba8401503a7', 0, 2113538388450, 1798178388450);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES (X'8ebcf6e937250fbc58a51206a188ff13ebba9c3e030343e5dc508ee396b3eccf', 'imported', NULL, X'00000001602e4fe7be8439792730a4258f18b28bed2e3edd5a6f012745aaf0b9680231bdfc6c0b923941e7939d08caf0a30a85281ab5afc4686d0e2f8286ba2fe644c49679f7c6ef7a5d70a68736', 0, 2113538388450, 1798178388450);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES (X'ba9d304fc3493ede31419c1d781f0ffa7b19fe0c9a5e16f95cbdf618d75216b8', 'settled-account', NULL, X'00000001b92840709f29c5b7686a690429a1197aee165974553547788ce2950c1df04a54260cf1d2db0848ae1f32', 0, 2113538388450, 1798178388450);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES (X'ecf126d8453b5dcbce13c212953e18921445211fd3668951cddd93d01e2ed917', 'settled-account', NULL, X'00000001b7572462e64803585e0f68b13ebd62d1beb42fb4f0aec4df79cd4094a25734b90097fb797eb883dcb1b8', 0, 2113538388450, 1798178388450);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES (X'1cc2cead05519b0d9d4a30a7fdbf2ed5e02db7cb971dd2621d2d12da4fb818b6', 'imported', NULL, X'00000001f7e657dd1513189283a5811b8da0baf73d86acc5a013b78db58a6223ff724dbd41a3bbbb01140bbe0a0db334d0d6a35ff07284f3219c4ef2069e6eb50dc123cd33149926e622dc30449e', 0, 2113538388450, 1798178388450);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES (X'f534d1b447587ce0bf9387eda91976bfb893d14732f342803ccfa9dd0a007433', 'imported-without-password', 'waiting', X'00000001c271bb28d9b03b50d669015923973ee2f76fd351018ac39c11488ca6ed514452e313ddbb03f780ad6918', 0, 2113538388450, 1798178388450);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES (X'c204915fc3e3c6cfe5e04b15ee3bbe448633974b65ce852d436fac90aeb5515d', 'settled-account', NULL, X'0000000195756460c6c5e4117236a6575f4b3943a45d5f17548fb3c7d8e0976fd3f8c731fd306954445ff0648fff', 0, 2113538388451, 1798178388451);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES (X'f1089e63fdc526548c80b77d95316e2c3ae067a809fbfbb0e3547ad0825c6ef1', 'settled-account', NULL, X'00000001838545d480a2888e92e9994f3ccb84e485f7b0c0cafdd5c335d7b57f68e3487fe610000258a0769a9595', 0, 2113538388451, 1798178388451);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES (X'7ad1eb154b08648edb975b4909eedc39137f9538e4185f6e861b8464c43bc785', 'imported', NULL, X'000000016953376a29146f649b1b16049eef8a26197f60482ec259f1ad430e67cd4a576a249c61f9bafdf4ef1f780241d30f8da3ff7e9cafbc9841d62dbc894b3b24cfc846ab41ef449d661e835b', 0, 2113538388451, 1798178388451);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES (X'f2df0cc22f174ccdef7b8fe684fef3b78f348a4926b7743349b0794685853409', 'imported-without-password', '33t6kc4t87mdes09zhc4wsgh7b749pzb', X'000000019ed4aa3af854c33ed1e4b4799700c1a6c4deccb7cecbb4048209051827bb6327f5f3ed190127823d7f1f', 0, 2113538388451, 1798178388451);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES (X'dc0025973bb076c509de22f74d7a6732d39315f2161de64bdbe0420716b489dc', 'imported', NULL, X'000000016a54a9f5c0eaf84e8d6a16f6106ec497bf2aaee393868979ded7dce0402701ba64af2908959cc420c386f112071e35ac907871c0375e09528bceeadc4e0c99a0a49530a6dca2bf3628b6', 0, 2113538388451, 1798178388451);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES (X'dd9de364d445f17d37814765de230fd89f024161c39056942377d89fa84e2e6c', 'imported', NULL, X'000000012b91185f1b195caa2f60dabeb57974364bf4ccbc050aa9394c813a683b7205b2f3dd0ecb851ba959670b5664773bd216d2fe154986b7f46688cf77c855edc593b747e48b2acbdb68cc39', 0, 2113538388451, 1798178388451);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES (X'e8c6a191152479ca4514aad68a6c616920c430e4c0d51b9c83eda08db111fe75', 'imported', NULL, X'00000001ae47ceecf17843b7c4c661f1de89b45275239910aa8bfcc12be9b8daa46b88508de5ae6ac887987ec3d4843cc7fd3ca646321f6b37da0c8534800f5759ebc9682dcd1d538c8e9b338dfe', 0, 2113538388451, 1798178388451);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES (X'5cd646b3a7ab438f97abe49dc69bd72b2590efecce03d115f3a96a6c4f5cf9d5', 'imported', NULL, X'00000001db03e4628d8f7ae57a1bade6a1278bc39d2cdfa1e269312ed601502af8191f5bf06881b919d133c52d9023dcb13b913f8a52a404fe9c2455d801cd1ed814881c37d7ffe16e32fc59846b', 0, 2113538388451, 1798178388451);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES (X'4013f9a9abe69776620336982b0ce850f39c66465506b795044225f08f721343', 'imported', NULL, X'000000011264230a62c0f7bc5193df12923c79d0869f82e97f70f04023b9d13f1832815ca259db19e8117fc93d0d3fb9d405891c9556bff9efc677d8737ae27650ad673e9b5db3deb247b7f16672', 0, 2113538388451, 1798178388451);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES (X'5c49b129bb1f48fa46f2fabd1a6db1ba98a96e9ccfd67fd5b656a862969a634f', 'imported', NULL, X'00000001e0a5ab60ebb4671ad36347814abc4480164d5eef0a5e3f89f52b757e75d9f13f3eeaf601342eebd8e20fc3498aac7cad3cffa18f7d31ca2e653ac170c39e74d7a834ba1a6317913dcace', 0, 2113538388451, 1798178388451);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES (X'15a759d6cf6c7351f47ec61c8a745f1e00421c844bee75cbe16cc1a5305435fd', 'imported', NULL, X'00000001d798b149752eee65c64303a436a8eb90735b36376f88fd36dafe2da11722ae46561ba28a96257c6b8bd407a8d968143a72a6538d4c10906e7ca803e5bee70cb1ce5f67e244029f61b03c', 0, 2113538388452, 1798178388452);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES (X'4bd52c8af84986555749ae7f019773ad7ac8206ae4ce9c2ac916d0ccce16d944', 'imported', NULL, X'0000000150918b03ae73adbdf5f9c8b352f8d6154fd037ad931a81ea64203ea639b9f9e821e4045718410e3f62604282cfa952f74224d783b557d67299d1cf1cebde4fe36a590d1c6b8f2a28b822', 0, 2113538388452, 1798178388452);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES (X'2a77cc0f80984880642baebca557ddae0f395e682e4d31c92fc4bb38ae266527', 'imported', NULL, X'00000001f340f0b1677c9174fa14e0996f882c10ffca8ffb9b80c7e09bb49df84445a824a992bc9dd0b7812cbee2623426899f250682757cab07bd739762775692e3b6f9b1bdabc95a5416878fe6', 0, 2113538388452, 1798178388452);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES (X'5c387f64dd53e614f932bdab669a1c03141a8e0463b8d5612603bc252f586246', 'imported', NULL, X'00000001d10f554c75170ad134f5ae4071a82ce1cf2ee48307988884a6e247e728785709f7a4fbd01b560cc7175de77a50314e6e4ff4daee76cc1181de402d9b16fa342d44f437e8e8422e6f448b', 0, 2113538388452, 1798178388452);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES (X'ca90d5d565e63e8afa4180de2bd8389167147b7a6e7e1d280558647ff28e3b03', 'reset-password', '33t6kc56dzt8h4ndhkvzs0m0n6rxbb01', X'00000001edbc652772ea29be99391d63008a9878d9aa64dd63b0c4be7a7e812c452a1df3596ef4341b08178385014fac7c37b984008e0ae21e383bf7d0872c09bcb703006addb2697e496355a2e4', 0, 1798181988662, 1798178388662);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc4p8bvsvf7j18my2nsmxdddq0aa', 'user.created', '', '', '33t6kc4p72dmpzs3scwvsvhkf6jtdvfn', '', '198.18.0.1', '', '{"email":"ann@example.com","method":"password"}', 1798178358383);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc4pcmhays0c6pj59jzaq1qrn0cb', 'user.email_verified', '33t6kc4p72dmpzs3scwvsvhkf6jtdvfn', '', '33t6kc4p72dmpzs3scwvsvhkf6jtdvfn', '', '198.18.0.1', '', NULL, 1798178358386);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc4pgrqg4a7xkzgkhvy9n1vtezm2', 'session.created', '33t6kc4p72dmpzs3scwvsvhkf6jtdvfn', '', '33t6kc4p72dmpzs3scwvsvhkf6jtdvfn', '', '198.18.0.1', '', '{"app":"webapp","method":"password","sessionId":"33t6kc4pftx1v533f9hz8jgggqsh485m"}', 1798178358388);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc4pm2bjcnwns6ymcs916x3g2qrm', 'organization.created', '33t6kc4p72dmpzs3scwvsvhkf6jtdvfn', '', '', '33t6kc4pkf539wf2heayc0062s4k0sn5', '198.18.0.1', '', '{"name":"acme","slug":"acme"}', 1798178358389);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc4pp46hszd6bwwm8rssaa6ydbtj', 'team.created', '', '', '', '33t6kc4pkf539wf2heayc0062s4k0sn5', '198.18.0.1', '', '{"name":"acme","teamId":"33t6kc4pmt37rvzrk5bx2ewngb2523wm"}', 1798178358391);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc4pqj6km4n70fd6bsws69k3tb7n', 'team.member_added', '', '', '33t6kc4p72dmpzs3scwvsvhkf6jtdvfn', '33t6kc4pkf539wf2heayc0062s4k0sn5', '198.18.0.1', '', '{"name":"acme","teamId":"33t6kc4pmt37rvzrk5bx2ewngb2523wm","via":"creation"}', 1798178358391);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc4pqpra5nv2z79bczy6f62befv0', 'member.added', '33t6kc4p72dmpzs3scwvsvhkf6jtdvfn', '', '33t6kc4p72dmpzs3scwvsvhkf6jtdvfn', '33t6kc4pkf539wf2heayc0062s4k0sn5', '198.18.0.1', '', '{"role":"owner","via":"creation"}', 1798178358391);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc4pxjee9xbvbd4zvs3bpfe6d5q9', 'organization.updated', '33t6kc4p72dmpzs3scwvsvhkf6jtdvfn', '', '', '33t6kc4pkf539wf2heayc0062s4k0sn5', '198.18.0.1', '', '{"name":"Äcme ☃","slug":"acme"}', 1798178358394);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc4pyzf1w70wg4c1fkmkmpabpb0m', 'organization.policy_changed', '33t6kc4p72dmpzs3scwvsvhkf6jtdvfn', '', '', '33t6kc4pkf539wf2heayc0062s4k0sn5', '198.18.0.1', '', '{"allowedMethods":"","inviteDomains":"example.com","maxSessionAge":"0s","requireSso":"false","requireTwoFactor":"false"}', 1798178358395);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc4q17qpzbx5n6vyrfa277sp62nf', 'social.credentials_set', '33t6kc4p72dmpzs3scwvsvhkf6jtdvfn', '', '', '33t6kc4pkf539wf2heayc0062s4k0sn5', '198.18.0.1', '', '{"clientId":"acme-client","provider":"oidc"}', 1798178358396);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc4q5yb2w9y6rzb0f8fc2n9amjcc', 'domain.added', '33t6kc4p72dmpzs3scwvsvhkf6jtdvfn', '', '', '33t6kc4pkf539wf2heayc0062s4k0sn5', '198.18.0.1', '', '{"domain":"acme.test","kind":"email"}', 1798178358399);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc4q65gd03qn95n5c37ztbj8jj6h', 'sso.connection_created', '33t6kc4p72dmpzs3scwvsvhkf6jtdvfn', '', '', '33t6kc4pkf539wf2heayc0062s4k0sn5', '198.18.0.1', '', '{"issuer":"https://id.acme.test","protocol":"oidc","providerId":"acme"}', 1798178358399);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc4q7y5beg7vhcra4px6s7kgx94y', 'secret.set', '', '', '', '33t6kc4pkf539wf2heayc0062s4k0sn5', '', '', '{"name":"billing"}', 1798178358400);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc4qa0sb2x4zy8ks0y9n2cd98cax', 'user.created', '', '', '33t6kc4q992xsfqyc0qfb7y11y6dz1ft', '', '198.18.0.2', '', '{"email":"gone@example.com","method":"password"}', 1798178358401);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc4qctr2r6vvq932dpsy8gt8813w', 'user.email_verified', '33t6kc4q992xsfqyc0qfb7y11y6dz1ft', '', '33t6kc4q992xsfqyc0qfb7y11y6dz1ft', '', '198.18.0.2', '', NULL, 1798178358402);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc4qf3tqckft5t4ac6skypfyp5hx', 'session.created', '33t6kc4q992xsfqyc0qfb7y11y6dz1ft', '', '33t6kc4q992xsfqyc0qfb7y11y6dz1ft', '', '198.18.0.2', '', '{"app":"webapp","method":"password","sessionId":"33t6kc4qenm3fdkd2z8kxffhkc1c8m8v"}', 1798178358404);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc4qh42ye12yve5raknhnssc9kwy', 'member.added', '', '', '33t6kc4q992xsfqyc0qfb7y11y6dz1ft', '33t6kc4pkf539wf2heayc0062s4k0sn5', '', '', '{"role":"member","via":"host"}', 1798178358405);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc4qmw2bgs675n7s0q94yv9bx4f5', 'member.removed', '33t6kc4p72dmpzs3scwvsvhkf6jtdvfn', '', '33t6kc4q992xsfqyc0qfb7y11y6dz1ft', '33t6kc4pkf539wf2heayc0062s4k0sn5', '198.18.0.1', '', '{"email":"gone@example.com","role":"member"}', 1798178358407);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc4qpyd1pqmdbnsvwy1bbptsq0n9', 'scim.token_created', '33t6kc4p72dmpzs3scwvsvhkf6jtdvfn', '', '', '33t6kc4pkf539wf2heayc0062s4k0sn5', '198.18.0.1', '', '{"providerId":"okta","role":"owner"}', 1798178358408);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc4qrqjh8a2yhxqn19cq7zgb73yc', 'scim.user_created', '', '', '', '33t6kc4pkf539wf2heayc0062s4k0sn5', '198.18.0.3', '', '{"email":"cat@acme.test","providerId":"okta","recordId":"33t6kc4qr82ncz7ek1z3s1f66e790q27","userName":"cat@acme.test"}', 1798178358409);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc4qsspy2n1vzzsnftenzac3x1fp', 'scim.group_created', '', '', '', '33t6kc4pkf539wf2heayc0062s4k0sn5', '198.18.0.3', '', '{"displayName":"Staff","groupId":"33t6kc4qsg9m8dwzn8mac9ccb104975w","providerId":"okta"}', 1798178358409);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc4qt32xar5wn7dg2r0p76trhn7t', 'scim.group_member_added', '', '', '', '33t6kc4pkf539wf2heayc0062s4k0sn5', '198.18.0.3', '', '{"displayName":"Staff","groupId":"33t6kc4qsg9m8dwzn8mac9ccb104975w","providerId":"okta","recordId":"33t6kc4qr82ncz7ek1z3s1f66e790q27","userName":"cat@acme.test"}', 1798178358409);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc4r37gmqbc5msztg7k326yyqzt9', 'user.created', '', '', '33t6kc4r2y9cbx4c3w4180kt60khgacy', '', '198.18.0.4', '', '{"email":"bob@example.com","method":"social"}', 1798178358414);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc4r5benyyhpkhv64zmj90e36xxt', 'session.created', '33t6kc4r2y9cbx4c3w4180kt60khgacy', '', '33t6kc4r2y9cbx4c3w4180kt60khgacy', '', '198.18.0.4', '', '{"app":"webapp","method":"social","sessionId":"33t6kc4r4ybbn3tk7fdn9w881ck7s5ky"}', 1798178358415);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc4rsjvzkxgktdwctc8q4k5x33fk', 'invitation.sent', '33t6kc4p72dmpzs3scwvsvhkf6jtdvfn', '', '', '33t6kc4pkf539wf2heayc0062s4k0sn5', '198.18.0.1', '', '{"email":"bob@example.com","invitationId":"33t6kc4rrntxdk42rjfg6q2xtgye84eb","role":"admin"}', 1798178358426);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc4s0eq9c9t7441m1mj6efen79an', 'passkey.added', '33t6kc4p72dmpzs3scwvsvhkf6jtdvfn', '', '33t6kc4p72dmpzs3scwvsvhkf6jtdvfn', '', '198.18.0.1', '', '{"name":"","passkeyId":"33t6kc4rzsh40wt3hnfaw1xd4mam08nw","relyingParty":"app.example.com"}', 1798178358429);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc4s7hhtk8ngv4dfs823wf1n3mtq', 'two_factor.added', '33t6kc4p72dmpzs3scwvsvhkf6jtdvfn', '', '33t6kc4p72dmpzs3scwvsvhkf6jtdvfn', '', '198.18.0.1', '', '{"factor":"totp"}', 1798178388433);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc4sb9ssa25j8a8e5bfn3yj5rt01', 'user.created', '', '', '33t6kc4sac3p1mjdcdx2pqmdh2fqrr7s', '', '198.18.0.5', '', '{"email":"fay@example.com","method":"password"}', 1798178388435);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc4setb7gem3mtk0ntnzjg8y20st', 'user.email_verified', '33t6kc4sac3p1mjdcdx2pqmdh2fqrr7s', '', '33t6kc4sac3p1mjdcdx2pqmdh2fqrr7s', '', '198.18.0.5', '', NULL, 1798178388437);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc4shm7drr96t6as4fjxc5ejzg1v', 'session.created', '33t6kc4sac3p1mjdcdx2pqmdh2fqrr7s', '', '33t6kc4sac3p1mjdcdx2pqmdh2fqrr7s', '', '198.18.0.5', '', '{"app":"webapp","method":"password","sessionId":"33t6kc4sh6ay6hx7k61j80z65tvskh1n"}', 1798178388438);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc4skfv1nj3cvrtn3p79bje3b73z', 'organization.created', '33t6kc4sac3p1mjdcdx2pqmdh2fqrr7s', '', '', '33t6kc4sk0gn3an2gjyfz5gvf19t5p59', '198.18.0.5', '', '{"name":"hooli","slug":"hooli"}', 1798178388439);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc4sm906xe7prt33t1tx9w481nq5', 'team.created', '', '', '', '33t6kc4sk0gn3an2gjyfz5gvf19t5p59', '198.18.0.5', '', '{"name":"hooli","teamId":"33t6kc4sky79wpt0t4pfhw512db77jdt"}', 1798178388440);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc4sn4pw3jjn2g175qhtzrzgxece', 'team.member_added', '', '', '33t6kc4sac3p1mjdcdx2pqmdh2fqrr7s', '33t6kc4sk0gn3an2gjyfz5gvf19t5p59', '198.18.0.5', '', '{"name":"hooli","teamId":"33t6kc4sky79wpt0t4pfhw512db77jdt","via":"creation"}', 1798178388440);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc4sn724yh8p1z8xqr8ykq2grpc4', 'member.added', '33t6kc4sac3p1mjdcdx2pqmdh2fqrr7s', '', '33t6kc4sac3p1mjdcdx2pqmdh2fqrr7s', '33t6kc4sk0gn3an2gjyfz5gvf19t5p59', '198.18.0.5', '', '{"role":"owner","via":"creation"}', 1798178388440);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc4st8tqpnbp542agex6jdtj1ejr', 'invitation.sent', '33t6kc4sac3p1mjdcdx2pqmdh2fqrr7s', '', '', '33t6kc4sk0gn3an2gjyfz5gvf19t5p59', '198.18.0.5', '', '{"email":"gil@example.com","invitationId":"33t6kc4ssgz89zwfpbvzp9d5kd1p9dcm","role":"member"}', 1798178388443);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc4sx2eq0k1b3sx4ng24y660vwqy', 'user.fields_changed', '', '', '33t6kc4sac3p1mjdcdx2pqmdh2fqrr7s', '', '', '', '{"fields":"nickname","id":"33t6kc4sac3p1mjdcdx2pqmdh2fqrr7s"}', 1798178388444);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc4sybh9fvdg783xgemqhmq01azd', 'organization.fields_changed', '', '', '', '33t6kc4sk0gn3an2gjyfz5gvf19t5p59', '', '', '{"fields":"seats","id":"33t6kc4sk0gn3an2gjyfz5gvf19t5p59"}', 1798178388445);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc4szjk8tqvhq8v5ngc0fjb1f532', 'member.fields_changed', '', '', '33t6kc4sac3p1mjdcdx2pqmdh2fqrr7s', '33t6kc4sk0gn3an2gjyfz5gvf19t5p59', '', '', '{"fields":"remote","id":"33t6kc4skjc5r4rxpn6xrdnbtrd3e0rk"}', 1798178388446);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc4t0h2d14zmkn5zhdqbtzx8g68b', 'invitation.fields_changed', '', '', '', '33t6kc4sk0gn3an2gjyfz5gvf19t5p59', '', '', '{"fields":"department","id":"33t6kc4ssgz89zwfpbvzp9d5kd1p9dcm"}', 1798178388446);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc4t1zt3w6dm4mjpff4v1pn9eb4f', 'user.updated', '33t6kc4sac3p1mjdcdx2pqmdh2fqrr7s', '', '33t6kc4sac3p1mjdcdx2pqmdh2fqrr7s', '', '198.18.0.5', '', NULL, 1798178388447);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc4t4622vdz7s3vj0jdn188v3rjb', 'username.changed', '33t6kc4sac3p1mjdcdx2pqmdh2fqrr7s', '', '33t6kc4sac3p1mjdcdx2pqmdh2fqrr7s', '', '198.18.0.5', '', NULL, 1798178388448);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc4t5yfcfwatyvqsssffbv5ppe6v', 'import.rows_added', '', '', '', '', '', '', '{"user":"1"}', 1798178388449);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc4tcgx0hy4h6jak5dm2p0n4cak2', 'import.rows_added', '', '', '', '', '', '', '{"member":"1","organization":"2","user":"3"}', 1798178388453);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc4vqkk1jrftx53pbe0kwajgjtbd', 'import.finished', '', '', '', '', '', '', '{"account":"1","apikey":"1","invitation":"2","invitation.teamId":"1","jwks":"1","member":"1","oauthClient":"1","oauthConsent":"1","organization":"2","organization.logo":"1","organizationRole":"1","passkey":"1","ssoProvider":"1","team":"1","teamMember":"1","twoFactor":"1","user":"1","user.image":"1","user.nickname":"1","user.username":"1"}', 1798178358475);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc4vzcp9b69fds2xq87bcqv0z29m', 'organization.updated', '33t6kc4sac3p1mjdcdx2pqmdh2fqrr7s', '', '', '33t6kc4sk0gn3an2gjyfz5gvf19t5p59', '198.18.0.5', '', '{"name":"hooli","slug":"hooli-xyz"}', 1798178388479);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc4w1x9w0cwzeczb20w17ms7g1xh', 'role.created', '33t6kc4sac3p1mjdcdx2pqmdh2fqrr7s', '', '', '33t6kc4sk0gn3an2gjyfz5gvf19t5p59', '198.18.0.5', '', '{"permissions":"invitation:create","role":"recruiter","roleId":"33t6kc4w1mv81f1qdwbph34d184kcv67"}', 1798178388481);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc4w3ypvm7dn1be1qfd7k6ysccd5', 'user.created', '', '', '33t6kc4w36jc62rb4f3gf9h423h3rw8j', '', '198.18.0.6', '', '{"email":"rex@example.com","method":"password"}', 1798178388482);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc4w74ebq8jdgz25dzsnfffjkpv5', 'user.email_verified', '33t6kc4w36jc62rb4f3gf9h423h3rw8j', '', '33t6kc4w36jc62rb4f3gf9h423h3rw8j', '', '198.18.0.6', '', NULL, 1798178388483);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc4w9s13z8s69pez55cx184dcbdz', 'session.created', '33t6kc4w36jc62rb4f3gf9h423h3rw8j', '', '33t6kc4w36jc62rb4f3gf9h423h3rw8j', '', '198.18.0.6', '', '{"app":"webapp","method":"password","sessionId":"33t6kc4w98n651rxyew1dnv79qgp7b0d"}', 1798178388485);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc4wc4s575wqbpve7j1v966g23hs', 'member.added', '', '', '33t6kc4w36jc62rb4f3gf9h423h3rw8j', '33t6kc4sk0gn3an2gjyfz5gvf19t5p59', '', '', '{"role":"recruiter","via":"host"}', 1798178388486);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc4wftz3tvx1ptjvydk50f7qhtxc', 'team.created', '33t6kc4sac3p1mjdcdx2pqmdh2fqrr7s', '', '', '33t6kc4sk0gn3an2gjyfz5gvf19t5p59', '198.18.0.5', '', '{"name":"Säles","teamId":"33t6kc4wff8qwv88x9d6fyh98c72xyfn"}', 1798178388488);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc4wkhrwt6p7azhq165k144a5rg1', 'team.member_added', '33t6kc4sac3p1mjdcdx2pqmdh2fqrr7s', '', '33t6kc4sac3p1mjdcdx2pqmdh2fqrr7s', '33t6kc4sk0gn3an2gjyfz5gvf19t5p59', '198.18.0.5', '', '{"name":"Säles","teamId":"33t6kc4wff8qwv88x9d6fyh98c72xyfn","via":"hand"}', 1798178388490);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc4wnnfe9xw5yhxz06vfxj0c8ahe', 'team.lead_added', '33t6kc4sac3p1mjdcdx2pqmdh2fqrr7s', '', '33t6kc4sac3p1mjdcdx2pqmdh2fqrr7s', '33t6kc4sk0gn3an2gjyfz5gvf19t5p59', '198.18.0.5', '', '{"name":"Säles","teamId":"33t6kc4wff8qwv88x9d6fyh98c72xyfn"}', 1798178388491);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc4wsjm3dt936m855s4581w54zap', 'invitation.sent', '33t6kc4sac3p1mjdcdx2pqmdh2fqrr7s', '', '', '33t6kc4sk0gn3an2gjyfz5gvf19t5p59', '198.18.0.5', '', '{"email":"tom@example.com","invitationId":"33t6kc4wrn5zkeb6671mqtvmt9d5mbr7","role":"member"}', 1798178388493);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc4wtbh79pwq9s2gqn7c7gnmhpw0', 'team.invited', '33t6kc4sac3p1mjdcdx2pqmdh2fqrr7s', '', '', '33t6kc4sk0gn3an2gjyfz5gvf19t5p59', '198.18.0.5', '', '{"email":"tom@example.com","invitationId":"33t6kc4wrn5zkeb6671mqtvmt9d5mbr7","name":"Säles","teamId":"33t6kc4wff8qwv88x9d6fyh98c72xyfn"}', 1798178388493);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc4wxzk1gd8cnng005fr97n4htfz', 'scim.token_created', '33t6kc4sac3p1mjdcdx2pqmdh2fqrr7s', '', '', '33t6kc4sk0gn3an2gjyfz5gvf19t5p59', '198.18.0.5', '', '{"providerId":"entra","role":"owner"}', 1798178388495);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc4wzkem009n4f5s5tvm1e2yf078', 'scim.group_created', '', '', '', '33t6kc4sk0gn3an2gjyfz5gvf19t5p59', '198.18.0.7', '', '{"displayName":"Engineers","groupId":"33t6kc4wz990hs66k1fz6vjym2dhnyem","providerId":"entra"}', 1798178388496);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc4x2dyn8tewgt0d36kes9q3g303', 'team.created', '33t6kc4sac3p1mjdcdx2pqmdh2fqrr7s', '', '', '33t6kc4sk0gn3an2gjyfz5gvf19t5p59', '198.18.0.5', '', '{"name":"Engineering","teamId":"33t6kc4x1y9qtwefs2xrsx2zfvj7rg5z"}', 1798178388498);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc4x44qcamn3e0xthde657tq7fgh', 'team.group_linked', '33t6kc4sac3p1mjdcdx2pqmdh2fqrr7s', '', '', '33t6kc4sk0gn3an2gjyfz5gvf19t5p59', '198.18.0.5', '', '{"displayName":"Engineers","groupId":"33t6kc4wz990hs66k1fz6vjym2dhnyem","name":"Engineering","teamId":"33t6kc4x1y9qtwefs2xrsx2zfvj7rg5z"}', 1798178388499);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc4x73fcv02zb16hbjj4hb786p3a', 'join_link.created', '33t6kc4sac3p1mjdcdx2pqmdh2fqrr7s', '', '', '33t6kc4sk0gn3an2gjyfz5gvf19t5p59', '198.18.0.5', '', '{"label":"Open","linkId":"ef4ea4e56d0adb04a7b4637cdf101ea53124a902","role":"member"}', 1798178388500);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc4x8s23wd954wrh1p4qdjff79g4', 'join_link.created', '33t6kc4sac3p1mjdcdx2pqmdh2fqrr7s', '', '', '33t6kc4sk0gn3an2gjyfz5gvf19t5p59', '198.18.0.5', '', '{"label":"Guarded","linkId":"1feea656893a398739dc184ca218c085ce0bf61c","role":"member"}', 1798178388501);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc4xacxhd6vq7vgres8kmjz0dsm2', 'user.created', '', '', '33t6kc4x9mv5g7heydwne63zg98caj2t', '', '198.18.0.8', '', '{"email":"wes@example.com","method":"password"}', 1798178388502);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc4xdfxr3phz48bmafry4xbthkd3', 'user.email_verified', '33t6kc4x9mv5g7heydwne63zg98caj2t', '', '33t6kc4x9mv5g7heydwne63zg98caj2t', '', '198.18.0.8', '', NULL, 1798178388503);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc4xg3h9gm4d2ppy3a6c1ga86hje', 'session.created', '33t6kc4x9mv5g7heydwne63zg98caj2t', '', '33t6kc4x9mv5g7heydwne63zg98caj2t', '', '198.18.0.8', '', '{"app":"webapp","method":"password","sessionId":"33t6kc4xfm6v2m2t3amxe85m3f35gpkh"}', 1798178388505);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc4xmfkf6radvvga06ntejn2j9xk', 'join_link.used', '33t6kc4x9mv5g7heydwne63zg98caj2t', '', '33t6kc4x9mv5g7heydwne63zg98caj2t', '33t6kc4sk0gn3an2gjyfz5gvf19t5p59', '198.18.0.8', '', '{"label":"Guarded","linkId":"1feea656893a398739dc184ca218c085ce0bf61c","role":"member"}', 1798178388507);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc4xn177b153t0g82qh5baf63j6c', 'join_request.created', '33t6kc4x9mv5g7heydwne63zg98caj2t', '', '33t6kc4x9mv5g7heydwne63zg98caj2t', '33t6kc4sk0gn3an2gjyfz5gvf19t5p59', '198.18.0.8', '', '{"email":"wes@example.com","requestId":"33t6kc4xmqh2fz3ee68gtrf2jhnnd7h1","role":"member","wasMember":"false"}', 1798178388507);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc4xrwk2mt053y4f80aef6w8enwm', 'domain.added', '33t6kc4sac3p1mjdcdx2pqmdh2fqrr7s', '', '', '33t6kc4sk0gn3an2gjyfz5gvf19t5p59', '198.18.0.5', '', '{"domain":"hooli.test","kind":"email"}', 1798178388509);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc4xxm5ckczgsndjyd5rqmr7153w', 'domain.verified', '33t6kc4sac3p1mjdcdx2pqmdh2fqrr7s', '', '', '33t6kc4sk0gn3an2gjyfz5gvf19t5p59', '198.18.0.5', '', '{"domain":"hooli.test","kind":"email"}', 1798178388512);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc4xzqfgdm0eeamzy18mwtezybb7', 'join_domain.changed', '33t6kc4sac3p1mjdcdx2pqmdh2fqrr7s', '', '', '33t6kc4sk0gn3an2gjyfz5gvf19t5p59', '198.18.0.5', '', '{"domain":"hooli.test","mode":"open","role":"member"}', 1798178388513);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc4y21yht29ezk9g2ycgtf8nmm7h', 'setup_link.created', '33t6kc4sac3p1mjdcdx2pqmdh2fqrr7s', '', '', '33t6kc4sk0gn3an2gjyfz5gvf19t5p59', '198.18.0.5', '', '{"linkId":"33t6kc4y1kv06bftxvyyvfyjwkm0rf8k","recipient":"IT"}', 1798178388514);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc4y6w8jt5dgxvcrsve89065q9ch', 'api_key.created', '33t6kc4sac3p1mjdcdx2pqmdh2fqrr7s', '', '33t6kc4sac3p1mjdcdx2pqmdh2fqrr7s', '33t6kc4sk0gn3an2gjyfz5gvf19t5p59', '198.18.0.5', '', '{"keyId":"33t6kc4y5p7acvzxa2a6avs9trfh8kmx","keyName":"Laptop","permissions":"member:create"}', 1798178388517);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc4yd39xe44pypba8m1heh3pw4na', 'api_key.created', '33t6kc4sac3p1mjdcdx2pqmdh2fqrr7s', '', '', '33t6kc4sk0gn3an2gjyfz5gvf19t5p59', '198.18.0.5', '', '{"keyId":"33t6kc4ycg69qjw15anjgwsx5v6g14hq","keyName":"Deploys","permissions":"member:create"}', 1798178388520);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc4yj1y3xxb2ss2h4g79tfms7ymb', 'user.created', '', '', '33t6kc4ye5hq6bbjf8kvtgf3hccpzrtw', '', '198.18.0.9', '', '{"email":"nia@example.com","method":"password"}', 1798178388523);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc4ypa454a16w5rpm6gtqa1vnfbc', 'user.email_verified', '33t6kc4ye5hq6bbjf8kvtgf3hccpzrtw', '', '33t6kc4ye5hq6bbjf8kvtgf3hccpzrtw', '', '198.18.0.9', '', NULL, 1798178388525);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc4ytge6h2xnyqmwvtdwx68pbp3n', 'session.created', '33t6kc4ye5hq6bbjf8kvtgf3hccpzrtw', '', '33t6kc4ye5hq6bbjf8kvtgf3hccpzrtw', '', '198.18.0.9', '', '{"app":"webapp","method":"password","sessionId":"33t6kc4ysxbzw1tstm8qng6tqa5xhrca"}', 1798178388527);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc4ywde0xjavepy94kw98etb9gb2', 'organization.created', '33t6kc4ye5hq6bbjf8kvtgf3hccpzrtw', '', '', '33t6kc4yvxtr3m8v7sfdhv8xyq4z8rvd', '198.18.0.9', '', '{"name":"initech","slug":"initech"}', 1798178388528);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc4yx8rdgn1djxt4sjgx2716e1c6', 'team.created', '', '', '', '33t6kc4yvxtr3m8v7sfdhv8xyq4z8rvd', '198.18.0.9', '', '{"name":"initech","teamId":"33t6kc4ywyrxyy6024rq84nx9ffabg7b"}', 1798178388528);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc4yy4gte7f3z3015eap88hrs7t4', 'team.member_added', '', '', '33t6kc4ye5hq6bbjf8kvtgf3hccpzrtw', '33t6kc4yvxtr3m8v7sfdhv8xyq4z8rvd', '198.18.0.9', '', '{"name":"initech","teamId":"33t6kc4ywyrxyy6024rq84nx9ffabg7b","via":"creation"}', 1798178388529);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc4yy7yztjgs8gnt0y0e16abdvn1', 'member.added', '33t6kc4ye5hq6bbjf8kvtgf3hccpzrtw', '', '33t6kc4ye5hq6bbjf8kvtgf3hccpzrtw', '33t6kc4yvxtr3m8v7sfdhv8xyq4z8rvd', '198.18.0.9', '', '{"role":"owner","via":"creation"}', 1798178388529);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc4z2g4mkv22ef9v8zpx4fs7catf', 'api_key.created', '33t6kc4ye5hq6bbjf8kvtgf3hccpzrtw', '', '33t6kc4ye5hq6bbjf8kvtgf3hccpzrtw', '33t6kc4yvxtr3m8v7sfdhv8xyq4z8rvd', '198.18.0.9', '', '{"keyId":"33t6kc4z22gby101b69pd6975ek4gcvc","keyName":"Refused","permissions":"*"}', 1798178388531);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc4z4rcnkbn5bgydttbv7wyba3fb', 'api_key.forbidden', '33t6kc4ye5hq6bbjf8kvtgf3hccpzrtw', '', '', '33t6kc4yvxtr3m8v7sfdhv8xyq4z8rvd', '198.18.0.9', '', NULL, 1798178388532);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc4z77yk912nn0bwq1m9gvarjgn3', 'oauth.outside_apps_forbidden', '33t6kc4ye5hq6bbjf8kvtgf3hccpzrtw', '', '', '33t6kc4yvxtr3m8v7sfdhv8xyq4z8rvd', '198.18.0.9', '', NULL, 1798178388534);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc4z9qwrytxsg56y9egxdaam8zzb', 'oauth.client_created', '33t6kc4sac3p1mjdcdx2pqmdh2fqrr7s', '', '', '33t6kc4sk0gn3an2gjyfz5gvf19t5p59', '198.18.0.5', '', '{"app":"Ledger","clientId":"CXED222GZFDTYPZNRACHS4RPQU"}', 1798178388535);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc4zd5yb4kxbhvw2f9r01pqjsy0c', 'oauth.consent_given', '33t6kc4sac3p1mjdcdx2pqmdh2fqrr7s', '', '33t6kc4sac3p1mjdcdx2pqmdh2fqrr7s', '33t6kc4sk0gn3an2gjyfz5gvf19t5p59', '198.18.0.5', '', '{"app":"Ledger","clientId":"CXED222GZFDTYPZNRACHS4RPQU","scope":"openid email offline_access"}', 1798178388537);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc55jp0h62x5k4cm9ck046rbypac', 'signing_keys.rotated', '', '', '', '', '', '', '{"newKeys":"33t6kc526nw45ep59ft4qjnpksm0ff9j 33t6kc55fwh8vknkwww6b8915spg1889"}', 1798178388640);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc55r76mpad8chpss73esmyv5yf4', 'webhook.created', '33t6kc4sac3p1mjdcdx2pqmdh2fqrr7s', '', '', '33t6kc4sk0gn3an2gjyfz5gvf19t5p59', '198.18.0.5', '', '{"endpointId":"33t6kc55qskstsdfyvhj11r91dntvwgz","events":"host.none","host":"127.0.0.1:35467"}', 1798178388643);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc55wfcg8yng56zds3qyfmqrdb56', 'webhook.tested', '33t6kc4sac3p1mjdcdx2pqmdh2fqrr7s', '', '', '33t6kc4sk0gn3an2gjyfz5gvf19t5p59', '198.18.0.5', '', '{"endpointId":"33t6kc55qskstsdfyvhj11r91dntvwgz","events":"host.none","host":"127.0.0.1:35467"}', 1798178388646);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc56evmzcm6g8wt2ywt5r9051sh9', 'user.created', '', '', '33t6kc56dzt8h4ndhkvzs0m0n6rxbb01', '', '198.18.0.11', '', '{"email":"pam@example.com","method":"password"}', 1798178388655);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc56k2gdejvj9gb02zqqdth0tgyd', 'user.email_verified', '33t6kc56dzt8h4ndhkvzs0m0n6rxbb01', '', '33t6kc56dzt8h4ndhkvzs0m0n6rxbb01', '', '198.18.0.11', '', NULL, 1798178388657);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6kc56qffjg0q6yn3a1kamdv8faqvr', 'session.created', '33t6kc56dzt8h4ndhkvzs0m0n6rxbb01', '', '33t6kc56dzt8h4ndhkvzs0m0n6rxbb01', '', '198.18.0.11', '', '{"app":"webapp","method":"password","sessionId":"33t6kc56pvcqdw49k5a1tk935qv310xc"}', 1798178388660);
INSERT INTO orgauth_passkeys (id, user_id, name, credential_id, public_key, relying_party, user_handle, sign_count, backup_eligible, backed_up, transports, aaguid, last_used_at, created_at) VALUES ('33t6kc4rzsh40wt3hnfaw1xd4mam08nw', '33t6kc4p72dmpzs3scwvsvhkf6jtdvfn', '', X'74686520706173736b6579206f6620746865206669787475726573', X'a50102032620012158208f21e174caa7b8fb2f645ea490b39827f430d46046715c88a6384e7d9b3130dc22582004e88de7b0c0fd17eb11fc8e5a31cdf0b5375c6733d5581b8bc58fde708cc9b7', '', X'fe232980af4d0bdad201466a2115410eeb9dd250abd065da8f4d393ed4fb78e4', 0, 0, 0, '["hybrid","internal"]', '00000000-0000-0000-0000-000000000000', NULL, 1798178358429);
INSERT INTO orgauth_two_factors (user_id, sealed_secret, last_step, email_codes, backup_codes, failures, locked_until, updated_at) VALUES ('33t6kc4p72dmpzs3scwvsvhkf6jtdvfn', X'00000001563f13b7ceee0fa62aa297ca0b4738763edd13552c1b2e02b7d3e1cfe4b267f535601eb3fd76dd4879f6a2bf04a0ffa7f53a971a7064611365ba4a07', 59939279, 0, '["$argon2id$v=19$m=64,t=1,p=1$e8AUrggpleiEisd3BVYv8g$/G9BJM4yP65IzDlJ+2UYOyCVg+6hwsUzQfkfUyTqICI","$argon2id$v=19$m=64,t=1,p=1$e8AUrggpleiEisd3BVYv8g$WzIZb7SC+P+GbKtjgGxbIpVeCpdhHwijZPsUqisc2bM","$argon2id$v=19$m=64,t=1,p=1$e8AUrggpleiEisd3BVYv8g$ftpERPnJuQCDJrrfEUhmNrjlWm3Y3EGyQD74VyyB660","$argon2id$v=19$m=64,t=1,p=1$e8AUrggpleiEisd3BVYv8g$aXXKogvnkXtCu2qVUMwOCxVA9902ZE7oDN5jVNlATIM","$argon2id$v=19$m=64,t=1,p=1$e8AUrggpleiEisd3BVYv8g$V6jTMoXkInKJwfEY5Dz18ecGp+tcbPe6UGMJkfhOLCM","$argon2id$v=19$m=64,t=1,p=1$e8AUrggpleiEisd3BVYv8g$J0DFAbjFeBHVvi2HlGPGky2ZCHtdAyllcSmrVMMPYyI","$argon2id$v=19$m=64,t=1,p=1$e8AUrggpleiEisd3BVYv8g$1K0ziN3OTgub4/CSOv0CRDAB9k7uarVTC64+Rmqrje8","$argon2id$v=19$m=64,t=1,p=1$e8AUrggpleiEisd3BVYv8g$DHNwyuw6JIRs9TyNvgzD3qOybLW4Brhc015tvfIBfho","$argon2id$v=19$m=64,t=1,p=1$e8AUrggpleiEisd3BVYv8g$Pyla9smYrdCA/30hxdaWAl4s8HZh4iqEul6wCacv82A","$argon2id$v=19$m=64,t=1,p=1$e8AUrggpleiEisd3BVYv8g$eHDBv0J33z/5WGPf6r1U5hYZXpt8qSItdTSZzxkgNGA"]', 0, NULL, 1798178388433);
INSERT INTO orgauth_change_head (id, log_position, readers) VALUES (1, 0, '');
INSERT INTO orgauth_organizations (id, name, slug, logo, color, metadata, policy, created_at) VALUES ('33t6kc4pkf539wf2heayc0062s4k0sn5', 'Äcme ☃', 'acme', '', '', '', '{"inviteDomains":["example.com"]}', 1798178358389);
INSERT INTO orgauth_organizations (id, name, slug, logo, color, metadata, policy, created_at) VALUES ('33t6kc4sk0gn3an2gjyfz5gvf19t5p59', 'hooli', 'hooli-xyz', '', '', '', NULL, 1798178388439);
INSERT INTO orgauth_organizations (id, name, slug, logo, color, metadata, policy, created_at) VALUES ('33t6kc4t9m2pamvxh52gfha66zegn87w', 'Umbrella', 'umbrella', '', '', '', NULL, 1798178388449);
INSERT INTO orgauth_organizations (id, name, slug, logo, color, metadata, policy, created_at) VALUES ('vandelay', 'Vandelay', 'vandelay', '', '', '', NULL, 1798178358456);
INSERT INTO orgauth_organizations (id, name, slug, logo, color, metadata, policy, created_at) VALUES ('33t6kc4yvxtr3m8v7sfdhv8xyq4z8rvd', 'initech', 'initech', '', '', '', NULL, 1798178388528);
INSERT INTO orgauth_members (id, organization_id, user_id, role, created_at) VALUES ('33t6kc4pm5p2284wbd0twkffkjgmdxpk', '33t6kc4pkf539wf2heayc0062s4k0sn5', '33t6kc4p72dmpzs3scwvsvhkf6jtdvfn', 'owner', 1798178358389);
INSERT INTO orgauth_members (id, organization_id, user_id, role, created_at) VALUES ('33t6kc4skjc5r4rxpn6xrdnbtrd3e0rk', '33t6kc4sk0gn3an2gjyfz5gvf19t5p59', '33t6kc4sac3p1mjdcdx2pqmdh2fqrr7s', 'owner', 1798178388440);
INSERT INTO orgauth_members (id, organization_id, user_id, role, created_at) VALUES ('33t6kc4wbbvkkv5ax6jr16xwxec8vp4n', '33t6kc4sk0gn3an2gjyfz5gvf19t5p59', '33t6kc4w36jc62rb4f3gf9h423h3rw8j', 'recruiter', 1798178388486);
INSERT INTO orgauth_members (id, organization_id, user_id, role, created_at) VALUES ('33t6kc4ywhr5pj3xk8sg5zkyxpnk6h15', '33t6kc4yvxtr3m8v7sfdhv8xyq4z8rvd', '33t6kc4ye5hq6bbjf8kvtgf3hccpzrtw', 'owner', 1798178388528);
INSERT INTO orgauth_departures (organization_id, address_hash) VALUES ('33t6kc4pkf539wf2heayc0062s4k0sn5', X'eba8308028c976f1e2a413c0962e0a319bb2d9ea90a39c33c6bb7ee178cbe5d4');
INSERT INTO orgauth_departures (organization_id, address_hash) VALUES ('33t6kc4pkf539wf2heayc0062s4k0sn5', X'29418833794a592ca69a8dc506bcff1a1bb15d92753c6d24287ce1c6eaef8a57');
INSERT INTO orgauth_invitations (id, organization_id, email, role, status, inviter_id, expires_at, created_at) VALUES ('33t6kc4rrntxdk42rjfg6q2xtgye84eb', '33t6kc4pkf539wf2heayc0062s4k0sn5', 'bob@example.com', 'admin', 'pending', '33t6kc4p72dmpzs3scwvsvhkf6jtdvfn', 1798351158425, 1798178358425);
INSERT INTO orgauth_invitations (id, organization_id, email, role, status, inviter_id, expires_at, created_at) VALUES ('33t6kc4ssgz89zwfpbvzp9d5kd1p9dcm', '33t6kc4sk0gn3an2gjyfz5gvf19t5p59', 'gil@example.com', 'member', 'pending', '33t6kc4sac3p1mjdcdx2pqmdh2fqrr7s', 1798351188443, 1798178388443);
INSERT INTO orgauth_invitations (id, organization_id, email, role, status, inviter_id, expires_at, created_at) VALUES ('kept', 'vandelay', 'max@example.com', 'member', 'pending', 'kim', 6942585600000, 1798178358456);
INSERT INTO orgauth_invitations (id, organization_id, email, role, status, inviter_id, expires_at, created_at) VALUES ('33t6kc4wrn5zkeb6671mqtvmt9d5mbr7', '33t6kc4sk0gn3an2gjyfz5gvf19t5p59', 'tom@example.com', 'member', 'pending', '33t6kc4sac3p1mjdcdx2pqmdh2fqrr7s', 1798351188493, 1798178388493);
INSERT INTO orgauth_domains (id, organization_id, kind, name, challenge, verified_at, checked_at, created_at) VALUES ('33t6kc4q5pvv956682fwacm8arha6wvf', '33t6kc4pkf539wf2heayc0062s4k0sn5', 'email', 'acme.test', 'GCADNV4CZ32UFZ2NPP6QKFB336', NULL, NULL, 1798178358399);
INSERT INTO orgauth_domains (id, organization_id, kind, name, challenge, verified_at, checked_at, created_at) VALUES ('33t6kc4q8c91ery9ry64b4zsrxahd349', '33t6kc4pkf539wf2heayc0062s4k0sn5', 'host', 'notes.acme.test', 'challenge', 1798178358400, 1798178358400, 1798178358400);
INSERT INTO orgauth_domains (id, organization_id, kind, name, challenge, verified_at, checked_at, created_at) VALUES ('33t6kc4ve3sa4txpgmk80tzdmmxke19k', 'vandelay', 'email', 'vandelay.test', 'CZXFBQZ64ESMRBBUQ3UDCAPK7T', NULL, NULL, 1798178358456);
INSERT INTO orgauth_domains (id, organization_id, kind, name, challenge, verified_at, checked_at, created_at) VALUES ('33t6kc4xrnzwdg80nddtznb29sv4xryh', '33t6kc4sk0gn3an2gjyfz5gvf19t5p59', 'email', 'hooli.test', 'B2J6TVIHK6LT6XYGLXGJCT4KNX', 1798178388512, 1798178388512, 1798178388509);
INSERT INTO orgauth_secrets (organization_id, name, sealed, updated_at) VALUES ('33t6kc4pkf539wf2heayc0062s4k0sn5', 'social/oidc', X'00000001b07a74a0c11b5b5c63c31f8c0435bdc54b48cf767a67330be38117e8f2835b02d95d29b9cc3c73644d241c2c0d5fe426e435c1', 1798178358396);
INSERT INTO orgauth_secrets (organization_id, name, sealed, updated_at) VALUES ('33t6kc4pkf539wf2heayc0062s4k0sn5', 'sso/acme/client_secret', X'000000014c698514482373a9a2247bea0a903b696755b8a06df0848dbfae6b6c5aa315dab834bae1bd2824918c7c08bca4fa', 1798178358398);
INSERT INTO orgauth_secrets (organization_id, name, sealed, updated_at) VALUES ('33t6kc4pkf539wf2heayc0062s4k0sn5', 'host/billing', X'000000013a0d2143d664eee53ed8642cfd283a24c4713676c087cc2fef9184679051c803a59a8e2e31f815f0aa7043f01dd0f108d9051ef355b4', 1798178358400);
INSERT INTO orgauth_oauth_apps (organization_id, provider_id, client_id, settings, updated_at) VALUES ('33t6kc4pkf539wf2heayc0062s4k0sn5', 'oidc', 'acme-client', NULL, 1798178358396);
INSERT INTO orgauth_connections (provider_id, id, organization_id, protocol, issuer, domains, enabled, settings, created_at, updated_at) VALUES ('acme', '33t6kc4q2qh95t4ek8rpgw6ywe1b21qs', '33t6kc4pkf539wf2heayc0062s4k0sn5', 'oidc', 'https://id.acme.test', '["acme.test"]', 1, X'7b226f696463223a7b22697373756572223a2268747470733a2f2f69642e61636d652e74657374222c22636c69656e744964223a226964222c22617574686f72697a6174696f6e55726c223a2268747470733a2f2f69642e61636d652e746573742f61222c22746f6b656e55726c223a2268747470733a2f2f69642e61636d652e746573742f74222c226b65797355726c223a2268747470733a2f2f69642e61636d652e746573742f6b227d2c2264656661756c74526f6c65223a226d656d626572222c2273617665644279223a226f776e6572222c226e656564734c6f67696e54696d65223a747275657d', 1798178358397, 1798178358397);
INSERT INTO orgauth_scim_tokens (organization_id, provider_id, hash, role, created_at) VALUES ('33t6kc4pkf539wf2heayc0062s4k0sn5', 'okta', X'd6fddc1603aa7de172b253611cf6cf6d2f9a40ddf4bab8d90f69065cd7b2b0ee', 'owner', 1798178358408);
INSERT INTO orgauth_scim_tokens (organization_id, provider_id, hash, role, created_at) VALUES ('33t6kc4sk0gn3an2gjyfz5gvf19t5p59', 'entra', X'291d653ccec277ee6571538d8f20d7d6befe5209544685b2f82cb5d016dbf440', 'owner', 1798178388495);
INSERT INTO orgauth_scim_users (id, organization_id, user_name, external_id, email, user_id, active, attributes, created_at, updated_at) VALUES ('33t6kc4qr82ncz7ek1z3s1f66e790q27', '33t6kc4pkf539wf2heayc0062s4k0sn5', 'cat@acme.test', '', 'cat@acme.test', NULL, 1, X'7b22616374697665223a747275652c22757365724e616d65223a226361744061636d652e74657374227d', 1798178358408, 1798178358409);
INSERT INTO orgauth_scim_groups (id, organization_id, display_name, display_name_lower, external_id, role, created_at, updated_at) VALUES ('33t6kc4qsg9m8dwzn8mac9ccb104975w', '33t6kc4pkf539wf2heayc0062s4k0sn5', 'Staff', 'staff', '', '', 1798178358409, 1798178358409);
INSERT INTO orgauth_scim_groups (id, organization_id, display_name, display_name_lower, external_id, role, created_at, updated_at) VALUES ('33t6kc4wz990hs66k1fz6vjym2dhnyem', '33t6kc4sk0gn3an2gjyfz5gvf19t5p59', 'Engineers', 'engineers', '', '', 1798178388496, 1798178388496);
INSERT INTO orgauth_scim_members (group_id, member_id) VALUES ('33t6kc4qsg9m8dwzn8mac9ccb104975w', '33t6kc4qr82ncz7ek1z3s1f66e790q27');
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('team', '33t6kc4pmt37rvzrk5bx2ewngb2523wm', NULL, '33t6kc4pkf539wf2heayc0062s4k0sn5', 'ee7e6d7afb05e65c77bfb9850f1205c0', '33t6kc4pmt37rvzrk5bx2ewngb2523wm', 1956014021, X'6f61007b226e616d65223a2261636d65222c226d656d62657273223a317d', NULL, 1798178358390, 1798178358391);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('team-member', '7979cc22e1abfe0f13b0a99cfc592184', '33t6kc4p72dmpzs3scwvsvhkf6jtdvfn', '33t6kc4pkf539wf2heayc0062s4k0sn5', NULL, '33t6kc4pmt37rvzrk5bx2ewngb2523wm/33t6kc4ppcvscnexrre6j0mb7ewme21g', 2630386474, X'6f61007b226964223a22333374366b63347070637673636e6578727265366a306d623765776d65323167222c227465616d4964223a22333374366b6334706d74333772767a726b3562783265776e676232353233776d222c22627948616e64223a747275657d', NULL, 1798178358391, 1798178358391);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('active-team', '8ceeb718584215b05fa7f35736375255', '33t6kc4p72dmpzs3scwvsvhkf6jtdvfn', '33t6kc4pkf539wf2heayc0062s4k0sn5', NULL, '', 3814389499, X'6f61007b227465616d4964223a22333374366b6334706d74333772767a726b3562783265776e676232353233776d222c226d656d6265724964223a22333374366b63347070637673636e6578727265366a306d623765776d65323167227d', NULL, 1798178358393, 1798178358393);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('scim-contact', 'a22216cbeae1de29a852836ed624a7d4a1213b8106c7356dae4d1a7b2345286e', NULL, '33t6kc4pkf539wf2heayc0062s4k0sn5', NULL, '', 981893415, X'6f61007b2270726f76696465724964223a226f6b7461222c2268656172644174223a22323032362d31322d32355430353a35393a31382e3430385a222c22656e6465644174223a22303030312d30312d30315430303a30303a30305a227d', NULL, 1798178358408, 1798178358408);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('team', '33t6kc4sky79wpt0t4pfhw512db77jdt', NULL, '33t6kc4sk0gn3an2gjyfz5gvf19t5p59', '2bdf7bd3d725dcd2758d8261329fbeaa', '33t6kc4sky79wpt0t4pfhw512db77jdt', 3745890980, X'6f61007b226e616d65223a22686f6f6c69222c226d656d62657273223a317d', NULL, 1798178388440, 1798178388440);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('team-member', '0acf5418715dea5e9e03fd350579f676', '33t6kc4sac3p1mjdcdx2pqmdh2fqrr7s', '33t6kc4sk0gn3an2gjyfz5gvf19t5p59', NULL, '33t6kc4sky79wpt0t4pfhw512db77jdt/33t6kc4smdf1z9nmqt0t41h2hqa8hhs2', 1398106, X'6f61007b226964223a22333374366b6334736d6466317a396e6d71743074343168326871613868687332222c227465616d4964223a22333374366b6334736b79373977707430743470666877353132646237376a6474222c22627948616e64223a747275657d', NULL, 1798178388440, 1798178388440);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('user-fields', '33t6kc4sac3p1mjdcdx2pqmdh2fqrr7s', '33t6kc4sac3p1mjdcdx2pqmdh2fqrr7s', NULL, NULL, '', 664907, X'6f61007b2276616c756573223a7b226e69636b6e616d65223a2246c3a47920e29883227d7d', NULL, 1798178388444, 1798178388444);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('organization-fields', '33t6kc4sk0gn3an2gjyfz5gvf19t5p59', NULL, '33t6kc4sk0gn3an2gjyfz5gvf19t5p59', NULL, '', 3626781198, X'6f61007b2276616c756573223a7b227365617473223a32357d7d', NULL, 1798178388445, 1798178388445);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('member-fields', '33t6kc4skjc5r4rxpn6xrdnbtrd3e0rk', '33t6kc4sac3p1mjdcdx2pqmdh2fqrr7s', '33t6kc4sk0gn3an2gjyfz5gvf19t5p59', NULL, '', 4096198589, X'6f61007b2276616c756573223a7b2272656d6f7465223a747275657d7d', NULL, 1798178388446, 1798178388446);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('invitation-fields', '33t6kc4ssgz89zwfpbvzp9d5kd1p9dcm', NULL, '33t6kc4sk0gn3an2gjyfz5gvf19t5p59', NULL, '', 1684981563, X'6f61007b2276616c756573223a7b226465706172746d656e74223a2253616c6573227d7d', 1800943188443, 1798178388446, 1798178388446);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('orgauth.image', '35aab9f42ba0ed8f9093e457340c8ede', '33t6kc4sac3p1mjdcdx2pqmdh2fqrr7s', NULL, NULL, '', 0, X'6f6100474946383961010001000000002c', NULL, 1798178388447, 1798178388447);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('username', '33t6kc4sac3p1mjdcdx2pqmdh2fqrr7s', '33t6kc4sac3p1mjdcdx2pqmdh2fqrr7s', NULL, 'fay_1', '', 2878828355, X'6f61047b22646973706c6179223a224661795f31227d', NULL, 1798178388448, 1798178388448);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('orgauth/imported', 'opening', NULL, NULL, NULL, '', 1753561534, X'6f61007b22756e6b6e6f776e556e74696c223a22323032362d31322d32355430353a35393a31382e3435365a227d', NULL, 1798178358456, 1798178358456);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('orgauth/imported', '59c0d94c574bbf392a79c6189e3c7c83', NULL, NULL, NULL, '', 0, X'6f61007b7d', NULL, 1798178358456, 1798178358456);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('orgauth/imported', 'bed6732a8ec7550fd298d734f47e30eb', NULL, NULL, NULL, '', 0, X'6f61007b7d', NULL, 1798178358456, 1798178358456);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('orgauth/imported', '3521e29fa3bd9301d5c2107bd8974594', NULL, NULL, NULL, '', 0, X'6f61007b7d', NULL, 1798178358456, 1798178358456);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('orgauth/imported', 'ea64daae837ea933ad24f2796c30daf4', NULL, NULL, NULL, '', 0, X'6f61007b7d', NULL, 1798178358456, 1798178358456);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('orgauth/imported', '78fd03bd57b4d77774a766847699d991', NULL, NULL, NULL, '', 0, X'6f61007b7d', NULL, 1798178358456, 1798178358456);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('orgauth/imported', '00f439b5a90aa30c7f21551665970399', NULL, NULL, NULL, '', 0, X'6f61007b7d', NULL, 1798178358456, 1798178358456);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('orgauth/imported', '117cb173e39f5dc0c27b0a8cde7d7c7d', NULL, NULL, NULL, '', 0, X'6f61007b7d', NULL, 1798178358456, 1798178358456);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('orgauth/imported', 'bc8d369ba2254b6604c2a17db48f04b5', NULL, NULL, NULL, '', 0, X'6f61007b7d', NULL, 1798178358456, 1798178358456);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('orgauth/imported', '28ece591fb60ca3ce9b92fc0c79f89be', NULL, NULL, NULL, '', 0, X'6f61007b7d', NULL, 1798178358456, 1798178358456);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('orgauth/imported', 'e07628963bd31b7f19c9e55d2ce464af', NULL, NULL, NULL, '', 0, X'6f61007b7d', NULL, 1798178358456, 1798178358456);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('orgauth/imported', '5a7935bf84645110a65ed30c0e6acd36', NULL, NULL, NULL, '', 0, X'6f61007b7d', NULL, 1798178358456, 1798178358456);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('orgauth/imported', 'ea35d6cd35abf994eec15368b6551c5e', NULL, NULL, NULL, '', 0, X'6f61007b7d', NULL, 1798178358456, 1798178358456);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('orgauth/imported', '2296c362f7fe0fd4ea2f2b98f0ff6964', NULL, NULL, NULL, '', 0, X'6f61007b7d', NULL, 1798178358456, 1798178358456);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('orgauth/imported', 'fe1e63ef80bac76575b5961adad59677', NULL, NULL, NULL, '', 0, X'6f61007b7d', NULL, 1798178358456, 1798178358456);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('orgauth/imported', '0ec08f03fa1a707cc0973469d19369f6', NULL, NULL, NULL, '', 0, X'6f61007b7d', NULL, 1798178358456, 1798178358456);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('orgauth/imported', 'af696c3b019c905cc1ef41a509671828', NULL, NULL, NULL, '', 0, X'6f61007b7d', NULL, 1798178358456, 1798178358456);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('orgauth/imported', '6510e7bbd31b2c41c42efda23a93f4f1', NULL, NULL, NULL, '', 0, X'6f61007b7d', NULL, 1798178358456, 1798178358456);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('orgauth/imported', 'fa8bd003c45a6cddc1ff5de1b869e47b', NULL, NULL, NULL, '', 0, X'6f61007b7d', NULL, 1798178358456, 1798178358456);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('orgauth/imported', '8af3cd91b48c1535739feca96fc43473', NULL, NULL, NULL, '', 0, X'6f61007b7d', NULL, 1798178358456, 1798178358456);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('orgauth/imported', 'a5baf6451a4e526f69a31e9bf35adf58', NULL, NULL, NULL, '', 0, X'6f61007b7d', NULL, 1798178358456, 1798178358456);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('orgauth/imported', '52521384bc2f9ab1aae4fb2c830961eb', NULL, NULL, NULL, '', 0, X'6f61007b7d', NULL, 1798178358456, 1798178358456);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('orgauth/imported', '8ba4c5dbc29c58ec6b61de5d51a55d3d', NULL, NULL, NULL, '', 0, X'6f61007b7d', NULL, 1798178358456, 1798178358456);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('orgauth/imported', 'f150c58c748a5b83be75edee4196f05c', NULL, NULL, NULL, '', 0, X'6f61007b7d', NULL, 1798178358456, 1798178358456);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('orgauth/former-slug', 'hooli', NULL, NULL, NULL, '', 3100076788, X'6f61007b224f7267616e697a6174696f6e4944223a22333374366b6334736b30676e33616e32676a79667a3567766631397435703539227d', 1805954388479, 1798178388479, 1798178388479);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('organization-roles', '33t6kc4sk0gn3an2gjyfz5gvf19t5p59', NULL, '33t6kc4sk0gn3an2gjyfz5gvf19t5p59', NULL, '', 2793139515, X'6f61005b7b226964223a22333374366b633477316d76383166317164776270683334643138346b63763637222c226e616d65223a22726563727569746572222c227065726d697373696f6e73223a7b22696e7669746174696f6e223a5b22637265617465225d7d2c22637265617465644174223a22323032362d31322d32355430353a35393a34382e34385a227d5d', NULL, 1798178388480, 1798178388480);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('team', '33t6kc4wff8qwv88x9d6fyh98c72xyfn', NULL, '33t6kc4sk0gn3an2gjyfz5gvf19t5p59', 'f97a6fd9a34d00843c4d2bd4075da030', '33t6kc4wff8qwv88x9d6fyh98c72xyfn', 4222897161, X'6f61007b226e616d65223a2253c3a46c6573222c226d656d62657273223a317d', NULL, 1798178388488, 1798178388489);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('team-member', '6b2833616538fb08cd99f5c3005a2a85', '33t6kc4sac3p1mjdcdx2pqmdh2fqrr7s', '33t6kc4sk0gn3an2gjyfz5gvf19t5p59', NULL, '33t6kc4wff8qwv88x9d6fyh98c72xyfn/33t6kc4wjpz3vtrn2gz5a77hhmyb4zsy', 863290623, X'6f61007b226964223a22333374366b6334776a707a337674726e32677a3561373768686d7962347a7379222c227465616d4964223a22333374366b63347766663871777638387839643666796839386337327879666e222c226c656164223a747275652c22627948616e64223a747275657d', NULL, 1798178388489, 1798178388491);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('active-team', 'fd21be11d50c78512665016d061631e2', '33t6kc4sac3p1mjdcdx2pqmdh2fqrr7s', '33t6kc4sk0gn3an2gjyfz5gvf19t5p59', NULL, '', 159825639, X'6f61007b227465616d4964223a22333374366b63347766663871777638387839643666796839386337327879666e222c226d656d6265724964223a22333374366b6334776a707a337674726e32677a3561373768686d7962347a7379227d', NULL, 1798178388492, 1798178388492);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('team-invitation', '33t6kc4wrn5zkeb6671mqtvmt9d5mbr7', NULL, '33t6kc4sk0gn3an2gjyfz5gvf19t5p59', NULL, '', 664714878, X'6f61007b227465616d496473223a5b22333374366b63347766663871777638387839643666796839386337327879666e225d7d', 1800943188493, 1798178388493, 1798178388493);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('scim-contact', '8d1e0c16bf270263734a9ec2977773bbd5eb6db85cd0680cd02e6565bb9cdfe3', NULL, '33t6kc4sk0gn3an2gjyfz5gvf19t5p59', NULL, '', 2687450265, X'6f61007b2270726f76696465724964223a22656e747261222c2268656172644174223a22323032362d31322d32355430353a35393a34382e3439365a222c22656e6465644174223a22303030312d30312d30315430303a30303a30305a227d', NULL, 1798178388496, 1798178388496);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('scim-problems', '8d1e0c16bf270263734a9ec2977773bbd5eb6db85cd0680cd02e6565bb9cdfe3', NULL, '33t6kc4sk0gn3an2gjyfz5gvf19t5p59', NULL, '', 2290738184, X'6f61005b7b226174223a22323032362d31322d32355430353a35393a34382e3439375a222c2272657175657374223a22504f5354202f5573657273222c227375626a656374223a224e6f204e616d65222c22736b6970706564223a66616c73652c22636f6465223a2256414c49444154494f4e5f4552524f52222c226361757365223a225468652072657175657374206c61636b7320757365724e616d652e222c2272656d656479223a22227d5d', 1800770388497, 1798178388497, 1798178388497);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('team', '33t6kc4x1y9qtwefs2xrsx2zfvj7rg5z', NULL, '33t6kc4sk0gn3an2gjyfz5gvf19t5p59', '33970fe1364d88f2eae66f1159c8773b', '33t6kc4x1y9qtwefs2xrsx2zfvj7rg5z', 2662256414, X'6f61007b226e616d65223a22456e67696e656572696e67222c226d656d62657273223a307d', NULL, 1798178388497, 1798178388497);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('team-group', '0cc4376fe30613d5c7a7fba385a827b5', NULL, '33t6kc4sk0gn3an2gjyfz5gvf19t5p59', NULL, '33t6kc4x3ssjvwxvjx48g2705gqc7bak', 2830962381, X'6f61007b227465616d4964223a22333374366b6334783179397174776566733278727378327a66766a377267357a222c2267726f75704964223a22333374366b6334777a393930687336366b31667a36766a796d3264686e79656d227d', NULL, 1798178388498, 1798178388498);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('join-link', 'ef4ea4e56d0adb04a7b4637cdf101ea53124a902', '33t6kc4sac3p1mjdcdx2pqmdh2fqrr7s', '33t6kc4sk0gn3an2gjyfz5gvf19t5p59', NULL, '33t6kc4x6w0914cqcrrxtsspsgnyycey', 245938915, X'6f61007b226c6162656c223a224f70656e222c22726f6c65223a226d656d626572222c226d656d6265724964223a22333374366b6334736b6a633572347278706e367872646e62747264336530726b222c2275736573223a307d', 1798783188500, 1798178388500, 1798178388500);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('join-link', '1feea656893a398739dc184ca218c085ce0bf61c', '33t6kc4sac3p1mjdcdx2pqmdh2fqrr7s', '33t6kc4sk0gn3an2gjyfz5gvf19t5p59', 'a9f1be90cf779ea083812ca42e6aa8efc7f211bb6bf716d275bf3161b1f86f20', '33t6kc4x8eha7demt61py5aaepdh31yd', 255668373, X'6f61007b226c6162656c223a2247756172646564222c22726f6c65223a226d656d626572222c226d656d6265724964223a22333374366b6334736b6a633572347278706e367872646e62747264336530726b222c22617070726f76616c223a747275652c2275736573223a317d', 1798783188501, 1798178388501, 1798178388507);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('join-request', '33t6kc4xmqh2fz3ee68gtrf2jhnnd7h1', '33t6kc4x9mv5g7heydwne63zg98caj2t', '33t6kc4sk0gn3an2gjyfz5gvf19t5p59', '33t6kc4sk0gn3an2gjyfz5gvf19t5p59/33t6kc4x9mv5g7heydwne63zg98caj2t', '33t6kc4xmqh2fz3ee68gtrf2jhnnd7h1', 653394046, X'6f61007b22656d61696c223a22776573406578616d706c652e636f6d222c226e616d65223a22776573222c22726f6c65223a226d656d626572222c226c696e6b4964223a2231666565613635363839336133393837333964633138346361323138633038356365306266363163222c226c696e6b4c6162656c223a2247756172646564227d', 1800770388507, 1798178388507, 1798178388507);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('join-pause', '33t6kc4xn5jzfph81j5hn3gw05bdc973', NULL, '33t6kc4sk0gn3an2gjyfz5gvf19t5p59', '33t6kc4sk0gn3an2gjyfz5gvf19t5p59', '', 3102533934, X'6f61007b7d', 1798199988507, 1798178388507, 1798178388507);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('join-domains', '33t6kc4sk0gn3an2gjyfz5gvf19t5p59', NULL, '33t6kc4sk0gn3an2gjyfz5gvf19t5p59', NULL, '', 2200580589, X'6f61007b22333374366b633478726e7a77646738306e6464747a6e62323973763478727968223a7b226d6f6465223a226f70656e222c22726f6c65223a226d656d626572222c226d656d6265724964223a22333374366b6334736b6a633572347278706e367872646e62747264336530726b227d7d', NULL, 1798178388513, 1798178388513);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('setup-link', '33t6kc4y1kv06bftxvyyvfyjwkm0rf8k', '33t6kc4sac3p1mjdcdx2pqmdh2fqrr7s', '33t6kc4sk0gn3an2gjyfz5gvf19t5p59', '145000f52d630108ee4b9039bb47e9a39ef957a934f2fa32a6e72fc190bf09ba', '33t6kc4y1kv06bftxvyyvfyjwkm0rf8k', 3938442284, X'6f61007b22726563697069656e74223a224954222c22726f6c65223a2261646d696e222c226d656d6265724964223a22333374366b6334736b6a633572347278706e367872646e62747264336530726b227d', 1798783188514, 1798178388514, 1798178388514);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('api-key', '33t6kc4y5p7acvzxa2a6avs9trfh8kmx', '33t6kc4sac3p1mjdcdx2pqmdh2fqrr7s', '33t6kc4sk0gn3an2gjyfz5gvf19t5p59', 'YP8SBC1N5dW6d74uTQ3zkUYYqPSSHGK3PSMT3FxTzuY', '20261225T055948.516', 4110519529, X'6f61067b226e616d65223a224c6170746f70222c22707265666978223a226f616b5f222c227374617274223a226f616b5f34524937222c227065726d697373696f6e73223a7b226d656d626572223a5b22637265617465225d7d2c226d656d6265724964223a22333374366b6334736b6a633572347278706e367872646e62747264336530726b222c22617070223a22776562617070222c2270726f6f6673223a5b7b226d6574686f64223a2270617373776f7264222c226174223a22323032362d31322d32355430353a35393a34382e3433385a227d5d7d', NULL, 1798178388516, 1798178388516);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('api-key-organization', '33t6kc4ycg69qjw15anjgwsx5v6g14hq', NULL, '33t6kc4sk0gn3an2gjyfz5gvf19t5p59', '2N4DXs8GnQ-SZJgMGogIQxOXzNiSMdiEoXQyARu8uic', '20261225T055948.520', 3599718587, X'6f61007b226e616d65223a224465706c6f7973222c22707265666978223a226f616b5f222c227374617274223a226f616b5f3744424c222c227065726d697373696f6e73223a7b226d656d626572223a5b22637265617465225d7d2c22637265617465644279223a22333374366b63347361633370316d6a646364783270716d646832667172723773227d', NULL, 1798178388520, 1798178388520);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('team', '33t6kc4ywyrxyy6024rq84nx9ffabg7b', NULL, '33t6kc4yvxtr3m8v7sfdhv8xyq4z8rvd', 'b52a6aadd237addfd3e00831a7b44859', '33t6kc4ywyrxyy6024rq84nx9ffabg7b', 4046189986, X'6f61007b226e616d65223a22696e6974656368222c226d656d62657273223a317d', NULL, 1798178388528, 1798178388529);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('team-member', '8f9c943eb2038d8d4be90f172027983d', '33t6kc4ye5hq6bbjf8kvtgf3hccpzrtw', '33t6kc4yvxtr3m8v7sfdhv8xyq4z8rvd', NULL, '33t6kc4ywyrxyy6024rq84nx9ffabg7b/33t6kc4yxdtn4xgdkgq8xghwenb3pqw5', 637347334, X'6f61007b226964223a22333374366b6334797864746e347867646b67713878676877656e623370717735222c227465616d4964223a22333374366b63347977797278797936303234727138346e783966666162673762222c22627948616e64223a747275657d', NULL, 1798178388529, 1798178388529);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('active-team', 'dd696e694fb9ba89332e76913975e8b3', '33t6kc4ye5hq6bbjf8kvtgf3hccpzrtw', '33t6kc4yvxtr3m8v7sfdhv8xyq4z8rvd', NULL, '', 2531835520, X'6f61007b227465616d4964223a22333374366b63347977797278797936303234727138346e783966666162673762222c226d656d6265724964223a22333374366b6334797864746e347867646b67713878676877656e623370717735227d', NULL, 1798178388530, 1798178388530);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('api-key', '33t6kc4z22gby101b69pd6975ek4gcvc', '33t6kc4ye5hq6bbjf8kvtgf3hccpzrtw', '33t6kc4yvxtr3m8v7sfdhv8xyq4z8rvd', '0XqyyBspBZDIVz_Zp3O4VeQKqrgUMTGerTrOUIC6o1Y', '20261225T055948.531', 3965477400, X'6f61067b226e616d65223a2252656675736564222c22707265666978223a226f616b5f222c227374617274223a226f616b5f34334352222c227065726d697373696f6e73223a6e756c6c2c226d656d6265724964223a22333374366b63347977687235706a33786b387367357a6b7978706e6b36683135222c22617070223a22776562617070222c2270726f6f6673223a5b7b226d6574686f64223a2270617373776f7264222c226174223a22323032362d31322d32355430353a35393a34382e3532375a227d5d7d', NULL, 1798178388531, 1798178388531);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('api-key-forbidden', '33t6kc4yvxtr3m8v7sfdhv8xyq4z8rvd', NULL, '33t6kc4yvxtr3m8v7sfdhv8xyq4z8rvd', NULL, '', 1078372634, X'6f61007b7d', NULL, 1798178388532, 1798178388532);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('access-token-forbidden', '33t6kc4yvxtr3m8v7sfdhv8xyq4z8rvd', NULL, '33t6kc4yvxtr3m8v7sfdhv8xyq4z8rvd', NULL, '', 3790108487, X'6f61007b7d', NULL, 1798178388534, 1798178388534);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('oauth-client', '33t6kc4z96behd416rff9sx04r5gsv19', NULL, '33t6kc4sk0gn3an2gjyfz5gvf19t5p59', 'CXED222GZFDTYPZNRACHS4RPQU', '33t6kc4z96behd416rff9sx04r5gsv19', 3641034154, X'6f61047b226f726967696e223a226f776e6564222c2273656372657448617368223a2230536b336f5645694d69752d4830564772585a754c66357a69474b4134305035623533414d555776555567222c227365637265744279223a22333374366b63347361633370316d6a646364783270716d646832667172723773222c227365637265744174223a22323032362d31322d32355430353a35393a34382e3533355a222c22617574684d6574686f64223a22636c69656e745f7365637265745f6261736963222c226e616d65223a224c6564676572222c22726564697265637455726973223a5b2268747470733a2f2f6c65646765722e6578616d706c652f63616c6c6261636b225d2c226772616e745479706573223a5b22617574686f72697a6174696f6e5f636f6465225d7d', NULL, 1798178388535, 1798178388535);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('oauth-grant', '33t6kc4zces3mc9ehsts1vwa7gg06tta', '33t6kc4sac3p1mjdcdx2pqmdh2fqrr7s', '33t6kc4sk0gn3an2gjyfz5gvf19t5p59', 'zlxPxngLa2fv7-nUykc9iqA2KbYzOReKrk0nnqDcwuw', '8AdRouSZ1Dlgo9iQYWIcS8SuiSEXERWhgEkPIpV0jqo', 3212828901, X'6f61067b22636c69656e744964223a2243584544323232475a46445459505a4e52414348533452505155222c226d656d6265724964223a22333374366b6334736b6a633572347278706e367872646e62747264336530726b222c2273636f706573223a5b226f70656e6964222c22656d61696c222c226f66666c696e655f616363657373225d7d', NULL, 1798178388536, 1798178388536);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('oauth-family', 'yB_EQx3E2MCV3uEC-56ABfrTFUNXowrTAN3fYM1I6sU', '33t6kc4sac3p1mjdcdx2pqmdh2fqrr7s', '33t6kc4sk0gn3an2gjyfz5gvf19t5p59', 'TgPveXP9mwdc3ovDTugKb5DnOzq0CzgygwdRCzmg6pc', '', 1942949901, X'6f61027b226772616e744964223a22333374366b63347a636573336d63396568737473317677613767673036747461222c22636c69656e744964223a2243584544323232475a46445459505a4e52414348533452505155222c2273636f706573223a5b226f70656e6964222c22656d61696c222c226f66666c696e655f616363657373225d2c22617070223a22776562617070222c2270726f6f6673223a5b7b226d6574686f64223a2270617373776f7264222c226174223a22323032362d31322d32355430353a35393a34382e3433385a227d5d2c226175746854696d65223a22323032362d31322d32355430353a35393a34382e3433385a222c22636f6465223a7b227265646972656374557269223a2268747470733a2f2f6c65646765722e6578616d706c652f63616c6c6261636b222c226368616c6c656e6765223a227831306b32624f613257527876584553726d3879425439786b5063464a57644562646c3357757a6e566138222c2272656465656d6564223a747275657d2c2272656672657368223a7b2263757272656e74223a2232395a716d426e2d4754674941426977465159653064716b79447744553737725f4f4e375f673931797451222c22726f74617465644174223a22323032362d31322d32355430353a35393a34382e35345a227d7d', 1800770388540, 1798178388537, 1798178388540);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('oauth-token', '33t6kc4zkzs9eb1jprta5f924ykq79sw', '33t6kc4sac3p1mjdcdx2pqmdh2fqrr7s', '33t6kc4sk0gn3an2gjyfz5gvf19t5p59', 'xEQCThLK1SbG-w1XmYrrgTf6tZYLMdGbGpERQzE6XV4', '', 3555770168, X'6f61007b22636c69656e744964223a2243584544323232475a46445459505a4e52414348533452505155222c2266616d696c794964223a2279425f4551783345324d4356337545432d3536414266725446554e586f777254414e3366594d3149367355222c2273636f706573223a5b226f70656e6964222c22656d61696c222c226f66666c696e655f616363657373225d7d', 1798181988540, 1798178388540, 1798178388540);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('signing-key-guard', 'guard', NULL, NULL, NULL, '', 1367656412, X'6f61007b7d', NULL, 1798178388541, 1798178388584);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('signing-key', '33t6kc4zq29jdjd7rk5kjwnk4mxezrcj', NULL, NULL, NULL, '', 4135099426, X'6f61007b22616c67223a224564445341222c227075626c6963223a7b22757365223a22736967222c226b7479223a224f4b50222c226b6964223a22333374366b63347a7132396a646a6437726b356b6a776e6b346d78657a72636a222c22637276223a2245643235353139222c22616c67223a224564445341222c2278223a22376959615f56354f39504b505a2d75674870787a3969535969586766784d353050434d566b643174656963227d2c226d6164654174223a22323032362d31322d32355430353a35393a34382e3534315a222c227369676e73556e74696c223a22323032362d31322d32355430363a35393a34382e3538345a227d', 1798271988584, 1798178388541, 1798178388584);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('signing-key-private', '33t6kc4zq29jdjd7rk5kjwnk4mxezrcj', NULL, NULL, NULL, '', 4135099426, X'6f6101000000016480202fcaa4fdd7b71db1e3182ce706075ce190abd15d7ce6dc31089a90401e883978e824079d884ffa01222d158c9e082a0a909dda42ce1c027dc8076ca8e1549d4ef27d1bd97c32ab0533a8e925485920d16bdaf563f38680fd9a41e9a0d15951232850c75c476b12cbb7ad46bb3085f3d17d1eccb36b12483ceced3609a391f46828d8496c34644e3465a1e54f79512674347c12467b29b24558d4f723e54a97f18de85511610646ecdd0bdc7dec4af7136ac170464c00ec0f1734f8fb5837e039de00ca6d9e4e7e97ed01c572f29e13385fc46c7475c156c9d2784f95b1d5368ba37697bee226389b73', 1798185588584, 1798178388541, 1798178388584);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('signing-key', '33t6kc51ze9kdkthckrv2ft578htecj4', NULL, NULL, NULL, '', 1291433664, X'6f61007b22616c67223a225253323536222c227075626c6963223a7b22757365223a22736967222c226b7479223a22525341222c226b6964223a22333374366b6335317a65396b646b7468636b7276326674353738687465636a34222c22616c67223a225253323536222c226e223a223634417234393863534e6d39794e695050705479624f53746e4f65414a6a5f55494e6b714d4f766e5a4b444d637153723631363751336f5a752d6655796f37346376585f345933736d45387861594d7339794d3635553077554971614c355073376e33776b4d442d6f4e472d7734305874384254635a4e5032302d32365a71393253663559566d6751335164374e3967704e494c49594e7767725053523535753757752d54574a65344269725078436e49696d50385a6246776a32413850636a44325358575854426c617036366d62467a48534e6431417267363462724d4c506b4a786f364d725a3555386674394c58434a764b39597247696c62774867582d466d7351746d365f5264425a36505665676d5257675a755061595953613066514a487956344d77303768384531504c75555f43705a4e44684a6534327942774a6b486a4b59426c4c3863634665572d32326874634577222c2265223a2241514142227d2c226d6164654174223a22323032362d31322d32355430353a35393a34382e3534315a222c227369676e73556e74696c223a22323032362d31322d32355430363a35393a34382e3538345a227d', 1798271988584, 1798178388541, 1798178388584);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('signing-key-private', '33t6kc51ze9kdkthckrv2ft578htecj4', NULL, NULL, NULL, '', 1291433664, X'6f610100000001b5db92785ef1ed7699129e0bbf28a2720f011ec24597c6f36b70979f482a99b936b584536560e37610554351f66798d6d7b0cb5a24d38a23cbb2a0771225eb2f7f754f7620567d255606c5efe75f9c8f7713601a297af42950bc9067390d9ed52402cd0451cbdfb4f964e449ac4d11c028f08b11b9a9b61cde146c4aa4a728d190bd30a0d38774f210ab78baefa225c8c0b36f784fb4b73440622375c7a99a790801188f7503e523bed35f16c07c13cb42c458f1f2730e7fd7ef275a0b1a9877531b35bf7772b1d1dfc7d8e4f054df51ce3ee517bb736b9a6f67e63ca7bb98c703a39c9f953414fe651f0d0468f14d97eefbce8571e31908a440d105000625f76a4879e1e1947128b9ced8a8f7d66f8fbf444fb206999111246611fde248cd307ae111f61d24c0bd5bcb93e148fa8b71543f114efd5c358f9c0d47705944d7f35518b7e86fa88f3634f1a7aa6978293fa37feced458b20daf2965b8b8299e1c428dd55e205a001399225ee7dfd4e7aa9ca2b1ddc6433c1a16337fcbfb644abca129bcfee4b026e787924c000068ec64f1e91b0205b321f43af55b84005f1813dc190e6e685567569ea4c7f49b47b0e2592c76586d8b68e61c3d4ec80efa8bf5ca4038be6821105b9f6f7f4c14b3cdc6533874be4e7f676560575e7900f960f66404681cd50594e43dcef3ea166b9a343f8f4136180b5a0362fc7d71239e8c482e80e8a34f225fef3cbe0af8b5a09e99871c5b96b11d3c6bcc113d3b8780d52b97e115ca07638fa8b605b2775bf94624662e0bcc1e3bc4e0ce498fc4d5f8aa135b62d73ab899bdfb797f810ce3ff05d13a4822ed27cf97fcfe37bb90a379b94fda9beb11d4825649868d764639dfcfbef660b31cd5efda9582a524d0c459b8e62c370692efc18414d56dc22541bcf92d4df356a7c5e0cd2ac52762aa8687b041ac9022cf81ed064ab97b8cedc8f273ea3ec1f6508c08e1bb16964efc570ee8053e55f402081aa963290a97aefb62021d76d3bdd210a37028dd6f7003bc33b1fc7e50556f77456549adcf4140377c0a35320b683320926f2cbb07650b510395b9b777af75fddf779ab01cbaaaebd515f8fb95696202855b60c1655f224508aa1f5d331e6d510ed37775078402447148d45c46f0870108f0162ce910da64505ed7267eea9f2eca3f872f7d2360f855ffa21ea89426fdf53f472e83ad729b7f599ea6126232ea8e1954e7970daf88606addcf8034cd8bc818cfde7b2c1bb447f0a48bdf7ceb0c601dbe504d7257c95af76e1ffb3b840887b81271be3beb8a823ef3efbc22eefc5e9bd148db24b1c991febf4644b2eaf030e192ac892d334048a603279daac79de416a9509122143f1525e797661958940e8345bed73a049e6b0ad7d9bd455e1da410a6e661600e771e3fb90836fe0c6226af8134efa0b8c02ae39a5ba08f8a7340f53ea81239eb518e04922d84dafced29bf5297c70a17e51ec4ec465786c9f8ef9e495aa8aef2509bebbb6a878e1c10c78523eed1f0a75d73a39b329b02114ce32a35f01bd52a774dd5f4e0793e06955fc20375ae77ed3de10727ce68af9cffb7b7a03a20fee40e3cdc95ed26948d9035021b02b27d5d57af5caedfd0acb2fd8ee1c5fe711647505c877766be81f92dd84eea45842b801676bd25dc5294f67242d4da02ab82125e2556ef639e1612a0854ceffdb61b669ff19920a39372272f75b5eeda9ed21ef890a9194994c1240edbe7e3985b7fdcd52e9b7b8c1169f95e938ba1bbc10e11ac8fda26ceab2c5f25ec0e3f1cb8df194e5a25d61f0c50e43762b7e0c2f34df521c3ac59ce48d7d4cef770f5b39f96d6cbcbefa09f15c7724289bb89c7fe8412c7a9e77b25f8ef0886b362f4718d6262c3c0ca8a6b8bfe0516b71769d224a966daac1804f46d8b012f748c68b313ac90bbf6b53f5f9c80c629f9ff01bad31647ecbab8e9dcbe81ae9bd8a940721b3f16a5de9b4f73df78c6c7a9703b92053472b216825bcdb0d266f3e40798dbb9109e7ff4ea8a72044f54a84842e2e6e492bf170aa7c1d510f9d1af1795f54923b35ce4bb6bf93b17fcb711bd5f389f4ed39bae0b02a831db49a6633b04f976b0c13e7d6aaf93fb2d9b730a0122f8524af9f651c1b1d3d4e9acd6785079759040d6866f94b0fc502128a742d17a81c6592a30919658e58dc657a00093ca87d5ade896fc7ab3bafa5e9ac20af9ac5f77bc91ec135b32513fb7c639007561542806badc468fc4c16b0a45fbde708a8b900de658241760e403addb1539dd065b458416459fcfbf4410177de2ff0680019f3126804b685559ab6c1ca46f849d86ad6d2e7b9ea679003754c03674293f7ebc135ebc2e009676181d3119058e7a8db5c363f5aa4f0a5836e63fcb6f975c41afb051a37b8a78e68d998808908a6afb6f55e', 1798185588584, 1798178388541, 1798178388584);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('signing-key', '33t6kc526nw45ep59ft4qjnpksm0ff9j', NULL, NULL, NULL, '', 2336954751, X'6f61007b22616c67223a224564445341222c227075626c6963223a7b22757365223a22736967222c226b7479223a224f4b50222c226b6964223a22333374366b633532366e77343565703539667434716a6e706b736d306666396a222c22637276223a2245643235353139222c22616c67223a224564445341222c2278223a22716c3378645551563670484c4275734c68357a4443756971464961364d44526f6270766c544f444939584d227d2c226d6164654174223a22323032362d31322d32355430353a35393a34382e3538345a222c227369676e7346726f6d223a22323032362d31322d32355430363a35393a34382e3538345a227d', NULL, 1798178388584, 1798178388584);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('signing-key-private', '33t6kc526nw45ep59ft4qjnpksm0ff9j', NULL, NULL, NULL, '', 2336954751, X'6f610100000001195c4bb49f7079a2ecab335a7948c73f0b05384dbbf855ddfb6a3dafe45667a50425f40a28ddfa0344215ef07a053ea8e03ffb48b7aae95d39a16c5659b522781c7150b36838de91cba3514b33fd843d6bfea3b0a935cb438f93f929760d0843c7583eb27f77cf278702d4c94a4f05bab1eaa2410938a681be8f6b678286b422ac85a0446a8badab6affc0b6bba6071d4c6017d24cdb5c7ada6370d0507b6d26a06bb35d886ce3133eeba4ed0064f5e4b187cdcd86e1844a53ae5e16acda6271592a9ef7e3fd484c73103f02730078d4fc0d6770b7bcab20a671e03ab14ccc3b048e842c6a31a34d718e4ed7', NULL, 1798178388584, 1798178388584);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('signing-key', '33t6kc55fwh8vknkwww6b8915spg1889', NULL, NULL, NULL, '', 446587153, X'6f61007b22616c67223a225253323536222c227075626c6963223a7b22757365223a22736967222c226b7479223a22525341222c226b6964223a22333374366b63353566776838766b6e6b77777736623839313573706731383839222c22616c67223a225253323536222c226e223a2276664c2d35454f42346f6f6858382d7130474375584843427855373559345f4f5f323270644d504f763959536c3236637566416f3049573635547a424d47564d30476e346b727551714c564f58772d4d4739734b6d624174346443554742325059456231393754746e355f56686f776444755073325a507544532d5462304153762d544977687657736b6b555159533954594a4b6b346c6e5742365261506473454c6639763274613969306a39456b3952716732515969614956486e3868534754303164304f676e73664f794b44544f42365a686d674f646761373736646245724c5335344d494b77774632704632515f6e4a68677a77773443325f45577932526d66586b6d346f4246502d3477666743724c785642733635554f6a6f44716b79713941527336394b326b4d41677347306e634b3175526f6831415a374334635931314545694977765a414734305f6b6d33495f6377222c2265223a2241514142227d2c226d6164654174223a22323032362d31322d32355430353a35393a34382e3538345a222c227369676e7346726f6d223a22323032362d31322d32355430363a35393a34382e3538345a227d', NULL, 1798178388584, 1798178388584);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('signing-key-private', '33t6kc55fwh8vknkwww6b8915spg1889', NULL, NULL, NULL, '', 446587153, X'6f610100000001425f94ee3e3272f390befa1fc085f91f750d0c460f672364def067195e71b81d8597ed858f583143c8b20cd29e94893b5f3f1782818135c27fe38d3c878adf1c85ad02d0ecdf403dacdcdc336b2ddc3c2bc51d5ce35ceedb5e583831bee2fe81268a7d3a3ece26a3caa5fdf6d0b49b04bd309deed49b8a813dd5e05064cd1c690f379b4ab304630539aabf1337897e972483e1c724e53b8ba8fde7b5425edee1b02a75a27055146ee556067a8a43f5791964e932553cb213c02b9d370ae0f818b61b7a01cc638dbd418d94b44acf7b27ee47c58185baa462024f7d0c23dc59cf4f75abeb9c6275c1a1bbb7e7f543d38917cee71a4b7121664794be8a35e0af91cd5482872ffff39f7cb24e33ad4367b59f795f9562dca1e42fba7b12643f9bee91fcc385eb1471af942c5f212c77bd36b0af2888b8635a3566deface5c67800bd8c5da9fcc3b5c63f158939bac73b3b56ef27b585a2c1338dfcf550f7aa28228b937e4a4d475746067747fe0d5bb06286fa30ad3dd808aaa864b557de48a17ba2906d1f655527c4b8a644d922bc0122815aeeae6cf3e086823bd4f13f65910fad31d74b4e8b95b07ce2dd84755d2a8f44392828290d00a8a135111d5f91892ca4c18876581630dabb436b31260be8815e8cece6e69b94f56ae74c9af8ec93271bef47a8d90bc34bd36dfaf7c40ca568f7003c4fa1e310966edea5cff8bfd7f67a248fd417014ae5af07769387c1c6c2b1463a000b9d499a8f8a96aa4380509f0699c7cb952e2bed4c446ebf12ef2cfcd7bcec7a35920041075d2272610143b38391719139a54e1e7acb13e6d7f3e3d9bbbac4648af870a7a477b8161e0d28d70340f57efa7bf4acfc0d636ab2b6a595d91e95fbe0dddf347aacba32af9378059b9b237fa1ef42689b0352ef3686460fb908dc1bf19dc35f61ab25b635aa335d96e5ecc12902480d5a99d73dab4863a78bf0d5cda16a0c6434eb8bede0c34bbe6c21818d93238aa29b053872949ab5b9c46c42770bf49cb52b59d7ba1d0676aaef1090211151c76df4815cd06d3f5c7144bcec99384cc55dadfe796981898c4488f5f3394f7f45b62c132959e231c9f711330b43f88a467208943aa5e20b482df2199998c72f3b9b9c2c641e07b996db4476797800dc75cb601f49c11e405d020dbd565e85c3ffc52fbd6f917954200406a6d78347f04a7635a863b9b3ce1152d8777a546850a5c241dd67f75eeb8980741f2eaf939afa67eb34045a28c845f7ad66d142b1b893dee99a136a1bd903602c2d1a7fc3a11c19631faf1dc0b58add54e316c4285321893df13cfb939bcda53c13e64dfbe3f703c699cc8fe17585ad9ceb372a63062c55c0be855a450bf737e4a119fddc0fbd12d19d3ed986be8fbcc8cfc2d7ab222139b27357332afe7cfa74f843a852eac0f653138fdecc3c764ff728a6a434cb15dc787da9c5cc047b2e28390af097b1858fe4b18fd64a968fb6986d3b0818dff46088b317bea51af52341db55ba20b0439e35482543f561c04f8e9ff1d222d5622a16914a99f1c32214406aa73b04d1ac99ae40a5988198422390abfb0d06fe4d27558e719aa1727491bf40876803fcc3476628c472fbea2b628dba968164c8c15fc9960980c0e47e1df024963f34a19765a2b31153f3661979a9e8ce9175b37a9bd0e8a8aaa05405c89ddc6792a7c134bad1166560335513328f2956cbeef3c8a46dbcbff6d8e25e4476b2802dbb413c99835a77a97d1a1dd99063c8f4dab583e10ce33600922a7ed51306bc01ad812f79d2b274b75baad503f2a82902316548d364e63325607a4f0719c6c93ba60c6204f69809f3615a8209c01d0c4a9042ea6158ea6c290b2a65bbef34525affc1787657f076ff038715d08b997202ca897428674e3d522b67cc729ba9fcb7bb10ce7363ae736329b5917fd2ce22179548286e5de1d3a37bfb96af608126a0ff2056b485b92c041770aa652dec6c97c2ebdb6c42afe4c34e3e183406c7562a86bd8ea43a8fd9ae47eae2048fb360be0b11fe1086fa93b690baab68dfb76c67f60b118a71e4619fba9d35b58dbe4abcb715be2d7e902436bee3cd3ee84db191c66e0a979a53cceb169954a945a9d1cecd68cf701ca0193e91cb55687b814817bf2730efdfaa5188190bb03efc7f9cd691fa3ee2ec193474a59005bd9154609a4288350d5357c9122e5c561e88719e15cc05a62ba723084d67a27f697cf77e160edcc6d5eef3f20d4bb8c60c173320549189b26411a46f115116d810a606998f1912965c325b2f550efb950dcac6fb48e4bff8414198f412686ddfd3ff047bfa0d75c525602f457b7e748ae453510d38e89c9cd66ee6103b406de4010b4f72913e8db62b2d57a75a80af6d5f5cc30d345ba92a64f4bd80bf45bc0d63fbc7fadbbecfb11438f59', NULL, 1798178388584, 1798178388584);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('webhook-endpoint', '33t6kc55qskstsdfyvhj11r91dntvwgz', NULL, '33t6kc4sk0gn3an2gjyfz5gvf19t5p59', NULL, '33t6kc55qskstsdfyvhj11r91dntvwgz', 3347507663, X'6f610100000001036429abf620bfa3a2e6382ff2205c5a8fefa17f80e68814d8594f49d671e6f49d41cae0d87385e27cc60257efd7f39a28463bdc67ea6bc54c9de8a745d7ff045b927571f13f5ec7ca1bb498f295b71cbc6edd42d1338403b51a5806fddb83e81199b68c1a49cc2d9116d90aaf9eb5e4566708ff3a3ceef93741f2f4dc0428acd8d10b76038e3216ebba4b478f54be2beaf466b97eaca98ea49e5285755cf2c26962acbf094e971d', NULL, 1798178388643, 1798178388643);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('webhook-delivery', '33t6kc55qskstsdfyvhj11r91dntvwgz_33t6kc55vwafw4r6va33fzbf4phtvht5', NULL, '33t6kc4sk0gn3an2gjyfz5gvf19t5p59', NULL, '33t6kc55qskstsdfyvhj11r91dntvwgz_33t6kc55vwafw4r6va33fzbf4phtvht5', 2626243384, X'6f610100000001ce15180da08bd4e81381a2f08dc3819938eed660130f310a68cd1116551bca6b72cdba7a2e3b3f0a5c1da6cf04424ad54145301db0b065eb9184c0d64f5f0154cd1cfa5f4769713d705fdf6fb7f67f0b01e5144c8ffc8b780d51b5ec77c356ea6ee65f3bf7429a65c029cbd267cee4e0cd05cd8d013a573ad02d9102840ace0feeab61fc93efbe0a0aef706ffe7f65628661742a05f589e84f41783b3024d429900e89406cf26053d67ab01175bc735b603e3ad578f1d7c2d509744bc872121e1809', 1798783188645, 1798178388645, 1798178388648);
INSERT INTO orgauth_outbox_jobs (id, queue, worker, tag, version, data, attempts, failed_at, due_at, expires_at, created_at) VALUES ('33t6kc56x5avbkn354cmxyvp1kkeazfr', 'mail', '33t6kc56sz3e68tp0se85ga67h21qqk5', '75d87792f5dea9936fde1ecd0bc0f87a', 2, X'000000012c80acbd5f455989e85726b132ec89da906e7211f94aa6706aa1f109fed09e25e9446df0b883111c81372bfba3f698c4ca7bf2d61a8cf35f5c214b8ee37103063283e70a1bcf553f06a9b4829ef557bcc04173a1670cca03cf8108c3d648712e7b2b8ace173f79c245340fb026a1793081d00adbcde3fc6d993337b511d578a07344c13c9ae3959e13b9b730685abd1e5c41310fc067f972f01dc7cf5028ed58dec5ee3350104d445161c7f7b851ff0b65ed84e0769ebd7846d8ae5248a2f50b6c62c0086a2cceb7b04539335f227815c873785c2cb97d5756cc0fbdab41add470db8cf221c77c7cedb6f99d2ce105ef5b1014d621e75dc9f9abd4feeae9a36e5ee9dff44f099ac42b05e9d1b86c7e7a5a5abd7fd9d058811bfe82f996957425665a31b4630d43f3a475277c3c9df25a4649a158a7a9c4de703b76282a0d144382c2b23a5d1c93909bd7762360c3eb7415e6b9b06f1a394a9bff70fd1e3bef59cc7f22ad9bd3d64bc05113156be5060430825ab5e116e2debc3444fbe23d97c9e21cb57802a62020dda1ea374ce6446d7cf0f024f14596d20fb7c22564d84fbb1e187570a45ff4834375e70d5b831abbb87d86e20b44d50c5056c5661bc107e55176e50090093d058a0546d44037d54cd7c59ed1700adc6da8f3c0192eb9b2a514d725027884992f4a46d8245def5667e6ba0e7dfc9da9ee6d263e011f71f6edcd91bbfc6ef49924e2e5fb722aa26ed2a4ad86b5eb6839036967a000c75737f484a302d79c1a795a2734dcf811b0d0a1120d365d1938fe5d8f9bdfce12f3c077ee6a3cf182b364c94b2b1365c4e2a61cab5dff14c55cc09a6028b4c42f960e29e632c6eea937347cd56e9a28544253d2de31883b4423ea3950e34a2ae5dd39b1b3803a8681a3f02fc5c1588e047fd8ad6906786b03158bc5c27efa643273f180d83cc249f2ecc71ccd796d5061cc1be990122847fd619fe5b51044424b0d45800f6266839ed1d25bd5b46402a49aa3bfb13f1ffb06f8d52367982b9cab193649bba04dc31c30e74f40a3c5791d87c73391d19ffd5d6d3602f16eac8f3b620a80f0c51dcd4c536495235684ffd4ca6a335f079ac6ed7d778f07bc9bf9a3d6a6b41ced8b07aba58a8a50cc3b73eeb4e118b61880ee99891ee83597fe30bc44737cb3831f6d072ff2de7404e24e06c76e18846649da893c5af1308c1f571b4c111ac53f18292102db19712f8f36b5cd3b6313f76470821f5dedd6bfe6102900a55fd41203b0b7819166cd2d927903ddfd739afe3b1030d72c9c9037ab1a20be8a0afe512e550e79c2d4753b38b2da47c9e805838686497724033ec99f3d7325ce0eb2c2cabc9aa16fd59f0632b7972077d2ab0a462503f1b0f7834707e5c0652b5fcc0b0df85226d266e6ebb807d8e6363dc421d7095ac194e4179ce6e92edc0352188f9a7f3c90e18ba372a84d20bc721cb741053ffdb998930d74b16932da1425f6ba0b13b9d275829ed7a03045b26c44b334244722089a92a892f2c1564016d9af321b95c0d39ed5e863da11f9c9bbba6f37820ae613bd4656c2f3f1002259e6db945f0e8cac1e706c681377e53e02d9fdb74328fc0d2d7379b2ae0e1f645b4b85e54725d059b3830606af16bb97281833d3ef19bbe7df9c23dc8b1a1794b1878932eea81034560f3485d5cfae2160f0a19c61cfaa16d3ce82e538320bd9fd4ec6fd3bfebb2799754f162855cd6be7108162eb3389f8dc3c0914f8edbb6f5e82cff8c1c70de60ea463a1e21b68b8a91952dc8867ee64eb9b204e95f76aab64f7ded94a7d562523388420c0420313c0d96e40252ad7bd3e9cbcb91aff67cd5c8c6258dff610983b8065cd93f328e92b0d604747bf70525ff954b6aed1e19b45a9948e75f02168f9d6b24433486542a85c3ee979ca9711e2fcf643620637754c2c8d3801ec650037648609fd2efb0ff4546744b1f0127c22b421d1975415035b0510467965525598c8313049657bc93eac4a91994153c94db34c6d9d110bcbb5bdd13d0201c0152ab122b6830505f0f172bf954fef14bc25ad4c5f72be6a4cd88a87a5c2922a8c941941fcb49ac08d506a3f4966b5198fe9493d2bc11cf8319e4e53048ebe1d2c2398810dc4c5940afa097d2340bc37fbd260222e45e51dca613a687777a8dba4a2e58a5e00abc1b9a40d073e73b2e5f10522a84e54df827869c3075f1166f59073b0a4d4d11c413aba3ec011dbd22f016045ce8cf401ec4c77f1c1b20b40ca6dcebfa2443e160a2eb41aa440493461a86bc6cee2eebc8ff3b86805f983e91494dc111b847597f7292fa3ec79d7f033a4aa053d21a8b6f25975e4243083fabffbb0a66d54a893ea9e24cd530fb3414bb682d7763ef522549810f5eb8ac20b44094b1e2bc70599ffb7f76082df8b139e1d376585467ae97e54614cd0b05c978bf8f8a8905a149511e4c8c88a82b6209cbfcd1484b98b9dacee8f7c66e279bd90d8f3947a746af7bcb89bcbb495e6f511dd40d78d6c5032d9cc20ac461aa6f0571896de77757f4b6138de5ab468e71cc12ac5398b981c427ebc8691202161cc616516b3c825fcfc0cb6f04c7178dc49005e66dc0e2da897a90b39d2c65ea2cc2e6c1f45eae3b4c96460b13e31ef6bd7e2bf7b8a76e3c480797deea27292bf0c45fb33b93a2601ee5eacbb4bf845fde4545a3835ca9d970f81c755a23188a641aff42940562473ef7256cd9f536ae73a24e263f36bb75fcbe1ca85d62a95d95ed79706d6fa407d74ad7c080597c9b7dc80f90bae62db41e821d89355a5583c44373feab48e7d21a6208b4dde569827f958fef6aa93b74fba23de6333bb977c6a269087814e7064246c381c29862cf0817e846a7c26a6156cd3e73df65db19e554bb1ab509b70b2118bd20ddaf69d6d8a7799ccb0489239ebf7bb1f69d0a84691b9213be994ec59e8', 2, 1798178358664, 1798178360664, 1798181958663, 1798178358663);
INSERT INTO orgauth_outbox_leases (worker, released, expires_at) VALUES ('33t6kc56sz3e68tp0se85ga67h21qqk5', 1, 1798178368664);
