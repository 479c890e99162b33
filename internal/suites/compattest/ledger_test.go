package compattest

import (
	"errors"
	"strings"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/orgauth/orgauth/internal/importer"
	"github.com/orgauth/orgauth/internal/parts"
	"github.com/orgauth/orgauth/internal/signing"
	"github.com/orgauth/orgauth/internal/testkit/teststore"
	"github.com/orgauth/orgauth/storage"
	"github.com/orgauth/orgauth/storage/sqlstore"
)

// betterAuthRows has a row for each table and each part of a row that the ledger names.
// The fixtures keep kim, vandelay and the invitation "kept", and have lost all else.
const betterAuthRows = `
CREATE TABLE user (id, email, emailVerified, twoFactorEnabled, username, image, nickname);
INSERT INTO user VALUES ('kim', 'kim@example.com', 1, 1, 'kim', '/kim.png', 'Kimmy'), ('lee', 'lee@example.com', 1, 0, '', '', '');
CREATE TABLE organization (id, name, slug, logo);
INSERT INTO organization VALUES ('vandelay', 'Vandelay', 'vandelay', '/logo.png'), ('initrode', 'Initrode', 'initrode', '');
CREATE TABLE organizationRole (id, organizationId, role, permission);
INSERT INTO organizationRole VALUES ('1', 'vandelay', 'auditor', '{}');
CREATE TABLE member (id, organizationId, userId, role);
INSERT INTO member VALUES ('1', 'vandelay', 'kim', 'owner');
CREATE TABLE team (id, organizationId, name);
INSERT INTO team VALUES ('1', 'vandelay', 'Reports');
CREATE TABLE teamMember (id, teamId, userId);
INSERT INTO teamMember VALUES ('1', '1', 'kim');
CREATE TABLE invitation (id, organizationId, email, status, expiresAt, inviterId, teamId);
INSERT INTO invitation VALUES ('kept', 'vandelay', 'max@example.com', 'pending', '2190-01-01', 'kim', '1'),
	('1', 'vandelay', 'ned@example.com', 'pending', '2190-01-01', 'kim', '');
CREATE TABLE ssoProvider (id, organizationId, providerId, issuer, domain, oidcConfig);
INSERT INTO ssoProvider VALUES ('1', 'vandelay', 'vandelay', 'https://id.vandelay.test', 'vandelay.test', '{"clientId":"id"}');
CREATE TABLE account (id, userId, providerId, accountId, password);
INSERT INTO account VALUES ('1', 'kim', 'credential', 'kim', '` + foreignHash + `');
CREATE TABLE twoFactor (id, userId, secret);
INSERT INTO twoFactor VALUES ('1', 'kim', '');
CREATE TABLE passkey (id, userId, credentialID, publicKey);
INSERT INTO passkey VALUES ('1', 'kim', 'AAAA', 'AAAA');
CREATE TABLE apikey (id, referenceId, key);
INSERT INTO apikey VALUES ('1', 'kim', 'the key of the fixtures');
CREATE TABLE jwks (id, publicKey, privateKey);
INSERT INTO jwks VALUES ('1', '{"kty":"OKP","crv":"Ed25519","x":"WGZmZmZmZmZmZmZmZmZmZmZmZmZmZmZmZmZmZmZmZmY"}', '');
CREATE TABLE oauthClient (id, referenceId, clientId, redirectUris);
INSERT INTO oauthClient VALUES ('1', 'vandelay', 'reports', '["https://reports.vandelay.test/"]');
CREATE TABLE oauthConsent (id, userId, clientId, scopes);
INSERT INTO oauthConsent VALUES ('1', 'kim', 'reports', '["openid"]');
`

const ledgerNames = `user organization organizationRole member team teamMember invitation ssoProvider account twoFactor passkey
	apikey jwks oauthClient oauthConsent user.username user.image user.nickname organization.logo invitation.teamId`

func (s *scene) importBetterAuth(script string, trustAuditLog bool) []importer.Count {
	ctx, k, db := s.T.Context(), parts.Of(s.Auth).Kernel, teststore.SQLite(s.T).Open(s.T, 1)
	must(db.ExecContext(ctx, script))(s)
	options := importer.Options{Keys: k.Keys, TrustAuditLog: trustAuditLog, Remark: func(importer.Remark) {}, Progress: func(int, int) {}}
	require.NoError(s.T, options.AddField("user.nickname:string"))
	run := must(importer.Prepare(ctx, must(importer.NewSource(ctx, db, sqlstore.SQLite, fixturePrefix))(s), options))(s)
	defer run.Close()
	return must(run.Run(ctx, importer.Target{Store: s.Store.(importer.Store), Kernel: k}))(s).Tables
}

// gained names the tables and parts of which a run has imported rows.
func gained(counts []importer.Count) (names []string) {
	for _, count := range counts {
		if count.Imported > 0 {
			names = append(names, count.Name)
		}
	}
	return names
}

// fillLedger removes rows in the store itself, so that the audit log cannot stand in for the ledger.
func fillLedger(s *scene) notes {
	ctx, store := s.T.Context(), s.Store.(importer.Store)
	// As after an import that the audit log has forgotten, which the ledger's first entry then notes.
	kim := storage.User{ID: "kim", Email: "kim@example.com", EmailVerified: true, TwoFactorEnabled: true, CreatedAt: time.Now(), UpdatedAt: time.Now()}
	require.NoError(s.T, store.CreateUser(ctx, kim))
	require.ElementsMatch(s.T, strings.Fields(ledgerNames), gained(s.importBetterAuth(betterAuthRows, true)))

	vandelay := must(store.GetOrganization(ctx, "vandelay"))(s)
	vandelay.Logo = ""
	require.NoError(s.T, errors.Join(
		store.UpdateUser(ctx, kim), store.UpdateOrganization(ctx, vandelay),
		store.DeleteUser(ctx, "lee"), store.DeleteOrganization(ctx, "initrode"), store.DeleteMember(ctx, "vandelay", "1"),
		store.DeleteConnection(ctx, "vandelay"), store.DeleteAccount(ctx, "1"), store.DeleteTwoFactor(ctx, "kim"),
		store.DeletePasskey(ctx, "kim", "1"), store.DeleteRecord(ctx, signing.PublicKind, "1"),
		s.Store.(storage.PersonalData).DeleteInvitation(ctx, "1"),
	))
	for _, record := range must(store.ScanRecords(ctx, "", "", "", 1000))(s) {
		if record.UserID == "kim" || record.OrganizationID == "vandelay" {
			require.NoError(s.T, store.DeleteRecord(ctx, record.Kind, record.ID))
		}
	}
	return notes{}
}

func useLedger(s *scene, _ notes) {
	counts := s.importBetterAuth(betterAuthRows, true)
	assert.Empty(s.T, gained(counts))
	// The reason shows that the ledger knows each row, also one whose team or client has gone.
	var remembered []string
	for _, count := range counts {
		for reason := range count.LeftOut {
			if strings.HasPrefix(reason, "it was imported before") {
				remembered = append(remembered, count.Name)
			}
		}
	}
	assert.ElementsMatch(s.T, strings.Fields(ledgerNames), remembered)
	_, err := s.Store.GetUser(s.T.Context(), "lee")
	require.ErrorIs(s.T, err, storage.ErrNotFound)

	const withOneMore = betterAuthRows + `INSERT INTO user (id, email) VALUES ('oz', 'oz@example.com')`
	assert.Empty(s.T, gained(s.importBetterAuth(withOneMore, false)), "the forgotten import may have brought it")
	assert.Equal(s.T, []string{"user"}, gained(s.importBetterAuth(withOneMore, true)))
}
