package extend

import (
	"cmp"
	"context"
	"errors"
	"time"

	"github.com/orgauth/orgauth/internal/account"
	"github.com/orgauth/orgauth/internal/gate"
	"github.com/orgauth/orgauth/internal/input"
	"github.com/orgauth/orgauth/internal/kernel"
	"github.com/orgauth/orgauth/session"
	"github.com/orgauth/orgauth/storage"
)

// Users finds users, and changes them on the strength of a proven address. Addresses
// must have passed [CleanEmail]. Call the methods in the transaction that spends the proof,
// unless they say otherwise. A proof that is out of date is refused with [ErrInvalidToken].
type Users struct {
	kernel    *kernel.Kernel
	gate      *gate.Gate
	users     *account.Users
	passwords *account.Passwords
	addresses *account.Addresses
}

// Profile is what a new account is made from. Both fields may be empty.
type Profile struct {
	_ [0]func() // Not comparable, so that it can gain a list or a function.

	Name, Image string
}

// MailedProof is a link or code that has come back from a mailbox.
type MailedProof struct {
	_ [0]func() // Not comparable, so that it can gain a list or a function.

	Email string
	// UserID is who had the address when the proof was sent, if anyone.
	UserID string
	// SentAt is required: a proof does not count for a password that was set after it.
	SentAt time.Time
}

func (p MailedProof) inner() account.MailedProof {
	return account.MailedProof{Email: p.Email, UserID: p.UserID, SentAt: p.SentAt}
}

func (p MailedProof) check() error {
	if p.Email == "" || p.SentAt.IsZero() {
		return errors.New("extend: a MailedProof needs its Email and SentAt")
	}
	return nil
}

// AllowsSignUp reports whether the host lets strangers have accounts.
func (u Users) AllowsSignUp() bool { return u.users.Config.AllowSignUp }

// Lock locks a user until the transaction ends, or returns [storage.ErrNotFound].
func (u Users) Lock(ctx context.Context, id string) (storage.User, error) {
	return u.kernel.Store.LockUser(ctx, id)
}

// LockByEmail locks the user who has an address. The result is zero if nobody has it.
func (u Users) LockByEmail(ctx context.Context, email string) (storage.User, error) {
	return u.users.LockByEmail(ctx, email)
}

// holder locks the user for whom a proof counts.
func (u Users) holder(ctx context.Context, proof MailedProof) (storage.User, error) {
	if err := proof.check(); err != nil {
		return storage.User{}, err
	}
	user, err := u.users.Holder(ctx, proof.inner())
	if err == nil && user.ID == "" {
		return user, ErrInvalidToken
	}
	return user, err
}

// FindOrCreate returns the account that a proof signs in to. It creates one if there is none and
// the host allows that. An unverified account loses whatever a stranger may have put in it.
// Method names the way in, for the audit log.
func (u Users) FindOrCreate(ctx context.Context, proof MailedProof, profile Profile, method string) (user storage.User, created bool, err error) {
	if err := proof.check(); err != nil {
		return user, false, err
	}
	err = u.kernel.InTx(ctx, func(ctx context.Context) (err error) {
		user, created, err = u.users.Owner(ctx, proof.inner(), account.Profile{Name: profile.Name, Image: profile.Image}, method)
		return err
	})
	return user, created, err
}

// Vouch is [Users.FindOrCreate] for an address that comes from a source which the host trusts
// with every account, such as its own directory. Never pass it an address that a user or
// an organization can choose. It cleans the address, and cuts the name to fit.
func (u Users) Vouch(ctx context.Context, email, name, method string) (storage.User, error) {
	email, err := input.Email("email", email)
	if err != nil {
		return storage.User{}, err
	}
	return kernel.Transact(ctx, u.kernel, func(ctx context.Context) (storage.User, error) {
		holder, err := u.LockByEmail(ctx, email)
		if err != nil {
			return holder, err
		}
		proof := MailedProof{Email: email, UserID: holder.ID, SentAt: u.kernel.Now()}
		user, _, err := u.FindOrCreate(ctx, proof, Profile{Name: input.Clip(name, MaxName)}, method)
		return user, err
	})
}

// Verify marks a proof's address verified. Caller is the session that the proof came with,
// or nil. If there is a sign that someone else set the account up, it is claimed: it loses
// its password and every other credential.
func (u Users) Verify(ctx context.Context, proof MailedProof, caller *session.Session) (user storage.User, claimed bool, err error) {
	err = u.kernel.InTx(ctx, func(ctx context.Context) error {
		holder, err := u.holder(ctx, proof)
		if err == nil {
			user, claimed, err = u.users.VerifyOrClaim(ctx, holder, caller)
		}
		return err
	})
	return user, claimed, err
}

// PasswordHash is a password that has passed the host's rules.
type PasswordHash struct{ hash string }

// HashPassword checks a new password for the account with an address, or refuses the
// field. It is slow, so call it outside any transaction.
func (u Users) HashPassword(ctx context.Context, field, password, email string) (PasswordHash, error) {
	hash, err := u.passwords.HashNew(ctx, field, password, email)
	return PasswordHash{hash}, err
}

// ResetPassword gives the account at a proof's address a new password, ends its sessions,
// and tells its user by mail.
func (u Users) ResetPassword(ctx context.Context, proof MailedProof, password PasswordHash) error {
	if password.hash == "" {
		return errors.New("extend: a PasswordHash must come from HashPassword")
	}
	return u.kernel.InTx(ctx, func(ctx context.Context) error {
		holder, err := u.holder(ctx, proof)
		if err != nil {
			return err
		}
		return u.passwords.Reset(ctx, holder.ID, password.hash)
	})
}

// CheckEmailChange refuses an actor who may not change their address now, and returns
// the new one cleaned. It needs no transaction.
func (u Users) CheckEmailChange(ctx context.Context, actor *session.Session, newEmail string) (string, error) {
	return u.addresses.Check(ctx, actor, newEmail)
}

// RequestEmailChange notes a wish that passes [Users.CheckEmailChange], and voids every
// earlier one. Mail a proof to the cleaned address, and only if that is free.
func (u Users) RequestEmailChange(ctx context.Context, actor *session.Session, email string) (free bool, _ error) {
	return kernel.Transact(ctx, u.kernel, func(ctx context.Context) (bool, error) {
		email, err := u.addresses.Check(ctx, actor, email)
		if err != nil {
			return false, kernel.NothingWritten(err)
		}
		_, free, err := u.addresses.Request(ctx, actor, email)
		return free, err
	})
}

// CompleteEmailChange moves the actor to the address that they last asked for and have
// now proven, and tells the old one. It refuses any other with [ErrInvalidToken], and
// an actor who does not pass [Users.CheckEmailChange].
func (u Users) CompleteEmailChange(ctx context.Context, actor *session.Session, email string) (storage.User, error) {
	return kernel.Transact(ctx, u.kernel, func(ctx context.Context) (storage.User, error) {
		user, err := u.gate.LockActor(ctx, actor)
		if err != nil {
			return user, err
		}
		if latest, err := u.addresses.Requested(ctx, user.ID, email); err != nil || !latest {
			return storage.User{}, cmp.Or(err, ErrInvalidToken)
		}
		if _, err := u.addresses.Check(ctx, actor, email); err != nil {
			return storage.User{}, err
		}
		return u.addresses.Complete(ctx, user.ID, email)
	})
}
