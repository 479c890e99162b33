// Package tenancy is the only writer of organizations and members. It decides who may
// do what in an organization, and keeps its domains and secrets.
package tenancy

import (
	"context"
	"errors"
	"strings"

	"github.com/orgauth/orgauth/internal/account"
	"github.com/orgauth/orgauth/internal/gate"
	"github.com/orgauth/orgauth/internal/kernel"
	"github.com/orgauth/orgauth/internal/limits"
	"github.com/orgauth/orgauth/internal/mailing"
	"github.com/orgauth/orgauth/internal/parts"
	"github.com/orgauth/orgauth/internal/sites"
	"github.com/orgauth/orgauth/internal/web"
	"github.com/orgauth/orgauth/session"
	"github.com/orgauth/orgauth/storage"
)

// Tenancy is one application's organizations. Only constructors write its fields.
type Tenancy struct {
	Organizations storage.Organizations
	Members       storage.Members
	// Roles are those that the host declared. To judge a member or a grant, use
	// [Access.Roles] or [Tenancy.RolesIn], which also have the organization's own.
	Roles Roles
	Plan  Plan
	// Directory is nil without SCIM.
	Directory Directory
	// Teams is nil without package team.
	Teams Teams

	// Secrets and Domains are nil if the host's store cannot keep them. A feature
	// that relies on one calls [Tenancy.NeedSecrets] or [Tenancy.NeedDomains].
	Secrets  SecretStore
	Domains  storage.Domains
	Resolver Resolver
	// SecretsInStore says that Secrets joins the transaction in a context.
	SecretsInStore bool
	// PlatformDomain is the parent of organizations' subdomains, or empty.
	PlatformDomain string
	Events         Events

	// ShowMembers draws the members page, for features whose forms sit on it.
	ShowMembers func(*web.Call) error

	// ownRoles is nil unless organizations define roles.
	ownRoles OwnRoles

	kernel  *kernel.Kernel
	gate    *gate.Gate
	methods *gate.Methods
	users   *account.Users
	sites   *sites.Sites
	limits  *limits.Limits
	mail    *mailing.Sender
}

// Events run in the transaction of the change.
type Events struct {
	Joined kernel.Event[Join]
	Left   kernel.Event[Departure]
	// Inviting sees an invitation that is about to be sent, or sent again.
	Inviting kernel.Event[Invitation]
	// ChangingRole sees a member who is about to get another role.
	ChangingRole kernel.Event[NewRole]
	// RolesChanged follows when members of one organization have got another role.
	RolesChanged kernel.Event[RoleChange]
	// RoleEdited follows a change to one of the own roles of the organization with this id.
	RoleEdited kernel.Event[string]
	// RoleMoving sees an organization's own role that is about to be renamed or deleted.
	RoleMoving kernel.Event[*RoleMove]
	// Renamed follows when a directory gives other addresses to a person who has an account.
	Renamed kernel.Event[Rename]
	// Delisted follows when a directory has dropped its last record with an address.
	Delisted kernel.Event[Address]
	// Rejoined follows an admin's word that whoever has a user's address at the organization is that user.
	Rejoined kernel.Event[Rejoin]
	// GroupChanged follows a change to the members of a directory's group.
	GroupChanged kernel.Event[GroupChange]
	// Relisted follows when one of a user's directory records is linked, unlinked, activated, deactivated or deleted.
	Relisted kernel.Event[Relisting]
	// Recovering lets a feature add what an agent did for that account. Recovered comes after it.
	Recovering kernel.Event[*Recovery]
	// Recovered follows when an account goes back to the owner of its mailbox.
	Recovered kernel.Event[Recovery]
	// Switched follows a session's choice of organization.
	Switched kernel.Event[Switch]
	// DomainVerified follows the proof of a claim.
	DomainVerified kernel.Event[storage.Domain]
	// SiteChanged follows a change to the hosts or the look of the organization with this id.
	SiteChanged kernel.Event[string]
	// Deleting sees an organization that is about to be deleted.
	Deleting kernel.Event[storage.Organization]
}

// Invitation is one that is about to be sent. Package org documents it.
type Invitation struct {
	Organization storage.Organization
	Invitation   storage.Invitation
	Actor        *session.Session
}

// NewRole is a role that a member is about to get. Package org documents it.
type NewRole struct {
	Member storage.Member
	Role   string
	Via    string
	Actor  *session.Session
}

// RoleChange lists members as they were before they got Role.
type RoleChange struct {
	Members []storage.Member
	Role    string
}

// Address is a normalised address in a locked organization.
type Address struct{ OrganizationID, Email string }

// Rename lists the normalised addresses by which a directory knew a locked user, and knows them now.
type Rename struct {
	OrganizationID string
	User           storage.User
	From, To       []string
}

// Rejoin names a locked user in a locked organization.
type Rejoin struct {
	OrganizationID string
	User           storage.User
}

// New returns the organizations of an application, whose store must be able to keep them.
func New(p *parts.Parts) (t *Tenancy, err error) {
	t = &Tenancy{kernel: p.Kernel, gate: p.Gate, methods: p.Methods, users: p.Users, sites: p.Sites, limits: p.Limits, mail: p.Mail}
	if t.Organizations, err = kernel.Need[storage.Organizations](t.kernel); err != nil {
		return nil, err
	}
	if t.Members, err = kernel.Need[storage.Members](t.kernel); err != nil {
		return nil, err
	}
	t.Domains, _ = kernel.Optional[storage.Domains](t.kernel)
	p.Methods.AddCredential(t.announceRecovery)
	p.Users.Events.MovingBack.On(func(ctx context.Context, purge gate.Purge) error {
		_, err := t.lockExposed(ctx, purge)
		return err
	})
	return t, nil
}

// Link lets an exported type carry a Tenancy without exposing it, as [parts.Link] does.
type Link struct{ t *Tenancy }

// LinkTo returns a link to t.
func LinkTo(t *Tenancy) Link { return Link{t} }

func (l Link) linkedTenancy() *Tenancy { return l.t }

// Linked is a type that embeds a [Link].
type Linked interface{ linkedTenancy() *Tenancy }

// Of returns the Tenancy behind a service.
func Of(service Linked) *Tenancy { return service.linkedTenancy() }

// CredentialChanged tells the caches that the transaction in ctx changes a key or token of
// a user, or else of an organization.
func (t *Tenancy) CredentialChanged(ctx context.Context, userID, organizationID string) {
	if userID != "" {
		t.kernel.UserChanged(ctx, userID)
	} else {
		t.kernel.OrganizationChanged(ctx, organizationID)
	}
}

// OrganizationBySlug returns the id for a slug as a person typed it.
func (t *Tenancy) OrganizationBySlug(ctx context.Context, slug string) (string, error) {
	slug = strings.TrimSpace(slug)
	organization, err := t.Organizations.GetOrganizationBySlug(ctx, slug) // An imported slug may have capitals.
	if lower := strings.ToLower(slug); lower != slug && errors.Is(err, storage.ErrNotFound) {
		organization, err = t.Organizations.GetOrganizationBySlug(ctx, lower)
	}
	return organization.ID, kernel.NotFoundAs(err, ErrOrganizationNotFound)
}
