package derive

import (
	"slices"

	"arden/engine/internal/regex"
	"arden/engine/internal/stable"
	"arden/engine/internal/view"
)

// term is a term as it is written, which may be a draft of what the solver holds: not yet multiplied out,
// collected or simplified. It is also the edge from row to v. Terms never change; a step makes new ones.
type term struct {
	row, v int
	// alts is the coefficient: a union of concatenations of parts.
	alts [][]part
	// inner stands in brackets in place of the variable. If looped, the coefficient is Arden's A* and the inner terms
	// are the row's own edges. Otherwise they are a copy of v's right side.
	inner  []*term
	looped bool
	twin   bool // an edge beside an older one, until the two are collected

	// The rest tells where the term came from, and is shown only in the step where it was born.
	born     int
	varFrom  []*term
	via      []*term
	merges   []*term
	rewrites []regex.Rewrite
	was      *term // the draft that this term replaced without a step
}

// part is a piece of a coefficient that has one origin.
type part struct {
	node    *regex.Node
	starred bool
	role    view.Role
	from    *term
}

func whole(n *regex.Node) [][]part { return [][]part{{{node: n}}} }

func product(parts []part) *regex.Node {
	nodes := make([]*regex.Node, len(parts))
	for i, p := range parts {
		if nodes[i] = p.node; p.starred {
			nodes[i] = regex.Repeat(p.node)
		}
	}
	return regex.Seq(nodes...)
}

// value is the coefficient as one expression, with no law applied.
func (t *term) value() *regex.Node {
	if t.plain() {
		return t.alts[0][0].node
	}
	var choices []*regex.Node
	for _, alt := range t.alts {
		if n := product(alt); n.Op == regex.OpUnion {
			choices = append(choices, n.Subs...)
		} else {
			choices = append(choices, n)
		}
	}
	stable.Sort(choices, regex.Compare)
	return regex.Alt(choices...)
}

// plain reports whether the coefficient is in one piece.
func (t *term) plain() bool { return len(t.alts) == 1 && len(t.alts[0]) == 1 && !t.alts[0][0].starred }

// cite is t's whole coefficient as a part of another's.
func (t *term) cite(role view.Role) part { return part{node: t.value(), role: role, from: t} }

// showsEpsilon reports whether an ε stands written among other factors.
func (t *term) showsEpsilon() bool {
	return slices.ContainsFunc(t.alts, func(alt []part) bool {
		return len(alt) > 1 && slices.ContainsFunc(alt, func(p part) bool { return p.node == regex.Epsilon })
	})
}

// withoutEpsilon drops the factors ε, as anyone does in passing when multiplying out.
func withoutEpsilon(parts []part) []part {
	kept := slices.DeleteFunc(slices.Clone(parts), func(p part) bool { return p.node == regex.Epsilon && !p.starred })
	if len(kept) == 0 {
		return parts[:1]
	}
	return kept
}

// sortedAlts puts choices in the order that they will keep, so that nothing moves again after the step.
// A short union is taken apart for that, and a long one stays whole under its name.
func sortedAlts(alts [][]part, limit int) [][]part {
	var sorted [][]part
	for _, alt := range alts {
		if p := alt[0]; len(alt) > 1 || p.starred || p.node.Op != regex.OpUnion || p.node.Size > limit {
			sorted = append(sorted, alt)
			continue
		}
		for _, choice := range alt[0].node.Subs {
			sorted = append(sorted, []part{{node: choice, role: alt[0].role, from: alt[0].from}})
		}
	}
	stable.Sort(sorted, func(a, b []part) int { return regex.Compare(product(a), product(b)) })
	return sorted
}

func findTerm(terms []*term, v int) *term {
	if i := slices.IndexFunc(terms, func(t *term) bool { return t.v == v }); i >= 0 {
		return terms[i]
	}
	return nil
}

// replaced returns terms with others in the place of old.
func replaced(terms []*term, old *term, others ...*term) []*term {
	i := slices.Index(terms, old)
	return slices.Concat(terms[:i], others, terms[i+1:])
}
