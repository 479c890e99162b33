package modeltest

import (
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/orgauth/orgauth/auth/authtest"
)

// move is a step with its actor.
type move struct {
	*step
	by *credential
}

// Ann and Bob are the only owners. The invitation and the link are Ann's, and the link has one use.
var moves = map[string]func(s *scene) move{
	"ann leaves":      func(s *scene) move { return move{s.drawLeave(s.org), s.owner("ann")} },
	"bob leaves":      func(s *scene) move { return move{s.drawLeave(s.org), s.owner("bob")} },
	"ann steps down":  func(s *scene) move { return move{s.stepToSetRole(s.seat("ann"), roles{member}), s.owner("ann")} },
	"ann demotes bob": func(s *scene) move { return move{s.stepToSetRole(s.seat("bob"), roles{admin}), s.owner("ann")} },
	"bob demotes ann": func(s *scene) move { return move{s.stepToSetRole(s.seat("ann"), roles{member}), s.owner("bob")} },
	"ann removes bob": func(s *scene) move { return move{s.stepToRemove(s.seat("bob")), s.owner("ann")} },
	"bob removes ann": func(s *scene) move { return move{s.stepToRemove(s.seat("ann")), s.owner("bob")} },

	"ann deletes her account": func(s *scene) move { return move{s.stepToDeleteUser(s.owner("ann").user), s.owner("ann")} },
	"bob deletes his account": func(s *scene) move { return move{s.stepToDeleteUser(s.owner("bob").user), s.owner("bob")} },
	"ann deletes bob":         func(s *scene) move { return move{s.stepToDeleteUser(s.owner("bob").user), s.platformAdmin("ann")} },
	"bob deletes ann":         func(s *scene) move { return move{s.stepToDeleteUser(s.owner("ann").user), s.platformAdmin("bob")} },

	"cy accepts":                  func(s *scene) move { return move{s.stepToAccept(s.org, s.invitation()), s.person("cy")} },
	"ann cancels cy's invitation": func(s *scene) move { return move{s.stepToCancel(s.org, s.invitation()), s.owner("ann")} },
	"dee joins":                   func(s *scene) move { return move{s.stepToUseLink(s.org, s.link()), s.person("dee")} },
	"eve joins":                   func(s *scene) move { return move{s.stepToUseLink(s.org, s.link()), s.person("eve")} },
	"dee is banned":               func(s *scene) move { return move{s.stepToBan(s.person("dee").user, 0), s.itself()} },
	"fay is added":                func(s *scene) move { return move{s.stepToAdd(s.org, s.person("fay").user, member), s.itself()} },

	"ann deletes a role": func(s *scene) move { return move{s.stepToDeleteRole(s.org, s.role(), nil), s.owner("ann")} },
	"ann merges a role":  func(s *scene) move { return move{s.stepToDeleteRole(s.org, s.role(), member), s.owner("ann")} },
	"bob assigns the role": func(s *scene) move {
		return move{s.stepToSetRole(s.memberAs("gus", member), roles{s.role()}), s.owner("bob")}
	},
	"bob invites to the role": func(s *scene) move {
		return move{s.stepToInvite(s.org, s.address("hal"), s.role(), nil), s.owner("bob")}
	},

	"bob makes a key":      func(s *scene) move { return move{s.stepToMakeKey(s.org, personalKey, everything, 0), s.owner("bob")} },
	"ann impersonates dee": func(s *scene) move { return move{s.stepToImpersonate(s.person("dee").user), s.platformAdmin("ann")} },
	"ann stops being a platform admin": func(s *scene) move {
		return move{s.stepToSetPlatformRole(s.platformAdmin("ann").user, false), s.itself()}
	},
}

// scene is the world of one race. Its people and things are made when a move first names them.
type scene struct {
	*run
	hosts [2]*host
	org   *organization
}

func newScene(t *testing.T, hosts [2]*host, name string) *scene {
	for _, h := range hosts {
		whole := h.T
		h.T = t
		t.Cleanup(func() { h.T = whole })
	}
	s := &scene{run: newRun(hosts[0], 0, nil), hosts: hosts, org: &organization{name: name, departed: map[string]bool{}}}
	s.prepare(s.stepToCreateOrganization(s.org), s.person("ann"))
	return s
}

// on returns the same scene, with steps that go to one host.
func (s *scene) on(h *host) *scene {
	there := *s.run
	there.host = h
	return &scene{run: &there, hosts: s.hosts, org: s.org}
}

func (s *scene) prepare(setUp *step, by *credential) {
	require.NoError(s.T, setUp.do(s.kept[by]))
	setUp.then(by)
}

func (s *scene) itself() *credential { return s.actors[0] }

func (s *scene) address(name string) string { return name + "@" + s.org.name + ".test" }

// person returns someone's session.
func (s *scene) person(name string) *credential {
	if known := find(s.credentials, func(c *credential) bool { return c.name == name }); known != nil {
		return known
	}
	client := authtest.SignIn(s.T, s.Auth, s.address(name))
	c := s.signIn(s.createUser(client.Session.User.ID, s.address(name), nil), proof{at: s.world.now}, nil)
	c.name, c.id, c.secret, s.kept[c] = name, client.Session.ID, client.Cookie.Value, client.Session
	s.credentials = append(s.credentials, c)
	return c
}

func (s *scene) memberAs(name string, held *role) *membership {
	u := s.person(name).user
	if s.org.memberOf(u) == nil {
		s.prepare(s.stepToAdd(s.org, u, held), s.itself())
	}
	return s.org.memberOf(u)
}

// seat returns an owner's membership. The other owner has theirs too.
func (s *scene) seat(name string) *membership {
	s.memberAs("bob", owner)
	return s.memberAs(name, owner)
}

func (s *scene) owner(name string) *credential {
	s.seat(name)
	return s.person(name)
}

func (s *scene) platformAdmin(name string) *credential {
	c := s.owner(name)
	if !c.user.isAdmin {
		s.prepare(s.stepToSetPlatformRole(c.user, true), s.itself())
	}
	return c
}

func (s *scene) invitation() *invitation {
	if s.invitationOf(s.org, s.address("cy")) == nil {
		s.prepare(s.stepToInvite(s.org, s.address("cy"), admin, nil), s.person("ann"))
	}
	return s.invitationOf(s.org, s.address("cy"))
}

func (s *scene) link() *link {
	if s.org.links == nil {
		s.prepare(s.stepToCreateLink(s.org, &link{name: "link", role: member, usesLeft: 1}, time.Hour), s.person("ann"))
	}
	return s.org.links[0]
}

func (s *scene) role() *role {
	if s.org.ownRoles == nil {
		s.prepare(s.stepToCreateRole(s.org, &role{"editor", readNotes | writeNotes}), s.itself())
	}
	return s.org.ownRoles[0]
}
