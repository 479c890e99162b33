package importing

import (
	"context"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/orgauth/orgauth/internal/account"
	"github.com/orgauth/orgauth/internal/federation/socialaccount"
	"github.com/orgauth/orgauth/internal/ids"
	"github.com/orgauth/orgauth/internal/importrun"
	"github.com/orgauth/orgauth/internal/password"
	"github.com/orgauth/orgauth/internal/records"
	"github.com/orgauth/orgauth/storage"
)

// Firebase holds a Firebase project's password hash parameters, as its console shows them.
type Firebase struct {
	// SignerKey and SaltSeparator are in base64.
	SignerKey, SaltSeparator string
	Rounds, MemoryCost       int
}

// Hash turns a user's exported hash and salt into a [User.PasswordHash]. The result does
// not hold the signer key, and no sign-in needs it.
func (f Firebase) Hash(hash, salt string) (string, error) {
	return password.Firebase(f).Convert(hash, salt)
}

// storedHash returns what to store as a user's password, and what to say about it. Either may be empty.
func storedHash(u User, email string) (hash, remark string) {
	const reset = ", so it must reset its password"
	hash = strings.TrimSpace(u.PasswordHash)
	switch err := password.Check(hash); {
	case err == nil:
		return hash, ""
	case u.AskFormer && hash != "" && records.Fits(hash, password.MaxHashLength):
		return hash, "its hash is one that only the host's Former.CheckPassword can check"
	case u.AskFormer:
		return account.AskFormer(email), "its password is left to the host's Former.CheckPassword"
	case hash == "":
		return "", ""
	case errors.Is(err, password.ErrTooCostly):
		return "", "its hash costs more than a sign-in may" + reset
	}
	return "", "its hash is damaged or of a kind that orgauth does not read" + reset
}

func (r *run) addCredentials(ctx context.Context, o *outcome, user storage.User, u User) error {
	linked := false
	for i, identity := range u.Identities {
		if slices.Contains(u.Identities[:i], identity) {
			continue
		}
		added, err := r.addIdentity(ctx, o, user.ID, identity)
		if err != nil {
			return err
		}
		linked = linked || added
	}
	hash, remark := storedHash(u, user.Email)
	switch {
	case remark != "":
		o.Remark(remark)
	case hash == "" && !linked:
		o.Remark("it has no password hash and no identity, so it must reset its password or sign in another way")
	}
	if hash == "" {
		return awaitsPassword.Put(ctx, r.kernel, user.ID, user.ID, struct{}{})
	}
	return r.createPassword(ctx, user.ID, hash)
}

func (r *run) createPassword(ctx context.Context, userID, hash string) error {
	return r.kernel.Store.CreateAccount(ctx, storage.Account{
		ID: ids.New(), UserID: userID, ProviderID: account.PasswordProvider, Identity: account.PasswordIdentity(userID),
		PasswordHash: hash, CreatedAt: r.now, UpdatedAt: r.now,
	})
}

var providerID = regexp.MustCompile(`^[a-z0-9][a-z0-9._-]{0,63}$`)

func (r *run) addIdentity(ctx context.Context, o *outcome, userID string, i Identity) (added bool, _ error) {
	provider := strings.ToLower(strings.TrimSpace(i.Provider))
	switch {
	// Issuers under "local:" are this module's own, and one of them holds passwords.
	case !providerID.MatchString(provider) || provider == account.PasswordProvider || strings.HasPrefix(i.Issuer, "local:") ||
		i.Subject == "" || !records.Fits(i.Subject, importrun.MaxIdentifier) || !records.Fits(i.Issuer, importrun.MaxIdentifier):
		o.Remark("an identity is left out, as its provider, issuer or subject is missing or malformed")
		return false, nil
	case provider == "microsoft" && i.Issuer == "":
		o.Remark("its microsoft identity is left out, as it names no tenant, so it must be linked again")
		return false, nil
	}
	err := r.kernel.Store.CreateAccount(ctx, storage.Account{
		ID: ids.New(), UserID: userID, ProviderID: provider, Identity: socialaccount.Identity(provider, i.Issuer, i.Subject),
		CreatedAt: r.now, UpdatedAt: r.now,
	})
	if errors.Is(err, storage.ErrConflict) {
		o.Remark(fmt.Sprintf("its %s identity is left out, as another user has it", provider))
		return false, nil
	}
	if !importrun.BuiltInProvider(provider) {
		o.Remark(fmt.Sprintf("its %s identity works once the host has a provider with that id", provider))
	}
	return err == nil, err
}
