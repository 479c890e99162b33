package extend

import (
	"context"
	"encoding/json"
	"fmt"
	"net/http"
	"slices"

	"github.com/orgauth/orgauth/internal/gate"
	"github.com/orgauth/orgauth/internal/sessions"
	"github.com/orgauth/orgauth/internal/sites"
	"github.com/orgauth/orgauth/internal/web/i18n"
	"github.com/orgauth/orgauth/session"
	"github.com/orgauth/orgauth/storage"
)

// The refusals of a session. A page that returns one of the first two sends the browser
// to sign in, and then back.
var (
	ErrUnauthorized  error = gate.ErrUnauthorized
	ErrNotFresh      error = gate.ErrNotFresh
	ErrConfined      error = gate.ErrConfined
	ErrImpersonating error = gate.ErrImpersonating
)

// Reach says where a user can get with one way of signing in: [Nowhere], [OneOrganization] or [Everywhere].
type Reach int

const (
	// Nowhere means that the user has not set the method up.
	Nowhere Reach = iota
	// OneOrganization means that an organization controls the user's credential.
	OneOrganization
	// Everywhere means that the credential is the user's own.
	Everywhere
)

// Proof says what passing a [Method] shows. The gate trusts it no further.
type Proof int

const (
	// Mailbox means that the user can read their mail. A mailed code is then no second factor.
	Mailbox Proof = iota + 1
	// OneFactor means a credential of the user's own, or in a directory that the host runs.
	OneFactor
	// UpToTwoFactors is [OneFactor] for a credential that can also check its user, as a
	// passkey does by a PIN. Its attempts may be MultiFactor.
	UpToTwoFactors
	// OrganizationsWord means that a customer vouches for the user, as by a directory that
	// it runs. Its attempts must be ControlledBy that organization.
	OrganizationsWord
)

// Method is a way to sign in. An organization's policy can allow it by its name.
type Method struct {
	// Name follows the rule of [Feature.Name], and is unique among methods.
	Name string
	// Label, Proves and Reach are required.
	Label  Text
	Proves Proof
	// Reach says whether a user could sign in this way now. It keeps users from
	// removing their last way in.
	Reach func(ctx context.Context, user storage.User) (Reach, error)
	// Admit may be nil. It runs in the transaction that makes the session, under the user's
	// lock and after every factor, so minutes may have passed since the attempt. It gets
	// [Attempt.Evidence]. Use it to refuse a credential that has been removed meanwhile, and
	// to write what the account should gain only from a whole sign-in.
	Admit func(ctx context.Context, user storage.User, evidence json.RawMessage) error
}

// Attempt is a first factor that a feature has checked.
type Attempt struct {
	UserID string
	// Method is the name of a [Method] that this kit registered.
	Method string
	// MultiFactor says that no further factor is due. The method must prove [UpToTwoFactors].
	MultiFactor bool
	// ControlledBy is the organization that could forge the proof, as with a directory
	// that it runs. The session is then confined to that organization.
	ControlledBy string
	// Brief asks for a session that ends with the browser.
	Brief bool
	// CallbackURL is where the browser goes afterwards. Default home.
	CallbackURL string
	// Evidence is JSON for [Method.Admit].
	Evidence json.RawMessage
}

// Gate is the only way to a session, and says what a session may do.
type Gate struct {
	gate     *gate.Gate
	methods  *gate.Methods
	sessions *sessions.Manager
	sites    *sites.Sites
	own      map[string]Method
}

func admitStep(method string) gate.StepKind[json.RawMessage] {
	return gate.StepKind[json.RawMessage]{Name: storedName(method)}
}

// reservedMethods mean something to policies and sessions, even while their features are off.
var reservedMethods = []string{session.MethodPassword, session.MethodSocial, session.MethodSSO, session.MethodImported, session.MethodHost}

func (g Gate) checkMethods(methods []Method) error {
	for i, method := range methods {
		_, taken := g.methods.Find(method.Name)
		switch {
		case !validName.MatchString(method.Name):
			return fmt.Errorf("Method.Name is %q; %s", method.Name, nameRule)
		case taken, slices.Contains(reservedMethods, method.Name), slices.ContainsFunc(methods[:i], func(m Method) bool { return m.Name == method.Name }):
			return fmt.Errorf("there is a method named %q already", method.Name)
		case method.Label.Format == "":
			return fmt.Errorf("the method %q needs a Label", method.Name)
		case method.Reach == nil:
			return fmt.Errorf("the method %q needs Reach, which says whether a user could sign in this way", method.Name)
		case method.Proves < Mailbox || method.Proves > OrganizationsWord:
			return fmt.Errorf("the method %q must say what it Proves: Mailbox, OneFactor, UpToTwoFactors or OrganizationsWord", method.Name)
		}
	}
	return nil
}

func (g Gate) add(method Method) {
	g.own[method.Name] = method
	if method.Admit != nil {
		admitStep(method.Name).Register(g.methods, method.Admit)
	}
	g.methods.Add(gate.Method{
		Name: method.Name, Label: i18n.Text(method.Label), ByMail: method.Proves == Mailbox, OwnSecondFactor: method.Proves == UpToTwoFactors,
		Reach: func(ctx context.Context, user storage.User) (gate.Reach, error) {
			reach, err := method.Reach(ctx, user)
			return gate.Reach(reach), err
		},
	})
}

// SignIn starts a session, or a challenge if a second factor is due. Bans, the host's
// hooks and organizations' policies apply. It writes cookies and headers to w, but no
// status or body. Call it outside any transaction.
func (g Gate) SignIn(w http.ResponseWriter, r *http.Request, attempt Attempt) (session.SignIn, error) {
	method, registered := g.own[attempt.Method]
	switch {
	case !registered:
		return session.SignIn{}, fmt.Errorf("extend: this kit has not registered the method %q", attempt.Method)
	case attempt.MultiFactor && method.Proves != UpToTwoFactors:
		return session.SignIn{}, fmt.Errorf("extend: the method %q does not prove UpToTwoFactors, so its attempts cannot be MultiFactor", attempt.Method)
	case attempt.ControlledBy == "" && method.Proves == OrganizationsWord:
		return session.SignIn{}, fmt.Errorf("extend: the method %q proves an OrganizationsWord, so its attempts need ControlledBy", attempt.Method)
	}
	if err := g.sites.CheckRedirect(Context(r), attempt.CallbackURL, sites.ErrCallbackURL); err != nil {
		return session.SignIn{}, err
	}
	checked := gate.Attempt{
		UserID: attempt.UserID, Method: attempt.Method, MultiFactor: attempt.MultiFactor,
		ControlledBy: attempt.ControlledBy, Brief: attempt.Brief, CallbackURL: attempt.CallbackURL,
	}
	if method.Admit != nil {
		step, err := admitStep(method.Name).With(attempt.Evidence)
		if err != nil {
			return session.SignIn{}, fmt.Errorf("extend: Attempt.Evidence is not JSON: %w", err)
		}
		checked.Steps = []gate.Step{step}
	}
	return g.gate.SignIn(w, r, checked)
}

// RecordFailure counts and audits a sign-in that the feature has refused. The user is
// empty if unknown. Call it outside any transaction.
func (g Gate) RecordFailure(ctx context.Context, userID, method string) error {
	return g.gate.RecordFailure(ctx, userID, map[string]string{"method": method})
}

// SessionOf returns the session that a request presents, or nil.
func (g Gate) SessionOf(r *http.Request) (*session.Session, error) { return g.sessions.Resolve(r) }

// AppOf returns the app that a request says it comes from, or "".
func (g Gate) AppOf(r *http.Request) session.App { return g.sessions.DeclaredApp(r) }

// Current returns a session as it is now, for a host may have kept it for hours. It
// refuses one that is nil, has ended, or whose user is banned, and an actor who is no user.
func (g Gate) Current(ctx context.Context, actor *session.Session) (*session.Session, error) {
	return g.gate.CurrentPerson(ctx, actor)
}

// LockActor is [Gate.Current] for a change. Call it first in the transaction: it locks
// the user, so that the change cannot slip in behind a ban or a password reset. It admits
// confined and impersonated sessions; [Gate.StepUp] refuses those.
func (g Gate) LockActor(ctx context.Context, actor *session.Session) (storage.User, error) {
	return g.gate.LockActor(ctx, actor)
}

// StepUp guards a sensitive change to an account. It admits only a session that is live,
// fresh and not confined, has passed its user's second factor, and is no impersonation.
func (g Gate) StepUp(ctx context.Context, actor *session.Session) error {
	return g.gate.StepUp(ctx, actor, gate.Demand{})
}

// StepUpWithin is [Gate.StepUp] for a change that reaches no further than one organization.
// It also admits a session that is confined to it. It checks no membership or permission.
func (g Gate) StepUpWithin(ctx context.Context, actor *session.Session, organizationID string) error {
	return g.gate.StepUp(ctx, actor, gate.Demand{OrganizationID: organizationID})
}

// KeepOne returns refusal if the user has no way left to sign in. Ask it under the
// user's lock, after removing a credential.
func (g Gate) KeepOne(ctx context.Context, user storage.User, refusal error) error {
	return g.methods.KeepOne(ctx, user, refusal)
}

// CountFailure is [Gate.RecordFailure] for the host's metrics alone, with no audit event.
func (g Gate) CountFailure(ctx context.Context, method string) { g.gate.CountFailure(ctx, method) }
