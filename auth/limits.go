package auth

import (
	"fmt"
	"net/http"
	"time"

	"github.com/orgauth/orgauth/internal/limits"
	"github.com/orgauth/orgauth/ratelimit"
	"github.com/orgauth/orgauth/storage"
)

// RateLimits are on by default, for pages and JSON routes alike. A zero rule has its default.
//
// An "address" is a network address, and a "client" is one address together with
// one account. A browser whose last user was the account is a client of its
// own, and is exempt from the wider rules, so strangers cannot lock it out.
type RateLimits struct {
	// Disabled turns every limit off, those of [Service.RateLimit] too.
	Disabled bool
	// KV shares counts between instances. Default none: each process counts alone.
	KV storage.KV

	// FailuresPerClient limits wrong passwords and codes. Default 10 in 10 minutes.
	FailuresPerClient ratelimit.Rule
	// FailuresPerAccount limits them across addresses, except for addresses where the
	// account has a session. Default 100 in an hour.
	FailuresPerAccount ratelimit.Rule
	// FailuresPerAddress limits them across accounts. Default 100 in 10 minutes.
	FailuresPerAddress ratelimit.Rule

	// MailsPerClient limits requests for one kind of mail. Default 5 in 10 minutes.
	MailsPerClient ratelimit.Rule
	// MailsPerAccount limits them across addresses. Default 15 in 10 minutes.
	MailsPerAccount ratelimit.Rule
	// MailsPerAddress limits all kinds, across recipients. Default 100 in 10 minutes.
	MailsPerAddress ratelimit.Rule
	// InvitationsPerUser limits what one inviter sends. Default 500 in an hour.
	InvitationsPerUser ratelimit.Rule

	// RequestsPerAddress limits each other kind of request that a stranger can make
	// costly, such as sign-ins, starts of a provider flow and CSP reports. Default 300 in a minute.
	RequestsPerAddress ratelimit.Rule
}

func (r RateLimits) withDefaults() (limits.Rules, error) {
	var err error
	rule := func(name string, set ratelimit.Rule, limit int, window time.Duration) ratelimit.Rule {
		if set == (ratelimit.Rule{}) {
			return ratelimit.Rule{Limit: limit, Window: window}
		}
		if set.Limit <= 0 || set.Window <= 0 {
			err = fmt.Errorf("RateLimits.%s needs a positive Limit and Window, or neither", name)
		}
		return set
	}
	rules := limits.Rules{
		Disabled:           r.Disabled,
		FailuresPerClient:  rule("FailuresPerClient", r.FailuresPerClient, 10, 10*time.Minute),
		FailuresPerAccount: rule("FailuresPerAccount", r.FailuresPerAccount, 100, time.Hour),
		FailuresPerAddress: rule("FailuresPerAddress", r.FailuresPerAddress, 100, 10*time.Minute),
		MailsPerClient:     rule("MailsPerClient", r.MailsPerClient, 5, 10*time.Minute),
		MailsPerAccount:    rule("MailsPerAccount", r.MailsPerAccount, 15, 10*time.Minute),
		MailsPerAddress:    rule("MailsPerAddress", r.MailsPerAddress, 100, 10*time.Minute),
		InvitationsPerUser: rule("InvitationsPerUser", r.InvitationsPerUser, 500, time.Hour),
		RequestsPerAddress: rule("RequestsPerAddress", r.RequestsPerAddress, 300, time.Minute),
	}
	return rules, err
}

// RateLimit applies a rule per client address to a host's own route, with the
// service's KV and trusted proxies. Handlers with the same name share a count. For
// other keys, use package ratelimit directly.
func (a *Service) RateLimit(name string, rule ratelimit.Rule, next http.Handler) http.Handler {
	return a.limits.Middleware(name, rule, next)
}
