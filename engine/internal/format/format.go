// Package format reads, writes and patches Arden's own text format, and decodes files. Package exchange has the other formats.
package format

import (
	"slices"
	"strings"

	"arden/engine/internal/automaton"
	"arden/engine/internal/problem"
	"arden/engine/internal/regex"
)

// Reading is an automaton as it was read, with a note for each part that was unclear.
type Reading struct {
	*automaton.Automaton
	Notes []*problem.Problem
	// Text is the automaton in the text format: the input itself, comments and all, if it was in that format.
	Text string
}

// maxNotes keeps a file that is unclear on every line from burying the reader.
const maxNotes = 20

// Note adds a note, unless one says the same already.
func (r *Reading) Note(p *problem.Problem) {
	for _, old := range r.Notes {
		if old.Message == p.Message {
			return
		}
	}
	if len(r.Notes) < maxNotes {
		r.Notes = append(r.Notes, p)
	}
}

// Doubtful reports whether the text may only pass for this format, as `X = aY` and `p -a-> q` do.
func (r *Reading) Doubtful() bool {
	equals := 0
	for _, e := range r.Edges {
		if e.Label.Op == regex.OpSymbol && e.Label.Sym == "=" {
			equals++
		} else if e.Label.Op == regex.OpConcat && e.Label.Width < 40 && strings.Contains(e.Label.String(), "->") {
			return true
		}
	}
	odd := func(s automaton.State) bool {
		return !s.Accept && !slices.ContainsFunc(r.Edges, func(e automaton.Edge) bool { return r.States[e.From].Name == s.Name })
	}
	return r.CheckStart() != nil || equals > 0 && equals == len(r.Edges) && slices.ContainsFunc(r.States[:min(len(r.States), 50)], odd)
}

func tooLong() error {
	return problem.Over("The input is past the limit of %d MB.", problem.MaxInput>>20).Fix("Check that this is the right file.")
}
