// Package format reads and writes automata, one format to a file.
package format

import (
	"arden/engine/internal/automaton"
	"arden/engine/internal/problem"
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

// note adds a note, unless one says the same already.
func (r *Reading) note(p *problem.Problem) {
	for _, old := range r.Notes {
		if old.Message == p.Message {
			return
		}
	}
	if len(r.Notes) < maxNotes {
		r.Notes = append(r.Notes, p)
	}
}

// Read reads an automaton. It may lack a start state, so that it can be drawn and then given one.
func Read(data []byte) (*Reading, error) {
	if len(data) > problem.MaxInput {
		return nil, tooLong()
	}
	text, note, err := decode(data)
	if err != nil {
		return nil, err
	}
	r, err := ReadFA(text)
	if err != nil {
		return nil, err
	}
	if note != nil {
		r.Notes = append([]*problem.Problem{note}, r.Notes...)
	}
	return r, r.CheckSize()
}

func tooLong() error {
	return problem.Over("The input is past the limit of %d MB.", problem.MaxInput>>20).Fix("Check that this is the right file.")
}
