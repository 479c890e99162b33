package role_test

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/orgauth/orgauth/auth/authtest"
	"github.com/orgauth/orgauth/internal/testkit/apptest"
	"github.com/orgauth/orgauth/org"
	"github.com/orgauth/orgauth/org/role"
)

func TestAnOrganizationHasFiftyRolesAndAMemberSeven(t *testing.T) {
	app := apptest.New(t, apptest.Options{Org: org.Config{Roles: map[string]org.Permissions{org.RoleMember: {"note": {"read"}}}}})
	_, err := role.New(app.Orgs, role.Config{})
	require.NoError(t, err)
	owner, acme := app.Owner("owner@acme.test", "acme")
	read := P{"note": {"read"}}

	var names []string
	for i := range 50 {
		names = append(names, strings.Repeat("x", 1+i/5)+string(rune('a'+i%5)))
		create(owner, names[i], read).OK()
	}
	create(owner, "further", read).Refused(400, "TOO_MANY_ROLES")

	ann := authtest.SignIn(t, app.Auth, "ann@acme.test").Session.User.ID
	_, err = app.Orgs.AddMember(t.Context(), acme, ann, strings.Join(names[:8], ","))
	require.ErrorContains(t, err, "at most 7 roles")
	_, err = app.Orgs.AddMember(t.Context(), acme, ann, strings.Join(names[:7], ","))
	require.NoError(t, err)
}
