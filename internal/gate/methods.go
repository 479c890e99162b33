package gate

import (
	"context"
	"net/http"
	"slices"
	"time"

	"github.com/orgauth/orgauth/internal/web/i18n"
	"github.com/orgauth/orgauth/session"
	"github.com/orgauth/orgauth/storage"
)

// Reach says where a user can get with one way of signing in.
type Reach int

const (
	// Nowhere means that the user has not set the method up.
	Nowhere Reach = iota
	// OneOrganization means that an organization controls the user's credential, so
	// that its sessions are confined.
	OneOrganization
	// Everywhere means that the credential is the user's own.
	Everywhere
)

// Method is a way to sign in that the host has set up.
type Method struct {
	// Name is what proofs and policies call it.
	Name  string
	Label i18n.Text
	// Reach says whether a user could sign in this way now.
	Reach func(ctx context.Context, user storage.User) (Reach, error)
	// ByMail says that the method proves no more than the mailbox.
	ByMail bool
	// OwnSecondFactor says that the method itself can vouch for a second factor, as a
	// passkey does. That stands when the user turns two-factor off.
	OwnSecondFactor bool
}

// Purge asks for the credentials to be removed that someone other than the account's owner may have added.
type Purge struct {
	UserID string
	// Since spares older credentials. It is zero if none can be trusted.
	Since time.Time
	// SecondFactor says that the second factors go too.
	SecondFactor bool
}

// SecondFactor is asked when a user with two-factor on signs in without one. It
// returns nil to let the attempt through, as from a trusted device. Otherwise it
// keeps the attempt, to pass it to [Gate.SignIn] again with MultiFactor set.
type SecondFactor func(w http.ResponseWriter, r *http.Request, user storage.User, attempt Attempt) (challenge *session.SignIn, err error)

// Methods is the registry of sign-in methods, credentials, the second factor and the
// steps that a sign-in can defer. Only constructors add to it. The zero value is empty.
type Methods struct {
	methods      []Method
	credentials  []func(context.Context, Purge) error
	secondFactor SecondFactor
	steps        map[string]stepFunc

	// ClearSecondFactors removes a locked user's factors, backup codes and trusted browsers. It is nil without two-factor.
	ClearSecondFactors func(ctx context.Context, userID string) error
}

// Add registers a method.
func (m *Methods) Add(method Method) { m.methods = append(m.methods, method) }

// All returns the methods in the order that they were added.
func (m *Methods) All() []Method { return slices.Clone(m.methods) }

// Find returns the method with this name, or the zero value if it is not set up.
func (m *Methods) Find(name string) (Method, bool) {
	i := slices.IndexFunc(m.methods, func(method Method) bool { return method.Name == name })
	if i < 0 {
		return Method{}, false
	}
	return m.methods[i], true
}

// RestsOnTwoFactor reports whether the second factor of a sign-in ends when its user turns two-factor
// off. The proofs of the first release lack [storage.Proof.ByTwoFactor], so the method decides too.
func (m *Methods) RestsOnTwoFactor(name string, byTwoFactor bool) bool {
	method, _ := m.Find(name)
	return byTwoFactor || !method.OwnSecondFactor
}

// Usable returns the names of the methods that take a user at least this far.
func (m *Methods) Usable(ctx context.Context, user storage.User, atLeast Reach) (names []string, _ error) {
	for _, method := range m.methods {
		reach, err := method.Reach(ctx, user)
		if err != nil {
			return nil, err
		}
		if reach >= atLeast {
			names = append(names, method.Name)
		}
	}
	return names, nil
}

// KeepOne returns refusal if the user has no way left to sign in. Ask it under the
// user's lock, after removing one.
func (m *Methods) KeepOne(ctx context.Context, user storage.User, refusal error) error {
	usable, err := m.Usable(ctx, user, OneOrganization)
	if err == nil && len(usable) == 0 {
		return refusal
	}
	return err
}

// AddCredential registers a kind of credential by the function that removes it.
func (m *Methods) AddCredential(remove func(ctx context.Context, purge Purge) error) {
	m.credentials = append(m.credentials, remove)
}

// Purge removes a locked user's credentials of every registered kind.
func (m *Methods) Purge(ctx context.Context, purge Purge) error {
	for _, remove := range m.credentials {
		if err := remove(ctx, purge); err != nil {
			return err
		}
	}
	return nil
}

// SetSecondFactor registers what asks for a second factor.
func (m *Methods) SetSecondFactor(ask SecondFactor) { m.secondFactor = ask }

// HasSecondFactor reports whether users can turn two-factor on.
func (m *Methods) HasSecondFactor() bool { return m.secondFactor != nil }
