package join

import (
	"cmp"
	"context"
	"errors"
	"net/http"

	"github.com/orgauth/orgauth"
	"github.com/orgauth/orgauth/auth/extend"
	"github.com/orgauth/orgauth/internal/gate"
	"github.com/orgauth/orgauth/internal/kernel"
	"github.com/orgauth/orgauth/internal/refuse"
	"github.com/orgauth/orgauth/internal/sessions"
	"github.com/orgauth/orgauth/internal/tenancy"
	"github.com/orgauth/orgauth/session"
	"github.com/orgauth/orgauth/storage"
)

var (
	errUsedUp   = refuse.Forbidden("JOIN_LINK_USED_UP", "This link has been used as often as it may be. Ask whoever gave it to you for a new one.")
	errInvited  = refuse.With(http.StatusConflict, "JOIN_INVITATION_OPEN", "You have an invitation to this organization. Accept that instead.")
	errDeclined = refuse.Forbidden("JOIN_REQUEST_DECLINED", "Your request was declined. You can ask again seven days after that.")
	errDeparted = refuse.Forbidden(tenancy.ErrDeparted.Code, "You left this organization or were removed. Ask one of its admins for an invitation.")
)

// Status is where a user stands with an organization.
type Status string

// The statuses of an [Offer].
const (
	MayJoin Status = "may-join"
	MayAsk  Status = "may-ask"
	Waiting Status = "waiting"
	Member  Status = "member"
)

// Offer is what a [Way] leads to for one person.
type Offer struct {
	OrganizationID   string
	OrganizationName string
	// Role is the one that they have or would get, which a directory's groups may decide.
	Role   string
	Status Status
	// Obstacle is what [Service.Join] would be refused with today, or nil.
	Obstacle *orgauth.Error
}

// Preview says what a way leads to, and changes nothing. For a link's token, the actor may be nil.
func (s *Service) Preview(r *http.Request, actor *session.Session, way Way) (_ Offer, err error) {
	ctx := kernel.Context(r)
	var user storage.User
	if actor != nil {
		if actor, err = s.person(ctx, actor); err != nil {
			return Offer{}, err
		}
		user = actor.User
	}
	o, err := s.find(ctx, actor, way)
	if err == nil {
		o, err = s.terms(ctx, o, user)
	}
	if err != nil {
		return Offer{}, err
	}
	offer, _, err := s.weigh(ctx, o, user)
	return offer, err
}

func (s *Service) person(ctx context.Context, actor *session.Session) (*session.Session, error) {
	if err := gate.Person(actor); err != nil {
		return nil, err
	}
	return s.gate.Current(ctx, actor)
}

// ListOffers returns the organizations in which the actor's request is waiting, and the one
// that they could join or ask to join by the domain of their address.
func (s *Service) ListOffers(ctx context.Context, actor *session.Session) ([]Offer, error) {
	actor, err := s.person(ctx, actor)
	if err != nil || !actor.User.EmailVerified {
		return nil, err
	}
	offers, err := s.ownRequests(ctx, actor)
	if err != nil {
		return nil, err
	}
	o, err := s.domainOpening(ctx, actor.User)
	if errors.Is(err, errNotOffered) || err == nil && !sessions.Reaches(actor, o.organizationID) {
		return offers, nil
	}
	if err != nil {
		return nil, err
	}
	offer, _, err := s.weigh(ctx, o, actor.User)
	if err == nil && offer.Obstacle == nil && (offer.Status == MayJoin || offer.Status == MayAsk) {
		offers = append(offers, offer)
	}
	return offers, err
}

func (s *Service) ownRequests(ctx context.Context, actor *session.Session) (offers []Offer, _ error) {
	records, err := s.requests.List(ctx, extend.Query{UserID: actor.User.ID})
	for _, r := range records {
		if !sessions.Reaches(actor, r.OrganizationID) {
			continue
		}
		organization, err := s.tenancy.Organizations.GetOrganization(ctx, r.OrganizationID)
		if err == nil {
			offers = append(offers, Offer{OrganizationID: organization.ID, OrganizationName: organization.Name, Role: r.Value.Role, Status: Waiting})
		} else if kernel.NotFoundAs(err, nil) != nil {
			return nil, err
		}
	}
	return offers, err
}

// weigh puts an opening to the admission decision. The user is zero for a stranger.
func (s *Service) weigh(ctx context.Context, o opening, user storage.User) (offer Offer, a tenancy.Applicant, err error) {
	organization, err := s.tenancy.Organizations.GetOrganization(ctx, o.organizationID)
	if err != nil {
		return offer, a, kernel.NotFoundAs(err, tenancy.ErrOrganizationNotFound)
	}
	offer = Offer{OrganizationID: organization.ID, OrganizationName: organization.Name, Role: o.role, Status: MayJoin}
	if o.approval {
		offer.Status = MayAsk
	}
	if o.link.Value.usedUp() {
		offer.Obstacle = errUsedUp
	}
	if user.ID == "" {
		return offer, a, nil
	}
	// A former member may ask, since approving is an admin's own choice to have them back.
	a = tenancy.Applicant{OrganizationID: organization.ID, Via: o.via, User: user, Offer: tenancy.Offer{DefaultRole: o.role}, Anew: o.approval}
	if a.WasMember, err = s.wasMember(ctx, organization.ID, user); err != nil {
		return offer, a, err
	}
	d, err := s.tenancy.Decide(ctx, a)
	if err != nil {
		return offer, a, err
	}
	if offer.Role = d.Role; d.Step == tenancy.Stay {
		offer.Status, offer.Obstacle = Member, nil
		return offer, a, nil
	}
	offer.Obstacle = cmp.Or(obstacleOf(d, o.approval), offer.Obstacle)
	if o.approval {
		err = s.weighAsking(ctx, &offer, user)
	}
	return offer, a, err
}

func obstacleOf(d tenancy.Decision, asking bool) *orgauth.Error {
	switch {
	case errors.Is(d.Err(), tenancy.ErrDeparted):
		return errDeparted
	case errors.Is(d.Err(), tenancy.ErrFull) && asking:
		return nil // An admin can free a seat before approving.
	case d.Refusal == nil && d.Step == tenancy.AwaitAcceptance:
		return errInvited
	}
	return d.Refusal
}

// weighAsking adds what became of a user's earlier request.
func (s *Service) weighAsking(ctx context.Context, offer *Offer, user storage.User) error {
	key := requestKey(offer.OrganizationID, user.ID)
	if _, err := s.requests.Find(ctx, key); !errors.Is(err, storage.ErrNotFound) {
		offer.Status, offer.Obstacle = Waiting, nil
		return err
	}
	_, err := s.pauses.Find(ctx, key)
	if err == nil {
		offer.Obstacle = errDeclined
	}
	return kernel.NotFoundAs(err, nil)
}
