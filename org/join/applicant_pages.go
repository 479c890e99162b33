package join

import (
	"errors"

	"github.com/orgauth/orgauth"
	"github.com/orgauth/orgauth/internal/web"
	"github.com/orgauth/orgauth/internal/web/i18n"
	"github.com/orgauth/orgauth/internal/web/render"
	"github.com/orgauth/orgauth/internal/web/wire"
)

const organizationsPath = "/organizations"

func (s *Service) applicantPages() []web.Route {
	return []web.Route{
		// Opening a link only shows a page. Joining takes a press of its button.
		web.Page("GET "+joinPath, web.Optional, s.showJoin),
		web.Form("POST "+organizationsPath+"/join", web.SignedIn, s.showJoin, s.submitJoin),
		web.Form("POST "+organizationsPath+"/join/withdraw", web.SignedIn, showRefusal, s.submitWithdraw),
	}
}

// showRefusal is for a form that has nothing to correct.
func showRefusal(x *web.Call) error {
	if failed := x.Failed(); failed != nil {
		return failed.Error
	}
	return x.Redirect(x.Link("/organizations"))
}

type joinPage struct {
	Way
	// Offer is zero until there is a way that the viewer may look at.
	Offer Offer
	// ReturnTo is the way back to this page.
	ReturnTo    string
	AllowSignUp bool
	Refusal     *orgauth.Error
	// Invited says that the obstacle is an invitation.
	Invited bool
}

func (s *Service) showJoin(x *web.Call) (err error) {
	values := x.R.URL.Query()
	if failed := x.Failed(); failed != nil {
		values = failed.Values
	}
	way := Way{Token: values.Get("token"), Code: values.Get("code"), OrganizationID: values.Get("organizationId")}.cleaned()
	page := joinPage{Way: way, ReturnTo: s.sites.Path(way.path()), AllowSignUp: s.users.Config.AllowSignUp}
	if way.Token != "" || x.Session != nil && way != (Way{}) {
		page.Offer, err = s.Preview(x.R, x.Session, way)
		page.Invited = page.Offer.Obstacle == errInvited
	}
	if refusal, ok := errors.AsType[*orgauth.Error](err); ok {
		page.Refusal, x.Status = refusal, wire.ErrorStatus(x.W, refusal)
	} else if err != nil {
		return err
	} else if x.Session == nil && way.Token+way.Code != "" {
		if err := intentCookie.Set(s.cookies, x.W, way); err != nil {
			return err
		}
	}
	return x.Render(render.View{Template: "join.html", Data: page})
}

func (s *Service) submitJoin(x *web.Call, in Way) error {
	offer, err := s.Join(x.Context(), x.Session, in)
	if err != nil {
		return err
	}
	intentCookie.Clear(s.cookies, x.W)
	if offer.Status == Waiting {
		return x.Done(organizationsPath, i18n.T("You have asked to join %s. You will get a mail with the answer.", offer.OrganizationName))
	}
	return x.Redirect(s.sites.HomeURL)
}

func (s *Service) submitWithdraw(x *web.Call, in withdrawRequest) error {
	if err := x.Confirm(web.Warning(i18n.T("Withdraw your request?"),
		i18n.T("To ask again, you may need the link or code again."), i18n.T("Withdraw request"), organizationsPath)); err != nil {
		return err
	}
	if err := s.Withdraw(x.Context(), x.Session, in.OrganizationID); err != nil {
		return err
	}
	return x.Done(organizationsPath, i18n.T("Your request is withdrawn."))
}

func (s *Service) offersView(x *web.Call) (render.View, error) {
	offers, err := s.ListOffers(x.Context(), x.Session)
	return render.View{Template: "join-offers.html", Data: offers}, err
}
