package twofactor_test

import (
	"strconv"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/orgauth/orgauth/auth/twofactor"
	"github.com/orgauth/orgauth/internal/testkit/apptest"
)

func TestLockoutsDoubleUpToSixteenHours(t *testing.T) {
	app := apptest.New(t, apptest.Options{})
	_, err := twofactor.New(app.Auth, twofactor.Config{})
	require.NoError(t, err)
	app.SignUp(ann).AddAuthenticator()

	for _, minutes := range []int{15, 30, 60, 120, 240, 480, 960, 960} {
		for range 10 {
			verify(app.SignIn(ann), "totp", wrongCode).Is(401)
		}
		refusal := verify(app.SignIn(ann), "totp", wrongCode).Refused(429, "ACCOUNT_TEMPORARILY_LOCKED")
		seconds, err := strconv.Atoi(refusal.Header.Get("Retry-After"))
		require.NoError(t, err)
		require.InDelta(t, minutes*60, seconds, 60)
		app.Advance(time.Duration(minutes) * time.Minute)
	}
}
