package oauthserver_test

import (
	"context"
	"net/http"
	"regexp"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/orgauth/orgauth/auth/oauthserver"
	"github.com/orgauth/orgauth/internal/testkit/apptest"
	"github.com/orgauth/orgauth/internal/testkit/teststore"
	"github.com/orgauth/orgauth/org"
	"github.com/orgauth/orgauth/session"
	"github.com/orgauth/orgauth/storage"
)

func ledger() M { return M{"client_name": "Ledger", "redirect_uris": []string{callback}} }

func robot(scope string) M {
	return M{"client_name": "Robot", "grant_types": []string{"client_credentials"}, "scope": scope}
}

func (f *fixture) makeClient(b *apptest.Browser, request M) app {
	f.T.Helper()
	reply := b.Post(oauth+"create-client", request).Is(http.StatusCreated)
	return app{f, reply.String("client_id"), reply.String("client_secret"), callback}
}

func (a app) ownToken() *apptest.Reply { return a.post("token", "grant_type", "client_credentials") }

func TestAUserManagesTheirOwnClientAndNobodyElseDoes(t *testing.T) {
	t.Parallel()
	f := startApps(t)
	other, _ := f.Owner(bob, "globex")
	a := f.makeClient(f.ann, ledger())
	named := M{"client_id": a.id, "update": M{"client_name": "Books", "logo_uri": "https://client.example/logo.png"}}
	tokens := a.connect(other)
	f.holder(tokens).Get("/api/notes").OK()

	for _, stranger := range []*apptest.Browser{other, f.annConfinedTo(f.acme)} {
		failed(t, stranger.Get(oauth+"get-client?client_id="+a.id), 404, "not_found")
		for _, route := range []string{"update-client", "client/rotate-secret", "delete-client"} {
			failed(t, stranger.Post(oauth+route, named), 404, "not_found")
		}
	}
	assert.Empty(t, other.Get(oauth+"get-clients").OK().Value(""))
	assert.Equal(t, M{"client_id": a.id, "client_name": "Ledger"}, other.Get(oauth+"public-client?client_id="+a.id).OK().Value(""))

	assert.Equal(t, callback, f.ann.Post(oauth+"update-client", named).OK().String("redirect_uris.0"))
	failed(t, f.ann.Post(oauth+"update-client", M{"client_id": a.id, "update": M{"redirect_uris": []string{"http://client.example/"}}}), 400, "invalid_redirect_uri")
	failed(t, f.ann.Post(oauth+"update-client", M{"client_id": a.id, "update": M{"grant_types": []string{"client_credentials"}}}), 400, "invalid_client_metadata")
	list := f.ann.Get(oauth + "get-clients").OK()
	assert.Equal(t, "Books", list.String("0.client_name"))
	assert.NotContains(t, list.Body, `"client_secret"`)

	old := a
	a.secret = f.ann.Post(oauth+"client/rotate-secret", named).OK().String("client_secret")
	failed(t, old.refresh(tokens.String("refresh_token")), 401, "invalid_client")
	tokens = a.refresh(tokens.String("refresh_token")).OK()
	f.holder(tokens).Get("/api/notes").OK()

	f.ann.Post(oauth+"delete-client", named).OK()
	f.holder(tokens).Get("/api/notes").Is(401)
	failed(t, a.refresh(tokens.String("refresh_token")), 400, "invalid_client")
	assert.Empty(t, other.Get(oauth+"get-consents").OK().Value(""))
	assert.Subset(t, f.Audit(storage.AuditQuery{UserID: f.ann.UserID()}),
		[]string{"oauth.client_created", "oauth.client_updated", "oauth.client_secret_rotated", "oauth.client_deleted"})
}

func TestMakingOrChangingAClientNeedsTheUserInPersonAndRecently(t *testing.T) {
	t.Parallel()
	f := startApps(t)
	own, organizations := f.makeClient(f.ann, ledger()), f.makeClient(f.ann, robot("note:read"))
	confined := f.annConfinedTo(f.acme)
	failed(t, confined.Post(oauth+"create-client", ledger()), 403, "access_denied")
	f.makeClient(confined, robot("note:read"))

	refused := func(b *apptest.Browser) {
		failed(t, b.Post(oauth+"create-client", ledger()), 403, "access_denied")
		failed(t, b.Post(oauth+"create-client", robot("note:read")), 403, "access_denied")
		for _, id := range []string{own.id, organizations.id} {
			b.Get(oauth + "get-client?client_id=" + id).OK()
			failed(t, b.Post(oauth+"update-client", M{"client_id": id, "update": M{}}), 403, "access_denied")
			failed(t, b.Post(oauth+"client/rotate-secret", M{"client_id": id}), 403, "access_denied")
		}
	}
	refused(f.adminActingAsAnn())
	f.Advance(25 * time.Hour)
	refused(f.ann)
}

func TestAnOrganizationsClientHasAtMostThePermissionsOfWhoeverSetsItUp(t *testing.T) {
	t.Parallel()
	f := &fixture{App: apptest.New(t, apptest.Options{Auth: withCache, Org: org.Config{Roles: map[string]org.Permissions{
		"admin": {"note": {"read", "write"}}, "clerk": {"note": {"read"}, "organization": {"update"}},
	}}})}
	server, err := oauthserver.New(f.Orgs, appsConfig())
	require.NoError(t, err)
	f.Mux.Handle("/write", protect(t, server, "/api", apptest.Me, "note:write"))
	f.ann, f.acme = f.Owner(ann, "acme")
	clerk, _ := f.Join(bob, f.acme, "clerk")
	member, _ := f.Join("cy@example.com", f.acme, "member")

	failed(t, member.Post(oauth+"create-client", robot("note:read")), 403, "access_denied")
	assert.Contains(t, clerk.Post(oauth+"create-client", robot("note:write")).Is(403).Body, "note:write")
	failed(t, clerk.Post(oauth+"create-client", robot("")), 400, "invalid_scope")
	request := robot("note:read note:write")
	request["permissions"] = M{"note": []string{"read"}}
	weak := f.makeClient(clerk, request)
	assert.Equal(t, "note:read", weak.ownToken().OK().String("scope"))
	clerk.Post(oauth+"update-client", M{"client_id": weak.id, "update": M{"permissions": M{"note": []string{"write"}}}}).Is(403)

	strong := f.makeClient(f.ann, robot("note:read note:write"))
	holder := f.holder(strong.ownToken().OK())
	holder.Get("/write").OK()
	clerk.Post(oauth+"client/rotate-secret", M{"client_id": strong.id}).Is(403)
	clerk.Post(oauth+"update-client", M{"client_id": strong.id, "update": M{"client_name": "Mine"}}).Is(403)
	clerk.Post(oauth+"update-client", M{"client_id": strong.id, "update": M{"permissions": M{"note": []string{"read"}}}}).OK()
	holder.Get("/write").Is(403)
	clerk.Post(oauth+"client/rotate-secret", M{"client_id": strong.id}).OK()
	clerk.Post(oauth+"delete-client", M{"client_id": strong.id}).OK()
	holder.Get("/write").Is(401)
}

func TestClientsAreOffUntilTheHostAllowsSome(t *testing.T) {
	t.Parallel()
	f := start(t)
	failed(t, f.ann.Post(oauth+"create-client", ledger()), 403, "access_denied")
	failed(t, f.ann.Post(oauth+"create-client", robot("note:read")), 403, "access_denied")
	assert.NotContains(t, f.ann.Open("/account/apps").OK().Text(), "OAuth clients")

	_, err := oauthserver.New(apptest.New(t, apptest.Options{}).Orgs, oauthserver.Config{MaxClientsPerUser: 101})
	assert.ErrorContains(t, err, "Config.MaxClientsPerUser")
}

func TestAPlanCanLeaveAnOrganizationsClientsOut(t *testing.T) {
	t.Parallel()
	allows := func(_ context.Context, _ storage.Organization, feature org.Feature) (bool, error) {
		return feature != oauthserver.Feature, nil
	}
	f := startWith(t, apptest.Options{Org: org.Config{Allows: allows}}, appsConfig())
	assert.Contains(t, f.ann.Post(oauth+"create-client", robot("note:read")).Is(403).Body, "plan")
	assert.NotContains(t, f.ann.Open("/organization/clients").OK().Text(), "Make a client")
	f.makeClient(f.ann, ledger())
}

func TestTheLimitOnClientsHoldsInARace(t *testing.T) {
	t.Parallel()
	teststore.Each(t, func(t *testing.T, store storage.Store) {
		f := startWith(t, apptest.Options{Store: store}, appsConfig())
		for query, request := range map[string]M{"": ledger(), "?organizationId=" + f.acme: robot("note:read")} {
			apptest.Race(8, func(int) *apptest.Reply { return f.ann.Post(oauth+"create-client", request) })
			assert.Len(t, f.ann.Get(oauth+"get-clients"+query).OK().Value(""), 3)
		}
	})
}

func TestOnlyTheHostDeletesAClientThatRegisteredItself(t *testing.T) {
	t.Parallel()
	f := startApps(t)
	a := f.register(nil)
	holder := f.holder(a.connect(f.ann))
	holder.Get("/api/notes").OK()
	for _, id := range []string{a.id, "portal"} {
		failed(t, f.ann.Post(oauth+"delete-client", M{"client_id": id}), 404, "not_found")
	}
	require.NoError(t, f.server.Clients().Delete(t.Context(), session.System("abuse desk"), a.id))
	holder.Get("/api/notes").Is(401)
}

func TestThePagesMakeChangeAndDeleteAClient(t *testing.T) {
	t.Parallel()
	f := startApps(t)
	secret := regexp.MustCompile(`oacs_\w+`)
	refused := f.ann.Open("/organization/clients").Press("Make client", "client_name", "Robot <b>", "scopes", "note:write").Is(400)
	assert.Contains(t, refused.Text(), "Enter a redirect URI")
	made := refused.Press("Make client", "alone", "true").OK()
	a := app{f: f, id: f.ann.Get(oauth + "get-clients?organizationId=" + f.acme).String("0.client_id"), secret: secret.FindString(made.Body)}
	assert.Equal(t, "note:write", a.ownToken().OK().String("scope"))
	f.ann.Open("/account/clients/" + a.id).Is(404)

	page := made.Click("Done").Press("Save client", "scopes", "note:read").Follow().OK()
	assert.Contains(t, page.Text(), "The client Robot <b>")
	assert.Equal(t, "note:read", a.ownToken().OK().String("scope"))
	a.secret = secret.FindString(page.Press("Replace secret").Agree().OK().Body)
	a.ownToken().OK()
	assert.Contains(t, page.Press("Delete client").Agree().Follow().Text(), "There are no clients yet.")

	public := f.ann.Open("/account/clients").Press("Make client", "client_name", "Pad", "public", "true", "redirect_uris", " "+callback+"\r\n\r\nhttp://127.0.0.1/done ")
	assert.NotContains(t, public.Follow().OK().Text(), "Replace secret")
	assert.Equal(t, []any{callback, "http://127.0.0.1/done"}, f.ann.Get(oauth+"get-clients").Value("0.redirect_uris"))
}
