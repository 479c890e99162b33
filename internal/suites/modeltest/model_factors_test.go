package modeltest

import "slices"

// factor says where a sign-in's second factor came from.
type factor int

const (
	noFactor factor = iota
	usersFactor
	providersFactor
)

// hasFactor counts a user's own second factor for a key or token only while they have two-factor on.
// Sessions lose theirs for good, in [world.disableTwoFactor].
func (c *credential) hasFactor(p proof) bool {
	return p.factor == providersFactor || p.factor == usersFactor && (c.kind == browser || c.user.twoFactor)
}

// passedFactor counts an organization's sign-in only for a session that is confined to it.
func (c *credential) passedFactor() bool {
	return slices.ContainsFunc(c.proofs, func(p proof) bool { return p.through == c.in && c.hasFactor(p) })
}

// passFactor strengthens a session, and reports whether it was weak. It makes it no fresher.
func (c *credential) passFactor() (raised bool) {
	c.proofs = slices.Clone(c.proofs) // Its keys and tokens stay as they were.
	for i, p := range c.proofs {
		if p.through == c.in && p.factor == noFactor {
			c.proofs[i].factor, raised = usersFactor, true
		}
	}
	return raised
}

// disableTwoFactor takes the factor from the user's sessions. One in which an admin acts as
// them has the admin's sign-in, and one in which they act as someone else ends.
func (w *world) disableTwoFactor(u *user) {
	u.twoFactor = false
	for _, c := range w.credentials {
		switch {
		case c.impersonating():
			c.ended = c.ended || c.parent.user == u && !w.expired(c)
		case c.kind == browser && c.user == u:
			c.proofs = slices.Clone(c.proofs)
			for i, p := range c.proofs {
				if p.factor == usersFactor {
					c.proofs[i].factor = noFactor
				}
			}
		}
	}
}

// factorThrough is the second factor that a single sign-on will have. The user's own is asked for
// unless the connection trusts one that the provider reports, and even then for a new identity.
func (c *connection) factorThrough(u *user, reported bool) factor {
	hasOwn := u != nil && u.twoFactor
	switch {
	case reported && c.trustsFactor && (!hasOwn || u.identities[c]):
		return providersFactor
	case hasOwn:
		return usersFactor
	}
	return noFactor
}
