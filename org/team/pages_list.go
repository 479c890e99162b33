package team

import (
	"cmp"
	"errors"
	"net/url"
	"slices"
	"strings"

	"github.com/orgauth/orgauth/auth/extend"
	"github.com/orgauth/orgauth/internal/tenancy"
	"github.com/orgauth/orgauth/internal/web"
	"github.com/orgauth/orgauth/internal/web/i18n"
	"github.com/orgauth/orgauth/internal/web/render"
	"github.com/orgauth/orgauth/session"
)

const listPath = "/organization/teams"

func pagePath(teamID string) string { return listPath + "/" + url.PathEscape(teamID) }

func (s *Service) menu() []web.MenuEntry {
	return []web.MenuEntry{{
		Group: web.OrganizationMenu, Order: 25, Label: i18n.T("Teams"), Path: listPath,
		Visible: func(viewer *session.Session) bool { return s.tenancy.May(viewer, tenancy.Need{}) },
	}}
}

func (s *Service) listPages() []web.Route {
	return []web.Route{
		web.Page("GET "+listPath, web.SignedIn, s.showList),
		web.Form("POST "+listPath, web.SignedIn, s.showList, func(x *web.Call, in nameRequest) error {
			team, err := s.Create(x.Context(), x.Session, CreateParams{OrganizationID: in.OrganizationID, Name: in.Name})
			if err != nil {
				return err
			}
			return x.Done(pagePath(team.ID), i18n.T("The team is created."))
		}),
		web.Form("POST "+listPath+"/activate", web.SignedIn, s.showList, func(x *web.Call, in teamRequest) error {
			team, err := s.SetActive(x.Context(), x.Session, in.TeamID)
			if err != nil || team.ID == "" {
				return cmp.Or[error](err, errNotFound)
			}
			return x.Done(listPath, i18n.T("You are now working in %s.", team.Name))
		}),
	}
}

type listPage struct {
	Teams     []teamRow
	MayCreate bool
}

type teamRow struct {
	Team
	// Path is empty for a viewer who may not see the team's members.
	Path                 string
	Member, Lead, Active bool
}

func (s *Service) showList(x *web.Call) error {
	ctx := x.Context()
	access, err := s.tenancy.Authorize(ctx, x.Session, tenancy.Posted(x), needToList)
	if err != nil {
		return err
	}
	id := access.Organization.ID
	teams, noTeams := s.list(ctx, id)
	own, noOwn := s.members.ListAll(ctx, extend.Query{UserID: x.Session.User.ID, OrganizationID: id})
	active, noActive := s.activeID(ctx, x.Session)
	mayCreate, noCreate := s.may(ctx, x.Session, id, needToCreate)
	admin, noAdmin := s.may(ctx, x.Session, id, needToUpdate)
	mayDelete, noDelete := s.may(ctx, x.Session, id, needToDelete)
	if err := cmp.Or(noTeams, noOwn, noActive, noCreate, noAdmin, noDelete); err != nil {
		return err
	}
	page := listPage{MayCreate: mayCreate}
	for _, team := range byName(teams) {
		row := teamRow{Team: team, Active: team.ID == active}
		if i := slices.IndexFunc(own, func(m memberRecord) bool { return m.Value.TeamID == team.ID }); i >= 0 {
			row.Member, row.Lead = true, own[i].Value.Lead
		}
		if row.Member || admin || mayDelete {
			row.Path = pagePath(team.ID)
		}
		page.Teams = append(page.Teams, row)
	}
	return x.Render(render.View{Template: "teams.html", Section: listPath, Data: page})
}

func byName(teams []Team) []Team {
	slices.SortFunc(teams, func(a, b Team) int { return strings.Compare(strings.ToLower(a.Name), strings.ToLower(b.Name)) })
	return teams
}

type invitationPart struct {
	Teams  []Team
	Chosen string
}

// invitationView offers the teams on the form that invites someone.
func (s *Service) invitationView(x *web.Call) (render.View, error) {
	access, err := s.tenancy.Authorize(x.Context(), x.Session, tenancy.Posted(x), needToUpdate)
	if errors.Is(err, needToUpdate.Denied) {
		return render.View{}, nil
	} else if err != nil {
		return render.View{}, err
	}
	teams, err := s.list(x.Context(), access.Organization.ID)
	if len(teams) == 0 {
		return render.View{}, err
	}
	part := invitationPart{Teams: byName(teams)}
	if failed := x.Failed(); failed != nil {
		part.Chosen = failed.Values.Get("teamId")
	}
	return render.View{Template: "team-invitation.html", Data: part}, err
}
