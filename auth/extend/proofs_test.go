package extend_test

import (
	"net/http"
	"net/http/httptest"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/orgauth/orgauth/auth/authtest"
	"github.com/orgauth/orgauth/auth/extend"
	"github.com/orgauth/orgauth/internal/gate"
	"github.com/orgauth/orgauth/internal/testkit/apptest"
	"github.com/orgauth/orgauth/storage"
)

func TestEachUseNeedsASoundNameOfItsOwn(t *testing.T) {
	f := setUp(t, apptest.Options{})
	_, err := extend.NewTokens[string](f.kit, "entry", time.Minute)
	require.NoError(t, err)
	_, err = extend.NewCodes(extend.For(f.Auth), "entry", time.Minute)
	require.ErrorContains(t, err, `the purpose "entry" is set up already`)
	_, err = extend.NewCollection[string](f.kit, extend.CollectionConfig{Kind: "spare-key"})
	require.ErrorContains(t, err, `the collection "spare-key" is set up already`)
	_, err = extend.NewTokens[string](f.kit, "", time.Minute)
	require.ErrorContains(t, err, "lower-case letters")
	_, err = extend.NewCookie[string](f.kit, "entry", 0)
	require.ErrorContains(t, err, "needs a lifetime")
}

func TestAFeaturesTokensAndCookiesAreNeverTheLibrarys(t *testing.T) {
	f := setUp(t, apptest.Options{})
	ann := f.SignUp(annsAddress)
	resets, err := extend.NewTokens[struct{}](f.kit, "reset-password", time.Minute)
	require.NoError(t, err)
	token, err := resets.Issue(t.Context(), ann.UserID(), struct{}{})
	require.NoError(t, err)
	reply := f.Browser().Post("/api/auth/reset-password", apptest.M{"token": token, "newPassword": "another long passphrase"})
	assert.Contains(t, reply.Body, "INVALID_TOKEN")
	_, err = resets.Spend(t.Context(), token)
	require.NoError(t, err)

	cookie, err := extend.NewCookie[string](f.kit, "session_token", time.Minute)
	require.NoError(t, err)
	w, r := httptest.NewRecorder(), httptest.NewRequest(http.MethodGet, "/", nil)
	require.NoError(t, cookie.Set(w, "kept"))
	set, err := http.ParseSetCookie(w.Header().Get("Set-Cookie"))
	require.NoError(t, err)
	assert.NotEqual(t, authtest.SignIn(t, f.Auth, annsAddress).Cookie.Name, set.Name)
	r.AddCookie(set)
	value, _ := cookie.Get(r)
	assert.Equal(t, "kept", value)
}

func TestOnlyACheckedCodeCanBeSpent(t *testing.T) {
	f, ctx := setUp(t, apptest.Options{}), t.Context()
	codes, err := extend.NewCodes(f.kit, "entry", time.Minute)
	require.NoError(t, err)
	code, err := codes.Issue(ctx, "door", "")
	require.NoError(t, err)
	wrong, err := codes.Check(ctx, "door", "abcdef")
	require.ErrorIs(t, err, extend.ErrWrongCode)
	_, err = wrong.Spend(ctx)
	require.ErrorIs(t, err, extend.ErrWrongCode)

	right, err := codes.Check(ctx, "door", code[:3]+" "+code[3:])
	require.NoError(t, err)
	_, err = right.Spend(ctx)
	require.NoError(t, err)
	_, err = right.Spend(ctx)
	require.ErrorIs(t, err, extend.ErrWrongCode)
}

func TestAnAccountChangesOnlyOnAWholeAndCurrentProof(t *testing.T) {
	f, ctx := setUp(t, apptest.Options{}), t.Context()
	ann := f.SignUp(annsAddress)
	hash, err := f.kit.Users.HashPassword(ctx, "password", "another long passphrase", annsAddress)
	require.NoError(t, err)
	sound := extend.MailedProof{Email: annsAddress, UserID: ann.UserID(), SentAt: f.Now()}
	for cause, proof := range map[string]extend.MailedProof{
		"needs its Email and SentAt": {Email: annsAddress},
		"INVALID_TOKEN":              {Email: annsAddress, SentAt: f.Now().Add(-time.Hour)},
		"not valid":                  {Email: "nobody@example.com", UserID: ann.UserID(), SentAt: f.Now()},
	} {
		require.ErrorContains(t, f.kit.Users.ResetPassword(ctx, proof, hash), cause)
		_, _, err := f.kit.Users.Verify(ctx, proof, nil)
		require.ErrorContains(t, err, cause)
	}
	require.ErrorContains(t, f.kit.Users.ResetPassword(ctx, sound, extend.PasswordHash{}), "must come from HashPassword")
	_, err = f.kit.Users.CompleteEmailChange(ctx, authtest.SignIn(t, f.Auth, annsAddress).Session, "")
	require.ErrorIs(t, err, extend.ErrInvalidToken)
	ann.Me().OK()

	require.NoError(t, f.kit.Users.ResetPassword(ctx, sound, hash))
	ann.Me().Is(401)
}

func TestAChangeOfAddressNeedsAFreshSessionEvenIfTheFeatureForgetsToCheck(t *testing.T) {
	f, ctx := setUp(t, apptest.Options{}), t.Context()
	actor := authtest.SignIn(t, f.Auth, annsAddress).Session
	_, err := f.kit.Users.RequestEmailChange(ctx, actor, "no address")
	require.ErrorContains(t, err, "address")
	free, err := f.kit.Users.RequestEmailChange(ctx, actor, " New@Example.com ")
	require.NoError(t, err)
	assert.True(t, free)
	confined := *actor
	confined.ConfinedTo = "acme"
	_, err = f.kit.Users.CompleteEmailChange(ctx, &confined, "new@example.com")
	require.ErrorIs(t, err, gate.ErrConfined)
	user, err := f.kit.Users.CompleteEmailChange(ctx, actor, "new@example.com")
	require.NoError(t, err)
	assert.Equal(t, "new@example.com", user.Email)

	f.Advance(25 * time.Hour)
	_, err = f.kit.Users.RequestEmailChange(ctx, actor, "newer@example.com")
	require.ErrorIs(t, err, gate.ErrNotFresh)
}

func TestAFeatureCannotWriteAsTheHostOrTheLibrary(t *testing.T) {
	f := setUp(t, apptest.Options{})
	for cause, event := range map[string]storage.AuditEvent{
		"the host's own": {Action: "host.project.created"},
		"small letters":  {Action: "Key made"},
		"are not agent":  {Action: "key.made", Details: map[string]string{"agent": "billing"}},
	} {
		require.ErrorContains(t, f.kit.Audit(t.Context(), nil, event), cause)
	}
	assert.Empty(t, f.Audit(storage.AuditQuery{}))
	_, err := extend.NewCollection[string](f.kit, extend.CollectionConfig{Kind: "orgauth/imported"})
	require.ErrorContains(t, err, "a name of your own")
}
