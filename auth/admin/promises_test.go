package admin_test

import (
	"testing"
	"time"

	"github.com/orgauth/orgauth/auth"
	"github.com/orgauth/orgauth/internal/testkit/apptest"
)

func TestAnImpersonationIsCutShortByTheHostsOtherLimits(t *testing.T) {
	const limit = 30 * time.Minute
	for name, set := range map[string]func(*auth.Config){
		"the admin's MaxLifetime": func(c *auth.Config) { c.Session.IdleTimeout, c.Session.MaxLifetime = limit, limit },
		"the admin's IdleTimeout": func(c *auth.Config) { c.Session.IdleTimeout = limit },
		"AuditRetention":          func(c *auth.Config) { c.AuditRetention = limit },
	} {
		t.Run(name, func(t *testing.T) {
			p := newPlatform(t, apptest.Options{Auth: set})
			actAs(p.root, p.SignUp(ann).UserID()).OK()
			p.Advance(limit - 5*time.Minute)
			p.root.Me().OK()
			p.Advance(5 * time.Minute)
			p.root.Me().Is(401)
		})
	}
}
