// Package kvstore implements every interface of package storage but Schema on an ordered,
// transactional key-value database. A [Backend] supplies seven methods, and the
// store does the rest: indexes, uniqueness, cascades, savepoints and encoding.
// Packages memory and kvstore/bolt are back ends.
//
// Transactions run one at a time. Reads outside a transaction do not wait for it,
// and see only what has been committed.
package kvstore

import (
	"context"
	"errors"
	"fmt"
	"strconv"

	"github.com/orgauth/orgauth/storage"
)

// formatVersion is the version of the keys and values that this release writes.
// Raise it in a release that adds a table, an index or a field, since an older
// release would not keep those up to date, and build any new index in [New].
const formatVersion = 1

// The first byte of a key is the number of its table. These two belong to no table.
const (
	versionKey      key = "\x00version"
	namespacePrefix key = "\xfe"
)

// ErrNewerFormat reports that a later release of orgauth has written to the database.
var ErrNewerFormat = errors.New("kvstore: a newer release of orgauth wrote this database")

// Store keeps orgauth's records in a [Backend]. Create one with [New].
type Store struct {
	backend Backend
	// writer holds a value while a transaction is open. It is a channel so that
	// waiting for it can be canceled.
	writer chan struct{}
}

var _ storage.Store = (*Store)(nil)

// New returns the store in a back end, which must be empty or hold a store's data.
// Nothing else may write to the back end, not even a second Store. There is nothing
// to migrate. It returns [ErrNewerFormat] for data that this release cannot read.
func New(ctx context.Context, backend Backend) (*Store, error) {
	if backend == nil {
		return nil, errors.New("kvstore: the back end is nil")
	}
	s := &Store{backend: backend, writer: make(chan struct{}, 1)}
	if err := s.write(ctx, checkFormat); err != nil {
		return nil, err
	}
	return s, nil
}

// checkFormat marks an empty database with the format's version, and refuses one
// that has another version or none.
func checkFormat(v *view) error {
	stored := v.get(versionKey)
	if stored == nil {
		for range v.scan(span{start: "\x00", end: "\xff\xff"}) {
			return errors.New("kvstore: the database holds data that orgauth did not write; give the store an empty one")
		}
		v.put(versionKey, []byte(strconv.Itoa(formatVersion)))
		return nil
	}
	version, err := strconv.Atoi(string(stored))
	switch {
	case err != nil || version < 1:
		return fmt.Errorf("%w: its format version is %.20q", errDamaged, stored)
	case version > formatVersion:
		return fmt.Errorf("%w: it has format %d and this release reads up to %d, so upgrade orgauth", ErrNewerFormat, version, formatVersion)
	}
	return nil
}
