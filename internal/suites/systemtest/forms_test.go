package systemtest

import (
	"cmp"
	"fmt"
	"net/http"
	"net/url"
	"regexp"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/orgauth/orgauth/internal/testkit/apptest"
	"github.com/orgauth/orgauth/internal/web"
)

// formSteps follow a route's rule where its page needs more before it draws the form.
var formSteps = map[string]step{
	"POST /admin/users/{id}/unban":         func(s *scene) { s.b.Post("/api/auth/admin/ban-user", M{"userId": s.bobID}).OK() },
	"POST /account/sessions/revoke-others": func(s *scene) { s.SignIn(ann) },
	"POST /two-factor/{factor}/send":       with(M{"factor": "otp"}),
	"POST /verify-email/resend":            with(M{"token": "used"}),
	"POST /sign-in/sso":                    with(M{"email": "new@acme.test"}),
}

// formExceptions says why a form is not tried.
var formExceptions = map[string]string{
	"POST /app-login":      "it is drawn only for an app with Confirm set, and this host has none",
	"POST /oauth2/consent": "its page needs a signed query; package oauthserver tries it in old tabs",
}

// activateTeam works only in the session's own organization, since the active team is the session's.
const activateTeam = "POST /organization/teams/activate"

// mustAsk lists forms that ask first, in the state that their rule gives them.
var mustAsk = []string{
	"POST /account/passkeys/delete", "POST /account/linked/unlink", "POST /account/two-factor/backup-codes", "POST /account/two-factor/remove-authenticator",
	"POST /organization/scim/tokens/rotate", "POST /organization/scim/tokens/revoke", "POST /organization/social/{provider}/delete",
	"POST /organization/setup-links/revoke", "POST /organization/setup-link/finish", "POST /organization/sso/domains/remove",
	"POST /organization/sso/connections/{providerId}/delete", "POST /organization/sso/connections/{providerId}/rejoin",
	"POST /organization/sso/connections/{providerId}/release",
	"POST /organization/joining/links/revoke", "POST /organization/joining/requests/decline", "POST /organization/joining/domains/remove",
	"POST /organizations/join/withdraw",
	"POST /account/apps/disconnect", "POST /organization/apps/revoke", "POST /account/clients/{clientId}/rotate", "POST /account/clients/{clientId}/delete",
	"POST /organization/clients/{clientId}/rotate", "POST /organization/clients/{clientId}/delete",
	"POST /account/api-keys/rotate", "POST /account/api-keys/delete", "POST /account/api-keys/bind",
	"POST /organization/api-keys/rotate", "POST /organization/api-keys/delete", "POST /organization/api-keys/policy",
	"POST /organization/teams/{teamId}/delete", "POST /organization/teams/{teamId}/remove", "POST /organization/teams/{teamId}/unlink",
}

func TestEveryFormHoldsUpInOldTabsAndWhenSentTwice(t *testing.T) {
	t.Parallel()
	w, table := newWorld(t), routeTable(t)
	for _, route := range table {
		if !route.IsPage || route.CrossSite || !strings.HasPrefix(route.Pattern, "POST ") || formExceptions[route.Pattern] != "" {
			continue
		}
		t.Run(route.Pattern, func(t *testing.T) {
			t.Parallel()
			s := w.stage(t, route, rules[route.Pattern].steps...)
			if more := formSteps[route.Pattern]; more != nil {
				more(s)
			}
			tab := s.findTab(table)
			if route.Access != web.SignedIn {
				tab.sendTwice()
				return
			}
			tab.sendAsAnotherUser()
			tab.sendAcrossSignIn()
			older := tab.reopened()
			tab.switchOrganizationElsewhere()
			tab.sendTwice()
			older.sendOvertaken()
		})
	}
}

// tab is a page that is open in the scene's browser, and has the scene's form.
type tab struct {
	*scene
	page *apptest.Reply
}

func (s *scene) fillIn(pattern string) string {
	_, path, _ := strings.Cut(pattern, " ")
	return wildcard.ReplaceAllStringFunc(path, func(part string) string { return fmt.Sprint(s.request()[strings.Trim(part, "{.}")]) })
}

// findTab opens the pages of the route table, the nearest first, until one has the form.
func (s *scene) findTab(table []web.Route) tab {
	target := s.fillIn(s.route.Pattern)
	pages := []string{"/organization/setup/sso"}
	for _, route := range table {
		if route.IsPage && strings.HasPrefix(route.Pattern, "GET /") && !strings.HasPrefix(route.Pattern, "GET /api/") {
			pages = append(pages, s.fillIn(route.Pattern))
		}
	}
	shared := func(path string) (n int) {
		for n < min(len(path), len(target)) && path[n] == target[n] {
			n++
		}
		return n
	}
	slices.SortStableFunc(pages, func(a, b string) int { return cmp.Compare(shared(b), shared(a)) })
	query := url.Values{}
	for _, name := range []string{"token", "email", "roleId", "user_code"} {
		if value, ok := s.values[name].(string); ok {
			query.Set(name, value)
		}
	}
	for _, path := range slices.DeleteFunc(pages, func(path string) bool { return strings.Contains(path, "<nil>") }) {
		page := s.b.Open(path + "?" + query.Encode())
		if _, found := s.formOn(page); found {
			return tab{s, page}
		}
	}
	require.FailNow(s.T, "no page has this form; add it to formSteps, or to formExceptions with the reason")
	return tab{}
}

// formOn returns the form for the scene's route that has most of the scene's values already.
func (s *scene) formOn(page *apptest.Reply) (best apptest.Form, found bool) {
	most, wanted := -1, s.request()
	for _, form := range page.Forms() {
		matches := 0
		for name := range form.Values {
			if _, typed := form.Inputs[name]; !typed && form.Values.Get(name) == wanted[name] {
				matches++
			}
		}
		if form.Target.Path == s.fillIn(s.route.Pattern) && form.Values.Has("drawnFor") && matches > most {
			best, most = form, matches
		}
	}
	return best, most >= 0
}

func (tb tab) reopened() tab { return tab{tb.scene, tb.b.Open(tb.page.URL.String())} }

// typed returns the names and values that the user, or the page's script, fills in.
func (tb tab) typed() (namesAndValues []string) {
	form, _ := tb.formOn(tb.page)
	for name, value := range tb.request() {
		if _, visible := form.Inputs[name]; visible || form.Values.Has(name) && form.Values.Get(name) == "" {
			namesAndValues = append(namesAndValues, name, fmt.Sprintf("%s", value))
		}
	}
	return namesAndValues
}

func (tb tab) sendFrom(b *apptest.Browser) *apptest.Reply {
	form, _ := tb.formOn(tb.page.From(b))
	return form.Send(tb.typed()...)
}

// changesNothing runs send, and requires that it writes nothing but the forms' own tokens.
func (s *scene) changesNothing(send func() *apptest.Reply) *apptest.Reply {
	s.T.Helper()
	for deadline := time.Now().Add(time.Minute); slices.ContainsFunc(s.db.dump(s.T), isWebhookJob); time.Sleep(time.Millisecond) {
		require.True(s.T, time.Now().Before(deadline), "an earlier delivery has not ended, and would show as a change")
	}
	mails, before := len(s.Mail("")), s.db.dump(s.T)
	reply := send()
	assert.Len(s.T, s.Mail(""), mails)
	assert.Empty(s.T, slices.DeleteFunc(before.changes(s.db.dump(s.T)), formToken.MatchString), describe(reply))
	return reply
}

var formToken = regexp.MustCompile(`form-(claim|receipt|spent|draft)`)

func (tb tab) sendAsAnotherUser() {
	reply := tb.changesNothing(func() *apptest.Reply { return tb.sendFrom(tb.browser(tb.host, plainOwner)) })
	assert.Contains(tb.T, reply.Is(http.StatusConflict).Text(), "Someone else has signed in")
}

// sendAcrossSignIn sends the form without a session, and comes back with another user's and then the right one.
func (tb tab) sendAcrossSignIn() {
	t, b := tb.T, tb.Browser()
	detour := tb.changesNothing(func() *apptest.Reply { return tb.sendFrom(b) })
	require.True(t, strings.HasPrefix(detour.Location(), "/sign-in?callbackUrl="), describe(detour))
	back := queryOf(tb.scene, detour.Location()).Get("callbackUrl")
	require.True(t, strings.HasPrefix(back, tb.page.URL.Path), back)
	openWith := func(cookie string) *apptest.Reply {
		b.Jar.SetCookies(tb.page.URL, []*http.Cookie{{Name: "__Host-orgauth.session_token", Value: cookie, Path: "/"}})
		return b.Open(back)
	}
	assert.Contains(t, detour.Follow().Text(), "has not been carried out yet")
	assert.NotContains(t, openWith(tb.cookies[plainOwner]).Text(), "has not been carried out yet")

	page := tb.changesNothing(func() *apptest.Reply { return openWith(tb.b.SessionCookie()) }).OK()
	assert.Contains(t, page.Text(), "” has not been carried out yet")
	form, found := tb.formOn(page)
	require.True(t, found)
	for pair := range slices.Chunk(tb.typed(), 2) {
		if kind, visible := form.Inputs[pair[0]]; kind == "password" || pair[0] == "code" {
			assert.Empty(t, form.Values.Get(pair[0]))
		} else if visible {
			assert.Equal(t, pair[1], form.Values.Get(pair[0]), pair[0])
		}
	}
}

// switchOrganizationElsewhere makes an organization's form work from a session that has moved on.
func (tb tab) switchOrganizationElsewhere() {
	if strings.HasPrefix(tb.page.URL.Path+"/", "/organization/") && tb.route.Pattern != activateTeam {
		tb.b.Post("/api/auth/organization/create", M{"name": "Elsewhere", "slug": "elsewhere"}).OK()
	}
}

// sendTwice sends the form, or the answer to its question, twice at once and then once more.
func (tb tab) sendTwice() {
	t := tb.T
	send := tb.sendFrom
	if slices.Contains(mustAsk, tb.route.Pattern) {
		question := tb.changesNothing(func() *apptest.Reply { return tb.sendFrom(tb.b) })
		send = func(b *apptest.Browser) *apptest.Reply { return question.From(b).Agree() }
	}
	first, second := atOnce(tb.b, send)
	for _, asks := first.Question(); asks; _, asks = first.Question() {
		question := first
		first, second = atOnce(tb.b, func(b *apptest.Browser) *apptest.Reply { return question.From(b).Agree() })
	}
	require.Less(t, first.Status, http.StatusBadRequest, describe(first))
	require.Less(t, second.Status, http.StatusBadRequest, describe(second))
	if first.Header.Get("Content-Disposition") != "" {
		return // A download is made anew each time.
	}
	if tb.route.StartsFlow {
		assert.NotEqual(t, first.Location(), second.Location())
		return
	}
	// Cookies and nonces are random, so replies are equal only if the handler ran once.
	for _, again := range []*apptest.Reply{second, tb.changesNothing(first.Resend)} {
		assert.Equal(t, first.Status, again.Status)
		assert.Equal(t, first.Header, again.Header)
		assert.Equal(t, first.Body, again.Body)
	}
	if strings.HasPrefix(first.Location(), "/organization/") && tb.route.Access == web.SignedIn && tb.route.Pattern != activateTeam {
		assert.Equal(t, tb.acme, queryOf(tb.scene, first.Location()).Get("org"))
	}
}

// atOnce sends two requests with the cookies that the browser has now. It keeps those of the first reply.
func atOnce(b *apptest.Browser, send func(*apptest.Browser) *apptest.Reply) (first, second *apptest.Reply) {
	var both sync.WaitGroup
	other := b.Copy()
	both.Go(func() { first = send(b) })
	both.Go(func() { second = send(other) })
	both.Wait()
	require.True(b.App.T, first != nil && second != nil)
	return first, second
}

// sendOvertaken sends the form untouched from a tab that is older than a change. If its page
// would now show it otherwise, it must be refused.
func (tb tab) sendOvertaken() {
	old, _ := tb.formOn(tb.page)
	if strings.Contains(tb.page.Body, `action="`+old.Target.Path+`" data-unversioned`) {
		return
	}
	page := tb.b.Open(tb.page.URL.Path + "?org=" + tb.acme + "&" + tb.page.URL.RawQuery)
	shown := func(form apptest.Form) string {
		values, _ := url.ParseQuery(form.Values.Encode())
		values.Del("drawnFor")
		return form.Target.Path + "?" + values.Encode()
	}
	if page.Status != http.StatusOK || slices.ContainsFunc(page.Forms(), func(now apptest.Form) bool { return shown(now) == shown(old) }) {
		return
	}
	reply := tb.changesNothing(func() *apptest.Reply { return old.Send() })
	assert.Equal(tb.T, http.StatusConflict, reply.Status, describe(reply))
}
