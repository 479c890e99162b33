package apikey_test

import (
	"context"
	"net/http"
	"net/http/httptest"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/orgauth/orgauth/auth"
	"github.com/orgauth/orgauth/auth/apikey"
	"github.com/orgauth/orgauth/auth/authtest"
	"github.com/orgauth/orgauth/org"
)

func BenchmarkCachedCheck(b *testing.B) {
	cfg := authtest.Config()
	cfg.Session.Cache.InProcess = true
	a, err := auth.New(cfg)
	require.NoError(b, err)
	defer a.Close(context.Background())
	orgs, err := org.New(a, org.Config{})
	require.NoError(b, err)
	keys, err := apikey.New(orgs, apikey.Config{})
	require.NoError(b, err)
	key, err := keys.Create(b.Context(), authtest.Member(b, orgs, "acme", "ann@example.com", org.RoleOwner).Session, apikey.CreateParams{AllPermissions: true})
	require.NoError(b, err)

	served := 0
	handler := orgs.Accept(keys).RequireActive(http.HandlerFunc(func(http.ResponseWriter, *http.Request) { served++ }))
	w, r := httptest.NewRecorder(), httptest.NewRequest(http.MethodGet, "/", nil)
	r.Header.Set("X-Api-Key", key.Secret)
	b.ReportAllocs()
	for b.Loop() {
		handler.ServeHTTP(w, r)
	}
	require.Equal(b, b.N, served)
}
