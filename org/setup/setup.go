// Package setup makes links with which a customer's IT person, who has no account, proves
// an organization's email domains and sets up its single sign-on and directory sync.
//
// A link opens the pages of packages sso and scim for one organization, and nothing else.
// It acts as an admin at most, and only while its maker could do the same. The audit log
// names it at every step, and the organization's owners are told by mail.
//
// Methods need the permission to update the organization. An empty organization id means
// the actor's active one. The host makes a link with [session.System] as the actor.
package setup

import (
	"embed"
	"errors"
	"fmt"
	"slices"

	"github.com/orgauth/orgauth/auth/extend"
	"github.com/orgauth/orgauth/internal/account"
	"github.com/orgauth/orgauth/internal/cookies"
	"github.com/orgauth/orgauth/internal/gate"
	"github.com/orgauth/orgauth/internal/kernel"
	"github.com/orgauth/orgauth/internal/limits"
	"github.com/orgauth/orgauth/internal/mailing"
	"github.com/orgauth/orgauth/internal/parts"
	"github.com/orgauth/orgauth/internal/sites"
	"github.com/orgauth/orgauth/internal/tenancy"
	"github.com/orgauth/orgauth/internal/web"
	"github.com/orgauth/orgauth/org"
)

// Config configures a [Service]. It has no settings yet.
type Config struct {
	_ [0]func() // Not comparable, so that it can gain a list or a function.
}

//go:embed templates
var templates embed.FS

// Service makes set-up links and serves their holders. It is safe for concurrent use.
type Service struct {
	kernel  *kernel.Kernel
	gate    *gate.Gate
	sites   *sites.Sites
	limits  *limits.Limits
	cookies *cookies.Jar
	mail    *mailing.Sender
	router  *web.Router
	tenancy *tenancy.Tenancy

	links *extend.Collection[grant]
}

// New adds set-up links to orgs. Call it after sso.New or scim.New. The store must
// implement storage.Records, and the library's pages must be on.
func New(orgs *org.Service, _ Config) (*Service, error) {
	p := parts.Of(orgs)
	s := &Service{
		kernel: p.Kernel, gate: p.Gate, sites: p.Sites, limits: p.Limits, cookies: p.Cookies, mail: p.Mail, router: p.Router, tenancy: tenancy.Of(orgs),
	}
	if err := s.setUp(extend.For(orgs.Auth()), p.Users); err != nil {
		return nil, fmt.Errorf("setup: %w", err)
	}
	return s, nil
}

func (s *Service) setUp(kit *extend.Kit, users *account.Users) (err error) {
	switch {
	case s.router.NoPages:
		return errors.New("a link opens the library's pages, so they must be on in auth.Config")
	case !s.router.Mounted("sso") && !s.router.Mounted("scim"):
		return errors.New("a link would have nothing to set up; call sso.New or scim.New first")
	}
	if s.links, err = extend.NewCollection[grant](kit, extend.CollectionConfig{Kind: "setup-link"}); err != nil {
		return err
	}
	err = s.router.Mount(web.Module{
		Name: "setup", Files: templates, Menu: s.menu(), Routes: slices.Concat(s.routes(), s.adminPages(), s.holderPages()),
		Slots: []web.Slot{{Name: "banner", Order: 20, View: s.bannerView}},
	})
	if err != nil {
		return err
	}
	s.router.Delegate(s.delegation())
	s.gate.AddAgent(agentName, s.loadAgent)
	s.kernel.Audited.On(s.tellOfStep)
	s.tenancy.Events.RolesChanged.On(s.rolesChanged)
	s.tenancy.Events.RoleEdited.On(s.roleEdited)
	s.tenancy.Events.RoleMoving.On(s.moveRole)
	s.tenancy.Events.Recovering.On(s.addHoldersActions)
	s.tenancy.Events.Recovered.On(s.recovered)
	users.Events.Banned.On(s.banned)
	return nil
}
