package answer

import (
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
}

// Shortest is the method that searches.
const Shortest = "shortest"

// searches reports whether the request is for the search. With no method, an order asks for the equations.
func (r Request) searches() (bool, error) {
	ordered := len(r.Order) > 0 || r.Strategy != ""
	if r.Method == Shortest && ordered {
		return false, problem.New("The search chooses its own order.").Fix("Leave the order out, or choose another method.")
	}
	return r.Method == Shortest || r.Method == "" && !ordered, nil
}

func (r Request) plan(a *automaton.Automaton) (derive.Method, solve.Order, error) {
	method := derive.Methods[0]
	order, err := derive.OrderOf(a, r.Order, r.Strategy)
	if err == nil && r.Method != "" {
		method, err = derive.Find(r.Method)
	}
	return method, order, err
}

// Solve returns the expression alone.
func (r Request) Solve(a *automaton.Automaton) (*regex.Node, error) {
	if search, err := r.searches(); err != nil {
		return nil, err
	} else if search {
		return shorten.Best(a)
	}
	method, order, err := r.plan(a)
	if err != nil {
		return nil, err
	}
	return method.Solve(a, order)
}

// Derive returns the steps that lead to the expression.
func (r Request) Derive(a *automaton.Automaton) (*derive.Derivation, error) {
	method, order, err := r.plan(a)
	if err != nil {
		return nil, err
	}
	return method.Derive(a, order)
}
