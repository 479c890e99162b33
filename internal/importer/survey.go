package importer

import (
	"context"
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strings"
)

var reasonsByTable = map[string]string{
	"verification":      "links and codes in flight must be asked for again",
	"devicecode":        "codes in flight must be asked for again",
	"oauthaccesstoken":  "clients must ask for new tokens",
	"oauthrefreshtoken": "clients must ask for new tokens",
	"ratelimit":         "counters start again",
	"scimprovider":      "SCIM needs a new token, after which the directory syncs again",
}

// survey counts the rows to import, and notes the tables and columns that are not read.
func (im *Import) survey(ctx context.Context) error {
	im.report.Attention, im.report.Access = map[Finding]int{}, map[Finding]int{}
	unread := map[string]string{}
	for name := range im.source.names {
		unread[name] = "it is not among the tables that orgauth takes over"
		for known, why := range reasonsByTable {
			if known == fold(name) || known == strings.TrimSuffix(fold(name), "s") {
				unread[name] = why
			}
		}
	}
	for _, t := range tables() {
		name, flagged := im.source.find(t.name), im.named(t.name)
		if name == "" {
			if flagged != nil {
				return im.source.require(t)
			}
			continue
		}
		columns, err := im.source.columns(ctx, t.name)
		if err != nil {
			return err
		}
		if missing := firstMissing(columns, flagged); missing != "" {
			return fmt.Errorf("the source's table %q has no column %q, which a flag names: it has %q", name, missing, columns)
		}
		if err := im.checkColumns(t, columns); err != nil {
			if _, renamed := im.tables[t.name]; !t.later || renamed {
				return err
			}
			// A product may have a table of its own by such a name.
			unread[name] = "it is not taken for Better Auth's"
			im.report.Warnings = append(im.report.Warnings, err.Error())
			continue
		}
		delete(unread, name)
		if err := im.addCount(ctx, t, columns); err != nil {
			return err
		}
	}
	for _, name := range slices.Sorted(maps.Keys(unread)) {
		im.report.Unread = append(im.report.Unread, Unread{name, unread[name]})
	}
	return im.warnOfMissingTables(ctx)
}

func firstMissing(columns, wanted []string) string {
	for _, name := range wanted {
		if !containsFolded(columns, name) {
			return name
		}
	}
	return ""
}

func containsFolded(names []string, name string) bool {
	return slices.ContainsFunc(names, func(other string) bool { return fold(other) == fold(name) })
}

func (im *Import) checkColumns(t table, columns []string) error {
	have := slices.Clone(columns)
	for _, c := range im.columns {
		if c.table == t.name {
			have = append(have, c.name)
		}
	}
	if name := firstMissing(have, strings.Fields("id "+t.required)); name != "" {
		return fmt.Errorf("the source's table %q has no column %s, in camelCase or snake_case: if it was renamed, pass --column %s.%[2]s=NAME", im.source.find(t.name), name, t.name)
	}
	return nil
}

// soundsLikeAccess matches the folded names of columns by which a product may keep someone out.
var soundsLikeAccess = regexp.MustCompile(`banned|block|suspend|disabl|deactiv|archiv|active$|status$|delet|remov|revok|locked|enabled$|approved`)

func (im *Import) addCount(ctx context.Context, t table, columns []string) (err error) {
	count := Count{Name: im.source.find(t.name), table: t}
	count.UnreadColumns = slices.DeleteFunc(columns, func(name string) bool {
		return t.reads(name) || containsFolded(im.named(t.name), name) || containsFolded(deletionColumns, name)
	})
	for _, name := range count.UnreadColumns {
		if soundsLikeAccess.MatchString(fold(name)) {
			im.warn("the column %q of %q is not read: if it keeps anyone out, pass --leave-out %s.%s=VALUE, or --column if it is one of Better Auth's",
				name, count.Name, t.name, name)
		}
	}
	for _, part := range slices.Concat(t.parts, im.fieldParts(t.name)) {
		count.parts = append(count.parts, Count{Name: count.Name + strings.TrimPrefix(part.name, t.name), table: part})
	}
	count.rows, err = im.source.count(ctx, t.name, "")
	im.report.Tables = append(im.report.Tables, count)
	return err
}

func (im *Import) warn(format string, args ...any) {
	im.report.Warnings = append(im.report.Warnings, fmt.Sprintf(format, args...))
}

// counted reports whether a table is imported.
func (im *Import) counted(t table) bool {
	return slices.ContainsFunc(im.report.Tables, func(c Count) bool { return c.table.name == t.name })
}

var (
	namesActiveOne = regexp.MustCompile(`^active.*id$`)
	namesTheRow    = regexp.MustCompile(`^id$`)
)

// warnOfMissingTables looks for signs that a model has another name.
func (im *Import) warnOfMissingTables(ctx context.Context) error {
	for _, sign := range []struct {
		in, missing table
		column      *regexp.Regexp
	}{
		{sessions, organizations, namesActiveOne},
		{members, organizations, namesTheRow},
		{teamMembers, teams, namesTheRow},
		{teams, teamMembers, namesTheRow},
	} {
		if !im.counted(sign.in) || im.counted(sign.missing) {
			continue
		}
		columns, err := im.source.columns(ctx, sign.in.name)
		if err != nil {
			return err
		}
		var rows int
		for _, name := range columns {
			if sign.column.MatchString(fold(name)) {
				n, err := im.source.count(ctx, sign.in.name, name)
				if rows = max(rows, n); err != nil {
					return err
				}
			}
		}
		if rows > 0 {
			im.warn("%d rows of %q go with a table %q, which the source lacks: if it has another name, pass --table %[3]s=NAME",
				rows, im.source.find(sign.in.name), sign.missing.name)
		}
	}
	return nil
}
