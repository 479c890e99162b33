package apikey

import (
	"cmp"
	"encoding/json"
	"slices"
	"time"

	"github.com/orgauth/orgauth/auth/extend/shapes"
	"github.com/orgauth/orgauth/internal/input"
	"github.com/orgauth/orgauth/internal/refuse"
	"github.com/orgauth/orgauth/internal/web"
)

const (
	apiPath = "/api/auth/api-key/"
	// usualOverlap is for a rotation that names none.
	usualOverlap = day
)

var errNoOrganization = refuse.Field("organizationId", "ORGANIZATION_ID_REQUIRED", "Name the organization that owns the key.")

func (s *Service) routes() []web.Route {
	return []web.Route{
		web.API("POST "+apiPath+"create", web.SignedIn, s.serveCreate),
		web.API("GET "+apiPath+"get", web.SignedIn, func(x *web.Call, in getRequest) (keyReply, error) {
			key, err := s.Get(x.Context(), x.Session, in.ID)
			return s.reply(key), err
		}),
		web.API("GET "+apiPath+"list", web.SignedIn, s.serveList),
		web.API("POST "+apiPath+"update", web.SignedIn, s.serveUpdate),
		web.API("POST "+apiPath+"delete", web.SignedIn, func(x *web.Call, in keyRequest) (shapes.Success, error) {
			return shapes.Success{Success: true}, s.Delete(x.Context(), x.Session, in.KeyID)
		}),
		web.API("POST "+apiPath+"rotate", web.SignedIn, func(x *web.Call, in rotateRequest) (keyReply, error) {
			overlap := usualOverlap
			if in.Overlap != nil {
				overlap = input.Duration(*in.Overlap, time.Second)
			}
			key, err := s.Rotate(x.Context(), x.Session, in.KeyID, overlap)
			return s.reply(key), err
		}),
		web.API("POST "+apiPath+"bind", web.SignedIn, func(x *web.Call, in bindRequest) (keyReply, error) {
			key, err := s.Bind(x.Context(), x.Session, in.KeyID, in.OrganizationID)
			return s.reply(key), err
		}),
		web.API("GET "+apiPath+"list-members", web.SignedIn, func(x *web.Call, in membersRequest) (membersReply, error) {
			page, next, err := s.memberKeysAndNext(x.Context(), x.Session, MemberQuery{OrganizationID: in.OrganizationID, AfterID: in.After, Limit: in.Limit})
			return membersReply{APIKeys: shapes.Map(page.Keys, s.reply), Emails: page.Emails, Next: shapes.Nullable(next)}, err
		}),
		web.API("GET "+apiPath+"get-policy", web.SignedIn, func(x *web.Call, in organizationRequest) (policyReply, error) {
			forbidden, err := s.Forbidden(x.Context(), x.Session, in.OrganizationID)
			return policyReply{forbidden}, err
		}),
		web.API("POST "+apiPath+"set-policy", web.SignedIn, func(x *web.Call, in policyRequest) (policyReply, error) {
			return policyReply{in.Forbidden}, s.SetForbidden(x.Context(), x.Session, in.OrganizationID, in.Forbidden)
		}),
	}
}

// meansShared reports whether a request is about an organization's own keys. Better Auth's
// client names an organization only for those.
func meansShared(configID, organizationID string) (bool, error) {
	if configID == organizationConfig && organizationID == "" {
		return false, errNoOrganization
	}
	return organizationID != "" && configID != personalConfig, nil
}

func (s *Service) serveCreate(x *web.Call, in createRequest) (keyReply, error) {
	shared, err := meansShared(in.ConfigID, in.OrganizationID)
	if err := cmp.Or(in.refusal(), err); err != nil {
		return keyReply{}, err
	}
	key, err := s.Create(x.Context(), x.Session, CreateParams{
		OrganizationID: in.OrganizationID, Shared: shared, Name: in.Name, Permissions: in.Permissions, AllPermissions: in.Permissions == nil,
		Lifetime: lifetimeOf(in.ExpiresIn), Prefix: in.Prefix, Metadata: in.Metadata, ConfigID: in.ConfigID,
	})
	return s.reply(key), err
}

func (s *Service) serveUpdate(x *web.Call, in updateRequest) (keyReply, error) {
	// A raw value tells null, which takes a limit away, from a field that was left out.
	var sent struct{ ExpiresIn, Permissions json.RawMessage }
	if err := cmp.Or(in.refusal(), json.Unmarshal(x.Sent.JSON, &sent)); err != nil {
		return keyReply{}, err
	}
	p := UpdateParams{Name: in.Name, Enabled: in.Enabled}
	if sent.ExpiresIn != nil {
		p.Lifetime = new(lifetimeOf(in.ExpiresIn))
	}
	if sent.Permissions != nil {
		p.Permissions, p.AllPermissions = in.Permissions, in.Permissions == nil
	}
	if in.Metadata != nil {
		p.Metadata = &in.Metadata
	}
	key, err := s.Update(x.Context(), x.Session, in.KeyID, p)
	return s.reply(key), err
}

func (s *Service) serveList(x *web.Call, in listRequest) (listReply, error) {
	shared, err := meansShared(in.ConfigID, in.OrganizationID)
	if err != nil {
		return listReply{}, err
	}
	var keys []Key
	if shared {
		keys, err = s.ListShared(x.Context(), x.Session, in.OrganizationID)
	} else {
		keys, err = s.List(x.Context(), x.Session)
	}
	if err != nil {
		return listReply{}, err
	}
	keys = slices.DeleteFunc(keys, func(k Key) bool { return !in.selects(k) })
	page, err := in.pageOf(keys)
	return listReply{APIKeys: shapes.Map(page, s.reply), Total: len(keys), Limit: in.Limit, Offset: in.Offset}, err
}

func (in listRequest) selects(k Key) bool {
	anyLabel := in.ConfigID == "" || in.ConfigID == personalConfig || in.ConfigID == organizationConfig
	return (anyLabel || in.ConfigID == cmp.Or(k.ConfigID, defaultConfig)) && (in.OrganizationID == "" || in.OrganizationID == k.OrganizationID)
}

var orders = map[string]func(a, b Key) int{
	"createdAt":   func(a, b Key) int { return a.CreatedAt.Compare(b.CreatedAt) },
	"updatedAt":   func(a, b Key) int { return a.UpdatedAt.Compare(b.UpdatedAt) },
	"expiresAt":   func(a, b Key) int { return a.ExpiresAt.Compare(b.ExpiresAt) },
	"lastRequest": func(a, b Key) int { return a.LastUsedAt.Compare(b.LastUsedAt) },
	"name":        func(a, b Key) int { return cmp.Compare(a.Name, b.Name) },
	"id":          func(a, b Key) int { return cmp.Compare(a.ID, b.ID) },
}

func (in listRequest) pageOf(keys []Key) ([]Key, error) {
	order, limit, offset := orders[cmp.Or(in.SortBy, "createdAt")], *cmp.Or(in.Limit, new(len(keys))), *cmp.Or(in.Offset, new(0))
	switch {
	case order == nil:
		return nil, refuse.Invalid("sortBy", "This list cannot be sorted by %s.", input.Clip(in.SortBy, 40))
	case in.SortDirection != "" && in.SortDirection != "asc" && in.SortDirection != "desc":
		return nil, refuse.Invalid("sortDirection", "The value of %s has the wrong type.", "sortDirection")
	case limit < 0 || offset < 0:
		return nil, refuse.Invalid("limit", "The limit and the offset must not be negative.")
	}
	if slices.SortStableFunc(keys, order); in.SortDirection == "desc" {
		slices.Reverse(keys)
	}
	keys = keys[min(offset, len(keys)):]
	return keys[:min(limit, len(keys))], nil
}
