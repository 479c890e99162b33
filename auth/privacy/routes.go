package privacy

import (
	"bufio"
	"embed"
	"net/http"

	"github.com/orgauth/orgauth/auth/extend/shapes"
	"github.com/orgauth/orgauth/internal/gate"
	"github.com/orgauth/orgauth/internal/web"
	"github.com/orgauth/orgauth/internal/web/render"
)

// heldBack is how much of an export is read before any is sent, so that a failure within
// it is still answered with an error.
const heldBack = 1 << 20

//go:embed templates
var templates embed.FS

func (s *Service) module() web.Module {
	return web.Module{
		Name: "privacy", Files: templates,
		Routes: []web.Route{
			web.Raw("POST /api/auth/export-user-data", web.SignedIn, s.download),
			web.Page("GET /account/export", web.SignedIn, s.showExport),
			web.Form("POST /account/export", web.SignedIn, s.showExport, func(x *web.Call, _ shapes.None) error { return s.download(x) }),
		},
		Slots: []web.Slot{{Name: "account", View: offerExport}},
	}
}

func offerExport(x *web.Call) (render.View, error) {
	if gate.InPerson(x.Session) == nil {
		return render.View{Template: "privacy-offer.html"}, nil
	}
	return render.View{}, nil
}

func (s *Service) showExport(x *web.Call) error {
	if err := s.gate.StepUp(x.Context(), x.Session, gate.Demand{}); err != nil {
		return err
	}
	return x.Render(render.View{Template: "privacy-export.html", Section: "/account"})
}

func (s *Service) download(x *web.Call) error {
	file := x.Download("application/json", "account-data.json")
	buffer := bufio.NewWriterSize(file, heldBack)
	err := s.Export(x.Context(), x.Session, x.Session.User.ID, buffer)
	if err == nil {
		err = buffer.Flush()
	}
	if err != nil && file.Begun() {
		s.kernel.Log.WarnContext(x.Context(), "an export was cut short", "user", x.Session.User.ID, "error", err)
		panic(http.ErrAbortHandler) // Only a broken connection tells a browser that the file is not whole.
	}
	return err
}
