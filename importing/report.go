package importing

import (
	"fmt"

	"github.com/orgauth/orgauth/internal/importrun"
	"github.com/orgauth/orgauth/internal/input"
)

// Kind is a kind of row.
type Kind string

// The kinds of row.
const (
	KindUser         Kind = "user"
	KindOrganization Kind = "organization"
	KindMember       Kind = "member"
)

// Report sums an import up.
type Report struct{ Users, Organizations, Members Count }

// Count says what became of the rows of one kind.
type Count struct {
	Imported, AlreadyThere int
	// LeftOut counts rows by reason.
	LeftOut map[string]int
	// Remarked counts by reason the rows that are here, but were changed or need a look.
	Remarked map[string]int
}

// Remark is about one row.
type Remark struct {
	Kind Kind
	// Origin is the row's own, and Name its address, slug or id.
	Origin, Name string
	// Reason is for people to read, and may be worded otherwise in a later release.
	Reason  string
	LeftOut bool
}

func (r *Report) of(kind Kind) *importrun.Count {
	count := &r.Members
	switch kind {
	case KindUser:
		count = &r.Users
	case KindOrganization:
		count = &r.Organizations
	}
	return (*importrun.Count)(count)
}

// outcome is what became of one row, and how a remark names that row.
type outcome struct {
	importrun.Outcome
	kind         Kind
	origin, name string
}

func (o *outcome) line(field, text string, characters int) string {
	return importrun.Line(field, text, characters, o.Remark)
}

func (o *outcome) image(text string) string {
	address, err := input.ImageURL("image", text)
	if err != nil {
		o.Remark(fmt.Sprintf("its picture is dropped, as it is no http or https address of at most %d bytes", input.MaxURL))
	}
	return address
}

func (r *run) tally(o outcome) {
	for _, reason := range r.report.of(o.kind).Add(o.Outcome) {
		r.tell(o, reason)
	}
}

func (r *run) tell(o outcome, reason string) {
	if r.Remark != nil {
		r.Remark(Remark{Kind: o.kind, Origin: o.origin, Name: o.name, Reason: reason, LeftOut: o.LeftOut != ""})
	}
}
