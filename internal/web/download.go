package web

import (
	"mime"
	"net/http"
	"slices"
	"time"
)

// A client that takes longer than stallTime over stallBytes of a download is cut off.
const (
	stallTime  = time.Minute
	stallBytes = 64 << 10
)

// Download writes a file as a reply. It sends its headers with the first bytes, so that an
// earlier error is still a proper reply.
type Download struct {
	w               http.ResponseWriter
	mediaType, name string
	begun           bool
}

// Download returns a writer for a file that the browser saves under a name.
func (x *Call) Download(mediaType, name string) *Download {
	return &Download{w: x.W, mediaType: mediaType, name: name}
}

// Begin sets the headers. Only a reply without a body needs to call it.
func (d *Download) Begin() {
	d.begun = true
	d.w.Header().Set("Content-Type", d.mediaType)
	d.w.Header().Set("Content-Disposition", mime.FormatMediaType("attachment", map[string]string{"filename": d.name}))
	d.w.Header().Set("Cache-Control", "no-store")
}

// Begun reports whether it is too late to answer with an error.
func (d *Download) Begun() bool { return d.begun }

// Write sends p at once.
func (d *Download) Write(p []byte) (written int, _ error) {
	if !d.begun {
		d.Begin()
	}
	// A host's wrapper may support neither call, and the file is still right without them.
	control := http.NewResponseController(d.w)
	for part := range slices.Chunk(p, stallBytes) {
		_ = control.SetWriteDeadline(time.Now().Add(stallTime))
		n, err := d.w.Write(part)
		if written += n; err != nil {
			return written, err
		}
	}
	_ = control.Flush()
	return written, nil
}
