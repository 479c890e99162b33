package modeltest

import (
	"fmt"
	"time"

	"github.com/orgauth/orgauth/auth/apikey"
)

func (r *run) drawPersonalKey(o *organization) *step { return r.drawKey(o, personalKey) }

func (r *run) drawSharedKey(o *organization) *step { return r.drawKey(o, sharedKey) }

func (r *run) drawKey(o *organization, kind kind) *step {
	limit := everything
	if r.chance(50) {
		limit = readNotes | r.somePerms(pick(r, []perms{0, writeNotes | removeMembers, writeNotes | payBills}))
	}
	return r.stepToMakeKey(o, kind, limit, pick(r, []time.Duration{0, 24 * time.Hour}))
}

// stepToMakeKey makes a key with a list of permissions, or for a limit of everything with all of its maker's.
func (r *run) stepToMakeKey(o *organization, kind kind, limit perms, lifetime time.Duration) *step {
	c := &credential{kind: kind, name: r.name("key"), in: o, limit: limit}
	asked, what := apikey.CreateParams{OrganizationID: o.id, Shared: kind == sharedKey, Lifetime: lifetime}, c.name
	var needed perms
	if kind == sharedKey {
		needed = createKeys
	}
	if asked.AllPermissions = limit == everything; !asked.AllPermissions {
		asked.Permissions, needed, what = declared(limit), needed|limit, fmt.Sprint(c.name, " ", limit)
	}
	return &step{
		what: fmt.Sprint(what, " for ", asked.Lifetime),
		may: func(by *credential) bool {
			return r.can(by, o, needed) && r.fresh(by) && !o.policy.noKeys && (kind == sharedKey || by.user != nil)
		},
		do: func(by actor) error {
			made, err := r.keys.Create(r.ctx, by, asked)
			c.id, c.secret = made.ID, made.Secret
			return err
		},
		then: func(by *credential) {
			if kind == personalKey {
				c.user, c.under, c.proofs = by.user, o.memberOf(by.user), by.proofs
			} else {
				c.limit &= r.rolesOf(by, o).perms()
			}
			if asked.Lifetime > 0 {
				c.expires = r.world.now.Add(asked.Lifetime)
			}
			r.credentials = append(r.credentials, c)
		},
	}
}

func (r *run) anyKey() *credential {
	return prefer(r, filter(r.credentials, func(c *credential) bool { return c.kind == personalKey || c.kind == sharedKey }), (*credential).stored)
}

// stored reports whether a key still exists, though it may be switched off or have expired.
func (c *credential) stored() bool {
	return !c.ended && !c.in.deleted && (c.under == nil || !c.under.ended)
}

// holdsKey says that its user may restrict a personal key, whatever the policy says.
func (w *world) holdsKey(by, key *credential) bool {
	return key.user != nil && by.user == key.user && w.reaches(by, key.in)
}

func (r *run) drawSwitchKey() *step {
	c := r.anyKey()
	if c == nil {
		return nil
	}
	enable := c.disabled
	return &step{
		what: fmt.Sprint(c.name, " to ", enable), in: c.in,
		may: func(by *credential) bool {
			switch {
			case !c.stored() || enable && (!r.fresh(by) || r.expired(c)):
				return false
			case c.kind == personalKey:
				return r.holdsKey(by, c) && (!enable || r.can(by, c.in, 0))
			}
			return r.can(by, c.in, updateKeys) && (!enable || r.can(by, c.in, c.limit))
		},
		do: func(by actor) error {
			return errOf(r.keys.Update(r.ctx, by, c.id, apikey.UpdateParams{Enabled: &enable}))
		},
		then: func(*credential) { c.disabled = !enable },
	}
}

func (r *run) drawDeleteKey() *step {
	c := r.anyKey()
	if c == nil {
		return nil
	}
	return &step{
		what: c.name, in: c.in,
		may:  func(by *credential) bool { return c.stored() && (r.holdsKey(by, c) || r.can(by, c.in, deleteKeys)) },
		do:   func(by actor) error { return r.keys.Delete(r.ctx, by, c.id) },
		then: func(*credential) { c.ended = true },
	}
}

func (r *run) drawForbidKeys(o *organization) *step {
	forbid := !o.policy.noKeys && r.chance(60)
	return &step{
		what: fmt.Sprint(forbid),
		may:  func(by *credential) bool { return r.can(by, o, updateOrganization) && (forbid || r.fresh(by)) },
		do:   func(by actor) error { return r.keys.SetForbidden(r.ctx, by, o.id, forbid) },
		then: func(*credential) { o.policy.noKeys = forbid },
	}
}
