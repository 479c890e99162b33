package oauthserver

import (
	"cmp"
	"context"
	"errors"
	"slices"
	"strings"

	"github.com/orgauth/orgauth/auth/extend"
	"github.com/orgauth/orgauth/internal/callers"
	"github.com/orgauth/orgauth/internal/gate"
	"github.com/orgauth/orgauth/internal/input"
	"github.com/orgauth/orgauth/internal/kernel"
	"github.com/orgauth/orgauth/internal/keys"
	"github.com/orgauth/orgauth/internal/tenancy"
	"github.com/orgauth/orgauth/session"
	"github.com/orgauth/orgauth/storage"
)

// Apps is an organization's control over the apps that reach it. Its methods need the permission
// to update the organization. An empty organization id means the actor's active one.
type Apps struct{ server *Service }

// Apps returns the operations of an organization's admins.
func (s *Service) Apps() Apps { return Apps{s} }

// App is a client that reaches an organization.
type App struct {
	ClientID string `json:"clientId"`
	Name     string `json:"name"`
	// Outside says that neither the host nor the organization answers for it.
	Outside bool `json:"outside"`
	// Connected says that a member has given it consent.
	Connected bool `json:"connected"`
	// ActsAlone says that it is the organization's own, and gets tokens without a user.
	ActsAlone bool `json:"actsAlone"`
}

// List returns the apps that reach an organization, by name. That includes those that it forbids for now.
func (m Apps) List(ctx context.Context, actor *session.Session, organizationID string) ([]App, error) {
	s := m.server
	access, err := s.tenancy.Authorize(ctx, actor, organizationID, needManage)
	if err != nil {
		return nil, err
	}
	var samples []Consent // One for each app, since an app's grants follow each other.
	all := extend.Query{OrganizationID: access.Organization.ID}
	err = each(ctx, s.grants, all, func(g grant) (bool, error) {
		if len(samples) > 0 && samples[len(samples)-1].ClientID == g.Value.ClientID {
			return true, nil
		}
		return true, s.collect(ctx, &samples, g)
	})
	if err != nil {
		return nil, err
	}
	apps := []App{}
	for _, c := range samples {
		apps = append(apps, App{ClientID: c.ClientID, Name: c.ClientName, Outside: c.Outside, Connected: true})
	}
	err = each(ctx, s.clients, all, func(c client) (bool, error) {
		if i := slices.IndexFunc(apps, func(a App) bool { return a.ClientID == c.Key }); i >= 0 {
			apps[i].ActsAlone = actsAlone(c)
		} else if actsAlone(c) && !c.Value.Disabled {
			apps = append(apps, App{ClientID: c.Key, Name: nameOf(c), ActsAlone: true})
		}
		return true, nil
	})
	slices.SortStableFunc(apps, func(a, b App) int { return cmp.Compare(strings.ToLower(a.Name), strings.ToLower(b.Name)) })
	return apps, err
}

// ConsentQuery selects a page of the consents that an organization's members have given one app.
type ConsentQuery struct {
	_ [0]func() // Not comparable, so that it can gain a list or a function.

	OrganizationID, ClientID string
	// AfterID continues a listing: pass the ID of the last consent seen.
	AfterID string
	// Limit is at most 1000. Default 100.
	Limit int
}

// ListConsents returns a page. One that is shorter than the limit is the last.
func (m Apps) ListConsents(ctx context.Context, actor *session.Session, q ConsentQuery) (list []Consent, _ error) {
	access, err := m.server.tenancy.Authorize(ctx, actor, q.OrganizationID, needManage)
	if err != nil {
		return nil, err
	}
	if q.Limit, err = input.PageSize(q.Limit, 0); err != nil {
		return nil, err
	}
	q.OrganizationID = access.Organization.ID
	err = m.eachGrant(ctx, q, func(g grant) (bool, error) {
		err := m.server.collect(ctx, &list, g)
		return len(list) < q.Limit, err
	})
	return list, err
}

// beforeAnyID makes a listing start at the first record that has its sort key.
const beforeAnyID = "!"

func (m Apps) eachGrant(ctx context.Context, q ConsentQuery, visit func(grant) (bool, error)) error {
	from := extend.Query{OrganizationID: q.OrganizationID, AfterSortKey: keys.Hash(q.ClientID), AfterID: cmp.Or(q.AfterID, beforeAnyID), Limit: q.Limit}
	return each(ctx, m.server.grants, from, func(g grant) (bool, error) {
		if g.Value.ClientID != q.ClientID {
			return false, nil
		}
		return visit(g)
	})
}

// RevokeParams names the consents that an organization withdraws.
type RevokeParams struct {
	_ [0]func() // Not comparable, so that it can gain a list or a function.

	OrganizationID, ClientID string
	// UserID is empty for every member.
	UserID string
}

// Revoke withdraws members' consents to an app, and ends their tokens in the organization.
// Members can connect it again unless it is forbidden.
func (m Apps) Revoke(ctx context.Context, actor *session.Session, p RevokeParams) error {
	s := m.server
	// Users are not locked, since that would have to come first. A token that is issued meanwhile has no grant, and is dead.
	_, err := tenancy.Change(ctx, s.tenancy, actor, p.OrganizationID, needManage, func(ctx context.Context, access tenancy.Access) (none struct{}, _ error) {
		organizationID, revoked := access.Organization.ID, false
		err := m.eachGrant(ctx, ConsentQuery{OrganizationID: organizationID, ClientID: p.ClientID}, func(g grant) (bool, error) {
			if p.UserID != "" && g.UserID != p.UserID {
				return true, nil
			}
			revoked = true
			return true, kernel.NotFoundAs(s.grants.Delete(ctx, g.ID), nil)
		})
		if err != nil || !revoked {
			return none, cmp.Or(err, kernel.NothingWritten(errNoSuchConsent))
		}
		c, err := s.findClient(ctx, p.ClientID)
		if err != nil && !errors.Is(err, errUnknownClient) {
			return none, err
		}
		c.Key = p.ClientID
		s.checker.Changed(ctx, callers.Holder{UserID: p.UserID, OrganizationID: organizationID})
		if p.UserID != "" {
			return none, s.audit(ctx, kernel.By(actor), actionWithdrawn, c, p.UserID, organizationID, nil)
		}
		return none, s.audit(ctx, kernel.By(actor), actionAppRevoked, c, "", organizationID, nil)
	})
	return err
}

// OutsideForbidden reports whether an organization forbids outside apps.
func (m Apps) OutsideForbidden(ctx context.Context, actor *session.Session, organizationID string) (bool, error) {
	access, err := m.server.tenancy.Authorize(ctx, actor, organizationID, needManage)
	if err != nil {
		return false, err
	}
	return m.server.checker.Forbidden(ctx, access.Organization.ID)
}

// SetOutsideForbidden stops every app in an organization but the host's and its own, or lets them in again. Their consents are kept.
// Letting them in needs a recent sign-in.
func (m Apps) SetOutsideForbidden(ctx context.Context, actor *session.Session, organizationID string, forbid bool) error {
	s, need, action := m.server, needGrant, actionAppsAllowed
	if forbid {
		need, action = needManage, actionAppsForbidden
	}
	_, err := tenancy.Change(ctx, s.tenancy, actor, organizationID, need, func(ctx context.Context, access tenancy.Access) (bool, error) {
		if !forbid {
			if err := s.gate.StepUp(ctx, actor, gate.Demand{OrganizationID: access.Organization.ID}); err != nil {
				return false, kernel.NothingWritten(err)
			}
		}
		changed, err := s.checker.SetForbidden(ctx, access.Organization.ID, forbid)
		if changed {
			err = s.kernel.Audit(ctx, kernel.By(actor), storage.AuditEvent{Action: action, OrganizationID: access.Organization.ID})
		}
		return changed, err
	})
	return err
}
