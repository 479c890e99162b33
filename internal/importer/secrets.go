package importer

import (
	"context"
	"crypto/cipher"
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"

	"golang.org/x/crypto/chacha20poly1305"

	"github.com/orgauth/orgauth/internal/importrun"
)

// secrets opens what Better Auth encrypted: XChaCha20-Poly1305 under the SHA-256 of
// a secret, as the hex of nonce and ciphertext, after "$ba$VERSION$" if secrets are versioned.
type secrets []cipher.AEAD

func newSecrets(values []string) (s secrets) {
	for _, value := range values {
		key := sha256.Sum256([]byte(value))
		aead, _ := chacha20poly1305.NewX(key[:]) // It fails only on a key of the wrong size.
		s = append(s, aead)
	}
	return s
}

// envelope takes a stored value apart. Its bytes are nil if it does not look encrypted.
func envelope(stored string) (version string, sealed []byte) {
	stored = strings.Trim(stored, `"`) // Some columns hold it as JSON.
	if rest, ok := strings.CutPrefix(stored, "$ba$"); ok {
		version, stored, _ = strings.Cut(rest, "$")
	}
	sealed, err := hex.DecodeString(stored)
	if err != nil || len(sealed) < chacha20poly1305.NonceSizeX+chacha20poly1305.Overhead {
		return "", nil
	}
	return version, sealed
}

// open tries every secret, since a wrong one cannot pass for the right one.
func (s secrets) open(stored string) (plain string, ok bool) {
	const n = chacha20poly1305.NonceSizeX
	if _, sealed := envelope(stored); sealed != nil {
		for _, aead := range s {
			if opened, err := aead.Open(nil, sealed[:n], sealed[n:], nil); err == nil {
				return string(opened), true
			}
		}
	}
	return "", false
}

// confirmSecrets fails if some version's values all stay shut. One value that does is
// damaged, and only its row is left out.
func (im *Import) confirmSecrets(ctx context.Context) error {
	opens := map[string]bool{}
	try := func(stored string) {
		if version, sealed := envelope(stored); sealed != nil && !opens[version] {
			_, opens[version] = im.secrets.open(stored)
		}
	}
	err := errors.Join(
		im.source.each(ctx, twoFactors.name, func(r *row) { try(r.raw("secret")) }),
		im.source.each(ctx, signingKeys.name, func(r *row) { try(r.raw("privateKey")) }),
		im.source.each(ctx, accounts.name, func(r *row) {
			if token := r.raw("accessToken"); isEncryptedToken(r.raw("providerId"), token) {
				try(token)
			}
		}),
	)
	if err != nil {
		return err
	}
	for _, version := range slices.Sorted(maps.Keys(opens)) {
		switch {
		case opens[version]:
		case version == "":
			return errors.New("BETTER_AUTH_SECRET does not open the source's encrypted values: set it to the secret that Better Auth ran with")
		default:
			return fmt.Errorf("no secret opens the source's values of version %.10q: add the secret of that version to BETTER_AUTH_SECRETS", version)
		}
	}
	im.report.SecretConfirmed = len(opens) > 0
	return nil
}

// isEncryptedToken is sure of bare hex only for providers whose own tokens never look so.
func isEncryptedToken(providerID, token string) bool {
	version, sealed := envelope(token)
	return version != "" || sealed != nil && importrun.BuiltInProvider(providerID)
}
