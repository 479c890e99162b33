package sessions

import (
	"slices"
	"strings"
	"time"

	"github.com/orgauth/orgauth"
	"github.com/orgauth/orgauth/internal/refuse"
	"github.com/orgauth/orgauth/session"
	"github.com/orgauth/orgauth/storage"
)

// The ways in which a session can fall short of an organization's policy.
var (
	ErrSSORequired       = refuse.Forbidden("SSO_REQUIRED", "This organization requires you to sign in through its identity provider.")
	ErrMethodNotAllowed  = refuse.Forbidden("SIGN_IN_METHOD_NOT_ALLOWED", "This organization does not accept the way that you signed in.")
	ErrSessionTooOld     = refuse.Forbidden("SESSION_TOO_OLD", "You signed in too long ago for this organization.")
	ErrTwoFactorRequired = refuse.Forbidden("TWO_FACTOR_REQUIRED", "This organization requires a second factor.")
)

// ErrAboveConnection refuses someone whom a connection may not vouch for.
var ErrAboveConnection = refuse.Forbidden("SSO_ROLE_ABOVE_CONNECTION", "This connection was saved by someone with a lower role than yours. Sign in another way, review it and save it.")

// CheckPolicy returns how a member's proofs fall short of their organization's
// policy, or nil if they meet it. It runs on every request, and never allocates.
//
// The accepted method and the second factor may come from different proofs, but
// each must be young enough: a fresh password does not renew an old passkey.
func CheckPolicy(policy *storage.Policy, proofs []storage.Proof, member *storage.Member, now time.Time) *orgauth.Error {
	if Outranks(member, proofs) {
		return ErrAboveConnection
	}
	if len(policy.AllowedMethods) == 0 && !policy.RequireSSO && !policy.RequireTwoFactor && policy.MaxSessionAge == 0 {
		return nil
	}
	var accepted, acceptedLately, multiFactor bool
	for i := range proofs {
		proof := &proofs[i]
		if !countsFor(proof, member) {
			continue
		}
		recent := policy.MaxSessionAge == 0 || now.Sub(proof.At) <= policy.MaxSessionAge
		if Accepts(policy, member, proof.Method) {
			accepted, acceptedLately = true, acceptedLately || recent
		}
		multiFactor = multiFactor || proof.MultiFactor && recent
	}

	switch {
	case !accepted && boundToSSO(policy, member):
		return ErrSSORequired
	case !accepted:
		return ErrMethodNotAllowed
	case !acceptedLately:
		return ErrSessionTooOld
	case policy.RequireTwoFactor && !multiFactor:
		return ErrTwoFactorRequired
	}
	return nil
}

// Accepts reports whether a policy lets a member in who signed in by this method.
func Accepts(policy *storage.Policy, member *storage.Member, method string) bool {
	switch {
	case policy.RequireSSO && method == session.MethodSSO:
		return true
	case boundToSSO(policy, member):
		return false
	}
	return len(policy.AllowedMethods) == 0 || slices.Contains(policy.AllowedMethods, method)
}

// Outranks reports whether only a connection of lower rank vouches for a member. Whoever
// saved that one could have signed in as them before they were promoted.
func Outranks(member *storage.Member, proofs []storage.Proof) bool {
	var below bool
	for i := range proofs {
		if countsFor(&proofs[i], member) {
			return false
		}
		below = below || proofs[i].ForRoles != "" && proofs[i].OrganizationID == member.OrganizationID
	}
	return below
}

func countsFor(proof *storage.Proof, member *storage.Member) bool {
	if proof.ForRoles != "" && !within(member.Role, proof.ForRoles) {
		return false
	}
	return proof.OrganizationID == member.OrganizationID || proof.OrganizationID == "" && proof.Method != session.MethodSSO
}

// within reports whether a [storage.Proof.ForRoles] covers all of the roles held.
func within(held, forRoles string) bool {
	if hasRole(forRoles, "admin") {
		return !hasRole(held, "owner")
	}
	for role := ""; held != ""; {
		if role, held, _ = strings.Cut(held, ","); !hasRole(forRoles, role) {
			return false
		}
	}
	return true
}

// boundToSSO exempts owners, so that someone can mend a broken identity provider.
func boundToSSO(policy *storage.Policy, member *storage.Member) bool {
	return policy.RequireSSO && !hasRole(member.Role, "owner")
}

func hasRole(list, wanted string) bool {
	var role string
	for list != "" && role != wanted {
		role, list, _ = strings.Cut(list, ",")
	}
	return role == wanted
}
