// Package principal describes a caller that need not be a person: an API key, or an app
// with an access token.
//
// A route takes such callers only behind Accept of package org, and its handler reads them
// with [FromContext]. A principal is never a session.Session, so it cannot pass where a person is asked for.
package principal

import (
	"context"
	"net/http"
	"strings"
	"time"

	"github.com/orgauth/orgauth/internal/rights"
	"github.com/orgauth/orgauth/storage"
)

// Kind is what a caller presented. Later releases may add more.
type Kind string

// The kinds.
const (
	APIKey      Kind = "api-key"
	AccessToken Kind = "access-token"
	// Session is a signed-in person, on a route that takes those too.
	Session Kind = "session"
)

// Principal is the caller of one request, as the database had it when the request
// began. It holds no credential.
type Principal struct {
	Kind Kind
	// ID is that of the key, of the grant behind the token, or of the session. It cannot authenticate.
	ID string
	// Name is that of the key or the app.
	Name string
	// ClientID is the app's, and Scope its token's scopes, with spaces between them.
	ClientID string
	Scope    string

	// User is whom the caller acts for. It is zero for an organization's own key or app.
	// A key or token never has its user's platform role.
	User storage.User
	// OrganizationID is the one organization that the caller acts in. Scope data by it,
	// never by an id from the request. Only behind RequireCaller can it be empty.
	OrganizationID string
	// Role is the user's there. Ask [Principal.Can] instead, since a key or token may do less.
	Role string

	// ExpiresAt is zero for a key that does not expire.
	ExpiresAt time.Time

	carrier //nolint:unused // Package rights reaches it by its promoted method.
}

type carrier = rights.Carrier //nolint:unused // As above.

// Can reports whether the caller may do something in its organization. It does no I/O.
func (p *Principal) Can(resource, action string) bool {
	return p != nil && p.OrganizationID != "" && rights.Of(p).Allow(p.OrganizationID, p.Role, resource, action)
}

// HasScope reports whether the caller's token has a scope.
func (p *Principal) HasScope(scope string) bool {
	if p == nil {
		return false
	}
	for held := range strings.FieldsSeq(p.Scope) {
		if held == scope {
			return true
		}
	}
	return false
}

// WithPermissions returns a copy that may do exactly the actions listed by resource, for a
// unit test or a [Source] of your own.
func (p Principal) WithPermissions(permissions map[string][]string) *Principal {
	var set rights.Set
	for resource, actions := range permissions {
		for _, action := range actions {
			set = set.With(resource, action)
		}
	}
	*rights.Of(&p) = rights.Rights{Set: set}
	return &p
}

// Source is one kind of credential, such as the service of package apikey.
//
// What a source of your own returns is taken as it is. Nothing checks whether its user is
// banned or still a member, or meets the organization's policy, so the source must.
type Source interface {
	// Identify returns nil and no error if the request presents nothing of this kind. A bad
	// credential is an orgauth.Error, and any other error means that the store could not say.
	Identify(r *http.Request) (*Principal, error)
	// Challenge returns a value for the WWW-Authenticate header of a refusal, or "".
	Challenge(refused Refusal) string
}

// Refusal is why a route did not let a request in.
type Refusal struct {
	_ [0]func() // Not comparable, so that it can gain a list or a function.

	// Status is 401 or 403.
	Status int
	// Code is that of the refusal, which may be the source's own.
	Code string
	// Presented says that the request had a credential of the source that is asked.
	Presented bool
	// Resource and Action are the permission that the route demands, if any.
	Resource, Action string
	// Lacking says that the caller is known, and lacks that permission.
	Lacking bool
	// Scope is that of the caller, if it is known.
	Scope string
}

// FromContext returns the principal that middleware put in the context.
func FromContext(ctx context.Context) (*Principal, bool) {
	p, _ := ctx.Value(rights.ContextKey{}).(*Principal)
	return p, p != nil
}

// NewContext returns a context that carries p, for calling a handler in a unit test.
func NewContext(ctx context.Context, p *Principal) context.Context {
	return context.WithValue(ctx, rights.ContextKey{}, p)
}
