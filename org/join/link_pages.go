package join

import (
	"errors"
	"strconv"
	"strings"

	"github.com/orgauth/orgauth"
	"github.com/orgauth/orgauth/internal/input"
	"github.com/orgauth/orgauth/internal/refuse"
	"github.com/orgauth/orgauth/internal/tenancy"
	"github.com/orgauth/orgauth/internal/web"
	"github.com/orgauth/orgauth/internal/web/i18n"
	"github.com/orgauth/orgauth/internal/web/render"
	"github.com/orgauth/orgauth/internal/web/wire"
	"github.com/orgauth/orgauth/session"
)

const (
	linksPath    = "/organization/joining"
	requestsPath = linksPath + "/requests"
	domainsPath  = linksPath + "/domains"
)

func (s *Service) menu() []web.MenuEntry {
	return []web.MenuEntry{{
		Group: web.OrganizationMenu, Order: 25, Label: i18n.T("Ways to join"), Path: linksPath,
		Visible: func(viewer *session.Session) bool { return s.tenancy.May(viewer, needToSee) },
	}}
}

// frame is what the admins' pages have in common.
type frame struct {
	OrganizationID string
	// Tab is the page's library path.
	Tab                  string
	MayInvite, MayManage bool
	// Roles are those that the viewer can hold out.
	Roles []string
}

func (s *Service) frameOf(x *web.Call, tab string, need tenancy.Need) (frame, error) {
	access, err := s.tenancy.Authorize(x.Context(), x.Session, tenancy.Posted(x), need)
	return frame{
		OrganizationID: access.Organization.ID, Tab: tab, Roles: rolesOnOffer(access),
		MayInvite: access.Roles.Allow(access.Member.Role, tenancy.Invite),
		MayManage: access.Roles.Allow(access.Member.Role, tenancy.Manage.Permission),
	}, err
}

func (s *Service) linkPages() []web.Route {
	return []web.Route{
		web.Page("GET "+linksPath, web.SignedIn, s.showLinks),
		web.Form("POST "+linksPath+"/links", web.SignedIn, s.showLinks, s.submitLink),
		web.Form("POST "+linksPath+"/links/revoke", web.SignedIn, s.showLinks, s.submitRevoke),
	}
}

type linksPage struct {
	frame
	Links []Link
}

func (s *Service) showLinks(x *web.Call) (err error) {
	var page linksPage
	if page.frame, err = s.frameOf(x, linksPath, needToSee); err != nil {
		return err
	}
	if page.Links, err = s.linksOf(x.Context(), page.OrganizationID); err != nil {
		return err
	}
	return x.Render(render.View{Template: "join-links.html", Section: linksPath, Data: page})
}

type linkForm struct {
	wire.InOrganization
	Label    string `json:"label"`
	Role     string `json:"role"`
	Days     string `json:"days"`
	MaxUses  string `json:"maxUses"`
	Approval bool   `json:"approval"`
	WithCode bool   `json:"withCode"`
}

// positive reads a typed number. Nothing is zero, and whatever else is not above zero is -1.
func positive(typed string) int {
	if typed = strings.TrimSpace(typed); typed == "" {
		return 0
	}
	if n, err := strconv.Atoi(typed); err == nil && n > 0 {
		return n
	}
	return -1
}

func (s *Service) submitLink(x *web.Call, in linkForm) error {
	link, err := s.CreateLink(x.Context(), x.Session, LinkParams{
		OrganizationID: in.OrganizationID, Label: in.Label, Role: in.Role, Lifetime: input.Duration(positive(in.Days), day),
		MaxUses: positive(in.MaxUses), Approval: in.Approval, WithCode: in.WithCode,
	})
	if refusal, ok := errors.AsType[*orgauth.Error](err); ok && refusal.Field == errLifetime.Field {
		return refuse.At("days", errLifetime)
	}
	if err != nil {
		return err
	}
	page := madePage{Link: link}
	page.CodeURL, _, _ = strings.Cut(link.URL, "?")
	return x.Render(render.View{Template: "join-link.html", Section: linksPath, Data: page})
}

type madePage struct {
	Link
	// CodeURL is where people type the code.
	CodeURL string
}

func (s *Service) submitRevoke(x *web.Call, in idRequest) error {
	if err := x.Confirm(web.Warning(i18n.T("Revoke this join link?"),
		i18n.T("Nobody can use it or its code any more. Those who have joined stay, and requests keep waiting."), i18n.T("Revoke link"), linksPath)); err != nil {
		return err
	}
	if err := s.RevokeLink(x.Context(), x.Session, in.OrganizationID, in.ID); err != nil {
		return err
	}
	return x.Done(linksPath, i18n.T("The link is revoked."))
}
