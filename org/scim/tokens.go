package scim

import (
	"context"
	"crypto/rand"
	"crypto/sha256"
	"errors"
	"net/http"
	"slices"
	"strings"
	"time"

	"github.com/orgauth/orgauth/auth/extend/shapes"
	"github.com/orgauth/orgauth/internal/gate"
	"github.com/orgauth/orgauth/internal/input"
	"github.com/orgauth/orgauth/internal/kernel"
	"github.com/orgauth/orgauth/internal/refuse"
	"github.com/orgauth/orgauth/internal/tenancy"
	"github.com/orgauth/orgauth/internal/web"
	"github.com/orgauth/orgauth/session"
	"github.com/orgauth/orgauth/storage"
)

const (
	// tokenPrefix lets people and secret scanners tell what a token is.
	tokenPrefix   = "scim_"
	maxTokens     = 10
	maxProviderID = 60
)

var (
	errNoProviderID  = refuse.Invalid("providerId", "Enter a name.")
	errTooManyTokens = refuse.Field("providerId", "SCIM_TOKEN_LIMIT_REACHED", "An organization can have %d tokens. Revoke one first.", maxTokens)
	errTokenNotFound = refuse.With(http.StatusNotFound, "SCIM_TOKEN_NOT_FOUND", "There is no such token.")
	errBadToken      = refuse.With(http.StatusUnauthorized, "UNAUTHORIZED", "Send a valid SCIM token as a bearer token.")
)

// Token describes a token, whose secret is not kept.
type Token struct {
	// ProviderID is its name, such as "okta".
	ProviderID string
	// Role is what its maker held. Only an owner's token can deactivate an owner.
	Role      string
	CreatedAt time.Time
}

// GenerateToken returns a new bearer token for a directory. It cannot be read
// again. If providerID has a token already, that one stops working at once.
//
// The actor must have signed in recently, with their second factor if they have one, and
// not be impersonated. The token is the organization's, so it outlasts their membership.
func (s *Service) GenerateToken(ctx context.Context, actor *session.Session, organizationID, providerID string) (string, error) {
	secret := tokenPrefix + rand.Text()
	err := s.administer(ctx, actor, organizationID, func(ctx context.Context, by author) (err error) {
		if err := s.gate.StepUp(ctx, actor, gate.Demand{OrganizationID: by.organizationID}); err != nil {
			return err
		}
		if by.providerID, err = parseProviderID(providerID); err != nil {
			return err
		}
		return s.putToken(ctx, by, secret)
	})
	if err != nil {
		return "", err
	}
	return secret, nil
}

func (s *Service) putToken(ctx context.Context, by author, secret string) error {
	existing, err := s.tokens.ListSCIMTokens(ctx, by.organizationID)
	if err != nil {
		return err
	}
	action := "scim.token_created"
	if i := slices.IndexFunc(existing, by.holds); i >= 0 {
		if err := s.activity.noteEnded(ctx, existing[i], false); err != nil {
			return err
		}
		action = "scim.token_rotated"
	} else if len(existing) >= maxTokens {
		return errTooManyTokens
	} else if err := s.tenancy.NeedFeature(ctx, by.organizationID, tenancy.FeatureSCIM); err != nil {
		return err
	}
	// An organization's own role can be narrowed later. The token would then still make admins, but no longer remove them.
	if _, own := s.tenancy.Roles.Parse(by.role); own != nil && !tenancy.Has(by.role, tenancy.Owner) {
		by.role = tenancy.Admin
	}
	err = s.tokens.PutSCIMToken(ctx, storage.SCIMToken{
		OrganizationID: by.organizationID, ProviderID: by.providerID, Hash: hashToken(secret), Role: by.role, CreatedAt: s.kernel.Now(),
	})
	if err != nil {
		return err
	}
	return s.audit(ctx, by, action, map[string]string{"role": by.role})
}

// ListTokens returns an organization's tokens, by name.
func (s *Service) ListTokens(ctx context.Context, actor *session.Session, organizationID string) ([]Token, error) {
	organizationID, err := s.authorize(ctx, actor, organizationID)
	if err != nil {
		return nil, err
	}
	tokens, err := s.tokens.ListSCIMTokens(ctx, organizationID)
	return shapes.Map(tokens, func(token storage.SCIMToken) Token {
		return Token{ProviderID: token.ProviderID, Role: token.Role, CreatedAt: token.CreatedAt}
	}), err
}

// RevokeToken ends a token. The records and members that it made stay.
func (s *Service) RevokeToken(ctx context.Context, actor *session.Session, organizationID, providerID string) error {
	return s.administer(ctx, actor, organizationID, func(ctx context.Context, by author) (err error) {
		if by.providerID, err = parseProviderID(providerID); err != nil {
			return err
		}
		return kernel.NotFoundAs(s.revoke(ctx, by, func(storage.SCIMToken) bool { return true }), errTokenNotFound)
	})
}

// revoke ends the token that by names, if there is one and it matches.
func (s *Service) revoke(ctx context.Context, by author, matches func(storage.SCIMToken) bool) error {
	existing, err := s.tokens.ListSCIMTokens(ctx, by.organizationID)
	if err != nil {
		return err
	}
	i := slices.IndexFunc(existing, by.holds)
	if i < 0 || !matches(existing[i]) {
		return storage.ErrNotFound
	}
	if err := s.activity.noteEnded(ctx, existing[i], true); err != nil {
		return err
	}
	if err := s.tokens.DeleteSCIMToken(ctx, by.organizationID, by.providerID); err != nil {
		return err
	}
	return s.audit(ctx, by, "scim.token_revoked", map[string]string{})
}

// recovered ends the tokens that an intruder may have made, unless someone has replaced them since.
func (s *Service) recovered(ctx context.Context, recovery tenancy.Recovery) error {
	for _, event := range recovery.Done {
		if event.Action != "scim.token_created" && event.Action != "scim.token_rotated" {
			continue
		}
		by := author{organizationID: event.OrganizationID, providerID: event.Details["providerId"]}
		err := s.revoke(ctx, by, func(token storage.SCIMToken) bool { return !token.CreatedAt.After(event.CreatedAt) })
		if err := kernel.NotFoundAs(err, nil); err != nil {
			return err
		}
	}
	return nil
}

func (by author) holds(token storage.SCIMToken) bool { return token.ProviderID == by.providerID }

func parseProviderID(providerID string) (string, error) {
	providerID, err := input.Line("providerId", providerID, maxProviderID)
	if err == nil && providerID == "" {
		return "", errNoProviderID
	}
	return providerID, err
}

func hashToken(secret string) storage.Hash { return sha256.Sum256([]byte(secret)) }

// authenticate finds the directory behind a request.
//
// Only bad tokens meet the limit. A provider's customers share its addresses, so
// one customer's stale token must not hold up another's deactivations; with 130
// random bits, a token does not depend on the limit to be unguessable.
func (s *Service) authenticate(x *web.Call) (author, error) {
	secret, sent := sentToken(x.R)
	if sent {
		token, err := s.tokens.GetSCIMToken(x.Context(), hashToken(secret))
		if err == nil {
			s.activity.noteHeard(x.Context(), token)
		}
		if !errors.Is(err, storage.ErrNotFound) {
			return author{organizationID: token.OrganizationID, providerID: token.ProviderID, role: token.Role}, err
		}
	}
	if err := s.limits.TakeForAddress(x.Context(), "scim-token"); err != nil {
		return author{}, err
	}
	if sent {
		s.activity.noteIfEnded(x.Context(), hashToken(secret))
	}
	return author{}, errBadToken
}

// sentToken reads the Authorization header. Some of Okta's forms add the word Bearer and
// some do not, so a token arrives with it once, twice or not at all.
func sentToken(r *http.Request) (secret string, sent bool) {
	secret = strings.TrimSpace(r.Header.Get("Authorization"))
	for range 2 {
		if scheme, rest, _ := strings.Cut(secret, " "); strings.EqualFold(scheme, "Bearer") {
			secret = strings.TrimSpace(rest)
		}
	}
	return secret, strings.HasPrefix(secret, tokenPrefix)
}
