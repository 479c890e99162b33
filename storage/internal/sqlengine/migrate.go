package sqlengine

import (
	"context"
	"database/sql"
	"errors"
	"fmt"
	"time"

	"github.com/orgauth/orgauth/storage"
)

// migrationLimit makes the server drop an instance that is paused while it has tables
// locked. The statements themselves may take as long as the caller's context allows.
const migrationLimit = Limit(5 * time.Second)

// errBusy says that another instance is at work, so the step must be tried again.
var errBusy = errors.New("another instance is migrating")

// Versions returns the database's version, and the one that this release needs.
func Versions(ctx context.Context, s *Store) (current, latest int64, err error) {
	migrations, err := loadMigrations(s.dialect, s.prefix)
	if err != nil {
		return 0, 0, err
	}
	err = s.retry(ctx, func() (err error) {
		current, err = s.version(ctx)
		return err
	})
	if err != nil {
		return 0, 0, s.failure(ctx, "read the schema's version", err)
	}
	return current, migrations[len(migrations)-1].version, nil
}

var _ storage.Schema = (*Store)(nil)

// SchemaIsCurrent implements [storage.Schema].
func (s *Store) SchemaIsCurrent(ctx context.Context) (bool, error) {
	current, latest, err := Versions(ctx, s)
	return err == nil && current >= latest, err
}

// Migrate applies each migration that the database lacks. On PostgreSQL it keeps no
// state in a session, so that it works through a transaction pooler.
func Migrate(ctx context.Context, s *Store) error {
	migrations, err := loadMigrations(s.dialect, s.prefix)
	if err != nil {
		return err
	}
	current, _, err := Versions(ctx, s)
	if err != nil {
		return err
	}
	for _, m := range migrations {
		if m.version <= current {
			continue
		}
		if err := s.migrateTo(ctx, m); err != nil {
			return fmt.Errorf("sqlstore: migrate to version %d: %w", m.version, err)
		}
	}
	return nil
}

func (s *Store) migrateTo(ctx context.Context, m migration) error {
	if s.dialect.buildsConcurrently {
		for _, index := range m.indexes {
			if err := s.persist(ctx, func() error { return s.buildIndex(ctx, index) }); err != nil {
				return fmt.Errorf("build the index %s: %w", index.name, err)
			}
		}
		m.indexes = nil
	}
	return s.persist(ctx, func() error {
		if version, err := s.version(ctx); err != nil || version >= m.version {
			return err
		}
		err := s.withMigrationLock(ctx, func(tx Tx) error { return s.apply(ctx, tx, m) })
		// An instance that has just finished makes this one fail on the version's key.
		if s.dialect.duplicate.is(err) {
			if version, _ := s.version(ctx); version >= m.version {
				return nil
			}
		}
		return err
	})
}

// persist repeats a step for as long as it loses to other instances or to traffic.
func (s *Store) persist(ctx context.Context, step func() error) error {
	for {
		err, wait := s.retry(ctx, step), 50*time.Millisecond
		if s.dialect.lockTimedOut.is(err) {
			wait = time.Second // The writers that queued behind the attempt catch up.
		} else if !errors.Is(err, errBusy) {
			return err
		}
		if stopped := pause(ctx, wait); stopped != nil {
			return fmt.Errorf("%w: %w", err, stopped)
		}
	}
}

func (s *Store) apply(ctx context.Context, tx Tx, m migration) error {
	for _, statement := range m.script(s.dialect) {
		if _, err := tx.Exec(ctx, statement); err != nil && !s.dialect.duplicateIndex.is(err) {
			return err
		}
	}
	return nil
}

func (s *Store) version(ctx context.Context) (version int64, err error) {
	err = s.pool.QueryRow(ctx, s.expand("SELECT COALESCE(MAX(version), 0) FROM @migrations"), nil, []any{&version})
	if s.dialect.missingTable.is(err) {
		return 0, nil
	}
	return version, err
}

// withMigrationLock runs fn in a transaction that holds the lock, or returns errBusy.
// It needs one connection, and the database releases the lock if the process dies.
func (s *Store) withMigrationLock(ctx context.Context, fn func(tx Tx) error) error {
	// Once it has begun, the transaction must outlive ctx, to release MySQL's lock.
	lasting, cancel := context.WithCancel(context.WithoutCancel(ctx))
	defer cancel()
	stop := context.AfterFunc(ctx, cancel)
	tx, err := s.pool.Begin(lasting, migrationLimit)
	stop()
	if err != nil {
		return err
	}
	defer tx.Rollback()
	if err := s.lockMigrations(ctx, tx); err != nil {
		return err
	}
	err = fn(tx)
	if s.dialect.unlock != "" {
		_, unlocked := tx.Exec(lasting, s.expand(s.dialect.unlock), s.prefix)
		err = errors.Join(err, unlocked)
	}
	if err != nil {
		return err
	}
	return tx.Commit(ctx)
}

func (s *Store) lockMigrations(ctx context.Context, tx Tx) error {
	if s.dialect.singleWriter {
		return allowBusyWait(ctx, tx) // The first write takes SQLite's only lock.
	}
	var locked sql.NullBool
	switch err := tx.QueryRow(ctx, s.expand(s.dialect.tryLock), []any{s.prefix}, []any{&locked}); {
	case err != nil:
		return err
	case !locked.Valid:
		return errors.New("the server gave no migration lock: check that the DSN names a database")
	case !locked.Bool:
		return errBusy
	case s.dialect.limitLockWait == "":
		return nil
	}
	_, err := tx.Exec(ctx, s.dialect.limitLockWait)
	return err
}
