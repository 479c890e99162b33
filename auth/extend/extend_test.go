package extend_test

import (
	"context"
	"encoding/json"
	"net/http"
	"net/http/httptest"
	"regexp"
	"sync/atomic"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/orgauth/orgauth/auth"
	"github.com/orgauth/orgauth/auth/authtest"
	"github.com/orgauth/orgauth/auth/extend"
	"github.com/orgauth/orgauth/auth/pages"
	"github.com/orgauth/orgauth/auth/twofactor"
	"github.com/orgauth/orgauth/internal/testkit/apptest"
	"github.com/orgauth/orgauth/storage"
)

const annsAddress = "ann@example.com"

type fixture struct {
	*apptest.App
	kit  *extend.Kit
	keys *SpareKeys
}

func setUp(t *testing.T, options apptest.Options) fixture {
	t.Helper()
	app := apptest.New(t, options)
	_, err := twofactor.New(app.Auth, twofactor.Config{})
	require.NoError(t, err)
	keys, err := NewSpareKeys(app.Auth)
	require.NoError(t, err)
	return fixture{app, extend.For(app.Auth), keys}
}

func makeKey(b *apptest.Browser) string {
	return regexp.MustCompile(`[A-Z2-7]{26}</code>`).FindString(b.Open("/account/spare-key").Press("Make a new key").OK().Body)[:26]
}

func (f fixture) useKey(key string) (*apptest.Browser, *apptest.Reply) {
	b := f.Browser()
	return b, b.Open("/sign-in").Click("Use a spare key").Press("Sign in", "key", key)
}

func TestAFeaturesPagesJoinTheLibrarysInItsLanguages(t *testing.T) {
	f := setUp(t, apptest.Options{})
	require.NoError(t, f.kit.Register(extend.Feature{Name: "other", Translations: pages.Catalog{"de": {"Profile": "Falsch"}, "fr": {"Spare key": "Clé"}}}))
	ann := f.SignUp(annsAddress)
	german := ann.With("Accept-Language", "fr, de;q=0.5").Open("/account").Text()
	assert.Contains(t, german, "Ersatzschlüssel")
	assert.NotContains(t, german, "Falsch")

	key := makeKey(ann)
	assert.Contains(t, f.Audit(storage.AuditQuery{UserID: ann.UserID()}), "spare_key.made")
	b, _ := f.useKey(key)
	assert.Equal(t, ann.UserID(), b.UserID())
	_, again := f.useKey(key)
	assert.Contains(t, again.Is(400).Text(), "That key is wrong")

	reworded := setUp(t, apptest.Options{Auth: func(c *auth.Config) { c.Pages.Catalog = pages.Catalog{"de": {"Spare key": "Notschlüssel"}} }})
	assert.Contains(t, reworded.SignUp(annsAddress).With("Accept-Language", "de").Open("/account").Text(), "Notschlüssel")
}

func TestAFeaturesMethodMeetsPoliciesAndSecondFactors(t *testing.T) {
	f := setUp(t, apptest.Options{})
	ann, acme := f.Owner(annsAddress, "acme")
	allow := func(methods ...string) {
		_, err := f.Orgs.SetPolicy(t.Context(), authtest.SignIn(t, f.Auth, annsAddress).Session, acme, storage.Policy{AllowedMethods: methods})
		require.NoError(t, err)
	}
	enter := func() *apptest.Reply {
		b, _ := f.useKey(makeKey(ann))
		return b.Get("/api/auth/organization/list-members?organizationId=" + acme)
	}
	allow("password")
	enter().Is(403)
	allow("password", "spare-key")
	enter().OK()

	phone := ann.AddAuthenticator()
	b, reply := f.useKey(makeKey(ann))
	assert.Contains(t, reply.Location(), "/two-factor")
	b.Me().Is(401)
	b.Post("/api/auth/two-factor/verify-totp", apptest.M{"code": phone.NextCode()}).OK()
	assert.Equal(t, ann.UserID(), b.UserID())
}

func everyone(context.Context, storage.User) (extend.Reach, error) { return extend.Everywhere, nil }

func TestTheGateRefusesAttemptsThatClaimTooMuch(t *testing.T) {
	f := setUp(t, apptest.Options{})
	revoked := extend.Refuse(http.StatusUnauthorized, "BADGE_REVOKED", "This badge is revoked.")
	require.NoError(t, f.kit.Register(extend.Feature{Name: "badge", Methods: []extend.Method{{
		Name: "badge", Label: extend.T("Badge"), Proves: extend.OneFactor, Reach: everyone,
		Admit: func(_ context.Context, _ storage.User, evidence json.RawMessage) error {
			if string(evidence) == "13" {
				return revoked
			}
			return nil
		},
	}, {Name: "door", Label: extend.T("Door"), Proves: extend.OrganizationsWord, Reach: everyone}}}))
	ann, acme := f.Owner(annsAddress, "acme")
	try := func(change func(*extend.Attempt)) (confinedTo string, _ error) {
		attempt := extend.Attempt{UserID: ann.UserID(), Method: "badge"}
		change(&attempt)
		result, err := f.kit.Gate.SignIn(httptest.NewRecorder(), httptest.NewRequest(http.MethodPost, f.URL, nil), attempt)
		if err != nil {
			return "", err
		}
		return result.Session.ConfinedTo, nil
	}
	for cause, change := range map[string]func(*extend.Attempt){
		`not registered the method "password"`:  func(a *extend.Attempt) { a.Method = "password" },
		`not registered the method "spare-key"`: func(a *extend.Attempt) { a.Method = "spare-key" },
		"need ControlledBy":                     func(a *extend.Attempt) { a.Method = "door" },
		"cannot be MultiFactor":                 func(a *extend.Attempt) { a.MultiFactor = true },
		"INVALID_CALLBACK_URL":                  func(a *extend.Attempt) { a.CallbackURL = "https://elsewhere.example" },
		"BADGE_REVOKED":                         func(a *extend.Attempt) { a.Evidence = json.RawMessage("13") },
		"Evidence is not JSON":                  func(a *extend.Attempt) { a.Evidence = json.RawMessage("{") },
		"UNAUTHORIZED":                          func(a *extend.Attempt) { a.UserID = "nobody" },
	} {
		_, err := try(change)
		assert.ErrorContains(t, err, cause)
	}
	confinedTo, err := try(func(a *extend.Attempt) { a.ControlledBy = acme })
	require.NoError(t, err)
	assert.Equal(t, acme, confinedTo)
}

func TestAMistakenFeatureIsRefusedWholeAndToldWhy(t *testing.T) {
	f := setUp(t, apptest.Options{})
	show := func(x *extend.Call) error { return x.Redirect("/") }
	sound := func() extend.Feature {
		return extend.Feature{
			Name: "notes", Routes: []extend.Route{extend.Page("GET /notes", extend.Public, show)},
			Methods: []extend.Method{{Name: "note", Label: extend.T("Note"), Proves: extend.OneFactor, Reach: everyone}},
		}
	}
	route := func(r extend.Route) func(*extend.Feature) {
		return func(f *extend.Feature) { f.Routes = append(f.Routes, r) }
	}
	for cause, spoil := range map[string]func(*extend.Feature){
		"Feature.Name is":          func(f *extend.Feature) { f.Name = "My Notes" },
		"set up already":           func(f *extend.Feature) { f.Name = "spare-key" },
		"Method.Name is":           func(f *extend.Feature) { f.Methods[0].Name = "" },
		`named "password" already`: func(f *extend.Feature) { f.Methods[0].Name = "password" },
		`named "note" already`:     func(f *extend.Feature) { f.Methods = append(f.Methods, f.Methods[0]) },
		`named "host" already`:     func(f *extend.Feature) { f.Methods[0].Name = "host" },
		"must say what it Proves":  func(f *extend.Feature) { f.Methods[0].Proves = 0 },
		"needs a Label":            func(f *extend.Feature) { f.Methods[0].Label = extend.Text{} },
		"needs Reach":              func(f *extend.Feature) { f.Methods[0].Reach = nil },
		"a route has no handler":   route(extend.Route{Pattern: "GET /empty"}),
		"must be a method and a":   route(extend.Page("/any", extend.Public, show)),
		"clashes with another":     route(extend.Page("GET /sign-in", extend.Public, show)),
		"is malformed":             route(extend.Page("GET /{open", extend.Public, show)),
		"Access must be":           route(extend.Page("GET /odd", 7, show)),
		"must be a struct":         route(extend.Action("POST /api/text", extend.Public, func(*extend.Call, string) error { return nil })),
		"must be a GET or a POST":  route(extend.Action("PUT /api/put", extend.Public, func(*extend.Call, struct{}) error { return nil })),
		"a slot needs":             func(f *extend.Feature) { f.Slots = []extend.Slot{{Name: extend.SignInSlot}} },
		"Group must be":            func(f *extend.Feature) { f.Menu = []extend.MenuEntry{{Group: 9}} },
		"Every of at least": func(f *extend.Feature) {
			f.Jobs = []extend.Job{{Name: "tidy", Run: func(context.Context) error { return nil }}}
		},
		"must keep its 1 verbs":     func(f *extend.Feature) { f.Translations = pages.Catalog{"de": {"%d notes": "Notizen"}} },
		"two files are named spare": func(f *extend.Feature) { f.Files = templates },
	} {
		feature := sound()
		spoil(&feature)
		assert.ErrorContains(t, f.kit.Register(feature), cause)
	}
	require.NoError(t, f.kit.Register(sound()))
	f.Browser().Get("/notes").Is(http.StatusFound)
	assert.ErrorContains(t, f.kit.Register(extend.Feature{Name: "late"}), "Handler has been called")
}

func TestAJobRunsUntilTheServiceCloses(t *testing.T) {
	f := setUp(t, apptest.Options{})
	started, stopped := make(chan struct{}, 1), new(atomic.Bool)
	require.NoError(t, f.kit.Register(extend.Feature{Name: "tidy", Jobs: []extend.Job{{Name: "all", Every: time.Second, Run: func(ctx context.Context) error {
		started <- struct{}{}
		<-ctx.Done()
		stopped.Store(true)
		return nil
	}}}}))
	<-started
	require.NoError(t, f.Auth.Close(t.Context()))
	assert.True(t, stopped.Load())
}

func TestVouchFindsCreatesOrClaims(t *testing.T) {
	f := setUp(t, apptest.Options{})
	ann := f.SignUp(annsAddress)
	user, err := f.kit.Users.Vouch(t.Context(), " Ann@Example.com", "Other", "test")
	require.NoError(t, err)
	assert.Equal(t, ann.UserID(), user.ID)

	user, err = f.kit.Users.Vouch(t.Context(), "bob@example.com", "Bob\x00\n", "test")
	require.NoError(t, err)
	assert.Equal(t, []any{"Bob", true}, []any{user.Name, user.EmailVerified})

	closed := setUp(t, apptest.Options{Auth: func(c *auth.Config) { c.DisableSignUp = true }})
	_, err = closed.kit.Users.Vouch(t.Context(), "bob@example.com", "", "test")
	assert.ErrorContains(t, err, "new_user_signup_disabled")
}

func TestTheExamplePassesTheRouteChecks(t *testing.T) {
	f := setUp(t, apptest.Options{Auth: func(c *auth.Config) { c.RateLimits.Disabled = true }})
	ann := authtest.SignIn(t, f.Auth, annsAddress)
	newKey := func() string {
		key, err := f.keys.New(t.Context(), ann.Session)
		require.NoError(t, err)
		return key
	}
	authtest.CheckRoutes(t, f.Auth, "spare-key", map[string]func() authtest.RouteRule{
		"GET /sign-in/spare-key": func() authtest.RouteRule { return authtest.RouteRule{} },
		"POST /sign-in/spare-key": func() authtest.RouteRule {
			return authtest.RouteRule{Input: map[string]any{"key": newKey()}}
		},
		"POST /api/auth/sign-in/spare-key": func() authtest.RouteRule {
			return authtest.RouteRule{Input: map[string]any{"key": newKey()}}
		},
		"GET /account/spare-key":  func() authtest.RouteRule { return authtest.RouteRule{As: ann} },
		"POST /account/spare-key": func() authtest.RouteRule { return authtest.RouteRule{As: ann} },
	})
}
