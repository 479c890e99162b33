package auth

import (
	"context"
	"errors"
	"fmt"
	"net/http"

	"github.com/orgauth/orgauth/internal/kernel"
	"github.com/orgauth/orgauth/internal/web/wire"
	"github.com/orgauth/orgauth/storage"
)

var (
	errClosing = errors.New("auth: the service is closing")
	errSchema  = errors.New("auth: the database lacks a migration; run the store's Migrate")
)

// Ready returns nil if this instance should get requests: it is not closing, and its store
// answers within Config.StoreTimeout and has been migrated. Redis and the mail server do
// not count, since requests are served without them.
//
// The schema is checked if the store implements [storage.Schema], as the SQL stores do.
func (a *Service) Ready(ctx context.Context) error {
	if a.draining.Load() {
		return errClosing
	}
	if schema, ok := kernel.Optional[storage.Schema](a.kernel); ok {
		current, err := schema.SchemaIsCurrent(ctx)
		if err != nil {
			return fmt.Errorf("auth: %w", err)
		}
		if !current {
			return errSchema
		}
	}
	if _, err := a.kernel.Store.GetUser(ctx, "readiness"); kernel.NotFoundAs(err, nil) != nil {
		return fmt.Errorf("auth: %w", err)
	}
	return nil
}

// ReadyHandler serves [Service.Ready] to a load balancer. It answers 200 with "ready", or 503
// with "closing", "schema" or "database". The cause goes only to the log.
func (a *Service) ReadyHandler() http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		status, word := http.StatusServiceUnavailable, "database"
		switch err := a.Ready(r.Context()); {
		case err == nil:
			status, word = http.StatusOK, "ready"
		case errors.Is(err, errClosing):
			word = "closing"
		case errors.Is(err, errSchema):
			word = "schema"
			fallthrough
		default:
			a.kernel.Log.WarnContext(r.Context(), "not ready", "error", err)
		}
		wire.WriteBytes(w, status, "text/plain; charset=utf-8", []byte(word+"\n"))
	})
}

// Drain makes [Service.Ready] fail from now on, while requests are still served. Call it
// some seconds before shutting the server down. [Service.Close] calls it too.
func (a *Service) Drain() { a.draining.Store(true) }
