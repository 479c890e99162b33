package oauthserver

import (
	"github.com/orgauth/orgauth/auth/extend/shapes"
	"github.com/orgauth/orgauth/internal/web"
)

const appsEndpoints = issuerPath + "/organization/apps"

type consentIDRequest struct {
	ID string `json:"id"`
}

type updateConsentRequest struct {
	ID     string `json:"id"`
	Update struct {
		Scopes []string `json:"scopes"`
	} `json:"update"`
}

type storedConsentReply struct {
	ID     string `json:"id"`
	UserID string `json:"userId"`
	// OrganizationID has Better Auth's name for it.
	OrganizationID string      `json:"referenceId,omitempty"`
	ClientID       string      `json:"clientId"`
	ClientName     string      `json:"clientName"`
	Outside        bool        `json:"outside"`
	Scopes         []string    `json:"scopes"`
	Resources      []string    `json:"resources,omitempty"`
	CreatedAt      shapes.Time `json:"createdAt"`
	UpdatedAt      shapes.Time `json:"updatedAt"`
}

func replyOfConsent(c Consent) storedConsentReply {
	return storedConsentReply{
		ID: c.ID, UserID: c.UserID, OrganizationID: c.OrganizationID, ClientID: c.ClientID, ClientName: c.ClientName, Outside: c.Outside,
		Scopes: c.Scopes, Resources: c.Resources, CreatedAt: shapes.Time(c.CreatedAt), UpdatedAt: shapes.Time(c.UpdatedAt),
	}
}

func (m Consents) routes() []web.Route {
	return shapes.Map([]web.Route{
		web.API("GET "+endpoints+"/get-consents", web.SignedIn, func(x *web.Call, _ struct{}) ([]storedConsentReply, error) {
			list, err := m.List(x.Context(), x.Session)
			return shapes.Map(list, replyOfConsent), err
		}),
		web.API("GET "+endpoints+"/get-consent", web.SignedIn, func(x *web.Call, in consentIDRequest) (storedConsentReply, error) {
			c, err := m.Get(x.Context(), x.Session, in.ID)
			return replyOfConsent(c), err
		}),
		web.API("POST "+endpoints+"/update-consent", web.SignedIn, func(x *web.Call, in updateConsentRequest) (storedConsentReply, error) {
			c, err := m.Narrow(x.Context(), x.Session, in.ID, in.Update.Scopes)
			return replyOfConsent(c), err
		}),
		web.Action("POST "+endpoints+"/delete-consent", web.SignedIn, func(x *web.Call, in consentIDRequest) error {
			return m.Revoke(x.Context(), x.Session, in.ID)
		}),
	}, withOAuthErrors)
}

type appsReply struct {
	Apps          []App `json:"apps"`
	ForbidOutside bool  `json:"forbidOutside"`
}

type appConsentsRequest struct {
	OrganizationID string `json:"organizationId,omitempty"`
	ClientID       string `json:"clientId"`
	AfterID        string `json:"after,omitempty"`
	Limit          int    `json:"limit,omitempty"`
}

type revokeAppRequest struct {
	OrganizationID string `json:"organizationId,omitempty"`
	ClientID       string `json:"clientId"`
	UserID         string `json:"userId,omitempty"`
}

type appsPolicyRequest struct {
	OrganizationID string `json:"organizationId,omitempty"`
	ForbidOutside  bool   `json:"forbidOutside"`
}

func (m Apps) overview(x *web.Call, in organizationRequest) (reply appsReply, err error) {
	if reply.Apps, err = m.List(x.Context(), x.Session, in.OrganizationID); err == nil {
		reply.ForbidOutside, err = m.OutsideForbidden(x.Context(), x.Session, in.OrganizationID)
	}
	return reply, err
}

func (m Apps) routes() []web.Route {
	return []web.Route{
		web.API("GET "+appsEndpoints+"/list", web.SignedIn, m.overview),
		web.API("GET "+appsEndpoints+"/list-consents", web.SignedIn, func(x *web.Call, in appConsentsRequest) ([]storedConsentReply, error) {
			list, err := m.ListConsents(x.Context(), x.Session, ConsentQuery{OrganizationID: in.OrganizationID, ClientID: in.ClientID, AfterID: in.AfterID, Limit: in.Limit})
			return shapes.Map(list, replyOfConsent), err
		}),
		web.Action("POST "+appsEndpoints+"/revoke", web.SignedIn, func(x *web.Call, in revokeAppRequest) error {
			return m.Revoke(x.Context(), x.Session, RevokeParams{OrganizationID: in.OrganizationID, ClientID: in.ClientID, UserID: in.UserID})
		}),
		web.Action("POST "+appsEndpoints+"/set-policy", web.SignedIn, func(x *web.Call, in appsPolicyRequest) error {
			return m.SetOutsideForbidden(x.Context(), x.Session, in.OrganizationID, in.ForbidOutside)
		}),
	}
}
