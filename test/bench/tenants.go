package main

import (
	"context"
	"fmt"
	"net/http"
	"slices"
	"strings"
	"sync/atomic"
	"time"
)

const (
	pushedMembers = 3000
	pushedUpdates = 25
	// bystanders are the first users, who make up another organization.
	bystanders     = membersEach
	directoryToken = "scim_ForTheBenchmarkAlone"
)

// pushingTenant has all the other users as members, with a SCIM record each, and a group that makes admins.
var pushingTenant = fmt.Sprintf(`INSERT INTO orgauth_organizations (id, name, slug, logo, color, metadata, created_at) VALUES ('push', 'Push', 'push', '', '', '', 0);
	INSERT INTO orgauth_members (id, organization_id, user_id, role, created_at) SELECT 'push' || n, 'push', id, 'member', now FROM numbered WHERE n >= %[1]d;
	INSERT INTO orgauth_scim_users (id, organization_id, user_name, external_id, email, user_id, active, attributes, created_at, updated_at)
	SELECT id, 'push', name || '@example.com', '', name || '@example.com', id, true, ('{"active":true,"userName":"' || name || '@example.com"}')::bytea, now, now
	FROM numbered WHERE n >= %[1]d;
	INSERT INTO orgauth_scim_groups (id, organization_id, display_name, display_name_lower, external_id, role, created_at, updated_at)
	VALUES ('leads', 'push', 'Leads', 'leads', '', 'admin', 0, 0);
	INSERT INTO orgauth_scim_tokens (organization_id, provider_id, hash, role, created_at) VALUES ('push', 'directory', sha256('%[2]s'), 'owner', 0)`,
	bystanders, directoryToken)

// groupPush times one tenant's requests while another's directory fills a large group and updates users.
func (b *bench) groupPush(ctx context.Context) error {
	databaseURL, err := b.dataset(ctx, "push", bystanders+pushedMembers, pushingTenant)
	if err != nil {
		return err
	}
	s, err := b.start(ctx, "orgauth, with SCIM", spec{Library: "orgauth", Postgres: databaseURL, SCIM: true, NoLimits: true}, bystanders)
	if err != nil {
		return err
	}
	var slowest, pushes series
	for round := range 1 + max(b.rounds/3, 1) {
		worst, push, err := s.pushBeside(ctx, round)
		if err != nil {
			return err
		}
		if round > 0 { // The first opens the connections.
			slowest, pushes = append(slowest, millis(worst)), append(pushes, millis(push))
		}
		if _, _, err := s.call(ctx, patchSCIM("/Groups/leads", `{"op":"remove","path":"members"}`)); err != nil {
			return err
		}
	}
	b.report.target("Another tenant's slowest request during a 3,000-member group push", "Under 250 ms",
		sprintf("%s; the push takes %.0f ms", slowest.spread(" ms"), median(pushes)), slices.Max(slowest) < 250)
	return nil
}

func patchSCIM(path, operation string) request {
	return request{method: http.MethodPatch, path: "/api/auth/scim/v2" + path, bearer: directoryToken, body: `{"Operations":[` + operation + `]}`}
}

// pushBeside returns the slowest request of two bystanders, one who reads and one who
// writes, and how long the push took.
func (s *server) pushBeside(ctx context.Context, round int) (slowest, push time.Duration, err error) {
	members := make([]string, pushedMembers)
	for i := range members {
		members[i] = `{"value":"` + idOf(bystanders+i) + `"}`
	}
	watched := []request{{path: "/me", cookie: s.cookie(0)}, {path: "/api/auth/update-user", cookie: s.cookie(1), body: `{"name":"Bystander"}`}}
	worst := make([]time.Duration, len(watched))
	var finished atomic.Int64
	err = together(ctx, len(watched)+1+pushedUpdates, func(ctx context.Context, i int) (err error) {
		if i < len(watched) {
			for ; err == nil && finished.Load() <= pushedUpdates; time.Sleep(5 * time.Millisecond) {
				var took time.Duration
				_, took, err = s.call(ctx, watched[i])
				worst[i] = max(worst[i], took)
			}
			return err
		}
		defer finished.Add(1)
		if i == len(watched) {
			_, push, err = s.call(ctx, patchSCIM("/Groups/leads", `{"op":"add","path":"members","value":[`+strings.Join(members, ",")+`]}`))
			return err
		}
		time.Sleep(50 * time.Millisecond) // The push has the organization's lock by then.
		_, _, err = s.call(ctx, patchSCIM("/Users/"+idOf(bystanders+i), fmt.Sprintf(`{"op":"replace","path":"title","value":"Round %d"}`, round)))
		return err
	})
	return slices.Max(worst), push, err
}
