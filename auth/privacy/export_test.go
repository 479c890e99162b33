package privacy_test

import (
	"bytes"
	"encoding/json"
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/orgauth/orgauth/auth"
	"github.com/orgauth/orgauth/auth/authtest"
	"github.com/orgauth/orgauth/auth/extend"
	"github.com/orgauth/orgauth/auth/privacy"
	"github.com/orgauth/orgauth/internal/ids"
	"github.com/orgauth/orgauth/internal/testkit/apptest"
	"github.com/orgauth/orgauth/session"
	"github.com/orgauth/orgauth/storage"
	"github.com/orgauth/orgauth/storage/memory"
)

type M = apptest.M

const (
	ann       = "ann@example.com"
	bob       = "bob@example.com"
	exportURL = "/api/auth/export-user-data"
)

var host = session.System("test")

func start(t *testing.T, options apptest.Options, cfg privacy.Config) (*apptest.App, *privacy.Service) {
	t.Helper()
	app := apptest.New(t, options)
	service, err := privacy.New(app.Auth, cfg)
	require.NoError(t, err)
	return app, service
}

func collection[T any](app *apptest.App, cfg extend.CollectionConfig) *extend.Collection[T] {
	c, err := extend.NewCollection[T](extend.For(app.Auth), cfg)
	require.NoError(app.T, err)
	return c
}

func create[T any](t *testing.T, c *extend.Collection[T], record extend.Record[T]) string {
	t.Helper()
	record, err := c.Create(t.Context(), record)
	require.NoError(t, err)
	return record.ID
}

func TestTheAccountPageLeadsToTheDownload(t *testing.T) {
	app, _ := start(t, apptest.Options{}, privacy.Config{})
	b := app.SignUp(ann)
	file := b.Open("/account").Click("Export your data").Press("Download my data").OK()
	assert.Equal(t, ann, file.String("user.email"))
	assert.Contains(t, file.Header.Get("Content-Disposition"), "attachment")
	assert.Equal(t, "no-store", file.Header.Get("Cache-Control"))
	assert.Len(t, app.Audit(storage.AuditQuery{UserID: b.UserID(), Action: "user.exported"}), 1)
}

func TestOnlyTheUserInPersonAndRecentlySignedInCanExport(t *testing.T) {
	app, service := start(t, apptest.Options{}, privacy.Config{})
	app.MountStandIns()
	b, acme := app.Owner(ann, "acme")

	confined, admin := app.Browser(), app.SignUp(bob)
	confined.Get("/idp/" + acme + "/" + b.UserID())
	confined.Post(exportURL, nil).Refused(http.StatusForbidden, "SESSION_CONFINED")
	admin.Get("/act-as/" + b.UserID())
	admin.Post(exportURL, nil).Refused(http.StatusForbidden, "NOT_ALLOWED_WHILE_IMPERSONATING")
	assert.NotContains(t, admin.Open("/account").OK().Text(), "Export your data")

	var file bytes.Buffer
	carl := authtest.SignIn(t, app.Auth, "carl@example.com").Session
	require.ErrorContains(t, service.Export(t.Context(), carl, b.UserID(), &file), "only your own")
	require.ErrorContains(t, service.Export(t.Context(), nil, b.UserID(), &file), "Sign in")
	require.ErrorContains(t, service.Export(t.Context(), host, "nobody", &file), "no such user")
	assert.Zero(t, file.Len())

	app.Advance(25 * time.Hour)
	b.Post(exportURL, nil).Refused(http.StatusForbidden, "SESSION_NOT_FRESH")
	assert.Contains(t, b.Open("/account/export").Location(), "/reauthenticate")
	assert.Empty(t, app.Audit(storage.AuditQuery{Action: "user.exported"}))
}

func TestExportsAreLimited(t *testing.T) {
	app, _ := start(t, apptest.Options{Auth: func(cfg *auth.Config) { cfg.RateLimits.Disabled = false }}, privacy.Config{})
	b := app.SignUp(ann)
	for range 5 {
		b.Post(exportURL, nil).OK()
	}
	b.Post(exportURL, nil).Is(http.StatusTooManyRequests)
	assert.Contains(t, b.Open("/account/export").Press("Download my data").Is(http.StatusTooManyRequests).Text(), "Too many")
}

func TestRecordsThatMayHoldASecretAreOnlyListed(t *testing.T) {
	app, _ := start(t, apptest.Options{}, privacy.Config{})
	b := app.SignUp(ann)
	record := extend.Record[string]{ID: "hidden-id", Key: "hidden-key", UserID: b.UserID(), Value: "hidden value"}
	create(t, collection[string](app, extend.CollectionConfig{Kind: "a", Sealed: true}), record)
	create(t, collection[string](app, extend.CollectionConfig{Kind: "b", Credential: true}), record)
	own := collection[string](app, extend.CollectionConfig{Kind: "c"})
	own.ExportAs(func(r extend.Record[string]) any { return strings.TrimPrefix(r.Value, "hidden ") })
	create(t, own, record)
	record.Value = "plain"
	create(t, collection[string](app, extend.CollectionConfig{Kind: "d"}), record)

	values := func(export *apptest.Reply) []string {
		assert.NotContains(t, export.Body, "hidden")
		return []string{export.String("records.0.value"), export.String("records.1.value"), export.String("records.2.value"), export.String("records.3.value")}
	}
	assert.Equal(t, []string{"", "", "value", "plain"}, values(b.Post(exportURL, nil).OK()))
	switchedOff, _ := start(t, apptest.Options{Store: app.Store}, privacy.Config{})
	assert.Equal(t, []string{"", "", "", "plain"}, values(b.On(switchedOff).Post(exportURL, nil).OK()))
}

func TestAnUploadedPictureIsExported(t *testing.T) {
	const pixel = "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg=="
	app, _ := start(t, apptest.Options{}, privacy.Config{})
	b := app.SignUp(ann)
	b.Post("/api/auth/update-user", M{"image": "data:image/png;base64," + pixel}).OK()
	assert.Equal(t, pixel, b.Post(exportURL, nil).OK().String("records.0.value"))
}

// pieces notes the largest write.
type pieces struct {
	all     bytes.Buffer
	largest int
}

func (p *pieces) Write(piece []byte) (int, error) {
	p.largest = max(p.largest, len(piece))
	return p.all.Write(piece)
}

func addEvents(app *apptest.App, n int, event storage.AuditEvent) {
	for range n {
		event.ID = ids.New()
		require.NoError(app.T, app.Store.AppendAuditEvent(app.T.Context(), event))
	}
}

func TestALongLogIsExportedWholeAndInPieces(t *testing.T) {
	app, service := start(t, apptest.Options{}, privacy.Config{})
	id := app.SignUp(ann).UserID()
	addEvents(app, 2500, storage.AuditEvent{Action: "note.read", ActorID: id})
	var file pieces
	require.NoError(t, service.Export(t.Context(), host, id, &file))
	assert.True(t, json.Valid(file.all.Bytes()))
	assert.Equal(t, 2500, strings.Count(file.all.String(), "note.read"))
	assert.Less(t, file.largest, 2000)
}

func TestAFirstReleaseStoreIsToldWhatItLacks(t *testing.T) {
	cfg := authtest.Config()
	cfg.Store = struct{ storage.Store }{memory.New()}
	a, err := auth.New(cfg)
	require.NoError(t, err)
	defer a.Close(t.Context())
	_, err = privacy.New(a, privacy.Config{})
	require.ErrorContains(t, err, "storage.PersonalData")
}

// deadlineRecorder notes the write deadline that a reply's first bytes were sent under.
type deadlineRecorder struct {
	*httptest.ResponseRecorder
	first time.Time
}

func (w *deadlineRecorder) SetWriteDeadline(at time.Time) error {
	if w.Body.Len() == 0 {
		w.first = at
	}
	return nil
}

func TestADownloadDoesNotWaitForeverForItsClient(t *testing.T) {
	t.Parallel()
	app, _ := start(t, apptest.Options{}, privacy.Config{})
	r := authtest.SignIn(t, app.Auth, ann).NewRequest(http.MethodPost, apptest.BaseURL+exportURL, nil)
	w := &deadlineRecorder{ResponseRecorder: httptest.NewRecorder()}
	app.ServeHTTP(w, r)
	require.Equal(t, http.StatusOK, w.Code)
	assert.Equal(t, "attachment; filename=account-data.json", w.Header().Get("Content-Disposition"))
	assert.NotZero(t, w.first)
}
