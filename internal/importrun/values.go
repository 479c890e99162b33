package importrun

import (
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/orgauth/orgauth/internal/input"
)

const (
	// MaxBanReason is in characters.
	MaxBanReason = 500
	// MaxIdentifier is the most bytes that stores keep of an issuer or a subject.
	MaxIdentifier = 512
)

// Line returns what fits of a text on one line, and tells remark if that is not all of it.
func Line(field, text string, characters int, remark func(string)) string {
	whole := strings.TrimSpace(text)
	runes := []rune(input.Clip(whole, utf8.UTFMax*characters))
	line := string(runes[:min(len(runes), characters)])
	if line != whole {
		remark(fmt.Sprintf("its %s is cut to one line of at most %d characters", field, characters))
	}
	return line
}

// BuiltInProvider reports whether package oauthx has a provider with this id.
func BuiltInProvider(id string) bool {
	return slices.Contains([]string{"apple", "github", "google", "linkedin", "microsoft"}, id)
}
