package main

import (
	"context"
	"fmt"
	"log/slog"
	"net/http"
	"slices"
	"strings"
	"sync"

	"github.com/orgauth/orgauth/auth/mail"
	"github.com/orgauth/orgauth/csp"
)

// mailbox shows mail instead of sending it. Whoever reads it can open any
// account, so it exists only on a loopback listener.
type mailbox struct {
	mu      sync.Mutex
	letters []letter
}

type letter struct {
	To      string `json:"to"`
	Subject string `json:"subject"`
	Text    string `json:"text"`
	Link    string `json:"-"`
}

func (m *mailbox) Send(_ context.Context, message mail.Message) error {
	const keep = 2000
	m.mu.Lock()
	defer m.mu.Unlock()
	m.letters = append(m.letters[max(0, len(m.letters)+1-keep):],
		letter{To: message.To, Subject: message.Subject, Text: message.Text, Link: message.Link})
	return nil
}

func (m *mailbox) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	m.mu.Lock()
	letters := append([]letter{}, m.letters...)
	m.mu.Unlock()
	slices.Reverse(letters)

	if strings.Contains(r.Header.Get("Accept"), "application/json") {
		reply(w, letters)
		return
	}
	render(w, http.StatusOK, "mailbox.html", struct {
		Nonce   string
		Letters []letter
	}{csp.Nonce(r.Context()), letters})
}

// noMailer is for a public listener without SMTP_URL, where showing mail would be unsafe.
func noMailer() mail.Mailer {
	slog.Warn("SMTP_URL is not set and ADDR is not a loopback address, so no mail can be sent or shown")
	return mail.MailerFunc(func(context.Context, mail.Message) error {
		return fmt.Errorf("%w: SMTP_URL is not set", mail.ErrPermanent)
	})
}
