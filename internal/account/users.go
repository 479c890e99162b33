// Package account is the only writer of users. It also keeps their passwords, decides
// what proving a mailbox gives, and moves a user to another address.
package account

import (
	"cmp"
	"context"
	"net/http"

	"github.com/orgauth/orgauth/internal/deadline"
	"github.com/orgauth/orgauth/internal/gate"
	"github.com/orgauth/orgauth/internal/ids"
	"github.com/orgauth/orgauth/internal/images"
	"github.com/orgauth/orgauth/internal/kernel"
	"github.com/orgauth/orgauth/internal/mailing"
	"github.com/orgauth/orgauth/internal/personal"
	"github.com/orgauth/orgauth/internal/refuse"
	"github.com/orgauth/orgauth/internal/sessions"
	"github.com/orgauth/orgauth/internal/sites"
	"github.com/orgauth/orgauth/storage"
)

// The refusals that concern a user's record.
var (
	ErrUserNotFound = refuse.With(http.StatusNotFound, "USER_NOT_FOUND", "There is no such user.")
	ErrEmailTaken   = refuse.Field("email", "USER_ALREADY_EXISTS_USE_ANOTHER_EMAIL", "An account with this address exists already.")
)

// Config is the host's rules for new users.
type Config struct {
	AllowSignUp         bool
	RequireVerification bool
	// SettleAddresses calls [Users.Settle] for each address that a user gives up.
	SettleAddresses bool
}

// Users creates, changes and deletes one application's users.
type Users struct {
	Config Config
	Events Events
	// Personal is what features add to exports and erasures.
	Personal *personal.Registry

	kernel  *kernel.Kernel
	gate    *gate.Gate
	methods *gate.Methods
	sites   *sites.Sites
	mail    *mailing.Sender
	images  images.Keeper
}

// Events run in the transaction that changes the user, except for SigningUp.
type Events struct {
	// SigningUp sees a user who is about to be created, and may refuse.
	SigningUp kernel.Event[storage.User]
	Created   kernel.Event[storage.User]
	// Verified follows the proof of an address. Changes to the user are stored and audited.
	Verified kernel.Event[*storage.User]
	// Claimed follows when an account goes to someone who may not be the one who set it up.
	Claimed kernel.Event[storage.User]
	// MovingBack comes before a change of address is undone. Take other locks here: once the address
	// is written, the user's row also holds up whoever stores something of theirs under such a lock.
	MovingBack kernel.Event[gate.Purge]
	// Banned follows a ban, and a change to one.
	Banned kernel.Event[storage.User]
	// PasswordReset follows when a mailed link, an admin or the host has set a locked user's password.
	PasswordReset kernel.Event[storage.User]
	// Unlinked follows when a user has removed one of their accounts.
	Unlinked kernel.Event[storage.Account]
	// Quitting comes first when users delete their own account, while all that is theirs is still there.
	Quitting kernel.Event[Quit]
	// Leaving lets features take a user who is being deleted out of what they share with
	// others. Deleting comes after it.
	Leaving  kernel.Event[storage.User]
	Deleting kernel.Event[storage.User]
	Deleted  kernel.Event[storage.User]
	// Weighing asks whether an account is worth more than its place in one organization.
	Weighing kernel.Event[*Stake]
	// Vouching asks whether a sign-up comes with a proof of its mailbox.
	Vouching kernel.Event[*Voucher]
}

// Quit is a user who is deleting their own account.
type Quit struct {
	Actor kernel.Actor
	User  storage.User
}

// Stake is the question of whether a user has, or is due, anything outside an
// organization. The user may have only an address so far. A listener that knows of
// something sets Elsewhere.
type Stake struct {
	User           storage.User
	OrganizationID string
	Elsewhere      bool
}

// NewUsers returns the owner of users.
func NewUsers(k *kernel.Kernel, g *gate.Gate, methods *gate.Methods, s *sites.Sites, mail *mailing.Sender, cfg Config) *Users {
	return &Users{Config: cfg, Personal: personal.NewRegistry(), kernel: k, gate: g, methods: methods, sites: s, mail: mail, images: images.New(k, s)}
}

// New fills in the id, role and times of a user who is about to be created.
func (u *Users) New(user storage.User) storage.User {
	now := u.kernel.Now()
	user.ID, user.Role, user.CreatedAt, user.UpdatedAt = ids.New(), cmp.Or(user.Role, sessions.DefaultRole), now, now
	return user
}

// Allow asks the host whether a user may be created.
func (u *Users) Allow(ctx context.Context, user storage.User) error {
	return u.Events.SigningUp.Emit(ctx, user)
}

// Create stores a user from [Users.New], whose fields the caller has checked and whom
// [Users.Allow] has let through. Create their first credential in the same
// transaction. Method names the way in, for the audit log.
func (u *Users) Create(ctx context.Context, actor kernel.Actor, asked storage.User, method string) (storage.User, error) {
	owner, image := images.Owner{UserID: asked.ID}, asked.Image
	asked.Image = u.images.Address(owner, image)
	return kernel.Transact(ctx, u.kernel, func(ctx context.Context) (user storage.User, err error) {
		if err = u.gate.Verify(ctx, actor); err == nil {
			err = kernel.ConflictAs(u.kernel.Store.CreateUser(ctx, asked), ErrEmailTaken)
		}
		if err != nil {
			return user, kernel.NothingWritten(err)
		}
		if err := u.images.Replace(ctx, owner, "image", "", image); err != nil {
			return user, err
		}
		if user = asked; user.EmailVerified {
			if err = u.announceVerified(ctx, &user); err == nil && user != asked {
				err = u.kernel.Store.UpdateUser(ctx, user)
			}
		}
		if err == nil {
			err = u.Events.Created.Emit(ctx, user)
		}
		if err == nil {
			err = u.audit(ctx, actor, "user.created", user.ID, map[string]string{"email": user.Email, "method": method})
		}
		if err != nil {
			return user, err
		}
		return user, u.applyStanding(ctx, actor, storage.User{Role: sessions.DefaultRole}, asked)
	})
}

// Delete deletes a user with all that is theirs, unless a feature or the host objects.
func (u *Users) Delete(ctx context.Context, actor kernel.Actor, id string) error {
	return u.kernel.InTx(ctx, func(ctx context.Context) error {
		user, err := u.lock(ctx, actor, id)
		if err != nil {
			return kernel.NothingWritten(err)
		}
		if s := actor.Session(); s != nil && s.User.ID == id {
			if err := u.Events.Quitting.Emit(ctx, Quit{Actor: actor, User: user}); err != nil {
				return err
			}
		}
		if err := u.Events.Leaving.Emit(ctx, user); err != nil {
			return err
		}
		if err := u.Events.Deleting.Emit(ctx, user); err != nil {
			return err
		}
		if err := u.giveUpAddress(ctx, user); err != nil {
			return err
		}
		if err := u.gate.EndAll(ctx, actor, storage.AuditEvent{Action: "user.deleted", UserID: id}, ""); err != nil {
			return err
		}
		if err := pastChanges.Delete(ctx, u.kernel, id); err != nil {
			return err
		}
		if err := u.kernel.Store.DeleteUser(deadline.Long(ctx), id); err != nil {
			return err
		}
		return u.Events.Deleted.Emit(ctx, user)
	})
}

// lock locks a user for a change, and rechecks who is making it.
func (u *Users) lock(ctx context.Context, actor kernel.Actor, id string) (storage.User, error) {
	user, err := u.kernel.Store.LockUser(ctx, id)
	if kernel.NotFoundAs(err, nil) != nil {
		return user, err
	}
	return user, cmp.Or(u.gate.VerifyWith(ctx, actor, user), kernel.NotFoundAs(err, ErrUserNotFound))
}

// LockByEmail locks the user who has a normalised address. The result is zero if nobody
// has it. Under the lock, nothing can go to an address that is being replaced.
func (u *Users) LockByEmail(ctx context.Context, email string) (storage.User, error) {
	user, err := u.kernel.Store.GetUserByEmail(ctx, email)
	if err == nil {
		user, err = u.kernel.Store.LockUser(ctx, user.ID)
	}
	if err != nil || user.Email != email {
		return storage.User{}, kernel.NotFoundAs(err, nil)
	}
	return user, nil
}

// HasStakeElsewhere reports whether a user has or is due a platform role, or anything
// else outside an organization that a feature knows of.
func (u *Users) HasStakeElsewhere(ctx context.Context, user storage.User, organizationID string) (bool, error) {
	stake := Stake{User: user, OrganizationID: organizationID, Elsewhere: user.Role != "" && user.Role != sessions.DefaultRole}
	err := u.Events.Weighing.Emit(ctx, &stake)
	return stake.Elsewhere, err
}

func (u *Users) audit(ctx context.Context, actor kernel.Actor, action, userID string, details map[string]string) error {
	return u.kernel.Audit(ctx, actor, storage.AuditEvent{Action: action, UserID: userID, Details: details})
}
