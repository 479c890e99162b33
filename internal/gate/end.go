package gate

import (
	"context"
	"net/http"

	"github.com/orgauth/orgauth/internal/kernel"
	"github.com/orgauth/orgauth/session"
	"github.com/orgauth/orgauth/storage"
)

// SignOut ends the request's session, if it has one, and clears its cookie.
func (g *Gate) SignOut(w http.ResponseWriter, r *http.Request) error {
	s, err := g.sessions.Resolve(r)
	if s != nil {
		err = g.giveUp(kernel.Context(r), s)
	}
	if err == nil && (s == nil || !s.Bearer) {
		g.sessions.ClearCookie(w, r)
	}
	return err
}

// leave ends the session that a client gives up, and returns it, or the zero value if
// it has gone already. The impersonations that it began end with it. A browser that was impersonating
// also gives up the admin's own session, which it was keeping for later. Both users are locked.
func (g *Gate) leave(ctx context.Context, s *session.Session, reason string) (storage.Session, error) {
	record, err := g.kernel.Store.GetSession(ctx, s.ID)
	if err != nil {
		return storage.Session{}, kernel.NotFoundAs(err, nil)
	}
	switch {
	case record.ImpersonatedBy == "":
		err = g.endImpersonationsBy(ctx, s.User, record.ID, reason)
	case !s.Bearer:
		err = g.endParentOf(ctx, record, reason)
	}
	if err != nil {
		return record, err
	}
	return record, g.remove(ctx, record, reason)
}

// remove deletes a session, and records the end of an impersonation.
func (g *Gate) remove(ctx context.Context, record storage.Session, reason string) error {
	g.kernel.UserChanged(ctx, record.UserID)
	if err := g.kernel.Store.DeleteSession(ctx, record.ID); err != nil {
		return kernel.NotFoundAs(err, nil)
	}
	return g.auditImpersonationEnd(ctx, record, reason)
}

func (g *Gate) auditRevoked(ctx context.Context, actor kernel.Actor, record storage.Session) error {
	return g.kernel.Audit(ctx, actor, storage.AuditEvent{Action: "session.revoked", UserID: record.UserID, Details: map[string]string{"sessionId": record.ID}})
}

// End revokes one session, if it exists and is that user's, with the impersonations that it began.
func (g *Gate) End(ctx context.Context, actor kernel.Actor, userID, id string) error {
	return g.kernel.InTx(ctx, func(ctx context.Context) error {
		user, err := g.kernel.Store.LockUser(ctx, userID)
		if err != nil {
			return kernel.NotFoundAs(err, nil)
		}
		if err := g.VerifyWith(ctx, actor, user); err != nil {
			return kernel.NothingWritten(err)
		}
		record, err := g.kernel.Store.GetSession(ctx, id)
		if err != nil || record.UserID != userID {
			return kernel.NotFoundAs(err, nil)
		}
		if err := g.remove(ctx, record, endedByRevocation); err != nil {
			return err
		}
		if err := g.auditRevoked(ctx, actor, record); err != nil {
			return err
		}
		if err := g.endImpersonationsBy(ctx, user, id, endedByRevocation); err != nil || id == actor.SessionID() {
			return err
		}
		return g.Events.Revoked.Emit(ctx, Revocation{UserID: userID, Only: &record})
	})
}

// EndAll revokes a user's sessions, except the one with the id keptID, and every
// impersonation by or of them. The cause names the user, and is audited.
func (g *Gate) EndAll(ctx context.Context, actor kernel.Actor, cause storage.AuditEvent, keptID string) error {
	return g.kernel.InTx(ctx, func(ctx context.Context) error {
		user, err := g.kernel.Store.LockUser(ctx, cause.UserID)
		if err != nil {
			return kernel.NotFoundAs(err, ErrUnauthorized)
		}
		if err := g.VerifyWith(ctx, actor, user); err != nil {
			return kernel.NothingWritten(err)
		}
		if err := g.EndImpersonations(ctx, user, cause.Action); err != nil {
			return err
		}
		g.kernel.UserChanged(ctx, user.ID)
		if err := g.kernel.Store.DeleteUserSessions(ctx, user.ID, keptID); err != nil {
			return err
		}
		if err := g.Events.Revoked.Emit(ctx, Revocation{UserID: user.ID, KeptID: keptID}); err != nil {
			return err
		}
		return g.kernel.Audit(ctx, actor, cause)
	})
}

// RevokeAll is [Gate.EndAll] with no other cause than the actor's wish.
func (g *Gate) RevokeAll(ctx context.Context, actor kernel.Actor, userID, keptID string) error {
	return g.EndAll(ctx, actor, storage.AuditEvent{Action: "session.revoked_all", UserID: userID}, keptID)
}
