package oauthserver_test

import (
	"context"
	"fmt"
	"log"
	"net/http"
	"net/http/httptest"

	"github.com/orgauth/orgauth/auth"
	"github.com/orgauth/orgauth/auth/authtest"
	"github.com/orgauth/orgauth/auth/oauthserver"
	"github.com/orgauth/orgauth/org"
	"github.com/orgauth/orgauth/principal"
)

func Example() {
	cfg := authtest.Config()
	cfg.BaseURL = "https://app.example.com"
	a, err := auth.New(cfg)
	if err != nil {
		log.Fatal(err)
	}
	defer a.Close(context.Background())
	orgs, err := org.New(a, org.Config{Roles: map[string]org.Permissions{"member": {"note": {"read"}}}})
	if err != nil {
		log.Fatal(err)
	}
	server, err := oauthserver.New(orgs, oauthserver.Config{
		Scopes: []oauthserver.Scope{
			{Name: "note:read", Description: "Read your notes", Permissions: org.Permissions{"note": {"read"}}},
		},
		Resources:        []oauthserver.ResourceConfig{{URL: "/mcp"}, {URL: "/api"}},
		OpenRegistration: true,
	})
	if err != nil {
		log.Fatal(err)
	}

	notes := http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		caller, _ := principal.FromContext(r.Context())
		fmt.Fprintln(w, "the notes of", caller.OrganizationID)
	})
	mux := http.NewServeMux()
	mcp, api := must(server.Resource("/mcp")), must(server.Resource("/api"))
	mux.Handle("/mcp", must(mcp.Protect(notes, "note:read")))
	mux.Handle("/api/notes", orgs.Accept(api).OrSession().RequirePermission("note", "read", notes))
	mux.Handle("/", a.Handler())

	reply := httptest.NewRecorder()
	mux.ServeHTTP(reply, httptest.NewRequest(http.MethodPost, "/mcp", nil))
	fmt.Println(reply.Code, reply.Header().Get("WWW-Authenticate"))
	// Output: 401 Bearer resource_metadata="https://app.example.com/.well-known/oauth-protected-resource/mcp", scope="note:read"
}

func must[T any](value T, err error) T {
	if err != nil {
		log.Fatal(err)
	}
	return value
}
