package tenancy

import (
	"cmp"
	"slices"
	"strings"
)

// Flatten returns each of the actions that are listed by resource once, in order.
func Flatten(permissions map[string][]string) (flat []Permission) {
	for resource, actions := range permissions {
		for _, action := range actions {
			flat = append(flat, Permission{resource, action})
		}
	}
	slices.SortFunc(flat, InOrder)
	return slices.Compact(flat)
}

// ByResource is the opposite of [Flatten]. The result is never nil.
func ByResource(flat []Permission) map[string][]string {
	permissions := map[string][]string{}
	for _, p := range flat {
		permissions[p.Resource] = append(permissions[p.Resource], p.Action)
	}
	return permissions
}

// InOrder compares by resource, and then by action.
func InOrder(a, b Permission) int {
	return cmp.Or(cmp.Compare(a.Resource, b.Resource), cmp.Compare(a.Action, b.Action))
}

// Spell lists permissions for a message or the audit log.
func Spell(permissions ...Permission) string {
	names := make([]string, len(permissions))
	for i, p := range permissions {
		names[i] = p.Resource + ":" + p.Action
	}
	return strings.Join(names, ", ")
}
