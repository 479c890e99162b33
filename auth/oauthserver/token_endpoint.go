package oauthserver

import (
	"context"
	"errors"
	"net/http"
	"net/url"

	"github.com/orgauth/orgauth/internal/input"
	"github.com/orgauth/orgauth/internal/kernel"
	"github.com/orgauth/orgauth/internal/web"
	"github.com/orgauth/orgauth/internal/web/wire"
)

// The grant types.
const (
	grantCode    = "authorization_code"
	grantRefresh = "refresh_token"
	grantClient  = "client_credentials"
)

// TokenParams is a request for tokens. Each grant type reads its own fields.
type TokenParams struct {
	GrantType string
	// Code, RedirectURI and CodeVerifier are for "authorization_code".
	Code, RedirectURI, CodeVerifier string
	RefreshToken                    string
	DeviceCode                      string
	// Scope and Resources may ask for less than was granted.
	Scope     string
	Resources []string
}

// grantType serves a client that has authenticated, and may use it.
type grantType func(ctx context.Context, c client, p TokenParams) (Tokens, error)

// Token is the token endpoint.
func (s *Service) Token(r *http.Request, from Credentials, p TokenParams) (Tokens, error) {
	ctx := kernel.Context(r)
	if err := s.take(ctx, "token", tokenRequests); err != nil {
		return Tokens{}, err
	}
	serve := s.grantTypes[p.GrantType]
	switch {
	case p.GrantType == "":
		return Tokens{}, missing("grant_type")
	case serve == nil:
		return Tokens{}, refusal("unsupported_grant_type", "The grant type is not one that the server's metadata lists.")
	}
	c, err := s.authenticate(ctx, from)
	if err != nil {
		return Tokens{}, err
	}
	if !mayUse(c, p.GrantType) {
		return Tokens{}, errGrantType
	}
	reply, err := serve(ctx, c, p)
	if err != nil {
		return Tokens{}, err // A failed commit leaves tokens that were never stored.
	}
	return reply, nil
}

var errGrantType = refusal("unauthorized_client", "The client is not registered for this grant type.")

func missing(parameter string) error {
	return refusal("invalid_request", "The parameter %s is missing.", parameter)
}

// checkRepeats refuses a parameter that is given twice, since two readers might take different ones.
func checkRepeats(values url.Values) error {
	for name, given := range values {
		if len(given) > 1 && name != "resource" {
			return refusal("invalid_request", "The parameter %s is repeated.", input.Clip(name, 64))
		}
	}
	return nil
}

func (s *Service) tokenRoutes() []web.Route {
	return []web.Route{
		clientRoute("POST "+endpoints+"/token", func(r *http.Request, from Credentials, form url.Values) (Tokens, error) {
			return s.Token(r, from, TokenParams{
				GrantType: form.Get("grant_type"), Code: form.Get("code"), RedirectURI: form.Get("redirect_uri"), CodeVerifier: form.Get("code_verifier"),
				RefreshToken: form.Get("refresh_token"), DeviceCode: form.Get("device_code"), Scope: form.Get("scope"), Resources: form["resource"],
			})
		}),
		clientRoute("POST "+endpoints+"/introspect", func(r *http.Request, from Credentials, form url.Values) (Introspection, error) {
			return s.Introspect(r, from, form.Get("token"))
		}),
		web.Raw("POST "+endpoints+"/revoke", web.Public, s.serveRevoke).With(forClients),
		web.Raw("GET "+endpoints+"/userinfo", web.Public, s.serveUserInfo).With(forClients),
		web.Raw("POST "+endpoints+"/userinfo", web.Public, s.serveUserInfo).With(forClients),
		web.API("POST "+endpoints+"/register", web.Public, s.serveRegister).With(forClients),
	}
}

// clientRoute makes a route to which a client posts a form with its credentials.
func clientRoute[Out any](pattern string, handle func(*http.Request, Credentials, url.Values) (Out, error)) web.Route {
	return web.Raw(pattern, web.Public, func(x *web.Call) error {
		from, form, err := readClientForm(x)
		if err != nil {
			return err
		}
		reply, err := handle(x.R, from, form)
		if err != nil {
			return challenged(x, err)
		}
		x.W.Header().Set("Pragma", "no-cache")
		return wire.Write(x.W, x.Status, reply)
	}).With(forClients)
}

func readClientForm(x *web.Call) (Credentials, url.Values, error) {
	if wire.MediaType(x.R) != wire.Form {
		return Credentials{}, nil, refusal("invalid_request", "Send the body as %s.", wire.Form)
	}
	form, err := x.Form()
	if err == nil {
		err = checkRepeats(form)
	}
	if err != nil {
		return Credentials{}, nil, err
	}
	from, err := credentialsOf(x.R, form)
	return from, form, err
}

// challenged makes a 401 of the refusal of a client that used the Authorization header, as RFC 6749 demands.
func challenged(x *web.Call, err error) error {
	if x.R.Header.Get("Authorization") != "" && errors.Is(err, errUnknownClient) {
		return errClientAuth
	}
	return err
}
