package compattest

import (
	"iter"
	"net/http"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/orgauth/orgauth/importing"
	"github.com/orgauth/orgauth/internal/testkit/apptest"
	"github.com/orgauth/orgauth/storage"
)

func fillFields(s *scene) notes {
	ctx := s.T.Context()
	member := storage.Member{ID: s.owner.Get(orgAPI + "get-active-member").OK().String("id"), OrganizationID: s.hooli, UserID: s.owner.UserID()}
	invitation := s.owner.Post(orgAPI+"invite-member", M{"email": "gil@example.com", "role": "member"}).OK().String("id")
	require.NoError(s.T, s.nickname.Set(ctx, member.UserID, "Fäy ☃"))
	require.NoError(s.T, s.seats.Set(ctx, s.hooli, 25))
	require.NoError(s.T, s.remote.Set(ctx, s.hooli, member.ID, true))
	require.NoError(s.T, s.department.Set(ctx, invitation, "Sales"))
	return notes{"member": member.ID, "invitation": invitation}
}

func useFields(s *scene, n notes) {
	ctx := s.T.Context()
	assert.Equal(s.T, "Fäy ☃", s.owner.Get("/api/auth/get-session").OK().String("user.nickname"))
	assert.Equal(s.T, 25, must(s.seats.Get(ctx, s.hooli))(s))
	assert.True(s.T, must(s.remote.Get(ctx, n["member"]))(s))
	assert.Equal(s.T, "Sales", must(s.department.Get(ctx, n["invitation"]))(s))
}

func fillPicture(s *scene) notes {
	s.owner.Post("/api/auth/update-user", M{"image": "data:image/gif;base64,R0lGODlhAQABAAAAACw="}).OK()
	return notes{}
}

func usePicture(s *scene, _ notes) {
	picture := s.Browser().Get(s.owner.Get("/api/auth/get-session").OK().String("user.image")).OK()
	assert.Equal(s.T, "GIF89a\x01\x00\x01\x00\x00\x00\x00,", picture.Body)
}

func fillUsername(s *scene) notes {
	s.owner.Post("/api/auth/update-user", M{"username": "Fay_1"}).OK()
	return notes{}
}

func useUsername(s *scene, _ notes) {
	user := s.Browser().Post("/api/auth/sign-in/username", M{"username": "fay_1", "password": apptest.Password}).OK()
	assert.Equal(s.T, fay, user.String("user.email"))
	assert.Equal(s.T, "Fay_1", s.owner.Get("/api/auth/get-session").OK().String("user.displayUsername"))
}

const (
	ida = "ida@example.com"
	// foreignHash is Django's form of [apptest.Password].
	foreignHash = "pbkdf2_sha256$1000$fixtures$kQdxBiMMJufJvmJnVCZymEzIRuuzdT8F3MJ1zpmm3Pg="
)

func rows[T any](all ...T) iter.Seq2[T, error] {
	return func(yield func(T, error) bool) {
		for _, row := range all {
			if !yield(row, nil) {
				return
			}
		}
	}
}

func fillImported(s *scene) notes {
	source := importing.Source{Users: rows(importing.User{ID: "7", Email: ida, EmailVerified: true, PasswordHash: foreignHash})}
	require.Equal(s.T, 1, must(importing.Run(s.T.Context(), s.Auth, source, importing.Options{}))(s).Users.Imported)
	return notes{}
}

func useImported(s *scene, _ notes) {
	s.Browser().SignIn(ida, "another password").Is(http.StatusUnauthorized)
	assert.Equal(s.T, "7", s.SignIn(ida).UserID())
}
