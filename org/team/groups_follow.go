package team

import (
	"context"
	"slices"

	"github.com/orgauth/orgauth/auth/extend"
	"github.com/orgauth/orgauth/internal/bulk"
	"github.com/orgauth/orgauth/internal/kernel"
	"github.com/orgauth/orgauth/internal/teamrecord"
	"github.com/orgauth/orgauth/internal/tenancy"
)

// following is some teams of a locked organization, and links that include all of theirs.
type following struct {
	organizationID string
	teamIDs        []string
	links          []linkRecord
}

// groupChanged brings the teams that follow a group up to date.
func (s *Service) groupChanged(ctx context.Context, change tenancy.GroupChange) error {
	links, err := s.linksIn(ctx, change.OrganizationID)
	if err != nil {
		return err
	}
	f := following{organizationID: change.OrganizationID, links: links}
	var own []linkRecord
	for _, link := range links {
		if link.Value.GroupID == change.GroupID {
			own, f.teamIDs = append(own, link), append(f.teamIDs, link.Value.TeamID)
		}
	}
	if len(own) == 0 {
		return nil
	}
	if err := s.followRecords(ctx, kernel.System, f, change.RecordIDs); err != nil || !change.Deleted {
		return err
	}
	return s.links.DeleteAll(ctx, idsOf(own))
}

// relisted brings one user's teams up to date: those that their groups give, and those that groups gave.
func (s *Service) relisted(ctx context.Context, r tenancy.Relisting) error {
	if !s.hasDirectories() {
		return nil
	}
	links, err := s.linksIn(ctx, r.OrganizationID)
	if err != nil || len(links) == 0 {
		return err
	}
	groups, err := s.groupsOfMembers(ctx, r.OrganizationID, []string{r.UserID})
	if err != nil {
		return err
	}
	held, err := s.members.ListAll(ctx, extend.Query{UserID: r.UserID, OrganizationID: r.OrganizationID})
	if err != nil {
		return err
	}
	f := following{organizationID: r.OrganizationID, links: links}
	for _, member := range held {
		if member.Value.FromDirectory {
			f.teamIDs = append(f.teamIDs, member.Value.TeamID)
		}
	}
	for _, link := range links {
		if slices.Contains(groups[r.UserID], link.Value.GroupID) && !slices.Contains(f.teamIDs, link.Value.TeamID) {
			f.teamIDs = append(f.teamIDs, link.Value.TeamID)
		}
	}
	return s.follow(ctx, kernel.System, f, []string{r.UserID}, groups)
}

// followRecords works through the accounts behind some of a directory's records, a batch at a time.
func (s *Service) followRecords(ctx context.Context, by kernel.Actor, f following, recordIDs []string) error {
	for batch := range slices.Chunk(recordIDs, bulk.Size) {
		found, err := s.kernel.Batches.GetSCIMUsers(ctx, f.organizationID, batch)
		if err != nil {
			return err
		}
		var userIDs []string
		for _, record := range found {
			if record.UserID != "" {
				userIDs = append(userIDs, record.UserID)
			}
		}
		if userIDs = slices.Compact(slices.Sorted(slices.Values(userIDs))); len(userIDs) == 0 {
			continue
		}
		groups, err := s.groupsOfMembers(ctx, f.organizationID, userIDs)
		if err == nil {
			err = s.follow(ctx, by, f, userIDs, groups)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// groupsOfMembers returns the ids of the groups of those users who are in the organization.
func (s *Service) groupsOfMembers(ctx context.Context, organizationID string, userIDs []string) (map[string][]string, error) {
	members, err := s.kernel.Batches.GetMembersByUser(ctx, organizationID, userIDs)
	if err != nil || len(members) == 0 {
		return nil, err
	}
	inside := make([]string, len(members))
	for i, member := range members {
		inside[i] = member.UserID
	}
	return s.kernel.Batches.ListSCIMGroupIDs(ctx, organizationID, inside)
}

func (s *Service) follow(ctx context.Context, by kernel.Actor, f following, userIDs []string, groups map[string][]string) error {
	for _, teamID := range f.teamIDs {
		linked := map[string]bool{}
		for _, link := range f.links {
			if link.Value.TeamID == teamID {
				linked[link.Value.GroupID] = true
			}
		}
		wanted := func(userID string) bool {
			return slices.ContainsFunc(groups[userID], func(id string) bool { return linked[id] })
		}
		if err := s.followIn(ctx, by, teamRecord{ID: teamID, OrganizationID: f.organizationID}, userIDs, wanted); err != nil {
			return err
		}
	}
	return nil
}

// followIn gives a batch of users the place in one team that the directory wants, and leaves what was added by hand.
func (s *Service) followIn(ctx context.Context, by kernel.Actor, team teamRecord, userIDs []string, wanted func(userID string) bool) error {
	ids := make([]string, len(userIDs))
	for i, userID := range userIDs {
		ids[i] = teamrecord.Digest(team.ID, userID)
	}
	held, err := s.members.GetAll(ctx, ids)
	if err != nil {
		return err
	}
	var joining, leaving, staying []memberRecord
	for i, userID := range userIDs {
		switch member, inside := held[ids[i]]; {
		case wanted(userID) == member.Value.FromDirectory:
		case !inside:
			joining = append(joining, s.newMember(team, userID, teamrecord.Member{FromDirectory: true}))
		case member.Value.ByHand:
			member.Value.FromDirectory = !member.Value.FromDirectory
			staying = append(staying, member)
		default:
			leaving = append(leaving, member)
		}
	}
	// Two statements replace a whole batch, where updates would take one each.
	if err := s.members.DeleteAll(ctx, idsOf(staying)); err != nil {
		return err
	}
	if err := s.members.CreateAll(ctx, staying); err != nil {
		return err
	}
	return s.move(ctx, by, team.ID, tenancy.ViaSCIM, joining, leaving)
}
