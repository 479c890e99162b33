package setup

import (
	"cmp"
	"context"
	"crypto/rand"
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"net/http"
	"time"

	"github.com/orgauth/orgauth/auth/extend"
	"github.com/orgauth/orgauth/internal/gate"
	"github.com/orgauth/orgauth/internal/input"
	"github.com/orgauth/orgauth/internal/kernel"
	"github.com/orgauth/orgauth/internal/refuse"
	"github.com/orgauth/orgauth/internal/tenancy"
	"github.com/orgauth/orgauth/session"
	"github.com/orgauth/orgauth/storage"
)

const (
	day             = 24 * time.Hour
	defaultLifetime = 7 * day
	maxLifetime     = 30 * day
	maxLinks        = 10
)

var (
	errNoRecipient = refuse.Invalid("recipient", "Say who the link is for.")
	errLifetime    = refuse.Invalid("expiresIn", "A set-up link lasts between a minute and 30 days.")
	errTooMany     = refuse.Forbidden("SETUP_LINK_LIMIT_REACHED", "An organization can have %d set-up links. Revoke one first.", maxLinks)
	errNotFound    = refuse.With(http.StatusNotFound, "SETUP_LINK_NOT_FOUND", "There is no such set-up link.")
)

// CreateParams describes a new link.
type CreateParams struct {
	_ [0]func() // Not comparable, so that it can gain a list or a function.

	OrganizationID string
	// Recipient says who the link is for, in the list, the audit log and the owners' mail.
	// Nothing is sent there, and whoever has the link can use it.
	Recipient string
	// Lifetime is between a minute and 30 days. Default seven days.
	Lifetime time.Duration
}

// Link describes a set-up link that has not ended.
type Link struct {
	_ [0]func() // Not comparable, so that it can gain a list or a function.

	ID             string
	OrganizationID string
	Recipient      string
	// URL is set only by [Service.Create]. It cannot be read again.
	URL string
	// CreatedBy is the id of the user who made the link, or empty for the host.
	CreatedBy string
	CreatedAt time.Time
	ExpiresAt time.Time
	// OpenedAt is zero until someone has begun to use the link.
	OpenedAt time.Time
}

// grant is what is stored of a link. Its record belongs to the organization and to the maker.
type grant struct {
	Recipient string `json:"recipient"`
	// Role is what the holder acts as, and MemberID the membership that must still cover it.
	Role     string    `json:"role"`
	MemberID string    `json:"memberId,omitempty"`
	OpenedAt time.Time `json:"openedAt,omitzero"`
	// Told holds when the owners last heard of each kind of step.
	Told map[string]time.Time `json:"told,omitempty"`
}

type record = extend.Record[grant]

func linkOf(r record) Link {
	return Link{
		ID: r.ID, OrganizationID: r.OrganizationID, Recipient: r.Value.Recipient,
		CreatedBy: r.UserID, CreatedAt: r.CreatedAt, ExpiresAt: r.ExpiresAt, OpenedAt: r.Value.OpenedAt,
	}
}

func keyOf(token string) string {
	sum := sha256.Sum256([]byte(token))
	return hex.EncodeToString(sum[:])
}

func (p *CreateParams) clean() (err error) {
	if p.Recipient, err = input.Line("recipient", p.Recipient, input.MaxName); err != nil {
		return err
	}
	switch p.Lifetime = cmp.Or(p.Lifetime, defaultLifetime); {
	case p.Recipient == "":
		return errNoRecipient
	case p.Lifetime < time.Minute || p.Lifetime > maxLifetime:
		return errLifetime
	}
	return nil
}

// Create makes a link, and tells the organization's owners. A user must have signed in
// recently, with their second factor if they have one, and not be impersonated.
func (s *Service) Create(ctx context.Context, actor *session.Session, p CreateParams) (Link, error) {
	need := tenancy.Grant
	need.OwnRecord = true
	return tenancy.Change(ctx, s.tenancy, actor, p.OrganizationID, need, func(ctx context.Context, access tenancy.Access) (Link, error) {
		if err := s.mayCreate(ctx, actor, access.Organization.ID, &p); err != nil {
			return Link{}, kernel.NothingWritten(err)
		}
		// A holder who acted as an owner could point the provider at themselves, and sign in as one.
		role := access.Member.Role
		if access.Roles.Cover(role, tenancy.Admin) {
			role = tenancy.Admin
		}
		token, id := rand.Text(), extend.NewID()
		r, err := s.links.Create(ctx, record{
			ID: id, SortKey: id, Key: keyOf(token), OrganizationID: access.Organization.ID, UserID: actor.User.ID,
			ExpiresAt: s.kernel.Now().Add(p.Lifetime), Value: grant{Recipient: p.Recipient, Role: role, MemberID: access.Member.ID},
		})
		if err != nil {
			return Link{}, err
		}
		link := linkOf(r)
		link.URL = s.sites.Origin + s.sites.Path(startPath) + "?token=" + token
		if err := s.audit(ctx, actor, "setup_link.created", r); err != nil {
			return Link{}, err
		}
		return link, s.tellOfLink(ctx, actor, access.Organization, r)
	})
}

func (s *Service) mayCreate(ctx context.Context, actor *session.Session, organizationID string, p *CreateParams) error {
	if err := cmp.Or(s.gate.StepUp(ctx, actor, gate.Demand{OrganizationID: organizationID}), p.clean()); err != nil {
		return err
	}
	open, err := s.open(ctx, organizationID)
	if len(open) >= maxLinks {
		return errTooMany
	}
	return err
}

// List returns an organization's links that still work, oldest first.
func (s *Service) List(ctx context.Context, actor *session.Session, organizationID string) ([]Link, error) {
	access, err := s.tenancy.Authorize(ctx, actor, organizationID, tenancy.Manage)
	if err != nil {
		return nil, err
	}
	return s.open(ctx, access.Organization.ID)
}

func (s *Service) open(ctx context.Context, organizationID string) ([]Link, error) {
	records, err := s.links.List(ctx, extend.Query{OrganizationID: organizationID, Limit: input.MaxPageSize})
	var links []Link
	for _, r := range records {
		if err := s.checkMaker(ctx, r); err == nil {
			links = append(links, linkOf(r))
		} else if !errors.Is(err, errEnded) {
			return nil, err
		}
	}
	return links, err
}

// Revoke ends a link at once, also for someone who is using it. What they have set up stays.
func (s *Service) Revoke(ctx context.Context, actor *session.Session, organizationID, id string) error {
	_, err := tenancy.Change(ctx, s.tenancy, actor, organizationID, tenancy.Manage, func(ctx context.Context, access tenancy.Access) (record, error) {
		r, err := s.links.Get(ctx, id)
		if err == nil && r.OrganizationID != access.Organization.ID {
			err = errNotFound
		}
		if err == nil {
			err = s.links.Delete(ctx, id)
		}
		if err != nil {
			return r, kernel.NothingWritten(kernel.NotFoundAs(err, errNotFound))
		}
		return r, s.audit(ctx, actor, "setup_link.revoked", r)
	})
	return err
}

func (s *Service) audit(ctx context.Context, actor *session.Session, action string, r record) error {
	return s.kernel.Audit(ctx, kernel.By(actor), eventOf(action, r))
}

func eventOf(action string, r record) storage.AuditEvent {
	return storage.AuditEvent{Action: action, OrganizationID: r.OrganizationID, Details: map[string]string{"linkId": r.ID, "recipient": r.Value.Recipient}}
}
