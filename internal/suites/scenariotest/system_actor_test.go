package scenariotest

import (
	"context"
	"errors"
	"net/http"
	"net/http/httptest"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/orgauth/orgauth"
	"github.com/orgauth/orgauth/auth"
	"github.com/orgauth/orgauth/auth/admin"
	"github.com/orgauth/orgauth/auth/privacy"
	"github.com/orgauth/orgauth/internal/testkit/apptest"
	"github.com/orgauth/orgauth/invite"
	"github.com/orgauth/orgauth/org"
	"github.com/orgauth/orgauth/org/setup"
	"github.com/orgauth/orgauth/session"
	"github.com/orgauth/orgauth/storage"
	"github.com/orgauth/orgauth/storage/memory"
)

func TestTheHostRunsAnOrganizationUnderTheSameRules(t *testing.T) {
	onEachStore(t, apptest.Options{Org: org.Config{MaxPerUser: 1}}, func(t *testing.T, h *host) {
		ctx, job := t.Context(), session.System("billing")
		founder, err := h.admin.CreateUser(ctx, job, admin.CreateParams{Name: "Ann", Email: ann, With: admin.UpdateParams{EmailVerified: new(true)}})
		require.NoError(t, err)
		requireCode(t, "USER_NOT_FOUND", errOf(h.Orgs.CreateFor(ctx, job, "", org.CreateParams{Name: "Acme"})))
		acme, err := h.Orgs.CreateFor(ctx, job, founder.ID, org.CreateParams{Name: "Acme"})
		require.NoError(t, err)
		id := acme.OrganizationID
		requireCode(t, "YOU_HAVE_REACHED_THE_MAXIMUM_NUMBER_OF_ORGANIZATIONS", errOf(h.Orgs.CreateFor(ctx, job, founder.ID, org.CreateParams{Name: "Two"})))
		requireCode(t, "YOU_CANNOT_LEAVE_THE_ORGANIZATION_WITHOUT_AN_OWNER", errOf(h.Orgs.SetRole(ctx, job, id, acme.ID, "member")))
		requireCode(t, "YOU_CANNOT_LEAVE_THE_ORGANIZATION_AS_THE_ONLY_OWNER", h.admin.DeleteUser(ctx, job, founder.ID))

		b, memberID := h.Join(bob, id, "member")
		bobID := b.UserID()
		can := func(organizationID string) bool {
			allowed, err := h.Orgs.UserCan(ctx, bobID, organizationID, "member", "delete")
			require.NoError(t, err)
			return allowed
		}
		require.False(t, can(id))
		require.NoError(t, errOf(h.Orgs.SetRole(ctx, job, id, memberID, "admin")))
		require.True(t, can(id))
		require.False(t, can(""))
		require.NoError(t, errOf(h.admin.Ban(ctx, job, bobID, admin.BanParams{})))
		require.False(t, can(id))
		b.Me().Is(http.StatusUnauthorized)
		require.NoError(t, errOf(h.Orgs.RemoveMember(ctx, job, id, bob)))

		for _, action := range []string{"organization.created", "member.role_changed", "user.banned", "member.removed"} {
			events, err := h.admin.ListAuditEvents(ctx, job, storage.AuditQuery{Action: action})
			require.NoError(t, err)
			require.Len(t, events, 1, action)
			require.Equal(t, "billing", events[0].Details["agent"], action)
			require.Empty(t, events[0].ActorID)
		}
	})
}

func TestAllOrganizationsAreListedForTheHostAndPlatformAdmins(t *testing.T) {
	onEachStore(t, apptest.Options{}, func(t *testing.T, h *host) {
		ctx, q := t.Context(), storage.OrganizationQuery{Search: " ACME "}
		person := newOwner(h.App, "acme")
		newOwner(h.App, "other")
		found, total, err := h.admin.ListOrganizations(ctx, h.keep(h.SignUp(root)), q)
		require.NoError(t, err)
		require.Equal(t, 1, total)
		require.Equal(t, "acme", found[0].Slug)
		found, total, err = h.Orgs.ListOrganizations(ctx, session.System("job"), storage.OrganizationQuery{Offset: 1})
		require.NoError(t, err)
		require.Equal(t, 2, total)
		require.Equal(t, "other", found[0].Slug)
		_, _, err = h.Orgs.ListOrganizations(ctx, person, q)
		requireCode(t, "SYSTEM_ACTOR_REQUIRED", err)
		_, _, err = h.admin.ListOrganizations(ctx, person, q)
		requireCode(t, "YOU_ARE_NOT_ALLOWED_TO_LIST_ORGANIZATIONS", err)
	})
}

// needsInviter is a first-release adapter whose column for the inviter must not be empty.
type needsInviter struct{ released }

func (s needsInviter) CreateInvitation(ctx context.Context, invitation storage.Invitation) error {
	if invitation.InviterID == "" {
		return errors.New("inviter_id is required")
	}
	return s.released.CreateInvitation(ctx, invitation)
}

func TestTheHostInvitesWithNoInvitingUser(t *testing.T) {
	t.Parallel()
	for _, store := range []storage.Store{memory.New(), needsInviter{memory.New()}} {
		app := apptest.New(t, apptest.Options{Store: store})
		boss, id := app.Owner(owner, "acme")
		sent, err := app.Invites.Send(t.Context(), session.System("import"), id, invite.SendParams{Email: ann, Role: "owner"})
		require.NoError(t, err)
		require.Contains(t, app.LastMail(ann, "invitation").Text, "You are invited to join acme, with the role Owner.")
		require.Contains(t, boss.Open("/organization/members").OK().Text(), ann)

		b := app.SignUp(ann)
		require.Equal(t, invite.SystemInviter, b.Get(api+"organization/get-invitation?id="+sent.ID).OK().String("inviterId"))
		require.NotContains(t, b.Open(app.Link(ann, "invitation")).OK().Text(), invite.SystemInviter)
		b.Post(api+"organization/accept-invitation", M{"invitationId": sent.ID}).OK()
		require.Equal(t, "owner", b.Me().String("role"))
	}
}

func TestASetUpLinkHasNoneOfTheHostsPowers(t *testing.T) {
	t.Parallel()
	h, ctx := newHost(t, apptest.Options{}), t.Context()
	links, err := setup.New(h.Orgs, setup.Config{})
	require.NoError(t, err)
	_, id := h.Owner(owner, "acme")
	b, memberID := h.Join(bob, id, "member")
	link, err := links.Create(ctx, session.System("sales"), setup.CreateParams{OrganizationID: id, Recipient: "IT"})
	require.NoError(t, err)
	holder := &session.Session{ID: link.ID, Agent: "setup-link", Role: "admin", ActiveOrganizationID: id, ConfinedTo: id}
	require.NoError(t, errOf(h.sso.List(ctx, holder, id)))

	requireCode(t, "ACTOR_HAS_NO_ACCOUNT", errOf(h.Invites.Send(ctx, holder, id, invite.SendParams{Email: ann, Role: "member"})))
	requireCode(t, "ACTOR_HAS_NO_ACCOUNT", errOf(h.Orgs.SetRole(ctx, holder, id, memberID, "admin")))
	requireCode(t, "ACTOR_HAS_NO_ACCOUNT", errOf(h.Orgs.RemoveMember(ctx, holder, id, memberID)))
	requireCode(t, "SYSTEM_ACTOR_REQUIRED", errOf(h.Orgs.CreateFor(ctx, holder, b.UserID(), org.CreateParams{Name: "Two"})))
	requireCode(t, "YOU_ARE_NOT_ALLOWED_TO_BAN_USERS", errOf(h.admin.Ban(ctx, holder, b.UserID(), admin.BanParams{})))
}

// forPeople lists the methods that act on the actor's own account or session, beyond those
// of the packages that have no others.
var forPeople = []string{
	"admin.Impersonate", "admin.StopImpersonating", "org.Create", "org.Enter", "org.Leave", "org.List", "org.Switch",
	"invite.Accept", "invite.Get", "invite.ListReceived", "invite.Reject",
	"oauthx.AccessToken", "oauthx.RefreshAccessToken", "oauthx.BeginLink", "oauthx.LinkIDToken",
}

func isForPeople(name string) bool {
	pkg, _, _ := strings.Cut(name, ".")
	return name != "auth.Audit" && slices.Contains([]string{"auth", "native", "passkey", "passwordless", "twofactor"}, pkg) || slices.Contains(forPeople, name)
}

// callWithActor calls every method that takes an actor and can fail, with text for each string.
func callWithActor(ctx context.Context, services []any, actor *session.Session, text string) map[string]error {
	results := map[string]error{}
	known := []any{ctx, actor, text, httptest.NewRecorder(), httptest.NewRequestWithContext(ctx, http.MethodPost, apptest.BaseURL, nil)}
	for _, service := range services {
		for method, call := range reflect.ValueOf(service).Methods() {
			ins, outs := slices.Collect(call.Type().Ins()), slices.Collect(call.Type().Outs())
			if !slices.Contains(ins, reflect.TypeOf(actor)) || !slices.Contains(outs, reflect.TypeFor[error]()) {
				continue
			}
			args := make([]reflect.Value, len(ins))
			for n, in := range ins {
				args[n] = reflect.Zero(in)
				if i := slices.IndexFunc(known, func(v any) bool { return reflect.TypeOf(v).AssignableTo(in) }); i >= 0 {
					args[n] = reflect.ValueOf(known[i])
				}
			}
			pkg, _, _ := strings.Cut(reflect.TypeOf(service).Elem().String(), ".")
			results[pkg+"."+method.Name], _ = call.Call(args)[len(outs)-1].Interface().(error)
		}
	}
	return results
}

func TestEveryMethodServesTheHostOrRefusesIt(t *testing.T) {
	t.Parallel()
	h, ctx := newHost(t, apptest.Options{Org: org.Config{DisableDeletion: true}}), t.Context()
	links, err := setup.New(h.Orgs, setup.Config{})
	require.NoError(t, err)
	personal, err := privacy.New(h.Auth, privacy.Config{})
	require.NoError(t, err)
	services := []any{h.Auth, h.Orgs, h.Invites, h.admin, h.native, h.passkeys, h.passwordless, h.twoFactor, h.social, h.sso, h.scim, links, personal}
	acme := h.tenant("oidc")
	acme.owner.Post(api+"organization/invite-member", M{"email": ann, "role": "member"}).OK()
	before := h.Audit(storage.AuditQuery{UserID: acme.owner.UserID()})

	for _, text := range []string{"", acme.id, "acme", "idp", ann} {
		results := callWithActor(ctx, services, session.System("job"), text)
		require.Greater(t, len(results), 80)
		for name, err := range results {
			refusal, refused := errors.AsType[*orgauth.Error](err)
			if !assert.True(t, err == nil || refused, "%s(%q) failed: %v", name, text, err) {
				continue
			}
			denied := refused && !strings.HasPrefix(refusal.Code, "INVALID_") && (refusal.Status == http.StatusUnauthorized || refusal.Status == http.StatusForbidden)
			if isForPeople(name) {
				assert.True(t, refused && (!denied || refusal.Code == "ACTOR_HAS_NO_ACCOUNT"), "%s(%q) gave: %v", name, text, err)
			} else {
				assert.False(t, denied, "%s(%q) denied the host: %v", name, text, err)
			}
		}
		for _, blank := range []string{"", " \t"} {
			for name, err := range callWithActor(ctx, services, session.System(blank), text) {
				assert.Error(t, err, "%s(%q) served an actor with no name", name, text)
			}
		}
	}
	requireCode(t, "ACTOR_NAME_REQUIRED", h.Auth.Audit(ctx, session.System(""), auth.HostEvent{Action: "x"}))
	require.Equal(t, before, h.Audit(storage.AuditQuery{UserID: acme.owner.UserID()}))
	require.Equal(t, "owner", acme.owner.Me().String("role"))
}
