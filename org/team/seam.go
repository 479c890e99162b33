package team

import (
	"context"
	"errors"
	"slices"
	"strings"

	"github.com/orgauth/orgauth/auth/extend"
	"github.com/orgauth/orgauth/auth/extend/shapes"
	"github.com/orgauth/orgauth/internal/kernel"
	"github.com/orgauth/orgauth/internal/refuse"
	"github.com/orgauth/orgauth/internal/teamrecord"
	"github.com/orgauth/orgauth/internal/tenancy"
	"github.com/orgauth/orgauth/internal/web/wire"
	"github.com/orgauth/orgauth/session"
	"github.com/orgauth/orgauth/storage"
)

const maxInvitedTeams = 20

var errTooManyInvited = refuse.Invalid("teamId", "An invitation can name at most %d teams.", maxInvitedTeams)

// seam is how packages org and invite reach teams.
type seam struct{ *Service }

// Invite implements [tenancy.Teams].
func (s seam) Invite(ctx context.Context, actor *session.Session, invitation storage.Invitation, teamIDs string, resend bool) error {
	teams, err := s.invitable(ctx, actor, invitation.OrganizationID, teamIDs)
	if err != nil {
		return err
	}
	ids := shapes.Map(teams, func(team teamRecord) string { return team.ID })
	earlier, err := s.invited.Get(ctx, invitation.ID)
	if err == nil {
		err = s.invited.Delete(ctx, invitation.ID)
	}
	if resend && len(ids) == 0 && len(earlier.Value.TeamIDs) > 0 && err == nil {
		ids = earlier.Value.TeamIDs
		_, err = s.tenancy.Authorize(ctx, actor, invitation.OrganizationID, needToGrant) // Resending grants the teams anew.
	}
	if err = kernel.NotFoundAs(err, nil); err != nil || len(ids) == 0 {
		return err
	}
	_, err = s.invited.Create(ctx, extend.Record[teamrecord.Invited]{
		ID: invitation.ID, OrganizationID: invitation.OrganizationID, ExpiresAt: invitation.ExpiresAt.Add(teamrecord.KeepInvited), Value: teamrecord.Invited{TeamIDs: ids},
	})
	for _, team := range teams {
		if err == nil {
			err = s.kernel.Audit(ctx, kernel.By(actor), eventOf("team.invited", team, "", "invitationId", invitation.ID, "email", invitation.Email))
		}
	}
	return err
}

// invitable returns the teams of a list with commas, if the actor may invite into them.
func (s seam) invitable(ctx context.Context, actor *session.Session, organizationID, list string) (teams []teamRecord, _ error) {
	var ids []string
	for id := range strings.SplitSeq(list, ",") {
		if id = strings.TrimSpace(id); id != "" && !slices.Contains(ids, id) {
			ids = append(ids, id)
		}
		if len(ids) > maxInvitedTeams {
			return nil, errTooManyInvited
		}
	}
	if len(ids) == 0 {
		return nil, nil
	}
	if _, err := s.tenancy.Authorize(ctx, actor, organizationID, needToGrant); err != nil {
		return nil, err
	}
	for _, id := range ids {
		team, err := s.find(ctx, organizationID, id)
		if err == nil {
			err = s.checkRoom(team)
		}
		if err != nil {
			return nil, err
		}
		teams = append(teams, team)
	}
	return teams, nil
}

// Accept implements [tenancy.Teams].
func (s seam) Accept(ctx context.Context, actor *session.Session, invitation storage.Invitation) error {
	invited, err := s.invited.Get(ctx, invitation.ID)
	if err != nil {
		return kernel.NotFoundAs(err, nil)
	}
	var joined []memberRecord
	for _, id := range invited.Value.TeamIDs {
		team, err := s.find(ctx, invitation.OrganizationID, id)
		if errors.Is(err, errNotFound) {
			continue
		} else if err != nil {
			return err
		}
		member, err := s.addByHand(ctx, kernel.By(actor), team, actor.User.ID, tenancy.ViaInvitation)
		if err != nil {
			return err
		}
		joined = append(joined, member)
	}
	return s.chooseOnly(ctx, actor, joined)
}

// Begin implements [tenancy.Teams].
func (s seam) Begin(ctx context.Context, actor *session.Session, organizationID string) error {
	own, err := s.members.ListAll(ctx, extend.Query{UserID: actor.User.ID, OrganizationID: organizationID})
	if err != nil {
		return err
	}
	return s.chooseOnly(ctx, actor, own)
}

func (s seam) chooseOnly(ctx context.Context, actor *session.Session, own []memberRecord) error {
	if len(own) != 1 {
		return nil
	}
	return s.choose(ctx, actor, own[0])
}

// Invited implements [tenancy.Teams].
func (s seam) Invited(ctx context.Context, invitationIDs []string) (map[string][]wire.Team, error) {
	invited, err := s.invited.GetAll(ctx, invitationIDs)
	if err != nil {
		return nil, err
	}
	var ids []string
	for _, record := range invited {
		ids = append(ids, record.Value.TeamIDs...)
	}
	teams, err := s.teams.GetAll(ctx, ids)
	found := map[string][]wire.Team{}
	for invitationID, record := range invited {
		for _, id := range record.Value.TeamIDs {
			if team, ok := teams[id]; ok {
				found[invitationID] = append(found[invitationID], replyOf(teamOf(team)))
			}
		}
	}
	return found, err
}

// In implements [tenancy.Teams].
func (s seam) In(ctx context.Context, organizationID string) ([]wire.Team, error) {
	teams, err := s.list(ctx, organizationID)
	return shapes.Map(teams, replyOf), err
}
