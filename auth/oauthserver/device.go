package oauthserver

import (
	"cmp"
	"context"
	"crypto/rand"
	"errors"
	"net/http"
	"strings"
	"time"

	"github.com/orgauth/orgauth/auth/extend"
	"github.com/orgauth/orgauth/internal/factors"
	"github.com/orgauth/orgauth/internal/kernel"
	"github.com/orgauth/orgauth/internal/keys"
	"github.com/orgauth/orgauth/internal/records"
	"github.com/orgauth/orgauth/internal/web/render"
	"github.com/orgauth/orgauth/storage"
)

// DeviceGrant is the grant type of the device flow (RFC 8628).
const DeviceGrant = "urn:ietf:params:oauth:grant-type:device_code"

const (
	deviceLifetime = 15 * time.Minute
	// deviceAfterlife is how long a code that has expired is still told from an unknown one.
	deviceAfterlife = time.Hour
	pollInterval    = 5 * time.Second
	// pollLeeway spares a client whose requests are on time, but take uneven times to arrive.
	pollLeeway = time.Second

	// Without vowels, L and digits, a code spells no word and has no characters that look alike.
	userCodeLetters = "BCDFGHJKMNPQRSTVWXZ"
	userCodeLength  = 8
)

var (
	errBadDeviceCode = refusal("invalid_grant", "The device code is unknown, or was used already.")
	errDeviceExpired = refusal("expired_token", "The device code has expired. Ask for a new one.")
	errDeviceDenied  = refusal("access_denied", "The user has refused.")
	errDevicePending = refusal("authorization_pending", "The user has not answered yet.")
	errSlowDown      = refusal("slow_down", "Wait for the interval between two requests.")
)

// Devices is the device flow, for programs that cannot open a browser. Its tokens come from
// [Service.Token], with [DeviceGrant].
type Devices struct {
	server *Service
	// The ID of a request is the hash of its device code, and its Key a keyed hash of its user code.
	requests *extend.Collection[deviceState]
	// pauses has a record for each request that was polled just now. Being apart, it never gets in the way of an answer.
	pauses *extend.Collection[struct{}]
}

type deviceRecord = extend.Record[deviceState]

type deviceState struct {
	ClientID string `json:"clientId"`
	Asked    reach  `json:"asked"`
	// OnlyFor is the one user who may answer, if there is one.
	OnlyFor string       `json:"onlyFor,omitempty"`
	Status  DeviceStatus `json:"status"`
	// FamilyID names the family that waits for an approved device. Whatever ends a user's tokens ends that too.
	FamilyID string `json:"familyId,omitempty"`
}

// Devices returns the operations of the device flow.
func (s *Service) Devices() *Devices { return &s.devices }

func (d *Devices) open(kit *extend.Kit) (err error) {
	if d.requests, err = extend.NewCollection[deviceState](kit, extend.CollectionConfig{Kind: "oauth-device"}); err != nil {
		return err
	}
	d.requests.ExportAs(func(deviceRecord) any { return nil })
	d.pauses, err = extend.NewCollection[struct{}](kit, extend.CollectionConfig{Kind: "oauth-device-pause"})
	return err
}

// DeviceParams is what a device asks for.
type DeviceParams struct {
	Scope     string
	Resources []string
	// UserID, if set, is the only user who can answer.
	UserID string
}

// DeviceCodes is the reply to a device. It shows its user the UserCode and the VerificationURI, and polls with the DeviceCode.
type DeviceCodes struct {
	DeviceCode              string `json:"device_code"`
	UserCode                string `json:"user_code"`
	VerificationURI         string `json:"verification_uri"`
	VerificationURIComplete string `json:"verification_uri_complete"`
	// ExpiresIn and Interval are in seconds.
	ExpiresIn int64 `json:"expires_in"`
	Interval  int64 `json:"interval"`
}

// Start begins a sign-in for a client that has [DeviceGrant].
func (d *Devices) Start(r *http.Request, from Credentials, p DeviceParams) (DeviceCodes, error) {
	ctx := kernel.Context(r)
	state, err := d.checkStart(ctx, from, p)
	if err != nil {
		return DeviceCodes{}, err
	}
	codes := DeviceCodes{
		DeviceCode: rand.Text() + rand.Text(), VerificationURI: d.pageURL(),
		ExpiresIn: int64(deviceLifetime / time.Second), Interval: int64(pollInterval / time.Second),
	}
	const draws = 3 // A user code is short enough to be taken now and then.
	for range draws {
		codes.UserCode = newUserCode()
		_, err = d.requests.Create(ctx, deviceRecord{
			ID: keys.Hash(codes.DeviceCode), Key: d.keyOf(codes.UserCode), Value: state,
			ExpiresAt: d.server.kernel.Now().Add(deviceLifetime + deviceAfterlife),
		})
		if err == nil {
			codes.VerificationURIComplete = render.AddQuery(codes.VerificationURI, "user_code", codes.UserCode)
			return codes, nil
		}
		if !errors.Is(err, storage.ErrConflict) {
			break
		}
	}
	return DeviceCodes{}, err
}

func (d *Devices) checkStart(ctx context.Context, from Credentials, p DeviceParams) (deviceState, error) {
	s := d.server
	if err := s.takeFromAddress(ctx, "device"); err != nil {
		return deviceState{}, err
	}
	if from.ClientID == "" {
		return deviceState{}, missing("client_id")
	}
	c, err := s.authenticate(ctx, from)
	switch {
	case err != nil:
		return deviceState{}, err
	case !mayUse(c, DeviceGrant):
		return deviceState{}, errGrantType
	case !records.Fits(p.UserID, records.MaxID):
		return deviceState{}, refusal("invalid_request", "The user_id is no user's id.")
	}
	asked, err := s.reachOf(c, p.Scope, p.Resources)
	if err != nil {
		return deviceState{}, err
	}
	return deviceState{ClientID: c.Key, Asked: asked, OnlyFor: p.UserID, Status: DevicePending}, s.takeFromAll(ctx, "device")
}

func (d *Devices) pageURL() string {
	own := d.server.cfg.DeviceURL
	if strings.HasPrefix(own, "/") {
		return d.server.sites.Origin + own
	}
	return cmp.Or(own, d.server.url(devicePath))
}

func newUserCode() string {
	var code []rune
	for len(code) < userCodeLength {
		for _, letter := range rand.Text() {
			if strings.ContainsRune(userCodeLetters, letter) {
				code = append(code, letter)
			}
		}
	}
	return string(code[:userCodeLength])
}

// tidyUserCode turns what a person typed for a code into the code as its device shows it.
func tidyUserCode(typed string) string {
	return strings.ToUpper(factors.Normalize(typed))
}

// keyOf takes the host's secret, since whoever had a plain hash could try every user code.
func (d *Devices) keyOf(typed string) string {
	return d.server.kernel.Keys.Sign("oauth-user-code", factors.Normalize(typed))
}

func (d *Devices) expired(r deviceRecord) bool {
	return !d.server.kernel.Now().Before(r.CreatedAt.Add(deviceLifetime))
}

// poll serves [DeviceGrant] at the token endpoint.
func (d *Devices) poll(ctx context.Context, c client, p TokenParams) (Tokens, error) {
	if p.DeviceCode == "" {
		return Tokens{}, missing("device_code")
	}
	r, err := d.requests.Get(ctx, keys.Hash(p.DeviceCode))
	switch {
	case err != nil:
		return Tokens{}, kernel.NotFoundAs(err, errBadDeviceCode)
	case r.Value.ClientID != c.Key:
		return Tokens{}, errBadDeviceCode
	case d.expired(r):
		return Tokens{}, errDeviceExpired
	case r.Value.Status == DeviceDenied:
		return Tokens{}, errDeviceDenied
	case r.Value.Status == DeviceApproved:
		return d.redeem(ctx, c, r, p.Resources)
	}
	if _, err := d.pauses.Get(ctx, r.ID); !errors.Is(err, storage.ErrNotFound) {
		return Tokens{}, cmp.Or[error](err, errSlowDown)
	}
	_, err = d.pauses.Create(ctx, extend.Record[struct{}]{ID: r.ID, ExpiresAt: d.server.kernel.Now().Add(pollInterval - pollLeeway)})
	if errors.Is(err, storage.ErrConflict) {
		return Tokens{}, errSlowDown
	}
	return Tokens{}, cmp.Or[error](err, errDevicePending)
}

// redeem spends an approved request. A failure leaves it for the next poll.
func (d *Devices) redeem(ctx context.Context, c client, r deviceRecord, resources []string) (Tokens, error) {
	s := d.server
	return kernel.Transact(ctx, s.kernel, func(ctx context.Context) (Tokens, error) {
		_, err := s.kernel.Store.LockUser(ctx, r.UserID)
		if err == nil {
			_, err = d.requests.Get(ctx, r.ID)
		}
		if err != nil {
			return Tokens{}, kernel.NothingWritten(kernel.NotFoundAs(err, errBadDeviceCode))
		}
		f, err := s.families.Get(ctx, r.Value.FamilyID)
		if err != nil {
			return Tokens{}, kernel.NothingWritten(kernel.NotFoundAs(err, errGrantEnded))
		}
		reply, err := s.start(ctx, c, f, resources)
		if err != nil {
			return Tokens{}, err
		}
		return reply, kernel.NotFoundAs(d.requests.Delete(ctx, r.ID), errBadDeviceCode)
	})
}
