package derive

import (
	"slices"

	"arden/engine/internal/regex"
	"arden/engine/internal/typeset"
	"arden/engine/internal/view"
)

// A system past these sizes is shown in part, since no screen holds more.
const (
	maxRows  = 32
	maxTerms = 64
)

// sheet is one equation set in type, with where each of its terms stands.
type sheet struct {
	tokens []view.Token
	spans  map[*term]*span
}

// span is a term's place among the tokens of a row.
type span struct {
	row         int // the Row's State
	coefficient run
	parts       []run // in the order of the term's alts
	variable    int   // or none
}

// run is the tokens from one index up to another.
type run struct{ from, to int }

func (b *board) draw(w *writer, step *view.Step) {
	if step.Graph, step.Figure = b.graph(w), max(b.figure, 0); step.Graph == nil {
		clear(w.used) // the names on edges that are not drawn
	}
	shown, hidden := b.shownRows(w)
	step.HiddenRows = hidden
	for _, x := range shown {
		s := b.sheet(w, x)
		row := view.Row{State: b.nodes[x].ID, Tokens: s.tokens}
		if x == w.focus {
			row.Role = view.RoleFocus
		}
		if x == w.active {
			step.Active = row.State
			step.Marks = b.link(w, x, s)
		}
		step.Rows = append(step.Rows, row)
	}
	if b.matrix {
		step.Table = b.pattern(w)
	}
	if b.key != nil {
		b.drawKey(w, step)
	}
}

// drawKey says what each state stands for: in place of the equations at first, and in the legend while a set has one.
func (b *board) drawKey(w *writer, step *view.Step) {
	for x := range min(len(b.a.States), maxRows) {
		switch {
		case w.kind == view.StepSwitch && b.sys.Mirrored:
			step.Rows = append(step.Rows, view.Row{State: b.nodes[x].ID, Tokens: say("%$=$%", b.state(x), b.key(x))})
		case w.kind == view.StepSwitch:
			step.Rows = append(step.Rows, view.Row{State: b.nodes[x].ID, Tokens: say("% with %", b.state(x), b.key(x))})
		case b.sys.Mirrored && w.index < b.rows[x].gone:
			step.Legend = append(step.Legend, view.Fold{Name: b.state(x), Tokens: b.key(x)})
		}
	}
}

func (b *board) formula(w *writer) []view.Token {
	if w.active == none {
		return nil
	}
	return b.sheet(w, w.active).tokens
}

// shownRows lists the equations on the board. The answer's comes first if its state is drawn as the start.
func (b *board) shownRows(w *writer) (shown []int, hidden int) {
	for i, x := range b.listed {
		if b.endsAt != never {
			x = (i + b.sys.Answer) % len(b.rows)
		}
		switch h := b.rows[x]; {
		case w.index < h.written || w.index >= h.gone:
		case len(shown) < maxRows || x == w.active || x == w.focus || x == b.sys.Answer:
			shown = append(shown, x)
		default:
			hidden++
		}
	}
	return shown, hidden
}

func (b *board) sheet(w *writer, x int) *sheet {
	s := &sheet{tokens: []view.Token{b.vars[x], typeset.Sign(view.TokenEquals)}, spans: map[*term]*span{}}
	b.writeSum(w, s, b.nodes[x].ID, b.rows[x].at(w.index).terms)
	return s
}

func (b *board) writeSum(w *writer, s *sheet, row int, terms []*term) {
	if len(terms) == 0 {
		s.tokens = append(s.tokens, typeset.Sign(view.TokenEmpty))
	}
	for i, t := range terms {
		if i > 0 {
			s.tokens = append(s.tokens, typeset.Sign(view.TokenPlus))
		}
		if i == maxTerms {
			s.tokens = append(s.tokens, typeset.Sign(view.TokenEllipsis))
			return
		}
		b.writeTerm(w, s, row, t, len(terms) == 1)
	}
}

func (b *board) writeTerm(w *writer, s *sheet, row int, t *term, alone bool) {
	at := &span{row: row, variable: none}
	s.spans[t] = at
	edge := b.edgeID(t)
	coefficient := func() {
		at.coefficient = run{len(s.tokens), len(s.tokens)}
		if b.bare(t, w.index) {
			return
		}
		limit := equationLimit
		if w.kind == view.StepAnswer {
			limit = answerLimit
		}
		s.tokens, at.parts = w.coefficient(s.tokens, t, limit, !alone || t.v != b.sys.One || t.inner != nil)
		at.coefficient.to = len(s.tokens)
		for i := at.coefficient.from; i < len(s.tokens); i++ {
			s.tokens[i].Edge = edge
		}
	}
	variable := func() {
		switch {
		case t.inner != nil:
			s.tokens = append(s.tokens, typeset.Sign(view.TokenOpen))
			b.writeSum(w, s, row, t.inner)
			s.tokens = append(s.tokens, typeset.Sign(view.TokenClose))
		case t.v != b.sys.One:
			at.variable = len(s.tokens)
			s.tokens = append(s.tokens, b.vars[t.v])
			s.tokens[at.variable].Edge = edge
		}
	}
	if b.sys.Mirrored {
		variable()
		coefficient()
	} else {
		coefficient()
		variable()
	}
}

// roleOf is the role that the step gives a term which it leaves as it is.
func (w *writer) roleOf(t *term) view.Role {
	if i := slices.IndexFunc(w.lit, func(l light) bool { return l.term == t }); i >= 0 {
		return w.lit[i].role
	}
	return ""
}

// coefficient appends a term's coefficient and tells where each part went. If it is a factor, a union gets brackets.
func (w *writer) coefficient(out []view.Token, t *term, limit int, factor bool) ([]view.Token, []run) {
	var runs []run
	bracket := factor && len(t.alts) > 1
	if bracket {
		out = append(out, typeset.Sign(view.TokenOpen))
	}
	lit := w.roleOf(t)
	for i, alt := range t.alts {
		if i > 0 {
			out = append(out, typeset.Sign(view.TokenUnion))
		}
		for _, p := range alt {
			op := regex.OpUnion
			if p.starred {
				op = regex.OpStar
			} else if len(alt) > 1 || factor && !bracket {
				op = regex.OpConcat
			}
			tokens := w.operand(op, p.node, limit)
			if p.starred {
				tokens = append(tokens, typeset.Sign(view.TokenStar))
			}
			role := lit
			if t.born == w.index {
				role = p.role
			}
			runs = append(runs, run{len(out), len(out) + len(tokens)})
			out = append(out, typeset.Tint(role, tokens...)...)
		}
	}
	if bracket {
		out = append(out, typeset.Sign(view.TokenClose))
	}
	return out, runs
}
