package team

import (
	"cmp"

	"github.com/orgauth/orgauth/auth/extend/shapes"
	"github.com/orgauth/orgauth/internal/input"
	"github.com/orgauth/orgauth/internal/kernel"
	"github.com/orgauth/orgauth/internal/web"
	"github.com/orgauth/orgauth/internal/web/wire"
	"github.com/orgauth/orgauth/storage"
)

type memberRequest struct {
	teamRequest
	UserID string `json:"userId"`
}

type leadRequest struct {
	memberRequest
	Lead bool `json:"lead"`
}

type membersRequest struct {
	wire.InOrganization
	TeamID string `json:"teamId,omitempty"`
	After  string `json:"after,omitempty"`
	Limit  int    `json:"limit,omitempty"`
}

type memberReply struct {
	ID            string      `json:"id"`
	TeamID        string      `json:"teamId"`
	UserID        string      `json:"userId"`
	Lead          bool        `json:"lead"`
	FromDirectory bool        `json:"fromDirectory"`
	CreatedAt     shapes.Time `json:"createdAt"`
}

func memberReplyOf(m Member) memberReply {
	return memberReply{ID: m.ID, TeamID: m.TeamID, UserID: m.UserID, Lead: m.Lead, FromDirectory: m.FromDirectory, CreatedAt: shapes.Time(m.CreatedAt)}
}

func (s *Service) memberRoutes() []web.Route {
	return []web.Route{
		web.API("GET "+apiPath+"list-team-members", web.SignedIn, s.serveMembers),
		web.API("POST "+apiPath+"add-team-member", web.SignedIn, func(x *web.Call, in memberRequest) (memberReply, error) {
			member, err := s.AddMember(x.Context(), x.Session, in.OrganizationID, in.TeamID, in.UserID)
			return memberReplyOf(member), err
		}),
		web.API("POST "+apiPath+"remove-team-member", web.SignedIn, func(x *web.Call, in memberRequest) (messageReply, error) {
			return messageReply{"Team member removed successfully."}, s.RemoveMember(x.Context(), x.Session, in.OrganizationID, in.TeamID, in.UserID)
		}),
		web.API("POST "+apiPath+"set-team-lead", web.SignedIn, func(x *web.Call, in leadRequest) (memberReply, error) {
			member, err := s.SetLead(x.Context(), x.Session, in.OrganizationID, in.TeamID, in.UserID, in.Lead)
			return memberReplyOf(member), err
		}),
	}
}

// serveMembers takes the active team by default, and a named one in whichever organization it is.
func (s *Service) serveMembers(x *web.Call, in membersRequest) (_ []memberReply, err error) {
	if in.TeamID == "" {
		if in.TeamID, err = s.activeID(x.Context(), x.Session); in.TeamID == "" {
			return nil, cmp.Or[error](err, errNoneActive)
		}
	}
	team, err := s.teams.Get(x.Context(), in.TeamID)
	if err != nil {
		return nil, kernel.NotFoundAs(err, errNotFound)
	}
	page := MemberQuery{OrganizationID: cmp.Or(in.OrganizationID, team.OrganizationID), TeamID: team.ID, AfterID: in.After, Limit: cmp.Or(in.Limit, input.MaxPageSize)}
	members, err := s.ListMembers(x.Context(), x.Session, page)
	return shapes.Map(members, memberReplyOf), err
}

type groupRequest struct {
	teamRequest
	GroupID string `json:"groupId"`
}

type groupReply struct {
	ID          string `json:"id"`
	DisplayName string `json:"displayName"`
}

func (s *Service) groupRoutes() []web.Route {
	return []web.Route{
		web.API("GET "+apiPath+"list-team-groups", web.SignedIn, func(x *web.Call, in teamRequest) ([]groupReply, error) {
			groups, err := s.ListGroups(x.Context(), x.Session, in.OrganizationID, in.TeamID)
			return shapes.Map(groups, func(g storage.SCIMGroup) groupReply { return groupReply{g.ID, g.DisplayName} }), err
		}),
		web.Action("POST "+apiPath+"link-team-group", web.SignedIn, func(x *web.Call, in groupRequest) error {
			return s.LinkGroup(x.Context(), x.Session, in.OrganizationID, in.TeamID, in.GroupID)
		}),
		web.Action("POST "+apiPath+"unlink-team-group", web.SignedIn, func(x *web.Call, in groupRequest) error {
			return s.UnlinkGroup(x.Context(), x.Session, in.OrganizationID, in.TeamID, in.GroupID)
		}),
	}
}
