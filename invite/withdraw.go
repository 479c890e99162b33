package invite

import (
	"context"
	"errors"
	"slices"
	"strings"

	"github.com/orgauth/orgauth/internal/bulk"
	"github.com/orgauth/orgauth/internal/input"
	"github.com/orgauth/orgauth/internal/kernel"
	"github.com/orgauth/orgauth/internal/mailing"
	"github.com/orgauth/orgauth/internal/tenancy"
	"github.com/orgauth/orgauth/storage"
)

// senderGone marks the id of an invitation that was canceled because its sender could no longer send it.
const senderGone tenancy.MarkKind = "invitation-sender-gone"

// recent bounds the canceled invitations that are looked through.
const recent = 100

// left withdraws what a departing member has sent, and an invitation that would let them straight back in.
func (i *Service) left(ctx context.Context, departure tenancy.Departure) error {
	pending, err := i.kernel.Batches.ListPendingInvitations(ctx, departure.OrganizationIDs())
	for _, invitation := range pending {
		switch {
		case err != nil:
		case invitation.Email == departure.User.Email:
			err = i.cancelIfPending(ctx, invitation)
		case invitation.InviterID == departure.User.ID:
			err = i.withdraw(ctx, invitation)
		}
	}
	return err
}

// delisted cancels the invitation of someone whom the directory has removed. Only a later one lets them in.
func (i *Service) delisted(ctx context.Context, address tenancy.Address) error {
	pending, _, err := i.store.ListInvitations(ctx, storage.InvitationQuery{
		OrganizationID: address.OrganizationID, Email: address.Email, Status: storage.InvitationPending, Limit: 1,
	})
	if err != nil || len(pending) == 0 {
		return err
	}
	return i.cancelIfPending(ctx, pending[0])
}

// rolesChanged withdraws the invitations that their senders' new role could not send.
func (i *Service) rolesChanged(ctx context.Context, change tenancy.RoleChange) error {
	demoted := map[string]bool{}
	for _, member := range change.Members {
		if i.tenancy.MightAllow(member.Role, tenancy.Invite) {
			demoted[member.UserID] = true
		}
	}
	if len(demoted) == 0 {
		return nil
	}
	roles, err := i.tenancy.RolesIn(ctx, change.Members[0].OrganizationID)
	if err != nil {
		return err
	}
	return i.withdrawIn(ctx, []string{change.Members[0].OrganizationID}, func(invitation storage.Invitation) bool {
		return demoted[invitation.InviterID] && !roles.MayInvite(change.Role, invitation.Role)
	})
}

// banned withdraws all that a user has sent. The end of the ban brings none of it back.
func (i *Service) banned(ctx context.Context, user storage.User) error {
	memberships, err := i.tenancy.Members.ListMemberships(ctx, user.ID)
	if err != nil {
		return err
	}
	var ids []string
	for _, membership := range memberships {
		if i.tenancy.MightAllow(membership.Role, tenancy.Invite) {
			ids = append(ids, membership.OrganizationID)
		}
	}
	slices.Sort(ids)
	for batch := range slices.Chunk(ids, bulk.Size) {
		// Lock, so that an invitation that is being sent is stored first.
		if err := i.kernel.Batches.LockOrganizations(ctx, batch); err != nil {
			return err
		}
		if err := i.withdrawIn(ctx, batch, func(invitation storage.Invitation) bool { return invitation.InviterID == user.ID }); err != nil {
			return err
		}
	}
	return nil
}

// recovered withdraws what an intruder may have sent, or sent again.
func (i *Service) recovered(ctx context.Context, recovery tenancy.Recovery) error {
	sent := map[string]bool{}
	for _, event := range recovery.Done {
		if event.Action == "invitation.sent" {
			sent[event.Details["invitationId"]] = true
		}
	}
	for batch := range slices.Chunk(recovery.OrganizationIDs, bulk.Size) {
		if err := i.withdrawIn(ctx, batch, func(invitation storage.Invitation) bool { return sent[invitation.ID] }); err != nil {
			return err
		}
	}
	return nil
}

func (i *Service) withdrawIn(ctx context.Context, organizationIDs []string, matches func(storage.Invitation) bool) error {
	pending, err := i.kernel.Batches.ListPendingInvitations(ctx, organizationIDs)
	for _, invitation := range pending {
		if err == nil && matches(invitation) {
			err = i.withdraw(ctx, invitation)
		}
	}
	return err
}

// withdraw cancels an invitation for want of a sender. Its organization is locked.
func (i *Service) withdraw(ctx context.Context, invitation storage.Invitation) error {
	if err := i.tenancy.Mark(ctx, invitation.OrganizationID, senderGone, invitation.ID); err != nil {
		return err
	}
	return i.cancelIfPending(ctx, invitation)
}

func (i *Service) cancelIfPending(ctx context.Context, invitation storage.Invitation) error {
	_, err := i.settle(ctx, kernel.System, invitation, storage.InvitationCanceled)
	if errors.Is(err, errNotFound) {
		return nil // It had expired, and was swept a moment ago.
	}
	return err
}

// lostSender reports whether an invitation that has not expired was withdrawn with its
// sender. A pending one counts too, as after a change to the host's roles.
func (i *Service) lostSender(ctx context.Context, invitation storage.Invitation) (bool, error) {
	switch {
	case i.isOpen(invitation):
		backed, err := i.tenancy.Backed(ctx, invitation)
		return !backed, err
	case invitation.Status == storage.InvitationCanceled && i.kernel.Now().Before(invitation.ExpiresAt):
		return i.tenancy.Marked(ctx, invitation.OrganizationID, senderGone, invitation.ID)
	}
	return false, nil
}

// listWithdrawn returns the invitations that lost their sender, and that nobody has sent again.
func (i *Service) listWithdrawn(ctx context.Context, organizationID string) (withdrawn []storage.Invitation, _ error) {
	all, _, err := i.store.ListInvitations(ctx, storage.InvitationQuery{OrganizationID: organizationID, ExpiresAfter: i.kernel.Now(), Limit: input.MaxPageSize})
	if err != nil {
		return nil, err
	}
	seen, asked := map[string]bool{}, 0
	for _, invitation := range all {
		newest := !seen[invitation.Email]
		seen[invitation.Email] = true
		if !newest || invitation.Status != storage.InvitationCanceled || asked == recent {
			continue
		}
		asked++
		if lost, err := i.lostSender(ctx, invitation); err != nil {
			return nil, err
		} else if lost {
			withdrawn = append(withdrawn, invitation)
		}
	}
	return withdrawn, nil
}

// holdBack drops the queued mail of a canceled invitation, which it knows by the id in its link.
func (i *Service) holdBack(ctx context.Context, out *mailing.Outgoing) error {
	if out.Message.Kind != mailKind {
		return nil
	}
	canceled, _, err := i.store.ListInvitations(ctx, storage.InvitationQuery{Email: out.Message.To, Status: storage.InvitationCanceled, Limit: recent})
	for _, invitation := range canceled {
		out.Drop = out.Drop || strings.Contains(out.Message.Text+out.Message.HTML, pagePath(invitation.ID)+"?")
	}
	return err
}
