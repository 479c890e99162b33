package oauthserver

import (
	"cmp"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"time"

	"github.com/orgauth/orgauth/internal/keys"
	"github.com/orgauth/orgauth/internal/oauthrecord"
	"github.com/orgauth/orgauth/internal/outbound"
	"github.com/orgauth/orgauth/org"
)

// Config configures a [Service]. The zero value admits no new client.
type Config struct {
	// Scopes are the host's own. The scopes openid, profile, email and offline_access are built in.
	Scopes []Scope
	// Resources are the APIs that tokens are for. Each of Scopes belongs to at least one.
	Resources []ResourceConfig
	// Clients are the host's own apps. Give every instance the same.
	Clients []HostClient

	// OpenRegistration lets any program register itself as a client (RFC 7591). Default off.
	OpenRegistration bool
	// MetadataDocuments lets a client's id be the HTTPS address of a document that describes
	// it, which the server then fetches. Default off.
	MetadataDocuments bool

	// ConsentURL is the host's own consent page: a whole address, or a path on the base URL's
	// origin. Default the built-in page.
	ConsentURL string
	// DeviceURL is the same for the page on which users enter a device's code.
	DeviceURL string

	// MaxClientsPerUser and MaxClientsPerOrganization are how many clients each may make, up to 100. By default nobody may make one.
	MaxClientsPerUser, MaxClientsPerOrganization int

	// AccessTokenLifetime is at most a day. Default 1 hour.
	AccessTokenLifetime time.Duration
	// RefreshTokenLifetime is how long a refresh token may lie unused. Default 30 days. Refreshing
	// ends a year after the user's approval at the latest.
	RefreshTokenLifetime time.Duration
	// KeepOnPasswordReset leaves a user's apps connected when their password is reset. By default
	// they are disconnected, since whoever knew the old password may have connected one.
	KeepOnPasswordReset bool

	// Tests replace this.
	network outbound.Config
}

// Scope is something that an app can ask a user for.
type Scope struct {
	// Name is the protocol's, such as "note:read".
	Name string
	// Description is what the consent page says, such as "Read your notes". The host's translations apply.
	Description string
	// Permissions are what the scope stands for, as actions by resource. A token has those
	// that its user's role has too.
	Permissions org.Permissions
}

// ResourceConfig describes a [Resource].
type ResourceConfig struct {
	// URL is the audience of its tokens: a whole address, or a path under the base URL, such as "/api".
	URL string
	// Name is shown by clients. It may be empty.
	Name string
	// Scopes names some of Config.Scopes. Default all.
	Scopes []string
}

// HostClient is an app of the host's own. The consent page shows no warning for it, and an
// organization that forbids outside apps still admits it.
type HostClient struct {
	// ID is the client id, and Name what users see.
	ID, Name string
	// Secret has at least 32 characters. Leave it empty for an app that cannot keep one, such as a command line.
	Secret string
	// RedirectURIs match byte for byte, except that one on loopback may have any port.
	RedirectURIs []string
	// GrantTypes are the protocol's names. Default "authorization_code". Whoever may get a user's token may refresh it.
	GrantTypes []string
	// Scopes are those that it may ask for. Default all.
	Scopes []string
	// DefaultScopes and DefaultResource count for a request that names none.
	DefaultScopes   []string
	DefaultResource string
	// SkipConsent takes the user's consent as given, in their active organization. They are still
	// asked about an app on their device that has no secret, since any program can use its id.
	SkipConsent bool
	// Introspects lists the URLs of resources whose tokens it may introspect, as their server does. It needs Secret.
	Introspects []string
}

const minSecretLength = 32

var hostClientID = regexp.MustCompile(`^[\w.-]{1,128}$`)

func (s *Service) configure(orgs *org.Service, cfg Config) (err error) {
	switch {
	case cfg.AccessTokenLifetime < 0 || cfg.AccessTokenLifetime > 24*time.Hour:
		return errors.New("Config.AccessTokenLifetime must be at most a day, and not negative; leave it zero for its default")
	case cfg.RefreshTokenLifetime < 0 || cfg.RefreshTokenLifetime > longestFamily:
		return errors.New("Config.RefreshTokenLifetime must be at most 365 days, and not negative; leave it zero for its default")
	case cfg.ConsentURL == "" && s.router.NoPages:
		return errors.New("Config.ConsentURL is empty and the built-in pages are off; name a consent page of your own")
	case cfg.ConsentURL != "" && !isPageAddress(cfg.ConsentURL):
		return fmt.Errorf(`Config.ConsentURL is %q; write a path such as "/consent", or a whole https address, without a query`, cfg.ConsentURL)
	}
	cfg.AccessTokenLifetime = cmp.Or(cfg.AccessTokenLifetime, time.Hour)
	cfg.RefreshTokenLifetime = cmp.Or(cfg.RefreshTokenLifetime, 30*24*time.Hour)
	cfg.network.Timeout = 5 * time.Second
	cfg.Clients = slices.Clone(cfg.Clients)
	s.cfg, s.hostClients = cfg, map[string]client{}

	if s.scopes, err = newScopeTable(cfg.Scopes, s.tenancy.Roles); err != nil {
		return err
	}
	for i, resource := range cfg.Resources {
		if err := s.addResource(orgs, resource); err != nil {
			return fmt.Errorf("Config.Resources[%d].%w", i, err)
		}
	}
	for _, scope := range cfg.Scopes {
		if len(s.resourcesWith(scope.Name)) == 0 {
			return fmt.Errorf(`the scope %q belongs to no resource; add one to Config.Resources, such as {URL: "/api"}`, scope.Name)
		}
	}
	for i, c := range cfg.Clients {
		if err := s.addHostClient(c); err != nil {
			return fmt.Errorf("Config.Clients[%d].%w", i, err)
		}
	}
	return nil
}

// addHostClient returns errors that start with the name of the field at fault.
func (s *Service) addHostClient(c HostClient) error {
	if len(c.GrantTypes) == 0 {
		c.GrantTypes = []string{grantCode}
	}
	_, taken := s.hostClients[c.ID]
	switch {
	case !hostClientID.MatchString(c.ID) || taken:
		return fmt.Errorf("ID is %q; give each client its own, of up to 128 letters, digits, dots, hyphens and underscores", c.ID)
	case c.Name == "":
		return errors.New("Name is empty; users need it to recognise the app")
	case len(c.Secret) < minSecretLength && (c.Secret != "" || len(c.Introspects) > 0):
		return fmt.Errorf("Secret needs at least %d random characters", minSecretLength)
	case slices.Contains(c.GrantTypes, grantCode) && len(c.RedirectURIs) == 0 && len(c.Introspects) == 0:
		return errors.New("RedirectURIs is empty; add one, or leave authorization_code out of GrantTypes")
	case slices.Contains(c.GrantTypes, grantClient):
		return errors.New("GrantTypes has client_credentials, which is for a client that an organization owns")
	}
	if err := s.checkHostLists(c); err != nil {
		return err
	}
	value := oauthrecord.Client{
		Origin: oauthrecord.Host, AuthMethod: authNone, Name: c.Name, SkipConsent: c.SkipConsent,
		RedirectURIs: slices.Clone(c.RedirectURIs), GrantTypes: slices.Clone(c.GrantTypes), Scopes: slices.Clone(c.Scopes),
	}
	if c.Secret != "" {
		value.AuthMethod, value.SecretHash = authBasic, keys.Hash(c.Secret)
	}
	s.hostClients[c.ID] = client{Key: c.ID, Value: value}
	return nil
}

func (s *Service) checkHostLists(c HostClient) error {
	for _, name := range c.GrantTypes {
		if s.grantTypes[name] == nil {
			return fmt.Errorf("GrantTypes has %q, which is not offered", name)
		}
	}
	for _, uri := range c.RedirectURIs {
		if err := checkRedirectURI(uri); err != nil {
			return fmt.Errorf("RedirectURIs has %q; %w", uri, err)
		}
	}
	if unknown := s.scopes.unknown(c.Scopes); unknown != "" {
		return fmt.Errorf("Scopes has %q, which is not in Config.Scopes", unknown)
	}
	if s.scopes.unknown(c.DefaultScopes) != "" || len(c.Scopes) > 0 && !within(c.DefaultScopes, c.Scopes) {
		return errors.New("DefaultScopes has a scope that the client may not ask for")
	}
	if c.DefaultResource != "" && s.configured(c.DefaultResource) == nil {
		return fmt.Errorf("DefaultResource is %q, which is not in Config.Resources", c.DefaultResource)
	}
	for _, resource := range c.Introspects {
		if s.configured(resource) == nil {
			return fmt.Errorf("Introspects has %q, which is not in Config.Resources", resource)
		}
	}
	return nil
}

// declared returns what Config says of a client, which is nothing for a stored one.
func (s *Service) declared(clientID string) HostClient {
	if i := slices.IndexFunc(s.cfg.Clients, func(c HostClient) bool { return c.ID == clientID }); i >= 0 {
		return s.cfg.Clients[i]
	}
	return HostClient{}
}
