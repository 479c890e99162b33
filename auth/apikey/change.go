package apikey

import (
	"cmp"
	"context"
	"encoding/json"
	"net/http"
	"time"

	"github.com/orgauth/orgauth/internal/callers"
	"github.com/orgauth/orgauth/internal/gate"
	"github.com/orgauth/orgauth/internal/kernel"
	"github.com/orgauth/orgauth/internal/keyrecord"
	"github.com/orgauth/orgauth/internal/refuse"
	"github.com/orgauth/orgauth/internal/tenancy"
	"github.com/orgauth/orgauth/org"
	"github.com/orgauth/orgauth/session"
)

var (
	errNoValues = refuse.With(http.StatusBadRequest, "NO_VALUES_TO_UPDATE", "The request changes nothing.")
	errOver     = refuse.With(http.StatusBadRequest, "KEY_EXPIRED", "This key has expired, and cannot be brought back. Replace it.")
	errBound    = refuse.With(http.StatusConflict, "KEY_HAS_ORGANIZATION", "This key belongs to an organization already, and cannot move.")
)

// UpdateParams changes a key. A nil field stays as it is, and the others are as in [CreateParams].
type UpdateParams struct {
	_ [0]func() // Not comparable, so that it can gain a list or a function.

	Name    *string
	Enabled *bool
	// Lifetime counts from now.
	Lifetime    *time.Duration
	Permissions *org.Permissions
	// AllPermissions takes the place of the key's list. To narrow it again, set Permissions.
	AllPermissions bool
	Metadata       *json.RawMessage
}

func (p UpdateParams) setsPermissions() bool { return p.Permissions != nil || p.AllPermissions }

func (p UpdateParams) grants() bool {
	return p.Enabled != nil && *p.Enabled || p.Lifetime != nil || p.setsPermissions()
}

// Update changes the actor's own key, or an organization's. To switch one of those on, or
// to change its expiry or permissions, they need every permission that it then has.
func (s *Service) Update(ctx context.Context, actor *session.Session, id string, p UpdateParams) (Key, error) {
	r, need, err := s.changeable(ctx, actor, id)
	switch {
	case err != nil:
		return Key{}, err
	case p.Name == nil && p.Enabled == nil && p.Metadata == nil && !p.grants():
		return Key{}, errNoValues
	case p.grants() && r.OrganizationID != "":
		return s.grant(ctx, actor, r.OrganizationID, need, func(ctx context.Context, _ *session.Session, access tenancy.Access) (Key, error) {
			r, err := s.reread(ctx, r)
			if err != nil {
				return Key{}, kernel.NothingWritten(err)
			}
			return s.update(ctx, actor, access, r, p)
		})
	case p.setsPermissions():
		return Key{}, errUnbound
	case p.grants():
		if err := s.gate.StepUp(ctx, actor, gate.Demand{}); err != nil {
			return Key{}, err
		}
	}
	return s.restrict(ctx, actor, r, need, func(ctx context.Context, r record) (Key, error) { return s.update(ctx, actor, tenancy.Access{}, r, p) })
}

func (s *Service) update(ctx context.Context, actor *session.Session, access tenancy.Access, r record, p UpdateParams) (Key, error) {
	v, err := s.updated(access, r, p)
	if err != nil {
		return Key{}, kernel.NothingWritten(err)
	}
	action := "api_key.updated"
	if v.Disabled && !r.Value.Disabled {
		action = "api_key.disabled"
	} else if !v.Disabled && r.Value.Disabled {
		action = "api_key.enabled"
	}
	r, err = s.save(ctx, r, func(r *record) {
		v.LastUsedAt = r.Value.LastUsedAt
		r.Value = v
	})
	if err != nil {
		return Key{}, err
	}
	return s.describe(r), s.audit(ctx, kernel.By(actor), action, r)
}

func (s *Service) updated(access tenancy.Access, r record, p UpdateParams) (v keyrecord.Value, err error) {
	switch v = r.Value; {
	case p.Lifetime != nil && v.ReplacedBy != "":
		return v, errReplaced
	case p.grants() && s.expired(r):
		return v, errOver
	case p.Enabled != nil:
		v.Disabled = !*p.Enabled
	}
	if p.Name != nil {
		v.Name, err = cleanName(*p.Name)
	}
	if p.Metadata != nil && err == nil {
		v.Metadata, err = cleanMetadata(*p.Metadata)
	}
	if p.Lifetime != nil && err == nil {
		v.ExpiresAt, err = s.expiry(*p.Lifetime)
	}
	if p.setsPermissions() && err == nil {
		v.Permissions, err = choosePermissions(access, r.UserID != "", *cmp.Or(p.Permissions, &org.Permissions{}), p.AllPermissions)
	}
	if p.grants() && r.UserID == "" && err == nil {
		err = needAll(access, v.Permissions)
	}
	return v, err
}

// Bind gives the actor's imported key an organization, for good. It then has their
// permissions there, narrowed by any that it was imported with.
func (s *Service) Bind(ctx context.Context, actor *session.Session, id, organizationID string) (Key, error) {
	r, _, err := s.changeable(ctx, actor, id)
	if err != nil {
		return Key{}, err
	}
	if r.OrganizationID != "" {
		return Key{}, errBound
	}
	return s.grant(ctx, actor, organizationID, needMember, func(ctx context.Context, actor *session.Session, access tenancy.Access) (Key, error) {
		holder := callers.HolderOf(actor, access.Member)
		r, err := s.reread(ctx, r)
		if err == nil {
			err = s.mayAdd(ctx, record{UserID: holder.UserID, OrganizationID: holder.OrganizationID})
		}
		if err != nil {
			return Key{}, kernel.NothingWritten(err)
		}
		if r, err = s.save(ctx, r, func(r *record) { setHolder(r, holder) }); err != nil {
			return Key{}, err
		}
		return s.describe(r), s.audit(ctx, kernel.By(actor), "api_key.bound", r)
	})
}

// Delete ends a key: the actor's own, their organization's, or a member's personal one
// there. The host's system actor can delete any.
func (s *Service) Delete(ctx context.Context, actor *session.Session, id string) error {
	r, err := s.reach(ctx, actor, id, needDelete)
	if err != nil {
		return err
	}
	_, err = s.restrict(ctx, actor, r, needDelete, func(ctx context.Context, r record) (Key, error) {
		return Key{}, kernel.NotFoundAs(s.remove(ctx, kernel.By(actor), r), errNotFound)
	})
	return err
}

func (s *Service) save(ctx context.Context, r record, change func(*record)) (record, error) {
	s.checker.Changed(ctx, holderOf(r))
	r, err := s.store.edit(ctx, r, change)
	return r, kernel.NotFoundAs(err, errNotFound)
}

func (s *Service) remove(ctx context.Context, actor kernel.Actor, r record) error {
	s.checker.Changed(ctx, holderOf(r))
	if err := s.store.of(r).Delete(ctx, r.ID); err != nil {
		return err
	}
	return s.audit(ctx, actor, "api_key.deleted", r)
}
