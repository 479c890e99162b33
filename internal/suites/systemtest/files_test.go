package systemtest

import (
	"context"
	"database/sql/driver"
	"encoding/binary"
	"errors"
	"os"
	"path/filepath"
	"strconv"
	"sync"
	"testing"

	"github.com/stretchr/testify/require"
	"modernc.org/sqlite"

	"github.com/orgauth/orgauth/internal/web"
)

// sqliteFile stays open from scene to scene, since reading the schema and parsing
// statements would cost more than most scenes do.
type sqliteFile struct {
	path           string
	faulty, direct keptConn
}

func openFile(t *testing.T, path string) *sqliteFile {
	t.Helper()
	open := func() keptConn {
		conn, err := (&sqlite.Driver{}).Open("file:" + path + "?_pragma=synchronous(off)&_pragma=busy_timeout(10000)&_pragma=journal_mode(memory)")
		require.NoError(t, err)
		return keptConn{conn, map[string]driver.Stmt{}}
	}
	return &sqliteFile{path, open(), open()}
}

func (f *sqliteFile) close() error { return errors.Join(f.faulty.close(), f.direct.close()) }

// overwrite puts an earlier copy of the file back. The connections notice by the change counter
// in its header, and keep their statements, since the schema is the same.
func (f *sqliteFile) overwrite(content []byte) error {
	const counterAt, sizeValidForAt = 24, 92
	file, err := os.OpenFile(f.path, os.O_RDWR, 0)
	if err != nil {
		return err
	}
	counter := make([]byte, 4)
	_, err = file.ReadAt(counter, counterAt)
	binary.BigEndian.PutUint32(counter, binary.BigEndian.Uint32(counter)+1)
	write := func(data []byte, at int64) error {
		_, err := file.WriteAt(data, at)
		return err
	}
	return errors.Join(err, write(content, 0), write(counter, counterAt), write(counter, sizeValidForAt), file.Truncate(int64(len(content))), file.Close())
}

// copies lends out files that have one content.
type copies struct {
	content []byte
	dir     string

	mu        sync.Mutex
	all, idle []*sqliteFile
}

func newCopies(t *testing.T, content []byte) *copies {
	t.Helper()
	c := &copies{content: content, dir: scratchDir(t)}
	t.Cleanup(func() {
		for _, f := range c.all {
			require.NoError(t, f.close())
		}
	})
	return c
}

// scratchDir is in memory where the system has such a place.
func scratchDir(t *testing.T) string {
	t.Helper()
	dir, err := os.MkdirTemp("/dev/shm", "orgauth")
	if err != nil {
		return t.TempDir()
	}
	t.Cleanup(func() { require.NoError(t, os.RemoveAll(dir)) })
	return dir
}

// borrow returns a file that is the test's own until it ends.
func (c *copies) borrow(t *testing.T) (f *sqliteFile) {
	t.Helper()
	c.mu.Lock()
	defer c.mu.Unlock()
	if last := len(c.idle) - 1; last >= 0 {
		f, c.idle = c.idle[last], c.idle[:last]
		require.NoError(t, f.overwrite(c.content))
	} else {
		path := filepath.Join(c.dir, strconv.Itoa(len(c.all))+".db")
		require.NoError(t, os.WriteFile(path, c.content, 0o600))
		f = openFile(t, path)
		c.all = append(c.all, f)
	}
	t.Cleanup(func() {
		c.mu.Lock()
		defer c.mu.Unlock()
		c.idle = append(c.idle, f)
	})
	return f
}

// keptConn outlives the pools that it is lent to.
type keptConn struct {
	driver.Conn
	// idle keeps statements for their next use.
	idle map[string]driver.Stmt
}

func (c keptConn) Close() error { return nil }

func (c keptConn) close() (err error) {
	for _, statement := range c.idle {
		err = errors.Join(err, statement.Close())
	}
	return errors.Join(err, c.Conn.Close())
}

// faultyConn is its own connector. It hides the driver's shortcuts, so that every statement passes Prepare.
type faultyConn struct {
	keptConn
	// fault is asked before each statement and commit.
	fault func() error
}

func (c faultyConn) Driver() driver.Driver { return &sqlite.Driver{} }

func (c faultyConn) Connect(context.Context) (driver.Conn, error) { return c, nil }

func (c faultyConn) Prepare(query string) (_ driver.Stmt, err error) {
	statement, ok := c.idle[query]
	if delete(c.idle, query); !ok {
		statement, err = c.Conn.Prepare(query)
	}
	return faultyStatement{statement, c, query}, err
}

func (c faultyConn) BeginTx(ctx context.Context, options driver.TxOptions) (driver.Tx, error) {
	tx, err := c.Conn.(driver.ConnBeginTx).BeginTx(ctx, options)
	return faultyTx{tx, c.fault}, err
}

type faultyStatement struct {
	driver.Stmt
	conn  faultyConn
	query string
}

func (s faultyStatement) Close() error {
	if s.conn.idle[s.query] != nil {
		return s.Stmt.Close()
	}
	s.conn.idle[s.query] = s.Stmt
	return nil
}

func (s faultyStatement) ExecContext(ctx context.Context, args []driver.NamedValue) (driver.Result, error) {
	if err := s.conn.fault(); err != nil {
		return nil, err
	}
	return s.Stmt.(driver.StmtExecContext).ExecContext(ctx, args)
}

func (s faultyStatement) QueryContext(ctx context.Context, args []driver.NamedValue) (driver.Rows, error) {
	if err := s.conn.fault(); err != nil {
		return nil, err
	}
	return s.Stmt.(driver.StmtQueryContext).QueryContext(ctx, args)
}

type faultyTx struct {
	driver.Tx
	fault func() error
}

func (tx faultyTx) Commit() error {
	if err := tx.fault(); err != nil {
		return errors.Join(err, tx.Rollback())
	}
	return tx.Tx.Commit()
}

func TestABorrowedFileHasNothingOfTheSceneBefore(t *testing.T) {
	t.Parallel()
	w := newWorld(t)
	var first dump
	for range 3 {
		t.Run("scene", func(t *testing.T) {
			s := w.stage(t, web.Route{})
			if first == nil {
				first = s.db.dump(t)
			}
			require.Equal(t, first, s.db.dump(t))
			require.Equal(t, "ann", s.b.Get("/api/auth/get-session").String("user.name"))
			s.b.Post("/api/auth/update-user", M{"name": "Changed"}).OK()
			require.NotEqual(t, first, s.db.dump(t))
		})
	}
	require.Len(t, w.files.all, 1)
}
