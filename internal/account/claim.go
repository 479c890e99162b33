package account

import (
	"cmp"
	"context"
	"strings"
	"time"

	"github.com/orgauth/orgauth/internal/gate"
	"github.com/orgauth/orgauth/internal/kernel"
	"github.com/orgauth/orgauth/session"
	"github.com/orgauth/orgauth/storage"
)

// Profile is what a person has said about themselves. Both fields may be empty.
type Profile struct{ Name, Image string }

// contested marks, under its user's id, an unverified account that was signed up for
// twice, with different passwords. Nothing on it can be trusted to be the owner's.
var contested = kernel.TokenKind[struct{}]{Purpose: "contested-sign-up", Lifetime: markLifetime}

// markLifetime is that of a token which records a fact, and so should not expire.
const markLifetime = 10 * 365 * 24 * time.Hour

// Contest notes that a second person may have signed up for an unverified account.
func (u *Users) Contest(ctx context.Context, userID string) error {
	return kernel.ConflictAs(contested.Put(ctx, u.kernel, userID, userID, struct{}{}), nil)
}

// Contested reports whether [Users.Contest] was called for an account.
func (u *Users) Contested(ctx context.Context, userID string) (bool, error) {
	return contested.Exists(ctx, u.kernel, userID)
}

// Claim gives an unverified account to someone who has just proven its mailbox.
// Anyone could have set the account up, so every credential, session and token that it
// had is removed. A verified account is left as it is.
//
// The claimant's profile replaces one that came from a sign-up form. A name that an
// admin or an import gave stays. setUp may be nil; it runs before the host is told.
func (u *Users) Claim(ctx context.Context, userID string, claimant Profile, setUp func(ctx context.Context) error) (storage.User, error) {
	return kernel.Transact(ctx, u.kernel, func(ctx context.Context) (storage.User, error) {
		actor := kernel.ByUser(userID)
		user, err := u.lock(ctx, actor, userID)
		if err != nil || user.EmailVerified {
			return user, err
		}
		profile, err := u.profileAfterClaim(ctx, user, claimant)
		planted := gate.Purge{UserID: userID, SecondFactor: true}
		if err == nil {
			err = u.methods.Purge(ctx, planted)
		}
		if err == nil {
			err = u.purge(ctx, planted)
		}
		if err == nil {
			user, err = u.update(ctx, actor, userID, func(user *storage.User) error {
				user.EmailVerified, user.TwoFactorEnabled, user.Name, user.Image = true, false, profile.Name, profile.Image
				return nil
			}, updateOptions{byProof: true})
		}
		if err == nil {
			err = u.gate.EndAll(ctx, actor, storage.AuditEvent{Action: "user.claimed", UserID: userID}, "")
		}
		if err == nil && setUp != nil {
			err = setUp(ctx)
		}
		if err != nil {
			return user, err
		}
		return user, u.Events.Claimed.Emit(ctx, user)
	})
}

func (u *Users) profileAfterClaim(ctx context.Context, user storage.User, claimant Profile) (Profile, error) {
	disputed, err := u.Contested(ctx, user.ID)
	if disputed || err != nil {
		mailbox, _, _ := strings.Cut(user.Email, "@")
		return Profile{Name: cmp.Or(claimant.Name, mailbox), Image: claimant.Image}, err
	}
	if claimant.Name != "" {
		if unfinished, err := u.UnfinishedSignUp(ctx, user); unfinished || err != nil {
			return claimant, err
		}
	}
	return Profile{Name: user.Name, Image: user.Image}, nil
}

// UnfinishedSignUp reports whether an account is no more than a sign-up that nobody
// has verified: its whole history is its creation by a stranger, and failed sign-ins.
// An account that was imported, made by an admin or ever used is not.
func (u *Users) UnfinishedSignUp(ctx context.Context, user storage.User) (bool, error) {
	if user.EmailVerified {
		return false, nil
	}
	for event, err := range u.kernel.AuditEvents(ctx, storage.AuditQuery{UserID: user.ID}) {
		if err != nil || event.Action != "sign_in.failed" {
			return err == nil && event.Action == "user.created" && event.ActorID == "", err
		}
	}
	return false, nil
}

// purge removes a locked user's tokens and password, and the linked accounts that p names.
func (u *Users) purge(ctx context.Context, p gate.Purge) error {
	accounts, err := u.kernel.Store.ListAccounts(ctx, p.UserID)
	if err != nil {
		return err
	}
	for _, account := range accounts {
		if account.ProviderID == PasswordProvider || !account.CreatedAt.Before(p.Since) {
			if err := u.kernel.Store.DeleteAccount(ctx, account.ID); err != nil {
				return err
			}
		}
	}
	return u.kernel.Store.DeleteUserTokens(ctx, p.UserID, "")
}

// VerifyOrClaim is for a proof of a locked user's mailbox that does not say which sign-up
// it confirms. It claims the account if there is a sign that the person who has the
// mailbox is not the one who set it up. Caller is the session that the proof came with, or nil.
func (u *Users) VerifyOrClaim(ctx context.Context, user storage.User, caller *session.Session) (_ storage.User, claimed bool, err error) {
	if user.EmailVerified {
		return user, false, nil
	}
	// Where signing up gives a session, whoever did so has one.
	if claimed = !u.Config.RequireVerification && (caller == nil || caller.User.ID != user.ID); !claimed {
		if claimed, err = u.Contested(ctx, user.ID); err != nil {
			return user, false, err
		}
	}
	if claimed {
		user, err = u.ClaimBySignIn(ctx, user.ID, Profile{})
	} else {
		user, err = u.VerifyAddress(ctx, user.ID, nil)
	}
	return user, claimed, err
}
