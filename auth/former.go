package auth

import (
	"cmp"
	"context"
	"time"

	"github.com/orgauth/orgauth/internal/account"
	"github.com/orgauth/orgauth/storage"
)

// FormerConfig lets users sign in with a password that only the system they come from can
// check. The first success stores a hash here, and that system is not asked again.
//
// Each function may be nil. It runs outside any transaction and under the limits on
// guesses, and never gets an empty password. Any error is an outage, answered with 503.
type FormerConfig struct {
	// CheckPassword is asked about a user who was imported with a hash that this module
	// cannot read, or marked to be asked about. It is never asked once their password has
	// been set, reset or removed here.
	CheckPassword func(ctx context.Context, p FormerPassword) (right bool, err error)
	// FindUser is asked about a normalised address that has no account, unless it had one
	// that package importing brought, or that was deleted or moved while FindUser was set.
	// An import from Better Auth does not count. It returns nil unless the password is right
	// and the user may sign in. The account is then made, even with Config.DisableSignUp.
	FindUser func(ctx context.Context, email, password string) (*FormerUser, error)
	// Timeout ends the context of each call. Default 10 seconds.
	Timeout time.Duration
}

// FormerPassword is a password to check.
type FormerPassword struct {
	_ [0]func() // Not comparable, so that it can gain a list or a function.

	UserID string
	// Email is the address that was imported if Hash is empty, and else the present one.
	Email string
	// Hash is what was imported. It is empty if the former system must be asked.
	Hash string
	// Password is as it was typed.
	Password string
}

// FormerUser is someone whom the former system has let in.
type FormerUser struct {
	_ [0]func() // Not comparable, so that it can gain a list or a function.

	// ID has up to 128 visible ASCII characters. Default a new one.
	ID   string
	Name string
	// EmailVerified must be true only if that system has proof of the address.
	EmailVerified bool
}

func (cfg FormerConfig) hooks() account.Former {
	former := account.Former{Timeout: cmp.Or(cfg.Timeout, 10*time.Second)}
	if cfg.CheckPassword != nil {
		former.Check = func(ctx context.Context, userID, email, hash, plain string) (bool, error) {
			return cfg.CheckPassword(ctx, FormerPassword{UserID: userID, Email: email, Hash: hash, Password: plain})
		}
	}
	if cfg.FindUser != nil {
		former.Find = func(ctx context.Context, email, plain string) (*storage.User, error) {
			found, err := cfg.FindUser(ctx, email, plain)
			if found == nil {
				return nil, err
			}
			return &storage.User{ID: found.ID, Name: found.Name, EmailVerified: found.EmailVerified}, err
		}
	}
	return former
}
