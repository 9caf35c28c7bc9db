package derive

import (
	"math"
	"slices"
	"sort"

	"arden/engine/internal/automaton"
	"arden/engine/internal/regex"
	"arden/engine/internal/solve"
	"arden/engine/internal/typeset"
	"arden/engine/internal/view"
)

// board is the blackboard: the solver's system as it is written at every step.
type board struct {
	*Derivation
	cast
	sys    *solve.System
	a      *automaton.Automaton
	figure int
	rows   []history
	live   int // states that are still there
	// endsAt is the step from which the new start and accepting states are drawn in any case.
	endsAt int
	// oneTold and answerTold are whether the narration has explained the state that constants lead to, and the answer's.
	oneTold, answerTold bool
	// listed is the order in which the equations stand. With matrix, their pattern is shown too.
	listed []int
	matrix bool
	// fixed is why each state goes next, where the order is not the reader's to choose.
	fixed []view.Token
	// key spells out what a state stands for, if the states are not the reader's own.
	key func(x int) []view.Token
}

// history is one equation through time.
type history struct {
	versions      []version
	written, gone int // the steps at which it appears and goes
}

type version struct {
	since int
	terms []*term
}

const (
	never = math.MaxInt
	none  = -1
)

// action is what a step on a board points at.
type action struct {
	active int // the row that it writes, or none
	focus  int // the state that it is about, or none
	lit    []light
	marks  []mark
}

// light gives a role to a term that the step leaves as it is, and to its edge.
type light struct {
	term *term
	role view.Role
}

// mark gives a role to a term of the step before: to its variable, its coefficient or both.
type mark struct {
	light
	variable, coefficient bool
}

func newBoard(d *Derivation, a *automaton.Automaton, mirrored bool, cast cast) *board {
	b := &board{Derivation: d, cast: cast, a: a, sys: solve.New(regex.NewPool(), a, mirrored), live: len(a.States), endsAt: never}
	d.foldName = cast.foldName
	b.figure = d.addFigure(a, cast.nodes[:len(a.States)])
	b.rows = make([]history, len(a.States)+1)
	for x, raw := range solve.Equations(a, mirrored) {
		terms := make([]*term, len(raw))
		for i, t := range raw {
			terms[i] = &term{row: x, v: t.Var, alts: whole(t.Coef), born: none}
			d.name(t.Coef, labelLimit(b.live))
		}
		b.rows[x] = history{versions: []version{{0, terms}}, written: never, gone: never}
		b.listed = append(b.listed, x)
	}
	return b
}

// addFigure lists an automaton among those to lay out, and returns its place, or none if it is too large.
func (d *Derivation) addFigure(a *automaton.Automaton, nodes []view.Node) int {
	if len(nodes) == 0 || !typeset.Drawable(len(a.States), len(a.Bundles())) {
		return none
	}
	g := typeset.Graph(a, nodes[0].ID)
	g.Nodes = nodes
	if n := len(d.figures); n > 0 && d.drawnLast == a {
		return n - 1
	}
	d.figures, d.drawnLast = append(d.figures, g), a
	return len(d.figures) - 1
}

func (h *history) at(step int) version {
	return h.versions[sort.Search(len(h.versions), func(i int) bool { return h.versions[i].since > step })-1]
}

func (b *board) terms(x int) []*term { return b.rows[x].versions[len(b.rows[x].versions)-1].terms }

// put rewrites x's equation, from the step that is recorded next.
func (b *board) put(x int, terms []*term) {
	b.stored += len(terms)
	b.rows[x].versions = append(b.rows[x].versions, version{b.Len(), terms})
}

// bear marks a term as made by the step that is recorded next.
func (b *board) bear(t term) *term {
	t.born = b.Len()
	b.stored += 16
	for _, alt := range t.alts {
		for _, p := range alt {
			b.name(p.node, labelLimit(b.live))
		}
	}
	return &t
}

func (b *board) record(r record) {
	r.scene, r.limit = b, labelLimit(b.live)
	b.records = append(b.records, r)
}

// inOrder puts factors in reading order. They are given from the equation's own variable outwards.
func (b *board) inOrder(parts ...part) []part {
	if b.sys.Mirrored {
		slices.Reverse(parts)
	}
	return parts
}

// bare reports whether a term is written without its coefficient, as in L = Q₀.
func (b *board) bare(t *term, step int) bool {
	return t.row == b.sys.Answer && t.v != b.sys.One && step < b.endsAt && t.plain() && t.value() == regex.Epsilon
}

// ends gives the IDs of the drawn states that a term's edge joins.
func (b *board) ends(t *term) (from, to int) {
	if b.sys.Mirrored {
		return b.nodes[t.v].ID, b.nodes[t.row].ID
	}
	return b.nodes[t.row].ID, b.nodes[t.v].ID
}

func (b *board) edgeID(t *term) string {
	id := typeset.EdgeID(b.ends(t))
	if t.twin {
		id += "+"
	}
	return id
}
