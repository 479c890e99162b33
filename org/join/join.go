// Package join lets people come into an organization without an invitation of their own: by
// a link, by a code that they type, or by an address at an email domain that it has proven.
// Each way can ask for an admin's approval, and the requests then wait in a queue.
//
// Joining takes a verified address and the user's own act. It goes through the same decision
// as invitations and single sign-on, and nobody becomes an owner by it.
//
// Links and requests need the permission to invite, and domains that to update the
// organization. In their methods, an empty organization id means the actor's active one.
package join

import (
	"cmp"
	"embed"
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/orgauth/orgauth/auth/extend"
	"github.com/orgauth/orgauth/internal/account"
	"github.com/orgauth/orgauth/internal/cookies"
	"github.com/orgauth/orgauth/internal/gate"
	"github.com/orgauth/orgauth/internal/input"
	"github.com/orgauth/orgauth/internal/kernel"
	"github.com/orgauth/orgauth/internal/limits"
	"github.com/orgauth/orgauth/internal/mailing"
	"github.com/orgauth/orgauth/internal/parts"
	"github.com/orgauth/orgauth/internal/refuse"
	"github.com/orgauth/orgauth/internal/sites"
	"github.com/orgauth/orgauth/internal/tenancy"
	"github.com/orgauth/orgauth/internal/web"
	"github.com/orgauth/orgauth/internal/web/i18n"
	"github.com/orgauth/orgauth/org"
	"github.com/orgauth/orgauth/ratelimit"
)

// Config configures a [Service]. The zero value is ready to use.
type Config struct {
	_ [0]func() // Not comparable, so that it can gain a list or a function.

	// MaxLinks limits an organization's links. Default 50, and at most 1000.
	MaxLinks int
	// MaxRequests limits the requests that wait in an organization. Default 200, and at most 1000.
	MaxRequests int
	// WrongCodes limits the wrong codes of all users together. Past it nobody can use a code
	// until the window ends, while links still work. Default 1000 in a minute.
	WrongCodes ratelimit.Rule
}

func (c *Config) fillIn() error {
	c.MaxLinks, c.MaxRequests = cmp.Or(c.MaxLinks, 50), cmp.Or(c.MaxRequests, 200)
	c.WrongCodes = cmp.Or(c.WrongCodes, ratelimit.Rule{Limit: 1000, Window: time.Minute})
	switch {
	case min(c.MaxLinks, c.MaxRequests) < 0 || max(c.MaxLinks, c.MaxRequests) > input.MaxPageSize:
		return fmt.Errorf("Config.MaxLinks and MaxRequests must be between 1 and %d, or zero for their defaults", input.MaxPageSize)
	case c.WrongCodes.Limit <= 0 || c.WrongCodes.Window <= 0:
		return errors.New("Config.WrongCodes needs a positive Limit and Window, or neither")
	}
	return nil
}

const day = 24 * time.Hour

var (
	needToSee = tenancy.Need{
		Permission: tenancy.Invite, NoOutsider: true,
		Denied: refuse.Forbidden("YOU_ARE_NOT_ALLOWED_TO_INVITE_USERS_TO_THIS_ORGANIZATION", "Only those who may invite people can do this."),
	}
	needToAdmit = tenancy.Need{Permission: needToSee.Permission, Denied: needToSee.Denied, NoOutsider: true, Grants: true}
)

//go:embed templates
var templates embed.FS

// Service manages the ways to join. It is safe for concurrent use.
type Service struct {
	kernel  *kernel.Kernel
	gate    *gate.Gate
	sites   *sites.Sites
	limits  *limits.Limits
	cookies *cookies.Jar
	mail    *mailing.Sender
	users   *account.Users
	tenancy *tenancy.Tenancy
	cfg     Config

	links    *extend.Collection[storedLink]
	requests *extend.Collection[storedRequest]
	rules    *extend.Collection[domainRules]
	intents  *extend.Collection[Way]
	// pauses holds what must not happen again yet: a mail to the admins, or a declined user's request.
	pauses *extend.Collection[struct{}]
}

// New adds the ways to join to orgs, with their routes and pages. None is open until an
// organization opens it. The store must implement storage.Records and storage.Domains.
func New(orgs *org.Service, cfg Config) (*Service, error) {
	p := parts.Of(orgs)
	s := &Service{
		kernel: p.Kernel, gate: p.Gate, sites: p.Sites, limits: p.Limits, cookies: p.Cookies, mail: p.Mail, users: p.Users,
		tenancy: tenancy.Of(orgs), cfg: cfg,
	}
	if err := s.setUp(extend.For(orgs.Auth()), p.Router); err != nil {
		return nil, fmt.Errorf("join: %w", err)
	}
	return s, nil
}

func (s *Service) setUp(kit *extend.Kit, router *web.Router) error {
	if err := cmp.Or(s.cfg.fillIn(), s.tenancy.NeedDomains()); err != nil {
		return err
	}
	err := cmp.Or(
		collect(kit, &s.links, extend.CollectionConfig{Kind: "join-link"}),
		collect(kit, &s.requests, extend.CollectionConfig{Kind: "join-request"}),
		collect(kit, &s.rules, extend.CollectionConfig{Kind: "join-domains"}),
		collect(kit, &s.intents, extend.CollectionConfig{Kind: "join-intent", Sealed: true}),
		collect(kit, &s.pauses, extend.CollectionConfig{Kind: "join-pause"}),
	)
	if err != nil {
		return err
	}
	err = router.Mount(web.Module{
		Name: "join", Files: templates, Menu: s.menu(), AuditSentences: auditSentences,
		Routes: slices.Concat(s.applicantRoutes(), s.adminRoutes(), s.applicantPages(), s.linkPages(), s.requestPages(), s.domainPages()),
		Slots:  []web.Slot{{Name: "organizations", Order: 10, View: s.offersView}, {Name: "members", Order: 10, View: s.waitingView}},
	})
	if err != nil {
		return err
	}
	s.tenancy.Events.Joined.On(s.dropRequest)
	s.tenancy.Events.Left.On(s.left)
	s.tenancy.Events.RolesChanged.On(s.rolesChanged)
	s.tenancy.Events.RoleMoving.On(s.moveRole)
	s.tenancy.Events.RoleEdited.On(s.roleEdited)
	s.tenancy.Events.Recovered.On(s.recovered)
	s.users.Events.Banned.On(s.banned)
	s.users.Events.Created.On(s.keepIntent)
	s.gate.Events.Landing.On(s.land)
	return nil
}

func collect[T any](kit *extend.Kit, into **extend.Collection[T], cfg extend.CollectionConfig) (err error) {
	*into, err = extend.NewCollection[T](kit, cfg)
	return err
}

var auditSentences = map[string]i18n.Text{
	"join_link.created":      i18n.T("The join link “%s” was made", "label"),
	"join_link.revoked":      i18n.T("The join link “%s” was revoked", "label"),
	"join_link.used":         i18n.T("%s used the join link “%s”", "user", "label"),
	"join_request.created":   i18n.T("%s asked to join", "user"),
	"join_request.withdrawn": i18n.T("%s withdrew their request to join", "user"),
	"join_request.approved":  i18n.T("The request of %s to join was approved", "user"),
	"join_request.declined":  i18n.T("The request of %s to join was declined", "user"),
	"join_domain.changed":    i18n.T("The way to join with an address at %s was changed", "domain"),
}
