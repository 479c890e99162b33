package org

import (
	"cmp"
	"context"
	"net/http"

	"github.com/orgauth/orgauth/internal/gate"
	"github.com/orgauth/orgauth/internal/input"
	"github.com/orgauth/orgauth/internal/kernel"
	"github.com/orgauth/orgauth/internal/refuse"
	"github.com/orgauth/orgauth/internal/storehint"
	"github.com/orgauth/orgauth/internal/tenancy"
	"github.com/orgauth/orgauth/internal/web"
	"github.com/orgauth/orgauth/session"
	"github.com/orgauth/orgauth/storage"
)

var (
	needToSeeMembers = tenancy.Need{NotMember: refuse.Forbidden("YOU_ARE_NOT_A_MEMBER_OF_THIS_ORGANIZATION", "You are not a member of this organization.")}
	needToLeave      = tenancy.Need{NotMember: tenancy.ErrMemberNotFound, DespitePolicy: true}
	needToSetRole    = tenancy.Need{
		Permission: tenancy.Permission{Resource: "member", Action: "update"},
		Denied:     refuse.Forbidden("YOU_ARE_NOT_ALLOWED_TO_UPDATE_THIS_MEMBER", "Your role does not allow you to give this member that role."),
		NotMember:  tenancy.ErrMemberNotFound,
		NoOutsider: true,
	}
	needToRemove = tenancy.Need{
		Permission: tenancy.Permission{Resource: "member", Action: "delete"},
		Denied:     refuse.With(http.StatusUnauthorized, "YOU_ARE_NOT_ALLOWED_TO_DELETE_THIS_MEMBER", "Your role does not allow you to remove this member."),
		NotMember:  tenancy.ErrMemberNotFound,
		NoOutsider: true,
	}
)

// ListMembers returns one page of members, and how many match in all. A page has
// 100 members unless q.Limit says otherwise, and at most 1,000.
func (o *Service) ListMembers(ctx context.Context, actor *session.Session, organizationID string, q storage.Query) ([]storage.MemberUser, int, error) {
	access, err := o.tenancy.Authorize(ctx, actor, organizationID, needToSeeMembers)
	if err != nil {
		return nil, 0, err
	}
	q, err = input.MemberQuery(q)
	if err != nil {
		return nil, 0, err
	}
	return o.tenancy.Members.ListMembers(storehint.WithShownValues(ctx, o.kernel.Now()), access.Organization.ID, q)
}

// AddMember puts a user into an organization without an invitation. It checks no
// permission and has no route, so it is for the host's own code.
func (o *Service) AddMember(ctx context.Context, organizationID, userID, role string) (storage.Member, error) {
	roles, err := o.tenancy.RolesIn(ctx, organizationID)
	if err == nil {
		role, err = roles.Parse(role)
	}
	if err != nil {
		return storage.Member{}, err
	}
	return o.tenancy.AddMember(ctx, kernel.System, organizationID, userID, role, ViaHost)
}

// SetRole gives a member one role, or several joined by commas. Nobody grants or
// alters a role above their own, and the only owner cannot step down.
func (o *Service) SetRole(ctx context.Context, actor *session.Session, organizationID, memberID, role string) (storage.Member, error) {
	return tenancy.Change(ctx, o.tenancy, actor, organizationID, needToSetRole, func(ctx context.Context, access tenancy.Access) (storage.Member, error) {
		role, err := access.Roles.Parse(role)
		if err != nil {
			return storage.Member{}, kernel.NothingWritten(err)
		}
		member, err := o.tenancy.Members.GetMember(ctx, access.Organization.ID, memberID)
		if err != nil {
			return member, kernel.NothingWritten(kernel.NotFoundAs(err, tenancy.ErrMemberNotFound))
		}
		if !access.Roles.Cover(access.Member.Role, member.Role+","+role) {
			return member, kernel.NothingWritten(needToSetRole.Denied)
		}
		return o.tenancy.SetRole(ctx, kernel.By(actor), member, role)
	})
}

// RemoveMember removes a member, named by their member id or email address. Their
// sessions lose the organization at once, and keep their others.
func (o *Service) RemoveMember(ctx context.Context, actor *session.Session, organizationID, idOrEmail string) (storage.MemberUser, error) {
	return tenancy.Change(ctx, o.tenancy, actor, organizationID, needToRemove, func(ctx context.Context, access tenancy.Access) (storage.MemberUser, error) {
		found, err := o.findMember(ctx, access.Organization.ID, idOrEmail)
		switch {
		case err != nil:
			return storage.MemberUser{}, kernel.NothingWritten(err)
		case !access.Roles.Cover(access.Member.Role, found.Role):
			return storage.MemberUser{}, kernel.NothingWritten(needToRemove.Denied)
		}
		return found, o.tenancy.RemoveMember(ctx, kernel.By(actor), found.Member)
	})
}

func (o *Service) findMember(ctx context.Context, organizationID, idOrEmail string) (storage.MemberUser, error) {
	filter := storage.Filter{Field: storage.FieldID, Operator: storage.OpEqual, Values: []string{idOrEmail}}
	if email, err := input.Email("", idOrEmail); err == nil {
		filter.Field, filter.Values[0] = storage.FieldEmail, email
	}
	found, _, err := o.tenancy.Members.ListMembers(ctx, organizationID, storage.Query{Filters: []storage.Filter{filter}, Limit: 1})
	if err != nil || len(found) == 0 {
		return storage.MemberUser{}, cmp.Or[error](err, tenancy.ErrMemberNotFound)
	}
	return found[0], nil
}

// Leave takes the actor out of an organization, unless they are its only owner. Their
// session need not meet its policy.
func (o *Service) Leave(ctx context.Context, actor *session.Session, organizationID string) (storage.Member, error) {
	if err := gate.Person(actor); err != nil {
		return storage.Member{}, err
	}
	return tenancy.Change(ctx, o.tenancy, actor, organizationToLeave(ctx, actor, organizationID), needToLeave, func(ctx context.Context, access tenancy.Access) (storage.Member, error) {
		return access.Member, o.tenancy.RemoveMember(ctx, kernel.By(actor), access.Member)
	})
}

// organizationToLeave also finds the organization whose policy the session falls short of.
func organizationToLeave(ctx context.Context, actor *session.Session, id string) string {
	if actor.Shortfall == nil {
		return id
	}
	return cmp.Or(id, web.DrawnFor(ctx), actor.Shortfall.OrganizationID)
}
