package admin

import (
	"context"

	"github.com/orgauth/orgauth/internal/gate"
	"github.com/orgauth/orgauth/internal/input"
	"github.com/orgauth/orgauth/internal/kernel"
	"github.com/orgauth/orgauth/internal/mailing"
	"github.com/orgauth/orgauth/internal/refuse"
	"github.com/orgauth/orgauth/internal/storehint"
	"github.com/orgauth/orgauth/internal/tenancy"
	"github.com/orgauth/orgauth/internal/web/i18n"
	"github.com/orgauth/orgauth/session"
	"github.com/orgauth/orgauth/storage"
)

var (
	// Like a new password, it hands an account to whoever asked.
	needToResetTwoFactor = needs("user", "set-password", "YOU_ARE_NOT_ALLOWED_TO_RESET_TWO_FACTOR").whileFresh()

	errOwnTwoFactor = refuse.Field("", "YOU_CANNOT_RESET_YOUR_OWN_TWO_FACTOR", "Change your own second factor in your account, or ask another admin.")
	errNoTwoFactor  = refuse.Field("", "TWO_FACTOR_NOT_ENABLED", "Two-factor authentication is not turned on.")
)

// GetOrganization returns any organization.
func (s *Service) GetOrganization(ctx context.Context, actor *session.Session, id string) (storage.Organization, error) {
	if err := s.authorize(ctx, actor, needToListOrganizations); err != nil {
		return storage.Organization{}, err
	}
	organizations, ok := kernel.Optional[storage.Organizations](s.kernel)
	if !ok {
		return storage.Organization{}, tenancy.ErrOrganizationNotFound
	}
	organization, err := organizations.GetOrganization(storehint.WithShownValues(ctx, s.kernel.Now()), id)
	return organization, kernel.NotFoundAs(err, tenancy.ErrOrganizationNotFound)
}

// ListMembers returns a page of any organization's members, and how many match in all. It takes
// the same query as ListMembers of package org.
func (s *Service) ListMembers(ctx context.Context, actor *session.Session, organizationID string, q storage.Query) ([]storage.MemberUser, int, error) {
	if err := s.authorize(ctx, actor, needToListOrganizations); err != nil {
		return nil, 0, err
	}
	q, err := input.MemberQuery(q)
	members, ok := kernel.Optional[storage.Members](s.kernel)
	if err != nil || !ok {
		return nil, 0, err
	}
	return members.ListMembers(storehint.WithShownValues(ctx, s.kernel.Now()), organizationID, q)
}

// organizationDetails is an organization with one page of its members.
type organizationDetails struct {
	Organization storage.Organization
	Members      []storage.MemberUser
	Total        int
}

func (s *Service) organizationDetails(ctx context.Context, actor *session.Session, id string, offset int) (d organizationDetails, err error) {
	if d.Organization, err = s.GetOrganization(ctx, actor, id); err == nil {
		d.Members, d.Total, err = s.ListMembers(ctx, actor, id, storage.Query{Limit: membersPerPage, Offset: offset})
	}
	return d, err
}

// ListMemberships returns the first 1,000 organizations that a user is in. It needs the
// permissions to get and to list users.
func (s *Service) ListMemberships(ctx context.Context, actor *session.Session, userID string) ([]storage.Membership, error) {
	if err := s.authorize(ctx, actor, needToGet, needToListOrganizations); err != nil {
		return nil, err
	}
	user, err := s.readUser(ctx, userID)
	members, ok := kernel.Optional[storage.Members](s.kernel)
	if err != nil || !ok {
		return nil, err
	}
	all, err := members.ListMemberships(storehint.WithMembershipLimit(ctx, input.MaxPageSize), user.ID)
	return all[:min(len(all), input.MaxPageSize)], err
}

// ListSignInMethods returns the names of the methods by which a user could sign in now,
// such as [session.MethodPassword].
func (s *Service) ListSignInMethods(ctx context.Context, actor *session.Session, userID string) ([]string, error) {
	user, err := s.GetUser(ctx, actor, userID)
	if err != nil {
		return nil, err
	}
	return s.methods.Usable(ctx, user, gate.OneOrganization)
}

// ResetTwoFactor removes the second factors, backup codes and trusted browsers of a user who
// has lost them, ends their sessions, and tells them by mail. Passkeys stay. The actor's
// session must be fresh, and nobody can reset their own.
func (s *Service) ResetTwoFactor(ctx context.Context, actor *session.Session, userID string) error {
	return s.manage(ctx, actor, userID, []need{needToResetTwoFactor}, func(ctx context.Context, user storage.User) error {
		switch {
		case user.ID == actor.User.ID:
			return kernel.NothingWritten(errOwnTwoFactor)
		case !user.TwoFactorEnabled || s.methods.ClearSecondFactors == nil:
			return kernel.NothingWritten(errNoTwoFactor)
		}
		if err := s.methods.ClearSecondFactors(ctx, user.ID); err != nil {
			return err
		}
		if err := s.users.SetTwoFactor(ctx, kernel.By(actor), false, storage.AuditEvent{Action: "two_factor.disabled", UserID: user.ID}); err != nil {
			return err
		}
		// The lost device may still be signed in.
		if err := s.gate.RevokeAll(ctx, kernel.By(actor), user.ID, ""); err != nil {
			return err
		}
		return s.mail.Send(ctx, mailing.Mail{
			Kind: "two-factor-reset", To: user.Email, UserID: user.ID, Site: s.sites.Platform(),
			Subject:    i18n.T("Your two-factor authentication was reset"),
			Paragraphs: []i18n.Text{i18n.T("An administrator has turned off two-factor authentication for your %s account, and signed you out everywhere. Sign in and set it up again.", s.sites.Brand.Name)},
			Note:       i18n.T("If you did not ask for this, reset your password at once and tell an administrator."),
		})
	})
}
