// Package bolt keeps orgauth's records in one file, with bbolt. It implements every
// interface of package storage but Schema. A commit is on disk when it returns.
//
// One process uses a file at a time, so this store suits a host with one instance.
package bolt

import (
	"context"
	"errors"
	"fmt"
	"io"
	"time"

	"go.etcd.io/bbolt"
	bolterrors "go.etcd.io/bbolt/errors"

	"github.com/orgauth/orgauth/storage/kvstore"
)

// lockWait is how long [Open] waits for a process that is just closing the file.
const lockWait = time.Second

// ErrInUse reports that the file is open elsewhere.
var ErrInUse = errors.New("the file is in use by another process")

type engine = kvstore.Store

// Store is a store in a file. Create one with [Open]. Besides the methods
// listed here, it has those of the interfaces in package storage.
type Store struct {
	*engine
	db *bbolt.DB
}

// Open opens the file at path, or creates it so that only its owner can read it.
// It returns [ErrInUse] if the file stays open elsewhere for a second.
func Open(ctx context.Context, path string) (*Store, error) {
	if path == "" {
		return nil, errors.New("bolt: the path of the file is empty")
	}
	db, err := bbolt.Open(path, 0o600, &bbolt.Options{Timeout: lockWait, FreelistType: bbolt.FreelistMapType})
	switch {
	case errors.Is(err, bolterrors.ErrTimeout):
		return nil, fmt.Errorf("bolt: open %s: %w, and only one can have it open; stop that one first", path, ErrInUse)
	case errors.Is(err, bolterrors.ErrInvalid):
		return nil, fmt.Errorf("bolt: open %s: it is not a bbolt file, or is damaged: %w", path, err)
	case err != nil:
		return nil, fmt.Errorf("bolt: open %s: %w", path, err)
	}
	s := &Store{db: db}
	backend, err := NewBackend(db)
	if err == nil {
		s.engine, err = kvstore.New(ctx, backend)
	}
	if err != nil {
		return nil, errors.Join(fmt.Errorf("bolt: open %s: %w", path, err), db.Close())
	}
	return s, nil
}

// Namespace is [kvstore.Store.Namespace]: a place for the host's own data, which shares the store's transactions.
func (s *Store) Namespace(name string) kvstore.Namespace { return s.engine.Namespace(name) }

// Backup writes a copy of the file, as it is at one moment, while the store is in
// use. A commit that has to enlarge the file waits for it, so w should be fast.
func (s *Store) Backup(w io.Writer) error {
	return s.db.View(func(tx *bbolt.Tx) error {
		_, err := tx.WriteTo(w)
		return err
	})
}

// Close waits for open transactions, and then releases the file.
func (s *Store) Close() error { return s.db.Close() }
