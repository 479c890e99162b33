package admin

import (
	"github.com/orgauth/orgauth/auth/extend/shapes"
	"github.com/orgauth/orgauth/internal/web"
	"github.com/orgauth/orgauth/internal/web/wire"
	"github.com/orgauth/orgauth/storage"
)

func (s *Service) supportRoutes() []web.Route {
	const get, post = "GET /api/auth/admin/", "POST /api/auth/admin/"
	return []web.Route{
		web.API(get+"list-organizations", web.SignedIn, func(x *web.Call, in listOrganizationsRequest) (organizationsReply, error) {
			all, total, err := s.ListOrganizations(x.Context(), x.Session, storage.OrganizationQuery{Search: in.Search, Offset: in.Offset, Limit: in.Limit})
			return organizationsReply{Organizations: shapes.Map(all, summaryOf), Total: total}, err
		}),
		web.API(get+"get-organization", web.SignedIn, func(x *web.Call, in getOrganizationRequest) (organizationReply, error) {
			d, err := s.organizationDetails(x.Context(), x.Session, in.ID, in.Offset)
			return organizationReply{Organization: summaryOf(d.Organization), Members: shapes.Map(d.Members, wire.MemberWithUser), Total: d.Total}, err
		}),
		web.API(post+"list-user-organizations", web.SignedIn, func(x *web.Call, in userRequest) (membershipsReply, error) {
			all, err := s.ListMemberships(x.Context(), x.Session, in.UserID)
			return membershipsReply{Memberships: shapes.Map(all, func(m storage.Membership) userMembership {
				return userMembership{Organization: summaryOf(m.Organization), Role: m.Role}
			})}, err
		}),
		web.API(post+"list-user-sign-in-methods", web.SignedIn, func(x *web.Call, in userRequest) (methodsReply, error) {
			names, err := s.ListSignInMethods(x.Context(), x.Session, in.UserID)
			return methodsReply{Methods: append([]string{}, names...)}, err
		}),
		web.Action(post+"reset-two-factor", web.SignedIn, func(x *web.Call, in userRequest) error {
			return s.ResetTwoFactor(x.Context(), x.Session, in.UserID)
		}),
	}
}

type listOrganizationsRequest struct {
	Search string `json:"searchValue,omitempty"`
	Offset int    `json:"offset,omitempty"`
	Limit  int    `json:"limit,omitempty"`
}

type getOrganizationRequest struct {
	ID     string `json:"organizationId"`
	Offset int    `json:"offset,omitempty"`
}

type organizationSummary struct {
	ID        string      `json:"id"`
	Name      string      `json:"name"`
	Slug      string      `json:"slug"`
	CreatedAt shapes.Time `json:"createdAt"`
}

func summaryOf(o storage.Organization) organizationSummary {
	return organizationSummary{ID: o.ID, Name: o.Name, Slug: o.Slug, CreatedAt: shapes.Time(o.CreatedAt)}
}

type organizationsReply struct {
	Organizations []organizationSummary `json:"organizations"`
	Total         int                   `json:"total"`
}

type organizationReply struct {
	Organization organizationSummary `json:"organization"`
	Members      []wire.Member       `json:"members"`
	Total        int                 `json:"total"`
}

type userMembership struct {
	Organization organizationSummary `json:"organization"`
	Role         string              `json:"role"`
}

type membershipsReply struct {
	Memberships []userMembership `json:"memberships"`
}

type methodsReply struct {
	Methods []string `json:"methods"`
}
