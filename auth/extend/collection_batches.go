package extend

import (
	"cmp"
	"context"
	"errors"
	"slices"

	"github.com/orgauth/orgauth/internal/bulk"
	"github.com/orgauth/orgauth/internal/records"
	"github.com/orgauth/orgauth/storage"
)

// ListAll returns every record that a query selects, however many pages that takes.
func (c *Collection[T]) ListAll(ctx context.Context, q Query) (all []Record[T], _ error) {
	err := c.Each(ctx, q, func(record Record[T]) error {
		all = append(all, record)
		return nil
	})
	return all, err
}

// GetAll returns those of the records that exist, by id. The SQL stores read hundreds with one query.
func (c *Collection[T]) GetAll(ctx context.Context, ids []string) (map[string]Record[T], error) {
	all := map[string]Record[T]{}
	for batch := range slices.Chunk(possibleIDs(ids), bulk.Size) {
		found, err := c.kernel.Batches.GetRecords(ctx, c.cfg.Kind, batch)
		if err != nil {
			return nil, err
		}
		for _, stored := range found {
			if record, err := c.decode(stored, nil); err == nil {
				all[record.ID] = record
			} else if !errors.Is(err, storage.ErrNotFound) {
				return nil, err
			}
		}
	}
	return all, nil
}

// CreateAll stores all of the records or none. One that has a CreatedAt keeps it, so that
// records can be moved in from elsewhere.
func (c *Collection[T]) CreateAll(ctx context.Context, list []Record[T]) (err error) {
	if len(list) == 0 {
		return nil
	}
	now, stored := c.kernel.Now(), make([]storage.Record, len(list))
	for i, record := range list {
		record.ID, record.Version, record.UpdatedAt = cmp.Or(record.ID, NewID()), records.FirstVersion(), now
		record.CreatedAt = asStored(cmp.Or(record.CreatedAt, now))
		if stored[i], err = c.encode(&record); err != nil {
			return err
		}
	}
	return c.kernel.InTx(ctx, func(ctx context.Context) error {
		for batch := range slices.Chunk(stored, bulk.Size) {
			if err := c.makeRoomForAll(ctx, batch); err != nil {
				return err
			}
			if err := c.kernel.Batches.CreateRecords(ctx, batch); err != nil {
				return err
			}
		}
		return nil
	})
}

// makeRoomForAll spends queries of its own only on a record that has a key, or whose id is taken.
func (c *Collection[T]) makeRoomForAll(ctx context.Context, batch []storage.Record) error {
	ids := make([]string, len(batch))
	for i := range batch {
		ids[i] = batch[i].ID
	}
	taken, err := c.kernel.Batches.GetRecords(ctx, c.cfg.Kind, ids)
	for _, record := range batch {
		if err == nil && (record.Key != "" || slices.ContainsFunc(taken, func(old storage.Record) bool { return old.ID == record.ID })) {
			err = records.MakeRoom(ctx, c.store, record, c.kernel.Now())
		}
	}
	return err
}

// DeleteAll removes those of the records that exist, all or none.
func (c *Collection[T]) DeleteAll(ctx context.Context, ids []string) error {
	if ids = possibleIDs(ids); len(ids) == 0 {
		return nil
	}
	return c.kernel.InTx(ctx, func(ctx context.Context) error {
		for batch := range slices.Chunk(ids, bulk.Size) {
			if err := c.kernel.Batches.DeleteRecords(ctx, c.cfg.Kind, batch); err != nil {
				return err
			}
		}
		return nil
	})
}

// possibleIDs returns the ids that a record can have, each once. They are sorted, so that
// writers lock records in the same order.
func possibleIDs(ids []string) []string {
	return slices.DeleteFunc(slices.Compact(slices.Sorted(slices.Values(ids))), func(id string) bool { return !records.Fits(id, records.MaxID) })
}
