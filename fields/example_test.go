package fields_test

import (
	"context"
	"fmt"
	"log"
	"testing"

	"github.com/orgauth/orgauth/auth"
	"github.com/orgauth/orgauth/auth/authtest"
	"github.com/orgauth/orgauth/fields"
	"github.com/orgauth/orgauth/invite"
	"github.com/orgauth/orgauth/org"
)

func Example() {
	ctx := context.Background()
	a, err := auth.New(authtest.Config())
	if err != nil {
		log.Fatal(err)
	}
	defer a.Close(ctx)

	firstName := fields.User("firstName", fields.Options[string]{Label: "First name", Writable: true})
	terms := fields.User("terms", fields.Options[bool]{Label: "I accept the terms", Link: "/terms", Writable: true, Required: true})
	credits := fields.User("credits", fields.Options[int]{Default: 10, Private: true})
	err = fields.ForUsers(a, firstName, terms, credits)
	if err != nil {
		log.Fatal(err)
	}
	s := authtest.SignIn(new(testing.T), a, "ann@example.com").Session

	left, err := credits.Get(ctx, s.User.ID)
	if err == nil {
		err = credits.Set(ctx, s.User.ID, left+5)
	}
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(credits.Get(ctx, s.User.ID))
	// Output: 15 <nil>
}

func ExampleForOrganizations() {
	ctx := context.Background()
	a, err := auth.New(authtest.Config())
	if err != nil {
		log.Fatal(err)
	}
	defer a.Close(ctx)

	invitedTo := fields.Invitation("department", fields.Options[string]{Writable: true})
	department := fields.Member("department", fields.Options[string]{})
	orgs, err := org.New(a, org.Config{Hooks: org.Hooks{OnJoin: func(ctx context.Context, join org.Join) error {
		name, err := invitedTo.AtJoin(ctx, join)
		if err != nil {
			return err
		}
		return department.Set(ctx, join.Member.OrganizationID, join.Member.ID, name)
	}}})
	if err != nil {
		log.Fatal(err)
	}
	invites, err := invite.New(orgs, invite.Config{})
	if err != nil {
		log.Fatal(err)
	}
	if err := fields.ForOrganizations(orgs, invitedTo, department); err != nil {
		log.Fatal(err)
	}
	owner := authtest.Member(new(testing.T), orgs, "acme", "ann@example.com", org.RoleOwner).Session

	invitation, err := invites.Send(invitedTo.With(ctx, "Sales"), owner, "", invite.SendParams{Email: "bob@example.com", Role: org.RoleMember})
	if err != nil {
		log.Fatal(err)
	}
	_, member, err := invites.Accept(ctx, authtest.SignIn(new(testing.T), a, "bob@example.com").Session, invitation.ID)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(department.Get(ctx, member.ID))
	// Output: Sales <nil>
}
