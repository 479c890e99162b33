package importing

import (
	"context"
	"iter"
	"time"
)

// Source yields what to import. Any field may be nil. Each sequence is read several times,
// and must start again and yield the same rows each time. Nothing holds all rows in memory.
type Source struct {
	Users         iter.Seq2[User, error]
	Organizations iter.Seq2[Organization, error]
	Members       iter.Seq2[Member, error]
}

// User is a person's account. Only Email is required.
//
// Of several users with one address, one is imported and the others are named. A verified
// one goes first, and among those a banned one, then one with a password, then one with an identity.
type User struct {
	// Origin says where the row is, such as "line 7", for remarks.
	Origin string
	// ID has up to 128 visible ASCII characters. Default a new one.
	ID    string
	Email string
	// EmailVerified must be true only if the source has proof of the address.
	EmailVerified bool
	Name, Image   string
	// CreatedAt defaults to now.
	CreatedAt time.Time

	// PasswordHash is of bcrypt, Argon2id, Argon2i or PBKDF2, or from [Firebase.Hash].
	PasswordHash string
	// AskFormer leaves the password to [auth.FormerConfig.CheckPassword] if PasswordHash is
	// empty or of another kind. Such a hash is then stored as it is.
	AskFormer  bool
	Identities []Identity

	Banned    bool
	BanReason string
	// BanExpiresAt is zero for a ban without end.
	BanExpiresAt time.Time
	// HadSecondFactor gets the user a remark, since second factors stay behind.
	HadSecondFactor bool

	// LeaveOut is the source's own reason not to import the user, such as "it is deleted".
	LeaveOut string
	// Remarks are the source's own. Rows are counted by them, so they should hold no values.
	Remarks []string
}

// Identity is a user's account at one of the host's providers.
type Identity struct {
	// Provider is the id that package oauthx knows it by, such as "google".
	Provider string
	// Subject is the provider's id for the user. For "microsoft" it is the oid claim.
	Subject string
	// Issuer is needed for "microsoft" and for a generic OpenID Connect provider.
	Issuer string
}

// Organization is a tenant. Slug is required. Without an ID, it is one of an earlier import
// only if it has that one's slug, and its name or none.
type Organization struct {
	_ [0]func() // Not comparable, so that it can gain a list or a function.

	// Origin says where the row is, for remarks.
	Origin string
	// ID has up to 128 visible ASCII characters. Default a new one.
	ID string
	// Name defaults to the slug.
	Name string
	// Slug has up to 63 letters, digits and hyphens.
	Slug string
	Logo string
	// CreatedAt defaults to now.
	CreatedAt time.Time
}

// Member puts a user into an organization that this or an earlier import has made.
type Member struct {
	_ [0]func() // Not comparable, so that it can gain a list or a function.

	// Origin says where the row is, for remarks.
	Origin string
	// OrganizationID, OrganizationSlug or both name the organization, as it was imported.
	OrganizationID, OrganizationSlug string
	// UserID, Email or both name the user. Email alone finds only someone who was imported
	// with that address, or has verified it.
	UserID, Email string
	// Role is a role's name, or several joined by commas. Default "member".
	Role string
	// CreatedAt defaults to now.
	CreatedAt time.Time
}

const ranks = 5

// rank orders the claims of users to an address. The lowest are written first.
func (u User) rank(now time.Time) int {
	switch {
	case !u.EmailVerified:
		return 4
	case u.Banned && (u.BanExpiresAt.IsZero() || u.BanExpiresAt.After(now)):
		return 0
	case u.PasswordHash != "" || u.AskFormer:
		return 1
	case len(u.Identities) > 0:
		return 2
	}
	return 3
}

func (s Source) usersOfRank(rank int, now time.Time) iter.Seq2[User, error] {
	return func(yield func(User, error) bool) {
		for user, err := range s.Users {
			if (err != nil || user.rank(now) == rank) && !yield(user, err) {
				return
			}
		}
	}
}

// size counts a source's rows.
type size struct {
	users                  [ranks]int
	organizations, members int
}

func (s size) total() int {
	total := s.organizations + s.members
	for _, count := range s.users {
		total += count
	}
	return total
}

func (s Source) measure(ctx context.Context, now time.Time) (n size, err error) {
	err = each(ctx, s.Users, func(u User) error { n.users[u.rank(now)]++; return nil })
	if err == nil {
		err = each(ctx, s.Organizations, func(Organization) error { n.organizations++; return nil })
	}
	if err == nil {
		err = each(ctx, s.Members, func(Member) error { n.members++; return nil })
	}
	return n, err
}

func each[T any](ctx context.Context, rows iter.Seq2[T, error], do func(T) error) error {
	if rows == nil {
		return nil
	}
	for row, err := range rows {
		if err == nil {
			err = ctx.Err()
		}
		if err == nil {
			err = do(row)
		}
		if err != nil {
			return err
		}
	}
	return nil
}
