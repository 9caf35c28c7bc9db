package derive

import (
	"slices"

	"arden/engine/internal/regex"
	"arden/engine/internal/typeset"
	"arden/engine/internal/view"
)

// linker traces each token of the row that a step wrote back to the step before, so that the page can move it.
type linker struct {
	now    *sheet
	before []*sheet
	marks  []view.Mark
}

// link sets From on the tokens of x's row, and returns what to mark in the step before.
func (b *board) link(w *writer, x int, now *sheet) []view.Mark {
	if b.rows[x].written == w.index {
		return nil
	}
	earlier := b.writer(w.index - 1)
	l := linker{now: now, before: []*sheet{b.sheet(earlier, x)}}
	if w.focus != none && w.focus != x {
		l.before = append(l.before, b.sheet(earlier, w.focus))
	}
	row := b.nodes[x].ID
	l.join(0, row, 0)
	l.join(1, row, 1)
	for _, t := range b.rows[x].at(w.index).terms {
		for _, t := range append([]*term{t}, t.inner...) {
			l.term(t, t.born == w.index)
		}
	}
	for _, m := range w.marks {
		if at, _ := l.find(m.term); at != nil {
			for i := at.coefficient.from; i < at.coefficient.to && m.coefficient; i++ {
				l.mark(at.row, i, m.role)
			}
			if m.variable && at.variable != none {
				l.mark(at.row, at.variable, m.role)
			}
		}
	}
	l.signs()
	return l.marks
}

func (l *linker) join(index, row, from int) {
	l.now.tokens[index].From = append(l.now.tokens[index].From, view.Place{Row: row, Index: from})
}

func (l *linker) mark(row, index int, role view.Role) {
	l.marks = append(l.marks, view.Mark{Place: view.Place{Row: row, Index: index}, Role: role})
}

// find returns where a term stood in the step before, and the tokens of that row.
func (l *linker) find(t *term) (*span, []view.Token) {
	for ; t != nil; t = t.was {
		for _, s := range l.before {
			if at := s.spans[t]; at != nil {
				return at, s.tokens
			}
		}
	}
	return nil, nil
}

func (l *linker) term(t *term, born bool) {
	here := l.now.spans[t]
	if here == nil {
		return
	}
	varFrom := t.varFrom
	if !born {
		varFrom = []*term{t}
		l.copy(here.coefficient, t)
	}
	for _, source := range varFrom {
		if at, _ := l.find(source); at != nil && at.variable != none && here.variable != none {
			l.join(here.variable, at.row, at.variable)
		}
	}
	if !born || here.parts == nil {
		return
	}
	parts := slices.Concat(t.alts...)
	for i, p := range parts {
		l.copy(here.parts[i], p.from)
	}
	if at, tokens := l.find(parts[0].from); at != nil && t.rewrites != nil {
		mine := l.now.tokens[here.coefficient.from:here.coefficient.to]
		before, after := rewritten(tokens[at.coefficient.from:at.coefficient.to], mine, t.rewrites)
		tintWhere(mine, after)
		for i, marked := range before {
			if marked {
				l.mark(at.row, at.coefficient.from+i, view.RoleChanged)
			}
		}
	}
}

// copy links a run of tokens to the coefficient that it came from.
func (l *linker) copy(here run, source *term) {
	at, tokens := l.find(source)
	if at == nil {
		return
	}
	for i, from := range align(tokens[at.coefficient.from:at.coefficient.to], l.now.tokens[here.from:here.to]) {
		if from != none {
			l.join(here.from+i, at.row, at.coefficient.from+from)
		}
	}
}

// signs lets each plus travel with the term after it, or failing that the one before it.
func (l *linker) signs() {
	for i, t := range l.now.tokens {
		for _, step := range [...]int{+1, -1} {
			if t.Kind != view.TokenPlus || l.now.tokens[i].From != nil {
				break
			}
			from := l.now.tokens[i+step].From
			for _, s := range l.before {
				if len(from) == 0 || s.tokens[0].State != from[0].Row {
					continue
				}
				if k := from[0].Index - step; k < len(s.tokens) && s.tokens[k].Kind == view.TokenPlus {
					l.join(i, from[0].Row, k)
				}
			}
		}
	}
}

func same(a, b view.Token) bool {
	return a.Kind == b.Kind && a.Text == b.Text && a.Sub == b.Sub && a.Sup == b.Sup
}

// search finds where needle stands whole in tokens, or returns none.
func search(tokens, needle []view.Token) int {
	for i := 0; i+len(needle) <= len(tokens); i++ {
		if slices.EqualFunc(tokens[i:i+len(needle)], needle, same) {
			return i
		}
	}
	return none
}

// align gives for each token of after its index in before, or none, keeping as many as it can in their order.
func align(before, after []view.Token) []int {
	from := make([]int, len(after))
	if at := search(before, after); at != none {
		for i := range from {
			from[i] = at + i
		}
		return from
	}
	// common[i][j] is the length of the longest common subsequence of before[i:] and after[j:].
	common := make([][]int, len(before)+1)
	for i := len(before); i >= 0; i-- {
		common[i] = make([]int, len(after)+1)
		for j := len(after) - 1; j >= 0 && i < len(before); j-- {
			if same(before[i], after[j]) {
				common[i][j] = common[i+1][j+1] + 1
			} else {
				common[i][j] = max(common[i+1][j], common[i][j+1])
			}
		}
	}
	for i, j := 0, 0; j < len(after); {
		switch {
		case i < len(before) && same(before[i], after[j]):
			from[j], i, j = i, i+1, j+1
		case i < len(before) && common[i+1][j] >= common[i][j+1]:
			i++
		default:
			from[j], j = none, j+1
		}
	}
	return from
}

// rewritten tells which tokens a simplification touched, on each side: those that came or went, and
// the whole of each side of a law where it can be found as written.
func rewritten(before, after []view.Token, rewrites []regex.Rewrite) (inBefore, inAfter []bool) {
	inBefore, inAfter = slices.Repeat([]bool{true}, len(before)), make([]bool, len(after))
	for i, from := range align(before, after) {
		if inAfter[i] = from == none; from != none {
			inBefore[from] = false
		}
	}
	cover := func(marked []bool, tokens []view.Token, n *regex.Node) bool {
		needle := typeset.Expression(n, len(tokens))
		at := search(tokens, needle)
		for i := 0; at != none && i < len(needle); i++ {
			marked[at+i] = true
		}
		return at != none
	}
	for _, r := range rewrites {
		if r.Before != nil && r.Law != regex.LawEpsilon && (cover(inBefore, before, r.Before) || r.After.Size > 2) {
			cover(inAfter, after, r.After)
		}
	}
	return inBefore, inAfter
}

func tintWhere(tokens []view.Token, changed []bool) {
	for i := range tokens {
		if changed[i] {
			tokens[i].Role = view.RoleChanged
		}
	}
}
