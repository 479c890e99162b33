package web

import (
	"fmt"
	"net/http"
	"reflect"
	"strings"
	"unicode"
)

// isMethodAndPath reports whether a pattern is like "GET /notes".
func isMethodAndPath(pattern string) bool {
	method, path, _ := strings.Cut(pattern, " /")
	notCapital := func(r rune) bool { return r < 'A' || r > 'Z' }
	return method != "" && path != "" && !strings.ContainsFunc(method, notCapital) && !strings.ContainsFunc(path, unicode.IsSpace)
}

// checkRoutes refuses routes that could not be served.
func checkRoutes(routes []Route) error {
	for _, route := range routes {
		switch {
		case !isMethodAndPath(route.Pattern):
			return fmt.Errorf("the route %q must be a method and a path, such as \"GET /notes\"", route.Pattern)
		case route.In != nil && route.In.Kind() != reflect.Struct:
			return fmt.Errorf("the input of the route %q must be a struct", route.Pattern)
		case route.Out != nil && !strings.HasPrefix(route.Pattern, "GET ") && !strings.HasPrefix(route.Pattern, "POST "):
			return fmt.Errorf("the JSON route %q must be a GET or a POST", route.Pattern)
		}
	}
	return nil
}

// handled is a pattern of the mux, with its handler.
type handled struct {
	pattern string
	handler http.Handler
}

// handle adds a pattern to the mux, and reports whether it fits. The mux itself only panics.
func (rt *Router) handle(pattern string, handler http.Handler) (fits bool) {
	defer func() { fits = recover() == nil }()
	rt.mux.Handle(pattern, handler)
	rt.handled = append(rt.handled, handled{pattern, handler})
	return true
}

// keepHandled takes all but the first n patterns off the mux. A mux forgets nothing, so that takes a new one.
func (rt *Router) keepHandled(n int) {
	rt.mux, rt.handled = http.NewServeMux(), rt.handled[:n]
	for _, h := range rt.handled {
		rt.mux.Handle(h.pattern, h.handler)
	}
}
