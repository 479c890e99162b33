package fields

import (
	"cmp"
	"context"
	"encoding/json"

	"github.com/orgauth/orgauth/internal/account"
	"github.com/orgauth/orgauth/internal/extra"
	"github.com/orgauth/orgauth/internal/kernel"
	"github.com/orgauth/orgauth/org"
)

// UserField is the handle of a field of users.
type UserField[T Value] struct{ typed[T] }

// OrganizationField is the handle of a field of organizations.
type OrganizationField[T Value] struct{ typed[T] }

// MemberField is the handle of a field of members. Its values go by the member's id, and end with the membership.
type MemberField[T Value] struct{ typed[T] }

// InvitationField is the handle of a field of invitations.
type InvitationField[T Value] struct{ typed[T] }

// User declares a field of users, for [ForUsers]. Its name is its key in JSON and in forms.
func User[T Value](name string, o Options[T]) UserField[T] {
	return UserField[T]{declare(extra.User, name, o)}
}

// Organization declares a field of organizations, for [ForOrganizations].
func Organization[T Value](name string, o Options[T]) OrganizationField[T] {
	return OrganizationField[T]{declare(extra.Organization, name, o)}
}

// Member declares a field of members, for [ForOrganizations].
func Member[T Value](name string, o Options[T]) MemberField[T] {
	return MemberField[T]{declare(extra.Member, name, o)}
}

// Invitation declares a field of invitations, for [ForOrganizations].
func Invitation[T Value](name string, o Options[T]) InvitationField[T] {
	return InvitationField[T]{declare(extra.Invitation, name, o)}
}

// Set stores a user's value. It joins the transaction in ctx, and checks nobody's permission.
func (f UserField[T]) Set(ctx context.Context, userID string, value T) error {
	return f.set(ctx, value, func(ctx context.Context) (extra.Owner, error) {
		_, err := f.app.registry.Kernel.Store.LockUser(ctx, userID)
		return extra.OfUser(userID), kernel.NotFoundAs(err, account.ErrUserNotFound)
	})
}

// Set stores an organization's value, as [UserField.Set] does a user's.
func (f OrganizationField[T]) Set(ctx context.Context, organizationID string, value T) error {
	return f.set(ctx, value, func(ctx context.Context) (extra.Owner, error) {
		return ofOrganization(organizationID), f.app.orgs.lock(ctx, organizationID)
	})
}

// Get returns a member's value, or the default if none is stored. It takes the id of the
// membership, not of its user. It joins the transaction in ctx, and checks nobody's permission.
func (f MemberField[T]) Get(ctx context.Context, memberID string) (T, error) {
	return f.typed.Get(ctx, memberID)
}

// Set stores a member's value, as [UserField.Set] does a user's.
func (f MemberField[T]) Set(ctx context.Context, organizationID, memberID string, value T) error {
	return f.set(ctx, value, func(ctx context.Context) (extra.Owner, error) {
		return f.app.orgs.lockMember(ctx, organizationID, memberID)
	})
}

// Set stores an invitation's value, as [UserField.Set] does a user's.
func (f InvitationField[T]) Set(ctx context.Context, invitationID string, value T) error {
	return f.set(ctx, value, func(ctx context.Context) (extra.Owner, error) { return f.app.orgs.lockInvitation(ctx, invitationID) })
}

// AtJoin returns the value of the invitation that a new member had, or else the default.
// It is for the hook OnJoin.
func (f InvitationField[T]) AtJoin(ctx context.Context, join org.Join) (value T, _ error) {
	if err := f.ready(); err != nil {
		return value, err
	}
	id, err := f.app.orgs.invitationBehind(ctx, join)
	if err != nil {
		return value, err
	}
	return f.Get(ctx, id)
}

func (f typed[T]) set(ctx context.Context, value T, lock func(context.Context) (extra.Owner, error)) error {
	raw, err := f.encode(value)
	if err := cmp.Or(f.ready(), err); err != nil {
		return err
	}
	registry := f.app.registry
	return registry.Kernel.InTx(ctx, func(ctx context.Context) error {
		owner, err := lock(ctx)
		if err != nil {
			return kernel.NothingWritten(err)
		}
		return registry.Change(ctx, kernel.System, owner, map[string]json.RawMessage{f.spec.Name: raw})
	})
}
