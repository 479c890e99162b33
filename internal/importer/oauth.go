package importer

import (
	"cmp"
	"context"
	"slices"

	"github.com/orgauth/orgauth/internal/input"
	"github.com/orgauth/orgauth/internal/kernel"
	"github.com/orgauth/orgauth/internal/keys"
	"github.com/orgauth/orgauth/internal/oauthrecord"
	"github.com/orgauth/orgauth/internal/records"
	"github.com/orgauth/orgauth/storage"
)

var oauthClients = table{
	name: "oauthClient", required: "clientId redirectUris", later: true, convert: (*Import).oauthClient,
	optional: `clientSecret clientDiscoveryId disabled skipConsent subjectType scopes userId referenceId name uri icon contacts tos policy softwareId
		softwareVersion tokenEndpointAuthMethod applicationType grantTypes responseTypes requirePKCE dpopBoundAccessTokens public`,
}

func (im *Import) oauthClient(_ context.Context, r *row) record {
	clientID, client := r.key("clientId", records.MaxKey), im.readClient(r)
	// A client's record needs an id that no user or organization has, which a serial one might.
	stored := oauthrecord.Row{ID: keys.Hash(r.key("id", maxID))}
	stored.CreatedAt, stored.UpdatedAt = r.stamps(im.now)
	organizationID, userID := r.text("referenceId", maxID), r.text("userId", maxID)
	create := func(ctx context.Context) error {
		_, isOrganization, err := im.plan.lookUp(ctx, fact{organizationTable, isInSource}, organizationID)
		switch {
		case isOrganization:
			client.Origin, stored.OrganizationID = oauthrecord.Owned, organizationID
		case userID != "":
			client.Origin, stored.UserID = oauthrecord.Owned, userID
		case organizationID != "":
			return cmp.Or[error](err, errNoOrganization)
		}
		if err = cmp.Or(err, im.checkOwners(ctx, stored.UserID, stored.OrganizationID, true)); err == nil {
			err = im.lockHolder(ctx, r, stored.UserID)
		}
		if err != nil {
			return err
		}
		converted, err := oauthrecord.ClientRecord(stored, clientID, client)
		if err != nil {
			return errTooLarge
		}
		return im.records.CreateRecord(ctx, converted)
	}
	return record{create: create, present: im.hasRecord(oauthrecord.ClientKind, stored.ID), clash: "another client has its client id"}
}

func (im *Import) readClient(r *row) oauthrecord.Client {
	link := func(column string) string {
		address, _ := input.ImageURL(column, r.raw(column)) // Pages link to nothing else.
		return address
	}
	c := oauthrecord.Client{
		Origin: oauthrecord.Registered, Name: r.line("name", input.MaxName), Disabled: r.boolean("disabled", false),
		RedirectURIs: r.strings("redirectUris"), GrantTypes: r.strings("grantTypes"), Scopes: r.strings("scopes"), Contacts: r.strings("contacts"),
		URI: link("uri"), LogoURI: link("icon"), TermsURI: link("tos"), PolicyURI: link("policy"), ApplicationType: r.line("applicationType", input.MaxName),
		SoftwareID: r.line("softwareId", input.MaxName), SoftwareVersion: r.line("softwareVersion", input.MaxName),
	}
	if len(c.GrantTypes) == 0 {
		c.GrantTypes = []string{"authorization_code"}
	}
	if r.raw("clientDiscoveryId") != "" {
		r.leaveOut("it is a copy of a document, which is fetched again if oauthserver.Config.MetadataDocuments is set")
	}
	c.AuthMethod, c.SecretHash = im.clientSecret(r)
	for _, difference := range []struct {
		holds bool
		what  string
	}{
		{r.boolean("skipConsent", false), "its users are asked for consent, unless the host declares it in oauthserver.Config.Clients"},
		{!r.boolean("requirePKCE", true), "it must use PKCE"},
		{r.boolean("dpopBoundAccessTokens", false), "its tokens are bearer tokens, which DPoP does not bind"},
		{r.raw("subjectType") == "pairwise", "it sees its users' ids in place of pairwise subjects"},
		{slices.Contains(c.GrantTypes, "client_credentials"), "it gets no token for itself until an organization that owns it gives it permissions"},
	} {
		if difference.holds {
			r.change(difference.what)
		}
	}
	return c
}

// clientSecret returns no hash for a client that had a secret which cannot be used. It then cannot authenticate.
func (im *Import) clientSecret(r *row) (method, hash string) {
	const basic = "client_secret_basic"
	method, secret := r.raw("tokenEndpointAuthMethod"), r.raw("clientSecret")
	if method == "none" || method == "" && r.boolean("public", false) {
		return "none", ""
	}
	if method = cmp.Or(method, basic); method != basic && method != "client_secret_post" {
		r.change("it authenticates in a way that orgauth lacks, so it needs a secret")
		return basic, ""
	}
	if plain, ok := im.secrets.open(secret); ok {
		return method, keys.Hash(plain)
	}
	if !isSHA256.MatchString(secret) {
		r.change("its secret cannot be read, so it needs a new one")
		return method, ""
	}
	return method, secret
}

var oauthConsents = table{name: "oauthConsent", required: "clientId userId scopes", optional: "referenceId resources", later: true, convert: (*Import).oauthConsent}

// identityScopes reach into no organization.
var identityScopes = []string{"openid", "profile", "email", "offline_access"}

func (im *Import) oauthConsent(_ context.Context, r *row) record {
	grant := oauthrecord.Grant{ClientID: r.key("clientId", records.MaxKey), Scopes: r.strings("scopes"), Resources: r.strings("resources")}
	stored := oauthrecord.Row{ID: r.key("id", maxID), UserID: r.key("userId", maxID), OrganizationID: r.text("referenceId", maxID)}
	stored.CreatedAt, stored.UpdatedAt = r.stamps(im.now)
	if stored.OrganizationID == "" {
		granted := len(grant.Scopes) + len(grant.Resources)
		grant.Scopes, grant.Resources = slices.DeleteFunc(grant.Scopes, func(scope string) bool { return !slices.Contains(identityScopes, scope) }), nil
		if len(grant.Scopes) == 0 {
			r.leaveOut("it names no organization, so its user is asked again")
		} else if len(grant.Scopes) < granted {
			r.affect("it names no organization, so its user is asked again for all but their identity")
		}
	}
	create := func(ctx context.Context) error {
		if _, err := im.records.GetRecordByKey(ctx, oauthrecord.ClientKind, grant.ClientID); err != nil {
			return kernel.NotFoundAs(err, leftOut("its client is not imported"))
		}
		err := im.lockHolder(ctx, r, stored.UserID)
		if err == nil && stored.OrganizationID != "" {
			grant.MemberID, err = im.unbrokenMembership(ctx, stored.OrganizationID, stored.UserID)
		}
		if err == nil {
			err = im.refuseIf(ctx, errWithdrawn, storage.AuditQuery{UserID: stored.UserID, Action: "oauth.consent_withdrawn"}, func(event storage.AuditEvent) bool {
				return event.UserID == stored.UserID && event.Details["clientId"] == grant.ClientID
			})
		}
		if err != nil {
			return err
		}
		converted, err := oauthrecord.GrantRecord(stored, grant)
		if err != nil {
			return errTooLarge
		}
		return im.records.CreateRecord(ctx, converted)
	}
	return record{
		userID: stored.UserID, organizationID: stored.OrganizationID, create: create,
		present: im.hasRecord(oauthrecord.GrantKind, stored.ID), clash: "its user has another consent to that client there",
	}
}
