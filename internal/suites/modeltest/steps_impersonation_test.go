package modeltest

import (
	"fmt"
	"net/http"
	"net/http/httptest"
	"slices"

	"github.com/stretchr/testify/require"

	platform "github.com/orgauth/orgauth/auth/admin"
	"github.com/orgauth/orgauth/session"
)

// anyImpersonation returns nil if none is going on.
func (r *run) anyImpersonation() *credential {
	return pick(r, filter(r.actors, func(c *credential) bool { return c.impersonating() && r.live(c) }))
}

// drawPlatformRole often aims at one side of an impersonation. Otherwise it keeps the admins few, since none can be impersonated.
func (r *run) drawPlatformRole() *step {
	admins := filter(r.users, func(u *user) bool { return u.isAdmin && !u.deleted })
	u := prefer(r, r.users, func(u *user) bool { return !u.deleted && u.isAdmin == (len(admins) > 1) })
	if c := r.anyImpersonation(); c != nil && r.chance(60) {
		u = pick(r, []*user{c.user, c.parent.user, c.parent.user})
	}
	if u == nil {
		return nil
	}
	return r.stepToSetPlatformRole(u, !u.isAdmin)
}

func (r *run) stepToSetPlatformRole(u *user, isAdmin bool) *step {
	name := "user"
	if isAdmin {
		name = platform.RoleAdmin
	}
	return &step{
		what: fmt.Sprint(u.email, " to ", name),
		may:  func(by *credential) bool { return r.administers(by, u) && r.fresh(by) },
		do:   func(by actor) error { return errOf(r.admins.SetRole(r.ctx, by, u.id, name)) },
		then: func(*credential) { r.setPlatformRole(u, isAdmin) },
	}
}

// drawImpersonate prefers someone who manages an organization, as whom there is most to try.
func (r *run) drawImpersonate() *step {
	u := prefer(r, r.users, func(u *user) bool {
		return !u.isAdmin && slices.ContainsFunc(r.membershipsOf(u), func(m *membership) bool { return m.roles.covers(admin) })
	})
	if u == nil || !r.settingUp && r.chance(25) {
		if u = r.anyUser(); u == nil {
			return nil
		}
	}
	return r.stepToImpersonate(u)
}

func (r *run) stepToImpersonate(u *user) *step {
	var begun session.SignIn
	w := httptest.NewRecorder()
	return &step{
		what: u.email,
		may: func(by *credential) bool {
			return by.user != nil && r.administers(by, u) && r.fresh(by) && !u.isAdmin && !r.isBanned(u)
		},
		do: func(by actor) (err error) {
			begun, err = r.admins.Impersonate(w, r.requestTo("/"), by, u.id)
			return err
		},
		then: func(by *credential) {
			c := r.impersonate(by, u)
			c.secret, r.cookies[c] = sessionCookieIn(w), cookiesIn(w)
			r.keep(c, begun.Session)
		},
	}
}

// drawStopImpersonating also tries it from ordinary sessions.
func (r *run) drawStopImpersonating() *step {
	c := prefer(r, r.actors[1:], func(c *credential) bool { return c.impersonating() && r.live(c) })
	if c == nil || r.expired(c) {
		return nil
	}
	w := httptest.NewRecorder()
	return &step{
		what: c.name, allowed: c.impersonating() && r.live(c),
		do: func(actor) error {
			request := r.requestTo("/")
			for _, cookie := range r.cookies[c] {
				request.AddCookie(cookie)
			}
			return errOf(r.admins.StopImpersonating(w, request, r.kept[c]))
		},
		then: func(*credential) {
			c.ended = true
			require.NotEmpty(r.T, sessionCookieIn(w), "the browser is not back in the admin's session")
			r.replaceToken(c.parent, sessionCookieIn(w))
		},
	}
}

func cookiesIn(w *httptest.ResponseRecorder) []*http.Cookie {
	return (&http.Response{Header: w.Header()}).Cookies()
}

// sessionCookieIn is empty if the reply sets none.
func sessionCookieIn(w *httptest.ResponseRecorder) string {
	if c := find(cookiesIn(w), func(c *http.Cookie) bool { return c.Name == cookieName }); c != nil {
		return c.Value
	}
	return ""
}
