package webhook

import (
	"context"
	"log/slog"
	"net/http"
	"time"

	"github.com/orgauth/orgauth/internal/kernel"
	"github.com/orgauth/orgauth/internal/mailing"
	"github.com/orgauth/orgauth/internal/web/i18n"
	"github.com/orgauth/orgauth/storage"
)

// patience is how long an endpoint may fail without a success. It is a little less than
// the sum of retryDelays, so that one event's last attempt is enough to switch it off.
const patience = 23 * time.Hour

// after returns the endpoint as an attempt leaves it, and whether that is a change.
func (e endpoint) after(result outcome) (_ endpoint, changed bool) {
	wasFailing := !e.FailingSince.IsZero()
	switch {
	case e.Off:
		return e, false
	case result.succeeded():
		e.FailingSince = time.Time{}
		return e, wasFailing
	case !wasFailing:
		e.FailingSince = result.At
	}
	e.Off = result.Status == http.StatusGone || result.At.Sub(e.FailingSince) >= patience
	return e, e.Off || !wasFailing
}

// noteHealth writes only when an endpoint starts or stops failing, or is switched off.
// A failed test has no retries that could show a recovery, so it does not count.
func (s *Service) noteHealth(ctx context.Context, to endpointRecord, d deliveryRecord, result outcome) error {
	if to.OrganizationID == "" {
		s.logForHost(ctx, to, d, result)
		return nil
	}
	if _, changed := to.Value.after(result); !changed || result.unsent || d.Value.Type == testType && !result.succeeded() {
		return nil
	}
	return kernel.NotFoundAs(s.kernel.InTx(kernel.QueueFor(ctx, to.OrganizationID), func(ctx context.Context) error {
		organization, err := s.tenancy.Organizations.LockOrganization(ctx, to.OrganizationID)
		if err != nil {
			return err
		}
		r, err := s.endpoints.Get(ctx, to.ID)
		var changed bool
		if r.Value, changed = r.Value.after(result); err != nil || !changed || r.Value.URL != to.Value.URL {
			return err
		}
		if _, err := s.endpoints.Update(ctx, r); err != nil || !r.Value.Off {
			return err
		}
		cause := i18n.T("The endpoint at %s has accepted no event for about a day.", hostOf(r.Value.URL))
		if result.Status == http.StatusGone {
			cause = i18n.T("The endpoint at %s has answered that it is gone for good.", hostOf(r.Value.URL))
		}
		return s.announceOff(ctx, organization, r, cause)
	}), nil)
}

func (s *Service) announceOff(ctx context.Context, organization storage.Organization, r endpointRecord, cause i18n.Text) error {
	if err := s.audit(ctx, kernel.System, "webhook.disabled", r); err != nil {
		return err
	}
	return s.tenancy.TellOwners(ctx, organization.ID, mailing.Mail{
		Kind: "webhook-disabled", Subject: i18n.T("A webhook endpoint of %s is switched off", organization.Name),
		Paragraphs: []i18n.Text{cause, i18n.T("It gets no new events until you switch it on again. They are still in the audit log.")},
		Action:     i18n.T("Review the endpoint"), Path: endpointPath(r.ID) + "?org=" + organization.ID,
	})
}

func (s *Service) logForHost(ctx context.Context, to endpointRecord, d deliveryRecord, result outcome) {
	if result.succeeded() {
		return
	}
	level := slog.LevelWarn
	if d.Value.Status == Failed {
		level = slog.LevelError
	}
	s.kernel.Log.Log(ctx, level, "webhook not delivered", "endpoint", to.ID, "id", d.ID, "attempt", d.Value.Attempts, "status", result.Status, "error", result.Problem)
}
