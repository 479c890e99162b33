package role

import (
	"cmp"
	"context"
	"net/http"
	"slices"

	"github.com/orgauth/orgauth/auth/extend"
	"github.com/orgauth/orgauth/internal/kernel"
	"github.com/orgauth/orgauth/internal/refuse"
	"github.com/orgauth/orgauth/internal/tenancy"
	"github.com/orgauth/orgauth/org"
	"github.com/orgauth/orgauth/session"
	"github.com/orgauth/orgauth/storage"
)

var (
	needToCreate = needWithCode("YOU_ARE_NOT_ALLOWED_TO_CREATE_A_ROLE")
	needToUpdate = needWithCode("YOU_ARE_NOT_ALLOWED_TO_UPDATE_A_ROLE")
	needToDelete = needWithCode("YOU_ARE_NOT_ALLOWED_TO_DELETE_A_ROLE")

	// updateMembers is needed too, since changing a role changes what its holders may do.
	updateMembers = tenancy.Permission{Resource: "member", Action: "update"}
)

func needWithCode(code string) tenancy.Need {
	return tenancy.Need{
		Permission: tenancy.Manage.Permission, Denied: refuse.Forbidden(code, "Only the organization's admins can do this."),
		NotMember: errNotMember, Grants: true, NoOutsider: true,
	}
}

// CreateParams describes a new role.
type CreateParams struct {
	OrganizationID string
	// Name is stored in lower case, and must not look like another role's.
	Name        string
	Permissions org.Permissions
}

// UpdateParams changes a role. A nil field stays as it is.
type UpdateParams struct {
	_ [0]func() // Not comparable, so that it can gain a list or a function.

	// Name renames the role. Whoever and whatever has the role keeps it.
	Name *string
	// Permissions replaces the role's.
	Permissions *org.Permissions
}

// Create defines a role.
func (s *Service) Create(ctx context.Context, actor *session.Session, p CreateParams) (Role, error) {
	return s.change(ctx, actor, p.OrganizationID, needToCreate, func(ctx context.Context, access tenancy.Access) (Role, error) {
		all, loadErr := s.load(ctx, access.Organization.ID)
		name, nameErr := parseName(access.Roles, p.Name, "")
		flat := tenancy.Flatten(p.Permissions)
		if err := cmp.Or(loadErr, s.checkRoom(all), nameErr, s.checkPermissions(access, needToCreate, flat)); err != nil {
			return Role{}, kernel.NothingWritten(err)
		}
		d := definition{ID: extend.NewID(), Name: name, Permissions: tenancy.ByResource(flat), CreatedAt: s.kernel.Now()}
		all.Value = append(all.Value, d)
		if err := s.save(ctx, access, all); err != nil {
			return Role{}, err
		}
		return s.roleOf(access, d), s.audit(ctx, actor, access, "role.created", d, map[string]string{"permissions": tenancy.Spell(flat...)})
	})
}

func (s *Service) checkRoom(all list) error {
	if len(all.Value) >= s.maxRoles {
		return refuse.With(http.StatusBadRequest, "TOO_MANY_ROLES", "An organization can define %d roles. Delete one first.", s.maxRoles)
	}
	return nil
}

// Update renames a role or replaces its permissions. That binds from its holders' next request.
func (s *Service) Update(ctx context.Context, actor *session.Session, organizationID string, ref Ref, changes UpdateParams) (Role, error) {
	return s.change(ctx, actor, organizationID, needToUpdate, func(ctx context.Context, access tenancy.Access) (Role, error) {
		all, at, err := s.findCovered(ctx, access, needToUpdate, ref)
		if err != nil {
			return Role{}, kernel.NothingWritten(err)
		}
		old := all.Value[at]
		d, err := s.apply(access, old, changes)
		if err != nil {
			return Role{}, kernel.NothingWritten(err)
		}
		if d.Name == old.Name && slices.Equal(tenancy.Flatten(d.Permissions), tenancy.Flatten(old.Permissions)) {
			return s.roleOf(access, old), nil
		}
		all.Value[at] = d
		if err := s.save(ctx, access, all); err != nil {
			return Role{}, err
		}
		if err := s.rename(ctx, actor, access, old.Name, d); err != nil {
			return Role{}, err
		}
		if err := s.tenancy.Events.RoleEdited.Emit(ctx, access.Organization.ID); err != nil {
			return Role{}, err
		}
		return s.roleOf(access, d), s.auditPermissions(ctx, actor, access, old, d)
	})
}

func (s *Service) apply(access tenancy.Access, d definition, changes UpdateParams) (_ definition, err error) {
	if d.UpdatedAt = s.kernel.Now(); changes.Name != nil {
		if d.Name, err = parseName(access.Roles, *changes.Name, d.Name); err != nil {
			return d, err
		}
	}
	if changes.Permissions == nil {
		return d, nil
	}
	flat := tenancy.Flatten(*changes.Permissions)
	d.Permissions = tenancy.ByResource(flat)
	return d, s.checkPermissions(access, needToUpdate, flat)
}

func (s *Service) rename(ctx context.Context, actor *session.Session, access tenancy.Access, from string, d definition) error {
	if from == d.Name {
		return nil
	}
	move := &tenancy.RoleMove{OrganizationID: access.Organization.ID, From: from, To: d.Name, Renames: true, Roles: access.Roles}
	if err := s.tenancy.MoveRole(ctx, kernel.By(actor), move); err != nil {
		return err
	}
	return s.audit(ctx, actor, access, "role.renamed", d, map[string]string{"from": from, "to": d.Name})
}

func (s *Service) auditPermissions(ctx context.Context, actor *session.Session, access tenancy.Access, old, d definition) error {
	before, after := tenancy.Flatten(old.Permissions), tenancy.Flatten(d.Permissions)
	if slices.Equal(before, after) {
		return nil
	}
	return s.audit(ctx, actor, access, "role.updated", d, map[string]string{"added": tenancy.Spell(without(after, before)...), "removed": tenancy.Spell(without(before, after)...)})
}

// change runs fn for an actor who manages roles, with the organization locked.
func (s *Service) change(ctx context.Context, actor *session.Session, organizationID string, need tenancy.Need, fn func(context.Context, tenancy.Access) (Role, error)) (Role, error) {
	return tenancy.Change(ctx, s.tenancy, actor, organizationID, need, func(ctx context.Context, access tenancy.Access) (Role, error) {
		if !access.Roles.Allow(access.Member.Role, updateMembers) {
			return Role{}, kernel.NothingWritten(need.Denied)
		}
		return fn(ctx, access)
	})
}

// findCovered refuses a role that can do more than the actor.
func (s *Service) findCovered(ctx context.Context, access tenancy.Access, need tenancy.Need, ref Ref) (all list, at int, err error) {
	if all, at, err = s.find(ctx, access.Organization.ID, ref); err != nil {
		return all, at, err
	}
	return all, at, checkCovered(access, need, all.Value[at].Name)
}

func checkCovered(access tenancy.Access, need tenancy.Need, role string) error {
	if !access.Roles.Cover(access.Member.Role, role) {
		return refuse.Forbidden(need.Denied.Code, "The role “%s” can do more than you can.", role)
	}
	return nil
}

func (s *Service) save(ctx context.Context, access tenancy.Access, all list) (err error) {
	s.tenancy.OwnRolesChanged(ctx, access.Organization.ID)
	if all.ID != "" {
		_, err = s.lists.Update(ctx, all)
		return err
	}
	all.ID, all.OrganizationID = access.Organization.ID, access.Organization.ID
	_, err = s.lists.Create(ctx, all)
	return err
}

func (s *Service) audit(ctx context.Context, actor *session.Session, access tenancy.Access, action string, d definition, details map[string]string) error {
	details["roleId"], details["role"] = d.ID, d.Name
	return s.kernel.Audit(ctx, kernel.By(actor), storage.AuditEvent{Action: action, OrganizationID: access.Organization.ID, Details: details})
}
