package auth

import (
	"embed"
	"slices"

	"github.com/orgauth/orgauth/auth/extend/shapes"
	"github.com/orgauth/orgauth/internal/gate"
	"github.com/orgauth/orgauth/internal/images"
	"github.com/orgauth/orgauth/internal/kernel"
	"github.com/orgauth/orgauth/internal/web"
	"github.com/orgauth/orgauth/internal/web/i18n"
	"github.com/orgauth/orgauth/internal/web/render"
	"github.com/orgauth/orgauth/session"
)

//go:embed templates
var templates embed.FS

func (a *Service) module() web.Module {
	accountWide := func(s *session.Session) bool { return gate.AccountWide(s) == nil }
	return web.Module{
		Name: "auth", Files: templates,
		Routes: slices.Concat(a.entryRoutes(), a.accountRoutes(), a.entryPages(), a.mailPages(), a.accountPages(), a.plumbing()),
		Menu: []web.MenuEntry{
			{Group: web.AccountMenu, Order: 10, Label: i18n.T("Profile"), Path: "/account"},
			{Group: web.AccountMenu, Order: 20, Label: i18n.T("Security"), Path: "/account/security", Visible: accountWide},
			{Group: web.AccountMenu, Order: 30, Label: i18n.T("Sessions"), Path: "/account/sessions", Visible: accountWide},
		},
	}
}

type okReply struct {
	OK bool `json:"ok"`
}

// plumbing is the routes that belong to no flow.
func (a *Service) plumbing() []web.Route {
	reports := a.router.CSP.ReportHandler()
	return []web.Route{
		web.API("GET /api/auth/ok", web.Public, func(*web.Call, shapes.None) (okReply, error) { return okReply{OK: true}, nil }),
		web.Page("GET /api/auth/error", web.Optional, a.showError).With(essential),
		web.Raw("GET "+render.AssetPath+"{name}", web.Public, func(x *web.Call) error {
			if !a.router.Renderer.ServeAsset(x.W, x.R.PathValue("name"), x.Query("v")) {
				return web.ErrNotFound
			}
			return nil
		}),
		web.Raw("POST "+cspReportPath, web.Public, func(x *web.Call) error {
			if err := a.limits.TakeForAddress(x.Context(), "csp-report"); err != nil {
				return err
			}
			reports.ServeHTTP(x.W, x.R)
			return nil
		}).With(func(r *web.Route) { r.CrossSite, r.MaxBody = true, 512<<10 }), // The handler has the same limit.
		web.Raw("GET "+images.Path+"{id}", web.Public, func(x *web.Call) error {
			return kernel.NotFoundAs(a.images.Serve(x.W, x.R, x.R.PathValue("id")), web.ErrNotFound)
		}).With(func(r *web.Route) { r.CrossSite = true }),
	}
}

func essential(r *web.Route) { r.Essential = true }
