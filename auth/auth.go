// Package auth signs users up and in, and guards a host's handlers.
//
// Make one [Service], pass it to the constructors of the features you want, and
// serve [Service.Handler]. Put [Service.RequireSession] in front of your own
// handlers, which then read the caller with [session.FromContext].
//
// Every route is a thin caller of a method, so a host can also build its own
// pages. Methods that act for a signed-in user take that user's session as
// "actor". All refuse with an [orgauth.Error].
package auth

import (
	"cmp"
	"context"
	"fmt"
	"net/http"
	"sync/atomic"
	"time"

	"github.com/orgauth/orgauth/internal/account"
	"github.com/orgauth/orgauth/internal/cookies"
	"github.com/orgauth/orgauth/internal/gate"
	"github.com/orgauth/orgauth/internal/images"
	"github.com/orgauth/orgauth/internal/kernel"
	"github.com/orgauth/orgauth/internal/limits"
	"github.com/orgauth/orgauth/internal/mailing"
	"github.com/orgauth/orgauth/internal/parts"
	"github.com/orgauth/orgauth/internal/records"
	"github.com/orgauth/orgauth/internal/sessions"
	"github.com/orgauth/orgauth/internal/sites"
	"github.com/orgauth/orgauth/internal/web"
	"github.com/orgauth/orgauth/session"
	"github.com/orgauth/orgauth/storage"
)

type link = parts.Link

// Service is one application's auth system. It is safe for concurrent use.
type Service struct {
	link
	kernel    *kernel.Kernel
	jobs      *kernel.Jobs
	resealer  *kernel.Resealer
	sessions  *sessions.Manager
	cookies   *cookies.Jar
	sites     *sites.Sites
	limits    *limits.Limits
	mail      *mailing.Sender
	gate      *gate.Gate
	users     *account.Users
	passwords *account.Passwords
	addresses *account.Addresses
	router    *web.Router
	images    images.Keeper

	confirmDeletion bool
	disableJobs     bool
	draining        atomic.Bool
}

// New checks cfg and starts the background work that sends mail and deletes
// expired records. Call [Service.Close] to stop it.
func New(cfg Config) (*Service, error) {
	p, err := cfg.assemble()
	if err != nil {
		return nil, fmt.Errorf("auth: Config.%w", err)
	}
	a := &Service{
		link: parts.LinkTo(p), confirmDeletion: cfg.ConfirmDeletionByMail, disableJobs: cfg.DisableJobs,
		kernel: p.Kernel, jobs: p.Jobs, resealer: p.Resealer, sessions: p.Sessions, cookies: p.Cookies, sites: p.Sites,
		limits: p.Limits, mail: p.Mail, gate: p.Gate, users: p.Users, passwords: p.Passwords, addresses: p.Addresses,
		router: p.Router, images: images.New(p.Kernel, p.Sites),
	}
	if err := cmp.Or(a.router.Mount(a.module()), cfg.Hooks.listenForEvents(p)); err != nil {
		_ = stop(context.Background(), p) // Nothing has been queued.
		return nil, fmt.Errorf("auth: %w", err)
	}
	cfg.Hooks.listen(p)
	a.registerPasswords(p.Methods)
	registerStoredCredentials(p.Methods, p.Kernel)
	registerSweeps(p, cfg.AuditRetention, cfg.UnverifiedRetention)
	if store, ok := kernel.Optional[storage.Records](p.Kernel); ok {
		records.Keep(store, p.Kernel, p.Jobs, p.Resealer, p.Methods)
	}
	p.Users.Events.Deleted.On(p.Mail.Forget)
	if cfg.TakeOverOutbox {
		p.Outbox.TakeOver()
	}
	return a, nil
}

// Close stops background work and sends the mail that is still queued, until ctx
// ends. What it cannot send stays in the outbox, for another instance. It does not
// close the store.
func (a *Service) Close(ctx context.Context) error {
	a.Drain()
	return stop(ctx, parts.Of(a))
}

// Handler serves the routes and pages of this package and of every feature that
// was set up on it, at their full paths under the base URL. Mount it as the
// fallback, "/", so that your own routes win. No feature can be added afterwards.
//
// From this call on, the service also sends the mail that other instances have left
// in the outbox, unless Config.DisableJobs is set.
func (a *Service) Handler() http.Handler {
	if !a.disableJobs {
		parts.Of(a).Outbox.TakeOver()
	}
	return a.observeRequests(a.router.Handler())
}

// RequireSession lets only signed-in callers through, and puts their session in
// the request's context. It answers API callers 401 and sends browsers to sign in.
// It also refuses users whose access to the calling app was withdrawn, and
// cross-site writes by cookie, so next needs no CSRF token. If the store fails, it
// answers 503.
func (a *Service) RequireSession(next http.Handler) http.Handler { return a.router.Guard(next, false) }

// OptionalSession is [Service.RequireSession] for handlers that also serve
// strangers, for whom the context has no session.
func (a *Service) OptionalSession(next http.Handler) http.Handler { return a.router.Guard(next, true) }

// RequireFresh is [Service.RequireSession] for a sensitive route: the user must
// have authenticated within maxAge, with their second factor if they have one.
// Otherwise API callers get 403 SESSION_NOT_FRESH, and browsers are asked to sign
// in again and then return. An impersonating admin is refused.
func (a *Service) RequireFresh(maxAge time.Duration, next http.Handler) http.Handler {
	return a.router.Require(next, func(_ *http.Request, s *session.Session) error {
		return a.gate.Meets(s, gate.Demand{Within: max(maxAge, time.Nanosecond), OrganizationID: s.ConfinedTo})
	})
}

// WithCSP gives a host's pages the Content Security Policy and companion headers
// of Config.CSP. Their templates get the nonce from package csp.
func (a *Service) WithCSP(next http.Handler) http.Handler { return a.router.CSP.Handler(next) }

// WithCORS lets scripts on Config.FrontendURL and Config.TrustedOrigins call a host's own
// routes, as they can call the library's. Put it outside any Require middleware, since a
// preflight carries no credentials, and name no method in its pattern, since a preflight is OPTIONS.
func (a *Service) WithCORS(next http.Handler) http.Handler { return a.router.WithCORS(next) }

// WriteError answers a host's own request as the library's JSON routes do. An [orgauth.Error]
// is sent with its status and Retry-After. Any other error is logged, and answered with 503.
func (a *Service) WriteError(w http.ResponseWriter, r *http.Request, err error) {
	a.router.RefuseJSON(w, r, err)
}

// InTx runs fn in one transaction of the store, so that several of this module's
// operations and the host's own writes commit together. Use it in place of the
// store's own InTx: mail and cache invalidation then wait for the real commit.
// Do not sign anyone in or set a password inside.
//
// An operation that is refused inside leaves nothing behind, and fn may carry on. If
// the store does not implement [storage.Savepoints], the whole transaction fails
// instead. If the database ends it over a deadlock, the error has the code
// TRANSACTION_CONFLICT, and InTx can be called again.
//
// The transaction may last for any time, but PostgreSQL and MySQL end it if fn pauses
// for nearly Config.StoreTimeout. For longer pauses, pass a [storage.WithTimeout] context.
func (a *Service) InTx(ctx context.Context, fn func(ctx context.Context) error) error {
	return a.kernel.InTx(ctx, func(ctx context.Context) error { return fn(a.kernel.Recoverable(ctx)) })
}

// Sweep deletes expired records now, and returns how many. The service does this
// every ten minutes by itself; call it where processes do not live that long.
func (a *Service) Sweep(ctx context.Context) (int, error) { return a.jobs.Sweep(ctx) }

// Reseal seals every stored secret of the features that are set up with the
// current secret, and returns how many it changed. It is safe to repeat, and to
// run while serving. Afterwards older secrets can be dropped. It carries on past a
// value that it cannot open, and its error names each such one. It also covers the
// outbox, whose mail and jobs it does not count.
func (a *Service) Reseal(ctx context.Context) (int, error) { return a.resealer.Run(ctx) }
