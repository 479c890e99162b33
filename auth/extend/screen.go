package extend

import (
	"context"
	"errors"
	"net/http"
	"net/netip"

	"github.com/orgauth/orgauth/csp"
	"github.com/orgauth/orgauth/internal/web"
	"github.com/orgauth/orgauth/internal/web/render"
)

// Screen tells people from programs, as a captcha does. It stands before [Limits.Guess] and
// [Limits.TakeForMail] on the routes of every feature, so a refusal uses up neither
// allowance. It does not apply to a host's own handlers.
type Screen struct {
	// Check returns a refusal, or nil. It is called at most once for a request, outside any
	// transaction. If the request is a form, its PostForm is filled.
	Check func(r *http.Request) error
	// Widget is drawn above the buttons of each form whose route is Screened.
	Widget func(*Call) (View, error)
	// FrameSrc, ConnectSrc and StyleSrc are added to the Content Security Policy of the pages
	// that have the widget. A script needs only the page's nonce.
	FrameSrc, ConnectSrc, StyleSrc []csp.Source
	// SignedIn also screens the routes that need a session, and invitations.
	SignedIn bool
}

// SetScreen gives the application its one screen. Call it before the service's Handler.
func (k *Kit) SetScreen(screen Screen) error {
	if screen.Check == nil || screen.Widget == nil {
		return errors.New("extend: a Screen needs Check and Widget")
	}
	return named("extend", k.parts.Router.SetScreen(web.Screen{
		Check: screen.Check, FrameSrc: screen.FrameSrc, ConnectSrc: screen.ConnectSrc, StyleSrc: screen.StyleSrc, SignedIn: screen.SignedIn,
		Widget: func(x *web.Call) (render.View, error) {
			view, err := screen.Widget(callOf(x))
			return render.View(view), err
		},
	}))
}

// SkipScreen lets the rest of a request pass the [Screen]. It is for a later step of a flow,
// such as a second factor, whose first step was screened. Never call it before
// checking a password.
func (l Limits) SkipScreen(ctx context.Context) { l.limits.SkipScreen(ctx) }

// ClientAddress is the caller's network address, as the host's proxy settings find it. It
// is not valid outside a request.
func (k *Kit) ClientAddress(ctx context.Context) netip.Addr { return k.kernel.ClientAddress(ctx) }
