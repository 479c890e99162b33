package systemtest

import (
	"context"
	"database/sql"
	"errors"
	"fmt"
	"slices"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/orgauth/orgauth/internal/testkit/teststore"
	"github.com/orgauth/orgauth/storage"
	"github.com/orgauth/orgauth/storage/sqlstore"
)

var errInjected = errors.New("injected fault")

// database is a SQLite file, on a driver that can fail one chosen statement.
type database struct {
	// countdown fails the statement or commit that takes it to zero.
	countdown atomic.Int64
	// direct has no faults.
	direct *sql.DB
	store  faultyStore

	// lastDump holds until a connection writes.
	lastDump dump
	dumpedAt [2]int
}

func openDatabase(t *testing.T, file *sqliteFile) *database {
	t.Helper()
	pool := func(conn keptConn, fault func() error) *sql.DB {
		db := sql.OpenDB(faultyConn{conn, fault})
		db.SetMaxOpenConns(1)
		t.Cleanup(func() { require.NoError(t, db.Close()) })
		return db
	}
	d := &database{direct: pool(file.direct, func() error { return nil })}
	faulty := pool(file.faulty, d.fault)

	var err error
	d.store.Store, err = sqlstore.New(faulty, sqlstore.Config{Dialect: sqlstore.SQLite})
	require.NoError(t, err)
	d.store.sound, err = sqlstore.New(d.direct, sqlstore.Config{Dialect: sqlstore.SQLite})
	require.NoError(t, err)
	return d
}

// faultyStore keeps the faults for requests: mail is delivered in the background, past them.
type faultyStore struct {
	*sqlstore.Store
	sound *sqlstore.Store
}

func (s faultyStore) GetOutboxJob(ctx context.Context, id string) (storage.OutboxJob, error) {
	if s.Tx(ctx) != nil {
		return s.Store.GetOutboxJob(ctx, id)
	}
	return s.sound.GetOutboxJob(ctx, id)
}

func (s faultyStore) DeleteOutboxJob(ctx context.Context, id string) error {
	return s.sound.DeleteOutboxJob(ctx, id)
}

// ReadChangeFeed hides the notices where no cache needs them. They would otherwise be moved
// into the log in the background, which would count as an effect of whichever request came then.
func (s faultyStore) ReadChangeFeed(ctx context.Context, after int64, limit int) (storage.ChangeSnapshot, error) {
	feed, err := s.Store.ReadChangeFeed(ctx, after, limit)
	if feed.Head.Readers == "" {
		feed.Notices = nil
	}
	return feed, err
}

// A scene has one instance, whose watch for others would only show as writes at odd moments.
func (faultyStore) ListOutboxBacklogs(context.Context) ([]storage.OutboxBacklog, error) {
	return nil, nil
}

func (faultyStore) PutOutboxLease(context.Context, storage.OutboxLease) error { return nil }

func (d *database) fault() error {
	if d.countdown.Add(-1) == 0 {
		return errInjected
	}
	return nil
}

// version changes with each commit that wrote something.
func (d *database) version(t *testing.T) (version int) {
	t.Helper()
	require.NoError(t, d.direct.QueryRowContext(t.Context(), "PRAGMA data_version").Scan(&version))
	return version
}

// dump has a line for each row, which starts with the name of its table and a space.
type dump []string

func (d *database) dump(t *testing.T) (lines dump) {
	t.Helper()
	at := [2]int{d.version(t)} // The writes of other connections, and of this one.
	require.NoError(t, d.direct.QueryRowContext(t.Context(), "SELECT total_changes()").Scan(&at[1]))
	if d.lastDump != nil && at == d.dumpedAt {
		return slices.Clone(d.lastDump)
	}
	tables, err := teststore.Database{Config: sqlstore.Config{Dialect: sqlstore.SQLite}}.Tables(t.Context(), d.direct)
	require.NoError(t, err)
	tx, err := d.direct.BeginTx(context.Background(), nil) // One lock on the file serves every table.
	require.NoError(t, err)
	for _, table := range tables {
		lines = append(lines, rowsOf(t, tx, table)...)
	}
	require.NoError(t, tx.Rollback())
	d.lastDump, d.dumpedAt = slices.Clone(lines), at
	return lines
}

// querier is a pool or a transaction.
type querier interface {
	QueryContext(ctx context.Context, query string, args ...any) (*sql.Rows, error)
}

func rowsOf(t *testing.T, db querier, table string) (lines dump) {
	t.Helper()
	rows, err := db.QueryContext(context.Background(), "SELECT * FROM "+table)
	require.NoError(t, err)
	defer rows.Close()
	columns, err := rows.Columns()
	require.NoError(t, err)
	values, places := make([]sql.RawBytes, len(columns)), make([]any, len(columns))
	for i := range values {
		places[i] = &values[i]
	}
	for rows.Next() {
		require.NoError(t, rows.Scan(places...))
		lines = append(lines, fmt.Sprintf("%s %s", strings.TrimPrefix(table, "orgauth_"), values))
	}
	require.NoError(t, rows.Err())
	return lines
}

// without returns the rows that other lacks.
func (d dump) without(other dump) dump {
	return slices.DeleteFunc(slices.Clone(d), func(line string) bool { return slices.Contains(other, line) })
}

// changes returns the old and new form of each row that differs. It leaves out the jobs of
// webhooks, which a worker may or may not have finished and deleted by now.
func (d dump) changes(later dump) dump {
	return slices.DeleteFunc(append(d.without(later), later.without(d)...), isWebhookJob)
}

func isWebhookJob(line string) bool {
	return strings.HasPrefix(line, "outbox_jobs ") && strings.Contains(line, " webhook.")
}

// mentioning returns the rows that hold one of these strings.
func (d dump) mentioning(texts ...string) dump {
	return slices.DeleteFunc(slices.Clone(d), func(line string) bool {
		return !slices.ContainsFunc(texts, func(text string) bool { return strings.Contains(line, text) })
	})
}

// perTable counts the rows of each table.
func (d dump) perTable() map[string]int {
	counts := map[string]int{}
	for _, line := range d {
		table, _, _ := strings.Cut(line, " ")
		counts[table]++
	}
	return counts
}
