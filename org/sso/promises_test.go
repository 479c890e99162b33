package sso_test

import (
	"fmt"
	"net/netip"
	"testing"

	dsig "github.com/russellhaering/goxmldsig"
	"github.com/stretchr/testify/require"

	"github.com/orgauth/orgauth/auth"
	"github.com/orgauth/orgauth/auth/authtest"
	"github.com/orgauth/orgauth/internal/testkit/apptest"
	"github.com/orgauth/orgauth/internal/testkit/testidp"
	"github.com/orgauth/orgauth/internal/testkit/testsaml"
	"github.com/orgauth/orgauth/org"
	"github.com/orgauth/orgauth/org/sso"
	"github.com/orgauth/orgauth/org/sso/saml"
)

// withSettings has acme and its owner, who does not need sign-up to be open.
func withSettings(t *testing.T, configure func(*auth.Config), cfg sso.Config, samlConfig saml.Config) *fixture {
	t.Helper()
	f := &fixture{dns: &zone{}, oidc: testidp.New(t), saml: testsaml.New(t)}
	f.App = apptest.New(t, apptest.Options{Auth: configure, Org: org.Config{Resolver: f.dns}})
	f.oidc.Now, f.saml.Now = f.Now, f.Now
	cfg.PrivateNetworks = []netip.Prefix{netip.MustParsePrefix("127.0.0.1/32")}
	var err error
	f.sso, err = sso.New(f.Orgs, cfg)
	require.NoError(t, err)
	require.NoError(t, saml.Enable(f.sso, samlConfig))
	f.owner = f.Browser()
	f.owner.Header = authtest.Member(t, f.Orgs, "acme", owner, "owner").NewRequest("GET", "/", nil).Header
	return f
}

func TestWithSignUpClosedAProviderCreatesUsersOnlyWithAlwaysSignUp(t *testing.T) {
	arrive := func(cfg sso.Config) outcome {
		f := withSettings(t, func(c *auth.Config) { c.DisableSignUp = true }, cfg, saml.Config{})
		f.prove(f.owner, f.owner.Post(api+"register", f.oidcRequest(nil)).OK()).Is(204)
		return f.as(ann)
	}
	arrive(sso.Config{}).refused("signup_disabled")
	arrive(sso.Config{AlwaysSignUp: true}).in()
}

func TestAllowSHA1AcceptsSuchASignature(t *testing.T) {
	f := withSettings(t, nil, sso.Config{}, saml.Config{AllowSHA1: true})
	request := M{"providerId": "acme", "domain": "acme.test", "samlConfig": M{"metadataUrl": f.saml.MetadataURL}}
	f.prove(f.owner, f.owner.Post(api+"register", request).OK()).Is(204)
	f.bySAML(func(r *testsaml.Response) { r.SignatureMethod = dsig.RSASHA1SignatureMethod }).in()
}

func TestAnOrganizationHasAtMostTenConnections(t *testing.T) {
	f := start(t, apptest.Options{}).withAcme()
	for i := range 10 {
		f.owner.Post(api+"register", f.oidcRequest(M{"providerId": fmt.Sprint("acme-", i)})).OK()
	}
	f.owner.Post(api+"register", f.oidcRequest(nil)).Refused(403, "SSO_PROVIDER_LIMIT_REACHED")
}
