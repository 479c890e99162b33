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
INSERT INTO orgauth_users (id, email, email_verified, name, name_lower, image, role, banned, ban_reason, ban_expires_at, two_factor_enabled, webapp_denied, desktop_denied, mobile_denied, last_organization_id, created_at, updated_at) VALUES ('33t6c9tnm2146pdsbh2n1f85grvvy50p', 'ann@example.com', 1, 'ann', 'ann', '', 'user', 0, '', NULL, 1, 0, 0, 0, '33t6c9twraq7hkaw1ep1z6d6p7wmbyad', 1798174470354, 1798174501428);
INSERT INTO orgauth_users (id, email, email_verified, name, name_lower, image, role, banned, ban_reason, ban_expires_at, two_factor_enabled, webapp_denied, desktop_denied, mobile_denied, last_organization_id, created_at, updated_at) VALUES ('33t6c9vdn33bgjhcz3nqz13v1aqxm16e', 'gone@example.com', 1, 'gone', 'gone', '', 'user', 0, '', NULL, 0, 0, 0, 0, '33t6c9twraq7hkaw1ep1z6d6p7wmbyad', 1798174470757, 1798174470796);
INSERT INTO orgauth_users (id, email, email_verified, name, name_lower, image, role, banned, ban_reason, ban_expires_at, two_factor_enabled, webapp_denied, desktop_denied, mobile_denied, last_organization_id, created_at, updated_at) VALUES ('33t6c9vw9whtsvtv2eb53yx9rjra4jf4', 'bob@example.com', 1, 'Name of subject', 'name of subject', '', 'user', 0, '', NULL, 0, 0, 0, 0, '', 1798174471002, 1798174471002);
INSERT INTO orgauth_users (id, email, email_verified, name, name_lower, image, role, banned, ban_reason, ban_expires_at, two_factor_enabled, webapp_denied, desktop_denied, mobile_denied, last_organization_id, created_at, updated_at) VALUES ('33t6c9wqnp6xyj5tc56b2z71n38bjdy0', 'fay@example.com', 1, 'fay', 'fay', 'https://app.example.com/api/auth/images/ca9d002c7921ada57bdad058dfd29f78', 'user', 0, '', NULL, 0, 0, 0, 0, '33t6c9wxmd71jm6hymg30f350gt9vvdg', 1798174501462, 1798174501672);
INSERT INTO orgauth_users (id, email, email_verified, name, name_lower, image, role, banned, ban_reason, ban_expires_at, two_factor_enabled, webapp_denied, desktop_denied, mobile_denied, last_organization_id, created_at, updated_at) VALUES ('7', 'ida@example.com', 1, '', '', '', 'user', 0, '', NULL, 0, 0, 0, 0, '', 1798174501696, 1798174501696);
INSERT INTO orgauth_users (id, email, email_verified, name, name_lower, image, role, banned, ban_reason, ban_expires_at, two_factor_enabled, webapp_denied, desktop_denied, mobile_denied, last_organization_id, created_at, updated_at) VALUES ('waiting', 'waiting@example.com', 1, '', '', '', 'user', 0, '', NULL, 0, 0, 0, 0, '', 1798174501697, 1798174501697);
INSERT INTO orgauth_users (id, email, email_verified, name, name_lower, image, role, banned, ban_reason, ban_expires_at, two_factor_enabled, webapp_denied, desktop_denied, mobile_denied, last_organization_id, created_at, updated_at) VALUES ('33t6c9x5sbmp15j16e987g210d0a510s', 'contested@example.com', 1, '', '', '', 'user', 0, '', NULL, 0, 0, 0, 0, '', 1798174501697, 1798174501697);
INSERT INTO orgauth_users (id, email, email_verified, name, name_lower, image, role, banned, ban_reason, ban_expires_at, two_factor_enabled, webapp_denied, desktop_denied, mobile_denied, last_organization_id, created_at, updated_at) VALUES ('kim', 'kim@example.com', 1, '', '', '', '', 0, '', NULL, 1, 0, 0, 0, '', 1798174471776, 1798174471776);
INSERT INTO orgauth_users (id, email, email_verified, name, name_lower, image, role, banned, ban_reason, ban_expires_at, two_factor_enabled, webapp_denied, desktop_denied, mobile_denied, last_organization_id, created_at, updated_at) VALUES ('33t6c9ye1re3k9y4nmc26v2w3fa71xzw', 'rex@example.com', 1, 'rex', 'rex', '', 'user', 0, '', NULL, 0, 0, 0, 0, '33t6c9wxmd71jm6hymg30f350gt9vvdg', 1798174502374, 1798174502429);
INSERT INTO orgauth_users (id, email, email_verified, name, name_lower, image, role, banned, ban_reason, ban_expires_at, two_factor_enabled, webapp_denied, desktop_denied, mobile_denied, last_organization_id, created_at, updated_at) VALUES ('33t6c9zb0zmykf19fe3zk1vfg58wtefw', 'wes@example.com', 1, 'wes', 'wes', '', 'user', 0, '', NULL, 0, 0, 0, 0, '', 1798174502860, 1798174502874);
INSERT INTO orgauth_users (id, email, email_verified, name, name_lower, image, role, banned, ban_reason, ban_expires_at, two_factor_enabled, webapp_denied, desktop_denied, mobile_denied, last_organization_id, created_at, updated_at) VALUES ('33t6c9zz882dsszxww88cw76e8040agh', 'nia@example.com', 1, 'nia', 'nia', '', 'user', 0, '', NULL, 0, 0, 0, 0, '33t6ca011c69s9er8a34dn9g2fgrd3ag', 1798174503199, 1798174503202);
INSERT INTO orgauth_users (id, email, email_verified, name, name_lower, image, role, banned, ban_reason, ban_expires_at, two_factor_enabled, webapp_denied, desktop_denied, mobile_denied, last_organization_id, created_at, updated_at) VALUES ('33t6ca4benqsfpgx9r29ap9z9qe77esz', 'pam@example.com', 1, 'pam', 'pam', '', 'user', 0, '', NULL, 0, 0, 0, 0, '', 1798174505552, 1798174505608);
INSERT INTO orgauth_accounts (id, user_id, provider_id, connection_id, issuer, subject, password_hash, sealed_tokens, scopes, created_at, updated_at) VALUES ('33t6c9tq823j5tbve1m9zk8h49z0bkh2', '33t6c9tnm2146pdsbh2n1f85grvvy50p', 'credential', '', 'local:credential', '33t6c9tnm2146pdsbh2n1f85grvvy50p', '$argon2id$v=19$m=64,t=1,p=1$CK6X6ZPABe99TmKmlryQwA$At8i0ZEiUtuc2PfBdIVARdVQtqJceuWhqQHOHTiM/4U', NULL, NULL, 1798174470381, 1798174470381);
INSERT INTO orgauth_accounts (id, user_id, provider_id, connection_id, issuer, subject, password_hash, sealed_tokens, scopes, created_at, updated_at) VALUES ('33t6c9vdp5vvcez3sf5j3f28jsj3fm4v', '33t6c9vdn33bgjhcz3nqz13v1aqxm16e', 'credential', '', 'local:credential', '33t6c9vdn33bgjhcz3nqz13v1aqxm16e', '$argon2id$v=19$m=64,t=1,p=1$fN71H0/M80FiJcH9ZyVkSA$0w2piCQT+d5Xk+ZFP1AqDhPfNYDrLbE1M+8eJZ0Q8IY', NULL, NULL, 1798174470757, 1798174470757);
INSERT INTO orgauth_accounts (id, user_id, provider_id, connection_id, issuer, subject, password_hash, sealed_tokens, scopes, created_at, updated_at) VALUES ('33t6c9vww546xn7m3nvam96qgecycety', '33t6c9vw9whtsvtv2eb53yx9rjra4jf4', 'oidc', '', 'https://id.example.com', 'subject', '', X'00000001e2b34e9910e276b18c2aa5d4a25075df1626b9e14f121743fbf96ffbfaa90a3908a5bb0b86d0db99d15daf0c6c296042b373d81e9dadec269b687aeec82acaeb2fc9f9b24682de49cb2bb47ff3004f696bfb6e8b95f0edada29616e59a57c72965341eea98c616cf1f2cd1c2f1e4e1cba9e49061cdb2f93f2770a9ee68040ff6c7999edbcee1076203619d8b51318e63ffa5684a5d53551b0de26058933dd8e6a72d9730cfb40c718cafcd4054174cbfd744', '["openid","email","profile"]', 1798174471012, 1798174471035);
INSERT INTO orgauth_accounts (id, user_id, provider_id, connection_id, issuer, subject, password_hash, sealed_tokens, scopes, created_at, updated_at) VALUES ('33t6c9wqpszxat7crxy6bpyqts6zrjsb', '33t6c9wqnp6xyj5tc56b2z71n38bjdy0', 'credential', '', 'local:credential', '33t6c9wqnp6xyj5tc56b2z71n38bjdy0', '$argon2id$v=19$m=64,t=1,p=1$09pYaogZbqXi++tWS/Cz5A$BADOReHFN2LIhVLwRF7etW89sGkRmCw+itffPtruLMY', NULL, NULL, 1798174501462, 1798174501462);
INSERT INTO orgauth_accounts (id, user_id, provider_id, connection_id, issuer, subject, password_hash, sealed_tokens, scopes, created_at, updated_at) VALUES ('33t6c9x5pg9yqe1zxsf8nayr6zdq8hjf', '7', 'credential', '', 'local:credential', '7', 'pbkdf2_sha256$1000$fixtures$kQdxBiMMJufJvmJnVCZymEzIRuuzdT8F3MJ1zpmm3Pg=', NULL, NULL, 1798174501696, 1798174501696);
INSERT INTO orgauth_accounts (id, user_id, provider_id, connection_id, issuer, subject, password_hash, sealed_tokens, scopes, created_at, updated_at) VALUES ('33t6c9ye2q986fpf5xcvhk6c3a8t8apq', '33t6c9ye1re3k9y4nmc26v2w3fa71xzw', 'credential', '', 'local:credential', '33t6c9ye1re3k9y4nmc26v2w3fa71xzw', '$argon2id$v=19$m=64,t=1,p=1$iB3lrnakRPKsgnHiW6HiXA$GHl6TY65U1JZ3Zf11MLayVFK4w21HPLRk7LqPw9ChPc', NULL, NULL, 1798174502374, 1798174502374);
INSERT INTO orgauth_accounts (id, user_id, provider_id, connection_id, issuer, subject, password_hash, sealed_tokens, scopes, created_at, updated_at) VALUES ('33t6c9zbqfrh3j55z73tan0ch2b6j4h6', '33t6c9zb0zmykf19fe3zk1vfg58wtefw', 'credential', '', 'local:credential', '33t6c9zb0zmykf19fe3zk1vfg58wtefw', '$argon2id$v=19$m=64,t=1,p=1$B+r7obIPFaXEJquV7o2Dfw$+RNYGH0y6U3pfDkAiFy1IAs4OIWsFRzI1pIpY0e1HQ4', NULL, NULL, 1798174502872, 1798174502872);
INSERT INTO orgauth_accounts (id, user_id, provider_id, connection_id, issuer, subject, password_hash, sealed_tokens, scopes, created_at, updated_at) VALUES ('33t6c9zz9vwsen034qdrkhbasedns4mn', '33t6c9zz882dsszxww88cw76e8040agh', 'credential', '', 'local:credential', '33t6c9zz882dsszxww88cw76e8040agh', '$argon2id$v=19$m=64,t=1,p=1$v59KZWEStJ1CTpTkACh+sA$NGbSvAN6sZphQmEcM3fWqF+DC9c0QZOJP5KxkaU+lfA', NULL, NULL, 1798174503200, 1798174503200);
INSERT INTO orgauth_accounts (id, user_id, provider_id, connection_id, issuer, subject, password_hash, sealed_tokens, scopes, created_at, updated_at) VALUES ('33t6ca4d6ra14j7ffm2k9dbg89zrq28n', '33t6ca4benqsfpgx9r29ap9z9qe77esz', 'credential', '', 'local:credential', '33t6ca4benqsfpgx9r29ap9z9qe77esz', '$argon2id$v=19$m=64,t=1,p=1$WBJnVnMJUUBeSyayidYEsw$NmxcPzdn8BVwYoU50WecdWGD0pjX+OhzSaR3NODr1Cg', NULL, NULL, 1798174505581, 1798174505581);
INSERT INTO orgauth_sessions (id, token_hash, user_id, active_organization_id, app, proofs, confined_to, impersonated_by, remember, ip_address, user_agent, expires_at, created_at, updated_at) VALUES ('33t6c9tvcftmkwn92eht1nacc8z8x4n6', X'02e37c51b3deec2752e54ce6b67f91a10e0230e8dcc53225ce2cba3816cf0751', '33t6c9tnm2146pdsbh2n1f85grvvy50p', '33t6c9twraq7hkaw1ep1z6d6p7wmbyad', 'webapp', '[{"method":"password","at":"2026-12-25T04:54:30.45Z","multiFactor":true}]', '', NULL, 1, '198.18.0.1', '', 1798779270450, 1798174470450, 1798174470450);
INSERT INTO orgauth_sessions (id, token_hash, user_id, active_organization_id, app, proofs, confined_to, impersonated_by, remember, ip_address, user_agent, expires_at, created_at, updated_at) VALUES ('33t6c9vhm14cyfprfp22cnvnh0gb9s9b', X'b4c4c45134a966c2e0efd13bcd899b9d7d720d74913ed4e75e81bb765fff83a8', '33t6c9vdn33bgjhcz3nqz13v1aqxm16e', '33t6c9twraq7hkaw1ep1z6d6p7wmbyad', 'webapp', '[{"method":"password","at":"2026-12-25T04:54:30.811Z"}]', '', NULL, 1, '198.18.0.2', '', 1798779270823, 1798174470811, 1798174470823);
INSERT INTO orgauth_sessions (id, token_hash, user_id, active_organization_id, app, proofs, confined_to, impersonated_by, remember, ip_address, user_agent, expires_at, created_at, updated_at) VALUES ('33t6c9vy8pat8jvctw4m2f418xrwg2cj', X'd0b17e8982da63ba21dbe2465c2b566038b8265e720147da767ef4b2b48c4f03', '33t6c9vw9whtsvtv2eb53yx9rjra4jf4', '', 'webapp', '[{"method":"social","at":"2026-12-25T04:54:31.035Z"}]', '', NULL, 1, '198.18.0.4', '', 1798779271035, 1798174471035, 1798174471035);
INSERT INTO orgauth_sessions (id, token_hash, user_id, active_organization_id, app, proofs, confined_to, impersonated_by, remember, ip_address, user_agent, expires_at, created_at, updated_at) VALUES ('33t6c9wxj6gq062y6vvab9z418ke4txg', X'99b0a77a43b7e9f5d79b2594677fe475bab72e3e91218070c5688093f54f8f0e', '33t6c9wqnp6xyj5tc56b2z71n38bjdy0', '33t6c9wxmd71jm6hymg30f350gt9vvdg', 'webapp', '[{"method":"password","at":"2026-12-25T04:55:01.56Z"}]', '', NULL, 1, '198.18.0.5', '', 1798779301560, 1798174501560, 1798174501560);
INSERT INTO orgauth_sessions (id, token_hash, user_id, active_organization_id, app, proofs, confined_to, impersonated_by, remember, ip_address, user_agent, expires_at, created_at, updated_at) VALUES ('33t6c9yjx70m8bb44mq21r584e00v6we', X'817bf0de918c3e6721a2c614f66a30579d38afff76bd5b2227cb1c2411459b25', '33t6c9ye1re3k9y4nmc26v2w3fa71xzw', '33t6c9wxmd71jm6hymg30f350gt9vvdg', 'webapp', '[{"method":"password","at":"2026-12-25T04:55:02.455Z"}]', '', NULL, 1, '198.18.0.6', '', 1798779302455, 1798174502455, 1798174502455);
INSERT INTO orgauth_sessions (id, token_hash, user_id, active_organization_id, app, proofs, confined_to, impersonated_by, remember, ip_address, user_agent, expires_at, created_at, updated_at) VALUES ('33t6c9ze8th1rkwt385c1sxy689j80c1', X'97ed3f2627499669f00ba9a345154f3763c59f5a656c2a44d92d463a00a935f8', '33t6c9zb0zmykf19fe3zk1vfg58wtefw', '', 'webapp', '[{"method":"password","at":"2026-12-25T04:55:02.914Z"}]', '', NULL, 1, '198.18.0.8', '', 1798779302915, 1798174502914, 1798174502915);
INSERT INTO orgauth_sessions (id, token_hash, user_id, active_organization_id, app, proofs, confined_to, impersonated_by, remember, ip_address, user_agent, expires_at, created_at, updated_at) VALUES ('33t6ca00yp87501dn3kctt4f2fmsprhq', X'6af703b7c8b6b145d2e8b76dcba65f1529bdf6dc7d3aff34c59fca7c8fad5d83', '33t6c9zz882dsszxww88cw76e8040agh', '33t6ca011c69s9er8a34dn9g2fgrd3ag', 'webapp', '[{"method":"password","at":"2026-12-25T04:55:03.228Z"}]', '', NULL, 1, '198.18.0.9', '', 1798779303228, 1798174503228, 1798174503228);
INSERT INTO orgauth_sessions (id, token_hash, user_id, active_organization_id, app, proofs, confined_to, impersonated_by, remember, ip_address, user_agent, expires_at, created_at, updated_at) VALUES ('33t6ca4gheevspr5rpefgjekgt38tn5p', X'5ce07c2eeeda7da23455f9fad0ed0e858ee2b2f3d7d155ff24d63862922b9a1a', '33t6ca4benqsfpgx9r29ap9z9qe77esz', '', 'webapp', '[{"method":"password","at":"2026-12-25T04:55:05.637Z"}]', '', NULL, 1, '198.18.0.11', '', 1798779305637, 1798174505637, 1798174505637);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES (X'd8de095211ed5557221b1112761e358a37fba623d5345dea342963b34a2d5b44', 'reset-password', '33t6c9vw9whtsvtv2eb53yx9rjra4jf4', X'000000014dcb3088e2b754fa28e5695bff38192d3c56f82d64f06f402306993ee99e32c0483f552c75e15fc8faa8e8157659dd7fea34aa2b9f3bd5ff2c1d331e3ad6ca63a3be02049ef3848112da', 0, 1798178071237, 1798174471237);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES (X'395cdc665e1d616efe0b3d964ae5fd81eb248508938248d0b613a604ce1e36fd', 'passkey-challenge', NULL, X'00000001fb193fd9dce2a0d429b7c0f965db7ec1e174579ac77a46c77ec40970862cd3024372ece47421218e7cd1', 0, 1798175071286, 1798174471286);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES (X'da21582135925b5b5fa798e974f40b2789dddee2ed051f4249092a6e6499fa44', 'settled-account', NULL, X'000000011952a66e0cd3640a92cdd32f522c2d786c0c245b78ef96d5fb7fc51f33426e897bd0cf4d96997d74e0ed', 0, 2113534501697, 1798174501697);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES (X'f2c55e4242863da35b07796f119fd7fd2b20190308d90cf5ab63b27a276f6ac3', 'settled-account', NULL, X'000000013d9e885dfde35f4d73190c39e7df0bbd425c1c553e2ac9fae244817c7c6fb7a92d4cde285afaafc6074e', 0, 2113534501697, 1798174501697);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES (X'409e9a30a5ddb735ec324c20c75c4f080934111556d5fda7f3010f991a12352a', 'imported', NULL, X'0000000102cdb7815e50a233d3bcdaaf190d9aca7474ba9ceea2003d72b8b7038359d1e9629babae968778237686bd3151289f5161b30bd215de8c0064d624363ff8572cd0af2a6ea916901fc7bb', 0, 2113534501697, 1798174501697);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES (X'439b32f89e039f1cd53615b59c2b87c68590c03b1966720804cae8de0f5adf78', 'settled-account', NULL, X'000000018098ed77c663dacd4f2ffed94b6113537f83701c06e4f0a945d7724f278c66bf2c29f3497517af3c5c1b', 0, 2113534501698, 1798174501698);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES (X'0f71b1f1da45d3507883975b6001f0525a2c45a5fc0d4446d93d07407647e797', 'settled-account', NULL, X'00000001bf79726ec4539ee2aa7f95a06c749e7ef875df0f55994ff210c9a5d0650de79740735860bd0258f9e07a', 0, 2113534501698, 1798174501698);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES (X'8ebcf6e937250fbc58a51206a188ff13ebba9c3e030343e5dc508ee396b3eccf', 'imported', NULL, X'0000000155d8df7f3013905dd31e1c655bddfbadad86a0ab3f5a7a203f8b3dbbc20ad7c93c54790c71d4d59bb140229909ff739f8c138657effffd2b150da3aaaa40f5d51d6df580f89171fff003', 0, 2113534501698, 1798174501698);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES (X'ba9d304fc3493ede31419c1d781f0ffa7b19fe0c9a5e16f95cbdf618d75216b8', 'settled-account', NULL, X'00000001a8eca76151c2c78287bf5512d1e1d6d5acdedcefaf2324c29e02f48c156b6660740bbfa67eadc319f721', 0, 2113534501698, 1798174501698);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES (X'ecf126d8453b5dcbce13c212953e18921445211fd3668951cddd93d01e2ed917', 'settled-account', NULL, X'0000000166a3ca4b45d0b1d90b92dbc4c085b9e43b772d575bc19e677fd35db4f9891b878aa51e3310bd2b3fc77e', 0, 2113534501698, 1798174501698);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES (X'1cc2cead05519b0d9d4a30a7fdbf2ed5e02db7cb971dd2621d2d12da4fb818b6', 'imported', NULL, X'000000015229aaf26740d1c5ad0908286cbcc0917275e361c199863f18f29163854587282a35b57d57699d46b68a4aa2163cabe7657e4d2d092aa013645eea5958d04ed40c9173dcfa35dfb54c16', 0, 2113534501698, 1798174501698);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES (X'f534d1b447587ce0bf9387eda91976bfb893d14732f342803ccfa9dd0a007433', 'imported-without-password', 'waiting', X'00000001ec598b00d9ed830b812aa985e21a9fe6e14abeb2c706230fc88eff5622516b473a26ba4d421d40510e96', 0, 2113534501698, 1798174501698);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES (X'c204915fc3e3c6cfe5e04b15ee3bbe448633974b65ce852d436fac90aeb5515d', 'settled-account', NULL, X'00000001ed3234f5ed779f9e0f193d576807d345ebd387298e38b0962035dcb4b549df912efedec8c4cbf2f84199', 0, 2113534501699, 1798174501699);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES (X'9333b3e90def3d9d39193a54de25316f68e9df0a4c7d1b7d9561751758c28f73', 'settled-account', NULL, X'00000001bed16c5081cb30d2895eff8d3723b132f3b4ac9a6b79114fac11f57407f15895cd5a9f4d368cbfda20a3', 0, 2113534501699, 1798174501699);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES (X'63884299465ad2691c95147f5f9f33f53537c66e739feac211187276ef104e3d', 'imported', NULL, X'00000001eb9872a1964caf208cca5ffb99eb8d044211206907dba51db4c6eff5b2cdb7e44fd7ff61051cf24964d1b6a38401706ffad569337f1cf6a92ac8b36207cbd0ccb3ebd1ade9bf7c1a75d5', 0, 2113534501699, 1798174501699);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES (X'f2e97c89ab3618f2d64e901043e833f398313f23fca0a3a13579027d89f505ae', 'imported-without-password', '33t6c9x5sbmp15j16e987g210d0a510s', X'00000001496432418bc31d35107eb00cb8afa445f7acabdaa3d5a0fb8fabe5455b41227ef59ee1045eb347d42a35', 0, 2113534501699, 1798174501699);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES (X'5bee4e9f7dbbd301088268afe39bc5ac83546b4a4a71afa47fd653c34ab256ba', 'imported', NULL, X'00000001eeac370b116d3da406bdea0c02147c646a3c6f13d942df185868b9bc1e281d4e05b640e61213cb93c87d90e132203da2a5ee9f011ad49eb2eaa0ae41f14ba127092fd375a4cb6f7885c1', 0, 2113534501736, 1798174501736);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES (X'3ffe8f4e220cdc39e511a95fbe3d2d66056388450bf877b73eb30069daa157fd', 'imported', NULL, X'0000000102c70c35a3b4c53257a6e47432c5ff4b8a71cd5bf37f1b0a0dc48fa3150d4c43ee519ed3fdc62e3cf5d0d846b3dd0deef13d4119f809e8e1c69dcc3d86ff81035d66f2b9bc8862371edb', 0, 2113534501745, 1798174501745);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES (X'e8c6a191152479ca4514aad68a6c616920c430e4c0d51b9c83eda08db111fe75', 'imported', NULL, X'000000016d870a510216d235dcbabb3fb632d2f4f70a3b78838cd9457e3d574436ad4fbb89b3ce6e7cfc2a95b7ce9fe12358e3b55de1d80a96c3d273f58cc24b0511389edd74f746a600441e6acc', 0, 2113534501745, 1798174501745);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES (X'd629af806739b77f3333501a3edcbee4737ac09031893373e82d7cd72414e804', 'imported', NULL, X'00000001b755e149e32e8f8d1fd7c331cf999a81562d3db366ee20d522cab2a2bfcb9e61e67046577781dea1e075b745bddb4cea5318da89ff099b81bbf6a57a81bab97b44715f1b1a201fde56f1', 0, 2113534501745, 1798174501745);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES (X'0fd41dbb03a4a1263da32719c015e9d920d2ca409e4d53b15f3d5ff8f77b4d6e', 'imported', NULL, X'00000001af1542a84c3643c29631658c53048b8b78e2e87a1731230cb72bf2dde79a3399a088d417fa5eb3342d345884f053daac85199387c41cfca658141f373079435087116edecf64dd3d63e4', 0, 2113534501745, 1798174501745);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES (X'5c49b129bb1f48fa46f2fabd1a6db1ba98a96e9ccfd67fd5b656a862969a634f', 'imported', NULL, X'00000001f443b79df49847d830895615ef0fe0f2c691626b7f91915645db186bd11c2e1309cc97572b71662838cfbdfc871b5c564c25824c34e38cc0be5f67f9dba527d6c80505fd54db20595b3d', 0, 2113534501746, 1798174501746);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES (X'15a759d6cf6c7351f47ec61c8a745f1e00421c844bee75cbe16cc1a5305435fd', 'imported', NULL, X'00000001c352dcf9bc07c90bc55de315724a7edaa46a5c4b3d7137899efb3bee67bd921f9203524cd39089e50d8b74550afa154a5038ebbdc85b5f48cd91bbf8b3f80934d3d78decc66b72c47d8a', 0, 2113534501746, 1798174501746);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES (X'4bd52c8af84986555749ae7f019773ad7ac8206ae4ce9c2ac916d0ccce16d944', 'imported', NULL, X'0000000103e8766867dcbae0a13ffcceb03802f65cea69fa9c031b9b919aea3696f71237a6c23d78d5b9d2f69c3d5e7599482bd6f2a968659b5264ebc43f9735dc154fb5f5f70ed375ac38716d4c', 0, 2113534501746, 1798174501746);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES (X'2a77cc0f80984880642baebca557ddae0f395e682e4d31c92fc4bb38ae266527', 'imported', NULL, X'000000012d8546608002ef6d7f392619242333665cbdd80545bea2a24a08d017d6c14a7030a540d32f7c6223d7f6e4d9734977682bae73967d64737fba6ae2d6893f98664a94d63320bfbcbbf417', 0, 2113534501746, 1798174501746);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES (X'825172d7f79b1ba0e1f0afda86b396825503aa0e999d2da15b4dc0811ef7cf10', 'imported', NULL, X'00000001527287b5e152b01caff283a2c682145cdd9231e838905d634bf058f42a80e3df8ee53634360c7c5ebd4733e2be6991f13e7b4e9d3fc8739e8cc6aa0ca0cf33e04935df8c8a8f35e21bb2', 0, 2113534501746, 1798174501746);
INSERT INTO orgauth_tokens (hash, purpose, user_id, data, attempts, expires_at, created_at) VALUES (X'b9674758d32091fd01aac2a9f52339f6d9ddc9fd3b73f6dfab4e05ce72884021', 'reset-password', '33t6ca4benqsfpgx9r29ap9z9qe77esz', X'00000001407fc1140f814d8f4f0b3ec73fe0d0df03e8f011968e1c2ae981eef05d8c8f74bcb8bb8829f2864dd9ec268f75c3340a1819f0a9d89da5b33c971c118e66327877cd2ff4b5dc8d301002', 0, 1798178105700, 1798174505700);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6c9tq7px8wks07bep46mh0kx8mm08', 'user.created', '', '', '33t6c9tnm2146pdsbh2n1f85grvvy50p', '', '198.18.0.1', '', '{"email":"ann@example.com","method":"password"}', 1798174470381);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6c9ts8hh3mgmp7a3b2tw56r8jhpwk', 'user.email_verified', '33t6c9tnm2146pdsbh2n1f85grvvy50p', '', '33t6c9tnm2146pdsbh2n1f85grvvy50p', '', '198.18.0.1', '', NULL, 1798174470415);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6c9twn8bmtt5cvdre5y22hna9q6hy', 'session.created', '33t6c9tnm2146pdsbh2n1f85grvvy50p', '', '33t6c9tnm2146pdsbh2n1f85grvvy50p', '', '198.18.0.1', '', '{"app":"webapp","method":"password","sessionId":"33t6c9tvcftmkwn92eht1nacc8z8x4n6"}', 1798174470472);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6c9tydkpst98g3ez2amn56x3ejfw9', 'organization.created', '33t6c9tnm2146pdsbh2n1f85grvvy50p', '', '', '33t6c9twraq7hkaw1ep1z6d6p7wmbyad', '198.18.0.1', '', '{"name":"acme","slug":"acme"}', 1798174470501);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6c9tyfa2qdzmrfakpj0qafdj5cj65', 'team.created', '', '', '', '33t6c9twraq7hkaw1ep1z6d6p7wmbyad', '198.18.0.1', '', '{"name":"acme","teamId":"33t6c9tyervmep8cwkkf4fnyttckqsd8"}', 1798174470502);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6c9v01nm725n265jqpeax5e0rdb8t', 'team.member_added', '', '', '33t6c9tnm2146pdsbh2n1f85grvvy50p', '33t6c9twraq7hkaw1ep1z6d6p7wmbyad', '198.18.0.1', '', '{"name":"acme","teamId":"33t6c9tyervmep8cwkkf4fnyttckqsd8","via":"creation"}', 1798174470528);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6c9v01vhsg9wb8swv31vpswbxbtzk', 'member.added', '33t6c9tnm2146pdsbh2n1f85grvvy50p', '', '33t6c9tnm2146pdsbh2n1f85grvvy50p', '33t6c9twraq7hkaw1ep1z6d6p7wmbyad', '198.18.0.1', '', '{"role":"owner","via":"creation"}', 1798174470529);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6c9v405ej27m24arjap84sp2a2qph', 'organization.updated', '33t6c9tnm2146pdsbh2n1f85grvvy50p', '', '', '33t6c9twraq7hkaw1ep1z6d6p7wmbyad', '198.18.0.1', '', '{"name":"Äcme ☃","slug":"acme"}', 1798174470595);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6c9v70bkd8z5k9p1tkamvn6dek78f', 'organization.policy_changed', '33t6c9tnm2146pdsbh2n1f85grvvy50p', '', '', '33t6c9twraq7hkaw1ep1z6d6p7wmbyad', '198.18.0.1', '', '{"allowedMethods":"","inviteDomains":"example.com","maxSessionAge":"0s","requireSso":"false","requireTwoFactor":"false"}', 1798174470645);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6c9va08kd1m1zvkwwt9vn0rzfh3w6', 'social.credentials_set', '33t6c9tnm2146pdsbh2n1f85grvvy50p', '', '', '33t6c9twraq7hkaw1ep1z6d6p7wmbyad', '198.18.0.1', '', '{"clientId":"acme-client","provider":"oidc"}', 1798174470695);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6c9vceb9zscxcdw0p17hynh69qewq', 'domain.added', '33t6c9tnm2146pdsbh2n1f85grvvy50p', '', '', '33t6c9twraq7hkaw1ep1z6d6p7wmbyad', '198.18.0.1', '', '{"domain":"acme.test","kind":"email"}', 1798174470736);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6c9vcej5j3pwka3nzfqr433s55hzp', 'sso.connection_created', '33t6c9tnm2146pdsbh2n1f85grvvy50p', '', '', '33t6c9twraq7hkaw1ep1z6d6p7wmbyad', '198.18.0.1', '', '{"issuer":"https://id.acme.test","protocol":"oidc","providerId":"acme"}', 1798174470737);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6c9vdka2ww8w3m82eszrazq2qx0dx', 'secret.set', '', '', '', '33t6c9twraq7hkaw1ep1z6d6p7wmbyad', '', '', '{"name":"billing"}', 1798174470756);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6c9vdnzc564y8km6hss8zv1a3ddj7', 'user.created', '', '', '33t6c9vdn33bgjhcz3nqz13v1aqxm16e', '', '198.18.0.2', '', '{"email":"gone@example.com","method":"password"}', 1798174470757);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6c9vfzrjzqhf59kj1xmf6rfgdb0a7', 'user.email_verified', '33t6c9vdn33bgjhcz3nqz13v1aqxm16e', '', '33t6c9vdn33bgjhcz3nqz13v1aqxm16e', '', '198.18.0.2', '', NULL, 1798174470796);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6c9vhmxhh1ab5h84g5dmx01rfhgtp', 'session.created', '33t6c9vdn33bgjhcz3nqz13v1aqxm16e', '', '33t6c9vdn33bgjhcz3nqz13v1aqxm16e', '', '198.18.0.2', '', '{"app":"webapp","method":"password","sessionId":"33t6c9vhm14cyfprfp22cnvnh0gb9s9b"}', 1798174470824);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6c9vk1cf0cn1krzjr50yp6a7kqv1p', 'member.added', '', '', '33t6c9vdn33bgjhcz3nqz13v1aqxm16e', '33t6c9twraq7hkaw1ep1z6d6p7wmbyad', '', '', '{"role":"member","via":"host"}', 1798174470847);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6c9vnhkt4fdpady6e8adhh249pqcx', 'member.removed', '33t6c9tnm2146pdsbh2n1f85grvvy50p', '', '33t6c9vdn33bgjhcz3nqz13v1aqxm16e', '33t6c9twraq7hkaw1ep1z6d6p7wmbyad', '198.18.0.1', '', '{"email":"gone@example.com","role":"member"}', 1798174470889);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6c9vq4yhdf49vr99dr3ww98c2c3g0', 'scim.token_created', '33t6c9tnm2146pdsbh2n1f85grvvy50p', '', '', '33t6c9twraq7hkaw1ep1z6d6p7wmbyad', '198.18.0.1', '', '{"providerId":"okta","role":"owner"}', 1798174470916);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6c9vrakkrwrbte5jtab8byjd81z6c', 'scim.user_created', '', '', '', '33t6c9twraq7hkaw1ep1z6d6p7wmbyad', '198.18.0.3', '', '{"email":"cat@acme.test","providerId":"okta","recordId":"33t6c9vq6j875y91yk7yn0rf302evgcd","userName":"cat@acme.test"}', 1798174470936);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6c9vrte9frxpdqrdp2z6z8ssh79yn', 'scim.group_created', '', '', '', '33t6c9twraq7hkaw1ep1z6d6p7wmbyad', '198.18.0.3', '', '{"displayName":"Staff","groupId":"33t6c9vrszk7g3211mrs6gq4z8jc4ywy","providerId":"okta"}', 1798174470944);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6c9vrtvc29hk9yxrf5m1wbwfqdxpd', 'scim.group_member_added', '', '', '', '33t6c9twraq7hkaw1ep1z6d6p7wmbyad', '198.18.0.3', '', '{"displayName":"Staff","groupId":"33t6c9vrszk7g3211mrs6gq4z8jc4ywy","providerId":"okta","recordId":"33t6c9vq6j875y91yk7yn0rf302evgcd","userName":"cat@acme.test"}', 1798174470944);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6c9vwagvjxexg60pr6cczenzg5xt1', 'user.created', '', '', '33t6c9vw9whtsvtv2eb53yx9rjra4jf4', '', '198.18.0.4', '', '{"email":"bob@example.com","method":"social"}', 1798174471003);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6c9vyv648asxrrjwj9nkcckq11g8p', 'session.created', '33t6c9vw9whtsvtv2eb53yx9rjra4jf4', '', '33t6c9vw9whtsvtv2eb53yx9rjra4jf4', '', '198.18.0.4', '', '{"app":"webapp","method":"social","sessionId":"33t6c9vy8pat8jvctw4m2f418xrwg2cj"}', 1798174471045);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6c9w8pm9cm1wrwetfggqbhza40108', 'invitation.sent', '33t6c9tnm2146pdsbh2n1f85grvvy50p', '', '', '33t6c9twraq7hkaw1ep1z6d6p7wmbyad', '198.18.0.1', '', '{"email":"bob@example.com","invitationId":"33t6c9w8ncg92hs7n5wrnmkzhc2ambn5","role":"admin"}', 1798174471210);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6c9wd6t8x0pxc2eyg55j51t6tqxqg', 'passkey.added', '33t6c9tnm2146pdsbh2n1f85grvvy50p', '', '33t6c9tnm2146pdsbh2n1f85grvvy50p', '', '198.18.0.1', '', '{"name":"","passkeyId":"33t6c9wcsdk1e7x1g4wfahg1w3k96jvn","relyingParty":"app.example.com"}', 1798174471286);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6c9wnn8me8hsar3sfayj1wagmhjfb', 'two_factor.added', '33t6c9tnm2146pdsbh2n1f85grvvy50p', '', '33t6c9tnm2146pdsbh2n1f85grvvy50p', '', '198.18.0.1', '', '{"factor":"totp"}', 1798174501428);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6c9wqphjpc71vajn990e7y9nm5rg5', 'user.created', '', '', '33t6c9wqnp6xyj5tc56b2z71n38bjdy0', '', '198.18.0.5', '', '{"email":"fay@example.com","method":"password"}', 1798174501462);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6c9wtpdjbs926tf97ymwm8w0gzvac', 'user.email_verified', '33t6c9wqnp6xyj5tc56b2z71n38bjdy0', '', '33t6c9wqnp6xyj5tc56b2z71n38bjdy0', '', '198.18.0.5', '', NULL, 1798174501512);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6c9wxjv5ypd9hz5ahmpga5sne97r4', 'session.created', '33t6c9wqnp6xyj5tc56b2z71n38bjdy0', '', '33t6c9wqnp6xyj5tc56b2z71n38bjdy0', '', '198.18.0.5', '', '{"app":"webapp","method":"password","sessionId":"33t6c9wxj6gq062y6vvab9z418ke4txg"}', 1798174501561);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6c9wxmy6nzw40kr00094stxhkfvv9', 'organization.created', '33t6c9wqnp6xyj5tc56b2z71n38bjdy0', '', '', '33t6c9wxmd71jm6hymg30f350gt9vvdg', '198.18.0.5', '', '{"name":"hooli","slug":"hooli"}', 1798174501562);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6c9wxnpf5vmz9v3jt85r5e4zrf47a', 'team.created', '', '', '', '33t6c9wxmd71jm6hymg30f350gt9vvdg', '198.18.0.5', '', '{"name":"hooli","teamId":"33t6c9wxndf0rbwy273v34h394d60vgm"}', 1798174501562);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6c9wxpm9rg4b8fd7s0373m6aexfwv', 'team.member_added', '', '', '33t6c9wqnp6xyj5tc56b2z71n38bjdy0', '33t6c9wxmd71jm6hymg30f350gt9vvdg', '198.18.0.5', '', '{"name":"hooli","teamId":"33t6c9wxndf0rbwy273v34h394d60vgm","via":"creation"}', 1798174501563);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6c9wyqzp3yva6yjbhcvkpcqzkmmkr', 'member.added', '33t6c9wqnp6xyj5tc56b2z71n38bjdy0', '', '33t6c9wqnp6xyj5tc56b2z71n38bjdy0', '33t6c9wxmd71jm6hymg30f350gt9vvdg', '198.18.0.5', '', '{"role":"owner","via":"creation"}', 1798174501580);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6c9x1x5eb06720hqvgfavzd9csra3', 'invitation.sent', '33t6c9wqnp6xyj5tc56b2z71n38bjdy0', '', '', '33t6c9wxmd71jm6hymg30f350gt9vvdg', '198.18.0.5', '', '{"email":"gil@example.com","invitationId":"33t6c9x1wb9wj1xe7c154n2mxbvndt2s","role":"member"}', 1798174501633);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6c9x38ehbw3hqqcddzk6tkdk9v5tc', 'user.fields_changed', '', '', '33t6c9wqnp6xyj5tc56b2z71n38bjdy0', '', '', '', '{"fields":"nickname","id":"33t6c9wqnp6xyj5tc56b2z71n38bjdy0"}', 1798174501656);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6c9x3989dad6bztd1pjpxh4997qyn', 'organization.fields_changed', '', '', '', '33t6c9wxmd71jm6hymg30f350gt9vvdg', '', '', '{"fields":"seats","id":"33t6c9wxmd71jm6hymg30f350gt9vvdg"}', 1798174501656);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6c9x3abs6ckcctvrchb55d3psw7aw', 'member.fields_changed', '', '', '33t6c9wqnp6xyj5tc56b2z71n38bjdy0', '33t6c9wxmd71jm6hymg30f350gt9vvdg', '', '', '{"fields":"remote","id":"33t6c9wxn0yn8p88y7qtt9y2qqm0mzpa"}', 1798174501657);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6c9x45mstcpqbb6ygrxkdqyvwrew5', 'invitation.fields_changed', '', '', '', '33t6c9wxmd71jm6hymg30f350gt9vvdg', '', '', '{"fields":"department","id":"33t6c9x1wb9wj1xe7c154n2mxbvndt2s"}', 1798174501671);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6c9x4773xxg3kzjdx5pjq6jv4fzzt', 'user.updated', '33t6c9wqnp6xyj5tc56b2z71n38bjdy0', '', '33t6c9wqnp6xyj5tc56b2z71n38bjdy0', '', '198.18.0.5', '', NULL, 1798174501672);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6c9x5mrhfa5wggrzgfew1zkke657s', 'username.changed', '33t6c9wqnp6xyj5tc56b2z71n38bjdy0', '', '33t6c9wqnp6xyj5tc56b2z71n38bjdy0', '', '198.18.0.5', '', NULL, 1798174501696);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6c9x5pwgp45zy5qmh4n7eamdehb51', 'import.rows_added', '', '', '', '', '', '', '{"user":"1"}', 1798174501697);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6c9x9jt407mhb0bjjrn4z6w0yecg3', 'import.rows_added', '', '', '', '', '', '', '{"member":"1","organization":"2","user":"3"}', 1798174501762);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6c9y79wqtve5mnt9rkz0egn5k490d', 'import.finished', '', '', '', '', '', '', '{"account":"1","apikey":"1","invitation":"2","invitation.teamId":"1","jwks":"1","member":"1","oauthClient":"1","oauthConsent":"1","organization":"2","organization.logo":"1","organizationRole":"1","passkey":"1","ssoProvider":"1","team":"1","teamMember":"1","twoFactor":"1","user":"1","user.image":"1","user.nickname":"1","user.username":"1"}', 1798174472261);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6c9ycjcb6bhmme3ga9gmwhj3rd957', 'organization.updated', '33t6c9wqnp6xyj5tc56b2z71n38bjdy0', '', '', '33t6c9wxmd71jm6hymg30f350gt9vvdg', '198.18.0.5', '', '{"name":"hooli","slug":"hooli-xyz"}', 1798174502349);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6c9ye07xcnjze4bqw901wkh95evjw', 'role.created', '33t6c9wqnp6xyj5tc56b2z71n38bjdy0', '', '', '33t6c9wxmd71jm6hymg30f350gt9vvdg', '198.18.0.5', '', '{"permissions":"invitation:create","role":"recruiter","roleId":"33t6c9ydzxjpx2t27qyyy6f19qzyj5bk"}', 1798174502373);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6c9ye2ct0kx5kap5e2vkjz4kn7ghx', 'user.created', '', '', '33t6c9ye1re3k9y4nmc26v2w3fa71xzw', '', '198.18.0.6', '', '{"email":"rex@example.com","method":"password"}', 1798174502374);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6c9yjbxqajyxaxtjbnc7re730qa29', 'user.email_verified', '33t6c9ye1re3k9y4nmc26v2w3fa71xzw', '', '33t6c9ye1re3k9y4nmc26v2w3fa71xzw', '', '198.18.0.6', '', NULL, 1798174502446);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6c9ym2wz6m99gbws5rt0vzeppmg3v', 'session.created', '33t6c9ye1re3k9y4nmc26v2w3fa71xzw', '', '33t6c9ye1re3k9y4nmc26v2w3fa71xzw', '', '198.18.0.6', '', '{"app":"webapp","method":"password","sessionId":"33t6c9yjx70m8bb44mq21r584e00v6we"}', 1798174502475);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6c9yn7a3pz6ga9xqz2nbq8vjzmdvt', 'member.added', '', '', '33t6c9ye1re3k9y4nmc26v2w3fa71xzw', '33t6c9wxmd71jm6hymg30f350gt9vvdg', '', '', '{"role":"recruiter","via":"host"}', 1798174502494);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6c9ypvdf5mawe2hfdhkx6kgmfvnzm', 'team.created', '33t6c9wqnp6xyj5tc56b2z71n38bjdy0', '', '', '33t6c9wxmd71jm6hymg30f350gt9vvdg', '198.18.0.5', '', '{"name":"Säles","teamId":"33t6c9yptx8cgr989k8xq5pg3k6qeq3b"}', 1798174502522);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6c9yttx03tg8g7g3gy5mctc0etvge', 'team.member_added', '33t6c9wqnp6xyj5tc56b2z71n38bjdy0', '', '33t6c9wqnp6xyj5tc56b2z71n38bjdy0', '33t6c9wxmd71jm6hymg30f350gt9vvdg', '198.18.0.5', '', '{"name":"Säles","teamId":"33t6c9yptx8cgr989k8xq5pg3k6qeq3b","via":"hand"}', 1798174502588);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6c9ywwfbjmjmks7m3kqhvkckg1fxx', 'team.lead_added', '33t6c9wqnp6xyj5tc56b2z71n38bjdy0', '', '33t6c9wqnp6xyj5tc56b2z71n38bjdy0', '33t6c9wxmd71jm6hymg30f350gt9vvdg', '198.18.0.5', '', '{"name":"Säles","teamId":"33t6c9yptx8cgr989k8xq5pg3k6qeq3b"}', 1798174502623);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6c9yyyrr9vg0j3fdber3resmsr730', 'invitation.sent', '33t6c9wqnp6xyj5tc56b2z71n38bjdy0', '', '', '33t6c9wxmd71jm6hymg30f350gt9vvdg', '198.18.0.5', '', '{"email":"tom@example.com","invitationId":"33t6c9yyxj421dadstq0x67naq4mxdgk","role":"member"}', 1798174502658);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6c9yz049akzmf96wzpkg2ph0rdhhf', 'team.invited', '33t6c9wqnp6xyj5tc56b2z71n38bjdy0', '', '', '33t6c9wxmd71jm6hymg30f350gt9vvdg', '198.18.0.5', '', '{"email":"tom@example.com","invitationId":"33t6c9yyxj421dadstq0x67naq4mxdgk","name":"Säles","teamId":"33t6c9yptx8cgr989k8xq5pg3k6qeq3b"}', 1798174502658);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6c9z203yzrks6b754eq15jsz3p0ab', 'scim.token_created', '33t6c9wqnp6xyj5tc56b2z71n38bjdy0', '', '', '33t6c9wxmd71jm6hymg30f350gt9vvdg', '198.18.0.5', '', '{"providerId":"entra","role":"owner"}', 1798174502709);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6c9z37dgv47n406k8ne21nz4zn09c', 'scim.group_created', '', '', '', '33t6c9wxmd71jm6hymg30f350gt9vvdg', '198.18.0.7', '', '{"displayName":"Engineers","groupId":"33t6c9z37151gtydp134g14f15zzm4ns","providerId":"entra"}', 1798174502729);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6c9z6b1dcvvgb5rr0643j3xgp69y2', 'team.created', '33t6c9wqnp6xyj5tc56b2z71n38bjdy0', '', '', '33t6c9wxmd71jm6hymg30f350gt9vvdg', '198.18.0.5', '', '{"name":"Engineering","teamId":"33t6c9z5ys1mg9zsa6j5sy56dhc43j7j"}', 1798174502781);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6c9z87xszypwsm86n6pbgch7qaerv', 'team.group_linked', '33t6c9wqnp6xyj5tc56b2z71n38bjdy0', '', '', '33t6c9wxmd71jm6hymg30f350gt9vvdg', '198.18.0.5', '', '{"displayName":"Engineers","groupId":"33t6c9z37151gtydp134g14f15zzm4ns","name":"Engineering","teamId":"33t6c9z5ys1mg9zsa6j5sy56dhc43j7j"}', 1798174502813);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6c9z9qs3fnazefjpemmwdadwy7k54', 'join_link.created', '33t6c9wqnp6xyj5tc56b2z71n38bjdy0', '', '', '33t6c9wxmd71jm6hymg30f350gt9vvdg', '198.18.0.5', '', '{"label":"Open","linkId":"8c4607e846e959200e30e9745d2d4ec2289fadb5","role":"member"}', 1798174502838);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6c9za7hmr7x3cabe7c2jzgpe464qz', 'join_link.created', '33t6c9wqnp6xyj5tc56b2z71n38bjdy0', '', '', '33t6c9wxmd71jm6hymg30f350gt9vvdg', '198.18.0.5', '', '{"label":"Guarded","linkId":"c571a5afb0c49d9e671a0a338d0b73a142b8611d","role":"member"}', 1798174502847);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6c9zbpzfe0djaz5r0bc8k6yaje2r3', 'user.created', '', '', '33t6c9zb0zmykf19fe3zk1vfg58wtefw', '', '198.18.0.8', '', '{"email":"wes@example.com","method":"password"}', 1798174502872);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6c9zbvpe0r67ec8wq8n064r7hfgmp', 'user.email_verified', '33t6c9zb0zmykf19fe3zk1vfg58wtefw', '', '33t6c9zb0zmykf19fe3zk1vfg58wtefw', '', '198.18.0.8', '', NULL, 1798174502874);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6c9zefxaaxhyhgxq61nha8v7err4b', 'session.created', '33t6c9zb0zmykf19fe3zk1vfg58wtefw', '', '33t6c9zb0zmykf19fe3zk1vfg58wtefw', '', '198.18.0.8', '', '{"app":"webapp","method":"password","sessionId":"33t6c9ze8th1rkwt385c1sxy689j80c1"}', 1798174502918);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6c9zjr7ek1k6yy40gb9k6extv9r39', 'join_link.used', '33t6c9zb0zmykf19fe3zk1vfg58wtefw', '', '33t6c9zb0zmykf19fe3zk1vfg58wtefw', '33t6c9wxmd71jm6hymg30f350gt9vvdg', '198.18.0.8', '', '{"label":"Guarded","linkId":"c571a5afb0c49d9e671a0a338d0b73a142b8611d","role":"member"}', 1798174502990);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6c9zk2z29jpg96yamvg2na9z86e3s', 'join_request.created', '33t6c9zb0zmykf19fe3zk1vfg58wtefw', '', '33t6c9zb0zmykf19fe3zk1vfg58wtefw', '33t6c9wxmd71jm6hymg30f350gt9vvdg', '198.18.0.8', '', '{"email":"wes@example.com","requestId":"33t6c9zjrvrd27kcjw4x55mhs1yv4v2c","role":"member","wasMember":"false"}', 1798174502995);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6c9znd07wxz6b0y2thjqvadrpj4k1', 'domain.added', '33t6c9wqnp6xyj5tc56b2z71n38bjdy0', '', '', '33t6c9wxmd71jm6hymg30f350gt9vvdg', '198.18.0.5', '', '{"domain":"hooli.test","kind":"email"}', 1798174503034);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6c9zpx7w3rc3k0h4hsg2emyswj22a', 'domain.verified', '33t6c9wqnp6xyj5tc56b2z71n38bjdy0', '', '', '33t6c9wxmd71jm6hymg30f350gt9vvdg', '198.18.0.5', '', '{"domain":"hooli.test","kind":"email"}', 1798174503059);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6c9zpzsjarb27ckc36k3h9627w7s1', 'join_domain.changed', '33t6c9wqnp6xyj5tc56b2z71n38bjdy0', '', '', '33t6c9wxmd71jm6hymg30f350gt9vvdg', '198.18.0.5', '', '{"domain":"hooli.test","mode":"open","role":"member"}', 1798174503061);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6c9zq23f41qmnnbmmrtz2130a8x9p', 'setup_link.created', '33t6c9wqnp6xyj5tc56b2z71n38bjdy0', '', '', '33t6c9wxmd71jm6hymg30f350gt9vvdg', '198.18.0.5', '', '{"linkId":"33t6c9zq1q6mt5gh3sjkz41dy5rc40sw","recipient":"IT"}', 1798174503062);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6c9zrw1zyvffzwbwyfv2gx52jybj2', 'api_key.created', '33t6c9wqnp6xyj5tc56b2z71n38bjdy0', '', '33t6c9wqnp6xyj5tc56b2z71n38bjdy0', '33t6c9wxmd71jm6hymg30f350gt9vvdg', '198.18.0.5', '', '{"keyId":"33t6c9zrvd0nx8xr9fhg7wqe298qd89b","keyName":"Laptop","permissions":"member:create"}', 1798174503092);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6c9zwyrc9ejytevp6z3z8h4bd9g2k', 'api_key.created', '33t6c9wqnp6xyj5tc56b2z71n38bjdy0', '', '', '33t6c9wxmd71jm6hymg30f350gt9vvdg', '198.18.0.5', '', '{"keyId":"33t6c9zwy2qm20phktcew83ejqj285wm","keyName":"Deploys","permissions":"member:create"}', 1798174503161);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6c9zz9h4gh2mw7ahhvajtmfpfeyw0', 'user.created', '', '', '33t6c9zz882dsszxww88cw76e8040agh', '', '198.18.0.9', '', '{"email":"nia@example.com","method":"password"}', 1798174503200);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6c9zzdk530effpypmncfhv58yycnm', 'user.email_verified', '33t6c9zz882dsszxww88cw76e8040agh', '', '33t6c9zz882dsszxww88cw76e8040agh', '', '198.18.0.9', '', NULL, 1798174503202);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ca00zjy01nzr97vp14k5btmpg9e3', 'session.created', '33t6c9zz882dsszxww88cw76e8040agh', '', '33t6c9zz882dsszxww88cw76e8040agh', '', '198.18.0.9', '', '{"app":"webapp","method":"password","sessionId":"33t6ca00yp87501dn3kctt4f2fmsprhq"}', 1798174503228);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ca0121s0f19jwrahpcm7qw1pa3yj', 'organization.created', '33t6c9zz882dsszxww88cw76e8040agh', '', '', '33t6ca011c69s9er8a34dn9g2fgrd3ag', '198.18.0.9', '', '{"name":"initech","slug":"initech"}', 1798174503230);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ca0130p6v508ehgntxrtv0qfdbph', 'team.created', '', '', '', '33t6ca011c69s9er8a34dn9g2fgrd3ag', '198.18.0.9', '', '{"name":"initech","teamId":"33t6ca012nb6mtwgsaynexsdkbbs4s3c"}', 1798174503230);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ca031qapz7dsaazjc8rqghq31nc8', 'team.member_added', '', '', '33t6c9zz882dsszxww88cw76e8040agh', '33t6ca011c69s9er8a34dn9g2fgrd3ag', '198.18.0.9', '', '{"name":"initech","teamId":"33t6ca012nb6mtwgsaynexsdkbbs4s3c","via":"creation"}', 1798174503263);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ca032499q401yzrmfhk9xhygeska', 'member.added', '33t6c9zz882dsszxww88cw76e8040agh', '', '33t6c9zz882dsszxww88cw76e8040agh', '33t6ca011c69s9er8a34dn9g2fgrd3ag', '198.18.0.9', '', '{"role":"owner","via":"creation"}', 1798174503263);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ca0387ekm5edc99mj2z2xw2efss8', 'api_key.created', '33t6c9zz882dsszxww88cw76e8040agh', '', '33t6c9zz882dsszxww88cw76e8040agh', '33t6ca011c69s9er8a34dn9g2fgrd3ag', '198.18.0.9', '', '{"keyId":"33t6ca037n0mfha2s6cr28cds0tdtz0s","keyName":"Refused","permissions":"*"}', 1798174503267);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ca06qm9vxy6c951erxcgkw38wp2e', 'api_key.forbidden', '33t6c9zz882dsszxww88cw76e8040agh', '', '', '33t6ca011c69s9er8a34dn9g2fgrd3ag', '198.18.0.9', '', NULL, 1798174503325);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ca07ez1k0anhs7het5kfag7q7m3s', 'oauth.outside_apps_forbidden', '33t6c9zz882dsszxww88cw76e8040agh', '', '', '33t6ca011c69s9er8a34dn9g2fgrd3ag', '198.18.0.9', '', NULL, 1798174503337);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ca07hhjz68jm86m1dd41hm3st3jb', 'oauth.client_created', '33t6c9wqnp6xyj5tc56b2z71n38bjdy0', '', '', '33t6c9wxmd71jm6hymg30f350gt9vvdg', '198.18.0.5', '', '{"app":"Ledger","clientId":"SEKXP6XLTHHZNUICKS7I2WUMWG"}', 1798174503339);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ca0avnvb4810wvvdc3h065j6726s', 'oauth.consent_given', '33t6c9wqnp6xyj5tc56b2z71n38bjdy0', '', '33t6c9wqnp6xyj5tc56b2z71n38bjdy0', '33t6c9wxmd71jm6hymg30f350gt9vvdg', '198.18.0.5', '', '{"app":"Ledger","clientId":"SEKXP6XLTHHZNUICKS7I2WUMWG","scope":"openid email offline_access"}', 1798174503394);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ca3zpmf8d6ybrfr0h6er32h4jxec', 'signing_keys.rotated', '', '', '', '', '', '', '{"newKeys":"33t6ca3jgd20vf9dxrjp6x3cr4f6nn8c 33t6ca3zm5zmy4g0m26qt56pc4h89x5g"}', 1798174505354);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ca419jfvkk9h738n43t2httbnphb', 'webhook.created', '33t6c9wqnp6xyj5tc56b2z71n38bjdy0', '', '', '33t6c9wxmd71jm6hymg30f350gt9vvdg', '198.18.0.5', '', '{"endpointId":"33t6ca4195v0mxcckb5x7tv86nw6ypxf","events":"host.none","host":"127.0.0.1:38709"}', 1798174505381);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ca43k0bz84ptw18n7br1e2vmjws7', 'webhook.tested', '33t6c9wqnp6xyj5tc56b2z71n38bjdy0', '', '', '33t6c9wxmd71jm6hymg30f350gt9vvdg', '198.18.0.5', '', '{"endpointId":"33t6ca4195v0mxcckb5x7tv86nw6ypxf","events":"host.none","host":"127.0.0.1:38709"}', 1798174505420);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ca4d69d755crm9eysxayear0rryj', 'user.created', '', '', '33t6ca4benqsfpgx9r29ap9z9qe77esz', '', '198.18.0.11', '', '{"email":"pam@example.com","method":"password"}', 1798174505581);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ca4et9vv7fagqrz2fd84fa3rhaj0', 'user.email_verified', '33t6ca4benqsfpgx9r29ap9z9qe77esz', '', '33t6ca4benqsfpgx9r29ap9z9qe77esz', '', '198.18.0.11', '', NULL, 1798174505608);
INSERT INTO orgauth_audit_events (id, action, actor_id, impersonator_id, user_id, organization_id, ip_address, user_agent, details, created_at) VALUES ('33t6ca4gj5bv0dqcj317x9f8d7k2efx1', 'session.created', '33t6ca4benqsfpgx9r29ap9z9qe77esz', '', '33t6ca4benqsfpgx9r29ap9z9qe77esz', '', '198.18.0.11', '', '{"app":"webapp","method":"password","sessionId":"33t6ca4gheevspr5rpefgjekgt38tn5p"}', 1798174505637);
INSERT INTO orgauth_passkeys (id, user_id, name, credential_id, public_key, relying_party, user_handle, sign_count, backup_eligible, backed_up, transports, aaguid, last_used_at, created_at) VALUES ('33t6c9wcsdk1e7x1g4wfahg1w3k96jvn', '33t6c9tnm2146pdsbh2n1f85grvvy50p', '', X'74686520706173736b6579206f6620746865206669787475726573', X'a50102032620012158208f21e174caa7b8fb2f645ea490b39827f430d46046715c88a6384e7d9b3130dc22582004e88de7b0c0fd17eb11fc8e5a31cdf0b5375c6733d5581b8bc58fde708cc9b7', '', X'80e5eb96e6a15d877713a69f10b6ba0184b14c063826088d01798cece2ab08fe', 0, 0, 0, '["hybrid","internal"]', '00000000-0000-0000-0000-000000000000', NULL, 1798174471279);
INSERT INTO orgauth_two_factors (user_id, sealed_secret, last_step, email_codes, backup_codes, failures, locked_until, updated_at) VALUES ('33t6c9tnm2146pdsbh2n1f85grvvy50p', X'00000001bf0d0e1305471a5097bdf84ae3487314bc128341f300a8878271848a2d7f26d649d3a9291e98599b4add84a972095edc82373d91587ae5917d401298', 59939150, 0, '["$argon2id$v=19$m=64,t=1,p=1$CQHw0DyLa4QR3Q6zd2Af0Q$PzOc1eJ9h+m64B7JfXytvRqgTI5f/dXdn1HMTGjp+vc","$argon2id$v=19$m=64,t=1,p=1$CQHw0DyLa4QR3Q6zd2Af0Q$552LTuIImvxhRAggC6CXsqJOQKIosnZVnbN+1rpu6vE","$argon2id$v=19$m=64,t=1,p=1$CQHw0DyLa4QR3Q6zd2Af0Q$HKLbkxuFA3tpyp9obybbdfAe79tbLJzcUxk+pZmPXI0","$argon2id$v=19$m=64,t=1,p=1$CQHw0DyLa4QR3Q6zd2Af0Q$SccHQetTRdoNdQTyrco3rkT5iZB0XPLl3H3t5hSg7h4","$argon2id$v=19$m=64,t=1,p=1$CQHw0DyLa4QR3Q6zd2Af0Q$MJu+tLxIpAfJrY5feOMJyrgllDDGE9MqNQgEfD9VN5w","$argon2id$v=19$m=64,t=1,p=1$CQHw0DyLa4QR3Q6zd2Af0Q$vERiDcLr3E141UiBOxsYgR0VFTokZBYzdt1aFEZ7rqs","$argon2id$v=19$m=64,t=1,p=1$CQHw0DyLa4QR3Q6zd2Af0Q$NVAQZICXeW8PWRF7ROwZdERRkyCrlNDWDZLfvYc9La4","$argon2id$v=19$m=64,t=1,p=1$CQHw0DyLa4QR3Q6zd2Af0Q$zu2I47NblMXu1ZpcM2D5vwGL80PrMgTs0cctHY5uCcM","$argon2id$v=19$m=64,t=1,p=1$CQHw0DyLa4QR3Q6zd2Af0Q$ECu/JT4/Bp/JAhOZLf7XtitvG8F2zb1XvlZSIuv9Wwc","$argon2id$v=19$m=64,t=1,p=1$CQHw0DyLa4QR3Q6zd2Af0Q$bth8/6c5LSDRopBIzPTJQ2EGYrsuDCTB5hHEQU2j9p8"]', 0, NULL, 1798174501428);
INSERT INTO orgauth_change_head (id, log_position, readers) VALUES (1, 0, '');
INSERT INTO orgauth_organizations (id, name, slug, logo, color, metadata, policy, created_at) VALUES ('33t6c9twraq7hkaw1ep1z6d6p7wmbyad', 'Äcme ☃', 'acme', '', '', '', '{"inviteDomains":["example.com"]}', 1798174470473);
INSERT INTO orgauth_organizations (id, name, slug, logo, color, metadata, policy, created_at) VALUES ('33t6c9wxmd71jm6hymg30f350gt9vvdg', 'hooli', 'hooli-xyz', '', '', '', NULL, 1798174501562);
INSERT INTO orgauth_organizations (id, name, slug, logo, color, metadata, policy, created_at) VALUES ('33t6c9x8eszjvert02eev240tx49v23q', 'Umbrella', 'umbrella', '', '', '', NULL, 1798174501697);
INSERT INTO orgauth_organizations (id, name, slug, logo, color, metadata, policy, created_at) VALUES ('vandelay', 'Vandelay', 'vandelay', '', '', '', NULL, 1798174471812);
INSERT INTO orgauth_organizations (id, name, slug, logo, color, metadata, policy, created_at) VALUES ('33t6ca011c69s9er8a34dn9g2fgrd3ag', 'initech', 'initech', '', '', '', NULL, 1798174503229);
INSERT INTO orgauth_members (id, organization_id, user_id, role, created_at) VALUES ('33t6c9tydxnbagx8td3wb4mkg9kx9yxr', '33t6c9twraq7hkaw1ep1z6d6p7wmbyad', '33t6c9tnm2146pdsbh2n1f85grvvy50p', 'owner', 1798174470501);
INSERT INTO orgauth_members (id, organization_id, user_id, role, created_at) VALUES ('33t6c9wxn0yn8p88y7qtt9y2qqm0mzpa', '33t6c9wxmd71jm6hymg30f350gt9vvdg', '33t6c9wqnp6xyj5tc56b2z71n38bjdy0', 'owner', 1798174501562);
INSERT INTO orgauth_members (id, organization_id, user_id, role, created_at) VALUES ('33t6c9ymw56f0rrb09w4bkhfgbfpa4w6', '33t6c9wxmd71jm6hymg30f350gt9vvdg', '33t6c9ye1re3k9y4nmc26v2w3fa71xzw', 'recruiter', 1798174502488);
INSERT INTO orgauth_members (id, organization_id, user_id, role, created_at) VALUES ('33t6ca0126y1k27ebcqc4xs7dyagh1hv', '33t6ca011c69s9er8a34dn9g2fgrd3ag', '33t6c9zz882dsszxww88cw76e8040agh', 'owner', 1798174503230);
INSERT INTO orgauth_departures (organization_id, address_hash) VALUES ('33t6c9twraq7hkaw1ep1z6d6p7wmbyad', X'529a6741bfb4bc6dda2299853d89d03abd50ebe859c540aca19584a6711f07f4');
INSERT INTO orgauth_departures (organization_id, address_hash) VALUES ('33t6c9twraq7hkaw1ep1z6d6p7wmbyad', X'c72e0764303ae04f2ec28074593befd7008744fe5fb0481ff989665c5e95ad02');
INSERT INTO orgauth_invitations (id, organization_id, email, role, status, inviter_id, expires_at, created_at) VALUES ('33t6c9w8ncg92hs7n5wrnmkzhc2ambn5', '33t6c9twraq7hkaw1ep1z6d6p7wmbyad', 'bob@example.com', 'admin', 'pending', '33t6c9tnm2146pdsbh2n1f85grvvy50p', 1798347271210, 1798174471210);
INSERT INTO orgauth_invitations (id, organization_id, email, role, status, inviter_id, expires_at, created_at) VALUES ('33t6c9x1wb9wj1xe7c154n2mxbvndt2s', '33t6c9wxmd71jm6hymg30f350gt9vvdg', 'gil@example.com', 'member', 'pending', '33t6c9wqnp6xyj5tc56b2z71n38bjdy0', 1798347301633, 1798174501633);
INSERT INTO orgauth_invitations (id, organization_id, email, role, status, inviter_id, expires_at, created_at) VALUES ('kept', 'vandelay', 'max@example.com', 'member', 'pending', 'kim', 6942585600000, 1798174471812);
INSERT INTO orgauth_invitations (id, organization_id, email, role, status, inviter_id, expires_at, created_at) VALUES ('33t6c9yyxj421dadstq0x67naq4mxdgk', '33t6c9wxmd71jm6hymg30f350gt9vvdg', 'tom@example.com', 'member', 'pending', '33t6c9wqnp6xyj5tc56b2z71n38bjdy0', 1798347302657, 1798174502657);
INSERT INTO orgauth_domains (id, organization_id, kind, name, challenge, verified_at, checked_at, created_at) VALUES ('33t6c9vce30c24g0f1ksmy7ckra930jx', '33t6c9twraq7hkaw1ep1z6d6p7wmbyad', 'email', 'acme.test', 'GQFR4F7ESXRCZFRRZQ2ZSDQBWB', NULL, NULL, 1798174470736);
INSERT INTO orgauth_domains (id, organization_id, kind, name, challenge, verified_at, checked_at, created_at) VALUES ('33t6c9vdkw9zm7kb0hhctrs01w9g6ksa', '33t6c9twraq7hkaw1ep1z6d6p7wmbyad', 'host', 'notes.acme.test', 'challenge', 1798174470756, 1798174470756, 1798174470756);
INSERT INTO orgauth_domains (id, organization_id, kind, name, challenge, verified_at, checked_at, created_at) VALUES ('33t6c9xzqpjsyqhvx2e817x0w3pswtvh', 'vandelay', 'email', 'vandelay.test', 'WONJJ25V6AWU52N2UOOGPSOZKL', NULL, NULL, 1798174471812);
INSERT INTO orgauth_domains (id, organization_id, kind, name, challenge, verified_at, checked_at, created_at) VALUES ('33t6c9zncpnhga7nsav643tvcrwmb2ty', '33t6c9wxmd71jm6hymg30f350gt9vvdg', 'email', 'hooli.test', 'KSKD6GEG4H7M54WPCDGI6ZC7OY', 1798174503059, 1798174503059, 1798174503034);
INSERT INTO orgauth_secrets (organization_id, name, sealed, updated_at) VALUES ('33t6c9twraq7hkaw1ep1z6d6p7wmbyad', 'social/oidc', X'0000000132112babc31f939791830628c072539c3fd5f24f27f1cfdb2a4b7cb38cdcca6da5b2122a880e9068b09899631a62373aa11a3e', 1798174470646);
INSERT INTO orgauth_secrets (organization_id, name, sealed, updated_at) VALUES ('33t6c9twraq7hkaw1ep1z6d6p7wmbyad', 'sso/acme/client_secret', X'000000015ff3d3a89aea73ffa8686d279538f065967110dcc6e7b7c2a022345f50c765e7ebaaf1c1a4d1b2ead094bbd31f5a', 1798174470720);
INSERT INTO orgauth_secrets (organization_id, name, sealed, updated_at) VALUES ('33t6c9twraq7hkaw1ep1z6d6p7wmbyad', 'host/billing', X'00000001ffdf92cdbdabac525882f6f40fe56bfa083b8e2ecfedfd19ab146e24f76ed3085b6c46a9605340c2d32973a39cc71c3471dead143a91', 1798174470756);
INSERT INTO orgauth_oauth_apps (organization_id, provider_id, client_id, settings, updated_at) VALUES ('33t6c9twraq7hkaw1ep1z6d6p7wmbyad', 'oidc', 'acme-client', NULL, 1798174470646);
INSERT INTO orgauth_connections (provider_id, id, organization_id, protocol, issuer, domains, enabled, settings, created_at, updated_at) VALUES ('acme', '33t6c9va3088w9j677pc6wchy58bg60e', '33t6c9twraq7hkaw1ep1z6d6p7wmbyad', 'oidc', 'https://id.acme.test', '["acme.test"]', 1, X'7b226f696463223a7b22697373756572223a2268747470733a2f2f69642e61636d652e74657374222c22636c69656e744964223a226964222c22617574686f72697a6174696f6e55726c223a2268747470733a2f2f69642e61636d652e746573742f61222c22746f6b656e55726c223a2268747470733a2f2f69642e61636d652e746573742f74222c226b65797355726c223a2268747470733a2f2f69642e61636d652e746573742f6b227d2c2264656661756c74526f6c65223a226d656d626572222c2273617665644279223a226f776e6572222c226e656564734c6f67696e54696d65223a747275657d', 1798174470697, 1798174470697);
INSERT INTO orgauth_scim_tokens (organization_id, provider_id, hash, role, created_at) VALUES ('33t6c9twraq7hkaw1ep1z6d6p7wmbyad', 'okta', X'bc0f70bd508364329bbd0c873500d47d59bb19679228f3dfc081348c6bd11358', 'owner', 1798174470916);
INSERT INTO orgauth_scim_tokens (organization_id, provider_id, hash, role, created_at) VALUES ('33t6c9wxmd71jm6hymg30f350gt9vvdg', 'entra', X'aca37337a974d8d9bf1e92d636830c4a8bc9aa31b4cb5d25064c8b6458e963cb', 'owner', 1798174502708);
INSERT INTO orgauth_scim_users (id, organization_id, user_name, external_id, email, user_id, active, attributes, created_at, updated_at) VALUES ('33t6c9vq6j875y91yk7yn0rf302evgcd', '33t6c9twraq7hkaw1ep1z6d6p7wmbyad', 'cat@acme.test', '', 'cat@acme.test', NULL, 1, X'7b22616374697665223a747275652c22757365724e616d65223a226361744061636d652e74657374227d', 1798174470917, 1798174470935);
INSERT INTO orgauth_scim_groups (id, organization_id, display_name, display_name_lower, external_id, role, created_at, updated_at) VALUES ('33t6c9vrszk7g3211mrs6gq4z8jc4ywy', '33t6c9twraq7hkaw1ep1z6d6p7wmbyad', 'Staff', 'staff', '', '', 1798174470944, 1798174470944);
INSERT INTO orgauth_scim_groups (id, organization_id, display_name, display_name_lower, external_id, role, created_at, updated_at) VALUES ('33t6c9z37151gtydp134g14f15zzm4ns', '33t6c9wxmd71jm6hymg30f350gt9vvdg', 'Engineers', 'engineers', '', '', 1798174502729, 1798174502729);
INSERT INTO orgauth_scim_members (group_id, member_id) VALUES ('33t6c9vrszk7g3211mrs6gq4z8jc4ywy', '33t6c9vq6j875y91yk7yn0rf302evgcd');
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('team', '33t6c9tyervmep8cwkkf4fnyttckqsd8', NULL, '33t6c9twraq7hkaw1ep1z6d6p7wmbyad', 'd6b442253f88614aa31e6a3bff1450a0', '33t6c9tyervmep8cwkkf4fnyttckqsd8', 3876651451, X'6f61007b226e616d65223a2261636d65222c226d656d62657273223a317d', NULL, 1798174470502, 1798174470524);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('team-member', '182f52d2582debcb2b05655d185efaa1', '33t6c9tnm2146pdsbh2n1f85grvvy50p', '33t6c9twraq7hkaw1ep1z6d6p7wmbyad', NULL, '33t6c9tyervmep8cwkkf4fnyttckqsd8/33t6c9tzrgd8nrgn6805sbdxjfw696d8', 1897894569, X'6f61007b226964223a22333374366339747a726764386e72676e36383035736264786a66773639366438222c227465616d4964223a2233337436633974796572766d65703863776b6b6634666e797474636b71736438222c22627948616e64223a747275657d', NULL, 1798174470524, 1798174470528);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('active-team', 'e2c1639ea0fbe58062ef00dd0ecd990b', '33t6c9tnm2146pdsbh2n1f85grvvy50p', '33t6c9twraq7hkaw1ep1z6d6p7wmbyad', NULL, '', 4039792322, X'6f61007b227465616d4964223a2233337436633974796572766d65703863776b6b6634666e797474636b71736438222c226d656d6265724964223a22333374366339747a726764386e72676e36383035736264786a66773639366438227d', NULL, 1798174470592, 1798174470592);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('scim-contact', '73dbed5bc579bf955b2b743d1d9c684a04e08553b7f0cc154a35bc932e01564a', NULL, '33t6c9twraq7hkaw1ep1z6d6p7wmbyad', NULL, '', 1826480523, X'6f61007b2270726f76696465724964223a226f6b7461222c2268656172644174223a22323032362d31322d32355430343a35343a33302e3931365a222c22656e6465644174223a22303030312d30312d30315430303a30303a30305a227d', NULL, 1798174470917, 1798174470917);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('team', '33t6c9wxndf0rbwy273v34h394d60vgm', NULL, '33t6c9wxmd71jm6hymg30f350gt9vvdg', '5f3289d285c9f6ba2e839f434cea56c6', '33t6c9wxndf0rbwy273v34h394d60vgm', 3494622729, X'6f61007b226e616d65223a22686f6f6c69222c226d656d62657273223a317d', NULL, 1798174501562, 1798174501563);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('team-member', '845527d7e0ae8bfe8c2de3ff20299b0d', '33t6c9wqnp6xyj5tc56b2z71n38bjdy0', '33t6c9wxmd71jm6hymg30f350gt9vvdg', NULL, '33t6c9wxndf0rbwy273v34h394d60vgm/33t6c9wxnw3rrxxd9e0321teq2b3rvsp', 686398427, X'6f61007b226964223a2233337436633977786e7733727278786439653033323174657132623372767370222c227465616d4964223a2233337436633977786e646630726277793237337633346833393464363076676d222c22627948616e64223a747275657d', NULL, 1798174501562, 1798174501563);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('user-fields', '33t6c9wqnp6xyj5tc56b2z71n38bjdy0', '33t6c9wqnp6xyj5tc56b2z71n38bjdy0', NULL, NULL, '', 1935112437, X'6f61007b2276616c756573223a7b226e69636b6e616d65223a2246c3a47920e29883227d7d', NULL, 1798174501656, 1798174501656);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('organization-fields', '33t6c9wxmd71jm6hymg30f350gt9vvdg', NULL, '33t6c9wxmd71jm6hymg30f350gt9vvdg', NULL, '', 229500789, X'6f61007b2276616c756573223a7b227365617473223a32357d7d', NULL, 1798174501656, 1798174501656);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('member-fields', '33t6c9wxn0yn8p88y7qtt9y2qqm0mzpa', '33t6c9wqnp6xyj5tc56b2z71n38bjdy0', '33t6c9wxmd71jm6hymg30f350gt9vvdg', NULL, '', 1707247147, X'6f61007b2276616c756573223a7b2272656d6f7465223a747275657d7d', NULL, 1798174501657, 1798174501657);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('invitation-fields', '33t6c9x1wb9wj1xe7c154n2mxbvndt2s', NULL, '33t6c9wxmd71jm6hymg30f350gt9vvdg', NULL, '', 400348590, X'6f61007b2276616c756573223a7b226465706172746d656e74223a2253616c6573227d7d', 1800939301633, 1798174501671, 1798174501671);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('orgauth.image', 'ca9d002c7921ada57bdad058dfd29f78', '33t6c9wqnp6xyj5tc56b2z71n38bjdy0', NULL, NULL, '', 0, X'6f6100474946383961010001000000002c', NULL, 1798174501672, 1798174501672);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('username', '33t6c9wqnp6xyj5tc56b2z71n38bjdy0', '33t6c9wqnp6xyj5tc56b2z71n38bjdy0', NULL, 'fay_1', '', 3383978512, X'6f61047b22646973706c6179223a224661795f31227d', NULL, 1798174501696, 1798174501696);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('orgauth/imported', 'opening', NULL, NULL, NULL, '', 3749387619, X'6f61007b22756e6b6e6f776e556e74696c223a22323032362d31322d32355430343a35343a33312e3831325a227d', NULL, 1798174471812, 1798174471812);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('orgauth/imported', '59c0d94c574bbf392a79c6189e3c7c83', NULL, NULL, NULL, '', 0, X'6f61007b7d', NULL, 1798174471812, 1798174471812);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('orgauth/imported', 'bed6732a8ec7550fd298d734f47e30eb', NULL, NULL, NULL, '', 0, X'6f61007b7d', NULL, 1798174471812, 1798174471812);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('orgauth/imported', '3521e29fa3bd9301d5c2107bd8974594', NULL, NULL, NULL, '', 0, X'6f61007b7d', NULL, 1798174471812, 1798174471812);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('orgauth/imported', 'ea64daae837ea933ad24f2796c30daf4', NULL, NULL, NULL, '', 0, X'6f61007b7d', NULL, 1798174471812, 1798174471812);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('orgauth/imported', '78fd03bd57b4d77774a766847699d991', NULL, NULL, NULL, '', 0, X'6f61007b7d', NULL, 1798174471812, 1798174471812);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('orgauth/imported', '00f439b5a90aa30c7f21551665970399', NULL, NULL, NULL, '', 0, X'6f61007b7d', NULL, 1798174471812, 1798174471812);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('orgauth/imported', '117cb173e39f5dc0c27b0a8cde7d7c7d', NULL, NULL, NULL, '', 0, X'6f61007b7d', NULL, 1798174471812, 1798174471812);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('orgauth/imported', 'bc8d369ba2254b6604c2a17db48f04b5', NULL, NULL, NULL, '', 0, X'6f61007b7d', NULL, 1798174471812, 1798174471812);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('orgauth/imported', '28ece591fb60ca3ce9b92fc0c79f89be', NULL, NULL, NULL, '', 0, X'6f61007b7d', NULL, 1798174471812, 1798174471812);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('orgauth/imported', 'e07628963bd31b7f19c9e55d2ce464af', NULL, NULL, NULL, '', 0, X'6f61007b7d', NULL, 1798174471812, 1798174471812);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('orgauth/imported', '5a7935bf84645110a65ed30c0e6acd36', NULL, NULL, NULL, '', 0, X'6f61007b7d', NULL, 1798174471812, 1798174471812);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('orgauth/imported', 'ea35d6cd35abf994eec15368b6551c5e', NULL, NULL, NULL, '', 0, X'6f61007b7d', NULL, 1798174471812, 1798174471812);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('orgauth/imported', '2296c362f7fe0fd4ea2f2b98f0ff6964', NULL, NULL, NULL, '', 0, X'6f61007b7d', NULL, 1798174471812, 1798174471812);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('orgauth/imported', 'fe1e63ef80bac76575b5961adad59677', NULL, NULL, NULL, '', 0, X'6f61007b7d', NULL, 1798174471812, 1798174471812);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('orgauth/imported', '0ec08f03fa1a707cc0973469d19369f6', NULL, NULL, NULL, '', 0, X'6f61007b7d', NULL, 1798174471812, 1798174471812);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('orgauth/imported', 'af696c3b019c905cc1ef41a509671828', NULL, NULL, NULL, '', 0, X'6f61007b7d', NULL, 1798174471812, 1798174471812);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('orgauth/imported', '6510e7bbd31b2c41c42efda23a93f4f1', NULL, NULL, NULL, '', 0, X'6f61007b7d', NULL, 1798174471812, 1798174471812);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('orgauth/imported', 'fa8bd003c45a6cddc1ff5de1b869e47b', NULL, NULL, NULL, '', 0, X'6f61007b7d', NULL, 1798174471812, 1798174471812);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('orgauth/imported', '8af3cd91b48c1535739feca96fc43473', NULL, NULL, NULL, '', 0, X'6f61007b7d', NULL, 1798174471812, 1798174471812);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('orgauth/imported', 'a5baf6451a4e526f69a31e9bf35adf58', NULL, NULL, NULL, '', 0, X'6f61007b7d', NULL, 1798174471812, 1798174471812);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('orgauth/imported', '52521384bc2f9ab1aae4fb2c830961eb', NULL, NULL, NULL, '', 0, X'6f61007b7d', NULL, 1798174471812, 1798174471812);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('orgauth/imported', '8ba4c5dbc29c58ec6b61de5d51a55d3d', NULL, NULL, NULL, '', 0, X'6f61007b7d', NULL, 1798174471812, 1798174471812);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('orgauth/imported', 'f150c58c748a5b83be75edee4196f05c', NULL, NULL, NULL, '', 0, X'6f61007b7d', NULL, 1798174471812, 1798174471812);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('orgauth/former-slug', 'hooli', NULL, NULL, NULL, '', 1228240306, X'6f61007b224f7267616e697a6174696f6e4944223a2233337436633977786d6437316a6d3668796d6733306633353067743976766467227d', 1805950502349, 1798174502349, 1798174502349);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('organization-roles', '33t6c9wxmd71jm6hymg30f350gt9vvdg', NULL, '33t6c9wxmd71jm6hymg30f350gt9vvdg', NULL, '', 2210647743, X'6f61005b7b226964223a2233337436633979647a786a7078327432377179797936663139717a796a35626b222c226e616d65223a22726563727569746572222c227065726d697373696f6e73223a7b22696e7669746174696f6e223a5b22637265617465225d7d2c22637265617465644174223a22323032362d31322d32355430343a35353a30322e3337335a227d5d', NULL, 1798174502373, 1798174502373);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('team', '33t6c9yptx8cgr989k8xq5pg3k6qeq3b', NULL, '33t6c9wxmd71jm6hymg30f350gt9vvdg', '290ac5b224dcac4723573797b0378d44', '33t6c9yptx8cgr989k8xq5pg3k6qeq3b', 1993012401, X'6f61007b226e616d65223a2253c3a46c6573222c226d656d62657273223a317d', NULL, 1798174502521, 1798174502588);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('team-member', 'ec3bc4dfea797df73b11ccd0014ac001', '33t6c9wqnp6xyj5tc56b2z71n38bjdy0', '33t6c9wxmd71jm6hymg30f350gt9vvdg', NULL, '33t6c9yptx8cgr989k8xq5pg3k6qeq3b/33t6c9ytsne0ep0p96nx1v1e2t8rxb46', 1221398730, X'6f61007b226964223a223333743663397974736e65306570307039366e78317631653274387278623436222c227465616d4964223a2233337436633979707478386367723938396b387871357067336b367165713362222c226c656164223a747275652c22627948616e64223a747275657d', NULL, 1798174502588, 1798174502622);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('active-team', 'ec29c0b19c4c8dc1d1a83fc0d4be8117', '33t6c9wqnp6xyj5tc56b2z71n38bjdy0', '33t6c9wxmd71jm6hymg30f350gt9vvdg', NULL, '', 4016424432, X'6f61007b227465616d4964223a2233337436633979707478386367723938396b387871357067336b367165713362222c226d656d6265724964223a223333743663397974736e65306570307039366e78317631653274387278623436227d', NULL, 1798174502656, 1798174502656);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('team-invitation', '33t6c9yyxj421dadstq0x67naq4mxdgk', NULL, '33t6c9wxmd71jm6hymg30f350gt9vvdg', NULL, '', 3641752560, X'6f61007b227465616d496473223a5b2233337436633979707478386367723938396b387871357067336b367165713362225d7d', 1800939302657, 1798174502658, 1798174502658);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('scim-contact', 'ece8ebc5689dda8b2d40e51994b909563d0504afa6b90393ed304285b34af2e9', NULL, '33t6c9wxmd71jm6hymg30f350gt9vvdg', NULL, '', 279315976, X'6f61007b2270726f76696465724964223a22656e747261222c2268656172644174223a22323032362d31322d32355430343a35353a30322e3732385a222c22656e6465644174223a22303030312d30312d30315430303a30303a30305a227d', NULL, 1798174502729, 1798174502729);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('scim-problems', 'ece8ebc5689dda8b2d40e51994b909563d0504afa6b90393ed304285b34af2e9', NULL, '33t6c9wxmd71jm6hymg30f350gt9vvdg', NULL, '', 1853662300, X'6f61005b7b226174223a22323032362d31322d32355430343a35353a30322e3734395a222c2272657175657374223a22504f5354202f5573657273222c227375626a656374223a224e6f204e616d65222c22736b6970706564223a66616c73652c22636f6465223a2256414c49444154494f4e5f4552524f52222c226361757365223a225468652072657175657374206c61636b7320757365724e616d652e222c2272656d656479223a22227d5d', 1800766502749, 1798174502749, 1798174502749);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('team', '33t6c9z5ys1mg9zsa6j5sy56dhc43j7j', NULL, '33t6c9wxmd71jm6hymg30f350gt9vvdg', 'f7768401a20602bc92ff8431a848955d', '33t6c9z5ys1mg9zsa6j5sy56dhc43j7j', 2918725407, X'6f61007b226e616d65223a22456e67696e656572696e67222c226d656d62657273223a307d', NULL, 1798174502775, 1798174502775);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('team-group', 'c94cfe3c61b5856d8a42f23ef7dd0a33', NULL, '33t6c9wxmd71jm6hymg30f350gt9vvdg', NULL, '33t6c9z7qhy3kzj2sr52tg11p21xaznx', 2866037085, X'6f61007b227465616d4964223a223333743663397a357973316d67397a7361366a357379353664686334336a376a222c2267726f75704964223a223333743663397a333731353167747964703133346731346631357a7a6d346e73227d', NULL, 1798174502808, 1798174502808);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('join-link', '8c4607e846e959200e30e9745d2d4ec2289fadb5', '33t6c9wqnp6xyj5tc56b2z71n38bjdy0', '33t6c9wxmd71jm6hymg30f350gt9vvdg', NULL, '33t6c9z9qbwzy6m64c0e1cc4r2tpw6h1', 1981486582, X'6f61007b226c6162656c223a224f70656e222c22726f6c65223a226d656d626572222c226d656d6265724964223a2233337436633977786e30796e38703838793771747439793271716d306d7a7061222c2275736573223a307d', 1798779302838, 1798174502838, 1798174502838);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('join-link', 'c571a5afb0c49d9e671a0a338d0b73a142b8611d', '33t6c9wqnp6xyj5tc56b2z71n38bjdy0', '33t6c9wxmd71jm6hymg30f350gt9vvdg', '63194d9db2cbc204ed36250ddda168b6e3ced41c0817f3766132533911527af8', '33t6c9za72cp4n8zngprwra78waezqr6', 3650581618, X'6f61007b226c6162656c223a2247756172646564222c22726f6c65223a226d656d626572222c226d656d6265724964223a2233337436633977786e30796e38703838793771747439793271716d306d7a7061222c22617070726f76616c223a747275652c2275736573223a317d', 1798779302847, 1798174502847, 1798174502989);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('join-request', '33t6c9zjrvrd27kcjw4x55mhs1yv4v2c', '33t6c9zb0zmykf19fe3zk1vfg58wtefw', '33t6c9wxmd71jm6hymg30f350gt9vvdg', '33t6c9wxmd71jm6hymg30f350gt9vvdg/33t6c9zb0zmykf19fe3zk1vfg58wtefw', '33t6c9zjrvrd27kcjw4x55mhs1yv4v2c', 1599596792, X'6f61007b22656d61696c223a22776573406578616d706c652e636f6d222c226e616d65223a22776573222c22726f6c65223a226d656d626572222c226c696e6b4964223a2263353731613561666230633439643965363731613061333338643062373361313432623836313164222c226c696e6b4c6162656c223a2247756172646564227d', 1800766502990, 1798174502990, 1798174502990);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('join-pause', '33t6c9zk3h3dcnfeq6vtj3g0r39bwnv7', NULL, '33t6c9wxmd71jm6hymg30f350gt9vvdg', '33t6c9wxmd71jm6hymg30f350gt9vvdg', '', 1196786223, X'6f61007b7d', 1798196102996, 1798174502996, 1798174502996);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('join-domains', '33t6c9wxmd71jm6hymg30f350gt9vvdg', NULL, '33t6c9wxmd71jm6hymg30f350gt9vvdg', NULL, '', 4229615252, X'6f61007b223333743663397a6e63706e686761376e73617636343374766372776d62327479223a7b226d6f6465223a226f70656e222c22726f6c65223a226d656d626572222c226d656d6265724964223a2233337436633977786e30796e38703838793771747439793271716d306d7a7061227d7d', NULL, 1798174503061, 1798174503061);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('setup-link', '33t6c9zq1q6mt5gh3sjkz41dy5rc40sw', '33t6c9wqnp6xyj5tc56b2z71n38bjdy0', '33t6c9wxmd71jm6hymg30f350gt9vvdg', '35232abe39be261bbbc3b195f06f4286694908548222d8eff73cf660efb61a45', '33t6c9zq1q6mt5gh3sjkz41dy5rc40sw', 1825878041, X'6f61007b22726563697069656e74223a224954222c22726f6c65223a2261646d696e222c226d656d6265724964223a2233337436633977786e30796e38703838793771747439793271716d306d7a7061227d', 1798779303062, 1798174503062, 1798174503062);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('api-key', '33t6c9zrvd0nx8xr9fhg7wqe298qd89b', '33t6c9wqnp6xyj5tc56b2z71n38bjdy0', '33t6c9wxmd71jm6hymg30f350gt9vvdg', 'dn-_pJiwdEAfv9pJMtgoCOSqj7N6M61sTBSn5GBOcQQ', '20261225T045503.092', 3910655946, X'6f61067b226e616d65223a224c6170746f70222c22707265666978223a226f616b5f222c227374617274223a226f616b5f46515836222c227065726d697373696f6e73223a7b226d656d626572223a5b22637265617465225d7d2c226d656d6265724964223a2233337436633977786e30796e38703838793771747439793271716d306d7a7061222c22617070223a22776562617070222c2270726f6f6673223a5b7b226d6574686f64223a2270617373776f7264222c226174223a22323032362d31322d32355430343a35353a30312e35365a227d5d7d', NULL, 1798174503092, 1798174503092);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('api-key-organization', '33t6c9zwy2qm20phktcew83ejqj285wm', NULL, '33t6c9wxmd71jm6hymg30f350gt9vvdg', 'yZ-hh7pTp0YxIGaKqXs7eU-yspZZaqp-Yh4CAr4qWWs', '20261225T045503.161', 677244628, X'6f61007b226e616d65223a224465706c6f7973222c22707265666978223a226f616b5f222c227374617274223a226f616b5f335a4e49222c227065726d697373696f6e73223a7b226d656d626572223a5b22637265617465225d7d2c22637265617465644279223a2233337436633977716e703678796a357463353662327a37316e3338626a647930227d', NULL, 1798174503161, 1798174503161);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('team', '33t6ca012nb6mtwgsaynexsdkbbs4s3c', NULL, '33t6ca011c69s9er8a34dn9g2fgrd3ag', '9c75fb7c4d972ff0092b4196741b3fcc', '33t6ca012nb6mtwgsaynexsdkbbs4s3c', 3780337068, X'6f61007b226e616d65223a22696e6974656368222c226d656d62657273223a317d', NULL, 1798174503230, 1798174503230);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('team-member', '4a6c32acbd769843b20d955bb7bfddbf', '33t6c9zz882dsszxww88cw76e8040agh', '33t6ca011c69s9er8a34dn9g2fgrd3ag', NULL, '33t6ca012nb6mtwgsaynexsdkbbs4s3c/33t6ca0137jfn53smrkyp9rz6mca99yb', 367431406, X'6f61007b226964223a22333374366361303133376a666e3533736d726b797039727a366d636139397962222c227465616d4964223a223333743663613031326e62366d7477677361796e657873646b62627334733363222c22627948616e64223a747275657d', NULL, 1798174503230, 1798174503231);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('active-team', 'e76e0b498b3578ee8b9e235c8f8e1614', '33t6c9zz882dsszxww88cw76e8040agh', '33t6ca011c69s9er8a34dn9g2fgrd3ag', NULL, '', 2246018222, X'6f61007b227465616d4964223a223333743663613031326e62366d7477677361796e657873646b62627334733363222c226d656d6265724964223a22333374366361303133376a666e3533736d726b797039727a366d636139397962227d', NULL, 1798174503264, 1798174503264);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('api-key', '33t6ca037n0mfha2s6cr28cds0tdtz0s', '33t6c9zz882dsszxww88cw76e8040agh', '33t6ca011c69s9er8a34dn9g2fgrd3ag', 'rW3hQHhU-ybS908rapgiMqQwina7xh0x-L5jGJBNhis', '20261225T045503.266', 2745425580, X'6f61067b226e616d65223a2252656675736564222c22707265666978223a226f616b5f222c227374617274223a226f616b5f4b475250222c227065726d697373696f6e73223a6e756c6c2c226d656d6265724964223a223333743663613031323679316b32376562637163347873376479616768316876222c22617070223a22776562617070222c2270726f6f6673223a5b7b226d6574686f64223a2270617373776f7264222c226174223a22323032362d31322d32355430343a35353a30332e3232385a227d5d7d', NULL, 1798174503266, 1798174503266);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('api-key-forbidden', '33t6ca011c69s9er8a34dn9g2fgrd3ag', NULL, '33t6ca011c69s9er8a34dn9g2fgrd3ag', NULL, '', 287261917, X'6f61007b7d', NULL, 1798174503325, 1798174503325);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('access-token-forbidden', '33t6ca011c69s9er8a34dn9g2fgrd3ag', NULL, '33t6ca011c69s9er8a34dn9g2fgrd3ag', NULL, '', 748359400, X'6f61007b7d', NULL, 1798174503337, 1798174503337);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('oauth-client', '33t6ca07h0xy9mnkd2ymgxcc65t5t3d2', NULL, '33t6c9wxmd71jm6hymg30f350gt9vvdg', 'SEKXP6XLTHHZNUICKS7I2WUMWG', '33t6ca07h0xy9mnkd2ymgxcc65t5t3d2', 868534652, X'6f61047b226f726967696e223a226f776e6564222c2273656372657448617368223a225870306b7557614d4e7a44674b457038517455365637685954755a645a4776375f4a73514e72516a624938222c227365637265744279223a2233337436633977716e703678796a357463353662327a37316e3338626a647930222c227365637265744174223a22323032362d31322d32355430343a35353a30332e3333385a222c22617574684d6574686f64223a22636c69656e745f7365637265745f6261736963222c226e616d65223a224c6564676572222c22726564697265637455726973223a5b2268747470733a2f2f6c65646765722e6578616d706c652f63616c6c6261636b225d2c226772616e745479706573223a5b22617574686f72697a6174696f6e5f636f6465225d7d', NULL, 1798174503338, 1798174503338);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('oauth-grant', '33t6ca0attnv3srtbz6erra4jrbc5v8b', '33t6c9wqnp6xyj5tc56b2z71n38bjdy0', '33t6c9wxmd71jm6hymg30f350gt9vvdg', '0kvY7QyicPdi9cRCiP56ZZsg1xSAUqtJTYO8HUEzmL8', 'e-V-f9EH99shjyP5drY_JUeNkFixxIZHqwOCbjL9jIQ', 4095244860, X'6f61067b22636c69656e744964223a2253454b585036584c5448485a4e5549434b5337493257554d5747222c226d656d6265724964223a2233337436633977786e30796e38703838793771747439793271716d306d7a7061222c2273636f706573223a5b226f70656e6964222c22656d61696c222c226f66666c696e655f616363657373225d7d', NULL, 1798174503394, 1798174503394);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('oauth-family', 'HqB_mdS-X1z7adiOBOidqgBBkb5bELvJk_6cvbrqZTM', '33t6c9wqnp6xyj5tc56b2z71n38bjdy0', '33t6c9wxmd71jm6hymg30f350gt9vvdg', 'SgY_rEpbLokQaCEkGZbjX6RVMOMvnASHDjZcYY8gj34', '', 1391322340, X'6f61027b226772616e744964223a22333374366361306174746e7633737274627a3665727261346a72626335763862222c22636c69656e744964223a2253454b585036584c5448485a4e5549434b5337493257554d5747222c2273636f706573223a5b226f70656e6964222c22656d61696c222c226f66666c696e655f616363657373225d2c22617070223a22776562617070222c2270726f6f6673223a5b7b226d6574686f64223a2270617373776f7264222c226174223a22323032362d31322d32355430343a35353a30312e35365a227d5d2c226175746854696d65223a22323032362d31322d32355430343a35353a30312e35365a222c22636f6465223a7b227265646972656374557269223a2268747470733a2f2f6c65646765722e6578616d706c652f63616c6c6261636b222c226368616c6c656e6765223a227831306b32624f613257527876584553726d3879425439786b5063464a57644562646c3357757a6e566138222c2272656465656d6564223a747275657d2c2272656672657368223a7b2263757272656e74223a2273384a385957392d7763562d627248667636524b2d43516c75705273314c65326573756841754c6a6f7667222c22726f74617465644174223a22323032362d31322d32355430343a35353a30332e34325a227d7d', 1800766503420, 1798174503410, 1798174503427);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('oauth-token', '33t6ca0dnq2v2xvvfng7accb7dbazd2c', '33t6c9wqnp6xyj5tc56b2z71n38bjdy0', '33t6c9wxmd71jm6hymg30f350gt9vvdg', 'rsyHHzspHZFK2WhQUm-eMLlCQXQe1ELnXUq0hEqGlm0', '', 2096908639, X'6f61007b22636c69656e744964223a2253454b585036584c5448485a4e5549434b5337493257554d5747222c2266616d696c794964223a224871425f6d64532d58317a376164694f424f6964716742426b623562454c764a6b5f3663766272715a544d222c2273636f706573223a5b226f70656e6964222c22656d61696c222c226f66666c696e655f616363657373225d7d', 1798178103441, 1798174503441, 1798174503441);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('signing-key-guard', 'guard', NULL, NULL, NULL, '', 396554858, X'6f61007b7d', NULL, 1798174503442, 1798174505133);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('signing-key', '33t6ca0e9ks6b9cnnnw0a94v66mjs4pg', NULL, NULL, NULL, '', 2244814568, X'6f61007b22616c67223a224564445341222c227075626c6963223a7b22757365223a22736967222c226b7479223a224f4b50222c226b6964223a223333743663613065396b73366239636e6e6e77306139347636366d6a73347067222c22637276223a2245643235353139222c22616c67223a224564445341222c2278223a2237375976565f45464e47756c756132483469474f424174684448513549624d426e4a53626c4c7577706d6f227d2c226d6164654174223a22323032362d31322d32355430343a35353a30332e3434325a222c227369676e73556e74696c223a22323032362d31322d32355430353a35353a30352e3133335a227d', 1798268105133, 1798174503442, 1798174505133);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('signing-key-private', '33t6ca0e9ks6b9cnnnw0a94v66mjs4pg', NULL, NULL, NULL, '', 2244814568, X'6f61010000000103606166c694489b3c0f496c547118fc92934e73902ecca4cb860107e5064da1df2086d4225ee8bfc9143ccfa206244799b45786df6253e07eeb031768b1588b4749d75de6df5eb71530a2698922495725a682d9802a1119b900a9d9f26916901ffbe59bc1000c31c9bd650cff67c570eb877392f19316f3f622e8e47f3ab966beb00ef315dc322fd853b55f68336cb14bc4c1dc9e6f1ed7f5255d4611a14ed23abfb7c6faf9e6d04cb7912fe3815c29d102e0f58020ea7e0d410ae7b65a77c6c3f72b72722e2d0fb490994fa4ed56144445f54349b856e9ceb0fa3a67da2b74fdf91d42e5e54940a4789f53', 1798181705133, 1798174503442, 1798174505133);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('signing-key', '33t6ca3eke1912h2en34jaa8xd4j5m9k', NULL, NULL, NULL, '', 1137949006, X'6f61007b22616c67223a225253323536222c227075626c6963223a7b22757365223a22736967222c226b7479223a22525341222c226b6964223a2233337436636133656b65313931326832656e33346a6161387864346a356d396b222c22616c67223a225253323536222c226e223a227a6d453567686c394247703072333657736e4745716e6e31784f4e4d543168686872416863583453566c6f47704937424b5358675837497a476c78764c5f6962784b597a62437762704470487a5332574b53504350705a3977643575437273553447337333314668323737687941713236443539625a326b3857306d6933436868756e65686a376b39625f796570497a69554c5979646d534771546c72644c365a4265366b515a644f72494349374d5342374b396a386959734361566259486c7149747646386e5a52786835413064475f6154536a504662622d64756a4a50496b494d656e6b364c2d656e584950616b625779454c446b59444661547a4a73504951705f5639507635535835676e4f636836654b5a58364c2d4861547630684f4c34327a516f70615538725367685379316c37497853622d67345a7275503957755339626148505952615a35784d4d686d662d565677222c2265223a2241514142227d2c226d6164654174223a22323032362d31322d32355430343a35353a30332e3434325a222c227369676e73556e74696c223a22323032362d31322d32355430353a35353a30352e3133335a227d', 1798268105133, 1798174503442, 1798174505133);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('signing-key-private', '33t6ca3eke1912h2en34jaa8xd4j5m9k', NULL, NULL, NULL, '', 1137949006, X'6f610100000001931c113611067cacc1657a1e1621eb3a0875d520faa74d6fe33bb9431592677536292669ca86d7883688a533f73c371ea6131c6799dbed132506b8244b7e50c25c99775da33225c0cc7296059c28b37226bd147cefe05685941c15d30cf906f7d681afbab7955d0cd8983d7945efc7c0332578f74d80cb2dd7a1882bb74d7f6d5c07c447e5aa54100f67de8574d291f28fd9cf77963650176adae8bf456fbefcbab859e0ef752660c3393edababa4e7c3e19346ff7d09ec1d5c231ddf0962287263df3ae60f5cfe59e518728be43a3cb5df415130f8cce1dfaaf1aa66cb6a479da7915bf486f15468f69c2b226eaf9e169858ebad6db8ed55c667e3391e54c42ac913269f9ccd305b3c7e86300b7c46ce8678152dc10055bf8b576220bac0e3dea942e00e6d9194ddea4a314e665d39ef63443d453f2b83f17cf8fcdf9f7f2b290b7f27ccc27a33dde25f83d2ef5b95073f87dbf8647c89e2d782f5405d67b046b8ed6c14e073f676ec26e63297edf9dd2d7b755604740da7bd7efdaba66bcc73e9e6f2dbe93eaf6e1a995726e76e76c15bcae0b3533910793c0011c26c9cde74ab2f3da3a1fb6ac0eab2c1f297f487395380a94ae507ebfac0bc071b4f0cfce0c69f7d66d98d53bda2781207a0a7431d4e2087c45d77e1c6446f75072d273e68db63ed313d766c09d85d4795b39097632b86578e31066231a401567069b6a5adaf8e49f4ae6b5dec51fd4bca93579cf689b27ff28a0e49f424b1b5c71b85324bb2387357dac766b5f00ba4a2508b25a650e2da40390cc1f0f1b6a092bf7132b573d1512caa79fa9fdb247eff3cab2db6cfd634d5ee5e43c1bf6aa8eb818bd66e0fa68a9098e063a4abd6bcf37f2aef48e05f20e11afb47a456389f089cd0a5ca0c1da2a753256aec53c1ecbc8a69e1c8a6aa3febc1d22122340d69792d75b249551634f4161027a992f28f455ace7237c1d520c02e8978cc5c1daa656895f9560fe101866debbdad863439485102f364b5e3c86b2740e89807279b1954df99db65efa3852dd4c17ed838dea5df58bfdad039495c1d98bb19e58cbba621be424dbb7c3faff2d6bc4a864530e442e8485b6a7357580a89fbba0503fecb61c1367c5be6e43d09d054334350b376e889d75c584d3b097b811a3db4a1ed15000162521fb20a4fb7dabbbaf387ec6cf73afa58e476f17b22b8ca02044f0fba5079218688ec85a570194d04e4903268a36c3c7f7d041afc6e0b2c2e777d74a3477777851ae918920bd0ab713e7a3bacb8f8d805cf9cac02096a58bd58882e250c36019d7f121d007d69fed8a66ed338df117e892963fade992fe0873eefcee2575dc497c04c506124d567f27dce38a661e3ff54e699b8c0999580524b7fc890dada764d4450f89c7791f94db2521ee133eeadec38e9c00767a06a9d6024164bcb30f83072df440b920a65fc22a518d67df7c85167ebc0f17eab66a3bc1cabc125f1ec241d5e18e578898ab84ec7e811cf0101edea87c9fe465b302316fd87e37bac955532aaf4dc962fc23123f66c0a3beb3d5ac80dbae2beccab49e9ebeceb1f52801dfac7cd142739b59ef0b27cbc8542168a8750f72817d558264a305b934a0fc3fad215e35d3ed8558d5918aed5f26abb8ba3add8edab3b7073a43cbf3d4aa90d47989ae0357336950657f6e1de4a296bc5284f5e97368fc5fb574088b43d68a8bb60a7b2e2c8a948cc51c108c5a60840741bfdfaace2d8f2b00a758ad7d62b9067caec44c2305a1a8e190d58c71d5cdd056ba5a497e1c49f81cd1153eb387afc8cbf2144b168518bb73dba766d5201017b2c86f6c6a251fec09f0ce4ef7cc55f4a540f73f35a03cc5444e989a5529665faac64c42a21367fb6554cb0348e47cc6244a52a78015fb21ebf056598e5d885993950ce909e4396e84122bf3920c86584d00fac7dfbefb167a4625bee3586cb3a9d69ae6dffcba563f45d1b1d64ee84552e51794db9d52868a1ab634b111c1ff7d32b5d96f08e3eb7a257e20fba86bc23552e4c2e2d886b2767ed3956070349aa2636ed9b47ebba3ee108664484a2f9051a99284b2ef7e9b72ee6bb125dc13e8ea8d01e93ad8715c94dac91806e2d679cc0b418c95aa08941a37aaa50f9e129c01177b746c1831e05e755043d7df1ea10aa11661862d6d95140e0f24d85570969b7f279a55309a9065d1be424a0063a95d3b303f097a60875ad8eddd226e4840cd364282186d9563dc3521c629b10e452c8578a72c9d8c44c3a1c58f5601b171fbc0aec60d141facd4e3bb072e2ab092437ce6876faf74cee067906747ec1e369e82f81ca9f66118f0195b5f55ed39c9eab39c36bf6f291678cd596f107f0ab689f456e3b9c9d9d46e7e2e4e2afbbfbf983f37ea1e976241e3a9e64bcd82c66c1715bff66de5186fdbee', 1798181705133, 1798174503442, 1798174505133);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('signing-key', '33t6ca3jgd20vf9dxrjp6x3cr4f6nn8c', NULL, NULL, NULL, '', 1241169512, X'6f61007b22616c67223a224564445341222c227075626c6963223a7b22757365223a22736967222c226b7479223a224f4b50222c226b6964223a22333374366361336a676432307666396478726a7036783363723466366e6e3863222c22637276223a2245643235353139222c22616c67223a224564445341222c2278223a223974496c576862494d614867444f7164445666483057664830755530726679623439435f5f47396646546b227d2c226d6164654174223a22323032362d31322d32355430343a35353a30352e3133335a222c227369676e7346726f6d223a22323032362d31322d32355430353a35353a30352e3133335a227d', NULL, 1798174505133, 1798174505133);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('signing-key-private', '33t6ca3jgd20vf9dxrjp6x3cr4f6nn8c', NULL, NULL, NULL, '', 1241169512, X'6f610100000001d58ce12cd8471bd1c154c9fb1906c1f7bd79d07817a0f09c91b2e596a9c7612687eeaa9447b0b242fd10cdecf5e8fc7152f24fba241485c87c3c3e6d278aacc7004ce65d8d8c0b8776c4319bf96b8151847b79b41163d78aff3cddab3e5adf34a9958e1a8d0e1725bcd475016a8b6afb36bb87b28bc7455732c0952617bc40713ea461b96f74d964375787677edcffc755167f37c50c6095ef9c54bae75a1512fb2e622e58ee592f37d755490514945217a12cd8b47a6e57a54c851c2e502f1153fdec5877c3b8a7f77cd117a59a901091c4e3bf7b8ecea02da86d13d933d599b21c15ef5829c1ed16f423e7', NULL, 1798174505133, 1798174505133);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('signing-key', '33t6ca3zm5zmy4g0m26qt56pc4h89x5g', NULL, NULL, NULL, '', 4006918664, X'6f61007b22616c67223a225253323536222c227075626c6963223a7b22757365223a22736967222c226b7479223a22525341222c226b6964223a22333374366361337a6d357a6d793467306d323671743536706334683839783567222c22616c67223a225253323536222c226e223a223666463174566e42687361714d4b367039647152457067376343504b6e6c514171656344315f68343666646175367135797a72764f61507756736a4668596e443764394d7a6f664d7351525463374b5543455573514c6368563870773474723576434b3156464430316e7a714c7245304463516965754b5731495a35312d4332744265434c664832363356476658723663543763337839554330347047744962694d785559765441326b69616546643945566c77576c486c64553644657a344879767a5a2d316e46753235396c6d4e734c595956635a56656e777562532d65534252795a5457694d497258326577325350435053766b6b34544f546e706d777133524f33525956506d75685658504a596c566b71484d556f2d4d314d6c48746a39487a592d66314871476e426168684b524d4e6173333573664b465a485163433332374d634b467163515a6937556a706e5855754a51222c2265223a2241514142227d2c226d6164654174223a22323032362d31322d32355430343a35353a30352e3133335a222c227369676e7346726f6d223a22323032362d31322d32355430353a35353a30352e3133335a227d', NULL, 1798174505133, 1798174505133);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('signing-key-private', '33t6ca3zm5zmy4g0m26qt56pc4h89x5g', NULL, NULL, NULL, '', 4006918664, X'6f610100000001bf8f2f1658efaca6e0f9c99f15b415bd2f8efadfdc96864bfdce0a3aa3a696f4e5e6d0d5ba3b2b1426864636ad571b432423ba3405f2f444ffa832bfa7a8c8d3e88516d0b26abaca43b3fbc20bd6694377000ec3cc6f9c02462fb9dcc9c453095982efaba2ac25cad1c75c86e76df8f3be06e51be1780b6fbd6ab8197c6136ca5007104b33c39e37d0cd61aef71c4542c0c8b2030e030af0cd91c59432f863a670aeed2df8ad6980589b7005a4b533af1c508315223d8b848b522d2297e0b06de592685cb57f27186e14bdb4312017ff5039ef23a050a4b3fef94e77472d41ecbe874d3467f4facd73eb610c48c5bb3dfc27414cc3ec8f130e740a083e384c39a8d35862a8e475221c0b1e5d5dc037fadb082bc0ca24c671bce04c447bd79d33064bb5eb5ecf0ebf437fa0299bd3808421c62cc5de4ecc66902758840a1276c74175c47087a79cd807d9eb1691de329c5ce4b80df01dcf61d28e28e925c12d44ad3ef6368d0be0dce329092a7827f0c3548410b2e783fb3b5897e7bb63a9e3f4b881846224a9bb8b0c8e7c654ead4272ebf6000d9ad24a76d40191009c3279c082acf4b246c757a8f98496c7734ff31601d8b6c21bcfee6503eabe432a487a19b95259a332c5900c53eac4540f9fbc9e224374243e13a1fc3e26b7dc9b0ab54ff1e4418248dcdf96e2c1eec220d3fec3cfedc2cb481f5b1fe001f1d54b0f48905db11c2f42fdfac34e1b3225fa40cdcd022d8a54d4bb90e91e578167635a0aec81688a6af81bbfcd792690b7bd542c4cb7a71a3f21153441b49a489df5a32e77baf4ebed78bebbe79276ec31e55cb20bbbff7a7409617622cdff926742f063c1d6a8ed29cc8d407f23670740c31df858c7c0a96b971414e7f3db2ac522034373b7cc4dc35e726b1d31c2e6af80350d213aa255438f63be038426fd38f2f936cfb40680f18c7c09dba9525c7a65af4ddd68f49977954992d9c19ff7f6214509f91e59b2a55c9817407f0524d793af915cde682e010efead5bf1bf13e28ef35d10a6bf8774f01b95c25bcef6a631e15278f19e439d4905ed3c8c1d027a14f68d4f0fa5d4be889522c7339b5287617e790eb040e56a6dfec9c7f01c06a1b88ff46ce4c847e42b810af4932575b80be661e06c65ff324deb808f682b18f94348a52b7e51dfd414253cbbdcffcfd0ada9477278da6876e379653dc383f39c675e928cf45762c537b1e694cb51e0771559781d9f8c0a49b18eb0b2bde0c78c67786a519456adcdca91fbc10ba4136595fe79e39933f3096d75debb05e178086ff6391058c97dca20aea4d674e2fe86cc27ebd2efc170c0b55287afd7bab7e4a4eb8e468102fd1267e97ee865417fcc96064248e0cf026ae2534fabb6a4e13c807266c67c9d7f519aad5c1b78cf597893d19b656f25d95903ec338ed240dbe9b139ff4457858a5f5d41f098b70b60768ddc770fc28d8aacd3f7122b0b7d64c023ae7ba7b4b6edcdeae0b243d065b427caec9c40a6ca855aaa69da4150d55898053a5e5093f57ade8d199bb4240e8f99532cefb375cec422732e25e519f3520bcff786760a20c22bbb83559a3f1d75b53deabfb43549a77e1eac1ed887be6dc871aab4d1625d3daaa5f1b76c1c680fb2e1a05ce52a04e4056be232cbe5fb0d44639ab7d9bc5c778ce7cc92d2e6152fbb94089dc018bc172a2d3e1fe09a1c5ad4f4df7b07b8dd88795e9b84e49bf5d9668e5f213fea154aad24f5e466c1518b8d0b588fd7c5420a8c88dbf99bd6a1d51fd3b23a56a6a219641a6737076b204e6af9bbd9ed2d895dc8e0b5efdae3be57d1550a87c00b5d85e11766edc427a8d8ff97c0baddb49c12935792b0eeb42af8d2833e071fe0b13a73aa3a8242ab9439f55e320566b956d169dd4983c6db2af161ef5012ce633ed7c43a99c0fd8c88d4aab7e7c847b55bb5b0169c249ce1acbad9bed2e39f7b3ddd03df41842f0cb2915617383403e7caa542936473121b242992a5c2fca0fddfbc883335cdc40ce6b74194d88178f9704ac1219b0f57a0f1675d4bab6db6df6d7c9b7d1cbc60f3bfecaa89dcae4b794dd2fa5f5c3ccf46b4ebd9fbb1dc8a7b0389d78a3fb90045c44f1920f1692651e5d056a9a0983199d909863a1e135b92239620c678c905abd7cf8fbdb6be5af7117c0f763e10cf9a4f377c45c305436a013eb5bafa5a46b5b5622b802a4ce826f5005bc4764d1f5d8e42af7620df81612b3a89fd5b93dadf7be07095cbe5cdb569af5d7282aa18e682b9be6e468bdf25eb86f7c2e2e8c2627783d07e76d87ddcd78ba04c150cbe6b0adb61b7d41d5bca1d517fd3b4f1a963afbbcd5df920fa7a397a27f880c374f77de4ab83a3aac2cd5d3577463a308f264d4836ee19cb461de914712be59b67f5f1186058b1a8f00d51c827697c1a6c2f45', NULL, 1798174505133, 1798174505133);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('webhook-endpoint', '33t6ca4195v0mxcckb5x7tv86nw6ypxf', NULL, '33t6c9wxmd71jm6hymg30f350gt9vvdg', NULL, '33t6ca4195v0mxcckb5x7tv86nw6ypxf', 702468077, X'6f6101000000018716b7b9f33d50ba2b3cb5b55c05749c9947ce9fded3896272017ecb47e89bd254442d6f92360df35fb7d97dec0789ef9dcb8d8a70ccbd6903bbc588fc188395359c835b437dbdae97a476377939a0b14b2d8bd7dc1a7b9758975bce1554f09acac62c2886edf3304c6b92ea082aaa758af65a3a7d423a4e11224b239acf3453af7a79825a86e07d8282c7e8c9efa2b2fd443179fb11301c78a3d8abc0ee7fde26ab271e3823d8d9', NULL, 1798174505381, 1798174505381);
INSERT INTO orgauth_records (kind, id, user_id, organization_id, unique_key, sort_key, version, data, expires_at, created_at, updated_at) VALUES ('webhook-delivery', '33t6ca4195v0mxcckb5x7tv86nw6ypxf_33t6ca41cjyd7191rqhccb4nvr39yk37', NULL, '33t6c9wxmd71jm6hymg30f350gt9vvdg', NULL, '33t6ca4195v0mxcckb5x7tv86nw6ypxf_33t6ca41cjyd7191rqhccb4nvr39yk37', 740093559, X'6f6101000000010e8d648b9865ae60b870843c1bd1acee3b33ad70e2a7c6aa9e1ea5d82d0864e5e4e2d31fa1316500af10a078431a3dd9d65870db8b370733958f7e87ac8952c5b5eb6c965b45cd25dc5c1c0ba0c5bf727142999f4a0178727d98f71a4c29101a8091374933e3a413b1eb27e104b25759280d4beda13fb4044e390c183e1b3c0b8930604ec87fd6af2c89e57be02d3d1c5d4a08ca40c43f6c73cae3ce6e8e2d2df0f77b8382779fcc604a5d8427a503f51b58ac0b5d4ee4312bf6e3a5e5e1dcc7487a', 1798779305383, 1798174505383, 1798174505488);
INSERT INTO orgauth_outbox_jobs (id, queue, worker, tag, version, data, attempts, failed_at, due_at, expires_at, created_at) VALUES ('33t6ca4mfqp6s3fe5ecnxnpxbetwhtke', 'mail', '33t6ca4j6frehddtt90j9z02beb57xnd', '75d87792f5dea9936fde1ecd0bc0f87a', 2, X'00000001391413a741414d7d02969a6685999c42109f580600f36276573961f45d543a9feb2a62d38f3f64450085a754c75ad25c4fb7664a383c0b8a17139e00d11864e7c102267b9ce5f4fa7ea1b6bca80aa799178de624082187f076f5406d0b02caf044e280e770fb0a679fdde1721e54ba2915c8fb15f0162f9d579dfd04bc4995150e28478bd6b8c06899ce15010681538ac3ff9cc2b1bd5c178a4a0769c19c48aa040b316808324e246bf365581c9c12537e656aa395d006037d41b513d68519f5f234f825a37505374bdda02e11dea7a802b6b33a550bccc0db9d6af47587d8a5b2886e66b03f0b423b33d5635a8877c7183b3ae0c47f1d9e85cdc8b6d24dadd9cd7e7564a1efb846d762a1032a02c5b2635f1136b0f874cc567de938ed62a009021a997f725fac23a151fd94a358ddcad36e10b812748a4bfc3e6bc5f02065d0ee55741070a062a10d4a2897238441c51b2941c61964c500b8ea3e4c7c2b56eb6ff98900000e6b39ad556d2b980a6bb805197340ba657988b4d4cb9467c95602b6410e26a664a7069505b6f6ad71150e6fc6b37626d649589db1362dc38cd66de81c4f40619d84693aa6fc03a9a7eb8fa9e6f4f1c566837b21654623ebf90a3ed5cf465350e83b425d6e41b56751a17d627125fbe5dd5b830f8fb023242d9d384237fcc4679f5ac705577353058eb3cea64db48d4bcb7fba4d20659a431ab0afe777124379afd7837750c2689f79765f22a30a6a062cee8e6f951f244acf77635b46f8dbc8ab9053ac29c202dda8962752cc4b39e22db745221482be4dcce0e3b705fbe2b3051685fc9fc385029c15d036bd42d72ef87ca7b2e68d3e7d07e324ad078db7891a5e8f0471b174f49e5feda4d62e33fd8137633c8eeceaee747d4818e5382ab0d5405c9b8487c9fd7402ae72c06179469335481a9e0d6cd6af662f68811876b88226a9b1529c3cdbe8d4597aa1a28509b5f847ed3b3685ddb3f7ea696b2f5dfa4e3009ecc6268e6528c528dd03c7e860cee819feaebf25781c9fb4e08d460314d1890179376099e006d48d85b1b867ab3cc10ed342768221aa1fdbf6908d970acbb9f23db21d66a7511bc56b695560de43d8f647ab2c12f83ac53f37a52606e309da2afaefa312c815244cd95f4a962ab13ca8b61806487b85d0a80c26825c1c71065c89e160775e89caecd1c86e6ee9e112725945fa1ea75045d9005ecf51adbc8021dde4329d74346c4c5eb84455c66931427b92fc851075b75512419de65b9e82719f893f0507e1c5b04d9a25740c22a7224c0d8208dae73676dc524684ec1dc1987dd5bb7e7af9d564a6a438154a34f5028c1e851007e15c4ed36ff69ad9bb405e61a638b8cd38e535fbf4a3d1576e48a33ae2fb4c7b3f673f26290efdc0f1e0f341c83edda420ef3c165326f0647f72a2735ca2a8488f0e50f2fbdcf031a82e13c1ac80ef1d0fe4564ca642dcde5eea117316c4cc47c5778e8d996303820611c5472b1c939754c44d6a52e0aa867fba001b5e2604da903fe10b30ef95f2f2361a14ed14e80dad3cb5c0a65c2e16a1cd868394f68db32719988a6a0c2cafd089c1115709e3dc0a42b6aeb1232156266b9ba4819e5c3d2755e57fde6ec124373ae5ccc11dbb8201303a161010da8721ed46bdf9b2ab388518f6c8a701d47784531ef61f048fa97fe44c9d903219fc32bf46ffa4d0a24e23d163f75411603666df7eefa3112dc56fcaf0371cb1e4c3311806ec9ea2b21db8b3fa364ae9ebfd6fa25d71cacb45517f92f89a563ec92ff3be053a1cd5209b037e0601470c746d7fcf2b4131d06309b60e35261d92921a70fb839acc5b43369a445deee106b65e42997e17b416fa2c0ae4908de95443ad00f68767bf812a7dbbd4e3e20affde88764ecb3f6fa80354e2e367c40a9db9775bdae6ac332ec724672ca1f54507189ee979019c8e64743fea601a381e20ea8a0accc751fc8248348672d80bc797483cf8b96f9896fd4eb93cf01545a61bcaaf36453125ddcb36a40dc49cee0576a6a85905e59c4ef97382f471ecf0fe6bf9f5066d65f41fc976407176d7ed608dd19da6fb662a56357ce84a830229eae78f9a2d49f72a3fa20eec1f31c6b52aba909f64cc3c00962a51df3bec5d9552fc9d73c0a1495493a2641c161cc5e80817c076f4583445bc7604a405f45d432bebbf4bc8fe474fa47cc81ebc6b56567f12e921c5cf0d3216888a1e276fb16b15af4d038a5aced4a8094e45b03356d4f120eca1fbf5daf0237a062bde56e516ee8c7fab6b628ba73a03739db861efd46fe4ec650b45ba522b4580e5139e42cd0cb0f492fe37f94229e0da2d70c80460ee0fb163416d55df5c14b2bc5f4b09b001d2d12ac53ddb5cb559c229a2c1c220924bbe39d98d2bf686623b948391904217b7475d79fc7068e421ab013e32819df1f093ea07b9cc233053b6304f2e4c4dcfb1d57224ad1ef2f88767b7c7e5da5efb8f8b21dd58628ae2e7b9199385e993b1b6915f8f0dde943af49bf410af07814847e57cdbe9dd609abf76960640d7fe141aafbfac1a70b735e0a3b829f41076980c5e7ec3fcc9466b0b4802bd0f3203186d4d0fd0b1dd82d226d1d251649ef764878d1b3aef8775083f264e581a77ab0ecb294bea840a05bec2188c83244e7d76a883451626ae269acde6c4262d5a14832f75cd1316a13bad29772ed42c896451e960a4b4870f7d9d56b87a671d02073d06e445d9fc5a54879bd618fab65bafd8588251f474ef80794edeb925f91c3c22672bd9e2aef2e50da95eda304f123f827b5d5aa53d4556da3495e05e4ed725e552935324255494b843d83d220be69392ccfa7bcd84c4dfbf5ab8babd84a022df82e7763a31344019e49c9af0e6c0c07da45bac4af7d5c61de3c62af8b7a3ce2dac94ab2662b1adc4d533486995d0519d5502720b871a5ddbfb61', 2, 1798174475738, 1798174477738, 1798178075703, 1798174475703);
INSERT INTO orgauth_outbox_leases (worker, released, expires_at) VALUES ('33t6ca4j6frehddtt90j9z02beb57xnd', 1, 1798174485743);
