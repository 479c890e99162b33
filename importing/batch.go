package importing

import (
	"context"
	"errors"
	"iter"

	"github.com/orgauth/orgauth/internal/bulk"
	"github.com/orgauth/orgauth/internal/importrun"
)

var errUnsteady = errors.New("the source gave other rows when it was read again; each of its sequences must start anew whenever it is ranged over")

// inBatches writes the expected number of rows, and reports each once its batch is stored.
func inBatches[T any](ctx context.Context, r *run, rows iter.Seq2[T, error], expected int, write func(context.Context, T) (outcome, error)) error {
	if expected == 0 {
		return nil
	}
	batch := make([]T, 0, bulk.Size)
	flush := func() error {
		outcomes, err := importrun.Writer[T, outcome]{Store: r.kernel, Replan: r.kernel.Batches.Replan, Row: write}.Write(ctx, batch)
		if err != nil {
			return err
		}
		for _, o := range outcomes {
			r.tally(o)
		}
		if r.done, batch = r.done+len(batch), batch[:0]; r.Progress != nil {
			r.Progress(r.done, r.total)
		}
		return nil
	}
	err := each(ctx, rows, func(row T) error {
		switch batch, expected = append(batch, row), expected-1; {
		case expected < 0:
			return errUnsteady
		case expected == 0 || len(batch) == cap(batch):
			return flush()
		}
		return nil
	})
	if err == nil && expected > 0 {
		return errUnsteady
	}
	return err
}
