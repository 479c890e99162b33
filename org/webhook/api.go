package webhook

import (
	"github.com/orgauth/orgauth/auth/extend/shapes"
	"github.com/orgauth/orgauth/internal/web"
)

const apiPath = "/api/auth/organization/webhook/"

type createRequest struct {
	OrganizationID string   `json:"organizationId,omitempty"`
	URL            string   `json:"url"`
	Events         []string `json:"events,omitempty"`
}

type listRequest struct {
	OrganizationID string `json:"organizationId,omitempty"`
}

type updateRequest struct {
	OrganizationID string    `json:"organizationId,omitempty"`
	ID             string    `json:"id"`
	URL            *string   `json:"url,omitempty"`
	Events         *[]string `json:"events,omitempty"`
	Enabled        *bool     `json:"enabled,omitempty"`
}

type endpointRequest struct {
	OrganizationID string `json:"organizationId,omitempty"`
	ID             string `json:"id"`
}

type deliveriesRequest struct {
	OrganizationID string `json:"organizationId,omitempty"`
	EndpointID     string `json:"id"`
	BeforeID       string `json:"before,omitempty"`
	Limit          int    `json:"limit,omitempty"`
}

type replayRequest struct {
	OrganizationID string `json:"organizationId,omitempty"`
	DeliveryID     string `json:"deliveryId"`
}

type endpointReply struct {
	ID             string      `json:"id"`
	OrganizationID string      `json:"organizationId"`
	URL            string      `json:"url"`
	Events         []string    `json:"events"`
	Secret         string      `json:"secret,omitempty"`
	Enabled        bool        `json:"enabled"`
	FailingSince   shapes.Time `json:"failingSince"`
	CreatedAt      shapes.Time `json:"createdAt"`
}

func replyOfEndpoint(e Endpoint) endpointReply {
	return endpointReply{
		ID: e.ID, OrganizationID: e.OrganizationID, URL: e.URL, Events: append([]string{}, e.Events...), Secret: e.Secret,
		Enabled: e.Enabled, FailingSince: shapes.Time(e.FailingSince), CreatedAt: shapes.Time(e.CreatedAt),
	}
}

type deliveryReply struct {
	ID             string      `json:"id"`
	EndpointID     string      `json:"endpointId"`
	Type           string      `json:"type"`
	Status         string      `json:"status"`
	Attempts       int         `json:"attempts"`
	ResponseStatus int         `json:"responseStatus,omitempty"`
	Response       string      `json:"response,omitempty"`
	Error          string      `json:"error,omitempty"`
	CreatedAt      shapes.Time `json:"createdAt"`
	AttemptedAt    shapes.Time `json:"attemptedAt"`
	NextAttemptAt  shapes.Time `json:"nextAttemptAt"`
}

func replyOfDelivery(d Delivery) deliveryReply {
	return deliveryReply{
		ID: d.ID, EndpointID: d.EndpointID, Type: d.Type, Status: string(d.Status), Attempts: d.Attempts,
		ResponseStatus: d.ResponseStatus, Response: d.Response, Error: d.Error,
		CreatedAt: shapes.Time(d.CreatedAt), AttemptedAt: shapes.Time(d.AttemptedAt), NextAttemptAt: shapes.Time(d.NextAttemptAt),
	}
}

func (s *Service) routes() []web.Route {
	return []web.Route{
		web.API("POST "+apiPath+"create", web.SignedIn, func(x *web.Call, in createRequest) (endpointReply, error) {
			e, err := s.Create(x.Context(), x.Session, CreateParams(in))
			return replyOfEndpoint(e), err
		}),
		web.API("GET "+apiPath+"list", web.SignedIn, func(x *web.Call, in listRequest) ([]endpointReply, error) {
			endpoints, err := s.List(x.Context(), x.Session, in.OrganizationID)
			return shapes.Map(endpoints, replyOfEndpoint), err
		}),
		web.API("POST "+apiPath+"update", web.SignedIn, func(x *web.Call, in updateRequest) (endpointReply, error) {
			e, err := s.Update(x.Context(), x.Session, in.OrganizationID, in.ID, UpdateParams{URL: in.URL, Events: in.Events, Enabled: in.Enabled})
			return replyOfEndpoint(e), err
		}),
		web.Action("POST "+apiPath+"delete", web.SignedIn, func(x *web.Call, in endpointRequest) error {
			return s.Delete(x.Context(), x.Session, in.OrganizationID, in.ID)
		}),
		web.API("POST "+apiPath+"rotate-secret", web.SignedIn, func(x *web.Call, in endpointRequest) (endpointReply, error) {
			e, err := s.RotateSecret(x.Context(), x.Session, in.OrganizationID, in.ID)
			return replyOfEndpoint(e), err
		}),
		web.API("POST "+apiPath+"test", web.SignedIn, func(x *web.Call, in endpointRequest) (deliveryReply, error) {
			d, err := s.Test(x.Context(), x.Session, in.OrganizationID, in.ID)
			return replyOfDelivery(d), err
		}),
		web.API("GET "+apiPath+"list-deliveries", web.SignedIn, func(x *web.Call, in deliveriesRequest) ([]deliveryReply, error) {
			q := DeliveryQuery{OrganizationID: in.OrganizationID, EndpointID: in.EndpointID, BeforeID: in.BeforeID, Limit: in.Limit}
			deliveries, err := s.ListDeliveries(x.Context(), x.Session, q)
			return shapes.Map(deliveries, replyOfDelivery), err
		}),
		web.API("POST "+apiPath+"replay", web.SignedIn, func(x *web.Call, in replayRequest) (deliveryReply, error) {
			d, err := s.Replay(x.Context(), x.Session, in.OrganizationID, in.DeliveryID)
			return replyOfDelivery(d), err
		}),
	}
}
