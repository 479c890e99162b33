package account

import (
	"context"
	"time"

	"github.com/orgauth/orgauth/internal/images"
	"github.com/orgauth/orgauth/internal/kernel"
	"github.com/orgauth/orgauth/internal/mailing"
	"github.com/orgauth/orgauth/internal/sessions"
	"github.com/orgauth/orgauth/internal/web/i18n"
	"github.com/orgauth/orgauth/session"
	"github.com/orgauth/orgauth/storage"
)

// DetailFromUnverified marks the audit event of a move away from an address that was never
// proven, and so may be someone else's.
const DetailFromUnverified = "fromUnverified"

// Edit changes a copy of a locked user, or refuses.
type Edit func(user *storage.User) error

// Update locks a user, lets edit change them, and stores the result. It audits each
// way in which they have changed, and does what follows from it: a ban ends their
// sessions, and a new address ends the tokens that were sent to the old one.
func (u *Users) Update(ctx context.Context, actor kernel.Actor, id string, edit Edit) (storage.User, error) {
	return u.update(ctx, actor, id, edit, updateOptions{})
}

type updateOptions struct {
	// byProof says that the owner of a mailbox makes the change. The caller audits that
	// as one event, in place of those for the profile and the verification.
	byProof bool
	// undoPath is the link with which the old address can undo a move, if it can.
	undoPath string
	// noNotice is for a move away from an address that was never the user's.
	noNotice bool
}

func (u *Users) update(ctx context.Context, actor kernel.Actor, id string, edit Edit, options updateOptions) (storage.User, error) {
	return kernel.Transact(ctx, u.kernel, func(ctx context.Context) (storage.User, error) {
		before, err := u.lock(ctx, actor, id)
		sessions.ClearLapsedBan(&before, u.kernel.Now())
		user := before
		if err == nil {
			err = edit(&user)
		}
		owner, image := images.Owner{UserID: id}, user.Image
		if user.Image = u.images.Address(owner, image); err != nil || user == before {
			return user, kernel.NothingWritten(err)
		}
		if err := u.images.Replace(ctx, owner, "image", before.Image, image); err != nil {
			return user, err
		}
		if !options.byProof && (user.Name != before.Name || user.Image != before.Image) {
			if err := u.audit(ctx, actor, "user.updated", id, nil); err != nil {
				return user, err
			}
		}
		if err := u.applyStanding(ctx, actor, before, user); err != nil {
			return user, err
		}
		if err := u.applyAddress(ctx, actor, before, &user, options); err != nil {
			return user, err
		}
		u.kernel.UserChanged(ctx, id)
		user.UpdatedAt = u.kernel.Now()
		return user, kernel.ConflictAs(u.kernel.Store.UpdateUser(ctx, user), ErrEmailTaken)
	})
}

// SetTwoFactor stores whether a locked user has a second factor, and audits the event
// that says why. Turning it off takes the factor out of their sessions.
func (u *Users) SetTwoFactor(ctx context.Context, actor kernel.Actor, enabled bool, cause storage.AuditEvent) error {
	user, err := u.Update(ctx, actor, cause.UserID, func(user *storage.User) error {
		user.TwoFactorEnabled = enabled
		return nil
	})
	if err == nil && !enabled {
		err = u.gate.DropSecondFactor(ctx, user)
	}
	if err != nil {
		return err
	}
	return u.kernel.Audit(ctx, actor, cause)
}

// ResumeIn makes a locked user's next sign-in start in an organization. It is a
// preference, so it is not audited and leaves UpdatedAt alone.
func (u *Users) ResumeIn(ctx context.Context, userID, organizationID string) error {
	user, err := u.kernel.Store.GetUser(ctx, userID)
	if err != nil || user.LastOrganizationID == organizationID {
		return err
	}
	user.LastOrganizationID = organizationID
	u.kernel.UserChanged(ctx, userID)
	return u.kernel.Store.UpdateUser(ctx, user)
}

func (u *Users) applyAddress(ctx context.Context, actor kernel.Actor, before storage.User, after *storage.User, options updateOptions) error {
	moved := after.Email != before.Email
	if moved {
		if err := u.giveUpAddress(ctx, before); err != nil {
			return err
		}
		if err := u.applyMove(ctx, actor, before, after.Email, options); err != nil {
			return err
		}
	}
	switch {
	case after.EmailVerified && (moved || !before.EmailVerified):
		if !options.byProof {
			if err := u.audit(ctx, actor, "user.email_verified", after.ID, nil); err != nil {
				return err
			}
		}
		return u.announceVerified(ctx, after)
	case !after.EmailVerified && before.EmailVerified && !moved:
		return u.audit(ctx, actor, "user.email_unverified", after.ID, nil)
	}
	return nil
}

func (u *Users) applyMove(ctx context.Context, actor kernel.Actor, before storage.User, email string, options updateOptions) error {
	if err := u.kernel.Store.DeleteUserTokens(ctx, before.ID, ""); err != nil {
		return err
	}
	if !options.byProof {
		// An admin may be moving the account away from a mailbox that has been taken over.
		if err := pastChanges.Delete(ctx, u.kernel, before.ID); err != nil {
			return err
		}
	}
	details := map[string]string{"from": before.Email, "to": email}
	if !before.EmailVerified {
		details[DetailFromUnverified] = "true"
	}
	if err := u.audit(ctx, actor, "user.email_changed", before.ID, details); err != nil || options.noNotice {
		return err
	}
	notice := mailing.Mail{
		Kind: "email-changed", To: before.Email, UserID: before.ID, Site: u.sites.Platform(), Subject: i18n.T("Your email address was changed"),
		Paragraphs: []i18n.Text{i18n.T("Your %s account now uses the address %s.", u.sites.Brand.Name, email)},
		Note:       i18n.T("If you did not expect this, contact the people who run %s.", u.sites.Brand.Name),
	}
	if options.undoPath != "" {
		notice.Action, notice.Path, notice.Lifetime = i18n.T("Undo this change"), options.undoPath, undoLifetime
		notice.Note = i18n.T("If this was not you, undo the change. The link works for %d days.", undoDays)
	}
	return u.mail.Send(ctx, notice)
}

// announceVerified tells the features, and audits what they make of it.
func (u *Users) announceVerified(ctx context.Context, user *storage.User) error {
	before := *user
	if err := u.Events.Verified.Emit(ctx, user); err != nil {
		return err
	}
	return u.applyStanding(ctx, kernel.System, before, *user)
}

// applyStanding handles changes to a user's role, app access and ban.
func (u *Users) applyStanding(ctx context.Context, actor kernel.Actor, before, after storage.User) error {
	before.ID = after.ID
	if after.Role != before.Role {
		if err := u.gate.EndImpersonations(ctx, before, "user.role_changed"); err != nil {
			return err
		}
		if err := u.audit(ctx, actor, "user.role_changed", after.ID, map[string]string{"from": before.Role, "to": after.Role}); err != nil {
			return err
		}
	}
	for _, app := range []session.App{session.Webapp, session.Desktop, session.Mobile} {
		if sessions.Denied(&after, app) != sessions.Denied(&before, app) {
			if err := u.applyAccess(ctx, actor, after, app); err != nil {
				return err
			}
		}
	}
	if after.Banned != before.Banned || after.BanReason != before.BanReason || !after.BanExpiresAt.Equal(before.BanExpiresAt) {
		return u.applyBan(ctx, actor, after)
	}
	return nil
}

func (u *Users) applyAccess(ctx context.Context, actor kernel.Actor, user storage.User, app session.App) error {
	details := map[string]string{"app": string(app)}
	if !sessions.Denied(&user, app) {
		return u.audit(ctx, actor, "app_access.granted", user.ID, details)
	}
	// Otherwise an admin could go on using the app as someone else.
	if user.Role != sessions.DefaultRole {
		if err := u.gate.EndImpersonations(ctx, user, "app_access.revoked"); err != nil {
			return err
		}
	}
	return u.audit(ctx, actor, "app_access.revoked", user.ID, details)
}

func (u *Users) applyBan(ctx context.Context, actor kernel.Actor, user storage.User) error {
	if !user.Banned {
		return u.audit(ctx, actor, "user.unbanned", user.ID, nil)
	}
	details := map[string]string{}
	if user.BanReason != "" {
		details["reason"] = user.BanReason
	}
	if !user.BanExpiresAt.IsZero() {
		details["until"] = user.BanExpiresAt.Format(time.RFC3339)
	}
	if err := u.gate.EndAll(ctx, actor, storage.AuditEvent{Action: "user.banned", UserID: user.ID, Details: details}, ""); err != nil {
		return err
	}
	return u.Events.Banned.Emit(ctx, user)
}
