package modeltest

import "time"

// impersonate returns the session in which an admin acts as a user. It has the admin's sign-ins.
func (w *world) impersonate(parent *credential, u *user) *credential {
	c := &credential{kind: browser, user: u, parent: parent, proofs: parent.proofs, limit: everything, expires: w.now.Add(time.Hour)}
	if parent.expires.Before(c.expires) {
		c.expires = parent.expires
	}
	return c
}

func (c *credential) impersonating() bool { return c.parent != nil }

// canGrant is [world.can] for a change that could give someone lasting access.
func (w *world) canGrant(c *credential, o *organization, needed perms, over ...*role) bool {
	return !c.impersonating() && w.can(c, o, needed, over...)
}

// endSession also ends the impersonations that began from it, since none outlasts the admin's own session.
func (w *world) endSession(c *credential) {
	for _, other := range w.credentials {
		other.ended = other.ended || other == c || other.parent == c && !w.expired(other)
	}
}

// signOut ends an impersonation together with the admin's own session.
func (w *world) signOut(c *credential) {
	if w.endSession(c); c.impersonating() {
		w.endSession(c.parent)
	}
}

// endImpersonations ends those by a user and those of them.
func (w *world) endImpersonations(u *user) {
	for _, c := range w.credentials {
		c.ended = c.ended || c.impersonating() && !w.expired(c) && (c.user == u || c.parent.user == u)
	}
}

func (w *world) setPlatformRole(u *user, isAdmin bool) {
	w.endImpersonations(u)
	u.isAdmin = isAdmin
}
