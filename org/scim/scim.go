// Package scim lets an organization's directory, such as Okta or Microsoft Entra,
// keep its members up to date over SCIM 2.0, at /api/auth/scim/v2.
//
// A directory owns records inside one organization, and never an account. A record
// is linked to the account that has verified its address, if the organization has
// proven that address's domain or the person is a member by their own consent.
// From then on the record decides whether they are a member, and its groups can
// decide their role.
package scim

import (
	"cmp"
	"context"
	"embed"
	"errors"
	"fmt"
	"slices"

	"github.com/orgauth/orgauth/internal/gate"
	"github.com/orgauth/orgauth/internal/kernel"
	"github.com/orgauth/orgauth/internal/limits"
	"github.com/orgauth/orgauth/internal/parts"
	"github.com/orgauth/orgauth/internal/refuse"
	"github.com/orgauth/orgauth/internal/sites"
	"github.com/orgauth/orgauth/internal/tenancy"
	"github.com/orgauth/orgauth/internal/web"
	"github.com/orgauth/orgauth/org"
	"github.com/orgauth/orgauth/session"
	"github.com/orgauth/orgauth/storage"
)

// Config configures a [Service]. The zero value is ready to use.
type Config struct {
	// DefaultRole is the role of a provisioned member who is in no mapped group. It
	// cannot be "owner". Default "member".
	DefaultRole string
}

//go:embed templates
var templates embed.FS

// Service serves SCIM and manages its settings. It is safe for concurrent use.
// Methods take the session of an admin or owner of the organization; an empty
// organization id means their active one.
type Service struct {
	kernel  *kernel.Kernel
	sites   *sites.Sites
	limits  *limits.Limits
	gate    *gate.Gate
	tenancy *tenancy.Tenancy

	tokens      storage.SCIMTokens
	records     storage.SCIMUsers
	groups      storage.SCIMGroups
	defaultRole string
	activity    *activity
}

// New adds SCIM to orgs, with its routes and settings page. The store must implement
// [storage.SCIMTokens], [storage.SCIMUsers], [storage.SCIMGroups] and [storage.Domains].
func New(orgs *org.Service, cfg Config) (*Service, error) {
	p, t := parts.Of(orgs), tenancy.Of(orgs)
	role, err := t.Roles.Parse(cmp.Or(cfg.DefaultRole, tenancy.Member))
	if err != nil || tenancy.Has(role, tenancy.Owner) {
		return nil, fmt.Errorf(`scim: Config.DefaultRole is %q; use "member", "admin" or a role from org.Config.Roles`, cfg.DefaultRole)
	}
	tokens, noTokens := kernel.Need[storage.SCIMTokens](p.Kernel)
	users, noUsers := kernel.Need[storage.SCIMUsers](p.Kernel)
	groups, noGroups := kernel.Need[storage.SCIMGroups](p.Kernel)
	if err := errors.Join(noTokens, noUsers, noGroups, t.NeedDomains()); err != nil {
		return nil, fmt.Errorf("scim: %w", err)
	}

	s := &Service{
		kernel: p.Kernel, sites: p.Sites, limits: p.Limits, gate: p.Gate,
		tenancy: t, tokens: tokens, records: users, groups: groups, defaultRole: role,
	}
	err = p.Router.Mount(web.Module{Name: "scim", Files: templates, Routes: slices.Concat(s.routes(), s.pages()), Menu: s.menu()})
	if err != nil {
		return nil, fmt.Errorf("scim: %w", err)
	}
	if s.activity, err = newActivity(orgs); err != nil {
		return nil, fmt.Errorf("scim: %w", err)
	}
	t.Directory = listings{s}
	t.Events.Joined.On(s.joined)
	t.Events.Left.On(s.left)
	t.Events.Rejoined.On(s.rejoined)
	t.Events.Recovered.On(s.recovered)
	t.Events.DomainVerified.On(s.domainVerified)
	p.Users.Events.Verified.On(s.emailVerified)
	return s, nil
}

// URL is the base URL to enter in a directory.
func (s *Service) URL() string { return s.sites.URL(s.sites.Platform(), basePath) }

var needAdmin = tenancy.Need{
	Permission: tenancy.Manage.Permission,
	Denied:     refuse.Forbidden("YOU_ARE_NOT_ALLOWED_TO_MANAGE_SCIM", "Only the organization's admins can do this."),
}

// isAdmin asks for all that an admin may do, because a token adds and removes
// members, and through its groups hands out every role but that of an owner.
func isAdmin(access tenancy.Access) bool {
	return access.Roles.Cover(access.Member.Role, tenancy.Admin)
}

// authorize admits an admin to read, and returns their organization's id.
func (s *Service) authorize(ctx context.Context, actor *session.Session, organizationID string) (string, error) {
	access, err := s.tenancy.Authorize(ctx, actor, organizationID, needAdmin)
	if err == nil && !isAdmin(access) {
		return "", needAdmin.Denied
	}
	return access.Organization.ID, err
}

// administer runs an admin's change, with their organization locked.
func (s *Service) administer(ctx context.Context, actor *session.Session, organizationID string, change func(context.Context, author) error) error {
	_, err := tenancy.Change(ctx, s.tenancy, actor, organizationID, needAdmin, func(ctx context.Context, access tenancy.Access) (none struct{}, err error) {
		if !isAdmin(access) {
			return none, needAdmin.Denied
		}
		return none, change(ctx, author{organizationID: access.Organization.ID, role: access.Member.Role, session: actor})
	})
	return err
}

// author is who makes a change in an organization: a directory, an admin, or the library itself.
type author struct {
	organizationID string
	// providerID is set for a directory, and session for an admin.
	providerID string
	session    *session.Session
	// role bounds whom the author may remove.
	role string
}

func (by author) actor() kernel.Actor {
	if by.session == nil {
		return kernel.System
	}
	return kernel.By(by.session)
}

func (s *Service) audit(ctx context.Context, by author, action string, details map[string]string) error {
	return s.kernel.Audit(ctx, by.actor(), by.event(action, "", details))
}

func (by author) event(action, userID string, details map[string]string) storage.AuditEvent {
	if by.providerID != "" {
		details["providerId"] = by.providerID
	}
	return storage.AuditEvent{Action: action, UserID: userID, OrganizationID: by.organizationID, Details: details}
}

// lock orders all changes to an organization's records and members.
func (s *Service) lock(ctx context.Context, organizationID string) error {
	_, err := s.tenancy.Organizations.LockOrganization(ctx, organizationID)
	return kernel.NotFoundAs(err, tenancy.ErrOrganizationNotFound)
}
