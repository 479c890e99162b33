package setup

import (
	"context"
	"errors"
	"slices"

	"github.com/orgauth/orgauth/auth/extend"
	"github.com/orgauth/orgauth/internal/kernel"
	"github.com/orgauth/orgauth/internal/tenancy"
	"github.com/orgauth/orgauth/storage"
)

// rolesChanged ends the links that their makers' new role does not cover. A later promotion brings none back.
func (s *Service) rolesChanged(ctx context.Context, change tenancy.RoleChange) error {
	managed := func(m storage.Member) bool { return s.tenancy.MightAllow(m.Role, tenancy.Manage.Permission) }
	if !slices.ContainsFunc(change.Members, managed) {
		return nil
	}
	roles, err := s.tenancy.RolesIn(ctx, change.Members[0].OrganizationID)
	if err != nil {
		return err
	}
	return s.endWhere(ctx, extend.Query{OrganizationID: change.Members[0].OrganizationID}, func(r record) bool {
		changed := slices.ContainsFunc(change.Members, func(m storage.Member) bool { return m.UserID == r.UserID })
		return changed && !mayMake(roles, change.Role, r)
	})
}

// mayMake reports whether someone with the roles held could make a link.
func mayMake(roles tenancy.Roles, held string, link record) bool {
	return roles.Allow(held, tenancy.Manage.Permission) && roles.Cover(held, link.Value.Role)
}

// roleEdited ends the links that their makers could no longer make.
func (s *Service) roleEdited(ctx context.Context, organizationID string) error {
	return s.links.Each(ctx, extend.Query{OrganizationID: organizationID}, func(r record) error {
		err := s.checkMaker(ctx, r)
		if errors.Is(err, errEnded) || errors.Is(err, storage.ErrNotFound) {
			return s.end(ctx, r)
		}
		return err
	})
}

func (s *Service) moveRole(ctx context.Context, move *tenancy.RoleMove) error {
	return s.links.Each(ctx, extend.Query{OrganizationID: move.OrganizationID}, func(r record) (err error) {
		if move.Bound(&r.Value.Role) {
			_, err = s.links.Update(ctx, r)
		}
		return err
	})
}

func (s *Service) banned(ctx context.Context, user storage.User) error {
	return s.endWhere(ctx, extend.Query{UserID: user.ID}, func(record) bool { return true })
}

// addHoldersActions counts what was done with an intruder's links as the intruder's doing. It goes
// by the audit log, since a link that has been finished is gone.
func (s *Service) addHoldersActions(ctx context.Context, recovery *tenancy.Recovery) error {
	for _, made := range slices.Clone(recovery.Done) {
		if made.Action != "setup_link.created" {
			continue
		}
		for event, err := range s.kernel.AuditEvents(ctx, storage.AuditQuery{OrganizationID: made.OrganizationID}) {
			if err != nil {
				return err
			}
			if event.CreatedAt.Before(made.CreatedAt) {
				break
			}
			if event.Details[kernel.DetailAgent] == agentName && event.Details[kernel.DetailAgentID] == made.Details["linkId"] {
				recovery.Done = append(recovery.Done, event)
			}
		}
	}
	return nil
}

func (s *Service) recovered(ctx context.Context, recovery tenancy.Recovery) error {
	return s.endWhere(ctx, extend.Query{UserID: recovery.UserID}, func(r record) bool { return recovery.Planted(r.UserID, r.CreatedAt) })
}

func (s *Service) endWhere(ctx context.Context, q extend.Query, matches func(record) bool) error {
	return s.links.Each(ctx, q, func(r record) error {
		if !matches(r) {
			return nil
		}
		return s.end(ctx, r)
	})
}

func (s *Service) end(ctx context.Context, r record) error {
	if err := s.links.Delete(ctx, r.ID); err != nil {
		return kernel.NotFoundAs(err, nil)
	}
	return s.kernel.Audit(ctx, kernel.System, eventOf("setup_link.revoked", r))
}
