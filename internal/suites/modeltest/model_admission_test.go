package modeltest

import (
	"slices"
	"time"
)

type invitation struct {
	id, email string
	role      *role
	// sender is nil for the host.
	sender  *membership
	team    *team
	expires time.Time
	ended   bool
}

type link struct {
	id, name, token string
	role            *role
	// maker is nil for the host.
	maker           *membership
	expires         time.Time
	usesLeft        int
	approval, ended bool
}

type request struct {
	id   string
	user *user
	link *link
	// readmits says that the queue marks them as someone who left.
	readmits, ended bool
}

const byOIDC, bySAML = "oidc", "saml"

// connection is the only one of its protocol in its organization.
type connection struct {
	in       *organization
	protocol string
	// staffRole is for people whom the provider puts in the group "staff".
	defaultRole, staffRole          *role
	savedBy                         roles
	enabled, invitedOnly, syncRoles bool
	// trustsFactor counts a second factor that the provider reports.
	trustsFactor bool
}

// couldSend reports whether a member, or with nil the host, could hold a role out today.
func (w *world) couldSend(m *membership, r *role) bool {
	return m == nil || !m.ended && !w.isBanned(m.user) && m.roles.mayInvite(r)
}

func (w *world) counts(i *invitation) bool {
	return !i.ended && w.now.Before(i.expires) && w.couldSend(i.sender, i.role)
}

// invitationOf returns nil if no invitation to the address counts.
func (w *world) invitationOf(o *organization, email string) *invitation {
	return find(o.invitations, func(i *invitation) bool { return i.email == email && w.counts(i) })
}

func (w *world) withdrawInvitationsOf(m *membership) {
	for _, i := range m.in.invitations {
		i.ended = i.ended || i.sender == m && !w.couldSend(m, i.role)
	}
}

func (o *organization) cancelInvitationTo(email string) {
	for _, i := range o.invitations {
		i.ended = i.ended || i.email == email
	}
}

func (o *organization) admitsAddress(email string) bool {
	return !o.policy.ownDomainOnly || o.atDomain(email)
}

// roleFor is the order of precedence for a new member. The offer is that of a connection, link or approval.
func (w *world) roleFor(o *organization, email string, offer *role) roles {
	invited, grouped := w.invitationOf(o, email), o.directory.rolesOf(email)
	switch {
	case invited != nil && invited.role == owner:
		return roles{owner}
	case grouped != nil:
		return grouped
	case invited != nil:
		return roles{invited.role}
	}
	return roles{offer}
}

// join makes a member, however they came. Their record in the directory is then linked, and its groups count.
func (w *world) join(o *organization, u *user, held roles) *membership {
	m := &membership{user: u, in: o, roles: held}
	o.members = append(o.members, m)
	if r := o.directory.record(u.email); r != nil {
		r.linked = true
		w.addGroupRoles(m)
	}
	if r := o.requestOf(u); r != nil {
		r.ended = true
		r.link.usesLeft++
	}
	return m
}

func (w *world) setRoles(m *membership, held roles) {
	if !m.roles.same(held) {
		m.roles = held
		w.withdrawInvitationsOf(m)
	}
}

// chooseRoles is [world.setRoles] for a choice that a later sign-in must not take for the directory's default.
func (w *world) chooseRoles(m *membership, held roles) {
	m.defaulted = false
	w.setRoles(m, held)
}

func (w *world) depart(m *membership) {
	o, email := m.in, m.user.email
	m.ended, o.departed[email] = true, true
	o.members = filter(o.members, func(other *membership) bool { return other != m })
	if r := o.directory.record(email); r != nil && r.active {
		r.linked = false
	}
	o.cancelInvitationTo(email)
	w.withdrawInvitationsOf(m)
}

func (w *world) mayAccept(c *credential, o *organization, i *invitation) bool {
	return !c.impersonating() && w.counts(i) && w.speaksFor(c, i.email, o, roles{i.role}) && o.admitsAddress(i.email) &&
		(o.memberAt(i.email) != nil || !o.directory.deactivated(i.email) && o.hasSeat())
}

// accept leaves a member their role, unless a directory let them in first and could not make them an owner.
func (w *world) accept(u *user, o *organization, i *invitation) {
	m := o.memberOf(u)
	if m == nil {
		m = w.join(o, u, w.roleFor(o, u.email, nil))
	} else if i.role == owner && o.directory.lists(u.email) {
		w.chooseRoles(m, roles{owner})
	}
	if i.ended = true; i.team != nil {
		i.team.byHand[m] = true
	}
}

// mayComeUninvited is what a link and an approval ask of someone who is no member.
func (w *world) mayComeUninvited(o *organization, email string) bool {
	return !o.directory.deactivated(email) && !o.directory.removed(email) && o.admitsAddress(email) && w.invitationOf(o, email) == nil
}

func (o *organization) requestOf(u *user) *request {
	return find(o.requests, func(r *request) bool { return r.user == u && !r.ended })
}

func (w *world) mayUse(c *credential, o *organization, l *link) bool {
	switch {
	case c.user == nil || c.impersonating() || !w.reaches(c, o) || l.ended || !w.now.Before(l.expires):
		return false
	case o.memberOf(c.user) != nil || l.approval && o.requestOf(c.user) != nil:
		return true // Nothing changes.
	}
	return l.usesLeft > 0 && w.mayComeUninvited(o, c.user.email) && (l.approval || !o.departed[c.user.email] && o.hasSeat())
}

func (c *connection) offer(staff bool) *role {
	if staff {
		return c.staffRole
	}
	return c.defaultRole
}

// vouchedRoles names the roles that whoever saved a connection could grant. Any connection admits a plain member.
func (c *connection) vouchedRoles() (names []string) {
	for _, r := range filter(c.in.allRoles(), func(r *role) bool { return r == member || c.savedBy.covers(r) }) {
		names = append(names, r.name)
	}
	return names
}

func (w *world) maySignInThrough(c *connection, email string, staff bool) bool {
	o, invited := c.in, w.invitationOf(c.in, email)
	switch u := w.account(email); {
	case o.deleted || !c.enabled || !o.atDomain(email) || u != nil && w.isBanned(u):
		return false
	case invited != nil && invited.role == owner && !c.savedBy.owns():
		return false
	case o.memberAt(email) != nil:
		return c.savedBy.covers(o.memberAt(email).roles...)
	case o.directory.deactivated(email):
		return false
	case invited == nil && (o.departed[email] || o.directory.removed(email) || c.invitedOnly && !o.directory.lists(email)):
		return false
	}
	return c.savedBy.covers(w.roleFor(o, email, c.offer(staff))...)
}

// arriveThrough adds a newcomer, unless they have an invitation to accept, and gives a member the role that is due.
func (w *world) arriveThrough(c *connection, u *user, staff bool) {
	o, m := c.in, c.in.memberOf(u)
	u.identities[c] = true
	switch {
	case w.invitationOf(o, u.email) != nil:
	case m == nil:
		w.join(o, u, w.roleFor(o, u.email, c.offer(staff)))
	case m.roles.owns() || o.directory.rolesOf(u.email) != nil || !c.savedBy.covers(c.offer(staff)):
	case m.defaulted && m.roles.same(roles{member}) && o.directory.lists(u.email), c.syncRoles && !m.roles.same(roles{c.offer(staff)}):
		w.chooseRoles(m, roles{c.offer(staff)})
	}
}

// uses reports whether anything still has one of an organization's own roles.
func (w *world) uses(o *organization, r *role) bool {
	return slices.ContainsFunc(o.members, func(m *membership) bool { return slices.Contains(m.roles, r) }) ||
		slices.ContainsFunc(w.grantsOf(o), func(granted **role) bool { return *granted == r })
}

// grantsOf returns each place that holds a role out.
func (w *world) grantsOf(o *organization) (places []**role) {
	for _, i := range filter(o.invitations, func(i *invitation) bool { return !i.ended && w.now.Before(i.expires) }) {
		places = append(places, &i.role)
	}
	for _, l := range filter(o.links, func(l *link) bool { return !l.ended && w.now.Before(l.expires) }) {
		places = append(places, &l.role)
	}
	for _, g := range o.directory.groups {
		places = append(places, &g.role)
	}
	for _, c := range o.connections {
		places = append(places, &c.defaultRole, &c.staffRole)
	}
	return places
}

// deleteRole moves all that has a role to another. A connection that was saved under it never gains by that.
func (w *world) deleteRole(o *organization, from, to *role) {
	o.ownRoles = filter(o.ownRoles, func(r *role) bool { return r != from })
	if to == nil {
		return
	}
	for _, granted := range w.grantsOf(o) {
		if *granted == from {
			*granted = to
		}
	}
	moved := func(held roles, to *role) roles {
		if !slices.Contains(held, from) {
			return held
		}
		return append(filter(held, func(r *role) bool { return r != from && r != to }), to)
	}
	for _, m := range o.members {
		if slices.Contains(m.roles, from) {
			w.setRoles(m, moved(m.roles, to))
		}
	}
	for _, c := range o.connections {
		c.savedBy = moved(c.savedBy, find(roles{to, member, {name: "nothing"}}, func(r *role) bool { return from.perms.has(r.perms) }))
	}
}
