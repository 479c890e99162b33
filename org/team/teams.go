package team

import (
	"context"
	"net/http"
	"slices"
	"time"

	"github.com/orgauth/orgauth"
	"github.com/orgauth/orgauth/auth/extend"
	"github.com/orgauth/orgauth/auth/extend/shapes"
	"github.com/orgauth/orgauth/internal/bulk"
	"github.com/orgauth/orgauth/internal/input"
	"github.com/orgauth/orgauth/internal/kernel"
	"github.com/orgauth/orgauth/internal/refuse"
	"github.com/orgauth/orgauth/internal/teamrecord"
	"github.com/orgauth/orgauth/internal/tenancy"
	"github.com/orgauth/orgauth/session"
)

var errNameTaken = refuse.Field("name", "TEAM_ALREADY_EXISTS", "This organization has a team of that name already.")

// Team is a named set of an organization's members.
type Team struct {
	_ [0]func() // Not comparable, so that it can gain a list or a function.

	ID             string
	OrganizationID string
	// Name is unique in the organization, whatever its case.
	Name        string
	MemberCount int
	CreatedAt   time.Time
	UpdatedAt   time.Time
}

type teamRecord = extend.Record[teamrecord.Team]

func teamOf(r teamRecord) Team {
	return Team{ID: r.ID, OrganizationID: r.OrganizationID, Name: r.Value.Name, MemberCount: r.Value.Members, CreatedAt: r.CreatedAt, UpdatedAt: r.UpdatedAt}
}

// named returns the team with a name as someone typed it.
func named(team teamRecord, name string) (teamRecord, error) {
	name, err := input.Name("name", name)
	team.Value.Name, team.Key = name, teamrecord.NameKey(team.OrganizationID, name)
	return team, err
}

// CreateParams describes a new team.
type CreateParams struct {
	_ [0]func() // Not comparable, so that it can gain a list or a function.

	OrganizationID string
	Name           string
}

// Create makes an empty team. It needs the permission team: create.
func (s *Service) Create(ctx context.Context, actor *session.Session, p CreateParams) (Team, error) {
	return tenancy.Change(ctx, s.tenancy, actor, p.OrganizationID, needToCreate, func(ctx context.Context, access tenancy.Access) (Team, error) {
		existing, err := s.list(ctx, access.Organization.ID)
		if err == nil && len(existing) >= s.cfg.MaxTeams {
			err = refuse.With(http.StatusBadRequest, "YOU_HAVE_REACHED_THE_MAXIMUM_NUMBER_OF_TEAMS", "An organization can have %d teams. Delete one first.", s.cfg.MaxTeams)
		}
		if err != nil {
			return Team{}, kernel.NothingWritten(err)
		}
		team, err := s.create(ctx, kernel.By(actor), access.Organization.ID, p.Name)
		return teamOf(team), err
	})
}

func (s *Service) create(ctx context.Context, by kernel.Actor, organizationID, name string) (teamRecord, error) {
	id := extend.NewID()
	team, err := named(teamRecord{ID: id, SortKey: id, OrganizationID: organizationID}, name)
	if err == nil {
		team, err = s.teams.Create(ctx, team)
	}
	if err != nil {
		return teamRecord{}, kernel.NothingWritten(kernel.ConflictAs(err, errNameTaken))
	}
	return team, s.kernel.Audit(ctx, by, eventOf("team.created", team, ""))
}

// Rename gives a team another name. It needs the permission team: update.
func (s *Service) Rename(ctx context.Context, actor *session.Session, organizationID, teamID, name string) (Team, error) {
	return change(ctx, s, actor, organizationID, teamID, needToUpdate, func(ctx context.Context, before teamRecord) (Team, error) {
		team, err := named(before, name)
		if err == nil && team.Value == before.Value {
			return teamOf(before), nil
		}
		if err == nil {
			team, err = s.teams.Update(ctx, team)
		}
		if err != nil {
			return Team{}, kernel.NothingWritten(kernel.ConflictAs(err, errNameTaken))
		}
		return teamOf(team), s.kernel.Audit(ctx, kernel.By(actor), eventOf("team.renamed", team, "", "from", before.Value.Name))
	})
}

// Delete removes a team. Its members stay in the organization. It needs the permission team: delete.
func (s *Service) Delete(ctx context.Context, actor *session.Session, organizationID, teamID string) error {
	need := needToDelete
	need.NotMember = like(tenancy.ErrNotMember, http.StatusForbidden, "YOU_ARE_NOT_ALLOWED_TO_DELETE_THIS_TEAM")
	_, err := change(ctx, s, actor, organizationID, teamID, need, func(ctx context.Context, team teamRecord) (_ Team, err error) {
		for more := true; more; {
			members, err := s.pageOf(ctx, team, "", bulk.Size)
			if err == nil {
				err = s.members.DeleteAll(ctx, idsOf(members))
			}
			if more = len(members) == bulk.Size; err != nil {
				return Team{}, err
			}
		}
		links, err := s.linksOf(ctx, team)
		if err == nil {
			err = s.links.DeleteAll(ctx, idsOf(links))
		}
		if err == nil {
			err = s.teams.Delete(ctx, team.ID)
		}
		if err != nil {
			return Team{}, err
		}
		return teamOf(team), s.kernel.Audit(ctx, kernel.By(actor), eventOf("team.deleted", team, ""))
	})
	return err
}

// Get returns a team to any member of its organization.
func (s *Service) Get(ctx context.Context, actor *session.Session, organizationID, teamID string) (Team, error) {
	team, err := s.read(ctx, actor, organizationID, teamID, needToList)
	return teamOf(team), err
}

// List returns an organization's teams to any of its members, oldest first.
func (s *Service) List(ctx context.Context, actor *session.Session, organizationID string) ([]Team, error) {
	access, err := s.tenancy.Authorize(ctx, actor, organizationID, needToList)
	if err != nil {
		return nil, err
	}
	return s.list(ctx, access.Organization.ID)
}

func (s *Service) list(ctx context.Context, organizationID string) ([]Team, error) {
	teams, err := s.teams.ListAll(ctx, extend.Query{OrganizationID: organizationID})
	return shapes.Map(teams, teamOf), err
}

// ListOf returns a user's teams in one organization, oldest first. An empty user id means
// the actor. Another user's need the permission team: update.
func (s *Service) ListOf(ctx context.Context, actor *session.Session, organizationID, userID string) ([]Team, error) {
	need := tenancy.Need{NoOutsider: true, NotMember: like(tenancy.ErrNotMember, http.StatusForbidden, "YOU_ARE_NOT_A_MEMBER_OF_THIS_ORGANIZATION")}
	if actor != nil && userID == "" {
		userID = actor.User.ID
	} else if actor != nil && userID != actor.User.ID {
		need.Permission = needToUpdate.Permission
		need.Denied = refuse.Forbidden("YOU_ARE_NOT_ALLOWED_TO_UPDATE_THIS_MEMBER", "Your role does not allow you to see another member's teams.")
	}
	access, err := s.tenancy.Authorize(ctx, actor, organizationID, need)
	if err == nil {
		err = s.checkInOrganization(ctx, access.Organization.ID, userID)
	}
	if err != nil {
		return nil, err
	}
	members, err := s.members.ListAll(ctx, extend.Query{UserID: userID, OrganizationID: access.Organization.ID})
	if err != nil {
		return nil, err
	}
	return s.teamsOf(ctx, members)
}

// ListOwn returns the actor's teams in every organization that their session may act in.
func (s *Service) ListOwn(ctx context.Context, actor *session.Session) ([]Team, error) {
	actor, err := s.gate.CurrentPerson(ctx, actor)
	if err != nil || actor.User.ID == "" {
		return nil, err
	}
	members, err := s.members.ListAll(ctx, extend.Query{UserID: actor.User.ID, OrganizationID: actor.ConfinedTo})
	if err != nil {
		return nil, err
	}
	open := map[string]bool{}
	for _, member := range members {
		if _, asked := open[member.OrganizationID]; asked {
			continue
		}
		_, err := s.tenancy.Authorize(ctx, actor, member.OrganizationID, needToList)
		if err != nil && orgauth.Code(err) == "" {
			return nil, err
		}
		open[member.OrganizationID] = err == nil
	}
	return s.teamsOf(ctx, slices.DeleteFunc(members, func(m memberRecord) bool { return !open[m.OrganizationID] }))
}

func (s *Service) teamsOf(ctx context.Context, members []memberRecord) (teams []Team, _ error) {
	ids := shapes.Map(members, func(m memberRecord) string { return m.Value.TeamID })
	found, err := s.teams.GetAll(ctx, ids)
	for _, id := range ids {
		if team, ok := found[id]; ok {
			teams = append(teams, teamOf(team))
		}
	}
	return teams, err
}
