package scenariotest

import (
	"fmt"
	"net/http"
	"net/http/httptest"
	"net/netip"
	"slices"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/orgauth/orgauth"
	"github.com/orgauth/orgauth/auth/mail"
	"github.com/orgauth/orgauth/internal/testkit/apptest"
	"github.com/orgauth/orgauth/internal/testkit/teststore"
	"github.com/orgauth/orgauth/invite"
	"github.com/orgauth/orgauth/org/join"
	"github.com/orgauth/orgauth/org/setup"
	"github.com/orgauth/orgauth/org/webhook"
	"github.com/orgauth/orgauth/session"
	"github.com/orgauth/orgauth/storage"
)

const thief = "thief@example.com"

func TestRecoveryEndsTheWaysBackThatAnIntruderLeftInAnOrganization(t *testing.T) {
	onEachStore(t, apptest.Options{}, func(t *testing.T, h *host) {
		ctx, operator := t.Context(), session.System("test")
		receiver := httptest.NewServer(http.HandlerFunc(func(http.ResponseWriter, *http.Request) {}))
		t.Cleanup(receiver.Close)
		joins, err := join.New(h.Orgs, join.Config{})
		require.NoError(t, err)
		setups, err := setup.New(h.Orgs, setup.Config{})
		require.NoError(t, err)
		hooks, err := webhook.New(h.Orgs, webhook.Config{PrivateNetworks: []netip.Prefix{netip.MustParsePrefix("127.0.0.1/32")}})
		require.NoError(t, err)
		hers, acme := h.Owner(ann, "acme")
		colleague, _ := h.Join(bob, acme, "admin")
		plant := func(b *apptest.Browser, name string) {
			actor := h.keep(b)
			require.NoError(t, errOf(joins.CreateLink(ctx, actor, join.LinkParams{Label: name, Role: "admin"})))
			require.NoError(t, errOf(setups.Create(ctx, actor, setup.CreateParams{Recipient: name})))
			require.NoError(t, errOf(h.scim.GenerateToken(ctx, actor, acme, name)))
			b.Post(api+"organization/invite-member", M{"email": name + "@elsewhere.example", "role": "admin"}).OK()
			_, err := hooks.Create(ctx, actor, webhook.CreateParams{URL: receiver.URL + "/" + name, Events: []string{"member.removed"}})
			require.NoError(t, err)
		}
		plant(hers, "earlier")
		diverted, err := hooks.Create(ctx, h.keep(hers), webhook.CreateParams{URL: receiver.URL + "/billing", Events: []string{"member.removed"}})
		require.NoError(t, err)
		h.Advance(time.Minute)
		stolen := h.SignIn(ann)
		plant(stolen, "planted")
		require.NoError(t, errOf(hooks.Update(ctx, h.keep(stolen), acme, diverted.ID, webhook.UpdateParams{URL: new(receiver.URL + "/diverted"), Enabled: new(false)})))
		require.NoError(t, errOf(h.scim.GenerateToken(ctx, h.keep(stolen), acme, "later")))
		link, err := setups.Create(ctx, h.keep(stolen), setup.CreateParams{Recipient: "accomplice"})
		require.NoError(t, err)
		holder := h.Browser()
		holder.Open(link.URL).OK().Press("Start").Follow().OK()
		holder.Submit("/organization/setup/scim/tokens", "providerId", "through-link")
		held, err := h.scim.ListTokens(ctx, operator, acme)
		require.NoError(t, err)
		require.Equal(t, "through-link", held[len(held)-1].ProviderID)
		h.Advance(time.Minute)
		plant(colleague, "later")
		h.moveTo(stolen, thief)

		h.undo(h.Token(ann, "email-changed")).OK()

		left := map[string][]string{}
		links, err := joins.ListLinks(ctx, operator, acme)
		require.NoError(t, err)
		for _, link := range links {
			left["join links"] = append(left["join links"], link.Label)
		}
		setupLinks, err := setups.List(ctx, operator, acme)
		require.NoError(t, err)
		for _, link := range setupLinks {
			left["set-up links"] = append(left["set-up links"], link.Recipient)
		}
		tokens, err := h.scim.ListTokens(ctx, operator, acme)
		require.NoError(t, err)
		for _, token := range tokens {
			left["SCIM tokens"] = append(left["SCIM tokens"], token.ProviderID)
		}
		invitations, _, err := h.Store.(storage.Invitations).ListInvitations(ctx, storage.InvitationQuery{OrganizationID: acme, Status: storage.InvitationPending, Limit: 10})
		require.NoError(t, err)
		for _, invitation := range invitations {
			left["invitations"] = append(left["invitations"], strings.TrimSuffix(invitation.Email, "@elsewhere.example"))
		}
		endpoints, err := hooks.List(ctx, operator, acme)
		require.NoError(t, err)
		for _, endpoint := range endpoints {
			if endpoint.Enabled {
				left["endpoints"] = append(left["endpoints"], strings.TrimPrefix(endpoint.URL, receiver.URL+"/"))
			}
		}
		assert.Len(t, left, 5)
		for kind, names := range left {
			assert.ElementsMatch(t, []string{"earlier", "later"}, names, kind)
		}
		warnings := slices.DeleteFunc(h.Mail(ann), func(m mail.Message) bool { return !strings.Contains(m.Text, "someone else may have had") })
		assert.Len(t, warnings, 2, "one for the planted endpoint, and one for the diverted")
	})
}

func TestNothingSlipsInBehindARecovery(t *testing.T) {
	t.Parallel()
	teststore.EachPooled(t, func(t *testing.T, store storage.Store) {
		h := newHost(t, apptest.Options{Store: store})
		joins, err := join.New(h.Orgs, join.Config{})
		require.NoError(t, err)
		stolen, acme := h.Owner(ann, "acme")
		h.moveTo(stolen, thief)
		intruder, token := h.keep(stolen), h.Token(ann, "email-changed")
		var made atomic.Int64
		ways := []func() error{
			func() error { return errOf(joins.CreateLink(t.Context(), intruder, join.LinkParams{Label: "planted"})) },
			func() error {
				email := fmt.Sprintf("planted%d@example.com", made.Add(1))
				return errOf(h.Invites.Send(t.Context(), intruder, acme, invite.SendParams{Email: email, Role: "admin"}))
			},
		}
		var planting sync.WaitGroup
		for _, plant := range slices.Repeat(ways, 2) {
			require.NoError(t, plant())
			planting.Go(func() {
				err := plant()
				for err == nil {
					err = plant()
				}
				assert.Regexp(t, "^UNAUTHORIZED$|LIMIT", orgauth.Code(err), "no deadlock ends it: %v", err)
			})
		}
		undone := h.undo(token)
		planting.Wait()
		undone.OK()
		_, open, err := h.Store.(storage.Invitations).ListInvitations(t.Context(), storage.InvitationQuery{OrganizationID: acme, Status: storage.InvitationPending, Limit: 1})
		require.NoError(t, err)
		assert.Zero(t, open)
		links, err := joins.ListLinks(t.Context(), session.System("test"), acme)
		require.NoError(t, err)
		assert.Empty(t, links)
	})
}
