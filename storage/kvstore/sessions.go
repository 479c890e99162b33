package kvstore

import (
	"context"
	"slices"
	"time"

	"github.com/orgauth/orgauth/storage"
)

var (
	sessionsByToken = &index[storage.Session]{number: 1, group: func(s *storage.Session) key { return digest(s.TokenHash) }, unique: true}

	sessionsByUser = &index[storage.Session]{
		number: 2,
		group:  func(s *storage.Session) key { return text(s.UserID) },
		order:  func(s *storage.Session) key { return moment(s.CreatedAt) },
		owner:  userTable,
	}

	sessionsByImpersonator = &index[storage.Session]{number: 3, group: func(s *storage.Session) key { return optional(s.ImpersonatedBy) }}
	sessionsByExpiry       = byTime(4, func(s *storage.Session) time.Time { return s.ExpiresAt })

	sessionTable = define(&table[storage.Session]{
		number: 3,
		key:    func(s *storage.Session) key { return text(s.ID) },
		fields: func(c *codec, s *storage.Session) {
			c.text(1, &s.ID)
			c.hash(2, &s.TokenHash)
			c.text(3, &s.UserID)
			c.text(4, &s.ActiveOrganizationID)
			c.text(5, &s.App)
			nested(c, 6, &s.Proofs, proofFields)
			c.text(7, &s.ConfinedTo)
			c.text(8, &s.ImpersonatedBy)
			c.flag(9, &s.Remember)
			c.text(10, &s.IPAddress)
			c.text(11, &s.UserAgent)
			c.time(12, &s.ExpiresAt)
			c.time(13, &s.CreatedAt)
			c.time(14, &s.UpdatedAt)
		},
		indexes: []*index[storage.Session]{sessionsByToken, sessionsByUser, sessionsByImpersonator, sessionsByExpiry},
	})
)

func proofFields(c *codec, p *storage.Proof) {
	c.text(1, &p.Method)
	c.time(2, &p.At)
	c.flag(3, &p.MultiFactor)
	c.text(4, &p.OrganizationID)
	c.text(5, &p.Source)
	c.text(6, &p.ForRoles)
	c.flag(7, &p.ByTwoFactor)
}

// CreateSession implements [storage.Sessions].
func (s *Store) CreateSession(ctx context.Context, session storage.Session) error {
	return sessionTable.create(ctx, s, session)
}

// ResolveSession implements [storage.Sessions].
func (s *Store) ResolveSession(ctx context.Context, tokenHash storage.Hash) (storage.ResolvedSession, error) {
	return result(ctx, s.read, func(v *view) (r storage.ResolvedSession, err error) {
		if r.Session, err = sessionsByToken.get(v, digest(tokenHash)); err != nil {
			return r, err
		}
		user, organization := text(r.Session.UserID), text(r.Session.ActiveOrganizationID)
		r.User = userTable.follow(v, user)
		if member, err := membersByPair.get(v, organization+user); err == nil {
			r.Member, r.Policy = member, organizationTable.follow(v, organization).Policy
		}
		return r, nil
	})
}

// GetSession implements [storage.Sessions].
func (s *Store) GetSession(ctx context.Context, id string) (storage.Session, error) {
	return sessionTable.load(ctx, s, text(id))
}

// ListSessions implements [storage.Sessions].
func (s *Store) ListSessions(ctx context.Context, userID string) ([]storage.Session, error) {
	return sessionsByUser.where(text(userID)).list(ctx, s)
}

// UpdateSession implements [storage.Sessions].
func (s *Store) UpdateSession(ctx context.Context, session storage.Session) error {
	return sessionTable.replace(ctx, s, session)
}

// ExtendSession implements [storage.Sessions].
func (s *Store) ExtendSession(ctx context.Context, id string, expiresAt, updatedAt time.Time) error {
	return sessionTable.update(ctx, s, text(id), func(session *storage.Session) bool {
		session.ExpiresAt, session.UpdatedAt = expiresAt, updatedAt
		return true
	})
}

// DeleteSession implements [storage.Sessions].
func (s *Store) DeleteSession(ctx context.Context, id string) error {
	return sessionTable.delete(ctx, s, text(id))
}

// DeleteUserSessions implements [storage.Sessions].
func (s *Store) DeleteUserSessions(ctx context.Context, userID, keepID string) error {
	return s.write(ctx, func(v *view) error {
		ids := slices.Collect(sessionsByUser.where(text(userID)).ids(v))
		ids = slices.AppendSeq(ids, sessionsByImpersonator.where(text(userID)).ids(v))
		sessionTable.remove(v, without(ids, []key{text(keepID)})...)
		return nil
	})
}

// DeleteExpiredSessions implements [storage.Sessions].
func (s *Store) DeleteExpiredSessions(ctx context.Context, before time.Time, limit int) (int, error) {
	return sessionsByExpiry.sweep(ctx, s, before, limit)
}
