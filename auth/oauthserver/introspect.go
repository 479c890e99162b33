package oauthserver

import (
	"context"
	"net/http"
	"slices"
	"strings"

	"github.com/orgauth/orgauth/internal/kernel"
	"github.com/orgauth/orgauth/internal/keys"
	"github.com/orgauth/orgauth/internal/tenancy"
	"github.com/orgauth/orgauth/org"
	"github.com/orgauth/orgauth/principal"
)

// Introspection is what RFC 7662 tells of a token. Nothing else is set unless it is Active.
type Introspection struct {
	Active bool `json:"active"`
	// Scope leaves out an access token's scopes that its user's role does not wholly cover now.
	Scope     string   `json:"scope,omitempty"`
	ClientID  string   `json:"client_id,omitempty"`
	TokenType string   `json:"token_type,omitempty"`
	Issuer    string   `json:"iss,omitempty"`
	Audience  []string `json:"aud,omitempty"`
	IssuedAt  int64    `json:"iat,omitempty"`
	ExpiresAt int64    `json:"exp,omitempty"`
	// Subject is the user's id. A client's own token has none, and nor has one from a confined session.
	Subject        string `json:"sub,omitempty"`
	OrganizationID string `json:"organization_id,omitempty"`
	// MemberID names an access token's user within that organization.
	MemberID string `json:"member_id,omitempty"`
	// Permissions are what an access token may do now, as actions by resource.
	Permissions org.Permissions `json:"permissions,omitempty"`
}

// Introspect describes a token to a client that has a secret. It sees its own tokens, and the
// access tokens of the resources in its [HostClient.Introspects]. Any other is not active.
func (s *Service) Introspect(r *http.Request, from Credentials, token string) (found Introspection, _ error) {
	ctx := kernel.Context(r)
	if err := s.take(ctx, "lookup", lookupRequests); err != nil {
		return found, err
	}
	c, err := s.authenticate(ctx, from)
	switch {
	case err != nil:
		return found, err
	case isPublic(c):
		return found, errClientAuth
	case token == "":
		return found, missing("token")
	case strings.HasPrefix(token, refreshPrefix):
		found, err = s.introspectRefresh(ctx, c, token)
	default:
		found, err = s.introspectAccess(ctx, c, token)
	}
	return found, kernel.NotFoundAs(refusedAs(err, nil), nil)
}

func (s *Service) introspectAccess(ctx context.Context, c client, secret string) (Introspection, error) {
	token, err := s.tokens.Find(ctx, keys.Hash(secret))
	serves := func(url string) bool { return slices.Contains(token.Value.Resources, s.configured(url).url) }
	if err != nil || token.Value.ClientID != c.Key && !slices.ContainsFunc(s.declared(c.Key).Introspects, serves) {
		return Introspection{}, err
	}
	g, f, err := s.grantOfToken(ctx, token)
	if err != nil {
		return Introspection{}, err
	}
	p, err := s.checker.Judge(ctx, g)
	if err != nil {
		return Introspection{}, err
	}
	found := Introspection{
		Active: true, ClientID: g.ClientID, TokenType: "Bearer", Issuer: s.Issuer(), Audience: token.Value.Resources, Subject: subjectOf(f),
		IssuedAt: token.CreatedAt.Unix(), ExpiresAt: token.ExpiresAt.Unix(), OrganizationID: g.OrganizationID, MemberID: g.MemberID,
	}
	found.Scope, found.Permissions = s.inEffect(p)
	return found, nil
}

// inEffect returns a token's scopes and permissions as its user's role leaves them.
func (s *Service) inEffect(p *principal.Principal) (scope string, permissions map[string][]string) {
	lacks := func(needed tenancy.Permission) bool { return !p.Can(needed.Resource, needed.Action) }
	scopes := splitScope(p.Scope)
	permissions = tenancy.ByResource(slices.DeleteFunc(s.scopes.permissions(scopes), lacks))
	scopes = slices.DeleteFunc(scopes, func(name string) bool { return !s.scopes.inEffect(p, name) })
	return strings.Join(scopes, " "), permissions
}

func (s *Service) introspectRefresh(ctx context.Context, c client, secret string) (Introspection, error) {
	f, err := s.familyOf(ctx, secret)
	if err != nil || f.Value.ClientID != c.Key || !sameHash(secret, f.Value.Refresh.Current) {
		return Introspection{}, err
	}
	now, err := s.judgeRefresh(ctx, c, f)
	if err != nil {
		return Introspection{}, err
	}
	return Introspection{
		Active: true, Scope: strings.Join(now.held.Scopes, " "), ClientID: c.Key, Issuer: s.Issuer(), Subject: subjectOf(f),
		IssuedAt: f.Value.Refresh.RotatedAt.Unix(), ExpiresAt: s.refreshExpiry(f).Unix(), OrganizationID: f.OrganizationID,
	}, nil
}

func subjectOf(f family) string {
	if f.Value.Confined {
		return ""
	}
	return f.UserID
}
