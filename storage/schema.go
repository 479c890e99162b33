package storage

import "context"

// Schema is for a store whose database needs migrations. The readiness check of package
// auth asks it. A store with nothing to migrate leaves it out.
type Schema interface {
	// SchemaIsCurrent reports whether the database has every migration of this release.
	// A newer schema counts as current.
	SchemaIsCurrent(ctx context.Context) (bool, error)
}
