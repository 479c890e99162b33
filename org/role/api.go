package role

import (
	"github.com/orgauth/orgauth/auth/extend/shapes"
	"github.com/orgauth/orgauth/internal/web"
	"github.com/orgauth/orgauth/org"
)

const apiPath = "/api/auth/organization/"

type listRequest struct {
	OrganizationID string `json:"organizationId,omitempty"`
}

type createRequest struct {
	OrganizationID string          `json:"organizationId,omitempty"`
	Role           string          `json:"role"`
	Permission     org.Permissions `json:"permission"`
}

type getRequest struct {
	OrganizationID string `json:"organizationId,omitempty"`
	RoleID         string `json:"roleId,omitempty"`
	RoleName       string `json:"roleName,omitempty"`
}

type updateRequest struct {
	OrganizationID string `json:"organizationId,omitempty"`
	RoleID         string `json:"roleId,omitempty"`
	RoleName       string `json:"roleName,omitempty"`
	Data           struct {
		RoleName   string          `json:"roleName,omitempty"`
		Permission org.Permissions `json:"permission,omitempty"`
	} `json:"data"`
}

func (in updateRequest) changes() (p UpdateParams) {
	if in.Data.RoleName != "" {
		p.Name = &in.Data.RoleName
	}
	if in.Data.Permission != nil {
		p.Permissions = &in.Data.Permission
	}
	return p
}

type deleteRequest struct {
	OrganizationID string `json:"organizationId,omitempty"`
	RoleID         string `json:"roleId,omitempty"`
	RoleName       string `json:"roleName,omitempty"`
	MoveToRole     string `json:"moveToRole,omitempty"`
}

type roleReply struct {
	ID             string          `json:"id"`
	OrganizationID string          `json:"organizationId"`
	Role           string          `json:"role"`
	Permission     org.Permissions `json:"permission"`
	CreatedAt      shapes.Time     `json:"createdAt"`
	UpdatedAt      shapes.Time     `json:"updatedAt"`
}

type savedReply struct {
	Success    bool            `json:"success"`
	RoleData   roleReply       `json:"roleData"`
	Statements org.Permissions `json:"statements"`
}

type deletedReply struct {
	Success bool `json:"success"`
}

func replyOf(r Role) roleReply {
	return roleReply{
		ID: r.ID, OrganizationID: r.OrganizationID, Role: r.Name, Permission: r.Permissions,
		CreatedAt: shapes.Time(r.CreatedAt), UpdatedAt: shapes.Time(r.UpdatedAt),
	}
}

func saved(r Role, err error) (savedReply, error) {
	return savedReply{Success: true, RoleData: replyOf(r), Statements: r.Permissions}, err
}

func (s *Service) routes() []web.Route {
	return []web.Route{
		web.API("GET "+apiPath+"list-roles", web.SignedIn, func(x *web.Call, in listRequest) ([]roleReply, error) {
			roles, err := s.List(x.Context(), x.Session, in.OrganizationID)
			return shapes.Map(roles, replyOf), err
		}),
		web.API("GET "+apiPath+"get-role", web.SignedIn, func(x *web.Call, in getRequest) (roleReply, error) {
			role, err := s.Get(x.Context(), x.Session, in.OrganizationID, Ref{ID: in.RoleID, Name: in.RoleName})
			return replyOf(role), err
		}),
		web.API("POST "+apiPath+"create-role", web.SignedIn, func(x *web.Call, in createRequest) (savedReply, error) {
			return saved(s.Create(x.Context(), x.Session, CreateParams{OrganizationID: in.OrganizationID, Name: in.Role, Permissions: in.Permission}))
		}),
		web.API("POST "+apiPath+"update-role", web.SignedIn, func(x *web.Call, in updateRequest) (savedReply, error) {
			return saved(s.Update(x.Context(), x.Session, in.OrganizationID, Ref{ID: in.RoleID, Name: in.RoleName}, in.changes()))
		}),
		web.API("POST "+apiPath+"delete-role", web.SignedIn, func(x *web.Call, in deleteRequest) (deletedReply, error) {
			return deletedReply{Success: true}, s.Delete(x.Context(), x.Session, in.OrganizationID, Ref{ID: in.RoleID, Name: in.RoleName}, in.MoveToRole)
		}),
	}
}
