package join

import (
	"context"
	"errors"
	"maps"
	"slices"

	"github.com/orgauth/orgauth/auth/extend"
	"github.com/orgauth/orgauth/internal/emailaddr"
	"github.com/orgauth/orgauth/internal/kernel"
	"github.com/orgauth/orgauth/internal/refuse"
	"github.com/orgauth/orgauth/internal/tenancy"
	"github.com/orgauth/orgauth/org"
	"github.com/orgauth/orgauth/session"
	"github.com/orgauth/orgauth/storage"
)

var (
	errMode     = refuse.Invalid("mode", "The mode must be closed, approval or open.")
	errUnproven = refuse.Field("domain", "DOMAIN_NOT_VERIFIED", "Verify the domain before you open it.")

	needToSet = tenancy.Need{Permission: tenancy.Manage.Permission, Denied: tenancy.Manage.Denied, NoOutsider: true, Grants: true}
)

// Mode says what people with an address at a domain can do.
type Mode string

// The modes of a [Domain]. Each starts as Closed.
const (
	Closed     Mode = "closed"
	ByApproval Mode = "approval"
	Open       Mode = "open"
)

// Domain is one of an organization's email domains, which packages sso and scim share. Its
// mode counts only while it is verified.
type Domain struct {
	org.Domain
	Mode Mode
	Role string
	// Unbacked says that whoever opened the domain could no longer give its role. It then
	// acts as [ByApproval] until someone sets it again.
	Unbacked bool
}

// DomainParams sets what the people at a domain can do.
type DomainParams struct {
	_ [0]func() // Not comparable, so that it can gain a list or a function.

	OrganizationID string `json:"organizationId,omitempty"`
	Domain         string `json:"domain"`
	Mode           Mode   `json:"mode"`
	// Role is one that the actor could invite to, other than owner. Default member.
	Role string `json:"role,omitempty"`
}

// domainRules is one record for each organization. It goes by the claim's id, so a domain
// that is removed and added again starts closed.
type domainRules map[string]domainRule

type domainRule struct {
	Mode Mode   `json:"mode"`
	Role string `json:"role"`
	// MemberID is the membership of whoever set the rule, and empty for the host.
	MemberID string `json:"memberId,omitempty"`
}

func closedDomain(claim storage.Domain) Domain {
	txt := tenancy.DomainRecord(claim)
	return Domain{Domain: org.Domain{Domain: claim, RecordName: txt.Name, RecordValue: txt.Value}, Mode: Closed, Role: tenancy.Member}
}

func (s *Service) describeDomain(ctx context.Context, claim storage.Domain) (Domain, error) {
	domain := closedDomain(claim)
	r, err := s.rules.Get(ctx, claim.OrganizationID)
	rule, set := r.Value[claim.ID]
	if !set {
		return domain, kernel.NotFoundAs(err, nil)
	}
	if domain.Mode, domain.Role = rule.Mode, rule.Role; rule.Mode != Open {
		return domain, nil
	}
	backed, err := s.backed(ctx, claim.OrganizationID, rule.MemberID, rule.Role)
	domain.Unbacked = !backed
	return domain, err
}

// ListDomains returns an organization's email domains, oldest first.
func (s *Service) ListDomains(ctx context.Context, actor *session.Session, organizationID string) ([]Domain, error) {
	claims, err := s.tenancy.ListDomains(ctx, actor, organizationID, storage.DomainEmail)
	if err != nil {
		return nil, err
	}
	domains := make([]Domain, len(claims))
	for i, claim := range claims {
		if domains[i], err = s.describeDomain(ctx, claim); err != nil {
			return nil, err
		}
	}
	return domains, nil
}

// AddDomain claims an email domain, and returns the DNS record that will prove it.
func (s *Service) AddDomain(ctx context.Context, actor *session.Session, organizationID, name string) (Domain, error) {
	claim, err := s.tenancy.ClaimDomain(ctx, actor, organizationID, storage.DomainEmail, name)
	if err != nil {
		return Domain{}, err
	}
	return closedDomain(claim), nil
}

// VerifyDomain looks for a domain's record in DNS. The proof covers that very name, and none
// of its subdomains. Call it outside any transaction.
func (s *Service) VerifyDomain(ctx context.Context, actor *session.Session, organizationID, name string) (Domain, error) {
	claim, err := s.claimNamed(ctx, actor, organizationID, name)
	if err != nil {
		return Domain{}, err
	}
	domain, err := s.describeDomain(ctx, claim)
	if err == nil {
		domain.Domain.Domain, err = s.tenancy.VerifyDomain(ctx, actor, claim.OrganizationID, claim.ID)
	}
	if err != nil {
		return Domain{}, err
	}
	return domain, nil
}

// RemoveDomain gives up a domain, also for single sign-on and the directory. Members stay.
func (s *Service) RemoveDomain(ctx context.Context, actor *session.Session, organizationID, name string) error {
	claim, err := s.claimNamed(ctx, actor, organizationID, name)
	if err != nil {
		return err
	}
	return s.tenancy.RemoveDomain(ctx, actor, claim.OrganizationID, claim.ID)
}

func (s *Service) claimNamed(ctx context.Context, actor *session.Session, organizationID, name string) (storage.Domain, error) {
	claims, err := s.tenancy.ListDomains(ctx, actor, organizationID, storage.DomainEmail)
	if err != nil {
		return storage.Domain{}, err
	}
	return named(claims, name)
}

func named(claims []storage.Domain, name string) (storage.Domain, error) {
	name, _ = emailaddr.NormalizeDomain(name)
	if i := slices.IndexFunc(claims, func(d storage.Domain) bool { return d.Name == name }); i >= 0 {
		return claims[i], nil
	}
	return storage.Domain{}, tenancy.ErrDomainNotFound
}

// SetDomain opens a verified domain, or closes a domain.
func (s *Service) SetDomain(ctx context.Context, actor *session.Session, p DomainParams) (Domain, error) {
	return tenancy.Change(ctx, s.tenancy, actor, p.OrganizationID, needToSet, func(ctx context.Context, access tenancy.Access) (Domain, error) {
		claims, err := s.tenancy.DomainsOf(ctx, access.Organization.ID, storage.DomainEmail)
		if err != nil {
			return Domain{}, err
		}
		claim, err := named(claims, p.Domain)
		if err == nil {
			err = checkRule(access, claim, &p)
		}
		if err != nil {
			return Domain{}, kernel.NothingWritten(err)
		}
		if err := s.saveRule(ctx, claims, claim, domainRule{Mode: p.Mode, Role: p.Role, MemberID: access.Member.ID}); err != nil {
			return Domain{}, err
		}
		err = s.kernel.Audit(ctx, kernel.By(actor), storage.AuditEvent{
			Action: "join_domain.changed", OrganizationID: claim.OrganizationID, Details: map[string]string{"domain": claim.Name, "mode": string(p.Mode), "role": p.Role},
		})
		if err != nil {
			return Domain{}, err
		}
		return s.describeDomain(ctx, claim)
	})
}

func checkRule(setter tenancy.Access, claim storage.Domain, p *DomainParams) (err error) {
	switch {
	case p.Mode == Closed:
		p.Role = tenancy.Member
		return nil
	case p.Mode != ByApproval && p.Mode != Open:
		return errMode
	case claim.VerifiedAt.IsZero():
		return errUnproven
	}
	p.Role, err = grantable(setter, p.Role)
	return err
}

// saveRule also drops the rules of claims that have gone.
func (s *Service) saveRule(ctx context.Context, claims []storage.Domain, claim storage.Domain, rule domainRule) error {
	r, err := s.rules.Get(ctx, claim.OrganizationID)
	save := s.rules.Update
	if errors.Is(err, storage.ErrNotFound) {
		r, save = extend.Record[domainRules]{ID: claim.OrganizationID, OrganizationID: claim.OrganizationID, Value: domainRules{}}, s.rules.Create
	} else if err != nil {
		return err
	}
	maps.DeleteFunc(r.Value, func(id string, _ domainRule) bool {
		return !slices.ContainsFunc(claims, func(d storage.Domain) bool { return d.ID == id })
	})
	r.Value[claim.ID] = rule
	_, err = save(ctx, r)
	return err
}
