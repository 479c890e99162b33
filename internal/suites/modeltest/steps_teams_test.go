package modeltest

import (
	"fmt"

	teams "github.com/orgauth/orgauth/org/team"
)

func (o *organization) liveTeams() []*team {
	return filter(o.teams, func(t *team) bool { return !t.deleted })
}

// inTeam aims a step at a team, which may have been deleted.
func inTeam(draw func(*run, *organization, *team) *step) func(*run) *step {
	return inOrganization(func(r *run, o *organization) *step {
		t := prefer(r, o.teams, func(t *team) bool { return !t.deleted })
		if t == nil {
			return nil
		}
		s := draw(r, o, t)
		if s != nil {
			may := s.may
			s.what, s.may = t.name+" "+s.what, func(by *credential) bool { return !t.deleted && may(by) }
		}
		return s
	})
}

func (r *run) drawCreateTeam(o *organization) *step {
	if len(o.liveTeams()) >= 2 {
		return nil
	}
	t := &team{name: r.name("team"), byHand: map[*membership]bool{}, leads: map[*membership]bool{}, groups: map[*group]bool{}}
	return &step{
		what: t.name,
		may:  func(by *credential) bool { return r.can(by, o, createTeams) },
		do: func(by actor) error {
			made, err := r.teams.Create(r.ctx, by, teams.CreateParams{OrganizationID: o.id, Name: t.name})
			t.id = made.ID
			return err
		},
		then: func(*credential) { o.teams = append(o.teams, t) },
	}
}

func (r *run) drawDeleteTeam(o *organization, t *team) *step {
	return &step{
		may:  func(by *credential) bool { return r.can(by, o, deleteTeams) },
		do:   func(by actor) error { return r.teams.Delete(r.ctx, by, o.id, t.id) },
		then: func(*credential) { t.deleted = true },
	}
}

// staffs reports whether an actor may add or remove a member of a team. A lead may, unless that is a lead too.
func (w *world) staffs(by *credential, t *team, m *membership) bool {
	return w.can(by, m.in, updateTeams) || w.can(by, m.in, 0) && t.leads[m.in.memberOf(by.user)] && !t.leads[m]
}

func (r *run) drawAddToTeam(o *organization, t *team) *step {
	u := prefer(r, r.users, func(u *user) bool { return o.memberOf(u) != nil })
	if u == nil {
		return nil
	}
	m := o.memberOf(u)
	return &step{
		what: u.email,
		may:  func(by *credential) bool { return m != nil && r.staffs(by, t, m) && !by.impersonating() },
		do:   func(by actor) error { return errOf(r.teams.AddMember(r.ctx, by, o.id, t.id, u.id)) },
		then: func(*credential) { t.byHand[m] = true },
	}
}

func (r *run) drawRemoveFromTeam(o *organization, t *team) *step {
	m := prefer(r, o.members, t.holds)
	if m == nil {
		return nil
	}
	return &step{
		what: m.user.email,
		may:  func(by *credential) bool { return r.staffs(by, t, m) && t.holds(m) && !t.holdsByGroup(m) },
		do:   func(by actor) error { return r.teams.RemoveMember(r.ctx, by, o.id, t.id, m.user.id) },
		then: func(*credential) { t.byHand[m] = false },
	}
}

func (r *run) drawSetLead(o *organization, t *team) *step {
	m, lead := prefer(r, o.members, t.holds), r.chance(80)
	if m == nil {
		return nil
	}
	return &step{
		what: fmt.Sprint(m.user.email, " ", lead),
		may: func(by *credential) bool {
			return r.can(by, o, updateTeams) && t.holds(m) && (!lead || !by.impersonating())
		},
		do:   func(by actor) error { return errOf(r.teams.SetLead(r.ctx, by, o.id, t.id, m.user.id, lead)) },
		then: func(*credential) { t.leads[m] = lead },
	}
}

func (r *run) drawLinkGroup(o *organization, t *team) *step {
	g := pick(r, o.directory.groups)
	if g == nil {
		return nil
	}
	link, change := !t.groups[g], r.teams.LinkGroup
	if !link {
		change = r.teams.UnlinkGroup
	}
	return &step{
		what: fmt.Sprint(g.name, " ", link),
		may:  func(by *credential) bool { return r.can(by, o, updateTeams) && (!link || !by.impersonating()) },
		do:   func(by actor) error { return change(r.ctx, by, o.id, t.id, g.id) },
		then: func(*credential) { t.groups[g] = link },
	}
}
