package oauthserver_test

import (
	"net/http"
	"strings"
	"testing"
	"testing/synctest"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/orgauth/orgauth/auth"
	"github.com/orgauth/orgauth/internal/testkit/apptest"
)

func TestEachEndpointHasItsDocumentedLimitForAMinute(t *testing.T) {
	t.Parallel()
	synctest.Test(t, func(t *testing.T) { // The limiter does not follow Config.Now.
		f := instance(t, apptest.Options{Auth: func(cfg *auth.Config) { cfg.RateLimits.Disabled = false }}, appsConfig())
		b := f.Browser()
		post := func(path, form string) func() *apptest.Reply {
			return func() *apptest.Reply {
				return b.Do(http.MethodPost, path, "application/x-www-form-urlencoded", strings.NewReader(form))
			}
		}
		for _, c := range []struct {
			limit int
			send  func() *apptest.Reply
		}{
			{1200, func() *apptest.Reply { return b.Get(oauth + "authorize") }},
			{1200, post(oauth+"token", "client_id=desktop")},
			{1200, post(oauth+"revoke", "client_id=desktop")},
			{6000, post(oauth+"introspect", "client_id=desktop")},
			{0, func() *apptest.Reply { return b.With("Authorization", "Bearer unknown").Get(oauth + "userinfo") }}, // It shares introspection's.
			{60, post(deviceAPI+"/code", "client_id=terminal")},
			{60, func() *apptest.Reply { return b.Post(oauth+"register", M{"redirect_uris": []string{callback}}) }},
		} {
			for range c.limit {
				require.NotEqual(t, http.StatusTooManyRequests, c.send().Status)
			}
			refused := c.send()
			failed(t, refused, http.StatusTooManyRequests, "temporarily_unavailable")
			require.Equal(t, "60", refused.Header.Get("Retry-After"), refused.URL)
		}
	})
}

func TestByDefaultAnAccessTokenLastsAnHourAndAnUnusedRefreshTokenThirtyDays(t *testing.T) {
	t.Parallel()
	f := start(t)
	portal := f.portal()
	early, late := portal.connect(f.ann), portal.connect(f.ann)
	f.Advance(55 * time.Minute)
	f.holder(early).Get("/api/notes").OK()
	f.Advance(5 * time.Minute)
	f.holder(early).Get("/api/notes").Is(http.StatusUnauthorized)

	f.Advance(30*24*time.Hour - 2*time.Hour)
	portal.refresh(early.String("refresh_token")).OK()
	f.Advance(time.Hour)
	failed(t, portal.refresh(late.String("refresh_token")), http.StatusBadRequest, "invalid_grant")
}

func TestARefreshTokenThatIsAlteredInEitherHalfGivesNothing(t *testing.T) {
	t.Parallel()
	f := start(t)
	portal := f.portal()
	for _, fromEnd := range []int{1, 40} {
		altered := []byte(portal.connect(f.ann).String("refresh_token"))
		altered[len(altered)-fromEnd] = '!'
		failed(t, portal.refresh(string(altered)), http.StatusBadRequest, "invalid_grant")
	}
}

func TestTheConsentPageNeitherLoadsNorLinksToWhatAClientNames(t *testing.T) {
	t.Parallel()
	f := start(t)
	scribe := f.register(M{"logo_uri": "https://outside.example/logo.png", "client_uri": "https://outside.example", "policy_uri": "https://outside.example/policy"})
	page := f.ann.Open(scribe.address()).Follow().OK()
	require.Contains(t, page.Text(), "Connect Scribe?")
	require.NotRegexp(t, `(src|href)="(https?:)?//`, page.Body)
	require.Equal(t, "strict-origin", page.Header.Get("Referrer-Policy"))
}
