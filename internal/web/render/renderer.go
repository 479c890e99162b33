// Package render turns templates into pages and mails.
package render

import (
	"bytes"
	"crypto/sha256"
	"encoding/hex"
	"fmt"
	"html/template"
	"io/fs"
	"maps"
	"mime"
	"net/http"
	"path"
	"sync"

	"github.com/orgauth/orgauth/auth/pages"
)

// Renderer holds the templates and assets of all mounted features, by file name.
type Renderer struct {
	builtIn map[string][]byte
	host    map[string][]byte
	// templates joins the files into one set when the first page is rendered.
	templates func() (*template.Template, error)
	assets    map[string]asset
	funcs     template.FuncMap
	hostData  func(*http.Request) (any, error)
}

type asset struct {
	content []byte
	version string
}

// New loads the shared files, and a host's replacements if there are any. Its
// functions have passed [CheckFuncs].
func New(cfg pages.Config) (*Renderer, error) {
	r := &Renderer{builtIn: map[string][]byte{}, host: map[string][]byte{}, assets: map[string]asset{}, funcs: cfg.Funcs, hostData: cfg.Data}
	if cfg.Templates != nil {
		if err := load(cfg.Templates, r.host); err != nil {
			return nil, err
		}
	}
	if _, err := parseTemplates(r.funcs, r.host); err != nil {
		return nil, err
	}
	r.addAssets(r.host)
	shared, err := fs.Sub(pages.Files(), "templates")
	if err != nil {
		return nil, err
	}
	if err := r.Add(shared); err != nil {
		return nil, err
	}
	r.joinStyles()
	return r, nil
}

// Add loads a feature's files, and checks the syntax of its templates. It must not
// run while pages are being served.
func (r *Renderer) Add(files fs.FS) error {
	loaded := map[string][]byte{}
	if err := load(files, loaded); err != nil {
		return err
	}
	used := map[string][]byte{}
	for name, content := range loaded {
		if r.builtIn[name] != nil {
			return twoFiles(name)
		}
		if r.host[name] == nil {
			used[name] = content
		}
	}
	if _, err := sharedTemplates(used); err != nil {
		return err
	}
	r.addAssets(used)
	maps.Copy(r.builtIn, loaded)
	r.templates = sync.OnceValues(r.joinTemplates)
	return nil
}

func twoFiles(name string) error { return fmt.Errorf("two files are named %s", name) }

func (r *Renderer) addAssets(files map[string][]byte) {
	for name, content := range files {
		if !isTemplate(name) {
			sum := sha256.Sum256(content)
			r.assets[name] = asset{content: content, version: hex.EncodeToString(sum[:6])}
		}
	}
}

func (r *Renderer) joinTemplates() (*template.Template, error) {
	if len(r.host) == 0 {
		return sharedTemplates(r.builtIn)
	}
	kept := maps.Clone(r.builtIn)
	maps.DeleteFunc(kept, func(name string, _ []byte) bool { return r.host[name] != nil })
	return parseTemplates(r.funcs, kept, r.host)
}

// load reads templates and assets only, so that a host's folder cannot publish other files by accident.
func load(files fs.FS, into map[string][]byte) error {
	return fs.WalkDir(files, ".", func(name string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() {
			return err
		}
		switch path.Ext(name) {
		case ".html", ".css", ".js", ".svg", ".png", ".woff2":
			if into[entry.Name()] != nil {
				return twoFiles(entry.Name())
			}
			into[entry.Name()], err = fs.ReadFile(files, name)
		}
		return err
	})
}

// Page renders a view inside the layout. The view goes first, so that the layout
// knows its title, and whether it has shown the error.
func (r *Renderer) Page(view View, request Request) ([]byte, error) {
	p := &Page{Request: request, Data: view.Data, renderer: r, state: &state{view: view}}
	body, err := r.execute(view.Template, p)
	if err != nil {
		return nil, err
	}
	p.Body = body
	document, err := r.execute("layout.html", p)
	return []byte(document), err
}

// Fragment renders one template, without the layout.
func (r *Renderer) Fragment(name string, request Request) (template.HTML, error) {
	return r.Part(View{Template: name}, request)
}

// Part is [Renderer.Fragment] for a template with data.
func (r *Renderer) Part(view View, request Request) (template.HTML, error) {
	return r.execute(view.Template, &Page{Request: request, Data: view.Data, renderer: r, state: &state{}})
}

func (r *Renderer) execute(name string, p *Page) (template.HTML, error) {
	templates, err := r.templates()
	if err != nil {
		return "", err
	}
	var out bytes.Buffer
	err = templates.ExecuteTemplate(&out, name, p)
	return template.HTML(out.String()), err //nolint:gosec // html/template has escaped it.
}

// ServeAsset writes a stylesheet, script or image, and reports whether it exists.
func (r *Renderer) ServeAsset(w http.ResponseWriter, name, version string) bool {
	a, ok := r.assets[name]
	if !ok {
		return false
	}
	w.Header().Set("Content-Type", mime.TypeByExtension(path.Ext(name)))
	w.Header().Set("X-Content-Type-Options", "nosniff")
	if version == a.version {
		w.Header().Set("Cache-Control", "public, max-age=31536000, immutable")
	}
	_, _ = w.Write(a.content) // A client that has gone cannot be told.
	return true
}
