package team_test

import (
	"net/http"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/orgauth/orgauth/internal/testkit/apptest"
	"github.com/orgauth/orgauth/org/team"
	"github.com/orgauth/orgauth/storage"
)

func TestATeamFollowsItsGroupsAndKeepsWhatWasAddedByHand(t *testing.T) {
	onEachStore(t, team.Config{}, func(t *testing.T, f *fixture) {
		ann, bob, cy := f.member("ann"), f.member("bob"), f.member("cy")
		d := f.directory()
		a, b, c := d.user("ann"), d.user("bob"), d.user("cy")
		id, east, west := f.create("Sales", cy), d.group("East", a, c), d.group("West", a)
		f.link(id, east)
		f.link(id, west)
		f.link(id, west)
		require.Equal(t, []any{"East", "West"}, column(t, f.owner.Get(api+"list-team-groups?teamId="+id), "displayName"))
		f.holds(id, ann, cy)
		remove(f.owner, id, ann).Refused(409, "TEAM_MEMBER_IS_IN_A_LINKED_GROUP")
		lead(f.owner, id, ann, true).OK()
		add(ann, id, ann).Is(403)
		activate(cy, id).OK()

		d.set(east, b)
		f.holds(id, ann, bob, cy)
		require.Equal(t, id, active(cy))
		d.send(http.MethodDelete, "/Groups/"+west, nil)
		f.holds(id, bob, cy)

		d.set(east, a, b)
		add(f.owner, id, bob).OK()
		f.owner.Post(api+"unlink-team-group", M{"teamId": id, "groupId": east}).OK()
		f.holds(id, bob, cy)
		remove(f.owner, id, bob).OK()
		require.Empty(t, column(t, f.owner.Get(api+"list-team-groups?teamId="+id), "id"))
	})
}

func TestGroupsApplyToThoseWhoComeLaterAndEndWithTheirRecord(t *testing.T) {
	onEachStore(t, team.Config{}, func(t *testing.T, f *fixture) {
		d, id := f.directory(), f.create("Sales")
		record := d.user("ann")
		f.link(id, d.group("Staff", record))
		f.holds(id)
		ann := f.member("ann")
		f.holds(id, ann)
		d.setActive(record, false)
		f.holds(id)
		d.setActive(record, true)
		f.holds(id, ann)

		// A second record keeps her in the organization, but is in no group.
		d.send(http.MethodPost, "/Users", M{"userName": "corp-ann", "emails": []M{{"value": "ann@example.com", "primary": true}}})
		d.setActive(record, false)
		f.holds(id)
		d.setActive(record, true)
		f.holds(id, ann)
		d.send(http.MethodDelete, "/Users/"+record, nil)
		f.holds(id)
		require.Len(t, column(t, ann.Get(api+"list"), "id"), 1)
	})
}

func TestALargeGroupIsFollowedListedInPagesAndDeleted(t *testing.T) {
	onEachStore(t, team.Config{MaxMembers: 5}, func(t *testing.T, f *fixture) {
		d, users := f.directory(), f.fill(600)
		before, id, after := f.create("Before", f.owner), f.create("All"), f.create("After", f.owner)
		group := d.group("All", users...)
		f.link(id, group)
		var listed []string
		for page := (team.MemberQuery{OrganizationID: f.acme, TeamID: id, Limit: 250}); ; {
			members, err := f.teams.ListMembers(t.Context(), host, page)
			require.NoError(t, err)
			for _, member := range members {
				listed, page.AfterID = append(listed, member.UserID), member.ID
			}
			if len(members) < page.Limit {
				break
			}
		}
		require.Equal(t, users, listed)
		second := f.owner.Open("/organization/teams/" + id).Click("Next").OK().Text()
		require.Contains(t, second, users[50])
		require.NotContains(t, second, users[49])

		d.set(group, users[:560]...)
		require.Equal(t, 560, f.count(id))
		require.NoError(t, f.teams.Delete(t.Context(), host, f.acme, id))
		left, err := f.Store.(storage.Records).ListRecords(t.Context(), storage.RecordQuery{Kind: "team-member", Limit: 1000})
		require.NoError(t, err)
		require.Len(t, left, 3)
		d.set(group, users[:2]...)
		f.holds(before, f.owner)
		f.holds(after, f.owner)
	})
}

func TestThePagesManageATeam(t *testing.T) {
	f := start(t, apptest.Options{}, team.Config{})
	ann, bob, d := f.member("ann"), f.member("bob"), f.directory()
	group := d.group("Staff", d.user("bob"))
	page := f.owner.Open("/organization/teams").Press("Create team", "name", "<b>Sales</b>").Follow().OK()
	require.NotContains(t, page.Body, "<b>Sales")
	id := f.owner.Get(api + "list-teams").String("1.id")
	f.SignUp("stranger@example.com")
	for _, address := range []string{"stranger@example.com", "nobody@example.com"} {
		require.Contains(t, page.Press("Add to team", "email", address).Is(400).Text(), "No member of this organization has that address.")
	}
	page = page.Press("Add to team", "email", " Ann@Example.com ").Follow().OK()
	require.NotContains(t, bob.Open("/organization/teams/"+id).OK().Text(), "ann@example.com")
	page = page.Press("Make lead: ann@example.com").Follow().Press("Link group", "groupId", group).Follow().OK()
	f.holds(id, ann, bob)
	ann.Open("/organization/teams").Press("Switch to <b>Sales</b>").Follow().OK()
	require.Equal(t, id, active(ann))

	question := page.Press("Unlink Staff")
	f.holds(id, ann, bob)
	page = question.Press("Unlink group").Follow().Press("Remove ann@example.com").Press("Remove from team").Follow().OK()
	f.holds(id)
	invited := f.owner.Open("/organization/members").Press("Send invitation", "email", "x@example.com y@example.com", "role", "member", "teamId", id).Follow()
	require.Contains(t, invited.Text(), "Team <b>Sales</b>")
	require.Equal(t, []any{id, id}, column(t, f.owner.Get(api+"list-invitations"), "teamId"))
	page.Press("Rename team", "name", "Field").Follow().Press("Delete team").Press("Delete team").Follow().OK()
	require.Contains(t, f.owner.Open("/organization/audit").Text(), "The team Field was deleted")
}
