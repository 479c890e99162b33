package modeltest

import (
	"bytes"
	"encoding/json"
	"fmt"
	"net/http"

	"github.com/stretchr/testify/require"
)

const (
	scimAPI       = "/api/auth/scim/v2"
	directoryName = "directory"
)

func (r *run) drawMakeDirectoryToken(o *organization) *step {
	t := &directoryToken{name: r.name("scim")}
	return &step{
		what: t.name,
		may:  func(by *credential) bool { return r.can(by, o, admin.perms) && r.fresh(by) },
		do: func(by actor) (err error) {
			t.secret, err = r.directories.GenerateToken(r.ctx, by, o.id, directoryName)
			return err
		},
		then: func(by *credential) {
			t.byOwner = r.rolesOf(by, o).owns()
			o.directory.endTokens()
			o.directory.tokens = append(o.directory.tokens, t)
		},
	}
}

// drawRevokeDirectoryToken holds back, since no other step of a directory can follow it.
func (r *run) drawRevokeDirectoryToken(o *organization) *step {
	if !o.directory.connected() || r.chance(92) {
		return nil
	}
	return &step{
		may:  func(by *credential) bool { return r.can(by, o, admin.perms) },
		do:   func(by actor) error { return r.directories.RevokeToken(r.ctx, by, o.id, directoryName) },
		then: func(*credential) { o.directory.endTokens() },
	}
}

// byDirectory sends a step with one of the organization's tokens, which may have ended.
func byDirectory(draw func(*run, *organization, *directoryToken) *step) func(*run) *step {
	return inOrganization(func(r *run, o *organization) *step {
		t := prefer(r, o.directory.tokens, func(t *directoryToken) bool { return !t.ended })
		if t == nil {
			return nil
		}
		s := draw(r, o, t)
		if s != nil {
			s.what, s.allowed = s.what+", with "+t.name, s.allowed && !t.ended && !o.deleted
		}
		return s
	})
}

// scim returns a call of the protocol. If it creates something, it stores the id.
func (r *run) scim(t *directoryToken, method, path string, body M, id *string) func(actor) error {
	return func(actor) error {
		encoded, err := json.Marshal(body)
		require.NoError(r.T, err)
		reply := r.Bearer(t.secret, "").Do(method, scimAPI+path, "application/scim+json", bytes.NewReader(encoded))
		if reply.Status == http.StatusCreated {
			*id = reply.String("id")
		}
		return errOfReply(reply)
	}
}

func patch(op, path string, value any) M {
	return M{"Operations": []M{{"op": op, "path": path, "value": value}}}
}

func (r *run) drawCreateRecord(o *organization, t *directoryToken) *step {
	made := &record{email: pick(r, addresses)}
	body := M{"userName": made.email, "emails": []M{{"value": made.email, "primary": true}}, "active": true}
	return &step{
		what: made.email, allowed: o.directory.record(made.email) == nil,
		do: r.scim(t, http.MethodPost, "/Users", body, &made.id),
		then: func(*credential) {
			o.directory.records = append(o.directory.records, made)
			r.activate(o, made)
		},
	}
}

func (r *run) drawActivateRecord(o *organization, t *directoryToken) *step {
	listed := prefer(r, o.directory.records, func(listed *record) bool { return !listed.active })
	if listed == nil {
		return nil
	}
	return &step{
		what: listed.email, allowed: !listed.deleted,
		do:   r.scim(t, http.MethodPatch, "/Users/"+listed.id, patch("replace", "active", true), nil),
		then: func(*credential) { r.activate(o, listed) },
	}
}

func (r *run) anyRecord(o *organization) *record {
	return prefer(r, o.directory.records, func(listed *record) bool { return !listed.deleted })
}

func (r *run) drawDeactivateRecord(o *organization, t *directoryToken) *step {
	listed := r.anyRecord(o)
	if listed == nil {
		return nil
	}
	return &step{
		what: listed.email, allowed: !listed.deleted && o.mayDrop(t, listed),
		do:   r.scim(t, http.MethodPatch, "/Users/"+listed.id, patch("replace", "active", false), nil),
		then: func(*credential) { r.deactivate(o, listed) },
	}
}

func (r *run) drawDeleteRecord(o *organization, t *directoryToken) *step {
	listed := r.anyRecord(o)
	if listed == nil {
		return nil
	}
	return &step{
		what: listed.email, allowed: !listed.deleted && o.mayDrop(t, listed),
		do: r.scim(t, http.MethodDelete, "/Users/"+listed.id, nil, nil),
		then: func(*credential) {
			r.deactivate(o, listed)
			o.cancelInvitationTo(listed.email)
			listed.deleted = true
		},
	}
}

func (r *run) drawCreateGroup(o *organization, t *directoryToken) *step {
	if len(o.directory.groups) >= 3 {
		return nil
	}
	g := &group{name: r.name("group"), records: map[*record]bool{}}
	return &step{
		what: g.name, allowed: true,
		do:   r.scim(t, http.MethodPost, "/Groups", M{"displayName": g.name}, &g.id),
		then: func(*credential) { o.directory.groups = append(o.directory.groups, g) },
	}
}

func (r *run) drawChangeGroup(o *organization, t *directoryToken) *step {
	g, listed := pick(r, o.directory.groups), pick(r, filter(o.directory.records, func(listed *record) bool { return !listed.deleted }))
	if g == nil || listed == nil {
		return nil
	}
	op := "add"
	if g.records[listed] {
		op = "remove"
	}
	return &step{
		what: fmt.Sprintf("%s, %s %s", g.name, op, listed.email), allowed: true,
		do: r.scim(t, http.MethodPatch, "/Groups/"+g.id, patch(op, "members", []M{{"value": listed.id}}), nil),
		then: func(*credential) {
			if g.records[listed] = !g.records[listed]; g.role != nil {
				r.regroup(o, listed)
			}
		},
	}
}

func (r *run) drawDeleteGroup(o *organization, t *directoryToken) *step {
	g := pick(r, o.directory.groups)
	if g == nil {
		return nil
	}
	return &step{
		what: g.name, allowed: true,
		do: r.scim(t, http.MethodDelete, "/Groups/"+g.id, nil, nil),
		then: func(*credential) {
			r.mapGroup(o, g, nil)
			o.directory.groups = filter(o.directory.groups, func(other *group) bool { return other != g })
		},
	}
}

func (r *run) drawMapGroup(o *organization) *step {
	g, given, name := pick(r, o.directory.groups), (*role)(nil), ""
	if g == nil {
		return nil
	}
	if r.chance(85) {
		given = r.anyRole(o)
		name = given.name
	}
	return &step{
		what: fmt.Sprintf("%s to %q", g.name, name),
		may: func(by *credential) bool {
			return r.can(by, o, admin.perms) && given != owner && (given == nil || !by.impersonating())
		},
		do:   func(by actor) error { return r.directories.MapGroup(r.ctx, by, o.id, g.id, name) },
		then: func(*credential) { r.mapGroup(o, g, given) },
	}
}
