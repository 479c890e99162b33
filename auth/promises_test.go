package auth_test

import (
	"strings"
	"testing"
	"time"

	"github.com/orgauth/orgauth/auth"
	"github.com/orgauth/orgauth/internal/testkit/apptest"
	"github.com/orgauth/orgauth/session"
)

func TestSessionsEndAtTheirDocumentedLifetimes(t *testing.T) {
	for name, c := range map[string]struct {
		cfg      session.Config
		remember bool
		// useEvery is zero for a session that lies unused.
		useEvery, lasts time.Duration
	}{
		"unused":                      {remember: true, lasts: 7 * day},
		"busy":                        {remember: true, useEvery: 5 * day, lasts: 90 * day},
		"busy, a longer idle timeout": {cfg: session.Config{IdleTimeout: 120 * day}, remember: true, useEvery: 30 * day, lasts: 120 * day},
		"brief, a short idle timeout": {cfg: session.Config{IdleTimeout: time.Hour}, useEvery: 20 * time.Minute, lasts: time.Hour},
		"brief, its own setting":      {cfg: session.Config{ShortLifetime: 2 * time.Hour}, useEvery: 20 * time.Minute, lasts: 2 * time.Hour},
	} {
		t.Run(name, func(t *testing.T) {
			app := newApp(t, func(cfg *auth.Config) { cfg.Session = c.cfg })
			app.SignUp(ann)
			early, late := app.Browser(), app.Browser()
			for _, b := range []*apptest.Browser{early, late} {
				b.Post("/api/auth/sign-in/email", M{"email": ann, "password": apptest.Password, "rememberMe": c.remember}).OK()
			}
			left := c.lasts
			for ; c.useEvery > 0 && left > c.useEvery; left -= c.useEvery {
				app.Advance(c.useEvery)
				early.Me().OK()
				late.Me().OK()
			}
			app.Advance(left - 5*time.Minute)
			early.Me().OK()
			app.Advance(5 * time.Minute)
			late.Me().Is(401)
		})
	}
}

func TestADeletionLinkLastsADay(t *testing.T) {
	app := newApp(t, func(c *auth.Config) { c.ConfirmDeletionByMail = true })
	early, late := app.SignUp(ann), app.SignUp(bob)
	early.Post("/api/auth/delete-user", M{}).OK()
	late.Post("/api/auth/delete-user", M{}).OK()

	app.Advance(23 * time.Hour)
	early.Post("/api/auth/delete-user", M{"token": app.Token(ann, "delete-account")}).OK()
	early.Me().Is(401)
	app.Advance(time.Hour)
	late.Post("/api/auth/delete-user", M{"token": app.Token(bob, "delete-account")}).Refused(404, "INVALID_TOKEN")
	late.Me().OK()
}

func TestSignUpTakesEachInputUpToItsLimit(t *testing.T) {
	path := func(length int) string { return "/" + strings.Repeat("a", length-1) }
	address := func(length int) string {
		start := strings.Repeat("a", 64) + "@" + strings.Repeat(strings.Repeat("b", 60)+".", 3)
		return start + strings.Repeat("c", length-len(start))
	}
	for field, c := range map[string]struct {
		limit, status int
		of            func(length int) string
	}{
		"name":        {200, 400, func(length int) string { return strings.Repeat("ü", length) }},
		"email":       {254, 400, address},
		"image":       {2048, 400, path},
		"callbackURL": {4096, 403, path},
	} {
		t.Run(field, func(t *testing.T) {
			b, request := newApp(t, nil).Browser(), M{"name": "Ann", "email": ann, "password": apptest.Password}
			request[field] = c.of(c.limit + 1)
			b.Post("/api/auth/sign-up/email", request).Is(c.status)
			request[field] = c.of(c.limit)
			b.Post("/api/auth/sign-up/email", request).OK()
		})
	}
}
