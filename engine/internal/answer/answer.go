// Package answer is the last stop of every result: it is checked against the automaton, and written in a syntax.
package answer

import (
	"slices"

	"arden/engine/internal/automaton"
	"arden/engine/internal/equiv"
	"arden/engine/internal/problem"
	"arden/engine/internal/regex"
	"arden/engine/internal/typeset"
	"arden/engine/internal/view"
)

// Verify sets r as the answer for a. A wrong answer is an error, so that none is ever shown.
func Verify(a *automaton.Automaton, r *regex.Node) (view.Answer, error) {
	if err := r.CheckLength(); err != nil {
		return view.Answer{}, err
	}
	answer := typeset.Answer(r)
	switch difference, err := equiv.Compare(a, automaton.Of(r)); {
	case err != nil:
		answer.Doubt = problem.From(err).Message
	case difference != nil:
		return view.Answer{}, problem.New("Arden made a mistake: its answer differs from the automaton on %s.", automaton.QuoteWord(difference.Word)).
			Fix("Try another method, and please report this automaton.")
	default:
		answer.Verified = true
	}
	return answer, nil
}

// Notation checks the signs that were asked for. Empty ones are the usual.
func Notation(union, epsilon string) (typeset.Notation, error) {
	n := typeset.Usual
	if union != "" {
		n.Union = union
	}
	if epsilon != "" {
		n.Epsilon = epsilon
	}
	if !slices.Contains([]string{"|", "+", "∪"}, n.Union) || !slices.Contains([]string{"ε", "λ", "Λ"}, n.Epsilon) {
		return n, problem.New("That notation is not known.").Fix("Union is |, + or ∪, and the empty word is ε, λ or Λ.")
	}
	return n, nil
}

// Write writes an expression in a syntax.
func Write(r *regex.Node, syntax string, n typeset.Notation) (string, error) {
	switch syntax {
	case "", "plain":
		return r.String(), nil
	case "course":
		return n.Course(r), nil
	case "latex":
		return n.LaTeX(r), nil
	case "jflap":
		return typeset.JFLAP(r)
	}
	if typeset.IsFlavour(syntax) {
		return typeset.Pattern(r, syntax)
	}
	return "", problem.New("There is no syntax “%s”.", problem.Excerpt(syntax)).Fix("Choose plain, course, latex, jflap, javascript, python, go or grep.")
}
