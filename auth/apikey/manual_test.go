package apikey_test

import (
	"net/http"
	"testing"
	"time"
)

func TestByDefaultAMemberHasTwentyFiveKeysAndAnOrganizationAHundred(t *testing.T) {
	t.Parallel()
	f := plain(t)
	for limit, request := range map[int]M{25: {}, 100: {"organizationId": f.acme}} {
		for range limit {
			f.create(f.ann, request)
		}
		f.ann.Post(api+"create", request).Refused(http.StatusForbidden, "API_KEY_LIMIT_REACHED")
	}
}

func TestAKeyThatExpiresLastsAYearAtMost(t *testing.T) {
	t.Parallel()
	f, year := plain(t), (365 * day).Seconds()
	f.ann.Post(api+"create", M{"expiresIn": year + 1}).Refused(http.StatusBadRequest, "EXPIRES_IN_IS_TOO_LARGE")
	yearly, lasting := f.create(f.ann, M{"expiresIn": year}), f.create(f.ann, M{})
	f.Advance(364 * day)
	yearly.Get("/read").OK()
	f.Advance(day)
	yearly.Get("/read").Refused(http.StatusUnauthorized, "KEY_EXPIRED")
	lasting.Get("/read").OK()
}

func TestAReplacedKeyWorksForADayByDefaultAndThirtyAtMost(t *testing.T) {
	t.Parallel()
	f, month := plain(t), (30 * day).Seconds()
	usual, longest := f.create(f.ann, M{}), f.create(f.ann, M{})
	f.ann.Post(api+"rotate", M{"keyId": usual.id}).OK()
	f.ann.Post(api+"rotate", M{"keyId": longest.id, "overlap": month + 1}).Is(http.StatusBadRequest)
	f.ann.Post(api+"rotate", M{"keyId": longest.id, "overlap": month}).OK()

	f.Advance(23 * time.Hour)
	usual.Get("/read").OK()
	f.Advance(time.Hour)
	usual.Get("/read").Refused(http.StatusUnauthorized, "KEY_EXPIRED")
	f.Advance(28 * day)
	longest.Get("/read").OK()
	f.Advance(day)
	longest.Get("/read").Refused(http.StatusUnauthorized, "KEY_EXPIRED")
}
