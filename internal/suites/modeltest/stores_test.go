package modeltest

import (
	"cmp"
	"flag"
	"fmt"
	"maps"
	"path/filepath"
	"runtime/debug"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"go.etcd.io/bbolt"

	"github.com/orgauth/orgauth/internal/testkit/teststore"
	"github.com/orgauth/orgauth/storage"
	"github.com/orgauth/orgauth/storage/kvstore"
	"github.com/orgauth/orgauth/storage/kvstore/bolt"
	"github.com/orgauth/orgauth/storage/memory"
)

var (
	firstSeed = flag.Uint64("seed", 0, "the first seed, in place of each store's own")
	seedCount = flag.Uint64("seeds", 0, "how many seeds to run on each store")
	stepCount = flag.Int("steps", 0, "how many steps to take with each seed, before a last round of every kind")
)

// Each store has seeds of its own, so that together they see more.
var stores = []struct {
	name        string
	seed, seeds uint64
	steps       int
	open        func(t *testing.T, connections int) storage.Store
}{
	{"memory", 2, 4, 220, func(*testing.T, int) storage.Store { return memory.New() }},
	{"bolt", 11, 1, 150, openBolt},
	{"sqlite", 12, 1, 90, func(t *testing.T, n int) storage.Store { return teststore.SQLite(t).Store(t, n) }},
	{"postgres", 13, 1, 90, func(t *testing.T, n int) storage.Store { return teststore.Postgres(t).Store(t, n) }},
	{"pgx", 14, 1, 90, func(t *testing.T, n int) storage.Store { return teststore.Postgres(t).PgxStore(t, int32(n)) }},
	{"mysql", 15, 1, 90, func(t *testing.T, n int) storage.Store { return teststore.MySQL(t).Store(t, n) }},
}

func openBolt(t *testing.T, _ int) storage.Store {
	db, err := bbolt.Open(filepath.Join(t.TempDir(), "test.bolt"), 0o600, &bbolt.Options{NoSync: true})
	require.NoError(t, err)
	t.Cleanup(func() { require.NoError(t, db.Close()) })
	backend, err := bolt.NewBackend(db)
	require.NoError(t, err)
	store, err := kvstore.New(t.Context(), backend)
	require.NoError(t, err)
	return store
}

// TestMain trades memory for time, since the checks make many short requests.
func TestMain(m *testing.M) {
	debug.SetGCPercent(400)
	m.Run()
}

func TestAccessFollowsTheModel(t *testing.T) {
	t.Parallel()
	for _, store := range stores {
		t.Run(store.name, func(t *testing.T) {
			t.Parallel()
			first, steps, outcomes := cmp.Or(*firstSeed, store.seed), cmp.Or(*stepCount, store.steps), tally{}
			var finished uint64
			for n := range cmp.Or(*seedCount, store.seeds) {
				t.Run(fmt.Sprint("seed", first+n), func(t *testing.T) {
					r := newRun(newHost(t, store.open(t, 1)), first+n, outcomes)
					defer r.explainFailure(fmt.Sprintf("-run /%s -seed %d -seeds 1 -steps %d", store.name, first+n, steps))
					r.play(steps)
					finished++
				})
			}
			// Only the memory store's run is long enough to be sure of every outcome.
			if store.name == "memory" && finished >= store.seeds && steps >= store.steps {
				outcomes.requireVariety(t)
			}
		})
	}
}

// outcome counts what became of one kind of step.
type outcome struct {
	accepted, forbidden int
	// stricter counts, by code, the refusals of what the model would have allowed.
	stricter map[string]int
}

type tally map[string]*outcome

// requireVariety keeps the test from passing because the library refuses everything, or is never asked anything wrong.
func (outcomes tally) requireVariety(t *testing.T) {
	for _, k := range kinds {
		o, stricter := cmp.Or(outcomes[k.name], &outcome{}), 0
		for n := range maps.Values(o.stricter) {
			stricter += n
		}
		t.Logf("%-26s accepted %4d, forbidden %4d, also refused %v", k.name, o.accepted, o.forbidden, o.stricter)
		assert.Greater(t, o.accepted, stricter, "%s: most of what the model allows must be accepted", k.name)
		assert.True(t, o.forbidden > 0 || k.name == waiting || k.name == signingOut, "%s: nothing forbidden was tried", k.name)
	}
}
