package sso_test

import (
	"crypto/sha256"
	"encoding/base64"
	"net/http"
	"net/url"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/orgauth/orgauth/auth"
	"github.com/orgauth/orgauth/auth/apikey"
	"github.com/orgauth/orgauth/auth/oauthserver"
	"github.com/orgauth/orgauth/internal/testkit/apptest"
	"github.com/orgauth/orgauth/internal/testkit/testidp"
	"github.com/orgauth/orgauth/org"
	"github.com/orgauth/orgauth/session"
	"github.com/orgauth/orgauth/storage"
	"github.com/orgauth/orgauth/storage/memory"
)

const (
	aboveConnection = "SSO_ROLE_ABOVE_CONNECTION"
	appCallback     = "https://client.example/callback"
	organizationAPI = "/api/auth/organization/"
)

// withAdminsConnection has a live connection that no owner has saved, and /keyed for keys and tokens.
func withAdminsConnection(t *testing.T, cache session.Cache) *fixture {
	t.Helper()
	f := start(t, apptest.Options{Auth: func(cfg *auth.Config) { cfg.Session.Cache = cache }})
	keys, err := apikey.New(f.Orgs, apikey.Config{})
	require.NoError(t, err)
	server, err := oauthserver.New(f.Orgs, oauthserver.Config{
		Scopes: []oauthserver.Scope{{Name: "notes", Description: "Use notes"}}, Resources: []oauthserver.ResourceConfig{{URL: "/keyed"}},
		Clients: []oauthserver.HostClient{{ID: "desktop", Name: "Desktop", RedirectURIs: []string{appCallback}, SkipConsent: true}},
	})
	require.NoError(t, err)
	tokens, err := server.Resource("/keyed")
	require.NoError(t, err)
	f.Mux.Handle("/keyed", f.Orgs.Accept(keys, tokens).RequireActive(apptest.Me))
	admin, _ := f.Join("admin@acme.test", f.withAcme().acme, "admin")
	f.prove(admin, admin.Post(api+"register", f.oidcRequest(nil)).OK()).Is(http.StatusNoContent)
	return f
}

// connectApp returns a client with an access token that a browser has authorized.
func (f *fixture) connectApp(b *apptest.Browser) *apptest.Browser {
	f.T.Helper()
	verifier := strings.Repeat("v", 43)
	challenge := sha256.Sum256([]byte(verifier))
	back, err := url.Parse(b.Open("/api/auth/oauth2/authorize?" + url.Values{
		"response_type": {"code"}, "client_id": {"desktop"}, "redirect_uri": {appCallback}, "scope": {"notes"},
		"code_challenge_method": {"S256"}, "code_challenge": {base64.RawURLEncoding.EncodeToString(challenge[:])},
	}.Encode()).Location())
	require.NoError(f.T, err)
	tokens := f.Browser().Submit("/api/auth/oauth2/token", "grant_type", "authorization_code", "client_id", "desktop",
		"redirect_uri", appCallback, "code", back.Query().Get("code"), "code_verifier", verifier)
	return f.Bearer(tokens.OK().String("access_token"), "")
}

func TestAnAdminsConnectionAcceptsNoLaterInvitationToOwn(t *testing.T) {
	t.Parallel()
	f := withAdminsConnection(t, session.Cache{})
	own := f.SignUp(ann)
	early := f.as(ann).in()
	f.owner.Post(organizationAPI+"remove-member", M{"memberIdOrEmail": ann}).OK()
	invitation := M{"invitationId": f.owner.Post(organizationAPI+"invite-member", M{"email": ann, "role": "owner"}).OK().String("id")}

	early.Post(organizationAPI+"accept-invitation", invitation).Refused(http.StatusForbidden, aboveConnection)
	early.Post(organizationAPI+"reject-invitation", invitation).Refused(http.StatusForbidden, aboveConnection)
	assert.Equal(t, "owner", own.Post(organizationAPI+"accept-invitation", invitation).OK().String("member.role"))
	early.Get("/app").Refused(http.StatusForbidden, aboveConnection)
}

func TestWhatCameFromAConnectionBelowAdminIsNotPromotedPastItsAuthor(t *testing.T) {
	t.Parallel()
	f := start(t, apptest.Options{Org: org.Config{Roles: map[string]org.Permissions{
		"it": {"organization": {"update"}, "note": {"read"}}, "reader": {"note": {"read"}}, "billing": {"invoice": {"pay"}},
	}}})
	keys, err := apikey.New(f.Orgs, apikey.Config{})
	require.NoError(t, err)
	f.Mux.Handle("/keyed", f.Orgs.Accept(keys).RequireActive(apptest.Me))
	it, _ := f.Join("it@acme.test", f.withAcme().acme, "it")
	f.prove(it, it.Post(api+"register", f.oidcRequest(nil)).OK()).Is(http.StatusNoContent)
	own, memberID := f.Join(ann, f.acme, "member")
	early := f.as(ann).in()
	key := f.Bearer(early.Post("/api/auth/api-key/create", M{}).OK().String("key"), "")

	_, imported := f.Join("old@acme.test", f.acme, "member")
	require.NoError(t, f.Store.(storage.Members).SetMemberRole(t.Context(), f.acme, imported, "undeclared"))
	assert.Equal(t, "undeclared", f.as("old@acme.test").in().Get("/app").OK().String("role"))

	for role, counts := range map[string]bool{
		"member": true, "reader": true, "it,reader": true, "billing": false, "reader,billing": false, "admin": false, "owner": false,
	} {
		f.owner.Post(organizationAPI+"update-member-role", M{"memberId": memberID, "role": role}).OK()
		assert.Equal(t, role, own.Get("/app").OK().String("role"))
		if counts {
			assert.Equal(t, role, early.Get("/app").OK().String("role"))
			key.Get("/keyed").OK()
			continue
		}
		early.Get("/app").Refused(http.StatusForbidden, aboveConnection)
		early.Post(organizationAPI+"invite-member", M{"email": "new@acme.test", "role": "member", "organizationId": f.acme}).Refused(http.StatusForbidden, aboveConnection)
		key.Get("/keyed").Refused(http.StatusForbidden, aboveConnection)
	}
}

func TestWhatCameFromAnAdminsConnectionIsNotPromotedToOwner(t *testing.T) {
	t.Parallel()
	kv, err := memory.NewKV(memory.KVConfig{})
	require.NoError(t, err)
	for name, cache := range map[string]session.Cache{"uncached": {}, "shared cache": {KV: kv}} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			f := withAdminsConnection(t, cache)
			both, memberID := f.Join(ann, f.acme, "member")
			outcomeOf(both, f.oidc.Authorize(f.begin(both), testidp.Person("id-of-"+ann, ann)).Deliver(both)).in()
			early := f.as(ann).in()
			key := f.Bearer(early.Post("/api/auth/api-key/create", M{}).OK().String("key"), "")
			token := f.connectApp(early)
			setRole := func(role string) {
				f.owner.Post(organizationAPI+"update-member-role", M{"memberId": memberID, "role": role}).OK()
			}

			setRole("owner")
			for range 2 { // The second answer is a cached one.
				early.Get("/app").Refused(http.StatusForbidden, aboveConnection)
				key.Get("/keyed").Refused(http.StatusForbidden, aboveConnection)
				token.Get("/keyed").Is(http.StatusUnauthorized)
			}
			for _, route := range []string{"delete", "leave"} {
				early.Post(organizationAPI+route, M{"organizationId": f.acme}).Refused(http.StatusForbidden, aboveConnection)
			}
			assert.Contains(t, early.Open("/app").Follow().OK().Body, "Sign in another way")
			assert.Equal(t, "owner", both.Get("/app").OK().String("role"), "her password vouches for her")

			f.update(M{})
			early.Get("/app").Refused(http.StatusForbidden, aboveConnection)
			assert.Equal(t, "owner", f.as(ann).in().Get("/app").OK().String("role"))

			setRole("admin")
			assert.Equal(t, "admin", early.Get("/app").OK().String("role"))
			key.Get("/keyed").OK()
			token.Get("/keyed").OK()
		})
	}
}
