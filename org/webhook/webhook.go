// Package webhook posts audit events to HTTP endpoints, signed as the Standard Webhooks
// specification says. An organization's endpoints get the events of its audit log, and the
// host's get all.
//
// Methods need the permission to update the organization. An empty organization id means
// the actor's active one. Those that make, change or delete an endpoint also need a recent
// sign-in, with the second factor if the user has one, and no impersonation.
package webhook

import (
	"cmp"
	"embed"
	"errors"
	"fmt"
	"net/http"
	"net/netip"
	"slices"
	"sync/atomic"
	"time"

	"github.com/orgauth/orgauth/auth/extend"
	"github.com/orgauth/orgauth/internal/gate"
	"github.com/orgauth/orgauth/internal/kernel"
	"github.com/orgauth/orgauth/internal/limits"
	"github.com/orgauth/orgauth/internal/outbound"
	"github.com/orgauth/orgauth/internal/outbox"
	"github.com/orgauth/orgauth/internal/parts"
	"github.com/orgauth/orgauth/internal/tenancy"
	"github.com/orgauth/orgauth/internal/web"
	"github.com/orgauth/orgauth/org"
	"github.com/orgauth/orgauth/storage"
)

// Feature is what org.Config.Allows is asked before an organization adds an endpoint.
const Feature org.Feature = "webhooks"

const (
	defaultMaxEndpoints = 10
	mostEndpoints       = 100
)

// Config configures a [Service]. The zero value reaches only public addresses, over HTTPS.
type Config struct {
	// Endpoints are the host's own. Give every instance the same. Default none.
	Endpoints []HostEndpoint
	// PrivateNetworks are where organizations' endpoints may be besides the public internet,
	// also over plain HTTP. Every organization's admins can then post there, and read the
	// start of the reply. Default none.
	PrivateNetworks []netip.Prefix
	// MaxEndpoints is how many endpoints one organization may have, up to 100. Default 10.
	MaxEndpoints int

	// Tests replace these.
	network outbound.Config
	delays  []time.Duration
	logSize int
}

//go:embed templates
var templates embed.FS

// Service keeps endpoints and delivers to them. It is safe for concurrent use.
type Service struct {
	kernel  *kernel.Kernel
	gate    *gate.Gate
	limits  *limits.Limits
	tenancy *tenancy.Tenancy
	router  *web.Router

	cfg Config
	// hosts holds Config.Endpoints, in the form of stored ones that have no organization.
	hosts              []endpointRecord
	hostEventsChecked  atomic.Bool
	client, hostClient *http.Client

	records    storage.Records
	endpoints  *extend.Collection[endpoint]
	deliveries *extend.Collection[delivery]
	queue      *outbox.Queue
}

// New adds webhooks to orgs. Call it in every process that makes changes: one without it
// sends none of its events. The store must implement storage.Records and storage.Outbox.
func New(orgs *org.Service, cfg Config) (*Service, error) {
	p := parts.Of(orgs)
	s := &Service{kernel: p.Kernel, gate: p.Gate, limits: p.Limits, tenancy: tenancy.Of(orgs), router: p.Router}
	if err := s.configure(cfg); err != nil {
		return nil, fmt.Errorf("webhook: %w", err)
	}
	if err := s.setUp(extend.For(orgs.Auth()), p); err != nil {
		return nil, fmt.Errorf("webhook: %w", err)
	}
	return s, nil
}

func (s *Service) configure(cfg Config) (err error) {
	if cfg.MaxEndpoints < 0 || cfg.MaxEndpoints > mostEndpoints {
		return fmt.Errorf("Config.MaxEndpoints must be between 1 and %d, or zero for the default", mostEndpoints)
	}
	if slices.ContainsFunc(cfg.PrivateNetworks, func(n netip.Prefix) bool { return !n.IsValid() }) {
		return errors.New("Config.PrivateNetworks has an entry that is no network; make each with netip.ParsePrefix")
	}
	if s.hosts, err = hostRecords(cfg.Endpoints); err != nil {
		return err
	}
	if err := s.checkHostEvents(); err != nil {
		return err
	}
	cfg.MaxEndpoints, cfg.logSize = cmp.Or(cfg.MaxEndpoints, defaultMaxEndpoints), cmp.Or(cfg.logSize, logSize)
	if cfg.delays == nil {
		cfg.delays = retryDelays
	}
	cfg.network.AllowedNetworks, cfg.network.Timeout = slices.Clone(cfg.PrivateNetworks), replyTime
	s.cfg, s.client = cfg, outbound.New(cfg.network)

	anywhere := cfg.network
	anywhere.AllowedNetworks = []netip.Prefix{netip.MustParsePrefix("0.0.0.0/0"), netip.MustParsePrefix("::/0")}
	s.hostClient = outbound.New(anywhere)
	return nil
}

func (s *Service) setUp(kit *extend.Kit, p *parts.Parts) (err error) {
	if s.records, err = kernel.Need[storage.Records](s.kernel); err != nil {
		return err
	}
	if _, err := kernel.Need[storage.Outbox](s.kernel); err != nil {
		return err
	}
	err = p.Router.Mount(web.Module{
		Name: "webhook", Files: templates, Menu: s.menu(), Routes: slices.Concat(s.routes(), s.pages()), AuditSentences: auditSentences,
	})
	if err != nil {
		return err
	}
	if s.endpoints, err = extend.NewCollection[endpoint](kit, extend.CollectionConfig{Kind: endpointKind, Sealed: true}); err != nil {
		return err
	}
	if s.deliveries, err = extend.NewCollection[delivery](kit, extend.CollectionConfig{Kind: "webhook-delivery", Sealed: true}); err != nil {
		return err
	}
	s.deliveries.OnErase(eraseReply)
	s.tenancy.Events.Recovered.On(s.recovered)
	s.queue, err = p.Outbox.NewQueue(outbox.Config{
		Name: "webhook.deliveries", Run: s.deliver, FailureMessage: "webhook not attempted", Timeout: time.Minute, MaxDelay: time.Minute, Remote: true,
	})
	if err != nil {
		return err
	}
	return p.Outbox.AddFeed(outbox.Feed{Name: "webhook.events", Pick: s.pick, Deliver: s.fanOut})
}
