package storage

import (
	"context"
	"time"
)

// Record is one value that a feature keeps. Kind and ID identify it.
type Record struct {
	// Kind names the feature's collection. Kind and ID have 1 to 128 bytes each.
	Kind string
	ID   string
	// UserID and OrganizationID are optional. Deleting either owner deletes the record.
	UserID         string
	OrganizationID string
	// Key is optional, has up to 512 bytes, and is unique among the records of one Kind.
	Key string
	// SortKey orders lists, and has up to 255 bytes.
	SortKey string
	// Version counts the record's updates. See [Records.UpdateRecord].
	Version int64
	// Data is opaque, and at most 1 MiB.
	Data []byte
	// ExpiresAt is zero for a record that is kept until it is deleted.
	ExpiresAt time.Time
	CreatedAt time.Time
	UpdatedAt time.Time
}

// RecordQuery selects records of one kind. An empty owner matches all.
type RecordQuery struct {
	_ [0]func() // Not comparable, so that it can gain a list or a function.

	Kind           string
	UserID         string
	OrganizationID string
	// AfterSortKey and AfterID continue a listing: pass those of the last record
	// seen. They count only if AfterID is set.
	AfterSortKey string
	AfterID      string
	Descending   bool
	// Limit is the most records to return. It is always positive.
	Limit int
}

// Records stores the data of every feature that has no interface of its own, so
// that a new feature asks nothing new of an adapter.
type Records interface {
	CreateRecord(ctx context.Context, record Record) error
	GetRecord(ctx context.Context, kind, id string) (Record, error)
	// GetRecordByKey finds nothing for an empty key.
	GetRecordByKey(ctx context.Context, kind, key string) (Record, error)
	// UpdateRecord replaces the record with the same Kind, ID and Version, in one
	// write, and stores it with that Version plus one. If the stored Version is
	// another, it returns ErrNotFound.
	UpdateRecord(ctx context.Context, record Record) error
	// DeleteRecord succeeds for exactly one of any number of concurrent calls.
	DeleteRecord(ctx context.Context, kind, id string) error
	// ListRecords returns one page, by SortKey and then ID. An index must serve it.
	ListRecords(ctx context.Context, q RecordQuery) ([]Record, error)
	// ScanRecords returns up to limit records of any kind that sort after the given
	// one, by Kind and then ID. With a userID, it returns only that user's.
	ScanRecords(ctx context.Context, userID, afterKind, afterID string, limit int) ([]Record, error)
	// DeleteExpiredRecords deletes up to limit records whose ExpiresAt is set and
	// before the given time, and returns how many.
	DeleteExpiredRecords(ctx context.Context, before time.Time, limit int) (int, error)
}
