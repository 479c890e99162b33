package webhook

import (
	"context"
	"slices"

	"github.com/orgauth/orgauth/internal/kernel"
	"github.com/orgauth/orgauth/internal/tenancy"
	"github.com/orgauth/orgauth/internal/web/i18n"
)

// recovered switches off the endpoints that an intruder may have pointed at themselves, or whose secret they may know.
func (s *Service) recovered(ctx context.Context, recovery tenancy.Recovery) error {
	changes := []string{"webhook.created", "webhook.updated", "webhook.enabled", "webhook.disabled", "webhook.secret_rotated"}
	suspect := map[string]bool{}
	for _, event := range recovery.Done {
		if id := event.Details[detailEndpoint]; slices.Contains(changes, event.Action) && !suspect[id] {
			suspect[id] = true
			if err := kernel.NotFoundAs(s.switchOffSuspect(ctx, id), nil); err != nil {
				return err
			}
		}
	}
	return nil
}

// switchOffSuspect also tells the owners of one that is off already, since they might switch it on unawares.
func (s *Service) switchOffSuspect(ctx context.Context, id string) error {
	r, err := s.endpoints.Get(ctx, id)
	if err != nil {
		return err
	}
	organization, err := s.tenancy.Organizations.GetOrganization(ctx, r.OrganizationID)
	if err != nil {
		return err
	}
	r.Value.Off = true
	if _, err := s.endpoints.Update(ctx, r); err != nil {
		return err
	}
	return s.announceOff(ctx, organization, r,
		i18n.T("The endpoint at %s was changed from an account that someone else may have had. Check its address and replace its secret.", hostOf(r.Value.URL)))
}
