package webhook_test

import (
	"fmt"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/orgauth/orgauth/auth"
	"github.com/orgauth/orgauth/internal/testkit/apptest"
)

func TestOnlyTheNewestFiveSecretsSign(t *testing.T) {
	r := newReceiver(t, 200)
	f := start(t, apptest.Options{}, quick)
	id, oldest := f.add(r)
	var newer []string
	for range 5 {
		newer = append(newer, f.ann.Post(api+"rotate-secret", M{"id": id}).OK().String("secret"))
	}
	f.emit(f.acme, "signed")
	delivery := r.got(1)[0]
	require.Error(t, delivery.verify(oldest))
	for _, secret := range newer {
		require.NoError(t, delivery.verify(secret))
	}
}

func TestAnEndpointListsAtMostFiftyEvents(t *testing.T) {
	r := newReceiver(t, 200)
	f := start(t, apptest.Options{}, quick)
	var events []string
	for i := range 51 {
		events = append(events, fmt.Sprint("host.event", i))
	}
	f.ann.Post(api+"create", M{"url": r.URL, "events": events}).Is(400)
	f.ann.Post(api+"create", M{"url": r.URL, "events": events[:50]}).OK()
}

func TestSavingAddressesAndTestingShareSixtyAMinute(t *testing.T) {
	r := newReceiver(t, 200)
	f := start(t, apptest.Options{Auth: func(c *auth.Config) { c.RateLimits = auth.RateLimits{} }}, quick)
	id, _ := f.add(r)
	for range 58 {
		f.ann.Post(api+"update", M{"id": id, "url": r.URL}).OK()
	}
	f.ann.Post(api+"test", M{"id": id}).OK()
	f.ann.Post(api+"test", M{"id": id}).Refused(429, "TOO_MANY_REQUESTS")
	f.ann.Post(api+"update", M{"id": id, "url": r.URL}).Refused(429, "TOO_MANY_REQUESTS")
}
