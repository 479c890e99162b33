package oauthserver

import (
	"slices"

	"github.com/orgauth/orgauth/internal/input"
	"github.com/orgauth/orgauth/internal/oauthrecord"
)

// reach is what a client asks for or holds: scopes, and the URLs of the resources at which they count.
type reach struct {
	Scopes    []string `json:"scopes"`
	Resources []string `json:"resources,omitempty"`
}

// identityOnly reports whether it only tells who the user is, and so needs no organization.
func (r reach) identityOnly() bool { return len(r.Resources) == 0 && len(hostScopes(r.Scopes)) == 0 }

var (
	errNoScope     = refusal("invalid_scope", "Name at least one scope.")
	errNoResource  = refusal("invalid_target", "Several resources have these scopes. Name one in the resource parameter.")
	errBadResource = refusal("invalid_target", "The resource is unknown, or is not one that was granted.")
)

// reachOf checks the scope and resource parameters of a client's first request, and fills in their defaults.
func (s *Service) reachOf(c client, scope string, resources []string) (asked reach, err error) {
	if asked.Resources, err = s.knownResources(resources); err != nil {
		return reach{}, err
	}
	if asked.Scopes = splitScope(scope); len(asked.Scopes) == 0 {
		asked.Scopes = s.defaultScopes(c, asked.Resources)
	}
	if len(asked.Scopes) == 0 {
		return reach{}, errNoScope
	}
	if denied := without(asked.Scopes, s.allowedScopes(c)); len(denied) > 0 {
		return reach{}, refusal("invalid_scope", "The scope %s is unknown, or is not one that this client may ask for.", input.Clip(denied[0], 128))
	}
	own := hostScopes(asked.Scopes)
	if len(asked.Resources) == 0 && len(own) > 0 {
		if asked.Resources, err = s.impliedResources(c, own); err != nil {
			return reach{}, err
		}
	}
	if stray := without(own, s.scopesAt(asked.Resources)); len(stray) > 0 {
		return reach{}, refusal("invalid_scope", "The resource has no scope %s.", stray[0])
	}
	return asked, nil
}

// allowedScopes are those that a client may ask for today.
func (s *Service) allowedScopes(c client) []string {
	// One that registers itself copies the scope of the first challenge that it meets, and may need
	// more later. It could as well have named them all, and its user is asked.
	if c.Value.Origin == oauthrecord.Registered && !c.Value.SkipConsent {
		return s.scopes.names()
	}
	return s.listedScopes(c)
}

// listedScopes are those that a client's metadata names, or all if it names none.
func (s *Service) listedScopes(c client) []string {
	if len(c.Value.Scopes) == 0 {
		return s.scopes.names()
	}
	allowed := common(c.Value.Scopes, s.scopes.names())
	// A client that registers for refresh tokens often lists only its resource's scopes.
	if slices.Contains(c.Value.GrantTypes, grantRefresh) {
		return union(allowed, []string{scopeOffline})
	}
	return allowed
}

func (s *Service) defaultScopes(c client, resources []string) []string {
	switch declared := s.declared(c.Key).DefaultScopes; {
	case len(declared) > 0:
		return slices.Clone(declared)
	case len(resources) > 0:
		if named := common(s.scopesAt(resources), s.listedScopes(c)); len(named) > 0 {
			return named
		}
		return common(s.scopesAt(resources), s.allowedScopes(c))
	case len(c.Value.Scopes) == 0 && len(s.resources) == 1:
		return slices.Clone(s.resources[0].scopes)
	}
	return common(c.Value.Scopes, s.scopes.names())
}

// impliedResources finds the audience for a request that names scopes of the host's, but no resource.
func (s *Service) impliedResources(c client, scopes []string) (urls []string, _ error) {
	if declared := s.declared(c.Key).DefaultResource; declared != "" {
		return []string{s.configured(declared).url}, nil
	}
	for _, scope := range scopes {
		having := s.resourcesWith(scope)
		if len(having) != 1 {
			return nil, errNoResource
		}
		urls = union(urls, having)
	}
	return urls, nil
}

// knownResources returns the URLs of resources as the host wrote them.
func (s *Service) knownResources(named []string) (urls []string, _ error) {
	for _, name := range without(named, []string{""}) {
		resource := s.resourceAt(name)
		if resource == nil {
			return nil, errBadResource
		}
		urls = union(urls, []string{resource.url})
	}
	return urls, nil
}

func (s *Service) resourcesWith(scope string) (urls []string) {
	for _, resource := range s.resources {
		if slices.Contains(resource.scopes, scope) {
			urls = append(urls, resource.url)
		}
	}
	return urls
}

func (s *Service) scopesAt(urls []string) (scopes []string) {
	for _, resource := range s.resources {
		if slices.Contains(urls, resource.url) {
			scopes = union(scopes, resource.scopes)
		}
	}
	return scopes
}

// narrow applies the scope and resource parameters of a token request, which may only ask for less.
func (s *Service) narrow(held reach, scope string, resources []string) (reach, error) {
	named, err := s.knownResources(resources)
	if err != nil || !within(named, held.Resources) {
		return reach{}, errBadResource
	}
	if asked := splitScope(scope); !within(asked, held.Scopes) {
		return reach{}, refusal("invalid_scope", "The scope is more than was granted.")
	} else if len(asked) > 0 {
		held.Scopes = asked
	}
	if len(named) > 0 {
		held = reach{Scopes: without(held.Scopes, without(hostScopes(held.Scopes), s.scopesAt(named))), Resources: named}
	}
	return held, nil
}
