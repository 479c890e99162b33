package main

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/orgauth/orgauth/internal/testkit/teststore"
)

// tableWork is what PostgreSQL has counted for a table, in rows. It includes work that was rolled back.
type tableWork struct{ scanned, updated int }

// workOn waits until the command's connection has ended and reported the rows that it inserted.
func workOn(t *testing.T, d teststore.Database, table string, inserted int) (w tableWork) {
	db := d.Open(t, 1)
	const query = "SELECT seq_tup_read, n_tup_upd FROM pg_stat_user_tables WHERE relname = $1 AND n_tup_ins >= $2"
	require.EventuallyWithT(t, func(c *assert.CollectT) {
		assert.NoError(c, db.QueryRowContext(t.Context(), query, d.Config.TablePrefix+table, inserted).Scan(&w.scanned, &w.updated))
	}, time.Minute, 20*time.Millisecond)
	return w
}

func TestADryRunStopsScanningATableThatWasAnalyzedWhileItWasSmall(t *testing.T) {
	const users = 1200
	d := teststore.Postgres(t)
	command := use(t, d)
	command("migrate").output(t)
	_, err := d.Open(t, 1).ExecContext(t.Context(), "ANALYZE "+d.Config.TablePrefix+"users")
	require.NoError(t, err)
	lines := []string{"email"}
	for i := range users {
		lines = append(lines, fmt.Sprintf("u%d@example.com", i))
	}
	path := filepath.Join(t.TempDir(), "users.csv")
	require.NoError(t, os.WriteFile(path, []byte(strings.Join(lines, "\n")), 0o600))
	command("import", "csv", path, "--dry-run").output(t)
	assert.Less(t, workOn(t, d, "users", users).scanned, users*users/2, "that is one scan for each user")
}

func TestATeamIsWrittenOnceForEachBatchOfItsMembers(t *testing.T) {
	m := newMove(t, newFormer(t, teststore.SQLite(t), false), teststore.Postgres(t))
	for _, name := range []string{"ann", "bob", "cat"} {
		m.user(name, nil)
	}
	m.acme("ann")
	m.member("bob", "member")
	m.member("cat", "member")
	m.team("sales", "Sales", "ann", "bob", "cat")
	says(t, m.run().output(t), "teamMember 3 0 0")
	const ledger, teamRecords = 12, 4 // The ledger has its first entry, and one for each row but the sessions.
	assert.Equal(t, 1, workOn(t, m.target, "records", ledger+teamRecords).updated)
}
