// Package memory keeps orgauth's records in the process, for tests and
// demonstrations. It implements every interface of package storage but Schema, and
// loses everything when the process ends.
//
// Transactions run one at a time. Reads outside a transaction do not wait for
// it, and see only what has been committed.
package memory

import (
	"context"

	"github.com/orgauth/orgauth/storage/kvstore"
)

type engine = kvstore.Store

// Store is an in-memory store. Create one with [New]. Besides the methods
// listed here, it has those of the interfaces in package storage.
type Store struct {
	*engine
}

// New returns an empty store.
func New() *Store {
	store, err := kvstore.New(context.Background(), newBackend())
	if err != nil {
		panic(err) // The back end is empty, and none of its methods can fail.
	}
	return &Store{store}
}

// Namespace is [kvstore.Store.Namespace]: a place for the host's own data, which shares the store's transactions.
func (s *Store) Namespace(name string) kvstore.Namespace { return s.engine.Namespace(name) }
