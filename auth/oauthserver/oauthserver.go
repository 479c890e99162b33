// Package oauthserver makes a host an OAuth 2.1 and OpenID Connect provider, for apps,
// command lines and MCP agents.
//
// An access token is a principal in one organization. It may do what its user may do there
// now, narrowed by its scopes. A route takes tokens only behind a [Resource].
//
// A refusal whose code is in lower case, such as "invalid_grant", is the protocol's own.
package oauthserver

import (
	"embed"
	"fmt"
	"net/http"
	"slices"

	"github.com/orgauth/orgauth/auth/extend"
	"github.com/orgauth/orgauth/internal/callers"
	"github.com/orgauth/orgauth/internal/gate"
	"github.com/orgauth/orgauth/internal/kernel"
	"github.com/orgauth/orgauth/internal/limits"
	"github.com/orgauth/orgauth/internal/mailing"
	"github.com/orgauth/orgauth/internal/oauthrecord"
	"github.com/orgauth/orgauth/internal/outbound"
	"github.com/orgauth/orgauth/internal/parts"
	"github.com/orgauth/orgauth/internal/sessions"
	"github.com/orgauth/orgauth/internal/signing"
	"github.com/orgauth/orgauth/internal/sites"
	"github.com/orgauth/orgauth/internal/tenancy"
	"github.com/orgauth/orgauth/internal/web"
	"github.com/orgauth/orgauth/org"
	"github.com/orgauth/orgauth/principal"
)

//go:embed templates
var templates embed.FS

// The issuer is the base URL with issuerPath, and the protocol's endpoints are under endpoints.
const (
	issuerPath = "/api/auth"
	endpoints  = issuerPath + "/oauth2"
)

// Service is an authorization server. It is safe for concurrent use.
type Service struct {
	kernel  *kernel.Kernel
	gate    *gate.Gate
	limits  *limits.Limits
	mail    *mailing.Sender
	sites   *sites.Sites
	router  *web.Router
	source  *sessions.Source
	tenancy *tenancy.Tenancy
	checker *callers.Checker
	ring    *signing.Ring

	cfg         Config
	scopes      scopeTable
	resources   []*Resource
	hostClients map[string]client
	grantTypes  map[string]grantType
	fetcher     *http.Client

	clients  *extend.Collection[oauthrecord.Client]
	grants   *extend.Collection[oauthrecord.Grant]
	families *extend.Collection[oauthrecord.Family]
	tokens   *extend.Collection[oauthrecord.Token]
	devices  Devices
}

// New adds an authorization server to orgs. The store must implement storage.Records.
func New(orgs *org.Service, cfg Config) (*Service, error) {
	p := parts.Of(orgs)
	s := &Service{
		kernel: p.Kernel, gate: p.Gate, limits: p.Limits, mail: p.Mail, sites: p.Sites, router: p.Router, source: p.Sessions.Source, tenancy: tenancy.Of(orgs),
	}
	s.grantTypes = map[string]grantType{
		grantCode:    s.redeemCode,
		grantRefresh: s.refresh,
		grantClient:  s.issueToClient,
		DeviceGrant:  s.devices.poll,
	}
	if err := s.configure(orgs, cfg); err != nil {
		return nil, fmt.Errorf("oauthserver: %w", err)
	}
	if err := s.setUp(orgs); err != nil {
		return nil, fmt.Errorf("oauthserver: %w", err)
	}
	p.Users.Events.Banned.On(s.banned)
	s.tenancy.Events.Left.On(s.left)
	s.tenancy.Events.Recovered.On(s.voidPlanted)
	return s, nil
}

// Issuer is the address that clients discover the server by: the base URL with "/api/auth".
func (s *Service) Issuer() string { return s.url(issuerPath) }

// url is the whole address of a library path on the platform.
func (s *Service) url(path string) string { return s.sites.Origin + s.sites.Path(path) }

func (s *Service) setUp(orgs *org.Service) (err error) {
	err = s.router.Mount(web.Module{
		Name: "oauthserver", Files: templates, AuditSentences: auditSentences,
		Routes: slices.Concat(s.discoveryRoutes(), s.authorizeRoutes(), s.tokenRoutes()),
	})
	if err != nil {
		return err
	}
	if err := s.openCollections(extend.For(orgs.Auth())); err != nil {
		return err
	}
	if s.ring, err = signing.For(orgs.Auth()); err != nil {
		return err
	}
	if err := s.ring.Use(idTokenAlgorithm); err != nil {
		return err
	}
	if !s.cfg.KeepOnPasswordReset {
		parts.Of(orgs).Users.Events.PasswordReset.On(s.endOnReset)
	}
	s.fetcher, s.router.Resume = outbound.New(s.cfg.network), s.resumeAfterSignIn
	if err := s.setUpApps(extend.For(orgs.Auth())); err != nil {
		return err
	}
	s.checker, err = callers.New(orgs, callers.Config{
		Kind: principal.AccessToken, Load: s.loadToken, Invalid: errInvalidToken, Expired: errInvalidToken, Forbidden: errAppsForbidden, Ages: true,
	})
	return err
}

func (s *Service) openCollections(kit *extend.Kit) (err error) {
	if s.clients, err = extend.NewCollection[oauthrecord.Client](kit, extend.CollectionConfig{Kind: oauthrecord.ClientKind}); err != nil {
		return err
	}
	if s.grants, err = extend.NewCollection[oauthrecord.Grant](kit, extend.CollectionConfig{Kind: oauthrecord.GrantKind, Credential: true}); err != nil {
		return err
	}
	if s.families, err = extend.NewCollection[oauthrecord.Family](kit, extend.CollectionConfig{Kind: oauthrecord.FamilyKind, Credential: true}); err != nil {
		return err
	}
	if s.tokens, err = extend.NewCollection[oauthrecord.Token](kit, extend.CollectionConfig{Kind: oauthrecord.TokenKind}); err != nil {
		return err
	}
	s.clients.ExportAs(func(c client) any { return informationOf(c, "") })
	s.grants.ExportAs(func(g grant) any { return g.Value })
	return nil
}
