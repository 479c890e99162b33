package oauthserver

import (
	"context"
	"net/http"
	"strings"

	"github.com/orgauth/orgauth/internal/callers"
	"github.com/orgauth/orgauth/internal/kernel"
	"github.com/orgauth/orgauth/internal/keys"
	"github.com/orgauth/orgauth/internal/web"
)

// Revoke ends one of a client's tokens (RFC 7009). A refresh token takes its access tokens with
// it. A token that is unknown, or another client's, is no error. The user's consent stays.
func (s *Service) Revoke(r *http.Request, from Credentials, token string) error {
	ctx := kernel.Context(r)
	if err := s.take(ctx, "revoke", tokenRequests); err != nil {
		return err
	}
	c, err := s.authenticate(ctx, from)
	switch {
	case err != nil:
		return err
	case token == "":
		return missing("token")
	case strings.HasPrefix(token, refreshPrefix):
		return kernel.NotFoundAs(s.revokeRefresh(ctx, c, token), nil)
	}
	return kernel.NotFoundAs(s.revokeAccess(ctx, c, token), nil)
}

func (s *Service) revokeRefresh(ctx context.Context, c client, secret string) error {
	f, err := s.familyOf(ctx, secret)
	if err != nil || f.Value.ClientID != c.Key {
		return err
	}
	return s.kernel.InTx(ctx, func(ctx context.Context) error {
		f, err := s.lockFamily(ctx, f)
		if err != nil {
			return kernel.NothingWritten(err)
		}
		return s.revokeFamily(ctx, c, f, actionRevoked)
	})
}

func (s *Service) revokeAccess(ctx context.Context, c client, secret string) error {
	token, err := s.tokens.Find(ctx, keys.Hash(secret))
	if err != nil || token.Value.ClientID != c.Key {
		return err
	}
	return s.kernel.InTx(ctx, func(ctx context.Context) error {
		if err := s.tokens.Delete(ctx, token.ID); err != nil {
			return kernel.NothingWritten(err)
		}
		s.checker.Changed(ctx, callers.Holder{UserID: token.UserID, OrganizationID: token.OrganizationID})
		return s.audit(ctx, kernel.System, actionRevoked, c, token.UserID, token.OrganizationID, nil)
	})
}

func (s *Service) serveRevoke(x *web.Call) error {
	from, form, err := readClientForm(x)
	if err != nil {
		return err
	}
	x.W.Header().Set("Cache-Control", "no-store")
	return challenged(x, s.Revoke(x.R, from, form.Get("token")))
}
