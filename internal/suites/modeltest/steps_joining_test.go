package modeltest

import (
	"fmt"
	"net/url"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/orgauth/orgauth/invite"
	"github.com/orgauth/orgauth/org/join"
)

func (r *run) drawInvite(o *organization) *step {
	email := prefer(r, addresses, func(email string) bool { return o.memberAt(email) == nil })
	if email == "" {
		return nil
	}
	if r.chance(30) {
		return r.stepToInvite(o, email, r.anyRole(o), pick(r, o.liveTeams()))
	}
	return r.stepToInvite(o, email, r.anyRole(o), nil)
}

// stepToInvite also invites into a team, unless that is nil.
func (r *run) stepToInvite(o *organization, email string, as *role, t *team) *step {
	i, open := &invitation{email: email, role: as}, r.invitationOf(o, email)
	asked, needed, over := invite.SendParams{Email: email, Role: i.role.name, Resend: open != nil}, invitePeople, roles{i.role}
	what := email + " as " + i.role.name
	if open != nil {
		i.team, over = open.team, append(over, open.role)
	}
	if t != nil {
		i.team, asked.TeamIDs, needed, what = t, t.id, needed|updateTeams, what+" into "+t.name
	}
	return &step{
		what: what,
		may: func(by *credential) bool {
			return r.canGrant(by, o, needed, over...) && o.has(as) && o.memberAt(email) == nil && o.admitsAddress(email) && !o.directory.deactivated(email)
		},
		do: func(by actor) error {
			sent, err := r.Invites.Send(r.ctx, by, o.id, asked)
			i.id = sent.ID
			return err
		},
		then: func(by *credential) {
			sent := *i
			sent.sender, sent.expires = o.memberOf(by.user), r.world.now.Add(invitationLifetime)
			o.cancelInvitationTo(email)
			// One that is renewed keeps its id.
			o.invitations = append(filter(o.invitations, func(old *invitation) bool { return old.id != i.id }), &sent)
		},
	}
}

func (r *run) drawCancelInvitation(o *organization) *step {
	i := prefer(r, o.invitations, r.counts)
	if i == nil {
		return nil
	}
	return r.stepToCancel(o, i)
}

func (r *run) stepToCancel(o *organization, i *invitation) *step {
	return &step{
		what: i.email,
		may: func(by *credential) bool {
			return r.can(by, o, cancelInvitations) && !i.ended && (!r.counts(i) || r.can(by, o, 0, i.role))
		},
		do:   func(by actor) error { return errOf(r.Invites.Cancel(r.ctx, by, i.id)) },
		then: func(*credential) { i.ended = true },
	}
}

func (r *run) drawAccept(o *organization) *step {
	i := prefer(r, o.invitations, func(i *invitation) bool { return !i.ended })
	if i == nil {
		return nil
	}
	return r.stepToAccept(o, i)
}

func (r *run) stepToAccept(o *organization, i *invitation) *step {
	return &step{
		what: i.email + " as " + i.role.name,
		may:  func(by *credential) bool { return r.mayAccept(by, o, i) },
		near: func(by *credential) bool { return by.user.email == i.email },
		do: func(by actor) error {
			_, _, err := r.Invites.Accept(r.ctx, by, i.id)
			return err
		},
		then: func(by *credential) { r.accept(by.user, o, i) },
	}
}

func (r *run) drawCreateLink(o *organization) *step {
	l := &link{name: r.name("link"), role: r.anyRole(o), usesLeft: 1 + r.random.IntN(3), approval: r.chance(50)}
	return r.stepToCreateLink(o, l, pick(r, []time.Duration{10 * time.Hour, 7 * 24 * time.Hour}))
}

func (r *run) stepToCreateLink(o *organization, l *link, lifetime time.Duration) *step {
	var made join.Link
	return &step{
		what: fmt.Sprintf("%s as %s, %d uses in %v, approval %t", l.name, l.role.name, l.usesLeft, lifetime, l.approval),
		may:  func(by *credential) bool { return r.canGrant(by, o, invitePeople, l.role) && l.role != owner },
		do: func(by actor) (err error) {
			made, err = r.joins.CreateLink(r.ctx, by, join.LinkParams{OrganizationID: o.id, Label: l.name, Role: l.role.name, Lifetime: lifetime, MaxUses: l.usesLeft, Approval: l.approval})
			return err
		},
		then: func(by *credential) {
			address, err := url.Parse(made.URL)
			require.NoError(r.T, err)
			l.id, l.token, l.maker, l.expires = made.ID, address.Query().Get("token"), o.memberOf(by.user), r.world.now.Add(lifetime)
			o.links = append(o.links, l)
		},
	}
}

func (r *run) anyLink(o *organization) *link {
	return prefer(r, o.links, func(l *link) bool { return !l.ended && r.world.now.Before(l.expires) })
}

func (r *run) drawRevokeLink(o *organization) *step {
	l := r.anyLink(o)
	if l == nil {
		return nil
	}
	return &step{
		what: l.name,
		may: func(by *credential) bool {
			return r.can(by, o, invitePeople, l.role) && !l.ended && r.world.now.Before(l.expires)
		},
		do:   func(by actor) error { return r.joins.RevokeLink(r.ctx, by, o.id, l.id) },
		then: func(*credential) { l.ended = true },
	}
}

func (r *run) drawUseLink(o *organization) *step {
	l := r.anyLink(o)
	if l == nil {
		return nil
	}
	return r.stepToUseLink(o, l)
}

func (r *run) stepToUseLink(o *organization, l *link) *step {
	return &step{
		what: l.name,
		may:  func(by *credential) bool { return r.mayUse(by, o, l) },
		near: func(by *credential) bool { return o.memberOf(by.user) == nil },
		do:   func(by actor) error { return errOf(r.joins.Join(r.ctx, by, join.Way{Token: l.token})) },
		then: func(by *credential) {
			switch u := by.user; {
			case o.memberOf(u) != nil || l.approval && o.requestOf(u) != nil:
			case l.approval:
				l.usesLeft--
				o.requests = append(o.requests, &request{id: r.requestID(o, u), user: u, link: l, readmits: o.departed[u.email]})
			default:
				l.usesLeft--
				r.join(o, u, r.roleFor(o, u.email, l.role))
			}
		},
	}
}

func (r *run) requestID(o *organization, u *user) string {
	queue, err := r.joins.ListRequests(r.ctx, system, join.RequestQuery{OrganizationID: o.id})
	require.NoError(r.T, err)
	return find(queue, func(waiting join.Request) bool { return waiting.UserID == u.id }).ID
}

func (r *run) drawApprove(o *organization) *step {
	asked, given := prefer(r, o.requests, func(asked *request) bool { return !asked.ended }), r.anyRole(o)
	if asked == nil {
		return nil
	}
	u := asked.user
	return &step{
		what: u.email + " as " + given.name,
		may: func(by *credential) bool {
			return r.canGrant(by, o, invitePeople, given) && given != owner && !asked.ended && !u.deleted && !r.isBanned(u) &&
				r.mayComeUninvited(o, u.email) && (asked.readmits || !o.departed[u.email])
		},
		do: func(by actor) error { return errOf(r.joins.Approve(r.ctx, by, o.id, asked.id, given.name)) },
		then: func(*credential) {
			asked.ended = true
			r.join(o, u, r.roleFor(o, u.email, given))
		},
	}
}
