package team_test

import (
	"context"
	"errors"
	"fmt"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/orgauth/orgauth"
	"github.com/orgauth/orgauth/auth/authtest"
	"github.com/orgauth/orgauth/auth/extend/shapes"
	"github.com/orgauth/orgauth/internal/testkit/apptest"
	"github.com/orgauth/orgauth/internal/testkit/teststore"
	"github.com/orgauth/orgauth/org"
	"github.com/orgauth/orgauth/org/team"
	"github.com/orgauth/orgauth/session"
	"github.com/orgauth/orgauth/storage"
)

func TestATeamIsCreatedRenamedAndDeletedWithAnAuditTrail(t *testing.T) {
	onEachStore(t, team.Config{}, func(t *testing.T, f *fixture) {
		require.Equal(t, []any{"acme"}, column(t, f.owner.Get(api+"list-user-teams"), "name"))
		require.Equal(t, f.owner.Get(api+"get-full-organization").Value("teams.0.id"), active(f.owner))
		ann := f.member("ann")
		id := f.create(" Field sales ", ann)
		add(f.owner, id, ann).OK()
		f.holds(id, ann)
		f.owner.Post(api+"create-team", M{"name": "FIELD  Sales"}).Refused(400, "TEAM_ALREADY_EXISTS")
		for _, name := range []string{" ", "a\nb", strings.Repeat("x", 300)} {
			f.owner.Post(api+"create-team", M{"name": name}).Refused(400, "VALIDATION_ERROR")
		}
		f.owner.Post(api+"update-team", M{"teamId": id, "data": M{"name": "Acme"}}).Refused(400, "TEAM_ALREADY_EXISTS")
		f.owner.Post(api+"update-team", M{"teamId": id, "data": M{"name": "Sales"}}).OK()
		require.Equal(t, []any{"acme", "Sales"}, column(t, ann.Get(api+"list-teams"), "name"))
		ann.Post(api+"remove-team", M{"teamId": id}).Is(403)
		f.owner.Post(api+"remove-team", M{"teamId": id}).OK()
		require.Empty(t, column(t, ann.Get(api+"list-user-teams"), "name"))
		require.Subset(t, f.Audit(storage.AuditQuery{OrganizationID: f.acme}), []string{"team.created", "team.member_added", "team.renamed", "team.deleted"})
	})
}

func TestAnotherOrganizationReachesNoTeam(t *testing.T) {
	f := start(t, apptest.Options{}, team.Config{})
	id := f.create("Sales", f.owner)
	rival, _ := f.Owner("rival@example.com", "globex")
	group := f.directory().group("Staff")
	request := M{"teamId": id, "userId": rival.UserID(), "lead": true, "groupId": group, "data": M{"name": "Mine"}, "email": "x@example.com", "role": "member"}
	for _, route := range []string{"update-team", "remove-team", "add-team-member", "remove-team-member", "set-team-lead", "set-active-team", "link-team-group", "invite-member"} {
		rival.Post(api+route, request).Refused(400, notFound)
	}
	rival.Get(api+"list-team-members?teamId="+id).Refused(400, notInTeam)
	rival.Post(api+"link-team-group", M{"teamId": active(rival), "groupId": group}).Refused(404, "SCIM_GROUP_NOT_FOUND")
	add(f.owner, id, rival).Refused(400, "USER_IS_NOT_A_MEMBER_OF_THE_ORGANIZATION")
	require.Empty(t, column(t, rival.Get(api+"list-invitations"), "id"))
	f.holds(id, f.owner)
}

func TestLimitsHoldInARace(t *testing.T) {
	teststore.EachPooled(t, func(t *testing.T, store storage.Store) {
		f := start(t, apptest.Options{Store: store}, team.Config{MaxTeams: 5, MaxMembers: 3, DisableDefaultTeam: true})
		id, users := f.create("Sales"), f.fill(20)
		require.Equal(t, 4, apptest.Race(20, func(i int) *apptest.Reply { return f.owner.Post(api+"create-team", M{"name": fmt.Sprint(i)}) }))
		f.owner.Post(api+"create-team", M{"name": "More"}).Refused(400, "YOU_HAVE_REACHED_THE_MAXIMUM_NUMBER_OF_TEAMS")
		require.Equal(t, 3, apptest.Race(20, func(i int) *apptest.Reply {
			return f.owner.Post(api+"add-team-member", M{"teamId": id, "userId": users[i]})
		}))
		add(f.owner, id, f.owner).Refused(403, "TEAM_MEMBER_LIMIT_REACHED")
		require.Equal(t, 3, f.count(id))
	})
}

func TestALeadManagesOnlyTheirOwnTeamsPlainMembers(t *testing.T) {
	f := start(t, apptest.Options{}, team.Config{})
	ann, bob, cy := f.member("ann"), f.member("bob"), f.member("cy")
	sales, other := f.create("Sales", ann, cy), f.create("Other", ann, cy)
	add(ann, sales, bob).Refused(403, "YOU_ARE_NOT_ALLOWED_TO_CREATE_A_NEW_TEAM_MEMBER")
	lead(ann, sales, ann, true).Is(403)
	lead(f.owner, sales, bob, true).Refused(400, notInTeam)
	lead(f.owner, sales, ann, true).OK()
	lead(f.owner, sales, cy, true).OK()
	bob.Get(api+"list-team-members?teamId="+sales).Refused(400, notInTeam)

	add(ann, sales, bob).OK()
	add(ann, sales, f.SignUp("stranger@example.com")).Refused(400, "USER_IS_NOT_A_MEMBER_OF_THE_ORGANIZATION")
	add(ann, other, bob).Is(403)
	remove(ann, other, cy).Is(403)
	remove(ann, sales, cy).Refused(403, "YOU_ARE_NOT_ALLOWED_TO_REMOVE_A_TEAM_MEMBER")
	lead(ann, sales, bob, true).Is(403)
	ann.Post(api+"update-team", M{"teamId": sales, "data": M{"name": "Mine"}}).Is(403)
	remove(ann, sales, bob).OK()
	lead(f.owner, sales, ann, false).OK()
	add(ann, sales, bob).Is(403)
	f.holds(sales, ann, cy)
}

func TestAnImpersonatorGivesNobodyAPlace(t *testing.T) {
	f := start(t, apptest.Options{}, team.Config{})
	ann, root := f.member("ann"), f.SignUp("root@example.com")
	id, group := f.create("Sales", ann), f.directory().group("Staff")
	root.Post("/api/auth/admin/impersonate-user", M{"userId": f.owner.UserID()}).OK()
	const code = "NOT_ALLOWED_WHILE_IMPERSONATING"
	add(root, id, f.owner).Refused(403, code)
	lead(root, id, ann, true).Refused(403, code)
	root.Post(api+"link-team-group", M{"teamId": id, "groupId": group}).Refused(403, code)
	remove(root, id, ann).OK()
}

func TestAHostsRolesKeepTheirMeaning(t *testing.T) {
	has := func(b *apptest.Browser, action string) any {
		return b.Post(api+"has-permission", M{"permissions": M{"team": []string{action}}}).OK().Value("success")
	}
	f := start(t, apptest.Options{Org: org.Config{Roles: map[string]org.Permissions{
		org.RoleOwner: {"team": {"delete"}},
		"deputy":      {"organization": {"update"}, "member": {"create", "update", "delete"}, "invitation": {"create", "cancel"}},
		"recruiter":   {"member": {"update"}, "invitation": {"create"}},
	}}}, team.Config{})
	admin, _ := f.Join("admin@example.com", f.acme, "admin")
	deputy, _ := f.Join("deputy@example.com", f.acme, "deputy")
	recruiter, _ := f.Join("recruiter@example.com", f.acme, "recruiter")
	require.Equal(t, []any{true, true, false, false}, []any{has(f.owner, "delete"), has(admin, "create"), has(admin, "delete"), has(recruiter, "update")})
	deputy.Post(api+"invite-member", M{"email": "x@example.com", "role": "admin"}).OK()
	recruiter.Post(api+"invite-member", M{"email": "y@example.com", "role": "member", "teamId": f.create("Sales")}).Is(403)
	admin.Post(api+"invite-member", M{"email": "z@example.com", "role": "member", "teamId": f.create("Finance")}).OK()
	recruiter.Post(api+"invite-member", M{"email": "z@example.com", "role": "member", "resend": true}).Is(403)

	plain, _ := apptest.New(t, apptest.Options{}).Owner("owner@example.com", "acme")
	require.Equal(t, false, has(plain, "create"))
	require.NotContains(t, plain.Get("/api/auth/get-session").Body, "activeTeamId")
	require.NotContains(t, plain.Get(api+"get-full-organization").Body, "teams")
	plain.Post(api+"invite-member", M{"email": "x@example.com", "role": "member", "teamId": "any"}).Refused(400, notFound)
}

func TestLeavingAnOrganizationLeavesItsTeamsAndNoOthers(t *testing.T) {
	onEachStore(t, team.Config{}, func(t *testing.T, f *fixture) {
		ann, globex := f.Owner("ann@example.com", "globex")
		join := func() {
			_, err := f.Orgs.AddMember(t.Context(), f.acme, ann.UserID(), "member")
			require.NoError(t, err)
		}
		join()
		sales, other := f.create("Sales", ann), f.create("Other", ann, f.owner)
		require.Len(t, column(t, ann.Get(api+"list-user-teams"), "id"), 3)

		undone := errors.New("undone")
		require.ErrorIs(t, f.Auth.InTx(t.Context(), func(ctx context.Context) error {
			_, err := f.Orgs.RemoveMember(ctx, host, f.acme, "ann@example.com")
			require.NoError(t, err)
			return undone
		}), undone)
		f.holds(sales, ann)

		ann.Post(api+"leave", M{"organizationId": f.acme}).OK()
		f.holds(sales)
		f.holds(other, f.owner)
		join()
		require.Equal(t, []any{"globex"}, column(t, ann.Get(api+"list-user-teams"), "name"))

		add(f.owner, sales, ann).OK()
		_, err := f.Orgs.AddMember(t.Context(), globex, f.owner.UserID(), "owner")
		require.NoError(t, err)
		f.SignUp("root@example.com").Post("/api/auth/admin/remove-user", M{"userId": ann.UserID()}).OK()
		f.holds(sales)
		teams, err := f.teams.List(t.Context(), host, globex)
		require.NoError(t, err)
		require.Zero(t, teams[0].MemberCount)
	})
}

func TestSomeoneRemovedByAnInstanceWithoutTeamsReturnsToNone(t *testing.T) {
	f := start(t, apptest.Options{}, team.Config{})
	ann := f.member("ann")
	id := f.create("Sales", ann)
	ann.On(apptest.New(t, apptest.Options{Store: f.Store})).Post(api+"leave", M{"organizationId": f.acme}).OK()
	require.Empty(t, column(t, ann.Get(api+"list-user-teams"), "id"))
	f.Advance(time.Second)
	_, err := f.Orgs.AddMember(t.Context(), f.acme, ann.UserID(), "member")
	require.NoError(t, err)
	f.holds(id)
}

func TestTheActiveTeamOutlivesNothing(t *testing.T) {
	onEachStore(t, team.Config{}, func(t *testing.T, f *fixture) {
		ann := f.member("ann")
		id := f.create("Sales", ann)
		activate(ann, f.create("Other")).Refused(403, notInTeam)
		globex := ann.Post(api+"create", M{"name": "Globex", "slug": "globex"}).OK().String("id")
		activate(ann, id).Refused(400, notFound)
		switchTo := func(organizationID any) { ann.Post(api+"set-active", M{"organizationId": organizationID}).OK() }
		switchTo(f.acme)
		for name, end := range map[string]func(){
			"cleared":           func() { activate(ann, nil).OK() },
			"switched and back": func() { switchTo(globex); require.Nil(t, active(ann)); switchTo(f.acme) },
			"in none and back":  func() { switchTo(nil); switchTo(f.acme) },
			"removed and added": func() { remove(f.owner, id, ann).OK(); add(f.owner, id, ann).OK() },
		} {
			activate(ann, id).OK()
			switchTo(f.acme)
			require.Equal(t, id, active(ann), name)
			end()
			require.Nil(t, active(ann), name)
		}
		activate(ann, id).OK()
		second := f.SignIn("ann@example.com")
		require.Nil(t, active(second))
		activate(second, id).OK()
		require.Equal(t, id, active(ann))
		f.owner.Post(api+"remove-team", M{"teamId": id}).OK()
		require.Nil(t, active(ann))
	})
}

func TestAnInvitationLeadsIntoItsTeams(t *testing.T) {
	onEachStore(t, team.Config{MaxMembers: 1}, func(t *testing.T, f *fixture) {
		sales, gone := f.create("Sales"), f.create("Gone")
		invite := func(name string, more M) *apptest.Reply {
			more["email"], more["role"] = name+"@example.com", "member"
			return f.owner.Post(api+"invite-member", more)
		}
		ann, bob := f.SignUp("ann@example.com"), f.SignUp("bob@example.com")
		first := invite("ann", M{"teamId": []string{sales, gone, sales}}).OK()
		require.Equal(t, sales+","+gone, first.String("teamId"))
		second := invite("bob", M{"teamId": sales}).OK()
		require.Equal(t, sales+","+gone, invite("ann", M{"resend": true}).OK().String("teamId"))
		f.owner.Post(api+"remove-team", M{"teamId": gone}).OK()
		require.Equal(t, []any{sales}, column(t, ann.Get(api+"list-user-invitations"), "teamId"))

		ann.Post(api+"accept-invitation", M{"invitationId": first.String("id")}).OK()
		require.Equal(t, sales, active(ann))
		invite("cy", M{"teamId": sales}).Refused(403, "TEAM_MEMBER_LIMIT_REACHED")
		bob.Post(api+"accept-invitation", M{"invitationId": second.String("id")}).Refused(403, "TEAM_MEMBER_LIMIT_REACHED")
		require.Empty(t, column(t, bob.Get(api+"list"), "id"))
		remove(f.owner, sales, ann).OK()
		bob.Post(api+"accept-invitation", M{"invitationId": second.String("id")}).OK()
		f.holds(sales, bob)

		invite("cy", M{"teamId": f.create("Old")}).OK()
		f.Advance(49 * time.Hour)
		require.Nil(t, invite("cy", M{}).OK().Value("teamId"), "a new invitation inherits nothing from an expired one")
	})
}

func TestListOwnSpansOrganizationsAndNeedsAPerson(t *testing.T) {
	f := start(t, apptest.Options{}, team.Config{DisableDefaultTeam: true})
	f.create("Not theirs", f.owner)
	ctx := t.Context()
	var actor *session.Session
	var want []string
	for _, slug := range []string{"initech", "globex"} {
		actor = authtest.Member(t, f.Orgs, slug, "ann@example.com", "owner").Session
		made, err := f.teams.Create(ctx, actor, team.CreateParams{Name: "Sales"})
		require.NoError(t, err)
		_, err = f.teams.AddMember(ctx, actor, "", made.ID, actor.User.ID)
		require.NoError(t, err)
		want = append(want, made.ID)
	}
	own, err := f.teams.ListOwn(ctx, actor)
	require.NoError(t, err)
	require.Equal(t, want, shapes.Map(own, func(found team.Team) string { return found.ID }))

	_, err = f.teams.ListOwn(ctx, nil)
	require.Equal(t, "UNAUTHORIZED", orgauth.Code(err))
	_, err = f.teams.ListOwn(ctx, host)
	require.Equal(t, "ACTOR_HAS_NO_ACCOUNT", orgauth.Code(err))
}
