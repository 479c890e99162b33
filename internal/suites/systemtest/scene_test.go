package systemtest

import (
	"bytes"
	"encoding/json"
	"fmt"
	"maps"
	"net/http"
	"net/url"
	"reflect"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/orgauth/orgauth/internal/testkit/apptest"
	"github.com/orgauth/orgauth/internal/web"
	"github.com/orgauth/orgauth/internal/web/wire"
)

// scene is a copy of the world, in which one route is about to get a valid request.
type scene struct {
	*world
	*host
	db    *database
	route web.Route
	// b is the browser that the request will come from.
	b *apptest.Browser
	// values go into the request's path, query or body, along with the world's fields.
	values M
	// origin is where the request goes, if not to the platform.
	origin string
	// secrets are those of the scene that no store or log may hold.
	secrets []string
}

// eachRoute runs test for every route of every feature.
func eachRoute(t *testing.T, test func(t *testing.T, route web.Route, r rule)) {
	t.Helper()
	for _, route := range routeTable(t) {
		t.Run(route.Pattern, func(t *testing.T) {
			t.Parallel()
			r, ok := rules[route.Pattern]
			require.True(t, ok, "add the route to the rules, with who may call it")
			// A finished parallel test keeps what its cleanups captured until its parent ends. A subtest lets go.
			t.Run("case", func(t *testing.T) { test(t, route, r) })
		})
	}
}

func (w *world) stage(t *testing.T, route web.Route, steps ...step) *scene {
	t.Helper()
	s := &scene{world: w, db: openDatabase(t, w.files.borrow(t)), route: route, values: M{}}
	s.host = newHost(t, s.db.store, w.configure)
	s.b = w.browser(s.host, entitled)
	for _, step := range steps {
		step(s)
	}
	s.Mail("") // Mail that is on its way would show as a change.
	return s
}

// secret notes a value as one, and returns it.
func (s *scene) secret(value string) string {
	s.secrets = append(s.secrets, value)
	return value
}

var wildcard = regexp.MustCompile(`\{(\w+)\.*\}`)

// send makes the scene's request from a browser.
func (s *scene) send(b *apptest.Browser) *apptest.Reply {
	s.T.Helper()
	defer s.Mail("")
	method, path, _ := strings.Cut(s.route.Pattern, " ")
	values := s.request()
	target := s.origin + wildcard.ReplaceAllStringFunc(path, func(part string) string {
		return fmt.Sprint(values[strings.Trim(part, "{.}")])
	})
	if s.route.IsPage {
		b = b.With("Accept", "text/html")
	}
	signed, isSigned := s.values["?"].(string)
	switch {
	case isSigned: // A signed query must arrive as it is.
		return b.Do(method, target+"?"+strings.NewReplacer("\r", "", "\n", "", "\x00", "%00", " ", "+").Replace(signed), wire.Form, strings.NewReader(encode(values)))
	case method == http.MethodGet:
		return b.Get(target + "?" + encode(values))
	case s.route.IsPage, s.route.AnyOrigin && s.route.In == nil:
		return b.Do(method, target+"?"+encode(s.query()), wire.Form, strings.NewReader(encode(values)))
	}
	body, err := json.Marshal(values)
	require.NoError(s.T, err)
	return b.Do(method, target, wire.JSON, bytes.NewReader(body))
}

func (s *scene) query() M {
	query, _ := s.values["?"].(M)
	return query
}

// request is the scene's values, and those of the world's fields that the route needs.
func (s *scene) request() M {
	values := s.common()
	maps.Copy(values, s.values)
	return values
}

func (s *scene) common() M {
	values := M{"organizationId": s.fields["organizationId"]}
	for _, f := range fieldsOf(s.route.In) {
		if value, ok := s.fields[f.name]; ok && (f.required || f.name == "password" || s.route.IsPage) {
			values[f.name] = value
		}
	}
	return values
}

type field struct {
	name     string
	required bool
}

func fieldsOf(request reflect.Type) (fields []field) {
	if request == nil {
		return nil
	}
	for _, f := range reflect.VisibleFields(request) {
		name, options, _ := strings.Cut(f.Tag.Get("json"), ",")
		fields = append(fields, field{name, options == ""})
	}
	return fields
}

func encode(values M) string {
	encoded := url.Values{}
	for name, value := range values {
		encoded.Set(name, fmt.Sprintf("%s", value))
	}
	return encoded.Encode()
}

// refused reports whether a reply is an error, or a detour to mend one.
func refused(reply *apptest.Reply) bool {
	next, err := url.Parse(reply.Location())
	done := slices.ContainsFunc(reply.Cookies, func(c *http.Cookie) bool { return strings.HasSuffix(c.Name, ".notice") })
	return reply.Status >= http.StatusBadRequest || err != nil || next.Query().Has("error") ||
		!done && slices.Contains([]string{"/sign-in", "/reauthenticate", "/organizations"}, next.Path)
}

// grantsSession reports whether a reply hands out a session token.
func grantsSession(reply *apptest.Reply) bool {
	return reply.Header.Get("Set-Auth-Token") != "" ||
		slices.ContainsFunc(reply.Cookies, func(c *http.Cookie) bool { return strings.HasSuffix(c.Name, ".session_token") && c.Value != "" })
}

// describe is for the message of a failure. The page is parsed only if that is printed.
func describe(reply *apptest.Reply) fmt.Stringer { return described{reply} }

type described struct{ reply *apptest.Reply }

func (d described) String() string {
	return fmt.Sprintf("%d %s %.400s", d.reply.Status, d.reply.Location(), d.reply.Text())
}
