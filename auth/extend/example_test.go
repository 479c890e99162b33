package extend_test

import (
	"context"
	"crypto/rand"
	"crypto/sha256"
	"embed"
	"errors"
	"fmt"
	"log"
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"

	"github.com/orgauth/orgauth/auth"
	"github.com/orgauth/orgauth/auth/authtest"
	"github.com/orgauth/orgauth/auth/extend"
	"github.com/orgauth/orgauth/auth/extend/shapes"
	"github.com/orgauth/orgauth/auth/pages"
	"github.com/orgauth/orgauth/session"
	"github.com/orgauth/orgauth/storage"
)

//go:embed testdata/sparekey
var templates embed.FS

// SpareKeys gives each user one random key that signs them in once.
type SpareKeys struct {
	kit  *extend.Kit
	keys *extend.Collection[struct{}]
}

func NewSpareKeys(a *auth.Service) (*SpareKeys, error) {
	kit := extend.For(a)
	keys, err := extend.NewCollection[struct{}](kit, extend.CollectionConfig{Kind: "spare-key", Credential: true})
	if err != nil {
		return nil, err
	}
	s := &SpareKeys{kit: kit, keys: keys}
	return s, kit.Register(extend.Feature{
		Name:    "spare-key",
		Methods: []extend.Method{{Name: "spare-key", Label: extend.T("Spare key"), Proves: extend.OneFactor, Reach: s.reach}},
		Routes: []extend.Route{
			extend.Page("GET /sign-in/spare-key", extend.Public, showSignIn),
			extend.Form("POST /sign-in/spare-key", extend.Public, showSignIn, s.signIn),
			extend.API("POST /api/auth/sign-in/spare-key", extend.Public, s.serveSignIn),
			extend.Page("GET /account/spare-key", extend.SignedIn, showKey("")),
			extend.Form("POST /account/spare-key", extend.SignedIn, showKey(""), s.submitNew),
		},
		Files:        templates,
		Slots:        []extend.Slot{{Name: extend.SignInSlot, Order: 50, View: button}},
		Menu:         []extend.MenuEntry{{Group: extend.AccountMenu, Order: 40, Label: extend.T("Spare key"), Path: "/account/spare-key"}},
		Translations: pages.Catalog{"de": {"Spare key": "Ersatzschlüssel"}},

		AuditSentences: map[string]extend.Text{"spare_key.made": extend.T("%s made a spare key", "user")},
	})
}

func (s *SpareKeys) reach(ctx context.Context, user storage.User) (extend.Reach, error) {
	_, err := s.keys.Get(ctx, user.ID)
	if errors.Is(err, storage.ErrNotFound) {
		return extend.Nowhere, nil
	}
	return extend.Everywhere, err
}

func button(*extend.Call) (extend.View, error) {
	return extend.View{Template: "spare-key-button.html"}, nil
}

func showSignIn(x *extend.Call) error {
	return x.Render(extend.View{Template: "spare-key-sign-in.html"})
}

func showKey(key string) func(*extend.Call) error {
	return func(x *extend.Call) error {
		return x.Render(extend.View{Template: "spare-key.html", Section: "/account/spare-key", Data: key})
	}
}

func hash(key string) string {
	return fmt.Sprintf("%x", sha256.Sum256([]byte(strings.ToUpper(strings.TrimSpace(key)))))
}

// New replaces the actor's key.
func (s *SpareKeys) New(ctx context.Context, actor *session.Session) (string, error) {
	if err := s.kit.Gate.StepUp(ctx, actor); err != nil {
		return "", err
	}
	key := rand.Text()
	return key, s.kit.InTx(ctx, func(ctx context.Context) error {
		user, err := s.kit.Gate.LockActor(ctx, actor)
		if err != nil {
			return err
		}
		if err := s.keys.Delete(ctx, user.ID); err != nil && !errors.Is(err, storage.ErrNotFound) {
			return err
		}
		if _, err := s.keys.Create(ctx, extend.Record[struct{}]{ID: user.ID, UserID: user.ID, Key: hash(key)}); err != nil {
			return err
		}
		return s.kit.Audit(ctx, actor, storage.AuditEvent{Action: "spare_key.made", UserID: user.ID})
	})
}

func (s *SpareKeys) submitNew(x *extend.Call, _ struct{}) error {
	key, err := s.New(x.Context(), x.Session)
	if err != nil {
		return err
	}
	return showKey(key)(x)
}

type keyForm struct {
	Key string `json:"key"`
}

func (s *SpareKeys) spend(x *extend.Call, in keyForm) (session.SignIn, error) {
	ctx := x.Context()
	var spent extend.Record[struct{}]
	err := s.kit.Limits.Guess(ctx, "", func() (wrong bool, err error) {
		spent, err = s.keys.Take(ctx, hash(in.Key))
		if errors.Is(err, storage.ErrNotFound) {
			return true, extend.RefuseField("key", "INVALID_SPARE_KEY", "That key is wrong, or was used already.")
		}
		return false, err
	})
	if err != nil {
		return session.SignIn{}, err
	}
	return s.kit.Gate.SignIn(x.W, x.R, extend.Attempt{UserID: spent.UserID, Method: "spare-key", CallbackURL: x.CallbackURL()})
}

func (s *SpareKeys) signIn(x *extend.Call, in keyForm) error { return x.Continue(s.spend(x, in)) }

func (s *SpareKeys) serveSignIn(x *extend.Call, in keyForm) (shapes.SignedIn, error) {
	result, err := s.spend(x, in)
	return shapes.SignedInOf(result), err
}

// A whole sign-in method, with two pages, a JSON route and a collection.
func Example() {
	a, err := auth.New(authtest.Config())
	if err != nil {
		log.Fatal(err)
	}
	defer a.Close(context.Background())
	keys, err := NewSpareKeys(a)
	if err != nil {
		log.Fatal(err)
	}
	key, err := keys.New(context.Background(), authtest.SignIn(new(testing.T), a, "ann@example.com").Session)
	if err != nil {
		log.Fatal(err)
	}

	for range 2 {
		w, r := httptest.NewRecorder(), httptest.NewRequest(http.MethodPost, "/sign-in/spare-key", strings.NewReader("key="+key))
		r.Header.Set("Content-Type", "application/x-www-form-urlencoded")
		a.Handler().ServeHTTP(w, r)
		fmt.Println(http.StatusText(w.Code))
	}
	// Output:
	// See Other
	// Bad Request
}
