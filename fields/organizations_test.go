package fields_test

import (
	"context"
	"net/http"
	"strconv"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"github.com/jackc/pgx/v5"
	"github.com/stretchr/testify/require"

	"github.com/orgauth/orgauth"
	"github.com/orgauth/orgauth/auth/authtest"
	"github.com/orgauth/orgauth/fields"
	"github.com/orgauth/orgauth/internal/testkit/apptest"
	"github.com/orgauth/orgauth/internal/testkit/teststore"
	"github.com/orgauth/orgauth/org"
	"github.com/orgauth/orgauth/storage"
)

const orgAPI = "/api/auth/organization/"

func TestAnOrganizationsFieldsAreWrittenByThoseWhoMayUpdateIt(t *testing.T) {
	teststore.Each(t, func(t *testing.T, store storage.Store) {
		zone := fields.Organization("timezone", fields.Options[string]{Label: "Time zone", Writable: true})
		plan := fields.Organization("plan", fields.Options[string]{Default: "free"})
		cost := fields.Organization("cost", fields.Options[int]{Private: true})
		var asked string
		app := apptest.New(t, apptest.Options{Store: store, Org: org.Config{Hooks: org.Hooks{BeforeCreate: func(ctx context.Context, _ storage.User, _ storage.Organization) error {
			asked, _ = zone.Given(ctx)
			return nil
		}}}})
		require.NoError(t, fields.ForOrganizations(app.Orgs, zone, plan, cost))
		owner := app.SignUp(ann)
		created := owner.Post(orgAPI+"create", M{"name": "Acme", "slug": "acme", "timezone": "UTC", "plan": "gold"}).OK()
		require.Subset(t, created.Value(""), M{"timezone": "UTC", "plan": "free"})
		require.Equal(t, "UTC", asked)
		id := created.String("id")

		member, _ := app.Join(bob, id, org.RoleMember)
		stranger, _ := app.Owner("eve@example.com", "evil")
		change := M{"organizationId": id, "data": M{"timezone": "Asia/Tokyo", "plan": "gold"}}
		member.Post(orgAPI+"update", change).Is(http.StatusForbidden)
		stranger.Post(orgAPI+"update", change).Is(http.StatusBadRequest)
		owner.Post(orgAPI+"update", M{"data": M{"timezone": "Asia/Tokyo", "slug": "evil"}}).Is(http.StatusBadRequest)
		require.Equal(t, "UTC", get(t, zone.Get, id))
		require.Subset(t, owner.Post(orgAPI+"update", change).OK().Value(""), M{"timezone": "Asia/Tokyo", "plan": "free"})

		require.NoError(t, plan.Set(t.Context(), id, "pro"))
		require.NoError(t, cost.Set(t.Context(), id, 7))
		page := owner.Open("/organization").OK()
		require.Contains(t, page.Body, `value="Asia/Tokyo"`)
		page.Press("Save organization", "timezone", "Europe/Paris", "slug", "acme2").Press("Change short name").Is(http.StatusSeeOther)
		listed := member.Get(orgAPI + "list").OK().Value("0")
		require.Subset(t, listed, M{"timezone": "Europe/Paris", "plan": "pro"})
		require.NotContains(t, listed, "cost")
		require.NotContains(t, owner.Open("/organization/audit").OK().Text(), "cost")
		require.Subset(t, stranger.Get(orgAPI+"list").OK().Value("0"), M{"timezone": nil, "plan": "free"})

		owner.Post(orgAPI+"delete", M{"organizationId": id}).OK()
		require.Zero(t, get(t, cost.Get, id))
	})
}

func TestAnInvitationsFieldsReachItsMemberAndEachEndsWithItsOwner(t *testing.T) {
	teststore.Each(t, func(t *testing.T, store storage.Store) {
		invited, desk := fields.Invitation("desk", fields.Options[int]{Writable: true}), fields.Member("desk", fields.Options[int]{})
		app := apptest.New(t, apptest.Options{Store: store, Org: org.Config{Hooks: org.Hooks{OnJoin: func(ctx context.Context, join org.Join) error {
			number, err := invited.AtJoin(ctx, join)
			if err != nil {
				return err
			}
			return desk.Set(ctx, join.Member.OrganizationID, join.Member.ID, number)
		}}}})
		require.NoError(t, fields.ForOrganizations(app.Orgs, invited, desk))
		owner, id := app.Owner(ann, "acme")
		owner.Post(orgAPI+"invite-member", M{"email": bob, "role": "member", "desk": "x"}).Refused(http.StatusBadRequest, "VALIDATION_ERROR")
		invitation := owner.Post(orgAPI+"invite-member", M{"email": bob, "role": "member", "desk": 12}).OK().String("id")
		require.EqualValues(t, 12, owner.Post(orgAPI+"invite-member", M{"email": bob, "role": "member", "resend": true}).OK().Value("desk"))

		b := app.SignUp(bob)
		require.EqualValues(t, 12, b.Get(orgAPI+"get-invitation?id="+invitation).OK().Value("desk"))
		joined := b.Post(orgAPI+"accept-invitation", M{"invitationId": invitation}).OK()
		require.EqualValues(t, 12, joined.Value("member.desk"))
		full := owner.Get(orgAPI + "get-full-organization").OK()
		require.Equal(t, []any{0.0, 12.0, 12.0}, []any{full.Value("members.0.desk"), full.Value("members.1.desk"), full.Value("invitations.0.desk")})

		gone := storage.Member{ID: joined.String("member.id"), OrganizationID: id, UserID: b.UserID()}
		b.Post(orgAPI+"leave", M{"organizationId": id}).OK()
		require.Zero(t, get(t, desk.Get, gone.ID))
		require.Equal(t, "MEMBER_NOT_FOUND", orgauth.Code(desk.Set(t.Context(), id, gone.ID, 3)))
		again, err := app.Orgs.AddMember(t.Context(), id, gone.UserID, org.RoleMember)
		require.NoError(t, err)
		require.Zero(t, get(t, desk.Get, again.ID), "a spent invitation gives nothing")

		app.Advance(33 * 24 * time.Hour)
		_, err = app.Auth.Sweep(t.Context())
		require.NoError(t, err)
		require.Zero(t, get(t, invited.Get, invitation))
	})
}

func TestRacingWritesToOneOwnerAllLast(t *testing.T) {
	teststore.EachPooled(t, func(t *testing.T, store storage.Store) {
		var declared []fields.Field
		want := M{}
		for i := range 6 {
			declared, want["f"+strconv.Itoa(i)] = append(declared, writable("f"+strconv.Itoa(i))), "set"
		}
		b := withUserFields(t, apptest.Options{Store: store}, declared...).SignUp(ann)
		require.Equal(t, 6, apptest.Race(6, func(i int) *apptest.Reply { return b.Post("/api/auth/update-user", M{"f" + strconv.Itoa(i): "set"}) }))
		require.Subset(t, userOf(b), want)
	})
}

type recordQueries struct{ atomic.Int64 }

func (q *recordQueries) TraceQueryStart(ctx context.Context, _ *pgx.Conn, query pgx.TraceQueryStartData) context.Context {
	if strings.HasPrefix(query.SQL, "SELECT") && strings.Contains(query.SQL, "records WHERE kind") {
		q.Add(1)
	}
	return ctx
}

func (*recordQueries) TraceQueryEnd(context.Context, *pgx.Conn, pgx.TraceQueryEndData) {}

func TestAListReadsItsFieldsWithOneQuery(t *testing.T) {
	var queries recordQueries
	app := apptest.New(t, apptest.Options{Store: teststore.Traced(t, &queries)})
	desk := fields.Member("desk", fields.Options[int]{})
	require.NoError(t, fields.ForOrganizations(app.Orgs, desk))
	owner, id := app.Owner(ann, "acme")
	for i := range 5 {
		user := authtest.SignIn(t, app.Auth, strconv.Itoa(i)+bob).Session.User
		_, err := app.Orgs.AddMember(desk.With(t.Context(), 7), id, user.ID, org.RoleMember)
		require.NoError(t, err)
	}
	queries.Store(0)
	require.Equal(t, 5, strings.Count(owner.Get(orgAPI+"list-members").OK().Body, `"desk":7`))
	require.EqualValues(t, 1, queries.Load())
}
