package apikey_test

import (
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/orgauth/orgauth/auth/apikey"
	"github.com/orgauth/orgauth/auth/authtest"
	"github.com/orgauth/orgauth/internal/testkit/apptest"
	"github.com/orgauth/orgauth/org"
)

func TestAKeyGetsAllPermissionsOnlyIfItsMakerSaysSo(t *testing.T) {
	t.Parallel()
	f := instance(t, apptest.Options{}, apikey.Config{})
	ctx, actor := t.Context(), authtest.Member(t, f.Orgs, "acme", ann, org.RoleOwner).Session
	create := func(p apikey.CreateParams) program {
		key, err := f.keys.Create(ctx, actor, p)
		require.NoError(t, err)
		return f.programOf(key.ID, key.Secret)
	}
	update := func(key program, p apikey.UpdateParams) error { return failure(f.keys.Update(ctx, actor, key.id, p)) }
	none, some := new(org.Permissions), org.Permissions{"note": {"read"}}

	personal := create(apikey.CreateParams{})
	personal.Get("/who").OK()
	personal.Get("/read").Is(403)
	require.NoError(t, update(personal, apikey.UpdateParams{AllPermissions: true}))
	personal.Get("/write").OK()
	require.NoError(t, update(personal, apikey.UpdateParams{Permissions: none}))
	personal.Get("/read").Is(403)
	create(apikey.CreateParams{AllPermissions: true}).Get("/write").OK()

	require.ErrorContains(t, failure(f.keys.Create(ctx, actor, apikey.CreateParams{Shared: true})), "at least one permission")
	shared := create(apikey.CreateParams{Shared: true, Permissions: some})
	require.ErrorContains(t, update(shared, apikey.UpdateParams{Permissions: none}), "at least one permission")
	require.ErrorContains(t, update(shared, apikey.UpdateParams{Permissions: &some, AllPermissions: true}), "not both")
	shared.Get("/write").Is(403)
	create(apikey.CreateParams{Shared: true, AllPermissions: true}).Get("/write").OK()
}

func TestAListingOfMembersKeysMissesNoneWhenOneIsDeleted(t *testing.T) {
	t.Parallel()
	f := plain(t)
	var ids []string
	for range 3 {
		ids = append(ids, f.create(f.ann, M{}).id)
		f.Advance(time.Second)
	}
	after := func(id string) (found []string) {
		page, err := f.keys.ListMemberKeys(t.Context(), host, apikey.MemberQuery{OrganizationID: f.acme, AfterID: id, Limit: 2})
		require.NoError(t, err)
		for _, key := range page.Keys {
			found = append(found, key.ID)
		}
		return found
	}
	assert.Equal(t, ids[:2], after(""))
	assert.Equal(t, ids[2:], after(ids[1]))
	require.NoError(t, f.keys.Delete(t.Context(), host, ids[1]))
	assert.Equal(t, []string{ids[0], ids[2]}, after(ids[1]))
}
