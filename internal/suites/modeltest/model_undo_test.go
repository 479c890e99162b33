package modeltest

import "maps"

// mark returns a function that puts the world back as it is now, in place, so that steps can be
// applied in another order. It leaves out teams, directories, connections and consents, which no race has.
func (w *world) mark() (undo func()) {
	all := []func(){saved(w), saved(w.users...), saved(w.credentials...), saved(w.organizations...)}
	for _, o := range w.organizations {
		departed := maps.Clone(o.departed)
		all = append(all, saved(o.members...), saved(o.ownRoles...), saved(o.invitations...), saved(o.links...), saved(o.requests...),
			func() { o.departed = maps.Clone(departed) })
	}
	return func() {
		for _, restore := range all {
			restore()
		}
	}
}

func saved[T any](things ...*T) (restore func()) {
	values := map[*T]T{}
	for _, thing := range things {
		values[thing] = *thing
	}
	return func() {
		for thing, value := range values {
			*thing = value
		}
	}
}
