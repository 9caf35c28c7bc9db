package format

import (
	"strings"
	"testing"
)

func TestAGuessedCodePageIsNoted(t *testing.T) {
	r, err := Read([]byte("start: p\np \xe5 p\n"))
	if err != nil || len(r.Notes) != 1 || !strings.HasPrefix(r.Notes[0].Error(), "line 2: The file is not UTF-8") || r.Edges[0].Label.Sym != "å" {
		t.Fatalf("%+v, %v", r, err)
	}
}
