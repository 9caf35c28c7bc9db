// Package solve is the one solver. A system of language equations and a graph with expressions on its
// edges are the same matrix: substituting a variable away is eliminating its state.
package solve

import (
	"slices"

	"arden/engine/internal/automaton"
	"arden/engine/internal/problem"
	"arden/engine/internal/regex"
)

// Term is a coefficient with its variable: an edge of the graph.
type Term struct {
	Var  int
	Coef *regex.Node
}

// System has an equation for each state, by index, and one more for the answer.
type System struct {
	Pool *regex.Pool
	// Answer is the variable that is solved for: the new start state. One stands for ε, so that
	// a constant is a term like any other: the new accepting state.
	Answer, One int
	// Mirrored writes X = XA + B over incoming edges, where otherwise it is X = AX + B over outgoing ones.
	Mirrored bool

	rows  [][]Term // each sorted by variable, and replaced rather than changed
	users [][]int  // the other rows in which each variable stands, sorted
	loads []load
	gone  []bool
	dirty []int // variables whose load has changed since the queue last looked
	wide  bool
}

// Equations reads the raw terms of each equation off an automaton, one for each edge. The answer's is the last.
func Equations(a *automaton.Automaton, mirrored bool) [][]Term {
	answer, one := len(a.States), len(a.States)+1
	rows := make([][]Term, answer+1)
	for _, e := range a.Edges {
		if mirrored {
			e.From, e.To = e.To, e.From
		}
		rows[e.From] = append(rows[e.From], Term{e.To, e.Label})
	}
	for x, s := range a.States {
		if mirrored {
			s.Start, s.Accept = s.Accept, s.Start
		}
		if s.Start {
			rows[answer] = append(rows[answer], Term{x, regex.Epsilon})
		}
		if s.Accept {
			rows[x] = append(rows[x], Term{one, regex.Epsilon})
		}
	}
	return rows
}

// New sets up an automaton's system, with parallel edges merged and without dead or unreachable states.
func New(pool *regex.Pool, a *automaton.Automaton, mirrored bool) *System {
	n := len(a.States)
	s := &System{
		Pool: pool, Answer: n, One: n + 1, Mirrored: mirrored,
		rows: make([][]Term, n+2), users: make([][]int, n+2), loads: make([]load, n+2), gone: make([]bool, n+2),
	}
	reachable, alive := a.Useful()
	for x := range n {
		s.gone[x] = !reachable[x] || !alive[x]
	}
	var labels []*regex.Node
	for x, raw := range Equations(a, mirrored) {
		if s.gone[x] {
			continue
		}
		slices.SortStableFunc(raw, func(a, b Term) int { return a.Var - b.Var })
		row := raw[:0]
		for i, t := range raw {
			labels = append(labels, pool.Simplify(t.Coef))
			if i+1 < len(raw) && raw[i+1].Var == t.Var {
				continue
			}
			if coef := pool.Union(labels...); coef != regex.Empty && !s.gone[t.Var] {
				row = append(row, Term{t.Var, coef})
			}
			labels = labels[:0]
		}
		s.set(x, row)
	}
	return s
}

// Row is the right side of x's equation.
func (s *System) Row(x int) []Term { return s.rows[x] }

// Users lists the other equations in which x stands.
func (s *System) Users(x int) []int { return slices.Clone(s.users[x]) }

// Gone reports whether x has left the system.
func (s *System) Gone(x int) bool { return s.gone[x] }

// Coef is the coefficient of y in x's equation, or ∅.
func (s *System) Coef(x, y int) *regex.Node {
	if i, ok := slices.BinarySearchFunc(s.rows[x], y, func(t Term, y int) int { return t.Var - y }); ok {
		return s.rows[x][i].Coef
	}
	return regex.Empty
}

// Result is the answer, once every state is gone.
func (s *System) Result() *regex.Node { return s.Coef(s.Answer, s.One) }

// maxWork bounds one solution, at about a second. Dense systems pass the limit on width long before it.
const maxWork = 30_000_000

// Check refuses a system that has grown past the limits.
func (s *System) Check() error {
	switch {
	case s.wide:
		return problem.TooWide()
	case s.Pool.Work > maxWork:
		return problem.Over("Solving passes the limit of %s units of work.", problem.Count(maxWork)).
			Fix("Try another order, or an automaton with fewer edges.")
	}
	return nil
}

// set replaces an equation and keeps the indexes true, visiting only the terms that differ.
func (s *System) set(x int, row []Term) {
	s.Pool.Work += len(row) / 4
	merge(s.rows[x], row, func(y int, before, after *regex.Node) {
		if before == after {
			return
		}
		s.wide = s.wide || after.Width > problem.MaxWidth
		s.weigh(x, y, before, -1)
		s.weigh(x, y, after, +1)
		if x != y && (before == regex.Empty || after == regex.Empty) {
			if i, ok := slices.BinarySearch(s.users[y], x); ok {
				s.users[y] = slices.Delete(s.users[y], i, i+1)
			} else {
				s.users[y] = slices.Insert(s.users[y], i, x)
			}
		}
	})
	s.rows[x] = row
}

// merge walks two rows together, giving ∅ for a variable that one lacks.
func merge(a, b []Term, f func(y int, inA, inB *regex.Node)) {
	for len(a) > 0 || len(b) > 0 {
		switch {
		case len(b) == 0 || len(a) > 0 && a[0].Var < b[0].Var:
			f(a[0].Var, a[0].Coef, regex.Empty)
			a = a[1:]
		case len(a) == 0 || b[0].Var < a[0].Var:
			f(b[0].Var, regex.Empty, b[0].Coef)
			b = b[1:]
		default:
			f(a[0].Var, a[0].Coef, b[0].Coef)
			a, b = a[1:], b[1:]
		}
	}
}
