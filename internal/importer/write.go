package importer

import (
	"context"
	"errors"

	"github.com/orgauth/orgauth/internal/importrun"
	"github.com/orgauth/orgauth/internal/kernel"
	"github.com/orgauth/orgauth/storage"
)

// record is a converted row. That of a part which its row lacks is zero.
type record struct {
	row *row
	// userID and organizationID name the record's owners, or with isOwner the record itself.
	userID, organizationID string
	isOwner                bool
	// shortLived keeps the record out of the ledger.
	shortLived bool

	// create may return a [leftOut], if it has written nothing.
	create func(context.Context) error
	// present reports whether the store has this very record. A miss may be [storage.ErrNotFound].
	present func(context.Context) (bool, error)
	// compare is set for an owner. A miss is [storage.ErrNotFound].
	compare func(context.Context) (likeness, error)
	// clash is the reason to give if create conflicts with another record.
	clash leftOut
	// instead, if set, runs in place of create for a row with a fault.
	instead func(context.Context) error
	// created, if set, reports what follows from the record. It runs once, after its batch.
	created func(context.Context) error
}

// leftOut is why a row is not imported. It names no value, so that rows can be counted by reason.
type leftOut string

func (reason leftOut) Error() string { return string(reason) }

// write stores a batch in one transaction. A missing owner spoils a transaction, but
// is rare, so owners are looked up only on a second try. A dry run gets no second try.
func (im *Import) write(ctx context.Context, t table, batch []record) ([]importrun.Outcome, error) {
	if len(batch) == 0 {
		return nil, nil
	}
	ctx, cancel := context.WithTimeout(ctx, importrun.Timeout)
	defer cancel()
	outcomes, err := im.tryBatch(ctx, t, batch, im.DryRun || t.later || im.inUse)
	if errors.Is(err, storage.ErrNotFound) && !im.DryRun {
		return im.tryBatch(ctx, t, batch, true)
	}
	return outcomes, err
}

func (im *Import) tryBatch(ctx context.Context, t table, batch []record, checkOwners bool) ([]importrun.Outcome, error) {
	var ledger ledgerPage
	im.lockedTeams = map[string]*lockedTeam{}
	return importrun.Writer[record, importrun.Outcome]{
		Store: im.transactor, Replan: im.replan,
		Before: func(ctx context.Context) (err error) {
			ledger, err = im.readLedger(ctx, t, batch)
			return err
		},
		Row: func(ctx context.Context, r record) (importrun.Outcome, error) {
			alreadyThere, err := im.writeOne(ctx, t, r, ledger.has(r), checkOwners)
			reason, isReason := errors.AsType[leftOut](err)
			if err == nil || reason.isFinal() {
				ledger.add(r)
			}
			if isReason {
				err = nil
			}
			return importrun.Outcome{LeftOut: string(reason), AlreadyThere: alreadyThere}, err
		},
		After: func(ctx context.Context) error {
			if err := im.saveTeamSizes(ctx); err != nil {
				return err
			}
			return im.writeLedger(ctx, ledger)
		},
	}.Write(ctx, batch)
}

func (im *Import) writeOne(ctx context.Context, t table, r record, importedBefore, checkOwners bool) (alreadyThere bool, err error) {
	if r.row.fault != "" {
		if err := im.refuseNamesake(ctx, t, r, importedBefore); err != nil {
			return false, err
		}
		return false, im.refuse(ctx, r)
	}
	if !r.isOwner {
		if err := im.checkOwners(ctx, r.userID, r.organizationID, checkOwners); err != nil {
			return false, err
		}
	}
	reason := errRemovedHere
	if !importedBefore {
		if reason, err = im.doubt(ctx, t, r); err != nil {
			return false, err
		}
	}
	if reason == "" {
		if reason, err = r.clash, r.create(ctx); !errors.Is(err, storage.ErrConflict) {
			return false, err
		}
	}
	if err := im.refuseNamesake(ctx, t, r, importedBefore); err != nil {
		return false, err
	}
	if present, err := r.present(ctx); !errors.Is(err, storage.ErrNotFound) && (present || err != nil) {
		return true, err
	}
	return false, reason
}

// refuse returns a row's fault, and points out an unwanted row that is in the target all the same.
func (im *Import) refuse(ctx context.Context, r record) error {
	if r.instead != nil {
		if err := r.instead(ctx); err != nil {
			return err
		}
	}
	if !r.row.unwanted || r.present == nil {
		return r.row.fault
	}
	present, err := r.present(ctx)
	if err == nil && present {
		r.row.alert("an earlier import brought it, and it stays in orgauth until you remove it there")
	}
	if kernel.NotFoundAs(err, nil) != nil {
		return err
	}
	return r.row.fault
}

const (
	errNoUser         leftOut = "its user is not imported"
	errNoOrganization leftOut = "its organization is not imported"
)

// checkOwners refuses an unwanted owner, which an earlier import may have brought. With inStore, also a missing one.
func (im *Import) checkOwners(ctx context.Context, userID, organizationID string, inStore bool) error {
	for _, owner := range []struct {
		table, id string
		present   func(context.Context) (bool, error)
		missing   leftOut
	}{
		{userTable, userID, exists(im.store.GetUser, userID), errNoUser},
		{organizationTable, organizationID, exists(im.store.GetOrganization, organizationID), errNoOrganization},
	} {
		if owner.id == "" {
			continue
		}
		err := im.refuseUnwanted(ctx, owner.table, owner.id, owner.missing)
		if err == nil && inStore {
			_, err = owner.present(ctx)
		}
		if err != nil {
			return kernel.NotFoundAs(err, owner.missing)
		}
	}
	return nil
}

// exists is a record's present, for a lookup by the record's own id.
func exists[T any](get func(context.Context, string) (T, error), id string) func(context.Context) (bool, error) {
	return func(ctx context.Context) (bool, error) {
		_, err := get(ctx, id)
		return err == nil, err
	}
}

// conflictIf returns [storage.ErrConflict] if a record is present, for a write that would not notice.
func conflictIf(ctx context.Context, present func(context.Context) (bool, error)) error {
	found, err := present(ctx)
	if found && err == nil {
		return storage.ErrConflict
	}
	return kernel.NotFoundAs(err, nil)
}
