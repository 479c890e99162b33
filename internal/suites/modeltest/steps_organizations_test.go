package modeltest

import (
	"fmt"
	"slices"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/orgauth/orgauth/org"
	ownroles "github.com/orgauth/orgauth/org/role"
	"github.com/orgauth/orgauth/session"
	"github.com/orgauth/orgauth/storage"
)

// drawCreateOrganization keeps to one live organization for each domain, which the host proves at once.
func (r *run) drawCreateOrganization() *step {
	domain := find(domains, func(domain string) bool {
		return !slices.ContainsFunc(r.organizations, func(o *organization) bool { return o.domain == domain && !o.deleted })
	})
	if domain == "" {
		return nil
	}
	o := &organization{name: r.name("org"), domain: domain, departed: map[string]bool{}}
	s := r.stepToCreateOrganization(o)
	create := s.then
	s.then = func(by *credential) {
		create(by)
		claimed, err := r.connections.AddDomain(r.ctx, system, o.id, domain)
		require.NoError(r.T, err)
		r.dns.Publish(claimed.RecordName, claimed.RecordValue)
		require.NoError(r.T, errOf(r.connections.VerifyDomain(r.ctx, system, o.id, domain)))
	}
	return s
}

func (r *run) stepToCreateOrganization(o *organization) *step {
	return &step{
		what: o.name + " for " + o.domain, may: r.unconfined,
		do: func(by actor) error {
			created, err := r.Orgs.Create(r.ctx, by, org.CreateParams{Name: o.name, Slug: o.name})
			o.id = created.OrganizationID
			return err
		},
		then: func(by *credential) {
			r.organizations = append(r.organizations, o)
			r.join(o, by.user, roles{owner})
		},
	}
}

// drawDeleteOrganization holds back, since a new organization takes many steps to become interesting.
func (r *run) drawDeleteOrganization() *step {
	o := r.anyOrganization()
	if o == nil || r.chance(95) {
		return nil
	}
	return &step{
		in:   o,
		may:  func(by *credential) bool { return r.can(by, o, deleteOrganization) },
		do:   func(by actor) error { return errOf(r.Orgs.Delete(r.ctx, by, o.id)) },
		then: func(*credential) { r.deleteOrganization(o) },
	}
}

func (r *run) drawSwitch(o *organization) *step {
	return &step{
		may:  func(by *credential) bool { return by.user != nil && r.can(by, o, 0) },
		do:   func(by actor) error { return errOf(r.Orgs.Switch(r.ctx, by, o.id)) },
		then: func(*credential) {},
	}
}

// drawAddMember is the host's own way in, which goes round every rule of admission.
func (r *run) drawAddMember(o *organization) *step {
	u, given := r.anyUser(), r.roleBelowOwner(o)
	if u == nil {
		return nil
	}
	return r.stepToAdd(o, u, given)
}

func (r *run) stepToAdd(o *organization, u *user, given *role) *step {
	return &step{
		what: u.email + " as " + given.name,
		only: func(by *credential) bool { return by.kind == hostActor },
		may:  func(*credential) bool { return !o.deleted && !u.deleted && o.memberOf(u) == nil && o.hasSeat() },
		do:   func(actor) error { return errOf(r.Orgs.AddMember(r.ctx, o.id, u.id, given.name)) },
		then: func(*credential) { r.join(o, u, roles{given}) },
	}
}

func (r *run) drawSetRole(o *organization) *step {
	m, given := pick(r, o.members), roles{r.anyRole(o)}
	if m == nil {
		return nil
	}
	if !given.owns() && r.chance(15) {
		given = given.with(r.roleBelowOwner(o))
	}
	return r.stepToSetRole(m, given)
}

func (r *run) stepToSetRole(m *membership, given roles) *step {
	o := m.in
	return &step{
		what: fmt.Sprintf("%s from %v to %v", m.user.email, m.roles, given),
		may: func(by *credential) bool {
			return r.can(by, o, updateMembers, slices.Concat(m.roles, given)...) && (given.owns() || !m.onlyOwner()) &&
				(!by.impersonating() || m.roles.covers(given...)) && !m.ended && o.has(given...)
		},
		do:   func(by actor) error { return errOf(r.Orgs.SetRole(r.ctx, by, o.id, m.id, given.String())) },
		then: func(*credential) { r.chooseRoles(m, given) },
	}
}

func (r *run) drawRemoveMember(o *organization) *step {
	m := pick(r, o.members)
	if m == nil {
		return nil
	}
	return r.stepToRemove(m)
}

func (r *run) stepToRemove(m *membership) *step {
	o := m.in
	return &step{
		what: m.user.email,
		may: func(by *credential) bool {
			return r.can(by, o, removeMembers, m.roles...) && !m.onlyOwner() && !m.ended
		},
		do:   func(by actor) error { return errOf(r.Orgs.RemoveMember(r.ctx, by, o.id, m.id)) },
		then: func(*credential) { r.depart(m) },
	}
}

func (r *run) drawLeave(o *organization) *step {
	return &step{
		may: func(by *credential) bool {
			m := o.memberOf(by.user)
			return m != nil && r.speaksFor(by, m.user.email, o, m.roles) && !m.onlyOwner() && (!by.impersonating() || r.can(by, o, 0))
		},
		do:   func(by actor) error { return errOf(r.Orgs.Leave(r.ctx, by, o.id)) },
		then: func(by *credential) { r.depart(o.memberOf(by.user)) },
	}
}

func (r *run) drawSetPolicy(o *organization) *step {
	p, asked := o.policy, storage.Policy{}
	p.requireSSO, p.passwordOnly, p.ownDomainOnly, p.maxAge = o.connections != nil && r.chance(20), r.chance(15), r.chance(15), 0
	if r.chance(20) {
		p.maxAge = 4 * time.Hour
	}
	// A policy that no owner could meet would only be refused.
	p.requireTwoFactor = r.chance(75) && slices.ContainsFunc(o.members, func(m *membership) bool { return m.roles.owns() && m.user.twoFactor })
	if p.passwordOnly {
		asked.AllowedMethods = []string{session.MethodPassword}
	}
	if p.ownDomainOnly {
		asked.InviteDomains = []string{o.domain}
	}
	asked.RequireSSO, asked.RequireTwoFactor, asked.MaxSessionAge = p.requireSSO, p.requireTwoFactor, p.maxAge
	return &step{
		what: fmt.Sprintf("%+v", asked),
		may:  func(by *credential) bool { return r.canGrant(by, o, updateOrganization) },
		do:   func(by actor) error { return errOf(r.Orgs.SetPolicy(r.ctx, by, o.id, asked)) },
		then: func(*credential) { o.policy = p },
	}
}

const manageRoles = updateOrganization | updateMembers

// permsForRole now and then has one that is for owners alone.
func (r *run) permsForRole() perms {
	if !r.settingUp && r.chance(5) {
		return readNotes | payBills
	}
	return r.somePerms(addMembers - 1)
}

func (r *run) drawCreateRole(o *organization) *step {
	if len(o.ownRoles) >= 3 {
		return nil
	}
	return r.stepToCreateRole(o, &role{r.roleName(), r.permsForRole()})
}

func (r *run) stepToCreateRole(o *organization, made *role) *step {
	return &step{
		what: fmt.Sprint(made.name, " ", made.perms),
		may: func(by *credential) bool {
			return r.canGrant(by, o, manageRoles, made) && made.perms&forOwners == 0 && !o.hasRoleNamed(made.name)
		},
		do: func(by actor) error {
			return errOf(r.roles.Create(r.ctx, by, ownroles.CreateParams{OrganizationID: o.id, Name: made.name, Permissions: declared(made.perms)}))
		},
		then: func(*credential) { o.ownRoles = append(o.ownRoles, made) },
	}
}

// roleName repeats itself, so that a name comes to mean another role, here and in the other organization.
func (r *run) roleName() string {
	return pick(r, []string{"editor", "clerk", "warden", "scout", "porter"})
}

func (o *organization) hasRoleNamed(name string) bool {
	return slices.ContainsFunc(o.ownRoles, func(r *role) bool { return r.name == name })
}

func (r *run) drawEditRole(o *organization) *step {
	edited, to := pick(r, o.ownRoles), r.permsForRole()
	if edited == nil {
		return nil
	}
	if r.chance(50) {
		to &= edited.perms
	}
	return &step{
		what: fmt.Sprint(edited.name, " to ", to),
		may: func(by *credential) bool {
			return r.canGrant(by, o, manageRoles, edited, &role{perms: to}) && to&forOwners == 0
		},
		do: func(by actor) error {
			return errOf(r.roles.Update(r.ctx, by, o.id, ownroles.Ref{Name: edited.name}, ownroles.UpdateParams{Permissions: new(declared(to))}))
		},
		then: func(*credential) { edited.perms = to },
	}
}

func (r *run) drawRenameRole(o *organization) *step {
	renamed, to := pick(r, o.ownRoles), r.roleName()
	if renamed == nil {
		return nil
	}
	return &step{
		what: renamed.name + " to " + to,
		may: func(by *credential) bool {
			return r.canGrant(by, o, manageRoles, renamed) && (to == renamed.name || !o.hasRoleNamed(to))
		},
		do: func(by actor) error {
			return errOf(r.roles.Update(r.ctx, by, o.id, ownroles.Ref{Name: renamed.name}, ownroles.UpdateParams{Name: &to}))
		},
		then: func(*credential) { renamed.name = to },
	}
}

func (r *run) drawDeleteRole(o *organization) *step {
	deleted := pick(r, o.ownRoles)
	if deleted == nil {
		return nil
	}
	if r.chance(80) {
		return r.stepToDeleteRole(o, deleted, r.anyRole(o))
	}
	return r.stepToDeleteRole(o, deleted, nil)
}

// stepToDeleteRole moves what has the role to another, unless that is nil.
func (r *run) stepToDeleteRole(o *organization, deleted, to *role) *step {
	var moveTo string
	if to != nil {
		moveTo = to.name
	}
	return &step{
		what: fmt.Sprintf("%s, moving to %q", deleted.name, moveTo),
		may: func(by *credential) bool {
			if !o.has(deleted) {
				return false
			}
			if to == nil {
				return r.canGrant(by, o, manageRoles, deleted) && !r.uses(o, deleted)
			}
			return r.canGrant(by, o, manageRoles, deleted, to) && to != owner && to != deleted
		},
		do:   func(by actor) error { return r.roles.Delete(r.ctx, by, o.id, ownroles.Ref{Name: deleted.name}, moveTo) },
		then: func(*credential) { r.deleteRole(o, deleted, to) },
	}
}
