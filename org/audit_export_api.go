package org

import (
	"errors"
	"net/http"
	"strings"
	"time"

	"github.com/orgauth/orgauth"
	"github.com/orgauth/orgauth/internal/web"
	"github.com/orgauth/orgauth/internal/web/i18n"
)

func (o *Service) setUpAuditExport() error {
	return o.router.Mount(web.Module{
		Name:           "org/audit-export",
		AuditSentences: map[string]i18n.Text{"audit.exported": i18n.T("The audit log was exported")},
		Routes: []web.Route{
			web.Raw("GET /api/auth/organization/export-audit-events", web.SignedIn, o.serveAuditExport),
			web.Page("GET "+auditPath+"/export", web.SignedIn, o.serveAuditExport),
		},
	})
}

func (o *Service) serveAuditExport(x *web.Call) error {
	export, err := o.prepareExport(x.Context(), x.Session, AuditExportParams{
		OrganizationID: x.Query("organizationId"), Format: AuditFormat(strings.ToLower(x.Query("format"))), User: x.Query("user"), Action: x.Query("action"),
	})
	if err != nil {
		return err
	}
	name := "audit-" + export.slug + "-" + o.kernel.Now().Format(time.DateOnly) + "." + export.format.extension
	file := x.Download(export.format.mediaType, name)
	if x.R.Method == http.MethodHead {
		file.Begin()
		return nil
	}
	if err = export.run(x.Context(), file); err == nil || !file.Begun() {
		return err
	}
	if _, refused := errors.AsType[*orgauth.Error](err); !refused && x.Context().Err() == nil {
		o.kernel.Log.WarnContext(x.Context(), "an export of the audit log was cut short", "organization", export.OrganizationID, "error", err)
	}
	// The status is sent already. Only a broken connection tells a browser that the download has failed.
	panic(http.ErrAbortHandler)
}
