package modeltest

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"net/http"
	"slices"
	"strings"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/orgauth/orgauth"
	"github.com/orgauth/orgauth/internal/testkit/apptest"
	"github.com/orgauth/orgauth/session"
)

// actor is a credential as the library's methods take it.
type actor = *session.Session

// step is one call of the library, and what the model says of it.
type step struct {
	what string
	// in is the organization that it concerns, if any.
	in *organization
	// may says whether an actor is entitled. A step that has no actor sets allowed instead.
	may     func(by *credential) bool
	allowed bool
	// only, if set, picks out the actors who can ask for it at all.
	only func(by *credential) bool
	// near picks out the people for whom the step is worth trying. Default the members of its organization.
	near func(by *credential) bool
	do   func(by actor) error
	// then changes the model if the call was accepted, and otherwise if it was refused.
	then      func(by *credential)
	otherwise func()
}

type attempt struct {
	kind    string
	allowed bool
}

// run is one seed on one store.
type run struct {
	*host
	*world
	ctx    context.Context
	random *rand.Rand
	// actors are the host and every session, as each was at sign-in.
	actors []*credential
	kept   map[*credential]*session.Session
	// cookies are all that a browser was given when an impersonation began.
	cookies map[*credential][]*http.Cookie
	// authenticators has the key in each user's app.
	authenticators map[*user]string
	outcomes       tally
	tried          map[attempt]bool
	steps          []string
	// outsideApp is the id of a client that has registered itself.
	outsideApp string
	// settingUp keeps to targets that have not ended.
	settingUp bool
	serial    int
}

func newRun(h *host, seed uint64, outcomes tally) *run {
	itself := &credential{kind: hostActor, name: "the host", limit: everything}
	return &run{
		host: h, world: &world{now: h.now()}, ctx: h.T.Context(), random: rand.New(rand.NewPCG(seed, 0)), //nolint:gosec // A seed must repeat its run.
		actors: []*credential{itself}, kept: map[*credential]*session.Session{itself: system}, outcomes: outcomes, tried: map[attempt]bool{},
		cookies: map[*credential][]*http.Cookie{}, authenticators: map[*user]string{},
	}
}

func (r *run) explainFailure(flags string) {
	if r.T.Failed() {
		r.T.Logf("the steps:\n%s\nrepeat them with %s", strings.Join(r.steps, "\n"), flags)
	}
}

func (r *run) play(steps int) {
	r.settingUp = true
	for _, name := range opening {
		r.take(kindNamed(name), true)
	}
	for _, name := range sensitive {
		r.take(kindNamed(name), false)
	}
	r.settingUp = false
	var weighted []stepKind
	for _, k := range kinds {
		weighted = append(weighted, slices.Repeat([]stepKind{k}, k.weight)...)
	}
	for len(r.steps) < steps {
		r.take(pick(r, weighted), r.chance(67))
	}
	// A last round tries what chance has left out.
	for _, i := range r.random.Perm(len(kinds)) {
		for _, allowed := range []bool{false, true} {
			if !r.tried[attempt{kinds[i].name, allowed}] {
				r.take(kinds[i], allowed)
			}
		}
	}
}

// take performs a step of one kind. It looks for one that the model allows, or else one that it
// forbids, and does nothing if the world has none.
func (r *run) take(k stepKind, allowed bool) {
	for range 12 {
		s := k.draw(r)
		if s == nil {
			continue
		}
		if s.may == nil && s.allowed == allowed {
			r.perform(k.name, s, nil)
			return
		}
		if by := r.actorFor(s, allowed); by != nil {
			s.allowed = allowed
			r.perform(k.name, s, by)
			return
		}
	}
}

// actorFor returns nil if nobody fits. It prefers people to the host, and near misses to strangers.
func (r *run) actorFor(s *step, entitled bool) *credential {
	if s.may == nil {
		return nil
	}
	fitting := filter(r.actors, func(c *credential) bool { return (s.only == nil || s.only(c)) && s.may(c) == entitled })
	people := filter(fitting, func(c *credential) bool { return c.kind == browser && r.live(c) })
	near := filter(people, func(c *credential) bool {
		if s.near != nil {
			return s.near(c)
		}
		return s.in == nil || s.in.memberOf(c.user) != nil
	})
	if barely := filter(people, func(c *credential) bool { return !entitled && s.may(c.atItsBest()) }); len(barely) > 0 && (r.settingUp || r.chance(70)) {
		return pick(r, barely)
	}
	switch n := r.random.IntN(100); {
	case n < 75 && len(near) > 0:
		return pick(r, near)
	case n < 85 && len(people) > 0:
		return pick(r, people)
	}
	return pick(r, fitting)
}

// atItsBest is the session that a user would have in person, and with a second factor.
func (c *credential) atItsBest() *credential {
	best := *c
	best.parent = nil
	best.passFactor()
	return &best
}

func (r *run) perform(kind string, s *step, by *credential) {
	line := fmt.Sprintf("%4d %s: %s", len(r.steps)+1, kind, s.what)
	if s.in != nil {
		line += " in " + s.in.name
	}
	if by != nil {
		line += ", by " + by.name
	}
	r.steps, r.tried[attempt{kind, s.allowed}] = append(r.steps, line), true
	r.advance(time.Millisecond)
	before := r.facts()

	err := s.do(r.kept[by])
	o := cmp.Or(r.outcomes[kind], &outcome{stricter: map[string]int{}})
	r.outcomes[kind] = o
	if err == nil {
		require.True(r.T, s.allowed, "the library accepted what the model forbids: %s", line)
		o.accepted++
		s.then(by)
	} else {
		code := r.requireRefusal(err)
		r.noteResult(code)
		if s.allowed {
			o.stricter[code]++
		} else {
			o.forbidden++
		}
		if s.otherwise != nil {
			s.otherwise()
		}
	}
	r.settle()
	var actors []*credential
	if by != nil {
		actors = append(actors, by)
	}
	if fault := cmp.Or(r.checkMembers(), r.checkAccess(), r.checkAudit(before, r.newEvents(), err == nil, actors...)); fault != nil {
		r.T.Fatal(fault)
	}
}

// requireRefusal fails the test if an error is anything else.
func (r *run) requireRefusal(err error) (code string) {
	refusal, ok := errors.AsType[*orgauth.Error](err)
	require.True(r.T, ok && refusal.Status < http.StatusInternalServerError, "a step has failed: %v", err)
	return refusal.Code
}

// noteResult adds to the last line in the list of steps, which a race does not keep.
func (r *run) noteResult(result string) {
	if len(r.steps) > 0 {
		r.steps[len(r.steps)-1] += " -> " + result
	}
}

func (r *run) advance(d time.Duration) {
	r.clock.Add(d.Milliseconds())
	r.world.now = r.host.now()
}

func (r *run) chance(percent int) bool { return r.random.IntN(100) < percent }

// name returns one that this run has not used.
func (r *run) name(prefix string) string {
	r.serial++
	return fmt.Sprint(prefix, r.serial)
}

// pick returns the zero value if the list is empty.
func pick[T any](r *run, list []T) (picked T) {
	if len(list) == 0 {
		return picked
	}
	return list[r.random.IntN(len(list))]
}

// prefer mostly picks something that matches, and now and then anything.
func prefer[T any](r *run, list []T, matches func(T) bool) T {
	if r.settingUp || r.chance(85) {
		list = filter(list, matches)
	}
	return pick(r, list)
}

func errOf[T any](_ T, err error) error { return err }

// errOfReply is a route's answer as a method would give it.
func errOfReply(reply *apptest.Reply) error {
	if reply.Status < http.StatusBadRequest {
		return nil
	}
	return &orgauth.Error{Status: reply.Status, Code: fmt.Sprint(reply.Status), Message: reply.Body}
}
