package importer

import (
	"cmp"
	"context"
	"encoding/json"

	"github.com/orgauth/orgauth/internal/bulk"
	"github.com/orgauth/orgauth/internal/kernel"
	"github.com/orgauth/orgauth/internal/records"
	"github.com/orgauth/orgauth/storage"
)

// Store is what an import writes to.
type Store interface {
	storage.Store
	storage.Organizations
	storage.Members
	storage.Invitations
	storage.Domains
	storage.Secrets
	storage.Connections
	storage.TwoFactors
	storage.Passkeys
	storage.Records
}

// Target is where one run writes.
type Target struct {
	Store Store
	// Kernel is that of a service on Store. It tells a running application's caches of changes. A dry run has none.
	Kernel *kernel.Kernel
	// Scratch holds a dry run's records if Store has the first release's tables, among which there is none for them.
	Scratch Store
}

// destination is a [Target] as the tables use it.
type destination struct {
	store   Store
	kernel  *kernel.Kernel
	records storage.Records
	batches bulk.Batches
	replan  func(context.Context) error
	// transactor is the kernel if there is one, so that a commit tells the caches.
	transactor storage.Transactor
}

func destinationOf(t Target) destination {
	d := destination{store: t.Store, kernel: t.Kernel, records: t.Store, transactor: t.Store}
	if t.Kernel != nil {
		d.transactor = t.Kernel
	}
	if t.Scratch != nil {
		d.records = apart{t.Scratch}
	}
	var linked bool
	if d.batches, linked = bulk.Of(t.Store); linked {
		d.replan = d.batches.Replan
	}
	if !linked || t.Scratch != nil {
		d.batches = bulk.OneByOne{Records: d.records}
	}
	return d
}

// changed outdates what caches hold of a user or an organization. Either id may be empty.
func (im *Import) changed(ctx context.Context, userID, organizationID string) {
	if im.kernel == nil || !im.inUse {
		return
	}
	if userID != "" {
		im.kernel.UserChanged(ctx, userID)
	}
	if organizationID != "" {
		im.kernel.OrganizationChanged(ctx, organizationID)
	}
}

const errTooLarge leftOut = "it is larger than a record can be"

// save creates a record that has no data yet, and updates one that was read.
func (im *Import) save(ctx context.Context, r storage.Record, value any) error {
	data, err := json.Marshal(value)
	if err != nil {
		return leftOut("it holds an impossible time")
	}
	write := im.records.UpdateRecord
	if r.Data == nil {
		write, r.Version, r.CreatedAt = im.records.CreateRecord, records.FirstVersion(), cmp.Or(r.CreatedAt, im.now)
	}
	r.UpdatedAt = cmp.Or(r.UpdatedAt, im.now)
	if records.Pack(nil, &r, data, records.Marks{}); records.Check(r) != nil {
		return errTooLarge
	}
	return write(ctx, r)
}

// load returns a record and its value.
func load[T any](ctx context.Context, im *Import, kind, id string) (r storage.Record, value T, err error) {
	if r, err = im.records.GetRecord(ctx, kind, id); err != nil {
		return storage.Record{}, value, err
	}
	data, err := records.Unpack(im.Keys, r)
	if err == nil {
		err = json.Unmarshal(data, &value)
	}
	return r, value, err
}

// hasRecord is a record's present, for one that is kept among the store's records.
func (im *Import) hasRecord(kind, id string) func(context.Context) (bool, error) {
	return exists(func(ctx context.Context, id string) (storage.Record, error) {
		return im.records.GetRecord(ctx, kind, id)
	}, id)
}

// apart keeps records in a store that lacks their owners, by wrapping each in one that has none.
type apart struct{ storage.Records }

func wrapped(ctx context.Context, r storage.Record, write func(context.Context, storage.Record) error) error {
	data, err := json.Marshal(r)
	if err != nil {
		return err
	}
	r.UserID, r.OrganizationID, r.Data = "", "", data
	return write(ctx, r)
}

func unwrapped(outer storage.Record, err error) (r storage.Record, _ error) {
	if err == nil {
		err = json.Unmarshal(outer.Data, &r)
	}
	r.Version = outer.Version
	return r, err
}

func (a apart) CreateRecord(ctx context.Context, r storage.Record) error {
	return wrapped(ctx, r, a.Records.CreateRecord)
}

func (a apart) UpdateRecord(ctx context.Context, r storage.Record) error {
	return wrapped(ctx, r, a.Records.UpdateRecord)
}

func (a apart) GetRecord(ctx context.Context, kind, id string) (storage.Record, error) {
	return unwrapped(a.Records.GetRecord(ctx, kind, id))
}

func (a apart) GetRecordByKey(ctx context.Context, kind, key string) (storage.Record, error) {
	return unwrapped(a.Records.GetRecordByKey(ctx, kind, key))
}
