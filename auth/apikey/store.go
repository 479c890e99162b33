package apikey

import (
	"context"
	"errors"

	"github.com/orgauth/orgauth/auth/extend"
	"github.com/orgauth/orgauth/internal/keyrecord"
	"github.com/orgauth/orgauth/internal/keys"
	"github.com/orgauth/orgauth/storage"
)

type (
	record     = extend.Record[keyrecord.Value]
	collection = extend.Collection[keyrecord.Value]
)

// keyStore keeps the two kinds apart, since only a personal key is its user's credential.
type keyStore struct{ personal, owned *collection }

func newKeyStore(kit *extend.Kit) (s keyStore, err error) {
	if s.personal, err = extend.NewCollection[keyrecord.Value](kit, extend.CollectionConfig{Kind: keyrecord.PersonalKind, Credential: true}); err != nil {
		return s, err
	}
	s.personal.ExportAs(func(r record) any { return replyOf(keyOf(r)) })
	s.owned, err = extend.NewCollection[keyrecord.Value](kit, extend.CollectionConfig{Kind: keyrecord.OrganizationKind})
	return s, err
}

func (s keyStore) of(r record) *collection {
	if r.UserID != "" {
		return s.personal
	}
	return s.owned
}

func (s keyStore) get(ctx context.Context, id string) (record, error) {
	r, err := s.personal.Get(ctx, id)
	if errors.Is(err, storage.ErrNotFound) {
		return s.owned.Get(ctx, id)
	}
	return r, err
}

func (s keyStore) find(ctx context.Context, secret string) (record, error) {
	hash := keys.Hash(secret)
	r, err := s.personal.Find(ctx, hash)
	if errors.Is(err, storage.ErrNotFound) {
		return s.owned.Find(ctx, hash)
	}
	return r, err
}

// all returns a user's keys, in one organization or in any, or else an organization's own. The oldest comes first.
func (s keyStore) all(ctx context.Context, userID, organizationID string) ([]record, error) {
	return s.of(record{UserID: userID}).ListAll(ctx, extend.Query{UserID: userID, OrganizationID: organizationID})
}

// edit stores what change makes of a key. A last use is stored under no lock, and may
// come in between, so change is then given the key again.
func (s keyStore) edit(ctx context.Context, r record, change func(*record)) (record, error) {
	const attempts = 5
	for range attempts {
		change(&r)
		r.ExpiresAt = r.Value.KeptUntil()
		saved, err := s.of(r).Update(ctx, r)
		if !errors.Is(err, storage.ErrNotFound) {
			return saved, err
		}
		if r, err = s.of(r).Get(ctx, r.ID); err != nil {
			return r, err
		}
	}
	return r, errors.New("the API key keeps changing")
}
