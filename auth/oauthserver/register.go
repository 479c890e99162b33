package oauthserver

import (
	"crypto/rand"
	"net/http"
	"slices"
	"strings"

	"github.com/orgauth/orgauth/internal/kernel"
	"github.com/orgauth/orgauth/internal/oauthrecord"
	"github.com/orgauth/orgauth/internal/web"
)

var errRegistrationClosed = refusalWith(http.StatusForbidden, "access_denied", "Clients cannot register themselves here.")

// Register adds a client that describes itself, if Config.OpenRegistration is set. The client is
// forgotten unless it gets a user's token within a day.
func (s *Service) Register(r *http.Request, m ClientMetadata) (ClientInformation, error) {
	ctx := kernel.Context(r)
	if !s.cfg.OpenRegistration {
		return ClientInformation{}, errRegistrationClosed
	}
	if slices.Contains(m.GrantTypes, grantClient) {
		return ClientInformation{}, badMetadata("grant_types", "client_credentials is for a client that an organization owns")
	}
	m.Scope = strings.Join(common(splitScope(m.Scope), s.scopes.names()), " ")
	value, err := s.cleanMetadata(m)
	if err != nil {
		return ClientInformation{}, err
	}
	if err := s.takeNewClient(ctx, "register"); err != nil {
		return ClientInformation{}, err
	}
	var secret string
	if value.Origin = oauthrecord.Registered; value.AuthMethod != authNone {
		secret, value.SecretHash = newSecret()
	}
	// Strangers must not fill the audit log. It first names the client when a user consents.
	c, err := s.clients.Create(ctx, client{Key: rand.Text(), Value: value, ExpiresAt: s.kernel.Now().Add(unusedClientLifetime)})
	if err != nil {
		return ClientInformation{}, err
	}
	return informationOf(c, secret), nil
}

func (s *Service) serveRegister(x *web.Call, in ClientMetadata) (ClientInformation, error) {
	x.Status = http.StatusCreated
	return s.Register(x.R, in)
}
