// Package grade judges a student's work: an answer, a derivation, or each step of an exercise.
package grade

import (
	"slices"
	"strings"

	"arden/engine/internal/automaton"
	"arden/engine/internal/equiv"
	"arden/engine/internal/regex"
	"arden/engine/internal/typeset"
	"arden/engine/internal/view"
)

var say = typeset.Say

// maxShown is the most tokens with which a student's formula is shown back.
const maxShown = 300

// Judgement compares an expression with an automaton.
type Judgement struct {
	regex.Parsed
	// Extra and Missing are the shortest words that it wrongly has and lacks. Both are nil if it is right.
	Extra, Missing []string
}

// Equal reports whether the expression is right.
func (j Judgement) Equal() bool { return j.Extra == nil && j.Missing == nil }

// ReadAnswer reads an answer in any course's notation, over the automaton's symbols. The signs of LaTeX's mathematics
// mode and a leading “L =” give way to spaces, so that errors name the right column.
func ReadAnswer(symbols []string, answer string, plusRepeats bool) (regex.Parsed, error) {
	if strings.Count(answer, "$") > 1 && !InSymbols(symbols, "$") {
		answer = strings.ReplaceAll(answer, "$", " ")
	}
	name, rest, found := strings.Cut(answer, "=")
	if found && len(strings.TrimSpace(name)) < 8 && !strings.ContainsAny(name, `|*+?\"`) && !InSymbols(symbols, "=") {
		answer = strings.Repeat(" ", len([]rune(name))+1) + rest
	}
	return regex.Parse(answer, regex.Dialect{Alphabet: symbols, PlusRepeats: plusRepeats})
}

// InSymbols reports whether a sign is one of the symbols, or part of a long one.
func InSymbols(symbols []string, sign string) bool {
	return slices.ContainsFunc(symbols, func(symbol string) bool { return strings.Contains(symbol, sign) })
}

// CouldBeAnswer reports whether a text is an expression with no symbols but these.
func CouldBeAnswer(symbols []string, text string) bool {
	parsed, err := ReadAnswer(symbols, text, false)
	if err != nil {
		return false
	}
	known := true
	regex.Visit(parsed.Node, func(n *regex.Node) {
		known = known && (n.Op != regex.OpSymbol || slices.Contains(symbols, n.Sym))
	})
	return known
}

// Judge reads an answer and compares it with the automaton.
func Judge(a *automaton.Automaton, answer string, plusRepeats bool) (j Judgement, err error) {
	if j.Parsed, err = ReadAnswer(a.Symbols(), answer, plusRepeats); err != nil {
		return j, err
	}
	mine := automaton.Of(j.Node)
	first, err := equiv.Compare(a, mine)
	if first == nil {
		return j, err
	}
	// One word is enough to refuse it, so a limit that is reached in looking for the other is no error.
	if first.InLeft {
		j.Missing = first.Word
		if other, _ := equiv.Excess(mine, a); other != nil {
			j.Extra = other.Word
		}
	} else {
		j.Extra = first.Word
		if other, _ := equiv.Excess(a, mine); other != nil {
			j.Missing = other.Word
		}
	}
	return j, nil
}

// Verdict is Judge as the page shows it.
func Verdict(a *automaton.Automaton, answer string, plusRepeats bool) (view.Verdict, error) {
	j, err := Judge(a, answer, plusRepeats)
	if err != nil {
		return view.Verdict{}, err
	}
	v := view.Verdict{Read: typeset.Expression(j.Node, maxShown), Width: j.Width, Equal: j.Equal(), Extra: witness(j.Extra), Missing: witness(j.Missing)}
	if j.PlusAsUnion {
		v.Plus = "or"
	} else if j.PlusAsRepeat {
		v.Plus = "repeat"
	}
	if v.Plus != "" && !v.Equal {
		other, err := Judge(a, answer, !plusRepeats)
		v.OtherPlus = err == nil && other.Equal()
	}
	return v, nil
}

func witness(word []string) *view.Witness {
	if word == nil {
		return nil
	}
	return &view.Witness{Tokens: typeset.Word(word), Typed: automaton.JoinWord(word)}
}

// theWord names a word in a sentence.
func theWord(word []string) []view.Token {
	if len(word) == 0 {
		return say("the empty word")
	}
	return say("the word %", typeset.Word(word))
}
