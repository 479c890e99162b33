package extend

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"strings"
	"time"

	"github.com/orgauth/orgauth/internal/input"
	"github.com/orgauth/orgauth/internal/kernel"
	"github.com/orgauth/orgauth/internal/personal"
	"github.com/orgauth/orgauth/internal/records"
	"github.com/orgauth/orgauth/storage"
)

// CollectionConfig describes a [Collection].
type CollectionConfig struct {
	_ [0]func() // Not comparable, so that it can gain a list or a function.

	// Kind has up to 128 bytes, and is unique in the application. Start it with a name of your
	// own, as in "acme/spare-key". Kinds that later releases add start with "orgauth/".
	Kind string
	// Sealed encrypts each value with the host's secret. The service's Reseal covers it.
	// Ids and keys are not encrypted.
	Sealed bool
	// Credential says that a record lets its user sign in. It is then deleted when the
	// account passes to the real owner of its mailbox, even while the feature is off.
	// That goes by CreatedAt, so replace a credential with a new record.
	Credential bool
}

// Record is a value in a [Collection].
type Record[T any] struct {
	// ID has up to 128 bytes. Default a new one.
	ID string
	// UserID and OrganizationID are optional. Deleting either owner deletes the record.
	UserID         string
	OrganizationID string
	// Key is optional, has up to 512 bytes, and is unique in the collection.
	Key string
	// SortKey orders lists, and has up to 255 bytes.
	SortKey string
	// Value is stored as JSON, of just under 1 MiB at most.
	Value T
	// ExpiresAt is zero for a record that is kept until it is deleted.
	ExpiresAt time.Time

	// The collection sets the rest. Version changes with each update.
	Version   int64
	CreatedAt time.Time
	UpdatedAt time.Time
}

// Collection keeps a feature's values in the host's store. An expired record counts as
// deleted. A missing record is [storage.ErrNotFound], and a taken id or key is
// [storage.ErrConflict]. Calls join the transaction in their context.
//
// It does not know who asks: compare a record's owners with the caller's session.
type Collection[T any] struct {
	cfg      CollectionConfig
	kernel   *kernel.Kernel
	store    storage.Records
	personal *personal.Registry
}

// NewCollection fails if the store does not implement [storage.Records].
func NewCollection[T any](k *Kit, cfg CollectionConfig) (*Collection[T], error) {
	if cfg.Kind == "" || !records.Fits(cfg.Kind, records.MaxID) {
		return nil, fmt.Errorf("CollectionConfig.Kind must be text of 1 to %d bytes", records.MaxID)
	}
	if strings.HasPrefix(cfg.Kind, "orgauth/") {
		return nil, fmt.Errorf("CollectionConfig.Kind is %q, and so one of the library's; start it with a name of your own", cfg.Kind)
	}
	store, err := kernel.Need[storage.Records](k.kernel)
	if err != nil {
		return nil, err
	}
	if err := k.claim("collection", cfg.Kind); err != nil {
		return nil, err
	}
	return &Collection[T]{cfg: cfg, kernel: k.kernel, store: store, personal: k.parts.Users.Personal}, nil
}

// Create stores a new record, and returns it as stored.
func (c *Collection[T]) Create(ctx context.Context, record Record[T]) (Record[T], error) {
	now := c.kernel.Now()
	record.ID, record.Version, record.CreatedAt, record.UpdatedAt = cmp.Or(record.ID, NewID()), records.FirstVersion(), now, now
	stored, err := c.encode(&record)
	if err != nil {
		return Record[T]{}, err
	}
	return record, c.write(ctx, stored, c.store.CreateRecord)
}

// Update replaces a record that was read, and returns it as stored. If it has been
// changed or deleted since, the error is [storage.ErrNotFound].
func (c *Collection[T]) Update(ctx context.Context, record Record[T]) (Record[T], error) {
	old, err := c.Get(ctx, record.ID)
	if err != nil {
		return Record[T]{}, err
	}
	record.CreatedAt, record.UpdatedAt = old.CreatedAt, c.kernel.Now()
	stored, err := c.encode(&record)
	if err != nil {
		return Record[T]{}, err
	}
	record.Version++
	return record, c.write(ctx, stored, c.store.UpdateRecord)
}

// write makes room first: a record that has expired holds its id and key until it is swept.
func (c *Collection[T]) write(ctx context.Context, stored storage.Record, save func(context.Context, storage.Record) error) error {
	return c.kernel.InTx(ctx, func(ctx context.Context) error {
		if err := records.MakeRoom(ctx, c.store, stored, c.kernel.Now()); err != nil {
			return err
		}
		return kernel.NothingWritten(save(ctx, stored))
	})
}

// Get returns the record with an id.
func (c *Collection[T]) Get(ctx context.Context, id string) (Record[T], error) {
	if !records.Fits(id, records.MaxID) {
		return Record[T]{}, storage.ErrNotFound
	}
	return c.decode(c.store.GetRecord(ctx, c.cfg.Kind, id))
}

// Find returns the record with a key.
func (c *Collection[T]) Find(ctx context.Context, key string) (Record[T], error) {
	if !records.Fits(key, records.MaxKey) {
		return Record[T]{}, storage.ErrNotFound
	}
	return c.decode(c.store.GetRecordByKey(ctx, c.cfg.Kind, key))
}

// Delete removes a record. Of racing calls, one succeeds.
func (c *Collection[T]) Delete(ctx context.Context, id string) error {
	if !records.Fits(id, records.MaxID) {
		return storage.ErrNotFound
	}
	return c.store.DeleteRecord(ctx, c.cfg.Kind, id)
}

// Take removes the record with a key and returns it, as for something that works once. Of
// racing calls, one succeeds, and none removes a record that has taken this one's place.
func (c *Collection[T]) Take(ctx context.Context, key string) (Record[T], error) {
	return kernel.Transact(ctx, c.kernel, func(ctx context.Context) (Record[T], error) {
		record, err := c.Find(ctx, key)
		if err == nil {
			_, err = c.Update(ctx, record) // This locks the record, if it is still the one that was read.
		}
		if err != nil {
			return record, kernel.NothingWritten(err)
		}
		return record, c.Delete(ctx, record.ID)
	})
}

// Query selects one page of records, by SortKey and then ID.
type Query struct {
	_ [0]func() // Not comparable, so that it can gain a list or a function.

	UserID         string
	OrganizationID string
	// AllOwners lists every user's and organization's records. Without it, a query that
	// names no owner is an error, so that a session without an organization sees nothing.
	AllOwners bool
	// AfterSortKey and AfterID continue a listing: pass those of the last record seen.
	AfterSortKey string
	AfterID      string
	Descending   bool
	// Limit is at most 1000. Default 100.
	Limit int
}

// List returns a page. One that is shorter than the limit is the last.
func (c *Collection[T]) List(ctx context.Context, q Query) ([]Record[T], error) {
	if q.AllOwners == (q.UserID != "" || q.OrganizationID != "") {
		return nil, fmt.Errorf("a query of %s needs either an owner or AllOwners", c.cfg.Kind)
	}
	limit, err := input.PageSize(q.Limit, 0)
	if err != nil {
		return nil, err
	}
	if !records.Fits(q.UserID+q.OrganizationID+q.AfterSortKey+q.AfterID, 3*records.MaxID+records.MaxSortKey) {
		return nil, nil
	}
	next := storage.RecordQuery{
		Kind: c.cfg.Kind, UserID: q.UserID, OrganizationID: q.OrganizationID,
		AfterSortKey: q.AfterSortKey, AfterID: q.AfterID, Descending: q.Descending, Limit: limit,
	}
	var page []Record[T]
	for {
		found, err := c.store.ListRecords(ctx, next)
		if err != nil {
			return nil, err
		}
		for _, stored := range found {
			next.AfterSortKey, next.AfterID = stored.SortKey, stored.ID
			if record, err := c.decode(stored, nil); err == nil {
				page = append(page, record)
			} else if !errors.Is(err, storage.ErrNotFound) {
				return nil, err
			}
		}
		if len(found) < limit || len(page) >= limit {
			return page[:min(len(page), limit)], nil
		}
	}
}

// Each calls visit for every record that a query selects, page after page, until it returns
// an error. Visit may update or delete its record.
func (c *Collection[T]) Each(ctx context.Context, q Query, visit func(Record[T]) error) error {
	for q.Limit = cmp.Or(q.Limit, input.MaxPageSize); ; {
		page, err := c.List(ctx, q)
		for i := 0; i < len(page) && err == nil; i++ {
			q.AfterSortKey, q.AfterID, err = page[i].SortKey, page[i].ID, visit(page[i])
		}
		if err != nil || len(page) < q.Limit {
			return err
		}
	}
}

func (c *Collection[T]) encode(r *Record[T]) (storage.Record, error) {
	if c.cfg.Credential && r.UserID == "" {
		return storage.Record{}, fmt.Errorf("a record of %s is a credential, and needs a UserID", c.cfg.Kind)
	}
	r.ExpiresAt = asStored(r.ExpiresAt)
	value, err := json.Marshal(r.Value)
	if err != nil {
		return storage.Record{}, err
	}
	stored := storage.Record{
		Kind: c.cfg.Kind, ID: r.ID, UserID: r.UserID, OrganizationID: r.OrganizationID, Key: r.Key, SortKey: r.SortKey,
		Version: r.Version, ExpiresAt: r.ExpiresAt, CreatedAt: r.CreatedAt, UpdatedAt: r.UpdatedAt,
	}
	marks := records.Marks{Sealed: c.cfg.Sealed, Credential: c.cfg.Credential, OwnExport: c.personal.Exporters[c.cfg.Kind] != nil}
	records.Pack(c.kernel.Keys, &stored, value, marks)
	return stored, records.Check(stored)
}

// asStored cuts a time to what every store keeps.
func asStored(t time.Time) time.Time { return t.UTC().Truncate(time.Millisecond) }

func (c *Collection[T]) decode(s storage.Record, err error) (Record[T], error) {
	if err != nil {
		return Record[T]{}, err
	}
	if records.Expired(s, c.kernel.Now()) {
		return Record[T]{}, storage.ErrNotFound
	}
	record := Record[T]{
		ID: s.ID, UserID: s.UserID, OrganizationID: s.OrganizationID, Key: s.Key, SortKey: s.SortKey,
		Version: s.Version, ExpiresAt: s.ExpiresAt, CreatedAt: s.CreatedAt, UpdatedAt: s.UpdatedAt,
	}
	value, err := records.Unpack(c.kernel.Keys, s)
	if err == nil {
		err = json.Unmarshal(value, &record.Value)
	}
	if err != nil {
		return Record[T]{}, fmt.Errorf("reading %s: %w", records.Name(s), err)
	}
	return record, nil
}
