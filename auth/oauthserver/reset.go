package oauthserver

import (
	"context"

	"github.com/orgauth/orgauth/auth/extend"
	"github.com/orgauth/orgauth/internal/kernel"
	"github.com/orgauth/orgauth/storage"
)

// endOnReset disconnects a user's apps when their password is set by a mailed link or by an
// admin, since whoever knew the old one may have connected one. The user is locked.
func (s *Service) endOnReset(ctx context.Context, user storage.User) error {
	for {
		page, err := s.grants.List(ctx, extend.Query{UserID: user.ID})
		if err != nil || len(page) == 0 {
			return err
		}
		for _, g := range page {
			// An organization's admin may have just revoked it.
			if err := kernel.NotFoundAs(s.revokeGrant(ctx, kernel.System, g), nil); err != nil {
				return err
			}
		}
	}
}
