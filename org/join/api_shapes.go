package join

import (
	"time"

	"github.com/orgauth/orgauth"
	"github.com/orgauth/orgauth/auth/extend/shapes"
	"github.com/orgauth/orgauth/internal/input"
	"github.com/orgauth/orgauth/internal/web/wire"
)

type createRequest struct {
	wire.InOrganization
	Label string `json:"label"`
	Role  string `json:"role,omitempty"`
	// ExpiresIn is in seconds.
	ExpiresIn int  `json:"expiresIn,omitempty"`
	MaxUses   int  `json:"maxUses,omitempty"`
	Approval  bool `json:"approval,omitempty"`
	WithCode  bool `json:"withCode,omitempty"`
}

func (in createRequest) params() LinkParams {
	return LinkParams{
		OrganizationID: in.OrganizationID, Label: in.Label, Role: in.Role, Lifetime: input.Duration(in.ExpiresIn, time.Second),
		MaxUses: in.MaxUses, Approval: in.Approval, WithCode: in.WithCode,
	}
}

type idRequest struct {
	wire.InOrganization
	ID string `json:"id"`
}

type approveRequest struct {
	idRequest
	Role string `json:"role,omitempty"`
}

type withdrawRequest struct {
	OrganizationID string `json:"organizationId"`
}

type domainRequest struct {
	wire.InOrganization
	Domain string `json:"domain"`
}

type offerReply struct {
	OrganizationID   string         `json:"organizationId"`
	OrganizationName string         `json:"organizationName"`
	Role             string         `json:"role"`
	Status           Status         `json:"status"`
	Obstacle         *orgauth.Error `json:"obstacle,omitempty"`
}

func offerReplyOf(o Offer) offerReply { return offerReply(o) }

type linkReply struct {
	ID             string      `json:"id"`
	OrganizationID string      `json:"organizationId"`
	Label          string      `json:"label"`
	Role           string      `json:"role"`
	URL            string      `json:"url,omitempty"`
	Code           string      `json:"code,omitempty"`
	HasCode        bool        `json:"hasCode"`
	Approval       bool        `json:"approval"`
	Uses           int         `json:"uses"`
	MaxUses        int         `json:"maxUses,omitempty"`
	CreatedBy      string      `json:"createdBy,omitempty"`
	CreatedAt      shapes.Time `json:"createdAt"`
	ExpiresAt      shapes.Time `json:"expiresAt"`
}

func linkReplyOf(l Link) linkReply {
	return linkReply{
		ID: l.ID, OrganizationID: l.OrganizationID, Label: l.Label, Role: l.Role, URL: l.URL, Code: l.Code, HasCode: l.HasCode, Approval: l.Approval,
		Uses: l.Uses, MaxUses: l.MaxUses, CreatedBy: l.CreatedBy, CreatedAt: shapes.Time(l.CreatedAt), ExpiresAt: shapes.Time(l.ExpiresAt),
	}
}

type requestReply struct {
	ID             string      `json:"id"`
	OrganizationID string      `json:"organizationId"`
	UserID         string      `json:"userId"`
	Email          string      `json:"email"`
	Name           string      `json:"name"`
	Role           string      `json:"role"`
	LinkID         string      `json:"linkId,omitempty"`
	LinkLabel      string      `json:"linkLabel,omitempty"`
	WasMember      bool        `json:"wasMember"`
	CreatedAt      shapes.Time `json:"createdAt"`
	ExpiresAt      shapes.Time `json:"expiresAt"`
}

func requestReplyOf(r Request) requestReply {
	return requestReply{
		ID: r.ID, OrganizationID: r.OrganizationID, UserID: r.UserID, Email: r.Email, Name: r.Name, Role: r.Role,
		LinkID: r.LinkID, LinkLabel: r.LinkLabel, WasMember: r.WasMember, CreatedAt: shapes.Time(r.CreatedAt), ExpiresAt: shapes.Time(r.ExpiresAt),
	}
}

type approvalReply struct {
	MemberID string `json:"memberId"`
	UserID   string `json:"userId"`
	Role     string `json:"role"`
}

type domainReply struct {
	Domain      string `json:"domain"`
	Verified    bool   `json:"verified"`
	RecordName  string `json:"recordName"`
	RecordValue string `json:"recordValue"`
	Mode        Mode   `json:"mode"`
	Role        string `json:"role"`
	Unbacked    bool   `json:"unbacked"`
}

func domainReplyOf(d Domain) domainReply {
	return domainReply{
		Domain: d.Name, Verified: !d.VerifiedAt.IsZero(), RecordName: d.RecordName, RecordValue: d.RecordValue, Mode: d.Mode, Role: d.Role, Unbacked: d.Unbacked,
	}
}
