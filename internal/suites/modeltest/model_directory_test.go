package modeltest

import "slices"

type directory struct {
	tokens  []*directoryToken
	records []*record
	groups  []*group
}

type directoryToken struct {
	name, secret   string
	byOwner, ended bool
}

// record is a person in the directory. Linked says that it stands for the account with its address.
type record struct {
	id, email               string
	active, linked, deleted bool
}

type group struct {
	id, name string
	// role is nil unless the group is mapped.
	role    *role
	records map[*record]bool
}

func (d *directory) connected() bool {
	return slices.ContainsFunc(d.tokens, func(t *directoryToken) bool { return !t.ended })
}

func (d *directory) endTokens() {
	for _, t := range d.tokens {
		t.ended = true
	}
}

// record returns nil if the address has none.
func (d *directory) record(email string) *record {
	return find(d.records, func(r *record) bool { return r.email == email && !r.deleted })
}

func (d *directory) lists(email string) bool { return d.record(email) != nil && d.record(email).active }

// A directory whose tokens are all revoked keeps nobody out.
func (d *directory) deactivated(email string) bool {
	return d.connected() && d.record(email) != nil && !d.lists(email)
}

func (d *directory) removed(email string) bool {
	return d.connected() && d.record(email) == nil && slices.ContainsFunc(d.records, func(r *record) bool { return r.email == email })
}

func (d *directory) groupsOf(email string) []*group {
	return filter(d.groups, func(g *group) bool { return d.lists(email) && g.records[d.record(email)] })
}

// rolesOf returns what a person's mapped groups give, or nil.
func (d *directory) rolesOf(email string) (all roles) {
	for _, g := range d.groupsOf(email) {
		if g.role != nil {
			all = all.with(g.role)
		}
	}
	return all
}

// createUser makes an account. A directory that has waited for it adds it, unless its address has left before.
// The offer is that of the connection which the person is coming through, or nil.
func (w *world) createUser(id, email string, offer *role) *user {
	u := &user{id: id, email: email, isAdmin: email == platformAdmin, identities: map[*connection]bool{}}
	w.users = append(w.users, u)
	for _, o := range w.organizations {
		if !o.deleted && o.directory.lists(email) && o.atDomain(email) && !o.departed[email] {
			w.provision(o, u, offer)
		}
	}
	return u
}

// activate lets in the holder of a record's address, if the organization has proven its domain or they have agreed before.
func (w *world) activate(o *organization, r *record) {
	if r.active {
		return
	}
	r.active = true
	if m := o.memberAt(r.email); m != nil {
		r.linked = true
		w.addGroupRoles(m)
	} else if u := w.account(r.email); u != nil && (r.linked || o.atDomain(r.email)) {
		w.provision(o, u, nil)
	}
}

// provision is the order of precedence for a directory, which makes no owner.
func (w *world) provision(o *organization, u *user, offer *role) {
	switch invited, grouped := w.invitationOf(o, u.email), o.directory.rolesOf(u.email); {
	case grouped != nil:
		w.join(o, u, grouped)
	case invited != nil && invited.role != owner:
		w.join(o, u, roles{invited.role})
	case offer != nil:
		w.join(o, u, roles{offer})
	default:
		w.join(o, u, roles{member}).defaulted = true
	}
}

// addGroupRoles is for a member whose record has just come to count. They lose no role.
func (w *world) addGroupRoles(m *membership) {
	if grouped := m.in.directory.rolesOf(m.user.email); grouped != nil && !m.roles.owns() {
		w.chooseRoles(m, m.roles.with(grouped...))
	}
}

// regroup is for a record whose mapped groups have changed.
func (w *world) regroup(o *organization, r *record) {
	m := o.memberAt(r.email)
	if m == nil || r.deleted || !r.active || m.roles.owns() {
		return
	}
	if grouped := o.directory.rolesOf(r.email); grouped != nil {
		w.setRoles(m, grouped)
	} else {
		w.setRoles(m, roles{member})
	}
}

// mayDrop says that only an owner's token removes an owner, and never the last.
func (o *organization) mayDrop(t *directoryToken, r *record) bool {
	m := o.memberAt(r.email)
	return m == nil || !m.roles.owns() || t.byOwner && !m.onlyOwner()
}

func (w *world) deactivate(o *organization, r *record) {
	r.active = false
	if m := o.memberAt(r.email); m != nil {
		w.depart(m)
	}
}

func (w *world) mapGroup(o *organization, g *group, to *role) {
	if g.role == to {
		return
	}
	g.role = to
	for _, r := range filter(o.directory.records, func(r *record) bool { return g.records[r] }) {
		w.regroup(o, r)
	}
}
