package main

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"

	"github.com/orgauth/orgauth/auth"
	"github.com/orgauth/orgauth/internal/dburl"
	"github.com/orgauth/orgauth/internal/importer"
	"github.com/orgauth/orgauth/internal/keys"
	"github.com/orgauth/orgauth/internal/parts"
	"github.com/orgauth/orgauth/storage/sqlstore"
)

func importBetterAuth(flags *flag.FlagSet) func(context.Context, invocation) error {
	var options importer.Options
	t, from := declareTarget(flags), flags.String("from", "", "the `URL` of Better Auth's database, which is only read")
	flags.BoolVar(&options.DryRun, "dry-run", false, "report what would happen, and keep nothing")
	flags.BoolVar(&options.TrustDomains, "trust-domains", false, "take SSO providers' domains as verified, also those that Better Auth did not check")
	flags.Func("table", "a renamed table, as `MODEL=NAME`: organization=workspaces; may be repeated", options.RenameTable)
	flags.Func("column", "a renamed column, as `MODEL.FIELD=NAME`: member.organizationId=workspaceId; may be repeated", options.RenameColumn)
	flags.Func("field", "a column to bring as an extra field, as `MODEL.NAME:TYPE[=COLUMN]`: user.firstName:string; may be repeated", options.AddField)
	flags.Func("leave-out", "the rows to leave out, as `MODEL.COLUMN[=VALUE]`: user.archivedAt or user.id=42; may be repeated", options.LeaveOut)
	flags.BoolVar(&options.KeepDeleted, "keep-deleted", false, "also import the rows that a column such as deletedAt marks")
	flags.Func("organization-keys", "the `CONFIG_IDS` whose API keys belong to organizations, with commas; needed only if users and organizations share ids", func(list string) error {
		options.OrganizationKeys = append(options.OrganizationKeys, strings.Split(strings.ReplaceAll(list, ", ", ","), ",")...)
		return nil
	})
	flags.BoolVar(&options.TrustAuditLog, "trust-audit-log", false, "add what an earlier import lacks, even if the audit log does not reach back to that import")
	return func(ctx context.Context, in invocation) error {
		if *from == "" {
			return usageError("set --from to the URL of Better Auth's database: sqlite:PATH, postgres://... or mysql://...")
		}
		out := newImportOutput(in)
		options.Remark, options.Progress = out.remark, out.progress
		report, err := t.runImport(ctx, sourceURL(*from), options)
		if err := out.end(ctx, err); err != nil {
			return err
		}
		return out.summary(report, options.DryRun)
	}
}

// sourceURL also takes a SQLite file as Node's drivers name it.
func sourceURL(from string) string {
	if path := strings.TrimPrefix(strings.TrimSpace(from), "file:"); !strings.Contains(path, ":") {
		return "sqlite:" + path
	}
	return from
}

func (t target) runImport(ctx context.Context, from string, options importer.Options) (report importer.Report, err error) {
	if err := t.check(); err != nil && !options.DryRun {
		return report, err
	}
	if err := readImportEnvironment(&options); err != nil {
		return report, err
	}
	db, dialect, err := dburl.OpenExisting(ctx, from, true)
	if err != nil {
		return report, fmt.Errorf("--from: %w", err)
	}
	defer db.Close()
	source, err := importer.NewSource(ctx, db, dialect, *t.prefix)
	if err != nil {
		return report, err
	}
	prepared, err := importer.Prepare(ctx, source, options)
	if err != nil {
		return report, fmt.Errorf("nothing was written: %w", err)
	}
	defer prepared.Close()

	open := t.withImportTarget
	if options.DryRun {
		open = t.withDryRunTarget
	}
	err = open(ctx, func(ctx context.Context, target importer.Target) (err error) {
		if report, err = prepared.Run(ctx, target); err != nil {
			return fmt.Errorf("the import stopped, and can be run again: %w", err)
		}
		return nil
	})
	return report, err
}

func (t target) withImportTarget(ctx context.Context, fn func(context.Context, importer.Target) error) error {
	d, err := t.migrate(ctx)
	if err != nil {
		return err
	}
	defer d.close()
	// The service only tells the application's caches of changes, so any secret will do.
	return withService(ctx, auth.Config{Secret: newSecret()}, d.store, io.Discard, func(a *auth.Service) error {
		return fn(ctx, importer.Target{Store: d.store, Kernel: parts.Of(a).Kernel})
	})
}

// withDryRunTarget may not create the target's tables, so it makes those that are missing in a temporary file.
func (t target) withDryRunTarget(ctx context.Context, fn func(context.Context, importer.Target) error) error {
	var status sqlstore.MigrationStatus
	d, err := t.open(ctx, false)
	if err == nil {
		defer d.close()
		if d.tables == nil {
			return fn(ctx, importer.Target{Store: d.store})
		}
		if status, err = d.tables.MigrationStatus(ctx); err == nil && !status.Pending() {
			return fn(ctx, importer.Target{Store: d.store})
		}
	}
	if err != nil && t.url != "" && !errors.Is(err, errNotMigrated) {
		return err
	}
	folder, err := os.MkdirTemp("", "orgauth-dry-run-")
	if err != nil {
		return err
	}
	defer os.RemoveAll(folder)
	scratch, err := target{"sqlite:" + filepath.Join(folder, "scratch.db"), t.prefix}.migrate(ctx)
	if err != nil {
		return err
	}
	defer scratch.close()
	if status.Current == 0 {
		return fn(ctx, importer.Target{Store: scratch.store})
	}
	return fn(ctx, importer.Target{Store: d.store, Scratch: scratch.store})
}

func readImportEnvironment(options *importer.Options) error {
	cfg, err := auth.ConfigFromEnv()
	if err != nil {
		return err
	}
	if options.Secrets, options.BaseURL = cfg.Session.BetterAuthSecrets, cfg.BaseURL; options.Secrets == nil {
		return errors.New("BETTER_AUTH_SECRET is not set: set it, or BETTER_AUTH_SECRETS, as Better Auth has it")
	}
	var versioned []keys.Secret
	for _, secret := range cfg.Secrets {
		versioned = append(versioned, keys.Secret(secret))
	}
	if options.Keys, err = keys.New(keys.WithFirst(versioned, cfg.Secret)); err != nil {
		return fmt.Errorf(`set AUTH_SECRET, here and for the application, to the output of "orgauth secret": the secret cannot be used: %w`, err)
	}
	return nil
}
