package modeltest

import (
	"fmt"
	"net/http/httptest"
	"slices"
	"time"

	"github.com/pquerna/otp/totp"
	"github.com/stretchr/testify/require"

	"github.com/orgauth/orgauth/internal/testkit/apptest"
)

const verifyAPI = "/api/auth/two-factor/verify-totp"

// code is what someone types when they are asked for a second factor.
type code struct {
	digits string
	wrong  bool
}

func (c code) String() string {
	if c.wrong {
		return ", with a wrong code"
	}
	return ""
}

// nextCode waits until the user's app shows a new code, and now and then gets it wrong.
func (r *run) nextCode(u *user) code {
	if u == nil || !u.twoFactor {
		return code{}
	}
	r.advance(30 * time.Second)
	if !r.settingUp && r.chance(15) {
		return code{"12345", true} // No right code is this short.
	}
	return code{digits: r.codeOf(r.authenticators[u])}
}

func (r *run) codeOf(key string) string {
	digits, err := totp.GenerateCode(key, r.world.now)
	require.NoError(r.T, err)
	return digits
}

// answerChallenge finishes a sign-in whose first factor has passed.
func (r *run) answerChallenge(b *apptest.Browser, due bool, typed code) error {
	require.Equal(r.T, due, b.SessionCookie() == "", "whether the sign-in waits for a second factor")
	if !due {
		return nil
	}
	return errOfReply(b.Post(verifyAPI, M{"code": typed.digits}))
}

func (r *run) drawEnrol() *step {
	var key string
	w := httptest.NewRecorder()
	return &step{
		may: func(by *credential) bool { return r.inPerson(by) && r.fresh(by) && !by.user.twoFactor },
		// Their other session will lack the factor.
		near: func(by *credential) bool {
			return slices.ContainsFunc(r.actors, func(c *credential) bool { return c != by && c.user == by.user && r.live(c) })
		},
		do: func(by actor) error {
			by = r.asNow(by)
			started, err := r.factors.StartAuthenticator(r.ctx, by, apptest.Password, "")
			if key = started.Key; err != nil {
				return err
			}
			return errOf(r.factors.ConfirmAuthenticator(w, r.requestTo("/"), by, r.codeOf(key)))
		},
		then: func(by *credential) {
			by.user.twoFactor, r.authenticators[by.user] = true, key
			by.passFactor()
			r.replaceToken(by, sessionCookieIn(w))
		},
	}
}

// asNow returns a session as its next request would have it, if it is live. Enrolling goes by the factors that it shows.
func (r *run) asNow(by actor) actor {
	if c := find(r.actors[1:], func(c *credential) bool { return c.id == by.ID }); c != nil && r.live(c) {
		return r.present(c, "/caller").session
	}
	return by
}

// drawPassFactor types a code in a session, which is mostly one from before its user enrolled.
func (r *run) drawPassFactor() *step {
	c := prefer(r, filter(r.actors[1:], func(c *credential) bool { return c.user.twoFactor }), func(c *credential) bool {
		return r.live(c) && !c.passedFactor()
	})
	if c == nil {
		return nil
	}
	b, typed := r.browserWith(c), r.nextCode(c.user)
	return &step{
		what: fmt.Sprint(c.name, typed), allowed: r.live(c) && !c.impersonating() && !typed.wrong,
		do: func(actor) error { return errOfReply(b.Post(verifyAPI, M{"code": typed.digits})) },
		then: func(*credential) {
			if c.passFactor() {
				r.replaceToken(c, b.SessionCookie())
			}
		},
	}
}

func (r *run) anyEnrolled() *user {
	return pick(r, filter(r.users, func(u *user) bool { return u.twoFactor && !u.deleted }))
}

// drawDisableTwoFactor prefers a user whose factor backs a single sign-on, where it must not pass for the provider's.
func (r *run) drawDisableTwoFactor() *step {
	u := r.anyEnrolled()
	if c := pick(r, filter(r.actors, func(c *credential) bool {
		return r.live(c) && slices.ContainsFunc(c.proofs, func(p proof) bool { return p.through != nil && p.factor == usersFactor })
	})); c != nil && !c.impersonating() {
		u = c.user
	}
	if u == nil {
		return nil
	}
	return &step{
		what: u.email,
		only: func(by *credential) bool { return by.user == u },
		may:  func(by *credential) bool { return r.inPerson(by) && r.fresh(by) },
		do:   func(by actor) error { return r.factors.Disable(r.ctx, by, apptest.Password) },
		then: func(*credential) { r.disableTwoFactor(u) },
	}
}

func (r *run) drawResetTwoFactor() *step {
	u := r.anyEnrolled()
	if u == nil {
		return nil
	}
	return &step{
		what: u.email,
		may:  func(by *credential) bool { return r.administers(by, u) && r.fresh(by) },
		do:   func(by actor) error { return r.admins.ResetTwoFactor(r.ctx, by, u.id) },
		then: func(*credential) {
			r.disableTwoFactor(u)
			r.endSessions(u)
		},
	}
}
