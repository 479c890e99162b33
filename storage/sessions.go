package storage

import (
	"context"
	"time"
)

// Session is one signed-in browser or app.
type Session struct {
	ID string
	// TokenHash is unique among sessions.
	TokenHash Hash
	UserID    string
	// ActiveOrganizationID is the organization that the session last chose. It may
	// be stale: only a membership found by [Sessions.ResolveSession] makes it true.
	ActiveOrganizationID string
	// App is the app that the session was issued for: "webapp", "desktop" or
	// "mobile". It is empty for a session taken over from another system.
	App string
	// Proofs records how and when the user authenticated, oldest first.
	Proofs []Proof
	// ConfinedTo is the only organization that the session may reach, if set.
	ConfinedTo string
	// ImpersonatedBy is the id of the platform admin who acts as the user, if any.
	ImpersonatedBy string
	// Remember says whether the session outlives the browser, and slides with use.
	Remember  bool
	IPAddress string
	UserAgent string
	ExpiresAt time.Time
	CreatedAt time.Time
	UpdatedAt time.Time
}

// Proof is one authentication. Adapters may keep it as JSON.
type Proof struct {
	// Method is one of the Method constants of package session.
	Method string    `json:"method"`
	At     time.Time `json:"at"`
	// MultiFactor says that a second factor or a user-verified passkey took part.
	MultiFactor bool `json:"multiFactor,omitempty"`
	// OrganizationID is set when that organization controls the proof (its identity
	// provider, OAuth app or domain). Such a proof counts nowhere else.
	OrganizationID string `json:"organizationId,omitempty"`
	// Source names the connection, and its provider's session, behind a single sign-on.
	// If a store drops it, a logout at the provider reaches fewer sessions or more of that user's.
	Source string `json:"source,omitempty"`
	// ForRoles is set for a single sign-on through a connection that no owner had saved. It lists,
	// with commas, the roles that whoever saved it could grant; "admin" stands for all but the
	// owner's. The proof does not count while its user has another. If a store drops it, it always counts.
	ForRoles string `json:"forRoles,omitempty"`
	// ByTwoFactor says that MultiFactor came from the user's two-factor, and not from a passkey or an
	// identity provider. If a store drops it, those two keep their second factor once two-factor is off.
	ByTwoFactor bool `json:"byTwoFactor,omitempty"`
}

// ResolvedSession is all that a request needs to know, read at one moment.
type ResolvedSession struct {
	Session Session
	User    User
	// Member is the user's membership of the session's active organization, and
	// Policy that organization's policy. Both are zero without such a membership.
	Member Member
	Policy Policy
}

// Sessions stores sessions.
type Sessions interface {
	CreateSession(ctx context.Context, session Session) error
	// ResolveSession runs on every uncached request: make it one query.
	ResolveSession(ctx context.Context, tokenHash Hash) (ResolvedSession, error)
	GetSession(ctx context.Context, id string) (Session, error)
	ListSessions(ctx context.Context, userID string) ([]Session, error)
	// UpdateSession replaces the record with the same ID.
	UpdateSession(ctx context.Context, session Session) error
	// ExtendSession sets ExpiresAt and UpdatedAt, and touches nothing else.
	ExtendSession(ctx context.Context, id string, expiresAt, updatedAt time.Time) error
	DeleteSession(ctx context.Context, id string) error
	// DeleteUserSessions deletes the sessions whose UserID or ImpersonatedBy is
	// userID, except the one with the id keepID.
	DeleteUserSessions(ctx context.Context, userID, keepID string) error
	// DeleteExpiredSessions deletes up to limit sessions that expired before the
	// given time, and returns how many.
	DeleteExpiredSessions(ctx context.Context, before time.Time, limit int) (int, error)
}
