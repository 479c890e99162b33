package modeltest

import (
	"context"
	"errors"
	"net/http"
	"net/http/httptest"
	"net/netip"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/orgauth/orgauth/auth"
	platform "github.com/orgauth/orgauth/auth/admin"
	"github.com/orgauth/orgauth/auth/apikey"
	"github.com/orgauth/orgauth/auth/oauthserver"
	"github.com/orgauth/orgauth/auth/twofactor"
	"github.com/orgauth/orgauth/internal/testkit/apptest"
	"github.com/orgauth/orgauth/internal/testkit/testdns"
	"github.com/orgauth/orgauth/internal/testkit/testidp"
	"github.com/orgauth/orgauth/internal/testkit/testsaml"
	"github.com/orgauth/orgauth/invite"
	"github.com/orgauth/orgauth/org"
	"github.com/orgauth/orgauth/org/join"
	ownroles "github.com/orgauth/orgauth/org/role"
	"github.com/orgauth/orgauth/org/scim"
	"github.com/orgauth/orgauth/org/sso"
	"github.com/orgauth/orgauth/org/sso/saml"
	teams "github.com/orgauth/orgauth/org/team"
	"github.com/orgauth/orgauth/principal"
	"github.com/orgauth/orgauth/session"
	"github.com/orgauth/orgauth/storage"
)

type M = apptest.M

const (
	cookieName = "__Host-orgauth.session_token"
	hostApp    = "desktop"
	callback   = "https://client.example/callback"
)

var system = session.System("model")

// host is an app with the features under test, its cache on, and a clock that moves only when told to.
type host struct {
	*apptest.App
	admins      *platform.Service
	connections *sso.Service
	directories *scim.Service
	joins       *join.Service
	teams       *teams.Service
	roles       *ownroles.Service
	keys        *apikey.Service
	oauth       *oauthserver.Service
	factors     *twofactor.Service

	idp     *testidp.IdP
	samlIdP *testsaml.Provider
	dns     testdns.Zone
	clock   atomic.Int64
	// seats has the limits of organizations, by id.
	seats sync.Map
	// atNextEvent, if set, is called once, in the transaction of the next audit event.
	atNextEvent atomic.Pointer[func()]
	// lastEventID is how far the audit log has been read.
	lastEventID string
	// seen is the request that last got through to one of the host's own routes.
	seen context.Context
}

func newHost(t *testing.T, store storage.Store) *host {
	t.Helper()
	h := &host{idp: testidp.New(t), samlIdP: testsaml.New(t)}
	h.clock.Store(time.Now().UnixMilli())
	h.idp.Now, h.samlIdP.Now = h.now, h.now
	h.App = apptest.New(t, apptest.Options{
		Store: store,
		Auth: func(cfg *auth.Config) {
			cfg.Now, cfg.Hooks.OnEvent = h.now, h.onEvent
			cfg.Session = session.Config{IdleTimeout: sessionLifetime, MaxLifetime: sessionLifetime, FreshFor: freshFor, Cache: session.Cache{InProcess: true}}
		},
		Org: org.Config{Resolver: &h.dns, Seats: h.seatsOf, Roles: map[string]org.Permissions{
			org.RoleMember: declared(readNotes), org.RoleAdmin: declared(writeNotes), org.RoleOwner: declared(payBills),
		}},
		Invite: invite.Config{Lifetime: invitationLifetime},
	})
	var errs [9]error
	h.admins, errs[0] = platform.New(h.Auth, platform.Config{Emails: []string{platformAdmin}})
	h.connections, errs[1] = sso.New(h.Orgs, sso.Config{PrivateNetworks: []netip.Prefix{netip.MustParsePrefix("127.0.0.1/32")}})
	h.directories, errs[2] = scim.New(h.Orgs, scim.Config{})
	h.joins, errs[3] = join.New(h.Orgs, join.Config{})
	h.teams, errs[4] = teams.New(h.Orgs, teams.Config{DisableDefaultTeam: true})
	h.roles, errs[5] = ownroles.New(h.Orgs, ownroles.Config{})
	h.keys, errs[6] = apikey.New(h.Orgs, apikey.Config{})
	h.oauth, errs[7] = oauthserver.New(h.Orgs, oauthConfig())
	h.factors, errs[8] = twofactor.New(h.Auth, twofactor.Config{})
	require.NoError(t, errors.Join(errs[:]...))
	require.NoError(t, saml.Enable(h.connections, saml.Config{}))

	keep := http.HandlerFunc(func(_ http.ResponseWriter, r *http.Request) { h.seen = r.Context() })
	tokens, err := h.oauth.Resource("/api")
	require.NoError(t, err)
	callers := h.Orgs.Accept(h.keys, tokens).OrSession()
	h.Mux.Handle("/caller", callers.RequireCaller(keep))
	h.Mux.Handle("/in/{id}", callers.In(org.IDInPath("id")).RequireActive(keep))
	return h
}

// scopes are the permissions that an app can ask for, each under its own name.
const scopes = readNotes | writeNotes | removeMembers

func oauthConfig() oauthserver.Config {
	cfg := oauthserver.Config{
		OpenRegistration: true, AccessTokenLifetime: tokenLifetime, RefreshTokenLifetime: refreshLifetime,
		Resources: []oauthserver.ResourceConfig{{URL: "/api"}},
		Clients:   []oauthserver.HostClient{{ID: hostApp, Name: "Desktop", RedirectURIs: []string{callback}}},
	}
	for _, name := range scopes.names() {
		resource, action, _ := strings.Cut(name, ":")
		cfg.Scopes = append(cfg.Scopes, oauthserver.Scope{Name: name, Description: name, Permissions: map[string][]string{resource: {action}}})
	}
	return cfg
}

func (h *host) now() time.Time { return time.UnixMilli(h.clock.Load()) }

func (h *host) onEvent(context.Context, storage.AuditEvent) error {
	if call := h.atNextEvent.Swap(nil); call != nil {
		(*call)()
	}
	return nil
}

func (h *host) seatsOf(_ context.Context, o storage.Organization) (int, error) {
	limit, _ := h.seats.LoadOrStore(o.ID, 0)
	return limit.(int), nil
}

// declared spells permissions as the library takes them.
func declared(p perms) org.Permissions {
	all := org.Permissions{}
	for _, name := range p.names() {
		resource, action, _ := strings.Cut(name, ":")
		all[resource] = append(all[resource], action)
	}
	return all
}

// caller is whom one of the host's routes let in.
type caller struct {
	*principal.Principal
	session *session.Session
}

// present sends a credential to one of the host's routes, and returns nil if it is refused.
func (h *host) present(c *credential, path string) *caller {
	w, r := httptest.NewRecorder(), h.requestTo(path)
	if c.kind == browser {
		r.Header.Set("Cookie", cookieName+"="+c.secret)
	} else {
		r.Header.Set("Authorization", "Bearer "+c.secret)
	}
	h.seen = nil
	h.ServeHTTP(w, r)
	if h.seen == nil {
		if w.Code != http.StatusUnauthorized && w.Code != http.StatusForbidden {
			h.T.Fatalf("%s answered %s with %d %s", path, c.name, w.Code, w.Body)
		}
		return nil
	}
	p, _ := principal.FromContext(h.seen)
	s, _ := session.FromContext(h.seen)
	return &caller{p, s}
}

func (h *host) requestTo(path string) *http.Request {
	r, err := http.NewRequestWithContext(h.T.Context(), http.MethodGet, h.URL+path, http.NoBody)
	require.NoError(h.T, err)
	r.RemoteAddr = "198.18.0.1:4000"
	return r
}

func (c *caller) perms() (all perms) {
	for i, name := range permNames {
		if resource, action, _ := strings.Cut(name, ":"); c.Can(resource, action) {
			all |= 1 << i
		}
	}
	return all
}
