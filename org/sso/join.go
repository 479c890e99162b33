package sso

import (
	"cmp"
	"context"
	"errors"
	"slices"
	"strings"

	"github.com/orgauth/orgauth/internal/federation/flow"
	"github.com/orgauth/orgauth/internal/federation/linking"
	"github.com/orgauth/orgauth/internal/federation/ssoconfig"
	"github.com/orgauth/orgauth/internal/gate"
	"github.com/orgauth/orgauth/internal/kernel"
	"github.com/orgauth/orgauth/internal/tenancy"
	"github.com/orgauth/orgauth/org"
	"github.com/orgauth/orgauth/session"
	"github.com/orgauth/orgauth/storage"
)

var joinStep = gate.StepKind[pendingJoin]{Name: "sso-join"}

// pendingJoin is the input of the step.
type pendingJoin struct {
	ProviderID, ConnectionID string
	// Role is that of the person's group, unless NoGroup.
	Email, Role                      string
	NoGroup, GroupsUnknown, Disowned bool
}

// checkStatement refuses what a connection has no authority to say.
func (s *Service) checkStatement(ctx context.Context, c connection, said statement) error {
	switch {
	case said.Email == "":
		return errNoEmail
	case len(said.Subject) > maxIdentifier:
		return errLongSubject
	}
	if said.Disowned {
		// An address that nobody vouches for opens no account, but a linked subject needs none.
		if linked, err := s.linker.Linked(ctx, c.identity(said)); !linked || said.Subject == "" {
			return cmp.Or[error](err, errDisowned)
		}
	}
	if vouched, err := s.vouches(ctx, c.record, said.Email); !vouched {
		return cmp.Or[error](err, errForeignDomain)
	}
	return nil
}

// attempt finds or creates the user behind a statement. Nobody is created or claimed
// whom the organization would not let in. The caller is the session that the browser has, if any.
func (s *Service) attempt(ctx context.Context, caller *session.Session, c connection, said statement) (attempt gate.Attempt, created bool, err error) {
	if err := s.checkStatement(ctx, c, said); err != nil {
		return attempt, false, err
	}
	asStranger := s.checkAdmission(ctx, c, said, storage.User{})
	person, rules := s.describe(c, said)
	rules.SignUp = asStranger == nil && (s.users.Config.AllowSignUp || s.cfg.AlwaysSignUp)
	if gate.InPerson(caller) == nil {
		rules.SignedInAs = caller.User.ID
	}
	roles, err := s.tenancy.RolesIn(ctx, c.record.OrganizationID)
	if err != nil {
		return attempt, false, err
	}
	attempt, created, err = s.linker.Attempt(tenancy.WithOffer(ctx, c.record.OrganizationID, said.Email, offer(roles, c, said)), person, rules)
	if errors.Is(err, errOtherPerson) {
		err = cmp.Or(s.auditHolder(ctx, kernel.System, "sso.address_conflict", c.record, "", map[string]string{"email": said.Email}), err)
	}
	if flow.Code(err) == flow.SignUpDisabled {
		err = cmp.Or(asStranger, err)
	}
	if err != nil {
		return attempt, false, err
	}
	if attempt.ForRoles, err = s.vouchesFor(ctx, roles, c, attempt.UserID); err != nil {
		return attempt, false, err
	}
	step, err := joinStep.With(pendingJoin{
		ProviderID: c.record.ProviderID, ConnectionID: c.record.ID, Email: said.Email, Role: cmp.Or(said.GroupRole, c.DefaultRole, tenancy.Member),
		NoGroup: said.GroupRole == "", GroupsUnknown: said.GroupsUnknown, Disowned: said.Disowned,
	})
	attempt.Steps = slices.Insert(attempt.Steps, 0, step)
	return attempt, created, err
}

// leavesOwnersOut reports whether a connection that was saved under this role cannot vouch for an owner.
func leavesOwnersOut(savedBy string) bool {
	return savedBy != "" && !tenancy.Has(savedBy, tenancy.Owner)
}

// vouchesFor returns the [storage.Proof.ForRoles] of a user's sign-in through a connection.
func (s *Service) vouchesFor(ctx context.Context, roles tenancy.Roles, c connection, userID string) (string, error) {
	switch {
	case !leavesOwnersOut(c.SavedBy):
		return "", nil
	case roles.Cover(c.SavedBy, tenancy.Admin):
		return tenancy.Admin, nil
	}
	// Any connection can admit a plain member.
	list := append(roles.Grantable(c.SavedBy), tenancy.Member)
	member, err := s.tenancy.Members.GetMemberByUser(ctx, c.record.OrganizationID, userID)
	if err == nil && roles.Cover(c.SavedBy, member.Role) {
		list = append(list, strings.Split(member.Role, ",")...) // An imported role may be one that nobody has declared.
	}
	return strings.Join(slices.Compact(slices.Sorted(slices.Values(list))), ","), kernel.NotFoundAs(err, nil)
}

// describe puts a statement into the terms of package linking.
func (s *Service) describe(c connection, said statement) (linking.Person, linking.Rules) {
	rules := c.subjectRules(said)
	rules.Method, rules.ControlledBy, rules.Claim = session.MethodSSO, c.record.OrganizationID, true
	rules.MayLink = func(ctx context.Context, user storage.User) (bool, error) {
		err := s.checkAdmission(ctx, c, said, user)
		return err == nil, err
	}
	return linking.Person{
		ProviderID: ssoconfig.AccountProvider(c.record), Identity: c.identity(said),
		Email: said.Email, EmailVerified: !said.Disowned, Name: said.Name, Image: said.Image,
	}, rules
}

// offer is what a connection holds out to the person in a statement.
func offer(roles tenancy.Roles, c connection, said statement) tenancy.Offer {
	declared := func(role string) string {
		parsed, undeclared := roles.Parse(role)
		if role != "" && undeclared != nil {
			return tenancy.Member
		}
		return parsed
	}
	return tenancy.Offer{
		GroupRole: declared(said.GroupRole), DefaultRole: declared(c.DefaultRole), GroupsUnknown: said.GroupsUnknown,
		InvitedOnly: c.InvitedOnly, SyncRoles: c.SyncRoles, Ceiling: c.SavedBy,
	}
}

// applicant puts a statement, and its user if there is one yet, into the terms of package tenancy.
func (s *Service) applicant(ctx context.Context, c connection, said statement, user storage.User) (a tenancy.Applicant, mark storage.Hash, err error) {
	roles, err := s.tenancy.RolesIn(ctx, c.record.OrganizationID)
	if err != nil {
		return a, mark, err
	}
	a = tenancy.Applicant{OrganizationID: c.record.OrganizationID, Via: org.ViaSSO, User: user, Email: said.Email, Offer: offer(roles, c, said)}
	if said.Disowned && user.ID != "" {
		a.Email = "" // It may be someone else's.
	}
	if mark, err = s.admissionMark(ctx, a.OrganizationID, cmp.Or(a.Email, user.Email)); err == nil {
		a.WasMember, err = s.tenancy.Members.HasDeparted(ctx, a.OrganizationID, mark)
	}
	return a, mark, err
}

// checkAdmission returns the organization's refusal, if it has one.
func (s *Service) checkAdmission(ctx context.Context, c connection, said statement, user storage.User) error {
	a, _, err := s.applicant(ctx, c, said, user)
	if err != nil {
		return err
	}
	decision, err := s.tenancy.Decide(ctx, a)
	return cmp.Or(err, decision.Err())
}

// runJoinStep decides once more, since the attempt may have waited minutes for a second factor.
func (s *Service) runJoinStep(ctx context.Context, user storage.User, pending pendingJoin) error {
	c, err := s.resume(ctx, flow.Trip[visit]{Provider: pending.ProviderID, Data: visit{ConnectionID: pending.ConnectionID}})
	if err != nil {
		return err
	}
	if err := s.checkStatement(ctx, c, statement{Email: pending.Email}); err != nil {
		return err
	}
	said := statement{Email: pending.Email, GroupsUnknown: pending.GroupsUnknown, Disowned: pending.Disowned}
	if !pending.NoGroup {
		said.GroupRole = pending.Role
		// An organization's own role may have been renamed or deleted meanwhile.
		mapped := slices.ContainsFunc(c.GroupRoles, func(entry ssoconfig.GroupRole) bool { return entry.Role == pending.Role })
		said.GroupsUnknown = said.GroupsUnknown || !mapped && s.tenancy.HasOwnRoles()
	}
	a, mark, err := s.applicant(ctx, c, said, user)
	if err != nil {
		return err
	}
	member, err := s.tenancy.Admit(ctx, kernel.System, a)
	if err != nil || member.ID == "" || a.WasMember {
		return err
	}
	return s.tenancy.Members.RecordDeparture(ctx, a.OrganizationID, mark)
}
