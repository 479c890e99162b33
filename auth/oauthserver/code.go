package oauthserver

import (
	"context"
	"crypto/rand"
	"regexp"
	"time"

	"github.com/orgauth/orgauth/internal/kernel"
	"github.com/orgauth/orgauth/internal/keys"
	"github.com/orgauth/orgauth/internal/oauthrecord"
)

const codeLifetime = 5 * time.Minute

var (
	codeVerifier = regexp.MustCompile(`^[\w.~-]{43,128}$`)

	errBadCode = refusal("invalid_grant", "The code is unknown, has expired or was used already.")
)

// newCode stores an approval as a family that waits for its code.
func (s *Service) newCode(ctx context.Context, a approval, bound oauthrecord.Code) (string, error) {
	code := rand.Text() + rand.Text()
	a.Family.Code = bound
	_, err := s.families.Create(ctx, family{
		ID: keys.Hash(code), UserID: a.UserID, OrganizationID: a.OrganizationID, Value: a.Family, ExpiresAt: s.kernel.Now().Add(codeLifetime),
	})
	return code, err
}

// redeemCode checks all that a code is bound to before it looks for a replay. So someone who has
// only seen a code, as in a log, can neither spend it nor end the tokens that came of it.
func (s *Service) redeemCode(ctx context.Context, c client, p TokenParams) (Tokens, error) {
	if p.Code == "" {
		return Tokens{}, missing("code")
	}
	f, err := s.families.Get(ctx, keys.Hash(p.Code))
	switch bound := f.Value.Code; {
	case err != nil:
		return Tokens{}, kernel.NotFoundAs(err, errBadCode)
	case f.Value.ClientID != c.Key:
		return Tokens{}, errBadCode
	case p.RedirectURI != "" && p.RedirectURI != bound.RedirectURI: // OAuth 2.1 lets a client leave it out.
		return Tokens{}, refusal("invalid_grant", "The redirect_uri is not that of the authorization request.")
	case !codeVerifier.MatchString(p.CodeVerifier) || !sameHash(p.CodeVerifier, bound.Challenge):
		return Tokens{}, refusal("invalid_grant", "The code_verifier is missing, or does not match the code_challenge.")
	}
	return s.useFamily(ctx, c, f, errBadCode, func(ctx context.Context, f family) (_ Tokens, reused bool, _ error) {
		if f.Value.Code.Redeemed {
			return Tokens{}, true, nil
		}
		f.Value.Code.Redeemed = true
		reply, err := s.start(ctx, c, f, p.Resources)
		return reply, false, err
	})
}

// useFamily runs use on a locked family. If that finds a reuse, the family is revoked, and the
// refusal comes only after the commit.
func (s *Service) useFamily(ctx context.Context, c client, f family, refused error, use func(context.Context, family) (_ Tokens, reused bool, _ error)) (Tokens, error) {
	var reused bool
	reply, err := kernel.Transact(ctx, s.kernel, func(ctx context.Context) (reply Tokens, _ error) {
		f, err := s.lockFamily(ctx, f)
		if err != nil {
			return reply, kernel.NothingWritten(kernel.NotFoundAs(err, refused))
		}
		if reply, reused, err = use(ctx, f); reused {
			err = s.revokeFamily(ctx, c, f, actionReused)
		}
		return reply, err
	})
	if err == nil && reused {
		return Tokens{}, refused
	}
	return reply, err
}
