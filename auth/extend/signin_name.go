package extend

import (
	"context"
	"errors"
	"net/http"

	"github.com/orgauth/orgauth/internal/account"
	"github.com/orgauth/orgauth/session"
)

// Names signs users in by a name in place of their address.
type Names struct{ names *account.Names }

// NameSignInParams is the input of [Names.SignIn].
type NameSignInParams struct {
	_ [0]func() // Not comparable, so that it can gain a list or a function.

	Name, Password string
	// CallbackURL and Brief are as in an [Attempt].
	CallbackURL string
	Brief       bool
}

// AcceptNames lets the sign-in page take a name wherever the text has no "@". Find gets it
// as typed, and must ignore case and surrounding spaces. It returns the id of its user, ""
// if there is none, or a refusal of text that can be no name. Call it once, before the service's Handler.
func (k *Kit) AcceptNames(find func(ctx context.Context, name string) (userID string, err error)) (Names, error) {
	if find == nil {
		return Names{}, errors.New("AcceptNames needs a function")
	}
	if err := k.claimOnce("signing in by name"); err != nil {
		return Names{}, err
	}
	k.parts.Passwords.Names.Find = find
	return Names{&k.parts.Passwords.Names}, nil
}

// SignIn is the SignIn of package auth for the address of the user who has a name, under
// that address's limits. An unknown name costs as much as a wrong password, and both are
// refused with INVALID_USERNAME_OR_PASSWORD.
func (n Names) SignIn(w http.ResponseWriter, r *http.Request, p NameSignInParams) (session.SignIn, error) {
	return n.names.SignIn(w, r, account.NamedSignIn{Name: p.Name, Password: p.Password, CallbackURL: p.CallbackURL, Brief: p.Brief})
}
