package importer

import (
	"cmp"
	"context"
	"strings"

	"github.com/orgauth/orgauth/internal/records"
	"github.com/orgauth/orgauth/storage"
)

// A username is a record under its user's id, with the name in lower case as its key.
// Package username is written on the public API alone, so it shares no type with this one.
// The command's tests sign in with imported names, and fail if the two forms part.
const usernameKind = "username"

type storedUsername struct {
	Display string `json:"display"`
	// Unproven ends the name if the account passes to the owner of its mailbox.
	Unproven bool `json:"unproven,omitempty"`
}

func usernameOf(r *row) string { return strings.ToLower(strings.TrimSpace(r.raw("username"))) }

func (im *Import) username(_ context.Context, r *row) record {
	const errTaken leftOut = "another user has its username"
	id, name := r.raw("id"), usernameOf(r)
	if name == "" {
		return record{}
	}
	if !records.Fits(name, maxShortText) {
		r.leaveOut("it is not text of at most 255 bytes")
	}
	value := storedUsername{Display: cmp.Or(r.line("displayUsername", maxShortText), r.line("username", maxShortText))}
	value.Unproven = !r.boolean("emailVerified", false)
	present := im.hasRecord(usernameKind, id)
	create := func(ctx context.Context) (err error) {
		if err := conflictIf(ctx, present); err != nil {
			return err
		}
		var yields bool
		if r.seeAlso, yields, err = im.plan.lookUp(ctx, fact{usernamePart, yieldsTo}, id); yields {
			return errTaken
		}
		if err == nil {
			err = im.lockUnclaimed(ctx, id)
		}
		if err == nil && value.Unproven && im.pastUnknown(r) {
			err = errUnknownPast
		}
		if err == nil {
			err = im.refuseIf(ctx, errChangedHere, storage.AuditQuery{UserID: id, Action: "username.removed"}, nil)
		}
		if err != nil {
			return err
		}
		return im.save(ctx, storage.Record{Kind: usernameKind, ID: id, UserID: id, Key: name}, value)
	}
	return record{userID: id, create: create, present: present, clash: errTaken}
}
