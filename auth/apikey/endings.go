package apikey

import (
	"context"
	"slices"

	"github.com/orgauth/orgauth/internal/kernel"
	"github.com/orgauth/orgauth/internal/tenancy"
	"github.com/orgauth/orgauth/internal/web/i18n"
	"github.com/orgauth/orgauth/storage"
)

// left deletes the personal keys of memberships that have ended.
func (s *Service) left(ctx context.Context, d tenancy.Departure) error {
	organizations := d.OrganizationIDs()
	_, err := s.removeAll(ctx, d.User.ID, "", func(r record) bool { return slices.Contains(organizations, r.OrganizationID) })
	return err
}

// removePlanted deletes the organizations' keys that an intruder may have made with an
// account. Its personal keys go with its other credentials.
func (s *Service) removePlanted(ctx context.Context, recovery tenancy.Recovery) error {
	for _, id := range recovery.OrganizationIDs {
		if _, err := s.removeAll(ctx, "", id, func(r record) bool { return recovery.Planted(r.Value.CreatedBy, r.CreatedAt) }); err != nil {
			return err
		}
	}
	return nil
}

// endOnReset deletes a user's personal keys, since whoever knew the old password may have made one.
func (s *Service) endOnReset(ctx context.Context, user storage.User) error {
	removed, err := s.removeAll(ctx, user.ID, "", func(record) bool { return true })
	if err != nil || removed == 0 {
		return err
	}
	return s.mail.Notify(ctx, user, "api-keys-deleted", i18n.T("Your API keys were deleted"),
		i18n.T("Your password was reset, so your personal API keys no longer work. Make new ones for the programs that need them."))
}

func (s *Service) removeAll(ctx context.Context, userID, organizationID string, matches func(record) bool) (removed int, _ error) {
	keys, err := s.store.all(ctx, userID, organizationID)
	for _, r := range keys {
		if err == nil && matches(r) {
			removed++
			err = kernel.NotFoundAs(s.remove(ctx, kernel.System, r), nil)
		}
	}
	return removed, err
}
