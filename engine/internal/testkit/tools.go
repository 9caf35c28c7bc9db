package testkit

import (
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"testing"
)

// Tool runs another program in a folder with these files, and returns what it printed. If the program is not
// installed the test is skipped, except where ARDEN_ALL_TOOLS says that it must be.
func Tool(t *testing.T, files map[string]string, name string, args ...string) string {
	t.Helper()
	if _, err := exec.LookPath(name); err != nil && (os.Getenv("ARDEN_ALL_TOOLS") == "" || runtime.GOOS == "js") {
		t.Skip(name, "is not installed")
	}
	command := exec.CommandContext(t.Context(), name, args...)
	command.Dir, command.Env = t.TempDir(), append(os.Environ(), "LC_ALL=C.UTF-8", "PYTHONUTF8=1")
	for file, content := range files {
		if err := os.WriteFile(filepath.Join(command.Dir, file), []byte(content), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	out, err := command.CombinedOutput()
	if err != nil {
		t.Fatalf("%s: %v\n%s", name, err, out[max(len(out)-1500, 0):])
	}
	return string(out)
}

// LaTeX fails unless a document compiles.
func LaTeX(t *testing.T, document string) {
	t.Helper()
	Tool(t, map[string]string{"a.tex": document}, "pdflatex", "-halt-on-error", "-interaction=nonstopmode", "-draftmode", "a.tex")
}
