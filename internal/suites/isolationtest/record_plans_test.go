package isolationtest

import (
	"cmp"
	"context"
	"regexp"
	"slices"
	"strconv"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/orgauth/orgauth/auth/extend"
	"github.com/orgauth/orgauth/internal/testkit/apptest"
	"github.com/orgauth/orgauth/internal/testkit/teststore"
	"github.com/orgauth/orgauth/storage"
)

// A new table has no statistics, and a new kind of record is in none.
func TestRecordsAreFoundByTheirOwnIndexesWithoutStatistics(t *testing.T) {
	t.Parallel()
	var tr tracer
	store := teststore.Traced(t, &tr)
	for index, read := range map[string]func(context.Context){
		"records_pkey":   func(ctx context.Context) { _, _ = store.GetRecord(ctx, "key", "1") },
		"records_by_key": func(ctx context.Context) { _, _ = store.GetRecordByKey(ctx, "key", "hash") },
		"records_by_order": func(ctx context.Context) {
			_, _ = store.ListRecords(ctx, storage.RecordQuery{Kind: "key", Limit: 10})
		},
	} {
		sent := tr.during(func() { read(t.Context()) })
		require.NotEmpty(t, sent)
		last := sent[len(sent)-1]
		require.NoError(t, store.InTx(t.Context(), func(ctx context.Context) error {
			var plan string
			err := store.Tx(ctx).QueryRowContext(ctx, "EXPLAIN (FORMAT YAML) "+last.SQL, last.Args...).Scan(&plan)
			assert.Contains(t, plan, index)
			return err
		}))
	}
}

func TestListsOfRecordsAreLookedUpByIDWhenTheStatisticsLackTheirKind(t *testing.T) {
	t.Parallel()
	var tr tracer
	store := teststore.Traced(t, &tr)
	app := apptest.New(t, apptest.Options{Store: store})
	fill := func(kind string) (*extend.Collection[int], []string) {
		numbers, err := extend.NewCollection[int](extend.For(app.Auth), extend.CollectionConfig{Kind: kind})
		require.NoError(t, err)
		list, ids := make([]extend.Record[int], 2000), make([]string, 2000)
		for i := range list {
			ids[i] = strconv.Itoa(i)
			list[i].ID = ids[i]
		}
		require.NoError(t, numbers.CreateAll(t.Context(), list))
		return numbers, ids
	}
	var table string
	for _, sent := range tr.during(func() { fill("old") }) {
		table = cmp.Or(table, regexp.MustCompile(`\w*records\b`).FindString(sent.SQL))
	}
	require.NoError(t, store.InTx(t.Context(), func(ctx context.Context) error {
		_, err := store.Tx(ctx).ExecContext(ctx, "ANALYZE "+table)
		return err
	}))
	numbers, ids := fill("new")

	var explained int
	for _, sent := range tr.during(func() {
		found, err := numbers.GetAll(t.Context(), ids[:100])
		require.NoError(t, err)
		require.Len(t, found, 100)
		require.NoError(t, numbers.DeleteAll(t.Context(), ids[:100]))
	}) {
		if !slices.Contains(sent.Args, any("new")) {
			continue
		}
		explained++
		require.NoError(t, store.InTx(t.Context(), func(ctx context.Context) error {
			var plan string
			err := store.Tx(ctx).QueryRowContext(ctx, "EXPLAIN (FORMAT YAML) "+sent.SQL, sent.Args...).Scan(&plan)
			assert.Regexp(t, `Index Cond: .*\(id = `, plan)
			assert.NotContains(t, plan, "Seq Scan")
			return err
		}))
	}
	assert.GreaterOrEqual(t, explained, 2)
}
