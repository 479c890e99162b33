package main

import (
	"context"
	"encoding/json"
	"net"
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/orgauth/orgauth/auth"
	"github.com/orgauth/orgauth/auth/authtest"
	"github.com/orgauth/orgauth/storage/storeurl"
)

func TestNotesStayInTheirOrganization(t *testing.T) {
	db, err := storeurl.Open(t.Context(), "sqlite:"+t.TempDir()+"/notes.db", storeurl.Config{})
	require.NoError(t, err)
	defer db.Close()
	require.NoError(t, createNotesTable(t.Context(), db.SQL))
	a, err := auth.New(authtest.Config())
	require.NoError(t, err)
	defer a.Close(context.Background())
	handler, err := routes(a, notes{db.SQL, a})
	require.NoError(t, err)

	send := func(r *http.Request, contentType string, status int) string {
		t.Helper()
		r.Header.Set("Content-Type", contentType)
		w := httptest.NewRecorder()
		handler.ServeHTTP(w, r)
		require.Equal(t, status, w.Code, w.Body)
		return w.Body.String()
	}
	post := func(c *authtest.Client, path, body string) string {
		t.Helper()
		return send(c.NewRequest(http.MethodPost, "/api/auth"+path, strings.NewReader(body)), "application/json", http.StatusOK)
	}
	ann, bob := authtest.SignIn(t, a, "ann@example.com"), authtest.SignIn(t, a, "bob@example.com")
	post(ann, "/organization/create", `{"name": "Acme", "slug": "acme"}`)
	post(bob, "/organization/create", `{"name": "Globex", "slug": "globex"}`)
	send(ann.NewRequest(http.MethodPost, "/notes", strings.NewReader("body=<b>Plans")), "application/x-www-form-urlencoded", http.StatusSeeOther)
	assert.Contains(t, send(ann.NewRequest(http.MethodGet, "/", nil), "", http.StatusOK), "&lt;b&gt;Plans")
	assert.NotContains(t, send(bob.NewRequest(http.MethodGet, "/", nil), "", http.StatusOK), "Plans")

	for client, want := range map[*authtest.Client]string{ann: `["<b>Plans"]`, bob: `[]`} {
		var made struct{ Key string }
		require.NoError(t, json.Unmarshal([]byte(post(client, "/api-key/create", `{"name": "Script"}`)), &made))
		r := httptest.NewRequest(http.MethodGet, "/api/notes", nil)
		send(r, "", http.StatusUnauthorized)
		r.Header.Set("X-Api-Key", made.Key)
		assert.JSONEq(t, want, send(r, "", http.StatusOK))
	}
}

func TestItStartsFromTheEnvironmentAndStopsCleanly(t *testing.T) {
	free, err := net.Listen("tcp", "127.0.0.1:0")
	require.NoError(t, err)
	require.NoError(t, free.Close())
	t.Chdir(t.TempDir())
	t.Setenv("DATABASE_URL", "")
	t.Setenv("ADDR", free.Addr().String())
	t.Setenv("BASE_URL", "http://"+free.Addr().String())
	t.Setenv("AUTH_SECRET", "a secret that is for this test and nothing else")

	ctx, stop := context.WithCancel(t.Context())
	ended := make(chan error, 1)
	go func() { ended <- run(ctx) }()
	require.Eventually(t, func() bool {
		reply, err := http.Get("http://" + free.Addr().String() + "/readyz")
		return err == nil && reply.Body.Close() == nil && reply.StatusCode == http.StatusOK
	}, time.Minute, 20*time.Millisecond)
	stop()
	require.NoError(t, <-ended)
}

func TestADeploymentNeedsAMailServerAndADatabase(t *testing.T) {
	t.Setenv("BASE_URL", "https://notes.example.com")
	t.Setenv("DATABASE_URL", "sqlite:"+t.TempDir()+"/notes.db")
	t.Setenv("SMTP_URL", "")
	require.ErrorContains(t, run(t.Context()), "set SMTP_URL")
}
