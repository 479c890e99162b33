package role_test

import (
	"context"
	"fmt"
	"log"
	"testing"

	"github.com/orgauth/orgauth/auth"
	"github.com/orgauth/orgauth/auth/authtest"
	"github.com/orgauth/orgauth/org"
	"github.com/orgauth/orgauth/org/role"
	"github.com/orgauth/orgauth/session"
)

func Example() {
	ctx := context.Background()
	a, err := auth.New(authtest.Config())
	if err != nil {
		log.Fatal(err)
	}
	defer a.Close(ctx)

	orgs, err := org.New(a, org.Config{Roles: map[string]org.Permissions{
		org.RoleMember: {"note": {"read"}},
		org.RoleAdmin:  {"note": {"write", "publish"}},
	}})
	if err != nil {
		log.Fatal(err)
	}
	roles, err := role.New(orgs, role.Config{})
	if err != nil {
		log.Fatal(err)
	}

	acme := authtest.Member(new(testing.T), orgs, "acme", "ann@example.com", org.RoleOwner).Session.ActiveOrganizationID
	editor, err := roles.Create(ctx, session.System("onboarding"), role.CreateParams{
		OrganizationID: acme, Name: "Editor", Permissions: org.Permissions{"note": {"read", "write"}},
	})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(editor.Name, editor.Permissions)
	// Output: editor map[note:[read write]]
}
