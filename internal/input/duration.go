package input

import "time"

// Duration converts a request's number of units. One beyond a century either way counts as
// a century, so that it stays out of range and does not overflow.
func Duration[N int | float64](n N, unit time.Duration) time.Duration {
	const century = float64(100 * 365 * 24 * time.Hour)
	return time.Duration(min(max(float64(n)*float64(unit), -century), century))
}
