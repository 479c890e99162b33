package auth

import (
	"cmp"
	"context"
	"maps"
	"strings"

	"github.com/orgauth/orgauth/internal/gate"
	"github.com/orgauth/orgauth/internal/kernel"
	"github.com/orgauth/orgauth/internal/sessions"
	"github.com/orgauth/orgauth/session"
	"github.com/orgauth/orgauth/storage"
)

// HostActionPrefix starts the action of every event from [Service.Audit], and of none of the library's.
const HostActionPrefix = "host."

// HostEvent is the input of [Service.Audit].
type HostEvent struct {
	// Action is dotted and lower-case, such as "project.created". The log has it after [HostActionPrefix].
	Action string
	// UserID is the user who was acted on, if any.
	UserID string
	// OrganizationID lets that organization's admins read the event.
	OrganizationID string
	// Details has up to 32 values of 1,000 bytes each. Put no secret in it.
	Details map[string]string
}

// Audit appends an event of the host's own to the audit log, and fills in the actor, the
// time and the client. Call it inside [Service.InTx], so that it commits with the change
// that it records. It checks that the actor's session is live, and no permission.
func (a *Service) Audit(ctx context.Context, actor *session.Session, event HostEvent) error {
	stored := storage.AuditEvent{
		Action: strings.TrimPrefix(event.Action, HostActionPrefix), UserID: event.UserID, OrganizationID: event.OrganizationID, Details: maps.Clone(event.Details),
	}
	malformed := kernel.CheckEvent(stored)
	stored.Action = HostActionPrefix + stored.Action
	return a.kernel.InTx(ctx, func(ctx context.Context) error {
		actor, err := a.gate.Recheck(ctx, actor)
		if err == nil && event.OrganizationID != "" && !sessions.Reaches(actor, event.OrganizationID) {
			err = gate.ErrConfined
		}
		if err := cmp.Or(err, malformed); err != nil {
			return kernel.NothingWritten(err)
		}
		return a.kernel.Audit(ctx, kernel.By(actor), stored)
	})
}
