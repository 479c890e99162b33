package importing

import (
	"cmp"
	"context"
	"errors"
	"slices"
	"strings"
	"time"

	"github.com/orgauth/orgauth/internal/ids"
	"github.com/orgauth/orgauth/internal/input"
	"github.com/orgauth/orgauth/internal/kernel"
	"github.com/orgauth/orgauth/internal/sessions"
	"github.com/orgauth/orgauth/internal/slugs"
	"github.com/orgauth/orgauth/internal/tenancy"
	"github.com/orgauth/orgauth/storage"
)

// lastYear is past the times that every store keeps.
const lastYear = 2200

func (r *run) created(o *outcome, at time.Time) time.Time {
	if at.IsZero() {
		return r.now
	}
	if at.Unix() <= 0 || at.Year() >= lastYear {
		o.Remark("its time of creation is impossible, and becomes now")
		return r.now
	}
	return at.UTC().Truncate(time.Millisecond)
}

func cleanSlug(slug string) string { return strings.ToLower(strings.TrimSpace(slug)) }

func (r *run) writeOrganization(ctx context.Context, row Organization) (outcome, error) {
	o := outcome{kind: KindOrganization, origin: row.Origin, name: cmp.Or(row.Slug, row.Name, row.ID)}
	organization := storage.Organization{
		ID: cmp.Or(row.ID, ids.New()), Name: cmp.Or(o.line("name", row.Name, input.MaxName), cleanSlug(row.Slug)), Slug: cleanSlug(row.Slug),
		Logo: o.image(row.Logo), CreatedAt: r.created(&o, row.CreatedAt),
	}
	switch {
	case !slugs.Valid(organization.Slug):
		o.LeaveOut("its slug is not 1 to 63 letters, digits and hyphens, with no hyphen at either end")
	case !ids.Fits(organization.ID):
		o.LeaveOut(badID)
	}
	if o.LeftOut != "" {
		return o, nil
	}
	id, age, err := r.findOrganization(ctx, row.ID, organization.Slug)
	if err == nil && age == earlierRun {
		o.AlreadyThere, o.Remarks = true, nil
		if row.ID == "" && strings.TrimSpace(row.Name) != "" {
			err = r.checkName(ctx, &o, id, organization)
		}
	} else if err == nil {
		err = r.createOrganization(ctx, &o, organization)
	}
	if o.LeftOut != "" && age == never && row.ID != "" {
		r.contested[contestedID{KindOrganization, row.ID}] = true
	}
	return o, err
}

// checkName leaves out a row that shares only its slug with an earlier import's organization, as different names can come to one slug.
func (r *run) checkName(ctx context.Context, o *outcome, id string, wanted storage.Organization) error {
	age, err := r.ageOf(ctx, nameMark(id, wanted.Name))
	if age == never {
		o.LeaveOut("an earlier import gave its slug to an organization with another name")
		r.contested[contestedID{kindSlug, wanted.Slug}] = true
	}
	return err
}

func (r *run) createOrganization(ctx context.Context, o *outcome, organization storage.Organization) error {
	byID, bySlug := mark{KindOrganization, organization.ID, ""}, mark{KindOrganization, "", organization.Slug}
	for _, m := range []mark{byID, bySlug} {
		if age, err := r.ageOf(ctx, m); age == earlierRun || err != nil {
			o.LeaveOut("an earlier import had its id or slug, for one that is another, or was deleted or renamed here")
			return err
		}
	}
	err := r.organizations.CreateOrganization(ctx, organization)
	if errors.Is(err, storage.ErrConflict) {
		o.LeaveOut("another organization has its slug or id")
		return nil
	}
	if err != nil {
		return err
	}
	return r.put(ctx, byID, bySlug, mark{KindOrganization, organization.ID, organization.Slug}, nameMark(organization.ID, organization.Name))
}

// findOrganization returns the id of one that an import made and that is still there. Otherwise the age is never.
func (r *run) findOrganization(ctx context.Context, id, slug string) (string, age, error) {
	var found storage.Organization
	err := storage.ErrNotFound
	if ids.Fits(id) {
		found, err = r.organizations.GetOrganization(ctx, id)
	} else if id == "" && slugs.Valid(slug) && !r.contested[contestedID{kindSlug, slug}] {
		found, err = r.organizations.GetOrganizationBySlug(ctx, slug)
	}
	if err != nil {
		return "", never, kernel.NotFoundAs(err, nil)
	}
	age, err := r.ageOf(ctx, mark{KindOrganization, found.ID, slug})
	return found.ID, age, err
}

// checkOwner runs when all members are in.
func (r *run) checkOwner(ctx context.Context, row Organization) error {
	id, age, err := r.findOrganization(ctx, row.ID, cleanSlug(row.Slug))
	if age == never {
		return err
	}
	owners, err := r.memberships().Owners(ctx, id)
	if err == nil && !slices.ContainsFunc(owners, func(owner storage.MemberUser) bool { return !sessions.Banned(&owner.User, r.now) }) {
		const ownerless = "it has no owner who can sign in; import a member with the role owner"
		r.report.of(KindOrganization).AddRemark(ownerless)
		r.tell(outcome{kind: KindOrganization, origin: row.Origin, name: row.Slug}, ownerless)
	}
	return err
}

// memberships serves the questions that need only the store.
func (r *run) memberships() *tenancy.Tenancy { return &tenancy.Tenancy{Members: r.members} }
