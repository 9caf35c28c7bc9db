package derive

import (
	"slices"
	"strconv"

	"arden/engine/internal/automaton"
	"arden/engine/internal/problem"
	"arden/engine/internal/regex"
	"arden/engine/internal/solve"
	"arden/engine/internal/typeset"
	"arden/engine/internal/view"
)

// setWork bounds the search for sets at about half a second.
const setWork = 12_000_000

// stateSets is what working backwards finds: the subset construction on the reversed automaton.
type stateSets struct {
	*automaton.DFA
	// base is the automaton that the sets are of: the given one, with a symbol or ε on each edge.
	base *automaton.Automaton
	// joined has a state for each set, and reads forwards.
	joined *automaton.Automaton
}

func findSets(a *automaton.Automaton) (*stateSets, error) {
	s := &stateSets{base: a.Spelt()}
	if s.DFA = s.base.Reverse().Determinise(problem.MaxStates, &problem.Budget{Left: setWork}); s.DFA == nil {
		return nil, problem.Over("Working backwards passes the limit of %s sets of states, or of %s units of work.", problem.Count(problem.MaxStates), problem.Count(setWork)).
			Fix("Choose another method.")
	}
	s.joined = s.Automaton("S").Reverse()
	// A set is named as a state is, in lower case, which leaves the capital for its variable.
	letter := s.base.FreshLetter("stuv")
	for i := range s.joined.States {
		s.joined.States[i].Name = letter + strconv.Itoa(i+1)
	}
	return s, s.joined.CheckSize()
}

// order is the reverse of the order of discovery.
func (s *stateSets) order() (order solve.Order) {
	for i := range slices.Backward(s.Sets) {
		order.First = append(order.First, i)
	}
	return order
}

func solveSets(a *automaton.Automaton, _ solve.Order) (*regex.Node, error) {
	s, err := findSets(a)
	if err != nil {
		return nil, err
	}
	return solve.New(regex.NewPool(), s.joined, true).Solve(s.order())
}

// tellSets finds the sets one by one on the given graph, and then solves an incoming equation for each.
func tellSets(d *Derivation, _ solve.Order) error {
	s, err := findSets(d.given)
	if err != nil {
		return err
	}
	newPlate(d, d.given).show(view.StepIntro, "Set up", setsRule,
		say("We will work backwards from the accepting states, finding each set of states from which some ending of a word is accepted. Then each set gets an equation."), say("the automaton"))
	hunt := &setHunt{stateSets: s, plate: newPlate(d, s.base), cast: newCast(s.joined, len(s.base.States)+1, true, "L")}
	if s.base != d.given {
		hunt.show(view.StepSwitch, "", nil, say("The method takes one symbol at a time, so each longer label is first spelt out, with new states along it."), say("spell out the labels"))
	}
	hunt.tell()
	b := newBoard(d, s.joined, true, hunt.cast)
	b.fixed = say("of the sets that are left, it was found last")
	b.key = hunt.key
	b.chapter(0, say("Equations"))
	b.record(record{kind: view.StepSwitch, action: idle, why: setsRule, tell: told(
		say("No new set turns up. Draw each as a state: % accepts, and a set with a start state starts. The variable % is the words that lead into %.",
			b.state(0), b.vars[0], b.state(0)), say("the sets as states"))})
	b.trim()
	return b.solveEquations(s.order())
}

// setHunt tells how the sets are found.
type setHunt struct {
	*stateSets
	*plate
	cast cast
}

// find is one step of the hunt: these symbols lead from one set into another.
type find struct {
	*setHunt
	from, into int
	symbols    []string
	known      int // the sets found so far
}

func (h *setHunt) tell() {
	h.chapter(0, say("Find the sets"))
	first := say("Begin at the end, with the set of all accepting states: %$=$%.", h.cast.state(0), h.members(0))
	if slices.ContainsFunc(h.Sets[0], func(x int32) bool { return !h.base.States[x].Accept }) {
		first = say("Begin at the end, with the accepting states and all that reach one by $ε$: %$=$%.", h.cast.state(0), h.members(0))
	}
	h.add(record{kind: view.StepFind, scene: &find{h, 0, none, nil, 1}, why: setsRule, tell: told(first, say("the accepting states"))})
	known := 1
	for into, row := range h.Next {
		for i, from := range row {
			if from == automaton.Stuck || slices.Index(row, from) < i {
				continue
			}
			f := &find{setHunt: h, from: int(from), into: into, known: max(known, int(from)+1)}
			for k := i; k < len(row); k++ {
				if row[k] == from {
					f.symbols = append(f.symbols, h.Symbols[k])
				}
			}
			fresh := f.known > known
			known = f.known
			h.add(record{kind: view.StepFind, scene: f, why: setsRule, tell: func(*writer) ([]view.Token, []view.Token) { return f.words(fresh) }})
		}
	}
}

func (h *setHunt) members(set int) []view.Token {
	states := make([]int, len(h.Sets[set]))
	for i, x := range h.Sets[set] {
		states[i] = int(x)
	}
	return h.braces(states)
}

// key spells out a set while its equation is being solved.
func (h *setHunt) key(set int) []view.Token { return h.members(set) }

func (f *find) words(fresh bool) (sentence, reason []view.Token) {
	symbols := make([]*regex.Node, len(f.symbols))
	for i, symbol := range f.symbols {
		symbols[i] = regex.Symbol(symbol)
	}
	by := typeset.Tint(view.RoleIn, typeset.Expression(regex.Alt(symbols...), sentenceLimit)...)
	verdict := say("That is % again.", f.cast.state(f.from))
	if fresh {
		verdict = say("That set is new: call it %.", f.cast.state(f.from))
	}
	moves := ""
	for _, e := range f.base.Edges {
		if e.Label == regex.Epsilon && slices.Contains(f.Sets[f.from], int32(e.To)) {
			moves = " and then $ε$-moves"
			break
		}
	}
	return say("From which states does % lead into %? Follow those edges% backwards, to %. %", by, f.cast.state(f.into), say(moves), f.members(f.from), verdict),
		say("back from % by %", f.cast.state(f.into), typeset.Tint("", by...))
}

func (f *find) row(set int) []view.Token { return say("%$=$%", f.cast.state(set), f.members(set)) }

func (f *find) formula(*writer) []view.Token { return f.row(f.from) }

func (f *find) draw(w *writer, step *view.Step) {
	for set := range f.known {
		if set >= maxRows && set != f.from && set != f.into {
			step.HiddenRows++
			continue
		}
		row := view.Row{State: f.cast.nodes[set].ID, Tokens: f.row(set)}
		if set == f.into {
			row.Role = view.RoleFocus
		}
		step.Rows = append(step.Rows, row)
	}
	step.Active = f.cast.nodes[f.from].ID
	if f.plate.draw(w, step); step.Graph == nil {
		return
	}
	inside := func(set, x int) bool { return set != none && slices.Contains(f.Sets[set], int32(x)) }
	for x := range step.Graph.Nodes {
		if inside(f.from, x) {
			step.Graph.Nodes[x].Role = view.RoleFocus
		} else if !inside(f.into, x) {
			step.Graph.Nodes[x].Role = view.RoleDim
		}
	}
	f.light(step.Graph, func(e automaton.Edge) bool {
		if e.Label == regex.Epsilon {
			return inside(f.from, e.To)
		}
		return inside(f.into, e.To) && slices.Contains(f.symbols, e.Label.Sym)
	}, view.RoleIn)
	dimRest(step.Graph)
}
