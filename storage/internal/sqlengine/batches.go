package sqlengine

import (
	"context"
	"fmt"
	"math/bits"
	"slices"
	"strings"

	"github.com/orgauth/orgauth/internal/bulk"
	"github.com/orgauth/orgauth/storage"
)

// batches implements [bulk.Batches]. Drivers keep each statement that they have seen,
// so the lists in these come in few lengths: the powers of two.
type batches struct{ s *Store }

// among is the condition that a column has one of some values. Without any it matches nothing.
func among(column string, values []string) clause {
	args := []any{nil}
	if n := len(values); n > 0 {
		args = make([]any, 1<<bits.Len(uint(n-1)))
		for i := range args {
			args[i] = values[min(i, n-1)]
		}
	}
	return where(column+" IN ("+placeholders(len(args))+")", args...)
}

// insertAll writes records with statements that end in suffix.
func (t *table[T]) insertAll(ctx context.Context, s *Store, records []T, suffix string) error {
	names := columnNames(t.written(new(T)))
	row := "(" + placeholders(len(names)) + ")"
	for len(records) > 0 {
		n := 1 << (bits.Len(uint(min(len(records), s.dialect.mostArgs/len(names)))) - 1)
		var args []any
		for i := range n {
			values, err := columnValues(t.written(&records[i]))
			if err != nil {
				return err
			}
			args = append(args, values...)
		}
		query := "INSERT INTO " + t.name + " (" + strings.Join(names, ", ") + ") VALUES " + row + strings.Repeat(", "+row, n-1) + suffix
		if _, err := s.exec(ctx, query, args...); err != nil {
			return err
		}
		records = records[n:]
	}
	return nil
}

func (s *Store) listTexts(ctx context.Context, query clause) ([]string, error) {
	return queryAll(ctx, s, query, func(text *string) []any { return []any{text} })
}

func (b batches) AppendAuditEvents(ctx context.Context, events []storage.AuditEvent) error {
	return auditTable.insertAll(ctx, b.s, events, "")
}

func (b batches) Replan(ctx context.Context) (err error) {
	if b.s.dialect.replan != "" {
		_, err = b.s.exec(ctx, b.s.dialect.replan)
	}
	return err
}

func (b batches) LockOrganizations(ctx context.Context, ids []string) error {
	_, err := b.s.listTexts(ctx, among("id", ids).orderBy("id").add(b.s.dialect.lockRows).after("SELECT id FROM @organizations"))
	return err
}

func (b batches) GetMembersByUser(ctx context.Context, organizationID string, userIDs []string) ([]storage.Member, error) {
	return memberTable.list(ctx, b.s, among("user_id", userIDs).and("organization_id = ?", organizationID))
}

func (b batches) GetMembersByOrganization(ctx context.Context, userID string, organizationIDs []string) ([]storage.Member, error) {
	return memberTable.list(ctx, b.s, among("organization_id", organizationIDs).and("user_id = ?", userID))
}

func (b batches) ListMembersWithRole(ctx context.Context, organizationIDs []string, text string) ([]storage.Member, error) {
	return memberTable.list(ctx, b.s, among("organization_id", organizationIDs).and(fmt.Sprintf(b.s.dialect.contains, "role"), text))
}

func theseMembers(members []storage.Member) clause {
	ids := make([]string, len(members))
	for i, member := range members {
		ids[i] = member.ID
	}
	return among("id", ids)
}

func (b batches) SetMemberRoles(ctx context.Context, members []storage.Member, role string) error {
	c := theseMembers(members)
	_, err := b.s.exec(ctx, "UPDATE @members SET role = ?"+c.text, append([]any{role}, c.args...)...)
	return err
}

func (b batches) DeleteMembers(ctx context.Context, members []storage.Member) error {
	return memberTable.deleteAll(ctx, b.s, theseMembers(members))
}

func (b batches) RecordDepartures(ctx context.Context, departures []bulk.Departure) error {
	rows := make([]departure, len(departures))
	for i, d := range departures {
		rows[i] = departure{d.OrganizationID, d.Address}
	}
	keepExisting := fmt.Sprintf(b.s.dialect.upsert, departureTable.key(), "address_hash = "+fmt.Sprintf(b.s.dialect.proposed, "address_hash"))
	return departureTable.insertAll(ctx, b.s, rows, keepExisting)
}

// briefSCIMUserTable is for reading records without their attributes, which can be large.
var briefSCIMUserTable = &table[storage.SCIMUser]{
	name: scimUserTable.name,
	columns: func(u *storage.SCIMUser) []column {
		return slices.DeleteFunc(scimUserTable.columns(u), func(c column) bool { return c.name == "attributes" })
	},
}

func (b batches) ListPendingInvitations(ctx context.Context, organizationIDs []string) ([]storage.Invitation, error) {
	pending := among("organization_id", organizationIDs).and("status = ?", string(storage.InvitationPending))
	return invitationTable.list(ctx, b.s, pending.orderBy(oldestFirst))
}

func (b batches) GetSCIMUsers(ctx context.Context, organizationID string, ids []string) ([]storage.SCIMUser, error) {
	// With the organization in the query, a database may choose to read all of its records.
	records, err := briefSCIMUserTable.list(ctx, b.s, among("id", ids))
	return slices.DeleteFunc(records, func(u storage.SCIMUser) bool { return u.OrganizationID != organizationID }), err
}

func (b batches) ListLinkedSCIMUsers(ctx context.Context, userID string, organizationIDs []string) ([]storage.SCIMUser, error) {
	return scimUserTable.list(ctx, b.s, among("organization_id", organizationIDs).and("user_id = ?", userID).orderBy(oldestFirst))
}

func (b batches) UnlinkSCIMUsers(ctx context.Context, records []storage.SCIMUser) error {
	ids := make([]string, len(records))
	for i, record := range records {
		ids[i] = record.ID
	}
	query := among("id", ids).after("UPDATE @scim_users SET user_id = NULL")
	_, err := b.s.exec(ctx, query.text, query.args...)
	return err
}

func (b batches) ListSCIMRoles(ctx context.Context, organizationID string, userIDs []string) (map[string][]string, error) {
	return b.ofGroups(ctx, organizationID, userIDs, "g.role")
}

func (b batches) ListSCIMGroupIDs(ctx context.Context, organizationID string, userIDs []string) (map[string][]string, error) {
	return b.ofGroups(ctx, organizationID, userIDs, "g.id")
}

// ofGroups returns for each user one column of the groups that hold an active record of theirs, unless it is empty.
func (b batches) ofGroups(ctx context.Context, organizationID string, userIDs []string, column string) (map[string][]string, error) {
	type held struct{ userID, value string }
	query := among("u.user_id", userIDs).and("u.organization_id = ? AND u.active AND "+column+" <> ''", organizationID).
		after("SELECT u.user_id, " + column + " FROM @scim_users u JOIN @scim_members m ON m.member_id = u.id JOIN @scim_groups g ON g.id = m.group_id")
	rows, err := queryAll(ctx, b.s, query, func(h *held) []any { return []any{&h.userID, &h.value} })
	values := map[string][]string{}
	for _, row := range rows {
		values[row.userID] = append(values[row.userID], row.value)
	}
	return values, err
}

func (b batches) ListSCIMGroupMembersAmong(ctx context.Context, group storage.SCIMGroup, ids []string) ([]string, error) {
	return b.s.listTexts(ctx, among("member_id", ids).and("group_id = ?", group.ID).after("SELECT member_id FROM @scim_members"))
}

func (b batches) AddSCIMGroupMembers(ctx context.Context, groupID string, ids []string) error {
	rows := make([]groupMember, len(ids))
	for i, id := range ids {
		rows[i] = groupMember{groupID, id}
	}
	return groupMemberTable.insertAll(ctx, b.s, rows, "")
}

func (b batches) RemoveSCIMGroupMembers(ctx context.Context, groupID string, ids []string) error {
	return groupMemberTable.deleteAll(ctx, b.s, among("member_id", ids).and("group_id = ?", groupID))
}
