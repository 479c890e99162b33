package systemtest

import (
	"net/http"
	"net/http/httptest"
	"net/url"
	"os"
	"path/filepath"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/orgauth/orgauth/auth"
	"github.com/orgauth/orgauth/internal/gate"
	"github.com/orgauth/orgauth/internal/parts"
	"github.com/orgauth/orgauth/internal/testkit/apptest"
	"github.com/orgauth/orgauth/session"
)

const (
	// ann owns acme and is a platform admin, so every route admits her.
	ann = "ann@example.com"
	// bob is the member of acme whom requests are about.
	bob = "bob@example.com"
	// invitee has an open invitation to acme.
	invitee  = "invitee@example.com"
	acmeName = "Acme Skunkworks"
)

// caller is one of the world's sessions.
type caller string

const (
	entitled  caller = "the entitled user"
	anonymous caller = "an anonymous caller"
	// outsider owns globex, and their session has been made to point at acme.
	outsider caller = "a member of another organization"
	// rival is the same user at work in globex, who passes acme's ids.
	rival       caller = "another organization's owner"
	plainMember caller = "a plain member"
	plainOwner  caller = "an owner who is no platform admin"
	// confined is ann, signed in by a third organization's provider.
	confined caller = "a confined session"
)

// world is a database with users and organizations, from which each scene starts.
type world struct {
	files   *copies
	cookies map[caller]string
	// fields are good values for the fields that many requests have.
	fields                     M
	annID, bobID, acme, globex string
	// received is the id of an invitation to ann.
	received string
	// configure adapts the host of each scene.
	configure func(*auth.Config)
}

func newWorld(t *testing.T) *world {
	t.Helper()
	path := filepath.Join(t.TempDir(), "world.db")
	db := openDatabase(t, newCopies(t, nil).borrow(t))
	require.NoError(t, db.store.Migrate(t.Context()))
	h, w := newHost(t, db.store, nil), &world{}

	owner, acme := h.Owner(ann, "acme")
	owner.Post("/api/auth/organization/update", M{"data": M{"name": acmeName}}).OK()
	target, memberID := h.Join(bob, acme, "member")
	member, _ := h.Join("carl@example.com", acme, "member")
	coOwner, _ := h.Join("dora@example.com", acme, "owner")
	other, globex := h.Owner("eve@example.com", "globex")
	inviter, _ := h.Owner("fay@example.com", "hooli")
	_, initech := h.Owner("gus@example.com", "initech")
	w.annID, w.bobID, w.acme, w.globex = owner.UserID(), target.UserID(), acme, globex
	_, err := h.Orgs.AddMember(t.Context(), initech, w.annID, "owner")
	require.NoError(t, err)

	invite := func(b *apptest.Browser, email string) string {
		return b.Post("/api/auth/organization/invite-member", M{"email": email, "role": "member"}).OK().String("id")
	}
	w.received = invite(inviter, ann)
	bobsSession := target.Get("/api/auth/get-session").String("session.id")
	w.fields = M{
		"organizationId": acme, "userId": w.bobID, "memberId": memberID, "memberIdOrEmail": memberID, "invitationId": invite(owner, invitee),
		"sessionToken": bobsSession, "sessionId": bobsSession, "role": "admin", "name": "New name", "slug": "new-slug",
		"email": "new@example.com", "newEmail": "new@example.com", "permissions": M{"member": []string{"create"}},
		"password": apptest.Password, "currentPassword": apptest.Password, "newPassword": "another good password",
	}
	w.cookies = map[caller]string{
		entitled: owner.SessionCookie(), rival: other.SessionCookie(), plainMember: member.SessionCookie(), plainOwner: coOwner.SessionCookie(),
		outsider: h.pointedAt(acme, gate.Attempt{UserID: other.UserID(), Method: session.MethodPassword}),
		confined: h.pointedAt(acme, gate.Attempt{UserID: w.annID, Method: session.MethodSSO, ControlledBy: initech}),
	}
	h.Mail("") // The copies start with an empty outbox.
	_, err = db.direct.ExecContext(t.Context(), "VACUUM INTO ?", path)
	require.NoError(t, err)
	content, err := os.ReadFile(path) //nolint:gosec // It is the test's own file.
	require.NoError(t, err)
	w.files = newCopies(t, content)
	return w
}

// pointedAt returns the cookie of a new session whose row names an organization, rightly or not.
func (h *host) pointedAt(organizationID string, attempt gate.Attempt) string {
	g, w := parts.Of(h.Auth).Gate, httptest.NewRecorder()
	result, err := g.SignIn(w, httptest.NewRequest(http.MethodPost, h.URL, nil), attempt)
	require.NoError(h.T, err)
	err = g.Choose(h.T.Context(), result.Session, organizationID)
	require.NoError(h.T, err)
	cookie, err := http.ParseSetCookie(w.Header().Get("Set-Cookie"))
	require.NoError(h.T, err)
	return cookie.Value
}

// browser returns a new browser that has the caller's session.
func (w *world) browser(h *host, who caller) *apptest.Browser {
	b := h.Browser()
	if value, ok := w.cookies[who]; ok {
		base, err := url.Parse(h.URL)
		require.NoError(h.T, err)
		b.Jar.SetCookies(base, []*http.Cookie{{Name: "__Host-orgauth.session_token", Value: value, Path: "/"}})
	}
	return b
}
