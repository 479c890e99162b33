package apikey

import (
	"time"

	"github.com/orgauth/orgauth/internal/gate"
	"github.com/orgauth/orgauth/internal/grid"
	"github.com/orgauth/orgauth/internal/input"
	"github.com/orgauth/orgauth/internal/refuse"
	"github.com/orgauth/orgauth/internal/tenancy"
	"github.com/orgauth/orgauth/internal/web"
	"github.com/orgauth/orgauth/internal/web/i18n"
	"github.com/orgauth/orgauth/internal/web/render"
)

var errNoneTicked = refuse.Invalid("permissions", "Choose at least one permission.")

func (s *Service) pages() []web.Route {
	routes := []web.Route{
		web.Form("POST "+accountPath+"/bind", web.SignedIn, s.showAccount, s.submitBind),
		web.Form("POST "+organizationPath+"/policy", web.SignedIn, s.showOrganization, s.submitPolicy),
	}
	for _, f := range []forms{{s, accountPath, s.showAccount}, {s, organizationPath, s.showOrganization}} {
		routes = append(routes,
			web.Page("GET "+f.path, web.SignedIn, f.show),
			web.Form("POST "+f.path, web.SignedIn, f.show, f.submitCreate),
			web.Form("POST "+f.path+"/switch", web.SignedIn, f.show, f.submitSwitch),
			web.Form("POST "+f.path+"/rotate", web.SignedIn, f.show, f.submitRotate),
			web.Form("POST "+f.path+"/delete", web.SignedIn, f.show, f.submitDelete),
		)
	}
	return routes
}

// forms are those that both pages have.
type forms struct {
	keys *Service
	path string
	show func(*web.Call) error
}

type createForm struct {
	OrganizationID string   `json:"organizationId,omitempty"`
	Name           string   `json:"name"`
	ExpiresIn      int32    `json:"expiresIn,omitempty"`
	Permissions    []string `json:"permissions,omitempty"`
}

type switchForm struct {
	KeyID   string `json:"keyId"`
	Enabled bool   `json:"enabled"`
}

// secretView is the data of api-key-secret.html.
type secretView struct {
	Key
	// Back is the library path of the list.
	Back    string
	Rotated bool
}

func (f forms) showSecret(x *web.Call, key Key, rotated bool) error {
	return x.Render(render.View{Template: "api-key-secret.html", Section: f.path, Data: secretView{Key: key, Back: f.path, Rotated: rotated}})
}

func (f forms) submitCreate(x *web.Call, in createForm) (err error) {
	p := CreateParams{OrganizationID: in.OrganizationID, Shared: f.path == organizationPath, Lifetime: time.Duration(in.ExpiresIn) * time.Second}
	if p.Name, err = input.Name("name", in.Name); err != nil {
		return err
	}
	// The form for a personal key says that ticking none gives it all.
	p.Permissions, p.AllPermissions = grid.Ticked(in.Permissions), !p.Shared && len(in.Permissions) == 0
	key, err := f.keys.Create(x.Context(), x.Session, p)
	if err != nil {
		return err
	}
	return f.showSecret(x, key, false)
}

func (f forms) submitSwitch(x *web.Call, in switchForm) error {
	if _, err := f.keys.Update(x.Context(), x.Session, in.KeyID, UpdateParams{Enabled: &in.Enabled}); err != nil {
		return err
	}
	if in.Enabled {
		return x.Done(f.path, i18n.T("The key is switched on."))
	}
	return x.Done(f.path, i18n.T("The key is switched off."))
}

func (f forms) submitRotate(x *web.Call, in keyRequest) error {
	old, _, err := f.keys.changeable(x.Context(), x.Session, in.KeyID)
	if err == nil {
		err = f.keys.gate.StepUp(x.Context(), x.Session, gate.Demand{OrganizationID: old.OrganizationID})
	}
	if err == nil {
		err = x.Confirm(web.Warning(i18n.T("Replace the key %s?", keyOf(old).label()),
			i18n.T("The old key stops working within 24 hours. If it has leaked, delete it as well."), i18n.T("Replace key"), f.path))
	}
	if err != nil {
		return err
	}
	key, err := f.keys.Rotate(x.Context(), x.Session, in.KeyID, usualOverlap)
	if err != nil {
		return err
	}
	return f.showSecret(x, key, true)
}

func (f forms) submitDelete(x *web.Call, in keyRequest) error {
	r, err := f.keys.reach(x.Context(), x.Session, in.KeyID, needDelete)
	if err == nil {
		err = x.Confirm(web.Warning(i18n.T("Delete the key %s?", keyOf(r).label()),
			i18n.T("Programs that use it lose access at once. This cannot be undone."), i18n.T("Delete key"), f.path))
	}
	if err == nil {
		err = f.keys.Delete(x.Context(), x.Session, in.KeyID)
	}
	if err != nil {
		return err
	}
	return x.Done(f.path, i18n.T("The key is deleted."))
}

func (s *Service) submitBind(x *web.Call, in bindRequest) error {
	r, _, err := s.changeable(x.Context(), x.Session, in.KeyID)
	if err != nil {
		return err
	}
	access, err := s.tenancy.Authorize(x.Context(), x.Session, in.OrganizationID, needMember)
	if err == nil {
		err = s.gate.StepUp(x.Context(), x.Session, gate.Demand{OrganizationID: access.Organization.ID})
	}
	if err == nil {
		err = x.Confirm(web.Warning(i18n.T("Use the key %s in %s?", keyOf(r).label(), access.Organization.Name),
			i18n.T("Whoever has the key can then act for you there. It cannot move to another organization."), i18n.T("Use key"), accountPath))
	}
	if err == nil {
		_, err = s.Bind(x.Context(), x.Session, in.KeyID, access.Organization.ID)
	}
	if err != nil {
		return err
	}
	return x.Done(accountPath, i18n.T("The key now works in %s.", access.Organization.Name))
}

func (s *Service) submitPolicy(x *web.Call, in policyRequest) error {
	access, err := s.tenancy.Authorize(x.Context(), x.Session, in.OrganizationID, tenancy.Manage)
	notice := i18n.T("API keys are allowed.")
	if err == nil && in.Forbidden {
		notice = i18n.T("API keys are forbidden.")
		err = x.Confirm(web.Warning(i18n.T("Forbid API keys in %s?", access.Organization.Name),
			i18n.T("Every key stops working at once, members' personal keys too. They work again if you allow keys later."), i18n.T("Forbid API keys"), organizationPath))
	}
	if err == nil {
		err = s.SetForbidden(x.Context(), x.Session, access.Organization.ID, in.Forbidden)
	}
	if err != nil {
		return err
	}
	return x.Done(organizationPath, notice)
}
