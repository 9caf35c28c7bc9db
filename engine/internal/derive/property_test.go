package derive

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"arden/engine/internal/automaton"
	"arden/engine/internal/equiv"
	"arden/engine/internal/regex"
	"arden/engine/internal/solve"
	"arden/engine/internal/testkit"
	"arden/engine/internal/typeset"
	"arden/engine/internal/view"
)

// read takes tokens back to an expression, as a reader of the page would, with variables as symbols.
func (d *Derivation) read(tokens []view.Token) *regex.Node {
	var text strings.Builder
	for _, t := range tokens {
		switch t.Kind {
		case view.TokenVariable:
			text.WriteString(regex.Quote(variable(t.State)))
		case view.TokenFold:
			for _, f := range d.folds {
				if strconv.Itoa(f.number) == t.Sub {
					text.WriteString("(" + f.node.String() + ")")
				}
			}
		case view.TokenComma, view.TokenPlus:
			text.WriteString("|")
		default:
			text.WriteString(typeset.Usual.Text([]view.Token{t}))
		}
	}
	return regex.MustParse(text.String())
}

func variable(state int) string { return fmt.Sprint("var", state) }

func isCut(tokens []view.Token) bool {
	return slices.ContainsFunc(tokens, func(t view.Token) bool { return t.Kind == view.TokenEllipsis })
}

// drawn is the automaton that a step's graph shows, or nil if a label is cut short.
func (d *Derivation) drawn(g *view.Graph) *automaton.Automaton {
	a := &automaton.Automaton{}
	for _, n := range g.Nodes {
		i := a.Add(variable(n.ID))
		a.States[i].Start, a.States[i].Accept = n.Start, n.Accept
	}
	for _, e := range g.Edges {
		from, hasFrom := a.Find(variable(e.From))
		to, hasTo := a.Find(variable(e.To))
		if !hasFrom || !hasTo {
			panic("edge " + e.ID + " ends at no state")
		}
		if isCut(e.Label) {
			return nil
		}
		a.Connect(from, d.read(e.Label), to)
	}
	return a
}

// solved is the least solution of a step's equations for the answer, or nil while they are not all written.
func (d *Derivation) solved(step view.Step) testkit.Words {
	if step.HiddenRows > 0 || slices.ContainsFunc(step.Rows, func(row view.Row) bool { return isCut(row.Tokens) }) {
		return nil
	}
	if len(step.Rows) > 0 && step.Rows[0].State == recurrenceRow {
		if step.Kind != view.StepAnswer {
			return nil
		}
		return testkit.Matched(d.read(step.Rows[1].Tokens[1:]), nil)
	}
	if step.Kind == view.StepFind || step.Kind == view.StepSwitch {
		return nil
	}
	system, answer := map[string]*regex.Node{}, ""
	for _, row := range step.Rows {
		if system[variable(row.State)] = d.read(row.Tokens[2:]); row.State < 0 {
			answer = variable(row.State)
		}
	}
	return testkit.Solved(system)[answer]
}

func drawOrder(t *rapid.T, a *automaton.Automaton) solve.Order {
	states := make([]int, len(a.States))
	for i := range states {
		states[i] = i
	}
	first := rapid.Permutation(states).Draw(t, "order")[:rapid.IntRange(0, len(states)).Draw(t, "chosen")]
	return solve.Order{First: first, Strategy: solve.Strategy(rapid.IntRange(0, 2).Draw(t, "strategy"))}
}

// judge fails if a step's graph or equations have another language, and counts those that it could read.
func (d *Derivation) judge(t *rapid.T, a *automaton.Automaton) (graphs, systems int) {
	words := testkit.Accepted(a)
	for i := range d.Len() {
		step := d.Step(i)
		if shown := d.drawn(step.Graph); shown != nil {
			graphs++
			if diff, err := equiv.Compare(a, shown); diff != nil || err != nil || !testkit.Accepted(shown).Equal(words) {
				t.Fatalf("the graph of step %d (%s) differs: %v, %v", i, step.Spoken, diff, err)
			}
		}
		if got := d.solved(step); got != nil {
			if systems++; !got.Equal(words) {
				t.Fatalf("the equations of step %d (%s) give %v, want %v", i, step.Spoken, got.Sorted(), words.Sorted())
			}
		}
	}
	return graphs, systems
}

func TestEveryStepKeepsTheLanguage(t *testing.T) {
	for _, method := range Methods {
		t.Run(method.Name, func(t *testing.T) {
			cases, graphs, systems := 0, 0, 0
			testkit.Check(t, 80, func(t *rapid.T) {
				a := testkit.Automaton(t, 5)
				order := drawOrder(t, a)
				d, err := method.Derive(a, order)
				if err != nil {
					t.Fatal(err)
				}
				quick, err := method.Solve(a, order)
				if err != nil || quick.Hash != d.Result.Hash || !testkit.Matched(quick, nil).Equal(testkit.Accepted(a)) {
					t.Fatalf("the steps give %v, and the solver alone %v, %v", d.Result, quick, err)
				}
				g, s := d.judge(t, a)
				cases, graphs, systems = cases+1, graphs+g, systems+s
			})
			if graphs < 50 || systems < cases {
				t.Errorf("only %d graphs and %d systems were judged", graphs, systems)
			}
		})
	}
}

func checkMotion(t *rapid.T, before, step view.Step) {
	at := func(p view.Place) view.Token {
		return before.Rows[slices.IndexFunc(before.Rows, func(r view.Row) bool { return r.State == p.Row })].Tokens[p.Index]
	}
	for _, m := range step.Marks {
		at(m.Place)
	}
	for _, row := range step.Rows {
		for _, token := range row.Tokens {
			for _, from := range token.From {
				if !same(at(from), token) {
					t.Fatalf("step %d: %v comes from %v", step.Index, token, at(from))
				}
			}
		}
	}
	for _, e := range step.Graph.Edges {
		for _, id := range slices.Concat(e.Via, e.Merges) {
			if !slices.ContainsFunc(before.Graph.Edges, func(old view.Edge) bool { return old.ID == id }) {
				t.Fatalf("step %d: edge %s comes from %s, which was not drawn", step.Index, e.ID, id)
			}
		}
	}
}

func TestEveryMotionStartsFromSomethingOnShow(t *testing.T) {
	testkit.Check(t, 300, func(t *rapid.T) {
		a := testkit.Automaton(t, 5)
		d, _ := rapid.SampledFrom(Methods).Draw(t, "method").Derive(a, drawOrder(t, a))
		for i := 1; i < d.Len(); i++ {
			checkMotion(t, d.Step(i-1), d.Step(i))
		}
	})
}
