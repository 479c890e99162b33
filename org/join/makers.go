package join

import (
	"cmp"
	"context"
	"slices"

	"github.com/orgauth/orgauth/auth/extend"
	"github.com/orgauth/orgauth/internal/kernel"
	"github.com/orgauth/orgauth/internal/refuse"
	"github.com/orgauth/orgauth/internal/sessions"
	"github.com/orgauth/orgauth/internal/tenancy"
	"github.com/orgauth/orgauth/storage"
)

var (
	errOwnerRole = refuse.Field("role", "JOIN_ROLE_NOT_ALLOWED", "Nobody becomes an owner by joining. Invite an owner, or promote a member.")
	errRoleAbove = refuse.At("role", refuse.Forbidden("YOU_ARE_NOT_ALLOWED_TO_INVITE_USER_WITH_THIS_ROLE", "You cannot give a role that may do more than your own."))
)

// grantable normalises a role that a member wants to hold out, or refuses it.
func grantable(maker tenancy.Access, role string) (string, error) {
	role, err := maker.Roles.Parse(cmp.Or(role, tenancy.Member))
	switch {
	case err != nil:
		return "", err
	case tenancy.Has(role, tenancy.Owner):
		return "", errOwnerRole
	case !maker.Roles.MayInvite(maker.Member.Role, role):
		return "", errRoleAbove
	}
	return role, nil
}

func rolesOnOffer(maker tenancy.Access) []string {
	return slices.DeleteFunc(maker.Roles.Grantable(maker.Member.Role), func(role string) bool { return role == tenancy.Owner })
}

// backed reports whether a member could hold a role out today. An empty id is the host.
func (s *Service) backed(ctx context.Context, organizationID, memberID, role string) (bool, error) {
	roles, err := s.tenancy.RolesIn(ctx, organizationID)
	if err != nil {
		return false, err
	}
	_, unknown := roles.Parse(role)
	if declared := unknown == nil; memberID == "" || !declared {
		return declared, nil
	}
	member, err := s.tenancy.Members.GetMember(ctx, organizationID, memberID)
	if err != nil || !roles.MayInvite(member.Role, role) {
		return false, kernel.NotFoundAs(err, nil)
	}
	user, err := s.kernel.Store.GetUser(ctx, member.UserID)
	return err == nil && !sessions.Banned(&user, s.kernel.Now()), kernel.NotFoundAs(err, nil)
}

// rolesChanged ends the links that their makers' new role could not make. A later promotion brings none back.
func (s *Service) rolesChanged(ctx context.Context, change tenancy.RoleChange) error {
	invited := func(m storage.Member) bool { return s.tenancy.MightAllow(m.Role, tenancy.Invite) }
	if !slices.ContainsFunc(change.Members, invited) {
		return nil
	}
	roles, err := s.tenancy.RolesIn(ctx, change.Members[0].OrganizationID)
	if err != nil {
		return err
	}
	return s.endLinks(ctx, extend.Query{OrganizationID: change.Members[0].OrganizationID}, func(r linkRecord) bool {
		return madeByOneOf(r, change.Members) && !roles.MayInvite(change.Role, r.Value.Role)
	})
}

// roleEdited ends the links that their makers could no longer make.
func (s *Service) roleEdited(ctx context.Context, organizationID string) (failure error) {
	err := s.endLinks(ctx, extend.Query{OrganizationID: organizationID}, func(r linkRecord) bool {
		backed, err := s.backed(ctx, organizationID, r.Value.MemberID, r.Value.Role)
		failure = cmp.Or(failure, err)
		return err == nil && !backed
	})
	return cmp.Or(failure, err)
}

func (s *Service) banned(ctx context.Context, user storage.User) error {
	return s.endLinks(ctx, extend.Query{UserID: user.ID}, func(linkRecord) bool { return true })
}

func (s *Service) recovered(ctx context.Context, recovery tenancy.Recovery) error {
	return s.endLinks(ctx, extend.Query{UserID: recovery.UserID}, func(r linkRecord) bool { return recovery.Planted(r.UserID, r.CreatedAt) })
}

func (s *Service) left(ctx context.Context, d tenancy.Departure) error {
	if err := s.markDeparture(ctx, d); err != nil {
		return err
	}
	return s.endLinks(ctx, extend.Query{UserID: d.User.ID}, func(r linkRecord) bool { return madeByOneOf(r, d.Members) })
}

func madeByOneOf(r linkRecord, members []storage.Member) bool {
	return slices.ContainsFunc(members, func(m storage.Member) bool { return m.ID == r.Value.MemberID })
}

func (s *Service) endLinks(ctx context.Context, q extend.Query, matches func(linkRecord) bool) error {
	return s.links.Each(ctx, q, func(r linkRecord) error {
		if !matches(r) {
			return nil
		}
		if err := s.links.Delete(ctx, r.ID); err != nil {
			return kernel.NotFoundAs(err, nil)
		}
		return s.kernel.Audit(ctx, kernel.System, linkEvent("join_link.revoked", r))
	})
}
