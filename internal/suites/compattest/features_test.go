package compattest

import (
	"net/netip"
	"net/url"
	"slices"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/orgauth/orgauth/auth/apikey"
	"github.com/orgauth/orgauth/auth/jwt"
	"github.com/orgauth/orgauth/auth/oauthserver"
	"github.com/orgauth/orgauth/auth/privacy"
	"github.com/orgauth/orgauth/auth/username"
	"github.com/orgauth/orgauth/fields"
	"github.com/orgauth/orgauth/internal/testkit/apptest"
	"github.com/orgauth/orgauth/org/join"
	"github.com/orgauth/orgauth/org/role"
	"github.com/orgauth/orgauth/org/setup"
	"github.com/orgauth/orgauth/org/team"
	"github.com/orgauth/orgauth/org/webhook"
	"github.com/orgauth/orgauth/session"
)

const (
	fay    = "fay@example.com"
	orgAPI = "/api/auth/organization/"
	// patience bounds the wait for background work.
	patience = 30 * time.Second
)

var system = session.System("fixtures")

// notes are the ids and secrets that one topic keeps outside the database.
type notes map[string]string

// topic stores one feature's data, and later uses it. A fixture names the topics that it holds,
// so a released topic keeps its name, and more data needs a new topic.
type topic struct {
	name string
	fill func(*scene) notes
	use  func(*scene, notes)
}

// topics are filled and used in this order.
var topics = []topic{
	{"fields", fillFields, useFields},
	{"picture", fillPicture, usePicture},
	{"username", fillUsername, useUsername},
	{"imported user", fillImported, useImported},
	{"marks of an import", fillMarks, useMarks},
	{"ledger of an import", fillLedger, useLedger},
	{"former slug", fillFormerSlug, useFormerSlug},
	{"role", fillRole, useRole},
	{"teams", fillTeams, useTeams},
	{"directory", fillDirectory, useDirectory},
	{"joining", fillJoining, useJoining},
	{"set-up link", fillSetUpLink, useSetUpLink},
	{"API keys", fillKeys, useKeys},
	{"refusals", fillRefusals, useRefusals},
	{"OAuth", fillOAuth, useOAuth},
	{"signing keys", fillSigningKeys, useSigningKeys},
	{"webhook", fillWebhook, useWebhook},
	{"pending mail", fillMail, useMail}, // It closes the app that writes.
}

// scene is a host with the features that came after the first release. Topics share fay, who owns hooli.
type scene struct {
	*apptest.App
	owner *apptest.Browser
	hooli string

	keys   *apikey.Service
	tokens *jwt.Service
	oauth  *oauthserver.Service
	teams  *team.Service

	nickname   fields.UserField[string]
	seats      fields.OrganizationField[int]
	remote     fields.MemberField[bool]
	department fields.InvitationField[string]
}

func addFeatures(app *apptest.App) *scene {
	s := &scene{
		App:        app,
		nickname:   fields.User("nickname", fields.Options[string]{}),
		seats:      fields.Organization("seats", fields.Options[int]{}),
		remote:     fields.Member("remote", fields.Options[bool]{}),
		department: fields.Invitation("department", fields.Options[string]{}),
	}
	require.NoError(s.T, fields.ForUsers(s.Auth, s.nickname))
	require.NoError(s.T, fields.ForOrganizations(s.Orgs, s.seats, s.remote, s.department))
	must(username.New(s.Auth, username.Config{}))(s)
	must(role.New(s.Orgs, role.Config{}))(s)
	must(join.New(s.Orgs, join.Config{}))(s)
	must(setup.New(s.Orgs, setup.Config{}))(s)
	must(webhook.New(s.Orgs, webhook.Config{PrivateNetworks: []netip.Prefix{netip.MustParsePrefix("127.0.0.1/32")}}))(s)
	s.teams = must(team.New(s.Orgs, team.Config{}))(s)
	s.keys = must(apikey.New(s.Orgs, apikey.Config{}))(s)
	s.tokens = must(jwt.New(s.Auth, jwt.Config{}))(s)
	s.oauth = must(oauthserver.New(s.Orgs, oauthConfig))(s)
	must(privacy.New(s.Auth, privacy.Config{}))(s)
	return s
}

func fillTopics(s *scene) (ownerCookie string, all map[string]notes) {
	s.owner, s.hooli = s.Owner(fay, "hooli")
	all = map[string]notes{}
	for _, topic := range topics {
		all[topic.name] = topic.fill(s)
	}
	return s.owner.SessionCookie(), all
}

func useTopics(s *scene, h held) {
	for name := range h.Topics {
		require.True(s.T, slices.ContainsFunc(topics, func(known topic) bool { return known.name == name }), "nothing uses the topic %q", name)
	}
	s.owner = s.Browser().With("Cookie", "__Host-orgauth.session_token="+h.OwnerCookie)
	s.hooli = s.owner.Me().OK().String("organizationId")
	for _, topic := range topics {
		if kept, ok := h.Topics[topic.name]; ok {
			topic.use(s, kept)
		}
	}
}

// must returns a call's value, and ends the scene's test on its error.
func must[T any](value T, err error) func(*scene) T {
	return func(s *scene) T {
		s.T.Helper()
		require.NoError(s.T, err)
		return value
	}
}

func (s *scene) parameter(link, name string) string {
	s.T.Helper()
	value := must(url.Parse(link))(s).Query().Get(name)
	require.NotEmpty(s.T, value, link)
	return value
}

// await asks until background work is done.
func (s *scene) await(what string, done func() bool) {
	s.T.Helper()
	for deadline := time.Now().Add(patience); !done(); time.Sleep(5 * time.Millisecond) {
		require.True(s.T, time.Now().Before(deadline), "still waiting for %s", what)
	}
}
