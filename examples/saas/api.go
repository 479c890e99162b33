package main

import (
	"cmp"
	"encoding/json"
	"net/http"

	"github.com/orgauth/orgauth"
	"github.com/orgauth/orgauth/principal"
	"github.com/orgauth/orgauth/session"
)

const maxBody = 64 << 10

type caller struct {
	UserID         string      `json:"userId"`
	Email          string      `json:"email"`
	OrganizationID *string     `json:"organizationId"`
	Role           *string     `json:"role"`
	App            session.App `json:"app"`
}

func me(w http.ResponseWriter, r *http.Request) {
	s, _ := session.FromContext(r.Context())
	c := caller{UserID: s.User.ID, Email: s.User.Email, App: s.App}
	if s.ActiveOrganizationID != "" {
		c.OrganizationID, c.Role = &s.ActiveOrganizationID, &s.Role
	}
	reply(w, c)
}

func (p *product) listNotes(w http.ResponseWriter, r *http.Request) {
	who, _ := principal.FromContext(r.Context())
	notes, err := p.db.notes(r.Context(), who.OrganizationID)
	if err != nil {
		p.auth.WriteError(w, r, err)
		return
	}
	reply(w, notes)
}

func (p *product) createNote(w http.ResponseWriter, r *http.Request) {
	who, _ := principal.FromContext(r.Context())
	var in struct{ Text string }
	if err := json.NewDecoder(http.MaxBytesReader(w, r.Body, maxBody)).Decode(&in); err != nil {
		p.auth.WriteError(w, r, &orgauth.Error{Code: "BAD_REQUEST", Message: `Send {"text": "..."}, of at most 64 KiB.`})
		return
	}
	// An organization's own key has a name, but no user.
	created, err := p.db.addNote(r.Context(), who.OrganizationID, cmp.Or(who.User.Name, who.Name), in.Text)
	if err != nil {
		p.auth.WriteError(w, r, err)
		return
	}
	reply(w, created)
}

func reply(w http.ResponseWriter, body any) {
	w.Header().Set("Content-Type", "application/json")
	w.Header().Set("Cache-Control", "no-store")
	_ = json.NewEncoder(w).Encode(body) // A client that has gone cannot be told.
}
