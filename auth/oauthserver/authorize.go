package oauthserver

import (
	"cmp"
	"context"
	"errors"
	"net/http"
	"net/url"
	"strings"

	"github.com/orgauth/orgauth"
	"github.com/orgauth/orgauth/internal/gate"
	"github.com/orgauth/orgauth/internal/kernel"
	"github.com/orgauth/orgauth/internal/oauthrecord"
	"github.com/orgauth/orgauth/internal/web/render"
	"github.com/orgauth/orgauth/session"
)

const (
	authorizePath = endpoints + "/authorize"
	consentPath   = "/oauth2/consent"
)

var (
	errLoginRequired   = refusal("login_required", "The user must sign in.")
	errConsentRequired = refusal("consent_required", "The user must be asked.")
	errDeclined        = refusal("access_denied", "The user declined.")
)

// Authorize is the authorization endpoint. It returns where to send the browser: to sign in, to
// the consent page, or back to the app with a code or an error. The actor is nil for a stranger.
// An error means that the browser must not be sent to the app.
func (s *Service) Authorize(r *http.Request, actor *session.Session, query url.Values) (next string, err error) {
	ctx := kernel.Context(r)
	if err := s.take(ctx, "authorize", tokenRequests); err != nil {
		return "", err
	}
	askedAt := s.kernel.Now()
	if signed, at, resumed := s.verify(query); resumed {
		query, askedAt = signed, at
	}
	asked, err := s.readRequest(ctx, query, askedAt)
	if err != nil {
		return "", err
	}
	return s.advance(ctx, actor, asked)
}

// advance takes a request as far as it goes without the user.
func (s *Service) advance(ctx context.Context, actor *session.Session, r request) (next string, err error) {
	if actor != nil {
		if actor, err = s.gate.CurrentPerson(ctx, actor); err != nil {
			return "", err
		}
	}
	silent := r.query.Get("prompt") == promptNone
	// Anyone can register a web address. Sending strangers there at once would make an open redirector of us.
	trusted := r.client.Value.Origin == oauthrecord.Host || loopbackURI.MatchString(r.redirectURI())
	if r.fault != nil && (actor != nil || trusted || silent) {
		return s.refuseToApp(r, r.fault)
	}
	if r.needsSignIn(actor) {
		if silent {
			return s.refuseToApp(r, errLoginRequired)
		}
		return s.signInAddress(ctx, actor, r), nil
	}
	asked, err := grantable(actor, r.asked)
	if err := cmp.Or(gate.NotImpersonated(actor), err); err != nil {
		return s.refuseToApp(r, err)
	}
	switch agreed, err := s.hasAgreed(ctx, actor, r, asked); {
	case err != nil:
		return "", err
	case agreed:
		return s.grantCode(ctx, actor, r, "")
	case silent:
		return s.refuseToApp(r, errConsentRequired)
	}
	return cmp.Or(s.cfg.ConsentURL, s.sites.Path(consentPath)) + "?" + s.sign(r, actor.User.ID), nil
}

// refuseToApp returns the address that tells the app of a refusal, and passes any other error on.
func (s *Service) refuseToApp(r request, err error) (string, error) {
	if refused, ok := errors.AsType[*orgauth.Error](err); ok {
		return s.replyRefusal(r, refused), nil
	}
	return "", err
}

// signInAddress leaves the way back in the page's return address, which every way to sign in honours.
func (s *Service) signInAddress(ctx context.Context, actor *session.Session, r request) string {
	page := "/sign-in"
	if actor != nil {
		page = "/reauthenticate"
	} else if r.prompted(promptCreate) {
		page = "/sign-up"
	}
	page, signed := s.sites.Path(page), s.sign(r, "")
	back := s.sites.Path(authorizePath) + "?" + signed
	if s.sites.UsesFrontend(ctx) {
		page, back = s.sites.OnFrontend(page), s.sites.Origin+back
	} else if !s.router.NoPages {
		return render.AddQuery(page, "callbackUrl", back)
	}
	// Better Auth's client sends the signed query of its page along with a sign-in.
	return render.AddQuery(page, "callbackUrl", back) + "&" + signed
}

// resumeAfterSignIn returns where the request in a signed query goes on, or "" if it is none of ours.
func (s *Service) resumeAfterSignIn(rawQuery string) string {
	query, err := url.ParseQuery(rawQuery)
	signed, askedAt, ok := s.verify(query)
	if err != nil || !ok {
		return ""
	}
	return s.whole(s.sites.Path(authorizePath) + "?" + s.sign(request{query: only(signed, requestParameters), askedAt: askedAt}, ""))
}

// whole adds the origin to a path if there is a front end, whose scripts would read it as their own.
func (s *Service) whole(next string) string {
	if strings.HasPrefix(next, "/") && s.sites.HasFrontend() {
		return s.sites.Origin + next
	}
	return next
}

// hasAgreed reports whether the user need not be asked, for their active organization.
func (s *Service) hasAgreed(ctx context.Context, actor *session.Session, r request, asked reach) (bool, error) {
	if r.prompted(promptConsent) || r.prompted(promptSelect) {
		return false, nil
	}
	c := r.client
	member, err := s.placeFor(ctx, actor, c, "", asked)
	if err != nil {
		return false, refusedAs(err, nil)
	}
	// Any program on the device can use a published id that has no secret (RFC 8252, section 8.6).
	published := c.Value.Origin == oauthrecord.Host || c.Value.Origin == oauthrecord.Document
	if (published || c.Value.SkipConsent) && isPublic(c) && onDevice(r.redirectURI()) {
		return false, nil
	}
	if c.Value.SkipConsent {
		return true, nil
	}
	g, err := s.findGrant(ctx, actor.User.ID, member.OrganizationID, c.Key)
	return covers(g, member, asked), err
}

// grantCode records the approval, and returns the address that brings the app its code.
func (s *Service) grantCode(ctx context.Context, actor *session.Session, r request, organizationID string) (string, error) {
	return kernel.Transact(ctx, s.kernel, func(ctx context.Context) (string, error) {
		a, err := s.approve(ctx, actor, r.client, organizationID, r.asked)
		if err != nil {
			return "", err
		}
		code, err := s.newCode(ctx, a, oauthrecord.Code{RedirectURI: r.redirectURI(), Challenge: r.query.Get("code_challenge"), Nonce: r.query.Get("nonce")})
		if err != nil {
			return "", err
		}
		return s.reply(r, url.Values{"code": {code}}), nil
	})
}
