package role

import (
	"context"
	"net/http"
	"slices"
	"time"

	"github.com/orgauth/orgauth/auth/extend"
	"github.com/orgauth/orgauth/auth/extend/shapes"
	"github.com/orgauth/orgauth/internal/kernel"
	"github.com/orgauth/orgauth/internal/refuse"
	"github.com/orgauth/orgauth/internal/rolerecord"
	"github.com/orgauth/orgauth/internal/tenancy"
	"github.com/orgauth/orgauth/org"
	"github.com/orgauth/orgauth/session"
)

var (
	errNotFound  = refuse.With(http.StatusBadRequest, "ROLE_NOT_FOUND", "This organization has defined no such role.")
	errUnnamed   = refuse.Invalid("roleName", "Give the role's name or its id.")
	errNotMember = refuse.Forbidden("YOU_ARE_NOT_A_MEMBER_OF_THIS_ORGANIZATION", "You are not a member of this organization.")

	needToRead = tenancy.Need{NotMember: errNotMember}
)

// Role is one that an organization has defined.
type Role struct {
	// ID stays the same through a rename.
	ID             string
	OrganizationID string
	// Name is what members, invitations and sessions hold. It is in lower case.
	Name string
	// Permissions leaves out those that the host no longer declares.
	Permissions org.Permissions
	CreatedAt   time.Time
	// UpdatedAt is zero until the role is changed.
	UpdatedAt time.Time
}

// Ref picks a role by its ID, or else by its Name.
type Ref struct{ ID, Name string }

type definition = rolerecord.Definition

type list = extend.Record[[]definition]

// List returns the roles that an organization has defined, oldest first.
func (s *Service) List(ctx context.Context, actor *session.Session, organizationID string) ([]Role, error) {
	access, err := s.tenancy.Authorize(ctx, actor, organizationID, needToRead)
	if err != nil {
		return nil, err
	}
	all, err := s.load(ctx, access.Organization.ID)
	return shapes.Map(all.Value, func(d definition) Role { return s.roleOf(access, d) }), err
}

// Get returns one role that an organization has defined.
func (s *Service) Get(ctx context.Context, actor *session.Session, organizationID string, ref Ref) (Role, error) {
	access, err := s.tenancy.Authorize(ctx, actor, organizationID, needToRead)
	if err != nil {
		return Role{}, err
	}
	all, at, err := s.find(ctx, access.Organization.ID, ref)
	if err != nil {
		return Role{}, err
	}
	return s.roleOf(access, all.Value[at]), nil
}

// load returns a list without an ID if the organization has never defined a role.
func (s *Service) load(ctx context.Context, organizationID string) (list, error) {
	all, err := s.lists.Get(ctx, organizationID)
	return all, kernel.NotFoundAs(err, nil)
}

func (s *Service) find(ctx context.Context, organizationID string, ref Ref) (all list, at int, err error) {
	if ref == (Ref{}) {
		return all, 0, errUnnamed
	}
	if all, err = s.load(ctx, organizationID); err != nil {
		return all, 0, err
	}
	name := normalize(ref.Name)
	if at = slices.IndexFunc(all.Value, func(d definition) bool { return d.ID == ref.ID || ref.ID == "" && d.Name == name }); at < 0 {
		return all, 0, errNotFound
	}
	return all, at, nil
}

// permissionsIn is the [tenancy.OwnRoles].
func (s *Service) permissionsIn(ctx context.Context, organizationID string) (map[string][]tenancy.Permission, error) {
	all, err := s.load(ctx, organizationID)
	byName := make(map[string][]tenancy.Permission, len(all.Value))
	for _, d := range all.Value {
		byName[d.Name] = s.inForce(d)
	}
	return byName, err
}

func (s *Service) inForce(d definition) []tenancy.Permission {
	return slices.DeleteFunc(tenancy.Flatten(d.Permissions), func(p tenancy.Permission) bool { return !s.tenancy.Definable(p) })
}

func (s *Service) roleOf(access tenancy.Access, d definition) Role {
	return Role{
		ID: d.ID, OrganizationID: access.Organization.ID, Name: d.Name, Permissions: tenancy.ByResource(s.inForce(d)),
		CreatedAt: d.CreatedAt, UpdatedAt: d.UpdatedAt,
	}
}
