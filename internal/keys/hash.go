package keys

import (
	"crypto/sha256"
	"encoding/base64"
)

// Hash is the stored form of an API key, an OAuth token or a client's secret, and the same
// as Better Auth's. It takes no key, so it hides only what is too random to guess.
func Hash(secret string) string {
	sum := sha256.Sum256([]byte(secret))
	return base64.RawURLEncoding.EncodeToString(sum[:])
}
