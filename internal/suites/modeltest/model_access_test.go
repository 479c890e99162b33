package modeltest

import (
	"slices"
	"time"
)

// The host's settings.
const (
	sessionLifetime    = 5 * 24 * time.Hour
	freshFor           = 6 * time.Hour
	invitationLifetime = 48 * time.Hour
	tokenLifetime      = 12 * time.Hour
	refreshLifetime    = 3 * 24 * time.Hour
	refreshGrace       = 30 * time.Second
	platformAdmin      = "ann@acme.test"
)

type kind string

const (
	hostActor   kind = "host"
	browser     kind = "session"
	personalKey kind = "personal key"
	sharedKey   kind = "organization key"
	accessToken kind = "token"
)

// credential is a session, key or token, or the host's own actor.
type credential struct {
	kind             kind
	name, id, secret string
	user             *user
	// in is the only organization that it can reach. A session has one if it is confined.
	in *organization
	// under is the membership that a personal key or a token was made under.
	under  *membership
	proofs []proof
	// parent is the admin's own session, if this one is an impersonation.
	parent *credential
	// limit is the most that it may do.
	limit           perms
	ended, disabled bool
	// expires is zero for never.
	expires time.Time
	family  *family
}

// proof is a sign-in by password, or through the connection of an organization.
type proof struct {
	at      time.Time
	through *organization
	factor  factor
	// forRoles is what [connection.vouchedRoles] gave at the time.
	forRoles []string
}

// consent is a member's yes to an app.
type consent struct {
	id, client string
	under      *membership
	scopes     perms
	withdrawn  bool
	families   []*family
}

// family is the tokens that come of one authorization.
type family struct {
	consent *consent
	// first is the pattern of its access tokens.
	first credential
	// refreshTokens are oldest first, and the last was made at rotated.
	refreshTokens []string
	rotated       time.Time
	// revoked is for a reuse, and banned for a ban of its user.
	revoked, banned bool
}

func (w *world) expired(c *credential) bool { return !c.expires.IsZero() && !w.now.Before(c.expires) }

// live reports whether a credential still stands for anyone.
func (w *world) live(c *credential) bool {
	switch {
	case c.ended, c.disabled, w.expired(c):
		return false
	case c.user != nil && (c.user.deleted || w.isBanned(c.user)):
		return false
	case c.under != nil && c.under.ended, c.kind == sharedKey && c.in.deleted:
		return false
	}
	return c.family == nil || !c.family.revoked && !c.family.banned && !c.family.consent.withdrawn
}

func (w *world) reaches(c *credential, o *organization) bool {
	return w.live(c) && !o.deleted && (c.in == nil || c.in == o)
}

// access says whether a credential gets into an organization, and what it may do there.
func (w *world) access(c *credential, o *organization) (_ perms, admitted bool) {
	switch {
	case !w.reaches(c, o):
		return 0, false
	case (c.kind == personalKey || c.kind == sharedKey) && o.policy.noKeys:
		return 0, false
	case c.kind == accessToken && c.family.consent.client != hostApp && o.policy.noOutsideApps:
		return 0, false
	case c.user == nil:
		return c.limit, true
	}
	m := o.memberOf(c.user)
	if m == nil || !w.meetsPolicy(c, m) {
		return 0, false
	}
	if c.kind == accessToken {
		return m.roles.perms() & c.limit & c.family.consent.scopes, true
	}
	return m.roles.perms() & c.limit, true
}

// meetsPolicy judges the sign-ins behind a credential. The method and the second factor may be of different ones. A key does not age.
func (w *world) meetsPolicy(c *credential, m *membership) bool {
	p := m.in.policy
	counted := filter(c.proofs, func(signIn proof) bool {
		return signIn.vouchesFor(m.in, m.roles) && (p.maxAge == 0 || c.kind == personalKey || w.now.Sub(signIn.at) <= p.maxAge)
	})
	if p.requireTwoFactor && !slices.ContainsFunc(counted, c.hasFactor) {
		return false
	}
	return slices.ContainsFunc(counted, func(signIn proof) bool {
		bySSO := signIn.through != nil
		if p.requireSSO {
			return bySSO || m.roles.owns()
		}
		return !p.passwordOnly || !bySSO
	})
}

// vouchesFor says that a connection speaks only in its own organization, and for no role above whoever saved it.
func (p proof) vouchesFor(o *organization, held roles) bool {
	return p.through == nil || p.through == o && !slices.ContainsFunc(held, func(r *role) bool {
		return !slices.Contains(p.forRoles, r.name) && (r == owner || !slices.Contains(p.forRoles, admin.name))
	})
}

// speaksFor reports whether a session is a user's own in an organization, whatever its policy says.
func (w *world) speaksFor(c *credential, email string, o *organization, held roles) bool {
	return c.user != nil && c.user.email == email && w.reaches(c, o) &&
		slices.ContainsFunc(c.proofs, func(p proof) bool { return p.vouchesFor(o, held) })
}

// rolesOf returns the roles with which an actor works in an organization, or none.
func (w *world) rolesOf(c *credential, o *organization) roles {
	switch _, admitted := w.access(c, o); {
	case !admitted:
		return nil
	case c.kind == hostActor:
		return roles{owner}
	}
	return o.memberOf(c.user).roles
}

// can reports whether an actor has some permissions in an organization, and is above none of some roles.
func (w *world) can(c *credential, o *organization, needed perms, over ...*role) bool {
	held := w.rolesOf(c, o)
	return held != nil && held.perms().has(needed) && held.covers(over...)
}

// fresh is the rule for sensitive changes. It counts an organization's sign-in only for a session that is confined to it.
func (w *world) fresh(c *credential) bool {
	if c.impersonating() || c.user != nil && c.user.twoFactor && !c.passedFactor() {
		return false
	}
	return c.kind == hostActor || slices.ContainsFunc(c.proofs, func(p proof) bool { return p.through == c.in && w.now.Sub(p.at) <= freshFor })
}

// unconfined reports whether a session is live, and stands for its whole account.
func (w *world) unconfined(c *credential) bool { return c.kind == browser && c.in == nil && w.live(c) }

func (w *world) inPerson(c *credential) bool { return w.unconfined(c) && !c.impersonating() }

// administers reports whether an actor is a platform admin, and may act on a user, if one is named.
func (w *world) administers(c *credential, u *user) bool {
	return (u == nil || !u.deleted) && (c.kind == hostActor || w.inPerson(c) && c.user.isAdmin && c.user != u)
}

// signIn returns the session of a new proof. Over a live session of the same user, it keeps what that had proven.
func (w *world) signIn(u *user, p proof, old *credential) *credential {
	c := &credential{kind: browser, user: u, in: p.through, proofs: []proof{p}, limit: everything, expires: w.now.Add(sessionLifetime)}
	if old == nil || !w.live(old) {
		return c
	}
	if w.signOut(old); old.impersonating() {
		return c
	}
	if old.in != nil && c.in != nil && old.in != c.in {
		return c
	}
	if old.in == nil && c.in != nil {
		c.in, c.expires = nil, old.expires
	}
	c.proofs = append(filter(old.proofs, func(kept proof) bool { return kept.through != p.through }), p)
	return c
}

func (w *world) endSessions(u *user) {
	w.endImpersonations(u)
	for _, c := range w.credentials {
		c.ended = c.ended || c.kind == browser && c.user == u && !c.impersonating()
	}
}

// ban ends sessions and tokens for good, and withdraws what the user has sent. Keys rest while it lasts.
func (w *world) ban(u *user, length time.Duration) {
	if u.banned, u.bannedUntil = true, (time.Time{}); length > 0 {
		u.bannedUntil = w.now.Add(length)
	}
	w.endSessions(u)
	for _, m := range w.membershipsOf(u) {
		w.withdrawInvitationsOf(m)
		for _, given := range filter(m.in.consents, func(c *consent) bool { return c.under == m }) {
			for _, f := range given.families {
				f.banned = true
			}
		}
	}
}

func (w *world) deleteUser(u *user) {
	w.endImpersonations(u)
	for _, m := range w.membershipsOf(u) {
		w.depart(m)
	}
	for _, o := range w.organizations {
		if r := o.directory.record(u.email); r != nil {
			r.linked = false
		}
	}
	u.deleted = true
}

func (w *world) deleteOrganization(o *organization) {
	for _, m := range o.members {
		m.ended = true
	}
	o.deleted, o.members = true, nil
}
