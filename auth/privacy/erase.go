package privacy

import (
	"context"
	"errors"
	"net/http"
	"slices"

	"github.com/orgauth/orgauth/auth/extend"
	"github.com/orgauth/orgauth/internal/account"
	"github.com/orgauth/orgauth/internal/gate"
	"github.com/orgauth/orgauth/internal/input"
	"github.com/orgauth/orgauth/internal/kernel"
	"github.com/orgauth/orgauth/internal/personal"
	"github.com/orgauth/orgauth/internal/records"
	"github.com/orgauth/orgauth/internal/refuse"
	"github.com/orgauth/orgauth/session"
	"github.com/orgauth/orgauth/storage"
)

const maxGiven = 100

var (
	errNotHost      = refuse.Forbidden("ERASURE_NOT_ALLOWED", "Only the application itself can erase someone.")
	errNobody       = refuse.Invalid("userId", "Name the person by a user id or an address.")
	errTooMany      = refuse.Invalid("addresses", "Give at most %d addresses and names.", maxGiven)
	errAddressInUse = refuse.With(http.StatusConflict, "ADDRESS_HAS_ACCOUNT", "One of the addresses belongs to an account. Erase that by its user id.")
)

// EraseParams says whom to erase. It needs a UserID or an address.
type EraseParams struct {
	// UserID may be that of a user who was deleted earlier.
	UserID string
	// Addresses adds to those that the account and the audit log show. Without a UserID,
	// they name someone who has no account, and any deleted account that last had one of them.
	Addresses []string
	// Names adds to those of the account and its directory records. A deleted user's is no longer known.
	Names []string
}

// Erase deletes a user, unless that was done earlier, and then takes their addresses,
// names, IP addresses and user agents out of all that remains. Audit events stay, with
// their ids. The actor is [session.System]. Whatever refuses a deletion refuses it too.
//
// It reads the whole audit log, in batches, so give it time. Once the user is deleted, an
// error or a crash only delays the rest: see [Service.Resume]. Calling it again is harmless.
// In a transaction it only deletes, and the rest follows the commit in the background.
func (s *Service) Erase(ctx context.Context, actor *session.Session, p EraseParams) error {
	if !gate.IsHost(actor) {
		return errNotHost
	}
	given, err := s.checkGiven(ctx, p)
	if err != nil {
		return err
	}
	userIDs := []string{p.UserID}
	if p.UserID == "" {
		if userIDs, err = s.deletedHolders(ctx, given.Addresses); err != nil {
			return err
		}
	}
	later := s.kernel.InTransaction(ctx)
	err = s.kernel.InTx(ctx, func(ctx context.Context) (err error) {
		for _, given.UserID = range userIDs {
			if err = s.beginFor(ctx, kernel.By(actor), given); err == nil && later {
				_, err = s.queue.Enqueue(ctx, given.UserID)
			}
			if err != nil {
				break
			}
		}
		return err
	})
	for _, id := range userIDs {
		if err == nil && !later {
			err = s.finishAll(ctx, id)
		}
	}
	return err
}

func (s *Service) checkGiven(ctx context.Context, p EraseParams) (erasure, error) {
	given := erasure{Names: p.Names}
	switch {
	case p.UserID == "" && len(p.Addresses) == 0:
		return given, errNobody
	case len(p.Addresses)+len(p.Names) > maxGiven:
		return given, errTooMany
	case !records.Fits(p.UserID, records.MaxID):
		return given, account.ErrUserNotFound
	}
	for _, typed := range p.Addresses {
		email, err := input.Email("addresses", typed)
		if err != nil {
			return given, err
		}
		holder, err := s.kernel.Store.GetUserByEmail(ctx, email)
		if err == nil && holder.ID != p.UserID {
			err = errAddressInUse
		}
		if kernel.NotFoundAs(err, nil) != nil {
			return given, err
		}
		given.addAddress(personal.Address{Email: email})
	}
	return given, nil
}

// beginFor begins the erasure of anyone whom the host names, and deletes their account if they have one.
func (s *Service) beginFor(ctx context.Context, actor kernel.Actor, e erasure) error {
	e.Addresses, e.Names = slices.Clone(e.Addresses), slices.Clone(e.Names)
	user, err := s.kernel.Store.LockUser(ctx, e.UserID)
	if errors.Is(err, storage.ErrNotFound) {
		if err := s.checkTrace(ctx, e); err != nil {
			return err
		}
		return s.begin(ctx, actor, e)
	}
	if err == nil {
		err = s.learnFromAccount(ctx, &e, user, true)
	}
	if err == nil {
		err = s.begin(ctx, actor, e)
	}
	if err != nil {
		return err
	}
	return s.users.Delete(ctx, actor, user.ID)
}

// checkTrace refuses an id that nothing is known of, so that a wrong one is not reported as erased.
func (s *Service) checkTrace(ctx context.Context, e erasure) error {
	if len(e.Addresses) > 0 {
		return nil
	}
	events, err := s.kernel.Store.ListAuditEvents(ctx, storage.AuditQuery{UserID: e.UserID, Limit: 1})
	if err == nil && len(events) == 0 {
		return account.ErrUserNotFound
	}
	return err
}

func (s *Service) eraseQuitter(ctx context.Context, quit account.Quit) error {
	e := erasure{UserID: quit.User.ID}
	err := s.learnFromAccount(ctx, &e, quit.User, quit.User.EmailVerified)
	if err == nil {
		err = s.begin(ctx, quit.Actor, e)
	}
	if err == nil {
		_, err = s.queue.Enqueue(ctx, e.UserID)
	}
	return err
}

// begin stores an erasure, in the transaction that deletes its user.
func (s *Service) begin(ctx context.Context, actor kernel.Actor, e erasure) error {
	if s.cfg.BeforeErase != nil {
		if err := s.cfg.BeforeErase(s.kernel.Recoverable(ctx), e.UserID); err != nil {
			return err
		}
	}
	if _, err := s.pending.Create(ctx, extend.Record[erasure]{SortKey: e.UserID, Value: e}); err != nil {
		return err
	}
	return s.kernel.Audit(ctx, actor, storage.AuditEvent{Action: "user.erasure_started", UserID: e.UserID})
}
