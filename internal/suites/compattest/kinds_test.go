package compattest

import (
	"bytes"
	"io/fs"
	"os"
	"path"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/orgauth/orgauth/internal/extra"
	"github.com/orgauth/orgauth/internal/parts"
	"github.com/orgauth/orgauth/internal/signing"
	"github.com/orgauth/orgauth/storage"
	"github.com/orgauth/orgauth/storage/memory"
)

// exempt holds the kinds that no fixture needs, and why.
var exempt = map[string]string{
	"join-intent":        "it carries a link through one sign-up",
	"join-pause":         "it only delays the next request to join",
	"oauth-device":       "a device's code lasts minutes",
	"oauth-device-pause": "it paces one device's polling",
	"privacy-erasure":    "it lasts only until an erasure has finished",
	"sso-failures":       "it is a list of recent failures, which expires",
}

// directKinds are stored without a collection.
var directKinds = []string{
	extra.User.Record(), extra.Organization.Record(), extra.Member.Record(), extra.Invitation.Record(),
	signing.PublicKind, signing.PrivateKind, "orgauth.image", "orgauth/former-slug", "orgauth/imported",
}

func collectionKinds(t *testing.T) (kinds []string) {
	t.Helper()
	app, _ := host(t, memory.New())
	addFeatures(app)
	for name := range parts.Of(app.Auth).Names.Range {
		text, _ := name.(string)
		if kind, ok := strings.CutPrefix(text, "collection/"); ok {
			kinds = append(kinds, kind)
		}
	}
	return kinds
}

// missingKinds returns those that features keep, and of which the store has no record.
func missingKinds(t *testing.T, store storage.Store) []string {
	t.Helper()
	return slices.DeleteFunc(append(collectionKinds(t), directKinds...), func(kind string) bool {
		found, err := store.(storage.Records).ListRecords(t.Context(), storage.RecordQuery{Kind: kind, Limit: 1})
		require.NoError(t, err)
		return len(found) > 0 || exempt[kind] != ""
	})
}

func TestTheNewestFixtureHoldsEveryKindOfCollection(t *testing.T) {
	t.Parallel()
	assert.Contains(t, missingKinds(t, memory.New()), "team", "an empty store lacks them")
	kinds := collectionKinds(t)
	for kind := range exempt {
		assert.Contains(t, kinds, kind, "no feature has this exempt kind")
	}

	newest := slices.MaxFunc(releases(t), func(a, b string) int {
		return readHeld(t, a, "sqlite").WrittenAt.Compare(readHeld(t, b, "sqlite").WrittenAt)
	})
	if newest != firstRelease {
		eachFixture(t, newest, func(t *testing.T, store storage.Store, _ held) {
			assert.Empty(t, missingKinds(t, store), "store one of each in a topic, and write a fixture after %s", newest)
		})
	}
}

func TestTheHostHasEveryFeatureWithACollection(t *testing.T) {
	t.Parallel()
	imports := string(read(t, ".", "compat_test.go")) + string(read(t, ".", "features_test.go"))
	root, features := os.DirFS("../../.."), 0
	for _, top := range []string{"auth", "fields", "importing", "invite", "oauthx", "org"} {
		require.NoError(t, fs.WalkDir(root, top, func(file string, _ fs.DirEntry, err error) error {
			if err != nil || !strings.HasSuffix(file, ".go") || strings.HasSuffix(file, "_test.go") {
				return err
			}
			source, err := fs.ReadFile(root, file)
			if bytes.Contains(source, []byte("extend.NewCollection[")) {
				features++
				assert.True(t, strings.Contains(imports, "/orgauth/"+path.Dir(file)+`"`), "set %s up in addFeatures", path.Dir(file))
			}
			return err
		}))
	}
	assert.NotZero(t, features)
}
