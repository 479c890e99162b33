package role

import (
	"maps"
	"slices"

	"github.com/orgauth/orgauth/internal/input"
	"github.com/orgauth/orgauth/internal/refuse"
	"github.com/orgauth/orgauth/internal/tenancy"
)

// permissionsOf returns what a role allows, in order.
func permissionsOf(access tenancy.Access, role string) []tenancy.Permission {
	return slices.SortedFunc(maps.Keys(access.Roles[role]), tenancy.InOrder)
}

// without returns those of some permissions that are not among the others.
func without(some, others []tenancy.Permission) []tenancy.Permission {
	return slices.DeleteFunc(slices.Clone(some), func(p tenancy.Permission) bool { return slices.Contains(others, p) })
}

// checkPermissions refuses what the actor may not put into a role, under the code of their operation.
func (s *Service) checkPermissions(access tenancy.Access, need tenancy.Need, permissions []tenancy.Permission) error {
	for _, p := range permissions {
		switch {
		case !access.Roles[tenancy.Owner][p]:
			return refuse.Field("permission", "INVALID_RESOURCE", "There is no permission “%s”.", input.Clip(tenancy.Spell(p), input.MaxName))
		case !access.Roles.Allow(access.Member.Role, p):
			return refuse.Forbidden(need.Denied.Code, "You do not have the permission “%s” yourself.", tenancy.Spell(p))
		case !s.tenancy.Definable(p):
			return refuse.Field("permission", "PERMISSION_IS_FOR_OWNERS", "Only owners can have the permission “%s”.", tenancy.Spell(p))
		}
	}
	if !access.Roles.Allow(access.Member.Role, permissions...) {
		return refuse.Forbidden(need.Denied.Code, "None of your roles has all of these permissions.")
	}
	return nil
}
