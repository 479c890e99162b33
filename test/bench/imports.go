package main

import (
	"context"
	"errors"
	"fmt"
	"net/url"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"time"
)

// formerTables has Better Auth's users, each with a password, in the schema %[1]s.
const formerTables = `CREATE SCHEMA %[1]s; CREATE SCHEMA %[1]s_target;
	CREATE TABLE %[1]s."user" AS SELECT md5(i::text) AS id, 'User ' || i AS name, md5(i::text) || '@example.com' AS email,
		true AS "emailVerified", now() AS "createdAt" FROM generate_series(1, %[2]d) i;
	CREATE TABLE %[1]s.account AS SELECT md5(id) AS id, id AS "userId", 'credential' AS "providerId", id AS "accountId",
		id || ':' || repeat(id, 4) AS password FROM %[1]s."user";
	ALTER TABLE %[1]s."user" ADD PRIMARY KEY (id); ALTER TABLE %[1]s.account ADD PRIMARY KEY (id);
	ANALYZE %[1]s."user", %[1]s.account`

// imports runs the orgauth command on a small and a large database.
func (b *bench) imports(ctx context.Context) error {
	e2e, err := nodeProject()
	if err != nil {
		return err
	}
	command := filepath.Join(b.dir, "orgauth")
	build := exec.CommandContext(ctx, "go", "build", "-o", command, "./cmd/orgauth") //nolint:gosec // The path is our own.
	build.Dir = filepath.Join(e2e, "..", "..")
	if output, err := build.CombinedOutput(); err != nil {
		return fmt.Errorf("%w: %s", err, output)
	}
	small, tookSmall, err := b.importUsers(ctx, command, b.small)
	if err != nil {
		return err
	}
	large, tookLarge, err := b.importUsers(ctx, command, b.large)
	if err != nil {
		return err
	}
	// The peak moves by a few percent with the timing of the garbage collector.
	b.report.target(sprintf("Importing %d users against %d", b.large, b.small), "No more memory, to within 10%",
		sprintf("%.1f MiB resident at most against %.1f; %.0f s against %.0f", large/mebibyte, small/mebibyte, tookLarge.Seconds(), tookSmall.Seconds()),
		large <= 1.1*small)
	return nil
}

var peakResident = regexp.MustCompile(`VmHWM:\s*(\d+) kB`)

func (b *bench) importUsers(ctx context.Context, command string, users int) (peak float64, took time.Duration, err error) {
	schema := fmt.Sprintf("%s_import_%d", b.id, users)
	if _, err := b.db.ExecContext(ctx, fmt.Sprintf(formerTables, schema, users)); err != nil {
		return 0, 0, err
	}
	b.schemas[schema], b.schemas[schema+"_target"] = true, true
	address, err := url.Parse(b.postgresURL)
	if err != nil {
		return 0, 0, err
	}
	address.RawQuery += "&search_path=" + schema

	var report strings.Builder
	process := exec.CommandContext(ctx, command, "import", "better-auth", "--from", address.String()) //nolint:gosec // It was just built.
	process.Env = append(os.Environ(), "DATABASE_URL="+address.String()+"_target", "BETTER_AUTH_SECRET="+strings.Repeat(b.id, 3))
	process.Stdout, process.Stderr = &report, os.Stderr
	began, ended := time.Now(), make(chan error, 1)
	if err := process.Start(); err != nil {
		return 0, 0, err
	}
	go func() { ended <- process.Wait() }()
	// The peak that the kernel reports at exit would include this program's own.
	for ; len(ended) == 0; time.Sleep(50 * time.Millisecond) {
		status, _ := os.ReadFile(fmt.Sprintf("/proc/%d/status", process.Process.Pid)) // It goes when the process ends.
		if match := peakResident.FindSubmatch(status); match != nil {
			peak, _ = strconv.ParseFloat(string(match[1]), 64)
		}
	}
	took = time.Since(began)
	counts := fmt.Sprintf("Left out user %d 0 0 account %[1]d 0 0", users)
	switch err = <-ended; {
	case err != nil:
	case !strings.Contains(strings.Join(strings.Fields(report.String()), " "), counts):
		err = fmt.Errorf("not every row was imported:\n%.2000s", report.String())
	case peak == 0:
		err = errors.New("/proc does not show the command's memory")
	}
	return peak * 1024, took, err
}
