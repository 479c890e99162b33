package apikey

import (
	"cmp"
	"encoding/json"
	"net/http"
	"time"

	"github.com/orgauth/orgauth/auth/extend/shapes"
	"github.com/orgauth/orgauth/internal/input"
	"github.com/orgauth/orgauth/internal/refuse"
	"github.com/orgauth/orgauth/org"
)

// The values of configId that mean something here. Any other is a label.
const (
	defaultConfig      = "default"
	personalConfig     = "personal"
	organizationConfig = "organization"
)

var (
	errServerOnly = refuse.With(http.StatusBadRequest, "SERVER_ONLY_PROPERTY", "A request cannot set a key's quota or rate limit.")
	errOtherUser  = refuse.With(http.StatusUnauthorized, "UNAUTHORIZED_SESSION", "A request cannot name a key's user.")
)

// serverOnly has the fields that Better Auth's client knows of, and that no request may set.
type serverOnly struct {
	UserID              *string  `json:"userId,omitempty"`
	Remaining           *float64 `json:"remaining,omitempty"`
	RefillAmount        *float64 `json:"refillAmount,omitempty"`
	RefillInterval      *float64 `json:"refillInterval,omitempty"`
	RateLimitEnabled    *bool    `json:"rateLimitEnabled,omitempty"`
	RateLimitMax        *float64 `json:"rateLimitMax,omitempty"`
	RateLimitTimeWindow *float64 `json:"rateLimitTimeWindow,omitempty"`
}

func (f serverOnly) refusal() error {
	switch {
	case f.UserID != nil:
		return errOtherUser
	case f != serverOnly{}:
		return errServerOnly
	}
	return nil
}

type createRequest struct {
	ConfigID       string          `json:"configId,omitempty"`
	OrganizationID string          `json:"organizationId,omitempty"`
	Name           string          `json:"name,omitempty"`
	ExpiresIn      *float64        `json:"expiresIn,omitempty"`
	Prefix         string          `json:"prefix,omitempty"`
	Permissions    org.Permissions `json:"permissions,omitempty"`
	Metadata       json.RawMessage `json:"metadata,omitempty"`
	serverOnly
}

type updateRequest struct {
	KeyID       string           `json:"keyId"`
	Name        *string          `json:"name,omitempty"`
	Enabled     *bool            `json:"enabled,omitempty"`
	ExpiresIn   *float64         `json:"expiresIn,omitempty"`
	Permissions *org.Permissions `json:"permissions,omitempty"`
	Metadata    json.RawMessage  `json:"metadata,omitempty"`
	serverOnly
}

type getRequest struct {
	ID string `json:"id"`
}

type keyRequest struct {
	KeyID string `json:"keyId"`
}

type rotateRequest struct {
	KeyID   string   `json:"keyId"`
	Overlap *float64 `json:"overlap,omitempty"`
}

type bindRequest struct {
	KeyID          string `json:"keyId"`
	OrganizationID string `json:"organizationId,omitempty"`
}

type listRequest struct {
	ConfigID       string `json:"configId,omitempty"`
	OrganizationID string `json:"organizationId,omitempty"`
	Limit          *int   `json:"limit,omitempty"`
	Offset         *int   `json:"offset,omitempty"`
	SortBy         string `json:"sortBy,omitempty"`
	SortDirection  string `json:"sortDirection,omitempty"`
}

type membersRequest struct {
	OrganizationID string `json:"organizationId,omitempty"`
	After          string `json:"after,omitempty"`
	Limit          int    `json:"limit,omitempty"`
}

type organizationRequest struct {
	OrganizationID string `json:"organizationId,omitempty"`
}

type policyRequest struct {
	OrganizationID string `json:"organizationId,omitempty"`
	Forbidden      bool   `json:"forbidden"`
}

type policyReply struct {
	Forbidden bool `json:"forbidden"`
}

type listReply struct {
	APIKeys []keyReply `json:"apiKeys"`
	Total   int        `json:"total"`
	Limit   *int       `json:"limit,omitempty"`
	Offset  *int       `json:"offset,omitempty"`
}

type membersReply struct {
	APIKeys []keyReply        `json:"apiKeys"`
	Emails  map[string]string `json:"emails"`
	Next    shapes.Nullable   `json:"next"`
}

type keyReply struct {
	ID             string           `json:"id"`
	Key            string           `json:"key,omitempty"`
	ConfigID       string           `json:"configId"`
	Name           shapes.Nullable  `json:"name"`
	Start          shapes.Nullable  `json:"start"`
	Prefix         shapes.Nullable  `json:"prefix"`
	ReferenceID    string           `json:"referenceId"`
	OrganizationID shapes.Nullable  `json:"organizationId"`
	Enabled        bool             `json:"enabled"`
	Permissions    *org.Permissions `json:"permissions"`
	Metadata       json.RawMessage  `json:"metadata"`
	ReplacedBy     string           `json:"replacedBy,omitempty"`
	CreatedBy      string           `json:"createdBy,omitempty"`
	LastRequest    shapes.Time      `json:"lastRequest"`
	ExpiresAt      shapes.Time      `json:"expiresAt"`
	CreatedAt      shapes.Time      `json:"createdAt"`
	UpdatedAt      shapes.Time      `json:"updatedAt"`

	RateLimitEnabled    bool  `json:"rateLimitEnabled"`
	RateLimitMax        int   `json:"rateLimitMax"`
	RateLimitTimeWindow int64 `json:"rateLimitTimeWindow"`
	// No key has a quota, and no count of requests is stored.
	RequestCount   int         `json:"requestCount"`
	Remaining      *int        `json:"remaining"`
	RefillAmount   *int        `json:"refillAmount"`
	RefillInterval *int        `json:"refillInterval"`
	LastRefillAt   shapes.Time `json:"lastRefillAt"`
}

func replyOf(k Key) keyReply {
	return keyReply{
		ID: k.ID, Key: k.Secret, ConfigID: cmp.Or(k.ConfigID, defaultConfig), Name: shapes.Nullable(k.Name), Start: shapes.Nullable(k.Start),
		Prefix: shapes.Nullable(k.Prefix), ReferenceID: cmp.Or(k.UserID, k.OrganizationID), OrganizationID: shapes.Nullable(k.OrganizationID),
		Enabled: k.Enabled, Permissions: &k.Permissions, Metadata: k.Metadata, ReplacedBy: k.ReplacedBy, CreatedBy: k.CreatedBy,
		LastRequest: shapes.Time(k.LastUsedAt), ExpiresAt: shapes.Time(k.ExpiresAt), CreatedAt: shapes.Time(k.CreatedAt), UpdatedAt: shapes.Time(k.UpdatedAt),
	}
}

func (s *Service) reply(k Key) keyReply {
	reply, limit := replyOf(k), s.usage.limit
	reply.RateLimitEnabled, reply.RateLimitMax, reply.RateLimitTimeWindow = limit.Limit > 0, limit.Limit, limit.Window.Milliseconds()
	return reply
}

// lifetimeOf keeps a request's zero from meaning that the key never expires, as only null does.
func lifetimeOf(expiresIn *float64) time.Duration {
	if expiresIn == nil {
		return 0
	}
	return cmp.Or(input.Duration(*expiresIn, time.Second), time.Nanosecond)
}
