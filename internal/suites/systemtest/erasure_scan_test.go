package systemtest

import (
	"database/sql"
	"fmt"
	"maps"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
	"go.etcd.io/bbolt"

	"github.com/orgauth/orgauth/internal/parts"
	"github.com/orgauth/orgauth/internal/records"
	"github.com/orgauth/orgauth/internal/testkit/teststore"
	"github.com/orgauth/orgauth/storage"
	"github.com/orgauth/orgauth/storage/kvstore"
	"github.com/orgauth/orgauth/storage/kvstore/bolt"
)

// Every table is scanned, and must be in one of these lists. The test puts the person in each
// of the first. Nothing in the others describes a person, except by an id or a hash.
var (
	personalTables   = []string{"accounts", "audit_events", "invitations", "outbox_jobs", "passkeys", "records", "scim_users", "sessions", "tokens", "users"}
	impersonalTables = []string{
		"cache_readers", "change_head", "change_notices", "changes", "connections", "departures", "domains", "members", "migrations", "oauth_apps",
		"organizations", "outbox_leases", "pending_upgrades", "scim_groups", "scim_members", "scim_tokens", "secrets", "two_factors",
	}
	// keyValueTables names the tables of package kvstore by the first byte of their keys.
	keyValueTables = map[byte]string{
		0: "migrations", 1: "users", 2: "accounts", 3: "sessions", 4: "tokens", 5: "audit_events", 6: "organizations", 7: "members", 8: "departures",
		9: "invitations", 10: "domains", 11: "secrets", 12: "two_factors", 13: "passkeys", 14: "oauth_apps", 15: "connections", 16: "scim_tokens",
		17: "scim_users", 18: "scim_groups", 19: "scim_members", 20: "changes", 21: "change_head", 22: "records", 40: "change_notices",
		41: "cache_readers", 50: "outbox_jobs", 51: "outbox_leases",
	}
)

// eachScannedStore runs test on each kind of store, with a function that reads all of it, past its interfaces.
func eachScannedStore(t *testing.T, test func(t *testing.T, store storage.Store, scan func() dump)) {
	t.Helper()
	t.Run("bolt", func(t *testing.T) {
		db, err := bbolt.Open(filepath.Join(t.TempDir(), "test.db"), 0o600, &bbolt.Options{NoSync: true, InitialMmapSize: 1 << 26})
		require.NoError(t, err)
		t.Cleanup(func() { require.NoError(t, db.Close()) })
		backend, err := bolt.NewBackend(db)
		require.NoError(t, err)
		store, err := kvstore.New(t.Context(), backend)
		require.NoError(t, err)
		test(t, store, func() dump { return scanKeys(t, db) })
	})
	teststore.EachDatabase(t, func(t *testing.T, d teststore.Database) {
		store, db := d.Store(t, 1), d.Open(t, 1)
		test(t, store, func() dump { return scanTables(t, d, db) })
	})
}

func requireKnownTable(t *testing.T, table string) {
	t.Helper()
	require.Contains(t, slices.Concat(personalTables, impersonalTables), table, "say whether the new table can describe a person, and if so erase them from it")
}

func scanKeys(t *testing.T, db *bbolt.DB) (lines dump) {
	t.Helper()
	require.NoError(t, db.View(func(tx *bbolt.Tx) error {
		return tx.ForEach(func(_ []byte, bucket *bbolt.Bucket) error {
			return bucket.ForEach(func(key, value []byte) error {
				require.Contains(t, keyValueTables, key[0], "name the new table")
				requireKnownTable(t, keyValueTables[key[0]])
				lines = append(lines, fmt.Sprintf("%s %s %s", keyValueTables[key[0]], key, value))
				return nil
			})
		})
	}))
	return lines
}

func scanTables(t *testing.T, d teststore.Database, db *sql.DB) (lines dump) {
	t.Helper()
	tables, err := d.Tables(t.Context(), db)
	require.NoError(t, err)
	for _, table := range tables {
		name := strings.TrimPrefix(table, d.Config.TablePrefix)
		requireKnownTable(t, name)
		for _, line := range rowsOf(t, db, table) {
			_, row, _ := strings.Cut(line, " ")
			lines = append(lines, name+" "+row)
		}
	}
	return lines
}

// unsealed returns the content of each token, record and job. The other sealed values are
// an organization's secrets, or are in rows that go with their user.
func (h *host) unsealed() (lines dump) {
	t, ctx, ring := h.T, h.T.Context(), parts.Of(h.Auth).Kernel.Keys
	keep := func(table string) func([]byte, error) {
		return func(plain []byte, err error) {
			require.NoError(t, err, table)
			lines = append(lines, table+" "+string(plain))
		}
	}
	tokens, err := h.Store.(storage.PersonalData).ScanTokens(ctx, storage.Hash{}, 10_000)
	require.NoError(t, err)
	for _, token := range tokens {
		if len(token.Data) > 0 {
			keep("tokens")(ring.Open("token", string(token.Hash[:])+token.UserID, token.Data))
		}
	}
	stored, err := h.Store.(storage.Records).ScanRecords(ctx, "", "", "", 10_000)
	require.NoError(t, err)
	for _, record := range stored {
		keep("records")(records.Unpack(ring, record))
	}
	jobs, err := h.Store.(storage.Outbox).ListOutboxJobs(ctx, storage.OutboxQuery{Limit: 10_000})
	require.NoError(t, err)
	for _, job := range jobs {
		keep("outbox_jobs")(ring.Open("outbox", job.Queue+"\x00"+job.ID, job.Data))
	}
	return lines
}

// inAnyCase returns the rows that hold one of these lower-case strings.
func (d dump) inAnyCase(texts ...string) (lines dump) {
	for _, line := range d {
		lines = append(lines, strings.ToLower(line))
	}
	return lines.mentioning(texts...)
}

func (d dump) tables() []string { return slices.Sorted(maps.Keys(d.perTable())) }
