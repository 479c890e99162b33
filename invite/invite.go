// Package invite lets an organization's admins invite people by email address.
//
// An invitation waits on the server under its address, so the invitee finds it
// again after signing up and verifying, in whichever browser. Accepting it adds the
// member, moves their session into the organization and runs the OnJoin hook of
// package org, all in one transaction.
package invite

import (
	"cmp"
	"context"
	"embed"
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/orgauth/orgauth/internal/account"
	"github.com/orgauth/orgauth/internal/cookies"
	"github.com/orgauth/orgauth/internal/gate"
	"github.com/orgauth/orgauth/internal/kernel"
	"github.com/orgauth/orgauth/internal/limits"
	"github.com/orgauth/orgauth/internal/mailing"
	"github.com/orgauth/orgauth/internal/parts"
	"github.com/orgauth/orgauth/internal/sites"
	"github.com/orgauth/orgauth/internal/tenancy"
	"github.com/orgauth/orgauth/internal/web"
	"github.com/orgauth/orgauth/org"
	"github.com/orgauth/orgauth/storage"
)

// Config configures a [Service]. The zero value is ready to use.
type Config struct {
	// Lifetime is how long an invitation can be accepted. Default 48 hours.
	Lifetime time.Duration
	// MaxPending limits an organization's open invitations. Default 100.
	MaxPending int
	// VerifyByLink lets an invitee who signs up from the mailed link skip the mail that
	// verifies their address. Whoever the invitation is forwarded to can then do the same.
	// A link on an organization's own domain or on a front end never verifies. Default false.
	VerifyByLink bool
}

//go:embed templates
var templates embed.FS

// Service manages invitations. It is safe for concurrent use. Methods take the
// acting user's session; an empty organization id means their active organization.
type Service struct {
	kernel  *kernel.Kernel
	sites   *sites.Sites
	limits  *limits.Limits
	mail    *mailing.Sender
	gate    *gate.Gate
	methods *gate.Methods
	users   *account.Users
	tenancy *tenancy.Tenancy
	cookies *cookies.Jar
	router  *web.Router

	store storage.Invitations
	cfg   Config
}

// New adds invitations to orgs, with their routes and pages. The store must
// implement [storage.Invitations].
func New(orgs *org.Service, cfg Config) (*Service, error) {
	if cfg.Lifetime < 0 || cfg.MaxPending < 0 {
		return nil, errors.New("invite: Config.Lifetime and MaxPending must not be negative; leave them zero for their defaults")
	}
	cfg.Lifetime, cfg.MaxPending = cmp.Or(cfg.Lifetime, 48*time.Hour), cmp.Or(cfg.MaxPending, 100)

	p, t := parts.Of(orgs), tenancy.Of(orgs)
	store, err := kernel.Need[storage.Invitations](p.Kernel)
	if err != nil {
		return nil, fmt.Errorf("invite: %w", err)
	}
	i := &Service{
		kernel: p.Kernel, sites: p.Sites, limits: p.Limits, mail: p.Mail, gate: p.Gate, methods: p.Methods, users: p.Users,
		cookies: p.Cookies, router: p.Router, tenancy: t, store: store, cfg: cfg,
	}
	err = p.Router.Mount(web.Module{
		Name: "invite", Files: templates, Routes: slices.Concat(i.routes(), i.pages()),
		Slots: []web.Slot{{Name: "members", View: i.sentView}, {Name: "organizations", View: i.receivedView}},
	})
	if err != nil {
		return nil, fmt.Errorf("invite: %w", err)
	}
	p.Gate.Events.Landing.On(i.land)
	p.Jobs.AddSweep("invitations", func(ctx context.Context, now time.Time, limit int) (int, error) {
		return store.DeleteExpiredInvitations(ctx, now.Add(-tenancy.KeepExpiredInvitations), limit)
	})
	t.Events.Left.On(i.left)
	t.Events.RolesChanged.On(i.rolesChanged)
	t.Events.Delisted.On(i.delisted)
	t.Events.Recovered.On(i.recovered)
	p.Users.Events.Banned.On(i.banned)
	p.Mail.Sending.On(i.holdBack)
	p.Mail.Rejected.On(i.rejected)
	if cfg.VerifyByLink {
		p.Users.Events.Vouching.On(i.vouch)
	}
	return i, nil
}
