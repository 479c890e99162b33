// Package importrun is what package importing and the import from Better Auth do alike:
// writing a batch, the dry run, and counting what became of each row.
package importrun

import (
	"cmp"
	"context"
	"errors"
	"time"

	"github.com/orgauth/orgauth/storage"
)

// Timeout is how long a dry run may leave its transaction idle while it reads the source.
const Timeout = 10 * time.Minute

var errDryRun = errors.New("rolled back")

// DryRun calls fn in one transaction, which it rolls back.
func DryRun(ctx context.Context, store storage.Transactor, fn func(context.Context) error) error {
	err := store.InTx(storage.WithTimeout(ctx, Timeout), func(ctx context.Context) error { return cmp.Or(fn(ctx), errDryRun) })
	if errors.Is(err, errDryRun) {
		return nil
	}
	return err
}

// Writer stores rows a batch at a time.
type Writer[Row, Result any] struct {
	Store storage.Transactor
	Row   func(context.Context, Row) (Result, error)
	// These run in the batch's transaction, and may be nil. Replan is the store's, from package bulk.
	Replan, Before, After func(context.Context) error
}

// Write stores a batch in one transaction. It returns the rows' results only if all are stored.
func (w Writer[Row, Result]) Write(ctx context.Context, batch []Row) ([]Result, error) {
	results := make([]Result, len(batch))
	rows := func(ctx context.Context) (err error) {
		for i := 0; i < len(batch) && err == nil; i++ {
			results[i], err = w.Row(ctx, batch[i])
		}
		return err
	}
	err := w.Store.InTx(ctx, func(ctx context.Context) error {
		for _, step := range []func(context.Context) error{w.Replan, w.Before, rows, w.After} {
			if step == nil {
				continue
			}
			if err := step(ctx); err != nil {
				return err
			}
		}
		return nil
	})
	if err != nil {
		return nil, err
	}
	return results, nil
}
