package importer

import (
	"context"
	"slices"

	"github.com/orgauth/orgauth/internal/importrun"
)

// Report sums an import up.
type Report struct {
	Tables []Count
	// Unread lists the tables that are left out whole, by name.
	Unread []Unread
	// Attention counts the rows that leave something for the operator to do. Each has had its [Remark].
	Attention map[Finding]int
	// Access counts the imported rows whose users can do more or less than before. They are too many to name.
	Access map[Finding]int
	// Warnings are about the source as a whole.
	Warnings []string
	// SecretConfirmed is false if the source holds nothing encrypted to try the secrets on.
	SecretConfirmed bool
}

// Finding is something that holds for some rows of a table.
type Finding struct{ Table, Reason string }

// Count says what became of the rows of one table, or of one column that is stored apart.
type Count struct {
	// Name is the table's in the source.
	Name string
	importrun.Count
	// UnreadColumns have no place in orgauth.
	UnreadColumns []string

	table table
	rows  int
	parts []Count
}

// Unread is a table that is not imported.
type Unread struct{ Name, Reason string }

// Remark is about one row.
type Remark struct {
	Table, ID, Reason string
	// SeeAlso is the id of the row that Reason refers to, if any.
	SeeAlso string
	// Imported says that the row was imported all the same.
	Imported bool
	// Attention says that the row is among those of [Report.Attention].
	Attention bool
}

// finished lists the tables of the core first, and last the parts that any row had.
func (r Report) finished() Report {
	var core, later, parts []Count
	for _, count := range r.Tables {
		if count.table.later {
			later = append(later, count)
		} else {
			core = append(core, count)
		}
		parts = append(parts, count.parts...)
	}
	r.Tables = slices.Concat(core, later, slices.DeleteFunc(parts, func(c Count) bool { return c.Empty() }))
	return r
}

func (im *Import) tally(count *Count, r *row, o importrun.Outcome) {
	remark := Remark{Table: count.Name, ID: r.raw("id"), Imported: o.LeftOut == ""}
	if !remark.Imported {
		remark.SeeAlso = r.seeAlso
	} else if !o.AlreadyThere {
		o.Remarks = r.changes
		for _, effect := range r.effects {
			im.report.Access[Finding{count.Name, effect}]++
		}
	}
	for _, reason := range count.Add(o) {
		remark.Reason = reason
		im.Remark(remark)
	}
	for _, alert := range r.alerts {
		im.alert(count.Name, r.raw("id"), alert)
	}
}

// alert names a row that leaves something for the operator to do.
func (im *Import) alert(table, id, reason string) {
	im.report.Attention[Finding{table, reason}]++
	im.Remark(Remark{Table: table, ID: id, Reason: reason, Attention: true})
}

// countIfUnverified returns a record's created, which counts a credential of a user whose address is not verified.
func (im *Import) countIfUnverified(table, userID, what string) func(context.Context) error {
	return func(ctx context.Context) error {
		_, unverified, err := im.plan.lookUp(ctx, fact{userTable, isUnverified}, userID)
		if unverified {
			im.report.Access[Finding{im.source.find(table), "its user is not verified, so a password reset or a sign-in by mail removes this " + what}]++
		}
		return err
	}
}
