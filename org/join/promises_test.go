package join_test

import (
	"fmt"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/orgauth/orgauth/auth/authtest"
)

func TestAUserHasAtMostTwentyRequestsWaiting(t *testing.T) {
	f := plain(t)
	last := f.link(M{"approval": true})
	ann := f.SignUp("ann@example.com")
	var organizationID string
	for i := range 20 {
		organizationID = f.owner.Post(api+"create", M{"name": fmt.Sprint("Branch ", i)}).OK().String("id")
		require.Equal(t, "waiting", ann.Post(joinAPI, f.link(M{"approval": true}).way).OK().String("status"))
	}
	ann.Post(joinAPI, last.way).Refused(403, "JOIN_REQUEST_LIMIT_REACHED")
	ann.Post(requests+"withdraw", M{"organizationId": organizationID}).OK()
	ann.Post(joinAPI, last.way).OK()
}

func TestARequestMailsTwentyAdminsAndThenNobodyForSixHours(t *testing.T) {
	f := plain(t)
	l, admins := f.link(M{"approval": true}), []string{owner}
	for i := range 21 {
		admins = append(admins, fmt.Sprintf("admin%d@acme.test", i))
		authtest.Member(t, f.Orgs, "acme", admins[i+1], "admin")
	}
	mailed := func() (n int) {
		for _, address := range admins {
			n += f.mails(address, "join-requested")
		}
		return n
	}

	f.ask("ann@example.com", l)
	require.Equal(t, 1, f.mails(owner, "join-requested"))
	f.Advance(5 * time.Hour)
	f.ask("bob@example.com", l)
	require.Equal(t, 20, mailed())
	f.Advance(time.Hour)
	f.ask("cy@example.com", l)
	require.Equal(t, 40, mailed())
}

func TestAnOrganizationClaimsAtMostFiftyEmailDomains(t *testing.T) {
	f := plain(t)
	for i := range 50 {
		f.owner.Post(api+"join-domain/add", M{"domain": fmt.Sprintf("branch%d.acme.test", i)}).OK()
	}
	f.owner.Post(api+"join-domain/add", M{"domain": "acme.test"}).Refused(400, "DOMAIN_LIMIT_REACHED")
}
