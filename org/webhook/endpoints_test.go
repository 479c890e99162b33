package webhook_test

import (
	"context"
	"errors"
	"net"
	"net/netip"
	"regexp"
	"sync/atomic"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/orgauth/orgauth/auth/admin"
	"github.com/orgauth/orgauth/auth/authtest"
	"github.com/orgauth/orgauth/internal/outbound"
	"github.com/orgauth/orgauth/internal/testkit/apptest"
	"github.com/orgauth/orgauth/internal/testkit/teststore"
	"github.com/orgauth/orgauth/org"
	"github.com/orgauth/orgauth/org/webhook"
	"github.com/orgauth/orgauth/storage"
)

func TestOnlyAnAdminInPersonAndFreshlySignedInChangesAnEndpoint(t *testing.T) {
	r := newReceiver(t, 200)
	f := start(t, apptest.Options{}, quick, func(app *apptest.App) {
		_, err := admin.New(app.Auth, admin.Config{Emails: []string{"root@example.com"}})
		require.NoError(t, err)
	})
	id, _ := f.add(r)
	request := M{"id": id, "url": r.URL, "deliveryId": f.ann.Post(api+"test", M{"id": id}).OK().String("id")}
	member, _ := f.Join("bob@example.com", f.acme, org.RoleMember)
	eve, _ := f.Owner("eve@example.com", "globex")
	root := f.SignUp("root@example.com")
	root.Post("/api/auth/admin/impersonate-user", M{"userId": f.ann.UserID()}).OK()
	changes := []string{"update", "rotate-secret", "delete", "create"}

	for _, route := range []string{"update", "rotate-secret", "delete", "test", "replay"} {
		member.Post(api+route, request).Is(403)
		eve.Post(api+route, request).Refused(404, "WEBHOOK_NOT_FOUND")
	}
	member.Post(api+"create", request).Is(403)
	member.Get(api + "list").Is(403)
	eve.Get(api + "list-deliveries?id=" + id).Is(404)
	eve.Get(api + "list?organizationId=" + f.acme).Is(403)
	for _, route := range changes {
		root.Post(api+route, request).Refused(403, "NOT_ALLOWED_WHILE_IMPERSONATING")
	}
	f.Advance(25 * time.Hour)
	for _, route := range changes {
		f.ann.Post(api+route, request).Refused(403, "SESSION_NOT_FRESH")
	}
	ann := f.SignIn(owner)
	for _, route := range changes {
		ann.Post(api+route, request).OK()
	}
	require.Subset(t, f.Audit(storage.AuditQuery{OrganizationID: f.acme}), []string{"webhook.created", "webhook.tested", "webhook.updated", "webhook.secret_rotated", "webhook.deleted"})
}

func TestRacingAdminsCannotPassTheLimit(t *testing.T) {
	teststore.Each(t, func(t *testing.T, store storage.Store) {
		cfg := quick
		cfg.MaxEndpoints = 3
		f := start(t, apptest.Options{Store: store}, cfg)
		create := func(int) *apptest.Reply {
			return f.ann.Post(api+"create", M{"url": "https://hooks.example.com", "events": []string{"host.*"}})
		}
		require.Equal(t, 3, apptest.Race(10, create))
		require.Contains(t, create(0).Refused(403, "WEBHOOK_LIMIT_REACHED").Body, "3 webhook endpoints")
	})
}

func TestAPlanCanLeaveWebhooksOut(t *testing.T) {
	allows := func(_ context.Context, _ storage.Organization, feature org.Feature) (bool, error) {
		return feature != webhook.Feature, nil
	}
	f := start(t, apptest.Options{Org: org.Config{Allows: allows}}, quick)
	f.ann.Post(api+"create", M{"url": "https://hooks.example.com"}).Refused(403, "FEATURE_NOT_IN_PLAN")
	require.NotContains(t, f.ann.Open("/organization").Text(), "Webhooks")
}

func TestAnEndpointCannotReachAPrivateNetwork(t *testing.T) {
	var moved atomic.Bool
	var dials atomic.Int64
	f := start(t, apptest.Options{}, webhook.Tuned(webhook.Config{}, outbound.Config{
		Resolve: func(_ context.Context, name string) ([]netip.Addr, error) {
			if name == "inside.example.com" || moved.Load() {
				return []netip.Addr{netip.MustParseAddr("10.0.0.1")}, nil
			}
			return []netip.Addr{netip.MustParseAddr("93.184.216.34")}, nil
		},
		Dial: func(context.Context, netip.AddrPort) (net.Conn, error) {
			dials.Add(1)
			return nil, errors.New("not dialled")
		},
	}, nil, 0))
	for address, cause := range map[string]string{
		"https://inside.example.com": "public internet", "https://10.0.0.1/x": "public internet", "https://[fd00::1]/": "public internet",
		"http://example.com": "must start with https", "https://ann:secret@example.com": "password",
		"ftp://example.com": "full address", "": "full address", "https://example.com:99999": "full address", "two words": "full address",
	} {
		require.Contains(t, f.ann.Post(api+"create", M{"url": address}).Is(400).Body, cause, address)
	}
	require.Contains(t, f.ann.Post(api+"create", M{"url": "example.com", "events": []string{"member"}}).Is(400).Body, "member.*")

	created := f.ann.Post(api+"create", M{"url": " Example.com/Hook?key=hidden#top\n", "events": []string{"Member.Added, invitation.*"}}).OK()
	require.Equal(t, "https://example.com/Hook?key=hidden", created.String("url"))
	require.Equal(t, []any{"invitation.*", "member.added"}, created.Value("events"))
	require.NotContains(t, f.ann.Get("/api/auth/organization/list-audit-events").Body, "hidden")
	f.ann.Post(api+"update", M{"id": created.String("id"), "url": "inside.example.com"}).Is(400)

	moved.Store(true)
	f.ann.Post(api+"test", M{"id": created.String("id")}).OK()
	require.Contains(t, f.newest(created.String("id"), webhook.Failed, 1).Error, "not a public one")
	require.Zero(t, dials.Load())
}

func TestThePagesAddChangeAndDeleteAnEndpoint(t *testing.T) {
	r := newReceiver(t, 200)
	f := start(t, apptest.Options{}, quick)
	list := f.ann.Open("/organization").Click("Webhooks")
	require.Contains(t, list.Press("Add endpoint", "url", r.URL, "events", "nonsense").Is(400).Text(), "is not an event")
	added := list.Press("Add endpoint", "url", r.URL).OK()
	secret := regexp.MustCompile(`whsec_\S+=`).FindString(added.Text())
	require.Contains(t, added.Resend().Text(), secret)
	require.Len(t, f.ann.Get(api+"list").Value(""), 1)
	id := f.ann.Get(api + "list").String("0.id")

	page := added.Click("Done").Press("Send test event").Follow().OK()
	require.NoError(t, r.got(1)[0].verify(secret))
	f.newest(id, webhook.Succeeded, 1)
	page = page.Press("Replay webhook.test").Follow().OK()
	require.Equal(t, r.got(2)[0].id(), r.got(2)[1].id())

	page = page.Press("Save endpoint", "events", "member.*").Follow().OK()
	require.Equal(t, "member.*", f.ann.Get(api+"list").String("0.events.0"))
	require.NotContains(t, page.Press("Replace secret").Agree().OK().Text(), secret)
	page = page.Press("Switch off").Agree().Follow()
	require.Contains(t, page.Text(), "gets no events")
	question := page.Press("Delete endpoint")
	require.Len(t, f.ann.Get(api+"list").Value(""), 1)
	require.Contains(t, question.Agree().Follow().Text(), "There are no endpoints yet.")
	require.Contains(t, f.ann.Open("/organization/audit?action=webhook").Text(), "The webhook endpoint at "+r.Listener.Addr().String()+" was deleted")
}

func TestNewNamesWhatIsWrongWithItsConfig(t *testing.T) {
	good := webhook.HostEndpoint{Name: "crm", URL: "https://crm.example.com", Secrets: []string{hostSecret}}
	for field, cfg := range map[string]webhook.Config{
		"MaxEndpoints":         {MaxEndpoints: -1},
		"PrivateNetworks":      {PrivateNetworks: []netip.Prefix{{}}},
		"Endpoints[1].Name":    {Endpoints: []webhook.HostEndpoint{good, good}},
		"Endpoints[0].URL":     {Endpoints: []webhook.HostEndpoint{{Name: "crm", Secrets: good.Secrets}}},
		"Endpoints[0].Secrets": {Endpoints: []webhook.HostEndpoint{{Name: "crm", URL: good.URL, Secrets: []string{"whsec_c2hvcnQ="}}}},
	} {
		_, err := webhook.New(apptest.New(t, apptest.Options{}).Orgs, cfg)
		require.ErrorContains(t, err, "Config."+field)
	}
}

func TestGetReturnsAnEndpointWithoutItsSecretToItsOrganizationsAdmins(t *testing.T) {
	r := newReceiver(t, 200)
	f := start(t, apptest.Options{}, quick)
	id, _ := f.add(r)
	get := func(slug, email, role string) (webhook.Endpoint, error) {
		return f.hooks.Get(t.Context(), authtest.Member(t, f.Orgs, slug, email, role).Session, "", id)
	}

	endpoint, err := get("acme", "cy@example.com", org.RoleAdmin)
	require.NoError(t, err)
	require.Equal(t, []string{"host.*"}, endpoint.Events)
	require.Empty(t, endpoint.Secret)
	_, err = get("acme", "bob@example.com", org.RoleMember)
	require.ErrorContains(t, err, "admins")
	_, err = get("globex", "eve@example.com", org.RoleOwner)
	require.ErrorContains(t, err, "no such webhook")
}
