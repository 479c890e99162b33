package org

import (
	"cmp"
	"context"
	"errors"
	"net/http"
	"slices"

	"github.com/orgauth/orgauth"
	"github.com/orgauth/orgauth/internal/gate"
	"github.com/orgauth/orgauth/internal/ownroles"
	"github.com/orgauth/orgauth/internal/refuse"
	"github.com/orgauth/orgauth/internal/rights"
	"github.com/orgauth/orgauth/internal/sessionkey"
	"github.com/orgauth/orgauth/internal/tenancy"
	"github.com/orgauth/orgauth/internal/web"
	"github.com/orgauth/orgauth/principal"
	"github.com/orgauth/orgauth/session"
)

var (
	errCallerPermission = refuse.Forbidden("PERMISSION_DENIED", "This key or token does not allow this.")
	errCallerUnbound    = refuse.Forbidden("NO_ACTIVE_ORGANIZATION", "This key or token belongs to no organization.")
	errNoCaller         = refuse.With(http.StatusUnauthorized, "UNAUTHORIZED", "Send a key or token that this route accepts.")
)

// Callers is middleware for routes that programs call. Their handlers read the caller with
// [principal.FromContext]. Its methods return copies, so one value can serve many routes.
type Callers struct {
	orgs     *Service
	sources  []principal.Source
	sessions bool
	at       *Locator
}

// Accept returns middleware that lets in the keys or tokens of some sources, and nobody else.
// The first source that finds its kind of credential decides, so a bad one never falls back to another.
func (o *Service) Accept(sources ...principal.Source) Callers {
	return Callers{orgs: o, sources: slices.Clone(sources)}
}

// OrSession also lets in a signed-in person who presents no key or token. The handler then
// gets their session as well as a principal.
func (c Callers) OrSession() Callers {
	c.sessions = true
	return c
}

// In demands the organization that the request names, as [Service.RequireMember] does. A key
// or token of another one gets the same 403 as a stranger.
func (c Callers) In(at Locator) Callers {
	c.at = &at
	return c
}

// RequireCaller lets in any known caller, also one without an organization, such as an imported key.
func (c Callers) RequireCaller(next http.Handler) http.Handler { return c.guard(demand{}, next) }

// RequireActive lets in callers that have an organization.
func (c Callers) RequireActive(next http.Handler) http.Handler {
	return c.guard(demand{organization: true}, next)
}

// RequirePermission is [Callers.RequireActive], and answers 403 PERMISSION_DENIED unless the caller may do the action.
func (c Callers) RequirePermission(resource, action string, next http.Handler) http.Handler {
	p := tenancy.Permission{Resource: resource, Action: action}
	guard, checkSpelling := c.guard(demand{organization: true, permission: &p}, next), c.orgs.spellingCheck(p)
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		checkSpelling()
		guard.ServeHTTP(w, r)
	})
}

// demand is what one route asks of its callers.
type demand struct {
	organization bool
	permission   *tenancy.Permission
}

type callerGuard struct {
	Callers
	demand
	// scope is nil if the route names no organization, and admitSession if it takes no session.
	scope        *web.Scope
	admitSession web.Admitter
	next         http.Handler
}

func (c Callers) guard(d demand, next http.Handler) http.Handler {
	g := &callerGuard{Callers: c, demand: d, next: next}
	if c.at != nil {
		g.scope, g.organization = c.orgs.scopeAt(*c.at), true
	}
	if c.sessions {
		g.admitSession = c.orgs.router.Admitter(g.scope, g.checkSession)
	}
	return g
}

func (g *callerGuard) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	for i, source := range g.sources {
		p, err := source.Identify(r)
		if p == nil && err == nil {
			continue
		}
		if err == nil {
			err = g.checkPrincipal(r, p)
		}
		if err != nil {
			g.challenge(w, i, p, err)
			g.orgs.router.RefuseJSON(w, r, err)
			return
		}
		g.next.ServeHTTP(w, r.WithContext(&callerContext{r.Context(), p}))
		return
	}
	if g.admitSession == nil {
		g.challenge(w, -1, nil, errNoCaller)
		g.orgs.router.RefuseJSON(w, r, errNoCaller)
		return
	}
	s, r, err := g.admitSession(w, r)
	if err != nil {
		if errors.Is(err, gate.ErrUnauthorized) {
			g.challenge(w, -1, nil, err)
		}
		g.orgs.router.Refuse(w, r, err)
		return
	}
	g.next.ServeHTTP(w, r.WithContext(principal.NewContext(r.Context(), g.orgs.principalOf(s))))
}

func (g *callerGuard) checkSession(r *http.Request, s *session.Session) error {
	if !g.organization {
		return nil
	}
	err := g.orgs.checkActive(r, s)
	if err == nil && g.permission != nil && !g.orgs.tenancy.Can(s, *g.permission) {
		return errPermission
	}
	return err
}

func (g *callerGuard) checkPrincipal(r *http.Request, p *principal.Principal) error {
	if g.organization && p.OrganizationID == "" {
		return errCallerUnbound
	}
	if err := g.orgs.router.ExpectCallerIn(r, g.scope, p.OrganizationID); err != nil {
		return err
	}
	if g.permission != nil && !p.Can(g.permission.Resource, g.permission.Action) {
		return errCallerPermission
	}
	return nil
}

// challenge tells a refused client how it could authenticate. Presented is the index of the source whose credential it sent.
func (g *callerGuard) challenge(w http.ResponseWriter, presented int, caller *principal.Principal, err error) {
	refusal, ok := errors.AsType[*orgauth.Error](err)
	if !ok || refusal.Status != http.StatusUnauthorized && refusal.Status != http.StatusForbidden {
		return
	}
	needed, scope := cmp.Or(g.permission, &tenancy.Permission{}), cmp.Or(caller, &principal.Principal{}).Scope
	for i, source := range g.sources {
		if i != presented && refusal.Status != http.StatusUnauthorized {
			continue
		}
		value := source.Challenge(principal.Refusal{
			Status: refusal.Status, Code: refusal.Code, Presented: i == presented, Resource: needed.Resource, Action: needed.Action, Lacking: refusal == errCallerPermission,
			Scope: scope,
		})
		if value != "" {
			w.Header().Add("WWW-Authenticate", value)
		}
	}
}

func (o *Service) principalOf(s *session.Session) *principal.Principal {
	p := &principal.Principal{
		Kind: principal.Session, ID: s.ID, User: s.User, OrganizationID: s.ActiveOrganizationID, Role: s.Role, ExpiresAt: s.ExpiresAt,
	}
	*rights.Of(p) = rights.Rights{Roles: o.tenancy, Own: ownroles.Of(s), WholeRole: true}
	return p
}

// callerContext carries a key or token, and hides any session that middleware further out has found.
type callerContext struct {
	context.Context
	caller *principal.Principal
}

func (c *callerContext) Value(key any) any {
	switch key.(type) {
	case rights.ContextKey:
		return c.caller
	case sessionkey.Key:
		return nil
	}
	return c.Context.Value(key)
}
