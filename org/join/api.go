package join

import (
	"github.com/orgauth/orgauth/auth/extend/shapes"
	"github.com/orgauth/orgauth/internal/web"
	"github.com/orgauth/orgauth/internal/web/wire"
)

const (
	linkAPI    = "/api/auth/organization/join-link/"
	requestAPI = "/api/auth/organization/join-request/"
	domainAPI  = "/api/auth/organization/join-domain/"
)

func (s *Service) applicantRoutes() []web.Route {
	return []web.Route{
		web.API("GET /api/auth/organization/preview-join", web.Optional, func(x *web.Call, in Way) (offerReply, error) {
			offer, err := s.Preview(x.R, x.Session, in)
			return offerReplyOf(offer), err
		}),
		web.API("POST /api/auth/organization/join", web.SignedIn, func(x *web.Call, in Way) (offerReply, error) {
			offer, err := s.Join(x.Context(), x.Session, in)
			return offerReplyOf(offer), err
		}),
		web.API("GET /api/auth/organization/list-join-offers", web.SignedIn, func(x *web.Call, _ shapes.None) ([]offerReply, error) {
			offers, err := s.ListOffers(x.Context(), x.Session)
			return shapes.Map(offers, offerReplyOf), err
		}),
		web.Action("POST "+requestAPI+"withdraw", web.SignedIn, func(x *web.Call, in withdrawRequest) error {
			return s.Withdraw(x.Context(), x.Session, in.OrganizationID)
		}),
	}
}

func (s *Service) adminRoutes() []web.Route {
	return []web.Route{
		web.API("POST "+linkAPI+"create", web.SignedIn, func(x *web.Call, in createRequest) (linkReply, error) {
			link, err := s.CreateLink(x.Context(), x.Session, in.params())
			return linkReplyOf(link), err
		}),
		web.API("GET "+linkAPI+"list", web.SignedIn, func(x *web.Call, in wire.InOrganization) ([]linkReply, error) {
			links, err := s.ListLinks(x.Context(), x.Session, in.OrganizationID)
			return shapes.Map(links, linkReplyOf), err
		}),
		web.Action("POST "+linkAPI+"revoke", web.SignedIn, func(x *web.Call, in idRequest) error {
			return s.RevokeLink(x.Context(), x.Session, in.OrganizationID, in.ID)
		}),
		web.API("GET "+requestAPI+"list", web.SignedIn, func(x *web.Call, in RequestQuery) ([]requestReply, error) {
			requests, err := s.ListRequests(x.Context(), x.Session, in)
			return shapes.Map(requests, requestReplyOf), err
		}),
		web.API("POST "+requestAPI+"approve", web.SignedIn, func(x *web.Call, in approveRequest) (approvalReply, error) {
			member, err := s.Approve(x.Context(), x.Session, in.OrganizationID, in.ID, in.Role)
			return approvalReply{MemberID: member.ID, UserID: member.UserID, Role: member.Role}, err
		}),
		web.Action("POST "+requestAPI+"decline", web.SignedIn, func(x *web.Call, in idRequest) error {
			return s.Decline(x.Context(), x.Session, in.OrganizationID, in.ID)
		}),
		web.API("GET "+domainAPI+"list", web.SignedIn, func(x *web.Call, in wire.InOrganization) ([]domainReply, error) {
			domains, err := s.ListDomains(x.Context(), x.Session, in.OrganizationID)
			return shapes.Map(domains, domainReplyOf), err
		}),
		web.API("POST "+domainAPI+"add", web.SignedIn, func(x *web.Call, in domainRequest) (domainReply, error) {
			domain, err := s.AddDomain(x.Context(), x.Session, in.OrganizationID, in.Domain)
			return domainReplyOf(domain), err
		}),
		web.API("POST "+domainAPI+"verify", web.SignedIn, func(x *web.Call, in domainRequest) (domainReply, error) {
			domain, err := s.VerifyDomain(x.Context(), x.Session, in.OrganizationID, in.Domain)
			return domainReplyOf(domain), err
		}),
		web.API("POST "+domainAPI+"set", web.SignedIn, func(x *web.Call, in DomainParams) (domainReply, error) {
			domain, err := s.SetDomain(x.Context(), x.Session, in)
			return domainReplyOf(domain), err
		}),
		web.Action("POST "+domainAPI+"remove", web.SignedIn, func(x *web.Call, in domainRequest) error {
			return s.RemoveDomain(x.Context(), x.Session, in.OrganizationID, in.Domain)
		}),
	}
}
