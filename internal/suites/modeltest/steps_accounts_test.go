package modeltest

import (
	"cmp"
	"fmt"
	"slices"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/orgauth/orgauth/auth"
	platform "github.com/orgauth/orgauth/auth/admin"
	"github.com/orgauth/orgauth/internal/testkit/apptest"
	"github.com/orgauth/orgauth/session"
	"github.com/orgauth/orgauth/storage"
)

func (r *run) anyUser() *user { return prefer(r, r.users, func(u *user) bool { return !u.deleted }) }

// anySession is often one side of an impersonation that is going on.
func (r *run) anySession() *credential {
	if c := r.anyImpersonation(); c != nil && r.chance(50) {
		return pick(r, []*credential{c, c.parent, c.parent})
	}
	return prefer(r, r.actors[1:], r.live)
}

// anyTarget is [run.anyUser] for a step that would end an impersonation, and is often an admin who has one.
func (r *run) anyTarget() *user {
	if c := r.anySession(); c != nil && r.chance(60) {
		return c.user
	}
	return r.anyUser()
}

func (r *run) drawCreateUser() *step {
	email := prefer(r, addresses, func(email string) bool { return r.account(email) == nil })
	if email == "" {
		return nil
	}
	var created storage.User
	return &step{
		what: email,
		may:  func(by *credential) bool { return r.account(email) == nil && r.administers(by, nil) && r.fresh(by) },
		do: func(by actor) (err error) {
			created, err = r.admins.CreateUser(r.ctx, by, platform.CreateParams{
				Name: email, Email: email, Password: apptest.Password, With: platform.UpdateParams{EmailVerified: new(true)},
			})
			return err
		},
		then: func(*credential) { r.createUser(created.ID, email, nil).hasPassword = true },
	}
}

// browserOf returns a new browser, or now and then one that has had a session of this user.
func (r *run) browserOf(u *user) (_ *apptest.Browser, old *credential, described string) {
	old = pick(r, filter(r.actors, func(c *credential) bool { return c.user == u && u != nil }))
	if old == nil || r.chance(60) {
		return r.Browser(), nil, ""
	}
	return r.browserWith(old), old, " over " + old.name
}

func (r *run) browserWith(c *credential) *apptest.Browser {
	return r.Browser().With("Cookie", cookieName+"="+c.secret)
}

// keepSession adds the session behind a cookie that a browser has just been given.
func (r *run) keepSession(cookie string, c *credential) {
	c.secret = cookie
	found := r.present(c, "/caller")
	require.NotNil(r.T, found, "a new session is refused")
	r.keep(c, found.session)
}

func (r *run) keep(c *credential, s *session.Session) {
	if c.name = r.name(c.user.email + "/session"); c.impersonating() {
		c.name += " (from " + c.parent.name + ")"
	}
	c.id, r.kept[c] = s.ID, s
	r.actors, r.credentials = append(r.actors, c), append(r.credentials, c)
	r.noteResult(c.name)
}

// replaceToken gives a session its new cookie. The old one is tried from now on as one that has ended.
func (r *run) replaceToken(c *credential, cookie string) {
	r.credentials = append(r.credentials, &credential{kind: browser, name: "a former token of " + c.name, secret: c.secret, ended: true})
	c.secret = cookie
	found := r.present(c, "/caller")
	require.NotNil(r.T, found, "a session's new token is refused")
	r.kept[c] = found.session
}

func (r *run) drawSignIn() *step {
	// Those who have no usable session come first.
	u := pick(r, filter(r.users, func(u *user) bool {
		return !u.deleted && u.hasPassword && !slices.ContainsFunc(r.actors, func(c *credential) bool { return c.user == u && r.inPerson(c) && r.fresh(c) })
	}))
	if u == nil || !r.settingUp && r.chance(20) {
		if u = r.anyUser(); u == nil {
			return nil
		}
	}
	u = cmp.Or(r.account(u.email), u)
	b, old, over := r.browserOf(u)
	second, typed := noFactor, r.nextCode(u)
	if u.twoFactor {
		second = usersFactor
	}
	return &step{
		what: fmt.Sprint(u.email, over, typed), allowed: !u.deleted && u.hasPassword && !r.isBanned(u) && !typed.wrong,
		do: func(actor) error {
			if err := errOfReply(b.SignIn(u.email, apptest.Password)); err != nil {
				return err
			}
			return r.answerChallenge(b, u.twoFactor, typed)
		},
		then: func(*credential) {
			r.keepSession(b.SessionCookie(), r.signIn(u, proof{at: r.world.now, factor: second}, old))
		},
	}
}

func (r *run) drawRevokeSession() *step {
	c := r.anySession()
	if c == nil || r.expired(c) {
		return nil
	}
	return &step{
		what: c.name,
		may:  func(by *credential) bool { return r.administers(by, nil) },
		do:   func(by actor) error { return r.admins.RevokeSession(r.ctx, by, c.id) },
		then: func(*credential) {
			if r.live(c) {
				r.endSession(c)
			}
		},
	}
}

func (r *run) drawSignOut() *step {
	c := r.anySession()
	if c == nil || !r.live(c) {
		return nil
	}
	return &step{
		what: c.name, allowed: true,
		do:   func(actor) error { return errOfReply(r.browserWith(c).Post("/api/auth/sign-out", M{})) },
		then: func(*credential) { r.signOut(c) },
	}
}

func (r *run) drawSignOutEverywhere() *step {
	u := r.anyTarget()
	if u == nil {
		return nil
	}
	return &step{
		what: u.email,
		may:  func(by *credential) bool { return r.administers(by, nil) && !u.deleted },
		do:   func(by actor) error { return r.admins.RevokeSessions(r.ctx, by, u.id) },
		then: func(*credential) { r.endSessions(u) },
	}
}

func (r *run) drawBan() *step {
	u := r.anyTarget()
	if u == nil {
		return nil
	}
	return r.stepToBan(u, pick(r, []time.Duration{0, 3 * time.Hour}))
}

func (r *run) stepToBan(u *user, length time.Duration) *step {
	return &step{
		what: fmt.Sprint(u.email, " for ", length),
		may:  func(by *credential) bool { return r.administers(by, u) },
		do: func(by actor) error {
			return errOf(r.admins.Ban(r.ctx, by, u.id, platform.BanParams{Duration: length}))
		},
		then: func(*credential) { r.ban(u, length) },
	}
}

func (r *run) drawUnban() *step {
	u := pick(r, filter(r.users, r.isBanned))
	if u == nil {
		return nil
	}
	return &step{
		what: u.email,
		may:  func(by *credential) bool { return r.administers(by, u) },
		do:   func(by actor) error { return errOf(r.admins.Unban(r.ctx, by, u.id)) },
		then: func(*credential) { u.banned = false },
	}
}

func (r *run) drawDeleteUser() *step {
	u := r.anyTarget()
	if u == nil {
		return nil
	}
	return r.stepToDeleteUser(u)
}

func (r *run) stepToDeleteUser(u *user) *step {
	return &step{
		what: u.email,
		may: func(by *credential) bool {
			return (r.administers(by, u) || by.user == u && r.inPerson(by)) && r.fresh(by) &&
				!slices.ContainsFunc(r.membershipsOf(u), (*membership).onlyOwner)
		},
		do: func(by actor) error {
			if by.User.ID == u.id {
				return errOf(r.Auth.DeleteUser(r.ctx, by, auth.DeleteUserParams{}))
			}
			return r.admins.DeleteUser(r.ctx, by, u.id)
		},
		then: func(*credential) { r.deleteUser(u) },
	}
}
