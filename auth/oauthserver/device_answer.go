package oauthserver

import (
	"cmp"
	"context"
	"errors"
	"net/http"

	"github.com/orgauth/orgauth/internal/clientip"
	"github.com/orgauth/orgauth/internal/gate"
	"github.com/orgauth/orgauth/internal/kernel"
	"github.com/orgauth/orgauth/internal/refuse"
	"github.com/orgauth/orgauth/session"
	"github.com/orgauth/orgauth/storage"
)

// DeviceStatus says whether a device's request has been answered.
type DeviceStatus string

// The states of a request.
const (
	DevicePending  DeviceStatus = "pending"
	DeviceApproved DeviceStatus = "approved"
	DeviceDenied   DeviceStatus = "denied"
)

const userCodeField = "userCode"

var (
	errWrongUserCode    = refuse.Field(userCodeField, "invalid_request", "That code is wrong, or was used already. Check it on your device.")
	errUserCodeExpired  = refuse.Field(userCodeField, "expired_token", "That code has expired. Start again on your device.")
	errUserCodeAnswered = refuse.Field(userCodeField, "invalid_request", "That code has been answered already.")
	errOthersUserCode   = refuse.At(userCodeField, refuse.With(http.StatusForbidden, "access_denied", "That code is for another user."))
)

// DeviceRequest is what a device has asked for. Only a user who may answer it gets more than its Status.
type DeviceRequest struct {
	Status DeviceStatus
	Scopes []string
	// Question is what the page must tell that user, as a consent page does. It is nil for anyone else.
	Question *Question
}

// find returns the request for a code as a person typed it. Wrong codes count against the
// user, or against a stranger's address, so call it outside any transaction.
func (d *Devices) find(ctx context.Context, actor *session.Session, typed string) (r deviceRecord, err error) {
	guesser := clientip.Key(d.server.kernel.ClientAddress(ctx))
	if actor != nil {
		guesser = actor.User.ID
	}
	d.server.limits.SkipScreen(ctx) // No account is guessed at, and a device's pages show no captcha.
	err = d.server.limits.Guess(ctx, "oauth-user-code/"+guesser, func() (wrong bool, err error) {
		r, err = d.requests.Find(ctx, d.keyOf(typed))
		return errors.Is(err, storage.ErrNotFound), kernel.NotFoundAs(err, errWrongUserCode)
	})
	if err == nil && d.expired(r) {
		return deviceRecord{}, errUserCodeExpired
	}
	return r, err
}

// findOpen is [Devices.find] for a request that the actor can still answer.
func (d *Devices) findOpen(ctx context.Context, actor *session.Session, typed string) (deviceRecord, client, error) {
	if err := cmp.Or(gate.Person(actor), gate.NotImpersonated(actor)); err != nil {
		return deviceRecord{}, client{}, err
	}
	r, err := d.find(ctx, actor, typed)
	if err = cmp.Or(err, answerable(r, actor)); err != nil {
		return deviceRecord{}, client{}, err
	}
	c, err := d.server.findClient(ctx, r.Value.ClientID)
	return r, c, err
}

func answerable(r deviceRecord, actor *session.Session) error {
	switch {
	case r.Value.Status != DevicePending:
		return errUserCodeAnswered
	case r.Value.OnlyFor != "" && r.Value.OnlyFor != actor.User.ID:
		return errOthersUserCode
	}
	return nil
}

// Claim looks a user code up, whatever its case, spaces and hyphens. The first user to do so
// becomes the only one who can answer it. The actor may be nil.
func (d *Devices) Claim(req *http.Request, actor *session.Session, userCode string) (DeviceRequest, error) {
	ctx := kernel.Context(req)
	r, err := d.find(ctx, actor, userCode)
	if err != nil {
		return DeviceRequest{}, err
	}
	if cmp.Or(gate.Person(actor), gate.NotImpersonated(actor)) != nil {
		return DeviceRequest{Status: r.Value.Status}, nil //nolint:nilerr // Whoever cannot answer still gets the status.
	}
	if r.Value.OnlyFor == "" {
		err = d.change(ctx, actor, r.ID, func(_ context.Context, locked *deviceRecord) error { r = *locked; return nil })
		if err != nil && !errors.Is(err, errOthersUserCode) && !errors.Is(err, errUserCodeAnswered) {
			return DeviceRequest{}, err
		}
	}
	if r.Value.OnlyFor != actor.User.ID {
		return DeviceRequest{Status: r.Value.Status}, nil
	}
	return d.describe(ctx, actor, r)
}

// describe tells a request to the user who has claimed it.
func (d *Devices) describe(ctx context.Context, actor *session.Session, r deviceRecord) (DeviceRequest, error) {
	c, err := d.server.findClient(ctx, r.Value.ClientID)
	if err != nil {
		return DeviceRequest{}, err
	}
	q := questionAbout(c)
	// A session that can grant none of the scopes still learns which app asks, and can deny it.
	if _, refused := grantable(actor, r.Value.Asked); refused == nil {
		if q, err = d.server.requestView(ctx, actor, c, r.Value.Asked); err != nil {
			return DeviceRequest{}, err
		}
	}
	q.Answerable = q.Answerable && r.Value.Status == DevicePending
	return DeviceRequest{Status: r.Value.Status, Scopes: r.Value.Asked.Scopes, Question: &q}, nil
}

// Approve lets the device with a user code act as the actor in one organization. An empty id means their active one.
func (d *Devices) Approve(ctx context.Context, actor *session.Session, userCode, organizationID string) error {
	r, c, err := d.findOpen(ctx, actor, userCode)
	if err != nil {
		return err
	}
	return d.change(ctx, actor, r.ID, func(ctx context.Context, r *deviceRecord) error {
		a, err := d.server.approve(ctx, actor, c, organizationID, r.Value.Asked)
		if err != nil {
			return err
		}
		f, err := d.server.families.Create(ctx, family{UserID: a.UserID, OrganizationID: a.OrganizationID, Value: a.Family, ExpiresAt: r.CreatedAt.Add(deviceLifetime)})
		if err != nil {
			return err
		}
		r.UserID, r.Value.Status, r.Value.FamilyID = a.UserID, DeviceApproved, f.ID
		return d.server.audit(ctx, kernel.By(actor), actionDeviceApproved, c, a.UserID, a.OrganizationID, a.Family.Scopes)
	})
}

// Deny refuses the device with a user code.
func (d *Devices) Deny(ctx context.Context, actor *session.Session, userCode string) error {
	r, _, err := d.findOpen(ctx, actor, userCode)
	if err != nil {
		return err
	}
	return d.change(ctx, actor, r.ID, func(_ context.Context, r *deviceRecord) error {
		r.Value.Status, r.Value.OnlyFor = DeviceDenied, ""
		return nil
	})
}

// change makes a pending request the actor's, and edits it. Their lock orders their own
// requests, and the conditional update those of different users.
func (d *Devices) change(ctx context.Context, actor *session.Session, id string, edit func(context.Context, *deviceRecord) error) error {
	return d.server.kernel.InTx(ctx, func(ctx context.Context) error {
		if _, err := d.server.gate.LockActor(ctx, actor); err != nil {
			return kernel.NothingWritten(err)
		}
		r, err := d.requests.Get(ctx, id)
		if err = cmp.Or(kernel.NotFoundAs(err, errWrongUserCode), answerable(r, actor)); err != nil {
			return kernel.NothingWritten(err)
		}
		r.Value.OnlyFor = actor.User.ID
		if err := edit(ctx, &r); err != nil {
			return err
		}
		_, err = d.requests.Update(ctx, r)
		return kernel.NotFoundAs(err, errOthersUserCode)
	})
}
