package main

import (
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/orgauth/orgauth/auth/username"
	"github.com/orgauth/orgauth/internal/tenancy"
	"github.com/orgauth/orgauth/internal/testkit/apptest"
	"github.com/orgauth/orgauth/internal/testkit/teststore"
	"github.com/orgauth/orgauth/storage"
)

func TestNothingAttachesToAUserOrOrganizationThatOnlySharesAnID(t *testing.T) {
	for name, first := range map[string]func(move){
		"by the first release": func(m move) { m.asByTheFirstRelease() },
		"by this one":          func(m move) { m.run().output(m.t) },
	} {
		t.Run(name, func(t *testing.T) {
			m, long := onSQLite(t), time.Now().AddDate(-2, 0, 0)
			m.user("1", M{"createdAt": long})
			m.user("moved", M{"createdAt": long})
			m.add("organization", "acme", M{"name": "Acme", "slug": "acme", "createdAt": long})
			first(m)
			m.inTarget("UPDATE " + m.target.Config.TablePrefix + "users SET email = 'new@example.com' WHERE id = 'moved'")

			m.former = newFormer(t, teststore.SQLite(t), false)
			m.user("1", M{"email": "another@example.com", "createdAt": time.Now()})
			m.user("moved", M{"createdAt": long})
			m.user("bob", nil)
			m.add("organization", "acme", M{"name": "Another", "slug": "acme", "createdAt": time.Now()})
			m.member("bob", "owner")
			m.key("personal", "1", nil)
			m.add("session", "another", M{"userId": "1", "token": "token-of-another", "expiresAt": time.Now().Add(time.Hour)})
			says(t, m.rehearsed(), `user "1": left out: its id is another's`, `organization "acme": left out: its id is another's`, "user 1 1 1",
				`member "bob-in-acme": left out: its organization is not imported`, `apikey "personal": left out: its user is not imported`)
			withFormerCookie(m.serve(), "another").Me().Is(401)
		})
	}
}

func TestALaterImportInTheLogDoesNotVouchForAForgottenOne(t *testing.T) {
	m := onSQLite(t)
	m.user("ann", nil)
	m.acme("ann")
	m.asByTheFirstRelease()
	m.pruneAuditLog()
	m.user("bob", nil)
	m.asByTheFirstRelease()
	m.key("personal", "ann", nil)
	m.key("shared", "acme", nil)
	m.add("oauthClient", "own", M{"clientId": "own", "userId": "ann", "redirectUris": `["https://client.example/"]`})
	m.add("oauthClient", "open", M{"clientId": "open", "redirectUris": `["https://client.example/"]`})
	m.add("oauthConsent", "given", M{"clientId": "open", "userId": "ann", "scopes": `["openid"]`})
	const unknown = ": left out: the audit log does not reach back"
	says(t, m.rehearsed(), `apikey "personal"`+unknown, `oauthClient "own"`+unknown, `oauthConsent "given"`+unknown, "apikey 1 0 1")
	says(t, m.run("--trust-audit-log").output(t), "apikey 1 1 0", "oauthClient 1 1 0", "oauthConsent 1 0 0")
}

func TestWhatTheLogKeptOutStaysOutOnceItIsPruned(t *testing.T) {
	m := onSQLite(t)
	m.user("squatter", M{"emailVerified": false})
	m.key("squatter", "squatter", nil)
	m.asByTheFirstRelease()
	resetPassword(m.serve(), "squatter")
	says(t, m.run().output(t), "apikey 0 0 1")
	m.pruneAuditLog()
	says(t, m.run().output(t), "apikey 0 0 1")
}

func TestWhatWentWithAMembershipOrWasRemovedStaysOutOnceTheLogIsPruned(t *testing.T) {
	m := onSQLite(t)
	for _, name := range []string{"ann", "bob", "cat"} {
		m.user(name, nil)
	}
	m.acme("ann")
	m.member("bob", "member")
	m.member("cat", "member")
	m.team("sales", "Sales")
	m.run().output(t)

	app, _ := withTeamsAndRoles(m.serve())
	ann := withFormerCookie(app, "ann")
	ann.Post(orgAPI+"remove-member", M{"memberIdOrEmail": "bob-in-acme"}).OK()
	invitation := ann.Post(orgAPI+"invite-member", M{"email": "bob@example.com", "role": "member"}).OK().String("id")
	withFormerCookie(app, "bob").Post(orgAPI+"accept-invitation", M{"invitationId": invitation}).OK()
	ann.Post(orgAPI+"add-team-member", M{"teamId": "sales", "userId": "cat"}).OK()
	ann.Post(orgAPI+"remove-team-member", M{"teamId": "sales", "userId": "cat"}).OK()
	ann.Post("/api/auth/update-user", M{"image": "https://pictures.example/ann.png"}).OK()
	ann.Post("/api/auth/update-user", M{"image": ""}).OK()

	m.add("teamMember", "bob", M{"teamId": "sales", "userId": "bob"})
	m.add("teamMember", "cat", M{"teamId": "sales", "userId": "cat"})
	m.add("oauthClient", "open", M{"clientId": "open", "redirectUris": `["https://client.example/"]`})
	m.add("oauthConsent", "given", M{"clientId": "open", "userId": "bob", "referenceId": "acme", "scopes": `["note:read"]`})
	m.exec("UPDATE user SET image = '/ann.png' WHERE id = 'ann'")
	for range 2 {
		says(t, m.run().output(t), "teamMember 0 0 2", "oauthConsent 0 0 1", "user.image 0 0 1")
		m.pruneAuditLog()
	}
}

func TestAMemberWhoIsLeftOutByAFlagCountsAsHavingLeft(t *testing.T) {
	m := onSQLite(t)
	m.user("ann", nil)
	m.user("bob", nil)
	m.acme("ann")
	m.member("bob", "member")
	m.run("--leave-out", "member.userId=bob").output(t)
	memberships := tenancy.Tenancy{Members: m.serve().Store.(storage.Members)}
	departed, err := memberships.HasDeparted(t.Context(), "acme", "bob@example.com")
	require.NoError(t, err)
	assert.True(t, departed)
}

func TestAMailboxsOwnerDoesNotInheritAnImportedUsername(t *testing.T) {
	m := onSQLite(t)
	m.extend("user", "username")
	m.user("ann", M{"username": "ann"})
	m.user("squatter", M{"username": "squatter", "emailVerified": false})
	m.run().output(t)
	app := m.serve()
	_, err := username.New(app.Auth, username.Config{})
	require.NoError(t, err)
	for name, want := range map[string]bool{"ann": false, "squatter": true} {
		resetPassword(app, name)
		reply := app.Browser().Post("/api/auth/is-username-available", apptest.M{"username": name}).OK()
		assert.Equal(t, want, strings.Contains(reply.Body, "true"), name)
	}
}
