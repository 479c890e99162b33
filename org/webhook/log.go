package webhook

import (
	"context"
	"hash/crc32"
	"net/http"
	"slices"
	"strings"
	"time"

	"github.com/orgauth/orgauth/auth/extend"
	"github.com/orgauth/orgauth/auth/extend/shapes"
	"github.com/orgauth/orgauth/internal/input"
	"github.com/orgauth/orgauth/internal/kernel"
	"github.com/orgauth/orgauth/internal/refuse"
	"github.com/orgauth/orgauth/session"
)

const (
	logTime = 7 * 24 * time.Hour
	logSize = 1000
)

var errNoDelivery = refuse.With(http.StatusNotFound, "WEBHOOK_DELIVERY_NOT_FOUND", "This delivery is not in the log. It may have expired.")

// Status is how far a delivery has got.
type Status string

// The statuses.
const (
	Pending   Status = "pending"
	Succeeded Status = "succeeded"
	Failed    Status = "failed"
)

// Delivery is one event on its way to one endpoint.
type Delivery struct {
	// ID is the webhook-id header of every attempt, and of a replay.
	ID         string
	EndpointID string
	// Type is the audit action, or "webhook.test".
	Type   string
	Status Status
	// Attempts counts from the last replay.
	Attempts int
	// ResponseStatus and Response, up to 500 bytes of its body, are the last attempt's.
	// Whoever runs the endpoint wrote Response, so show it only as text.
	ResponseStatus int
	Response       string
	// Error says why the last attempt got no response.
	Error       string
	CreatedAt   time.Time
	AttemptedAt time.Time
	// NextAttemptAt is set while a retry is waiting.
	NextAttemptAt time.Time
}

// DeliveryQuery selects one page of an endpoint's log.
type DeliveryQuery struct {
	_ [0]func() // Not comparable, so that it can gain a list or a function.

	OrganizationID string
	EndpointID     string
	// BeforeID continues a listing: pass the ID of the last delivery seen.
	BeforeID string
	// Limit is at most 1000. Default 100.
	Limit int
}

// delivery is what is stored of a [Delivery]. The event stays in the audit log, and is
// read for each attempt, so nothing is sent that has been erased there.
type delivery struct {
	Type string `json:"type"`
	// EventID is empty for a test.
	EventID             string   `json:"eventId,omitempty"`
	EventOrganizationID string   `json:"eventOrganizationId,omitempty"`
	UserIDs             []string `json:"userIds,omitempty"`
	// JobID names the one job that may send it. A replay puts a new job in its place.
	JobID         string    `json:"jobId"`
	Status        Status    `json:"status"`
	Attempts      int       `json:"attempts,omitempty"`
	Last          outcome   `json:"last,omitzero"`
	NextAttemptAt time.Time `json:"nextAttemptAt,omitzero"`
}

type deliveryRecord = extend.Record[delivery]

// A delivery's id starts with its endpoint's and is also its sort key, so a log is one range of an index.
const idSeparator = "_"

func endpointIDOf(deliveryID string) string {
	id, _, _ := strings.Cut(deliveryID, idSeparator)
	return id
}

func deliveryOf(r deliveryRecord) Delivery {
	d := r.Value
	return Delivery{
		ID: r.ID, EndpointID: endpointIDOf(r.ID), Type: d.Type, Status: d.Status, Attempts: d.Attempts,
		ResponseStatus: d.Last.Status, Response: d.Last.Reply, Error: d.Last.Problem,
		CreatedAt: r.CreatedAt, AttemptedAt: d.Last.At, NextAttemptAt: d.NextAttemptAt,
	}
}

// ListDeliveries returns a page of an endpoint's log, newest first. The log keeps about the last
// 1,000 deliveries, and all that are pending, for seven days.
func (s *Service) ListDeliveries(ctx context.Context, actor *session.Session, q DeliveryQuery) ([]Delivery, error) {
	r, err := s.read(ctx, actor, q.OrganizationID, q.EndpointID)
	if err != nil {
		return nil, err
	}
	if q.BeforeID != "" && endpointIDOf(q.BeforeID) != r.ID {
		return nil, errNoDelivery
	}
	records, err := s.logOf(ctx, r, extend.Query{AfterID: q.BeforeID, Descending: true, Limit: q.Limit})
	return shapes.Map(records, deliveryOf), err
}

// logOf lists one endpoint's deliveries, from q.AfterID or else from one end.
func (s *Service) logOf(ctx context.Context, r endpointRecord, q extend.Query) ([]deliveryRecord, error) {
	if q.AfterID == "" {
		if q.AfterID = r.ID + idSeparator; q.Descending {
			q.AfterID += "~"
		}
	}
	q.AfterSortKey, q.OrganizationID, q.AllOwners = q.AfterID, r.OrganizationID, r.OrganizationID == ""
	records, err := s.deliveries.List(ctx, q)
	return slices.DeleteFunc(records, func(d deliveryRecord) bool { return endpointIDOf(d.ID) != r.ID }), err
}

// trim deletes the finished deliveries that no longer fit an endpoint's log. To spare the
// reads, it acts after about one delivery in every tenth of a log, chosen by its id.
func (s *Service) trim(ctx context.Context, r endpointRecord, deliveryID string) error {
	if int64(crc32.ChecksumIEEE([]byte(deliveryID)))%int64(max(1, s.cfg.logSize/10)) != 0 {
		return nil
	}
	kept, err := s.logOf(ctx, r, extend.Query{Descending: true, Limit: s.cfg.logSize})
	if err != nil || len(kept) < s.cfg.logSize {
		return err
	}
	oldest, err := s.logOf(ctx, r, extend.Query{Limit: input.MaxPageSize})
	if err != nil {
		return err
	}
	for _, d := range oldest {
		if err == nil && d.ID < kept[len(kept)-1].ID && d.Value.Status != Pending {
			err = kernel.NotFoundAs(s.deliveries.Delete(ctx, d.ID), nil)
		}
	}
	return err
}

// eraseReply drops a reply that may quote what was sent about a person.
func eraseReply(r *deliveryRecord, p extend.Person) (keep bool) {
	if p.UserID != "" && slices.Contains(r.Value.UserIDs, p.UserID) || p.Mentioned(r.Value.Last.Reply) {
		r.Value.Last.Reply = ""
	}
	return true
}
