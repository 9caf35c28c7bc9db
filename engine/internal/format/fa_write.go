package format

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"arden/engine/internal/automaton"
	"arden/engine/internal/regex"
)

// WriteFA writes an automaton in the text format.
func WriteFA(a *automaton.Automaton) string {
	var out strings.Builder
	line := func(words ...string) { out.WriteString(strings.Join(words, " ") + "\n") }
	list := func(keyword string, wanted func(i int, s automaton.State) bool) {
		words := []string{keyword}
		for i, s := range a.States {
			if wanted(i, s) {
				words = append(words, writeName(s.Name))
			}
		}
		if len(words) > 1 {
			line(words...)
		}
	}
	bundles := a.Bundles()
	joined := make([]bool, len(a.States))
	for _, b := range bundles {
		joined[b.From], joined[b.To] = true, true
	}
	list("start:", func(_ int, s automaton.State) bool { return s.Start })
	list("accept:", func(_ int, s automaton.State) bool { return s.Accept })
	list("states:", func(i int, s automaton.State) bool { return !joined[i] && !s.Start && !s.Accept })
	if len(a.Alphabet) > 0 {
		line(append([]string{"alphabet:"}, writeSymbols(a.Alphabet)...)...)
	}
	name := func(i int) string { return writeName(a.States[i].Name) }
	for _, b := range bundles {
		line(name(b.From), WriteLabel(b.Choices), name(b.To))
	}
	if len(a.Shapes) > 0 || slices.ContainsFunc(a.States, func(s automaton.State) bool { return s.At != nil }) {
		line()
	}
	for i, s := range a.States {
		if s.At != nil {
			line("at:", name(i), writeNumber(s.At.X), writeNumber(s.At.Y))
		}
	}
	for _, b := range bundles {
		if shape, ok := a.Shapes[[2]int{b.From, b.To}]; ok && b.From == b.To {
			line("turn:", name(b.From), writeNumber(shape))
		} else if ok {
			line("bend:", name(b.From), name(b.To), writeNumber(shape))
		}
	}
	return out.String()
}

func writeSymbols(symbols []string) []string {
	words := make([]string, len(symbols))
	for i, symbol := range symbols {
		if words[i] = writeName(symbol); !regex.Ordinary(symbol) {
			words[i] = regex.Quote(symbol)
		}
	}
	return words
}

// writeNumber rounds to whole pixels or degrees. Adding zero turns -0 into 0.
func writeNumber(x float64) string { return strconv.FormatFloat(math.Round(x)+0, 'f', 0, 64) }
