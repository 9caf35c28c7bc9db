package answer

import (
	"cmp"

	"arden/engine/internal/automaton"
	"arden/engine/internal/derive"
	"arden/engine/internal/problem"
	"arden/engine/internal/regex"
	"arden/engine/internal/shorten"
	"arden/engine/internal/solve"
)

// Request says how to convert, in the user's words.
type Request struct {
	Method   string
	Order    []string
	Strategy string
	// Effort is how many times as long as usual the search goes on. 0 is the usual.
	Effort int
}

// Shortest is the method that searches.
const Shortest = "shortest"

// search runs the search if the request is for it, and otherwise returns nil.
func (r Request) search(a *automaton.Automaton, byDefault bool) (*shorten.Winner, error) {
	ordered := len(r.Order) > 0 || r.Strategy != ""
	searches := r.Method == Shortest || r.Method == "" && !ordered && (byDefault || r.Effort != 0)
	switch {
	case searches && ordered:
		return nil, problem.New("The search chooses its own order.").Fix("Leave the order out, or choose another method.")
	case searches:
		return shorten.Best(a, cmp.Or(r.Effort, 1))
	case r.Effort != 0:
		return nil, problem.New("Only the search has an effort.").Fix("Leave it out, or choose the method shortest.")
	}
	return nil, nil
}

func (r Request) plan(a *automaton.Automaton) (derive.Method, solve.Order, error) {
	method, err := derive.Find(cmp.Or(r.Method, derive.Methods[0].Name))
	if err != nil {
		return method, solve.Order{}, err
	}
	order, err := method.Order(a, r.Order, r.Strategy)
	return method, order, err
}

// Solve returns the expression alone. With no method it searches, unless an order asks for the equations.
func (r Request) Solve(a *automaton.Automaton) (*regex.Node, error) {
	if winner, err := r.search(a, true); err != nil {
		return nil, err
	} else if winner != nil {
		return winner.Result, nil
	}
	method, order, err := r.plan(a)
	if err != nil {
		return nil, err
	}
	return method.Solve(a, order)
}

// Derive returns the steps that lead to the expression. With no method they are those of the equations.
func (r Request) Derive(a *automaton.Automaton) (*derive.Derivation, error) {
	if winner, err := r.search(a, false); err != nil {
		return nil, err
	} else if winner != nil {
		return derive.Replay(a, winner)
	}
	method, order, err := r.plan(a)
	if err != nil {
		return nil, err
	}
	return method.Derive(a, order)
}
