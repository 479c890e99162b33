package gate

import (
	"cmp"
	"context"
	"errors"
	"net/http"
	"slices"
	"time"

	"github.com/orgauth/orgauth"
	"github.com/orgauth/orgauth/internal/kernel"
	"github.com/orgauth/orgauth/internal/refuse"
	"github.com/orgauth/orgauth/internal/sessions"
	"github.com/orgauth/orgauth/session"
	"github.com/orgauth/orgauth/storage"
)

// The gate's refusals.
var (
	ErrEmailNotVerified = refuse.Forbidden("EMAIL_NOT_VERIFIED", "Confirm your email address first. We have sent you a link.")
	ErrBanned           = refuse.Forbidden("BANNED_USER", "This account is suspended.")
)

const maxProofs = 16

// Attempt is a first factor that has been checked. It is plain data, so that it
// can wait in a token for a second factor, or travel to another host.
type Attempt struct {
	UserID string
	// Method is the name of a [Method].
	Method string
	// Provider is the id of the social provider or the connection, if one gave the proof.
	Provider string
	// MultiFactor says that no further factor is due.
	MultiFactor bool
	// HadTwoFactor is set by SignIn, if the user had two-factor on when the attempt first came.
	HadTwoFactor bool
	// ByTwoFactor is set by SignIn, if it has asked for the user's second factor.
	ByTwoFactor bool
	// ControlledBy is the organization that controls the proof, if one does.
	ControlledBy string
	// Source goes into the proof, so that [Gate.Withdraw] can find it.
	Source string
	// ForRoles goes into the proof, which then vouches for no higher role.
	ForRoles string
	// ProvenAt is set if the person authenticated before this attempt, and the proof is to be no fresher.
	ProvenAt time.Time
	// OrganizationID is where the session starts, if the user is a member there.
	OrganizationID string
	// Brief asks for a session that ends with the browser.
	Brief bool
	// CallbackURL has passed [Gate.CheckRedirect].
	CallbackURL string
	// App is filled in by SignIn, from the request that first brought the attempt.
	App session.App
	// Steps run in the transaction that creates the session, so nothing of them
	// happens before a second factor has passed.
	Steps []Step
	// NeverHeld lets a test's user in without the required fields.
	NeverHeld bool
}

// SignIn takes an attempt through the gate, and hands the client its session or a
// challenge. Call it outside any transaction.
//
// A session that the client already has is replaced. If it was the same user's,
// the new one keeps its proofs and organization, which makes every way of signing
// in also a way to authenticate again. With [Browsers], another user's is kept.
func (g *Gate) SignIn(w http.ResponseWriter, r *http.Request, attempt Attempt) (session.SignIn, error) {
	ctx := kernel.Context(r)
	result, err := g.pass(w, r.WithContext(ctx), attempt)
	switch {
	case errors.Is(err, ErrBanned):
		err = cmp.Or(g.RecordFailure(ctx, attempt.UserID, map[string]string{"method": attempt.Method, "reason": "banned"}), err)
	case errors.Is(err, ErrHeld):
		g.kernel.ObserveSignIn(ctx, attempt.Method, "fields_required")
	case orgauth.Code(err) != "":
		g.kernel.ObserveSignIn(ctx, attempt.Method, "refused")
	case err != nil:
		g.kernel.ObserveSignIn(ctx, attempt.Method, "error")
	case result.Session == nil:
		g.kernel.ObserveSignIn(ctx, attempt.Method, "second_factor")
	}
	return result, err
}

// RecordFailure counts and audits a sign-in that was refused. The user is empty if the
// caller named none that exists. Call it outside any transaction.
func (g *Gate) RecordFailure(ctx context.Context, userID string, details map[string]string) error {
	g.CountFailure(ctx, details["method"])
	return g.kernel.Audit(ctx, kernel.System, storage.AuditEvent{Action: "sign_in.failed", UserID: userID, Details: details})
}

// CountFailure is [Gate.RecordFailure] without the audit event.
func (g *Gate) CountFailure(ctx context.Context, method string) {
	g.kernel.Count(ctx, "sign_in_failed")
	g.kernel.ObserveSignIn(ctx, method, "failed")
}

func (g *Gate) pass(w http.ResponseWriter, r *http.Request, attempt Attempt) (session.SignIn, error) {
	ctx := r.Context()
	site, err := g.sites.Current(ctx)
	if err != nil {
		return session.SignIn{}, err
	}
	if site.TenantControlled {
		if attempt.ControlledBy != "" && attempt.ControlledBy != site.OrganizationID {
			return session.SignIn{}, ErrConfined
		}
		attempt.ControlledBy = site.OrganizationID
	}
	attempt.OrganizationID = cmp.Or(attempt.ControlledBy, attempt.OrganizationID, site.OrganizationID)
	attempt.App = cmp.Or(attempt.App, g.sessions.DeclaredApp(r), session.Webapp)

	if challenge, err := g.askSecondFactor(w, r, &attempt); challenge != nil || err != nil {
		return *cmp.Or(challenge, &session.SignIn{}), err
	}
	arrival, err := g.arrive(r, attempt.UserID, attempt.App)
	if err != nil {
		return session.SignIn{}, err
	}

	landing := Landing{URL: attempt.CallbackURL}
	issued, err := kernel.Transact(ctx, g.kernel, func(ctx context.Context) (Issued, error) {
		issued, err := g.admit(ctx, attempt, arrival.replaced)
		if err == nil && landing.URL == "" {
			landing.Session = issued.Session
			err = g.Events.Landing.Emit(ctx, &landing)
		}
		return issued, err
	})
	if err != nil {
		return g.holdOrFail(w, r, attempt, err)
	}
	g.settle(w, r, arrival, issued)
	result := g.Deliver(w, issued)
	result.NextURL = cmp.Or(landing.URL, g.sites.HomeURL)
	if attempt.App == session.Webapp {
		err = g.limits.RememberDevice(w, issued.Session.User.Email)
	}
	return result, cmp.Or(err, g.Events.Entered.Emit(ctx, Entry{W: w, R: r, Attempt: attempt, Session: issued.Session}))
}

// askSecondFactor returns a challenge if the attempt has to wait for one.
func (g *Gate) askSecondFactor(w http.ResponseWriter, r *http.Request, attempt *Attempt) (*session.SignIn, error) {
	user, err := g.kernel.Store.GetUser(r.Context(), attempt.UserID)
	if err != nil {
		return nil, kernel.NotFoundAs(err, ErrUnauthorized)
	}
	attempt.HadTwoFactor = attempt.HadTwoFactor || user.TwoFactorEnabled
	if err := g.maySignIn(user); err != nil || !user.TwoFactorEnabled || attempt.MultiFactor {
		return nil, err
	}
	if g.methods.secondFactor == nil {
		return nil, errors.New("a user has two-factor on, but the host has not called twofactor.New")
	}
	attempt.ByTwoFactor = true
	challenge, err := g.methods.secondFactor(w, r, user, *attempt)
	attempt.MultiFactor = challenge == nil && err == nil
	return challenge, err
}

func (g *Gate) maySignIn(user storage.User) error {
	switch {
	case sessions.Banned(&user, g.kernel.Now()) && !user.BanExpiresAt.IsZero():
		return refuse.Forbidden(ErrBanned.Code, "This account is suspended until %s.", user.BanExpiresAt.UTC().Format("2006-01-02 15:04 UTC"))
	case sessions.Banned(&user, g.kernel.Now()):
		return ErrBanned
	case g.cfg.RequireVerification && !user.EmailVerified:
		return ErrEmailNotVerified
	}
	return nil
}

func (g *Gate) admit(ctx context.Context, attempt Attempt, previous *session.Session) (Issued, error) {
	if previous != nil && previous.IssuedFor != attempt.App && previous.IssuedFor != "" {
		previous = nil // Another app's session is not this client's to replace.
	}
	user, err := g.lockWith(ctx, attempt.UserID, previous)
	if err != nil {
		return Issued{}, err
	}
	if user.TwoFactorEnabled && !attempt.MultiFactor {
		return Issued{}, ErrUnauthorized // It was switched on a moment ago.
	}
	if attempt.HadTwoFactor && !user.TwoFactorEnabled && g.methods.RestsOnTwoFactor(attempt.Method, attempt.ByTwoFactor) {
		attempt.MultiFactor = false // It was switched off while the attempt waited.
	}
	if err := g.methods.runSteps(ctx, user, attempt.Steps); err != nil {
		return Issued{}, err
	}
	if err := g.checkHolder(ctx, user, attempt); err != nil {
		return Issued{}, err
	}

	now := g.kernel.Now()
	proof := storage.Proof{
		Method: attempt.Method, At: now, MultiFactor: attempt.MultiFactor, ByTwoFactor: attempt.ByTwoFactor,
		OrganizationID: attempt.ControlledBy, Source: attempt.Source, ForRoles: attempt.ForRoles,
	}
	if !attempt.ProvenAt.IsZero() && attempt.ProvenAt.Before(now) {
		proof.At = attempt.ProvenAt
	}
	record := storage.Session{
		App: string(attempt.App), Proofs: []storage.Proof{proof}, ConfinedTo: attempt.ControlledBy,
		Remember: !attempt.Brief, CreatedAt: now,
	}
	if previous != nil {
		old, err := g.leave(ctx, previous, endedBySignIn)
		if err != nil {
			return Issued{}, err
		}
		if old.UserID == user.ID && old.ImpersonatedBy == "" {
			inherit(&record, old)
		}
	}
	return g.issue(ctx, user, record, attempt.Method, attempt.OrganizationID, record.ActiveOrganizationID, user.LastOrganizationID)
}

// inherit carries what a user's replaced session had proven into their new one.
func inherit(record *storage.Session, old storage.Session) {
	if old.ConfinedTo != "" && record.ConfinedTo != "" && old.ConfinedTo != record.ConfinedTo {
		return
	}
	if old.ConfinedTo == "" && record.ConfinedTo != "" {
		// An organization's proof neither takes away the user's other organizations,
		// nor prolongs the time that the session may spend in them.
		record.ConfinedTo, record.CreatedAt = "", old.CreatedAt
	}
	proof := record.Proofs[0]
	kept := slices.DeleteFunc(old.Proofs, func(p storage.Proof) bool {
		return p.Method == proof.Method && p.OrganizationID == proof.OrganizationID
	})
	kept = append(kept, proof)
	record.Proofs = kept[max(0, len(kept)-maxProofs):]
	record.ActiveOrganizationID = old.ActiveOrganizationID
}

// lockWith locks a user and the people behind another session, which may be nil, in the order of their ids.
func (g *Gate) lockWith(ctx context.Context, userID string, other *session.Session) (storage.User, error) {
	var others []string
	if other != nil {
		others = []string{other.User.ID, other.ImpersonatedBy}
	}
	user, err := g.LockUsers(ctx, userID, others...)
	return user, kernel.NotFoundAs(err, ErrUnauthorized)
}
