// Package keyrecord is the stored form of an API key, which package apikey and the importer both write.
package keyrecord

import (
	"cmp"
	"encoding/json"
	"errors"
	"time"

	"github.com/orgauth/orgauth/internal/records"
	"github.com/orgauth/orgauth/session"
	"github.com/orgauth/orgauth/storage"
)

// The kinds of record. A personal key's has its user and is marked as a credential. It
// has an organization too, unless it was imported and is not bound to one yet.
const (
	PersonalKind     = "api-key"
	OrganizationKind = "api-key-organization"
)

// keptExpired is how long an expired key stays in lists, so that its owner can see why calls fail.
const keptExpired = 30 * 24 * time.Hour

// Value is the data of a key's record.
type Value struct {
	Name string `json:"name,omitempty"`
	// Start is the key's first characters, Prefix included, by which its owner tells it from others.
	Prefix string `json:"prefix,omitempty"`
	Start  string `json:"start,omitempty"`
	// ConfigID is what Better Auth called the configuration of an imported key.
	ConfigID string `json:"configId,omitempty"`
	// Permissions lists actions by resource. Nil is the user's whole role for a personal
	// key, and nothing for an organization's.
	Permissions map[string][]string `json:"permissions"`
	// Metadata is a JSON object of the owner's, or empty.
	Metadata   json.RawMessage `json:"metadata,omitempty"`
	Disabled   bool            `json:"disabled,omitempty"`
	ExpiresAt  time.Time       `json:"expiresAt,omitzero"`
	LastUsedAt time.Time       `json:"lastUsedAt,omitzero"`
	// ReplacedBy is the id of the key that a rotation put in this one's place.
	ReplacedBy string `json:"replacedBy,omitempty"`
	// CreatedBy is the id of the user who made an organization's key.
	CreatedBy string `json:"createdBy,omitempty"`

	// MemberID, App and Proofs are those of the session that made or bound a personal key.
	MemberID string          `json:"memberId,omitempty"`
	App      session.App     `json:"app,omitempty"`
	Proofs   []storage.Proof `json:"proofs,omitempty"`
}

// KeptUntil is the expiry of the record, which outlasts the key.
func (v Value) KeptUntil() time.Time {
	if v.ExpiresAt.IsZero() {
		return time.Time{}
	}
	return v.ExpiresAt.Add(keptExpired).UTC().Truncate(time.Millisecond)
}

// SortKey lists keys by the time when they were made.
func SortKey(createdAt time.Time) string { return createdAt.UTC().Format("20060102T150405.000") }

// Imported is a key that another system issued. It has either a user or an organization.
type Imported struct {
	ID                     string
	UserID, OrganizationID string
	// Hash is the Hash of package keys, of the whole key with its prefix.
	Hash                 string
	Value                Value
	CreatedAt, UpdatedAt time.Time
}

// Record returns what to insert for an imported key.
func Record(key Imported) (storage.Record, error) {
	personal := key.UserID != ""
	if personal == (key.OrganizationID != "") || key.ID == "" || key.Hash == "" {
		return storage.Record{}, errors.New("an imported API key needs an id, a hash, and either a user or an organization")
	}
	value, err := json.Marshal(key.Value)
	if err != nil {
		return storage.Record{}, err
	}
	r := storage.Record{
		Kind: OrganizationKind, ID: key.ID, UserID: key.UserID, OrganizationID: key.OrganizationID, Key: key.Hash,
		SortKey: SortKey(key.CreatedAt), Version: records.FirstVersion(), ExpiresAt: key.Value.KeptUntil(),
		CreatedAt: key.CreatedAt, UpdatedAt: cmp.Or(key.UpdatedAt, key.CreatedAt),
	}
	if personal {
		r.Kind = PersonalKind
	}
	records.Pack(nil, &r, value, records.Marks{Credential: personal, OwnExport: personal})
	return r, records.Check(r)
}
