package oauthserver_test

import (
	"errors"
	"net/http"
	"net/http/httptest"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/orgauth/orgauth"
	"github.com/orgauth/orgauth/auth"
	"github.com/orgauth/orgauth/auth/authtest"
	"github.com/orgauth/orgauth/auth/oauthserver"
	"github.com/orgauth/orgauth/internal/testkit/apptest"
	"github.com/orgauth/orgauth/org"
)

// requestFrom is a request as a host's own handler gets it, behind none of the library's guards.
func requestFrom(address string) *http.Request {
	r := httptest.NewRequest(http.MethodPost, "/own", nil)
	r.RemoteAddr = address + ":1234"
	return r
}

func errOf[T any](_ T, err error) error { return err }

func TestStrangersOnAHostsOwnRouteAreLimitedEachByTheirAddress(t *testing.T) {
	t.Parallel()
	s := instance(t, apptest.Options{Auth: func(cfg *auth.Config) { cfg.RateLimits.Disabled = false }}, appsConfig()).server
	var nobody oauthserver.Credentials
	limited := func(err error) bool {
		refused, ok := errors.AsType[*orgauth.Error](err)
		return ok && refused.Status == http.StatusTooManyRequests
	}
	for name, call := range map[string]func(r *http.Request) error{
		"Token":      func(r *http.Request) error { return errOf(s.Token(r, nobody, oauthserver.TokenParams{})) },
		"Introspect": func(r *http.Request) error { return errOf(s.Introspect(r, nobody, "")) },
		"Revoke":     func(r *http.Request) error { return s.Revoke(r, nobody, "") },
		"Authorize":  func(r *http.Request) error { return errOf(s.Authorize(r, nil, nil)) },
		"Start":      func(r *http.Request) error { return errOf(s.Devices().Start(r, nobody, oauthserver.DeviceParams{})) },
		"Claim":      func(r *http.Request) error { return errOf(s.Devices().Claim(r, nil, "BBBBBBBB")) },
		"Register": func(r *http.Request) error {
			return errOf(s.Register(r, oauthserver.ClientMetadata{RedirectURIs: []string{callback}}))
		},
	} {
		busy := requestFrom("192.0.2.1")
		for calls := 0; !limited(call(busy)); calls++ {
			require.Less(t, calls, 50000, "%s has no limit", name)
		}
		assert.False(t, limited(call(requestFrom("192.0.2.2"))), name)
	}
}

func TestAMistypedResourceOrScopeFailsAtSetUp(t *testing.T) {
	t.Parallel()
	server := instance(t, apptest.Options{}, usualConfig()).server
	require.ErrorContains(t, errOf(server.Resource("/apu")), `"/apu"; declare it in Config.Resources`)
	notes := resource(t, server, "/api")
	for _, scope := range []string{"note:wirte", "tools"} {
		require.ErrorContains(t, errOf(notes.Protect(apptest.Me, "note:read", scope)), `"`+scope+`" is no scope of the resource `+notesAPI)
	}
	require.NoError(t, errOf(notes.Protect(apptest.Me, "note:read", "email")))
}

func TestADevicePageLearnsWhetherTheAppIsTheHosts(t *testing.T) {
	t.Parallel()
	f := startApps(t)
	lookUp := func(b *apptest.Browser, d waitingDevice) *apptest.Reply {
		return b.Get(deviceAPI + "?user_code=" + d.userCode).OK()
	}
	own := f.newDevice(nil)
	assert.Equal(t, true, lookUp(f.ann, own).Value("question.vouched"))
	assert.NotContains(t, lookUp(f.Browser(), own).Body, "question")
	assert.NotContains(t, lookUp(f.SignUp(bob), own).Body, "question")
	own.approveAs(f.ann).OK()
	assert.Equal(t, false, lookUp(f.ann, own).Value("question.answerable"))

	namesake := f.register(M{"client_name": "Scribe", "grant_types": []string{oauthserver.DeviceGrant}, "token_endpoint_auth_method": "none"})
	assert.Equal(t, M{
		"clientId": namesake.id, "name": "Scribe", "vouched": false, "onDevice": false, "answerable": true,
		"scopes": []any{M{"name": "note:read", "description": "Read your notes"}}, "organizations": []any{M{"id": f.acme, "name": "acme"}},
	}, lookUp(f.ann, f.newDevice(M{"client_id": namesake.id, "scope": "note:read"})).Value("question"))

	// A confined session cannot say who its user is.
	reply := lookUp(f.annConfinedTo(f.acme), f.newDevice(M{"client_id": namesake.id, "scope": "openid"}))
	assert.Equal(t, []any{"Scribe", "openid", false}, []any{reply.Value("client_name"), reply.Value("scope"), reply.Value("question.answerable")})
}

func TestASharedClientIsTheActiveOrganizationsByDefault(t *testing.T) {
	t.Parallel()
	f := instance(t, apptest.Options{}, appsConfig())
	ctx, clients, actor := t.Context(), f.server.Clients(), authtest.Member(t, f.Orgs, "acme", ann, org.RoleOwner).Session
	metadata := oauthserver.ClientMetadata{RedirectURIs: []string{callback}}
	own, err := clients.Create(ctx, actor, oauthserver.ClientParams{ClientMetadata: metadata})
	require.NoError(t, err)
	shared, err := clients.Create(ctx, actor, oauthserver.ClientParams{ClientMetadata: metadata, Shared: true})
	require.NoError(t, err)
	assert.Equal(t, []string{actor.User.ID, actor.ActiveOrganizationID}, []string{own.UserID, shared.OrganizationID})
	require.ErrorContains(t, errOf(clients.Create(ctx, actor, oauthserver.ClientParams{ClientMetadata: metadata, OrganizationID: shared.OrganizationID})), "shared client")

	only := func(list []oauthserver.Client, err error) string {
		require.NoError(t, err)
		require.Len(t, list, 1)
		return list[0].ID
	}
	assert.Equal(t, own.ID, only(clients.List(ctx, actor)))
	assert.Equal(t, shared.ID, only(clients.ListShared(ctx, actor, "")))
}
