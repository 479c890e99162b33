package main

import (
	"context"
	"flag"
	"fmt"
	"strings"
	"time"

	"github.com/orgauth/orgauth/auth"
	"github.com/orgauth/orgauth/importing"
	"github.com/orgauth/orgauth/internal/exports"
	"github.com/orgauth/orgauth/internal/exports/datafile"
	"github.com/orgauth/orgauth/internal/importer"
	"github.com/orgauth/orgauth/internal/importrun"
)

// fileImport is a command that reads one vendor's export.
type fileImport struct {
	vendor exports.Vendor
	// beside is the option that names a second file, if the vendor has one.
	beside, besideUsage string
}

var (
	importAuth0    = fileImport{exports.Auth0, "hashes", "the `FILE` of password hashes from Auth0's support"}
	importClerk    = fileImport{exports.Clerk, "hashes", "the dashboard's export, a `FILE` with the hashes that the Backend API's users lack"}
	importFirebase = fileImport{exports.Firebase, "hash-config", "a `FILE` with the password hash parameters from Firebase's console"}
	importSupabase = fileImport{exports.Supabase, "identities", "a `FILE` with the rows of auth.identities"}
	importCSV      = fileImport{vendor: exports.CSV}
)

func (c fileImport) declare(flags *flag.FlagSet) func(context.Context, invocation) error {
	var options exports.Options
	t, dryRun := declareTarget(flags), flags.Bool("dry-run", false, "report what would happen, and keep nothing")
	dates := flags.String("dates", "", "the `ORDER` of a date such as 01/02/2024: dmy or mdy")
	flags.BoolVar(&options.AskFormer, "ask-former", false, "leave passwords without a readable hash to the application's Former.CheckPassword")
	if c.beside != "" {
		flags.StringVar(&options.Beside, c.beside, "", c.besideUsage)
	}
	return func(ctx context.Context, in invocation) error {
		options.Path, options.Dates = in.args[0], datafile.DateOrder(strings.ToLower(*dates))
		if options.Dates != "" && options.Dates != datafile.DayFirst && options.Dates != datafile.MonthFirst {
			return usageError("set --dates to dmy or mdy")
		}
		if err := t.check(); err != nil && !*dryRun {
			return err
		}
		export, err := exports.Read(c.vendor, options)
		if err != nil {
			return fmt.Errorf("nothing was written: %w", err)
		}
		defer export.Close()

		out := newImportOutput(in)
		report, err := t.importSource(ctx, in, export.Source, importing.Options{DryRun: *dryRun, Progress: out.progress, Remark: out.rowRemark})
		if err := out.end(ctx, err); err != nil {
			return err
		}
		return out.fileSummary(report, export.Notes(), *dryRun)
	}
}

func (t target) importSource(ctx context.Context, in invocation, source importing.Source, options importing.Options) (report importing.Report, err error) {
	withTarget := t.withImportTarget
	if options.DryRun {
		withTarget = t.withDryRunTarget
	}
	err = withTarget(ctx, func(ctx context.Context, to importer.Target) error {
		// Nothing is sealed that the application has to open, so any secret will do.
		return withService(ctx, auth.Config{Secret: newSecret(), StoreTimeout: time.Minute}, to.Store, in.stderr, func(a *auth.Service) (err error) {
			report, err = importing.Run(ctx, a, source, options)
			return err
		})
	})
	return report, err
}

func (o *importOutput) rowRemark(r importing.Remark) {
	o.endProgress()
	verdict := "look at it"
	if r.LeftOut {
		verdict = "left out"
	}
	fmt.Fprintf(o.stdout, "%s, %s %.128q: %s: %s\n", r.Origin, r.Kind, r.Name, verdict, r.Reason)
}

func (o *importOutput) fileSummary(report importing.Report, notes []string, dryRun bool) error {
	table := newTable(o.stdout)
	counts := []namedCount{{string(importing.KindUser), importrun.Count(report.Users)}}
	for _, c := range []namedCount{
		{string(importing.KindOrganization), importrun.Count(report.Organizations)}, {string(importing.KindMember), importrun.Count(report.Members)},
	} {
		if !c.Empty() {
			counts = append(counts, c)
		}
	}
	printCounts(table, "Kind", counts)
	section(table, "About the file", notes)
	if dryRun {
		fmt.Fprintln(table, dryRunNote)
	}
	return table.Flush()
}
