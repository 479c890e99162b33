package join

import (
	"cmp"
	"context"
	"crypto/rand"
	"net/http"
	"time"

	"github.com/orgauth/orgauth/auth/extend"
	"github.com/orgauth/orgauth/auth/extend/shapes"
	"github.com/orgauth/orgauth/internal/input"
	"github.com/orgauth/orgauth/internal/kernel"
	"github.com/orgauth/orgauth/internal/refuse"
	"github.com/orgauth/orgauth/internal/tenancy"
	"github.com/orgauth/orgauth/session"
	"github.com/orgauth/orgauth/storage"
)

const (
	defaultLifetime = 7 * day
	maxLifetime     = 365 * day
	maxCodeLifetime = 30 * day
	maxUses         = 1_000_000
)

var (
	errNoLabel      = refuse.Invalid("label", "Say what the link is for.")
	errLifetime     = refuse.Invalid("expiresIn", "A join link lasts between a minute and 365 days, and one with a code 30 days at most.")
	errMaxUses      = refuse.Invalid("maxUses", "Enter a number of uses up to 1,000,000, or none for no limit.")
	errLinkNotFound = refuse.With(http.StatusNotFound, "JOIN_LINK_NOT_FOUND", "There is no such join link.")
)

// LinkParams describes a new link.
type LinkParams struct {
	_ [0]func() // Not comparable, so that it can gain a list or a function.

	OrganizationID string
	// Label says what the link is for. Those who use it do not see it.
	Label string
	// Role is one that the actor could invite to, other than owner. Default member.
	Role string
	// Lifetime is between a minute and 365 days, or 30 days with a code. Default seven days.
	Lifetime time.Duration
	// MaxUses is zero for no limit.
	MaxUses int
	// Approval turns each use into a request.
	Approval bool
	// WithCode adds a code that people can type. It shares the link's uses.
	WithCode bool
}

// Link describes a join link that has not ended. It may be used up.
type Link struct {
	_ [0]func() // Not comparable, so that it can gain a list or a function.

	ID             string
	OrganizationID string
	Label          string
	Role           string
	// URL and Code are set only by [Service.CreateLink]. They cannot be read again.
	URL, Code string
	HasCode   bool
	Approval  bool
	// Uses counts those who have joined or asked to. A request that is withdrawn or declined no longer counts.
	Uses, MaxUses int
	// CreatedBy is the id of the user who made the link, or empty for the host.
	CreatedBy string
	CreatedAt time.Time
	ExpiresAt time.Time
}

// storedLink is in a record that belongs to the organization and to the maker. The record's
// id is a hash of the token, and its key one of the code.
type storedLink struct {
	Label string `json:"label"`
	Role  string `json:"role"`
	// MemberID is the maker's membership, and empty for the host.
	MemberID string `json:"memberId,omitempty"`
	Approval bool   `json:"approval,omitempty"`
	Uses     int    `json:"uses"`
	MaxUses  int    `json:"maxUses,omitempty"`
}

func (l storedLink) usedUp() bool { return l.MaxUses > 0 && l.Uses >= l.MaxUses }

type linkRecord = extend.Record[storedLink]

func linkOf(r linkRecord) Link {
	return Link{
		ID: r.ID, OrganizationID: r.OrganizationID, Label: r.Value.Label, Role: r.Value.Role, HasCode: r.Key != "", Approval: r.Value.Approval,
		Uses: r.Value.Uses, MaxUses: r.Value.MaxUses, CreatedBy: r.UserID, CreatedAt: r.CreatedAt, ExpiresAt: r.ExpiresAt,
	}
}

func (p *LinkParams) clean() (err error) {
	if p.Label, err = input.Line("label", p.Label, input.MaxName); err != nil {
		return err
	}
	switch p.Lifetime = cmp.Or(p.Lifetime, defaultLifetime); {
	case p.Label == "":
		return errNoLabel
	case p.Lifetime < time.Minute || p.Lifetime > maxLifetime || p.WithCode && p.Lifetime > maxCodeLifetime:
		return errLifetime
	case p.MaxUses < 0 || p.MaxUses > maxUses:
		return errMaxUses
	}
	return nil
}

// CreateLink makes a link. It ends early, and for good, once its maker could no longer make it.
func (s *Service) CreateLink(ctx context.Context, actor *session.Session, p LinkParams) (Link, error) {
	need := needToAdmit
	need.OwnRecord = true
	return tenancy.Change(ctx, s.tenancy, actor, p.OrganizationID, need, func(ctx context.Context, access tenancy.Access) (Link, error) {
		if err := s.checkNewLink(ctx, access, &p); err != nil {
			return Link{}, kernel.NothingWritten(err)
		}
		token, code := rand.Text(), ""
		r := linkRecord{
			ID: linkID(token), SortKey: extend.NewID(), OrganizationID: access.Organization.ID, UserID: actor.User.ID, ExpiresAt: s.kernel.Now().Add(p.Lifetime),
			Value: storedLink{Label: p.Label, Role: p.Role, MemberID: access.Member.ID, Approval: p.Approval, MaxUses: p.MaxUses},
		}
		if p.WithCode {
			code = newCode()
			r.Key = s.codeKeys(code)[0]
		}
		r, err := s.links.Create(ctx, r)
		if err != nil {
			return Link{}, err
		}
		link := linkOf(r)
		link.Code = code
		if link.URL, err = s.sites.MailURL(ctx, s.sites.Platform(), Way{Token: token}.path()); err != nil {
			return Link{}, err
		}
		return link, s.kernel.Audit(ctx, kernel.By(actor), linkEvent("join_link.created", r))
	})
}

func (s *Service) checkNewLink(ctx context.Context, access tenancy.Access, p *LinkParams) (err error) {
	if p.Role, err = grantable(access, p.Role); err != nil {
		return err
	}
	if err := p.clean(); err != nil {
		return err
	}
	existing, err := s.linksOf(ctx, access.Organization.ID)
	if len(existing) >= s.cfg.MaxLinks {
		return refuse.Forbidden("JOIN_LINK_LIMIT_REACHED", "An organization can have %d join links. Revoke one first.", s.cfg.MaxLinks)
	}
	return err
}

// ListLinks returns an organization's links, oldest first.
func (s *Service) ListLinks(ctx context.Context, actor *session.Session, organizationID string) ([]Link, error) {
	access, err := s.tenancy.Authorize(ctx, actor, organizationID, needToSee)
	if err != nil {
		return nil, err
	}
	return s.linksOf(ctx, access.Organization.ID)
}

func (s *Service) linksOf(ctx context.Context, organizationID string) ([]Link, error) {
	records, err := s.links.List(ctx, extend.Query{OrganizationID: organizationID, Limit: input.MaxPageSize})
	return shapes.Map(records, linkOf), err
}

// RevokeLink ends a link and its code. Those who have joined stay, and requests keep waiting.
// The actor must be able to grant the link's role.
func (s *Service) RevokeLink(ctx context.Context, actor *session.Session, organizationID, id string) error {
	_, err := tenancy.Change(ctx, s.tenancy, actor, organizationID, needToSee, func(ctx context.Context, access tenancy.Access) (linkRecord, error) {
		r, err := s.links.Get(ctx, id)
		switch {
		case err != nil:
		case r.OrganizationID != access.Organization.ID:
			err = errLinkNotFound
		case !access.Roles.Cover(access.Member.Role, r.Value.Role):
			err = errRoleAbove
		default:
			err = s.links.Delete(ctx, id)
		}
		if err != nil {
			return r, kernel.NothingWritten(kernel.NotFoundAs(err, errLinkNotFound))
		}
		return r, s.kernel.Audit(ctx, kernel.By(actor), linkEvent("join_link.revoked", r))
	})
	return err
}

// giveBack frees the use that a request took. The caller has locked the organization.
func (s *Service) giveBack(ctx context.Context, id string) error {
	if id == "" {
		return nil
	}
	r, err := s.links.Get(ctx, id)
	if err == nil {
		r.Value.Uses--
		_, err = s.links.Update(ctx, r)
	}
	return kernel.NotFoundAs(err, nil)
}

func linkEvent(action string, r linkRecord) storage.AuditEvent {
	return storage.AuditEvent{
		Action: action, OrganizationID: r.OrganizationID, Details: map[string]string{"linkId": r.ID, "label": r.Value.Label, "role": r.Value.Role},
	}
}
