// Package importing brings users, their password hashes and identities, organizations
// and members over from another system.
//
// An import only adds. It writes a batch to a transaction, so one that was cut short is
// finished by running it again, and it remembers what it wrote, so a later run brings back
// nothing that was removed since. It sends no mail, and calls no hook for new users or
// organizations.
package importing

import (
	"context"
	"fmt"
	"strconv"
	"time"

	"github.com/orgauth/orgauth/auth"
	"github.com/orgauth/orgauth/internal/account"
	"github.com/orgauth/orgauth/internal/ids"
	"github.com/orgauth/orgauth/internal/importrun"
	"github.com/orgauth/orgauth/internal/kernel"
	"github.com/orgauth/orgauth/internal/parts"
	"github.com/orgauth/orgauth/storage"
)

// Options says how to import. The zero value writes, and tells nobody.
type Options struct {
	// DryRun works in one transaction, which it rolls back. That may hold up other writers.
	DryRun bool
	// Remark hears of each row that is left out, changed, or needs a look.
	Remark func(Remark)
	// Progress hears after each batch how many rows are done, and how many there are.
	Progress func(done, total int)
}

// run is one import.
type run struct {
	Options
	marks
	users         *account.Users
	organizations storage.Organizations
	members       storage.Members

	now         time.Time
	report      Report
	done, total int
	// contested holds the ids of rows that were left out since someone else has their id.
	// A member row that names no more than such an id could mean either.
	contested map[contestedID]bool
}

// kindSlug is for an organization that has no id but its slug.
const kindSlug Kind = "slug"

type contestedID struct {
	kind Kind
	id   string
}

// Run imports into the service's store. It reads the whole source before it writes, so an
// error of the source leaves the store as it was. A row that cannot be imported is no
// error: it is counted in the report, which after an error covers what was done.
func Run(ctx context.Context, a *auth.Service, source Source, o Options) (Report, error) {
	p := parts.Of(a)
	r := &run{Options: o, marks: marks{kernel: p.Kernel, run: ids.New()}, users: p.Users, now: p.Kernel.Now(), contested: map[contestedID]bool{}}
	size, err := source.measure(ctx, r.now)
	if err == nil && size.organizations+size.members > 0 {
		if r.organizations, err = kernel.Need[storage.Organizations](r.kernel); err == nil {
			r.members, err = kernel.Need[storage.Members](r.kernel)
		}
	}
	if err != nil {
		return Report{}, fmt.Errorf("nothing was written: %w", err)
	}
	r.total = size.total()
	if o.DryRun {
		err = importrun.DryRun(ctx, r.kernel, func(ctx context.Context) error { return r.copy(ctx, source, size) })
	} else if err = r.copy(ctx, source, size); err == nil {
		err = r.audit(ctx)
	}
	if err != nil {
		return r.report, fmt.Errorf("the import stopped, and can be run again: %w", err)
	}
	return r.report, nil
}

func (r *run) copy(ctx context.Context, source Source, size size) error {
	for rank, count := range size.users {
		if err := inBatches(ctx, r, source.usersOfRank(rank, r.now), count, r.writeUser); err != nil {
			return err
		}
	}
	if err := inBatches(ctx, r, source.Organizations, size.organizations, r.writeOrganization); err != nil {
		return err
	}
	if err := inBatches(ctx, r, source.Members, size.members, r.writeMember); err != nil {
		return err
	}
	return each(ctx, source.Organizations, func(o Organization) error { return r.checkOwner(ctx, o) })
}

func (r *run) audit(ctx context.Context) error {
	details := map[string]string{}
	for _, kind := range []Kind{KindUser, KindOrganization, KindMember} {
		if n := r.report.of(kind).Imported; n > 0 {
			details[string(kind)] = strconv.Itoa(n)
		}
	}
	if len(details) == 0 {
		return nil
	}
	return r.kernel.Audit(ctx, kernel.System, storage.AuditEvent{Action: "import.rows_added", Details: details})
}
