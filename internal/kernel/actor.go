package kernel

import (
	"context"
	"slices"

	"github.com/orgauth/orgauth/session"
)

// Actor is who makes a change. The zero value, which is also what a nil session
// gives, is nobody: the owners of writes refuse it.
type Actor struct {
	session *session.Session
	userID  string
	system  bool
}

// System is the host's own code, a directory, or the library acting by itself.
var System = Actor{system: true}

// By returns the person or agent behind a session as an actor.
func By(s *session.Session) Actor {
	if s == nil {
		return Actor{}
	}
	return Actor{session: s, userID: s.User.ID}
}

// ByUser returns as an actor a user who has no session, but has just proven who they
// are, as with a mailed link.
func ByUser(userID string) Actor { return Actor{userID: userID} }

// Session is nil unless the actor came from [By].
func (a Actor) Session() *session.Session { return a.session }

// UserID is empty unless the actor is a person.
func (a Actor) UserID() string { return a.userID }

// SessionID is empty unless the actor has a session.
func (a Actor) SessionID() string {
	if a.session == nil {
		return ""
	}
	return a.session.ID
}

// Key tells one actor from another, for a rate limit.
func (a Actor) Key() string {
	if a.session != nil && a.session.Agent != "" {
		return "agent/" + a.session.Agent + "/" + a.session.ID
	}
	return a.userID
}

// Impersonated reports whether a platform admin is acting as the actor's user.
func (a Actor) Impersonated() bool { return a.session != nil && a.session.ImpersonatedBy != "" }

// Checked reports whether [Kernel.MarkChecked] was called for the actor during the
// operation in ctx.
func (k *Kernel) Checked(ctx context.Context, actor Actor) bool {
	p, ok := k.place(ctx)
	return ok && !p.recoverable && slices.Contains(p.checked, actor)
}

// MarkChecked notes that the actor was valid when the operation in ctx read it. One
// operation can then end its actor's session, and still finish.
func (k *Kernel) MarkChecked(ctx context.Context, actor Actor) {
	if p, ok := k.place(ctx); ok && !p.recoverable {
		p.checked = append(p.checked, actor)
	}
}
