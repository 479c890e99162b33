package extend

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"time"

	"github.com/orgauth/orgauth/internal/outbox"
)

// ErrPermanent gives a job up at once, if its queue's Run returns an error that wraps it.
var ErrPermanent = outbox.ErrPermanent

// QueueConfig describes a [Queue]. Name and Run are required.
type QueueConfig[T any] struct {
	// Name has up to 32 lower-case letters, digits and hyphens, and is unique in the
	// application. "mail" is taken, and queues that later releases add have a dot in their name.
	Name string
	// Run does a job, outside any transaction, and for up to four jobs at once in any order.
	// It may be called again for one that it has done, so make that harmless. After an error
	// the job is tried again in a second, and then at doubling intervals of up to an hour.
	// A panic gives it up.
	Run func(ctx context.Context, job QueuedJob[T]) error
	// Timeout ends Run's context. Default 30 seconds.
	Timeout time.Duration
	// MaxAttempts is how often a job is tried before it is given up. Default 35, which takes
	// about a day.
	MaxAttempts int
	// Lifetime is how long after it was queued a job is deleted, done or not. Until then,
	// one that was given up can be listed and retried. Default 7 days.
	Lifetime time.Duration
	// TakeOver makes this process do the jobs that others have left in this queue, even if
	// it serves no handler. Unlike auth.Config.TakeOverOutbox, it leaves their mail alone.
	TakeOver bool
}

// QueuedJob is one attempt at a job of a [Queue].
type QueuedJob[T any] struct {
	// ID is the same at each attempt, so it can serve as an idempotency key.
	ID string
	// Attempt counts from 1. One that a crash cut short is not counted.
	Attempt int
	Value   T
}

// Queue does jobs at least once, after the transaction that queued them has committed. The
// process that queues a job runs it. If that stops or dies, another that has the queue takes
// over, by the same rules as for mail.
type Queue[T any] struct {
	queue    *outbox.Queue
	name     string
	lifetime time.Duration
}

// NewQueue fails if the store does not implement [storage.Outbox]. Run may be called from
// then on, for jobs that an earlier process has left.
func NewQueue[T any](k *Kit, cfg QueueConfig[T]) (*Queue[T], error) {
	switch {
	case !validName.MatchString(cfg.Name):
		return nil, fmt.Errorf("QueueConfig.Name is %q; %s", cfg.Name, nameRule)
	case cfg.Run == nil:
		return nil, errors.New("QueueConfig.Run is not set")
	case cfg.Timeout < 0 || cfg.MaxAttempts < 0 || cfg.Lifetime < 0:
		return nil, errors.New("QueueConfig.Timeout, MaxAttempts or Lifetime is negative; leave it zero for the default")
	}
	queue, err := k.parts.Outbox.NewQueue(outbox.Config{
		Name: cfg.Name, FailureMessage: "job failed", TakeOver: cfg.TakeOver,
		Timeout: cmp.Or(cfg.Timeout, 30*time.Second), MaxAttempts: cmp.Or(cfg.MaxAttempts, 35), MaxDelay: time.Hour,
		Run: func(ctx context.Context, attempt outbox.Attempt) error {
			job := QueuedJob[T]{ID: attempt.ID, Attempt: attempt.Number}
			if err := json.Unmarshal(attempt.Value, &job.Value); err != nil {
				return fmt.Errorf("%w: the stored value does not fit the queue's type: %w", ErrPermanent, err)
			}
			return cfg.Run(ctx, job)
		},
	})
	if err != nil {
		return nil, err
	}
	return &Queue[T]{queue: queue, name: cfg.Name, lifetime: cmp.Or(cfg.Lifetime, 7*24*time.Hour)}, nil
}

// Enqueue stores a job in the transaction of ctx, or else in one of its own, and returns its
// id. The value is sealed, as JSON of just under 1 MiB at most.
func (q *Queue[T]) Enqueue(ctx context.Context, value T) (string, error) {
	id := NewID()
	encoded, err := outbox.Encode(value)
	if err == nil {
		err = q.queue.Enqueue(ctx, outbox.Job{ID: id, Lifetime: q.lifetime, Value: encoded})
	}
	if err != nil {
		return "", fmt.Errorf("queue %s: %w", q.name, err)
	}
	return id, nil
}

// Flush waits until each job that this process had before the call is done or given up, or
// ctx ends. It is for tests, and for a command that wants to see its jobs through.
func (q *Queue[T]) Flush(ctx context.Context) error { return q.queue.Flush(ctx) }
