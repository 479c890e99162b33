package oauthserver

import (
	"encoding/json"
	"net/url"
	"strings"

	"github.com/orgauth/orgauth/internal/web"
	"github.com/orgauth/orgauth/internal/web/wire"
)

const deviceEndpoints = issuerPath + "/device"

// oneOrMore is a parameter that a form repeats, and that JSON has as a string or a list.
type oneOrMore []string

// UnmarshalJSON implements [json.Unmarshaler].
func (list *oneOrMore) UnmarshalJSON(data []byte) error {
	var one string
	if json.Unmarshal(data, &one) == nil {
		*list = oneOrMore{one}
		return nil
	}
	return json.Unmarshal(data, (*[]string)(list))
}

type deviceCodeRequest struct {
	ClientID     string    `json:"client_id,omitempty"`
	ClientSecret string    `json:"client_secret,omitempty"`
	Scope        string    `json:"scope,omitempty"`
	Resource     oneOrMore `json:"resource,omitempty"`
	UserID       string    `json:"user_id,omitempty"`
}

type deviceTokenRequest struct {
	ClientID     string    `json:"client_id,omitempty"`
	ClientSecret string    `json:"client_secret,omitempty"`
	GrantType    string    `json:"grant_type"`
	DeviceCode   string    `json:"device_code"`
	Resource     oneOrMore `json:"resource,omitempty"`
}

type deviceLookupRequest struct {
	UserCode string `json:"user_code"`
}

type deviceLookupReply struct {
	UserCode   string    `json:"user_code"`
	Status     string    `json:"status"`
	ClientID   string    `json:"client_id,omitempty"`
	ClientName string    `json:"client_name,omitempty"`
	Scope      string    `json:"scope,omitempty"`
	Question   *Question `json:"question,omitempty"`
}

type deviceAnswerRequest struct {
	UserCode       string `json:"userCode"`
	OrganizationID string `json:"organizationId,omitempty"`
}

type deviceAnswerReply struct {
	Success bool `json:"success"`
}

func orForm(r *web.Route) { r.AlsoAccepts = []string{wire.Form} }

// deviceCredentials reads a client's from a request whose body is JSON or a form.
func deviceCredentials(x *web.Call, id, secret string) (Credentials, error) {
	x.W.Header().Set("Pragma", "no-cache")
	if err := checkRepeats(x.Sent.Form); err != nil {
		return Credentials{}, err
	}
	return credentialsOf(x.R, url.Values{"client_id": {id}, "client_secret": {secret}})
}

func (d *Devices) routes() []web.Route {
	return []web.Route{
		web.API("POST "+deviceEndpoints+"/code", web.Public, d.serveCode).With(forClients).With(orForm),
		web.API("POST "+deviceEndpoints+"/token", web.Public, d.serveToken).With(forClients).With(orForm),
		web.API("GET "+deviceEndpoints, web.Optional, d.serveLookup).With(oauthErrors),
		web.API("POST "+deviceEndpoints+"/approve", web.SignedIn, func(x *web.Call, in deviceAnswerRequest) (deviceAnswerReply, error) {
			return deviceAnswerReply{Success: true}, d.Approve(x.Context(), x.Session, in.UserCode, in.OrganizationID)
		}).With(oauthErrors).With(orForm),
		web.API("POST "+deviceEndpoints+"/deny", web.SignedIn, func(x *web.Call, in deviceAnswerRequest) (deviceAnswerReply, error) {
			return deviceAnswerReply{Success: true}, d.Deny(x.Context(), x.Session, in.UserCode)
		}).With(oauthErrors).With(orForm),
	}
}

func (d *Devices) serveLookup(x *web.Call, in deviceLookupRequest) (deviceLookupReply, error) {
	r, err := d.Claim(x.R, x.Session, in.UserCode)
	reply := deviceLookupReply{UserCode: in.UserCode, Status: string(r.Status), Scope: strings.Join(r.Scopes, " "), Question: r.Question}
	if r.Question != nil {
		reply.ClientID, reply.ClientName = r.Question.ClientID, r.Question.Name
	}
	return reply, err
}

func (d *Devices) serveCode(x *web.Call, in deviceCodeRequest) (DeviceCodes, error) {
	from, err := deviceCredentials(x, in.ClientID, in.ClientSecret)
	if err != nil {
		return DeviceCodes{}, err
	}
	codes, err := d.Start(x.R, from, DeviceParams{Scope: in.Scope, Resources: in.Resource, UserID: in.UserID})
	return codes, challenged(x, err)
}

func (d *Devices) serveToken(x *web.Call, in deviceTokenRequest) (Tokens, error) {
	from, err := deviceCredentials(x, in.ClientID, in.ClientSecret)
	if err != nil {
		return Tokens{}, err
	}
	if in.GrantType != DeviceGrant {
		return Tokens{}, refusal("invalid_request", "The grant_type must be %s.", DeviceGrant)
	}
	tokens, err := d.server.Token(x.R, from, TokenParams{GrantType: DeviceGrant, DeviceCode: in.DeviceCode, Resources: in.Resource})
	return tokens, challenged(x, err)
}
