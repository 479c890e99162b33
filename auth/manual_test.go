package auth_test

import (
	"context"
	"errors"
	"fmt"
	"net/http"
	"strconv"
	"sync/atomic"
	"testing"
	"testing/synctest"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/orgauth/orgauth/auth"
	"github.com/orgauth/orgauth/internal/testkit/apptest"
	"github.com/orgauth/orgauth/invite"
	"github.com/orgauth/orgauth/ratelimit"
	"github.com/orgauth/orgauth/session"
	"github.com/orgauth/orgauth/storage"
	"github.com/orgauth/orgauth/storage/memory"
)

func TestEachRateLimitHasItsDocumentedDefault(t *testing.T) {
	const office = "203.0.113.7:1"
	clerk := func(i int) string { return fmt.Sprintf("clerk%d@example.com", i) }
	askReset := func(b *apptest.Browser, email string) *apptest.Reply {
		return b.Post("/api/auth/request-password-reset", M{"email": email})
	}
	for name, c := range map[string]struct {
		limit  int
		window time.Duration
		send   func(app *apptest.App, i int) *apptest.Reply
	}{
		"FailuresPerClient":  {10, 10 * time.Minute, func(app *apptest.App, _ int) *apptest.Reply { return from(app, office).SignIn(ann, otherPassword) }},
		"FailuresPerAccount": {100, time.Hour, func(app *apptest.App, _ int) *apptest.Reply { return app.Browser().SignIn(ann, otherPassword) }},
		"FailuresPerAddress": {100, 10 * time.Minute, func(app *apptest.App, i int) *apptest.Reply { return from(app, office).SignIn(clerk(i), otherPassword) }},
		"MailsPerClient":     {5, 10 * time.Minute, func(app *apptest.App, _ int) *apptest.Reply { return askReset(from(app, office), ann) }},
		"MailsPerAccount":    {15, 10 * time.Minute, func(app *apptest.App, _ int) *apptest.Reply { return askReset(app.Browser(), ann) }},
		"MailsPerAddress":    {100, 10 * time.Minute, func(app *apptest.App, i int) *apptest.Reply { return askReset(from(app, office), clerk(i)) }},
		"RequestsPerAddress": {300, time.Minute, func(app *apptest.App, _ int) *apptest.Reply { return verify(from(app, office), "guess") }},
	} {
		t.Run(name, func(t *testing.T) {
			synctest.Test(t, func(t *testing.T) {
				app := limitedApp(t, auth.RateLimits{})
				for i := range c.limit {
					require.NotEqual(t, http.StatusTooManyRequests, c.send(app, i).Status, "request %d", i)
				}
				refused := c.send(app, c.limit).Refused(http.StatusTooManyRequests, "TOO_MANY_REQUESTS")
				require.Equal(t, strconv.Itoa(int(c.window.Seconds())), refused.Header.Get("Retry-After"))
				time.Sleep(c.window + time.Second)
				require.NotEqual(t, http.StatusTooManyRequests, c.send(app, c.limit).Status)
			})
		})
	}
}

func TestAnInviterSendsFiveHundredAnHourByDefault(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		app := apptest.New(t, apptest.Options{Invite: invite.Config{MaxPending: 1000}, Auth: func(c *auth.Config) { c.RateLimits = auth.RateLimits{} }})
		owner, _ := app.Owner(ann, "acme")
		send := func(i int) *apptest.Reply {
			return owner.Post("/api/auth/organization/invite-member", M{"email": fmt.Sprintf("guest%d@example.com", i), "role": "member"})
		}
		for i := range 500 {
			send(i).OK()
		}
		require.Equal(t, "3600", send(500).Is(http.StatusTooManyRequests).Header.Get("Retry-After"))
	})
}

func TestABrowserIsExemptFromLockOutOnlyForItsLatestUser(t *testing.T) {
	app := limitedApp(t, auth.RateLimits{FailuresPerAccount: ratelimit.Rule{Limit: 1, Window: time.Hour}})
	app.SignUp(bob)
	shared := app.SignUp(ann)
	shared.Post("/api/auth/sign-out", M{}).OK()
	shared.SignIn(bob, apptest.Password).OK()
	shared.Post("/api/auth/sign-out", M{}).OK()
	app.Browser().SignIn(ann, otherPassword).Is(http.StatusUnauthorized)
	app.Browser().SignIn(bob, otherPassword).Is(http.StatusUnauthorized)

	shared.SignIn(ann, apptest.Password).Is(http.StatusTooManyRequests)
	shared.SignIn(bob, apptest.Password).OK()
}

// timedDeletions notes how long each deletion was given.
type timedDeletions struct {
	*memory.Store
	allowed []time.Duration
}

func (s *timedDeletions) note(ctx context.Context) {
	end, _ := ctx.Deadline()
	s.allowed = append(s.allowed, time.Until(end))
}

func (s *timedDeletions) DeleteUser(ctx context.Context, id string) error {
	s.note(ctx)
	return s.Store.DeleteUser(ctx, id)
}

func (s *timedDeletions) DeleteOrganization(ctx context.Context, id string) error {
	s.note(ctx)
	return s.Store.DeleteOrganization(ctx, id)
}

func TestDeletingAUserOrAnOrganizationMayTakeAMinute(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		store := &timedDeletions{Store: memory.New()}
		owner, acme := apptest.New(t, apptest.Options{Store: store}).Owner(ann, "acme")
		owner.Post("/api/auth/organization/delete", M{"organizationId": acme}).OK()
		owner.Post("/api/auth/delete-user", M{"password": apptest.Password}).OK()
		require.Equal(t, []time.Duration{time.Minute, time.Minute}, store.allowed)
	})
}

func TestAfterEventIsTriedThirtyFiveTimesInAboutADay(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		var tries atomic.Int64
		app := newApp(t, func(c *auth.Config) {
			c.DisableJobs = true
			c.Hooks.AfterEvent = func(context.Context, storage.AuditEvent) error {
				tries.Add(1)
				return errors.New("down")
			}
		})
		require.NoError(t, app.Auth.Audit(t.Context(), session.System("test"), auth.HostEvent{Action: "project.created"}))
		time.Sleep(22 * time.Hour)
		require.Less(t, tries.Load(), int64(35))
		time.Sleep(4 * time.Hour)
		require.EqualValues(t, 35, tries.Load())
		failures, err := app.Auth.ListOutboxFailures(t.Context(), "", 0)
		require.NoError(t, err)
		require.Len(t, failures, 1)
	})
}
