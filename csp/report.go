package csp

import (
	"bytes"
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"io"
	"log/slog"
	"net/http"
	"regexp"
	"strings"
	"unicode"
)

const (
	// maxReportBytes is large, since each report in a batch repeats the whole policy.
	maxReportBytes = 512 << 10
	// maxReports is as many as Chromium queues.
	maxReports    = 100
	maxFieldBytes = 512
)

// Report is one violation. Anyone can send one, so treat it as untrusted text.
// Each field is at most 512 bytes, without control characters. URLs come without
// credentials, query and fragment, which can hold tokens.
type Report struct {
	// DocumentURL is the page on which it happened.
	DocumentURL string
	// BlockedURL is what was refused, or a word such as "inline" or "eval".
	BlockedURL string
	// Directive is the one that was violated, such as "script-src-elem".
	Directive string
	// Disposition is "enforce", or "report" under [Config.ReportOnly].
	Disposition string
	// Sample is the start of the inline script or style, if the browser sent it.
	Sample string
	// SourceFile, Line and Column locate the cause, if the browser knows it.
	SourceFile   string
	Line, Column int
	// UserAgent is that of the request which brought the report.
	UserAgent string
}

// ReportHandler receives violation reports and passes each to [Config.OnReport].
// Serve it at [Config.ReportPath], outside any sign-in or cross-site check, and
// behind a rate limit.
//
// Browsers mislabel reports, so the body's shape decides and Content-Type is
// ignored. It answers 204, takes the first 100 violations of a request, and
// refuses a body over 512 KiB.
func (p *Policy) ReportHandler() http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if r.Method != http.MethodPost {
			w.Header().Set("Allow", http.MethodPost)
			refuse(w, http.StatusMethodNotAllowed, "METHOD_NOT_ALLOWED", "Send reports with POST.")
			return
		}
		body, err := io.ReadAll(http.MaxBytesReader(w, r.Body, maxReportBytes))
		if _, tooLarge := errors.AsType[*http.MaxBytesError](err); tooLarge {
			refuse(w, http.StatusRequestEntityTooLarge, "BODY_TOO_LARGE", "A report may be at most 512 KiB.")
			return
		}
		reports, ok := parseReports(body)
		if err != nil || !ok {
			refuse(w, http.StatusBadRequest, "INVALID_REPORT", "The body is not a violation report in JSON.")
			return
		}
		for _, report := range reports[:min(len(reports), maxReports)] {
			report.UserAgent = r.UserAgent()
			p.cfg.OnReport(r.Context(), report.sanitized())
		}
		w.WriteHeader(http.StatusNoContent)
	})
}

// envelope holds a report of either generation.
type envelope struct {
	// Sent to report-uri.
	Legacy *struct {
		DocumentURI        string `json:"document-uri"`
		BlockedURI         string `json:"blocked-uri"`
		EffectiveDirective string `json:"effective-directive"`
		ViolatedDirective  string `json:"violated-directive"`
		Disposition        string `json:"disposition"`
		ScriptSample       string `json:"script-sample"`
		SourceFile         string `json:"source-file"`
		LineNumber         int    `json:"line-number"`
		ColumnNumber       int    `json:"column-number"`
	} `json:"csp-report"`

	// Sent to report-to in an array, and by Safari alone.
	Type string `json:"type"`
	URL  string `json:"url"`
	Body struct {
		DocumentURL        string `json:"documentURL"`
		BlockedURL         string `json:"blockedURL"`
		EffectiveDirective string `json:"effectiveDirective"`
		Disposition        string `json:"disposition"`
		Sample             string `json:"sample"`
		SourceFile         string `json:"sourceFile"`
		LineNumber         int    `json:"lineNumber"`
		ColumnNumber       int    `json:"columnNumber"`
	} `json:"body"`
}

// parseReports skips reports of other types, such as deprecations.
func parseReports(body []byte) (reports []Report, ok bool) {
	batch := []json.RawMessage{body}
	if bytes.HasPrefix(bytes.TrimSpace(body), []byte("[")) {
		batch = nil
		if err := json.Unmarshal(body, &batch); err != nil {
			return nil, false
		}
	}
	for _, raw := range batch {
		var e envelope
		if err := json.Unmarshal(raw, &e); err != nil {
			return nil, false
		}
		switch old, b := e.Legacy, e.Body; {
		case old != nil:
			violated, _, _ := strings.Cut(old.ViolatedDirective, " ")
			reports = append(reports, Report{
				DocumentURL: old.DocumentURI, BlockedURL: old.BlockedURI,
				Directive: cmp.Or(old.EffectiveDirective, violated), Disposition: old.Disposition,
				Sample: old.ScriptSample, SourceFile: old.SourceFile, Line: old.LineNumber, Column: old.ColumnNumber,
			})
		case e.Type == "csp-violation":
			reports = append(reports, Report{
				DocumentURL: cmp.Or(b.DocumentURL, e.URL), BlockedURL: b.BlockedURL,
				Directive: b.EffectiveDirective, Disposition: b.Disposition,
				Sample: b.Sample, SourceFile: b.SourceFile, Line: b.LineNumber, Column: b.ColumnNumber,
			})
		case e.Type == "":
			return nil, false
		}
	}
	return reports, true
}

var credentials = regexp.MustCompile(`^([^/]*//)[^/]*@`)

func (r Report) sanitized() Report {
	for _, url := range []*string{&r.DocumentURL, &r.BlockedURL, &r.SourceFile} {
		if i := strings.IndexAny(*url, "?#"); i >= 0 {
			*url = (*url)[:i]
		}
		*url = credentials.ReplaceAllString(*url, "$1")
	}
	for _, field := range []*string{&r.DocumentURL, &r.BlockedURL, &r.SourceFile, &r.Directive, &r.Disposition, &r.Sample, &r.UserAgent} {
		cut := strings.ToValidUTF8((*field)[:min(len(*field), maxFieldBytes)], "")
		*field = strings.Map(func(c rune) rune {
			if unicode.IsControl(c) {
				return ' '
			}
			return c
		}, cut)
	}
	return r
}

func logReports(logger *slog.Logger) func(context.Context, Report) {
	return func(ctx context.Context, r Report) {
		logger.WarnContext(ctx, "content security policy violation",
			"document", r.DocumentURL, "directive", r.Directive, "blocked", r.BlockedURL, "disposition", r.Disposition,
			"sample", r.Sample, "source", r.SourceFile, "line", r.Line)
	}
}

func refuse(w http.ResponseWriter, status int, code, message string) {
	w.Header().Set("Content-Type", "application/json")
	w.WriteHeader(status)
	_ = json.NewEncoder(w).Encode(map[string]string{"code": code, "message": message}) // The client has gone if this fails.
}
