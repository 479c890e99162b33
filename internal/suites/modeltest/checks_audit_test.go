package modeltest

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/stretchr/testify/require"

	"github.com/orgauth/orgauth/storage"
)

// fact is something that gives or bounds access, and the audit actions that may account for each
// way in which it can change. Those are separated by spaces.
type fact struct {
	value                  string
	organizationID, userID string
	made, changed, gone    string
}

// factKey is a thing of the model, and the aspect of it that is meant.
type factKey struct {
	of, and any
	aspect  string
}

// facts describes the model. What only runs out with time is no change, so expiry plays no part.
func (w *world) facts() map[factKey]fact {
	all := map[factKey]fact{}
	for _, u := range filter(w.users, func(u *user) bool { return !u.deleted }) {
		all[factKey{of: u, aspect: "account"}] = fact{userID: u.id, made: "user.created", gone: "user.deleted"}
		if u.isAdmin {
			all[factKey{of: u, aspect: "platform role"}] = fact{userID: u.id, made: "user.role_changed", gone: "user.role_changed user.deleted"}
		}
		if u.twoFactor {
			all[factKey{of: u, aspect: "two-factor"}] = fact{userID: u.id, made: "two_factor.added", gone: "two_factor.disabled user.deleted"}
		}
		if u.banned {
			all[factKey{of: u, aspect: "ban"}] = fact{value: u.bannedUntil.String(), userID: u.id, made: "user.banned", changed: "user.banned", gone: "user.unbanned user.deleted"}
		}
	}
	for _, c := range filter(w.credentials, func(c *credential) bool { return !c.ended }) {
		switch key := (factKey{of: c, aspect: c.name}); {
		case c.impersonating():
			all[key] = fact{userID: c.user.id, made: "impersonation.started", gone: "impersonation.stopped"}
		case c.kind == browser:
			all[key] = fact{userID: c.user.id, made: "session.created", gone: "session.revoked session.revoked_all session.created user.banned"}
		case c.kind == personalKey, c.kind == sharedKey:
			all[key] = fact{fmt.Sprint(c.disabled), c.in.id, c.userID(), "api_key.created", "api_key.enabled api_key.disabled", "api_key.deleted"}
		}
	}
	for _, o := range filter(w.organizations, func(o *organization) bool { return !o.deleted }) {
		note := func(key factKey, userID string, value any, made, changed, gone string) {
			all[key] = fact{fmt.Sprint(value), o.id, userID, made, changed, gone + " organization.deleted"}
		}
		o.noteSettings(note)
		o.notePeople(note)
	}
	return all
}

type noteFact func(key factKey, userID string, value any, made, changed, gone string)

func (o *organization) noteSettings(note noteFact) {
	p := o.policy
	note(factKey{o, nil, "keys policy"}, "", p.noKeys, "organization.created", "api_key.forbidden api_key.allowed", "")
	note(factKey{o, nil, "apps policy"}, "", p.noOutsideApps, "organization.created", "oauth.outside_apps_forbidden oauth.outside_apps_allowed", "")
	p.noKeys, p.noOutsideApps = false, false
	note(factKey{o, nil, "policy"}, "", p, "organization.created", "organization.policy_changed", "")
	for _, r := range o.ownRoles {
		note(factKey{r, nil, "role"}, "", uint32(r.perms), "role.created", "role.updated", "role.deleted")
		note(factKey{r, nil, "role's name"}, "", r.name, "role.created", "role.renamed", "role.deleted")
	}
	for _, c := range o.connections {
		value := fmt.Sprintf("%p %p %t %t %t %t %t", c.defaultRole, c.staffRole, c.savedBy.owns(), c.enabled, c.invitedOnly, c.syncRoles, c.trustsFactor)
		note(factKey{c, nil, "connection"}, "", value, "sso.connection_created", "sso.connection_updated role.deleted", "")
	}
	for _, t := range filter(o.directory.tokens, func(t *directoryToken) bool { return !t.ended }) {
		note(factKey{t, nil, "directory token"}, "", "", "scim.token_created scim.token_rotated", "", "scim.token_revoked scim.token_rotated")
	}
	for _, g := range o.directory.groups {
		note(factKey{g, nil, "group"}, "", fmt.Sprintf("%p", g.role), "scim.group_created", "scim.group_mapped role.deleted", "scim.group_deleted")
	}
	for _, l := range filter(o.links, func(l *link) bool { return !l.ended }) {
		note(factKey{l, nil, "link"}, "", l.usesLeft, "join_link.created", "join_link.used member.added", "join_link.revoked")
	}
	for _, t := range filter(o.teams, func(t *team) bool { return !t.deleted }) {
		note(factKey{t, nil, "team"}, "", "", "team.created", "", "team.deleted")
		for _, g := range filter(o.directory.groups, func(g *group) bool { return t.groups[g] }) {
			note(factKey{t, g, "team's group"}, "", "", "team.group_linked", "", "team.group_unlinked team.deleted scim.group_deleted")
		}
	}
}

func (o *organization) notePeople(note noteFact) {
	for _, m := range o.members {
		note(factKey{m, nil, "membership"}, m.user.id, uint32(m.roles.perms()), "member.added", "member.role_changed role.updated", "member.removed")
		for _, t := range filter(o.teams, func(t *team) bool { return t.holds(m) }) {
			note(factKey{t, m, "place in a team"}, m.user.id, t.leads[m], "team.member_added", "team.lead_added team.lead_removed", "team.member_removed team.deleted member.removed")
		}
	}
	for _, i := range filter(o.invitations, func(i *invitation) bool { return !i.ended }) {
		note(factKey{i, nil, "invitation"}, "", i.expires, "invitation.sent", "invitation.sent", "invitation.accepted invitation.canceled invitation.sent")
	}
	for _, r := range filter(o.directory.records, func(r *record) bool { return !r.deleted }) {
		note(factKey{r, nil, "record"}, "", r.active, "scim.user_created", "scim.user_deactivated scim.user_reactivated", "scim.user_deleted")
		for _, g := range filter(o.directory.groups, func(g *group) bool { return g.records[r] }) {
			note(factKey{g, r, "place in a group"}, "", "", "scim.group_member_added", "", "scim.group_member_removed scim.group_deleted scim.user_deleted")
		}
	}
	for _, c := range filter(o.consents, func(c *consent) bool { return !c.withdrawn }) {
		note(factKey{c, nil, "consent"}, c.under.user.id, uint32(c.scopes), "oauth.consent_given", "oauth.consent_given oauth.consent_narrowed", "oauth.consent_withdrawn oauth.app_revoked")
		for _, f := range filter(c.families, func(f *family) bool { return f.revoked }) {
			note(factKey{f, nil, "revocation"}, c.under.user.id, "", "oauth.reuse_detected", "", "oauth.consent_withdrawn oauth.app_revoked")
		}
	}
}

// ofRefusals are the actions that a refused call may leave in the log.
var ofRefusals = []string{"sign_in.failed", "two_factor.failed", "oauth.reuse_detected"}

// checkAudit requires an event for every fact that a step has changed, and that events name no
// other actor than those given, if any are. A refused step must claim no change.
func (r *run) checkAudit(before map[factKey]fact, events []storage.AuditEvent, accepted bool, actors ...*credential) error {
	after := r.facts()
	var actions []string
	for _, e := range events {
		actions = append(actions, e.Action)
		if !accepted && !slices.Contains(ofRefusals, e.Action) {
			return fmt.Errorf("a refused step was audited as %s", e.Action)
		}
		if actors != nil && e.ActorID != "" && !ofImpersonation(e) && !slices.ContainsFunc(actors, func(by *credential) bool { return by.didThis(e) }) {
			return fmt.Errorf("%s names another actor", e.Action)
		}
	}
	var faults []error
	need := func(key factKey, f fact, change, accounts string) {
		if !slices.ContainsFunc(events, func(e storage.AuditEvent) bool {
			return slices.Contains(strings.Fields(accounts), e.Action) && (f.organizationID == "" || e.OrganizationID == f.organizationID) &&
				(f.userID == "" || e.UserID == f.userID || !isPersonal(e.Action))
		}) {
			faults = append(faults, fmt.Errorf("not audited: %s %s, which needs one of [%s]; the log has %v", key.aspect, change, accounts, actions))
		}
		for _, by := range actors {
			if by.user != nil && !slices.ContainsFunc(events, func(e storage.AuditEvent) bool { return by.didThis(e) || e.ImpersonatorID == by.user.id }) {
				faults = append(faults, fmt.Errorf("none of the events %v names %s", actions, by.name))
			}
		}
	}
	for key, f := range after {
		if old, was := before[key]; !was {
			need(key, f, "made", f.made)
		} else if old.value != f.value {
			need(key, f, "changed", f.changed)
		}
	}
	for key, f := range before {
		if _, is := after[key]; !is {
			need(key, f, "ended", f.gone)
		}
	}
	return cmp.Or(faults...)
}

// didThis demands both ids of an impersonation.
func (c *credential) didThis(e storage.AuditEvent) bool {
	return e.ActorID == c.userID() && e.ImpersonatorID == c.impersonatorID()
}

// ofImpersonation is true for its start and its end, which name the two people in it, whoever caused them.
func ofImpersonation(e storage.AuditEvent) bool {
	return e.ImpersonatorID != "" && (strings.HasPrefix(e.Action, "impersonation.") || e.Action == "session.created")
}

// isPersonal is false for the events that stand for a change to many people.
func isPersonal(action string) bool {
	return !slices.Contains([]string{"organization.deleted", "role.updated", "team.deleted", "oauth.app_revoked"}, action)
}

func (r *run) newEvents() (events []storage.AuditEvent) {
	for q := (storage.AuditQuery{Limit: 8}); ; q.BeforeID = events[len(events)-1].ID {
		page, err := r.Auth.ListAuditEvents(r.ctx, q)
		require.NoError(r.T, err)
		page = filter(page, func(e storage.AuditEvent) bool { return e.ID > r.lastEventID })
		if events = append(events, page...); len(page) < q.Limit {
			break
		}
	}
	if len(events) > 0 {
		r.lastEventID = events[0].ID
	}
	// A background job records that an impersonation has run out, during whichever step it happens to run.
	return filter(events, func(e storage.AuditEvent) bool {
		return e.Action != "impersonation.stopped" || e.Details["reason"] != "expired"
	})
}
