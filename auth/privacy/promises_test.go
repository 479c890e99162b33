package privacy_test

import (
	"maps"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/orgauth/orgauth/auth/privacy"
	"github.com/orgauth/orgauth/internal/testkit/apptest"
)

func TestAnExportHasTheDocumentedKeys(t *testing.T) {
	app, _ := start(t, apptest.Options{}, privacy.Config{})
	file := app.SignUp("ann@example.com").Post("/api/auth/export-user-data", M{}).OK()
	keys := func(path string) []string { return slices.Collect(maps.Keys(file.Value(path).(M))) }

	require.EqualValues(t, 1, file.Value("version"))
	require.ElementsMatch(t, []string{
		"version", "exportedAt", "user", "twoFactor", "sessions", "accounts", "passkeys", "memberships",
		"invitationsSent", "invitationsReceived", "directoryRecords", "records", "sections", "auditEvents",
	}, keys(""))
	require.ElementsMatch(t, []string{"enabled", "authenticatorApp", "emailCodes", "backupCodesLeft"}, keys("twoFactor"))
}
