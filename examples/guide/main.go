// Command guide is the application that the guide builds: notes that belong to organizations.
package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"log"
	"net/http"
	"net/netip"
	"os"
	"os/signal"
	"strings"
	"syscall"
	"time"

	"github.com/orgauth/orgauth/auth"
	"github.com/orgauth/orgauth/auth/apikey"
	"github.com/orgauth/orgauth/auth/mail"
	"github.com/orgauth/orgauth/auth/mail/smtp"
	"github.com/orgauth/orgauth/invite"
	"github.com/orgauth/orgauth/org"
	"github.com/orgauth/orgauth/storage/storeurl"
)

func main() {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	err := run(ctx)
	stop()
	if err != nil {
		log.Fatal(err)
	}
}

func run(ctx context.Context) error {
	cfg, err := settings()
	if err != nil {
		return err
	}
	db, err := storeurl.Open(ctx, cmp.Or(os.Getenv("DATABASE_URL"), "sqlite:notes.db"), storeurl.Config{})
	if err != nil {
		return err
	}
	defer db.Close()
	if err := errors.Join(db.Migrate(ctx), createNotesTable(ctx, db.SQL)); err != nil {
		return err
	}
	cfg.Store = db.Store
	a, err := auth.New(cfg)
	if err != nil {
		return err
	}
	handler, err := routes(a, notes{db.SQL, a})
	if err == nil {
		err = serve(ctx, handler)
	}
	return errors.Join(err, a.Close(context.Background()))
}

func settings() (auth.Config, error) {
	cfg, err := auth.ConfigFromEnv()
	if err != nil {
		return cfg, err
	}
	for network := range strings.FieldsSeq(os.Getenv("TRUSTED_PROXIES")) {
		prefix, err := netip.ParsePrefix(network)
		if err != nil {
			return cfg, fmt.Errorf("TRUSTED_PROXIES needs networks such as 127.0.0.1/32: %w", err)
		}
		cfg.TrustedProxies = append(cfg.TrustedProxies, prefix)
	}
	if strings.HasPrefix(cfg.BaseURL, "https:") && (os.Getenv("SMTP_URL") == "" || os.Getenv("DATABASE_URL") == "") {
		return cfg, errors.New("set SMTP_URL and DATABASE_URL: printed mail and the default database are only for trying it out")
	}
	cfg.Pages.Brand.Name = "Notes"
	cfg.Mailer = mail.Print(os.Stdout)
	if url := os.Getenv("SMTP_URL"); url != "" {
		cfg.Mailer, err = smtp.New(smtp.Config{URL: url, From: os.Getenv("MAIL_FROM")})
	}
	return cfg, err
}

func routes(a *auth.Service, n notes) (http.Handler, error) {
	orgs, err := org.New(a, org.Config{
		Roles:                map[string]org.Permissions{org.RoleMember: {"note": {"read", "write"}}},
		DisableCustomDomains: true,
	})
	if err != nil {
		return nil, err
	}
	if _, err := invite.New(orgs, invite.Config{}); err != nil {
		return nil, err
	}
	keys, err := apikey.New(orgs, apikey.Config{})
	if err != nil {
		return nil, err
	}

	mux := http.NewServeMux()
	mux.Handle("/", a.Handler())
	mux.Handle("GET /readyz", a.ReadyHandler())
	mux.Handle("GET /{$}", orgs.RequirePermission("note", "read", http.HandlerFunc(n.show)))
	mux.Handle("POST /notes", orgs.RequirePermission("note", "write", http.HandlerFunc(n.add)))
	mux.Handle("GET /api/notes", orgs.Accept(keys).RequirePermission("note", "read", http.HandlerFunc(n.export)))
	return a.WithCSP(a.WithForms(mux)), nil
}

// serve returns once ctx has ended and the open requests are answered.
func serve(ctx context.Context, handler http.Handler) error {
	server := &http.Server{Addr: cmp.Or(os.Getenv("ADDR"), "localhost:8080"), Handler: handler, ReadTimeout: 30 * time.Second}
	log.Println("listening on", server.Addr)
	failed := make(chan error, 1)
	go func() { failed <- server.ListenAndServe() }()
	select {
	case err := <-failed:
		return err
	case <-ctx.Done():
		return server.Shutdown(context.Background())
	}
}
