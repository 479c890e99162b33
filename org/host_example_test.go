package org_test

import (
	"context"
	"fmt"
	"log"
	"net/http"
	"testing"

	"github.com/orgauth/orgauth"
	"github.com/orgauth/orgauth/auth"
	"github.com/orgauth/orgauth/auth/authtest"
	"github.com/orgauth/orgauth/invite"
	"github.com/orgauth/orgauth/org"
	"github.com/orgauth/orgauth/session"
	"github.com/orgauth/orgauth/storage"
)

func exampleServices(cfg org.Config) (*auth.Service, *org.Service, *invite.Service) {
	a, err := auth.New(authtest.Config())
	if err != nil {
		log.Fatal(err)
	}
	orgs, err := org.New(a, cfg)
	if err != nil {
		log.Fatal(err)
	}
	invites, err := invite.New(orgs, invite.Config{})
	if err != nil {
		log.Fatal(err)
	}
	return a, orgs, invites
}

func ExampleService_CreateFor() {
	ctx := context.Background()
	a, orgs, invites := exampleServices(org.Config{})
	defer a.Close(ctx)
	user := authtest.SignIn(new(testing.T), a, "ann@example.com").Session.User

	billing := session.System("billing")
	acme, err := orgs.CreateFor(ctx, billing, user.ID, org.CreateParams{Name: "Acme"})
	if err != nil {
		log.Fatal(err)
	}
	_, err = invites.Send(ctx, billing, acme.OrganizationID, invite.SendParams{Email: "bob@example.com", Role: org.RoleAdmin})
	fmt.Println(err)

	allowed, err := orgs.UserCan(ctx, user.ID, acme.OrganizationID, "member", "delete")
	fmt.Println(allowed, err)

	page, total, err := orgs.ListOrganizations(ctx, billing, storage.OrganizationQuery{Search: "acme", Limit: 50})
	fmt.Println(page[0].Name, total, err)
	// Output:
	// <nil>
	// true <nil>
	// Acme 1 <nil>
}

func ExampleHooks_vetoes() {
	hooks := org.Hooks{
		BeforeInvite: func(_ context.Context, i org.Invitation) error {
			if i.Invitation.Role == org.RoleOwner {
				return &orgauth.Error{Status: http.StatusForbidden, Code: "JOIN_FIRST", Message: "Invite them as a member first."}
			}
			return nil
		},
	}

	ctx := context.Background()
	a, orgs, invites := exampleServices(org.Config{Hooks: hooks})
	defer a.Close(ctx)
	owner := authtest.Member(new(testing.T), orgs, "acme", "ann@example.com", org.RoleOwner).Session
	_, err := invites.Send(ctx, owner, "", invite.SendParams{Email: "bob@example.com", Role: org.RoleOwner})
	fmt.Println(orgauth.Code(err))
	// Output: JOIN_FIRST
}

func ExampleConfig_plans() {
	paid := map[string]bool{}

	cfg := org.Config{
		Seats: func(_ context.Context, o storage.Organization) (int, error) {
			if paid[o.ID] {
				return 0, nil // No limit.
			}
			return 2, nil
		},
		InvitationsTakeSeats: true,
		Allows: func(_ context.Context, o storage.Organization, _ org.Feature) (bool, error) {
			return paid[o.ID], nil
		},
	}

	ctx := context.Background()
	a, orgs, invites := exampleServices(cfg)
	defer a.Close(ctx)
	owner := authtest.Member(new(testing.T), orgs, "acme", "ann@example.com", org.RoleOwner).Session
	for _, email := range []string{"bob@example.com", "eve@example.com"} {
		_, err := invites.Send(ctx, owner, "", invite.SendParams{Email: email, Role: org.RoleMember})
		fmt.Printf("%q\n", orgauth.Code(err))
	}
	_, err := orgs.AddDomain(ctx, owner, "", "app.acme.test")
	fmt.Println(orgauth.Code(err))
	// Output:
	// ""
	// "ORGANIZATION_MEMBERSHIP_LIMIT_REACHED"
	// FEATURE_NOT_IN_PLAN
}
