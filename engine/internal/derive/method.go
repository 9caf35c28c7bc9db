package derive

import (
	"cmp"
	"slices"
	"strings"

	"arden/engine/internal/automaton"
	"arden/engine/internal/problem"
	"arden/engine/internal/regex"
	"arden/engine/internal/solve"
)

// Method is a way to turn an automaton into an expression.
type Method struct {
	Name string
	// Strategy names the automatic order that courses use with it. It is empty if the method has an order of its own.
	Strategy string
	// solve gives the same result as tell, without the cost of the steps.
	solve func(*automaton.Automaton, solve.Order) (*regex.Node, error)
	tell  func(*Derivation, solve.Order) error
}

// Methods lists every method.
var Methods = []Method{
	{"arden", "growth", solveOutgoing, tellArden},
	{"eliminate", "growth", solveOutgoing, tellEliminate},
	{"triangular", "listed", solveTriangular, tellTriangular},
	{"incoming", "growth", solveIncoming, tellIncoming},
	{"sets", "", solveSets, tellSets},
	{"kleene", "listed", solveKleene, tellKleene},
}

// Find returns the method with this name.
func Find(name string) (Method, error) {
	var names []string
	for _, m := range Methods {
		if m.Name == name {
			return m, nil
		}
		names = append(names, m.Name)
	}
	return Method{}, problem.New("There is no method “%s”.", problem.Excerpt(name)).Fix("Choose one of %s or shortest.", strings.Join(names, ", "))
}

// Solve returns the method's answer alone.
func (m Method) Solve(a *automaton.Automaton, order solve.Order) (*regex.Node, error) {
	if err := a.CheckStart(); err != nil {
		return nil, err
	}
	return m.solve(a, order)
}

func solveOutgoing(a *automaton.Automaton, order solve.Order) (*regex.Node, error) {
	return solve.New(regex.NewPool(), a, false).Solve(order)
}

func solveIncoming(a *automaton.Automaton, order solve.Order) (*regex.Node, error) {
	return solve.New(regex.NewPool(), a, true).Solve(order)
}

// Derive returns the method's steps.
func (m Method) Derive(a *automaton.Automaton, order solve.Order) (*Derivation, error) {
	if err := a.CheckStart(); err != nil {
		return nil, err
	}
	d := newDerivation(a)
	if m.Strategy != "" {
		d.Strategy = strategies[order.Strategy]
	}
	if err := m.tell(d, order); err != nil {
		return nil, err
	}
	return d, nil
}

var strategies = []string{solve.LeastGrowth: "growth", solve.FewestConnections: "connections", solve.AsListed: "listed"}

// Order finds the states that an order names. With no strategy, the rest go in the method's usual order.
func (m Method) Order(a *automaton.Automaton, names []string, strategy string) (order solve.Order, err error) {
	if m.Strategy == "" && (len(names) > 0 || strategy != "") {
		return order, problem.New("The method %s has an order of its own.", m.Name).Fix("Leave the order out, or choose another method.")
	}
	i := slices.Index(strategies, cmp.Or(strategy, m.Strategy, strategies[0]))
	if i < 0 {
		return order, problem.New("There is no automatic order “%s”.", problem.Excerpt(strategy)).Fix("Choose growth, connections or listed.")
	}
	order.Strategy = solve.Strategy(i)
	for _, name := range names {
		x, ok := a.Find(name)
		if !ok {
			return order, problem.New("The order names %s, which is not a state.", problem.Excerpt(name)).Fix("Check its spelling, or leave it out.")
		}
		if slices.Contains(order.First, x) {
			return order, problem.New("The order names %s twice.", problem.Excerpt(name)).Fix("Name each state at most once.")
		}
		order.First = append(order.First, x)
	}
	return order, nil
}
