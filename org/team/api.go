package team

import (
	"cmp"

	"github.com/orgauth/orgauth/auth/extend/shapes"
	"github.com/orgauth/orgauth/internal/web"
	"github.com/orgauth/orgauth/internal/web/wire"
)

const apiPath = "/api/auth/organization/"

type nameRequest struct {
	wire.InOrganization
	Name string `json:"name"`
}

type teamRequest struct {
	wire.InOrganization
	TeamID string `json:"teamId"`
}

type updateRequest struct {
	teamRequest
	Data struct {
		// OrganizationID says where the team is. It does not move it.
		wire.InOrganization
		Name *string `json:"name,omitempty"`
	} `json:"data"`
}

type userTeamsRequest struct {
	wire.InOrganization
	UserID string `json:"userId,omitempty"`
}

type setActiveRequest struct {
	TeamID wire.Optional `json:"teamId,omitzero"`
}

type messageReply struct {
	Message string `json:"message"`
}

func replyOf(t Team) wire.Team {
	return wire.Team{
		ID: t.ID, Name: t.Name, OrganizationID: t.OrganizationID, MemberCount: t.MemberCount, CreatedAt: shapes.Time(t.CreatedAt), UpdatedAt: shapes.Time(t.UpdatedAt),
	}
}

func (s *Service) teamRoutes() []web.Route {
	return []web.Route{
		web.API("POST "+apiPath+"create-team", web.SignedIn, func(x *web.Call, in nameRequest) (wire.Team, error) {
			team, err := s.Create(x.Context(), x.Session, CreateParams{OrganizationID: in.OrganizationID, Name: in.Name})
			return replyOf(team), err
		}),
		web.API("POST "+apiPath+"update-team", web.SignedIn, s.serveUpdate),
		web.API("POST "+apiPath+"remove-team", web.SignedIn, func(x *web.Call, in teamRequest) (messageReply, error) {
			return messageReply{"Team removed successfully."}, s.Delete(x.Context(), x.Session, in.OrganizationID, in.TeamID)
		}),
		web.API("GET "+apiPath+"list-teams", web.SignedIn, func(x *web.Call, in wire.InOrganization) ([]wire.Team, error) {
			teams, err := s.List(x.Context(), x.Session, in.OrganizationID)
			return shapes.Map(teams, replyOf), err
		}),
		web.API("GET "+apiPath+"list-user-teams", web.SignedIn, func(x *web.Call, in userTeamsRequest) (_ []wire.Team, err error) {
			var teams []Team
			if in.OrganizationID == "" && (in.UserID == "" || in.UserID == x.Session.User.ID) {
				teams, err = s.ListOwn(x.Context(), x.Session)
			} else {
				teams, err = s.ListOf(x.Context(), x.Session, in.OrganizationID, in.UserID)
			}
			return shapes.Map(teams, replyOf), err
		}),
		web.API("POST "+apiPath+"set-active-team", web.SignedIn, s.serveSetActive),
	}
}

func (s *Service) serveUpdate(x *web.Call, in updateRequest) (wire.Team, error) {
	organizationID := cmp.Or(in.OrganizationID, in.Data.OrganizationID)
	if in.Data.Name == nil {
		team, err := s.read(x.Context(), x.Session, organizationID, in.TeamID, needToUpdate)
		return replyOf(teamOf(team)), err
	}
	team, err := s.Rename(x.Context(), x.Session, organizationID, in.TeamID, *in.Data.Name)
	return replyOf(team), err
}

// serveSetActive answers with the active team if the request names none, and clears it for null.
func (s *Service) serveSetActive(x *web.Call, in setActiveRequest) (*wire.Team, error) {
	if in.TeamID.Set {
		team, err := s.SetActive(x.Context(), x.Session, in.TeamID.Value)
		if team.ID == "" {
			return nil, err
		}
		return new(replyOf(team)), err
	}
	member, ok, err := s.Active(x.Context(), x.Session)
	if !ok {
		return nil, err
	}
	team, err := s.Get(x.Context(), x.Session, "", member.TeamID)
	return new(replyOf(team)), err
}
