package oauthserver

import (
	"cmp"
	"context"
	"net/url"
	"slices"
	"strings"

	"github.com/orgauth/orgauth/auth/extend"
	"github.com/orgauth/orgauth/internal/gate"
	"github.com/orgauth/orgauth/internal/input"
	"github.com/orgauth/orgauth/internal/refuse"
	"github.com/orgauth/orgauth/internal/web"
	"github.com/orgauth/orgauth/internal/web/i18n"
	"github.com/orgauth/orgauth/internal/web/render"
	"github.com/orgauth/orgauth/org"
	"github.com/orgauth/orgauth/session"
)

const (
	userClientsPath         = "/account/clients"
	organizationClientsPath = "/organization/clients"
)

// clientPages are the pages for the clients of a user, or for those of an organization.
type clientPages struct {
	Clients
	inOrganization bool
	base           string
}

func (m Clients) pages(inOrganization bool) clientPages {
	if inOrganization {
		return clientPages{m, true, organizationClientsPath}
	}
	return clientPages{m, false, userClientsPath}
}

// clientForm has the protocol's names, so that a refusal shows beside its field.
type clientForm struct {
	Name         string   `json:"client_name"`
	RedirectURIs string   `json:"redirect_uris,omitempty"`
	Scopes       []string `json:"scopes,omitempty"`
	Device       bool     `json:"device,omitempty"`
	Alone        bool     `json:"alone,omitempty"`
	Public       bool     `json:"public,omitempty"`
}

// clientsView is the data of oauth-clients.html, oauth-client.html and oauth-client-secret.html.
type clientsView struct {
	// Base is the library path of the list, and Path that of the form.
	Base, Path     string
	InOrganization bool
	Clients        []clientRow
	// MayAdd says that the list offers a form.
	MayAdd bool
	// Client is zero on the list.
	Client Client
	Issuer string
	Form   clientForm
	Scopes []scopeChoice
}

type clientRow struct{ ID, Name, Path string }

type scopeChoice struct {
	Name, Description string
	Checked           bool
}

func (p clientPages) path(clientID string) string { return p.base + "/" + url.PathEscape(clientID) }

func (p clientPages) menuEntry() web.MenuEntry {
	entry := web.MenuEntry{Group: web.AccountMenu, Order: 46, Label: i18n.T("Your OAuth clients"), Path: p.base, Offered: p.offered}
	entry.Visible = func(viewer *session.Session) bool { return gate.AccountWide(viewer) == nil }
	if p.inOrganization {
		entry.Group, entry.Order, entry.Label = web.OrganizationMenu, 83, i18n.T("OAuth clients")
		entry.Visible = func(viewer *session.Session) bool { return p.server.tenancy.May(viewer, needManage) }
	}
	return entry
}

// offered keeps the menu's entry while there are clients to look after.
func (p clientPages) offered(ctx context.Context, viewer *session.Session) bool {
	owner := extend.Query{UserID: viewer.User.ID}
	if p.inOrganization {
		owner = extend.Query{OrganizationID: viewer.ActiveOrganizationID}
	}
	if p.mayOffer(ctx, owner.OrganizationID) {
		return true
	}
	existing, err := p.server.clients.ListAll(ctx, owner)
	return err != nil || len(existing) > 0
}

func (p clientPages) mayOffer(ctx context.Context, organizationID string) bool {
	return p.limit(p.inOrganization) > 0 && (!p.inOrganization || !p.server.tenancy.LeftOut(ctx, organizationID, string(Feature)))
}

func (p clientPages) routes() []web.Route {
	one := p.base + "/{clientId}"
	return []web.Route{
		web.Page("GET "+p.base, web.SignedIn, p.showList),
		web.Form("POST "+p.base, web.SignedIn, p.showList, p.submitCreate),
		web.Page("GET "+one, web.SignedIn, p.showClient),
		web.Form("POST "+one, web.SignedIn, p.showClient, p.submitUpdate),
		web.Form("POST "+one+"/rotate", web.SignedIn, p.showClient, p.submitRotate),
		web.Form("POST "+one+"/delete", web.SignedIn, p.showClient, p.submitDelete),
	}
}

// organization returns the id of the page's organization, or "" on a user's page.
func (p clientPages) organization(x *web.Call) (string, error) {
	if !p.inOrganization {
		return "", nil
	}
	access, err := p.server.tenancy.Authorize(x.Context(), x.Session, "", needManage)
	return access.Organization.ID, err
}

// named returns the client in the path, if it belongs on this page.
func (p clientPages) named(x *web.Call) (Client, error) {
	organizationID, err := p.organization(x)
	if err != nil {
		return Client{}, err
	}
	c, err := p.Get(x.Context(), x.Session, x.R.PathValue("clientId"))
	if err == nil && c.OrganizationID != organizationID {
		return Client{}, errNoSuchClient
	}
	return c, err
}

func (p clientPages) render(x *web.Call, template string, view clientsView) error {
	view.Base, view.InOrganization, view.Issuer = p.base, p.inOrganization, p.server.Issuer()
	if failed := x.Failed(); failed != nil && failed.Values.Has("client_name") {
		view.Form.Scopes = failed.Values["scopes"]
	}
	for _, scope := range p.server.scopes {
		view.Scopes = append(view.Scopes, scopeChoice{scope.Name, scope.Description, slices.Contains(view.Form.Scopes, scope.Name)})
	}
	return x.Render(render.View{Template: template, Section: p.base, Data: view})
}

func (p clientPages) showList(x *web.Call) error {
	organizationID, err := p.organization(x)
	if err != nil {
		return err
	}
	clients, err := p.listFor(x, organizationID)
	if err != nil {
		return err
	}
	view := clientsView{Path: p.base, MayAdd: p.mayOffer(x.Context(), organizationID)}
	for _, c := range clients {
		view.Clients = append(view.Clients, clientRow{c.ID, c.Name, p.path(c.ID)})
	}
	return p.render(x, "oauth-clients.html", view)
}

func (p clientPages) showClient(x *web.Call) error {
	c, err := p.named(x)
	if err != nil {
		return err
	}
	return p.render(x, "oauth-client.html", clientsView{Path: p.path(c.ID), Client: c, Form: clientForm{
		Name: c.Name, RedirectURIs: strings.Join(c.RedirectURIs, "\n"), Scopes: splitScope(c.Scope),
		Device: slices.Contains(c.GrantTypes, DeviceGrant), Alone: slices.Contains(c.GrantTypes, grantClient),
	}})
}

func (p clientPages) showSecret(x *web.Call, c Client) error {
	return p.render(x, "oauth-client-secret.html", clientsView{Path: p.path(c.ID), Client: c})
}

// metadata puts a form in the protocol's terms.
func (f clientForm) metadata() (m ClientMetadata, err error) {
	m = ClientMetadata{RedirectURIs: strings.Fields(f.RedirectURIs), Scope: strings.Join(f.Scopes, " ")}
	if m.Name, err = input.Name("client_name", f.Name); err != nil {
		return m, err
	}
	if len(m.RedirectURIs) > 0 {
		m.GrantTypes = append(m.GrantTypes, grantCode)
	}
	if f.Device {
		m.GrantTypes = append(m.GrantTypes, DeviceGrant)
	}
	if f.Alone {
		m.GrantTypes = append(m.GrantTypes, grantClient)
	}
	if f.Public {
		m.AuthMethod = authNone
	}
	if len(m.GrantTypes) == 0 {
		return m, refuse.Invalid("redirect_uris", "Enter a redirect URI, or tick another way to get tokens.")
	}
	return m, nil
}

func (p clientPages) submitCreate(x *web.Call, in clientForm) error {
	organizationID, err := p.organization(x)
	if err != nil {
		return err
	}
	in.Alone = in.Alone && p.inOrganization
	metadata, err := in.metadata()
	if err != nil {
		return err
	}
	c, err := p.Create(x.Context(), x.Session, ClientParams{ClientMetadata: metadata, Shared: p.inOrganization, OrganizationID: organizationID})
	if err != nil {
		return err
	}
	if c.Secret == "" {
		return x.Done(p.path(c.ID), i18n.T("The client is made."))
	}
	return p.showSecret(x, c)
}

func (p clientPages) submitUpdate(x *web.Call, in clientForm) error {
	c, err := p.named(x)
	if err != nil {
		return err
	}
	m, err := in.metadata()
	if err != nil {
		return err
	}
	m.GrantTypes = append(m.GrantTypes, common(c.GrantTypes, []string{grantRefresh})...)
	changes := UpdateClientParams{Name: &m.Name, RedirectURIs: &m.RedirectURIs, GrantTypes: &m.GrantTypes, Scope: &m.Scope}
	if before := splitScope(c.Scope); !within(before, in.Scopes) || !within(in.Scopes, before) {
		changes.Permissions = &org.Permissions{} // The page has no other way to state them.
	}
	if _, err := p.Update(x.Context(), x.Session, c.ID, changes); err != nil {
		return err
	}
	return x.Done(p.path(c.ID), i18n.T("The client is saved."))
}

func (p clientPages) submitRotate(x *web.Call, _ struct{}) error {
	c, err := p.named(x)
	if err == nil {
		err = p.server.gate.StepUp(x.Context(), x.Session, gate.Demand{OrganizationID: c.OrganizationID})
	}
	if err == nil {
		err = x.Confirm(web.Warning(i18n.T("Replace the secret of %s?", c.label()),
			i18n.T("The old secret stops working at once. The app gets no tokens until it has the new one."), i18n.T("Replace secret"), p.path(c.ID)))
	}
	if err == nil {
		c, err = p.RotateSecret(x.Context(), x.Session, c.ID)
	}
	if err != nil {
		return err
	}
	return p.showSecret(x, c)
}

func (p clientPages) submitDelete(x *web.Call, _ struct{}) error {
	c, err := p.named(x)
	if err == nil {
		err = x.Confirm(web.Warning(i18n.T("Delete the client %s?", c.label()),
			i18n.T("All its tokens stop working at once, for everyone who has connected it."), i18n.T("Delete client"), p.path(c.ID)))
	}
	if err == nil {
		err = p.Delete(x.Context(), x.Session, c.ID)
	}
	if err != nil {
		return err
	}
	return x.Done(p.base, i18n.T("The client is deleted."))
}

func (c Client) label() string { return cmp.Or(c.Name, c.ID) }
