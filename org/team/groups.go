package team

import (
	"context"
	"errors"
	"net/http"
	"slices"

	"github.com/orgauth/orgauth/auth/extend"
	"github.com/orgauth/orgauth/internal/kernel"
	"github.com/orgauth/orgauth/internal/records"
	"github.com/orgauth/orgauth/internal/refuse"
	"github.com/orgauth/orgauth/internal/teamrecord"
	"github.com/orgauth/orgauth/session"
	"github.com/orgauth/orgauth/storage"
)

const maxLinks = 1000

var (
	errGroupNotFound = refuse.With(http.StatusNotFound, "SCIM_GROUP_NOT_FOUND", "There is no such group.")
	errTooManyLinks  = refuse.Forbidden("TEAM_GROUP_LIMIT_REACHED", "An organization can have %d links between groups and teams. Unlink one first.", maxLinks)
)

// groupLink has a record whose id is the digest of its team and group.
type groupLink struct {
	TeamID  string `json:"teamId"`
	GroupID string `json:"groupId"`
}

type linkRecord = extend.Record[groupLink]

// LinkGroup makes a team follow a group of the organization's directory: the group's members
// who are in the organization join at once, and later come and go with it. It needs the
// permission team: update.
func (s *Service) LinkGroup(ctx context.Context, actor *session.Session, organizationID, teamID, groupID string) error {
	_, err := change(ctx, s, actor, organizationID, teamID, needToGrant, func(ctx context.Context, team teamRecord) (storage.SCIMGroup, error) {
		group, err := s.getGroup(ctx, team.OrganizationID, groupID)
		if err != nil {
			return group, kernel.NothingWritten(err)
		}
		link := linkRecord{ID: teamrecord.Digest(team.ID, group.ID), OrganizationID: team.OrganizationID, SortKey: extend.NewID(), Value: groupLink{TeamID: team.ID, GroupID: group.ID}}
		links, err := s.linksIn(ctx, team.OrganizationID)
		switch {
		case err != nil || slices.ContainsFunc(links, func(l linkRecord) bool { return l.ID == link.ID }):
			return group, err
		case len(links) >= maxLinks:
			return group, kernel.NothingWritten(errTooManyLinks)
		}
		if _, err := s.links.Create(ctx, link); err != nil {
			return group, err
		}
		return group, s.relinked(ctx, kernel.By(actor), "team.group_linked", team, group)
	})
	return err
}

// UnlinkGroup stops a team from following a group. Those who were in the team only through
// that group leave it. It needs the permission team: update.
func (s *Service) UnlinkGroup(ctx context.Context, actor *session.Session, organizationID, teamID, groupID string) error {
	_, err := change(ctx, s, actor, organizationID, teamID, needToUpdate, func(ctx context.Context, team teamRecord) (storage.SCIMGroup, error) {
		group, err := s.getGroup(ctx, team.OrganizationID, groupID)
		if err == nil {
			err = s.links.Delete(ctx, teamrecord.Digest(team.ID, group.ID))
		}
		if err != nil {
			return group, kernel.NothingWritten(kernel.NotFoundAs(err, errGroupNotFound))
		}
		return group, s.relinked(ctx, kernel.By(actor), "team.group_unlinked", team, group)
	})
	return err
}

func (s *Service) relinked(ctx context.Context, by kernel.Actor, action string, team teamRecord, group storage.SCIMGroup) error {
	if err := s.kernel.Audit(ctx, by, eventOf(action, team, "", "groupId", group.ID, "displayName", group.DisplayName)); err != nil {
		return err
	}
	links, err := s.linksOf(ctx, team)
	if err != nil {
		return err
	}
	recordIDs, err := s.groups.ListSCIMGroupMembers(ctx, group.ID)
	if err != nil {
		return err
	}
	return s.followRecords(ctx, by, following{team.OrganizationID, []string{team.ID}, links}, recordIDs)
}

// ListGroups returns the groups that a team follows. It needs the permission team: update.
func (s *Service) ListGroups(ctx context.Context, actor *session.Session, organizationID, teamID string) (groups []storage.SCIMGroup, _ error) {
	team, err := s.read(ctx, actor, organizationID, teamID, needToUpdate)
	if err != nil {
		return nil, err
	}
	links, err := s.linksOf(ctx, team)
	for _, link := range links {
		if group, err := s.getGroup(ctx, team.OrganizationID, link.Value.GroupID); err == nil {
			groups = append(groups, group)
		} else if !errors.Is(err, errGroupNotFound) {
			return nil, err
		}
	}
	return groups, err
}

func (s *Service) hasDirectories() bool { return s.groups != nil && s.tenancy.Directory != nil }

func (s *Service) getGroup(ctx context.Context, organizationID, id string) (storage.SCIMGroup, error) {
	if s.groups == nil || !records.Fits(id, records.MaxID) {
		return storage.SCIMGroup{}, errGroupNotFound
	}
	group, err := s.groups.GetSCIMGroup(ctx, organizationID, id)
	return group, kernel.NotFoundAs(err, errGroupNotFound)
}

func (s *Service) linksIn(ctx context.Context, organizationID string) ([]linkRecord, error) {
	return s.links.ListAll(ctx, extend.Query{OrganizationID: organizationID})
}

func (s *Service) linksOf(ctx context.Context, team teamRecord) ([]linkRecord, error) {
	links, err := s.linksIn(ctx, team.OrganizationID)
	return slices.DeleteFunc(links, func(l linkRecord) bool { return l.Value.TeamID != team.ID }), err
}
