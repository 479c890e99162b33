package apikey_test

import (
	"context"
	"fmt"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/orgauth/orgauth"
	"github.com/orgauth/orgauth/auth/apikey"
	"github.com/orgauth/orgauth/internal/keyrecord"
	"github.com/orgauth/orgauth/internal/keys"
	"github.com/orgauth/orgauth/internal/testkit/apptest"
	"github.com/orgauth/orgauth/internal/testkit/teststore"
	"github.com/orgauth/orgauth/org"
	"github.com/orgauth/orgauth/ratelimit"
	"github.com/orgauth/orgauth/storage"
)

func TestAKeyIsShownOnceAndStoredAsAHash(t *testing.T) {
	t.Parallel()
	f := plain(t)
	key := f.create(f.ann, M{"name": " Deploy ", "metadata": M{"env": "ci"}})
	assert.Regexp(t, `^oak_[A-Z2-7]{52}$`, key.secret)

	got := f.ann.Get(api + "get?id=" + key.id).OK()
	assert.Equal(t, []any{"Deploy", key.secret[:8], "ci", f.ann.UserID(), f.acme, nil},
		[]any{got.Value("name"), got.Value("start"), got.Value("metadata.env"), got.Value("referenceId"), got.Value("organizationId"), got.Value("permissions")})
	stored, err := f.Store.(storage.Records).GetRecord(t.Context(), keyrecord.PersonalKind, key.id)
	require.NoError(t, err)
	assert.Equal(t, keys.Hash(key.secret), stored.Key)
	for _, text := range []string{got.Body, f.ann.Get(api + "list").Body, string(stored.Data), f.LastMail(ann, "api-key-added").Text, f.Logs()} {
		assert.NotContains(t, text, key.secret[8:])
	}
	assert.Equal(t, "ungWv48Bz-pBQUDeXa4iI7ADYaOWF3qctBD_YfIAFa0", keys.Hash("abc"))

	p, err := f.keys.Verify(t.Context(), " "+key.secret+"\n")
	require.NoError(t, err)
	assert.True(t, p.Can("note", "write"))
	_, err = f.keys.Verify(t.Context(), stored.Key)
	assert.Equal(t, "INVALID_API_KEY", orgauth.Code(err))
}

func TestPermissionsNarrowTheRoleAndNeverWidenIt(t *testing.T) {
	t.Parallel()
	f := plain(t)
	b, memberID := f.Join(bob, f.acme, "member")
	whole, narrow, none := f.create(b, M{}), f.create(b, M{"permissions": reads}), f.create(b, M{"permissions": M{}})
	writer := f.create(b, M{"permissions": M{"note": []string{"write"}}})
	whole.Get("/write").OK()
	narrow.Get("/read").OK()
	narrow.Get("/write").Refused(403, "PERMISSION_DENIED")
	none.Get("/read").Refused(403, "PERMISSION_DENIED")
	b.Post(api+"create", M{"permissions": M{"member": []string{"delete"}}}).Refused(403, "INSUFFICIENT_API_KEY_PERMISSIONS")
	b.Post(api+"create", M{"permissions": M{"note": []string{"*"}}}).Refused(400, "INVALID_RESOURCE")

	b.Post(api+"update", M{"keyId": narrow.id, "name": "renamed"}).OK()
	narrow.Get("/write").Is(403)
	b.Post(api+"update", M{"keyId": narrow.id, "permissions": nil}).OK()
	narrow.Get("/write").OK()

	f.setRole(memberID, "viewer")
	whole.Get("/read").OK()
	whole.Get("/write").Is(403)
	writer.Get("/write").Is(403)
}

func TestAnOrganizationsKeyHasAtMostWhatWhoeverTouchesItHas(t *testing.T) {
	t.Parallel()
	f := plain(t)
	keeper, memberID := f.Join(bob, f.acme, "keeper")
	keeper.Post(api+"create", M{"organizationId": f.acme, "permissions": M{"note": []string{"write"}}}).Refused(403, "INSUFFICIENT_API_KEY_PERMISSIONS")
	modest, mighty := f.shared(keeper), f.shared(f.ann)
	assert.Empty(t, modest.Get("/read").OK().Value("email"))

	for _, change := range []M{{"enabled": true}, {"expiresIn": nil}, {"permissions": M{"note": []string{"write"}}}} {
		change["keyId"] = mighty.id
		keeper.Post(api+"update", change).Refused(403, "INSUFFICIENT_API_KEY_PERMISSIONS")
	}
	keeper.Post(api+"rotate", M{"keyId": mighty.id}).Refused(403, "INSUFFICIENT_API_KEY_PERMISSIONS")
	keeper.Post(api+"update", M{"keyId": mighty.id, "permissions": reads}).OK()
	mighty.Get("/write").Is(403)

	f.setRole(memberID, "admin")
	modest.Get("/write").Is(403)
	f.ann.Post("/api/auth/organization/remove-member", M{"memberIdOrEmail": memberID}).OK()
	modest.Get("/read").OK()

	made, err := f.keys.Create(t.Context(), host, apikey.CreateParams{OrganizationID: f.acme, Shared: true, Permissions: org.Permissions{"note": {"write"}}})
	require.NoError(t, err)
	f.programOf(made.ID, made.Secret).Get("/write").OK()
	_, err = f.keys.Create(t.Context(), host, apikey.CreateParams{OrganizationID: f.acme})
	assert.Equal(t, "ACTOR_HAS_NO_ACCOUNT", orgauth.Code(err))
}

func TestExpiryAndSwitchingOff(t *testing.T) {
	t.Parallel()
	f := plain(t)
	key := f.create(f.ann, M{"name": "brief", "expiresIn": 3600})
	f.ann.Post(api+"update", M{"keyId": key.id, "enabled": false}).OK()
	key.Get("/read").Refused(401, "KEY_DISABLED")
	f.ann.Post(api+"update", M{"keyId": key.id, "enabled": true}).OK()
	key.Get("/read").OK()

	f.Advance(time.Hour)
	key.Get("/read").Refused(401, "KEY_EXPIRED")
	f.ann.Post(api+"update", M{"keyId": key.id, "expiresIn": nil}).Refused(400, "KEY_EXPIRED")
	assert.Equal(t, []string{"brief"}, names(f.ann.Get(api+"list")))
	f.Advance(30 * day)
	assert.Empty(t, names(f.SignIn(ann).Get(api+"list")))
}

func TestMaxLifetimeLeavesNoKeyWithoutAnEnd(t *testing.T) {
	t.Parallel()
	f := start(t, apptest.Options{}, apikey.Config{MaxLifetime: time.Hour})
	f.ann.Post(api+"create", M{"expiresIn": 3601}).Refused(400, "EXPIRES_IN_IS_TOO_LARGE")
	key := f.create(f.ann, M{})
	assert.NotNil(t, f.ann.Post(api+"update", M{"keyId": key.id, "expiresIn": nil}).OK().Value("expiresAt"))
	f.Advance(time.Hour)
	key.Get("/read").Refused(401, "KEY_EXPIRED")
}

func TestRotationOverlaps(t *testing.T) {
	t.Parallel()
	f := plain(t)
	old := f.create(f.ann, M{"name": "ci", "permissions": reads, "expiresIn": 7200})
	f.Advance(time.Hour)
	next := f.issued(f.ann.Post(api+"rotate", M{"keyId": old.id, "overlap": 60}))
	old.Get("/read").OK()
	assert.Equal(t, "ci", next.Get("/read").OK().String("name"))
	next.Get("/write").Is(403)
	f.ann.Post(api+"rotate", M{"keyId": old.id}).Refused(409, "KEY_REPLACED")
	f.ann.Post(api+"update", M{"keyId": old.id, "expiresIn": nil}).Refused(409, "KEY_REPLACED")
	f.ann.Post(api+"rotate", M{"keyId": next.id, "overlap": 1e30}).Refused(400, "VALIDATION_ERROR")

	f.Advance(90 * time.Minute)
	old.Get("/read").Refused(401, "KEY_EXPIRED")
	next.Get("/read").OK()
	last := f.issued(f.ann.Post(api+"rotate", M{"keyId": next.id}))
	f.Advance(31 * time.Minute)
	next.Get("/read").Refused(401, "KEY_EXPIRED") // The overlap gave it no more time than it had.

	f.issued(f.ann.Post(api+"rotate", M{"keyId": last.id, "overlap": 0})).Get("/read").OK()
	last.Get("/read").Is(401)
}

func TestRacesKeepTheLimitAndRotateOnce(t *testing.T) {
	t.Parallel()
	teststore.EachPooled(t, func(t *testing.T, store storage.Store) {
		f := start(t, apptest.Options{Store: store}, apikey.Config{MaxPerMember: 3, MaxPerOrganization: 2})
		first := f.create(f.ann, M{})
		assert.Equal(t, 2, apptest.Race(6, func(int) *apptest.Reply { return f.ann.Post(api+"create", M{}) }))
		assert.Equal(t, 2, apptest.Race(6, func(int) *apptest.Reply { return f.ann.Post(api+"create", M{"organizationId": f.acme}) }))
		f.ann.Post(api+"create", M{}).Refused(403, "API_KEY_LIMIT_REACHED")
		assert.Equal(t, 1, apptest.Race(6, func(int) *apptest.Reply { return f.ann.Post(api+"rotate", M{"keyId": first.id}) }))
		first.Get("/write").OK()
		assert.Equal(t, 1, apptest.Race(6, func(int) *apptest.Reply { return f.ann.Post(api+"delete", M{"keyId": first.id}) }))
		first.isGone()
	})
}

func TestExpiredKeysMakeRoomAndDoNotPileUp(t *testing.T) {
	t.Parallel()
	f := start(t, apptest.Options{}, apikey.Config{MaxPerMember: 1})
	for n := range 4 {
		f.create(f.ann, M{"name": fmt.Sprint(n), "expiresIn": 60})
		f.Advance(time.Minute)
	}
	assert.Equal(t, []string{"2", "3"}, names(f.ann.Get(api+"list")))
}

func TestMakingAndDeletingKeysCannotFloodAMailbox(t *testing.T) {
	t.Parallel()
	f := start(t, limited, apikey.Config{})
	var key program
	for range 100 {
		f.ann.Post(api+"delete", M{"keyId": key.id})
		key = f.create(f.ann, M{})
	}
	f.ann.Post(api+"create", M{}).Is(429)
	f.ann.Post(api+"rotate", M{"keyId": key.id}).Is(429)
}

func TestBadInputIsNamedAndMakesNoKey(t *testing.T) {
	t.Parallel()
	f := plain(t)
	for code, requests := range map[string][]M{
		"INVALID_NAME_LENGTH":      {{"name": strings.Repeat("é", 101)}},
		"INVALID_PREFIX_LENGTH":    {{"prefix": "a b"}, {"prefix": strings.Repeat("x", 33)}},
		"EXPIRES_IN_IS_TOO_SMALL":  {{"expiresIn": 0}, {"expiresIn": -1e30}},
		"EXPIRES_IN_IS_TOO_LARGE":  {{"expiresIn": 1e30}},
		"INVALID_METADATA_TYPE":    {{"metadata": "text"}, {"metadata": M{"long": strings.Repeat("x", 5000)}}},
		"SERVER_ONLY_PROPERTY":     {{"remaining": 5}, {"rateLimitEnabled": false}},
		"ORGANIZATION_ID_REQUIRED": {{"configId": "organization"}},
		"VALIDATION_ERROR":         {{"name": "two\nlines"}, {"permissions": []string{"note:read"}}},
	} {
		for _, request := range requests {
			f.ann.Post(api+"create", request).Refused(400, code)
		}
	}
	f.ann.Post(api+"create", M{"userId": "other"}).Refused(401, "UNAUTHORIZED_SESSION")
	f.SignUp(bob).Post(api+"create", M{}).Refused(400, "NO_ACTIVE_ORGANIZATION")
	assert.Empty(t, names(f.ann.Get(api+"list")))
	f.ann.Post(api+"update", M{"keyId": f.create(f.ann, M{}).id}).Refused(400, "NO_VALUES_TO_UPDATE")

	for field, cfg := range map[string]apikey.Config{
		"Prefix": {Prefix: "KEY"}, "MaxLifetime": {MaxLifetime: 30}, "RateLimit": {RateLimit: ratelimit.Rule{Limit: 5}}, "MaxPerMember": {MaxPerMember: -1},
	} {
		_, err := apikey.New(f.Orgs, cfg)
		assert.ErrorContains(t, err, "Config."+field)
	}
}

func TestListsSortPageAndKeepTheKindsApart(t *testing.T) {
	t.Parallel()
	f := plain(t)
	for _, name := range []string{"b", "c", "a"} {
		f.create(f.ann, M{"name": name, "configId": "label-" + name})
	}
	f.shared(f.ann)
	f.create(f.ann, M{"name": "d", "configId": "personal", "organizationId": f.acme})
	page := f.ann.Get(api + "list?sortBy=name&sortDirection=desc&limit=2&offset=1")
	assert.Equal(t, []string{"c", "b"}, names(page))
	assert.EqualValues(t, 4, page.Value("total"))
	assert.Equal(t, []string{"c"}, names(f.ann.Get(api+"list?configId=label-c")))
	assert.Equal(t, []string{"shared"}, names(f.ann.Get(api+"list?organizationId="+f.acme)))
	f.ann.Get(api+"list?sortBy=key").Refused(400, "VALIDATION_ERROR")

	first := f.ann.Get(api + "list-members?limit=2")
	second := f.ann.Get(api + "list-members?limit=2&after=" + first.String("next"))
	assert.Equal(t, []string{"b", "c", "a", "d"}, append(names(first), names(second)...))
	assert.Nil(t, second.Value("next"))
	assert.Equal(t, ann, first.String("emails."+f.ann.UserID()))
}

func TestAPlanGatesOnlyNewKeys(t *testing.T) {
	t.Parallel()
	paid := true
	allows := func(_ context.Context, _ storage.Organization, feature org.Feature) (bool, error) {
		return paid || feature != apikey.Feature, nil
	}
	f := start(t, apptest.Options{Org: org.Config{Allows: allows}}, apikey.Config{})
	key := f.shared(f.ann)
	paid = false
	f.ann.Post(api+"create", M{}).Refused(403, "FEATURE_NOT_IN_PLAN")
	f.ann.Post(api+"create", M{"organizationId": f.acme}).Refused(403, "FEATURE_NOT_IN_PLAN")
	assert.Contains(t, f.ann.Open("/organization/api-keys").OK().Text(), "plan does not include")
	f.issued(f.ann.Post(api+"rotate", M{"keyId": key.id})).Get("/read").OK()
}

func TestAnImportedKeyOnlyIdentifiesItsUserUntilItIsBound(t *testing.T) {
	t.Parallel()
	f := plain(t)
	key := f.imported("LegacyKey", keyrecord.Imported{UserID: f.ann.UserID(), Value: keyrecord.Value{Name: "legacy", Permissions: org.Permissions{"note": {"read"}}}})
	who := key.Get("/who").OK()
	assert.Equal(t, []any{ann, "", false}, []any{who.Value("email"), who.Value("organizationId"), who.Value("canRead")})
	key.Get("/read").Refused(403, "NO_ACTIVE_ORGANIZATION")
	key.Get("/o/acme/read").Is(403)
	f.ann.Post(api+"rotate", M{"keyId": key.id}).Refused(400, "KEY_HAS_NO_ORGANIZATION")
	f.ann.Post(api+"update", M{"keyId": key.id, "enabled": false}).OK()
	f.ann.Post(api+"update", M{"keyId": key.id, "enabled": true}).OK()

	b, other := f.Owner(bob, "other")
	b.Post(api+"bind", M{"keyId": key.id}).Refused(404, "KEY_NOT_FOUND")
	f.ann.Post(api+"bind", M{"keyId": key.id, "organizationId": other}).Refused(403, "USER_NOT_MEMBER_OF_ORGANIZATION")
	assert.Contains(t, f.ann.Open("/account/api-keys").Press("Use in acme").Agree().Follow().Text(), "The key now works in acme.")
	key.Get("/read").OK()
	key.Get("/write").Is(403)
	assert.Equal(t, []string{"legacy"}, names(f.ann.Get(api+"list-members")))
	f.ann.Post(api+"bind", M{"keyId": key.id}).Refused(409, "KEY_HAS_ORGANIZATION")

	bare := f.imported("SharedKey", keyrecord.Imported{OrganizationID: f.acme})
	assert.Equal(t, f.acme, bare.Get("/who").OK().String("organizationId"))
	bare.Get("/read").Refused(403, "PERMISSION_DENIED")
	f.issued(f.ann.Post(api+"rotate", M{"keyId": bare.id})).Get("/read").Refused(403, "PERMISSION_DENIED")
}

func TestThePagesKeepInputAndNamesStayText(t *testing.T) {
	t.Parallel()
	f := plain(t)
	refused := f.ann.Open("/organization/policy").Click("Review or forbid API keys").Press("Create key", "name", "<b>sync</b>", "expiresIn", "0").Is(400)
	assert.Contains(t, refused.Text(), "Choose at least one permission.")
	assert.Contains(t, refused.Press("Create key", "permissions", "note:read").OK().Text(), "Expires Never")
	page := f.ann.Open("/organization/api-keys").OK()
	assert.Contains(t, page.Text(), "<b>sync</b>")
	assert.Contains(t, page.Text(), "Note: Read")
	assert.NotContains(t, page.Body, "<b>sync")
	assert.Contains(t, f.SignUp(bob).Open("/account/api-keys").OK().Text(), "Choose an organization first.")
}
