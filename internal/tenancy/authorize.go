package tenancy

import (
	"cmp"
	"context"
	"net/http"

	"github.com/orgauth/orgauth"
	"github.com/orgauth/orgauth/internal/gate"
	"github.com/orgauth/orgauth/internal/kernel"
	"github.com/orgauth/orgauth/internal/refuse"
	"github.com/orgauth/orgauth/internal/sessions"
	"github.com/orgauth/orgauth/internal/web"
	"github.com/orgauth/orgauth/internal/web/render"
	"github.com/orgauth/orgauth/session"
	"github.com/orgauth/orgauth/storage"
)

// The refusals of a session that is not in an organization.
var (
	ErrNotMember            = sessions.ErrNotMember
	ErrOrganizationNotFound = refuse.With(http.StatusBadRequest, "ORGANIZATION_NOT_FOUND", "There is no such organization.")
	errUnnamed              = refuse.With(http.StatusBadRequest, "NO_ACTIVE_ORGANIZATION", "A system actor has no active organization. Pass the id of one.")
	errNoActive             = &web.RemedyError{
		Refusal: refuse.With(http.StatusBadRequest, "NO_ACTIVE_ORGANIZATION", "Choose an organization first."),
		Path:    "/organizations",
	}
)

// Need is what an operation demands of its actor. The zero value is membership.
type Need struct {
	Permission Permission
	// Denied is the refusal of a member who lacks the permission.
	Denied *orgauth.Error
	// NotMember replaces [ErrNotMember] where the protocol has another code.
	NotMember *orgauth.Error
	// Grants marks an operation that can give someone lasting access, which an admin
	// who acts as the user must not do.
	Grants bool
	// OwnRecord marks a change that stores a record of the actor's. MySQL then locks their row,
	// so [Change] does that first, to keep to the order of locks.
	OwnRecord bool
	// NoOutsider refuses an agent other than the host, such as the holder of a set-up link.
	NoOutsider bool
	// DespitePolicy admits a member whose own session falls short of the policy.
	DespitePolicy bool
}

// Manage is what changing an organization's settings demands.
var Manage = Need{
	Permission: Permission{"organization", "update"},
	Denied:     refuse.Forbidden("YOU_ARE_NOT_ALLOWED_TO_UPDATE_THIS_ORGANIZATION", "Only the organization's admins can do this."),
}

// Grant is [Manage] for a setting that can give someone lasting access.
var Grant = Need{Permission: Manage.Permission, Denied: Manage.Denied, Grants: true}

// Access is an organization, and the actor's membership of it.
type Access struct {
	Organization storage.Organization
	Member       storage.Member
	// Roles are all the roles of that organization.
	Roles Roles
}

// Active returns the session's organization, or the reason why it has none.
func Active(s *session.Session) (string, error) {
	switch {
	case s.Shortfall != nil:
		return "", fallsShort(s.Shortfall.OrganizationID, s.Shortfall.Reason)
	case s.ActiveOrganizationID == "" && s.Agent != "":
		return "", errUnnamed
	case s.ActiveOrganizationID == "":
		return "", errNoActive
	}
	return s.ActiveOrganizationID, nil
}

func fallsShort(organizationID string, reason *orgauth.Error) error {
	return &web.RemedyError{Refusal: reason, Path: render.AddQuery("/organizations/requirements", "organizationId", organizationID)}
}

// Authorize checks, against the database, that the actor may act in an
// organization: their session, membership, confinement, policy and permission. An empty
// id means the active organization, or the one that a posted form was drawn for.
// One that does not exist reads as one they are not in.
func (t *Tenancy) Authorize(ctx context.Context, actor *session.Session, organizationID string, need Need) (Access, error) {
	return t.authorize(ctx, actor, organizationID, need, t.Organizations.GetOrganization, t.gate.Current)
}

// Change is [Tenancy.Authorize] for a write: it runs fn in a transaction, with the
// organization locked, so that the actor cannot lose their role half-way.
func Change[T any](ctx context.Context, t *Tenancy, actor *session.Session, organizationID string, need Need, fn func(ctx context.Context, access Access) (T, error)) (T, error) {
	if actor != nil {
		id := cmp.Or(organizationID, web.DrawnFor(ctx), actor.ActiveOrganizationID)
		// A stranger is refused first, or they could fill the organization's queue and hold its lock.
		if id != actor.ActiveOrganizationID {
			if _, err := t.Authorize(ctx, actor, id, need); err != nil {
				return *new(T), err
			}
		}
		ctx = kernel.QueueFor(ctx, id)
	}
	return kernel.Transact(ctx, t.kernel, func(ctx context.Context) (result T, err error) {
		if need.OwnRecord && gate.Person(actor) == nil {
			if _, err := t.kernel.Store.LockUser(ctx, actor.User.ID); kernel.NotFoundAs(err, nil) != nil {
				return result, err
			}
		}
		access, err := t.authorize(ctx, actor, organizationID, need, t.Organizations.LockOrganization, t.gate.Recheck)
		if err != nil {
			return result, kernel.NothingWritten(err)
		}
		return fn(ctx, access)
	})
}

func (t *Tenancy) authorize(ctx context.Context, actor *session.Session, organizationID string, need Need,
	read func(context.Context, string) (storage.Organization, error),
	recheck func(context.Context, *session.Session) (*session.Session, error),
) (access Access, err error) {
	if actor == nil {
		return Access{}, gate.ErrUnauthorized
	}
	if organizationID = cmp.Or(organizationID, web.DrawnFor(ctx)); organizationID == "" {
		if organizationID, err = Active(actor); err != nil {
			return Access{}, err
		}
	}
	if !sessions.Reaches(actor, organizationID) {
		return Access{}, gate.ErrConfined
	}
	access.Organization, err = read(ctx, organizationID)
	if kernel.NotFoundAs(err, nil) != nil {
		return Access{}, err
	}
	actor, refusal := recheck(ctx, actor)
	if refusal != nil {
		return Access{}, refusal
	}
	if err == nil {
		access.Member, err = t.standing(ctx, actor, access.Organization, need)
	}
	if err != nil && gate.IsHost(actor) {
		return Access{}, kernel.NotFoundAs(err, ErrOrganizationNotFound)
	}
	if err != nil {
		return Access{}, kernel.NotFoundAs(err, cmp.Or(need.NotMember, ErrNotMember))
	}
	if access.Roles, err = t.RolesIn(ctx, organizationID); err != nil {
		return Access{}, err
	}
	if need.Denied != nil && !access.Roles.Allow(access.Member.Role, need.Permission) {
		return Access{}, need.Denied
	}
	if need.NoOutsider && actor.Agent != "" && actor.ID != "" {
		return Access{}, gate.ErrNotPerson
	}
	if need.Grants && actor.ImpersonatedBy != "" {
		return Access{}, gate.ErrImpersonating
	}
	return access, nil
}

// standing returns the membership of an actor who meets the organization's policy. An
// agent is no member and does not sign in, so it gets one that has only its role.
func (t *Tenancy) standing(ctx context.Context, actor *session.Session, organization storage.Organization, need Need) (storage.Member, error) {
	if actor.Agent != "" {
		return storage.Member{OrganizationID: organization.ID, Role: actor.Role}, nil
	}
	member, err := t.Members.GetMemberByUser(ctx, organization.ID, actor.User.ID)
	if err != nil || need.DespitePolicy && actor.ImpersonatedBy == "" && !sessions.Outranks(&member, actor.Proofs) {
		return member, err
	}
	if reason := sessions.CheckPolicy(&organization.Policy, actor.Proofs, &member, t.kernel.Now()); reason != nil {
		return member, fallsShort(organization.ID, reason)
	}
	return member, nil
}

// May reports whether a session's role in its active organization meets a need. It
// is for hiding links and forms: operations call [Tenancy.Authorize].
func (t *Tenancy) May(s *session.Session, need Need) bool {
	return s.ActiveOrganizationID != "" && (need.Denied == nil || t.Can(s, need.Permission))
}

// Activate moves the actor's session into an organization, or out of any, and
// makes their next sign-in resume there. The caller has checked membership.
func (t *Tenancy) Activate(ctx context.Context, actor *session.Session, organizationID string) error {
	return t.kernel.InTx(ctx, func(ctx context.Context) error {
		if err := t.gate.Choose(ctx, actor, organizationID); err != nil {
			return err
		}
		if err := t.Events.Switched.Emit(ctx, Switch{actor, organizationID}); err != nil || gate.InPerson(actor) != nil {
			return err
		}
		return t.users.ResumeIn(ctx, actor.User.ID, organizationID)
	})
}

// Posted is the organization that a refused form named, so that its page is drawn
// again for that one. It is empty, and so means the active one, on any other request.
func Posted(x *web.Call) string {
	if failed := x.Failed(); failed != nil {
		return failed.Values.Get("organizationId")
	}
	return ""
}
