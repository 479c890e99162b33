package importrun

import "cmp"

// Outcome is what became of one row. Without LeftOut or AlreadyThere, it was imported.
// Rows are counted by its texts, so those should hold no values.
type Outcome struct {
	// LeftOut is the reason why the row is not imported.
	LeftOut      string
	AlreadyThere bool
	// Remarks say what was changed, or needs a look.
	Remarks []string
}

// LeaveOut keeps the first reason that it is given.
func (o *Outcome) LeaveOut(reason string) { o.LeftOut = cmp.Or(o.LeftOut, reason) }

// Remark adds to Remarks.
func (o *Outcome) Remark(text string) { o.Remarks = append(o.Remarks, text) }

// Count says what became of the rows of one kind. The public importing.Count converts to it.
type Count struct {
	Imported, AlreadyThere int
	// LeftOut and Remarked count rows by reason.
	LeftOut, Remarked map[string]int
}

// Add counts a row, and returns what there is to say of it: why it is left out, or else its remarks.
func (c *Count) Add(o Outcome) (reasons []string) {
	switch {
	case o.LeftOut != "":
		increment(&c.LeftOut, o.LeftOut)
		return []string{o.LeftOut}
	case o.AlreadyThere:
		c.AlreadyThere++
	default:
		c.Imported++
	}
	for _, remark := range o.Remarks {
		c.AddRemark(remark)
	}
	return o.Remarks
}

// AddRemark counts a remark on a row that is counted already.
func (c *Count) AddRemark(remark string) { increment(&c.Remarked, remark) }

func increment(counts *map[string]int, reason string) {
	if *counts == nil {
		*counts = map[string]int{}
	}
	(*counts)[reason]++
}

// AllLeftOut sums LeftOut up.
func (c *Count) AllLeftOut() (rows int) {
	for _, n := range c.LeftOut {
		rows += n
	}
	return rows
}

// Empty reports whether no row was counted.
func (c *Count) Empty() bool { return c.Imported+c.AlreadyThere+len(c.LeftOut) == 0 }
