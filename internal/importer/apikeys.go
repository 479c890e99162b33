package importer

import (
	"cmp"
	"context"
	"encoding/json"
	"regexp"
	"slices"
	"strings"

	"github.com/orgauth/orgauth/internal/input"
	"github.com/orgauth/orgauth/internal/keyrecord"
	"github.com/orgauth/orgauth/internal/keys"
	"github.com/orgauth/orgauth/storage"
)

const apiKeyTable = "apikey"

var apiKeys = table{
	name: apiKeyTable, required: "key referenceId", later: true, convert: (*Import).apiKey,
	optional: `configId name prefix start enabled expiresAt permissions metadata remaining refillAmount refillInterval lastRefillAt
		rateLimitEnabled rateLimitTimeWindow rateLimitMax requestCount lastRequest`,
}

func (im *Import) apiKey(_ context.Context, r *row) record {
	key := keyrecord.Imported{ID: r.key("id", maxID), Hash: keyHash(r), Value: keyrecord.Value{
		Name: r.line("name", input.MaxName), Prefix: r.line("prefix", input.MaxName), ConfigID: r.text("configId", maxShortText),
		Disabled: !r.boolean("enabled", true), ExpiresAt: r.time("expiresAt"), LastUsedAt: r.time("lastRequest"),
		Start: r.line("start", input.MaxName), Metadata: json.RawMessage(metadata(r)),
	}}
	key.CreatedAt, key.UpdatedAt = r.stamps(im.now)
	if text := r.json("permissions"); text != "" && text != "null" {
		if key.Value.Permissions = map[string][]string{}; !addPermissions(key.Value.Permissions, text) {
			r.leaveOut("its permissions are no JSON object of actions by resource")
		}
	}
	if !key.Value.ExpiresAt.IsZero() && !key.Value.ExpiresAt.After(im.now) {
		r.leaveOut("it has expired")
	}
	noteQuota(r)
	reference := r.key("referenceId", maxID)
	present := func(ctx context.Context) (bool, error) {
		if found, err := im.hasRecord(keyrecord.PersonalKind, key.ID)(ctx); found {
			return true, err
		}
		return im.hasRecord(keyrecord.OrganizationKind, key.ID)(ctx)
	}
	create := func(ctx context.Context) (err error) {
		if key.UserID, key.OrganizationID, err = im.keyOwner(ctx, reference, key.Value.ConfigID); err != nil {
			return err
		}
		if err := cmp.Or(im.checkOwners(ctx, key.UserID, key.OrganizationID, true), conflictIf(ctx, present)); err != nil {
			return err
		}
		if err := im.checkKeyHolder(ctx, r, key.UserID); err != nil {
			return err
		}
		if key.UserID != "" {
			r.affect("it identifies its user, and holds no organization's permissions until it is bound to one")
		} else if len(key.Value.Permissions) == 0 {
			r.affect("it identifies its organization, and holds no permissions, as it lists none")
		}
		stored, err := keyrecord.Record(key)
		if err != nil {
			return errTooLarge
		}
		return im.records.CreateRecord(ctx, stored)
	}
	return record{
		create: create, present: present, clash: "another key has its secret",
		created: func(ctx context.Context) error { return im.countIfUnverified(apiKeyTable, key.UserID, "key")(ctx) },
	}
}

// checkKeyHolder refuses a personal key that would have been deleted here by now, had it been imported earlier.
func (im *Import) checkKeyHolder(ctx context.Context, r *row, userID string) error {
	if err := im.lockHolder(ctx, r, userID); err != nil || userID == "" {
		return err
	}
	return im.refuseIf(ctx, errReset, storage.AuditQuery{UserID: userID, Action: "user.password_changed"}, func(event storage.AuditEvent) bool {
		return event.UserID == userID && event.ActorID != userID
	})
}

var isSHA256 = regexp.MustCompile(`^[\w-]{43}$`)

// keyHash also reads the keys of a configuration that stored them in clear. Those begin with their start.
func keyHash(r *row) string {
	const telling = 4 // A hash may begin with a shorter start by chance.
	stored, start := r.key("key", maxIdentifier), r.raw("start")
	switch begins := strings.HasPrefix(stored, start); {
	case isSHA256.MatchString(stored) && (!begins || len(start) < telling):
		return stored
	case !begins:
		r.leaveOut("its key is neither a SHA-256 in base64url nor the key itself")
	}
	return keys.Hash(stored)
}

func noteQuota(r *row) {
	if r.boolean("rateLimitEnabled", false) && r.raw("rateLimitMax") != "" {
		r.affect("its own rate limit is dropped, and only apikey.Config.RateLimit applies")
	}
	if r.raw("remaining") == "" {
		return
	}
	refilled := r.number("refillAmount") > 0 && r.raw("refillInterval") != ""
	if r.number("remaining") == 0 && !refilled {
		r.leaveOut("it is used up")
	}
	r.change("its uses are no longer counted, so it does not run out")
}

// keyOwner asks the source whose id a key has. The target may lack the owner, and have another with that id.
func (im *Import) keyOwner(ctx context.Context, id, configID string) (userID, organizationID string, _ error) {
	_, isUser, userErr := im.plan.lookUp(ctx, fact{userTable, isInSource}, id)
	_, isOrganization, err := im.plan.lookUp(ctx, fact{organizationTable, isInSource}, id)
	if err = cmp.Or(userErr, err); err != nil {
		return "", "", err
	}
	if im.OrganizationKeys != nil {
		listed := slices.Contains(im.OrganizationKeys, cmp.Or(configID, "default"))
		isUser, isOrganization = isUser && !listed, isOrganization && listed
	}
	switch {
	case isUser && isOrganization:
		return "", "", leftOut("a user and an organization both have its referenceId: pass --organization-keys to tell whose it is")
	case isUser:
		return id, "", nil
	case isOrganization:
		return "", id, nil
	}
	return "", "", leftOut("its referenceId names no user or organization that could own it")
}
