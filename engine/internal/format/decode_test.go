package format

import (
	"strings"
	"testing"
)

func TestAGuessedCodePageIsNoted(t *testing.T) {
	text, note, err := Decode([]byte("start: p\np \xe5 p\n"))
	if err != nil || !strings.HasPrefix(note.Error(), "line 2: The file is not UTF-8") || !strings.Contains(text, "å") {
		t.Fatalf("%s, %v", text, err)
	}
}
