package org

import (
	"bytes"
	"errors"
	"io"
	"net/http"
	"net/url"
	"sync"

	"github.com/orgauth/orgauth/internal/input"
	"github.com/orgauth/orgauth/internal/refuse"
	"github.com/orgauth/orgauth/internal/tenancy"
	"github.com/orgauth/orgauth/internal/web"
	"github.com/orgauth/orgauth/internal/web/wire"
	"github.com/orgauth/orgauth/session"
)

// The built-in roles. Admins manage the organization, its members and invitations.
// Owners can also delete it and make other owners.
const (
	RoleOwner  = tenancy.Owner
	RoleAdmin  = tenancy.Admin
	RoleMember = tenancy.Member
)

// Permissions lists actions by resource, such as {"note": {"read", "write"}}. The
// built-in ones are organization: update, delete; member: create, update, delete;
// and invitation: create, cancel.
type Permissions map[string][]string

// Can reports whether the session's role in its active organization allows an
// action. It does no I/O.
func (o *Service) Can(s *session.Session, resource, action string) bool {
	return s != nil && o.tenancy.Can(s, tenancy.Permission{Resource: resource, Action: action})
}

// ExpectedField is the form field or query parameter in which a page states the
// organization that it was drawn for. Scripts send X-Expected-Organization-Id instead.
const ExpectedField = "expectedOrganizationId"

// RequireActive lets through only sessions with an active organization, and
// includes RequireSession. Others get 400 NO_ACTIVE_ORGANIZATION or the code of the
// policy that they fall short of; browsers go to the page that mends it. A request
// whose [ExpectedField] names another organization gets 409.
func (o *Service) RequireActive(next http.Handler) http.Handler {
	return o.router.Require(next, o.checkActive)
}

var errPermission = refuse.Forbidden("PERMISSION_DENIED", "Your role in this organization does not allow this.")

// RequirePermission is [Service.RequireActive], and answers 403 PERMISSION_DENIED
// unless the session's role allows the action. A permission that no role has is logged as an error.
func (o *Service) RequirePermission(resource, action string, next http.Handler) http.Handler {
	checkSpelling := o.spellingCheck(tenancy.Permission{Resource: resource, Action: action})
	return o.router.Require(next, func(r *http.Request, s *session.Session) error {
		checkSpelling()
		err := o.checkActive(r, s)
		if err == nil && !o.Can(s, resource, action) {
			return errPermission
		}
		return err
	})
}

// spellingCheck returns a function that logs, once, if no role has a permission. Call it with a
// request, since a feature that is set up after the guard may still add the permission.
func (o *Service) spellingCheck(p tenancy.Permission) func() {
	return sync.OnceFunc(func() {
		if !o.tenancy.Roles.Allow(tenancy.Owner, p) {
			o.kernel.Log.Error("a route requires a permission that no role has; check its spelling against org.Config.Roles", "permission", tenancy.Spell(p))
		}
	})
}

var errNoLongerMember = refuse.With(http.StatusConflict, "ACTIVE_ORGANIZATION_CHANGED",
	"You are no longer a member of the organization that this page was opened for, so nothing was done.")

func (o *Service) checkActive(r *http.Request, s *session.Session) error {
	expected := expectedOrganization(r)
	if err := web.ExpectOrganization(s, expected); err != nil {
		if _, gone := o.tenancy.Authorize(r.Context(), s, input.Clip(expected, input.MaxName), tenancy.Need{}); errors.Is(gone, tenancy.ErrNotMember) {
			return errNoLongerMember
		}
		return err
	}
	_, err := tenancy.Active(s)
	return err
}

// expectedOrganization looks in the query and at the start of a URL-encoded form,
// and leaves the body for the handler to read.
func expectedOrganization(r *http.Request) string {
	if r.URL.RawQuery != "" {
		if id := r.URL.Query().Get(ExpectedField); id != "" {
			return id
		}
	}
	if r.PostForm != nil || r.ContentLength == 0 || wire.MediaType(r) != wire.Form {
		return r.PostForm.Get(ExpectedField)
	}
	// What cannot be read or parsed here fails again in the handler, which says so.
	start, _ := io.ReadAll(io.LimitReader(r.Body, wire.MaxBody))
	r.Body = struct {
		io.Reader
		io.Closer
	}{io.MultiReader(bytes.NewReader(start), r.Body), r.Body}
	form, _ := url.ParseQuery(string(start))
	return form.Get(ExpectedField)
}
