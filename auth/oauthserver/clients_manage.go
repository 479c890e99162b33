package oauthserver

import (
	"context"
	"crypto/rand"
	"slices"

	"github.com/orgauth/orgauth/auth/extend"
	"github.com/orgauth/orgauth/auth/extend/shapes"
	"github.com/orgauth/orgauth/internal/gate"
	"github.com/orgauth/orgauth/internal/kernel"
	"github.com/orgauth/orgauth/internal/oauthrecord"
	"github.com/orgauth/orgauth/internal/tenancy"
	"github.com/orgauth/orgauth/org"
	"github.com/orgauth/orgauth/session"
)

// Clients manages the clients that users and organizations own. An organization's need the
// permission to update it. Making or changing a client needs a recent sign-in, with the second
// factor if the user has one, and no impersonation.
type Clients struct{ server *Service }

// Clients returns the operations on clients.
func (s *Service) Clients() Clients { return Clients{s} }

// Client is a client as its owner sees it.
type Client struct {
	ClientInformation
	// One of these is its owner.
	UserID, OrganizationID string
	// Permissions are the most that it may do without a user, as actions by resource.
	Permissions org.Permissions
	// Disabled is set only for one that was imported so. It gets no tokens.
	Disabled bool
}

func clientOf(c client, secret string) Client {
	return Client{
		ClientInformation: informationOf(c, secret), UserID: c.UserID, OrganizationID: c.OrganizationID,
		Permissions: c.Value.Permissions, Disabled: c.Value.Disabled,
	}
}

// ClientParams describes a new client.
type ClientParams struct {
	ClientMetadata
	// Shared makes it an organization's client. Otherwise it is the actor's own.
	Shared bool
	// OrganizationID is the owner of a shared client. Default the active organization.
	OrganizationID string
	// Permissions are for the grant type "client_credentials", which only a shared client can
	// have. The actor must hold them all. Default those of the scopes that Scope names.
	Permissions org.Permissions
}

// UpdateClientParams changes a client. A nil field stays as it is. The fields are those of [ClientParams].
type UpdateClientParams struct {
	_ [0]func() // Not comparable, so that it can gain a list or a function.

	Name            *string   `json:"client_name,omitempty"`
	RedirectURIs    *[]string `json:"redirect_uris,omitempty"`
	GrantTypes      *[]string `json:"grant_types,omitempty"`
	ApplicationType *string   `json:"application_type,omitempty"`
	Scope           *string   `json:"scope,omitempty"`
	URI             *string   `json:"client_uri,omitempty"`
	LogoURI         *string   `json:"logo_uri,omitempty"`
	TermsURI        *string   `json:"tos_uri,omitempty"`
	PolicyURI       *string   `json:"policy_uri,omitempty"`
	Contacts        *[]string `json:"contacts,omitempty"`
	SoftwareID      *string   `json:"software_id,omitempty"`
	SoftwareVersion *string   `json:"software_version,omitempty"`
	// Permissions points to an empty map for those of the scopes.
	Permissions *org.Permissions `json:"permissions,omitempty"`
}

func replace[T any](field, change *T) {
	if change != nil {
		*field = *change
	}
}

func (changes *UpdateClientParams) apply(m ClientMetadata) ClientMetadata {
	replace(&m.Name, changes.Name)
	replace(&m.RedirectURIs, changes.RedirectURIs)
	replace(&m.GrantTypes, changes.GrantTypes)
	replace(&m.ApplicationType, changes.ApplicationType)
	replace(&m.Scope, changes.Scope)
	replace(&m.URI, changes.URI)
	replace(&m.LogoURI, changes.LogoURI)
	replace(&m.TermsURI, changes.TermsURI)
	replace(&m.PolicyURI, changes.PolicyURI)
	replace(&m.Contacts, changes.Contacts)
	replace(&m.SoftwareID, changes.SoftwareID)
	replace(&m.SoftwareVersion, changes.SoftwareVersion)
	return m
}

// Create makes a client, and returns it with its secret, which cannot be read again.
func (m Clients) Create(ctx context.Context, actor *session.Session, p ClientParams) (Client, error) {
	s := m.server
	if !p.Shared && p.OrganizationID != "" {
		return Client{}, badMetadata("organizationId", "it is for a shared client")
	}
	return m.asOwner(ctx, actor, p.Shared, p.OrganizationID, func(ctx context.Context, access tenancy.Access) (Client, error) {
		c, secret, err := m.draft(ctx, actor, access, p)
		if err != nil {
			return Client{}, kernel.NothingWritten(err)
		}
		if c, err = s.clients.Create(ctx, c); err != nil {
			return Client{}, err
		}
		return clientOf(c, secret), m.audit(ctx, actor, actionClientCreated, c)
	})
}

// draft checks everything about a new client, and writes nothing.
func (m Clients) draft(ctx context.Context, actor *session.Session, access tenancy.Access, p ClientParams) (c client, secret string, err error) {
	id := extend.NewID()
	if c = (client{ID: id, SortKey: id, Key: rand.Text(), OrganizationID: access.Organization.ID}); c.OrganizationID == "" {
		c.UserID = actor.User.ID
	}
	if err := m.mayAdd(ctx, c); err != nil {
		return c, "", err
	}
	if c.Value, err = m.server.cleanMetadata(p.ClientMetadata); err != nil {
		return c, "", err
	}
	if c.Value.Origin, c.Value.Permissions = oauthrecord.Owned, p.Permissions; c.Value.AuthMethod != authNone {
		secret = m.setSecret(&c.Value, actor.User.ID)
	}
	err = m.mayEmpower(ctx, actor, access, &c)
	return c, secret, err
}

// setSecret gives a client a new secret, and notes who gets to see it.
func (m Clients) setSecret(v *oauthrecord.Client, userID string) (secret string) {
	secret, v.SecretHash = newSecret()
	v.SecretBy, v.SecretAt = userID, m.server.kernel.Now()
	return secret
}

// List returns the actor's own clients, oldest first.
func (m Clients) List(ctx context.Context, actor *session.Session) ([]Client, error) {
	if err := gate.AccountWide(actor); err != nil {
		return nil, err
	}
	if err := m.mayRead(ctx, actor, client{UserID: actor.User.ID}); err != nil {
		return nil, err
	}
	return m.list(ctx, extend.Query{UserID: actor.User.ID})
}

// ListShared returns an organization's clients, oldest first. An empty id means the active one.
func (m Clients) ListShared(ctx context.Context, actor *session.Session, organizationID string) ([]Client, error) {
	access, err := m.server.tenancy.Authorize(ctx, actor, organizationID, needManage)
	if err != nil {
		return nil, err
	}
	return m.list(ctx, extend.Query{OrganizationID: access.Organization.ID})
}

func (m Clients) list(ctx context.Context, owner extend.Query) ([]Client, error) {
	found, err := m.server.clients.ListAll(ctx, owner)
	return shapes.Map(found, func(c client) Client { return clientOf(c, "") }), err
}

// Get returns a client that the actor manages.
func (m Clients) Get(ctx context.Context, actor *session.Session, clientID string) (Client, error) {
	c, err := m.find(ctx, actor, clientID)
	if err != nil {
		return Client{}, err
	}
	return clientOf(c, ""), nil
}

// Describe returns what any client says of itself to users: its name, addresses and contacts.
func (m Clients) Describe(ctx context.Context, clientID string) (ClientMetadata, error) {
	c, err := m.server.findClient(ctx, clientID)
	v := c.Value
	return ClientMetadata{Name: v.Name, URI: v.URI, LogoURI: v.LogoURI, TermsURI: v.TermsURI, PolicyURI: v.PolicyURI, Contacts: v.Contacts}, refusedAs(err, errNoSuchClient)
}

// Update changes a client. The actor must hold all the permissions that it then has.
func (m Clients) Update(ctx context.Context, actor *session.Session, clientID string, changes UpdateClientParams) (Client, error) {
	return m.edit(ctx, actor, clientID, actionClientUpdated, func(v *oauthrecord.Client) (string, error) {
		next, err := m.server.cleanMetadata(changes.apply(metadataOf(*v)))
		next.Origin, next.SecretHash, next.Disabled = v.Origin, v.SecretHash, v.Disabled
		next.SecretBy, next.SecretAt = v.SecretBy, v.SecretAt
		if changes.Permissions != nil {
			next.Permissions = *changes.Permissions
		} else if slices.Contains(next.GrantTypes, grantClient) {
			next.Permissions = v.Permissions
		}
		*v = next
		return "", err
	})
}

// RotateSecret returns a client with a new secret. The old one stops at once, and tokens stay
// valid. The actor must hold all the client's permissions.
func (m Clients) RotateSecret(ctx context.Context, actor *session.Session, clientID string) (Client, error) {
	return m.edit(ctx, actor, clientID, actionClientRotated, func(v *oauthrecord.Client) (string, error) {
		if v.AuthMethod == authNone {
			return "", errNoSecret
		}
		return m.setSecret(v, actor.User.ID), nil
	})
}

func (m Clients) edit(ctx context.Context, actor *session.Session, clientID, action string, edit func(*oauthrecord.Client) (secret string, _ error)) (Client, error) {
	return m.change(ctx, actor, clientID, func(ctx context.Context, access tenancy.Access, c client) (Client, error) {
		secret, err := edit(&c.Value)
		if err == nil {
			err = m.mayEmpower(ctx, actor, access, &c)
		}
		if err != nil {
			return Client{}, kernel.NothingWritten(err)
		}
		if c, err = m.server.clients.Update(ctx, c); err != nil {
			return Client{}, err
		}
		m.server.clientChanged(ctx, c)
		return clientOf(c, secret), m.audit(ctx, actor, action, c)
	})
}

// Delete removes a client, and its tokens stop working. A system actor can also delete any
// user's client, and one that has registered itself.
func (m Clients) Delete(ctx context.Context, actor *session.Session, clientID string) error {
	remove := func(ctx context.Context, _ tenancy.Access, c client) (Client, error) { //nolint:unparam // It has the shape of every change.
		if err := m.server.clients.Delete(ctx, c.ID); err != nil {
			return Client{}, kernel.NotFoundAs(err, errNoSuchClient)
		}
		if err := m.server.forgetGrants(ctx, c); err != nil {
			return Client{}, err
		}
		m.server.clientChanged(ctx, c)
		return Client{}, m.audit(ctx, actor, actionClientDeleted, c)
	}
	if !gate.IsHost(actor) {
		_, err := m.change(ctx, actor, clientID, remove)
		return err
	}
	return m.server.kernel.InTx(ctx, func(ctx context.Context) error {
		c, err := m.server.clients.Find(ctx, clientID)
		if err == nil && c.Value.Origin == oauthrecord.Document {
			err = errNoSuchClient // Its next request would bring it back, with its tokens.
		}
		if err != nil {
			return kernel.NothingWritten(kernel.NotFoundAs(err, errNoSuchClient))
		}
		_, err = remove(ctx, tenancy.Access{}, c)
		return err
	})
}

func (m Clients) audit(ctx context.Context, actor *session.Session, action string, c client) error {
	return m.server.audit(ctx, kernel.By(actor), action, c, c.UserID, c.OrganizationID, c.Value.Scopes)
}
