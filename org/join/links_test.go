package join_test

import (
	"fmt"
	"net/http"
	"net/http/httptest"
	"net/url"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/orgauth/orgauth"
	"github.com/orgauth/orgauth/auth"
	"github.com/orgauth/orgauth/internal/testkit/apptest"
	"github.com/orgauth/orgauth/org"
	"github.com/orgauth/orgauth/org/join"
	"github.com/orgauth/orgauth/ratelimit"
	"github.com/orgauth/orgauth/storage"
)

func TestTwentyRacingRedemptionsOfALinkWithFiveUsesAdmitFive(t *testing.T) {
	onEachStore(t, func(t *testing.T, f *fixture) {
		l := f.link(M{"maxUses": 5})
		people, replies := make([]*apptest.Browser, 20), make([]*apptest.Reply, 20)
		for i := range people {
			people[i] = f.SignUp(fmt.Sprintf("p%d@example.com", i))
		}
		assert.Equal(t, 5, apptest.Race(20, func(i int) *apptest.Reply {
			replies[i] = people[i].Post(joinAPI, l.way)
			return replies[i]
		}))
		for i, reply := range replies {
			if reply.Status == http.StatusOK {
				assert.Equal(t, "member", f.roleOf(people[i]))
			} else {
				reply.Refused(403, "JOIN_LINK_USED_UP")
				assert.Empty(t, f.roleOf(people[i]))
			}
		}
		assert.Equal(t, 5, f.uses())
	})
}

func TestAMemberTakesNoFurtherUseAndKeepsTheirRole(t *testing.T) {
	onEachStore(t, func(t *testing.T, f *fixture) {
		l, ann := f.link(M{"maxUses": 1}), f.SignUp("ann@example.com")
		assert.Equal(t, 4, apptest.Race(4, func(int) *apptest.Reply { return ann.Post(joinAPI, l.way) }))
		assert.Equal(t, f.acme, ann.Me().String("organizationId"))
		assert.Equal(t, "member", ann.Post(joinAPI, f.link(M{"role": "admin"}).way).OK().String("role"))
		assert.Equal(t, 1, f.uses())
		assert.Subset(t, f.Audit(storage.AuditQuery{OrganizationID: f.acme}), []string{"join_link.created", "join_link.used", "member.added"})
	})
}

func TestALinkGrantsNoMoreThanItsMakerCouldAndNeverOwner(t *testing.T) {
	f := start(t, apptest.Options{Org: org.Config{Roles: map[string]org.Permissions{"recruiter": {"invitation": {"create"}}}}}, join.Config{})
	recruiter, _ := f.Join("rita@example.com", f.acme, "recruiter")
	member, _ := f.Join("max@example.com", f.acme, "member")
	create := api + "join-link/create"
	for _, role := range []string{"owner", "member, owner"} {
		f.owner.Post(create, M{"label": "x", "role": role}).Refused(400, "JOIN_ROLE_NOT_ALLOWED")
	}
	recruiter.Post(create, M{"label": "x", "role": "admin"}).Refused(403, "YOU_ARE_NOT_ALLOWED_TO_INVITE_USER_WITH_THIS_ROLE")
	member.Post(create, M{"label": "x"}).Is(403)
	f.linkBy(recruiter, M{})

	forAdmins := f.link(M{"role": "admin", "approval": true})
	recruiter.Post(api+"join-link/revoke", M{"id": forAdmins.id}).Is(403)
	ann, request := f.ask("ann@example.com", forAdmins)
	recruiter.Post(requests+"approve", request).Refused(403, "YOU_ARE_NOT_ALLOWED_TO_INVITE_USER_WITH_THIS_ROLE")
	f.owner.Post(requests+"approve", M{"id": request["id"], "role": "owner"}).Refused(400, "JOIN_ROLE_NOT_ALLOWED")
	recruiter.Post(requests+"approve", M{"id": request["id"], "role": "member"}).OK()
	assert.Equal(t, "member", f.roleOf(ann))
	assert.Equal(t, 1, f.mails("rita@example.com", "join-requested"))
	assert.Zero(t, f.mails("max@example.com", "join-requested"))
}

func TestALinkAndItsCodeEndForGood(t *testing.T) {
	for name, end := range map[string]func(f *fixture, linkID, memberID, userID string){
		"revoked": func(f *fixture, id, _, _ string) { f.owner.Post(api+"join-link/revoke", M{"id": id}).OK() },
		"expired": func(f *fixture, _, _, _ string) { f.Advance(7 * 24 * time.Hour) },
		"its maker is demoted and promoted": func(f *fixture, _, member, _ string) {
			f.owner.Post(api+"update-member-role", M{"memberId": member, "role": "member"}).OK()
			f.owner.Post(api+"update-member-role", M{"memberId": member, "role": "admin"}).OK()
		},
		"its maker is removed and added again": func(f *fixture, _, member, user string) {
			f.remove(member)
			_, err := f.Orgs.AddMember(f.T.Context(), f.acme, user, "admin")
			require.NoError(f.T, err)
		},
		"its maker is banned for a while": func(f *fixture, _, _, user string) {
			f.SignUp("root@example.com").Post("/api/auth/admin/ban-user", M{"userId": user, "banExpiresIn": 60}).OK()
			f.Advance(time.Hour)
		},
		"the organization is deleted": func(f *fixture, _, _, _ string) { f.owner.Post(api+"delete", M{"organizationId": f.acme}).OK() },
	} {
		t.Run(name, func(t *testing.T) {
			f := plain(t)
			maker, memberID := f.Join("maker@example.com", f.acme, "admin")
			l := f.linkBy(maker, M{"withCode": true})
			f.Browser().Open(l.url).OK()
			end(f, l.id, memberID, maker.UserID())
			ann := f.SignUp("ann@example.com")
			ann.Post(joinAPI, l.way).Refused(400, "JOIN_LINK_ENDED")
			ann.Post(joinAPI, M{"code": l.code}).Refused(400, "INVALID_JOIN_CODE")
			assert.Contains(t, ann.Open(l.url).Is(400).Text(), "This link has expired")
		})
	}
}

func TestBadSettingsAndTooManyLinksAreRefused(t *testing.T) {
	f := start(t, apptest.Options{}, join.Config{MaxLinks: 1})
	for want, params := range map[string]M{
		"Say what the link is for": {"label": " "},
		"between a minute":         {"label": "x", "expiresIn": 1 << 50},
		"30 days at most":          {"label": "x", "expiresIn": 31 * 86400, "withCode": true},
		"number of uses":           {"label": "x", "maxUses": -1},
		"no role named":            {"label": "x", "role": "boss"},
	} {
		assert.Contains(t, f.owner.Post(api+"join-link/create", params).Is(400).Body, want)
	}
	page := f.owner.Open("/organization/joining")
	assert.Contains(t, page.Press("Make link", "label", "x", "maxUses", "0").Is(400).Text(), "number of uses")
	assert.Contains(t, page.Press("Make link", "label", "x", "days", "soon").Is(400).Text(), "between a minute")
	assert.Contains(t, page.Press("Make link", "label", "x", "maxUses", " 3 ").OK().Text(), "/join?token=")
	f.owner.Post(api+"join-link/create", M{"label": "y"}).Refused(403, "JOIN_LINK_LIMIT_REACHED")
	assert.NotContains(t, f.owner.Get(api+"join-link/list").OK().Body, "token")

	_, err := join.New(apptest.New(t, apptest.Options{}).Orgs, join.Config{MaxRequests: 1001})
	assert.ErrorContains(t, err, "MaxRequests")
}

func TestACodeWorksAsPeopleTypeIt(t *testing.T) {
	f := plain(t)
	l, ann := f.link(M{"withCode": true}), f.SignUp("ann@example.com")
	require.Regexp(t, `^[0-9A-HJKMNP-TV-Z]{4}(-[0-9A-HJKMNP-TV-Z]{4}){2}$`, l.code)
	for _, typed := range []string{
		strings.ToLower(l.code), strings.ReplaceAll(l.code, "-", ""), " " + strings.ReplaceAll(l.code, "-", " – ") + "\u200b\n",
		strings.NewReplacer("0", "O", "1", "l").Replace(l.code), "“" + l.code + "”.", l.url, "<" + l.url + ">.",
	} {
		assert.Equal(t, "acme", ann.Get(api+"preview-join?code="+url.QueryEscape(typed)).OK().String("organizationName"), typed)
	}
	assert.Contains(t, ann.Open("/join?code=abc").Is(400).Text(), "A code has 12 letters and digits.")
	f.Browser().Get(api + "preview-join?code=" + l.code).Is(401)
	assert.NotContains(t, f.Browser().Open("/join?code="+l.code).OK().Text(), "acme")
	ann.Open("/join?code=" + l.code).Press("Join").Follow().OK()
	assert.Equal(t, "member", f.roleOf(ann))
}

func TestWrongCodesAreLimitedForEachAccountAndForAllTogether(t *testing.T) {
	limited := func(c *auth.Config) {
		c.RateLimits = auth.RateLimits{FailuresPerClient: ratelimit.Rule{Limit: 3, Window: time.Hour}}
	}
	f := start(t, apptest.Options{Auth: limited}, join.Config{WrongCodes: ratelimit.Rule{Limit: 5, Window: time.Hour}})
	l, wrong := f.link(M{"withCode": true}), M{"code": "0000-0000-0000"}
	first, second, third := f.SignUp("a@example.com"), f.SignUp("b@example.com"), f.SignUp("c@example.com")
	for range 10 {
		first.Get(api + "preview-join?code=" + l.code).OK()
	}
	for range 3 {
		first.Post(joinAPI, wrong).Refused(400, "INVALID_JOIN_CODE")
	}
	for range 10 {
		f.SignIn("a@example.com").Post(joinAPI, M{"code": l.code}).Is(429)
	}
	second.Post(joinAPI, wrong).Is(400)
	second.Open("/join?code=0000-0000-0000").Is(400)
	third.Post(joinAPI, M{"code": l.code}).Is(429)
	third.Post(joinAPI, l.way).OK()
}

func TestALinkSurvivesSignUpAndVerificationInAnotherBrowser(t *testing.T) {
	f := plain(t)
	l := f.link(M{"withCode": true})
	for i, target := range []string{l.url, "/join?code=" + l.code} {
		email := fmt.Sprintf("p%d@example.com", i)
		f.Browser().Open(target).Click("Create an account").Press("Create account", "name", "Ann", "email", email, "password", apptest.Password).OK()

		page := f.Browser().Open(f.Link(email, "verify-email")).Press("Verify email address").Follow().Press("Sign in", "password", apptest.Password).Follow()
		assert.Contains(t, page.OK().Text(), "Join acme")

		// This browser has seen neither the link nor the mail.
		third := f.Browser()
		page = third.Open("/sign-in").Press("Sign in", "email", email, "password", apptest.Password).Follow().OK()
		assert.Contains(t, page.Text(), "Join acme")
		assert.Empty(t, f.roleOf(third))
		page.Press("Join").Follow().OK()
		assert.Equal(t, "member", f.roleOf(third))
	}
}

func TestAPreviewOnAHostsOwnRouteIsLimitedByItsCallersAddress(t *testing.T) {
	f := start(t, apptest.Options{Auth: func(cfg *auth.Config) {
		cfg.RateLimits = auth.RateLimits{RequestsPerAddress: ratelimit.Rule{Limit: 5, Window: time.Hour}}
	}}, join.Config{})
	preview := func(address string) string {
		r := httptest.NewRequest(http.MethodGet, "/own", nil)
		r.RemoteAddr = address + ":1234"
		_, err := f.joins.Preview(r, nil, join.Way{Token: "unknown"})
		return orgauth.Code(err)
	}
	for range 5 {
		require.Equal(t, "JOIN_LINK_ENDED", preview("198.51.100.1"))
	}
	require.Equal(t, "TOO_MANY_REQUESTS", preview("198.51.100.1"))
	require.Equal(t, "JOIN_LINK_ENDED", preview("198.51.100.2"))
}
