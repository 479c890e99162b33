package main

import (
	"context"
	"database/sql"
	"errors"
	"flag"
	"fmt"
	"io"
	"io/fs"
	"os"
	"strings"

	"github.com/orgauth/orgauth/internal/dburl"
	"github.com/orgauth/orgauth/internal/importer"
	"github.com/orgauth/orgauth/storage/kvstore/bolt"
	"github.com/orgauth/orgauth/storage/sqlstore"
)

// target is the database that DATABASE_URL names.
type target struct {
	url    string
	prefix *string
}

func declarePrefix(flags *flag.FlagSet) *string {
	return flags.String("table-prefix", "orgauth_", "the `PREFIX` of the tables' names, if the host has set another than orgauth_")
}

func declareTarget(flags *flag.FlagSet) target {
	return target{url: strings.TrimSpace(os.Getenv("DATABASE_URL")), prefix: declarePrefix(flags)}
}

// database is an open target.
type database struct {
	store importer.Store
	// tables is the same store, or nil for bolt, which has nothing to migrate.
	tables *sqlstore.Store
	closer io.Closer
}

func (d database) close() { _ = d.closer.Close() } // All that was written is committed.

var errNotMigrated = errors.New(`the tables are missing or out of date: check DATABASE_URL, and run "orgauth migrate"`)

func (t target) check() error {
	if t.url == "" {
		return errors.New("DATABASE_URL is not set: set it to postgres://..., mysql://..., sqlite:PATH or bolt:PATH")
	}
	return nil
}

// file returns the path of a SQLite or bolt file, or else "".
func (t target) file() string {
	if path, ok := dburl.BoltPath(t.url); ok {
		return path
	}
	return dburl.SQLitePath(t.url)
}

// open creates a file only if told to. Otherwise a missing one is errNotMigrated.
func (t target) open(ctx context.Context, create bool) (d database, err error) {
	if err := t.check(); err != nil {
		return d, err
	}
	if path, ok := dburl.BoltPath(t.url); ok {
		return openBolt(ctx, path, create)
	}
	if dburl.DialectOf(t.url) == "" {
		return d, errors.New("DATABASE_URL must start with sqlite:, bolt:, postgres:// or mysql://")
	}
	var pool *sql.DB
	var dialect sqlstore.Dialect
	if create {
		pool, dialect, err = dburl.Open(ctx, t.url)
	} else if pool, dialect, err = dburl.OpenExisting(ctx, t.url, false); errors.Is(err, fs.ErrNotExist) {
		return d, errNotMigrated
	}
	if err != nil {
		return d, fmt.Errorf("DATABASE_URL: %w", err)
	}
	store, err := sqlstore.New(pool, sqlstore.Config{Dialect: dialect, TablePrefix: *t.prefix})
	if err != nil {
		return d, errors.Join(err, pool.Close())
	}
	return database{store: store, tables: store, closer: pool}, nil
}

func openBolt(ctx context.Context, path string, create bool) (database, error) {
	if _, err := os.Stat(path); !create && path != "" && errors.Is(err, fs.ErrNotExist) {
		return database{}, errNotMigrated
	}
	store, err := bolt.Open(ctx, path)
	if errors.Is(err, bolt.ErrInUse) {
		return database{}, fmt.Errorf("another process has %s open, and only one can: stop the application, run this again, and then start it", path)
	}
	if err != nil {
		return database{}, fmt.Errorf("DATABASE_URL: %w", err)
	}
	return database{store: store, closer: store}, nil
}

// openMigrated changes nothing, and fails with errNotMigrated if there is something to change.
func (t target) openMigrated(ctx context.Context) (database, error) {
	d, err := t.open(ctx, false)
	if err != nil || d.tables == nil {
		return d, err
	}
	status, err := d.tables.MigrationStatus(ctx)
	if err == nil && status.Pending() {
		err = errNotMigrated
	}
	if err != nil {
		d.close()
	}
	return d, err
}

// migrate opens the database, and brings its tables up to date.
func (t target) migrate(ctx context.Context) (database, error) {
	d, err := t.open(ctx, true)
	if err != nil || d.tables == nil {
		return d, err
	}
	if err = d.tables.Migrate(ctx); err != nil {
		d.close()
	}
	return d, err
}
