package main

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"net/http"
	"sync"
	"time"

	"github.com/orgauth/orgauth"
	"github.com/orgauth/orgauth/session"
)

// streamNotes sends the organization's new notes as server-sent events, for as long as
// the caller may read them.
func (p *product) streamNotes(w http.ResponseWriter, r *http.Request) {
	ctx, stop := p.auth.Watch(r.Context())
	defer stop()
	if ctx.Err() != nil {
		p.auth.WriteError(w, r, context.Cause(ctx))
		return
	}
	s, _ := session.FromContext(ctx)
	notes := p.db.feed.subscribe(s.ActiveOrganizationID)
	defer p.db.feed.unsubscribe(s.ActiveOrganizationID, notes)

	w.Header().Set("Content-Type", "text/event-stream")
	w.Header().Set("Cache-Control", "no-store")
	w.Header().Set("X-Accel-Buffering", "no")
	keepAlive := time.Tick(25 * time.Second)
	for err := send(w, ": open\n\n"); err == nil; {
		select {
		case n, open := <-notes:
			if !open {
				return
			}
			if ctx.Err() == nil {
				err = sendEvent(w, "note", n)
			}
		case <-keepAlive:
			err = send(w, ":\n\n")
		case <-ctx.Done():
			if refusal, ok := errors.AsType[*orgauth.Error](context.Cause(ctx)); ok {
				_ = sendEvent(w, "end", refusal) // The stream ends either way.
			}
			return
		}
	}
}

func sendEvent(w http.ResponseWriter, name string, value any) error {
	data, err := json.Marshal(value)
	if err != nil {
		return err
	}
	return send(w, fmt.Sprintf("event: %s\ndata: %s\n\n", name, data))
}

// send gives up on a client that has stopped reading.
func send(w http.ResponseWriter, text string) error {
	control := http.NewResponseController(w)
	if err := control.SetWriteDeadline(time.Now().Add(10 * time.Second)); err != nil {
		return err
	}
	_, err := w.Write([]byte(text))
	return errors.Join(err, control.Flush(), control.SetWriteDeadline(time.Time{}))
}

// noteFeed hands new notes to this instance's streams. The zero value is ready to use.
type noteFeed struct {
	mu sync.Mutex
	// streams is by organization.
	streams map[string]map[chan note]bool
	closed  bool
}

// subscribe returns a channel that is closed if its reader falls behind, or the server stops.
func (f *noteFeed) subscribe(organizationID string) chan note {
	f.mu.Lock()
	defer f.mu.Unlock()
	notes := make(chan note, 16)
	if f.closed {
		close(notes)
		return notes
	}
	if f.streams == nil {
		f.streams = map[string]map[chan note]bool{}
	}
	if f.streams[organizationID] == nil {
		f.streams[organizationID] = map[chan note]bool{}
	}
	f.streams[organizationID][notes] = true
	return notes
}

func (f *noteFeed) unsubscribe(organizationID string, notes chan note) {
	f.mu.Lock()
	defer f.mu.Unlock()
	if delete(f.streams[organizationID], notes); len(f.streams[organizationID]) == 0 {
		delete(f.streams, organizationID)
	}
}

func (f *noteFeed) publish(n note) {
	f.mu.Lock()
	defer f.mu.Unlock()
	for notes := range f.streams[n.OrganizationID] {
		select {
		case notes <- n:
		default:
			close(notes)
			delete(f.streams[n.OrganizationID], notes)
		}
	}
}

// close ends every stream, which the server's shutdown would otherwise wait for.
func (f *noteFeed) close() {
	f.mu.Lock()
	defer f.mu.Unlock()
	for _, streams := range f.streams {
		for notes := range streams {
			close(notes)
		}
	}
	f.streams, f.closed = nil, true
}
