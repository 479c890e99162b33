package main

import (
	"context"
	"fmt"
	"math"
	"net/http"
	"os"
	"time"

	"github.com/orgauth/orgauth/auth/apikey"
	"github.com/orgauth/orgauth/org"
	"github.com/orgauth/orgauth/principal"
	"github.com/orgauth/orgauth/session"
	"github.com/orgauth/orgauth/storage"
)

// keys measures a cached key's check as [bench.hit] does a session's, and then beside Better Auth's.
func (b *bench) keys(ctx context.Context) error {
	const name = "API key, in-process hit"
	l, ours := lineup{bench: b, ctx: ctx}, spec{Keys: true, CacheBytes: full.cacheBytes}
	cached := l.orgauth("orgauth, in process", ours)
	if l.err != nil {
		return l.err
	}
	// It gets the same requests, since a server pays for reading a header whether or not it is used.
	bare := l.add("Bare handler", spec{Library: "none", Keys: true, CookieFile: cached.spec.CookieFile})
	if err := l.compare(2 * b.rounds); err != nil {
		return err
	}
	share, used := cached.against(bare), cached.typical()
	added := math.Round(used.allocations - bare.typical().allocations)
	b.report.target(name, "At least 0.85 of bare", share.spread(""), median(share) >= 0.85)
	b.report.target("", "No I/O", roundTrips(used), about(used.queries+used.commands, 0))
	b.report.target("", "At most 3 allocations", sprintf("%.0f", added), added <= 3)

	b.stopServers()
	cached = l.orgauth("orgauth, in process", ours)
	others := []*server{
		l.other("Better Auth on Redis", spec{Library: "better-auth", Keys: true, Redis: b.redisURL}),
		l.other("Better Auth on PostgreSQL", spec{Library: "better-auth", Keys: true}),
	}
	if err := l.compare(max(b.rounds/3, 1)); err != nil {
		return err
	}
	for _, other := range others {
		times := cached.against(other)
		b.report.target("", "Faster than "+other.name,
			sprintf("%s; %.0f against %.0f requests a second", times.spread(" times"), cached.typical().rate, other.typical().rate), median(times) > 1)
	}
	return nil
}

// mountKeys gives each of the first users a personal key.
func (s spec) mountKeys(ctx context.Context, mux *http.ServeMux, orgs *org.Service) error {
	keys, err := apikey.New(orgs, apikey.Config{})
	if err != nil {
		return err
	}
	var secrets []byte
	for i := range s.Sessions {
		user := &session.Session{User: storage.User{ID: idOf(i)}, Proofs: []storage.Proof{{Method: session.MethodPassword, At: time.Now()}}}
		key, err := keys.Create(ctx, user, apikey.CreateParams{OrganizationID: idOf(i / membersEach), AllPermissions: true})
		if err != nil {
			return err
		}
		secrets = fmt.Appendln(secrets, key.Secret)
	}
	mux.Handle("GET /me", orgs.Accept(keys).RequireActive(me(func(r *http.Request) string {
		caller, _ := principal.FromContext(r.Context())
		return caller.User.ID
	})))
	return os.WriteFile(s.CookieFile, secrets, 0o600)
}
