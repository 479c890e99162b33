package org_test

import (
	"bytes"
	"context"
	"encoding/csv"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"net/http"
	"net/http/httptest"
	"runtime"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/orgauth/orgauth/auth"
	"github.com/orgauth/orgauth/auth/authtest"
	"github.com/orgauth/orgauth/internal/ids"
	"github.com/orgauth/orgauth/internal/testkit/apptest"
	"github.com/orgauth/orgauth/internal/testkit/teststore"
	"github.com/orgauth/orgauth/org"
	"github.com/orgauth/orgauth/session"
	"github.com/orgauth/orgauth/storage"
	"github.com/orgauth/orgauth/storage/memory"
)

const exportPath = "/organization/audit/export"

// csvRows returns a file's rows by column name.
func csvRows(t *testing.T, file string, separator rune) (rows []map[string]string) {
	t.Helper()
	file, marked := strings.CutPrefix(file, "\ufeff")
	require.True(t, marked, "Excel needs the byte order mark")
	reader := csv.NewReader(strings.NewReader(file))
	reader.Comma = separator
	records, err := reader.ReadAll()
	require.NoError(t, err)
	for _, record := range records[1:] {
		row := map[string]string{}
		for i, name := range records[0] {
			row[name] = record[i]
		}
		rows = append(rows, row)
	}
	return rows
}

func appendEvents(app *apptest.App, n int, event func(i int) storage.AuditEvent) {
	require.NoError(app.T, app.Store.InTx(app.T.Context(), func(ctx context.Context) error {
		for i := range n {
			e := event(i)
			e.ID, e.CreatedAt = ids.New(), app.Now()
			require.NoError(app.T, app.Store.AppendAuditEvent(ctx, e))
		}
		return nil
	}))
}

func TestAnExportHasTheOrganizationsEventsFilteredAsOnThePage(t *testing.T) {
	teststore.Each(t, func(t *testing.T, store storage.Store) {
		app := apptest.New(t, apptest.Options{Store: store})
		ann, acme := app.Owner("ann@example.com", "acme")
		bob, globex := app.Owner("bob@example.com", "globex")
		addTo(app, acme, bob)
		annID := ann.UserID()
		appendEvents(app, 600, func(i int) storage.AuditEvent {
			return storage.AuditEvent{Action: []string{"domain.added", "domain.removed"}[i%2], OrganizationID: acme, ActorID: annID, Details: map[string]string{"n": strconv.Itoa(i)}}
		})

		file := ann.Get(exportPath + "?format=csv").OK()
		require.Equal(t, "text/csv; charset=utf-8", file.Header.Get("Content-Type"))
		require.Contains(t, file.Header.Get("Content-Disposition"), "attachment; filename=audit-acme-")
		require.NotContains(t, file.Body, globex)
		rows := csvRows(t, file.Body, ',')
		require.Len(t, rows, 604)
		require.Equal(t, []string{"audit.exported", "ann@example.com"}, []string{rows[0]["action"], rows[0]["actorEmail"]})

		rows = csvRows(t, ann.Open("/organization/audit?action=domain").Click("CSV with semicolons").OK().Body, ';')
		require.Len(t, rows, 600)
		for i, row := range rows {
			require.JSONEq(t, fmt.Sprintf(`{"n":"%d"}`, 599-i), row["details"])
		}

		bob.Post(orgAPI+"leave", apptest.M{"organizationId": acme}).OK()
		var line map[string]any
		require.NoError(t, json.Unmarshal([]byte(ann.Get(orgAPI+"export-audit-events?format=jsonl&action=member.added&user=Bob@example.com").OK().Body), &line))
		require.Equal(t, "bob@example.com", line["userEmail"], "a former member has the address that the log knows")
		require.Empty(t, ann.Get(exportPath+"?format=jsonl&action=nothing").OK().Body)
	})
}

func TestAnExportIsForAdminsAndIsRateLimited(t *testing.T) {
	app := apptest.New(t, apptest.Options{Auth: func(cfg *auth.Config) { cfg.RateLimits.Disabled = false }})
	ann, acme := app.Owner("ann@example.com", "acme")
	bob, _ := app.Join("bob@example.com", acme, org.RoleMember)
	eve, _ := app.Owner("eve@example.com", "globex")
	bob.Get(exportPath).Is(403)
	eve.Get(orgAPI + "export-audit-events?organizationId=" + acme).Is(403)
	require.Contains(t, ann.Get(orgAPI+"export-audit-events?format=xlsx").Is(400).Body, "jsonl")
	require.Empty(t, app.Audit(storage.AuditQuery{Action: "audit.exported"}))

	for range 20 {
		ann.Get(exportPath).OK()
	}
	require.Empty(t, ann.Get(exportPath).Is(429).Header.Get("Content-Disposition"))
	eve.Get(exportPath).OK()
}

func TestUsersTextNeverBecomesAFormula(t *testing.T) {
	app := apptest.New(t, apptest.Options{})
	ann, acme := app.Owner("ann@example.com", "acme")
	for typed, cell := range map[string]string{
		"=1+1": "'=1+1", "+1": "'+1", "-1": "'-1", "@SUM(A1)": "'@SUM(A1)", "＝1": "'＝1", " \t=1": " \t'=1", `"=1`: `"'=1`,
		"a;=1": "a;'=1", "a, =1": "a, '=1", "a\n=1": "a\n'=1", `Zoë "Z" a-b`: `Zoë "Z" a-b`,
	} {
		appendEvents(app, 1, func(int) storage.AuditEvent {
			return storage.AuditEvent{Action: "host.typed", OrganizationID: acme, UserAgent: typed}
		})
		require.Equal(t, cell, csvRows(t, ann.Get(exportPath+"?action=host.typed").OK().Body, ',')[0]["userAgent"])

		var line struct{ UserAgent string }
		require.NoError(t, json.NewDecoder(strings.NewReader(ann.Get(exportPath+"?format=jsonl&action=host.typed").Body)).Decode(&line))
		require.Equal(t, typed, line.UserAgent)
	}
}

type writerFunc func(p []byte)

func (f writerFunc) Write(p []byte) (int, error) {
	f(p)
	return len(p), nil
}

func TestAnExportEndsWithItsActorsAccessAndLeavesNoValidFile(t *testing.T) {
	teststore.Each(t, func(t *testing.T, store storage.Store) {
		app := apptest.New(t, apptest.Options{Store: store})
		ann, acme := app.Owner("ann@example.com", "acme")
		bob, member := app.Join("bob@example.com", acme, org.RoleAdmin)
		appendEvents(app, 600, func(int) storage.AuditEvent { return storage.AuditEvent{Action: "host.step", OrganizationID: acme} })

		var file bytes.Buffer
		actor := &session.Session{User: storage.User{ID: bob.UserID()}}
		err := app.Orgs.ExportAuditEvents(t.Context(), actor, org.AuditExportParams{OrganizationID: acme}, writerFunc(func(p []byte) {
			if file.Len() == 0 {
				ann.Post(orgAPI+"update-member-role", apptest.M{"memberId": member, "role": org.RoleMember}).OK()
			}
			file.Write(p)
			_, err := csv.NewReader(bytes.NewReader(file.Bytes()[len("\ufeff"):])).ReadAll()
			require.ErrorIs(t, err, csv.ErrQuote, "it could end after any write")
		}))
		require.ErrorContains(t, err, "admins")
		require.Less(t, strings.Count(file.String(), "host.step"), 300)
		require.Contains(t, file.String(), "INCOMPLETE")
	})
}

// madeUpLog has a log of any length, and keeps none of it.
type madeUpLog struct {
	*memory.Store
	events, failsBelow int
}

func (s *madeUpLog) ListAuditEvents(_ context.Context, q storage.AuditQuery) (page []storage.AuditEvent, _ error) {
	const first = 100_000_000
	before := first + s.events
	if q.BeforeID != "" {
		before, _ = strconv.Atoi(q.BeforeID)
	}
	if before-first < s.failsBelow {
		return nil, errors.New("the database is gone")
	}
	for n := before - 1; n >= first && len(page) < q.Limit && q.UserID == ""; n-- {
		page = append(page, storage.AuditEvent{ID: strconv.Itoa(n), Action: "member.added", OrganizationID: q.OrganizationID, UserID: strconv.Itoa(n / 20)})
	}
	return page, nil
}

func TestADownloadThatIsCutShortFailsAtTheClient(t *testing.T) {
	app := apptest.New(t, apptest.Options{Store: &madeUpLog{Store: memory.New(), events: 1000, failsBelow: 600}})
	ann, _ := app.Owner("ann@example.com", "acme")
	cookies := ann.SignIn("ann@example.com", apptest.Password).OK().Cookies
	server := httptest.NewServer(app)
	defer server.Close()

	request, err := http.NewRequestWithContext(t.Context(), http.MethodGet, server.URL+orgAPI+"export-audit-events?format=jsonl", nil)
	require.NoError(t, err)
	for _, cookie := range cookies {
		request.AddCookie(cookie)
	}
	response, err := server.Client().Do(request)
	require.NoError(t, err)
	defer response.Body.Close()
	body, err := io.ReadAll(response.Body)
	require.Equal(t, http.StatusOK, response.StatusCode, string(body))
	require.ErrorIs(t, err, io.ErrUnexpectedEOF)
	require.False(t, json.Valid(body[bytes.LastIndexByte(body, '\n')+1:]))
	require.Contains(t, app.Logs(), "the database is gone")
}

// BenchmarkExportOfAMillionEvents reports how far the live heap grows, and fails past 8 MiB.
func BenchmarkExportOfAMillionEvents(b *testing.B) {
	const events = 1_000_000
	cfg := authtest.Config()
	cfg.Store = &madeUpLog{Store: memory.New(), events: events}
	a, err := auth.New(cfg)
	require.NoError(b, err)
	defer a.Close(context.Background())
	orgs, err := org.New(a, org.Config{})
	require.NoError(b, err)
	actor := authtest.Member(b, orgs, "acme", "ann@example.com", org.RoleOwner).Session
	live := func() int64 {
		var stats runtime.MemStats
		runtime.GC()
		runtime.ReadMemStats(&stats)
		return int64(stats.HeapAlloc)
	}
	for _, format := range []org.AuditFormat{org.AuditCSV, org.AuditJSONLines} {
		b.Run(string(format), func(b *testing.B) {
			before, growth, size := live(), int64(0), 0
			for b.Loop() {
				lines, writes := 0, 0
				size = 0
				require.NoError(b, orgs.ExportAuditEvents(b.Context(), actor, org.AuditExportParams{Format: format}, writerFunc(func(p []byte) {
					if lines, size, writes = lines+bytes.Count(p, []byte("\n")), size+len(p), writes+1; writes%190 == 0 {
						growth = max(growth, live()-before)
					}
				})))
				require.GreaterOrEqual(b, lines, events)
			}
			b.ReportMetric(float64(growth)/(1<<20), "MiB-live")
			b.ReportMetric(float64(size)/(1<<20), "MiB-written")
			require.Less(b, growth, int64(8<<20))
		})
	}
}
