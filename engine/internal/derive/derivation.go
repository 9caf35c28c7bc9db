// Package derive tells the solver's work as narrated steps, in the way of each method.
//
// A derivation is made in one pass that records only what each step changed. The full view of
// a step, with its equations, graph and sentence, is put together when it is asked for.
package derive

import (
	"slices"
	"strings"

	"arden/engine/internal/automaton"
	"arden/engine/internal/problem"
	"arden/engine/internal/regex"
	"arden/engine/internal/solve"
	"arden/engine/internal/view"
)

// Method is a way to turn an automaton into an expression.
type Method struct {
	Name string
	// solve gives the same result as tell, without the cost of the steps.
	solve func(*automaton.Automaton, solve.Order) (*regex.Node, error)
	tell  func(*Derivation, solve.Order) error
}

// Methods lists every method.
var Methods = []Method{
	{"arden", solveOutgoing, tellArden},
	{"eliminate", solveOutgoing, tellEliminate},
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
	return Method{}, problem.New("There is no method “%s” with steps.", problem.Excerpt(name)).Fix("Choose one of %s.", strings.Join(names, ", "))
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

// Derive returns the method's steps.
func (m Method) Derive(a *automaton.Automaton, order solve.Order) (*Derivation, error) {
	if err := a.CheckStart(); err != nil {
		return nil, err
	}
	d := &Derivation{given: a, order: []string{}, figures: []view.Graph{}, folds: map[uint64]fold{}}
	if err := m.tell(d, order); err != nil {
		return nil, err
	}
	return d, nil
}

// Derivation is a method's steps on one automaton.
type Derivation struct {
	Result *regex.Node

	given    *automaton.Automaton
	records  []record
	chapters []view.Chapter
	order    []string
	figures  []view.Graph
	folds    map[uint64]fold
	foldName string
	stored   int // terms kept, summed over every version of every equation
}

// A derivation past either limit would fill a phone's memory, and nobody would read it.
const (
	maxSteps  = 200_000
	maxStored = 12_000_000
)

func (d *Derivation) check() error {
	if len(d.records) > maxSteps || d.stored > maxStored {
		return problem.Over("The derivation is past the limit of %s steps, or of %s terms in all.", problem.Count(maxSteps), problem.Count(maxStored)).
			Fix("Ask for the answer alone, or try another method or order.")
	}
	return nil
}

// record is what is kept of a step.
type record struct {
	kind view.StepKind
	// tell words the step: its sentence, and the few words that stand beside its line.
	tell   func(w *writer) (sentence, reason []view.Token)
	why    func() *view.Rule
	scene  scene
	limit  int // the longest label that the graph shows without folding it
	choice *view.Choice
	action
}

// scene draws the steps of one part of a derivation.
type scene interface {
	// draw fills in the step's rows and graph.
	draw(w *writer, step *view.Step)
	// formula is the line that the step wrote, if any.
	formula(w *writer) []view.Token
}

// Len is the number of steps.
func (d *Derivation) Len() int { return len(d.records) }

// Outline describes the derivation, all but its answer.
func (d *Derivation) Outline() view.Outline {
	return view.Outline{Steps: d.Len(), Chapters: d.chapters, Order: d.order, Figures: d.figures}
}

func (d *Derivation) chapter(state int, title []view.Token) {
	d.chapters = append(d.chapters, view.Chapter{First: d.Len(), State: state, Title: title})
}

// OrderOf finds the states that an order names.
func OrderOf(a *automaton.Automaton, names []string, strategy string) (solve.Order, error) {
	var order solve.Order
	switch strategy {
	case "", "growth":
	case "connections":
		order.Strategy = solve.FewestConnections
	default:
		return order, problem.New("There is no automatic order “%s”.", problem.Excerpt(strategy)).Fix("Choose growth or connections.")
	}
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
