package oauthserver_test

import (
	"crypto/sha256"
	"encoding/base64"
	"encoding/json"
	"net/http"
	"net/url"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/orgauth/orgauth/auth/oauthserver"
	"github.com/orgauth/orgauth/internal/testkit/apptest"
	"github.com/orgauth/orgauth/org"
	"github.com/orgauth/orgauth/principal"
)

type M = apptest.M

const (
	oauth    = "/api/auth/oauth2/"
	issuer   = apptest.BaseURL + "/api/auth"
	notesAPI = apptest.BaseURL + "/api"
	mcpAPI   = apptest.BaseURL + "/mcp"
	callback = "https://client.example/callback"
	verifier = "a-verifier-that-has-at-least-forty-three-characters"
	// hostSecret is that of the host's clients "portal" and "gateway".
	hostSecret = "a secret of thirty+two characters"
	ann        = "ann@example.com"
	bob        = "bob@example.com"
)

func usualConfig() oauthserver.Config {
	return oauthserver.Config{
		OpenRegistration: true,
		Scopes: []oauthserver.Scope{
			{Name: "note:read", Description: "Read your notes", Permissions: org.Permissions{"note": {"read"}}},
			{Name: "note:write", Description: "Write notes", Permissions: org.Permissions{"note": {"write"}}},
			{Name: "tools", Description: "Use tools"},
		},
		Resources: []oauthserver.ResourceConfig{
			{URL: "/api", Name: "Notes", Scopes: []string{"note:read", "note:write"}},
			{URL: "/mcp", Scopes: []string{"tools"}},
		},
		Clients: []oauthserver.HostClient{
			{ID: "portal", Name: "Portal", Secret: hostSecret, RedirectURIs: []string{callback}, SkipConsent: true},
			{ID: "desktop", Name: "Notes for desktop", RedirectURIs: []string{"http://127.0.0.1/done"}, DefaultScopes: []string{"note:read"}, DefaultResource: "/api"},
			{ID: "gateway", Name: "Gateway", Secret: hostSecret, Introspects: []string{"/api"}},
		},
	}
}

// fixture is a host whose members may read notes, and whose admins may write them. Ann owns acme.
type fixture struct {
	*apptest.App
	server *oauthserver.Service
	ann    *apptest.Browser
	acme   string
}

func instance(t *testing.T, options apptest.Options, cfg oauthserver.Config) *fixture {
	t.Helper()
	options.Org.Roles = map[string]org.Permissions{"member": {"note": {"read"}}, "admin": {"note": {"read", "write"}}}
	f := &fixture{App: apptest.New(t, options)}
	var err error
	f.server, err = oauthserver.New(f.Orgs, cfg)
	require.NoError(t, err)
	f.MountStandIns()

	caller := http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		p, _ := principal.FromContext(r.Context())
		_ = json.NewEncoder(w).Encode(M{"userId": p.User.ID, "organizationId": p.OrganizationID, "clientId": p.ClientID, "scope": p.Scope})
	})
	notes := f.Orgs.Accept(resource(t, f.server, "/api")).OrSession()
	f.Mux.Handle("GET /api/notes", notes.RequirePermission("note", "read", caller))
	f.Mux.Handle("POST /api/notes", notes.RequirePermission("note", "write", caller))
	f.Mux.Handle("/mcp", protect(t, f.server, "/mcp", caller))
	f.Mux.Handle("/api/import", protect(t, f.server, "/api", caller, "note:write"))
	return f
}

func resource(t *testing.T, server *oauthserver.Service, address string) *oauthserver.Resource {
	t.Helper()
	r, err := server.Resource(address)
	require.NoError(t, err)
	return r
}

func protect(t *testing.T, server *oauthserver.Service, address string, next http.Handler, scopes ...string) http.Handler {
	t.Helper()
	guarded, err := resource(t, server, address).Protect(next, scopes...)
	require.NoError(t, err)
	return guarded
}

func startWith(t *testing.T, options apptest.Options, cfg oauthserver.Config) *fixture {
	t.Helper()
	f := instance(t, options, cfg)
	f.ann, f.acme = f.Owner(ann, "acme")
	return f
}

func start(t *testing.T) *fixture {
	t.Helper()
	return startWith(t, apptest.Options{}, usualConfig())
}

// app is a client, and calls the server as one does.
type app struct {
	f                    *fixture
	id, secret, redirect string
}

func (f *fixture) portal() app  { return app{f, "portal", hostSecret, callback} }
func (f *fixture) gateway() app { return app{f, "gateway", hostSecret, callback} }

// register adds a client that has a secret, unless the metadata says otherwise.
func (f *fixture) register(metadata M) app {
	f.T.Helper()
	body := M{"client_name": "Scribe", "redirect_uris": []string{callback}}
	for name, value := range metadata {
		body[name] = value
	}
	reply := f.Browser().Post(oauth+"register", body).Is(http.StatusCreated)
	secret, _ := reply.Value("").(M)["client_secret"].(string)
	return app{f, reply.String("client_id"), secret, reply.String("redirect_uris.0")}
}

// with sets parameters, and drops those that are given as "".
func with(values url.Values, namesAndValues []string) url.Values {
	for i := 0; i < len(namesAndValues); i += 2 {
		if values.Set(namesAndValues[i], namesAndValues[i+1]); namesAndValues[i+1] == "" {
			values.Del(namesAndValues[i])
		}
	}
	return values
}

// address is that of a sound authorization request, with some parameters changed.
func (a app) address(changes ...string) string {
	challenge := sha256.Sum256([]byte(verifier))
	return oauth + "authorize?" + with(url.Values{
		"response_type": {"code"}, "client_id": {a.id}, "redirect_uri": {a.redirect}, "state": {"some state"},
		"scope": {"note:read note:write offline_access"}, "code_challenge_method": {"S256"}, "code_challenge": {base64.RawURLEncoding.EncodeToString(challenge[:])},
	}, changes).Encode()
}

func queryOf(t *testing.T, address string) url.Values {
	t.Helper()
	u, err := url.Parse(address)
	require.NoError(t, err)
	return u.Query()
}

// answer requires an address that leads back to the app, and returns what it is told.
func (a app) answer(address string) url.Values {
	a.f.T.Helper()
	require.True(a.f.T, strings.HasPrefix(address, a.redirect+"?"), address)
	return queryOf(a.f.T, address)
}

// ask starts a request, and returns the query of its consent page.
func (a app) ask(b *apptest.Browser, changes ...string) string {
	a.f.T.Helper()
	path, query, _ := strings.Cut(b.Open(a.address(changes...)).Location(), "?")
	require.Equal(a.f.T, "/oauth2/consent", path, query)
	return query
}

// code has a user agree, if they are asked.
func (a app) code(b *apptest.Browser, changes ...string) string {
	a.f.T.Helper()
	next := b.Open(a.address(changes...)).Location()
	if query, asked := strings.CutPrefix(next, "/oauth2/consent?"); asked {
		next = b.Post(oauth+"consent", M{"accept": true, "oauth_query": query}).OK().String("url")
	}
	code := a.answer(next).Get("code")
	require.NotEmpty(a.f.T, code, next)
	return code
}

func (a app) post(endpoint string, namesAndValues ...string) *apptest.Reply {
	form := with(url.Values{}, append([]string{"client_id", a.id, "client_secret", a.secret}, namesAndValues...))
	return a.f.Browser().Do(http.MethodPost, oauth+endpoint, "application/x-www-form-urlencoded", strings.NewReader(form.Encode()))
}

func (a app) redeem(code string, changes ...string) *apptest.Reply {
	return a.post("token", append([]string{"grant_type", "authorization_code", "code", code, "redirect_uri", a.redirect, "code_verifier", verifier}, changes...)...)
}

func (a app) refresh(token string, changes ...string) *apptest.Reply {
	return a.post("token", append([]string{"grant_type", "refresh_token", "refresh_token", token}, changes...)...)
}

// connect goes through the whole flow, and returns the token endpoint's reply.
func (a app) connect(b *apptest.Browser, changes ...string) *apptest.Reply {
	a.f.T.Helper()
	return a.redeem(a.code(b, changes...)).OK()
}

// holder sends the access token of a reply.
func (f *fixture) holder(tokens *apptest.Reply) *apptest.Browser {
	return f.Bearer(tokens.String("access_token"), "")
}

// failed requires one of the protocol's refusals.
func failed(t *testing.T, reply *apptest.Reply, status int, code string) {
	t.Helper()
	require.Equal(t, code, reply.Is(status).String("error"), reply.Body)
	require.NotEmpty(t, reply.String("error_description"))
}
