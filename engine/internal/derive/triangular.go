package derive

import (
	"slices"

	"arden/engine/internal/automaton"
	"arden/engine/internal/regex"
	"arden/engine/internal/solve"
	"arden/engine/internal/typeset"
	"arden/engine/internal/view"
)

// sequence lists the useful states in the order in which elimination would take them.
func sequence(a *automaton.Automaton, order solve.Order) (states []int, err error) {
	s := solve.New(regex.NewPool(), a, false)
	for x := range s.Sequence(order) {
		if states = append(states, x); order.Strategy == solve.AsListed {
			s.Drop(x)
		} else if err := s.Eliminate(x); err != nil {
			return nil, err
		}
	}
	return states, nil
}

// gauss is the two passes of Gaussian elimination. Each pivot is told which equations to enter, by calling users.
func gauss(s *solve.System, states []int, pivot func(x int, users func() []int, forwards bool) error) error {
	rank := make([]int, s.One)
	for i, x := range states {
		rank[x] = i + 1
	}
	rank[s.Answer] = 0
	for i, x := range slices.Concat(states, states) {
		forwards := i < len(states)
		if !forwards {
			x = states[2*len(states)-1-i]
		}
		users := func() []int {
			users := slices.DeleteFunc(s.Users(x), func(p int) bool { return forwards && rank[p] < rank[x] })
			slices.SortFunc(users, func(p, q int) int {
				if forwards {
					return rank[p] - rank[q]
				}
				return rank[q] - rank[p]
			})
			return users
		}
		if err := pivot(x, users, forwards); err != nil {
			return err
		}
	}
	return nil
}

func solveTriangular(a *automaton.Automaton, order solve.Order) (*regex.Node, error) {
	states, err := sequence(a, order)
	if err != nil {
		return nil, err
	}
	s := solve.New(regex.NewPool(), a, false)
	err = gauss(s, states, func(x int, users func() []int, _ bool) error {
		s.Arden(x)
		for _, p := range users() {
			if s.Substitute(p, x); s.Check() != nil {
				break
			}
		}
		return s.Check()
	})
	return s.Result(), err
}

// tellTriangular makes the system triangular, and then solves every variable by back-substitution.
func tellTriangular(d *Derivation, order solve.Order) error {
	states, err := sequence(d.given, order)
	if err != nil {
		return err
	}
	b := newBoard(d, d.given, false, newCast(d.given, 1, false, "L"))
	b.listed, b.matrix = append(slices.Clone(states), b.sys.Answer), len(states) > 0 && len(states) <= maxTable
	b.intro(say("We will write an equation for each state and solve them as Gauss would: first make the system triangular, then substitute back from the last state up."), gaussRule)
	b.writeEquations()
	err = gauss(b.sys, states, func(x int, users func() []int, forwards bool) error {
		if forwards {
			b.pivot(x, users(), x == states[len(states)-1])
		} else {
			b.backSubstitute(x, users(), x == states[len(states)-1])
		}
		for _, p := range users() {
			if b.substitute(p, x); b.check() != nil {
				break
			}
		}
		return b.check()
	})
	b.answer("Every variable is solved, and so is %: this expression describes exactly the words that the automaton accepts.", b.vars[b.sys.Answer])
	return err
}

func (b *board) pivot(x int, users []int, last bool) {
	b.chapter(b.nodes[x].ID, say("Clear below %", b.vars[x]))
	b.order = append(b.order, b.a.States[x].Name)
	looped := findTerm(b.terms(x), x) != nil
	var plan []view.Token
	switch {
	case looped && len(users) > 0:
		plan = say("Take it off its own right side, and then out of the % for %.", typeset.Choose(len(users), "equation", "equations"), b.variables(users))
	case looped && last:
		plan = say("It is the last, so we need only take it off its own right side.")
	case looped:
		plan = say("No later state’s equation has it, but its own right side does.")
	case len(users) > 0:
		plan = say("Take it out of the later % for %.", typeset.Choose(len(users), "equation", "equations"), b.variables(users))
	default:
		plan = say("Neither its own right side nor a later state’s equation has it, so there is nothing to clear.")
	}
	b.record(record{kind: view.StepPick, action: action{active: none, focus: x}, why: gaussRule,
		tell: told(say("The pivot is %. %", b.vars[x], plan), say("pivot %", b.vars[x]))})
	b.arden(x)
}

func (b *board) backSubstitute(x int, users []int, last bool) {
	b.chapter(b.nodes[x].ID, say("Put % back", b.vars[x]))
	sentence := say("% has no variable left on its right side, so it is solved too.", b.vars[x])
	if last {
		sentence = say("The system is triangular: each variable depends only on later ones. So the last, %, is solved.", b.vars[x])
	}
	if len(users) > 0 {
		sentence = say("% Put it into the % for %.", sentence, typeset.Choose(len(users), "equation", "equations"), b.variables(users))
	}
	act := action{active: none, focus: x}
	for _, t := range b.terms(x) {
		act.lit = append(act.lit, light{t, view.RoleFocus})
	}
	b.record(record{kind: view.StepPick, action: act, why: gaussRule, tell: told(sentence, say("% is solved", b.vars[x]))})
}

// maxTable is the most states for which a table is shown.
const maxTable = 24

// pattern shows which variable stands in which equation. The last column is the terms with no variable.
func (b *board) pattern(w *writer) *view.Table {
	states := b.listed[:len(b.listed)-1]
	table := &view.Table{Title: say("Which variable stands in which equation"), Pattern: true}
	for _, x := range states {
		table.Rows = append(table.Rows, b.vars[x])
		cells := make([]view.Cell, len(states)+1)
		for i, y := range append(slices.Clone(states), b.sys.One) {
			if w.index < b.rows[x].written {
				break
			}
			cells[i].Tokens = say("$∅$")
			for _, t := range b.edgeTerms(x, w.index) {
				if t.v == y && !t.looped {
					cells[i].Tokens = say("●")
					if t.born == w.index {
						cells[i].Role = view.RoleChanged
					}
				}
			}
			if y == w.focus && cells[i].Role == "" {
				cells[i].Role = view.RoleFocus
			}
		}
		table.Cells = append(table.Cells, cells)
	}
	table.Columns = append(slices.Clone(table.Rows), typeset.Sign(view.TokenEpsilon))
	return table
}
