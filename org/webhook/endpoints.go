package webhook

import (
	"context"
	"time"

	"github.com/orgauth/orgauth/auth/extend"
	"github.com/orgauth/orgauth/auth/extend/shapes"
	"github.com/orgauth/orgauth/internal/kernel"
	"github.com/orgauth/orgauth/internal/refuse"
	"github.com/orgauth/orgauth/internal/tenancy"
	"github.com/orgauth/orgauth/session"
)

const endpointKind = "webhook-endpoint"

// CreateParams describes a new endpoint.
type CreateParams struct {
	OrganizationID string
	URL            string
	// Events has up to 50 audit actions, such as "member.added", or groups, such as "member.*". Default all.
	// One that can match no action is refused.
	Events []string
}

// UpdateParams changes an endpoint. A nil field stays as it is.
type UpdateParams struct {
	_ [0]func() // Not comparable, so that it can gain a list or a function.

	URL *string
	// Events points to an empty list for all events.
	Events  *[]string
	Enabled *bool
}

// Endpoint is an address that an organization's events are posted to.
type Endpoint struct {
	ID             string
	OrganizationID string
	URL            string
	// Events is empty for all.
	Events []string
	// Secret is set only by [Service.Create] and [Service.RotateSecret]. It cannot be read again.
	Secret string
	// Enabled is false once an admin has switched the endpoint off, it has failed for a day, or
	// an account that changed it has been recovered from an intruder.
	Enabled bool
	// FailingSince is zero unless the last attempt has failed.
	FailingSince time.Time
	CreatedAt    time.Time
}

// endpoint is what is stored of an [Endpoint].
type endpoint struct {
	URL    string   `json:"url"`
	Events []string `json:"events,omitempty"`
	// Secrets has the newest first.
	Secrets      []secret  `json:"secrets"`
	Off          bool      `json:"off,omitempty"`
	FailingSince time.Time `json:"failingSince,omitzero"`
}

type endpointRecord = extend.Record[endpoint]

func endpointOf(r endpointRecord) Endpoint {
	return Endpoint{
		ID: r.ID, OrganizationID: r.OrganizationID, URL: r.Value.URL, Events: r.Value.Events,
		Enabled: !r.Value.Off, FailingSince: r.Value.FailingSince, CreatedAt: r.CreatedAt,
	}
}

func withSecret(r endpointRecord) Endpoint {
	e := endpointOf(r)
	e.Secret = r.Value.Secrets[0].Key
	return e
}

// Create adds an endpoint, which gets the organization's events from now on.
func (s *Service) Create(ctx context.Context, actor *session.Session, p CreateParams) (_ Endpoint, err error) {
	value := endpoint{Secrets: []secret{newSecret()}}
	if value.URL, err = s.checkURL(ctx, actor, p.OrganizationID, p.URL); err != nil {
		return Endpoint{}, err
	}
	if value.Events, err = cleanEvents(p.Events); err != nil {
		return Endpoint{}, err
	}
	if err := s.checkEvents(value.Events, nil); err != nil {
		return Endpoint{}, err
	}
	return tenancy.Change(ctx, s.tenancy, actor, p.OrganizationID, needGrant, func(ctx context.Context, access tenancy.Access) (Endpoint, error) {
		if err := s.mayAdd(ctx, actor, access.Organization.ID); err != nil {
			return Endpoint{}, kernel.NothingWritten(err)
		}
		id := extend.NewID()
		r, err := s.endpoints.Create(ctx, endpointRecord{ID: id, SortKey: id, OrganizationID: access.Organization.ID, Value: value})
		if err != nil {
			return Endpoint{}, err
		}
		return withSecret(r), s.audit(ctx, kernel.By(actor), "webhook.created", r)
	})
}

func (s *Service) mayAdd(ctx context.Context, actor *session.Session, organizationID string) error {
	if err := s.stepUp(ctx, actor, organizationID); err != nil {
		return err
	}
	if err := s.tenancy.NeedFeature(ctx, organizationID, string(Feature)); err != nil {
		return err
	}
	existing, err := s.endpointsOf(ctx, organizationID)
	if len(existing) >= s.cfg.MaxEndpoints {
		return refuse.Forbidden("WEBHOOK_LIMIT_REACHED", "An organization can have %d webhook endpoints. Delete one first.", s.cfg.MaxEndpoints)
	}
	return err
}

// Get returns one of an organization's endpoints, without its secret. The host's system
// actor can also read one of Config.Endpoints, by its name.
func (s *Service) Get(ctx context.Context, actor *session.Session, organizationID, id string) (Endpoint, error) {
	r, err := s.read(ctx, actor, organizationID, id)
	return endpointOf(r), err
}

// List returns an organization's endpoints, oldest first.
func (s *Service) List(ctx context.Context, actor *session.Session, organizationID string) ([]Endpoint, error) {
	access, err := s.tenancy.Authorize(ctx, actor, organizationID, needManage)
	if err != nil {
		return nil, err
	}
	records, err := s.endpointsOf(ctx, access.Organization.ID)
	return shapes.Map(records, endpointOf), err
}

func (s *Service) endpointsOf(ctx context.Context, organizationID string) ([]endpointRecord, error) {
	return s.endpoints.List(ctx, extend.Query{OrganizationID: organizationID, Limit: mostEndpoints})
}

// Update changes an endpoint. Deliveries that are waiting go to its new address.
func (s *Service) Update(ctx context.Context, actor *session.Session, organizationID, id string, p UpdateParams) (_ Endpoint, err error) {
	var clean endpoint
	if p.URL != nil {
		if clean.URL, err = s.checkURL(ctx, actor, organizationID, *p.URL); err != nil {
			return Endpoint{}, err
		}
	}
	if p.Events != nil {
		if clean.Events, err = cleanEvents(*p.Events); err != nil {
			return Endpoint{}, err
		}
	}
	r, err := s.change(ctx, actor, organizationID, id, func(ctx context.Context, r endpointRecord) (endpointRecord, error) {
		if err := s.checkEvents(clean.Events, r.Value.Events); err != nil {
			return r, kernel.NothingWritten(err)
		}
		action, e := "webhook.updated", &r.Value
		if p.URL != nil && clean.URL != e.URL {
			e.URL, e.FailingSince = clean.URL, time.Time{}
		}
		if p.Events != nil {
			e.Events = clean.Events
		}
		if p.Enabled != nil && *p.Enabled == e.Off {
			if action, e.Off, e.FailingSince = "webhook.enabled", !e.Off, (time.Time{}); e.Off {
				action = "webhook.disabled"
			}
		}
		return s.save(ctx, actor, action, r)
	})
	return endpointOf(r), err
}

// Delete removes an endpoint. Deliveries that are waiting are not sent.
func (s *Service) Delete(ctx context.Context, actor *session.Session, organizationID, id string) error {
	_, err := s.change(ctx, actor, organizationID, id, func(ctx context.Context, r endpointRecord) (endpointRecord, error) {
		if err := s.endpoints.Delete(ctx, r.ID); err != nil {
			return r, err
		}
		return r, s.audit(ctx, kernel.By(actor), "webhook.deleted", r)
	})
	return err
}

func (s *Service) save(ctx context.Context, actor *session.Session, action string, r endpointRecord) (endpointRecord, error) {
	r, err := s.endpoints.Update(ctx, r)
	if err != nil {
		return r, err
	}
	return r, s.audit(ctx, kernel.By(actor), action, r)
}
