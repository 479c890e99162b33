package extend

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"slices"

	"github.com/orgauth/orgauth/internal/extra"
	"github.com/orgauth/orgauth/internal/sessions"
	"github.com/orgauth/orgauth/session"
	"github.com/orgauth/orgauth/storage"
)

// More places for a [Slot].
const (
	// SignUpFieldsSlot is inside the sign-up form. Name its inputs by the keys of an [Attribute].
	SignUpFieldsSlot = "sign-up-fields"
	// AccountSlot is on the account's profile page, unless the session is confined.
	AccountSlot = "account"
)

// Values holds text by the keys of an [Attribute]. Empty text is null in JSON.
type Values = map[string]string

// Attribute is text that a feature keeps about users, under rules of its own. Signing up with
// a password and updating a profile take its keys, and every user in a JSON reply has them.
// All functions are required. All but Check run in the operation's transaction.
type Attribute[T any] struct {
	Keys []string
	// Records holds it, each user's under that user's id.
	Records *Collection[T]
	// Describe returns what replies show of a record. That is cached as exactly as a
	// session is, so call [Users.Changed] when changing the record of a verified or signed-in user.
	Describe func(Record[T]) Values

	// Check cleans or refuses the values that a request has. The actor is nil at a sign-up, whose
	// reply shows the result. It is not told the address, so that it cannot give away whether that is taken.
	Check func(ctx context.Context, actor *session.Session, given Values) (Values, error)
	// SignUp stores the checked values of a new user. If repeated is set, the address had an account
	// already, which must not change. Whatever a stranger can observe must be the same in both cases.
	SignUp func(ctx context.Context, user storage.User, given Values, repeated bool) error
	// Verified follows the proof of a user's address.
	Verified func(ctx context.Context, user storage.User) error
	// Claimed follows that if the account may have been set up by someone else. Discard what
	// was given before the proof. It is called again with the values of the sign-up that won, if one did.
	Claimed func(ctx context.Context, user storage.User, given Values) error
	// Update stores the checked values of an actor who is not confined.
	Update func(ctx context.Context, actor *session.Session, given Values) error
}

// AddAttribute adds an attribute to users. Call it before the service's Handler.
func AddAttribute[T any](k *Kit, a Attribute[T]) error {
	if len(a.Keys) == 0 || a.Records == nil || a.Describe == nil || a.Check == nil || a.SignUp == nil || a.Verified == nil || a.Claimed == nil || a.Update == nil {
		return errors.New("an Attribute needs Keys, Records and every function")
	}
	for _, key := range a.Keys {
		if err := k.claimOnce("the user's key " + key); err != nil {
			return err
		}
	}
	k.parts.Router.Attributes = append(k.parts.Router.Attributes, extra.Attribute{
		Keys: slices.Clone(a.Keys), Check: a.Check, SignUp: a.SignUp, Confirm: a.Claimed, Update: a.Update,
		Describe: func(ctx context.Context, ids []string) (map[string]Values, error) {
			if len(ids) == 1 {
				return a.cached(ctx, k.parts.Sessions.Source, ids[0])
			}
			return a.load(ctx, ids)
		},
	})
	events := &k.parts.Users.Events
	events.Verified.On(func(ctx context.Context, user *storage.User) error { return a.Verified(ctx, *user) })
	events.Claimed.OnFirst(func(ctx context.Context, user storage.User) error { return a.Claimed(ctx, user, nil) })
	return nil
}

func (a Attribute[T]) cached(ctx context.Context, source *sessions.Source, userID string) (map[string]Values, error) {
	found, err := source.Remember(ctx, "attribute", a.Records.cfg.Kind+"\x00"+userID, func(ctx context.Context) (found sessions.Resolved, keep bool, _ error) {
		var values Values
		record, err := a.Records.Get(ctx, userID)
		if err == nil {
			values = a.Describe(record)
		} else if !errors.Is(err, storage.ErrNotFound) {
			return found, false, err
		}
		encoded, err := json.Marshal(values)
		found.Session.UserID, found.Credential = userID, string(encoded)
		return found, record.ExpiresAt.IsZero(), err
	})
	if err != nil {
		return nil, fmt.Errorf("reading %s: %w", a.Records.cfg.Kind, err)
	}
	var values Values
	err = json.Unmarshal([]byte(found.Credential), &values)
	return map[string]Values{userID: values}, err
}

func (a Attribute[T]) load(ctx context.Context, userIDs []string) (map[string]Values, error) {
	found, err := a.Records.GetAll(ctx, userIDs)
	all := make(map[string]Values, len(found))
	for id, record := range found {
		all[id] = a.Describe(record)
	}
	return all, err
}

// WithValues returns a context that carries attributes' values to one call of SignUp or
// UpdateProfile of package auth.
func WithValues(ctx context.Context, given Values) context.Context {
	return extra.OfferTexts(ctx, given)
}

// Changed tells the caches that the transaction in ctx changes a user's [Attribute].
func (u Users) Changed(ctx context.Context, userID string) error {
	return u.users.AttributeChanged(ctx, userID)
}

// RequiresVerification reports whether users must prove their address before they can sign in.
func (u Users) RequiresVerification() bool { return u.users.Config.RequireVerification }
