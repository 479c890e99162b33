package storage

import (
	"context"
	"strings"
)

// OrganizationQuery selects one page of all organizations.
type OrganizationQuery struct {
	_ [0]func() // Not comparable, so that it can gain a list or a function.

	// Search is part of a name or slug, in any case. No character is a wildcard. Empty matches all.
	Search string
	Offset int
	// Limit is the most organizations to return. An adapter always gets a positive one.
	Limit int
}

// Matches reports whether Search finds an organization.
func (q OrganizationQuery) Matches(org Organization) bool {
	search := strings.ToLower(q.Search)
	return strings.Contains(strings.ToLower(org.Name), search) || strings.Contains(strings.ToLower(org.Slug), search)
}

// OrganizationLists lists the organizations of the whole platform.
type OrganizationLists interface {
	// ListOrganizations returns one page, by slug, and how many match in all.
	ListOrganizations(ctx context.Context, q OrganizationQuery) (organizations []Organization, total int, err error)
}
