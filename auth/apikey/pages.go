package apikey

import (
	"cmp"
	"context"
	"errors"
	"net/url"
	"slices"
	"strconv"
	"time"

	"github.com/orgauth/orgauth"
	"github.com/orgauth/orgauth/auth/extend"
	"github.com/orgauth/orgauth/internal/gate"
	"github.com/orgauth/orgauth/internal/grid"
	"github.com/orgauth/orgauth/internal/tenancy"
	"github.com/orgauth/orgauth/internal/web"
	"github.com/orgauth/orgauth/internal/web/i18n"
	"github.com/orgauth/orgauth/internal/web/render"
	"github.com/orgauth/orgauth/session"
)

const (
	accountPath      = "/account/api-keys"
	organizationPath = "/organization/api-keys"
	membersPerPage   = 25
)

func (s *Service) menu() []web.MenuEntry {
	return []web.MenuEntry{
		{Group: web.AccountMenu, Order: 35, Label: i18n.T("API keys"), Path: accountPath},
		{
			Group: web.OrganizationMenu, Order: 80, Label: i18n.T("API access"), Path: organizationPath,
			Visible: func(viewer *session.Session) bool { return s.tenancy.May(viewer, needRead) },
			Offered: tenancy.Offered(s.tenancy, string(Feature), s.anyKeyIn),
		},
	}
}

func (s *Service) anyKeyIn(ctx context.Context, organizationID string) ([]record, error) {
	q := extend.Query{OrganizationID: organizationID, Limit: 1}
	if found, err := s.store.owned.List(ctx, q); err != nil || len(found) > 0 {
		return found, err
	}
	return s.store.personal.List(ctx, q)
}

func (s *Service) policyPointer(x *web.Call) (render.View, error) {
	if !s.tenancy.May(x.Session, needRead) {
		return render.View{}, nil
	}
	return render.View{Template: "api-keys-pointer.html"}, nil
}

// keysView is the data of api-keys.html and organization-api-keys.html.
type keysView struct {
	// Path is the page's library path.
	Path string
	// OrganizationID and OrganizationName say where a new key would work. They are empty if nowhere.
	OrganizationID, OrganizationName string
	Keys                             []keyRow
	// New is nil if the viewer can make no key, and Obstacle then says why.
	New      *newKeyView
	Obstacle string

	// The rest is for the organization's page. More is the path of the next page of MemberKeys.
	MemberKeys           []keyRow
	More                 string
	Forbidden, MayForbid bool
}

type keyRow struct {
	Key
	// Place is the organization of the viewer's key, or the user of a member's.
	Label, Place, Allows string
	Expired              bool
	// MayChange, MayBind and MayDelete say which buttons the viewer gets.
	MayChange, MayBind, MayDelete bool
}

type newKeyView struct {
	Shared    bool
	Lifetimes []lifetimeOption
	Grid      []grid.Row
}

type lifetimeOption struct {
	Seconds, Label string
	Chosen         bool
}

func (s *Service) showAccount(x *web.Call) error {
	keys, err := s.List(x.Context(), x.Session)
	if err != nil {
		return err
	}
	memberships, err := s.tenancy.Members.ListMemberships(x.Context(), x.Session.User.ID)
	if err != nil {
		return err
	}
	view, names := keysView{Path: accountPath}, map[string]string{}
	for _, m := range memberships {
		names[m.OrganizationID] = m.Organization.Name
	}
	access, err := s.tenancy.Authorize(x.Context(), x.Session, "", needMember)
	if err == nil {
		err = s.offer(x, &view, access, false)
	}
	if err := view.explain(err); err != nil {
		return err
	}
	for _, key := range keys {
		row := s.rowOf(x, key, names[key.OrganizationID])
		row.MayChange, row.MayBind, row.MayDelete = true, key.OrganizationID == "" && view.New != nil && !row.Expired, true
		view.Keys = append(view.Keys, row)
	}
	return x.Render(render.View{Template: "api-keys.html", Section: accountPath, Data: view})
}

func (s *Service) showOrganization(x *web.Call) error {
	ctx := x.Context()
	access, err := s.tenancy.Authorize(ctx, x.Session, "", needRead)
	if err != nil {
		return err
	}
	id, may := access.Organization.ID, func(need tenancy.Need) bool { return access.Roles.Allow(access.Member.Role, need.Permission) }
	keys, err := s.ListShared(ctx, x.Session, id)
	if err != nil {
		return err
	}
	members, next, err := s.memberKeysAndNext(ctx, x.Session, MemberQuery{OrganizationID: id, AfterID: x.Query("after"), Limit: membersPerPage})
	if err != nil {
		return err
	}
	view := keysView{Path: organizationPath, MayForbid: may(tenancy.Manage)}
	if view.Forbidden, err = s.checker.Forbidden(ctx, id); err != nil {
		return err
	}
	if err := view.explain(s.offer(x, &view, access, true)); err != nil {
		return err
	}
	for _, key := range slices.Concat(keys, members.Keys) {
		row := s.rowOf(x, key, members.Emails[key.UserID])
		if row.MayDelete = may(needDelete); key.UserID != "" {
			view.MemberKeys = append(view.MemberKeys, row)
			continue
		}
		row.MayChange = may(needUpdate)
		view.Keys = append(view.Keys, row)
	}
	if next != "" {
		view.More = render.AddQuery(organizationPath, "after", next)
	}
	return x.Render(render.View{Template: "organization-api-keys.html", Section: organizationPath, Data: view})
}

// explain shows a refusal in place of the form for a new key, and returns any other error.
func (v *keysView) explain(err error) error {
	refusal, ok := errors.AsType[*orgauth.Error](err)
	if !ok {
		return err
	}
	v.Obstacle = refusal.Message
	return nil
}

// offer adds the form for a new key, or returns why the viewer can make none.
func (s *Service) offer(x *web.Call, view *keysView, access tenancy.Access, shared bool) error {
	view.OrganizationID, view.OrganizationName = access.Organization.ID, access.Organization.Name
	if err := cmp.Or(gate.NotImpersonated(x.Session), s.checker.NeedAllowed(x.Context(), view.OrganizationID)); err != nil {
		return err
	}
	switch {
	case shared && !access.Roles.Allow(access.Member.Role, needCreate.Permission):
		return errDenied
	case s.tenancy.LeftOut(x.Context(), view.OrganizationID, string(Feature)):
		return tenancy.ErrNotInPlan
	}
	var typed url.Values
	if failed := x.Failed(); failed != nil {
		typed = failed.Values
	}
	view.New = &newKeyView{Shared: shared, Lifetimes: s.lifetimes(x, typed.Get("expiresIn"))}
	for _, row := range grid.Of(x.Language(), access, tenancy.Owner, tenancy.Flatten(grid.Ticked(typed["permissions"]))) {
		if row.Cells = slices.DeleteFunc(row.Cells, func(c grid.Cell) bool { return c.Beyond }); len(row.Cells) > 0 {
			view.New.Grid = append(view.New.Grid, row)
		}
	}
	return nil
}

func (s *Service) lifetimes(x *web.Call, chosen string) (options []lifetimeOption) {
	add := func(lifetime time.Duration, label i18n.Text) {
		value := strconv.Itoa(int(lifetime / time.Second))
		options = append(options, lifetimeOption{Seconds: value, Label: x.Language().Say(label), Chosen: value == chosen})
	}
	for _, days := range []time.Duration{30, 90, 365} {
		if days*day <= s.longestLifetime() {
			add(days*day, i18n.T("In %d days", int(days)))
		}
	}
	if s.cfg.MaxLifetime == 0 {
		add(0, i18n.T("Never"))
	} else {
		add(0, i18n.T("As late as allowed"))
	}
	return options
}

func (s *Service) rowOf(x *web.Call, key Key, place string) keyRow {
	row := keyRow{Key: key, Label: key.label(), Place: place, Expired: key.expiredBy(s.kernel.Now())}
	switch permissions := tenancy.Flatten(key.Permissions); {
	case key.OrganizationID == "":
		row.Allows = x.Language().Say(i18n.T("No permissions until it has an organization"))
	case key.Permissions == nil:
		row.Allows = x.Language().Say(i18n.T("All permissions of its user"))
	case len(permissions) == 0:
		row.Allows = x.Language().Say(i18n.T("No permissions"))
	default:
		row.Allows = grid.Words(x.Language(), permissions)
	}
	return row
}
