package main

import (
	"crypto/ed25519"
	"encoding/json"
	"net/http"
	"net/url"
	"strings"
	"testing"
	"time"

	"github.com/go-jose/go-jose/v4"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/orgauth/orgauth"
	"github.com/orgauth/orgauth/auth/apikey"
	"github.com/orgauth/orgauth/auth/jwt"
	"github.com/orgauth/orgauth/auth/oauthserver"
	"github.com/orgauth/orgauth/auth/username"
	"github.com/orgauth/orgauth/internal/keys"
	"github.com/orgauth/orgauth/internal/testkit/apptest"
)

// key adds one whose secret is "secret-of-ID".
func (f *former) key(id, referenceID string, more M) {
	row := M{"referenceId": referenceID, "key": keys.Hash("secret-of-" + id), "start": "secret", "configId": "default"}
	for column, value := range more {
		row[column] = value
	}
	f.add("apikey", id, row)
}

// withKeys returns what a key is afterwards: its user, its organization and whether it may invite, or else a refusal's code.
func withKeys(app *apptest.App) func(id string) any {
	keys, err := apikey.New(app.Orgs, apikey.Config{})
	require.NoError(app.T, err)
	return func(id string) any {
		p, err := keys.Verify(app.T.Context(), "secret-of-"+id)
		if err != nil {
			return orgauth.Code(err)
		}
		return []any{p.User.ID, p.OrganizationID, p.Can("invitation", "create")}
	}
}

func TestImportedKeysWorkAndGainNothing(t *testing.T) {
	const invites, invalid = `{"invitation":["create"]}`, "INVALID_API_KEY"
	m := onSQLite(t)
	m.user("ann", nil)
	m.acme("ann")
	m.key("personal", "ann", M{"permissions": invites})
	m.key("in-clear", "ann", M{"key": "secret-of-in-clear"})
	m.key("shared", "acme", M{"permissions": invites})
	m.key("shared-bare", "acme", nil)
	m.key("disabled", "ann", M{"enabled": false})
	m.key("expired", "ann", M{"expiresAt": time.Now().Add(-time.Hour)})
	m.key("used-up", "ann", M{"remaining": "0"})
	m.key("refilled", "acme", M{"remaining": "0", "refillAmount": "5", "refillInterval": "86400000"})
	m.key("garbled", "ann", M{"permissions": "all"})
	m.key("orphan", "nobody", nil)
	says(t, m.rehearsed(), "apikey 3 it identifies its user, and holds no organization's permissions", "apikey 2 it identifies its organization, and holds no permissions",
		`apikey "refilled": imported, but: its uses are no longer counted`, `apikey "used-up": left out: it is used up`, "apikey 6 0 4")

	app := m.serve()
	is := withKeys(app)
	for id, want := range map[string]any{
		"personal": []any{"ann", "", false}, "in-clear": []any{"ann", "", false}, "shared": []any{"", "acme", true}, "shared-bare": []any{"", "acme", false},
		"disabled": "KEY_DISABLED", "expired": invalid, "used-up": invalid, "garbled": invalid, "orphan": invalid,
	} {
		assert.Equal(t, want, is(id), id)
	}
	withFormerCookie(app, "ann").Post("/api/auth/api-key/delete", M{"keyId": "personal"}).OK()
	says(t, m.run().output(t), `apikey "personal": left out: it was imported before`, "apikey 0 5 5")
	assert.Equal(t, invalid, is("personal"))
}

func TestAKeyIsNotGivenToAnOwnerWhoOnlySharesAnID(t *testing.T) {
	m := onSQLite(t)
	m.user("1", nil)
	m.user("2", M{"email": "no address"})
	for _, id := range []string{"1", "2"} {
		m.add("organization", id, M{"name": id, "slug": id})
		m.key("personal-"+id, id, nil)
	}
	m.key("shared", "1", M{"configId": "tenants"})
	says(t, m.run().output(t), "apikey 3 a user and an organization both have its referenceId: pass --organization-keys")
	says(t, m.run("--organization-keys", "tenants").output(t), `apikey "personal-2": left out: its user is not imported`)
	is := withKeys(m.serve())
	assert.Equal(t, []any{[]any{"1", "", false}, []any{"", "1", false}}, []any{is("personal-1"), is("shared")})
}

func TestALaterRunBringsNoKeyThatAResetHereWouldHaveEnded(t *testing.T) {
	m := onSQLite(t)
	m.extend("user", "username")
	for name, verified := range map[string]bool{"ann": true, "bob": true, "squatter": false} {
		m.user(name, M{"emailVerified": verified, "username": name})
		m.key(name, name, nil)
	}
	m.asByTheFirstRelease()
	app := m.serve()
	resetPassword(app, "bob")
	resetPassword(app, "squatter")
	says(t, m.rehearsed(), "apikey 1 0 2", `apikey "bob": left out: its user's password has been reset`,
		`apikey "squatter": left out: its account has since passed`, `user.username "squatter": left out: its account has since passed`)
}

func TestImportedUsernamesSignIn(t *testing.T) {
	m := onSQLite(t)
	m.extend("user", "username", "displayUsername")
	m.user("a-namesake", M{"username": "Ann-L"})
	m.user("ann", M{"username": "ann-l", "displayUsername": "Ann-L"})
	m.password("ann", scryptHash(t))
	says(t, m.rehearsed(), "user 2 0 0", `user.username "a-namesake": left out: another user has its username: see "ann"`)
	app := m.serve()
	_, err := username.New(app.Auth, username.Config{})
	require.NoError(t, err)
	b := app.Browser()
	b.Post("/api/auth/sign-in/username", M{"username": "ANN-l", "password": apptest.Password}).OK()
	user := b.Get("/api/auth/get-session")
	assert.Equal(t, []string{"ann", "Ann-L"}, []string{user.String("user.id"), user.String("user.displayUsername")})
}

func TestAnImportedSigningKeyGoesOnSigning(t *testing.T) {
	public, private, err := ed25519.GenerateKey(nil)
	require.NoError(t, err)
	publicJWK, err := jose.JSONWebKey{Key: public}.MarshalJSON()
	require.NoError(t, err)
	privateJWK, err := jose.JSONWebKey{Key: private}.MarshalJSON()
	require.NoError(t, err)
	sealed, err := json.Marshal(encrypt(formerSecret, string(privateJWK)))
	require.NoError(t, err)
	m := onSQLite(t)
	m.user("ann", nil)
	m.add("jwks", "current", M{"publicKey": string(publicJWK), "privateKey": string(sealed)})
	m.add("jwks", "ancient", M{"publicKey": string(publicJWK), "privateKey": string(privateJWK), "expiresAt": time.Now().AddDate(-1, 0, 0)})
	says(t, m.rehearsed(), `jwks "ancient": left out: it has expired`)
	says(t, m.run().output(t), "jwks 0 1 1")

	app := m.serve()
	_, err = jwt.New(app.Auth, jwt.Config{})
	require.NoError(t, err)
	token, err := jose.ParseSignedCompact(withFormerCookie(app, "ann").Get("/api/auth/token").OK().String("token"), []jose.SignatureAlgorithm{jose.EdDSA})
	require.NoError(t, err)
	_, err = token.Verify(public)
	require.NoError(t, err)
	assert.Equal(t, "current", token.Signatures[0].Header.KeyID)
}

func TestAnImportedConsentReachesOnlyTheOrganizationThatItNames(t *testing.T) {
	const callback, verifier = "https://client.example/callback", "a-verifier-that-has-at-least-forty-three-characters"
	m := onSQLite(t)
	for _, name := range []string{"ann", "bob", "outsider"} {
		m.user(name, nil)
	}
	m.acme("ann")
	m.member("bob", "admin")
	m.add("oauthClient", "1", M{"clientId": "scribe", "clientSecret": encrypt(formerSecret, "its secret"), "redirectUris": `["` + callback + `"]`, "skipConsent": true})
	for name, organization := range map[string]any{"ann": "acme", "bob": nil, "outsider": "acme"} {
		m.add("oauthConsent", name, M{"clientId": "scribe", "userId": name, "referenceId": organization, "scopes": `["openid","invite"]`})
	}
	m.extend("oauthConsent", "resources")
	m.exec(`UPDATE "oauthConsent" SET resources = '["` + apptest.BaseURL + `/api"]'`)
	says(t, m.rehearsed(), `oauthClient "1": imported, but: its users are asked for consent`, "oauthConsent 1 it names no organization",
		`oauthConsent "outsider": left out: its user is no member`)

	app := m.serve()
	_, err := oauthserver.New(app.Orgs, oauthserver.Config{
		Scopes:    []oauthserver.Scope{{Name: "invite", Description: "Invite people", Permissions: map[string][]string{"invitation": {"create"}}}},
		Resources: []oauthserver.ResourceConfig{{URL: "/api"}},
	})
	require.NoError(t, err)
	next := func(name string) *url.URL {
		address, err := url.Parse(withFormerCookie(app, name).Open("/api/auth/oauth2/authorize?" + url.Values{
			"response_type": {"code"}, "client_id": {"scribe"}, "redirect_uri": {callback}, "scope": {"openid invite"},
			"code_challenge_method": {"S256"}, "code_challenge": {keys.Hash(verifier)},
		}.Encode()).Location())
		require.NoError(t, err)
		return address
	}
	assert.Equal(t, "/oauth2/consent", next("bob").Path)
	form := url.Values{
		"grant_type": {"authorization_code"}, "code": {next("ann").Query().Get("code")}, "redirect_uri": {callback}, "code_verifier": {verifier},
		"client_id": {"scribe"}, "client_secret": {"its secret"},
	}
	tokens := app.Browser().Do(http.MethodPost, "/api/auth/oauth2/token", "application/x-www-form-urlencoded", strings.NewReader(form.Encode())).OK()
	assert.Equal(t, "openid invite", tokens.String("scope"))
}
