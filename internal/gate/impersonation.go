package gate

import (
	"context"
	"slices"
	"time"

	"github.com/orgauth/orgauth/internal/kernel"
	"github.com/orgauth/orgauth/internal/sessions"
	"github.com/orgauth/orgauth/session"
	"github.com/orgauth/orgauth/storage"
)

// Stores cannot list sessions by their impersonator. The audit log serves as that
// index, since every impersonation is recorded in the transaction that starts it.
const (
	impersonationStarted = "impersonation.started"
	impersonationStopped = "impersonation.stopped"

	// MaxImpersonation is the longest that an impersonation can last.
	MaxImpersonation = 24 * time.Hour
	// expiryLookBack is how long an impersonation's expiry can wait for a sweep to record it.
	expiryLookBack = 30 * 24 * time.Hour
)

// Why an impersonation ended, unless the reason is the audit action of a change to a user.
const (
	endedOnRequest    = "stopped"
	endedBySignOut    = "signed_out"
	endedBySignIn     = "signed_in"
	endedByRevocation = "revoked"
	endedByExpiry     = "expired"
)

// impersonationEnd is when an impersonation that starts now ends. It never outlasts
// the admin's own session, nor the audit event by which it is found.
func (g *Gate) impersonationEnd(parent *storage.Session, lifetime time.Duration) time.Time {
	now := g.kernel.Now()
	lifetime = min(lifetime, MaxImpersonation, g.sessions.HardEnd(parent).Sub(now), parent.ExpiresAt.Sub(now))
	if g.cfg.AuditRetention > 0 {
		lifetime = min(lifetime, g.cfg.AuditRetention)
	}
	return now.Add(lifetime)
}

func (g *Gate) auditImpersonationStart(ctx context.Context, s *session.Session, parentID string) error {
	return g.kernel.Audit(ctx, kernel.By(s), storage.AuditEvent{
		Action: impersonationStarted, UserID: s.User.ID, Details: map[string]string{"sessionId": s.ID, "parentSessionId": parentID},
	})
}

// auditImpersonationEnd does nothing for an ordinary session.
func (g *Gate) auditImpersonationEnd(ctx context.Context, record storage.Session, reason string) error {
	if record.ImpersonatedBy == "" {
		return nil
	}
	if !record.ExpiresAt.After(g.kernel.Now()) {
		reason = endedByExpiry
	}
	return g.kernel.Audit(ctx, kernel.ByUser(record.UserID), storage.AuditEvent{
		Action: impersonationStopped, UserID: record.UserID, ImpersonatorID: record.ImpersonatedBy,
		Details: map[string]string{"sessionId": record.ID, "reason": reason},
	})
}

// events returns the events of one action that name a user, or anyone, and are at most this old.
func (g *Gate) events(ctx context.Context, action, userID string, maxAge time.Duration) (recent []storage.AuditEvent, _ error) {
	since := g.kernel.Now().Add(-maxAge)
	for event, err := range g.kernel.AuditEvents(ctx, storage.AuditQuery{Action: action, UserID: userID}) {
		if err != nil || event.CreatedAt.Before(since) {
			return recent, err
		}
		recent = append(recent, event)
	}
	return recent, nil
}

// StopImpersonating ends an impersonation at its admin's request.
func (g *Gate) StopImpersonating(ctx context.Context, s *session.Session) error {
	return g.kernel.InTx(ctx, func(ctx context.Context) error {
		var record storage.Session
		_, err := g.LockUsers(ctx, s.User.ID, s.ImpersonatedBy)
		if err == nil {
			record, err = g.kernel.Store.GetSession(ctx, s.ID)
		}
		if err != nil {
			return kernel.NotFoundAs(err, ErrUnauthorized)
		}
		return g.remove(ctx, record, endedOnRequest)
	})
}

// EndImpersonations ends every impersonation by or of a locked user, and leaves their own sessions.
func (g *Gate) EndImpersonations(ctx context.Context, user storage.User, reason string) error {
	records, err := g.kernel.Store.ListSessions(ctx, user.ID)
	if err != nil {
		return err
	}
	for _, record := range records {
		if record.ImpersonatedBy != "" {
			if err := g.remove(ctx, record, reason); err != nil {
				return err
			}
		}
	}
	return g.endImpersonationsBy(ctx, user, "", reason)
}

// endImpersonationsBy ends the impersonations that a user began from one session, or from any.
func (g *Gate) endImpersonationsBy(ctx context.Context, user storage.User, parentID, reason string) error {
	if user.Role == sessions.DefaultRole {
		return nil // Losing a role has ended them.
	}
	started, err := g.events(ctx, impersonationStarted, user.ID, MaxImpersonation)
	for _, event := range started {
		if event.ImpersonatorID != user.ID || parentID != "" && event.Details["parentSessionId"] != parentID {
			continue
		}
		record, err := g.kernel.Store.GetSession(ctx, event.Details["sessionId"])
		if err == nil {
			err = g.remove(ctx, record, reason)
		}
		if err := kernel.NotFoundAs(err, nil); err != nil {
			return err
		}
	}
	return err
}

// endParentOf ends the admin's session from which an impersonation began, and every impersonation that it began.
func (g *Gate) endParentOf(ctx context.Context, impersonation storage.Session, reason string) error {
	started, err := g.events(ctx, impersonationStarted, impersonation.ImpersonatedBy, MaxImpersonation)
	i := slices.IndexFunc(started, func(event storage.AuditEvent) bool { return event.Details["sessionId"] == impersonation.ID })
	if i < 0 {
		return err
	}
	parent, err := g.kernel.Store.GetSession(ctx, started[i].Details["parentSessionId"])
	if err != nil {
		return kernel.NotFoundAs(err, nil)
	}
	if err := g.remove(ctx, parent, ""); err != nil {
		return err
	}
	if err := g.auditRevoked(ctx, kernel.ByUser(parent.UserID), parent); err != nil {
		return err
	}
	return g.endImpersonationsBy(ctx, storage.User{ID: parent.UserID}, parent.ID, reason)
}

// recordExpiredImpersonations gives an end to each impersonation that ran out, since
// nothing is written at that moment. It is a sweep whose count is always zero.
func (g *Gate) recordExpiredImpersonations(ctx context.Context, _ time.Time, _ int) (int, error) {
	open, err := g.withoutEnd(ctx, "")
	for _, started := range open {
		if err := g.kernel.InTx(ctx, func(ctx context.Context) error { return g.recordIfExpired(ctx, started) }); err != nil {
			return 0, err
		}
	}
	return 0, err
}

// withoutEnd returns the start events that name a user, or anyone, and have no end event.
func (g *Gate) withoutEnd(ctx context.Context, userID string) ([]storage.AuditEvent, error) {
	started, err := g.events(ctx, impersonationStarted, userID, expiryLookBack)
	if err != nil || len(started) == 0 {
		return nil, err
	}
	stopped, err := g.events(ctx, impersonationStopped, userID, expiryLookBack)
	if err != nil {
		return nil, err
	}
	ended := map[string]bool{}
	for _, event := range stopped {
		ended[event.Details["sessionId"]] = true
	}
	return slices.DeleteFunc(started, func(event storage.AuditEvent) bool { return ended[event.Details["sessionId"]] }), nil
}

func (g *Gate) recordIfExpired(ctx context.Context, started storage.AuditEvent) error {
	if _, err := g.kernel.Store.LockUser(ctx, started.UserID); kernel.NotFoundAs(err, nil) != nil {
		return err
	}
	id := started.Details["sessionId"]
	record, err := g.kernel.Store.GetSession(ctx, id)
	if kernel.NotFoundAs(err, nil) != nil || err == nil && g.sessions.Live(&record, g.kernel.Now()) {
		return err
	}
	// Read the log again under the lock, in case the end has just been recorded.
	open, err := g.withoutEnd(ctx, started.UserID)
	if err != nil || !slices.ContainsFunc(open, func(event storage.AuditEvent) bool { return event.ID == started.ID }) {
		return err
	}
	if record.ID != "" {
		return g.remove(ctx, record, endedByExpiry)
	}
	return g.auditImpersonationEnd(ctx, storage.Session{ID: id, UserID: started.UserID, ImpersonatedBy: started.ImpersonatorID}, endedByExpiry)
}
