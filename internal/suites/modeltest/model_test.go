package modeltest

import (
	"slices"
	"strings"
	"time"
)

// perms is a set of permissions.
type perms uint32

const (
	readNotes perms = 1 << iota
	writeNotes
	updateOrganization
	updateMembers
	removeMembers
	invitePeople
	cancelInvitations
	createTeams
	updateTeams
	deleteTeams
	createKeys
	updateKeys
	deleteKeys
	// addMembers is in none of an organization's own roles here, so none of them equals an admin.
	addMembers
	payBills
	deleteOrganization

	everything = deleteOrganization<<1 - 1
	forOwners  = payBills | deleteOrganization
)

// permNames is in the order of the bits.
var permNames = []string{
	"note:read", "note:write", "organization:update", "member:update", "member:delete", "invitation:create", "invitation:cancel",
	"team:create", "team:update", "team:delete", "apiKey:create", "apiKey:update", "apiKey:delete", "member:create", "bill:pay", "organization:delete",
}

func (p perms) has(others perms) bool { return p&others == others }

func (p perms) names() (names []string) {
	for i, name := range permNames {
		if p.has(1 << i) {
			names = append(names, name)
		}
	}
	return names
}

func (p perms) String() string { return "[" + strings.Join(p.names(), " ") + "]" }

type role struct {
	name  string
	perms perms
}

var (
	owner  = &role{"owner", everything}
	admin  = &role{"admin", everything &^ forOwners}
	member = &role{"member", readNotes}
)

// roles are held together.
type roles []*role

func (held roles) String() string {
	var names []string
	for _, r := range held {
		names = append(names, r.name)
	}
	return strings.Join(names, ",")
}

func (held roles) owns() bool { return slices.Contains(held, owner) }

func (held roles) perms() (all perms) {
	for _, r := range held {
		all |= r.perms
	}
	return all
}

// covers is "nobody grants or alters a role that can do more than their own": one single role must have all of it.
func (held roles) covers(others ...*role) bool {
	return !slices.ContainsFunc(others, func(other *role) bool {
		return !slices.ContainsFunc(held, func(r *role) bool { return r.perms.has(other.perms) })
	})
}

func (held roles) mayInvite(to ...*role) bool {
	return held.perms().has(invitePeople) && held.covers(to...)
}

// with adds roles. Beside an admin's, no other counts.
func (held roles) with(others ...*role) (all roles) {
	for _, r := range slices.Concat(held, others) {
		if r == admin {
			return roles{admin}
		}
		if !slices.Contains(all, r) {
			all = append(all, r)
		}
	}
	return all
}

func (held roles) same(others roles) bool {
	return len(held) == len(others) && !slices.ContainsFunc(held, func(r *role) bool { return !slices.Contains(others, r) })
}

// world is all that has ever been made. What has ended stays, so that it can be tried.
type world struct {
	now           time.Time
	users         []*user
	organizations []*organization
	credentials   []*credential
}

type user struct {
	id, email                    string
	deleted, banned, hasPassword bool
	// isAdmin is for a platform admin.
	isAdmin   bool
	twoFactor bool
	// identities has the connections that they have signed in through.
	identities map[*connection]bool
	// bannedUntil is zero for a ban without end.
	bannedUntil time.Time
}

type organization struct {
	id, name string
	// domain is proven to be this organization's.
	domain  string
	deleted bool
	// seats is zero for no limit.
	seats   int
	members []*membership
	// departed has the addresses of those who ever left or were removed.
	departed    map[string]bool
	ownRoles    roles
	policy      policy
	invitations []*invitation
	links       []*link
	requests    []*request
	teams       []*team
	consents    []*consent
	connections []*connection
	directory   directory
}

type policy struct {
	requireSSO, passwordOnly, ownDomainOnly bool
	requireTwoFactor                        bool
	maxAge                                  time.Duration
	noKeys, noOutsideApps                   bool
}

// membership is one stay in an organization. Whoever comes back gets another.
type membership struct {
	id    string
	user  *user
	in    *organization
	roles roles
	ended bool
	// defaulted says that the directory had only its default to give, and nobody has chosen a role since.
	defaulted bool
}

type team struct {
	id, name string
	deleted  bool
	byHand   map[*membership]bool
	leads    map[*membership]bool
	groups   map[*group]bool
}

// account returns nil if nobody has the address.
func (w *world) account(email string) *user {
	return find(w.users, func(u *user) bool { return u.email == email && !u.deleted })
}

func (w *world) isBanned(u *user) bool {
	return u.banned && (u.bannedUntil.IsZero() || w.now.Before(u.bannedUntil))
}

func (o *organization) allRoles() roles { return append(roles{owner, admin, member}, o.ownRoles...) }

func (o *organization) hasSeat() bool { return o.seats == 0 || len(o.members) < o.seats }

// has reports whether roles still exist.
func (o *organization) has(wanted ...*role) bool {
	return !slices.ContainsFunc(wanted, func(r *role) bool { return !slices.Contains(o.allRoles(), r) })
}

// memberAt returns nil if no member has the address.
func (o *organization) memberAt(email string) *membership {
	return find(o.members, func(m *membership) bool { return m.user.email == email })
}

func (o *organization) memberOf(u *user) *membership {
	return find(o.members, func(m *membership) bool { return m.user == u })
}

func (o *organization) atDomain(email string) bool { return strings.HasSuffix(email, "@"+o.domain) }

func (m *membership) onlyOwner() bool {
	return m.roles.owns() && !slices.ContainsFunc(m.in.members, func(other *membership) bool { return other != m && other.roles.owns() })
}

func (w *world) membershipsOf(u *user) (all []*membership) {
	for _, o := range w.organizations {
		if m := o.memberOf(u); m != nil {
			all = append(all, m)
		}
	}
	return all
}

// holds reports whether a member is in a team: by hand, or through a linked group.
func (t *team) holds(m *membership) bool {
	return !t.deleted && m != nil && !m.ended && (t.byHand[m] || t.holdsByGroup(m))
}

func (t *team) holdsByGroup(m *membership) bool {
	return slices.ContainsFunc(m.in.directory.groupsOf(m.user.email), func(g *group) bool { return t.groups[g] })
}

// settle ends what rested on something that a step has taken away.
func (w *world) settle() {
	for _, o := range w.organizations {
		for _, l := range o.links {
			l.ended = l.ended || w.now.Before(l.expires) && !w.couldSend(l.maker, l.role)
		}
		for _, t := range o.teams {
			for m := range t.leads {
				t.leads[m] = t.leads[m] && t.holds(m)
			}
		}
	}
}

// find returns the zero value if nothing matches.
func find[T any](list []T, matches func(T) bool) (found T) {
	if i := slices.IndexFunc(list, matches); i >= 0 {
		return list[i]
	}
	return found
}

func filter[T any](list []T, keep func(T) bool) []T {
	return slices.DeleteFunc(slices.Clone(list), func(item T) bool { return !keep(item) })
}
