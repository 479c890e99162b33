package org_test

import (
	"net/http"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/orgauth/orgauth/auth/apikey"
	"github.com/orgauth/orgauth/internal/testkit/apptest"
	"github.com/orgauth/orgauth/org"
)

func TestAGuardsMisspeltPermissionIsLoggedOnce(t *testing.T) {
	t.Parallel()
	app := apptest.New(t, apptest.Options{Org: org.Config{Roles: map[string]org.Permissions{org.RoleMember: {"project": {"read"}}}}})
	app.Mux.Handle("/declared", app.Orgs.RequirePermission("project", "read", apptest.Me))
	app.Mux.Handle("/added-later", app.Orgs.RequirePermission("apiKey", "read", apptest.Me))
	app.Mux.Handle("/misspelt", app.Orgs.RequirePermission("projcet", "read", apptest.Me))
	keys, err := apikey.New(app.Orgs, apikey.Config{})
	require.NoError(t, err)
	app.Mux.Handle("/keyed", app.Orgs.Accept(keys).RequirePermission("project", "raed", apptest.Me))
	owner, _ := app.Owner("ann@example.com", "acme")
	key := app.Bearer(owner.Post("/api/auth/api-key/create", apptest.M{}).OK().String("key"), "")

	for range 2 {
		owner.Get("/declared").OK()
		owner.Get("/added-later").OK()
		owner.Get("/misspelt").Is(http.StatusForbidden)
		key.Get("/keyed").Is(http.StatusForbidden)
	}
	assert.Equal(t, 2, strings.Count(app.Logs(), "no role has"))
	assert.Contains(t, app.Logs(), "projcet:read")
	assert.Contains(t, app.Logs(), "project:raed")
}
