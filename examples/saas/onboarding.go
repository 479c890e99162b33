package main

import (
	"context"
	"net/http"

	"github.com/orgauth/orgauth/org"
	"github.com/orgauth/orgauth/session"
	"github.com/orgauth/orgauth/storage"
)

// createEmployee runs in the transaction that adds a member, so there is never one without the other.
func (d *database) createEmployee(ctx context.Context, join org.Join) error {
	return d.data.addEmployee(ctx, join.Organization.ID, join.User.ID)
}

func (d *database) deleteEmployee(ctx context.Context, member storage.Member) error {
	return d.data.removeEmployee(ctx, member.OrganizationID, member.UserID)
}

func (d *database) deleteOrganization(ctx context.Context, organization storage.Organization) error {
	return d.data.removeOrganization(ctx, organization.ID)
}

func (d *database) needsOnboarding(ctx context.Context, s *session.Session) (bool, error) {
	return d.data.needsOnboarding(ctx, s.ActiveOrganizationID, s.User.ID)
}

func (p *product) finishOnboarding(w http.ResponseWriter, r *http.Request) {
	s, _ := session.FromContext(r.Context())
	if err := p.db.data.markOnboarded(r.Context(), s.ActiveOrganizationID, s.User.ID); err != nil {
		p.auth.WriteError(w, r, err)
		return
	}
	http.Redirect(w, r, "/app", http.StatusSeeOther)
}
