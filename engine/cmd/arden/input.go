package main

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"strings"

	"arden/engine/internal/answer"
	"arden/engine/internal/automaton"
	"arden/engine/internal/exchange"
	"arden/engine/internal/problem"
	"arden/engine/internal/typeset"
)

// input is the automaton that a command works on.
type input struct {
	File       string `arg:"" optional:"" help:"The automaton's file; - or none is standard input."`
	labelFlags `embed:""`
}

// labelFlags chooses how unclear labels are read.
type labelFlags struct {
	Labels map[string]string `placeholder:"KIND=READING" mapsep:"," help:"Read a kind of unclear label another way, as a note suggests."`
}

func (in input) read(s *streams) (*automaton.Automaton, error) { return in.readAutomaton(s, in.File) }

func (f labelFlags) readAutomaton(s *streams, path string) (*automaton.Automaton, error) {
	data, err := readFile(s, path)
	if err != nil {
		return nil, err
	}
	where := path + ": "
	if path == "" || path == "-" {
		where = ""
	}
	reading, err := exchange.Read(data, f.Labels)
	if err != nil {
		return nil, fmt.Errorf("%s%w", where, err)
	}
	for _, doubt := range reading.Doubts {
		s.tell("note: %s%v %s with --labels %s=%s.", where, doubt.Note, doubt.Offer, doubt.Kind, doubt.Other)
	}
	for _, note := range reading.Notes {
		s.tell("note: %s%v", where, note)
	}
	return reading.Automaton, nil
}

// readFile stops one byte past the limit on input, so that an endless stream is refused like a large file.
func readFile(s *streams, path string) (data []byte, err error) {
	from := s.in
	if path != "" && path != "-" {
		var file *os.File
		if file, err = os.Open(path); err == nil {
			defer func() { _ = file.Close() }()
			from = file
		}
	}
	if err == nil {
		data, err = io.ReadAll(io.LimitReader(from, problem.MaxInput+1))
	}
	if cause := (*fs.PathError)(nil); errors.As(err, &cause) {
		return nil, problem.New("Cannot read %s: %v.", cause.Path, cause.Err).Fix("Check the file's name.")
	}
	return data, err
}

// methodFlags chooses the method and the order.
type methodFlags struct {
	Method   string `placeholder:"M" help:"arden, eliminate, triangular, incoming, sets, kleene or shortest."`
	Order    string `placeholder:"q2,q1,…" help:"The states to remove first."`
	Strategy string `placeholder:"S" help:"How to order the other states: growth, connections or listed."`
	Effort   int    `placeholder:"N" help:"Search N times as long as usual, up to 1000."`
}

func (f methodFlags) request(a *automaton.Automaton) answer.Request {
	return answer.Request{Method: f.Method, Order: splitOrder(a, f.Order), Strategy: f.Strategy, Effort: f.Effort}
}

// splitOrder cuts at commas, except those inside a state's name such as {p,q}.
func splitOrder(a *automaton.Automaton, order string) (names []string) {
	pieces := strings.FieldsFunc(order, func(r rune) bool { return r == ',' })
	for len(pieces) > 0 {
		name, used := strings.TrimSpace(pieces[0]), 1
		_, known := a.Find(name)
		for n := 2; n <= len(pieces) && !known; n++ {
			longer := strings.TrimSpace(strings.Join(pieces[:n], ","))
			if _, known = a.Find(longer); known {
				name, used = longer, n
			}
		}
		names, pieces = append(names, name), pieces[used:]
	}
	return names
}

// notationFlags chooses a course's signs.
type notationFlags struct {
	Union   string `placeholder:"SIGN" help:"The sign for union: |, + or ∪."`
	Epsilon string `placeholder:"SIGN" help:"The sign for the empty word: ε, λ or Λ."`
}

func (f notationFlags) notation() (typeset.Notation, error) {
	return answer.Notation(f.Union, f.Epsilon)
}
