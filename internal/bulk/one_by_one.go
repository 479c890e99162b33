package bulk

import (
	"context"
	"errors"

	"github.com/orgauth/orgauth/storage"
)

const pageSize = 1000

// OneByOne is [Batches] by way of the released methods. What a store lacks is nil, and
// the features that would call it cannot be set up.
type OneByOne struct {
	Audit         storage.AuditLog
	Records       storage.Records
	Organizations storage.Organizations
	Members       storage.Members
	Invitations   storage.Invitations
	SCIMUsers     storage.SCIMUsers
	SCIMGroups    storage.SCIMGroups
}

func each[T any](items []T, do func(T) error) error {
	for _, item := range items {
		if err := do(item); err != nil {
			return err
		}
	}
	return nil
}

// getEach returns the records that exist.
func getEach[T any](keys []string, get func(key string) (T, error)) (found []T, err error) {
	err = each(keys, func(key string) error {
		record, err := get(key)
		if err == nil {
			found = append(found, record)
		} else if !errors.Is(err, storage.ErrNotFound) {
			return err
		}
		return nil
	})
	return found, err
}

// listEach returns every page of each key's list.
func listEach[T any](keys []string, list func(key string, offset int) ([]T, int, error)) (found []T, err error) {
	err = each(keys, func(key string) error {
		for offset := 0; ; offset += pageSize {
			page, _, err := list(key, offset)
			if found = append(found, page...); err != nil || len(page) < pageSize {
				return err
			}
		}
	})
	return found, err
}

// AppendAuditEvents implements [Batches].
func (o OneByOne) AppendAuditEvents(ctx context.Context, events []storage.AuditEvent) error {
	return each(events, func(event storage.AuditEvent) error { return o.Audit.AppendAuditEvent(ctx, event) })
}

// Replan implements [Batches], and does nothing.
func (OneByOne) Replan(context.Context) error { return nil }

// LockOrganizations implements [Batches].
func (o OneByOne) LockOrganizations(ctx context.Context, ids []string) error {
	_, err := getEach(ids, func(id string) (storage.Organization, error) { return o.Organizations.LockOrganization(ctx, id) })
	return err
}

// GetMembersByUser implements [Batches].
func (o OneByOne) GetMembersByUser(ctx context.Context, organizationID string, userIDs []string) ([]storage.Member, error) {
	return getEach(userIDs, func(id string) (storage.Member, error) { return o.Members.GetMemberByUser(ctx, organizationID, id) })
}

// GetMembersByOrganization implements [Batches].
func (o OneByOne) GetMembersByOrganization(ctx context.Context, userID string, organizationIDs []string) ([]storage.Member, error) {
	return getEach(organizationIDs, func(id string) (storage.Member, error) { return o.Members.GetMemberByUser(ctx, id, userID) })
}

// ListMembersWithRole implements [Batches].
func (o OneByOne) ListMembersWithRole(ctx context.Context, organizationIDs []string, text string) ([]storage.Member, error) {
	filters := []storage.Filter{{Field: storage.FieldRole, Operator: storage.OpContains, Values: []string{text}}}
	found, err := listEach(organizationIDs, func(id string, offset int) ([]storage.MemberUser, int, error) {
		return o.Members.ListMembers(ctx, id, storage.Query{Filters: filters, Offset: offset, Limit: pageSize})
	})
	members := make([]storage.Member, len(found))
	for i := range found {
		members[i] = found[i].Member
	}
	return members, err
}

// SetMemberRoles implements [Batches].
func (o OneByOne) SetMemberRoles(ctx context.Context, members []storage.Member, role string) error {
	return each(members, func(m storage.Member) error { return o.Members.SetMemberRole(ctx, m.OrganizationID, m.ID, role) })
}

// DeleteMembers implements [Batches].
func (o OneByOne) DeleteMembers(ctx context.Context, members []storage.Member) error {
	return each(members, func(m storage.Member) error { return o.Members.DeleteMember(ctx, m.OrganizationID, m.ID) })
}

// RecordDepartures implements [Batches].
func (o OneByOne) RecordDepartures(ctx context.Context, departures []Departure) error {
	return each(departures, func(d Departure) error { return o.Members.RecordDeparture(ctx, d.OrganizationID, d.Address) })
}

// ListPendingInvitations implements [Batches].
func (o OneByOne) ListPendingInvitations(ctx context.Context, organizationIDs []string) ([]storage.Invitation, error) {
	return listEach(organizationIDs, func(id string, offset int) ([]storage.Invitation, int, error) {
		return o.Invitations.ListInvitations(ctx, storage.InvitationQuery{OrganizationID: id, Status: storage.InvitationPending, Offset: offset, Limit: pageSize})
	})
}

// GetSCIMUsers implements [Batches].
func (o OneByOne) GetSCIMUsers(ctx context.Context, organizationID string, ids []string) ([]storage.SCIMUser, error) {
	return getEach(ids, func(id string) (storage.SCIMUser, error) { return o.SCIMUsers.GetSCIMUser(ctx, organizationID, id) })
}

// ListLinkedSCIMUsers implements [Batches].
func (o OneByOne) ListLinkedSCIMUsers(ctx context.Context, userID string, organizationIDs []string) ([]storage.SCIMUser, error) {
	return listEach(organizationIDs, func(id string, offset int) ([]storage.SCIMUser, int, error) {
		return o.SCIMUsers.ListSCIMUsers(ctx, id, storage.SCIMUserQuery{UserID: userID, Offset: offset, Limit: pageSize})
	})
}

// UnlinkSCIMUsers implements [Batches].
func (o OneByOne) UnlinkSCIMUsers(ctx context.Context, records []storage.SCIMUser) error {
	return each(records, func(record storage.SCIMUser) error {
		record.UserID = ""
		return o.SCIMUsers.UpdateSCIMUser(ctx, record)
	})
}

// ListSCIMRoles implements [Batches].
func (o OneByOne) ListSCIMRoles(ctx context.Context, organizationID string, userIDs []string) (map[string][]string, error) {
	return o.ofGroups(ctx, organizationID, userIDs, func(group storage.SCIMGroup) string { return group.Role })
}

// ListSCIMGroupIDs implements [Batches].
func (o OneByOne) ListSCIMGroupIDs(ctx context.Context, organizationID string, userIDs []string) (map[string][]string, error) {
	return o.ofGroups(ctx, organizationID, userIDs, func(group storage.SCIMGroup) string { return group.ID })
}

// ofGroups returns for each user one field of the groups that hold an active record of theirs, unless it is empty.
func (o OneByOne) ofGroups(ctx context.Context, organizationID string, userIDs []string, field func(storage.SCIMGroup) string) (map[string][]string, error) {
	values := map[string][]string{}
	return values, each(userIDs, func(userID string) error {
		records, err := o.ListLinkedSCIMUsers(ctx, userID, []string{organizationID})
		if err != nil {
			return err
		}
		var active []string
		for _, record := range records {
			if record.Active {
				active = append(active, record.ID)
			}
		}
		groups, err := listEach(active, func(id string, offset int) ([]storage.SCIMGroup, int, error) {
			return o.SCIMGroups.ListSCIMGroups(ctx, organizationID, storage.SCIMGroupQuery{MemberID: id, Offset: offset, Limit: pageSize})
		})
		for _, group := range groups {
			if value := field(group); value != "" {
				values[userID] = append(values[userID], value)
			}
		}
		return err
	})
}

// ListSCIMGroupMembersAmong implements [Batches].
func (o OneByOne) ListSCIMGroupMembersAmong(ctx context.Context, group storage.SCIMGroup, ids []string) ([]string, error) {
	return getEach(ids, func(id string) (string, error) {
		_, total, err := o.SCIMGroups.ListSCIMGroups(ctx, group.OrganizationID, storage.SCIMGroupQuery{DisplayName: group.DisplayName, MemberID: id})
		if err == nil && total == 0 {
			err = storage.ErrNotFound
		}
		return id, err
	})
}

// AddSCIMGroupMembers implements [Batches].
func (o OneByOne) AddSCIMGroupMembers(ctx context.Context, groupID string, ids []string) error {
	return each(ids, func(id string) error { return o.SCIMGroups.AddSCIMGroupMember(ctx, groupID, id) })
}

// RemoveSCIMGroupMembers implements [Batches].
func (o OneByOne) RemoveSCIMGroupMembers(ctx context.Context, groupID string, ids []string) error {
	return each(ids, func(id string) error { return o.SCIMGroups.RemoveSCIMGroupMember(ctx, groupID, id) })
}
