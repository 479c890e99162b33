package importer

import (
	"cmp"
	"encoding/json"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"time"
	"unicode/utf8"

	"github.com/jackc/pgx/v5/pgtype"

	"github.com/orgauth/orgauth/internal/emailaddr"
	"github.com/orgauth/orgauth/internal/importrun"
	"github.com/orgauth/orgauth/internal/input"
)

// The most bytes that stores keep.
const (
	maxID         = 128
	maxShortText  = 255
	maxIdentifier = importrun.MaxIdentifier
)

// row reads columns in whichever form a driver and an ORM gave them. A column that is
// missing reads as NULL. A value that cannot be read leaves the row out.
type row struct {
	positions map[string]int
	values    []any

	// fault is the first reason found to leave the row out.
	fault leftOut
	// unwanted says that the fault is not one of form: the row should not be in the target.
	unwanted bool
	// seeAlso is the id of the row that is imported in this one's place.
	seeAlso string
	// merged has the values of the rows that this one stands for.
	merged []string
	// changes says what is imported otherwise than it was. Effects are for [Report.Access], and alerts for [Report.Attention].
	changes, effects, alerts []string
}

// afresh returns the same values, of which nothing has been said yet.
func (r *row) afresh() *row { return &row{positions: r.positions, values: r.values} }

func (r *row) leaveOut(reason leftOut) { r.fault = cmp.Or(r.fault, reason) }

func (r *row) change(what string) { r.changes = with(r.changes, what) }
func (r *row) affect(how string)  { r.effects = with(r.effects, how) }
func (r *row) alert(why string)   { r.alerts = with(r.alerts, why) }

func with(list []string, entry string) []string {
	if slices.Contains(list, entry) {
		return list
	}
	return append(list, entry)
}

func (r *row) value(column string) any {
	i, ok := r.positions[fold(column)]
	if !ok {
		return nil
	}
	if bytes, ok := r.values[i].([]byte); ok {
		return string(bytes)
	}
	return r.values[i]
}

func (r *row) raw(column string) string {
	switch value := r.value(column).(type) {
	case nil:
		return ""
	case string:
		return value
	case float64:
		return strconv.FormatFloat(value, 'f', -1, 64)
	default:
		return fmt.Sprint(value)
	}
}

// text is for a value that must be stored exactly or not at all.
func (r *row) text(column string, limit int) string {
	text := r.raw(column)
	if len(text) > limit || !utf8.ValidString(text) || strings.ContainsRune(text, 0) {
		r.leaveOut(leftOut(fmt.Sprintf("its %s is not text of at most %d bytes", column, limit)))
	}
	return text
}

// key is text that must not be empty.
func (r *row) key(column string, limit int) string {
	text := r.text(column, limit)
	if text == "" {
		r.leaveOut(leftOut("it has no " + column))
	}
	return text
}

// line is for a value that is worth keeping in part.
func (r *row) line(column string, characters int) string {
	return importrun.Line(column, r.raw(column), characters, r.change)
}

func (r *row) email() string {
	address, ok := emailaddr.Normalize(r.raw("email"))
	if !ok {
		r.leaveOut("its email is not an address that mail can be sent to")
	}
	return address
}

// image returns an http address. A path or a data URL is left to [Import.picture].
func (r *row) image(column string) string {
	if _, err := input.Image(column, r.raw(column)); err != nil {
		r.change("its " + column + " is dropped, as it is no http address, no path, and no small PNG, JPEG, GIF or WebP picture")
	}
	address, _ := input.ImageURL(column, r.raw(column))
	return address
}

// json returns a column that holds JSON.
func (r *row) json(column string) string {
	return unquoted(strings.ToValidUTF8(r.raw(column), "\uFFFD"))
}

// unquoted returns JSON that may have been encoded again as a string, by Better Auth or for a JSON column.
func unquoted(text string) string {
	for range 2 {
		_ = json.Unmarshal([]byte(text), &text) // What is no string stays as it is.
	}
	return text
}

// strings reads an array, as JSON or as PostgreSQL writes one.
func (r *row) strings(column string) (list []string) {
	var err error
	if text := r.json(column); strings.HasPrefix(text, "{") {
		err = pgtype.NewMap().SQLScanner(&list).Scan(text)
	} else if text != "" {
		err = json.Unmarshal([]byte(text), &list)
	}
	if err != nil {
		r.leaveOut(leftOut("its " + column + " is not a list of texts"))
	}
	return list
}

// list splits values that are joined by commas or spaces.
func (r *row) list(column string, limit int) []string {
	return strings.Fields(strings.ReplaceAll(r.text(column, limit), ",", " "))
}

// roles reads a list of roles, which commas join.
func (r *row) roles(fallback string) string {
	return cmp.Or(joinRoles(r.text("role", maxShortText)), fallback)
}

// joinRoles has each role of a list once.
func joinRoles(list string) string {
	var names []string
	for name := range strings.SplitSeq(list, ",") {
		if name = strings.TrimSpace(name); name != "" {
			names = with(names, name)
		}
	}
	return strings.Join(names, ",")
}

func (r *row) boolean(column string, ifNull bool) bool {
	switch strings.ToLower(r.raw(column)) {
	case "":
		return ifNull
	case "1", "true", "t", "\x01":
		return true
	case "0", "false", "f", "\x00":
		return false
	}
	r.leaveOut(leftOut("its " + column + " is neither true nor false"))
	return false
}

func (r *row) number(column string) uint32 {
	n, err := strconv.ParseUint(cmp.Or(r.raw(column), "0"), 10, 32)
	if err != nil {
		r.leaveOut(leftOut("its " + column + " is not a count"))
	}
	return uint32(n)
}

var timeLayouts = []string{time.RFC3339, "2006-01-02T15:04:05Z07", "2006-01-02T15:04:05", time.DateOnly}

// time takes one without a zone for UTC. NULL is the zero time.
func (r *row) time(column string) time.Time {
	if t, ok := r.value(column).(time.Time); ok {
		return t.UTC()
	}
	text := r.raw(column)
	if text == "" {
		return time.Time{}
	}
	if n, err := strconv.ParseInt(text, 10, 64); err == nil {
		const year5138 = 100_000_000_000 // In seconds. In milliseconds it is 1973.
		if n < year5138 {
			return time.Unix(n, 0).UTC()
		}
		return time.UnixMilli(n).UTC()
	}
	for _, layout := range timeLayouts {
		if t, err := time.Parse(layout, strings.Replace(text, " ", "T", 1)); err == nil {
			return t.UTC()
		}
	}
	r.leaveOut(leftOut("its " + column + " is not a time"))
	return time.Time{}
}

// stamps returns when the row was created and last updated, as far as it says.
func (r *row) stamps(now time.Time) (created, updated time.Time) {
	created = cmp.Or(r.time("createdAt"), now)
	return created, cmp.Or(r.time("updatedAt"), created)
}
