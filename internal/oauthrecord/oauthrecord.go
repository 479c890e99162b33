// Package oauthrecord holds the stored forms of package oauthserver, which the importer writes too.
package oauthrecord

import (
	"encoding/json"
	"time"

	"github.com/orgauth/orgauth/internal/keys"
	"github.com/orgauth/orgauth/internal/records"
	"github.com/orgauth/orgauth/storage"
)

// The kinds of record.
const (
	ClientKind = "oauth-client"
	GrantKind  = "oauth-grant"
	FamilyKind = "oauth-family"
	TokenKind  = "oauth-token"
)

// Origin says how a client came to be known, and so who answers for it.
type Origin string

// The origins.
const (
	// Host is a client of the host's own.
	Host Origin = "host"
	// Owned was made by the user or in the organization that owns its record.
	Owned Origin = "owned"
	// Registered has registered itself.
	Registered Origin = "registered"
	// Document is described by the document at its id.
	Document Origin = "document"
)

// Client is an app. Its record's Key is its client id, and it has at most one owner.
type Client struct {
	Origin Origin `json:"origin"`
	// SecretHash is empty for a public client.
	SecretHash string `json:"secretHash,omitempty"`
	// SecretBy is the user who was shown the secret, at SecretAt.
	SecretBy string    `json:"secretBy,omitempty"`
	SecretAt time.Time `json:"secretAt,omitzero"`
	// AuthMethod is its token_endpoint_auth_method.
	AuthMethod      string   `json:"authMethod"`
	Name            string   `json:"name,omitempty"`
	RedirectURIs    []string `json:"redirectUris,omitempty"`
	GrantTypes      []string `json:"grantTypes"`
	ApplicationType string   `json:"applicationType,omitempty"`
	// Scopes are those that it may ask for. None means all.
	Scopes []string `json:"scopes,omitempty"`
	// Permissions are the most that it may do without a user, by resource, in the organization that owns it.
	Permissions map[string][]string `json:"permissions,omitempty"`
	SkipConsent bool                `json:"skipConsent,omitempty"`
	Disabled    bool                `json:"disabled,omitempty"`

	URI             string   `json:"uri,omitempty"`
	LogoURI         string   `json:"logoUri,omitempty"`
	TermsURI        string   `json:"termsUri,omitempty"`
	PolicyURI       string   `json:"policyUri,omitempty"`
	Contacts        []string `json:"contacts,omitempty"`
	SoftwareID      string   `json:"softwareId,omitempty"`
	SoftwareVersion string   `json:"softwareVersion,omitempty"`

	// FreshUntil is when a [Document] must be fetched again.
	FreshUntil time.Time `json:"freshUntil,omitzero"`
}

// Grant is one user's consent to one client, in one organization or in none. Tokens live only as long as it does.
type Grant struct {
	ClientID string `json:"clientId"`
	// MemberID is the membership that it was given under, if it is in an organization.
	MemberID  string   `json:"memberId,omitempty"`
	Scopes    []string `json:"scopes"`
	Resources []string `json:"resources,omitempty"`
}

// GrantKey is the Key of a grant's record. Its SortKey is the [keys.Hash] of the client id.
func GrantKey(userID, organizationID, clientID string) string {
	return keys.Hash(userID + "\x00" + organizationID + "\x00" + clientID)
}

// Row is what a record has besides its value.
type Row struct {
	ID, UserID, OrganizationID string
	CreatedAt, UpdatedAt       time.Time
}

// ClientRecord returns the record of a client.
func ClientRecord(row Row, clientID string, client Client) (storage.Record, error) {
	return build(ClientKind, row, clientID, "", client, records.Marks{OwnExport: true})
}

// GrantRecord returns the record of a grant. The row names its user.
func GrantRecord(row Row, grant Grant) (storage.Record, error) {
	key := GrantKey(row.UserID, row.OrganizationID, grant.ClientID)
	return build(GrantKind, row, key, keys.Hash(grant.ClientID), grant, records.Marks{Credential: true, OwnExport: true})
}

func build[T Client | Grant](kind string, row Row, key, sortKey string, value T, marks records.Marks) (storage.Record, error) {
	plain, err := json.Marshal(value)
	if err != nil {
		return storage.Record{}, err
	}
	record := storage.Record{
		Kind: kind, ID: row.ID, UserID: row.UserID, OrganizationID: row.OrganizationID, Key: key, SortKey: sortKey,
		Version: records.FirstVersion(), CreatedAt: row.CreatedAt, UpdatedAt: row.UpdatedAt,
	}
	records.Pack(nil, &record, plain, marks) // Nothing is sealed, so it needs no keys.
	return record, records.Check(record)
}
