package sqlengine

import (
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/orgauth/orgauth/storage"
)

var _ storage.Records = (*Store)(nil)

var recordTable = &table[storage.Record]{
	name: "@records", keyColumns: 2,
	columns: func(r *storage.Record) []column {
		return []column{
			{"kind", &r.Kind},
			{"id", &r.ID},
			{"user_id", (*optionalText)(&r.UserID)},
			{"organization_id", (*optionalText)(&r.OrganizationID)},
			{"unique_key", (*optionalText)(&r.Key)},
			{"sort_key", &r.SortKey},
			{"version", &r.Version},
			{"data", (*blob)(&r.Data)},
			{"expires_at", (*optionalMillis)(&r.ExpiresAt)},
			{"created_at", (*millis)(&r.CreatedAt)},
			{"updated_at", (*millis)(&r.UpdatedAt)},
		}
	},
}

func ofKind(kind string) clause { return where("kind = ?", kind) }

// CreateRecord implements [storage.Records].
func (s *Store) CreateRecord(ctx context.Context, record storage.Record) error {
	err := s.onRecords(ctx, func(ctx context.Context) error { return recordTable.create(ctx, s, record) })
	if s.dialect.missingTable.is(err) {
		return fmt.Errorf("%w: %w", errors.ErrUnsupported, err)
	}
	return err
}

// GetRecord implements [storage.Records].
func (s *Store) GetRecord(ctx context.Context, kind, id string) (storage.Record, error) {
	return s.getRecord(ctx, ofKind(kind).and("id = ?", id))
}

func (b batches) GetRecords(ctx context.Context, kind string, ids []string) ([]storage.Record, error) {
	if !b.s.dialect.reservesIndexes {
		return recordTable.list(ctx, b.s, among("id", ids).and("kind = ?", kind))
	}
	return queryAll(ctx, b.s, eachRecord(recordTable.selectList(""), kind, ids, ""), recordTable.dest)
}

// eachRecord selects columns of some records in PostgreSQL. Given a list, its planner may read
// the whole kind and filter that. The LIMIT makes it look each id up.
func eachRecord(columns, kind string, ids []string, lock string) clause {
	listed := among("id", ids).args
	wanted := "(SELECT DISTINCT wanted FROM unnest(CAST(ARRAY[" + placeholders(len(listed)) + "] AS TEXT[])) AS wanted ORDER BY wanted) AS ids"
	return clause{}.add("SELECT found.* FROM "+wanted, listed...).
		add(", LATERAL (SELECT "+columns+" FROM @records WHERE kind = ? AND id = wanted LIMIT 1"+lock+") AS found", kind)
}

func (b batches) CreateRecords(ctx context.Context, records []storage.Record) error {
	return recordTable.insertAll(ctx, b.s, records, "")
}

func (b batches) DeleteRecords(ctx context.Context, kind string, ids []string) error {
	if !b.s.dialect.reservesIndexes {
		return recordTable.deleteAll(ctx, b.s, among("id", ids).and("kind = ?", kind))
	}
	// Lock the rows first, since a concurrent update would give one another address.
	lock := eachRecord("id", kind, ids, " FOR UPDATE")
	if _, err := b.s.exec(ctx, lock.text, lock.args...); err != nil {
		return err
	}
	addresses := eachRecord("ctid AS address", kind, ids, "")
	return recordTable.deleteAll(ctx, b.s, where("ctid = ANY(ARRAY("+addresses.text+"))", addresses.args...))
}

// GetRecordByKey implements [storage.Records].
func (s *Store) GetRecordByKey(ctx context.Context, kind, key string) (storage.Record, error) {
	return s.getRecord(ctx, ofKind(kind).and("unique_key = ?", key))
}

func (s *Store) getRecord(ctx context.Context, matching clause) (record storage.Record, _ error) {
	err := s.onRecords(ctx, func(ctx context.Context) (err error) {
		record, err = recordTable.get(ctx, s, matching)
		return err
	})
	if s.dialect.missingTable.is(err) {
		return record, storage.ErrNotFound
	}
	return record, err
}

// UpdateRecord implements [storage.Records].
func (s *Store) UpdateRecord(ctx context.Context, record storage.Record) error {
	unchanged := ofKind(record.Kind).and("id = ? AND version = ?", record.ID, record.Version)
	record.Version++
	return recordTable.replace(ctx, s, unchanged, record)
}

// DeleteRecord implements [storage.Records].
func (s *Store) DeleteRecord(ctx context.Context, kind, id string) error {
	err := s.onRecords(ctx, func(ctx context.Context) error { return recordTable.delete(ctx, s, ofKind(kind).and("id = ?", id)) })
	if s.dialect.missingTable.is(err) {
		return storage.ErrNotFound
	}
	return err
}

// ListRecords implements [storage.Records].
func (s *Store) ListRecords(ctx context.Context, q storage.RecordQuery) ([]storage.Record, error) {
	matching := ofKind(q.Kind).andIfSet("user_id = ?", q.UserID).andIfSet("organization_id = ?", q.OrganizationID)
	if s.dialect.reservesIndexes && q.UserID == "" && q.OrganizationID == "" {
		matching = matching.and("sort_key >= ''") // It always holds, and opens the index that has this order.
	}
	operator, order := ">", "sort_key, id"
	if q.Descending {
		operator, order = "<", "sort_key DESC, id DESC"
	}
	if q.AfterID != "" {
		matching = s.dialect.comparePair(matching, "sort_key", "id", operator, q.AfterSortKey, q.AfterID)
	}
	return recordTable.list(ctx, s, matching.orderBy(order).window(0, q.Limit))
}

// ScanRecords implements [storage.Records]. It finds none in a database that has
// not been migrated to hold any.
func (s *Store) ScanRecords(ctx context.Context, userID, afterKind, afterID string, limit int) (records []storage.Record, err error) {
	matching := s.dialect.comparePair(everything().andIfSet("user_id = ?", userID), "kind", "id", ">", afterKind, afterID)
	err = s.ignoreMissingTable(ctx, func(ctx context.Context) (err error) {
		records, err = recordTable.list(ctx, s, matching.orderBy(recordTable.key()).window(0, limit))
		return err
	})
	return records, err
}

// DeleteExpiredRecords implements [storage.Records]. It finds none in a database
// that has not been migrated to hold any.
func (s *Store) DeleteExpiredRecords(ctx context.Context, before time.Time, limit int) (deleted int, err error) {
	err = s.ignoreMissingTable(ctx, func(ctx context.Context) (err error) {
		deleted, err = recordTable.sweep(ctx, s, "expires_at", before, limit)
		return err
	})
	return deleted, err
}

// onRecords runs a statement that the first release's features may send before the host has migrated.
// Until the table is known to exist, its absence must not abort their transaction, as it would on PostgreSQL.
func (s *Store) onRecords(ctx context.Context, statement func(ctx context.Context) error) error {
	if s.hasRecords.Load() || s.transaction(ctx) == nil || s.dialect.missingTable != "42P01" {
		return statement(ctx)
	}
	err := s.InSavepoint(ctx, statement)
	if err == nil || errors.Is(err, storage.ErrNotFound) {
		s.hasRecords.Store(true)
	}
	return err
}

// ignoreMissingTable keeps upkeep working for a host that has not migrated yet.
func (s *Store) ignoreMissingTable(ctx context.Context, fn func(ctx context.Context) error) (err error) {
	if s.transaction(ctx) == nil {
		err = fn(ctx)
	} else {
		err = s.InSavepoint(ctx, fn) // On PostgreSQL the error would abort the transaction.
	}
	if s.dialect.missingTable.is(err) {
		return nil
	}
	return err
}
