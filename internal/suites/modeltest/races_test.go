package modeltest

import (
	"cmp"
	"errors"
	"flag"
	"fmt"
	"maps"
	"slices"
	"sync"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/orgauth/orgauth/storage"
)

var allPairs = flag.Bool("allpairs", false, "race every move against every other")

// race names two moves, each of which is allowed until the other has happened.
type race struct {
	moves [2]string
	// oneSeat leaves the organization room for one more member.
	oneSeat bool
}

var races = []race{
	{moves: [2]string{"ann leaves", "bob leaves"}},
	{moves: [2]string{"ann demotes bob", "bob demotes ann"}},
	{moves: [2]string{"ann removes bob", "bob removes ann"}},
	{moves: [2]string{"ann steps down", "bob deletes his account"}},
	{moves: [2]string{"ann deletes her account", "bob deletes his account"}},
	{moves: [2]string{"ann deletes bob", "bob deletes ann"}},
	{moves: [2]string{"cy accepts", "ann cancels cy's invitation"}},
	{moves: [2]string{"cy accepts", "bob removes ann"}},
	{moves: [2]string{"dee joins", "dee is banned"}},
	{moves: [2]string{"dee joins", "bob removes ann"}},
	{moves: [2]string{"dee joins", "eve joins"}},
	{moves: [2]string{"ann deletes a role", "bob assigns the role"}},
	{moves: [2]string{"ann merges a role", "bob invites to the role"}},
	{moves: [2]string{"cy accepts", "dee joins"}, oneSeat: true},
	{moves: [2]string{"cy accepts", "fay is added"}, oneSeat: true},
	{moves: [2]string{"ann impersonates dee", "ann stops being a platform admin"}},
	{moves: [2]string{"bob makes a key", "ann removes bob"}},
}

func everyRace() (all []race) {
	names := slices.Sorted(maps.Keys(moves))
	for i, first := range names {
		for _, second := range names[:i] {
			all = append(all, race{moves: [2]string{first, second}, oneSeat: true})
		}
	}
	return all
}

// Either move of a race may win, so each race has an organization and people of its own, and
// nothing that follows depends on its outcome. The seed decides which move starts.
func TestRacingStepsEndAsIfTakenInTurn(t *testing.T) {
	t.Parallel()
	for _, store := range stores {
		// These two share their engines with memory and postgres, and race only when -seeds is given.
		if (store.name == "bolt" || store.name == "pgx") && *seedCount == 0 {
			continue
		}
		t.Run(store.name, func(t *testing.T) {
			t.Parallel()
			// One instance would make the moves queue before they reach the database's locks.
			opened := store.open(t, 4)
			hosts, chosen := [2]*host{newHost(t, opened), newHost(t, opened)}, races
			hosts[1].clock.Store(hosts[0].clock.Load())
			if *allPairs {
				chosen = everyRace()
			}
			for n := range cmp.Or(*seedCount, min(store.seeds, 2)) {
				seed := cmp.Or(*firstSeed, store.seed) + n
				for i, c := range chosen {
					if (seed+uint64(i))%2 == 1 {
						slices.Reverse(c.moves[:])
					}
					t.Run(fmt.Sprintf("seed%d/%s while %s", seed, c.moves[0], c.moves[1]), func(t *testing.T) {
						newScene(t, hosts, fmt.Sprint("race-", seed, "-", i)).play(c)
					})
				}
			}
		})
	}
}

func (s *scene) play(c race) {
	var both [2]move
	for i, name := range c.moves {
		both[i] = moves[name](s.on(s.hosts[i]))
	}
	if c.oneSeat {
		s.org.seats = len(s.org.members) + 1
		for _, h := range s.hosts {
			h.seats.Store(s.org.id, s.org.seats)
		}
	}
	// This also fills the cache, which the race must then empty.
	require.NoError(s.T, cmp.Or(s.checkMembers(), s.checkAccess()))
	s.newEvents()
	for _, m := range both {
		require.True(s.T, m.may(m.by), "the scene does not allow %s", m.what)
	}

	before, answers := s.facts(), s.overlap(both)
	events, undo := s.newEvents(), s.mark()
	var faults []error
	for _, order := range [][2]int{{0, 1}, {1, 0}} {
		err := s.explain(both, answers, order, before, events)
		if err == nil {
			return
		}
		faults = append(faults, fmt.Errorf("if %q came first: %w", c.moves[order[0]], err))
		undo()
	}
	s.T.Fatalf("no order explains the answers %v:\n%v", answers, errors.Join(faults...))
}

// overlap starts the second move when the first has passed its checks and not yet committed. The
// first goes on once the second has ended, or has had time to reach a lock. That time decides only
// how closely the two meet: the verdict holds for any way in which they do.
func (s *scene) overlap(both [2]move) (answers [2]error) {
	ended := make(chan struct{})
	start := sync.OnceFunc(func() {
		go func() {
			defer close(ended)
			answers[1] = both[1].do(s.kept[both[1].by])
		}()
	})
	s.atNextEvent.Store(new(func() {
		start()
		select {
		case <-ended:
		case <-time.After(25 * time.Millisecond):
		}
	}))
	answers[0] = both[0].do(s.kept[both[0].by])
	s.atNextEvent.Store(nil)
	start()
	<-ended
	return answers
}

// explain takes the moves in turn in the model, and returns how the library differs from that.
func (s *scene) explain(both [2]move, answers [2]error, order [2]int, before map[factKey]fact, events []storage.AuditEvent) error {
	var actors []*credential
	for _, i := range order {
		m := both[i]
		if answers[i] != nil {
			s.requireRefusal(answers[i])
		}
		allowed, was := m.may(m.by), s.facts()
		if allowed != (answers[i] == nil) {
			return fmt.Errorf("the model allows the %s move: %t", []string{"first", "second"}[i], allowed)
		}
		if allowed {
			m.then(m.by)
			s.settle()
		}
		if !maps.Equal(was, s.facts()) {
			actors = append(actors, m.by)
		}
	}
	return cmp.Or(s.checkMembers(), s.checkAccess(), s.checkAudit(before, events, true, actors...))
}
