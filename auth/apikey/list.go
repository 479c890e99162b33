package apikey

import (
	"context"

	"github.com/orgauth/orgauth/auth/extend"
	"github.com/orgauth/orgauth/auth/extend/shapes"
	"github.com/orgauth/orgauth/internal/kernel"
	"github.com/orgauth/orgauth/session"
)

// Get returns the actor's own key, or one that reaches an organization whose keys they may
// read. The host's system actor can read any.
func (s *Service) Get(ctx context.Context, actor *session.Session, id string) (Key, error) {
	r, err := s.reach(ctx, actor, id, needRead)
	if err != nil {
		return Key{}, err
	}
	return s.describe(r), nil
}

// List returns the actor's personal keys, oldest first. A confined session gets those of
// its organization. A key that has expired is listed for another 30 days.
func (s *Service) List(ctx context.Context, actor *session.Session) ([]Key, error) {
	actor, err := s.gate.CurrentPerson(ctx, actor)
	if err != nil {
		return nil, err
	}
	if actor.User.ID == "" {
		return nil, nil
	}
	records, err := s.store.all(ctx, actor.User.ID, actor.ConfinedTo)
	return shapes.Map(records, s.describe), err
}

// ListShared returns an organization's own keys, oldest first.
func (s *Service) ListShared(ctx context.Context, actor *session.Session, organizationID string) ([]Key, error) {
	access, err := s.tenancy.Authorize(ctx, actor, organizationID, needRead)
	if err != nil {
		return nil, err
	}
	records, err := s.store.all(ctx, "", access.Organization.ID)
	return shapes.Map(records, s.describe), err
}

// MemberQuery selects one page of the personal keys in an organization.
type MemberQuery struct {
	_ [0]func() // Not comparable, so that it can gain a list or a function.

	OrganizationID string
	// AfterID continues a listing: pass the ID of the last key seen. If that key has been
	// deleted since, the listing starts again, so that none is missed.
	AfterID string
	// Limit is at most 1000. Default 100. A shorter page is the last.
	Limit int
}

// MemberKeys is one page of personal keys, oldest first.
type MemberKeys struct {
	Keys []Key
	// Emails has the address of each key's user, by their id.
	Emails map[string]string
}

// ListMemberKeys returns the personal keys that work in an organization.
func (s *Service) ListMemberKeys(ctx context.Context, actor *session.Session, q MemberQuery) (MemberKeys, error) {
	access, err := s.tenancy.Authorize(ctx, actor, q.OrganizationID, needRead)
	if err != nil {
		return MemberKeys{}, err
	}
	next := extend.Query{OrganizationID: access.Organization.ID, Limit: q.Limit}
	if q.AfterID != "" {
		last, err := s.store.personal.Get(ctx, q.AfterID)
		if kernel.NotFoundAs(err, nil) != nil {
			return MemberKeys{}, err
		}
		if last.OrganizationID == next.OrganizationID {
			next.AfterSortKey, next.AfterID = last.SortKey, last.ID
		}
	}
	records, err := s.store.personal.List(ctx, next)
	if err != nil {
		return MemberKeys{}, err
	}
	page := MemberKeys{Keys: shapes.Map(records, s.describe), Emails: map[string]string{}}
	for _, r := range records {
		if err := s.addEmail(ctx, page.Emails, r.UserID); err != nil {
			return MemberKeys{}, err
		}
	}
	return page, nil
}

// memberKeysAndNext also returns the AfterID of the next page, or "" if that would be empty.
func (s *Service) memberKeysAndNext(ctx context.Context, actor *session.Session, q MemberQuery) (page MemberKeys, next string, err error) {
	if page, err = s.ListMemberKeys(ctx, actor, q); err != nil || len(page.Keys) == 0 || len(page.Keys) < q.Limit {
		return page, "", err
	}
	q.AfterID, q.Limit = page.Keys[len(page.Keys)-1].ID, 1
	rest, err := s.ListMemberKeys(ctx, actor, q)
	if len(rest.Keys) > 0 {
		next = q.AfterID
	}
	return page, next, err
}

func (s *Service) addEmail(ctx context.Context, emails map[string]string, userID string) error {
	if _, known := emails[userID]; known {
		return nil
	}
	user, err := s.kernel.Store.GetUser(ctx, userID)
	emails[userID] = user.Email
	return kernel.NotFoundAs(err, nil)
}
