package gate

import (
	"context"
	"errors"
	"net/http"
	"slices"

	"github.com/orgauth/orgauth/internal/kernel"
	"github.com/orgauth/orgauth/internal/sessions"
	"github.com/orgauth/orgauth/session"
	"github.com/orgauth/orgauth/storage"
)

// Load reads a live session by id, past any cache. If there is none the
// error is [ErrUnauthorized].
func (g *Gate) Load(ctx context.Context, id string) (*session.Session, error) {
	record, err := g.kernel.Store.GetSession(ctx, id)
	if err != nil {
		return nil, kernel.NotFoundAs(err, ErrUnauthorized)
	}
	if !g.sessions.Live(&record, g.kernel.Now()) {
		return nil, ErrUnauthorized
	}
	return g.view(ctx, record)
}

func (g *Gate) view(ctx context.Context, record storage.Session) (*session.Session, error) {
	resolved, err := g.sessions.Source.Lookup(sessions.Uncached(ctx), record.TokenHash, nil)
	if err != nil {
		return nil, kernel.NotFoundAs(err, ErrUnauthorized)
	}
	return sessions.ViewResolved(resolved, g.kernel.Now()), nil
}

// List returns a user's live sessions, oldest first. Their active
// organization is left out, as only resolving a session makes that true.
func (g *Gate) List(ctx context.Context, user storage.User) ([]*session.Session, error) {
	records, err := g.kernel.Store.ListSessions(ctx, user.ID)
	var live []*session.Session
	for _, record := range records {
		if now := g.kernel.Now(); g.sessions.Live(&record, now) {
			live = append(live, sessions.View(&storage.ResolvedSession{Session: record, User: user}, now))
		}
	}
	return live, err
}

// Resume returns the request's session, or nil if it has no live one, and renews it
// when that is due. An error means that the store could not say.
func (g *Gate) Resume(w http.ResponseWriter, r *http.Request) (*session.Session, error) {
	ctx := r.Context()
	found, err := g.sessions.Find(ctx, r)
	if found.Session == nil {
		return nil, err
	}
	renewed := g.sessions.Renewal(found)
	if renewed != nil {
		// A later end changes nothing that a cache could wrongly allow, so caches are not told.
		if err := g.kernel.Store.ExtendSession(ctx, renewed.ID, renewed.ExpiresAt, renewed.UpdatedAt); err == nil {
			found.Session.ExpiresAt, found.Session.UpdatedAt = renewed.ExpiresAt, renewed.UpdatedAt
		} else if renewed = nil; !errors.Is(err, storage.ErrNotFound) {
			// The session was valid when read, and the next request tries again.
			g.kernel.Log.WarnContext(ctx, "session not renewed", "error", err)
		}
	}
	g.sessions.RefreshCookie(w, r, found, renewed)
	return found.Session, nil
}

// update changes the caller's own session.
func (g *Gate) update(ctx context.Context, s *session.Session, change func(*storage.Session)) (storage.Session, error) {
	return kernel.Transact(ctx, g.kernel, func(ctx context.Context) (storage.Session, error) {
		if _, err := g.LockActor(ctx, s); err != nil {
			return storage.Session{}, kernel.NothingWritten(err)
		}
		record, err := g.kernel.Store.GetSession(ctx, s.ID)
		if err == nil {
			change(&record)
			g.kernel.UserChanged(ctx, record.UserID)
			err = g.kernel.Store.UpdateSession(ctx, record)
		}
		return record, kernel.NotFoundAs(err, ErrUnauthorized)
	})
}

// Choose moves a session into an organization, or out of any. Resolving the session
// checks the membership, so a wrong id gives it nothing.
func (g *Gate) Choose(ctx context.Context, s *session.Session, organizationID string) error {
	_, err := g.update(ctx, s, func(record *storage.Session) { record.ActiveOrganizationID = organizationID })
	return err
}

// ReplaceToken gives a session a new token, and the old one stops working. Pass the
// result to [Gate.Deliver] after the commit.
func (g *Gate) ReplaceToken(ctx context.Context, s *session.Session) (Issued, error) {
	return g.reissue(ctx, s, func(*storage.Session) {})
}

func (g *Gate) reissue(ctx context.Context, s *session.Session, change func(*storage.Session)) (Issued, error) {
	return kernel.Transact(ctx, g.kernel, func(ctx context.Context) (Issued, error) {
		token := sessions.NewToken()
		record, err := g.update(ctx, s, func(record *storage.Session) {
			change(record)
			record.TokenHash = token.Hash()
		})
		if err != nil {
			return Issued{}, err
		}
		s, err := g.view(ctx, record)
		return Issued{Session: s, Token: token, record: record, request: kernel.RequestOf(ctx)}, err
	})
}

// AddSecondFactor records that a second factor backs the session, under a new token if
// that makes it stronger. The session gets no fresher: that takes a first factor.
func (g *Gate) AddSecondFactor(ctx context.Context, s *session.Session) (Issued, error) {
	weak := func(p storage.Proof) bool { return !p.MultiFactor && p.OrganizationID == s.ConfinedTo }
	if !slices.ContainsFunc(s.Proofs, weak) {
		current, err := g.Load(ctx, s.ID)
		return Issued{Session: current}, err
	}
	return g.reissue(ctx, s, func(record *storage.Session) {
		for i, proof := range record.Proofs {
			if weak(proof) {
				record.Proofs[i].MultiFactor, record.Proofs[i].ByTwoFactor = true, true
			}
		}
	})
}

// DropSecondFactor takes the second factor out of a locked user's sessions. Otherwise
// enrolling for a minute would satisfy an organization's policy for months. The impersonations
// that they began have copies of their proofs, and end.
func (g *Gate) DropSecondFactor(ctx context.Context, user storage.User) error {
	records, err := g.kernel.Store.ListSessions(ctx, user.ID)
	if err != nil {
		return err
	}
	g.kernel.UserChanged(ctx, user.ID)
	for _, record := range records {
		if record.ImpersonatedBy != "" {
			continue // Its proofs are the admin's.
		}
		for i, proof := range record.Proofs {
			if g.methods.RestsOnTwoFactor(proof.Method, proof.ByTwoFactor) {
				record.Proofs[i].MultiFactor = false
			}
		}
		if err := kernel.NotFoundAs(g.kernel.Store.UpdateSession(ctx, record), nil); err != nil {
			return err
		}
	}
	return g.endImpersonationsBy(ctx, user, "", "two_factor.disabled")
}
