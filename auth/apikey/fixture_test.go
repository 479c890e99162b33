package apikey_test

import (
	"encoding/json"
	"net/http"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/orgauth/orgauth/auth"
	"github.com/orgauth/orgauth/auth/apikey"
	"github.com/orgauth/orgauth/internal/keyrecord"
	"github.com/orgauth/orgauth/internal/keys"
	"github.com/orgauth/orgauth/internal/testkit/apptest"
	"github.com/orgauth/orgauth/org"
	"github.com/orgauth/orgauth/principal"
	"github.com/orgauth/orgauth/session"
	"github.com/orgauth/orgauth/storage"
)

type M = apptest.M

const (
	api = "/api/auth/api-key/"
	ann = "ann@example.com"
	bob = "bob@example.com"
	day = 24 * time.Hour
)

var (
	host    = session.System("test")
	limited = apptest.Options{Auth: func(cfg *auth.Config) { cfg.RateLimits.Disabled = false }}
	reads   = M{"note": []string{"read"}}
	roles   = map[string]org.Permissions{
		org.RoleMember: {"note": {"read", "write"}},
		"viewer":       {"note": {"read"}},
		"keeper":       {"note": {"read"}, "apiKey": {"create", "read", "update", "delete"}},
	}
)

// fixture is a host whose routes /read and /write, also under /o/{slug}, take keys and sessions. /who takes any key.
type fixture struct {
	*apptest.App
	keys *apikey.Service
	ann  *apptest.Browser
	acme string
}

var describeCaller = http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
	p, _ := principal.FromContext(r.Context())
	_, hasSession := session.FromContext(r.Context())
	_ = json.NewEncoder(w).Encode(M{ // The test fails on the missing body.
		"kind": p.Kind, "id": p.ID, "name": p.Name, "email": p.User.Email, "platformRole": p.User.Role,
		"organizationId": p.OrganizationID, "role": p.Role, "hasSession": hasSession, "canRead": p.Can("note", "read"),
	})
})

func instance(t *testing.T, options apptest.Options, cfg apikey.Config) *fixture {
	t.Helper()
	options.Org.Roles = roles
	f := &fixture{App: apptest.New(t, options)}
	var err error
	f.keys, err = apikey.New(f.Orgs, cfg)
	require.NoError(t, err)
	f.MountStandIns()
	callers := f.Orgs.Accept(f.keys)
	f.Mux.Handle("/who", callers.RequireCaller(describeCaller))
	for _, action := range []string{"read", "write"} {
		f.Mux.Handle("/"+action, callers.OrSession().RequirePermission("note", action, describeCaller))
		f.Mux.Handle("/o/{slug}/"+action, callers.OrSession().In(org.SlugInPath("slug")).RequirePermission("note", action, describeCaller))
	}
	return f
}

func start(t *testing.T, options apptest.Options, cfg apikey.Config) *fixture {
	t.Helper()
	f := instance(t, options, cfg)
	f.ann, f.acme = f.Owner(ann, "acme")
	return f
}

func plain(t *testing.T) *fixture {
	t.Helper()
	return start(t, apptest.Options{}, apikey.Config{})
}

// program is a client that has only a key.
type program struct {
	*apptest.Browser
	id, secret string
}

func (f *fixture) programOf(id, secret string) program {
	return program{f.Browser().With("x-api-key", secret), id, secret}
}

func (f *fixture) issued(reply *apptest.Reply) program {
	f.T.Helper()
	return f.programOf(reply.OK().String("id"), reply.String("key"))
}

func (f *fixture) create(b *apptest.Browser, request M) program {
	f.T.Helper()
	return f.issued(b.Post(api+"create", request))
}

func (f *fixture) shared(b *apptest.Browser) program {
	f.T.Helper()
	return f.create(b, M{"name": "shared", "organizationId": f.acme})
}

func (p program) isGone() {
	p.App.T.Helper()
	p.Get("/who").Refused(401, "INVALID_API_KEY")
}

// imported stores a key as the importer does.
func (f *fixture) imported(secret string, key keyrecord.Imported) program {
	f.T.Helper()
	key.ID, key.Hash, key.CreatedAt = "id-"+secret, keys.Hash(secret), f.Now().UTC().Truncate(time.Millisecond)
	record, err := keyrecord.Record(key)
	require.NoError(f.T, err)
	require.NoError(f.T, f.Store.(storage.Records).CreateRecord(f.T.Context(), record))
	return f.programOf(key.ID, secret)
}

func (f *fixture) setRole(memberID, role string) {
	f.T.Helper()
	f.ann.Post("/api/auth/organization/update-member-role", M{"memberId": memberID, "role": role}).OK()
}

func names(reply *apptest.Reply) (names []string) {
	for _, key := range reply.OK().Value("apiKeys").([]any) {
		names = append(names, key.(M)["name"].(string))
	}
	return names
}
