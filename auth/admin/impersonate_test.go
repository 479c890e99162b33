package admin_test

import (
	"errors"
	"fmt"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/orgauth/orgauth/auth/passkey"
	"github.com/orgauth/orgauth/auth/passwordless"
	"github.com/orgauth/orgauth/auth/twofactor"
	"github.com/orgauth/orgauth/internal/testkit/apptest"
	"github.com/orgauth/orgauth/internal/testkit/teststore"
	"github.com/orgauth/orgauth/storage"
)

func actAs(b *apptest.Browser, userID string) *apptest.Reply {
	b.App.T.Helper()
	return b.Post(api+"impersonate-user", apptest.M{"userId": userID})
}

func TestAnImpersonationIsAuditedUnderBothIdsAndLeadsBack(t *testing.T) {
	teststore.Each(t, func(t *testing.T, store storage.Store) {
		p := newPlatform(t, apptest.Options{Store: store})
		b, acme := p.Owner(ann, "acme")
		rootID, annID := p.root.UserID(), b.UserID()

		require.Equal(t, rootID, actAs(p.root, annID).OK().String("session.impersonatedBy"))
		require.Equal(t, acme, p.root.Get("/app").OK().String("organizationId"))
		p.root.Post("/api/auth/organization/update", apptest.M{"data": apptest.M{"name": "Renamed"}}).OK()
		require.Len(t, b.Get("/api/auth/list-sessions").Value(""), 1)
		cookie := p.root.SessionCookie()

		require.Equal(t, rootID, p.root.Post(api+"stop-impersonating", apptest.M{}).OK().String("user.id"))
		require.Equal(t, rootID, p.root.UserID())
		p.root.Post(api+"stop-impersonating", apptest.M{}).Refused(400, "NOT_IMPERSONATING")
		p.Browser().With("Cookie", "__Host-orgauth.session_token="+cookie).Me().Is(401)

		for _, action := range []string{"impersonation.started", "organization.updated", "impersonation.stopped"} {
			for _, id := range []string{rootID, annID} {
				events := p.root.Get(api + "list-audit-events?userId=" + id + "&action=" + action).OK()
				require.Equal(t, []string{annID, rootID}, []string{events.String("events.0.actorId"), events.String("events.0.impersonatorId")}, action)
			}
		}
	})
}

func TestAnImpersonationEndsOnTimeHoweverBusy(t *testing.T) {
	p := newPlatform(t, apptest.Options{})
	actAs(p.root, p.SignUp(ann).UserID()).OK()
	for range 5 {
		p.Advance(11 * time.Minute)
		p.root.Me().OK()
	}
	p.Advance(5 * time.Minute)
	p.root.Me().Is(401)
	require.Contains(t, p.root.Submit("/admin/stop-impersonating").Follow().Text(), "Sign in to continue.")
}

func TestAnImpersonationChangesNoCredential(t *testing.T) {
	p := newInstance(t, apptest.Options{})
	_, errKeys := passkey.New(p.Auth, passkey.Config{})
	_, errCodes := passwordless.New(p.Auth, passwordless.Config{})
	_, errFactors := twofactor.New(p.Auth, twofactor.Config{})
	require.NoError(t, errors.Join(errKeys, errCodes, errFactors))
	p.Mux.Handle("/export", p.Auth.RequireFresh(time.Hour, apptest.Me))
	root := p.SignUp(rootEmail)
	actAs(root, p.SignUp(ann).UserID()).OK()

	body := apptest.M{
		"password": apptest.Password, "currentPassword": apptest.Password, "newPassword": "a long new password",
		"newEmail": "eve@example.com", "accountId": "any", "id": "any", "code": "123456",
	}
	for _, route := range []string{
		"change-password", "change-email", "delete-user", "unlink-account", "revoke-sessions", "email-otp/request-email-change", "passkey/delete-passkey",
		"two-factor/enable", "two-factor/disable", "two-factor/get-totp-uri", "two-factor/generate-backup-codes", "two-factor/verify-totp",
	} {
		root.Post("/api/auth/"+route, body).Refused(403, "NOT_ALLOWED_WHILE_IMPERSONATING")
	}
	root.Get("/api/auth/passkey/generate-register-options").Refused(403, "NOT_ALLOWED_WHILE_IMPERSONATING")
	root.Get("/export").Refused(403, "NOT_ALLOWED_WHILE_IMPERSONATING")
}

func TestSomeUsersCannotBeImpersonated(t *testing.T) {
	p := newPlatform(t, apptest.Options{})
	create := func(email string, data apptest.M) string {
		return p.root.Post(api+"create-user", apptest.M{"name": "N", "email": email, "data": data}).OK().String("user.id")
	}
	actAs(p.root, p.root.UserID()).Refused(403, "YOU_CANNOT_IMPERSONATE_ADMINS")
	actAs(p.root, p.staff("support@example.com", "support").UserID()).Refused(403, "YOU_CANNOT_IMPERSONATE_ADMINS")
	actAs(p.root, create("banned@example.com", apptest.M{"emailVerified": true, "banned": true})).Refused(403, "BANNED_USER")
	actAs(p.root, create("unverified@example.com", apptest.M{})).Refused(403, "EMAIL_NOT_VERIFIED")
	actAs(p.root, "none").Refused(404, "USER_NOT_FOUND")
	require.Equal(t, rootEmail, p.root.Me().String("email"))
}

func TestAnImpersonationEndsWithItsGrounds(t *testing.T) {
	teststore.Each(t, func(t *testing.T, store storage.Store) {
		p := newPlatform(t, apptest.Options{Store: store})
		for i, c := range []struct {
			route   string
			ofAdmin bool
			data    apptest.M
		}{
			{"set-role", true, nil}, {"ban-user", true, nil}, {"remove-user", true, nil}, {"revoke-user-sessions", true, nil},
			{"update-user", true, apptest.M{"canUseWebapp": false}}, {"update-user", false, apptest.M{"role": "admin"}},
		} {
			support, user := p.staff(fmt.Sprintf("support%d@example.com", i), "support"), p.SignUp(fmt.Sprintf("user%d@example.com", i))
			body := apptest.M{"userId": user.UserID(), "role": "user", "data": c.data}
			if c.ofAdmin {
				body["userId"] = support.UserID()
			}
			actAs(support, user.UserID()).OK()
			p.root.Post(api+c.route, body).OK()
			support.Me().Is(401)
			user.Me().OK()
		}
	})
}

func TestAnImpersonationEndsWithTheSessionThatBeganIt(t *testing.T) {
	p := newPlatform(t, apptest.Options{})
	annID := p.SignUp(ann).UserID()
	elsewhere := p.SignIn(rootEmail)
	actAs(elsewhere, annID).OK()
	for name, end := range map[string]func(own *apptest.Browser){
		"signing out":      func(own *apptest.Browser) { own.Post("/api/auth/sign-out", apptest.M{}).OK() },
		"signing in again": func(own *apptest.Browser) { own.SignIn(rootEmail, apptest.Password).OK() },
		"revoking itself": func(own *apptest.Browser) {
			own.Post("/api/auth/revoke-session", apptest.M{"token": own.Get("/api/auth/get-session").String("session.token")}).OK()
		},
		"signing out of another impersonation": func(own *apptest.Browser) {
			actAs(own, annID).OK()
			own.Post("/api/auth/sign-out", apptest.M{}).OK()
		},
	} {
		own := p.SignIn(rootEmail)
		acting := own.Copy()
		actAs(acting, annID).OK()
		end(own)
		assert.Equal(t, 401, acting.Me().Status, name)
		elsewhere.Me().OK()
	}
}

func TestAnImpersonationDoesNotKeepASecondFactorThatItsAdminTurnsOff(t *testing.T) {
	p := newInstance(t, apptest.Options{})
	_, err := twofactor.New(p.Auth, twofactor.Config{})
	require.NoError(t, err)
	owner, _ := p.Owner(ann, "acme")
	owner.AddAuthenticator()
	owner.Post("/api/auth/organization/set-policy", apptest.M{"policy": apptest.M{"requireTwoFactor": true}}).OK()
	root := p.SignUp(rootEmail)
	root.AddAuthenticator()
	acting := root.Copy()
	actAs(acting, owner.UserID()).OK()
	acting.Get("/app").OK()

	root.Post("/api/auth/two-factor/disable", apptest.M{"password": apptest.Password}).OK()
	acting.Get("/app").Is(401)
}

func TestAnImpersonationsCookieAloneDoesNotLeadToTheAdmin(t *testing.T) {
	p := newPlatform(t, apptest.Options{})
	actAs(p.root, p.SignUp(ann).UserID()).OK()

	reply := p.Browser().With("Cookie", "__Host-orgauth.session_token="+p.root.SessionCookie()).Post(api+"stop-impersonating", apptest.M{}).OK()
	require.Equal(t, "null", reply.Body)
	for _, cookie := range reply.Cookies {
		require.Empty(t, cookie.Value, cookie.Name)
	}
}

func TestAnAppImpersonatesWithASecondToken(t *testing.T) {
	p := newPlatform(t, apptest.Options{})
	own := p.Bearer(p.Browser().With("X-Z8-App-Type", "desktop").SignIn(rootEmail, apptest.Password).String("token"), "desktop")

	started := actAs(own, p.SignUp(ann).UserID()).OK()
	require.Empty(t, started.Cookies)
	acting := p.Bearer(started.Header.Get("Set-Auth-Token"), "desktop")
	require.Equal(t, ann, acting.Me().String("email"))
	require.Empty(t, acting.Post(api+"stop-impersonating", apptest.M{}).OK().Header.Get("Set-Auth-Token"))
	acting.Me().Is(401)
	own.Me().OK()
}

func TestEveryPageShowsTheBannerEvenForADeniedUser(t *testing.T) {
	p := newPlatform(t, apptest.Options{})
	id := p.SignUp(ann).UserID()
	p.root.Open("/admin/users/" + id).Press("Act as this user")
	for _, path := range []string{"/account", "/organizations", "/admin/users"} {
		require.Contains(t, p.root.Open(path).Text(), "You are acting as "+ann, path)
	}

	update(p.SignIn(rootEmail), id, apptest.M{"canUseWebapp": false}).OK()
	back := p.root.Open("/account").Follow().Press("Stop").Follow().OK()
	require.Equal(t, "/admin/users/"+id, back.URL.Path)
	require.NotContains(t, back.Text(), "You are acting as")
}
