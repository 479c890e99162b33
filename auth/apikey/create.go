package apikey

import (
	"cmp"
	"context"
	"crypto/rand"
	"encoding/json"
	"net/http"
	"slices"
	"time"

	"github.com/orgauth/orgauth/auth/extend"
	"github.com/orgauth/orgauth/internal/callers"
	"github.com/orgauth/orgauth/internal/gate"
	"github.com/orgauth/orgauth/internal/input"
	"github.com/orgauth/orgauth/internal/kernel"
	"github.com/orgauth/orgauth/internal/keyrecord"
	"github.com/orgauth/orgauth/internal/keys"
	"github.com/orgauth/orgauth/internal/refuse"
	"github.com/orgauth/orgauth/internal/tenancy"
	"github.com/orgauth/orgauth/internal/web/i18n"
	"github.com/orgauth/orgauth/org"
	"github.com/orgauth/orgauth/ratelimit"
	"github.com/orgauth/orgauth/session"
)

const (
	// shownCharacters is how much of a key is kept in clear, after its prefix.
	shownCharacters = 4
	maxOverlap      = 30 * day
	newKeysPerHour  = 100
)

var (
	errOverlap  = refuse.Invalid("overlap", "The old key can go on working for up to %d days.", maxOverlap/day)
	errReplaced = refuse.With(http.StatusConflict, "KEY_REPLACED", "This key has been replaced. Use the new one.")
	errUnbound  = refuse.With(http.StatusBadRequest, "KEY_HAS_NO_ORGANIZATION", "Choose an organization for this key first.")
)

// CreateParams describes a new key.
type CreateParams struct {
	// OrganizationID is the one organization that the key works in.
	OrganizationID string
	// Shared makes it the organization's own key, which outlasts its maker's membership.
	// Otherwise it is the actor's personal key.
	Shared bool
	// Name is optional, and has up to 100 characters.
	Name string
	// Permissions must be among the actor's. With none, a personal key only says who its
	// user is, and a shared key is refused.
	Permissions org.Permissions
	// AllPermissions takes the place of that list. A personal key then follows its user's
	// role, and a shared key gets a list of all that the actor may do today.
	AllPermissions bool
	// Lifetime is zero for as long as Config.MaxLifetime allows.
	Lifetime time.Duration
	// Prefix replaces Config.Prefix. Unless it starts with that, the key is no bearer token.
	Prefix string
	// Metadata is a JSON object of at most 4 KiB. Whoever can change the key can write it.
	Metadata json.RawMessage
	// ConfigID is a label by which Better Auth's client tells kinds of key apart. It gives no access.
	ConfigID string
}

// Create makes a key, and returns it with its Secret.
func (s *Service) Create(ctx context.Context, actor *session.Session, p CreateParams) (Key, error) {
	need := needCreate
	if !p.Shared {
		if err := gate.Person(actor); err != nil {
			return Key{}, err
		}
		if err := s.takeNewKey(ctx, actor); err != nil {
			return Key{}, err
		}
		need = needMember
	}
	return s.grant(ctx, actor, p.OrganizationID, need, func(ctx context.Context, actor *session.Session, access tenancy.Access) (Key, error) {
		value, err := s.valueOf(access, p)
		r := madeBy(actor, access, !p.Shared, value)
		if err == nil {
			err = s.mayAdd(ctx, r)
		}
		if err != nil {
			return Key{}, kernel.NothingWritten(err)
		}
		return s.issue(ctx, actor, "api_key.created", r)
	})
}

// takeNewKey bounds the mail that announces personal keys. A confined session counts
// apart, so that an organization cannot use up its member's allowance.
func (s *Service) takeNewKey(ctx context.Context, actor *session.Session) error {
	return s.limits.Take(ctx, "api-key/"+actor.User.ID+"/"+actor.ConfinedTo, ratelimit.Rule{Limit: newKeysPerHour, Window: time.Hour})
}

func (s *Service) valueOf(maker tenancy.Access, p CreateParams) (v keyrecord.Value, err error) {
	if v.Prefix = cmp.Or(p.Prefix, s.cfg.Prefix); !keyPrefix.MatchString(v.Prefix) {
		return v, errPrefix
	}
	if v.Name, err = cleanName(p.Name); err != nil {
		return v, err
	}
	if v.ConfigID, err = input.Line("configId", p.ConfigID, maxName); err != nil {
		return v, err
	}
	if v.Metadata, err = cleanMetadata(p.Metadata); err != nil {
		return v, err
	}
	if v.ExpiresAt, err = s.expiry(p.Lifetime); err != nil {
		return v, err
	}
	v.Permissions, err = choosePermissions(maker, !p.Shared, p.Permissions, p.AllPermissions)
	return v, err
}

func madeBy(actor *session.Session, access tenancy.Access, personal bool, value keyrecord.Value) record {
	r := record{OrganizationID: access.Organization.ID, Value: value}
	if personal {
		setHolder(&r, callers.HolderOf(actor, access.Member))
	} else {
		r.Value.CreatedBy = actor.User.ID
	}
	return r
}

// mayAdd refuses one more key for r's owner.
func (s *Service) mayAdd(ctx context.Context, r record) error {
	if err := s.checker.NeedAllowed(ctx, r.OrganizationID); err != nil {
		return err
	}
	if err := s.tenancy.NeedFeature(ctx, r.OrganizationID, string(Feature)); err != nil {
		return err
	}
	return s.needRoom(ctx, r, s.limitOf(r))
}

func (s *Service) limitOf(r record) int {
	if r.UserID != "" {
		return s.cfg.MaxPerMember
	}
	return s.cfg.MaxPerOrganization
}

func (s *Service) needRoom(ctx context.Context, r record, limit int) error {
	existing, err := s.store.all(ctx, r.UserID, r.OrganizationID)
	if len(slices.DeleteFunc(existing, s.expired)) >= limit {
		return refuse.Forbidden("API_KEY_LIMIT_REACHED", "There can be %d of these API keys. Delete one first.", s.limitOf(r))
	}
	return err
}

func (s *Service) expired(r record) bool { return keyOf(r).expiredBy(s.kernel.Now()) }

// issue gives r an id and a secret, and stores it.
func (s *Service) issue(ctx context.Context, actor *session.Session, action string, r record) (Key, error) {
	secret := r.Value.Prefix + rand.Text() + rand.Text()
	r.ID, r.Key, r.SortKey, r.ExpiresAt = cmp.Or(r.ID, extend.NewID()), keys.Hash(secret), keyrecord.SortKey(s.kernel.Now()), r.Value.KeptUntil()
	r.Value.Start = secret[:len(r.Value.Prefix)+shownCharacters]
	r, err := s.store.of(r).Create(ctx, r)
	if err == nil {
		err = s.forgetExpired(ctx, r)
	}
	if err == nil {
		err = s.audit(ctx, kernel.By(actor), action, r)
	}
	if err == nil && r.UserID != "" && actor.User.EmailVerified {
		err = s.mail.Notify(ctx, actor.User, "api-key-added", i18n.T("An API key was added to your account"),
			i18n.T("A new API key that starts with %s can now act for you.", r.Value.Start))
	}
	key := keyOf(r)
	key.Secret = secret
	return key, err
}

// forgetExpired keeps no more expired keys of r's owner than they may have live ones.
func (s *Service) forgetExpired(ctx context.Context, r record) error {
	existing, err := s.store.all(ctx, r.UserID, r.OrganizationID)
	expired := slices.DeleteFunc(existing, func(r record) bool { return !s.expired(r) })
	for ; err == nil && len(expired) > s.limitOf(r); expired = expired[1:] {
		err = kernel.NotFoundAs(s.store.of(r).Delete(ctx, expired[0].ID), nil)
	}
	return err
}

// Rotate makes a new key like an old one, with as long a life, and returns it with its
// Secret. The old one works for the overlap, of up to 30 days, or until it expires if that
// is sooner. For an organization's key, the actor needs every permission that it has.
func (s *Service) Rotate(ctx context.Context, actor *session.Session, id string, overlap time.Duration) (Key, error) {
	old, need, err := s.changeable(ctx, actor, id)
	switch {
	case err != nil:
		return Key{}, err
	case old.OrganizationID == "":
		return Key{}, errUnbound
	case overlap < 0 || overlap > maxOverlap:
		return Key{}, errOverlap
	case old.UserID != "":
		if err := s.takeNewKey(ctx, actor); err != nil {
			return Key{}, err
		}
	}
	return s.grant(ctx, actor, old.OrganizationID, need, func(ctx context.Context, actor *session.Session, access tenancy.Access) (Key, error) {
		old, err := s.reread(ctx, old)
		if err == nil {
			err = s.mayRotate(ctx, access, old)
		}
		if err != nil {
			return Key{}, kernel.NothingWritten(err)
		}
		value, err := s.successorOf(old)
		if err != nil {
			return Key{}, err
		}
		r, end := madeBy(actor, access, old.UserID != "", value), s.kernel.Now().Add(overlap)
		r.ID = extend.NewID()
		_, err = s.save(ctx, old, func(old *record) {
			if old.Value.ReplacedBy = r.ID; !keyOf(*old).expiredBy(end) {
				old.Value.ExpiresAt = end
			}
			old.Value.Disabled = old.Value.Disabled || overlap == 0 // Another instance's clock may be behind.
		})
		if err != nil {
			return Key{}, err
		}
		return s.issue(ctx, actor, "api_key.rotated", r)
	})
}

func (s *Service) mayRotate(ctx context.Context, access tenancy.Access, old record) error {
	if old.Value.ReplacedBy != "" {
		return errReplaced
	}
	if old.UserID == "" {
		if err := needAll(access, old.Value.Permissions); err != nil {
			return err
		}
	}
	if s.expired(old) {
		return s.mayAdd(ctx, old)
	}
	if err := s.checker.NeedAllowed(ctx, old.OrganizationID); err != nil {
		return err
	}
	return s.needRoom(ctx, old, 2*s.limitOf(old)) // Even at the limit, every key can have a successor.
}

func (s *Service) successorOf(old record) (_ keyrecord.Value, err error) {
	was := old.Value
	v := keyrecord.Value{Name: was.Name, Prefix: cmp.Or(was.Prefix, s.cfg.Prefix), ConfigID: was.ConfigID, Permissions: was.Permissions, Metadata: was.Metadata}
	var lifetime time.Duration
	if !was.ExpiresAt.IsZero() {
		lifetime = min(max(was.ExpiresAt.Sub(old.CreatedAt).Round(time.Second), minLifetime), s.longestLifetime())
	}
	v.ExpiresAt, err = s.expiry(lifetime)
	return v, err
}
