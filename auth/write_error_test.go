package auth_test

import (
	"errors"
	"fmt"
	"net/http"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/orgauth/orgauth"
	"github.com/orgauth/orgauth/internal/testkit/apptest"
)

func TestAHostAnswersErrorsAsTheLibraryDoes(t *testing.T) {
	t.Parallel()
	app := apptest.New(t, apptest.Options{})
	for path, err := range map[string]error{
		"/refused": fmt.Errorf("saving: %w", &orgauth.Error{Status: http.StatusTooManyRequests, Code: "SLOW_DOWN", Message: "Wait.", RetryAfter: 7}),
		"/broken":  errors.New("the disk is full"),
	} {
		app.Mux.HandleFunc(path, func(w http.ResponseWriter, r *http.Request) { app.Auth.WriteError(w, r, err) })
	}
	assert.Equal(t, "7", app.Browser().Get("/refused").Refused(http.StatusTooManyRequests, "SLOW_DOWN").Header.Get("Retry-After"))
	assert.NotContains(t, app.Browser().Get("/broken").Refused(http.StatusServiceUnavailable, "SERVICE_UNAVAILABLE").Body, "disk")
	assert.Contains(t, app.Logs(), "the disk is full")
}
