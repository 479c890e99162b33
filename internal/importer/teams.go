package importer

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/orgauth/orgauth/internal/input"
	"github.com/orgauth/orgauth/internal/kernel"
	"github.com/orgauth/orgauth/internal/teamrecord"
	"github.com/orgauth/orgauth/storage"
)

const teamTable = "team"

var teams = table{name: teamTable, required: "name organizationId", optional: "memberCount", later: true, convert: (*Import).team}

func (im *Import) team(_ context.Context, r *row) record {
	const suffixRoom, mostTries = 8, 1000
	team := storage.Record{Kind: teamrecord.TeamKind, ID: r.key("id", maxID), OrganizationID: r.key("organizationId", maxID)}
	team.CreatedAt, team.UpdatedAt = r.stamps(im.now)
	// The zero in front puts it before the teams that are made here, whose sort keys are ids.
	team.SortKey = fmt.Sprintf("0%015d", team.CreatedAt.UnixMilli())
	name, present := cmp.Or(r.line("name", input.MaxName), "Team"), im.hasRecord(team.Kind, team.ID)
	create := func(ctx context.Context) error {
		err := conflictIf(ctx, present)
		if err != nil {
			return err
		}
		// Joining two teams of one name would open each to the other's members.
		for n, unique := 1, name; ; n++ {
			team.Key = teamrecord.NameKey(team.OrganizationID, unique)
			if err = im.save(ctx, team, teamrecord.Team{Name: unique}); !errors.Is(err, storage.ErrConflict) || n == mostTries {
				return err
			}
			r.change("another team of its organization has its name, so its own gets a number")
			unique = fmt.Sprintf("%s (%d)", input.Clip(name, input.MaxName-suffixRoom), n+1)
		}
	}
	return record{organizationID: team.OrganizationID, create: create, present: present, clash: "too many teams of its organization have its name"}
}

var teamMembers = table{name: "teamMember", required: "teamId userId", optional: "membershipKey", later: true, convert: (*Import).teamMember}

const errNoTeam leftOut = "its team is not imported"

func (im *Import) teamMember(_ context.Context, r *row) record {
	const maxMemberID = maxID - 2 // The sort key also holds the team's id.
	m := teamrecord.Member{ID: r.key("id", maxMemberID), TeamID: r.key("teamId", maxID), ByHand: true}
	stored := storage.Record{Kind: teamrecord.MemberKind, UserID: r.key("userId", maxID), SortKey: m.SortKey()}
	stored.ID = teamrecord.Digest(m.TeamID, stored.UserID)
	stored.CreatedAt, stored.UpdatedAt = r.stamps(im.now)
	present := im.hasRecord(stored.Kind, stored.ID)
	create := func(ctx context.Context) error {
		if err := conflictIf(ctx, present); err != nil {
			return err
		}
		team, err := im.lockTeam(ctx, m.TeamID)
		if err == nil {
			err = im.checkMayJoin(ctx, team.stored, stored.UserID)
		}
		if err != nil {
			return err
		}
		stored.OrganizationID = team.stored.OrganizationID
		if err = im.save(ctx, stored, m); err == nil {
			team.joined++
		}
		return err
	}
	return record{userID: stored.UserID, create: create, present: present}
}

// lockedTeam is a team that was read with its organization locked, and how many have joined it since.
type lockedTeam struct {
	stored storage.Record
	value  teamrecord.Team
	joined int
}

// lockTeam reads a team once in each batch.
func (im *Import) lockTeam(ctx context.Context, id string) (*lockedTeam, error) {
	if team, ok := im.lockedTeams[id]; ok {
		return team, nil
	}
	unlocked, err := im.records.GetRecord(ctx, teamrecord.TeamKind, id)
	if err == nil {
		_, err = im.store.LockOrganization(ctx, unlocked.OrganizationID)
	}
	team := &lockedTeam{}
	if err == nil {
		team.stored, team.value, err = load[teamrecord.Team](ctx, im, teamrecord.TeamKind, id)
	}
	if err != nil {
		return nil, kernel.NotFoundAs(err, errNoTeam)
	}
	im.lockedTeams[id] = team
	return team, nil
}

// saveTeamSizes writes each team once in a batch. PostgreSQL keeps every version of a row until
// the transaction ends, so a write for each member would make a large team's dry run quadratic.
func (im *Import) saveTeamSizes(ctx context.Context) error {
	for _, team := range im.lockedTeams {
		if team.joined == 0 {
			continue
		}
		team.value.Members += team.joined
		if err := im.save(ctx, team.stored, team.value); err != nil {
			return err
		}
	}
	return nil
}

// checkMayJoin refuses an outsider, and someone who has been taken out of the team or its organization here.
func (im *Import) checkMayJoin(ctx context.Context, team storage.Record, userID string) error {
	if _, err := im.unbrokenMembership(ctx, team.OrganizationID, userID); err != nil {
		return err
	}
	q := storage.AuditQuery{OrganizationID: team.OrganizationID, UserID: userID, Action: "team.member_removed"}
	return im.refuseIf(ctx, errLeftTeam, q, func(event storage.AuditEvent) bool {
		return event.UserID == userID && event.Details["teamId"] == team.ID
	})
}

func (im *Import) invitedTeams(_ context.Context, r *row) record {
	const maxList = 8 << 10
	id, organizationID, named := r.raw("id"), r.raw("organizationId"), r.list("teamId", maxList)
	if len(named) == 0 || storage.InvitationStatus(r.raw("status")) != storage.InvitationPending {
		return record{}
	}
	present := im.hasRecord(teamrecord.InvitedKind, id)
	create := func(ctx context.Context) error {
		invitation, err := im.store.GetInvitation(ctx, id)
		if err = cmp.Or(err, conflictIf(ctx, present)); err != nil {
			return err
		}
		if invitation.Status != storage.InvitationPending {
			return leftOut("its invitation has been answered or withdrawn in orgauth")
		}
		var invited teamrecord.Invited
		for _, teamID := range named {
			switch team, err := im.records.GetRecord(ctx, teamrecord.TeamKind, teamID); {
			case kernel.NotFoundAs(err, nil) != nil:
				return err
			case err != nil || team.OrganizationID != organizationID:
				r.change("one of its teams is dropped, as its organization has no such team")
			case !slices.Contains(invited.TeamIDs, teamID):
				invited.TeamIDs = append(invited.TeamIDs, teamID)
			}
		}
		if invited.TeamIDs == nil {
			return errNoTeam
		}
		return im.save(ctx, storage.Record{Kind: teamrecord.InvitedKind, ID: id, OrganizationID: organizationID, ExpiresAt: invitation.ExpiresAt.Add(teamrecord.KeepInvited)}, invited)
	}
	return record{organizationID: organizationID, create: create, present: present}
}

// chooseTeam gives a new session its active team, if its user is in that team and it is of the active organization.
func (im *Import) chooseTeam(ctx context.Context, s storage.Session, teamID string) error {
	if teamID == "" {
		return nil
	}
	stored, m, err := load[teamrecord.Member](ctx, im, teamrecord.MemberKind, teamrecord.Digest(teamID, s.UserID))
	if err != nil || stored.OrganizationID != s.ActiveOrganizationID {
		return kernel.NotFoundAs(err, nil)
	}
	choice := storage.Record{Kind: teamrecord.ChoiceKind, ID: teamrecord.Digest(s.ID), UserID: s.UserID, OrganizationID: stored.OrganizationID}
	return kernel.ConflictAs(im.save(ctx, choice, teamrecord.Choice{TeamID: teamID, MemberID: m.ID}), nil)
}
