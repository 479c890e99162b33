package oauthserver_test

import (
	"context"
	"net/http"
	"sync/atomic"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/orgauth/orgauth/auth"
	"github.com/orgauth/orgauth/auth/admin"
	"github.com/orgauth/orgauth/internal/ids"
	"github.com/orgauth/orgauth/internal/keys"
	"github.com/orgauth/orgauth/internal/oauthrecord"
	"github.com/orgauth/orgauth/internal/testkit/apptest"
	"github.com/orgauth/orgauth/session"
	"github.com/orgauth/orgauth/storage"
)

// storeClient writes a client as the importer does.
func (f *fixture) storeClient(owner oauthrecord.Row, value oauthrecord.Client) app {
	f.T.Helper()
	owner.ID, owner.CreatedAt, owner.UpdatedAt = ids.New(), f.Now(), f.Now()
	value.Origin, value.AuthMethod, value.SecretHash, value.RedirectURIs = oauthrecord.Owned, "client_secret_post", keys.Hash(hostSecret), []string{callback}
	value.GrantTypes = []string{"authorization_code", "client_credentials"}
	record, err := oauthrecord.ClientRecord(owner, "client-"+owner.ID, value)
	require.NoError(f.T, err)
	require.NoError(f.T, f.Store.(storage.Records).CreateRecord(f.T.Context(), record))
	return app{f, record.Key, hostSecret, callback}
}

func (f *fixture) resetPassword(email string) {
	b := f.Browser()
	b.Post("/api/auth/request-password-reset", M{"email": email}).OK()
	b.Post("/api/auth/reset-password", M{"token": f.Token(email, "reset-password"), "newPassword": "fig tree in the snow"}).OK()
}

func TestAHostCanKeepAppsAcrossAPasswordReset(t *testing.T) {
	t.Parallel()
	cfg := usualConfig()
	cfg.KeepOnPasswordReset = true
	f := startWith(t, apptest.Options{}, cfg)
	tokens := f.portal().connect(f.ann)
	f.resetPassword(ann)
	f.holder(tokens).Get("/api/notes").OK()
}

func TestAChangeBindsEveryUseOfATokenFromTheNextRequest(t *testing.T) {
	t.Parallel()
	type scene struct {
		*fixture
		scribe        app
		member, maker *apptest.Browser
		refresh       string
	}
	remove := func(s scene) { s.ann.Post("/api/auth/organization/remove-member", M{"memberIdOrEmail": bob}).OK() }
	for name, change := range map[string]func(scene){
		"removal": remove,
		"removal and return": func(s scene) {
			remove(s)
			_, err := s.Orgs.AddMember(s.T.Context(), s.acme, s.member.UserID(), "admin")
			require.NoError(s.T, err)
			s.member.Post("/api/auth/organization/set-active", M{"organizationId": s.acme}).OK()
			s.scribe.ask(s.member)
			s.holder(s.scribe.connect(s.member)).Get("/api/notes").OK()
		},
		"a ban":            func(s scene) { s.ann.Post("/api/auth/admin/ban-user", M{"userId": s.member.UserID()}).OK() },
		"revocation":       func(s scene) { s.scribe.post("revoke", "token", s.refresh).OK() },
		"a password reset": func(s scene) { s.resetPassword(bob) },
		"a stricter policy": func(s scene) {
			_, err := s.Orgs.SetPolicy(s.T.Context(), session.System("test"), s.acme, storage.Policy{MaxSessionAge: time.Hour})
			require.NoError(s.T, err)
		},
		"the organization's deletion": func(s scene) { s.ann.Post("/api/auth/organization/delete", M{"organizationId": s.acme}).OK() },
		"the deletion of the client's owner": func(s scene) {
			s.ann.Post("/api/auth/admin/remove-user", M{"userId": s.maker.UserID()}).OK()
		},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			var misses atomic.Int64
			f := instance(t, apptest.Options{Auth: func(cfg *auth.Config) {
				cfg.Session.Cache.InProcess = true
				cfg.Count = func(_ context.Context, name auth.Counter) {
					if name == auth.CountCacheMiss {
						misses.Add(1)
					}
				}
			}}, usualConfig())
			_, err := admin.New(f.Auth, admin.Config{Emails: []string{ann}})
			require.NoError(t, err)
			f.ann, f.acme = f.Owner(ann, "acme")
			s := scene{fixture: f, maker: f.SignUp("cleo@example.com")}
			s.member, _ = f.Join(bob, f.acme, "admin")
			s.scribe = f.storeClient(oauthrecord.Row{UserID: s.maker.UserID()}, oauthrecord.Client{})
			f.Advance(2 * time.Hour)
			tokens := s.scribe.connect(s.member, "scope", "note:read offline_access")
			s.refresh = tokens.String("refresh_token")
			holder := f.holder(tokens)
			require.Eventually(t, func() bool {
				before := misses.Load()
				return holder.Get("/api/notes").Status == http.StatusOK && misses.Load() == before
			}, 30*time.Second, 5*time.Millisecond, "the check never came from the cache")
			failed(t, holder.Get(oauth+"userinfo"), http.StatusForbidden, "insufficient_scope")

			change(s)
			holder.Get("/api/notes").Is(http.StatusUnauthorized)
			failed(t, holder.Get(oauth+"userinfo"), http.StatusUnauthorized, "invalid_token")
			require.Equal(t, M{"active": false}, f.gateway().post("introspect", "token", tokens.String("access_token")).OK().Value(""))
			s.scribe.refresh(s.refresh).Is(http.StatusBadRequest)
		})
	}
}

func TestATokenNeverDoesMoreThanItsUsersRoleAllowsNow(t *testing.T) {
	t.Parallel()
	f := start(t)
	member, memberID := f.Join(bob, f.acme, "admin")
	tokens := f.register(nil).connect(member)
	f.holder(tokens).Post("/api/notes", M{}).OK()
	f.holder(tokens).Post("/api/import", M{}).OK()

	f.ann.Post("/api/auth/organization/update-member-role", M{"memberId": memberID, "role": "member"}).OK()
	f.holder(tokens).Post("/api/notes", M{}).Is(http.StatusForbidden)
	f.holder(tokens).Post("/api/import", M{}).Is(http.StatusForbidden)
	f.holder(tokens).Get("/api/notes").OK()
	seen := f.gateway().post("introspect", "token", tokens.String("access_token")).OK()
	require.Subset(t, seen.Value(""), M{"scope": "note:read offline_access", "permissions": M{"note": []any{"read"}}})

	// The token is the app's, and outlives the browser's session and its password.
	member.Post("/api/auth/change-password", M{"currentPassword": apptest.Password, "newPassword": "another good password"}).OK()
	member.Post("/api/auth/sign-out", M{}).OK()
	f.holder(tokens).Get("/api/notes").OK()
}

func TestACodeIsWorthlessOnceItsUserHasLeft(t *testing.T) {
	t.Parallel()
	f := start(t)
	member, _ := f.Join(bob, f.acme, "member")
	code := f.portal().code(member)
	f.ann.Post("/api/auth/organization/remove-member", M{"memberIdOrEmail": bob}).OK()
	failed(t, f.portal().redeem(code), http.StatusBadRequest, "invalid_grant")
}

func TestASessionThatFallsShortOfThePolicyIsLedToTheRemedy(t *testing.T) {
	t.Parallel()
	f := start(t)
	_, err := f.Orgs.SetPolicy(t.Context(), session.System("test"), f.acme, storage.Policy{MaxSessionAge: time.Hour})
	require.NoError(t, err)
	f.Advance(2 * time.Hour)
	remedy := f.ann.Open(f.portal().address()).Follow().Press("Allow").Location()
	require.Contains(t, remedy, "/organizations/requirements?")
	resumed := f.SignIn(ann).Open(queryOf(t, remedy).Get("callbackUrl"))
	require.NotEmpty(t, f.portal().answer(resumed.Location()).Get("code"))
}

func TestAConfinedSessionGetsATokenForItsOrganizationThatNamesNoUser(t *testing.T) {
	t.Parallel()
	f := start(t)
	globex := f.ann.Post("/api/auth/organization/create", M{"name": "Globex", "slug": "globex"}).OK().String("id")
	scribe, confined := f.register(nil), f.Browser()
	confined.Get("/idp/" + f.acme + "/" + f.ann.UserID())
	const all = "openid profile email note:read offline_access"

	page := confined.Open(scribe.address("scope", all)).Follow().OK()
	require.NotContains(t, page.Text(), "Globex")
	require.NotContains(t, page.Text(), "Know who you are")
	page.Press("Allow", "organizationId", globex).Is(http.StatusForbidden)
	require.Equal(t, "access_denied", scribe.answer(confined.Open(scribe.address("scope", "openid email")).Location()).Get("error"))

	// What the whole user has agreed to does not pass to the confined session.
	f.ann.Post(oauth+"consent", M{"accept": true, "oauth_query": scribe.ask(f.ann, "scope", all), "organizationId": f.acme}).OK()
	first := scribe.connect(confined, "scope", all)
	failed(t, scribe.refresh(first.String("refresh_token"), "scope", "openid"), http.StatusBadRequest, "invalid_scope")
	tokens := scribe.refresh(first.String("refresh_token")).OK()
	require.NotContains(t, first.Body+tokens.Body, "id_token")
	require.Equal(t, f.acme, f.holder(tokens).Get("/api/notes").OK().String("organizationId"))
	failed(t, f.holder(tokens).Get(oauth+"userinfo"), http.StatusForbidden, "insufficient_scope")
	for _, name := range []string{"access_token", "refresh_token"} {
		seen := scribe.post("introspect", "token", tokens.String(name)).OK()
		require.Equal(t, true, seen.Value("active"))
		require.NotContains(t, seen.Body, f.ann.UserID())
	}
}

func TestAnImpersonatorGetsNoToken(t *testing.T) {
	t.Parallel()
	f := start(t)
	member, _ := f.Join(bob, f.acme, "member")
	scribe := f.register(nil)
	query := scribe.ask(member)
	scribe.code(member)
	f.ann.Get("/act-as/" + member.UserID())
	for _, a := range []app{scribe, f.portal()} {
		require.Equal(t, "access_denied", a.answer(f.ann.Open(a.address()).Location()).Get("error"))
	}
	failed(t, f.ann.Post(oauth+"consent", M{"accept": true, "oauth_query": query}), http.StatusForbidden, "access_denied")
}

func TestAnOrganizationsClientActsAloneWithinItsPermissions(t *testing.T) {
	t.Parallel()
	f := start(t)
	reads := oauthrecord.Client{Permissions: map[string][]string{"note": {"read"}}}
	robot := f.storeClient(oauthrecord.Row{OrganizationID: f.acme}, reads)
	get := func(a app, more ...string) *apptest.Reply {
		return a.post("token", append([]string{"grant_type", "client_credentials"}, more...)...)
	}
	tokens := get(robot).OK()
	require.NotContains(t, tokens.Body, "refresh_token")
	require.Subset(t, f.holder(tokens).Get("/api/notes").OK().Value(""), M{"userId": "", "organizationId": f.acme, "scope": "note:read"})
	f.holder(tokens).Post("/api/notes", M{}).Is(http.StatusForbidden)
	require.NotContains(t, f.gateway().post("introspect", "token", tokens.String("access_token")).OK().Value(""), "sub")
	for _, scope := range []string{"note:write", "tools", "openid", "note:read offline_access"} {
		failed(t, get(robot, "scope", scope), http.StatusBadRequest, "invalid_scope")
	}
	failed(t, get(f.storeClient(oauthrecord.Row{UserID: f.ann.UserID()}, reads)), http.StatusBadRequest, "unauthorized_client")

	f.ann.Post("/api/auth/organization/delete", M{"organizationId": f.acme}).OK()
	f.holder(tokens).Get("/api/notes").Is(http.StatusUnauthorized)
}
