package derive

import (
	"slices"

	"arden/engine/internal/regex"
	"arden/engine/internal/typeset"
	"arden/engine/internal/view"
)

// edgeTerms lists the terms of x's equation that are edges of their own.
func (b *board) edgeTerms(x, step int) []*term {
	var terms []*term
	for _, t := range b.rows[x].at(step).terms {
		if terms = append(terms, t); t.looped {
			terms = append(terms, t.inner...)
		}
	}
	return terms
}

// implied reports whether a term is drawn as a start arrow or a double ring, which is how ε into or out of
// the automaton looks until the new start and accepting states are needed.
func (b *board) implied(t *term, step int) bool {
	if step >= b.endsAt || t.twin || !t.plain() || t.value() != regex.Epsilon {
		return false
	}
	if t.row != b.sys.Answer {
		return t.v == b.sys.One
	}
	return !slices.ContainsFunc(b.rows[t.row].at(step).terms, func(other *term) bool { return other.twin || !b.bare(other, step) })
}

// graph draws the system as an automaton with the same language.
func (b *board) graph(w *writer) *view.Graph {
	if b.figure == none {
		return nil
	}
	g := &view.Graph{Nodes: []view.Node{}, Edges: []view.Edge{}}
	nodes := slices.Clone(b.nodes)
	for x := range b.a.States {
		nodes[x].Start, nodes[x].Accept = false, false
	}
	drawn := make([]bool, len(nodes))
	drawn[b.sys.Answer] = w.index >= b.endsAt || len(b.rows[b.sys.Answer].at(w.index).terms) == 0
	drawn[b.sys.One] = drawn[b.sys.Answer]
	index := map[string]int{}
	for x := range b.rows {
		if w.index >= b.rows[x].gone {
			continue
		}
		drawn[x] = drawn[x] || x != b.sys.Answer
		for _, t := range b.edgeTerms(x, w.index) {
			if b.implied(t, w.index) {
				state := &nodes[min(t.row, t.v)]
				if (t.v == b.sys.One) == b.sys.Mirrored {
					state.Start = true
				} else {
					state.Accept = true
				}
				continue
			}
			drawn[t.row], drawn[t.v] = true, true
			edge := b.edge(w, t)
			if i, ok := index[edge.ID]; ok {
				g.Edges[i].Label = append(append(g.Edges[i].Label, typeset.Sign(view.TokenComma)), edge.Label...)
			} else {
				index[edge.ID], g.Edges = len(g.Edges), append(g.Edges, edge)
			}
		}
	}
	for x, node := range nodes {
		if x == w.focus {
			node.Role = view.RoleFocus
		}
		if drawn[x] {
			g.Nodes = append(g.Nodes, node)
		}
	}
	if !typeset.Drawable(0, len(g.Edges)) {
		return nil
	}
	for i := range g.Edges {
		g.Edges[i].Label = typeset.Cut(g.Edges[i].Label, typeset.MaxLabel)
		g.Edges[i].Plain = typeset.Usual.Text(g.Edges[i].Label)
	}
	return g
}

func (b *board) edge(w *writer, t *term) view.Edge {
	edge := view.Edge{ID: b.edgeID(t), Role: w.roleOf(t)}
	edge.From, edge.To = b.ends(t)
	if b.sys.Mirrored && !t.twin {
		typeset.Shape(&edge, b.a, t.v, t.row)
	} else if !t.twin {
		typeset.Shape(&edge, b.a, t.row, t.v)
	}
	if t.looped {
		// While A* waits outside its brackets, the graph still has A as a loop.
		edge.Role, edge.Label = view.RoleLoop, w.quote(t.alts[0][0].node, view.RoleLoop)
		return edge
	}
	var runs []run
	edge.Label, runs = w.coefficient(nil, t, w.limit, false)
	if t.born != w.index {
		return edge
	}
	parts := slices.Concat(t.alts...)
	if edge.Role = view.RoleChanged; len(parts) == 1 && parts[0].role != "" && t.via == nil {
		edge.Role = parts[0].role
	}
	for i, p := range parts {
		for k := runs[i].from; k < runs[i].to && p.from != nil && !b.implied(p.from, w.index-1); k++ {
			edge.Label[k].Edge = b.edgeID(p.from)
		}
	}
	if t.rewrites != nil {
		_, after := rewritten(b.writer(w.index-1).labelOf(parts[0].from), edge.Label, t.rewrites)
		tintWhere(edge.Label, after)
	}
	edge.Via, edge.Merges = b.drawnEdges(t.via, w.index-1), b.drawnEdges(t.merges, w.index-1)
	if b.sys.Mirrored {
		slices.Reverse(edge.Via)
	}
	return edge
}

func (w *writer) labelOf(t *term) []view.Token {
	label, _ := w.coefficient(nil, t, w.limit, false)
	return label
}

func (b *board) drawnEdges(terms []*term, step int) (ids []string) {
	for _, t := range terms {
		if !b.implied(t, step) && t.value() != regex.Empty {
			ids = append(ids, b.edgeID(t))
		}
	}
	return ids
}
