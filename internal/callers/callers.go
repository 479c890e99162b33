// Package callers is the one rule for keys and tokens. Each is a principal in one
// organization, with at most what its user may do there now, narrowed by its own permissions.
// The feature that issues them stores a [Grant] for each, and asks a [Checker] on every request.
package callers

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/orgauth/orgauth"
	"github.com/orgauth/orgauth/auth/extend"
	"github.com/orgauth/orgauth/internal/gate"
	"github.com/orgauth/orgauth/internal/kernel"
	"github.com/orgauth/orgauth/internal/parts"
	"github.com/orgauth/orgauth/internal/rights"
	"github.com/orgauth/orgauth/internal/sessions"
	"github.com/orgauth/orgauth/internal/tenancy"
	"github.com/orgauth/orgauth/org"
	"github.com/orgauth/orgauth/principal"
	"github.com/orgauth/orgauth/session"
	"github.com/orgauth/orgauth/storage"
)

// Holder is whom a credential acts for, and how they had signed in when it was made. It is a stored form.
type Holder struct {
	// UserID is empty for an organization's own credential.
	UserID string `json:"userId,omitempty"`
	// OrganizationID is empty for a credential that only identifies its user.
	OrganizationID string `json:"organizationId,omitempty"`
	// MemberID keeps the credential from working again if its user leaves and comes back.
	MemberID string `json:"memberId,omitempty"`
	// App and Proofs are those of the session that made it. It is judged as that session would be.
	App    session.App     `json:"app,omitempty"`
	Proofs []storage.Proof `json:"proofs,omitempty"`
}

// HolderOf returns the holder of a credential that a member makes for themselves.
func HolderOf(actor *session.Session, member storage.Member) Holder {
	return Holder{UserID: member.UserID, OrganizationID: member.OrganizationID, MemberID: member.ID, App: actor.App, Proofs: slices.Clone(actor.Proofs)}
}

// Grant is what one key or token stands for.
type Grant struct {
	Holder
	// These become the principal's.
	ID, Name, ClientID, Scope string
	ExpiresAt                 time.Time
	// Permissions narrow the user's role, unless WholeRole is set. Without a user, they are all that it may do.
	Permissions rights.Set
	WholeRole   bool
	// HostsOwn exempts it from an organization's refusal of its kind, as for the host's own app.
	HostsOwn bool
	// Note is the feature's own, such as an audience. It is cached with the rest, and has no NUL.
	Note string
}

// Config describes one kind of credential.
type Config struct {
	Kind principal.Kind
	// Load returns the grant behind a secret, or storage.ErrNotFound, or a refusal.
	Load func(ctx context.Context, secret string) (Grant, error)
	// Invalid refuses a credential that is unknown, or whose holder is gone or banned. Expired
	// refuses one that has run out, and Forbidden one whose organization allows none of its kind.
	Invalid, Expired, Forbidden *orgauth.Error
	// Ages says that an organization's MaxSessionAge counts from the sign-in that made the credential.
	Ages bool
}

// Checker judges one kind of credential.
type Checker struct {
	cfg     Config
	kernel  *kernel.Kernel
	methods *gate.Methods
	source  *sessions.Source
	tenancy *tenancy.Tenancy
	// forbidden has a record for each organization that allows none.
	forbidden *extend.Collection[struct{}]
}

// New returns the checker of a kind. An application has one for each.
func New(orgs *org.Service, cfg Config) (*Checker, error) {
	p := parts.Of(orgs)
	forbidden, err := extend.NewCollection[struct{}](extend.For(orgs.Auth()), extend.CollectionConfig{Kind: string(cfg.Kind) + "-forbidden"})
	return &Checker{cfg: cfg, kernel: p.Kernel, methods: p.Methods, source: p.Sessions.Source, tenancy: tenancy.Of(orgs), forbidden: forbidden}, err
}

// maxSecretLength is far above any that we or Better Auth issue.
const maxSecretLength = 512

// Check returns the principal behind a secret, and its grant's note. It is cached as exactly as a session is.
func (c *Checker) Check(ctx context.Context, secret string) (_ *principal.Principal, note string, _ error) {
	if secret == "" || len(secret) > maxSecretLength {
		return nil, "", c.cfg.Invalid
	}
	found, err := c.source.Remember(ctx, string(c.cfg.Kind), secret, func(ctx context.Context) (sessions.Resolved, bool, error) {
		grant, err := c.cfg.Load(ctx, secret)
		if err != nil {
			return sessions.Resolved{}, false, err
		}
		found, err := c.resolve(ctx, grant)
		return found, true, err
	})
	if err != nil {
		return nil, "", c.refusal(err)
	}
	return c.judge(found)
}

// Judge is [Checker.Check] for a grant that the caller has read. It asks the database, not a cache.
func (c *Checker) Judge(ctx context.Context, grant Grant) (*principal.Principal, error) {
	found, err := c.resolve(ctx, grant)
	if err != nil {
		return nil, c.refusal(err)
	}
	p, _, err := c.judge(&found)
	return p, err
}

// Changed tells the caches that the transaction in ctx changes or deletes a credential of this holder.
func (c *Checker) Changed(ctx context.Context, holder Holder) {
	c.tenancy.CredentialChanged(ctx, holder.UserID, holder.OrganizationID)
}

func (c *Checker) refusal(err error) error {
	if errors.Is(err, storage.ErrNotFound) {
		return c.cfg.Invalid
	}
	if refusal, ok := errors.AsType[*orgauth.Error](err); ok {
		return refusal
	}
	return fmt.Errorf("check the %s: %w", c.cfg.Kind, err)
}

// noMember stands in for the membership of a credential without a user, since a cache keeps no answer that waits for one.
const noMember = "-"

// resolve reads everything that a change could outdate.
func (c *Checker) resolve(ctx context.Context, grant Grant) (found sessions.Resolved, err error) {
	if grant.UserID == "" && grant.OrganizationID == "" {
		return found, storage.ErrNotFound
	}
	found.Member.ID = noMember
	if grant.UserID != "" && grant.OrganizationID != "" {
		if found, err = c.source.ReadStanding(ctx, grant.UserID, grant.OrganizationID); err != nil {
			return found, err
		}
		if found.Member.ID != grant.MemberID {
			return found, storage.ErrNotFound
		}
	}
	if grant.UserID != "" {
		found.User, err = c.kernel.Store.GetUser(ctx, grant.UserID)
		found.User.Role, found.User.LastOrganizationID = sessions.DefaultRole, ""
	} else {
		_, err = c.tenancy.Organizations.GetOrganization(ctx, grant.OrganizationID)
	}
	if err == nil && grant.OrganizationID != "" && !grant.HostsOwn {
		err = c.NeedAllowed(ctx, grant.OrganizationID)
	}
	if !c.cfg.Ages {
		found.Policy.MaxSessionAge = 0
	}
	found.Session = storage.Session{
		ID: grant.ID, UserID: grant.UserID, ActiveOrganizationID: grant.OrganizationID,
		App: string(grant.App), Proofs: c.proofsNow(found.User, grant.Proofs), ExpiresAt: grant.ExpiresAt,
	}
	found.Credential = pack(grant)
	return found, err
}

// proofsNow leaves out a second factor that the user has turned off, as [gate.Gate.DropSecondFactor] does for sessions.
func (c *Checker) proofsNow(user storage.User, proofs []storage.Proof) []storage.Proof {
	if user.TwoFactorEnabled {
		return proofs
	}
	proofs = slices.Clone(proofs)
	for i, proof := range proofs {
		if c.methods.RestsOnTwoFactor(proof.Method, proof.ByTwoFactor) {
			proofs[i].MultiFactor = false
		}
	}
	return proofs
}

// judge applies what depends on the time.
func (c *Checker) judge(found *sessions.Resolved) (_ *principal.Principal, note string, _ error) {
	record, now := &found.Session, c.kernel.Now()
	switch {
	case !record.ExpiresAt.IsZero() && !now.Before(record.ExpiresAt):
		return nil, "", c.cfg.Expired
	case sessions.Banned(&found.User, now):
		return nil, "", c.cfg.Invalid
	case sessions.Denied(&found.User, session.App(record.App)):
		return nil, "", &gate.AppDeniedError{App: session.App(record.App)}
	}
	if found.Member.UserID != "" {
		if reason := sessions.CheckPolicy(&found.Policy, record.Proofs, &found.Member, now); reason != nil {
			return nil, "", reason
		}
	}
	grant := unpack(found.Credential)
	p := &principal.Principal{
		Kind: c.cfg.Kind, ID: record.ID, Name: grant.Name, ClientID: grant.ClientID, Scope: grant.Scope,
		User: found.User, OrganizationID: record.ActiveOrganizationID, Role: found.Member.Role, ExpiresAt: record.ExpiresAt,
	}
	sessions.ClearLapsedBan(&p.User, now)
	*rights.Of(p) = rights.Rights{Set: grant.Permissions}
	if record.UserID != "" {
		*rights.Of(p) = rights.Rights{Roles: c.tenancy, Own: found.OwnRoles, WholeRole: grant.WholeRole, Set: grant.Permissions}
	}
	return p, grant.Note, nil
}

const wholeRole = "*"

// pack joins the parts of a grant that a session has no field for. Those that give access come
// first, and the name, which a user chose, comes last, so that it cannot shift the others.
func pack(g Grant) string {
	if g.WholeRole {
		g.Permissions = wholeRole
	}
	return strings.Join([]string{string(g.Permissions), g.Note, g.Scope, g.ClientID, g.Name}, "\x00")
}

func unpack(packed string) (g Grant) {
	for _, part := range [...]*string{(*string)(&g.Permissions), &g.Note, &g.Scope, &g.ClientID} {
		*part, packed, _ = strings.Cut(packed, "\x00")
	}
	g.Name, g.WholeRole = packed, g.Permissions == wholeRole
	return g
}
