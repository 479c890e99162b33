package org

import (
	"cmp"
	"context"
	"io"
	"time"

	"github.com/orgauth/orgauth/auth/extend/shapes"
	"github.com/orgauth/orgauth/internal/input"
	"github.com/orgauth/orgauth/internal/kernel"
	"github.com/orgauth/orgauth/internal/refuse"
	"github.com/orgauth/orgauth/internal/tenancy"
	"github.com/orgauth/orgauth/internal/web/auditview"
	"github.com/orgauth/orgauth/ratelimit"
	"github.com/orgauth/orgauth/session"
	"github.com/orgauth/orgauth/storage"
)

// AuditFormat is the kind of file that an audit log is exported as.
type AuditFormat string

// The formats.
const (
	AuditCSV AuditFormat = "csv"
	// AuditSemicolonCSV is for Excel in countries that write a decimal comma.
	AuditSemicolonCSV AuditFormat = "csv-semicolon"
	AuditJSONLines    AuditFormat = "jsonl"
)

// AuditExportParams says which events to export, and how.
type AuditExportParams struct {
	_ [0]func() // Not comparable, so that it can gain a list or a function.

	OrganizationID string
	// Format defaults to [AuditCSV].
	Format AuditFormat
	// User is an address or an id, and Action is one such as "member.added" or a group such
	// as "member". They filter as on the audit log's page, and each may be empty.
	User, Action string
}

var (
	exportsPerActor = ratelimit.Rule{Limit: 20, Window: 10 * time.Minute}

	errAuditFormat = refuse.Invalid("format", "The format must be csv, csv-semicolon or jsonl.")
)

// ExportAuditEvents writes an organization's audit log to w, newest first, for one of its
// admins. It reads a few hundred events at a time, holds no connection to the database while
// it writes, and stops when the actor loses access. The export is itself audited.
//
// A refusal writes nothing. After a later error, what was written is not valid in its format.
func (o *Service) ExportAuditEvents(ctx context.Context, actor *session.Session, p AuditExportParams, w io.Writer) error {
	export, err := o.prepareExport(ctx, actor, p)
	if err != nil {
		return err
	}
	return export.run(ctx, w)
}

// auditExport is an export that its actor may make.
type auditExport struct {
	AuditExportParams
	service *Service
	actor   *session.Session
	slug    string
	format  auditFormat
}

func (o *Service) prepareExport(ctx context.Context, actor *session.Session, p AuditExportParams) (auditExport, error) {
	access, err := o.tenancy.Authorize(ctx, actor, p.OrganizationID, tenancy.Manage)
	if err != nil {
		return auditExport{}, err
	}
	p.OrganizationID, p.Format = access.Organization.ID, cmp.Or(p.Format, AuditCSV)
	format, known := auditFormats[p.Format]
	if !known {
		return auditExport{}, errAuditFormat
	}
	return auditExport{AuditExportParams: p, service: o, actor: actor, slug: access.Organization.Slug, format: format}, nil
}

func (e auditExport) run(ctx context.Context, w io.Writer) error {
	walk, err := e.begin(ctx)
	if err != nil {
		return err
	}
	file := auditFile{w: w, format: e.format, pending: []byte(e.format.header)}
	for {
		rows, err := walk.Next()
		if err == nil {
			_, err = e.service.tenancy.Authorize(ctx, e.actor, e.OrganizationID, tenancy.Manage)
		}
		if err == nil && len(rows) == 0 {
			return file.finish()
		}
		if err == nil {
			err = file.add(rows)
		}
		if err != nil {
			file.abandon()
			return err
		}
	}
}

func (e auditExport) begin(ctx context.Context) (*auditview.Walk, error) {
	o, actor := e.service, kernel.By(e.actor)
	if err := o.limits.Take(ctx, "audit-export/"+e.OrganizationID+"/"+actor.Key(), exportsPerActor); err != nil {
		return nil, err
	}
	walk, err := auditview.NewWalk(ctx, o.kernel, e.source(ctx), o.router.AuditSentences(), e.User, e.Action)
	if err != nil {
		return nil, err
	}
	details := map[string]string{"format": string(e.Format)}
	for name, filter := range map[string]string{"user": e.User, "action": e.Action} {
		if filter != "" {
			details[name] = input.Clip(filter, input.MaxName)
		}
	}
	return walk, o.kernel.Audit(ctx, actor, storage.AuditEvent{Action: "audit.exported", OrganizationID: e.OrganizationID, Details: details})
}

func (e auditExport) source(ctx context.Context) auditview.Source {
	return auditview.Source{
		List: func(q storage.AuditQuery) ([]storage.AuditEvent, error) {
			q.OrganizationID = e.OrganizationID
			return e.service.kernel.Store.ListAuditEvents(ctx, q)
		},
		// What address an outsider has today is not the organization's to know.
		Users: func(ids []string) ([]storage.User, error) {
			members, _, err := e.service.tenancy.Members.ListMembers(ctx, e.OrganizationID, auditview.AnyOf(storage.FieldUserID, ids))
			return shapes.Map(members, func(m storage.MemberUser) storage.User { return m.User }), err
		},
	}
}
