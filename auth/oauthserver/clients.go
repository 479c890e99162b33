package oauthserver

import (
	"cmp"
	"context"
	"crypto/rand"
	"crypto/subtle"
	"errors"
	"net/http"
	"net/url"
	"slices"
	"time"

	"github.com/orgauth/orgauth/auth/extend"
	"github.com/orgauth/orgauth/internal/callers"
	"github.com/orgauth/orgauth/internal/kernel"
	"github.com/orgauth/orgauth/internal/keys"
	"github.com/orgauth/orgauth/internal/oauthrecord"
	"github.com/orgauth/orgauth/internal/refuse"
	"github.com/orgauth/orgauth/internal/sessions"
	"github.com/orgauth/orgauth/storage"
)

// client is an app. Its Key is its client id. One from Config has no ID, and is not stored.
type client = extend.Record[oauthrecord.Client]

// The ways in which a client authenticates.
const (
	authNone  = "none"
	authBasic = "client_secret_basic"
	authPost  = "client_secret_post"
)

// The prefixes let people and secret scanners tell what they have found.
const (
	clientSecretPrefix = "oacs_"
	accessPrefix       = "oaat_"
	refreshPrefix      = "oart_"
)

// A client without an owner is forgotten if no user takes it up, or if it then lies idle.
const (
	unusedClientLifetime = 24 * time.Hour
	idleClientLifetime   = 180 * 24 * time.Hour
)

var (
	errUnknownClient = refuse.With(http.StatusBadRequest, "invalid_client", "This app is not known here. Connect it again from the start.")
	errClientAuth    = refusalWith(http.StatusUnauthorized, "invalid_client", "The client is unknown, or its secret is missing or wrong.")
)

func nameOf(c client) string { return cmp.Or(c.Value.Name, c.Key) }

func isPublic(c client) bool { return c.Value.SecretHash == "" }

// isInside reports whether the host or the organization itself answers for a client. Any other is an outside app there.
func isInside(c client, organizationID string) bool {
	return c.Value.Origin == oauthrecord.Host || c.OrganizationID != "" && c.OrganizationID == organizationID
}

// mayUse reports whether a client may use a grant type. A refresh token is itself the proof that it may.
func mayUse(c client, grantType string) bool {
	return grantType == grantRefresh || slices.Contains(c.Value.GrantTypes, grantType)
}

// newSecret returns a client secret, and its stored form.
func newSecret() (secret, hash string) {
	secret = clientSecretPrefix + rand.Text() + rand.Text()
	return secret, keys.Hash(secret)
}

func sameHash(secret, hash string) bool {
	return secret != "" && subtle.ConstantTimeCompare([]byte(keys.Hash(secret)), []byte(hash)) == 1
}

// findClient returns a client that is in service, or errUnknownClient. It fetches no document.
func (s *Service) findClient(ctx context.Context, id string) (client, error) {
	if c, ok := s.hostClients[id]; ok {
		return c, nil
	}
	c, err := s.clients.Find(ctx, id)
	if err == nil && (c.Value.Disabled || c.Value.Origin == oauthrecord.Document && !s.cfg.MetadataDocuments) {
		return client{}, errUnknownClient
	}
	return c, kernel.NotFoundAs(err, errUnknownClient)
}

// Credentials are what a client presents. A public client has no secret.
type Credentials struct {
	ClientID, Secret string
	// unencoded is the header's secret as it came. The protocol percent-encodes it, but curl and some libraries do not.
	unencoded string
}

// credentialsOf reads them from the Authorization header or the form.
func credentialsOf(r *http.Request, form url.Values) (Credentials, error) {
	posted := Credentials{ClientID: form.Get("client_id"), Secret: form.Get("client_secret")}
	rawID, rawSecret, basic := r.BasicAuth()
	if !basic {
		return posted, nil
	}
	id, err := url.QueryUnescape(rawID)
	secret, _ := url.QueryUnescape(rawSecret) // What does not decode may still match as it is.
	switch {
	case err != nil:
		return Credentials{}, errClientAuth
	case posted.Secret != "" || posted.ClientID != "" && posted.ClientID != id:
		return Credentials{}, refusal("invalid_request", "Authenticate in the header or in the form, and not in both.")
	}
	return Credentials{ClientID: id, Secret: secret, unencoded: rawSecret}, nil
}

// authenticate returns the client that has these credentials.
func (s *Service) authenticate(ctx context.Context, given Credentials) (client, error) {
	c, err := s.findClient(ctx, given.ClientID)
	switch {
	case err != nil:
		return client{}, err
	case isPublic(c) && given.Secret+given.unencoded == "" && c.Value.AuthMethod == authNone:
		return c, nil
	case sameHash(given.Secret, c.Value.SecretHash), sameHash(given.unencoded, c.Value.SecretHash):
		return c, nil
	}
	return client{}, errClientAuth
}

// keepClient puts off the expiry of a client that is in use. It writes once a day at most.
func (s *Service) keepClient(ctx context.Context, c client) error {
	until := s.kernel.Now().Add(max(idleClientLifetime, s.cfg.RefreshTokenLifetime) + 24*time.Hour)
	if c.ExpiresAt.IsZero() || until.Sub(c.ExpiresAt) < 24*time.Hour {
		return nil
	}
	c.ExpiresAt = until
	_, err := s.clients.Update(ctx, c)
	return kernel.NotFoundAs(err, nil) // Another request has just done it.
}

// cachedUnder says whose changes drop a stored client from the caches. For one without an
// owner, its own id stands in for an organization's.
func cachedUnder(c client) callers.Holder {
	if c.UserID != "" {
		return callers.Holder{UserID: c.UserID}
	}
	return callers.Holder{OrganizationID: cmp.Or(c.OrganizationID, c.ID)}
}

// clientChanged tells the caches that the transaction in ctx changes or deletes a stored client.
func (s *Service) clientChanged(ctx context.Context, c client) {
	s.checker.Changed(ctx, cachedUnder(c))
}

// needClient refuses a token whose client is gone. The client is cached apart from its tokens,
// so that deleting it, or its owner, need not find every user who has one.
func (s *Service) needClient(ctx context.Context, id string) error {
	if _, declared := s.hostClients[id]; declared {
		return nil
	}
	_, err := s.source.Remember(ctx, oauthrecord.ClientKind, id, func(ctx context.Context) (found sessions.Resolved, keep bool, _ error) {
		c, err := s.findClient(ctx, id)
		under := cachedUnder(c)
		found.User.ID, found.Member.ID = under.UserID, c.ID
		found.Session = storage.Session{ID: c.ID, UserID: under.UserID, ActiveOrganizationID: under.OrganizationID}
		return found, err == nil, err
	})
	if errors.Is(err, errUnknownClient) {
		return errInvalidToken
	}
	return err
}
