// Package bulk reads and changes many records at a time. The SQL stores of this module
// do that in a few statements. Any other store, and a host's wrapper round one of ours,
// gets a call of a released method for each record.
package bulk

import (
	"context"

	"github.com/orgauth/orgauth/storage"
)

// Size is the most records that one call takes.
const Size = 512

// Batches is the calls for many records, each of which is made in a transaction. Reads
// leave out what does not exist, and return the rest in any order.
type Batches interface {
	// Replan makes the connection plan its queries anew. Call it while filling tables: a plan
	// that was made for a few rows reads the whole table, until that is next analyzed.
	Replan(ctx context.Context) error
	AppendAuditEvents(ctx context.Context, events []storage.AuditEvent) error
	// GetRecords needs no transaction.
	GetRecords(ctx context.Context, kind string, ids []string) ([]storage.Record, error)
	CreateRecords(ctx context.Context, records []storage.Record) error
	// DeleteRecords skips those that do not exist.
	DeleteRecords(ctx context.Context, kind string, ids []string) error

	// LockOrganizations takes sorted ids, and locks them in that order.
	LockOrganizations(ctx context.Context, ids []string) error
	// GetMembersByUser returns the memberships of some users in one organization.
	GetMembersByUser(ctx context.Context, organizationID string, userIDs []string) ([]storage.Member, error)
	// GetMembersByOrganization returns the memberships of one user in some organizations.
	GetMembersByOrganization(ctx context.Context, userID string, organizationIDs []string) ([]storage.Member, error)
	// ListMembersWithRole returns the members of some organizations whose Role contains a text.
	ListMembersWithRole(ctx context.Context, organizationIDs []string, text string) ([]storage.Member, error)
	SetMemberRoles(ctx context.Context, members []storage.Member, role string) error
	DeleteMembers(ctx context.Context, members []storage.Member) error
	RecordDepartures(ctx context.Context, departures []Departure) error

	// ListPendingInvitations returns the pending invitations of some organizations, expired ones too.
	ListPendingInvitations(ctx context.Context, organizationIDs []string) ([]storage.Invitation, error)

	// GetSCIMUsers may leave the records' Attributes out.
	GetSCIMUsers(ctx context.Context, organizationID string, ids []string) ([]storage.SCIMUser, error)
	// ListLinkedSCIMUsers returns the records in some organizations that are linked to a user.
	ListLinkedSCIMUsers(ctx context.Context, userID string, organizationIDs []string) ([]storage.SCIMUser, error)
	// UnlinkSCIMUsers clears the UserID of whole records, as ListLinkedSCIMUsers returns them.
	UnlinkSCIMUsers(ctx context.Context, records []storage.SCIMUser) error
	// ListSCIMRoles returns for each user the Role of each mapped group that holds an active record of theirs.
	ListSCIMRoles(ctx context.Context, organizationID string, userIDs []string) (map[string][]string, error)
	// ListSCIMGroupIDs returns for each user the ID of each group that holds an active record of theirs.
	ListSCIMGroupIDs(ctx context.Context, organizationID string, userIDs []string) (map[string][]string, error)
	// ListSCIMGroupMembersAmong returns those of the ids that a stored group holds.
	ListSCIMGroupMembersAmong(ctx context.Context, group storage.SCIMGroup, ids []string) ([]string, error)
	// AddSCIMGroupMembers takes records that the group does not hold yet.
	AddSCIMGroupMembers(ctx context.Context, groupID string, ids []string) error
	RemoveSCIMGroupMembers(ctx context.Context, groupID string, ids []string) error
}

// Departure is the arguments of [storage.Members.RecordDeparture].
type Departure struct {
	OrganizationID string
	Address        storage.Hash
}

// Link lets a store carry its own Batches without exporting them.
type Link struct{ batches Batches }

// LinkTo returns a link to batches.
func LinkTo(batches Batches) Link { return Link{batches} }

func (l Link) linkedBatches() Batches { return l.batches }

// Of returns the Batches that a store carries, if any. A wrapper inherits them, and must not be given here.
func Of(store storage.Store) (Batches, bool) {
	linked, ok := store.(interface{ linkedBatches() Batches })
	if !ok {
		return nil, false
	}
	return linked.linkedBatches(), true
}
