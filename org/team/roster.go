package team

import (
	"context"
	"slices"
	"time"

	"github.com/orgauth/orgauth/auth/extend"
	"github.com/orgauth/orgauth/internal/kernel"
	"github.com/orgauth/orgauth/internal/records"
	"github.com/orgauth/orgauth/internal/refuse"
	"github.com/orgauth/orgauth/internal/teamrecord"
	"github.com/orgauth/orgauth/internal/tenancy"
	"github.com/orgauth/orgauth/storage"
)

// Member is a user's place in a team.
type Member struct {
	_ [0]func() // Not comparable, so that it can gain a list or a function.

	// ID is a new one each time that the user joins the team.
	ID             string
	TeamID         string
	OrganizationID string
	UserID         string
	// Lead says that the user may add and remove this team's members.
	Lead bool
	// FromDirectory says that a linked group holds the user, and ByHand that someone added
	// or invited them. They stay while either is true.
	FromDirectory bool
	ByHand        bool
	CreatedAt     time.Time
}

type memberRecord = extend.Record[teamrecord.Member]

func memberOf(r memberRecord) Member {
	v := r.Value
	return Member{
		ID: v.ID, TeamID: v.TeamID, OrganizationID: r.OrganizationID, UserID: r.UserID,
		Lead: v.Lead, FromDirectory: v.FromDirectory, ByHand: v.ByHand, CreatedAt: r.CreatedAt,
	}
}

func (s *Service) newMember(team teamRecord, userID string, v teamrecord.Member) memberRecord {
	v.ID, v.TeamID = extend.NewID(), team.ID
	return memberRecord{
		ID: teamrecord.Digest(team.ID, userID), SortKey: v.SortKey(), UserID: userID, OrganizationID: team.OrganizationID, Value: v, CreatedAt: s.kernel.Now(),
	}
}

// pageOf lists the members who joined after the one with an id, or from the first on.
func (s *Service) pageOf(ctx context.Context, team teamRecord, after string, limit int) ([]memberRecord, error) {
	const pastEveryDigest = "g"
	page, err := s.members.List(ctx, extend.Query{OrganizationID: team.OrganizationID, AfterSortKey: team.ID + "/" + after, AfterID: pastEveryDigest, Limit: limit})
	return slices.DeleteFunc(page, func(m memberRecord) bool { return m.Value.TeamID != team.ID }), err
}

// The causes of a change of members, for the audit log.
const (
	viaHand      = "hand"
	viaDeparture = "departure"
)

// move is the one way into and out of a team, for a batch of users. The organization is locked.
func (s *Service) move(ctx context.Context, by kernel.Actor, teamID, via string, joining, leaving []memberRecord) error {
	if len(joining)+len(leaving) == 0 {
		return nil
	}
	team, err := s.teams.Get(ctx, teamID)
	if err != nil {
		return err
	}
	team.Value.Members += len(joining) - len(leaving)
	if _, err := s.teams.Update(ctx, team); err != nil {
		return err
	}
	if err := s.members.DeleteAll(ctx, idsOf(leaving)); err != nil {
		return err
	}
	if err := s.members.CreateAll(ctx, joining); err != nil {
		return err
	}
	var events []storage.AuditEvent
	for _, member := range leaving {
		events = append(events, eventOf("team.member_removed", team, member.UserID, "via", via))
	}
	for _, member := range joining {
		events = append(events, eventOf("team.member_added", team, member.UserID, "via", via))
	}
	return s.kernel.AuditAll(ctx, by, events)
}

// addByHand puts a member of the locked organization into a team, if they are not there yet.
func (s *Service) addByHand(ctx context.Context, by kernel.Actor, team teamRecord, userID, via string) (memberRecord, error) {
	member, err := s.members.Get(ctx, teamrecord.Digest(team.ID, userID))
	switch {
	case err == nil && !member.Value.ByHand:
		member.Value.ByHand = true
		if member, err = s.members.Update(ctx, member); err != nil {
			return member, err
		}
		return member, s.kernel.Audit(ctx, by, eventOf("team.member_kept", team, userID, "via", via))
	case err == nil || kernel.NotFoundAs(err, nil) != nil:
		return member, err
	}
	if err := s.checkRoom(team); err != nil {
		return memberRecord{}, kernel.NothingWritten(err)
	}
	member = s.newMember(team, userID, teamrecord.Member{ByHand: true})
	return member, s.move(ctx, by, team.ID, via, []memberRecord{member}, nil)
}

func (s *Service) checkRoom(team teamRecord) error {
	if s.cfg.MaxMembers > 0 && team.Value.Members >= s.cfg.MaxMembers {
		return refuse.Forbidden("TEAM_MEMBER_LIMIT_REACHED", "The team %s is full: a team can have %d members.", team.Value.Name, s.cfg.MaxMembers)
	}
	return nil
}

func (s *Service) checkInOrganization(ctx context.Context, organizationID, userID string) error {
	if userID == "" || !records.Fits(userID, records.MaxID) {
		return errNotInOrg
	}
	_, err := s.tenancy.Members.GetMemberByUser(ctx, organizationID, userID)
	return kernel.NotFoundAs(err, errNotInOrg)
}

// left takes a user out of the teams of the organizations that they have left.
func (s *Service) left(ctx context.Context, departure tenancy.Departure) error {
	q, gone := extend.Query{UserID: departure.User.ID}, departure.OrganizationIDs()
	if len(gone) == 1 {
		q.OrganizationID = gone[0]
	}
	members, err := s.members.ListAll(ctx, q)
	for _, member := range members {
		if err == nil && slices.Contains(gone, member.OrganizationID) {
			err = s.move(ctx, kernel.System, member.Value.TeamID, viaDeparture, nil, []memberRecord{member})
		}
	}
	return err
}

// joined gives a new member the teams that they start with.
func (s *Service) joined(ctx context.Context, join tenancy.Join) error {
	organizationID, userID := join.Organization.ID, join.User.ID
	if join.Via != tenancy.ViaCreation {
		if err := s.dropEarlier(ctx, join.Member); err != nil {
			return err
		}
		return s.relisted(ctx, tenancy.Relisting{OrganizationID: organizationID, UserID: userID})
	}
	if s.cfg.DisableDefaultTeam {
		return nil
	}
	// The host's OnJoin may have made teams of its own.
	if existing, err := s.list(ctx, organizationID); err != nil || len(existing) > 0 {
		return err
	}
	by := kernel.System
	team, err := s.create(ctx, by, organizationID, join.Organization.Name)
	if err == nil {
		_, err = s.addByHand(ctx, by, team, userID, join.Via)
	}
	return err
}

// dropEarlier takes a returning member out of the teams that they were in when an instance without teams removed them.
func (s *Service) dropEarlier(ctx context.Context, joined storage.Member) error {
	members, err := s.members.ListAll(ctx, extend.Query{UserID: joined.UserID, OrganizationID: joined.OrganizationID})
	for _, member := range members {
		if err == nil && member.CreatedAt.Before(joined.CreatedAt) {
			err = s.move(ctx, kernel.System, member.Value.TeamID, viaDeparture, nil, []memberRecord{member})
		}
	}
	return err
}
