package oauthserver

import (
	"errors"
	"fmt"
	"net/http"
	"net/url"
	"slices"
	"strings"

	"github.com/orgauth/orgauth/internal/refuse"
	"github.com/orgauth/orgauth/internal/sessions"
	"github.com/orgauth/orgauth/internal/sites"
	"github.com/orgauth/orgauth/internal/tenancy"
	"github.com/orgauth/orgauth/internal/web"
	"github.com/orgauth/orgauth/org"
	"github.com/orgauth/orgauth/principal"
)

const resourceMetadataPath = "/.well-known/oauth-protected-resource"

var (
	errWrongAudience = refusalWith(http.StatusUnauthorized, "invalid_token", "The access token is not for this resource.")
	errLacksScope    = refusalWith(http.StatusForbidden, "insufficient_scope", "The access token lacks a scope that this needs.")
	errLacksRole     = refuse.Forbidden("PERMISSION_DENIED", "This key or token does not allow this.")
)

// Resource is an API of the host's that takes access tokens, and only those whose audience it is.
// Use [Resource.Protect], or pass it to Accept of package org, since it is a [principal.Source].
type Resource struct {
	server *Service
	orgs   *org.Service
	// url is as the host wrote it. Origin and path are its halves in the form that is compared.
	url, origin, path string
	name              string
	scopes            []string
}

// addResource returns errors that start with the name of the field at fault.
func (s *Service) addResource(orgs *org.Service, cfg ResourceConfig) error {
	r := &Resource{server: s, orgs: orgs, url: s.absolute(cfg.URL), name: cfg.Name, scopes: slices.Clone(cfg.Scopes)}
	if len(r.scopes) == 0 {
		r.scopes = hostScopes(s.scopes.names())
	}
	switch r.origin, r.path = splitResource(r.url); {
	case !isPageAddress(cfg.URL):
		return fmt.Errorf(`URL is %q; write a path such as "/api", or a whole https address, without a query`, cfg.URL)
	case s.resourceAt(r.url) != nil:
		return fmt.Errorf("URL is %q, which another resource has", cfg.URL)
	case len(r.scopes) == 0 || !within(r.scopes, hostScopes(s.scopes.names())):
		return errors.New("Scopes needs at least one scope, and only those in Config.Scopes")
	}
	s.resources = append(s.resources, r)
	return nil
}

func (s *Service) absolute(address string) string {
	if strings.HasPrefix(address, "/") {
		return strings.TrimSuffix(s.url(address), "/")
	}
	return address
}

// splitResource forgives what clients really vary: the case of the host, a default port and a last slash.
func splitResource(address string) (origin, path string) {
	u, err := url.Parse(address)
	if err != nil || u.User != nil || u.Host == "" || strings.ContainsAny(address, "?#") {
		return "", ""
	}
	return sites.Origin(u), strings.TrimSuffix(u.EscapedPath(), "/")
}

func (s *Service) resourceAt(address string) *Resource {
	origin, path := splitResource(address)
	for _, r := range s.resources {
		if r.origin == origin && r.path == path {
			return r
		}
	}
	return nil
}

// configured takes a URL as a host writes it, and returns nil if no resource has it.
func (s *Service) configured(url string) *Resource { return s.resourceAt(s.absolute(url)) }

// Resource returns the one of Config.Resources that has a URL.
func (s *Service) Resource(url string) (*Resource, error) {
	if r := s.configured(url); r != nil {
		return r, nil
	}
	return nil, fmt.Errorf("oauthserver: no resource has the URL %q; declare it in Config.Resources", url)
}

// URL is the resource's whole address, which clients send as their resource parameter.
func (r *Resource) URL() string { return r.url }

// Protect lets in only the resource's tokens, and only those that have all the scopes that are
// named, and whose user's role has what those stand for. The handler reads the caller with [principal.FromContext], and asks it what it can do.
// Scripts on any site may call the route, since it takes no cookie.
//
// It is an error to name a scope that is neither the resource's nor built in.
func (r *Resource) Protect(next http.Handler, scopes ...string) (http.Handler, error) {
	if unknown := without(hostScopes(scopes), r.scopes); len(unknown) > 0 {
		return nil, fmt.Errorf("oauthserver: %q is no scope of the resource %s, which has %q", unknown[0], r.url, r.scopes)
	}
	guarded := r.orgs.Accept(onlyTokens{r, slices.Clone(scopes)}).RequireActive(next)
	return http.HandlerFunc(func(w http.ResponseWriter, req *http.Request) {
		if !web.AllowAnyOrigin(w, req) {
			guarded.ServeHTTP(w, req)
		}
	}), nil
}

// Identify implements [principal.Source]. It leaves a bearer token that is no access token of ours to other sources.
func (r *Resource) Identify(req *http.Request) (*principal.Principal, error) {
	token, _ := sessions.Bearer(req)
	if !strings.HasPrefix(token, accessPrefix) {
		return nil, nil //nolint:nilnil // It is the interface's answer for another kind of credential.
	}
	p, audiences, err := r.server.checkToken(req.Context(), token)
	switch {
	case err != nil:
		return nil, err
	case !hasField(audiences, r.url):
		return nil, errWrongAudience
	case !slices.ContainsFunc(r.scopes, p.HasScope):
		// Its user agreed to nothing here, so it must not pass a route that asks for no permission.
		return nil, errLacksScope
	}
	return p, nil
}

func hasField(list, wanted string) bool {
	for field := range strings.FieldsSeq(list) {
		if field == wanted {
			return true
		}
	}
	return false
}

// Challenge implements [principal.Source], as RFC 6750 and RFC 9728 say.
func (r *Resource) Challenge(refused principal.Refusal) string {
	if !refused.Lacking {
		// A client asks for what this lists, and should not need a second consent for its next call.
		return r.challenge(refused, r.scopes)
	}
	needed := tenancy.Permission{Resource: refused.Resource, Action: refused.Action}
	if slices.Contains(r.server.scopes.permissions(strings.Fields(refused.Scope)), needed) {
		return "" // It is the user's role that falls short.
	}
	for _, scope := range r.scopes {
		if slices.Contains(r.server.scopes.permissions([]string{scope}), needed) {
			return r.challenge(refused, []string{scope})
		}
	}
	return "" // No scope would help.
}

func (r *Resource) challenge(refused principal.Refusal, scopes []string) string {
	var problem string
	switch {
	case refused.Lacking || refused.Code == errLacksScope.Code:
		problem = `error="insufficient_scope", `
	case refused.Status == http.StatusForbidden:
		return "" // Asking the user for more would not help.
	case refused.Presented:
		problem = `error="invalid_token", `
	}
	return fmt.Sprintf(`Bearer %sresource_metadata="%s", scope="%s"`, problem, r.origin+resourceMetadataPath+r.path, strings.Join(scopes, " "))
}

// onlyTokens is the source of a route that takes nothing else, so any other bearer token is a bad one.
type onlyTokens struct {
	*Resource
	needed []string
}

func (o onlyTokens) Identify(req *http.Request) (*principal.Principal, error) {
	p, err := o.Resource.Identify(req)
	if _, presented := sessions.Bearer(req); presented && p == nil && err == nil {
		return nil, errInvalidToken
	}
	switch {
	case p == nil:
		return nil, err
	case slices.ContainsFunc(o.needed, func(scope string) bool { return !p.HasScope(scope) }):
		return nil, errLacksScope
	case slices.ContainsFunc(o.needed, func(scope string) bool { return !o.server.scopes.inEffect(p, scope) }):
		return nil, errLacksRole
	}
	return p, nil
}

func (o onlyTokens) Challenge(refused principal.Refusal) string {
	if len(o.needed) == 0 {
		return o.Resource.Challenge(refused)
	}
	return o.challenge(refused, o.needed)
}
