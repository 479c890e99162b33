package modeltest

import "time"

// stepKind draws steps of one kind. It draws nil if the world has nothing to aim one at.
type stepKind struct {
	name   string
	weight int
	draw   func(*run) *step
}

// No step of these kinds is ever forbidden.
const waiting, signingOut = "wait", "sign out"

var kinds = []stepKind{
	{waiting, 4, (*run).wait},
	{"create user", 3, (*run).drawCreateUser},
	{"sign in", 7, (*run).drawSignIn},
	{"revoke session", 1, (*run).drawRevokeSession},
	{signingOut, 1, (*run).drawSignOut},
	{"sign out everywhere", 1, (*run).drawSignOutEverywhere},
	{"ban", 1, (*run).drawBan},
	{"unban", 2, (*run).drawUnban},
	{"delete user", 1, (*run).drawDeleteUser},

	{"set platform role", 2, (*run).drawPlatformRole},
	{"impersonate", 5, (*run).drawImpersonate},
	{"stop impersonating", 1, (*run).drawStopImpersonating},
	{"enrol", 4, (*run).drawEnrol},
	{"pass second factor", 1, (*run).drawPassFactor},
	{"disable two-factor", 2, (*run).drawDisableTwoFactor},
	{"reset two-factor", 1, (*run).drawResetTwoFactor},

	{"create organization", 3, (*run).drawCreateOrganization},
	{"delete organization", 1, (*run).drawDeleteOrganization},
	{"switch", 2, inOrganization((*run).drawSwitch)},
	{"add member", 2, inOrganization((*run).drawAddMember)},
	{"set role", 6, inOrganization((*run).drawSetRole)},
	{"remove member", 2, inOrganization((*run).drawRemoveMember)},
	{"leave", 2, inOrganization((*run).drawLeave)},
	{"set policy", 4, inOrganization((*run).drawSetPolicy)},
	{"create role", 2, inOrganization((*run).drawCreateRole)},
	{"edit role", 3, inOrganization((*run).drawEditRole)},
	{"rename role", 1, inOrganization((*run).drawRenameRole)},
	{"delete role", 1, inOrganization((*run).drawDeleteRole)},

	{"invite", 5, inOrganization((*run).drawInvite)},
	{"cancel invitation", 1, inOrganization((*run).drawCancelInvitation)},
	{"accept invitation", 5, inOrganization((*run).drawAccept)},
	{"create link", 2, inOrganization((*run).drawCreateLink)},
	{"revoke link", 1, inOrganization((*run).drawRevokeLink)},
	{"use link", 5, inOrganization((*run).drawUseLink)},
	{"approve request", 3, inOrganization((*run).drawApprove)},
	{"save connection", 2, inOrganization((*run).drawSaveConnection)},
	{"single sign-on", 6, inOrganization((*run).drawSingleSignOn)},

	{"make directory token", 1, inOrganization((*run).drawMakeDirectoryToken)},
	{"revoke directory token", 1, inOrganization((*run).drawRevokeDirectoryToken)},
	{"create record", 3, byDirectory((*run).drawCreateRecord)},
	{"activate record", 2, byDirectory((*run).drawActivateRecord)},
	{"deactivate record", 2, byDirectory((*run).drawDeactivateRecord)},
	{"delete record", 1, byDirectory((*run).drawDeleteRecord)},
	{"create group", 2, byDirectory((*run).drawCreateGroup)},
	{"change group", 5, byDirectory((*run).drawChangeGroup)},
	{"delete group", 1, byDirectory((*run).drawDeleteGroup)},
	{"map group", 2, inOrganization((*run).drawMapGroup)},

	{"create team", 2, inOrganization((*run).drawCreateTeam)},
	{"delete team", 1, inTeam((*run).drawDeleteTeam)},
	{"add to team", 3, inTeam((*run).drawAddToTeam)},
	{"remove from team", 2, inTeam((*run).drawRemoveFromTeam)},
	{"set lead", 2, inTeam((*run).drawSetLead)},
	{"link group", 2, inTeam((*run).drawLinkGroup)},

	{"create personal key", 3, inOrganization((*run).drawPersonalKey)},
	{"create organization key", 1, inOrganization((*run).drawSharedKey)},
	{"switch key", 1, (*run).drawSwitchKey},
	{"delete key", 1, (*run).drawDeleteKey},
	{"forbid keys", 1, inOrganization((*run).drawForbidKeys)},
	{"consent", 3, inOrganization((*run).drawConsent)},
	{"refresh", 3, inOrganization((*run).drawRefresh)},
	{"narrow consent", 1, inOrganization((*run).drawNarrowConsent)},
	{"withdraw consent", 1, inOrganization((*run).drawWithdrawConsent)},
	{"revoke app", 1, inOrganization((*run).drawRevokeApp)},
	{"forbid apps", 1, inOrganization((*run).drawForbidApps)},
}

// opening gives the random steps something to work on.
var opening = []string{
	"create user", "create user", "create user", "create user", "create user", "sign in", "sign in", "sign in", "sign in",
	"create organization", "create organization", "create role", "add member", "add member", "add member", "add member",
	"save connection", "make directory token", "make directory token", "make directory token", "create group", "create team",
	"save connection", "sign in", "sign in", "set platform role", "enrol", "enrol", "impersonate",
}

// sensitive steps follow the opening, from its impersonation or from a session that lacks its user's second factor.
var sensitive = []string{"enrol", "disable two-factor", "delete user", "create personal key", "consent", "invite"}

func kindNamed(name string) stepKind {
	return find(kinds, func(k stepKind) bool { return k.name == name })
}

// The people and domains are few, so that features keep meeting.
var (
	domains   = []string{"acme.test", "beta.test"}
	addresses = []string{platformAdmin, "bob@acme.test", "cy@acme.test", "dee@acme.test", "eve@beta.test", "fay@beta.test", "gus@beta.test", "hal@else.test"}
)

// anyOrganization is seldom a deleted one.
func (r *run) anyOrganization() *organization {
	if !r.settingUp && r.chance(3) {
		return pick(r, r.organizations)
	}
	return pick(r, filter(r.organizations, func(o *organization) bool { return !o.deleted }))
}

func inOrganization(draw func(*run, *organization) *step) func(*run) *step {
	return func(r *run) *step {
		o := r.anyOrganization()
		if o == nil {
			return nil
		}
		s := draw(r, o)
		if s != nil {
			s.in = o
		}
		return s
	}
}

func (r *run) anyRole(o *organization) *role { return pick(r, o.allRoles()) }

func (r *run) roleBelowOwner(o *organization) *role { return pick(r, o.allRoles()[1:]) }

func (r *run) somePerms(of perms) perms { return perms(r.random.Uint32()|r.random.Uint32()) & of }

func (r *run) wait() *step {
	d := pick(r, []time.Duration{time.Minute, 20 * time.Minute, 2 * time.Hour, 5 * time.Hour, 13 * time.Hour, 30 * time.Hour})
	return &step{what: d.String(), allowed: true, do: func(actor) error { return nil }, then: func(*credential) { r.advance(d) }}
}
