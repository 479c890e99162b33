package main

import (
	"github.com/orgauth/orgauth/auth/oauthserver"
	"github.com/orgauth/orgauth/org"
)

func (p *product) setUpOAuth() error {
	server, err := oauthserver.New(p.orgs, oauthserver.Config{
		Scopes: []oauthserver.Scope{
			{Name: "note:read", Description: "Read notes", Permissions: org.Permissions{"note": {"read"}}},
			{Name: "note:write", Description: "Write notes", Permissions: org.Permissions{"note": {"write"}}},
		},
		Resources: []oauthserver.ResourceConfig{{URL: "/api", Name: "Notes"}},
		Clients: []oauthserver.HostClient{{
			ID: "notes-cli", Name: "Notes CLI", GrantTypes: []string{oauthserver.DeviceGrant},
			DefaultScopes: []string{"note:read", "note:write"}, DefaultResource: "/api",
		}},
		OpenRegistration: true, MaxClientsPerUser: 10, MaxClientsPerOrganization: 10,
	})
	if err != nil {
		return err
	}
	tokens, err := server.Resource("/api")
	if err != nil {
		return err
	}
	p.sources = append(p.sources, tokens)
	return nil
}
