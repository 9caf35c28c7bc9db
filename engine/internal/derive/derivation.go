// Package derive tells the solver's work as narrated steps, in the way of each method.
//
// A derivation is made in one pass that records only what each step changed. The full view of
// a step, with its equations, graph and sentence, is put together when it is asked for.
package derive

import (
	"arden/engine/internal/automaton"
	"arden/engine/internal/problem"
	"arden/engine/internal/regex"
	"arden/engine/internal/view"
)

// Derivation is a method's steps on one automaton.
type Derivation struct {
	Result *regex.Node
	// Strategy names the automatic order that was used, if any.
	Strategy string

	given     *automaton.Automaton
	records   []record
	chapters  []view.Chapter
	order     []string
	figures   []view.Graph
	drawnLast *automaton.Automaton
	folds     map[uint64]fold
	foldName  string
	stored    int // terms kept, summed over every version of every equation
}

func newDerivation(a *automaton.Automaton) *Derivation {
	return &Derivation{given: a, order: []string{}, figures: []view.Graph{}, folds: map[uint64]fold{}}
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
	return view.Outline{Steps: d.Len(), Chapters: d.chapters, Order: d.order, Strategy: d.Strategy, Figures: d.figures}
}

func (d *Derivation) chapter(state int, title []view.Token) {
	d.chapters = append(d.chapters, view.Chapter{First: d.Len(), State: state, Title: title})
}
