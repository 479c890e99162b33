package team_test

import (
	"fmt"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/orgauth/orgauth/internal/testkit/apptest"
	"github.com/orgauth/orgauth/org/team"
)

func TestAnOrganizationHasTwoHundredTeamsAndAnInvitationTwenty(t *testing.T) {
	f := start(t, apptest.Options{}, team.Config{DisableDefaultTeam: true})
	var ids []string
	for i := range 200 {
		ids = append(ids, f.create(fmt.Sprint("Team ", i)))
	}
	f.owner.Post(api+"create-team", M{"name": "Further"}).Refused(400, "YOU_HAVE_REACHED_THE_MAXIMUM_NUMBER_OF_TEAMS")

	invite := func(teams []string) *apptest.Reply {
		return f.owner.Post(api+"invite-member", M{"email": "ann@example.com", "role": "member", "teamId": teams})
	}
	require.Contains(t, invite(ids[:21]).Is(400).String("message"), "at most 20 teams")
	invite(ids[:20]).OK()
}
