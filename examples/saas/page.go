package main

import (
	"embed"
	"errors"
	"html/template"
	"log/slog"
	"net/http"
	"strings"

	"github.com/orgauth/orgauth/csp"
	"github.com/orgauth/orgauth/session"
	"github.com/orgauth/orgauth/storage"
)

//go:embed templates
var templateFiles embed.FS

var templates = template.Must(template.ParseFS(templateFiles, "templates/*.html"))

type notesPage struct {
	Nonce               string
	Header              template.HTML
	Session             *session.Session
	Organization        storage.Organization
	Notes               []note
	Onboarding          bool
	MayWrite, MayInvite bool
	// Older is where the next page of notes starts, if there is one.
	Older string
	// Draft is a note that was refused, and Problem the reason.
	Draft, Problem string
}

func (p *product) showNotes(w http.ResponseWriter, r *http.Request) {
	p.renderNotes(w, r, http.StatusOK, notesPage{})
}

func (p *product) submitNote(w http.ResponseWriter, r *http.Request) {
	s, _ := session.FromContext(r.Context())
	r.Body = http.MaxBytesReader(w, r.Body, 4*maxBody)
	text := strings.ReplaceAll(r.PostFormValue("text"), "\r\n", "\n") // A browser sends each line break as two characters.
	switch _, err := p.db.addNote(r.Context(), s.ActiveOrganizationID, s.User.Name, text); {
	case errors.Is(err, errBadNote):
		p.renderNotes(w, r, http.StatusBadRequest, notesPage{Draft: text, Problem: errBadNote.Message})
	case err != nil:
		p.auth.WriteError(w, r, err)
	default:
		http.Redirect(w, r, "/app", http.StatusSeeOther)
	}
}

func (p *product) renderNotes(w http.ResponseWriter, r *http.Request, status int, page notesPage) {
	ctx := r.Context()
	s, _ := session.FromContext(ctx)
	membership, err := p.orgs.Get(ctx, s, "")
	if err == nil {
		page.Notes, page.Older, err = p.db.pageOfNotes(ctx, s, r.URL.Query().Get("after"))
	}
	if err == nil {
		page.Onboarding, err = p.db.needsOnboarding(ctx, s)
	}
	if err == nil {
		page.Header, err = p.orgs.Auth().Header(w, r)
	}
	if err != nil {
		p.auth.WriteError(w, r, err)
		return
	}
	page.Nonce, page.Session, page.Organization = csp.Nonce(ctx), s, membership.Organization
	page.MayWrite, page.MayInvite = p.orgs.Can(s, "note", "write"), p.orgs.Can(s, "invitation", "create")
	render(w, status, "notes.html", page)
}

func render(w http.ResponseWriter, status int, name string, page any) {
	w.Header().Set("Content-Type", "text/html; charset=utf-8")
	w.Header().Set("Cache-Control", "no-store")
	w.WriteHeader(status)
	if err := templates.ExecuteTemplate(w, name, page); err != nil {
		slog.Error("page not drawn", "template", name, "error", err)
	}
}
