package oauthserver

import (
	"context"
	"errors"
	"net/http"

	"github.com/orgauth/orgauth/auth/extend"
	"github.com/orgauth/orgauth/internal/gate"
	"github.com/orgauth/orgauth/internal/input"
	"github.com/orgauth/orgauth/internal/kernel"
	"github.com/orgauth/orgauth/internal/refuse"
	"github.com/orgauth/orgauth/internal/tenancy"
	"github.com/orgauth/orgauth/org"
	"github.com/orgauth/orgauth/session"
)

// Feature is what org.Config.Allows is asked before an organization makes a client.
const Feature org.Feature = "oauth-clients"

const mostClients = 100

var (
	needManage = tenancy.Need{Permission: tenancy.Manage.Permission, Denied: tenancy.Manage.Denied, NoOutsider: true}
	needGrant  = tenancy.Need{Permission: needManage.Permission, Denied: needManage.Denied, NoOutsider: true, Grants: true}

	errNoSuchClient = refuse.With(http.StatusNotFound, "not_found", "There is no such app.")
	errNoSecret     = refuse.With(http.StatusBadRequest, "invalid_client", "This client has no secret.")
	errClientsOff   = refuse.Forbidden("CLIENTS_NOT_OFFERED", "Clients cannot be made here.")
	errNoOwnRights  = refuse.Field("scope", "invalid_scope", "A client that acts without a user needs a scope that its permissions cover.")
)

// mayRead refuses an actor who does not manage the clients of c's owner.
func (m Clients) mayRead(ctx context.Context, actor *session.Session, c client) error {
	if c.OrganizationID != "" {
		_, err := m.server.tenancy.Authorize(ctx, actor, c.OrganizationID, needManage)
		return err
	}
	actor, err := m.server.gate.Current(ctx, actor)
	switch {
	case err != nil:
		return err
	case c.UserID == "" || c.UserID != actor.User.ID:
		return errNoSuchClient
	}
	return gate.AccountWide(actor)
}

// find returns a client that the actor manages. Another owner's reads as one that does not exist.
func (m Clients) find(ctx context.Context, actor *session.Session, clientID string) (client, error) {
	c, err := m.server.clients.Find(ctx, clientID)
	if err = kernel.NotFoundAs(err, nil); err == nil {
		err = m.mayRead(ctx, actor, c)
	}
	if errors.Is(err, tenancy.ErrNotMember) || errors.Is(err, gate.ErrConfined) {
		err = errNoSuchClient
	}
	return c, err
}

// asOwner runs fn with an organization locked, or else the actor's user. Access is zero for a user.
func (m Clients) asOwner(ctx context.Context, actor *session.Session, inOrganization bool, organizationID string,
	fn func(context.Context, tenancy.Access) (Client, error),
) (Client, error) {
	s := m.server
	if inOrganization {
		return tenancy.Change(ctx, s.tenancy, actor, organizationID, needGrant, fn)
	}
	if err := gate.InPerson(actor); err != nil {
		return Client{}, err
	}
	return kernel.Transact(ctx, s.kernel, func(ctx context.Context) (Client, error) {
		if _, err := s.gate.LockActor(ctx, actor); err != nil {
			return Client{}, kernel.NothingWritten(err)
		}
		return fn(ctx, tenancy.Access{})
	})
}

// change runs fn on a client as it is under its owner's lock.
func (m Clients) change(ctx context.Context, actor *session.Session, clientID string, fn func(context.Context, tenancy.Access, client) (Client, error)) (Client, error) {
	c, err := m.find(ctx, actor, clientID)
	if err != nil {
		return Client{}, err
	}
	return m.asOwner(ctx, actor, c.OrganizationID != "", c.OrganizationID, func(ctx context.Context, access tenancy.Access) (Client, error) {
		c, err := m.server.clients.Get(ctx, c.ID)
		if err != nil {
			return Client{}, kernel.NothingWritten(kernel.NotFoundAs(err, errNoSuchClient))
		}
		return fn(ctx, access, c)
	})
}

func (m Clients) limit(inOrganization bool) int {
	if inOrganization {
		return m.server.cfg.MaxClientsPerOrganization
	}
	return m.server.cfg.MaxClientsPerUser
}

func (m Clients) mayAdd(ctx context.Context, c client) error {
	limit := m.limit(c.OrganizationID != "")
	if limit == 0 {
		return errClientsOff
	}
	if c.OrganizationID != "" {
		if err := m.server.tenancy.NeedFeature(ctx, c.OrganizationID, string(Feature)); err != nil {
			return err
		}
	}
	existing, err := m.server.clients.ListAll(ctx, extend.Query{UserID: c.UserID, OrganizationID: c.OrganizationID})
	if len(existing) >= limit {
		return refuse.Forbidden("CLIENT_LIMIT_REACHED", "There can be %d clients. Delete one first.", limit)
	}
	return err
}

// mayEmpower refuses an actor who could do more through a client than in person. It puts the
// client's permissions in their stored form.
func (m Clients) mayEmpower(ctx context.Context, actor *session.Session, access tenancy.Access, c *client) error {
	s, alone := m.server, mayUse(*c, grantClient)
	wanted := tenancy.Flatten(c.Value.Permissions)
	switch {
	case alone && c.OrganizationID == "":
		return badMetadata("grant_types", "client_credentials is for a client that an organization owns")
	case !alone && len(wanted) > 0:
		return badMetadata("permissions", "they are for a client with the grant type client_credentials")
	case alone && len(wanted) == 0:
		wanted = s.scopes.permissions(c.Value.Scopes)
	}
	for _, p := range wanted {
		if !access.Roles.Allow(access.Member.Role, p) {
			return refuse.Forbidden("PERMISSION_NOT_HELD", "The client would have the permission %s, which you do not have.", input.Clip(p.Resource+":"+p.Action, 128))
		}
	}
	if c.Value.Permissions = tenancy.ByResource(wanted); alone && len(s.ownScopes(*c)) == 0 {
		return errNoOwnRights
	}
	return s.gate.StepUp(ctx, actor, gate.Demand{OrganizationID: c.OrganizationID})
}

// each visits the records of a query, in order, until visit returns false.
func each[T any](ctx context.Context, records *extend.Collection[T], q extend.Query, visit func(extend.Record[T]) (bool, error)) error {
	enough := errors.New("enough")
	err := records.Each(ctx, q, func(record extend.Record[T]) error {
		more, err := visit(record)
		if err == nil && !more {
			return enough
		}
		return err
	})
	if errors.Is(err, enough) {
		return nil
	}
	return err
}
