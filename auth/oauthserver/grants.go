package oauthserver

import (
	"cmp"
	"context"
	"errors"
	"slices"

	"github.com/orgauth/orgauth/auth/extend"
	"github.com/orgauth/orgauth/internal/callers"
	"github.com/orgauth/orgauth/internal/gate"
	"github.com/orgauth/orgauth/internal/kernel"
	"github.com/orgauth/orgauth/internal/keys"
	"github.com/orgauth/orgauth/internal/oauthrecord"
	"github.com/orgauth/orgauth/internal/tenancy"
	"github.com/orgauth/orgauth/internal/web/i18n"
	"github.com/orgauth/orgauth/session"
	"github.com/orgauth/orgauth/storage"
)

// grant is a user's consent to a client, in one organization or in none.
type grant = extend.Record[oauthrecord.Grant]

// approval is one yes of a user, from which a family of tokens starts.
type approval struct {
	UserID         string
	OrganizationID string
	Family         oauthrecord.Family
}

// grantable returns the part of a request that a session can give. An organization vouches for a
// confined one only within itself, so such a session cannot tell an app who its user is.
func grantable(actor *session.Session, asked reach) (reach, error) {
	if actor.ConfinedTo == "" {
		return asked, nil
	}
	asked.Scopes = without(asked.Scopes, identityScopes)
	if len(hostScopes(asked.Scopes)) == 0 {
		return reach{}, gate.ErrConfined
	}
	return asked, nil
}

// placeFor returns the membership under which an actor may let a client in. An empty id means
// their active organization. The result is zero if they have none and the request needs none.
func (s *Service) placeFor(ctx context.Context, actor *session.Session, c client, organizationID string, asked reach) (storage.Member, error) {
	if err := cmp.Or(gate.Person(actor), gate.NotImpersonated(actor)); err != nil {
		return storage.Member{}, err
	}
	if err := s.gate.CheckApp(ctx, actor, actor.App); err != nil {
		return storage.Member{}, err
	}
	if organizationID = cmp.Or(organizationID, actor.ActiveOrganizationID, actor.ConfinedTo); organizationID == "" {
		if asked.identityOnly() {
			return storage.Member{}, nil
		}
		_, err := tenancy.Active(actor)
		return storage.Member{}, err
	}
	access, err := s.tenancy.Authorize(ctx, actor, organizationID, tenancy.Need{Grants: true})
	if err == nil && !isInside(c, organizationID) {
		err = s.checker.NeedAllowed(ctx, organizationID)
	}
	return access.Member, err
}

// approve records that an actor lets a client have what it asks for, in an organization as
// [Service.placeFor] finds it. It locks the user, and joins the transaction in ctx.
func (s *Service) approve(ctx context.Context, actor *session.Session, c client, organizationID string, asked reach) (approval, error) {
	return kernel.Transact(ctx, s.kernel, func(ctx context.Context) (approval, error) {
		if _, err := s.gate.LockActor(ctx, actor); err != nil {
			return approval{}, kernel.NothingWritten(err)
		}
		asked, err := grantable(actor, asked)
		if err != nil {
			return approval{}, kernel.NothingWritten(err)
		}
		member, err := s.placeFor(ctx, actor, c, organizationID, asked)
		if err != nil {
			return approval{}, kernel.NothingWritten(err)
		}
		g, err := s.widenGrant(ctx, actor, c, member, asked)
		return approval{UserID: g.UserID, OrganizationID: g.OrganizationID, Family: oauthrecord.Family{
			GrantID: g.ID, ClientID: c.Key, Scopes: asked.Scopes, Resources: asked.Resources,
			App: actor.App, Proofs: slices.Clone(actor.Proofs), AuthTime: actor.AuthenticatedAt(), Confined: actor.ConfinedTo != "",
		}}, err
	})
}

// covers reports whether a grant was given under a membership, and has all that is asked for.
func covers(g grant, member storage.Member, asked reach) bool {
	return g.ID != "" && g.Value.MemberID == member.ID && within(asked.Scopes, g.Value.Scopes) && within(asked.Resources, g.Value.Resources)
}

// findGrant returns the zero value if there is none.
func (s *Service) findGrant(ctx context.Context, userID, organizationID, clientID string) (grant, error) {
	g, err := s.grants.Find(ctx, oauthrecord.GrantKey(userID, organizationID, clientID))
	return g, kernel.NotFoundAs(err, nil)
}

func (s *Service) widenGrant(ctx context.Context, actor *session.Session, c client, member storage.Member, asked reach) (grant, error) {
	g, err := s.findGrant(ctx, actor.User.ID, member.OrganizationID, c.Key)
	if err != nil || covers(g, member, asked) {
		return g, err
	}
	if g.ID != "" && g.Value.MemberID != member.ID {
		// The user has left and come back. A new record keeps the old tokens dead.
		if err := s.grants.Delete(ctx, g.ID); err != nil {
			return g, err
		}
		g = grant{}
	}
	save := s.grants.Update
	if g.ID == "" {
		save, g = s.grants.Create, grant{
			UserID: actor.User.ID, OrganizationID: member.OrganizationID, Value: oauthrecord.Grant{ClientID: c.Key, MemberID: member.ID},
			Key: oauthrecord.GrantKey(actor.User.ID, member.OrganizationID, c.Key), SortKey: keys.Hash(c.Key),
		}
	} else {
		s.grantChanged(ctx, g)
	}
	lasted := slices.Contains(g.Value.Scopes, scopeOffline)
	g.Value.Scopes, g.Value.Resources = union(g.Value.Scopes, asked.Scopes), union(g.Value.Resources, asked.Resources)
	if g, err = save(ctx, g); err != nil {
		return g, err
	}
	if !lasted && slices.Contains(asked.Scopes, scopeOffline) && !c.Value.SkipConsent && actor.User.EmailVerified {
		err = s.mail.Notify(ctx, actor.User, "app-connected", i18n.T("An app was connected to your account"),
			i18n.T("The app %s can now act for you, also while you are away.", nameOf(c)))
		if err != nil {
			return g, err
		}
	}
	return g, s.audit(ctx, kernel.By(actor), actionConsented, c, g.UserID, g.OrganizationID, asked.Scopes)
}

// grantChanged tells the caches that the transaction in ctx changes a grant. Its tokens never have more than it has.
func (s *Service) grantChanged(ctx context.Context, g grant) {
	s.checker.Changed(ctx, callers.Holder{UserID: g.UserID})
}

// revokeGrant withdraws a consent, and so ends all its tokens. The caller's transaction has
// locked the grant's user and checked the actor.
func (s *Service) revokeGrant(ctx context.Context, actor kernel.Actor, g grant) error {
	c, err := s.findClient(ctx, g.Value.ClientID)
	if errors.Is(err, errUnknownClient) {
		c, err = client{Key: g.Value.ClientID}, nil
	}
	if err != nil {
		return err
	}
	if err := s.grants.Delete(ctx, g.ID); err != nil {
		return err
	}
	s.grantChanged(ctx, g)
	return s.audit(ctx, actor, actionWithdrawn, c, g.UserID, g.OrganizationID, nil)
}
