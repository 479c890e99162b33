package oauthserver

import (
	"context"
	"net/http"
	"net/url"
	"strings"

	"github.com/orgauth/orgauth/internal/refuse"
	"github.com/orgauth/orgauth/session"
)

var (
	errSignature = refusal("invalid_signature", "The oauth_query is missing, was changed or has expired. Start again from the app.")
	errOtherUser = refuse.With(http.StatusConflict, "SIGNED_IN_USER_CHANGED",
		"Someone else has signed in since this page was opened, so nothing was done. Reload the page to see whose account this is now.")
)

// ConsentParams is a user's answer to an app's request.
type ConsentParams struct {
	_ [0]func() // Not comparable, so that it can gain a list or a function.

	Accept bool `json:"accept"`
	// Query is the query of the consent page's address.
	Query string `json:"oauth_query"`
	// Scope is the part that the user accepts, with spaces between. Default all.
	Scope string `json:"scope,omitempty"`
	// OrganizationID is where the app may act. Default the active organization.
	OrganizationID string `json:"organizationId,omitempty"`
}

// waiting reads the request in a signed query, for an actor who may answer it.
func (s *Service) waiting(ctx context.Context, actor *session.Session, rawQuery string) (request, *session.Session, error) {
	actor, err := s.gate.CurrentPerson(ctx, actor)
	if err != nil {
		return request{}, nil, err
	}
	if err := s.take(ctx, "authorize", tokenRequests); err != nil {
		return request{}, nil, err
	}
	query, err := url.ParseQuery(strings.TrimPrefix(rawQuery, "?"))
	signed, askedAt, ok := s.verify(query)
	switch {
	case err != nil || !ok:
		return request{}, nil, errSignature
	case signed.Has(userParameter) && signed.Get(userParameter) != actor.User.ID:
		return request{}, nil, errOtherUser
	}
	r, err := s.readRequest(ctx, signed, askedAt)
	return r, actor, err
}

// Consent carries out a user's answer, and returns where to send the browser.
func (s *Service) Consent(ctx context.Context, actor *session.Session, p ConsentParams) (next string, err error) {
	r, actor, err := s.waiting(ctx, actor, p.Query)
	switch {
	case err != nil:
		return "", err
	case !p.Accept:
		return s.refuseToApp(r, errDeclined)
	case r.fault != nil || r.needsSignIn(actor):
		return s.advance(ctx, actor, r)
	}
	if accepted := splitScope(p.Scope); !within(accepted, r.asked.Scopes) {
		return "", refusal("invalid_request", "The scope is more than the app asked for.")
	} else if len(accepted) > 0 {
		r.asked.Scopes = accepted
	}
	return s.grantCode(ctx, actor, r, p.OrganizationID)
}

// ContinueParams resumes a request from a host's own page.
type ContinueParams struct {
	_ [0]func() // Not comparable, so that it can gain a list or a function.

	// Query is the signed query of that page's address.
	Query string `json:"oauth_query"`
	// Selected says that the user has chosen their account, as prompt=select_account demands.
	Selected bool `json:"selected,omitempty"`
}

// Continue is [Service.Authorize] for a request that has waited while its user signed in or up.
func (s *Service) Continue(ctx context.Context, actor *session.Session, p ContinueParams) (next string, err error) {
	r, actor, err := s.waiting(ctx, actor, p.Query)
	if err != nil {
		return "", err
	}
	if p.Selected {
		r.prompts = without(r.prompts, []string{promptSelect})
	}
	return s.advance(ctx, actor, r)
}
