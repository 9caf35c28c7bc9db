// Package handout writes a whole derivation as a document.
package handout

import (
	"bufio"
	"encoding/json"
	"fmt"
	"io"
	"strings"

	"arden/engine/internal/derive"
	"arden/engine/internal/typeset"
	"arden/engine/internal/view"
)

// Handout is a derivation with its checked answer.
type Handout struct {
	*derive.Derivation
	Answer   view.Answer
	Notation typeset.Notation
}

// Text writes each step's sentence, and under it the line that the step wrote.
func (h Handout) Text(to io.Writer) error {
	out := bufio.NewWriter(to)
	line := func(format string, args ...any) { _, _ = fmt.Fprintf(out, format+"\n", args...) } // Flush reports the error
	text := h.Notation.Text
	chapters, named := h.Outline().Chapters, map[string]bool{}
	for i := range h.Len() {
		if len(chapters) > 0 && chapters[0].First == i {
			title := text(chapters[0].Title)
			line("%s\n%s\n", title, strings.Repeat("-", len([]rune(title))))
			chapters = chapters[1:]
		}
		step := h.Step(i)
		line("%d. %s", i, text(step.Sentence))
		for _, row := range step.Rows {
			if step.Kind == view.StepEnds || step.Kind == view.StepRemove {
				line("     %s", text(row.Tokens))
			}
		}
		if formula := h.Line(i).Formula; formula != nil {
			line("     %s", text(formula))
		}
		for _, fold := range step.Legend {
			if name := text([]view.Token{fold.Name}); !named[name] {
				named[name] = true
				line("     where %s = %s", name, text(fold.Tokens))
			}
		}
		line("")
	}
	line("%s\n%s", h.Answer.Plain, h.verdict())
	return out.Flush()
}

func (h Handout) verdict() string {
	if h.Answer.Verified {
		return fmt.Sprintf("Width %d. Verified: it has exactly the automaton's language.", h.Answer.Width)
	}
	return fmt.Sprintf("Width %d. Not verified: %s", h.Answer.Width, h.Answer.Doubt)
}

// JSON writes {"outline": …, "steps": […]} with one step to a line, holding only one in memory at a time.
func (h Handout) JSON(to io.Writer) error {
	out := bufio.NewWriter(to)
	encoder := json.NewEncoder(out)
	write := func(before string, value any) error {
		_, _ = out.WriteString(before) // Flush reports the error
		return encoder.Encode(value)
	}
	outline := h.Outline()
	outline.Answer = h.Answer
	err := write(`{"outline":`, outline)
	for i, before := 0, `,"steps":[`; i < h.Len() && err == nil; i, before = i+1, "," {
		err = write(before, h.Step(i))
	}
	if err != nil {
		return err
	}
	_, _ = out.WriteString("]}\n")
	return out.Flush()
}
