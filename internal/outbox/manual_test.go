package outbox_test

import (
	"testing"
	"testing/synctest"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/orgauth/orgauth/storage/memory"
)

func TestANoticeIsRetriedOnTheDocumentedScheduleAndKeptForThreeDays(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		in, began := start(t, memory.New(), failing(errDown)), time.Now()
		in.queue(t.Context(), ann)
		time.Sleep(90 * time.Second)

		var gaps []float64
		attempts := in.attempts()
		for i, next := range attempts[1:] {
			gaps = append(gaps, next.at.Sub(attempts[i].at).Seconds())
		}
		require.Equal(t, []float64{1, 2, 4, 8, 16, 25, 25}, gaps)
		require.Equal(t, 72*time.Hour, in.failures()[0].ExpiresAt.Sub(began))
	})
}
