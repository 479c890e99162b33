package compattest

import (
	"net/http"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/orgauth/orgauth/importing"
	"github.com/orgauth/orgauth/internal/testkit/apptest"
	"github.com/orgauth/orgauth/storage"
)

const (
	waiting, contested = "waiting@example.com", "contested@example.com"
	deleted            = "deleted@example.com"
)

// markedSource has what package importing brought into the fixture. Two rows claim one address.
func markedSource() importing.Source {
	return importing.Source{
		Users: rows(
			importing.User{ID: "waiting", Email: waiting, EmailVerified: true},
			importing.User{ID: "deleted", Email: deleted, EmailVerified: true, PasswordHash: foreignHash},
			importing.User{Email: contested, EmailVerified: true}, importing.User{Email: contested, EmailVerified: true},
		),
		Organizations: rows(importing.Organization{Name: "Umbrella", Slug: "umbrella"}, importing.Organization{ID: "closed", Slug: "closed"}),
		Members:       rows(importing.Member{OrganizationSlug: "umbrella", UserID: "waiting", Role: "owner"}),
	}
}

func (s *scene) runImport(source importing.Source) (imported [3]int) {
	report := must(importing.Run(s.T.Context(), s.Auth, source, importing.Options{}))(s)
	return [3]int{report.Users.Imported, report.Organizations.Imported, report.Members.Imported}
}

// fillMarks removes rows in the store itself, so that only the marks remember them.
func fillMarks(s *scene) notes {
	ctx, organizations, members := s.T.Context(), s.Store.(storage.Organizations), s.Store.(storage.Members)
	require.Equal(s.T, [3]int{3, 2, 1}, s.runImport(markedSource()))
	umbrella := must(organizations.GetOrganizationBySlug(ctx, "umbrella"))(s).ID
	require.NoError(s.T, members.DeleteMember(ctx, umbrella, must(members.GetMemberByUser(ctx, umbrella, "waiting"))(s).ID))
	require.NoError(s.T, organizations.DeleteOrganization(ctx, "closed"))
	require.NoError(s.T, s.Store.DeleteUser(ctx, "deleted"))
	return notes{}
}

func useMarks(s *scene, _ notes) {
	assert.Zero(s.T, s.runImport(markedSource()), "a rerun")
	s.Browser().SignIn(deleted, apptest.Password).Is(http.StatusUnauthorized)

	assert.Zero(s.T, s.runImport(importing.Source{
		Users:         rows(importing.User{Email: deleted}, importing.User{ID: "deleted", Email: "moved@example.com"}),
		Organizations: rows(importing.Organization{Slug: "closed"}, importing.Organization{ID: "closed", Slug: "reopened"}),
	}), "rows that have only the id, or only the address or slug, of one that was removed")

	assert.Equal(s.T, [3]int{0, 0, 1}, s.runImport(importing.Source{
		Users: rows(
			importing.User{ID: "waiting", Email: waiting, EmailVerified: true, PasswordHash: foreignHash},
			importing.User{Email: contested, EmailVerified: true, PasswordHash: foreignHash},
		),
		Organizations: markedSource().Organizations,
		Members:       rows(importing.Member{OrganizationSlug: "umbrella", Email: contested}),
	}), "an organization that is still here is recognised, and takes a new member")
	assert.Equal(s.T, "waiting", s.SignIn(waiting).UserID())
	s.Browser().SignIn(contested, apptest.Password).Is(http.StatusUnauthorized)
}
