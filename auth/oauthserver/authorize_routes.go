package oauthserver

import (
	"errors"
	"net/http"
	"net/url"
	"strings"

	"github.com/orgauth/orgauth/internal/web"
	"github.com/orgauth/orgauth/internal/web/render"
	"github.com/orgauth/orgauth/internal/web/wire"
)

func (s *Service) authorizeRoutes() []web.Route {
	actsForUser := func(r *web.Route) { r.ActsForUser = true }
	return []web.Route{
		web.Page("GET "+authorizePath, web.Optional, s.serveAuthorize).With(func(r *web.Route) { r.Essential = true }),
		web.Page("POST "+authorizePath, web.Public, s.serveAuthorizeForm).With(func(r *web.Route) { r.Essential, r.CrossSite, r.MaxBody = true, true, 16<<10 }),
		web.Page("GET "+consentPath, web.Optional, s.showConsent).With(actsForUser),
		web.Page("POST "+consentPath, web.Optional, s.submitConsent).With(actsForUser),

		web.API("GET "+endpoints+"/question", web.SignedIn, func(x *web.Call, in questionRequest) (Question, error) {
			return s.Question(x.Context(), x.Session, in.Query)
		}).With(oauthErrors),
		web.API("POST "+endpoints+"/consent", web.SignedIn, func(x *web.Call, in ConsentParams) (redirectReply, error) {
			return s.redirectTo(s.Consent(x.Context(), x.Session, in))
		}).With(oauthErrors),
		web.API("POST "+endpoints+"/continue", web.SignedIn, func(x *web.Call, in ContinueParams) (redirectReply, error) {
			return s.redirectTo(s.Continue(x.Context(), x.Session, in))
		}).With(oauthErrors),
	}
}

type questionRequest struct {
	Query string `json:"oauth_query"`
}

type redirectReply struct {
	Redirect bool   `json:"redirect"`
	URL      string `json:"url"`
}

func (s *Service) redirectTo(next string, err error) (redirectReply, error) {
	return redirectReply{Redirect: true, URL: s.whole(next)}, err
}

func (s *Service) serveAuthorize(x *web.Call) error {
	denyFraming(x)
	reply, err := s.redirectTo(s.Authorize(x.R, x.Session, x.R.URL.Query()))
	switch navigation := web.IsNavigation(x.R); {
	case err != nil && !navigation:
		writeError(x.W, s.router.Refusal(x.R, err))
		return nil
	case err != nil:
		return err
	case !navigation && strings.Contains(x.R.Header.Get("Accept"), wire.JSON):
		return wire.Write(x.W, http.StatusOK, reply)
	}
	return x.Redirect(reply.URL)
}

// serveAuthorizeForm turns a post into a GET, since a post from another site comes without the session's cookie.
func (s *Service) serveAuthorizeForm(x *web.Call) error {
	form, err := x.Form()
	if err != nil {
		return err
	}
	return x.Redirect(s.sites.Path(authorizePath) + "?" + form.Encode())
}

// denyFraming holds even where the host's policy lets other sites frame its pages, or only reports.
func denyFraming(x *web.Call) {
	x.W.Header().Set("X-Frame-Options", "DENY")
	if !strings.Contains(x.W.Header().Get("Content-Security-Policy"), "frame-ancestors 'none'") {
		x.W.Header().Add("Content-Security-Policy", "frame-ancestors 'none'")
	}
}

type consentPage struct {
	Question
	// Action is the library path to post the answer to, and ReturnTo starts the request again.
	Action, ReturnTo string
}

// restartAddress is the authorization endpoint with the consent page's query.
func (s *Service) restartAddress(x *web.Call) string {
	return s.sites.Path(authorizePath) + "?" + x.R.URL.Query().Encode()
}

// detour leaves the consent page for a library page, after which the request starts again.
func (s *Service) detour(x *web.Call, path string) error {
	return x.Redirect(render.AddQuery(s.sites.Path(path), "callbackUrl", s.restartAddress(x)))
}

func (s *Service) showConsent(x *web.Call) error {
	denyFraming(x)
	if x.Session == nil {
		return s.detour(x, "/sign-in")
	}
	q, err := s.Question(x.Context(), x.Session, x.R.URL.RawQuery)
	switch {
	case errors.Is(err, errSignature), errors.Is(err, errOtherUser):
		return x.Redirect(s.restartAddress(x))
	case err != nil:
		return err
	}
	page := consentPage{Question: q, Action: consentPath + "?" + x.R.URL.Query().Encode(), ReturnTo: s.restartAddress(x)}
	return x.Render(render.View{Template: "oauth-consent.html", Data: page})
}

func (s *Service) submitConsent(x *web.Call) error {
	denyFraming(x)
	form, err := x.Form()
	if err != nil {
		return err
	}
	if x.Session == nil {
		return s.detour(x, "/sign-in")
	}
	if isOutOfDate(x, form) {
		return x.Redirect(s.restartAddress(x))
	}
	next, err := s.Consent(x.Context(), x.Session, ConsentParams{
		Accept: form.Get("accept") == "true", Query: x.R.URL.RawQuery, OrganizationID: form.Get("organizationId"),
	})
	switch remedy, mendable := errors.AsType[*web.RemedyError](err); {
	case mendable:
		return s.detour(x, remedy.Path)
	case errors.Is(err, errSignature):
		next = s.restartAddress(x)
	case err != nil:
		return err
	}
	return x.Redirect(next)
}

// isOutOfDate reports whether a page that showed no organization is accepted by a user who has gained one since.
func isOutOfDate(x *web.Call, form url.Values) bool {
	return x.Bound() && form.Get("accept") == "true" && form.Get("organizationId") == "" && x.Session.ActiveOrganizationID != ""
}
