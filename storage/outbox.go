package storage

import (
	"context"
	"time"
)

// OutboxJob is a mail, or other work, that is still to be done.
type OutboxJob struct {
	// ID, Queue, Worker and Tag have up to 128 bytes each.
	ID    string
	Queue string
	// Worker names the process that is to do the job. It is empty once the job is given up.
	Worker string
	// Tag is optional, and is shared by the jobs that concern one person.
	Tag string
	// Version counts the job's updates. See [Outbox.UpdateOutboxJob].
	Version int64
	// Data is opaque, and at most 1 MiB.
	Data     []byte
	Attempts int
	// FailedAt is zero until an attempt has failed.
	FailedAt  time.Time
	DueAt     time.Time
	ExpiresAt time.Time
	CreatedAt time.Time
}

// OutboxQuery selects jobs. A zero field matches all.
type OutboxQuery struct {
	_ [0]func() // Not comparable, so that it can gain a list or a function.

	// Worker and Queue are set together.
	Worker string
	Queue  string
	Tag    string
	// Failed selects the jobs whose FailedAt is set.
	Failed bool
	// AfterID continues a listing: pass the ID of the last job seen.
	AfterID string
	// Limit is the most jobs to return. It is always positive.
	Limit int
}

// OutboxBacklog is how many jobs one worker has in one queue.
type OutboxBacklog struct {
	Worker string
	Queue  string
	Jobs   int
}

// OutboxLease tells other processes whether a worker is still there to do its jobs.
type OutboxLease struct {
	Worker string
	// Released says that the worker has stopped for good.
	Released  bool
	ExpiresAt time.Time
}

// Outbox keeps mail and other jobs from the transaction that causes them until they
// are done. Without it, mail waits in memory, and is lost with its process.
//
// A store whose database has not been migrated to hold an outbox returns
// [errors.ErrUnsupported] from CreateOutboxJob, which leaves the transaction usable.
// It lists, finds and sweeps nothing.
type Outbox interface {
	CreateOutboxJob(ctx context.Context, job OutboxJob) error
	GetOutboxJob(ctx context.Context, id string) (OutboxJob, error)
	// UpdateOutboxJob replaces the job with the same ID and Version, in one write, and
	// stores it with that Version plus one. If the stored Version is another, it returns
	// ErrNotFound.
	UpdateOutboxJob(ctx context.Context, job OutboxJob) error
	DeleteOutboxJob(ctx context.Context, id string) error
	// ListOutboxJobs returns one page, by ID. An index must serve Worker with Queue, and Tag.
	ListOutboxJobs(ctx context.Context, q OutboxQuery) ([]OutboxJob, error)
	// ListOutboxBacklogs counts the jobs that have a Worker, by Worker and then Queue.
	// Each instance calls it every few seconds, so it should read only an index.
	ListOutboxBacklogs(ctx context.Context) ([]OutboxBacklog, error)
	// DeleteExpiredOutboxJobs deletes up to limit jobs whose ExpiresAt is before the
	// given time, and returns how many.
	DeleteExpiredOutboxJobs(ctx context.Context, before time.Time, limit int) (int, error)

	// PutOutboxLease creates or replaces the lease of its Worker.
	PutOutboxLease(ctx context.Context, lease OutboxLease) error
	GetOutboxLease(ctx context.Context, worker string) (OutboxLease, error)
	// DeleteExpiredOutboxLeases is DeleteExpiredOutboxJobs for leases.
	DeleteExpiredOutboxLeases(ctx context.Context, before time.Time, limit int) (int, error)
}
