package kernel

import (
	"regexp"
	"strings"
	"unicode/utf8"

	"github.com/orgauth/orgauth/internal/refuse"
	"github.com/orgauth/orgauth/storage"
)

const (
	maxEventID      = 128
	maxEventDetails = 32
	maxDetailBytes  = 1000
)

var (
	actionForm = regexp.MustCompile(`^[a-z][a-z0-9_.-]{0,58}$`)
	detailForm = regexp.MustCompile(`^[\w.-]{1,64}$`)

	errAction  = refuse.Invalid("action", "Write the action as up to 59 small letters, digits, dots, hyphens and underscores, such as project.created.")
	errEventID = refuse.Invalid("", "An event's user or organization is not a valid id.")
	errDetails = refuse.Invalid("details", "An event can have %d details, each a text of up to %d bytes. Their names have up to 64 letters and digits, and are not agent or agentId.", maxEventDetails, maxDetailBytes)
)

// CheckEvent refuses an event from outside the library that some store could not keep, or that names an agent.
func CheckEvent(e storage.AuditEvent) error {
	switch {
	case !actionForm.MatchString(e.Action):
		return errAction
	case !storable(e.UserID, maxEventID) || !storable(e.OrganizationID, maxEventID):
		return errEventID
	case len(e.Details) > maxEventDetails:
		return errDetails
	}
	for name, value := range e.Details {
		if !detailForm.MatchString(name) || name == DetailAgent || name == DetailAgentID || !storable(value, maxDetailBytes) {
			return errDetails
		}
	}
	return nil
}

func storable(text string, maxBytes int) bool {
	return len(text) <= maxBytes && utf8.ValidString(text) && !strings.ContainsRune(text, 0)
}
