package exchange

import (
	"maps"
	"slices"
	"strings"

	"arden/engine/internal/problem"
)

// Doubt is a note on a kind of label that has another reading.
type Doubt struct {
	Note *problem.Problem
	// Kind and Other are the key and the value that choose the other reading. Offer puts that in words.
	Kind, Other, Offer string
}

// meaning is one reading of a kind of label: its name in Choices, and how it is said.
type meaning struct{ name, words string }

var kinds = map[string][2]meaning{
	"comma":      {{"choice", "a choice"}, {"literal", "characters in a row"}},
	"empty":      {{"empty", "the empty word"}, {"symbol", "a symbol"}},
	"lambda":     {{"empty", "the empty word"}, {"symbol", "a symbol"}},
	"range":      {{"range", "a range of symbols"}, {"literal", "characters in a row"}},
	"word":       {{"letters", "characters in a row"}, {"symbol", "one symbol"}},
	"plus":       {{"or", "“or”"}, {"repeat", "“one or more”"}},
	"several":    {{"choice", "a choice of its characters"}, {"letters", "characters in a row"}},
	"expression": {{"expression", "a regular expression"}, {"literal", "characters in a row"}},
}

func (c Choices) check() error {
	for _, kind := range slices.Sorted(maps.Keys(c)) {
		meanings, known := kinds[kind]
		if !known {
			return problem.New("There is no kind of label “%s”.", problem.Excerpt(kind)).Fix("Choose from %s.", strings.Join(slices.Sorted(maps.Keys(kinds)), ", "))
		}
		if c[kind] != meanings[0].name && c[kind] != meanings[1].name {
			return problem.New("%s cannot be read as “%s”.", kind, problem.Excerpt(c[kind])).Fix("Choose %s or %s.", meanings[0].name, meanings[1].name)
		}
	}
	return nil
}

// decide reports whether a label of this kind has its first meaning, and says so once for each kind.
// likely is the answer unless the reader has chosen.
func (r *labelReader) decide(kind, text string, likely bool) bool {
	meanings := kinds[kind]
	if choice, chosen := r.choices[kind]; chosen {
		likely = choice == meanings[0].name
	}
	if !slices.ContainsFunc(r.doubts, func(d Doubt) bool { return d.Kind == kind }) {
		taken, other := meanings[0], meanings[1]
		if !likely {
			taken, other = other, taken
		}
		note := problem.New("The label “%s”, and any like it, is read as %s.", problem.Excerpt(text), taken.words).At(r.line, 0, 0)
		r.doubts = append(r.doubts, Doubt{note, kind, other.name, "Read it as " + other.words})
	}
	return likely
}
