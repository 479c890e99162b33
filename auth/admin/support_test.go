package admin_test

import (
	"fmt"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/orgauth/orgauth/auth/admin"
	"github.com/orgauth/orgauth/auth/twofactor"
	"github.com/orgauth/orgauth/internal/testkit/apptest"
	"github.com/orgauth/orgauth/internal/testkit/teststore"
	"github.com/orgauth/orgauth/session"
	"github.com/orgauth/orgauth/storage"
)

func TestAnAdminFindsOrganizationsAndWhereAUserBelongs(t *testing.T) {
	p := newPlatform(t, apptest.Options{})
	owner, id := p.Owner(ann, "acme")
	for n := range 51 {
		p.root.Post("/api/auth/organization/create", apptest.M{"name": "Shop", "slug": fmt.Sprint("shop-", n)}).OK()
	}
	shops := p.root.Open("/admin/organizations?q=SHOP").Click("Next")
	require.Equal(t, 1, strings.Count(shops.Text(), "shop-"))
	organization := p.root.Open("/admin/organizations?q=acm").Click("acme")
	require.Contains(t, organization.Text(), ann+" ann Owner")
	user := organization.Click(ann).Text()
	require.Contains(t, user, "Ways to sign in Password")
	require.Contains(t, user, "acme Owner")

	body := apptest.M{"userId": owner.UserID()}
	require.Equal(t, id, p.root.Get(api+"list-organizations?searchValue=acme").String("organizations.0.id"))
	require.Equal(t, ann, p.root.Get(api+"get-organization?organizationId="+id).String("members.0.user.email"))
	require.Equal(t, "owner", p.root.Post(api+"list-user-organizations", body).String("memberships.0.role"))
	require.Equal(t, "password", p.root.Post(api+"list-user-sign-in-methods", body).String("methods.0"))
	p.root.Get(api+"get-organization?organizationId=none").Refused(400, "ORGANIZATION_NOT_FOUND")

	owner.Open("/admin/organizations/" + id).Is(403)
	owner.Post(api+"list-user-organizations", body).Is(403)
}

func TestAnAdminResetsALostSecondFactor(t *testing.T) {
	teststore.Each(t, func(t *testing.T, store storage.Store) {
		p := newInstance(t, apptest.Options{Store: store})
		_, err := twofactor.New(p.Auth, twofactor.Config{})
		require.NoError(t, err)
		p.root = p.SignUp(rootEmail)
		lost := p.SignUp(ann)
		lost.AddAuthenticator()
		id := lost.UserID()
		reset := func(b *apptest.Browser, id string) *apptest.Reply {
			return b.Post(api+"reset-two-factor", apptest.M{"userId": id})
		}

		reset(p.staff("support@example.com", "support"), id).Is(403)
		reset(p.root, p.root.UserID()).Refused(400, "YOU_CANNOT_RESET_YOUR_OWN_TWO_FACTOR")
		p.Advance(25 * time.Hour)
		reset(p.root, id).Refused(403, "SESSION_NOT_FRESH")

		root := p.SignIn(rootEmail)
		question := root.Open("/admin/users/" + id).Press("Reset two-factor").OK()
		lost.Me().OK()
		question.Press("Reset two-factor").Follow().OK()
		lost.Me().Is(401)
		p.SignIn(ann).Me().OK()
		require.Contains(t, p.LastMail(ann, "two-factor-reset").Text, "An administrator has turned off")
		events, err := p.Auth.ListAuditEvents(t.Context(), storage.AuditQuery{UserID: id, Action: "two_factor.disabled"})
		require.NoError(t, err)
		require.Equal(t, root.UserID(), events[0].ActorID)
		reset(root, id).Refused(400, "TWO_FACTOR_NOT_ENABLED")
	})
}

func TestBansAndRolesNameTheirConsequence(t *testing.T) {
	p := newPlatform(t, apptest.Options{})
	user := p.SignUp(ann)
	page := p.root.Open("/admin/users/" + user.UserID())
	require.Contains(t, page.Press("Change role", "role", "admin").OK().Text(), "Make "+ann+" a platform admin?")
	question := page.Press("Ban user", "banExpires", "3").OK()
	user.Me().OK()
	question.Press("Ban user").Follow().OK()
	require.Regexp(t, `suspended until \d{4}-\d\d-\d\d`, user.SignIn(ann, apptest.Password).Refused(403, "BANNED_USER").String("message"))

	listed := p.root.Open("/admin/users/"+p.SignUp("second@example.com").UserID()).Press("Change role", "role", "user").OK()
	require.Contains(t, listed.Text(), "lists this address as an admin")
	require.Contains(t, listed.Press("Change role").Follow().Text(), "The role is changed.")
}

func TestAccessDeniedEndsWithTheDenial(t *testing.T) {
	p := newPlatform(t, apptest.Options{})
	user, _ := p.Owner(ann, "acme")
	id := user.UserID()
	update(p.root, id, apptest.M{"canUseWebapp": false}).OK()
	denied := user.Open("/app").Follow()
	require.Contains(t, denied.Text(), "Access denied")
	update(p.root, id, apptest.M{"canUseWebapp": true}).OK()
	require.Equal(t, ann, user.Open(denied.URL.String()).Follow().String("email"))
}

func TestAnAdminsLanguageNeverBecomesTheUsers(t *testing.T) {
	p := newPlatform(t, apptest.Options{})
	id := p.SignUp(ann).UserID()
	p.Browser().With("Accept-Language", "en-GB").SignIn(ann, apptest.Password).OK()
	p.SignIn(rootEmail).With("Accept-Language", "de").Post(api+"impersonate-user", apptest.M{"userId": id}).OK()
	p.root.With("Accept-Language", "de").Post(api+"set-user-password", apptest.M{"userId": id, "newPassword": "a long new password"}).OK()
	require.Equal(t, "Your password was changed", p.LastMail(ann, "password-changed").Subject)
}

func TestListMembersTakesTheQueryOfAnOrganizationsOwnList(t *testing.T) {
	app := apptest.New(t, apptest.Options{})
	service, err := admin.New(app.Auth, admin.Config{})
	require.NoError(t, err)
	_, acme := app.Owner("ann@example.com", "acme")
	app.Join("bob@example.com", acme, "member")

	page, total, err := service.ListMembers(t.Context(), session.System("support"), acme, storage.Query{SortBy: storage.FieldEmail, Descending: true, Limit: 1})
	require.NoError(t, err)
	require.Equal(t, 2, total)
	require.Len(t, page, 1)
	require.Equal(t, "bob@example.com", page[0].User.Email)
	_, _, err = service.ListMembers(t.Context(), session.System("support"), acme, storage.Query{SortBy: "password"})
	require.ErrorContains(t, err, "cannot be sorted")
}
