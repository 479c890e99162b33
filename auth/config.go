package auth

import (
	"context"
	"io/fs"
	"log/slog"
	"net/netip"
	"time"

	"github.com/orgauth/orgauth/auth/mail"
	"github.com/orgauth/orgauth/auth/pages"
	"github.com/orgauth/orgauth/csp"
	"github.com/orgauth/orgauth/session"
	"github.com/orgauth/orgauth/storage"
)

// Config configures a [Service]. BaseURL, a secret, Store and Mailer are required;
// [ConfigFromEnv] reads the first two. Every other zero value is a safe default.
type Config struct {
	// BaseURL is the public address, such as "https://app.example.com". Every link
	// is built from it, never from a request. A path in it prefixes every route,
	// except that a final "/api/auth" is dropped.
	BaseURL string
	// FrontendURL is the address of a front end that draws the pages itself. Mailed links
	// point there, at the paths of the built-in pages, and so do redirects to a path.
	// Its origin is trusted. Default none.
	FrontendURL string
	// Secret has at least 32 random characters. It counts as version 1.
	Secret string
	// Secrets rotates secrets: the first seals and signs, and all open and verify.
	// Secret is used as well, unless version 1 is listed here.
	Secrets []Secret
	Store   storage.Store
	Mailer  mail.Mailer

	// HomeURL is where a browser goes after signing in, if it has nowhere to return
	// to. Default "/".
	HomeURL string
	// TrustedOrigins may call the routes from a browser, send writes with the cookie
	// and be redirected to, such as "https://admin.example.com" or "tauri://localhost".
	// They match exactly, except that an app's own scheme can be listed whole, as
	// "notes://". Default none.
	TrustedOrigins []string
	// TrustedProxies are the networks whose X-Forwarded-For is believed. Default none.
	TrustedProxies []netip.Prefix
	// TrustUnixSocket also believes X-Forwarded-For on connections to a Unix socket.
	// Only the proxy must be able to open it.
	TrustUnixSocket bool

	// DisableSignUp refuses new users by every route. Admins and single sign-on can
	// still create them.
	DisableSignUp bool
	// AllowUnverified lets users sign in before they have proven their address. A
	// sign-up then has to reveal whether the address is taken.
	AllowUnverified bool
	// ConfirmDeletionByMail makes users confirm the deletion of their account with a link.
	ConfirmDeletionByMail bool
	// MinReplyTime pads the replies whose timing could show whether an address has
	// an account. Keep it above your store's write latency plus one password hash.
	// Default 150 ms; a negative value turns it off.
	MinReplyTime time.Duration
	// AuditRetention is how long audit events are kept. Default forever.
	AuditRetention time.Duration
	// UnverifiedRetention is how long a sign-up is kept that nobody has verified or used.
	// It is checked daily. Default forever.
	UnverifiedRetention time.Duration
	// StoreTimeout is how long each call to Store may take, after which the request is
	// answered with 503. PostgreSQL and MySQL also end a transaction that stays idle for
	// four fifths of it. [storage.WithTimeout] changes it for one piece of work. Default
	// 5 seconds; a negative value turns both off.
	StoreTimeout time.Duration
	// DisableJobs keeps this process from doing background work, such as sweeping. It
	// is for a command that ends soon. Otherwise instances take turns.
	DisableJobs bool
	// TakeOverOutbox makes this process deliver the mail and jobs that others have left.
	// Without it, only one that calls [Service.Handler] and has no DisableJobs does. Set
	// it only where Mailer really sends.
	TakeOverOutbox bool

	Password   PasswordConfig
	Former     FormerConfig
	Session    session.Config
	Cookies    CookieConfig
	RateLimits RateLimits
	Hooks      Hooks
	Pages      pages.Config
	CSP        csp.Config
	// MailTemplates replaces "mail.txt" and "mail.html", or those of one kind, such
	// as "invitation.html". Each is given a [mail.Content]. Default none.
	MailTemplates fs.FS
	// MailValues adds the host's own values to each mail, for its templates and its Mailer.
	// It may run inside a transaction, like [Hooks], and its error fails the operation.
	MailValues func(ctx context.Context, kind, to string) (map[string]string, error)

	// Logger receives failures that no caller is told about. Default [slog.Default].
	Logger *slog.Logger
	// Count is called on the request path for each event worth a counter. Default none.
	Count func(ctx context.Context, counter Counter)
	// Observe is Count with labels and durations, and covers requests, mail and jobs too.
	// It is called from many goroutines, some on the request path. Default none.
	Observe func(ctx context.Context, m Measurement)
	// Now is the clock that expiry follows, for tests. Default [time.Now].
	Now func() time.Time
}

// CookieConfig widens where browsers send cookies, for a front end on another host.
// Neither setting applies to the session cookie of an organization's custom domain.
type CookieConfig struct {
	_ [0]func() // Not comparable, so that it can gain a list or a function.

	// Domain, such as "example.com", shares the session cookie with every host within it,
	// each of which can then act as the user. It must contain the base URL's host.
	Domain string
	// CrossSite sets SameSite=None, for a front end on an unrelated domain. It needs HTTPS,
	// and a browser that allows third-party cookies.
	CrossSite bool
}

// Secret is one version of the secret from which all keys are derived.
type Secret struct {
	// Version is positive, and never reused for another value.
	Version uint32
	Value   string
}

// PasswordConfig sets what a password must be, and what its Argon2id hash costs.
// Hashes of a lower cost are upgraded at sign-in.
type PasswordConfig struct {
	// MinLength is in characters, from 8 to 64. Default 8. The longest is always 128.
	MinLength int
	// MemoryKiB is the memory that one hash uses. Default 19456.
	MemoryKiB uint32
	// Iterations is the number of passes over that memory. Default 2.
	Iterations uint32
	// MaxConcurrent is how many hashes run at once. Default one less than GOMAXPROCS, from 1 to 8.
	MaxConcurrent int
	// MaxQueued is how many more may wait before requests get 503. Default 1024.
	MaxQueued int
}

// Hooks let a host veto or react to the core events. Each may be nil.
//
// A hook vetoes by returning an [orgauth.Error], which the user sees; any other
// error is a 503. Hooks that return an error may run inside the event's
// transaction: pass their context to the store, and call no other server.
type Hooks struct {
	// BeforeSignUp sees a user who is about to be created, by any route. So that a
	// veto reveals nothing, a password sign-up calls it for a taken address too.
	BeforeSignUp func(ctx context.Context, user storage.User) error
	// OnUserCreated runs in the transaction that has just created the user.
	OnUserCreated func(ctx context.Context, user storage.User) error
	// BeforeSignIn runs once every factor has passed, before a session exists. Method
	// is a Method constant of package session, or names how a session is derived
	// from another, such as "impersonation".
	BeforeSignIn func(ctx context.Context, user storage.User, method string) error
	// AfterSignIn runs once a new session is committed.
	AfterSignIn func(ctx context.Context, s *session.Session)
	// BeforeDelete runs in the transaction that is about to delete the user.
	BeforeDelete func(ctx context.Context, user storage.User) error
	// AfterDelete runs once the deletion is committed.
	AfterDelete func(ctx context.Context, user storage.User)
	// OnUserClaimed runs in the transaction that gives an unverified account to someone
	// who has proven its mailbox, and who may not be the person whom OnUserCreated saw.
	// Replace there whatever you kept from the first sign-up.
	OnUserClaimed func(ctx context.Context, user storage.User) error
	// OnEvent sees the audit event of every change, in its transaction, and an error undoes
	// the change. That includes the changes that it makes itself, up to eight deep. It does
	// not see records of refusals, whose actions end in ".failed", ".denied" or ".locked".
	OnEvent func(ctx context.Context, event storage.AuditEvent) error
	// AfterEvent gets every audit event after its commit, in the background: at least once,
	// also across a crash, and in no certain order. It may call other servers, and has 30
	// seconds. After an error it is called again. The store must implement [storage.Outbox].
	AfterEvent func(ctx context.Context, event storage.AuditEvent) error
}

// Counter names something worth counting. Later releases may add more.
type Counter string

// The counters.
const (
	CountSignIn       Counter = "sign_in"
	CountSignInFailed Counter = "sign_in_failed"
	CountAccessDenied Counter = "access_denied"
	CountRateLimited  Counter = "rate_limited"
	CountCacheHit     Counter = "cache_hit"
	CountCacheMiss    Counter = "cache_miss"
)
