package oauthserver

import (
	"cmp"
	"context"
	"errors"
	"slices"

	"github.com/orgauth/orgauth/internal/gate"
	"github.com/orgauth/orgauth/internal/oauthrecord"
	"github.com/orgauth/orgauth/internal/sessions"
	"github.com/orgauth/orgauth/session"
)

// Question is what a consent page must tell the user.
type Question struct {
	ClientID string `json:"clientId"`
	// Name is the app's own word, unless Vouched says that it is the host's app.
	Name    string `json:"name"`
	Vouched bool   `json:"vouched"`
	// MadeIn names the organization of the user's that owns the app, if one does.
	MadeIn string `json:"madeIn,omitempty"`
	// Publisher is the host that serves the app's metadata document, if it has one.
	Publisher string `json:"publisher,omitempty"`
	// RedirectHost is where the answer goes. OnDevice says that this is a program on the user's device.
	RedirectHost string `json:"redirectHost,omitempty"`
	OnDevice     bool   `json:"onDevice"`

	Scopes []ScopeInWords `json:"scopes"`
	// Organizations are those in which the user may let the app in, the active one first.
	Organizations []Choice `json:"organizations"`
	// Forbidding names their others, which allow no outside apps.
	Forbidding []string `json:"forbidding,omitempty"`
	// Answerable is false if the user cannot agree, as when the request needs an organization and there is none to choose.
	Answerable bool `json:"answerable"`
}

// ScopeInWords is a scope with its description, in English.
type ScopeInWords struct {
	Name        string `json:"name"`
	Description string `json:"description"`
}

// Choice is an organization to choose.
type Choice struct {
	ID   string `json:"id"`
	Name string `json:"name"`
}

// Question describes the request in the query of a consent page's address.
func (s *Service) Question(ctx context.Context, actor *session.Session, query string) (Question, error) {
	r, actor, err := s.waiting(ctx, actor, query)
	if err := cmp.Or(err, r.fault); err != nil {
		return Question{}, err
	}
	q, err := s.requestView(ctx, actor, r.client, r.asked)
	q.RedirectHost, q.OnDevice = hostOf(r.redirectURI()), onDevice(r.redirectURI())
	return q, err
}

// questionAbout says who asks, and nothing else.
func questionAbout(c client) Question {
	q := Question{ClientID: c.Key, Name: nameOf(c), Vouched: c.Value.Origin == oauthrecord.Host, Scopes: []ScopeInWords{}, Organizations: []Choice{}}
	if c.Value.Origin == oauthrecord.Document {
		q.Publisher = hostOf(c.Key)
	}
	return q
}

// requestView is the data of the template "oauth-request".
func (s *Service) requestView(ctx context.Context, actor *session.Session, c client, asked reach) (Question, error) {
	asked, err := grantable(actor, asked)
	if err := cmp.Or(gate.NotImpersonated(actor), err); err != nil {
		return Question{}, err
	}
	q := questionAbout(c)
	for _, scope := range s.scopes {
		if slices.Contains(asked.Scopes, scope.Name) {
			q.Scopes = append(q.Scopes, ScopeInWords{Name: scope.Name, Description: scope.Description})
		}
	}
	if err := s.addChoices(ctx, &q, actor, c); err != nil {
		return Question{}, err
	}
	q.Answerable = len(q.Organizations) > 0 || asked.identityOnly() && actor.ActiveOrganizationID == ""
	return q, nil
}

// addChoices also offers an organization whose policy the session falls short of. Choosing it leads to the remedy.
func (s *Service) addChoices(ctx context.Context, q *Question, actor *session.Session, c client) error {
	memberships, err := s.tenancy.Members.ListMemberships(ctx, actor.User.ID)
	if err != nil {
		return err
	}
	for _, m := range memberships {
		if !sessions.Reaches(actor, m.OrganizationID) {
			continue
		}
		if m.OrganizationID == c.OrganizationID {
			q.MadeIn = m.Organization.Name
		}
		var err error
		if !isInside(c, m.OrganizationID) {
			err = s.checker.NeedAllowed(ctx, m.OrganizationID)
		}
		switch choice := (Choice{ID: m.OrganizationID, Name: m.Organization.Name}); {
		case errors.Is(err, errAppsForbidden):
			q.Forbidding = append(q.Forbidding, choice.Name)
		case err != nil:
			return err
		case choice.ID == actor.ActiveOrganizationID:
			q.Organizations = slices.Insert(q.Organizations, 0, choice)
		default:
			q.Organizations = append(q.Organizations, choice)
		}
	}
	return nil
}
