package memory

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"
	"math"
	"sync"
	"time"

	"github.com/maypok86/otter/v2"

	"github.com/orgauth/orgauth/storage"
)

// kvEntryOverhead estimates the bytes that an entry takes beside its key and value.
const kvEntryOverhead = 168

var errKVExpiry = errors.New("memory: ttl must be positive")

// KVConfig caps the size of a [KV].
type KVConfig struct {
	// MaxBytes caps the memory that values take, keys and bookkeeping included. Default 64 MiB.
	MaxBytes int
	// MaxCounters caps the number of counters. Default 100,000.
	MaxCounters int
}

// KV is a [storage.KV] for one process. It needs no closing.
//
// When it is full it drops what is used least often, so a flood of new keys does
// not push out a counter that is being hit. Values never push out counters.
type KV struct {
	values kvCache
	// counters are made at their first use, since they reserve all of their room at once.
	// The pointer keeps a KV comparable.
	counters *func() (kvCache, error)
}

// kvCache is an interface, or every package that uses a KV would compile otter's cache again.
type kvCache interface {
	GetIfPresent(key string) (kvEntry, bool)
	Set(key string, entry kvEntry) (kvEntry, bool)
	Compute(key string, next func(kvEntry, bool) (kvEntry, otter.ComputeOp)) (kvEntry, bool)
}

var _ storage.KV = (*KV)(nil)

type kvEntry struct {
	value   []byte
	count   int64
	expires time.Time
}

// NewKV returns an empty KV.
func NewKV(cfg KVConfig) (*KV, error) {
	if cfg.MaxBytes < 0 || cfg.MaxCounters < 0 {
		return nil, errors.New("memory: KVConfig.MaxBytes or MaxCounters is negative; use 0 for the default")
	}
	values, err := kvNewCache(otter.Options[string, kvEntry]{
		MaximumWeight: uint64(cmp.Or(cfg.MaxBytes, 64<<20)), //nolint:gosec // Not negative.
		Weigher: func(key string, e kvEntry) uint32 {
			return uint32(min(int64(len(key)+len(e.value)+kvEntryOverhead), math.MaxUint32))
		},
	})
	if err != nil {
		return nil, err
	}
	maxCounters := cmp.Or(cfg.MaxCounters, 100_000)
	counters := sync.OnceValues(func() (kvCache, error) {
		// Without InitialCapacity, otter records how often keys are used only once it is half full.
		return kvNewCache(otter.Options[string, kvEntry]{MaximumSize: maxCounters, InitialCapacity: maxCounters})
	})
	return &KV{values: values, counters: &counters}, nil
}

// kvNewCache returns a cache that evicts and expires during calls, with no goroutine of its own.
func kvNewCache(options otter.Options[string, kvEntry]) (kvCache, error) {
	options.Executor = func(maintain func()) { maintain() }
	options.ExpiryCalculator = otter.ExpiryWritingFunc(func(e otter.Entry[string, kvEntry]) time.Duration {
		return max(time.Until(e.Value.expires), time.Nanosecond)
	})
	cache, err := otter.New(&options)
	if err != nil {
		return nil, fmt.Errorf("memory: %w", err)
	}
	cache.StopAllGoroutines()
	return cache, nil
}

// Get implements [storage.KV].
func (kv *KV) Get(_ context.Context, key string) ([]byte, error) {
	entry, ok := kv.values.GetIfPresent(key)
	if !ok {
		return nil, storage.ErrNotFound
	}
	return bytes.Clone(entry.value), nil
}

// Set implements [storage.KV].
func (kv *KV) Set(_ context.Context, key string, value []byte, ttl time.Duration) error {
	if ttl <= 0 {
		return errKVExpiry
	}
	kv.values.Set(key, kvEntry{value: bytes.Clone(value), expires: time.Now().Add(ttl)})
	return nil
}

// Add implements [storage.KV].
func (kv *KV) Add(_ context.Context, key string, delta int64, ttl time.Duration) (sum int64, left time.Duration, err error) {
	if ttl <= 0 {
		return 0, 0, errKVExpiry
	}
	counters, err := (*kv.counters)()
	if err != nil {
		return 0, 0, err
	}
	counters.Compute(key, func(counter kvEntry, found bool) (kvEntry, otter.ComputeOp) {
		now := time.Now()
		if !found || !now.Before(counter.expires) {
			if delta <= 0 {
				return counter, otter.CancelOp
			}
			counter = kvEntry{expires: now.Add(ttl)}
		}
		counter.count = max(counter.count+delta, 0)
		sum, left = counter.count, counter.expires.Sub(now)
		return counter, otter.WriteOp
	})
	return sum, left, nil
}
