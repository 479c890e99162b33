package oauthrecord

import (
	"time"

	"github.com/orgauth/orgauth/session"
	"github.com/orgauth/orgauth/storage"
)

// Family is one approval by a user, and stands for every token that descends from it. Deleting it revokes them.
//
// If it began as an authorization code, its record's ID is the [keys.Hash] of that code. Its Key is
// the hash of the first half of its refresh tokens, which they all share. So a token that was
// used long ago is still recognised, though none is kept.
type Family struct {
	GrantID   string   `json:"grantId"`
	ClientID  string   `json:"clientId"`
	Scopes    []string `json:"scopes"`
	Resources []string `json:"resources,omitempty"`

	// The rest of this group describes the session that approved.
	App      session.App     `json:"app,omitempty"`
	Proofs   []storage.Proof `json:"proofs,omitempty"`
	AuthTime time.Time       `json:"authTime,omitzero"`
	Confined bool            `json:"confined,omitempty"`

	Code    Code    `json:"code,omitzero"`
	Refresh Refresh `json:"refresh,omitzero"`
}

// Code is what an authorization code is bound to.
type Code struct {
	RedirectURI string `json:"redirectUri"`
	Challenge   string `json:"challenge"`
	Nonce       string `json:"nonce,omitempty"`
	Redeemed    bool   `json:"redeemed,omitempty"`
}

// Refresh is the state of a family's refresh token.
type Refresh struct {
	// Current and Previous are hashes.
	Current  string `json:"current"`
	Previous string `json:"previous,omitempty"`
	// Salt is what Current was derived with from Previous, at RotatedAt.
	Salt      string    `json:"salt,omitempty"`
	RotatedAt time.Time `json:"rotatedAt"`
}

// Token is an access token. Its record's Key is the token's [keys.Hash].
type Token struct {
	ClientID string `json:"clientId"`
	// FamilyID is empty for a token that a client got for itself.
	FamilyID  string   `json:"familyId,omitempty"`
	Scopes    []string `json:"scopes"`
	Resources []string `json:"resources,omitempty"`
}
