package team_test

import (
	"context"
	"fmt"
	"log"
	"net/http"
	"net/http/httptest"
	"testing"

	"github.com/orgauth/orgauth/auth"
	"github.com/orgauth/orgauth/auth/authtest"
	"github.com/orgauth/orgauth/org"
	"github.com/orgauth/orgauth/org/team"
)

func Example() {
	ctx := context.Background()
	a, err := auth.New(authtest.Config())
	if err != nil {
		log.Fatal(err)
	}
	defer a.Close(ctx)
	orgs, err := org.New(a, org.Config{})
	if err != nil {
		log.Fatal(err)
	}
	teams, err := team.New(orgs, team.Config{})
	if err != nil {
		log.Fatal(err)
	}

	mux := http.NewServeMux()
	board := http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		member, _ := team.FromContext(r.Context())
		fmt.Fprintln(w, "lead:", member.Lead)
	})
	mux.Handle("GET /teams/{team}/board", teams.RequireMember("team", board))
	mux.Handle("GET /o/{slug}/teams/{team}/board", orgs.RequireMember(org.SlugInPath("slug"), teams.RequireMember("team", board)))

	ann := authtest.Member(new(testing.T), orgs, "acme", "ann@example.com", org.RoleOwner)
	sales, err := teams.Create(ctx, ann.Session, team.CreateParams{Name: "Sales"})
	if err != nil {
		log.Fatal(err)
	}
	if _, err := teams.AddMember(ctx, ann.Session, "", sales.ID, ann.Session.User.ID); err != nil {
		log.Fatal(err)
	}
	reply := httptest.NewRecorder()
	mux.ServeHTTP(reply, ann.NewRequest(http.MethodGet, "/teams/"+sales.ID+"/board", nil))
	fmt.Print(reply.Body)
	// Output: lead: false
}
