package compattest

import (
	"context"
	"net/http"
	"strings"
	"sync"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/orgauth/orgauth/org/team"
)

const rex, tom, wes = "rex@example.com", "tom@example.com", "wes@example.com"

func fillFormerSlug(s *scene) notes {
	s.owner.Post(orgAPI+"update", M{"data": M{"slug": "hooli-xyz"}}).OK()
	return notes{}
}

func useFormerSlug(s *scene, _ notes) {
	stranger := s.SignUp("sam@example.com")
	stranger.Post(orgAPI+"create", M{"name": "Other", "slug": "hooli"}).Refused(http.StatusBadRequest, "ORGANIZATION_ALREADY_EXISTS")
}

func fillRole(s *scene) notes {
	s.owner.Post(orgAPI+"create-role", M{"role": "recruiter", "permission": M{"invitation": []string{"create"}}}).OK()
	s.Join(rex, s.hooli, "recruiter")
	return notes{}
}

func useRole(s *scene, _ notes) {
	recruiter := s.SignIn(rex)
	may := func(resource, action string) any {
		return recruiter.Post(orgAPI+"has-permission", M{"organizationId": s.hooli, "permissions": M{resource: []string{action}}}).OK().Value("success")
	}
	assert.Equal(s.T, true, may("invitation", "create"))
	assert.Equal(s.T, false, may("member", "delete"))
}

func fillTeams(s *scene) notes {
	id := s.owner.Post(orgAPI+"create-team", M{"name": "Säles"}).OK().String("id")
	s.owner.Post(orgAPI+"add-team-member", M{"teamId": id, "userId": s.owner.UserID()}).OK()
	s.owner.Post(orgAPI+"set-team-lead", M{"teamId": id, "userId": s.owner.UserID(), "lead": true}).OK()
	s.owner.Post(orgAPI+"set-active-team", M{"teamId": id}).OK()
	invitation := s.owner.Post(orgAPI+"invite-member", M{"email": tom, "role": "member", "teamId": id}).OK().String("id")
	return notes{"team": id, "invitation": invitation}
}

func useTeams(s *scene, n notes) {
	assert.Equal(s.T, "Säles", must(s.teams.Get(s.T.Context(), system, s.hooli, n["team"]))(s).Name)
	assert.Equal(s.T, n["team"], s.owner.Get("/api/auth/get-session").OK().String("session.activeTeamId"))
	invitee := s.SignUp(tom)
	invitee.Post(orgAPI+"accept-invitation", M{"invitationId": n["invitation"]}).OK()
	leads := map[string]bool{}
	for _, member := range must(s.teams.ListMembers(s.T.Context(), system, team.MemberQuery{OrganizationID: s.hooli, TeamID: n["team"]}))(s) {
		leads[member.UserID] = member.Lead
	}
	assert.Equal(s.T, map[string]bool{s.owner.UserID(): true, invitee.UserID(): false}, leads)
}

func fillDirectory(s *scene) notes {
	directory := s.Bearer(s.owner.Post("/api/auth/scim/generate-token", M{"providerId": "entra"}).OK().String("scimToken"), "")
	group := directory.Post(scimURL+"/Groups", M{"displayName": "Engineers"}).Is(http.StatusCreated).String("id")
	problem := directory.Post(scimURL+"/Users", M{"displayName": "No Name"}).Is(http.StatusBadRequest).String("detail")
	id := s.owner.Post(orgAPI+"create-team", M{"name": "Engineering"}).OK().String("id")
	s.owner.Post(orgAPI+"link-team-group", M{"teamId": id, "groupId": group}).OK()
	activity := s.owner.Get("/api/auth/scim/list-directories").OK().Body
	require.Contains(s.T, activity, "userName", problem)
	return notes{"team": id, "group": group, "activity": activity}
}

func useDirectory(s *scene, n notes) {
	groups := must(s.teams.ListGroups(s.T.Context(), system, s.hooli, n["team"]))(s)
	require.Len(s.T, groups, 1)
	assert.Equal(s.T, n["group"], groups[0].ID)
	assert.JSONEq(s.T, n["activity"], s.owner.Get("/api/auth/scim/list-directories").OK().Body)
}

// zone is every host's resolver, and asks no server.
var zone = &resolver{}

type resolver struct{ records sync.Map }

func (r *resolver) LookupTXT(_ context.Context, name string) (values []string, _ error) {
	for value, at := range r.records.Range {
		if at == strings.TrimSuffix(name, ".") {
			values = append(values, value.(string))
		}
	}
	return values, nil
}

func fillJoining(s *scene) notes {
	open := s.owner.Post(orgAPI+"join-link/create", M{"label": "Open"}).OK()
	guarded := s.owner.Post(orgAPI+"join-link/create", M{"label": "Guarded", "approval": true, "withCode": true}).OK()
	s.SignUp(wes).Post(orgAPI+"join", M{"code": guarded.String("code")}).OK()

	domain := M{"domain": "hooli.test", "mode": "open"}
	claim := s.owner.Post(orgAPI+"join-domain/add", domain).OK()
	zone.records.Store(claim.String("recordValue"), claim.String("recordName"))
	s.owner.Post(orgAPI+"join-domain/verify", domain).OK()
	s.owner.Post(orgAPI+"join-domain/set", domain).OK()
	return notes{"token": s.parameter(open.String("url"), "token"), "code": guarded.String("code")}
}

func useJoining(s *scene, n notes) {
	approve := func(email string) {
		waiting := s.owner.Get(orgAPI + "join-request/list").OK()
		assert.Equal(s.T, email, waiting.String("0.email"))
		s.owner.Post(orgAPI+"join-request/approve", M{"id": waiting.String("0.id")}).OK()
	}
	approve(wes)
	s.SignUp("code@example.com").Post(orgAPI+"join", M{"code": n["code"]}).OK()
	approve("code@example.com")
	s.SignUp("link@example.com").Post(orgAPI+"join", M{"token": n["token"]}).OK()
	s.SignUp("staff@hooli.test").Post(orgAPI+"join", M{"organizationId": s.hooli}).OK()

	members := s.owner.Get(orgAPI + "list-members").OK().Body
	for _, email := range []string{wes, "code@example.com", "link@example.com", "staff@hooli.test"} {
		assert.Contains(s.T, members, email)
	}
}

func fillSetUpLink(s *scene) notes {
	return notes{"token": s.parameter(s.owner.Post(orgAPI+"setup-link/create", M{"recipient": "IT"}).OK().String("url"), "token")}
}

func useSetUpLink(s *scene, n notes) {
	assert.Equal(s.T, "IT", s.owner.Get(orgAPI+"setup-link/list").OK().String("0.recipient"))
	page := s.Browser().Submit("/organization/setup-link", "token", n["token"]).Is(http.StatusSeeOther).Follow().OK()
	assert.Contains(s.T, page.Text(), "hooli")
}
