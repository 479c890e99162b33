package oauthserver

import (
	"cmp"
	"context"
	"crypto/rand"
	"slices"
	"time"

	"github.com/orgauth/orgauth/internal/kernel"
	"github.com/orgauth/orgauth/internal/keys"
	"github.com/orgauth/orgauth/internal/oauthrecord"
	"github.com/orgauth/orgauth/storage"
)

const (
	// refreshGrace is how long the token that was just replaced still gets its successor.
	refreshGrace = 30 * time.Second
	// longestFamily is when a user must be asked again, however often the app has refreshed.
	longestFamily = 365 * 24 * time.Hour
	// sharedLength is how much of a refresh token all in its family have in common. They are that and halfLength more.
	sharedLength = len(refreshPrefix) + halfLength
	halfLength   = 26
)

var errBadRefresh = refusal("invalid_grant", "The refresh token is unknown, has expired or was used already.")

// setRefresh notes a new refresh token. The family outlasts it by the life of the last access token that it can get.
func (s *Service) setRefresh(f *family, state oauthrecord.Refresh) {
	state.RotatedAt = s.kernel.Now()
	f.Value.Refresh, f.ExpiresAt = state, state.RotatedAt.Add(max(s.cfg.RefreshTokenLifetime, s.cfg.AccessTokenLifetime+refreshGrace))
}

func (s *Service) refreshExpiry(f family) time.Time {
	idle, latest := f.Value.Refresh.RotatedAt.Add(s.cfg.RefreshTokenLifetime), f.CreatedAt.Add(longestFamily)
	if idle.After(latest) {
		return latest
	}
	return idle
}

// familyOf finds the family of a refresh token, however old the token is.
func (s *Service) familyOf(ctx context.Context, token string) (family, error) {
	if len(token) != sharedLength+halfLength {
		return family{}, storage.ErrNotFound
	}
	return s.families.Find(ctx, keys.Hash(token[:sharedLength]))
}

// successor derives the next refresh token, so that racing requests all get the same one, and a
// family never forks. That takes the old token, the stored salt and the host's secret together.
func (s *Service) successor(token, salt string) string {
	return token[:sharedLength] + keys.Hash(s.kernel.Keys.Sign("oauth-refresh", token+salt))[:halfLength]
}

func (s *Service) refresh(ctx context.Context, c client, p TokenParams) (Tokens, error) {
	if p.RefreshToken == "" {
		return Tokens{}, missing("refresh_token")
	}
	f, err := s.familyOf(ctx, p.RefreshToken)
	if err != nil || f.Value.ClientID != c.Key {
		return Tokens{}, kernel.NotFoundAs(cmp.Or(err, storage.ErrNotFound), errBadRefresh)
	}
	return s.useFamily(ctx, c, f, errBadRefresh, func(ctx context.Context, f family) (_ Tokens, reused bool, _ error) {
		state := f.Value.Refresh
		racing := sameHash(p.RefreshToken, state.Previous) && s.kernel.Now().Sub(state.RotatedAt) <= refreshGrace
		if !racing && !sameHash(p.RefreshToken, state.Current) {
			return Tokens{}, true, nil
		}
		reply, err := s.rotate(ctx, c, f, p, racing)
		return reply, false, err
	})
}

func (s *Service) rotate(ctx context.Context, c client, f family, p TokenParams, racing bool) (Tokens, error) {
	now, err := s.judgeRefresh(ctx, c, f)
	if err != nil {
		return Tokens{}, kernel.NothingWritten(err)
	}
	asked, err := s.narrow(now.held, p.Scope, p.Resources)
	if err != nil {
		return Tokens{}, kernel.NothingWritten(err)
	}
	if !racing {
		salt := rand.Text()
		s.setRefresh(&f, oauthrecord.Refresh{Current: keys.Hash(s.successor(p.RefreshToken, salt)), Previous: f.Value.Refresh.Current, Salt: salt})
		if f, err = s.families.Update(ctx, f); err != nil {
			return Tokens{}, kernel.NotFoundAs(err, errBadRefresh)
		}
	}
	next := s.successor(p.RefreshToken, f.Value.Refresh.Salt)
	if !sameHash(next, f.Value.Refresh.Current) { // The host's secret has changed within the grace.
		return Tokens{}, kernel.NothingWritten(errBadRefresh)
	}
	f.Value.Code.Nonce = "" // It belongs only in the first ID token.
	return s.issue(ctx, c, f, now.user, asked, next)
}

// judgeRefresh is [Service.judgeFamily] for its refresh token.
func (s *Service) judgeRefresh(ctx context.Context, c client, f family) (standing, error) {
	if !s.kernel.Now().Before(s.refreshExpiry(f)) {
		return standing{}, errBadRefresh
	}
	now, err := s.judgeFamily(ctx, c, f)
	if err == nil && !slices.Contains(now.held.Scopes, scopeOffline) {
		return standing{}, errGrantEnded
	}
	return now, err
}
