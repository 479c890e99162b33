package setup

import (
	"time"

	"github.com/orgauth/orgauth/auth/extend/shapes"
	"github.com/orgauth/orgauth/internal/input"
	"github.com/orgauth/orgauth/internal/web"
)

const apiPath = "/api/auth/organization/setup-link/"

type createRequest struct {
	OrganizationID string `json:"organizationId,omitempty"`
	Recipient      string `json:"recipient"`
	// ExpiresIn is in seconds.
	ExpiresIn int `json:"expiresIn,omitempty"`
}

func (in createRequest) params() CreateParams {
	return CreateParams{OrganizationID: in.OrganizationID, Recipient: in.Recipient, Lifetime: input.Duration(in.ExpiresIn, time.Second)}
}

type listRequest struct {
	OrganizationID string `json:"organizationId,omitempty"`
}

type revokeRequest struct {
	OrganizationID string `json:"organizationId,omitempty"`
	ID             string `json:"id"`
}

type linkReply struct {
	ID             string      `json:"id"`
	OrganizationID string      `json:"organizationId"`
	Recipient      string      `json:"recipient"`
	URL            string      `json:"url,omitempty"`
	CreatedBy      string      `json:"createdBy,omitempty"`
	CreatedAt      shapes.Time `json:"createdAt"`
	ExpiresAt      shapes.Time `json:"expiresAt"`
	OpenedAt       shapes.Time `json:"openedAt"`
}

func replyOf(l Link) linkReply {
	return linkReply{
		ID: l.ID, OrganizationID: l.OrganizationID, Recipient: l.Recipient, URL: l.URL, CreatedBy: l.CreatedBy,
		CreatedAt: shapes.Time(l.CreatedAt), ExpiresAt: shapes.Time(l.ExpiresAt), OpenedAt: shapes.Time(l.OpenedAt),
	}
}

func (s *Service) routes() []web.Route {
	return []web.Route{
		web.API("POST "+apiPath+"create", web.SignedIn, func(x *web.Call, in createRequest) (linkReply, error) {
			link, err := s.Create(x.Context(), x.Session, in.params())
			return replyOf(link), err
		}),
		web.API("GET "+apiPath+"list", web.SignedIn, func(x *web.Call, in listRequest) ([]linkReply, error) {
			links, err := s.List(x.Context(), x.Session, in.OrganizationID)
			return shapes.Map(links, replyOf), err
		}),
		web.Action("POST "+apiPath+"revoke", web.SignedIn, func(x *web.Call, in revokeRequest) error {
			return s.Revoke(x.Context(), x.Session, in.OrganizationID, in.ID)
		}),
	}
}
