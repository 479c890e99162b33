package importer

import (
	"context"
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"maps"
	"slices"
	"strconv"
	"time"

	"github.com/orgauth/orgauth/internal/kernel"
	"github.com/orgauth/orgauth/internal/records"
	"github.com/orgauth/orgauth/storage"
)

// The ledger has an empty record without an owner for each row that an import has brought.
// Such a row that the target lacks was removed there. The first release kept no ledger, so
// for what it imported the audit log has to tell.
//
// An entry's id is made from the name of its table or part, so those names never change.
const (
	ledgerKind = "orgauth/imported"
	openingID  = "opening"
)

// opening is the ledger's first entry.
type opening struct {
	// UnknownUntil is set if an earlier import had left the audit log before the ledger began.
	UnknownUntil time.Time `json:"unknownUntil,omitzero"`
}

// history is what has happened in the target before this run.
type history struct {
	// inUse says that the store's audit log is not empty.
	inUse bool
	opening
}

const (
	errRemovedHere leftOut = "it was imported before, and has been removed in orgauth since, or an earlier run took it for removed"
	errUsedHere    leftOut = "the user or organization has been used in orgauth, where this may have been removed on purpose"
	errUnknownPast leftOut = "the audit log does not reach back to the earlier import, so this may have been removed on purpose: --trust-audit-log imports it"
	errChangedHere leftOut = "it may have been changed in orgauth since"
	errClaimed     leftOut = "its account has since passed to the owner of the mailbox, who may be someone else"
	errReset       leftOut = "its user's password has been reset in orgauth, which ends their keys"
	errWithdrawn   leftOut = "its user has withdrawn a consent to that client in orgauth"
	errRejoined    leftOut = "its user has left its organization in orgauth, and come back"
	errLeftTeam    leftOut = "its user has been removed from the team in orgauth"
)

// isFinal reports whether a reason comes from the audit log, which may forget it. The ledger then keeps the row out.
func (reason leftOut) isFinal() bool {
	return slices.Contains([]leftOut{errUsedHere, errChangedHere, errClaimed, errReset, errWithdrawn, errRejoined, errLeftTeam}, reason)
}

func (im *Import) readHistory(ctx context.Context) (err error) {
	im.inUse = true // Or else audited would not ask the store.
	if im.inUse, err = im.audited(ctx, storage.AuditQuery{}, nil); err != nil {
		return err
	}
	if _, im.opening, err = load[opening](ctx, im, ledgerKind, openingID); !errors.Is(err, storage.ErrNotFound) {
		return err
	}
	forgotten, err := im.importForgotten(ctx)
	if err != nil {
		return err
	}
	if forgotten {
		im.UnknownUntil = im.now
	}
	return im.save(ctx, storage.Record{Kind: ledgerKind, ID: openingID}, im.opening)
}

// importForgotten reports whether the target has more of the source's first users than the logged imports brought.
func (im *Import) importForgotten(ctx context.Context) (bool, error) {
	var logged int
	_, err := im.audited(ctx, storage.AuditQuery{Action: actionFinished}, func(event storage.AuditEvent) bool {
		brought, _ := strconv.Atoi(event.Details[userTable]) // A run that brought none has no number.
		logged += brought
		return false
	})
	if !im.inUse || err != nil {
		return false, err
	}
	rows, err := im.source.batchAfter(ctx, users.name, nil)
	if err != nil {
		return false, err
	}
	for _, r := range rows {
		_, err := im.store.GetUser(ctx, r.raw("id"))
		if errors.Is(err, storage.ErrNotFound) {
			continue
		}
		if logged--; logged < 0 || err != nil {
			return true, err
		}
	}
	return false, nil
}

// ledgerPage is the ledger's entries for one batch.
type ledgerPage struct {
	table        string
	known, added map[string]bool
}

func (p ledgerPage) idOf(r record) string {
	sum := sha256.Sum256([]byte(p.table + "\x00" + r.row.raw("id")))
	return hex.EncodeToString(sum[:16])
}

func (p ledgerPage) has(r record) bool { return p.known[p.idOf(r)] }

func (p ledgerPage) add(r record) {
	if !r.shortLived && !p.has(r) {
		p.added[p.idOf(r)] = true
	}
}

func (im *Import) readLedger(ctx context.Context, t table, batch []record) (ledgerPage, error) {
	page := ledgerPage{table: t.name, known: map[string]bool{}, added: map[string]bool{}}
	ids := make([]string, len(batch))
	for i, r := range batch {
		ids[i] = page.idOf(r)
	}
	entries, err := im.batches.GetRecords(ctx, ledgerKind, ids)
	for _, entry := range entries {
		page.known[entry.ID] = true
	}
	return page, err
}

func (im *Import) writeLedger(ctx context.Context, page ledgerPage) error {
	var entries []storage.Record
	for _, id := range slices.Sorted(maps.Keys(page.added)) {
		entry := storage.Record{Kind: ledgerKind, ID: id, CreatedAt: im.now, UpdatedAt: im.now}
		records.Pack(nil, &entry, []byte("{}"), records.Marks{})
		entries = append(entries, entry)
	}
	if entries == nil {
		return nil
	}
	return im.batches.CreateRecords(ctx, entries)
}

// doubt gives a reason not to add a record that the ledger does not know, if the first
// release may have imported it. So no revoked session, removed member or deleted user comes back.
func (im *Import) doubt(ctx context.Context, t table, r record) (leftOut, error) {
	if t.later {
		return "", nil
	}
	if im.pastUnknown(r.row) {
		return errUnknownPast, nil
	}
	// Someone whose password was left out has tried it, and removed nothing by that.
	changes := func(event storage.AuditEvent) bool { return event.Action != "sign_in.failed" }
	used, err := im.audited(ctx, storage.AuditQuery{UserID: r.userID, OrganizationID: r.organizationID}, changes)
	if used {
		return errUsedHere, err
	}
	return "", err
}

// pastUnknown reports whether the audit log may have lost an event that speaks against a row.
func (im *Import) pastUnknown(r *row) bool {
	return !im.UnknownUntil.IsZero() && !im.TrustAuditLog && r.afresh().time("createdAt").Before(im.UnknownUntil)
}

// lockHolder is [Import.lockUnclaimed] for a row that gives access, which the log's silence does not clear once it is pruned.
func (im *Import) lockHolder(ctx context.Context, r *row, userID string) error {
	err := im.lockUnclaimed(ctx, userID)
	if err == nil && userID != "" && im.pastUnknown(r) {
		return errUnknownPast
	}
	return err
}

// audited reports whether the log has an event that q selects and that matches, which may be nil.
func (im *Import) audited(ctx context.Context, q storage.AuditQuery, matches func(storage.AuditEvent) bool) (bool, error) {
	for q.Limit = 20; im.inUse; {
		events, err := im.store.ListAuditEvents(ctx, q)
		found := slices.ContainsFunc(events, func(event storage.AuditEvent) bool { return matches == nil || matches(event) })
		if found || err != nil || len(events) < q.Limit {
			return found, err
		}
		q.BeforeID = events[len(events)-1].ID
	}
	return false, nil
}

// refuseIf returns a reason if [Import.audited] finds an event.
func (im *Import) refuseIf(ctx context.Context, reason leftOut, q storage.AuditQuery, matches func(storage.AuditEvent) bool) error {
	found, err := im.audited(ctx, q, matches)
	if found {
		return reason
	}
	return err
}

// lockUnclaimed locks a user, and refuses one whose credentials have been purged here, as those of the source would have been.
func (im *Import) lockUnclaimed(ctx context.Context, userID string) error {
	if !im.inUse || userID == "" {
		return nil
	}
	_, err := im.store.LockUser(ctx, userID)
	for _, action := range []string{"user.claimed", "user.email_change_undone"} {
		if err == nil {
			err = im.refuseIf(ctx, errClaimed, storage.AuditQuery{UserID: userID, Action: action}, nil)
		}
	}
	return kernel.NotFoundAs(err, errNoUser)
}
