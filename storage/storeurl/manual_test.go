package storeurl_test

import (
	"path/filepath"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/orgauth/orgauth/internal/testkit/teststore"
	"github.com/orgauth/orgauth/storage/storeurl"
)

func TestPoolsHaveTheirDocumentedSizes(t *testing.T) {
	t.Run("SQLite", func(t *testing.T) {
		db, err := storeurl.Open(t.Context(), "sqlite:"+filepath.Join(t.TempDir(), "auth.db"), storeurl.Config{})
		require.NoError(t, err)
		defer db.Close()
		require.Equal(t, 8, db.SQL.Stats().MaxOpenConnections)
	})
	t.Run("PostgreSQL", func(t *testing.T) {
		require.EqualValues(t, 20, open(t, teststore.Postgres(t)).Pool.Config().MaxConns)
		require.EqualValues(t, 3, open(t, withOptions(teststore.Postgres(t), "connection_limit=3")).Pool.Config().MaxConns)
	})
	t.Run("MySQL", func(t *testing.T) {
		require.Equal(t, 20, open(t, teststore.MySQL(t)).SQL.Stats().MaxOpenConnections)
		require.Equal(t, 3, open(t, withOptions(teststore.MySQL(t), "connection_limit=3")).SQL.Stats().MaxOpenConnections)
	})
}
