package oauthserver

import (
	"context"
	"slices"

	"github.com/orgauth/orgauth/auth/extend"
	"github.com/orgauth/orgauth/internal/kernel"
	"github.com/orgauth/orgauth/internal/keys"
	"github.com/orgauth/orgauth/internal/tenancy"
	"github.com/orgauth/orgauth/storage"
)

// banned ends a locked user's tokens for good, as a ban ends their sessions. Their consents stay.
func (s *Service) banned(ctx context.Context, user storage.User) error {
	return s.families.Each(ctx, extend.Query{UserID: user.ID}, func(f family) error {
		return kernel.NotFoundAs(s.families.Delete(ctx, f.ID), nil)
	})
}

// left deletes the consents of memberships that have ended.
func (s *Service) left(ctx context.Context, d tenancy.Departure) error {
	organizations := d.OrganizationIDs()
	return s.grants.Each(ctx, extend.Query{UserID: d.User.ID}, func(g grant) error {
		if !slices.Contains(organizations, g.OrganizationID) {
			return nil
		}
		return kernel.NotFoundAs(s.grants.Delete(ctx, g.ID), nil)
	})
}

// forgetGrants deletes the consents to a client that is deleted.
func (s *Service) forgetGrants(ctx context.Context, c client) error {
	from := extend.Query{AllOwners: true, AfterSortKey: keys.Hash(c.Key), AfterID: beforeAnyID}
	return each(ctx, s.grants, from, func(g grant) (bool, error) {
		if g.Value.ClientID != c.Key {
			return false, nil
		}
		return true, kernel.NotFoundAs(s.grants.Delete(ctx, g.ID), nil)
	})
}

// voidPlanted voids the client secrets that an intruder may have got with an account. The
// clients stay, since one whose secret was only replaced is its owner's, with its users' consents.
func (s *Service) voidPlanted(ctx context.Context, recovery tenancy.Recovery) error {
	void := func(c client) error {
		if !recovery.Planted(c.Value.SecretBy, c.Value.SecretAt) {
			return nil
		}
		return s.voidSecret(ctx, c)
	}
	for _, id := range recovery.OrganizationIDs {
		if err := s.clients.Each(ctx, extend.Query{OrganizationID: id}, void); err != nil {
			return err
		}
	}
	return s.clients.Each(ctx, extend.Query{UserID: recovery.UserID}, void)
}

// voidSecret gives a client a secret that nobody knows, and ends the tokens that it has for itself.
func (s *Service) voidSecret(ctx context.Context, c client) error {
	s.Clients().setSecret(&c.Value, "")
	_, err := s.clients.Update(ctx, c)
	if err == nil && c.OrganizationID != "" {
		err = s.tokens.Each(ctx, extend.Query{OrganizationID: c.OrganizationID}, func(t accessToken) error {
			if t.Value.ClientID != c.Key || t.Value.FamilyID != "" {
				return nil
			}
			return kernel.NotFoundAs(s.tokens.Delete(ctx, t.ID), nil)
		})
	}
	if err != nil {
		return err
	}
	s.clientChanged(ctx, c)
	return s.audit(ctx, kernel.System, actionClientRotated, c, c.UserID, c.OrganizationID, nil)
}
