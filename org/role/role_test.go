package role_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/orgauth/orgauth/internal/tenancy"
	"github.com/orgauth/orgauth/internal/testkit/apptest"
	"github.com/orgauth/orgauth/internal/testkit/teststore"
	"github.com/orgauth/orgauth/org"
	"github.com/orgauth/orgauth/org/role"
	"github.com/orgauth/orgauth/storage"
)

func TestARoleIsCreatedEditedRenamedAndDeleted(t *testing.T) {
	teststore.Each(t, func(t *testing.T, store storage.Store) {
		f := start(t, apptest.Options{Store: store})
		ann, _ := f.holder("editor", writes)
		create(f.owner, "editor 2", reads).OK()
		bob, _ := f.Join("bob@acme.test", f.acme, "editor 2,editor,member")
		mayWrite := func(want bool) {
			t.Helper()
			can, err := f.Orgs.UserCan(t.Context(), ann.UserID(), f.acme, "note", "write")
			require.NoError(t, err)
			answer := ann.Post(api+"has-permission", M{"permissions": writes}).OK().Value("success")
			assert.Equal(t, []any{want, want, want, want}, []any{can, answer, ann.Get("/write").Status == 200, ann.Get("/o/acme/write").Status == 200})
		}
		mayWrite(true)
		id := ann.Get(api + "get-role?roleName=Editor").OK().String("id")

		update(f.owner, "editor", M{"roleName": " Chief  Author "}).OK()
		mayWrite(true)
		assert.Equal(t, "editor 2,chief author,member", bob.Me().String("role"))
		assert.Equal(t, "chief author", ann.Get(api+"get-role?roleId="+id).OK().String("role"))
		update(f.owner, "chief author", M{"permission": P{}}).OK()
		mayWrite(false)

		remove(f.owner, "chief author", "").Refused(400, "ROLE_IS_ASSIGNED_TO_MEMBERS")
		for _, target := range []string{"owner", "chief author", "nothing", "admin,owner"} {
			remove(f.owner, "chief author", target).Refused(400, "ROLE_NOT_FOUND")
		}
		remove(f.owner, "chief author", "member").OK()
		assert.Equal(t, "member", ann.Me().String("role"))
		assert.Equal(t, "editor 2,member", bob.Me().String("role"))
		assert.Len(t, ann.Get(api+"list-roles").OK().Value(""), 1)
		remove(f.owner, "admin", "").Refused(400, "CANNOT_DELETE_A_PRE_DEFINED_ROLE")
		assert.Subset(t, f.Audit(storage.AuditQuery{OrganizationID: f.acme}), []string{"role.created", "role.renamed", "role.updated", "member.role_changed", "role.deleted"})
	})
}

func TestNobodyGivesMoreThanTheyHold(t *testing.T) {
	f := start(t, apptest.Options{})
	manager, managerID := f.holder("manager", manages)
	_, payerID := f.holder("payer", P{"invoice": {"pay"}})
	editor, editorID := f.holder("editor", writes)
	more := M{"permission": asAdmin}

	create(manager, "more", asAdmin).Refused(403, "YOU_ARE_NOT_ALLOWED_TO_CREATE_A_ROLE")
	create(editor, "less", reads).Refused(403, "YOU_ARE_NOT_ALLOWED_TO_CREATE_A_ROLE")
	for name, data := range map[string]M{"manager": more, "editor": more, "payer": {"permission": reads}} {
		update(manager, name, data).Refused(403, "YOU_ARE_NOT_ALLOWED_TO_UPDATE_A_ROLE")
	}
	update(manager, "payer", M{"roleName": "other"}).Refused(403, "YOU_ARE_NOT_ALLOWED_TO_UPDATE_A_ROLE")
	for _, move := range [][2]string{{"payer", "member"}, {"manager", "admin"}, {"editor", "payer"}} {
		remove(manager, move[0], move[1]).Refused(403, "YOU_ARE_NOT_ALLOWED_TO_DELETE_A_ROLE")
	}
	for id, to := range map[string]string{managerID: "manager,payer", editorID: "payer", payerID: "member"} {
		manager.Post(api+"update-member-role", M{"memberId": id, "role": to}).Is(403)
	}
	manager.Post(api+"remove-member", M{"memberIdOrEmail": payerID}).Refused(401, "YOU_ARE_NOT_ALLOWED_TO_DELETE_THIS_MEMBER")
	manager.Post(api+"invite-member", M{"email": "new@acme.test", "role": "payer"}).Is(403)
	both, _ := f.Join("both@acme.test", f.acme, "manager,payer")
	create(both, "merged", P{"invoice": {"pay"}, "note": {"write"}}).Refused(403, "YOU_ARE_NOT_ALLOWED_TO_CREATE_A_ROLE")
	create(f.owner, "heir", P{"plan": {"cancel"}}).Refused(400, "PERMISSION_IS_FOR_OWNERS")
	create(f.owner, "odd", P{"note": {"burn"}}).Refused(400, "INVALID_RESOURCE")

	create(manager, "reader", reads).OK()
	manager.Post(api+"update-member-role", M{"memberId": editorID, "role": "reader"}).OK()
	update(manager, "manager", M{"permission": P{"organization": {"update"}}}).OK()
	update(manager, "manager", M{"permission": P{}}).Refused(403, "YOU_ARE_NOT_ALLOWED_TO_UPDATE_A_ROLE")
}

func TestARoleBelongsToOneOrganization(t *testing.T) {
	f := start(t, apptest.Options{})
	ann, _ := f.holder("editor", writes)
	rival, other := f.Owner("owner@other.test", "other")
	id := ann.Get(api + "get-role?roleName=editor").String("id")
	rival.Get(api+"get-role?roleId="+id).Refused(400, "ROLE_NOT_FOUND")
	rival.Post(api+"delete-role", M{"organizationId": f.acme, "roleId": id}).Refused(403, "YOU_ARE_NOT_A_MEMBER_OF_THIS_ORGANIZATION")
	rival.Post(api+"invite-member", M{"email": "new@other.test", "role": "editor"}).Refused(400, "ROLE_NOT_FOUND")

	create(rival, "editor", reads).OK()
	_, err := f.Orgs.AddMember(t.Context(), other, ann.UserID(), "editor")
	require.NoError(t, err)
	ann.Get("/o/other/write").Refused(403, "PERMISSION_DENIED")
	update(rival, "editor", M{"roleName": "guest"}).OK()
	assert.Equal(t, "editor", ann.Get("/write").OK().String("role"))
}

func TestANameCannotPassForAnother(t *testing.T) {
	f := start(t, apptest.Options{})
	for _, name := range []string{"Geschäftsführung", "редактор", "編集者"} {
		assert.Equal(t, strings.ToLower(name), create(f.owner, name, reads).OK().String("roleData.role"))
	}
	for _, name := range []string{"Owner", "ＡＤＭＩＮ", "adm1n", "admln", "adrnin", "ádmin", "own-er", "Billing Admin", "мемвег", "Inhaber", "geschaftsfuhrung"} {
		create(f.owner, name, reads).Refused(400, "ROLE_NAME_IS_ALREADY_TAKEN")
		update(f.owner, "редактор", M{"roleName": name}).Refused(400, "ROLE_NAME_IS_ALREADY_TAKEN")
	}
	for _, name := range []string{" ", "a,owner", "0wner", "аdmin", "ad\u200bmin", "ᴀᴅᴍɪɴ", "<b>", "a=b", strings.Repeat("a", 33)} {
		create(f.owner, name, reads).Refused(400, "INVALID_ROLE_NAME")
	}
}

func TestRacingCreationsKeepToTheLimit(t *testing.T) {
	teststore.EachPooled(t, func(t *testing.T, store storage.Store) {
		f := start(t, apptest.Options{Store: store})
		assert.Equal(t, 1, apptest.Race(8, func(int) *apptest.Reply { return create(f.owner, "same", reads) }))
		assert.Equal(t, 4, apptest.Race(8, func(i int) *apptest.Reply { return create(f.owner, fmt.Sprint("level ", i), reads) }))
		create(f.owner, "sixth", reads).Refused(400, "TOO_MANY_ROLES")
	})
}

func TestLaterDeclarationsGiveHoldersNothing(t *testing.T) {
	f := start(t, apptest.Options{})
	ann, _ := f.holder("support", P{"note": {"read"}, "invoice": {"pay"}})
	later := instance(t, apptest.Options{Store: f.Store, Org: org.Config{Roles: map[string]P{"support": writes}}})
	ann, owner := ann.On(later.App), f.owner.On(later.App)

	ann.Get("/write").Refused(403, "PERMISSION_DENIED")
	assert.Equal(t, false, ann.Post(api+"has-permission", M{"permissions": P{"invoice": {"pay"}}}).OK().Value("success"))
	support, err := later.roles.Get(t.Context(), host, f.acme, role.Ref{Name: "support"})
	require.NoError(t, err)
	assert.Equal(t, reads, support.Permissions)

	update(owner, "support", M{"roleName": "helper"}).OK()
	ann.Get("/write").Refused(403, "PERMISSION_DENIED")
	bob, _ := later.Join("bob@acme.test", f.acme, "support")
	bob.Get("/write").OK()
}

func TestTheDeclaredRolesAloneFailClosed(t *testing.T) {
	f := start(t, apptest.Options{})
	create(f.owner, "editor", writes).OK()
	roles := tenancy.Of(f.Orgs).Roles
	assert.False(t, roles.Cover("admin", "editor"))
	assert.False(t, roles.Allow("editor"))
	assert.True(t, roles.Cover("owner", "editor"))
	assert.True(t, tenancy.Of(apptest.New(t, apptest.Options{}).Orgs).Roles.Cover("admin", "retired"), "a host without the package keeps its rule")
}

func TestUpdateChangesOnlyTheFieldsThatAreSet(t *testing.T) {
	app := apptest.New(t, apptest.Options{Org: org.Config{Roles: declared}})
	roles, err := role.New(app.Orgs, role.Config{})
	require.NoError(t, err)
	_, acme := app.Owner("owner@example.com", "acme")
	made, err := roles.Create(t.Context(), host, role.CreateParams{OrganizationID: acme, Name: "editor", Permissions: writes})
	require.NoError(t, err)
	update := func(p role.UpdateParams) (role.Role, error) {
		return roles.Update(t.Context(), host, acme, role.Ref{ID: made.ID}, p)
	}

	renamed, err := update(role.UpdateParams{Name: new("author")})
	require.NoError(t, err)
	require.Equal(t, writes, renamed.Permissions)
	emptied, err := update(role.UpdateParams{Permissions: new(P)})
	require.NoError(t, err)
	require.Equal(t, "author", emptied.Name)
	require.Empty(t, emptied.Permissions)
	_, err = update(role.UpdateParams{Name: new("")})
	require.Error(t, err)
}
