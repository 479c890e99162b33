// Package api holds the library to the API of every release. The first one's is outlined
// in the folder baseline, and each later one's in baseline-NAME.
package api

import (
	"flag"
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/exp/apidiff"
	"golang.org/x/tools/go/packages"
)

const module = "github.com/orgauth/orgauth"

var (
	release = flag.String("write", "", "keep the present API as the baseline of the release with this `name`")
	private = regexp.MustCompile(`/(internal|examples|cmd)(/|$)`)
)

// library holds the module's packages and all that they import, by path.
type library map[string]*types.Package

func (l library) Import(path string) (*types.Package, error) {
	if pkg, ok := l[path]; ok {
		return pkg, nil
	}
	return nil, os.ErrNotExist
}

func load(t *testing.T) (all library, public []*types.Package) {
	t.Helper()
	loaded, err := packages.Load(&packages.Config{Mode: packages.NeedName | packages.NeedTypes | packages.NeedImports | packages.NeedDeps, Dir: "../.."}, "./...")
	require.NoError(t, err)
	require.Zero(t, packages.PrintErrors(loaded))
	all = library{}
	for pkg := range packages.Postorder(loaded) {
		all[pkg.PkgPath] = pkg.Types
	}
	for _, pkg := range loaded {
		if !private.MatchString(pkg.PkgPath) {
			public = append(public, pkg.Types)
		}
	}
	return all, public
}

// compile type-checks an outline.
func (l library) compile(t *testing.T, path, source string) *types.Package {
	t.Helper()
	files := token.NewFileSet()
	file, err := parser.ParseFile(files, path, source, 0)
	require.NoError(t, err)
	pkg, err := (&types.Config{Importer: l, IgnoreFuncBodies: true}).Check(path, files, []*ast.File{file}, nil)
	require.NoError(t, err)
	return pkg
}

// breaks lists the changes from one outline to another that can stop a program from compiling.
func (l library) breaks(t *testing.T, path, before, after string) (messages []string) {
	t.Helper()
	old, now := l.compile(t, path, before), l.compile(t, path, after)
	for _, change := range apidiff.Changes(old, now).Changes {
		if !change.Compatible {
			messages = append(messages, change.Message)
		}
	}
	return append(messages, genericBreaks(old, now)...)
}

func fileOf(pkg *types.Package) string {
	return strings.ReplaceAll("orgauth"+strings.TrimPrefix(pkg.Path(), module), "/", ".") + ".txt"
}

// writeBaseline refuses a folder that exists.
func writeBaseline(dir string, outlines map[string]string) error {
	if err := os.Mkdir(dir, 0o750); err != nil {
		return fmt.Errorf("a release's baseline is written once: %w", err)
	}
	for file, outline := range outlines {
		if err := os.WriteFile(filepath.Join(dir, file), []byte(outline), 0o600); err != nil {
			return err
		}
	}
	return nil
}

func TestProgramsForEveryReleaseStillCompile(t *testing.T) {
	all, public := load(t)
	outlines, paths := map[string]string{}, map[string]string{}
	for _, pkg := range public {
		file := fileOf(pkg)
		outlines[file], paths[file] = outlineOf(t, pkg), pkg.Path()
		t.Run("the outline says all of "+file, func(t *testing.T) {
			assert.NotContains(t, outlines[file], "/internal/", "%s exports a type that hosts cannot name", pkg.Path())
			assert.Empty(t, apidiff.Changes(pkg, all.compile(t, pkg.Path(), outlines[file])).Changes)
		})
	}

	baselines, err := filepath.Glob("baseline-*")
	require.NoError(t, err)
	for _, dir := range append(baselines, "baseline") {
		t.Run(dir, func(t *testing.T) {
			files, err := filepath.Glob(filepath.Join(dir, "*.txt"))
			require.NoError(t, err)
			require.NotEmpty(t, files)
			for _, file := range files {
				released, err := os.ReadFile(file) //nolint:gosec // It is the test's own file.
				require.NoError(t, err)
				name := filepath.Base(file)
				require.NotEmpty(t, outlines[name], "the package of %s is gone", file)
				assert.Empty(t, all.breaks(t, paths[name], string(released), outlines[name]), paths[name])
			}
		})
	}

	t.Run("an interface that gains a method is a break", func(t *testing.T) {
		now := outlines["orgauth.storage.txt"]
		grown := strings.Replace(now, "type Users interface {", "type Users interface {\nCountUsers() int", 1)
		assert.Contains(t, all.breaks(t, module+"/storage", now, grown), "Users.CountUsers: added")
	})
	t.Run("breaks show through an outline", func(t *testing.T) { tryBreaks(t, all) })

	if *release != "" {
		require.False(t, t.Failed(), "no baseline is written for an API that fails")
		require.NoError(t, writeBaseline("baseline-"+*release, outlines))
	}
}

func TestABaselineIsNeverOverwritten(t *testing.T) {
	dir := filepath.Join(t.TempDir(), "baseline-v9")
	require.NoError(t, writeBaseline(dir, map[string]string{"a.txt": "released"}))
	require.ErrorIs(t, writeBaseline(dir, map[string]string{"a.txt": "changed"}), os.ErrExist)
	kept, err := os.ReadFile(filepath.Join(dir, "a.txt")) //nolint:gosec // It is the test's own file.
	require.NoError(t, err)
	assert.Equal(t, "released", string(kept))
}

// A comparable struct can never gain a list or a function, so options must not be released as one.
func TestNewOptionsAreNotComparable(t *testing.T) {
	_, public := load(t)
	options, checked := regexp.MustCompile(`(Params|Query|Config|Options)$`), 0
	for _, pkg := range public {
		first, err := os.ReadFile(filepath.Join("baseline", fileOf(pkg)))
		if !os.IsNotExist(err) {
			require.NoError(t, err)
		}
		for _, name := range pkg.Scope().Names() {
			object, isType := pkg.Scope().Lookup(name).(*types.TypeName)
			if isType && object.Exported() && options.MatchString(name) && !strings.Contains(string(first), "\ntype "+name+" ") {
				checked++
				assert.False(t, types.Comparable(object.Type()), "start %s.%s with the field _ [0]func()", pkg.Name(), name)
			}
		}
	}
	require.NotZero(t, checked)
}
