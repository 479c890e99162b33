package username

import (
	"cmp"
	"context"
	"errors"
	"net/http"
	"regexp"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/orgauth/orgauth"
	"github.com/orgauth/orgauth/auth/extend"
	"github.com/orgauth/orgauth/session"
	"github.com/orgauth/orgauth/storage"
)

// The keys in requests and replies.
const (
	nameKey    = "username"
	displayKey = "displayUsername"
)

// Name is what a user goes by.
type Name struct {
	// Username is unique, and lower-case once stored.
	Username string
	// Display is free text, and is never used to sign in. Default the username as it was typed.
	Display string
}

func (n Name) values() extend.Values {
	return extend.Values{nameKey: n.Username, displayKey: n.Display}
}

func nameIn(given extend.Values) Name {
	return Name{Username: given[nameKey], Display: given[displayKey]}
}

// record has the username as its key. A user's own has the user's id as its id. Any other
// only holds the name, for a sign-up whose address had an account.
type record = extend.Record[entry]

type entry struct {
	Display string `json:"display"`
	// Unproven says that the name was given before the user's address was verified.
	Unproven bool `json:"unproven,omitempty"`
}

func isHold(r record) bool { return r.ID != r.UserID }

func nameOf(r record) Name { return Name{Username: r.Key, Display: r.Value.Display} }

func keyOf(typed string) string { return strings.ToLower(strings.TrimSpace(typed)) }

// allowed has only ASCII, so that no letter of another script can pass for a Latin one.
var allowed = regexp.MustCompile(`^[A-Za-z0-9_.]*$`)

var (
	errInvalid      = extend.RefuseField(nameKey, "INVALID_USERNAME", "Use only the letters A to Z, digits, dots and underscores in a username.")
	errTaken        = extend.RefuseField(nameKey, "USERNAME_IS_ALREADY_TAKEN", "That username is taken. Choose another.")
	errImmutable    = extend.RefuseField(nameKey, "USERNAME_IS_IMMUTABLE", "A username cannot be changed once it is chosen.")
	errDisplayAlone = extend.RefuseField(displayKey, "INVALID_DISPLAY_USERNAME", "Choose a username first.")
)

// checkForm returns nil for text that can be a new name.
func (s *Service) checkForm(typed string) *orgauth.Error {
	typed = strings.TrimSpace(typed)
	switch length := utf8.RuneCountInString(typed); {
	case length < s.cfg.MinLength:
		return extend.RefuseField(nameKey, "USERNAME_TOO_SHORT", "Use at least %d characters in a username.", s.cfg.MinLength)
	case length > s.cfg.MaxLength:
		return extend.RefuseField(nameKey, "USERNAME_TOO_LONG", "Use at most %d characters in a username.", s.cfg.MaxLength)
	case !allowed.MatchString(typed):
		return errInvalid
	}
	return nil
}

// checkQuery is checkForm with the status that the protocol has for a name that is only looked up.
func (s *Service) checkQuery(typed string) error {
	refusal := s.checkForm(typed)
	if refusal == nil {
		return nil
	}
	unprocessable := *refusal
	unprocessable.Status = http.StatusUnprocessableEntity
	return &unprocessable
}

// clean returns a name as it is stored. It does not judge the username's form.
func clean(n Name) (Name, error) {
	display, err := extend.CleanLine(displayKey, n.Display, maxLength)
	return Name{Username: keyOf(n.Username), Display: cmp.Or(display, strings.TrimSpace(n.Username))}, err
}

// orZero turns a missing record into one without an id.
func orZero(r record, err error) (record, error) {
	if errors.Is(err, storage.ErrNotFound) {
		return record{}, nil
	}
	return r, err
}

func (s *Service) free(ctx context.Context, key string) (bool, error) {
	found, err := orZero(s.records.Find(ctx, key))
	return err == nil && found.ID == "" && !slices.Contains(s.cfg.Reserved, key), err
}

func (s *Service) countLookup(ctx context.Context) error {
	return s.kit.Limits.TakeForAddressUnder(ctx, "username", s.cfg.Lookups)
}

// Available reports whether the request's sender could choose a name. It refuses one that
// breaks the rules, and counts against Config.Lookups.
func (s *Service) Available(r *http.Request, name string) (bool, error) {
	ctx := extend.Context(r)
	if err := s.checkQuery(name); err != nil {
		return false, err
	}
	if err := s.countLookup(ctx); err != nil {
		return false, err
	}
	return s.free(ctx, keyOf(name))
}

// Of returns a user's name, which is zero if they have none. It checks nobody's permission.
func (s *Service) Of(ctx context.Context, userID string) (Name, error) {
	own, err := orZero(s.records.Get(ctx, userID))
	return nameOf(own), err
}

// Find returns the id of the user who has a name, or "". It checks nobody's permission.
func (s *Service) Find(ctx context.Context, name string) (userID string, _ error) {
	found, err := orZero(s.records.Find(ctx, keyOf(name)))
	if isHold(found) {
		return "", err
	}
	return found.UserID, err
}

// findForSignIn looks first, since an imported name may break today's rules.
func (s *Service) findForSignIn(ctx context.Context, name string) (string, error) {
	id, err := s.Find(ctx, name)
	if id != "" || err != nil || name == "" {
		return id, err
	}
	return "", s.checkQuery(name)
}

// SignInParams is the input of [Service.SignIn].
type SignInParams struct {
	_ [0]func() // Not comparable, so that it can gain a list or a function.

	Username string `json:"username"`
	Password string `json:"password"`
	// CallbackURL is where the user goes afterwards, even by way of a second factor.
	CallbackURL string `json:"callbackURL,omitempty"`
	// Brief is the opposite of "remember me": the session ends with the browser.
	Brief bool `json:"-"`
}

// SignIn is the SignIn of package auth, by name.
func (s *Service) SignIn(w http.ResponseWriter, r *http.Request, p SignInParams) (session.SignIn, error) {
	return s.names.SignIn(w, r, extend.NameSignInParams{Name: p.Username, Password: p.Password, CallbackURL: p.CallbackURL, Brief: p.Brief})
}
