package systemtest

import (
	"time"

	"github.com/stretchr/testify/require"

	"github.com/orgauth/orgauth/internal/keyrecord"
	"github.com/orgauth/orgauth/internal/keys"
	"github.com/orgauth/orgauth/storage"
)

var _ = declare([]routes{
	allow(signedIn, "GET /account/api-keys", personalKeyMade),
	allow(members, "GET /api/auth/api-key/get-policy"),
	allow(members, "POST /account/api-keys", with(M{"name": "Deploys"}), ticksOnePermission),
	allow(managers, "POST /api/auth/api-key/create, POST /organization/api-keys", with(M{"name": "Deploys"}), ticksOnePermission),
	allow(managers, `GET /api/auth/api-key/list, GET /api/auth/api-key/get, POST /api/auth/api-key/update, POST /api/auth/api-key/rotate,
		POST /api/auth/api-key/delete, GET /organization/api-keys, POST /organization/api-keys/switch, POST /organization/api-keys/rotate,
		POST /organization/api-keys/delete`, sharedKeyMade),
	allow(managers, "GET /api/auth/api-key/list-members, POST /account/api-keys/switch, POST /account/api-keys/rotate, POST /account/api-keys/delete", personalKeyMade),
	allow(managers, "POST /api/auth/api-key/bind, POST /account/api-keys/bind", keyImported),
	allow(managers, "POST /api/auth/api-key/set-policy", with(M{"forbidden": true})),
	allow(managers, "POST /organization/api-keys/policy", with(M{"forbidden": "true"})),
})

func ticksOnePermission(s *scene) {
	if s.route.IsPage {
		s.values["permissions"] = "member:create"
	}
}

func personalKeyMade(s *scene) { keyMade(s, M{"name": "Deploys"}) }

func sharedKeyMade(s *scene) { keyMade(s, M{"name": "Deploys", "organizationId": s.acme}) }

func keyMade(s *scene, request M) {
	made := s.b.Post("/api/auth/api-key/create", request).OK()
	s.secret(made.String("key"))
	if s.values = (M{"id": made.String("id"), "keyId": made.String("id"), "enabled": false}); s.route.IsPage {
		s.values["enabled"] = "false"
	}
}

func keyImported(s *scene) {
	record, err := keyrecord.Record(keyrecord.Imported{
		ID: "imported-key", UserID: s.annID, Hash: keys.Hash(s.secret("AnImportedApiKey")), Value: keyrecord.Value{Name: "Old"},
		CreatedAt: s.Now().UTC().Truncate(time.Millisecond),
	})
	require.NoError(s.T, err)
	require.NoError(s.T, s.Store.(storage.Records).CreateRecord(s.T.Context(), record))
	s.values["keyId"] = record.ID
}
