package fields

import (
	"context"
	"net/http"

	"github.com/orgauth/orgauth/internal/account"
	"github.com/orgauth/orgauth/internal/extra"
	"github.com/orgauth/orgauth/internal/kernel"
	"github.com/orgauth/orgauth/internal/refuse"
	"github.com/orgauth/orgauth/internal/tenancy"
	"github.com/orgauth/orgauth/org"
	"github.com/orgauth/orgauth/storage"
)

// organizations keeps the values of organizations, members and invitations in step with
// their owners. The organization's lock guards them all.
type organizations struct {
	registry *extra.Registry
	tenancy  *tenancy.Tenancy
	// invitations is nil if they have no field.
	invitations storage.Invitations
}

var errNoInvitation = refuse.With(http.StatusBadRequest, "INVITATION_NOT_FOUND", "This invitation has expired, was withdrawn or was already answered.")

func ofOrganization(id string) extra.Owner {
	return extra.Owner{Kind: extra.Organization, ID: id, OrganizationID: id}
}

func ofMember(m storage.Member) extra.Owner {
	return extra.Owner{Kind: extra.Member, ID: m.ID, UserID: m.UserID, OrganizationID: m.OrganizationID}
}

// ofInvitation expires when the invitation is swept.
func ofInvitation(i storage.Invitation) extra.Owner {
	return extra.Owner{Kind: extra.Invitation, ID: i.ID, OrganizationID: i.OrganizationID, ExpiresAt: i.ExpiresAt.Add(tenancy.KeepExpiredInvitations)}
}

func (o *organizations) lock(ctx context.Context, id string) error {
	_, err := o.tenancy.Organizations.LockOrganization(ctx, id)
	return kernel.NotFoundAs(err, tenancy.ErrOrganizationNotFound)
}

func (o *organizations) lockMember(ctx context.Context, organizationID, id string) (extra.Owner, error) {
	member, err := o.tenancy.Members.GetMember(ctx, organizationID, id)
	if err != nil {
		return extra.Owner{}, kernel.NotFoundAs(err, tenancy.ErrMemberNotFound)
	}
	if _, err := o.registry.Kernel.Store.LockUser(ctx, member.UserID); err != nil {
		return extra.Owner{}, kernel.NotFoundAs(err, account.ErrUserNotFound)
	}
	if err := o.lock(ctx, organizationID); err != nil {
		return extra.Owner{}, err
	}
	member, err = o.tenancy.Members.GetMember(ctx, organizationID, id) // They may have left meanwhile.
	return ofMember(member), kernel.NotFoundAs(err, tenancy.ErrMemberNotFound)
}

func (o *organizations) lockInvitation(ctx context.Context, id string) (extra.Owner, error) {
	invitation, err := o.invitations.GetInvitation(ctx, id)
	if err == nil {
		err = o.lock(ctx, invitation.OrganizationID)
	}
	if err == nil {
		invitation, err = o.invitations.GetInvitation(ctx, id) // A resend may have renewed it meanwhile.
	}
	return ofInvitation(invitation), kernel.NotFoundAs(err, errNoInvitation)
}

// audited stores the values that an operation was given, once it has written their owner.
func (o *organizations) audited(ctx context.Context, event storage.AuditEvent) error {
	switch {
	case event.Action == "organization.created" || event.Action == "organization.updated":
		return o.putGiven(ctx, ofOrganization(event.OrganizationID))
	case event.Action == "invitation.sent" && o.invitations != nil:
		invitation, err := o.invitations.GetInvitation(ctx, event.Details["invitationId"])
		if err != nil {
			return err
		}
		values, err := extra.Take(ctx, extra.Invitation)
		if err != nil {
			return err
		}
		return o.registry.Put(ctx, ofInvitation(invitation), values) // Even without values, a resend moves the expiry.
	}
	return nil
}

func (o *organizations) joined(ctx context.Context, join tenancy.Join) error {
	return o.putGiven(ctx, ofMember(join.Member))
}

func (o *organizations) putGiven(ctx context.Context, owner extra.Owner) error {
	values, err := extra.Take(ctx, owner.Kind)
	if err != nil || len(values) == 0 {
		return err
	}
	return o.registry.Put(ctx, owner, values)
}

// left runs after the host's hook, which can still read the values.
func (o *organizations) left(ctx context.Context, departure tenancy.Departure) error {
	var ids []string
	for _, member := range departure.Members {
		ids = append(ids, member.ID)
	}
	stored, err := o.registry.Load(ctx, extra.Member, ids...)
	for id := range stored {
		if err := o.registry.Delete(ctx, extra.Member, id); err != nil {
			return err
		}
	}
	return err
}

// invitationBehind returns the id of the invitation that a new member has just accepted, or
// that was open for them when they came by another way. It is empty if there is none.
func (o *organizations) invitationBehind(ctx context.Context, join org.Join) (string, error) {
	q := storage.InvitationQuery{OrganizationID: join.Organization.ID, Email: join.User.Email, Limit: 1}
	// Acceptance comes before the membership.
	if q.Status = storage.InvitationAccepted; join.Via != tenancy.ViaInvitation {
		q.Status, q.ExpiresAfter = storage.InvitationPending, o.registry.Kernel.Now()
	}
	found, _, err := o.invitations.ListInvitations(ctx, q)
	if err != nil || len(found) == 0 {
		return "", err
	}
	if join.Via != tenancy.ViaInvitation {
		if backed, err := o.tenancy.Backed(ctx, found[0]); !backed {
			return "", err
		}
	}
	return found[0].ID, nil
}
