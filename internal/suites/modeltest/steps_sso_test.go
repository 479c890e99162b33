package modeltest

import (
	"fmt"
	"net/http"
	"net/url"

	"github.com/stretchr/testify/require"

	"github.com/orgauth/orgauth"
	"github.com/orgauth/orgauth/internal/testkit/apptest"
	"github.com/orgauth/orgauth/internal/testkit/testidp"
	"github.com/orgauth/orgauth/org/sso"
)

func (c *connection) providerID() string { return c.in.name + "-" + c.protocol }

func (r *run) drawSaveConnection(o *organization) *step {
	c := &connection{
		in: o, protocol: pick(r, []string{byOIDC, bySAML}),
		defaultRole: pick(r, []*role{member, r.roleBelowOwner(o)}), staffRole: r.roleBelowOwner(o),
		enabled: r.chance(92), invitedOnly: r.chance(15), syncRoles: r.chance(35), trustsFactor: r.chance(65),
	}
	old := find(o.connections, func(old *connection) bool { return old.protocol == c.protocol })
	return &step{
		what: fmt.Sprintf("%s, default %s, staff %s, enabled %t, invited only %t, sync %t, trust %t",
			c.protocol, c.defaultRole.name, c.staffRole.name, c.enabled, c.invitedOnly, c.syncRoles, c.trustsFactor),
		may: func(by *credential) bool {
			return r.canGrant(by, o, updateOrganization, c.defaultRole, c.staffRole) && (!c.syncRoles || r.can(by, o, admin.perms))
		},
		do: func(by actor) error {
			save, secret := r.connections.Update, ""
			if old == nil {
				save, secret = r.connections.Create, testidp.ClientSecret
			}
			saved := sso.Connection{
				ProviderID: c.providerID(), OrganizationID: o.id, Domains: []string{o.domain}, Enabled: c.enabled,
				DefaultRole: c.defaultRole.name, GroupRoles: []sso.GroupRole{{Group: "staff", Role: c.staffRole.name}},
				InvitedOnly: c.invitedOnly, SyncRoles: c.syncRoles, TrustSecondFactor: c.trustsFactor,
			}
			if c.protocol == bySAML {
				saved.SAML = &sso.SAML{Metadata: []byte(r.samlIdP.Metadata())}
			} else {
				saved.OIDC = &sso.OIDC{Issuer: r.idp.Issuer, ClientID: testidp.ClientID, ClientSecret: secret}
			}
			return errOf(save(r.ctx, by, saved))
		},
		then: func(by *credential) {
			if c.savedBy = r.rolesOf(by, o); old == nil {
				o.connections = append(o.connections, c)
				return
			}
			// It is as high as whoever last chose what it trusts, or as someone above them who has saved it since.
			if old.trustsFactor == c.trustsFactor && !c.savedBy.covers(old.savedBy...) {
				c.savedBy = old.savedBy
			}
			*old = *c
		},
	}
}

// login is what a provider says of someone.
type login struct {
	email               string
	staff, secondFactor bool
}

func (l login) groups() []string {
	if l.staff {
		return []string{"staff"}
	}
	return []string{"others"}
}

func (r *run) drawSingleSignOn(o *organization) *step {
	c := pick(r, o.connections)
	if c == nil {
		return nil
	}
	said := login{email: prefer(r, addresses, o.atDomain), staff: r.chance(40), secondFactor: r.chance(40)}
	if enrolled := r.anyEnrolled(); enrolled != nil && o.atDomain(enrolled.email) && r.chance(50) {
		said.email = enrolled.email
	}
	u := r.account(said.email)
	b, old, over := r.browserOf(u)
	second, typed := c.factorThrough(u, said.secondFactor), code{}
	if second == usersFactor {
		typed = r.nextCode(u)
	}
	return &step{
		what: fmt.Sprintf("%s %+v%s%v", c.protocol, said, over, typed), allowed: r.maySignInThrough(c, said.email, said.staff) && !typed.wrong,
		do: func(actor) error {
			if err := r.visitProvider(b, c, said); err != nil {
				return err
			}
			return r.answerChallenge(b, second == usersFactor, typed)
		},
		then: func(*credential) {
			if u == nil {
				u = r.createUser(r.present(&credential{kind: browser, secret: b.SessionCookie()}, "/caller").User.ID, said.email, c.offer(said.staff))
			}
			r.arriveThrough(c, u, said.staff)
			r.keepSession(b.SessionCookie(), r.signIn(u, proof{at: r.world.now, through: o, factor: second, forRoles: c.vouchedRoles()}, old))
		},
	}
}

func (r *run) visitProvider(b *apptest.Browser, c *connection, said login) error {
	begun := b.Post("/api/auth/sign-in/sso", M{"providerId": c.providerID()})
	if err := errOfReply(begun); err != nil {
		return err
	}
	answer := r.answerByOIDC
	if c.protocol == bySAML {
		answer = r.answerBySAML
	}
	back := answer(b, begun.String("url"), said)
	next, err := url.Parse(back.Location())
	require.NoError(r.T, err)
	if code := next.Query().Get("error"); code != "" {
		require.Empty(r.T, b.SessionCookie(), "a refused sign-in has left a session")
		return &orgauth.Error{Status: http.StatusForbidden, Code: code}
	}
	return errOfReply(back)
}

func (r *run) answerByOIDC(b *apptest.Browser, request string, said login) *apptest.Reply {
	claims := testidp.Person("id-of-"+said.email, said.email)
	// The second after now, since a claim has no fractions and must not be older than the request.
	claims["auth_time"], claims["groups"] = r.world.now.Unix()+1, said.groups()
	if said.secondFactor {
		claims["amr"] = []string{"mfa"}
	}
	return r.idp.Authorize(request, claims).Deliver(b)
}

func (r *run) answerBySAML(b *apptest.Browser, request string, said login) *apptest.Reply {
	response := r.samlIdP.Answer(request, said.email)
	if response.Attributes["groups"] = said.groups(); said.secondFactor {
		response.AuthnContext = "https://refeds.org/profile/mfa"
	}
	// A browser posts from another site without its cookies, and has them again when it follows the reply.
	stranger := b.With("Sec-Fetch-Site", "cross-site")
	stranger.Header.Del("Cookie")
	posted := response.Post(stranger)
	if next, err := url.Parse(posted.Location()); err != nil || next.Query().Has("error") {
		return posted
	}
	return b.Open(posted.Location())
}
