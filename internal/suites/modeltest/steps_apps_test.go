package modeltest

import (
	"crypto/sha256"
	"encoding/base64"
	"fmt"
	"net/http"
	"net/http/httptest"
	"net/url"
	"strings"

	"github.com/stretchr/testify/require"

	"github.com/orgauth/orgauth"
	"github.com/orgauth/orgauth/auth/oauthserver"
	"github.com/orgauth/orgauth/internal/testkit/apptest"
)

const (
	oauthAPI = "/api/auth/oauth2/"
	verifier = "a-verifier-that-has-at-least-forty-three-characters"
)

// clientID registers the outside app when it is first needed, since an unused client is soon forgotten.
func (r *run) clientID(client string) string {
	if client == hostApp {
		return hostApp
	}
	used := find(r.credentials, func(c *credential) bool { return c.kind == accessToken && c.family.consent.client == client })
	if used == nil {
		metadata := M{"client_name": client, "redirect_uris": []string{callback}, "token_endpoint_auth_method": "none", "grant_types": []string{"authorization_code", "refresh_token"}}
		r.outsideApp = r.Browser().Post(oauthAPI+"register", metadata).Is(http.StatusCreated).String("client_id")
	}
	return r.outsideApp
}

// askForTokens calls the token endpoint as a public client.
func (r *run) askForTokens(clientID string, form url.Values) *apptest.Reply {
	form.Set("client_id", clientID)
	return r.Browser().Do(http.MethodPost, oauthAPI+"token", "application/x-www-form-urlencoded", strings.NewReader(form.Encode()))
}

// authorize has an actor agree to an app's request, and returns the code that the app is sent.
func (r *run) authorize(by actor, clientID string, o *organization, asked perms) (code string, _ error) {
	challenge := sha256.Sum256([]byte(verifier))
	next, err := r.oauth.Authorize(httptest.NewRequestWithContext(r.ctx, http.MethodGet, "/", nil), by, url.Values{
		"response_type": {"code"}, "client_id": {clientID}, "redirect_uri": {callback}, "prompt": {"consent"},
		"scope": {strings.Join(append(asked.names(), "offline_access"), " ")}, "resource": {r.URL + "/api"},
		"code_challenge_method": {"S256"}, "code_challenge": {base64.RawURLEncoding.EncodeToString(challenge[:])},
	})
	if _, query, asks := strings.Cut(next, "/oauth2/consent?"); asks {
		next, err = r.oauth.Consent(r.ctx, by, oauthserver.ConsentParams{Accept: true, Query: query, OrganizationID: o.id})
	}
	if err != nil {
		return "", err
	}
	back, err := url.Parse(next)
	require.NoError(r.T, err)
	if code = back.Query().Get("code"); code == "" {
		return "", &orgauth.Error{Status: http.StatusForbidden, Code: back.Path + " " + back.Query().Get("error")}
	}
	return code, nil
}

func (r *run) drawConsent(o *organization) *step {
	client, asked := pick(r, []string{hostApp, "outside"}), readNotes|r.somePerms(scopes)
	var tokens *apptest.Reply
	return &step{
		what: fmt.Sprint(client, " ", asked),
		may: func(by *credential) bool {
			return by.user != nil && r.canGrant(by, o, 0) && (client == hostApp || !o.policy.noOutsideApps)
		},
		do: func(by actor) error {
			id := r.clientID(client)
			code, err := r.authorize(by, id, o, asked)
			if err == nil {
				tokens = r.askForTokens(id, url.Values{"grant_type": {"authorization_code"}, "code": {code}, "redirect_uri": {callback}, "code_verifier": {verifier}}).OK()
			}
			return err
		},
		then: func(by *credential) {
			m := o.memberOf(by.user)
			given := find(o.consents, func(c *consent) bool { return c.under == m && c.client == client && !c.withdrawn })
			if given == nil {
				given = &consent{client: client, under: m}
				o.consents = append(o.consents, given)
			}
			f := &family{consent: given}
			f.first = credential{kind: accessToken, user: by.user, in: o, under: m, proofs: by.proofs, limit: asked, family: f}
			given.scopes, given.families = given.scopes|asked, append(given.families, f)
			r.keepTokens(f, tokens)
		},
	}
}

// keepTokens adds what the token endpoint has answered. A new token has no more than is consented to now.
func (r *run) keepTokens(f *family, tokens *apptest.Reply) {
	c := f.first
	c.name, c.secret, c.expires = r.name("token"), tokens.String("access_token"), r.world.now.Add(tokenLifetime)
	c.limit &= f.consent.scopes
	r.credentials = append(r.credentials, &c)
	r.noteResult(c.name)
	if next := tokens.String("refresh_token"); len(f.refreshTokens) == 0 || next != f.refreshTokens[len(f.refreshTokens)-1] {
		f.refreshTokens, f.rotated = append(f.refreshTokens, next), r.world.now
	}
	found := r.present(&c, "/caller")
	require.NotNil(r.T, found, "a new token is refused")
	f.consent.id = found.ID
}

func (c *consent) stands() bool { return !c.withdrawn && !c.under.ended }

func (c *consent) String() string { return c.under.user.email + " to " + c.client }

// drawRefresh also tries refresh tokens that have ended, which no check can do without spending them.
func (r *run) drawRefresh(o *organization) *step {
	given := prefer(r, o.consents, (*consent).stands)
	if given == nil {
		return nil
	}
	f := pick(r, given.families)
	age := 0
	if r.chance(30) {
		age = r.random.IntN(len(f.refreshTokens))
	}
	_, admitted := r.access(&f.first, o)
	reused := age > 1 || age == 1 && r.world.now.Sub(f.rotated) > refreshGrace
	lapsed := r.world.now.Sub(f.rotated) >= refreshLifetime
	var tokens *apptest.Reply
	return &step{
		what: fmt.Sprintf("%v, with the token from %d refreshes ago", given, age), allowed: admitted && !reused && !lapsed,
		do: func(actor) error {
			tokens = r.askForTokens(r.clientID(given.client), url.Values{"grant_type": {"refresh_token"}, "refresh_token": {f.refreshTokens[len(f.refreshTokens)-1-age]}})
			return errOfReply(tokens)
		},
		then:      func(*credential) { r.keepTokens(f, tokens) },
		otherwise: func() { f.revoked = f.revoked || reused && !lapsed && !f.banned && given.stands() },
	}
}
