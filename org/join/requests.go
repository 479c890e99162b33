package join

import (
	"cmp"
	"context"
	"errors"
	"net/http"
	"strconv"
	"time"

	"github.com/orgauth/orgauth/auth/extend"
	"github.com/orgauth/orgauth/auth/extend/shapes"
	"github.com/orgauth/orgauth/internal/kernel"
	"github.com/orgauth/orgauth/internal/refuse"
	"github.com/orgauth/orgauth/internal/sessions"
	"github.com/orgauth/orgauth/internal/tenancy"
	"github.com/orgauth/orgauth/session"
	"github.com/orgauth/orgauth/storage"
)

const declinePause = 7 * day

var (
	errRequestNotFound = refuse.With(http.StatusNotFound, "JOIN_REQUEST_NOT_FOUND", "This request has expired, was withdrawn or was already answered.")
	errOutdated        = refuse.With(http.StatusConflict, "JOIN_REQUEST_OUTDATED", "This person has changed their address or was banned since they asked, so the request cannot be approved.")
	errHasInvitation   = refuse.With(http.StatusConflict, errInvited.Code, "This person has an open invitation. They can accept it, or you can withdraw it and then approve.")
	errDeactivated     = refuse.Forbidden(tenancy.ErrDeactivated.Code, "The organization's directory has deactivated this person. Activate them there.")
)

// Request is someone's wish to join, which waits for an answer.
type Request struct {
	_ [0]func() // Not comparable, so that it can gain a list or a function.

	ID             string
	OrganizationID string
	UserID         string
	// Email and Name are as they were when the user asked. The address was verified.
	Email, Name string
	// Role is that of the link or the domain.
	Role string
	// LinkID and LinkLabel are empty for someone who came by their domain.
	LinkID, LinkLabel string
	// WasMember says that they left or were removed, and that approving readmits them.
	WasMember bool
	CreatedAt time.Time
	ExpiresAt time.Time
}

// storedRequest is in a record that belongs to the organization and to the applicant.
type storedRequest struct {
	Email     string `json:"email"`
	Name      string `json:"name"`
	Role      string `json:"role"`
	LinkID    string `json:"linkId,omitempty"`
	LinkLabel string `json:"linkLabel,omitempty"`
	WasMember bool   `json:"wasMember,omitempty"`
}

type requestRecord = extend.Record[storedRequest]

func requestKey(organizationID, userID string) string { return organizationID + "/" + userID }

func requestOf(r requestRecord) Request {
	return Request{
		ID: r.ID, OrganizationID: r.OrganizationID, UserID: r.UserID, Email: r.Value.Email, Name: r.Value.Name, Role: r.Value.Role,
		LinkID: r.Value.LinkID, LinkLabel: r.Value.LinkLabel, WasMember: r.Value.WasMember, CreatedAt: r.CreatedAt, ExpiresAt: r.ExpiresAt,
	}
}

// RequestQuery selects one page of an organization's requests.
type RequestQuery struct {
	_ [0]func() // Not comparable, so that it can gain a list or a function.

	OrganizationID string `json:"organizationId,omitempty"`
	// AfterID is the id of the last request of the page before.
	AfterID string `json:"after,omitempty"`
	// Limit is at most 1000. Default 100.
	Limit int `json:"limit,omitempty"`
}

// ListRequests returns waiting requests, oldest first. A page that is shorter than the limit is the last.
func (s *Service) ListRequests(ctx context.Context, actor *session.Session, q RequestQuery) ([]Request, error) {
	access, err := s.tenancy.Authorize(ctx, actor, q.OrganizationID, needToSee)
	if err != nil {
		return nil, err
	}
	records, err := s.requests.List(ctx, extend.Query{OrganizationID: access.Organization.ID, AfterSortKey: q.AfterID, AfterID: q.AfterID, Limit: q.Limit})
	return shapes.Map(records, requestOf), err
}

// Approve makes an applicant a member, even one who once left or was removed. An empty role
// means the request's. If the admission is refused, the request keeps waiting.
func (s *Service) Approve(ctx context.Context, actor *session.Session, organizationID, id, role string) (member storage.Member, err error) {
	err = s.answer(ctx, actor, organizationID, id, needToAdmit, func(ctx context.Context, access tenancy.Access, r requestRecord, user storage.User) (err error) {
		if r.Value.Role, err = grantable(access, cmp.Or(role, r.Value.Role)); err != nil {
			return err
		}
		if user.Email != r.Value.Email || !user.EmailVerified || sessions.Banned(&user, s.kernel.Now()) {
			return errOutdated
		}
		if err := s.closeRequest(ctx, actor, r, "join_request.approved"); err != nil {
			return err
		}
		member, err = s.tenancy.AdmitLocked(ctx, kernel.By(actor), tenancy.Applicant{
			OrganizationID: r.OrganizationID, Via: tenancy.ViaRequest, User: user, Offer: tenancy.Offer{DefaultRole: r.Value.Role}, Anew: r.Value.WasMember,
		})
		switch {
		case errors.Is(err, tenancy.ErrDeactivated):
			return errDeactivated
		case err != nil || member.ID == "":
			return cmp.Or[error](err, errHasInvitation)
		}
		return s.tellApproved(ctx, user, access.Organization)
	})
	if err != nil {
		return storage.Member{}, err
	}
	return member, nil
}

// Decline turns a request down, and tells the applicant. They can ask again after seven days.
func (s *Service) Decline(ctx context.Context, actor *session.Session, organizationID, id string) error {
	return s.answer(ctx, actor, organizationID, id, needToSee, func(ctx context.Context, access tenancy.Access, r requestRecord, user storage.User) error {
		if err := s.closeRequest(ctx, actor, r, "join_request.declined"); err != nil {
			return err
		}
		if err := s.giveBack(ctx, r.Value.LinkID); err != nil {
			return err
		}
		pause := pauseRecord{Key: r.Key, OrganizationID: r.OrganizationID, UserID: r.UserID, ExpiresAt: s.kernel.Now().Add(declinePause)}
		if _, err := s.pauses.Create(ctx, pause); err != nil {
			return err
		}
		return s.tellDeclined(ctx, user, access.Organization)
	})
}

// answer runs act with the applicant and then the organization locked.
func (s *Service) answer(ctx context.Context, actor *session.Session, organizationID, id string, need tenancy.Need,
	act func(context.Context, tenancy.Access, requestRecord, storage.User) error,
) error {
	r, err := s.requestIn(ctx, actor, organizationID, id, need)
	if err != nil {
		return err
	}
	return s.kernel.InTx(kernel.QueueFor(ctx, r.OrganizationID), func(ctx context.Context) error {
		user, err := s.kernel.Store.LockUser(ctx, r.UserID)
		if err != nil {
			return kernel.NotFoundAs(err, errRequestNotFound)
		}
		_, err = tenancy.Change(ctx, s.tenancy, actor, r.OrganizationID, need, func(ctx context.Context, access tenancy.Access) (requestRecord, error) {
			if err := act(ctx, access, r, user); err != nil {
				return r, err
			}
			return r, s.endQuiet(ctx, r.OrganizationID)
		})
		return err
	})
}

// requestIn returns a request of an organization in which the actor meets a need. A request
// never changes, so it need not be read again under a lock.
func (s *Service) requestIn(ctx context.Context, actor *session.Session, organizationID, id string, need tenancy.Need) (requestRecord, error) {
	access, err := s.tenancy.Authorize(ctx, actor, organizationID, need)
	if err != nil {
		return requestRecord{}, err
	}
	r, err := s.requests.Get(ctx, id)
	if err == nil && r.OrganizationID != access.Organization.ID {
		err = errRequestNotFound
	}
	return r, kernel.NotFoundAs(err, errRequestNotFound)
}

// closeRequest takes a request out of the queue. Of racing calls, one succeeds.
func (s *Service) closeRequest(ctx context.Context, actor *session.Session, r requestRecord, action string) error {
	if err := s.requests.Delete(ctx, r.ID); err != nil {
		return kernel.NotFoundAs(err, errRequestNotFound)
	}
	return s.kernel.Audit(ctx, kernel.By(actor), requestEvent(action, r))
}

// dropRequest forgets the request of someone who has come in another way.
func (s *Service) dropRequest(ctx context.Context, joined tenancy.Join) error {
	if joined.Via == tenancy.ViaCreation {
		return nil
	}
	r, err := s.requests.Find(ctx, requestKey(joined.Organization.ID, joined.User.ID))
	if err == nil {
		err = s.requests.Delete(ctx, r.ID)
	}
	if err != nil {
		return kernel.NotFoundAs(err, nil)
	}
	return s.giveBack(ctx, r.Value.LinkID)
}

func requestEvent(action string, r requestRecord) storage.AuditEvent {
	return storage.AuditEvent{
		Action: action, UserID: r.UserID, OrganizationID: r.OrganizationID,
		Details: map[string]string{"requestId": r.ID, "email": r.Value.Email, "role": r.Value.Role, "wasMember": strconv.FormatBool(r.Value.WasMember)},
	}
}
