package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"maps"
	"os"
	"slices"
	"strings"
	"time"

	"github.com/schollz/progressbar/v3"

	"github.com/orgauth/orgauth/internal/importer"
	"github.com/orgauth/orgauth/internal/importrun"
)

// importOutput writes the report to standard output, and progress to standard error.
type importOutput struct {
	invocation
	// bar is nil unless progress goes to a terminal.
	bar    *progressbar.ProgressBar
	tenths int
}

func newImportOutput(in invocation) *importOutput {
	out := &importOutput{invocation: in}
	if isTerminal(in.stderr) {
		out.bar = progressbar.NewOptions(1, progressbar.OptionSetWriter(in.stderr), progressbar.OptionSetDescription("Importing"),
			progressbar.OptionShowCount(), progressbar.OptionThrottle(100*time.Millisecond), progressbar.OptionClearOnFinish())
	}
	return out
}

func isTerminal(w io.Writer) bool {
	file, ok := w.(*os.File)
	if !ok {
		return false
	}
	info, err := file.Stat()
	return err == nil && info.Mode()&os.ModeCharDevice != 0
}

func (o *importOutput) progress(done, total int) {
	if o.bar != nil {
		o.bar.ChangeMax(total)
		_ = o.bar.Set(done) // The import goes on without a bar.
	} else if tenths := 10 * done / total; tenths > o.tenths {
		o.tenths = tenths
		fmt.Fprintf(o.stderr, "Importing [%-10s] %3d%% (%d/%d rows)\n", strings.Repeat("#", tenths), 100*done/total, done, total)
	}
}

func (o *importOutput) endProgress() {
	if o.bar != nil {
		_ = o.bar.Clear() // The report follows in any case.
	}
}

// end returns the error to show for a run that has returned err.
func (o *importOutput) end(ctx context.Context, err error) error {
	if o.endProgress(); ctx.Err() != nil {
		return errors.New("interrupted: run the same command again to finish")
	}
	return err
}

// remark prints at once, so that no list of rows is held in memory.
func (o *importOutput) remark(r importer.Remark) {
	o.endProgress()
	verdict := "left out"
	if r.Attention {
		verdict = "needs attention"
	} else if r.Imported {
		verdict = "imported, but"
	}
	if r.SeeAlso != "" {
		r.Reason += fmt.Sprintf(": see %.128q", r.SeeAlso)
	}
	fmt.Fprintf(o.stdout, "%s %.128q: %s: %s\n", r.Table, r.ID, verdict, r.Reason)
}

func (o *importOutput) summary(report importer.Report, dryRun bool) error {
	table := newTable(o.stdout)
	var counts []namedCount
	var unread []string
	for _, count := range report.Tables {
		counts = append(counts, namedCount{count.Name, count.Count})
		if len(count.UnreadColumns) > 0 {
			unread = append(unread, fmt.Sprintf("%q\torgauth has no place for the columns %q", count.Name, count.UnreadColumns))
		}
	}
	for _, t := range report.Unread {
		unread = append(unread, fmt.Sprintf("%q\t%s", t.Name, t.Reason))
	}
	printCounts(table, "Table", counts)
	section(table, "Tables and columns left out", unread)
	section(table, "Changes to access", byFinding(report.Access))
	section(table, "Rows that need attention", byFinding(report.Attention))
	section(table, "Warnings", report.Warnings)
	if !report.SecretConfirmed {
		fmt.Fprintln(table, "\nThe source holds nothing encrypted to check BETTER_AUTH_SECRET against. If it is wrong, everyone has to sign in again.")
	}
	if dryRun {
		fmt.Fprintln(table, dryRunNote)
	}
	err := table.Flush()
	if len(report.Attention)+len(report.Warnings) > 0 {
		// The report may go to a file that nobody reads.
		fmt.Fprintln(o.stderr, "orgauth: the report ends with warnings, or rows that need attention")
	}
	return err
}

const dryRunNote = "\nThis was a dry run: nothing was written."

// namedCount is about a table, or a kind of row.
type namedCount struct {
	name string
	importrun.Count
}

// printCounts begins every import's summary.
func printCounts(table io.Writer, heading string, counts []namedCount) {
	fmt.Fprintf(table, "\n%s\tImported\tAlready there\tLeft out\n", heading)
	var leftOut, remarked []string
	for _, c := range counts {
		fmt.Fprintf(table, "%s\t%d\t%d\t%d\n", c.name, c.Imported, c.AlreadyThere, c.AllLeftOut())
		leftOut, remarked = append(leftOut, byReason(c.name, c.LeftOut)...), append(remarked, byReason(c.name, c.Remarked)...)
	}
	section(table, "Rows left out", leftOut)
	section(table, "Rows to look at", remarked)
}

func byFinding(counts map[importer.Finding]int) (lines []string) {
	for finding, n := range counts {
		lines = append(lines, fmt.Sprintf("%s\t%d\t%s", finding.Table, n, finding.Reason))
	}
	slices.Sort(lines)
	return lines
}

func byReason(table string, counts map[string]int) (lines []string) {
	for _, reason := range slices.Sorted(maps.Keys(counts)) {
		lines = append(lines, fmt.Sprintf("%s\t%d\t%s", table, counts[reason], reason))
	}
	return lines
}

func section(w io.Writer, title string, lines []string) {
	if len(lines) > 0 {
		fmt.Fprintf(w, "\n%s:\n  %s\n", title, strings.Join(lines, "\n  "))
	}
}
