// Package importer copies a Better Auth database into an orgauth store.
//
// It adds what the store lacks, a batch to a transaction, and overwrites nothing. So a run
// that was cut short is finished by running it again.
package importer

import (
	"cmp"
	"context"
	"fmt"
	"runtime"
	"slices"
	"strconv"
	"strings"
	"time"

	"golang.org/x/sync/errgroup"

	"github.com/orgauth/orgauth/internal/ids"
	"github.com/orgauth/orgauth/internal/importrun"
	"github.com/orgauth/orgauth/storage"
)

// table says how to import one of Better Auth's tables, or one part of its rows.
type table struct {
	name string
	// required and optional list the columns that convert and the parts read, separated by spaces.
	required, optional string
	// convert may be slow. It runs beside other calls, and does not touch the store.
	convert func(*Import, context.Context, *row) record
	// parts are the columns that are stored apart from their row, and so can be added to it later.
	parts []table
	// later says that the first release did not import this, so the ledger knows every row that ever was.
	later bool
}

func (t table) reads(column string) bool {
	return slices.Contains(strings.Fields(fold("id createdAt updatedAt "+t.required+" "+t.optional)), fold(column))
}

// tables is in the order that puts owners before what they own, and roles before their holders.
func tables() []table {
	return []table{
		users, organizations, storedRoles, members, teams, teamMembers, invitations, connections,
		accounts, twoFactors, passkeys, sessions, apiKeys, signingKeys, oauthClients, oauthConsents,
	}
}

// Import is one run, whose source has been checked.
type Import struct {
	Options
	source  *Source
	secrets secrets
	now     time.Time
	report  Report
	plan    *plan
	// connections has every SSO provider of the source by its provider id. One that cannot be imported is zero.
	connections map[string]storage.Connection
	// lockedTeams has the teams that the current batch has read, by id.
	lockedTeams map[string]*lockedTeam

	destination
	history
}

// Prepare reads the source for all that would stop an import, a wrong secret included.
// The caller closes the result.
func Prepare(ctx context.Context, source *Source, o Options) (_ *Import, err error) {
	im := &Import{Options: o, source: source, secrets: newSecrets(o.Secrets), now: time.Now().UTC().Truncate(time.Millisecond)}
	if err := cmp.Or(source.use(o.Layout), source.require(users), source.require(accounts)); err != nil {
		return nil, err
	}
	if im.plan, err = newPlan(ctx); err != nil {
		return nil, err
	}
	for _, step := range []func(context.Context) error{im.survey, im.confirmSecrets, im.listConnections, im.compareRows} {
		if err := step(ctx); err != nil {
			im.Close()
			return nil, err
		}
	}
	return im, nil
}

// Close removes the import's temporary file.
func (im *Import) Close() { im.plan.close() }

// Run imports into a target.
func (im *Import) Run(ctx context.Context, target Target) (_ Report, err error) {
	im.destination = destinationOf(target)
	switch ctx = storage.WithTimeout(ctx, importrun.Timeout); {
	case !im.DryRun:
		err = im.copyTables(ctx)
	case target.Scratch == nil:
		err = importrun.DryRun(ctx, target.Store, im.copyTables)
	default:
		err = importrun.DryRun(ctx, target.Scratch, func(ctx context.Context) error { return importrun.DryRun(ctx, target.Store, im.copyTables) })
	}
	return im.report.finished(), err
}

func (im *Import) copyTables(ctx context.Context) error {
	if err := im.readHistory(ctx); err != nil {
		return err
	}
	var done, total int
	for _, count := range im.report.Tables {
		total += count.rows
	}
	for i := range im.report.Tables {
		count := &im.report.Tables[i]
		err := im.source.batches(ctx, count.table.name, func(rows []*row) error {
			if err := im.copyBatch(ctx, count, rows); err != nil {
				return err
			}
			done += len(rows)
			im.Progress(done, max(done, total))
			return nil
		})
		if err != nil {
			return fmt.Errorf("table %s: %w", count.Name, err)
		}
	}
	if err := im.findOwnerless(ctx); err != nil {
		return err
	}
	return im.audit(ctx)
}

// copyBatch writes some rows, and then the parts of those that the target has.
func (im *Import) copyBatch(ctx context.Context, count *Count, rows []*row) error {
	for _, r := range rows {
		if err := im.applyPlan(ctx, count.table, r); err != nil {
			return err
		}
	}
	kept, err := im.copyRows(ctx, count, rows)
	for i := 0; i < len(count.parts) && err == nil; i++ {
		again := make([]*row, len(kept))
		for n, r := range kept {
			again[n] = r.afresh()
		}
		_, err = im.copyRows(ctx, &count.parts[i], again)
	}
	return err
}

func (im *Import) copyRows(ctx context.Context, count *Count, rows []*row) (kept []*row, _ error) {
	records := im.convert(ctx, count.table, rows)
	outcomes, err := im.write(ctx, count.table, records)
	if err != nil {
		return nil, err
	}
	for i, r := range records {
		if im.tally(count, r.row, outcomes[i]); outcomes[i].LeftOut == "" {
			kept = append(kept, r.row)
		}
		if outcomes[i].LeftOut == "" && !outcomes[i].AlreadyThere && r.created != nil {
			if err := r.created(ctx); err != nil {
				return nil, err
			}
		}
	}
	return kept, nil
}

// convert uses every core, because backup codes are hashed slowly. It drops the rows that lack a part.
func (im *Import) convert(ctx context.Context, t table, rows []*row) []record {
	records := make([]record, len(rows))
	var group errgroup.Group
	group.SetLimit(runtime.GOMAXPROCS(0))
	for i, row := range rows {
		group.Go(func() error {
			records[i] = t.convert(im, ctx, row)
			records[i].row = row
			return nil
		})
	}
	_ = group.Wait() // A row keeps its own fault.
	return slices.DeleteFunc(records, func(r record) bool { return r.create == nil && r.row.fault == "" })
}

const actionFinished = "import.finished"

func (im *Import) audit(ctx context.Context) error {
	details := map[string]string{}
	for _, count := range im.report.finished().Tables {
		if count.Imported > 0 {
			details[count.table.name] = strconv.Itoa(count.Imported)
		}
	}
	if len(details) == 0 {
		return nil
	}
	return im.store.AppendAuditEvent(ctx, storage.AuditEvent{ID: ids.New(), Action: actionFinished, Details: details, CreatedAt: time.Now().UTC()})
}
