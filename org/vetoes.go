package org

import (
	"context"

	"github.com/orgauth/orgauth/internal/kernel"
	"github.com/orgauth/orgauth/internal/tenancy"
	"github.com/orgauth/orgauth/session"
	"github.com/orgauth/orgauth/storage"
)

// Invitation is one that is about to be sent.
type Invitation struct {
	_ [0]func() // Not comparable, so that it can gain a list or a function.

	Organization storage.Organization
	Invitation   storage.Invitation
	Actor        *session.Session
}

// RoleChange is a role that a member is about to get.
type RoleChange struct {
	_ [0]func() // Not comparable, so that it can gain a list or a function.

	// Member has the old role, and Role is the new one.
	Member storage.Member
	Role   string
	// Via is [ViaSSO], [ViaSCIM] or [ViaInvitation], or empty for [Service.SetRole].
	Via string
	// Actor is nil if a directory or an identity provider causes the change.
	Actor *session.Session
}

func (h Hooks) listenForVetoes(k *kernel.Kernel, t *tenancy.Tenancy) {
	if h.BeforeInvite != nil {
		t.Events.Inviting.OnHook(k, func(ctx context.Context, i tenancy.Invitation) error {
			return h.BeforeInvite(ctx, Invitation{Organization: i.Organization, Invitation: i.Invitation, Actor: i.Actor})
		})
	}
	if h.BeforeRoleChange != nil {
		t.Events.ChangingRole.OnHook(k, func(ctx context.Context, r tenancy.NewRole) error {
			return h.BeforeRoleChange(ctx, RoleChange{Member: r.Member, Role: r.Role, Via: r.Via, Actor: r.Actor})
		})
	}
}
