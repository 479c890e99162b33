package importer

import (
	"context"
	"fmt"
	"iter"
	"slices"
	"strings"

	"github.com/orgauth/orgauth/internal/kernel"
	"github.com/orgauth/orgauth/internal/tenancy"
	"github.com/orgauth/orgauth/storage"
)

var members = table{name: memberTable, required: "organizationId userId role", optional: "status", convert: (*Import).member}

func (im *Import) readMember(r *row) storage.Member {
	m := storage.Member{ID: r.key("id", maxID), OrganizationID: r.key("organizationId", maxID), UserID: r.key("userId", maxID), Role: r.roles(tenancy.Member)}
	m.CreatedAt, _ = r.stamps(im.now)
	// Some products add this column for people who wait for approval. Here a member has access.
	if !slices.Contains([]string{"", "active", "approved", "accepted"}, strings.ToLower(r.raw("status"))) {
		r.leaveOut("its status is not active, approved or accepted")
	}
	return m
}

func (im *Import) member(_ context.Context, r *row) record {
	m := im.readMember(r)
	own := m.Role
	if m.Role = joinRoles(strings.Join(append([]string{own}, r.merged...), ",")); m.Role != own {
		r.change("it gets the roles of its user's other rows in that organization too")
	}
	if names := strings.Split(m.Role, ","); len(names) > tenancy.MostRoles {
		r.change(fmt.Sprintf("it has more than %d roles, so a change to them must drop some", tenancy.MostRoles))
		m.Role = fitRoles(r, names)
	}
	return record{
		userID: m.UserID, organizationID: m.OrganizationID, clash: "its user is a member of that organization already",
		create: func(ctx context.Context) error {
			if err := im.noteUnknownRoles(ctx, r, m.OrganizationID, m.Role); err != nil {
				return err
			}
			err := im.store.CreateMember(ctx, m)
			if err == nil {
				im.changed(ctx, m.UserID, "")
			}
			return err
		},
		instead: func(ctx context.Context) error { return im.recordDeparture(ctx, r, m) },
		present: func(ctx context.Context) (bool, error) {
			// For GetMember, PostgreSQL with outdated statistics may read the whole organization.
			stored, err := im.store.GetMemberByUser(ctx, m.OrganizationID, m.UserID)
			if err != nil || stored.ID != m.ID {
				return false, err
			}
			if stored.Role == own && own != m.Role {
				r.alert("it lacks roles that its user's other rows in that organization have, and a later run adds none")
			}
			return true, nil
		},
	}
}

// recordDeparture keeps single sign-on and join links from admitting someone whose membership had been ended.
func (im *Import) recordDeparture(ctx context.Context, r *row, m storage.Member) error {
	ended := []string{"suspended", "removed", "deleted", "left", "inactive", "deactivated", "disabled", "banned", "blocked", "rejected"}
	if !r.unwanted && !slices.Contains(ended, strings.ToLower(r.raw("status"))) {
		return nil
	}
	for table, id := range map[string]string{userTable: m.UserID, organizationTable: m.OrganizationID} {
		if _, namesake, err := im.plan.lookUp(ctx, fact{table, isNamesake}, id); namesake || err != nil {
			return err
		}
	}
	user, err := im.store.GetUser(ctx, m.UserID)
	if err == nil {
		_, err = im.store.GetOrganization(ctx, m.OrganizationID)
	}
	if err != nil {
		return kernel.NotFoundAs(err, nil)
	}
	return im.store.RecordDeparture(ctx, m.OrganizationID, tenancy.AddressHash(m.OrganizationID, user.Email))
}

// fitRoles joins as many roles as stores keep, the built-in ones first.
func fitRoles(r *row, names []string) string {
	if joined := strings.Join(names, ","); len(joined) <= maxShortText {
		return joined
	}
	r.change("its roles are too many to store, so the last are dropped")
	builtIn := slices.DeleteFunc(slices.Clone(names), func(name string) bool { return !tenancy.BuiltIn(name) })
	names = slices.Concat(builtIn, slices.DeleteFunc(names, tenancy.BuiltIn))
	for len(strings.Join(names, ",")) > maxShortText {
		names = names[:len(names)-1]
	}
	return strings.Join(names, ",")
}

// unbrokenMembership returns a membership's id. What the source ties to one ends with it, even if its user comes back.
func (im *Import) unbrokenMembership(ctx context.Context, organizationID, userID string) (string, error) {
	const outsider leftOut = "its user is no member of its organization"
	member, err := im.store.GetMemberByUser(ctx, organizationID, userID)
	if err == nil {
		err = im.refuseUnwanted(ctx, memberTable, member.ID, outsider)
	}
	if err != nil {
		return "", kernel.NotFoundAs(err, outsider)
	}
	q := storage.AuditQuery{OrganizationID: organizationID, UserID: userID, Action: "member.removed"}
	return member.ID, im.refuseIf(ctx, errRejoined, q, func(event storage.AuditEvent) bool { return event.UserID == userID })
}

// holders yields the members of an organization who have a role.
func (im *Import) holders(ctx context.Context, organizationID, role string) iter.Seq2[storage.MemberUser, error] {
	return func(yield func(storage.MemberUser, error) bool) {
		q := storage.Query{Filters: []storage.Filter{{Field: storage.FieldRole, Operator: storage.OpContains, Values: []string{role}}}, Limit: batchSize}
		for ; ; q.Offset += q.Limit {
			page, _, err := im.store.ListMembers(ctx, organizationID, q)
			if err != nil {
				yield(storage.MemberUser{}, err)
				return
			}
			for _, m := range page {
				if tenancy.Has(m.Role, role) && !yield(m, nil) {
					return
				}
			}
			if len(page) < q.Limit {
				return
			}
		}
	}
}

var invitations = table{
	name: "invitation", required: "organizationId email status expiresAt inviterId", optional: "role teamId", convert: (*Import).invitation,
	parts: []table{{name: "invitation.teamId", later: true, convert: (*Import).invitedTeams}},
}

func (im *Import) invitation(_ context.Context, r *row) record {
	invitation := storage.Invitation{
		ID: r.key("id", maxID), OrganizationID: r.key("organizationId", maxID), Email: r.email(), Role: r.roles(tenancy.Member),
		Status: storage.InvitationStatus(r.raw("status")), InviterID: r.text("inviterId", maxID), ExpiresAt: r.time("expiresAt"),
	}
	invitation.CreatedAt, _ = r.stamps(im.now)
	switch invitation.Status {
	case storage.InvitationAccepted, storage.InvitationRejected, storage.InvitationCanceled:
	case storage.InvitationPending:
		// It could otherwise take the one place that a live invitation to the address needs.
		if !invitation.ExpiresAt.After(im.now) {
			r.leaveOut("it has expired")
		}
	default:
		r.leaveOut("its status is not pending, accepted, rejected or canceled")
	}
	if invitation.InviterID == tenancy.SystemInviter {
		invitation.InviterID = "" // That id would make it the host's own.
	}
	create := func(ctx context.Context) error {
		if invitation.Status == storage.InvitationPending {
			_, err := im.store.GetMemberByUser(ctx, invitation.OrganizationID, invitation.InviterID)
			if err != nil {
				r.change("its inviter is no member, so it cannot be accepted until an admin sends it again")
			}
			if err = kernel.NotFoundAs(err, nil); err == nil {
				err = im.noteUnknownRoles(ctx, r, invitation.OrganizationID, invitation.Role)
			}
			if err != nil {
				return err
			}
		}
		return im.store.CreateInvitation(ctx, invitation)
	}
	return record{
		organizationID: invitation.OrganizationID, clash: "its address has another pending invitation to that organization",
		create: create, present: exists(im.store.GetInvitation, invitation.ID),
	}
}
