// Package apikey gives users and organizations keys with which programs call the host's routes.
//
// A personal key acts for its user in one organization, and may do at most what they may
// do there now. An organization's own key has no user, and a list of permissions. A route
// takes keys only behind Accept of package org.
//
// Managing an organization's keys needs the permissions apiKey: create, read, update and
// delete, which admins have. An empty organization id means the actor's active one.
// Whatever gives a key more power or time needs a recent sign-in, with the second factor
// if the user has one, and no impersonation.
package apikey

import (
	"cmp"
	"embed"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"time"

	"github.com/orgauth/orgauth/auth/extend"
	"github.com/orgauth/orgauth/internal/callers"
	"github.com/orgauth/orgauth/internal/gate"
	"github.com/orgauth/orgauth/internal/kernel"
	"github.com/orgauth/orgauth/internal/limits"
	"github.com/orgauth/orgauth/internal/mailing"
	"github.com/orgauth/orgauth/internal/parts"
	"github.com/orgauth/orgauth/internal/tenancy"
	"github.com/orgauth/orgauth/internal/web"
	"github.com/orgauth/orgauth/org"
	"github.com/orgauth/orgauth/principal"
	"github.com/orgauth/orgauth/ratelimit"
)

// Feature is what org.Config.Allows is asked before an organization gets a new key of either kind.
const Feature org.Feature = "api-keys"

const (
	defaultPrefix             = "oak_"
	defaultMaxPerMember       = 25
	defaultMaxPerOrganization = 100
	mostKeys                  = 1000
)

// Config configures a [Service]. The zero value works.
type Config struct {
	_ [0]func() // Not comparable, so that it can gain a list or a function.

	// Prefix starts each key, so that people and secret scanners know it. It has up to 32
	// letters, digits, hyphens and underscores, and ends in an underscore. Default "oak_".
	Prefix string
	// MaxLifetime makes each new key expire, after this long at the latest. By default
	// its maker chooses between up to 365 days and never.
	MaxLifetime time.Duration
	// RateLimit lets each key make Limit requests at once, and gives them back evenly
	// over Window. Each instance counts by itself. Default none.
	RateLimit ratelimit.Rule
	// MaxPerMember limits a user's personal keys in one organization. Default 25, and at most 1000.
	MaxPerMember int
	// MaxPerOrganization limits an organization's own keys. Default 100, and at most 1000.
	MaxPerOrganization int
	// KeepOnPasswordReset spares a user's personal keys when their password is reset. By
	// default they are deleted, since whoever knew the old password may have made one.
	KeepOnPasswordReset bool
}

var hostPrefix = regexp.MustCompile(`^[\w-]{1,31}_$`)

func (cfg Config) complete() (Config, error) {
	switch limit := cfg.RateLimit; {
	case cfg.Prefix != "" && !hostPrefix.MatchString(cfg.Prefix):
		// No session's token has an underscore, so none can be taken for a key.
		return cfg, fmt.Errorf("Config.Prefix is %q; use up to 32 letters, digits, hyphens and underscores, ending in an underscore", cfg.Prefix)
	case cfg.MaxLifetime != 0 && cfg.MaxLifetime < minLifetime:
		return cfg, errors.New("Config.MaxLifetime is under a second; leave it zero to allow keys that do not expire")
	case limit != ratelimit.Rule{} && (limit.Limit <= 0 || limit.Window <= 0):
		return cfg, errors.New("Config.RateLimit needs a positive Limit and Window; leave both zero for no limit")
	case min(cfg.MaxPerMember, cfg.MaxPerOrganization) < 0 || max(cfg.MaxPerMember, cfg.MaxPerOrganization) > mostKeys:
		return cfg, fmt.Errorf("Config.MaxPerMember and Config.MaxPerOrganization must be between 1 and %d, or zero for their defaults", mostKeys)
	}
	cfg.Prefix = cmp.Or(cfg.Prefix, defaultPrefix)
	cfg.MaxPerMember, cfg.MaxPerOrganization = cmp.Or(cfg.MaxPerMember, defaultMaxPerMember), cmp.Or(cfg.MaxPerOrganization, defaultMaxPerOrganization)
	return cfg, nil
}

//go:embed templates
var templates embed.FS

// Service issues and checks keys. It is a [principal.Source], and safe for concurrent use.
type Service struct {
	kernel  *kernel.Kernel
	gate    *gate.Gate
	tenancy *tenancy.Tenancy
	limits  *limits.Limits
	mail    *mailing.Sender

	cfg     Config
	store   keyStore
	checker *callers.Checker
	usage   *usage
}

// New adds API keys to orgs. Call it on every instance, workers included, before the
// first request. The store must implement storage.Records.
func New(orgs *org.Service, cfg Config) (_ *Service, err error) {
	p := parts.Of(orgs)
	s := &Service{kernel: p.Kernel, gate: p.Gate, tenancy: tenancy.Of(orgs), limits: p.Limits, mail: p.Mail}
	if s.cfg, err = cfg.complete(); err == nil {
		err = s.setUp(orgs, p)
	}
	if err != nil {
		return nil, fmt.Errorf("apikey: %w", err)
	}
	return s, nil
}

func (s *Service) setUp(orgs *org.Service, p *parts.Parts) (err error) {
	if s.store, err = newKeyStore(extend.For(orgs.Auth())); err != nil {
		return err
	}
	s.checker, err = callers.New(orgs, callers.Config{
		Kind: principal.APIKey, Load: s.loadGrant, Invalid: errInvalid, Expired: errExpired, Forbidden: errForbidden,
	})
	if err != nil {
		return err
	}
	s.usage = &usage{kernel: s.kernel, store: s.store}
	if !s.limits.Rules.Disabled {
		s.usage.limit = s.cfg.RateLimit
	}
	err = p.Router.Mount(web.Module{
		Name: "apikey", Files: templates, Menu: s.menu(), Routes: slices.Concat(s.routes(), s.pages()), AuditSentences: auditSentences,
		Slots: []web.Slot{{Name: "policy", Order: 10, View: s.policyPointer}},
	})
	if err != nil {
		return err
	}
	s.tenancy.Roles.AddForAdmins(needCreate.Permission, needRead.Permission, needUpdate.Permission, needDelete.Permission)
	s.tenancy.Events.Left.On(s.left)
	s.tenancy.Events.Recovered.On(s.removePlanted)
	if !s.cfg.KeepOnPasswordReset {
		p.Users.Events.PasswordReset.On(s.endOnReset)
	}
	p.Closing = append(p.Closing, s.usage.close)
	return nil
}
