package sso_test

import (
	"errors"
	"fmt"
	"maps"
	"net/url"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/orgauth/orgauth/auth/apikey"
	"github.com/orgauth/orgauth/auth/twofactor"
	"github.com/orgauth/orgauth/internal/testkit/apptest"
	"github.com/orgauth/orgauth/internal/testkit/testidp"
	"github.com/orgauth/orgauth/internal/testkit/teststore"
	"github.com/orgauth/orgauth/org"
	"github.com/orgauth/orgauth/storage"
)

func annSaying(more testidp.Claims) testidp.Claims {
	claims := testidp.Person("id-of-"+ann, ann)
	maps.Copy(claims, more)
	return claims
}

func (f *fixture) setPolicy(policy M) {
	f.T.Helper()
	f.owner.Post("/api/auth/organization/set-policy", M{"policy": policy}).OK()
}

func TestAuthenticatingAgainNeedsANewLoginAtTheProvider(t *testing.T) {
	f := withOIDC(t, apptest.Options{}, nil)
	f.setPolicy(M{"maxSessionAge": 3600})
	first, b := f.Now().Unix(), f.Browser()
	away := f.begin(b)
	assert.NotContains(t, away, "max_age", "a first sign-in may reuse the provider's session")
	outcomeOf(b, f.oidc.Authorize(away, annSaying(testidp.Claims{"auth_time": first})).Deliver(b)).in()
	f.Advance(2 * time.Hour)

	for code, authTime := range map[string]any{"sso_login_not_fresh": first, "sso_login_time_missing": nil} {
		away = f.begin(b)
		asked, err := url.Parse(away)
		require.NoError(t, err)
		assert.Equal(t, "login", asked.Query().Get("prompt"))
		assert.Equal(t, code, outcomeOf(b, f.oidc.Authorize(away, annSaying(testidp.Claims{"auth_time": authTime})).Deliver(b)).code)
		b.Get("/app").Refused(403, "SESSION_TOO_OLD")
	}
	outcomeOf(b, f.oidc.Authorize(f.begin(b), annSaying(testidp.Claims{"auth_time": f.Now().Unix()})).Deliver(b)).in().Get("/app").OK()
}

func TestATripThatAskedForNoNewLoginRenewsNothing(t *testing.T) {
	f := withOIDC(t, apptest.Options{}, nil)
	f.setPolicy(M{"maxSessionAge": 600})
	b, login := f.Browser(), annSaying(testidp.Claims{"auth_time": f.Now().Unix()})
	oldTab := f.begin(b)
	outcomeOf(b, f.oidc.Authorize(f.begin(b), login).Deliver(b)).in()
	f.Advance(8 * time.Minute)
	outcomeOf(b, f.oidc.Authorize(oldTab, login).Deliver(b)).in()
	f.Advance(4 * time.Minute)
	b.Get("/app").Refused(403, "SESSION_TOO_OLD")
}

func TestAConnectionCanAcceptOldLogins(t *testing.T) {
	f := withOIDC(t, apptest.Options{}, M{"acceptOldLogins": true})
	f.setPolicy(M{"maxSessionAge": 3600})
	b := f.as(ann).in()
	f.Advance(2 * time.Hour)
	outcomeOf(b, f.oidc.Authorize(f.begin(b), annSaying(testidp.Claims{"auth_time": nil})).Deliver(b)).in().Get("/app").OK()
}

func TestTheProvidersSecondFactorCountsOnlyIfTrustedAndOnlyThere(t *testing.T) {
	f := start(t, apptest.Options{})
	_, err := twofactor.New(f.Auth, twofactor.Config{})
	require.NoError(t, err)
	f.withAcme().prove(f.owner, f.owner.Post(api+"register", f.oidcRequest(nil)).OK())
	f.owner.AddAuthenticator()
	f.setPolicy(M{"requireTwoFactor": true})
	other, otherID := f.Owner("owner@other.test", "other")
	own, _ := f.Join(ann, otherID, "member")
	other.AddAuthenticator()
	other.Post("/api/auth/organization/set-policy", M{"policy": M{"requireTwoFactor": true}}).OK()
	strong := annSaying(testidp.Claims{"amr": []string{"pwd", "mfa"}})

	f.byOIDC(strong).in().Get("/app").Refused(403, "TWO_FACTOR_REQUIRED")
	f.update(M{"trustSecondFactor": true})
	f.byOIDC(annSaying(testidp.Claims{"amr": []string{"pwd"}})).in().Get("/app").Refused(403, "TWO_FACTOR_REQUIRED")
	assert.Equal(t, f.acme, outcomeOf(own, f.oidc.Authorize(f.begin(own), strong).Deliver(own)).in().Get("/app").OK().String("organizationId"))
	own.Get("/api/auth/organization/list-members?organizationId="+otherID).Refused(403, "TWO_FACTOR_REQUIRED")

	// The owner has a second factor of their own, which linking must pass whatever the provider says.
	b := f.Browser()
	claims := testidp.Person("owner", owner)
	claims["amr"] = []string{"mfa"}
	assert.Contains(t, f.oidc.Authorize(f.begin(b), claims).Deliver(b).Location(), "/two-factor")
	b.Me().Is(401)

	f.SignIn(ann).AddAuthenticator()
	f.byOIDC(strong).in().Get("/app").OK()
}

func TestTurningTwoFactorOffTakesTheUsersFactorFromASingleSignOnAndLeavesTheProviders(t *testing.T) {
	teststore.Each(t, func(t *testing.T, store storage.Store) {
		f := start(t, apptest.Options{Store: store})
		_, errFactors := twofactor.New(f.Auth, twofactor.Config{})
		keys, errKeys := apikey.New(f.Orgs, apikey.Config{})
		require.NoError(t, errors.Join(errFactors, errKeys))
		f.Mux.Handle("/keyed", f.Orgs.Accept(keys).RequireActive(apptest.Me))
		f.withAcme().prove(f.owner, f.owner.Post(api+"register", f.oidcRequest(M{"trustSecondFactor": true})).OK())
		own, _ := f.Join(ann, f.acme, "member")
		f.owner.AddAuthenticator()
		f.setPolicy(M{"requireTwoFactor": true})
		raised, phone := f.as(ann).in(), own.AddAuthenticator()

		challenged := f.Browser()
		f.oidc.Authorize(f.begin(challenged), annSaying(nil)).Deliver(challenged)
		for _, b := range []*apptest.Browser{challenged, raised} {
			b.Post("/api/auth/two-factor/verify-totp", M{"code": phone.NextCode()}).OK()
			b.Get("/app").OK()
		}
		vouched := f.byOIDC(annSaying(testidp.Claims{"amr": []string{"mfa"}})).in()
		keyOf := func(b *apptest.Browser) *apptest.Browser {
			return f.Bearer(b.Post("/api/auth/api-key/create", M{}).OK().String("key"), "")
		}
		challengedKey, vouchedKey := keyOf(challenged), keyOf(vouched)
		challengedKey.Get("/keyed").OK()

		own.Post("/api/auth/two-factor/disable", M{"password": apptest.Password}).OK()
		challenged.Get("/app").Refused(403, "TWO_FACTOR_REQUIRED")
		raised.Get("/app").Refused(403, "TWO_FACTOR_REQUIRED")
		challengedKey.Get("/keyed").Refused(403, "TWO_FACTOR_REQUIRED")
		vouched.Get("/app").OK()
		vouchedKey.Get("/keyed").OK()
	})
}

func TestAdminsSeeFailedSignInsWithTheirCauseAndRemedy(t *testing.T) {
	f := withOIDC(t, apptest.Options{}, M{"invitedOnly": true})
	f.as(ann).refused("sso_invitation_required")
	f.as(ann).refused("sso_invitation_required")
	f.as("bob@elsewhere.test").refused("sso_domain_not_allowed")
	f.update(M{"oidcConfig": M{"clientSecret": "the wrong secret"}})
	f.as(ann).refused("invalid_code")

	listed := f.owner.Get(api + "list-failures?providerId=acme").OK()
	require.Len(t, listed.Value("failures"), 3)
	assert.NotContains(t, listed.Body, "the wrong secret")
	page := f.owner.Open("/organization/sso/connections/acme").OK().Text()
	for _, text := range []string{"enter the client secret again", "bob@elsewhere.test", "Add the address's domain", "only by invitation", "Invite this person"} {
		assert.Contains(t, page, text)
	}
	rival, _ := f.Owner("owner@rival.test", "rival")
	rival.Get(api + "list-failures?providerId=acme").Is(403)
}

func TestTheListOfFailuresIsBounded(t *testing.T) {
	f := withOIDC(t, apptest.Options{}, M{"invitedOnly": true})
	for i := range 23 {
		f.as(fmt.Sprintf("p%d@acme.test", i))
	}
	listed := f.owner.Get(api + "list-failures?providerId=acme").OK()
	assert.Len(t, listed.Value("failures"), 20)
	assert.Equal(t, "p22@acme.test", listed.String("failures.0.email"))
	f.Advance(31 * 24 * time.Hour)
	assert.Empty(t, f.SignIn(owner).Get(api+"list-failures?providerId=acme").OK().Value("failures"))
}

func TestThePagesGuideInTheProvidersOwnWords(t *testing.T) {
	f := start(t, apptest.Options{}).withAcme()
	page := f.owner.Open("/organization/sso/new/saml")
	assert.Contains(t, page.Click("Okta").Text(), "Audience URI (SP Entity ID)")
	refused := page.Click("Microsoft Entra").Press("Save connection", "domain", "acme.test").Is(400)
	assert.Contains(t, refused.Text(), "Reply URL (Assertion Consumer Service URL)")

	const unused = "https://127.0.0.1/" // With every endpoint given, saving asks nobody.
	f.owner.Post(api+"register", f.oidcRequest(M{"issuer": "https://acme.okta.com", "oidcConfig": M{
		"clientId": "id", "clientSecret": "secret", "authorizationEndpoint": unused, "tokenEndpoint": unused, "jwksEndpoint": unused,
	}})).OK()
	assert.Contains(t, f.owner.Open("/organization/sso/connections/acme").Text(), "Sign-in redirect URIs")
}

func TestAnAdminsConnectionSignsInNobodyWhoCouldBecomeAnOwner(t *testing.T) {
	f := start(t, apptest.Options{}).withAcme()
	admin, _ := f.Join("admin@acme.test", f.acme, "admin")
	f.prove(admin, admin.Post(api+"register", f.oidcRequest(nil)).OK())
	own := f.SignUp(ann)
	f.owner.Post("/api/auth/organization/invite-member", M{"email": ann, "role": "owner"}).OK()
	f.as(ann).refused("sso_role_above_connection")

	_, err := f.Orgs.AddMember(t.Context(), f.acme, own.UserID(), "member")
	require.NoError(t, err)
	f.as(ann).refused("sso_role_above_connection")
}

func TestOnlyAnAdminSavesAConnectionThatSyncsRoles(t *testing.T) {
	f := withOIDC(t, apptest.Options{Org: org.Config{Roles: map[string]org.Permissions{"it": {"organization": {"update"}}}}}, nil)
	it, _ := f.Join("it@acme.test", f.acme, "it")
	it.Post(api+"update-provider", M{"providerId": "acme", "syncRoles": true}).Refused(403, "SSO_ROLE_NOT_ALLOWED")
	f.update(M{"syncRoles": true})
}
