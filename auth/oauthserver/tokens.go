package oauthserver

import (
	"context"
	"crypto/rand"
	"errors"
	"slices"
	"strings"
	"time"

	"github.com/orgauth/orgauth/auth/extend"
	"github.com/orgauth/orgauth/internal/callers"
	"github.com/orgauth/orgauth/internal/kernel"
	"github.com/orgauth/orgauth/internal/keys"
	"github.com/orgauth/orgauth/internal/oauthrecord"
	"github.com/orgauth/orgauth/principal"
	"github.com/orgauth/orgauth/storage"
)

type (
	family      = extend.Record[oauthrecord.Family]
	accessToken = extend.Record[oauthrecord.Token]
)

// Tokens is the reply of the token endpoint.
type Tokens struct {
	AccessToken string `json:"access_token"`
	TokenType   string `json:"token_type"`
	// ExpiresIn is in seconds, and ExpiresAt in Unix seconds.
	ExpiresIn int64  `json:"expires_in"`
	ExpiresAt int64  `json:"expires_at"`
	Scope     string `json:"scope"`
	// RefreshToken comes with the scope offline_access, and IDToken with openid.
	RefreshToken string `json:"refresh_token,omitempty"`
	IDToken      string `json:"id_token,omitempty"`
}

var errGrantEnded = refusal("invalid_grant", "The user's consent or access has ended. Ask them again.")

// standing is a family as it stands now.
type standing struct {
	// held is what is left of its scopes and resources.
	held reach
	user storage.User
}

// grantOf is the one place that works out what a family's token may do. Reach is the token's own.
func (s *Service) grantOf(ctx context.Context, c client, f family, own reach) (callers.Grant, reach, error) {
	g, err := s.grants.Get(ctx, f.Value.GrantID)
	if err != nil {
		return callers.Grant{}, reach{}, err
	}
	granted := common(f.Value.Scopes, g.Value.Scopes)
	held := reach{Scopes: common(common(own.Scopes, granted), s.scopes.names()), Resources: own.Resources}
	if len(held.Scopes) == 0 {
		return callers.Grant{}, reach{}, storage.ErrNotFound
	}
	return callers.Grant{
		Holder: callers.Holder{UserID: g.UserID, OrganizationID: g.OrganizationID, MemberID: g.Value.MemberID, App: f.Value.App, Proofs: f.Value.Proofs},
		ID:     g.ID, Name: nameOf(c), ClientID: c.Key, Scope: strings.Join(held.Scopes, " "), Note: strings.Join(held.Resources, " "),
		Permissions: setOf(s.scopes.permissions(held.Scopes)), HostsOwn: isInside(c, g.OrganizationID),
	}, held, nil
}

// judgeFamily refuses a family whose consent is withdrawn, or whose user could not use its tokens now.
func (s *Service) judgeFamily(ctx context.Context, c client, f family) (standing, error) {
	g, held, err := s.grantOf(ctx, c, f, reach{Scopes: common(f.Value.Scopes, s.allowedScopes(c)), Resources: f.Value.Resources})
	if err != nil {
		return standing{}, kernel.NotFoundAs(err, errGrantEnded)
	}
	p, err := s.checker.Judge(ctx, g)
	if err != nil {
		return standing{}, refusedAs(err, errGrantEnded)
	}
	return standing{held: held, user: p.User}, nil
}

// start issues the first tokens of a family that waits. The caller's transaction spends whatever proved it.
func (s *Service) start(ctx context.Context, c client, f family, resources []string) (Tokens, error) {
	now, err := s.judgeFamily(ctx, c, f)
	if err != nil {
		return Tokens{}, kernel.NothingWritten(err)
	}
	asked, err := s.narrow(now.held, "", resources)
	if err != nil {
		return Tokens{}, kernel.NothingWritten(err)
	}
	var refreshToken string
	if f.ExpiresAt = s.kernel.Now().Add(s.cfg.AccessTokenLifetime); slices.Contains(now.held.Scopes, scopeOffline) {
		shared := refreshPrefix + rand.Text()
		refreshToken, f.Key = shared+rand.Text(), keys.Hash(shared)
		s.setRefresh(&f, oauthrecord.Refresh{Current: keys.Hash(refreshToken)})
	}
	if f, err = s.families.Update(ctx, f); err != nil {
		return Tokens{}, kernel.NotFoundAs(err, errGrantEnded)
	}
	return s.issue(ctx, c, f, now.user, asked, refreshToken)
}

// issue stores an access token. The family has only an organization for a client's own token.
// The ID token is signed in the caller's transaction, so that a failure leaves the code unspent.
func (s *Service) issue(ctx context.Context, c client, f family, user storage.User, asked reach, refreshToken string) (Tokens, error) {
	if err := s.keepClient(ctx, c); err != nil {
		return Tokens{}, err
	}
	secret := accessPrefix + rand.Text() + rand.Text()
	token, err := s.tokens.Create(ctx, accessToken{
		Key: keys.Hash(secret), UserID: f.UserID, OrganizationID: f.OrganizationID, ExpiresAt: s.kernel.Now().Add(s.cfg.AccessTokenLifetime),
		Value: oauthrecord.Token{ClientID: c.Key, FamilyID: f.ID, Scopes: asked.Scopes, Resources: asked.Resources},
	})
	if err != nil {
		return Tokens{}, kernel.NotFoundAs(err, errGrantEnded)
	}
	idToken, err := s.idToken(ctx, token, f, user)
	return Tokens{
		AccessToken: secret, TokenType: "Bearer", ExpiresIn: int64(s.cfg.AccessTokenLifetime / time.Second), ExpiresAt: token.ExpiresAt.Unix(),
		Scope: strings.Join(asked.Scopes, " "), RefreshToken: refreshToken, IDToken: idToken,
	}, err
}

// loadToken reads what an access token stands for, for the checker.
func (s *Service) loadToken(ctx context.Context, secret string) (callers.Grant, error) {
	token, err := s.tokens.Find(ctx, keys.Hash(secret))
	if err != nil {
		return callers.Grant{}, err
	}
	g, _, err := s.grantOfToken(ctx, token)
	return g, err
}

// grantOfToken also returns the token's family, which is zero for a client's own token.
func (s *Service) grantOfToken(ctx context.Context, token accessToken) (g callers.Grant, f family, err error) {
	c, err := s.findClient(ctx, token.Value.ClientID)
	if err != nil {
		return g, f, refusedAs(err, storage.ErrNotFound)
	}
	own := reach{Scopes: token.Value.Scopes, Resources: token.Value.Resources}
	if token.Value.FamilyID == "" {
		g, err = s.grantOfClient(c, own)
	} else if f, err = s.families.Get(ctx, token.Value.FamilyID); err == nil {
		g, _, err = s.grantOf(ctx, c, f, own)
	}
	g.ExpiresAt = token.ExpiresAt
	return g, f, err
}

// checkToken returns the principal behind an access token, and its audiences with spaces between them.
func (s *Service) checkToken(ctx context.Context, secret string) (_ *principal.Principal, audiences string, _ error) {
	p, audiences, err := s.checker.Check(ctx, secret)
	if err == nil {
		err = s.needClient(ctx, p.ClientID)
	}
	switch {
	case err == nil:
		return p, audiences, nil
	case errors.Is(err, errAppsForbidden):
		return nil, "", err
	}
	// A token that falls short of a policy is mended by a new authorization, which clients start on a 401.
	return nil, "", refusedAs(err, errInvalidToken)
}

// lockFamily reads a family again under its user's lock, which every change of a family or a grant takes.
func (s *Service) lockFamily(ctx context.Context, f family) (family, error) {
	if _, err := s.kernel.Store.LockUser(ctx, f.UserID); err != nil {
		return family{}, err
	}
	return s.families.Get(ctx, f.ID)
}

// revokeFamily ends every token of a locked family.
func (s *Service) revokeFamily(ctx context.Context, c client, f family, action string) error {
	if err := s.families.Delete(ctx, f.ID); err != nil {
		return err
	}
	s.checker.Changed(ctx, callers.Holder{UserID: f.UserID})
	return s.audit(ctx, kernel.System, action, c, f.UserID, f.OrganizationID, nil)
}
