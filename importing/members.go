package importing

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/orgauth/orgauth/internal/emailaddr"
	"github.com/orgauth/orgauth/internal/ids"
	"github.com/orgauth/orgauth/internal/kernel"
	"github.com/orgauth/orgauth/internal/tenancy"
	"github.com/orgauth/orgauth/storage"
)

func (r *run) writeMember(ctx context.Context, row Member) (outcome, error) {
	o := outcome{kind: KindMember, origin: row.Origin, name: cmp.Or(row.Email, row.UserID) + " in " + cmp.Or(row.OrganizationSlug, row.OrganizationID)}
	member := storage.Member{ID: ids.New(), Role: roles(&o, row.Role), CreatedAt: r.created(&o, row.CreatedAt)}
	user, err := r.findUser(ctx, row.UserID, row.Email)
	if err != nil {
		return o, err
	}
	organizationID, age, err := r.findOrganization(ctx, row.OrganizationID, cleanSlug(row.OrganizationSlug))
	if age == never || row.OrganizationSlug == "" && r.contested[contestedID{KindOrganization, row.OrganizationID}] {
		o.LeaveOut("its organization is not imported")
	} else if user.ID == "" {
		o.LeaveOut("its user is not imported")
	}
	if err != nil || o.LeftOut != "" {
		return o, err
	}
	member.OrganizationID, member.UserID = organizationID, user.ID
	if age == earlierRun {
		return o, r.addToEarlier(ctx, &o, member, user)
	}
	return o, r.createMember(ctx, &o, member)
}

func (r *run) createMember(ctx context.Context, o *outcome, member storage.Member) error {
	err := r.members.CreateMember(ctx, member)
	if errors.Is(err, storage.ErrConflict) {
		o.LeaveOut("another row has made its user a member of that organization")
		return nil
	}
	if err != nil {
		return err
	}
	return r.put(ctx, mark{KindMember, member.OrganizationID, member.UserID})
}

// addToEarlier is for an organization that may be in use.
func (r *run) addToEarlier(ctx context.Context, o *outcome, member storage.Member, user storage.User) error {
	age, err := r.ageOf(ctx, mark{KindMember, member.OrganizationID, member.UserID})
	if err != nil {
		return err
	}
	switch present, err := r.members.GetMemberByUser(ctx, member.OrganizationID, member.UserID); {
	case err == nil && age != thisRun:
		if o.AlreadyThere, o.Remarks = true, nil; present.Role != member.Role {
			o.Remark("it has another role here, which stays")
		}
		return nil
	case kernel.NotFoundAs(err, nil) != nil:
		return err
	}
	if departed, err := r.memberships().HasDeparted(ctx, member.OrganizationID, user.Email); departed || age == earlierRun || err != nil {
		o.LeaveOut("its user has left that organization here, or was removed")
		return err
	}
	if err := r.createMember(ctx, o, member); err != nil || o.LeftOut != "" || r.DryRun {
		return err
	}
	return r.kernel.Audit(ctx, kernel.System, storage.AuditEvent{
		Action: "member.added", OrganizationID: member.OrganizationID, UserID: member.UserID,
		Details: map[string]string{"role": member.Role, "via": "import"},
	})
}

// findUser returns the zero user unless the one found is surely the person meant.
func (r *run) findUser(ctx context.Context, id, typed string) (user storage.User, err error) {
	email, isAddress := emailaddr.Normalize(typed)
	switch {
	case typed != "" && !isAddress:
	case ids.Fits(id) && (isAddress || !r.contested[contestedID{KindUser, id}]):
		user, err = r.kernel.Store.GetUser(ctx, id)
	case id == "" && isAddress:
		user, err = r.kernel.Store.GetUserByEmail(ctx, email)
	}
	if err != nil || user.ID == "" {
		return storage.User{}, kernel.NotFoundAs(err, nil)
	}
	if !isAddress || user.Email == email && (user.EmailVerified || id != "") {
		return user, nil
	}
	if age, err := r.ageOf(ctx, mark{KindUser, user.ID, email}); age == never {
		return storage.User{}, err
	}
	return user, nil
}

var (
	roleName     = regexp.MustCompile(`^[a-zA-Z][\w-]{0,31}$`)
	builtInRoles = []string{tenancy.Owner, tenancy.Admin, tenancy.Member}
)

// roles takes the built-in roles in any letter case.
func roles(o *outcome, list string) string {
	var names []string
	for name := range strings.SplitSeq(list, ",") {
		if name = strings.TrimSpace(name); slices.Contains(builtInRoles, strings.ToLower(name)) {
			name = strings.ToLower(name)
		}
		if name == "" || slices.Contains(names, name) {
			continue
		}
		if names = append(names, name); !roleName.MatchString(name) || len(names) > tenancy.MostRoles {
			o.LeaveOut(fmt.Sprintf("its roles are not up to %d names of up to 32 letters, digits and hyphens", tenancy.MostRoles))
			break
		}
		if !slices.Contains(builtInRoles, name) {
			o.Remark(fmt.Sprintf("its role %q allows nothing unless the host declares it", name))
		}
	}
	return cmp.Or(strings.Join(names, ","), tenancy.Member)
}
