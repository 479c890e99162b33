// Package team divides an organization's members into teams. A team may have leads, who
// manage its members, and may follow groups of the organization's directory. Each session
// can have an active team.
//
// Methods that take an actor check it against the database. An empty organization id means
// the actor's active one. The host acts with [session.System].
package team

import (
	"cmp"
	"embed"
	"errors"
	"fmt"
	"slices"

	"github.com/orgauth/orgauth/auth/extend"
	"github.com/orgauth/orgauth/auth/extend/shapes"
	"github.com/orgauth/orgauth/internal/gate"
	"github.com/orgauth/orgauth/internal/input"
	"github.com/orgauth/orgauth/internal/kernel"
	"github.com/orgauth/orgauth/internal/parts"
	"github.com/orgauth/orgauth/internal/teamrecord"
	"github.com/orgauth/orgauth/internal/tenancy"
	"github.com/orgauth/orgauth/internal/web"
	"github.com/orgauth/orgauth/org"
	"github.com/orgauth/orgauth/storage"
)

// Config configures a [Service]. The zero value is ready to use.
type Config struct {
	_ [0]func() // Not comparable, so that it can gain a list or a function.

	// MaxTeams limits the teams of one organization, and is at most 1,000. Default 200.
	MaxTeams int
	// MaxMembers refuses to add or invite someone to a team of this size. It does not hold
	// back a directory's groups. Default no limit but the organization's.
	MaxMembers int
	// DisableDefaultTeam starts a new organization without a team. By default it gets one of
	// its own name, with its creator in it.
	DisableDefaultTeam bool
}

//go:embed templates
var templates embed.FS

// Service manages teams. It is safe for concurrent use.
type Service struct {
	kernel  *kernel.Kernel
	gate    *gate.Gate
	router  *web.Router
	tenancy *tenancy.Tenancy
	orgs    *org.Service
	cfg     Config

	teams   *extend.Collection[teamrecord.Team]
	members *extend.Collection[teamrecord.Member]
	links   *extend.Collection[groupLink]
	invited *extend.Collection[teamrecord.Invited]
	choices *extend.Collection[teamrecord.Choice]
	// groups is nil if the store keeps no directories.
	groups storage.SCIMGroups
}

// New adds teams to orgs, with their routes and pages, and gives admins and owners the
// permissions team: create, update, delete. The store must implement [storage.Records].
func New(orgs *org.Service, cfg Config) (*Service, error) {
	if cfg.MaxTeams < 0 || cfg.MaxTeams > input.MaxPageSize || cfg.MaxMembers < 0 {
		return nil, errors.New("team: Config.MaxTeams must be between 1 and 1000, and MaxMembers not negative; leave them zero for their defaults")
	}
	cfg.MaxTeams = cmp.Or(cfg.MaxTeams, 200)
	p := parts.Of(orgs)
	s := &Service{kernel: p.Kernel, gate: p.Gate, router: p.Router, tenancy: tenancy.Of(orgs), orgs: orgs, cfg: cfg}
	if err := s.setUp(extend.For(orgs.Auth())); err != nil {
		return nil, fmt.Errorf("team: %w", err)
	}
	return s, nil
}

func (s *Service) setUp(kit *extend.Kit) error {
	err := cmp.Or(
		open(kit, &s.teams, teamrecord.TeamKind), open(kit, &s.members, teamrecord.MemberKind), open(kit, &s.links, "team-group"),
		open(kit, &s.invited, teamrecord.InvitedKind), open(kit, &s.choices, teamrecord.ChoiceKind),
	)
	if err != nil {
		return err
	}
	s.groups, _ = kernel.Optional[storage.SCIMGroups](s.kernel)
	err = s.router.Mount(web.Module{
		Name: "team", Files: templates, Menu: s.menu(), AuditSentences: auditSentences,
		Routes: slices.Concat(s.teamRoutes(), s.memberRoutes(), s.groupRoutes(), s.listPages(), s.teamPages()),
		Slots:  []web.Slot{{Name: "invitation-fields", View: s.invitationView}},
	})
	if err != nil {
		return err
	}
	s.tenancy.Roles.AddForAdmins(needToCreate.Permission, needToUpdate.Permission, needToDelete.Permission)
	s.tenancy.Teams, s.gate.ActiveTeam = seam{s}, s.activeID
	events := &s.tenancy.Events
	events.Joined.On(s.joined)
	events.Left.On(s.left)
	events.Switched.On(s.switched)
	events.GroupChanged.On(s.groupChanged)
	events.Relisted.On(s.relisted)
	return nil
}

func open[T any](kit *extend.Kit, collection **extend.Collection[T], kind string) (err error) {
	*collection, err = extend.NewCollection[T](kit, extend.CollectionConfig{Kind: kind})
	return err
}

func idsOf[T any](list []extend.Record[T]) []string {
	return shapes.Map(list, func(r extend.Record[T]) string { return r.ID })
}
