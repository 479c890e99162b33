package importer

import (
	"context"
	"strings"
	"time"

	"github.com/orgauth/orgauth/internal/importrun"
	"github.com/orgauth/orgauth/internal/input"
	sessionrules "github.com/orgauth/orgauth/internal/sessions"
	"github.com/orgauth/orgauth/session"
	"github.com/orgauth/orgauth/storage"
)

var users = table{
	name: userTable, required: "email emailVerified", convert: (*Import).user,
	optional: "name image role banned banReason banExpires twoFactorEnabled canUseWebapp canUseDesktop canUseMobile username displayUsername",
	parts:    []table{{name: usernamePart, later: true, convert: (*Import).username}, {name: userTable + ".image", later: true, convert: (*Import).userImage}},
}

func (im *Import) user(_ context.Context, r *row) record {
	user := storage.User{
		ID: r.key("id", maxID), Email: r.email(), EmailVerified: r.boolean("emailVerified", false),
		Name: r.line("name", input.MaxName), Image: r.image("image"), Role: r.roles(sessionrules.DefaultRole),
		Banned: r.boolean("banned", false), BanReason: r.line("banReason", importrun.MaxBanReason), BanExpiresAt: r.time("banExpires"),
		TwoFactorEnabled: r.boolean("twoFactorEnabled", false),
		WebappDenied:     !r.boolean("canUseWebapp", true), DesktopDenied: !r.boolean("canUseDesktop", true), MobileDenied: !r.boolean("canUseMobile", true),
	}
	user.CreatedAt, user.UpdatedAt = r.stamps(im.now)
	for role := range strings.SplitSeq(user.Role, ",") {
		if role != sessionrules.DefaultRole && role != "admin" {
			r.undeclared(role)
		}
	}
	if !user.EmailVerified {
		r.affect("its address is not verified, so signing in is refused until a mailed link is followed, unless auth.Config.AllowUnverified is set")
	}
	if user.TwoFactorEnabled && !im.counted(twoFactors) {
		r.affect("it has a second factor, but the source has no table twoFactor, so it gets codes by mail: see --table")
	}
	return record{
		userID: user.ID, isOwner: true, clash: "another user has its address",
		create:  func(ctx context.Context) error { return im.store.CreateUser(ctx, user) },
		present: exists(im.store.GetUser, user.ID),
		compare: func(ctx context.Context) (likeness, error) {
			stored, err := im.store.GetUser(ctx, user.ID)
			like := likenessInTime(r, stored.CreatedAt)
			like.sameName = stored.Email == user.Email
			return like, err
		},
	}
}

var sessions = table{
	name: "session", required: "userId token expiresAt", convert: (*Import).session,
	optional: "ipAddress userAgent activeOrganizationId activeTeamId impersonatedBy",
}

func (im *Import) session(_ context.Context, r *row) record {
	const maxToken, maxUserAgent = 128, 512
	signedIn, renewed := r.stamps(im.now)
	s := storage.Session{
		ID: r.key("id", maxID), UserID: r.key("userId", maxID), TokenHash: sessionrules.Token(r.key("token", maxToken)).Hash(),
		ActiveOrganizationID: r.text("activeOrganizationId", maxID), ExpiresAt: r.time("expiresAt"),
		IPAddress: input.Clip(r.raw("ipAddress"), maxShortText), UserAgent: input.Clip(r.raw("userAgent"), maxUserAgent),
		// Better Auth asks for no second factor on some ways in, so none is assumed.
		Proofs: []storage.Proof{{Method: session.MethodImported, At: signedIn}},
		// It has no longest lifetime either. Counting ours from the sign-in would end old sessions at once.
		CreatedAt: renewed, UpdatedAt: renewed,
	}
	// Only the cookie says "do not remember me", but such a session lasts one day.
	s.Remember = s.ExpiresAt.Sub(renewed) > 25*time.Hour
	if !s.ExpiresAt.After(im.now) {
		r.leaveOut("it has expired")
	}
	if r.raw("impersonatedBy") != "" {
		r.leaveOut("it is an impersonation")
	}
	return record{
		userID: s.UserID, clash: "another session has its token", shortLived: true,
		create: func(ctx context.Context) error {
			if err := im.store.CreateSession(ctx, s); err != nil {
				return err
			}
			return im.chooseTeam(ctx, s, r.raw("activeTeamId"))
		},
		present: exists(im.store.GetSession, s.ID),
	}
}
