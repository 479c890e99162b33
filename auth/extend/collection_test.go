package extend_test

import (
	"context"
	"errors"
	"fmt"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/orgauth/orgauth/auth"
	"github.com/orgauth/orgauth/auth/authtest"
	"github.com/orgauth/orgauth/auth/extend"
	"github.com/orgauth/orgauth/internal/testkit/apptest"
	"github.com/orgauth/orgauth/internal/testkit/teststore"
	"github.com/orgauth/orgauth/storage"
	"github.com/orgauth/orgauth/storage/memory"
)

type note = extend.Record[string]

func collection(t *testing.T, a *auth.Service, cfg extend.CollectionConfig) *extend.Collection[string] {
	t.Helper()
	c, err := extend.NewCollection[string](extend.For(a), cfg)
	require.NoError(t, err)
	return c
}

func create(t *testing.T, c *extend.Collection[string], record note) note {
	t.Helper()
	created, err := c.Create(t.Context(), record)
	require.NoError(t, err)
	return created
}

func TestACollectionOnEveryStore(t *testing.T) {
	teststore.Each(t, func(t *testing.T, store storage.Store) {
		app := apptest.New(t, apptest.Options{Store: store})
		for name, test := range map[string]func(*testing.T, *apptest.App, *extend.Collection[string]){
			"versions": versions, "expiry": expiry, "racing for an expired key": racing, "limits": limits, "transactions": transactions,
			"taking": taking, "owners": owners, "batches": batches,
		} {
			t.Run(name, func(t *testing.T) { test(t, app, collection(t, app.Auth, extend.CollectionConfig{Kind: name})) })
		}
	})
}

func versions(t *testing.T, _ *apptest.App, notes *extend.Collection[string]) {
	ctx, first := t.Context(), create(t, notes, note{Key: "k", Value: "one"})
	found, err := notes.Find(ctx, "k")
	require.NoError(t, err)
	assert.Equal(t, first, found)
	_, err = notes.Create(ctx, note{Key: "k"})
	require.ErrorIs(t, err, storage.ErrConflict)

	found.Value, found.CreatedAt = "two", time.Time{}
	second, err := notes.Update(ctx, found)
	require.NoError(t, err)
	found, err = notes.Get(ctx, first.ID)
	require.NoError(t, err)
	assert.Equal(t, second, found)
	assert.Equal(t, first.CreatedAt, found.CreatedAt)
	_, err = notes.Update(ctx, first)
	require.ErrorIs(t, err, storage.ErrNotFound)

	require.NoError(t, notes.Delete(ctx, first.ID))
	create(t, notes, note{ID: first.ID})
	_, err = notes.Update(ctx, first)
	require.ErrorIs(t, err, storage.ErrNotFound, "the update was meant for the deleted record")
}

func expiry(t *testing.T, app *apptest.App, notes *extend.Collection[string]) {
	ctx := t.Context()
	for i := range 7 {
		record := note{ID: fmt.Sprint(i), SortKey: fmt.Sprint(i)}
		if i < 4 {
			record.ExpiresAt = app.Now().Add(time.Minute)
		}
		create(t, notes, record)
	}
	app.Advance(time.Hour)
	_, err := notes.Get(ctx, "0")
	require.ErrorIs(t, err, storage.ErrNotFound)
	page, err := notes.List(ctx, extend.Query{AllOwners: true, Limit: 2})
	require.NoError(t, err)
	require.Len(t, page, 2)
	assert.Equal(t, "45", page[0].ID+page[1].ID)
	page, err = notes.List(ctx, extend.Query{AllOwners: true, Limit: 2, AfterSortKey: "5", AfterID: "5"})
	require.NoError(t, err)
	assert.Len(t, page, 1)

	create(t, notes, note{ID: "0"})
	_, err = app.Auth.Sweep(ctx)
	require.NoError(t, err)
	stored, err := app.Store.(storage.Records).ListRecords(ctx, storage.RecordQuery{Kind: "expiry", Limit: 10})
	require.NoError(t, err)
	assert.Len(t, stored, 4)
}

func racing(t *testing.T, app *apptest.App, notes *extend.Collection[string]) {
	create(t, notes, note{ID: "seen", ExpiresAt: app.Now().Add(-time.Minute)})
	var won atomic.Int32
	var racers sync.WaitGroup
	for range 6 {
		racers.Go(func() {
			if _, err := notes.Create(t.Context(), note{ID: "seen"}); err == nil {
				won.Add(1)
			}
		})
	}
	racers.Wait()
	assert.EqualValues(t, 1, won.Load())
}

func taking(t *testing.T, app *apptest.App, notes *extend.Collection[string]) {
	stale := create(t, notes, note{Key: "once", Value: "prize"})
	var won atomic.Int32
	var racers sync.WaitGroup
	for range 6 {
		racers.Go(func() {
			if taken, err := notes.Take(t.Context(), "once"); err == nil && taken.Value == "prize" {
				won.Add(1)
			} else {
				assert.ErrorIs(t, err, storage.ErrNotFound)
			}
		})
	}
	racers.Wait()
	assert.EqualValues(t, 1, won.Load())

	require.NoError(t, extend.For(app.Auth).InTx(t.Context(), func(ctx context.Context) error {
		_, err := notes.Take(ctx, "once")
		require.ErrorIs(t, err, storage.ErrNotFound)
		_, err = notes.Create(ctx, note{ID: stale.ID})
		require.NoError(t, err)
		_, err = notes.Update(ctx, stale)
		require.ErrorIs(t, err, storage.ErrNotFound)
		return nil
	}), "a record that is not found leaves the transaction usable")
}

func owners(t *testing.T, app *apptest.App, notes *extend.Collection[string]) {
	_, acme := app.Owner("owner@example.com", "acme")
	create(t, notes, note{OrganizationID: acme})
	create(t, notes, note{})
	page, err := notes.List(t.Context(), extend.Query{OrganizationID: acme})
	require.NoError(t, err)
	assert.Len(t, page, 1)
	_, err = notes.List(t.Context(), extend.Query{})
	assert.ErrorContains(t, err, "either an owner or AllOwners")
}

func limits(t *testing.T, _ *apptest.App, notes *extend.Collection[string]) {
	create(t, notes, note{ID: strings.Repeat("é", 64), Key: strings.Repeat("é", 256), SortKey: strings.Repeat("s", 255), Value: "a\x00b"})
	for cause, record := range map[string]note{
		"ID must": {ID: strings.Repeat("i", 129)}, ": Key must": {Key: "a\x00b"}, "SortKey must": {SortKey: "\xff"}, "1 MiB": {Value: strings.Repeat("v", 1<<20)},
	} {
		_, err := notes.Create(t.Context(), record)
		assert.ErrorContains(t, err, cause)
	}
	for _, typed := range []string{"", "a\x00b", "\xff", strings.Repeat("long", 1000)} {
		_, err := notes.Get(t.Context(), typed)
		assert.ErrorIs(t, err, storage.ErrNotFound)
		_, err = notes.Find(t.Context(), typed)
		assert.ErrorIs(t, err, storage.ErrNotFound)
		assert.ErrorIs(t, notes.Delete(t.Context(), typed), storage.ErrNotFound)
		page, err := notes.List(t.Context(), extend.Query{UserID: "x" + typed})
		assert.NoError(t, err)
		assert.Empty(t, page)
	}
}

func transactions(t *testing.T, app *apptest.App, notes *extend.Collection[string]) {
	kit, failure := extend.For(app.Auth), errors.New("no")
	require.ErrorIs(t, kit.InTx(t.Context(), func(ctx context.Context) error {
		_, err := notes.Create(ctx, note{ID: "undone"})
		require.NoError(t, err)
		require.NoError(t, kit.Mail.Send(ctx, extend.Mail{Kind: "note", To: annsAddress, Subject: extend.T("A note")}))
		return failure
	}), failure)
	_, err := notes.Get(t.Context(), "undone")
	require.ErrorIs(t, err, storage.ErrNotFound)
	assert.Empty(t, app.Mail(annsAddress))
}

func TestSealedRecordsFollowANewSecretWhileTheirFeatureIsOff(t *testing.T) {
	store, cfg := memory.New(), extend.CollectionConfig{Kind: "secret", Sealed: true}
	old, current := auth.Secret{Version: 1, Value: strings.Repeat("old secret ", 4)}, auth.Secret{Version: 2, Value: strings.Repeat("new secret ", 4)}
	with := func(secrets ...auth.Secret) *auth.Service {
		return apptest.New(t, apptest.Options{Store: store, Auth: func(c *auth.Config) { c.Secret, c.Secrets = "", secrets }}).Auth
	}
	a := with(old)
	secrets := collection(t, a, cfg)
	create(t, secrets, note{ID: "1", Value: "hunter2"})
	create(t, collection(t, a, extend.CollectionConfig{Kind: "plain"}), note{ID: "1"})
	require.NoError(t, store.CreateRecord(t.Context(), storage.Record{Kind: "the host's", ID: "1", Data: []byte{1, 1, 1, 1}}))
	stored, err := store.GetRecord(t.Context(), "secret", "1")
	require.NoError(t, err)
	assert.NotContains(t, string(stored.Data), "hunter2")

	stored.ID = "copy"
	require.NoError(t, store.CreateRecord(t.Context(), stored))
	_, err = secrets.Get(t.Context(), "copy")
	require.ErrorContains(t, err, `the record "copy" of secret`)
	require.NoError(t, store.DeleteRecord(t.Context(), "secret", "copy"))

	changed, err := with(current, old).Reseal(t.Context())
	require.NoError(t, err)
	assert.Equal(t, 1, changed)
	found, err := collection(t, with(current), cfg).Get(t.Context(), "1")
	require.NoError(t, err)
	assert.Equal(t, "hunter2", found.Value)
}

func TestAPlantedCredentialGoesWithAClaimWhileItsFeatureIsOff(t *testing.T) {
	teststore.Each(t, func(t *testing.T, store storage.Store) {
		options := apptest.Options{Store: store, Auth: func(c *auth.Config) { c.AllowUnverified = true }}
		f := setUp(t, options)
		intruder := f.Browser()
		intruder.Post("/api/auth/sign-up/email", apptest.M{"name": "Ann", "email": annsAddress, "password": apptest.Password}).OK()
		key, userID := makeKey(intruder), intruder.UserID()
		notes := collection(t, f.Auth, extend.CollectionConfig{Kind: "note"})
		kept := create(t, notes, note{UserID: userID})

		_, err := extend.For(apptest.New(t, options).Auth).Users.Vouch(t.Context(), annsAddress, "", "test")
		require.NoError(t, err)
		_, reply := f.useKey(key)
		reply.Is(400)
		_, err = notes.Get(t.Context(), kept.ID)
		assert.NoError(t, err)
	})
}

func TestACollectionNamesTheInterfaceThatAStoreLacks(t *testing.T) {
	cfg := authtest.Config()
	cfg.Store = struct{ storage.Store }{cfg.Store}
	a, err := auth.New(cfg)
	require.NoError(t, err)
	defer a.Close(t.Context())
	_, err = NewSpareKeys(a)
	assert.ErrorContains(t, err, "storage.Records")
}
