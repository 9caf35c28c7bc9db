package api

import (
	"crypto/sha256"
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"arden/engine/internal/answer"
	"arden/engine/internal/derive"
	"arden/engine/internal/golden"
	"arden/engine/internal/testkit"
)

func everyMethod() (names []string) {
	for _, method := range derive.Methods {
		names = append(names, method.Name)
	}
	return append(names, answer.Shortest)
}

// This runs natively and as WebAssembly against one file, so the two cannot differ.
func TestTheCorpusGivesTheSameOutputEverywhere(t *testing.T) {
	var all strings.Builder
	for n, name := range testkit.Names(t, "*") {
		text, err := os.ReadFile(filepath.Join(testkit.CorpusDir(), name))
		if err != nil {
			t.Fatal(err)
		}
		s, sum := &Server{}, sha256.New()
		methods := []string{"arden"}
		if n%10 == 0 { // searching them all would take minutes as WebAssembly
			methods = append(methods, "shortest")
		}
		for _, method := range methods {
			job := Job{Text: string(text), Method: method}
			for i, request := range []any{job, LinesRequest{Job: job, To: 200}, StepRequest{Job: job, Index: 12}} {
				data, _ := json.Marshal(request)
				reply := s.Call([]string{"derive", "lines", "step"}[i], data)
				if !strings.HasPrefix(string(reply), `{"ok"`) {
					t.Fatalf("%s: %s", name, reply)
				}
				sum.Write(reply)
			}
		}
		fmt.Fprintf(&all, "%s %x\n", name, sum.Sum(nil)[:6])
	}
	golden.Check(t, "testdata/corpus.txt", all.String())
}
