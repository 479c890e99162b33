// Command server is an MCP server with sign-in. It reads ADDR, BASE_URL and AUTH_SECRET.
package main

import (
	"context"
	"fmt"
	"log"
	"net/http"
	"os"
	"time"

	"github.com/modelcontextprotocol/go-sdk/mcp"

	"github.com/orgauth/orgauth/auth"
	"github.com/orgauth/orgauth/auth/mail"
	"github.com/orgauth/orgauth/auth/oauthserver"
	"github.com/orgauth/orgauth/org"
	"github.com/orgauth/orgauth/principal"
	"github.com/orgauth/orgauth/storage/memory"
)

func main() {
	cfg := must(auth.ConfigFromEnv())
	cfg.Store, cfg.Mailer = memory.New(), mail.Print(os.Stdout)
	a := must(auth.New(cfg))
	provider := must(oauthserver.New(must(org.New(a, org.Config{})), oauthserver.Config{
		Scopes:           []oauthserver.Scope{{Name: "whoami", Description: "See your address and role"}},
		Resources:        []oauthserver.ResourceConfig{{URL: "/mcp"}},
		OpenRegistration: true,
	}))

	tools := mcp.NewServer(&mcp.Implementation{Name: "whoami"}, nil)
	mcp.AddTool(tools, &mcp.Tool{Name: "whoami", Description: "Says who is calling"}, whoami)
	// Without MCP sessions, each call runs in the context of its own request, and so with its own token.
	handler := mcp.NewStreamableHTTPHandler(func(*http.Request) *mcp.Server { return tools }, &mcp.StreamableHTTPOptions{Stateless: true})

	mux := http.NewServeMux()
	mux.Handle("/", a.Handler())
	mux.Handle("/mcp", must(must(provider.Resource("/mcp")).Protect(handler)))
	log.Fatal((&http.Server{Addr: os.Getenv("ADDR"), Handler: mux, ReadHeaderTimeout: 10 * time.Second}).ListenAndServe())
}

func whoami(ctx context.Context, _ *mcp.CallToolRequest, _ struct{}) (*mcp.CallToolResult, any, error) {
	caller, _ := principal.FromContext(ctx)
	text := fmt.Sprintf("%s is %s of %s", caller.User.Email, caller.Role, caller.OrganizationID)
	return &mcp.CallToolResult{Content: []mcp.Content{&mcp.TextContent{Text: text}}}, nil, nil
}

func must[T any](value T, err error) T {
	if err != nil {
		log.Fatal(err)
	}
	return value
}
