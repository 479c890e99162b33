package account

import (
	"context"
	"errors"
	"strings"

	"github.com/orgauth/orgauth/internal/gate"
	"github.com/orgauth/orgauth/internal/ids"
	"github.com/orgauth/orgauth/internal/kernel"
	"github.com/orgauth/orgauth/internal/limits"
	"github.com/orgauth/orgauth/internal/password"
	"github.com/orgauth/orgauth/internal/refuse"
	"github.com/orgauth/orgauth/internal/web/i18n"
	"github.com/orgauth/orgauth/internal/web/wire"
	"github.com/orgauth/orgauth/session"
	"github.com/orgauth/orgauth/storage"
)

const (
	// PasswordProvider is the provider id of the account that holds a user's password.
	PasswordProvider = "credential"
	// MaxPasswordLength is in characters.
	MaxPasswordLength = 128
)

// ErrNoPassword refuses to check the password of a user who has none.
var ErrNoPassword = refuse.Field("", "CREDENTIAL_ACCOUNT_NOT_FOUND", "This account has no password. Ask for a reset link to set one.")

// Passwords checks and stores users' passwords.
type Passwords struct {
	Names  Names
	Hasher *password.Hasher
	// MinLength is in characters.
	MinLength int
	// Choosing may refuse a new password that has passed [Passwords.CheckNew]. Its listeners may be slow.
	Choosing kernel.Event[Choice]
	// Former is set before the first request.
	Former Former

	kernel *kernel.Kernel
	gate   *gate.Gate
	users  *Users
	limits *limits.Limits
}

// Choice is a new password, and the name of the input that it came in.
type Choice struct{ Field, Password string }

// NewPasswords returns the keeper of passwords.
func NewPasswords(k *kernel.Kernel, g *gate.Gate, users *Users, l *limits.Limits, hasher *password.Hasher, minLength int) *Passwords {
	return &Passwords{Hasher: hasher, MinLength: minLength, kernel: k, gate: g, users: users, limits: l}
}

// PasswordIdentity identifies the account that holds a user's password.
func PasswordIdentity(userID string) storage.Identity {
	return storage.Identity{Issuer: "local:credential", Subject: userID}
}

// StoredHash returns the hash of a user's password, or "" if they have none.
func (p *Passwords) StoredHash(ctx context.Context, userID string) (string, error) {
	account, err := p.kernel.Store.GetAccount(ctx, PasswordIdentity(userID))
	return account.PasswordHash, kernel.NotFoundAs(err, nil)
}

// CheckNew refuses a password that the user with this address should not have.
func (p *Passwords) CheckNew(field, plain, email string) error {
	switch length := password.Length(plain); {
	case !wire.IsText(plain):
		return refuse.At(field, wire.ErrNotText)
	case length < p.MinLength:
		return refuse.Field(field, "PASSWORD_TOO_SHORT", "Use at least %d characters.", p.MinLength)
	case length > MaxPasswordLength:
		return refuse.Field(field, "PASSWORD_TOO_LONG", "Use at most %d characters.", MaxPasswordLength)
	case password.Common(plain) || strings.EqualFold(plain, email) || strings.EqualFold(plain, p.users.sites.Brand.Name):
		return refuse.Field(field, "PASSWORD_COMPROMISED", "This password is too common and easy to guess. Choose another.")
	}
	return nil
}

// HashNew checks and hashes a password. Call it outside any transaction.
func (p *Passwords) HashNew(ctx context.Context, field, plain, email string) (string, error) {
	if err := p.CheckNew(field, plain, email); err != nil {
		return "", err
	}
	if err := p.Choosing.Emit(ctx, Choice{Field: field, Password: plain}); err != nil {
		return "", err
	}
	return p.Hasher.Hash(ctx, plain)
}

// Put stores a locked user's password hash, and does nothing else.
func (p *Passwords) Put(ctx context.Context, userID, hash string) error {
	now := p.kernel.Now()
	account, err := p.kernel.Store.GetAccount(ctx, PasswordIdentity(userID))
	if errors.Is(err, storage.ErrNotFound) {
		return p.kernel.Store.CreateAccount(ctx, storage.Account{
			ID: ids.New(), UserID: userID, ProviderID: PasswordProvider, Identity: PasswordIdentity(userID),
			PasswordHash: hash, CreatedAt: now, UpdatedAt: now,
		})
	}
	if err != nil {
		return err
	}
	account.PasswordHash, account.UpdatedAt = hash, now
	return p.kernel.Store.UpdateAccount(ctx, account)
}

// Replace gives a user a new password, ends their pending tokens and every session but
// the actor's, and tells them by mail.
func (p *Passwords) Replace(ctx context.Context, actor kernel.Actor, userID, hash string) error {
	return p.kernel.InTx(ctx, func(ctx context.Context) error {
		user, err := p.users.lock(ctx, actor, userID)
		if err != nil {
			return err
		}
		if err := p.Put(ctx, userID, hash); err != nil {
			return err
		}
		if err := p.kernel.Store.DeleteUserTokens(ctx, userID, ""); err != nil {
			return err
		}
		if err := p.gate.EndAll(ctx, actor, storage.AuditEvent{Action: "user.password_changed", UserID: userID}, actor.SessionID()); err != nil {
			return err
		}
		if actor.UserID() != userID {
			if err := p.users.Events.PasswordReset.Emit(ctx, user); err != nil {
				return err
			}
		}
		return p.users.mail.Notify(ctx, user, "password-changed", i18n.T("Your password was changed"),
			i18n.T("The password of your %s account was changed, and other devices were signed out.", p.users.sites.Brand.Name))
	})
}

// Reset is [Passwords.Replace] for someone who has just proven the account's mailbox.
// An unverified account becomes theirs.
func (p *Passwords) Reset(ctx context.Context, userID, hash string) error {
	return p.kernel.InTx(ctx, func(ctx context.Context) error {
		if _, err := p.users.Claim(ctx, userID, Profile{}, nil); err != nil {
			return err
		}
		return p.Replace(ctx, kernel.System, userID, hash)
	})
}

// Confirm checks the caller's own password before a sensitive change.
// Call it outside any transaction.
func (p *Passwords) Confirm(ctx context.Context, actor *session.Session, field, plain string) error {
	actor, err := p.gate.Current(ctx, actor)
	if err == nil {
		err = gate.InPerson(actor)
	}
	if err != nil {
		return err
	}
	return p.limits.Guess(ctx, actor.User.Email, func() (wrong bool, err error) {
		hash, err := p.StoredHash(ctx, actor.User.ID)
		if err != nil {
			return false, err
		}
		if hash == "" {
			return false, ErrNoPassword
		}
		if ok, _, err := p.Verify(p.limits.WithTurn(ctx, actor.User.Email), actor.User, hash, plain); ok || err != nil {
			return false, err
		}
		return true, refuse.Field(field, "INVALID_PASSWORD", "That is not your password.")
	})
}
