package role

import (
	"context"

	"github.com/orgauth/orgauth/internal/grid"
	"github.com/orgauth/orgauth/internal/tenancy"
	"github.com/orgauth/orgauth/internal/web"
	"github.com/orgauth/orgauth/internal/web/i18n"
	"github.com/orgauth/orgauth/internal/web/render"
	"github.com/orgauth/orgauth/org"
)

type roleForm struct {
	OrganizationID string   `json:"organizationId,omitempty"`
	RoleID         string   `json:"roleId,omitempty"`
	Role           string   `json:"role"`
	Permission     []string `json:"permission,omitempty"`
}

func (s *Service) submitNew(x *web.Call, in roleForm) error {
	if _, err := s.Create(x.Context(), x.Session, CreateParams{OrganizationID: in.OrganizationID, Name: in.Role, Permissions: grid.Ticked(in.Permission)}); err != nil {
		return err
	}
	return x.Done(listPath, i18n.T("The role is saved."))
}

// submitEdit asks before it takes permissions from holders. It tries the change first, in a
// transaction that the question rolls back, so that nobody confirms what is then refused.
func (s *Service) submitEdit(x *web.Call, in roleForm) error {
	_, err := s.change(x.Context(), x.Session, in.OrganizationID, needToUpdate, func(ctx context.Context, access tenancy.Access) (Role, error) {
		id, ref := access.Organization.ID, Ref{ID: in.RoleID}
		old, err := s.Get(ctx, x.Session, id, ref)
		if err != nil {
			return old, err
		}
		role, err := s.Update(ctx, x.Session, id, ref, UpdateParams{Name: &in.Role, Permissions: new(org.Permissions(grid.Ticked(in.Permission)))})
		if err != nil || len(without(tenancy.Flatten(old.Permissions), tenancy.Flatten(role.Permissions))) == 0 {
			return role, err
		}
		holders, err := s.tenancy.Holders(ctx, id, role.Name)
		if err != nil || len(holders) == 0 {
			return role, err
		}
		return role, x.Confirm(question(access, old, i18n.T("Take permissions from the role %s?", i18n.Role(old.Name)),
			i18n.T("Everyone who has this role loses them at once."), i18n.T("Take permissions")))
	})
	if err != nil {
		return err
	}
	return x.Done(listPath, i18n.T("The role is saved."))
}

func (s *Service) submitDelete(x *web.Call, in deleteRequest) error {
	access, err := s.manager(x, in.OrganizationID)
	if err != nil {
		return err
	}
	role, err := s.Get(x.Context(), x.Session, access.Organization.ID, Ref{ID: in.RoleID})
	if err != nil {
		return err
	}
	consequence := i18n.T("This cannot be undone.")
	if in.MoveToRole != "" {
		consequence = i18n.T("Its members, invitations and mapped groups get the role %s instead.", i18n.Role(in.MoveToRole))
	}
	if err := x.Confirm(question(access, role, i18n.T("Delete the role %s?", i18n.Role(role.Name)), consequence, i18n.T("Delete role"))); err != nil {
		return err
	}
	if err := s.Delete(x.Context(), x.Session, access.Organization.ID, Ref{ID: role.ID}, in.MoveToRole); err != nil {
		return err
	}
	return x.Done(listPath, i18n.T("The role is deleted."))
}

func question(access tenancy.Access, role Role, title, consequence, button i18n.Text) web.Question {
	q := web.Warning(title, consequence, button, render.AddQuery(editPath, "roleId", role.ID))
	if tenancy.Has(access.Member.Role, role.Name) {
		q.Consequences = append(q.Consequences, web.Consequence{Text: i18n.T("You have this role yourself, and may not be able to get back what you lose.")})
	}
	return q
}
