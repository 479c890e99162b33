package oauthserver

import (
	"cmp"
	"net/http"
	"slices"

	"github.com/orgauth/orgauth/auth/extend/shapes"
	"github.com/orgauth/orgauth/internal/web"
	"github.com/orgauth/orgauth/org"
)

type createClientRequest struct {
	ClientMetadata
	OrganizationID string          `json:"organizationId,omitempty"`
	Permissions    org.Permissions `json:"permissions,omitempty"`
}

// params makes it an organization's client if the request names one, or no user could own it.
func (in createClientRequest) params() ClientParams {
	shared := in.OrganizationID != "" || slices.Contains(in.GrantTypes, grantClient)
	return ClientParams{ClientMetadata: in.ClientMetadata, Shared: shared, OrganizationID: in.OrganizationID, Permissions: in.Permissions}
}

type clientRequest struct {
	ClientID string `json:"client_id"`
}

type updateClientRequest struct {
	ClientID string             `json:"client_id"`
	Update   UpdateClientParams `json:"update"`
}

type organizationRequest struct {
	OrganizationID string `json:"organizationId,omitempty"`
}

type clientReply struct {
	ClientInformation
	UserID string `json:"user_id,omitempty"`
	// OrganizationID has Better Auth's name for an owner that is no user.
	OrganizationID string          `json:"reference_id,omitempty"`
	Permissions    org.Permissions `json:"permissions,omitempty"`
	Disabled       bool            `json:"disabled"`
	// DPoP is never offered.
	DPoP bool `json:"dpop_bound_access_tokens"`
}

func replyOfClient(c Client) clientReply {
	c.ApplicationType = cmp.Or(c.ApplicationType, "web") // The default of OpenID Connect's registration.
	return clientReply{ClientInformation: c.ClientInformation, UserID: c.UserID, OrganizationID: c.OrganizationID, Permissions: c.Permissions, Disabled: c.Disabled}
}

type publicClientReply struct {
	ClientID string `json:"client_id"`
	ClientMetadata
}

func (m Clients) routes() []web.Route {
	return shapes.Map([]web.Route{
		web.API("POST "+endpoints+"/create-client", web.SignedIn, func(x *web.Call, in createClientRequest) (clientReply, error) {
			c, err := m.Create(x.Context(), x.Session, in.params())
			x.Status = http.StatusCreated
			return replyOfClient(c), err
		}),
		web.API("GET "+endpoints+"/get-clients", web.SignedIn, func(x *web.Call, in organizationRequest) ([]clientReply, error) {
			clients, err := m.listFor(x, in.OrganizationID)
			return shapes.Map(clients, replyOfClient), err
		}),
		web.API("GET "+endpoints+"/get-client", web.SignedIn, func(x *web.Call, in clientRequest) (clientReply, error) {
			c, err := m.Get(x.Context(), x.Session, in.ClientID)
			return replyOfClient(c), err
		}),
		web.API("GET "+endpoints+"/public-client", web.SignedIn, func(x *web.Call, in clientRequest) (publicClientReply, error) {
			described, err := m.Describe(x.Context(), in.ClientID)
			return publicClientReply{in.ClientID, described}, err
		}),
		web.API("POST "+endpoints+"/update-client", web.SignedIn, func(x *web.Call, in updateClientRequest) (clientReply, error) {
			c, err := m.Update(x.Context(), x.Session, in.ClientID, in.Update)
			return replyOfClient(c), err
		}),
		web.API("POST "+endpoints+"/client/rotate-secret", web.SignedIn, func(x *web.Call, in clientRequest) (clientReply, error) {
			c, err := m.RotateSecret(x.Context(), x.Session, in.ClientID)
			return replyOfClient(c), err
		}),
		web.Action("POST "+endpoints+"/delete-client", web.SignedIn, func(x *web.Call, in clientRequest) error {
			return m.Delete(x.Context(), x.Session, in.ClientID)
		}),
	}, withOAuthErrors)
}

// listFor returns the clients of the organization that a request names, or else its user's.
func (m Clients) listFor(x *web.Call, organizationID string) ([]Client, error) {
	if organizationID == "" {
		return m.List(x.Context(), x.Session)
	}
	return m.ListShared(x.Context(), x.Session, organizationID)
}

func withOAuthErrors(r web.Route) web.Route { return r.With(oauthErrors) }
