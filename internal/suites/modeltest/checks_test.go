package modeltest

import (
	"cmp"
	"fmt"
	"maps"
	"net/http"
	"slices"
	"strings"

	"github.com/stretchr/testify/require"

	"github.com/orgauth/orgauth/storage"
)

// checkMembers requires that each organization has an owner, and the model's members with their permissions.
func (r *run) checkMembers() error {
	for _, o := range filter(r.organizations, func(o *organization) bool { return !o.deleted }) {
		listed, _, err := r.Orgs.ListMembers(r.ctx, system, o.id, storage.Query{})
		require.NoError(r.T, err)
		var owned bool
		want, got := map[string]perms{}, map[string]perms{}
		for _, m := range o.members {
			want[m.user.email] = m.roles.perms()
		}
		for _, m := range listed {
			names := strings.Split(m.Role, ",")
			held := roles(filter(o.allRoles(), func(r *role) bool { return slices.Contains(names, r.name) }))
			if len(held) != len(names) {
				return fmt.Errorf("%s has the roles %s in %s", m.User.Email, m.Role, o.name)
			}
			got[m.User.Email], owned = held.perms(), owned || held.owns()
			if known := o.memberAt(m.User.Email); known != nil {
				known.id = m.ID
			}
		}
		if !owned {
			return fmt.Errorf("%s has no owner", o.name)
		}
		if !maps.Equal(want, got) {
			return fmt.Errorf("%s has the members %v, and in the model %v", o.name, got, want)
		}
	}
	return nil
}

// checkAccess presents every session, key and token that was ever made. One that the library still knows is tried in
// every organization that there ever was.
func (r *run) checkAccess() error {
	var faults []error
	askedOfTeams := map[*membership]bool{}
	for _, c := range r.credentials {
		known := r.present(c, "/caller")
		expected := r.live(c)
		if c.kind != browser {
			_, expected = r.access(c, c.in)
		}
		if (known != nil) != expected {
			return fmt.Errorf("%s: the library lets it in: %t, the model: %t", c.name, known != nil, expected)
		}
		if known == nil {
			continue
		}
		if known.OrganizationID != "" {
			faults = append(faults, r.compare(c, find(r.organizations, func(o *organization) bool { return o.id == known.OrganizationID }), known))
		}
		for _, o := range r.organizations {
			inside := r.present(c, "/in/"+o.id)
			faults = append(faults, r.compare(c, o, inside))
			if m := o.memberOf(c.user); inside != nil && c.kind == browser && !askedOfTeams[m] {
				askedOfTeams[m] = true // Teams are not cached, so one session speaks for all of a member's.
				faults = append(faults, r.checkTeams(m, inside))
			}
		}
	}
	for _, o := range r.organizations {
		for _, t := range o.directory.tokens {
			works := !t.ended && !o.deleted
			status := r.Bearer(t.secret, "").Get(scimAPI + "/Groups?count=0").Status
			if (status == http.StatusOK) != works {
				return fmt.Errorf("the directory token %s got %d", t.name, status)
			}
		}
	}
	return cmp.Or(faults...)
}

func (r *run) compare(c *credential, o *organization, got *caller) error {
	want, admitted := r.access(c, o)
	switch {
	case (got != nil) != admitted:
		return fmt.Errorf("%s in %s: the library lets it in: %t, the model: %t", c.name, o.name, got != nil, admitted)
	case got == nil:
	case got.OrganizationID != o.id || got.User.ID != c.userID():
		return fmt.Errorf("%s in %s is taken for the user %q in the organization %q", c.name, o.name, got.User.ID, got.OrganizationID)
	case got.session != nil && got.session.ImpersonatedBy != c.impersonatorID():
		return fmt.Errorf("%s in %s has the impersonator %q", c.name, o.name, got.session.ImpersonatedBy)
	case got.perms() != want:
		return fmt.Errorf("%s in %s: the library gives it %v more and %v less than the model", c.name, o.name, got.perms()&^want, want&^got.perms())
	}
	return nil
}

func (c *credential) userID() string {
	if c.user == nil {
		return ""
	}
	return c.user.id
}

func (c *credential) impersonatorID() string {
	if !c.impersonating() {
		return ""
	}
	return c.parent.user.id
}

func (r *run) checkTeams(m *membership, inside *caller) error {
	for _, t := range m.in.teams {
		seat, ok, err := r.teams.Membership(r.ctx, inside.session, t.id)
		require.NoError(r.T, err)
		if ok != t.holds(m) || seat.Lead != t.leads[m] {
			return fmt.Errorf("%s in %s: member %t and lead %t, but %t and %t in the model", m.user.email, t.name, ok, seat.Lead, t.holds(m), t.leads[m])
		}
	}
	return nil
}
