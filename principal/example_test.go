package principal_test

import (
	"fmt"
	"net/http"
	"net/http/httptest"

	"github.com/orgauth/orgauth/principal"
)

func Example() {
	handler := func(w http.ResponseWriter, r *http.Request) {
		caller, _ := principal.FromContext(r.Context())
		fmt.Fprintln(w, caller.OrganizationID, caller.Can("note", "read"), caller.Can("note", "write"))
	}

	w, r := httptest.NewRecorder(), httptest.NewRequest(http.MethodGet, "/api/notes", nil)
	reader := principal.Principal{Kind: principal.APIKey, OrganizationID: "acme"}.WithPermissions(map[string][]string{"note": {"read"}})
	handler(w, r.WithContext(principal.NewContext(r.Context(), reader)))
	fmt.Print(w.Body)
	// Output: acme true false
}
