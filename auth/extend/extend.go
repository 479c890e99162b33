// Package extend is what a feature is made of. Packages passkey and passwordless are
// written on it, and yours can be too.
//
// A feature's constructor takes a [Kit] from the host's service with [For], keeps it,
// and hands one [Feature] to [Kit.Register]. Sessions and users are written only through
// the kit, so bans, second factors, organizations' policies, the audit log and the
// caches hold for every feature without its help.
//
// The names that a feature gives its tokens, codes, cookies, limits and collections are
// shared with the application's other features. Start each with the feature's name.
package extend

import (
	"context"
	"fmt"
	"log/slog"
	"net/http"
	"strings"
	"time"

	"github.com/orgauth/orgauth/auth"
	"github.com/orgauth/orgauth/internal/ids"
	"github.com/orgauth/orgauth/internal/kernel"
	"github.com/orgauth/orgauth/internal/parts"
	"github.com/orgauth/orgauth/session"
	"github.com/orgauth/orgauth/storage"
)

// Kit is a feature's handle on one application. It is safe for concurrent use.
type Kit struct {
	Gate   Gate
	Users  Users
	Sites  Sites
	Limits Limits
	Mail   Mailer
	Log    *slog.Logger

	parts  *parts.Parts
	kernel *kernel.Kernel
}

// For returns a kit for one feature of an application.
func For(a *auth.Service) *Kit {
	p := parts.Of(a)
	return &Kit{
		Gate:   Gate{gate: p.Gate, methods: p.Methods, sessions: p.Sessions, sites: p.Sites, own: map[string]Method{}},
		Users:  Users{kernel: p.Kernel, gate: p.Gate, users: p.Users, passwords: p.Passwords, addresses: p.Addresses},
		Sites:  Sites{p.Sites},
		Limits: Limits{p.Limits},
		Mail:   Mailer{p.Mail, p.Sites},
		Log:    p.Kernel.Log,
		parts:  p, kernel: p.Kernel,
	}
}

// Context returns the context in which to run operations for a request. It tells them
// the client's address, language and site. A [Call] has it already.
func Context(r *http.Request) context.Context { return kernel.Context(r) }

// NewID returns a random id that sorts by time, like those of users.
func NewID() string { return ids.New() }

// Now is the application's clock, in UTC and whole milliseconds.
func (k *Kit) Now() time.Time { return k.kernel.Now() }

// InTx runs fn in a transaction, or joins the one in ctx. Mail goes out once it has
// committed. Return every error that a call inside gives: a refused operation fails the
// whole transaction. Lock the user first, and call no other server inside.
func (k *Kit) InTx(ctx context.Context, fn func(ctx context.Context) error) error {
	return k.kernel.InTx(ctx, fn)
}

// InTransaction reports whether ctx carries a transaction.
func (k *Kit) InTransaction(ctx context.Context) bool { return k.kernel.InTransaction(ctx) }

// Transact is [Kit.InTx] for work that has a result.
func Transact[T any](ctx context.Context, k *Kit, fn func(ctx context.Context) (T, error)) (T, error) {
	return kernel.Transact(ctx, k.kernel, fn)
}

// Audit appends an event to the audit log. Call it in the transaction of the change. It
// fills in the id, the time, the client and the actor, who is nil for the system. The event
// has the form and limits of an [auth.HostEvent], and its action does not start with "host.".
func (k *Kit) Audit(ctx context.Context, actor *session.Session, event storage.AuditEvent) error {
	if strings.HasPrefix(event.Action, auth.HostActionPrefix) {
		return fmt.Errorf("the action %q starts as the host's own do; start it with the feature's name", event.Action)
	}
	if err := kernel.CheckEvent(event); err != nil {
		return err
	}
	if actor == nil {
		return k.kernel.Audit(ctx, kernel.System, event)
	}
	return k.kernel.Audit(ctx, kernel.By(actor), event)
}

// Count adds one to a counter of the host's Config.Count.
func (k *Kit) Count(ctx context.Context, name string) { k.kernel.Count(ctx, name) }

// Seal encrypts a short-lived value so that it opens only for the same purpose and owner.
// Keep a lasting secret in a sealed [Collection], which follows a change of the host's secret.
func (k *Kit) Seal(purpose, owner string, plain []byte) []byte {
	return k.kernel.Keys.Seal(storedName(purpose), owner, plain)
}

// Open decrypts what [Kit.Seal] returned.
func (k *Kit) Open(purpose, owner string, sealed []byte) ([]byte, error) {
	return k.kernel.Keys.Open(storedName(purpose), owner, sealed)
}

// Store returns the host's store as an interface of the feature's own, or an error that
// names it. Most features want a [Collection], which asks nothing new of a store.
func Store[Interface any](k *Kit) (Interface, error) { return kernel.Need[Interface](k.kernel) }

func named(feature string, err error) error {
	if err == nil {
		return nil
	}
	return fmt.Errorf("%s: %w", feature, err)
}
