package oauthserver_test

import (
	"net/http"
	"net/url"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/orgauth/orgauth/auth"
	"github.com/orgauth/orgauth/auth/oauthserver"
	"github.com/orgauth/orgauth/internal/testkit/apptest"
	"github.com/orgauth/orgauth/internal/testkit/teststore"
	"github.com/orgauth/orgauth/storage"
)

const deviceAPI = "/api/auth/device"

func appsConfig() oauthserver.Config {
	cfg := usualConfig()
	cfg.MaxClientsPerUser, cfg.MaxClientsPerOrganization = 3, 3
	cfg.Clients = append(cfg.Clients, oauthserver.HostClient{
		ID: "terminal", Name: "Notes CLI", GrantTypes: []string{oauthserver.DeviceGrant}, DefaultScopes: []string{"note:read", "note:write"},
	})
	return cfg
}

func withCache(cfg *auth.Config) { cfg.Session.Cache.InProcess = true }

func startApps(t *testing.T) *fixture {
	t.Helper()
	return startWith(t, apptest.Options{Auth: withCache}, appsConfig())
}

// annConfinedTo signs ann in as an organization's provider would.
func (f *fixture) annConfinedTo(organizationID string) *apptest.Browser {
	b := f.Browser()
	b.Get("/idp/" + organizationID + "/" + f.ann.UserID()).OK()
	return b
}

// adminActingAsAnn returns the browser of a platform admin who impersonates her.
func (f *fixture) adminActingAsAnn() *apptest.Browser {
	b := f.SignUp("root@example.com")
	user, err := f.Store.GetUser(f.T.Context(), b.UserID())
	require.NoError(f.T, err)
	user.Role = "admin"
	require.NoError(f.T, f.Store.UpdateUser(f.T.Context(), user))
	b.Get("/act-as/" + f.ann.UserID()).OK()
	return b
}

func (f *fixture) annsOtherOrganization() string {
	return f.SignIn(ann).Post("/api/auth/organization/create", M{"name": "annex", "slug": "annex"}).OK().String("id")
}

// waitingDevice has asked for its codes.
type waitingDevice struct {
	app
	deviceCode, userCode string
}

func (f *fixture) newDevice(fields M) waitingDevice {
	f.T.Helper()
	body := M{"client_id": "terminal"}
	for name, value := range fields {
		body[name] = value
	}
	reply := f.Browser().Post(deviceAPI+"/code", body).OK()
	return waitingDevice{app{f: f, id: body["client_id"].(string)}, reply.String("device_code"), reply.String("user_code")}
}

func (d waitingDevice) poll() *apptest.Reply {
	return d.post("token", "grant_type", oauthserver.DeviceGrant, "device_code", d.deviceCode)
}

func (d waitingDevice) approveAs(b *apptest.Browser) *apptest.Reply {
	return b.Post(deviceAPI+"/approve", M{"userCode": d.userCode})
}

func TestADeviceGetsATokenForOneOrganizationAndNoSession(t *testing.T) {
	t.Parallel()
	f := startApps(t)
	d := f.newDevice(nil)
	failed(t, d.poll(), 400, "authorization_pending")
	failed(t, d.poll(), 400, "slow_down")
	f.Advance(5 * time.Second)
	failed(t, d.poll(), 400, "authorization_pending")

	d.approveAs(f.ann).OK()
	failed(t, d.approveAs(f.ann), 400, "invalid_request")
	tokens := d.poll().OK()
	assert.Empty(t, tokens.Cookies)
	holder := f.holder(tokens)
	assert.Equal(t, f.acme, holder.Post("/api/notes", nil).OK().String("organizationId"))
	holder.Me().Is(401)
	holder.Get("/api/auth/list-sessions").Is(401)
	failed(t, d.poll(), 400, "invalid_grant")
	assert.Contains(t, f.Audit(storage.AuditQuery{OrganizationID: f.acme}), "oauth.device_approved")

	annex, other := f.annsOtherOrganization(), f.newDevice(M{"scope": "note:read offline_access", "resource": notesAPI})
	f.ann.Post(deviceAPI+"/approve", M{"userCode": other.userCode, "organizationId": annex}).OK()
	holder = f.holder(other.refresh(other.poll().OK().String("refresh_token")).OK())
	assert.Equal(t, annex, holder.Get("/api/notes").OK().String("organizationId"))
	holder.Post("/api/notes", nil).Is(403)
}

func TestBetterAuthsDeviceRoutesTakeJSONAndForms(t *testing.T) {
	t.Parallel()
	f := startApps(t)
	for _, post := range []func(*apptest.Browser, string, M) *apptest.Reply{
		func(b *apptest.Browser, path string, fields M) *apptest.Reply { return b.Post(deviceAPI+path, fields) },
		func(b *apptest.Browser, path string, fields M) *apptest.Reply {
			form := url.Values{}
			for name, value := range fields {
				form.Set(name, value.(string))
			}
			return b.Do(http.MethodPost, deviceAPI+path, "application/x-www-form-urlencoded", strings.NewReader(form.Encode()))
		},
	} {
		codes := post(f.Browser(), "/code", M{"client_id": "terminal", "resource": notesAPI}).OK()
		userCode := codes.String("user_code")
		assert.Equal(t, apptest.BaseURL+"/device?user_code="+userCode, codes.String("verification_uri_complete"))
		assert.Equal(t, M{"user_code": userCode, "status": "pending"}, f.Browser().Get(deviceAPI+"?user_code="+userCode).OK().Value(""))
		assert.Equal(t, "note:read note:write", f.ann.Get(deviceAPI+"?user_code="+userCode).OK().String("scope"))
		post(f.ann.With("Origin", "https://elsewhere.example"), "/approve", M{"userCode": userCode}).Is(403)
		post(f.ann, "/approve", M{"userCode": userCode}).OK()
		request := M{"client_id": "terminal", "grant_type": oauthserver.DeviceGrant, "device_code": codes.String("device_code")}
		f.holder(post(f.Browser(), "/token", request).OK()).Get("/api/notes").OK()
	}
}

func TestADevicesBadRequestsAreRefused(t *testing.T) {
	t.Parallel()
	f := startApps(t)
	ask := func(body M) *apptest.Reply { return f.Browser().Post(deviceAPI+"/code", body) }
	failed(t, ask(M{}), 400, "invalid_request")
	failed(t, ask(M{"client_id": "nobody"}), 400, "invalid_client")
	failed(t, ask(M{"client_id": "desktop"}), 400, "unauthorized_client")
	failed(t, ask(M{"client_id": "terminal", "scope": "planes"}), 400, "invalid_scope")
	failed(t, ask(M{"client_id": "terminal", "resource": []string{"https://elsewhere.example"}}), 400, "invalid_target")
	secretive := f.register(M{"grant_types": []string{oauthserver.DeviceGrant}})
	failed(t, ask(M{"client_id": secretive.id, "scope": "note:read"}), 401, "invalid_client")

	d := f.newDevice(nil)
	d.approveAs(f.ann).OK()
	failed(t, waitingDevice{secretive, d.deviceCode, ""}.poll(), 400, "invalid_grant")
	failed(t, waitingDevice{d.app, d.userCode, ""}.poll(), 400, "invalid_grant")
	d.poll().OK()
}

func TestADeviceCodeEndsWhenDeniedExpiredOrDisconnected(t *testing.T) {
	t.Parallel()
	f := startApps(t)
	denied, disconnected, late, unanswered := f.newDevice(nil), f.newDevice(nil), f.newDevice(nil), f.newDevice(nil)
	f.ann.Post(deviceAPI+"/deny", M{"userCode": denied.userCode}).OK()
	failed(t, denied.approveAs(f.ann), 400, "invalid_request")
	failed(t, denied.poll(), 400, "access_denied")

	disconnected.approveAs(f.ann).OK()
	f.ann.Post(oauth+"delete-consent", M{"id": f.ann.Get(oauth + "get-consents").String("0.id")}).OK()
	late.approveAs(f.ann).OK()
	failed(t, disconnected.poll(), 400, "invalid_grant")

	f.Advance(15 * time.Minute)
	failed(t, late.poll(), 400, "expired_token")
	failed(t, unanswered.approveAs(f.ann), 400, "expired_token")
}

func TestOnlyTheRightUserInPersonAnswersADevice(t *testing.T) {
	t.Parallel()
	f := startApps(t)
	other, globex := f.Owner(bob, "globex")
	d := f.newDevice(M{"scope": "openid email note:read"})
	failed(t, d.approveAs(f.Browser()), 401, "unauthorized")
	impersonator := f.adminActingAsAnn()
	assert.NotContains(t, impersonator.Get(deviceAPI+"?user_code="+d.userCode).OK().Body, "terminal")
	failed(t, d.approveAs(impersonator), 403, "access_denied")
	f.ann.Post(deviceAPI+"/approve", M{"userCode": d.userCode, "organizationId": globex}).Is(403)
	confined := f.annConfinedTo(f.acme)
	failed(t, confined.Post(deviceAPI+"/approve", M{"userCode": d.userCode, "organizationId": f.annsOtherOrganization()}), 403, "access_denied")

	f.ann.Get(deviceAPI + "?user_code=" + d.userCode).OK()
	assert.NotContains(t, other.Get(deviceAPI+"?user_code="+d.userCode).OK().Body, "terminal")
	failed(t, d.approveAs(other), 403, "access_denied")
	d.approveAs(confined).OK()
	tokens := d.poll().OK()
	assert.Equal(t, "note:read", tokens.String("scope"))
	assert.NotContains(t, tokens.Body, "id_token")

	forBob := f.newDevice(M{"user_id": other.UserID()})
	failed(t, forBob.approveAs(f.ann), 403, "access_denied")
	forBob.approveAs(other).OK()
}

func TestGuessesAtUserCodesAreLimited(t *testing.T) {
	t.Parallel()
	f := startWith(t, apptest.Options{Auth: func(c *auth.Config) { c.RateLimits.Disabled = false }}, appsConfig())
	d := f.newDevice(nil)
	for _, guesser := range []*apptest.Browser{f.Browser(), f.SignUp(bob)} {
		guesses := 0
		for ; guesser.Get(deviceAPI+"?user_code=AAAAAAAA").Status == http.StatusBadRequest; guesses++ {
			require.Less(t, guesses, 20)
		}
		guesser.Get(deviceAPI + "?user_code=" + d.userCode).Is(http.StatusTooManyRequests)
	}
	d.approveAs(f.ann).OK()
}

func TestADeviceCodeIsAnsweredOnceAndSpentOnce(t *testing.T) {
	t.Parallel()
	teststore.Each(t, func(t *testing.T, store storage.Store) {
		f := startWith(t, apptest.Options{Store: store}, appsConfig())
		other, _ := f.Owner(bob, "globex")
		users, d := []*apptest.Browser{f.ann, other}, f.newDevice(nil)
		race := func(attempt func(i int) *apptest.Reply) int {
			return apptest.Race(20, func(i int) *apptest.Reply {
				reply := attempt(i)
				assert.Less(t, reply.Status, 500, reply.Body)
				return reply
			})
		}
		assert.Zero(t, race(func(int) *apptest.Reply { return d.poll() }))
		assert.Equal(t, 1, race(func(i int) *apptest.Reply { return d.approveAs(users[i%2]) }))
		assert.Len(t, append(f.ann.Get(oauth+"get-consents").Value("").([]any), other.Get(oauth+"get-consents").Value("").([]any)...), 1)
		assert.Equal(t, 1, race(func(int) *apptest.Reply { return d.poll() }))
	})
}

func TestTheDevicePageTakesACodeAsPeopleTypeItAndSaysWhatItGives(t *testing.T) {
	t.Parallel()
	f := startApps(t)
	d := f.newDevice(nil)
	open := func(typed string) *apptest.Reply { return f.ann.Open("/device?user_code=" + url.QueryEscape(typed)) }
	assert.Contains(t, f.Browser().Open("/device?user_code="+d.userCode).Location(), "/sign-in?callbackUrl=")
	assert.Contains(t, open("<b>").Is(400).Text(), "That code is wrong")

	page := open(" " + strings.ToLower(d.userCode[:4]) + " – " + d.userCode[4:] + "\u200b").OK()
	for _, text := range []string{"Connect Notes CLI?", d.userCode, "acme", "Read your notes", "Write notes", "If someone sent you this code"} {
		assert.Contains(t, page.Text(), text)
	}
	assert.Equal(t, "DENY", page.Header.Get("X-Frame-Options"))
	oldTab := open(d.userCode)
	f.ann.Post("/api/auth/organization/create", M{"name": "annex", "slug": "annex"}).OK()
	page = page.Press("Allow")
	assert.Contains(t, page.Text(), "This has changed since you opened the page")
	assert.Contains(t, page.Press("Allow", "organizationId", f.acme).Follow().Text(), "The device is connected")
	assert.Equal(t, f.acme, f.holder(d.poll().OK()).Get("/api/notes").OK().String("organizationId"))
	assert.GreaterOrEqual(t, oldTab.Press("Cancel").Status, 400)

	d = f.newDevice(nil)
	assert.Contains(t, open(d.userCode).Press("Cancel").Follow().Text(), "The device was refused")
	failed(t, d.poll(), 400, "access_denied")
}

func TestAHostCanHaveItsOwnDevicePage(t *testing.T) {
	t.Parallel()
	cfg := appsConfig()
	cfg.DeviceURL = "/activate"
	codes, err := instance(t, apptest.Options{}, cfg).server.Devices().Start(requestFrom("192.0.2.1"), oauthserver.Credentials{ClientID: "terminal"}, oauthserver.DeviceParams{})
	require.NoError(t, err)
	assert.Equal(t, apptest.BaseURL+"/activate", codes.VerificationURI)

	_, err = oauthserver.New(apptest.New(t, apptest.Options{}).Orgs, oauthserver.Config{DeviceURL: "activate"})
	assert.ErrorContains(t, err, "Config.DeviceURL")
}
