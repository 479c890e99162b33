package extend

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io/fs"
	"slices"
	"time"

	"github.com/orgauth/orgauth/auth/pages"
	"github.com/orgauth/orgauth/internal/kernel"
	"github.com/orgauth/orgauth/internal/web"
	"github.com/orgauth/orgauth/internal/web/i18n"
	"github.com/orgauth/orgauth/internal/web/render"
	"github.com/orgauth/orgauth/session"
)

// Feature is all that a feature adds to an application. Only Name is required.
type Feature struct {
	// Name has up to 32 lower-case letters, digits, hyphens and underscores, and is unique.
	Name    string
	Methods []Method
	Routes  []Route
	// Files holds templates and assets. Their base names are unique among all features.
	Files fs.FS
	Slots []Slot
	Menu  []MenuEntry
	// Translations count for the languages that the library or the host offers. The
	// host's own translations win.
	Translations pages.Catalog
	// Explanations holds what the error page says for the codes that the feature redirects with.
	Explanations map[string]Text
	// AuditSentences holds how the audit log's pages tell each of the feature's actions, as in
	// T("%s made the key %s", "user", "name"). The arguments are names: "user" for the user
	// acted on, or else a detail's. List every action: a webhook can subscribe only to those.
	AuditSentences map[string]Text
	Jobs           []Job
}

// The places in the library's pages that a [Slot] can fill.
const (
	// SignInSlot is below the form of the pages that ask a user to sign in.
	SignInSlot = "sign-in"
	// SecuritySlot is on the account's security page.
	SecuritySlot = "security"
)

// Slot adds a template to a place in another feature's page.
type Slot struct {
	Name string
	// Order sorts the additions to one place, lowest first.
	Order int
	// View returns what to draw. A view without a template draws nothing.
	View func(*Call) (View, error)
}

// MenuGroup is a heading of the settings menu.
type MenuGroup int

// The headings, in their order.
const (
	AccountMenu MenuGroup = iota
	OrganizationMenu
	PlatformMenu
)

// MenuEntry is a link in the settings menu.
type MenuEntry struct {
	Group MenuGroup
	// Order sorts the entries of one group, lowest first. The library's are ten or so apart.
	Order int
	Label Text
	Path  string
	// Visible hides the link from sessions that the page would refuse. Nil shows it to all.
	Visible func(*session.Session) bool
}

// Job is work that one instance at a time does at intervals, until the service is closed.
type Job struct {
	// Name is unique within the feature.
	Name string
	// Every is at least a second.
	Every time.Duration
	// Run's context ends before the next run is due. Its error is logged.
	Run func(ctx context.Context) error
}

// Register adds a feature. Call it before the service's Handler. A feature that is
// refused adds nothing, and the error starts with its name.
func (k *Kit) Register(feature Feature) error {
	if !validName.MatchString(feature.Name) {
		return fmt.Errorf("extend: Feature.Name is %q; %s", feature.Name, nameRule)
	}
	// Mount's refusal of a second call says more than one about the methods would.
	if !k.parts.Router.Mounted(feature.Name) {
		if err := cmp.Or(k.Gate.checkMethods(feature.Methods), feature.checkPages(), feature.checkJobs()); err != nil {
			return named(feature.Name, err)
		}
	}
	if err := k.parts.Router.Mount(feature.module()); err != nil {
		return named(feature.Name, err)
	}
	for _, method := range feature.Methods {
		k.Gate.add(method)
	}
	for _, job := range feature.Jobs {
		k.parts.Jobs.Add(kernel.Job{Name: feature.Name + "/" + job.Name, Every: job.Every, Run: job.Run})
	}
	return nil
}

func (f Feature) checkPages() error {
	switch {
	case slices.ContainsFunc(f.Routes, func(r Route) bool { return r.build == nil }):
		return errors.New("a route has no handler; make routes with API, Action, Page, Form or Raw")
	case slices.ContainsFunc(f.Routes, func(r Route) bool { return r.Access < SignedIn || r.Access > Public }):
		return errors.New("a route's Access must be SignedIn, Optional or Public")
	case slices.ContainsFunc(f.Slots, func(s Slot) bool { return s.Name == "" || s.View == nil }):
		return errors.New("a slot needs a Name and a View")
	case slices.ContainsFunc(f.Menu, func(e MenuEntry) bool { return e.Group < AccountMenu || e.Group > PlatformMenu }):
		return errors.New("a menu entry's Group must be AccountMenu, OrganizationMenu or PlatformMenu")
	}
	return nil
}

func (f Feature) checkJobs() error {
	for i, job := range f.Jobs {
		switch {
		case job.Name == "" || slices.ContainsFunc(f.Jobs[:i], func(other Job) bool { return other.Name == job.Name }):
			return fmt.Errorf("job %d needs a Name of its own", i+1)
		case job.Run == nil || job.Every < time.Second:
			return fmt.Errorf("the job %q needs Run, and Every of at least a second", job.Name)
		}
	}
	return nil
}

func (f Feature) module() web.Module {
	module := web.Module{Name: f.Name, Files: f.Files, Translations: f.Translations, Explanations: map[string]i18n.Text{}}
	module.AuditSentences, module.Names.Methods = map[string]i18n.Text{}, map[string]i18n.Text{}
	for action, text := range f.AuditSentences {
		module.AuditSentences[action] = i18n.Text(text)
	}
	var methods []string
	for _, method := range f.Methods {
		methods, module.Names.Methods[method.Name] = append(methods, method.Name), i18n.Text(method.Label)
	}
	for _, route := range f.Routes {
		if route.build != nil {
			module.Routes = append(module.Routes, route.internal())
		}
	}
	for _, slot := range f.Slots {
		module.Slots = append(module.Slots, web.Slot{Name: slot.Name, Order: slot.Order, Methods: methods, View: func(x *web.Call) (render.View, error) {
			view, err := slot.View(callOf(x))
			return render.View(view), err
		}})
	}
	for _, e := range f.Menu {
		module.Menu = append(module.Menu, web.MenuEntry{Group: web.MenuGroup(e.Group), Order: e.Order, Label: i18n.Text(e.Label), Path: e.Path, Visible: e.Visible})
	}
	for code, text := range f.Explanations {
		module.Explanations[code] = i18n.Text(text)
	}
	return module
}
