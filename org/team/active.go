package team

import (
	"context"
	"errors"
	"slices"

	"github.com/orgauth/orgauth/auth/extend"
	"github.com/orgauth/orgauth/internal/gate"
	"github.com/orgauth/orgauth/internal/kernel"
	"github.com/orgauth/orgauth/internal/teamrecord"
	"github.com/orgauth/orgauth/internal/tenancy"
	"github.com/orgauth/orgauth/internal/web"
	"github.com/orgauth/orgauth/session"
	"github.com/orgauth/orgauth/storage"
)

// SetActive makes one of the actor's teams in their active organization the active team of
// their session. An empty id leaves it with none.
func (s *Service) SetActive(ctx context.Context, actor *session.Session, teamID string) (Team, error) {
	if err := gate.Person(actor); err != nil {
		return Team{}, err
	}
	return kernel.Transact(ctx, s.kernel, func(ctx context.Context) (Team, error) {
		// Lock, so that a switch of organization comes wholly before or after.
		if _, err := s.gate.LockActor(ctx, actor); err != nil {
			return Team{}, kernel.NothingWritten(err)
		}
		if teamID == "" {
			return Team{}, kernel.NotFoundAs(s.choices.Delete(ctx, teamrecord.Digest(actor.ID)), nil)
		}
		team, member, err := s.choosable(ctx, actor, teamID)
		if err != nil {
			return Team{}, kernel.NothingWritten(err)
		}
		return teamOf(team), s.choose(ctx, actor, member)
	})
}

func (s *Service) choosable(ctx context.Context, actor *session.Session, teamID string) (team teamRecord, member memberRecord, err error) {
	if team, err = s.read(ctx, actor, "", teamID, tenancy.Need{}); err != nil {
		return team, member, err
	}
	// The actor may be in an organization for this request alone, or have switched since.
	stored, err := s.kernel.Store.GetSession(ctx, actor.ID)
	if err != nil {
		return team, member, kernel.NotFoundAs(err, gate.ErrUnauthorized)
	}
	if err := web.ExpectOrganization(&session.Session{ActiveOrganizationID: stored.ActiveOrganizationID}, team.OrganizationID); err != nil {
		return team, member, err
	}
	member, err = s.members.Get(ctx, teamrecord.Digest(team.ID, actor.User.ID))
	return team, member, kernel.NotFoundAs(err, errOutside)
}

// choose stores the choice of a locked user's session, and drops those of their sessions that have ended.
func (s *Service) choose(ctx context.Context, actor *session.Session, member memberRecord) error {
	sessions, err := s.kernel.Store.ListSessions(ctx, actor.User.ID)
	if err != nil {
		return err
	}
	others := map[string]bool{}
	for _, other := range sessions {
		others[teamrecord.Digest(other.ID)] = other.ID != actor.ID
	}
	choices, err := s.choices.ListAll(ctx, extend.Query{UserID: actor.User.ID})
	if err == nil {
		err = s.choices.DeleteAll(ctx, idsOf(slices.DeleteFunc(choices, func(r extend.Record[teamrecord.Choice]) bool { return others[r.ID] })))
	}
	if err != nil || actor.ID == "" {
		return err
	}
	_, err = s.choices.Create(ctx, extend.Record[teamrecord.Choice]{
		ID: teamrecord.Digest(actor.ID), UserID: actor.User.ID, OrganizationID: member.OrganizationID, Value: teamrecord.Choice{TeamID: member.Value.TeamID, MemberID: member.Value.ID},
	})
	return err
}

// Active returns the session's place in its active team, if it has one in the organization
// that it is acting in. It costs one read by id if none was chosen, and otherwise two.
func (s *Service) Active(ctx context.Context, caller *session.Session) (member Member, ok bool, err error) {
	if caller == nil || caller.ActiveOrganizationID == "" {
		return Member{}, false, nil
	}
	chosen, err := s.choices.Get(ctx, teamrecord.Digest(caller.ID))
	if err != nil {
		return Member{}, false, kernel.NotFoundAs(err, nil)
	}
	if member, ok, err = s.Membership(ctx, caller, chosen.Value.TeamID); !ok || member.ID != chosen.Value.MemberID {
		return Member{}, false, err
	}
	return member, true, nil
}

func (s *Service) activeID(ctx context.Context, caller *session.Session) (string, error) {
	member, _, err := s.Active(ctx, caller)
	return member.TeamID, err
}

// switched ends the active team of a session that leaves its organization.
func (s *Service) switched(ctx context.Context, to tenancy.Switch) error {
	chosen, err := s.choices.Get(ctx, teamrecord.Digest(to.Session.ID))
	if err == nil && chosen.OrganizationID != to.OrganizationID {
		err = s.choices.Delete(ctx, chosen.ID)
	}
	if errors.Is(err, storage.ErrNotFound) {
		return nil
	}
	return err
}
