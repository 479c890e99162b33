package tenancy

import (
	"context"
	"slices"
	"time"

	"github.com/orgauth/orgauth/internal/bulk"
	"github.com/orgauth/orgauth/internal/gate"
	"github.com/orgauth/orgauth/storage"
)

// Recovery is an account that goes back to the owner of its mailbox. An intruder may have
// used it to plant something in an organization that lets them in later.
type Recovery struct {
	gate.Purge
	// OrganizationIDs are locked, as the user is. They include those that the account has left in that time.
	OrganizationIDs []string
	// Done has what the account did there in that time, itself or through a set-up link.
	Done []storage.AuditEvent
}

// Planted reports whether the intruder may have made something that a user made at a time.
func (r Recovery) Planted(userID string, at time.Time) bool {
	return userID == r.UserID && !at.Before(r.Since)
}

// lockExposed locks the organizations in which an intruder may have acted, and returns their ids.
// What the intruder is making there is then either stored already, or refused for its ended session.
func (t *Tenancy) lockExposed(ctx context.Context, purge gate.Purge) (ids []string, _ error) {
	memberships, err := t.Members.ListMemberships(ctx, purge.UserID)
	if err != nil {
		return nil, err
	}
	for _, member := range memberships {
		ids = append(ids, member.OrganizationID)
	}
	done, err := t.doneSince(ctx, purge)
	if err != nil {
		return nil, err
	}
	for _, event := range done {
		ids = append(ids, event.OrganizationID)
	}
	ids = slices.Compact(slices.Sorted(slices.Values(ids)))
	for batch := range slices.Chunk(ids, bulk.Size) {
		if err := t.kernel.Batches.LockOrganizations(ctx, batch); err != nil {
			return nil, err
		}
	}
	return ids, nil
}

func (t *Tenancy) announceRecovery(ctx context.Context, purge gate.Purge) (err error) {
	r := Recovery{Purge: purge}
	if r.OrganizationIDs, err = t.lockExposed(ctx, purge); err != nil {
		return err
	}
	if len(r.OrganizationIDs) > 0 {
		// Read the log again under the locks.
		if r.Done, err = t.doneSince(ctx, purge); err != nil {
			return err
		}
	}
	if err := t.Events.Recovering.Emit(ctx, &r); err != nil {
		return err
	}
	return t.Events.Recovered.Emit(ctx, r)
}

func (t *Tenancy) doneSince(ctx context.Context, purge gate.Purge) (done []storage.AuditEvent, _ error) {
	for event, err := range t.kernel.AuditEvents(ctx, storage.AuditQuery{UserID: purge.UserID}) {
		if err != nil || event.CreatedAt.Before(purge.Since) {
			return done, err
		}
		if event.ActorID == purge.UserID && event.OrganizationID != "" {
			done = append(done, event)
		}
	}
	return done, nil
}
