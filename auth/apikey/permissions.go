package apikey

import (
	"maps"
	"slices"

	"github.com/orgauth/orgauth/internal/input"
	"github.com/orgauth/orgauth/internal/refuse"
	"github.com/orgauth/orgauth/internal/tenancy"
	"github.com/orgauth/orgauth/org"
)

var errAllAndSome = refuse.Invalid("permissions", "Choose all permissions or a list of them, not both.")

// choosePermissions returns what to store for a key whose maker asks for some permissions, or for
// all of theirs. A personal key then stores nil and follows their role, and an organization's gets today's list.
func choosePermissions(maker tenancy.Access, personal bool, wanted org.Permissions, all bool) (org.Permissions, error) {
	chosen := tenancy.Flatten(wanted)
	switch some := len(chosen) > 0; {
	case all && some:
		return nil, errAllAndSome
	case all && personal:
		return nil, nil
	case !all && !some && !personal:
		return nil, errNoneTicked
	}
	if all {
		lacks := func(p tenancy.Permission) bool { return !maker.Roles.Allow(maker.Member.Role, p) }
		chosen = slices.DeleteFunc(slices.SortedFunc(maps.Keys(maker.Roles[tenancy.Owner]), tenancy.InOrder), lacks)
	}
	for _, p := range chosen {
		if !maker.Roles[tenancy.Owner][p] {
			return nil, refuse.Field("permissions", "INVALID_RESOURCE", "There is no permission “%s”.", input.Clip(tenancy.Spell(p), input.MaxName))
		}
	}
	stored := tenancy.ByResource(chosen)
	return stored, needAll(maker, stored)
}

// needAll refuses a member who lacks one of some permissions. An imported key may have
// one that the host does not declare, and only an owner counts as having that.
func needAll(access tenancy.Access, permissions org.Permissions) error {
	for _, p := range tenancy.Flatten(permissions) {
		if !access.Roles.Allow(access.Member.Role, p) && !tenancy.Has(access.Member.Role, tenancy.Owner) {
			return refuse.At("permissions", refuse.Forbidden(errDenied.Code, "You do not have the permission “%s” yourself.", tenancy.Spell(p)))
		}
	}
	return nil
}
