package importing

import (
	"cmp"
	"context"
	"errors"
	"strings"

	"github.com/orgauth/orgauth/internal/emailaddr"
	"github.com/orgauth/orgauth/internal/ids"
	"github.com/orgauth/orgauth/internal/importrun"
	"github.com/orgauth/orgauth/internal/input"
	"github.com/orgauth/orgauth/internal/kernel"
	"github.com/orgauth/orgauth/internal/sessions"
	"github.com/orgauth/orgauth/storage"
)

const (
	badID        = "its id is not 1 to 128 visible ASCII characters"
	addressTaken = "another user has its address"
	userRemoved  = "its address or id had an account here, which was deleted or has moved"
)

func (r *run) writeUser(ctx context.Context, u User) (outcome, error) {
	o := outcome{kind: KindUser, origin: u.Origin, name: cmp.Or(u.Email, u.ID)}
	o.LeaveOut(u.LeaveOut)
	user := r.convertUser(&o, u)
	if o.LeftOut != "" {
		return o, nil
	}
	holder, err := r.kernel.Store.GetUserByEmail(ctx, user.Email)
	if kernel.NotFoundAs(err, nil) != nil {
		return o, err
	}
	age, err := r.ageOf(ctx, mark{KindUser, cmp.Or(u.ID, holder.ID), user.Email})
	switch {
	case err != nil:
	case age == earlierRun:
		err = r.revisitUser(ctx, &o, cmp.Or(u.ID, holder.ID), user, u)
	case holder.ID == "":
		err = r.createUser(ctx, &o, user, u)
	case holder.ID == u.ID && age == never:
		o.AlreadyThere, o.Remarks = true, nil // It came another way, such as at a sign-in.
		err = r.settle(ctx, holder)
	default:
		o.LeaveOut(addressTaken)
		err = r.yieldTo(ctx, holder, u.ID)
	}
	return o, err
}

// yieldTo remembers that a row has lost its address to a user.
func (r *run) yieldTo(ctx context.Context, holder storage.User, rowID string) error {
	if err := r.settle(ctx, holder); err != nil {
		return err
	}
	if rowID == "" || rowID == holder.ID {
		return r.put(ctx, rivalMark(holder.ID, rowID))
	}
	return r.noteIfContested(ctx, rowID)
}

// settle keeps a rerun from importing a row in the place of a user who has gone by then.
// A stranger's sign-up says nothing about the address's owner.
func (r *run) settle(ctx context.Context, holder storage.User) error {
	if unfinished, err := r.users.UnfinishedSignUp(ctx, holder); unfinished || err != nil {
		return err
	}
	return r.users.Settle(ctx, holder)
}

func (r *run) convertUser(o *outcome, u User) storage.User {
	email, ok := emailaddr.Normalize(u.Email)
	switch {
	case strings.TrimSpace(u.Email) == "":
		o.LeaveOut("it has no email address")
	case !ok:
		o.LeaveOut("its email is not an address that mail can be sent to")
	case u.ID != "" && !ids.Fits(u.ID):
		o.LeaveOut(badID)
	}
	user := storage.User{
		ID: cmp.Or(u.ID, ids.New()), Email: email, EmailVerified: u.EmailVerified, Role: sessions.DefaultRole,
		Name: o.line("name", u.Name, input.MaxName), Image: o.image(u.Image), CreatedAt: r.created(o, u.CreatedAt), UpdatedAt: r.now,
	}
	if user.Banned = u.Banned; u.Banned {
		user.BanReason = o.line("ban reason", u.BanReason, importrun.MaxBanReason)
		if u.BanExpiresAt.Year() < lastYear { // A later end is none.
			user.BanExpiresAt = u.BanExpiresAt.UTC()
		}
		sessions.ClearLapsedBan(&user, r.now)
	}
	return user
}

func (r *run) createUser(ctx context.Context, o *outcome, user storage.User, u User) error {
	if err := r.noteIfContested(ctx, u.ID); err != nil {
		return err
	}
	if r.contested[contestedID{KindUser, u.ID}] {
		o.LeaveOut("its id is here with another address")
		return nil
	}
	if settled, err := r.users.Settled(ctx, user); settled || err != nil {
		o.LeaveOut(userRemoved)
		return err
	}
	err := r.kernel.Store.CreateUser(ctx, user)
	if errors.Is(err, storage.ErrConflict) {
		o.LeaveOut(addressTaken) // By a sign-up of a moment ago.
		return nil
	}
	if err == nil {
		err = r.users.Settle(ctx, user)
	}
	if err == nil {
		err = r.put(ctx, mark{KindUser, user.ID, user.Email})
	}
	if err != nil {
		return err
	}
	o.Remarks = append(o.Remarks, u.Remarks...)
	if user.Banned {
		o.Remark("it is banned, and stays so")
	}
	if !user.EmailVerified {
		o.Remark("its address is not verified: it must be before a sign-in, unless AllowUnverified is set, and a reset or mailed sign-in then drops its password and identities")
	}
	if u.HadSecondFactor {
		o.Remark("its second factor stays behind, so it signs in without one until it adds another")
	}
	return r.addCredentials(ctx, o, user, u)
}

func (r *run) noteIfContested(ctx context.Context, id string) error {
	if id == "" {
		return nil
	}
	holder, err := r.kernel.Store.GetUser(ctx, id)
	if err != nil {
		return kernel.NotFoundAs(err, nil)
	}
	r.contested[contestedID{KindUser, id}] = true
	return r.settle(ctx, holder)
}

// revisitUser is for a row that an earlier run imported. It adds only a password that was missing then.
func (r *run) revisitUser(ctx context.Context, o *outcome, id string, wanted storage.User, u User) error {
	user, err := r.kernel.Store.LockUser(ctx, id)
	if err != nil {
		o.LeaveOut(userRemoved)
		return kernel.NotFoundAs(err, nil)
	}
	o.AlreadyThere, o.Remarks = true, nil
	if sessions.ClearLapsedBan(&user, r.now); wanted.Banned && !user.Banned {
		o.Remark("it is banned in the source but not here, and an import changes no user")
		return nil
	}
	hash, _ := storedHash(u, wanted.Email)
	if hash == "" {
		return nil
	}
	if waits, err := awaitsPassword.Exists(ctx, r.kernel, id); !waits {
		return err
	}
	// Without an id, only proof of the address on both sides ties a row to a user.
	rival, err := r.ageOf(ctx, rivalMark(id, u.ID))
	if err != nil || rival != never || u.ID == "" && (!u.EmailVerified || !user.EmailVerified) {
		o.LeaveOut("a user without a password has its address, and nothing shows that this row's hash is theirs")
		return err
	}
	if err := awaitsPassword.Delete(ctx, r.kernel, id); err != nil {
		return err
	}
	if err = r.createPassword(ctx, id, hash); err == nil {
		o.Remark("it was here without a password, which is now added")
	}
	return kernel.ConflictAs(err, nil)
}
