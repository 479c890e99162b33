package team

import (
	"cmp"
	"context"
	"net/http"

	"github.com/orgauth/orgauth/auth/extend/shapes"
	"github.com/orgauth/orgauth/internal/kernel"
	"github.com/orgauth/orgauth/internal/refuse"
	"github.com/orgauth/orgauth/internal/teamrecord"
	"github.com/orgauth/orgauth/internal/tenancy"
	"github.com/orgauth/orgauth/session"
)

var (
	errMayNotAdd     = refuse.Forbidden("YOU_ARE_NOT_ALLOWED_TO_CREATE_A_NEW_TEAM_MEMBER", "Only this team's leads and the organization's admins can add members.")
	errMayNotRemove  = refuse.Forbidden("YOU_ARE_NOT_ALLOWED_TO_REMOVE_A_TEAM_MEMBER", "Only this team's leads and the organization's admins can remove members, and only admins can remove a lead.")
	errFromDirectory = refuse.With(http.StatusConflict, "TEAM_MEMBER_IS_IN_A_LINKED_GROUP", "A directory group keeps this person in the team. Take them out of the group first, or unlink it.")

	// A lead needs no permission, so these operations ask only for membership at first.
	needToAdd    = tenancy.Need{NoOutsider: true, Grants: true, NotMember: like(tenancy.ErrNotMember, http.StatusBadRequest, tenancy.ErrNotMember.Code)}
	needToRemove = tenancy.Need{NoOutsider: true, NotMember: needToAdd.NotMember}
)

// AddMember puts a member of the organization into a team. Someone who is in it already
// stays, and from then on does so whatever the directory says. The actor must be a lead
// of the team or have the permission team: update, and not be impersonated.
func (s *Service) AddMember(ctx context.Context, actor *session.Session, organizationID, teamID, userID string) (Member, error) {
	// The new record refers to the user, who is locked before the organization. Check first,
	// so that nobody can hold the lock of a stranger.
	team, err := s.read(ctx, actor, organizationID, teamID, needToAdd)
	if err == nil {
		err = s.mayAdd(ctx, actor, team, userID)
	}
	if err != nil {
		return Member{}, err
	}
	return kernel.Transact(kernel.QueueFor(ctx, team.OrganizationID), s.kernel, func(ctx context.Context) (Member, error) {
		if _, err := s.kernel.Store.LockUser(ctx, userID); err != nil {
			return Member{}, kernel.NothingWritten(kernel.NotFoundAs(err, errNotInOrg))
		}
		return change(ctx, s, actor, team.OrganizationID, teamID, needToAdd, func(ctx context.Context, team teamRecord) (Member, error) {
			if err := s.mayAdd(ctx, actor, team, userID); err != nil {
				return Member{}, kernel.NothingWritten(err)
			}
			member, err := s.addByHand(ctx, kernel.By(actor), team, userID, viaHand)
			return memberOf(member), err
		})
	})
}

func (s *Service) mayAdd(ctx context.Context, actor *session.Session, team teamRecord, userID string) error {
	r, err := s.rightsTo(ctx, actor, team)
	if err != nil || !r.Admin && !r.Lead {
		return cmp.Or[error](err, errMayNotAdd)
	}
	if err := s.checkInOrganization(ctx, team.OrganizationID, userID); err != nil || r.Admin {
		return err
	}
	// Leads whom a group holds could otherwise add themselves or each other, and stay once it drops them.
	member, err := s.members.Get(ctx, teamrecord.Digest(team.ID, userID))
	if member.Value.Lead {
		return errMayNotAdd
	}
	return kernel.NotFoundAs(err, nil)
}

// RemoveMember takes a user out of a team, unless a linked group holds them. The actor must
// have the permission team: update, or be a lead of the team who removes no lead.
func (s *Service) RemoveMember(ctx context.Context, actor *session.Session, organizationID, teamID, userID string) error {
	_, err := change(ctx, s, actor, organizationID, teamID, needToRemove, func(ctx context.Context, team teamRecord) (Member, error) {
		member, err := s.removable(ctx, actor, team, userID)
		if err != nil {
			return Member{}, kernel.NothingWritten(err)
		}
		return memberOf(member), s.move(ctx, kernel.By(actor), team.ID, viaHand, nil, []memberRecord{member})
	})
	return err
}

func (s *Service) removable(ctx context.Context, actor *session.Session, team teamRecord, userID string) (memberRecord, error) {
	r, err := s.rightsTo(ctx, actor, team)
	if err != nil || !r.Admin && !r.Lead {
		return memberRecord{}, cmp.Or[error](err, errMayNotRemove)
	}
	member, err := s.members.Get(ctx, teamrecord.Digest(team.ID, userID))
	if err != nil {
		return member, kernel.NotFoundAs(err, errNotInTeam)
	}
	return member, r.toRemove(memberOf(member))
}

func (r rights) toRemove(member Member) error {
	switch {
	case !r.Admin && (!r.Lead || member.Lead):
		return errMayNotRemove
	case member.FromDirectory:
		return errFromDirectory
	}
	return nil
}

// SetLead makes a member of a team one of its leads, or ends that. It needs the permission team: update.
func (s *Service) SetLead(ctx context.Context, actor *session.Session, organizationID, teamID, userID string, lead bool) (Member, error) {
	need, action := needToUpdate, "team.lead_removed"
	if lead {
		need, action = needToGrant, "team.lead_added"
	}
	return change(ctx, s, actor, organizationID, teamID, need, func(ctx context.Context, team teamRecord) (Member, error) {
		member, err := s.members.Get(ctx, teamrecord.Digest(team.ID, userID))
		if err != nil {
			return Member{}, kernel.NothingWritten(kernel.NotFoundAs(err, errNotInTeam))
		}
		if member.Value.Lead == lead {
			return memberOf(member), nil
		}
		member.Value.Lead = lead
		if member, err = s.members.Update(ctx, member); err != nil {
			return Member{}, err
		}
		return memberOf(member), s.kernel.Audit(ctx, kernel.By(actor), eventOf(action, team, userID))
	})
}

// MemberQuery selects part of a team's members.
type MemberQuery struct {
	_ [0]func() // Not comparable, so that it can gain a list or a function.

	OrganizationID, TeamID string
	// AfterID is the ID of the last [Member] seen, or empty for the first page.
	AfterID string
	// Limit is at most 1,000. Default 100. A shorter page is the last.
	Limit int
}

// ListMembers returns a page of a team's members, in the order that they joined. The actor
// must be one of them, or have the permission team: update.
func (s *Service) ListMembers(ctx context.Context, actor *session.Session, q MemberQuery) ([]Member, error) {
	outside := like(errOutside, http.StatusBadRequest, errOutside.Code)
	team, err := s.read(ctx, actor, q.OrganizationID, q.TeamID, tenancy.Need{NoOutsider: true, NotMember: outside})
	if err != nil {
		return nil, err
	}
	if r, err := s.rightsTo(ctx, actor, team); err != nil || !r.Admin && !r.Member {
		return nil, cmp.Or[error](err, outside)
	}
	members, err := s.pageOf(ctx, team, q.AfterID, q.Limit)
	return shapes.Map(members, memberOf), err
}
