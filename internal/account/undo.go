package account

import (
	"context"
	"crypto/rand"
	"crypto/sha256"
	"errors"
	"slices"
	"strings"
	"time"

	"github.com/orgauth/orgauth/internal/gate"
	"github.com/orgauth/orgauth/internal/kernel"
	"github.com/orgauth/orgauth/internal/web/render"
	"github.com/orgauth/orgauth/storage"
)

const (
	// UndoPath is the page that an undo link opens.
	UndoPath = "/undo-email-change"

	undoDays     = 7
	undoLifetime = undoDays * 24 * time.Hour
	// maxPastChanges keeps the oldest changes, since those lead back to the account's owner.
	maxPastChanges = 20
)

// pastChange is a change of address that the old address can still undo.
type pastChange struct {
	SecretHash [sha256.Size]byte
	From       string
	At         time.Time
	// Suspect is when the session began that asked for the change. Credentials that
	// were added since may be an intruder's.
	Suspect      time.Time
	HadTwoFactor bool
}

// pastChanges holds a user's changes under their id, oldest first. The token has no
// user, so that an intruder cannot end it by changing the password or the address again.
var pastChanges = kernel.TokenKind[[]pastChange]{Purpose: "address-undo", Lifetime: undoLifetime}

// offerUndo records a change that is about to be made, and returns the link that undoes it.
func (a *Addresses) offerUndo(ctx context.Context, user storage.User) (path string, err error) {
	now, secret := a.kernel.Now(), rand.Text()
	changes, err := a.undoable(ctx, user.ID)
	if err != nil || len(changes) >= maxPastChanges {
		return "", err
	}
	request, err := a.request(ctx, user.ID)
	if err != nil {
		return "", err
	}
	asker, err := a.kernel.Store.GetSession(ctx, request.SessionID)
	if errors.Is(err, storage.ErrNotFound) {
		asker.CreatedAt = now.Add(-undoLifetime)
	} else if err != nil {
		return "", err
	}
	changes = append(changes, pastChange{
		SecretHash: sha256.Sum256([]byte(secret)), From: user.Email, At: now, Suspect: asker.CreatedAt, HadTwoFactor: user.TwoFactorEnabled,
	})
	return render.AddQuery(UndoPath, "token", secret+"."+user.ID), pastChanges.Replace(ctx, a.kernel, user.ID, "", changes)
}

func (a *Addresses) undoable(ctx context.Context, userID string) ([]pastChange, error) {
	token, err := pastChanges.Peek(ctx, a.kernel, userID)
	if kernel.IsBadToken(err) {
		return nil, nil
	}
	return slices.DeleteFunc(token.Data, func(change pastChange) bool { return a.kernel.Now().Sub(change.At) >= undoLifetime }), err
}

// find returns a user's changes up to the one that a link's token undoes, which comes last.
func (a *Addresses) find(ctx context.Context, token string) ([]pastChange, error) {
	secret, userID, _ := strings.Cut(token, ".")
	changes, err := a.undoable(ctx, userID)
	if err != nil {
		return nil, err
	}
	i := slices.IndexFunc(changes, func(change pastChange) bool { return change.SecretHash == sha256.Sum256([]byte(secret)) })
	if i < 0 {
		return nil, kernel.ErrInvalidToken
	}
	return changes[:i+1], nil
}

// Undoes returns the address that an undo link's token would restore, and spends nothing.
func (a *Addresses) Undoes(ctx context.Context, token string) (email string, err error) {
	changes, err := a.find(ctx, token)
	if err != nil {
		return "", err
	}
	return changes[len(changes)-1].From, nil
}

// Undo spends an undo link's token, and moves the user back. It voids the links of
// all later changes, ends every session, and removes the password and whatever
// credential an intruder may have added. A second factor from before the change stays.
func (a *Addresses) Undo(ctx context.Context, token string) (storage.User, error) {
	return kernel.Transact(ctx, a.kernel, func(ctx context.Context) (storage.User, error) {
		_, userID, _ := strings.Cut(token, ".")
		actor := kernel.ByUser(userID)
		user, err := a.kernel.Store.LockUser(ctx, userID)
		if err != nil {
			return user, kernel.NotFoundAs(err, kernel.ErrInvalidToken)
		}
		changes, err := a.find(ctx, token)
		if err != nil {
			return user, err
		}
		change := changes[len(changes)-1]
		err = pastChanges.Replace(ctx, a.kernel, userID, "", changes[:len(changes)-1])
		if err == nil && user.Email != change.From {
			err = a.clearWayBack(ctx, change)
		}
		planted := gate.Purge{UserID: userID, Since: change.Suspect, SecondFactor: !change.HadTwoFactor}
		if err == nil {
			err = a.users.Events.MovingBack.Emit(ctx, planted)
		}
		if err == nil {
			err = a.users.purge(ctx, planted)
		}
		if err == nil {
			user, err = a.users.update(ctx, actor, userID, func(user *storage.User) error {
				user.Email, user.EmailVerified, user.TwoFactorEnabled = change.From, true, user.TwoFactorEnabled && change.HadTwoFactor
				return nil
			}, updateOptions{byProof: true})
		}
		if err == nil {
			// The address is back by now, so mail about this does not go to the intruder.
			err = a.users.methods.Purge(ctx, planted)
		}
		if err != nil {
			return user, err
		}
		return user, a.gate.EndAll(ctx, actor, storage.AuditEvent{Action: "user.email_change_undone", UserID: userID}, "")
	})
}

// clearWayBack takes the old address from an unverified account that was made since the
// change, so that an intruder cannot block the undo by signing up with it.
func (a *Addresses) clearWayBack(ctx context.Context, change pastChange) error {
	holder, err := a.users.LockByEmail(ctx, change.From)
	switch {
	case err != nil || holder.ID == "":
		return err
	case holder.EmailVerified || holder.CreatedAt.Before(change.At):
		return ErrEmailTaken
	}
	unfinished, err := a.users.UnfinishedSignUp(ctx, holder)
	if err != nil {
		return err
	}
	if unfinished {
		return a.users.Delete(ctx, kernel.System, holder.ID)
	}
	// Deleting an account that is in use can be refused, as for an organization's only owner.
	_, err = a.users.update(ctx, kernel.System, holder.ID, func(user *storage.User) error {
		user.Email = user.ID + "@unverified.invalid"
		return nil
	}, updateOptions{noNotice: true})
	return err
}
