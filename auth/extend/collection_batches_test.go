package extend_test

import (
	"strconv"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/orgauth/orgauth/auth/extend"
	"github.com/orgauth/orgauth/internal/bulk"
	"github.com/orgauth/orgauth/internal/testkit/apptest"
	"github.com/orgauth/orgauth/storage"
)

func batches(t *testing.T, app *apptest.App, notes *extend.Collection[string]) {
	ctx, soon, longAgo := t.Context(), app.Now().Add(time.Minute), time.Date(2020, 1, 2, 3, 4, 5, 0, time.UTC)
	create(t, notes, note{ID: "0", ExpiresAt: soon})
	create(t, notes, note{ID: "expired", Key: "k", ExpiresAt: soon})
	create(t, notes, note{ID: "kept", Value: "as it was"})
	app.Advance(time.Hour)
	var list []note
	var ids []string
	for i := range bulk.Size + 2 {
		list, ids = append(list, note{ID: strconv.Itoa(i), Value: "note " + strconv.Itoa(i)}), append(ids, strconv.Itoa(i))
	}
	list[1].Key, list[1].CreatedAt = "k", longAgo
	everything := extend.Query{AllOwners: true, Limit: 200}

	require.ErrorIs(t, notes.CreateAll(ctx, append(list, note{ID: "kept"})), storage.ErrConflict)
	all, err := notes.ListAll(ctx, everything)
	require.NoError(t, err)
	require.Len(t, all, 1, "a refusal in the second batch takes the first back")

	require.NoError(t, notes.CreateAll(ctx, list), "expired records give up their ids and keys")
	all, err = notes.ListAll(ctx, everything)
	require.NoError(t, err)
	assert.Len(t, all, len(list)+1)
	ids = append(ids, "0", "missing", "a\x00b")
	found, err := notes.GetAll(ctx, ids)
	require.NoError(t, err)
	assert.Len(t, found, len(list))
	assert.Equal(t, "note 513", found["513"].Value)
	assert.Equal(t, longAgo, found["1"].CreatedAt)
	assert.WithinDuration(t, app.Now(), found["0"].CreatedAt, time.Minute)

	require.NoError(t, notes.DeleteAll(ctx, ids))
	all, err = notes.ListAll(ctx, everything)
	require.NoError(t, err)
	require.Len(t, all, 1)
	assert.Equal(t, "as it was", all[0].Value)
}
