package org

import (
	"context"

	"github.com/orgauth/orgauth/internal/gate"
	"github.com/orgauth/orgauth/internal/kernel"
	"github.com/orgauth/orgauth/internal/sessions"
	"github.com/orgauth/orgauth/internal/tenancy"
	"github.com/orgauth/orgauth/session"
	"github.com/orgauth/orgauth/storage"
)

// CreateFor is [Service.Create] for an actor from [session.System], who names the user
// that is to be the first owner. It moves none of that user's sessions.
func (o *Service) CreateFor(ctx context.Context, actor *session.Session, ownerID string, p CreateParams) (storage.Membership, error) {
	if err := o.needHost(ctx, actor); err != nil {
		return storage.Membership{}, err
	}
	p.KeepActive = true
	return o.createFor(ctx, actor, ownerID, p)
}

// ListOrganizations returns one page of all organizations, by slug, and how many match in all:
// 100 unless q.Limit says otherwise, and at most 1,000. It is for an actor from
// [session.System]. The store must implement [storage.OrganizationLists].
func (o *Service) ListOrganizations(ctx context.Context, actor *session.Session, q storage.OrganizationQuery) ([]storage.Organization, int, error) {
	if err := o.needHost(ctx, actor); err != nil {
		return nil, 0, err
	}
	return tenancy.ListAll(ctx, o.kernel, q)
}

// UserCan is [Service.Can] for a job, which has no session. It reports whether a user is
// a member now, is not banned, and has a role that allows the action. The organization's
// policy judges sign-ins, so it plays no part.
func (o *Service) UserCan(ctx context.Context, userID, organizationID, resource, action string) (bool, error) {
	member, err := o.tenancy.Members.GetMemberByUser(ctx, organizationID, userID)
	if err != nil {
		return false, kernel.NotFoundAs(err, nil)
	}
	roles, err := o.tenancy.RolesIn(ctx, organizationID)
	if err != nil || !roles.Allow(member.Role, tenancy.Permission{Resource: resource, Action: action}) {
		return false, err
	}
	user, err := o.kernel.Store.GetUser(ctx, userID)
	return err == nil && !sessions.Banned(&user, o.kernel.Now()), kernel.NotFoundAs(err, nil)
}

func (o *Service) needHost(ctx context.Context, actor *session.Session) error {
	actor, err := o.gate.Current(ctx, actor)
	if err != nil {
		return err
	}
	return gate.Host(actor)
}
