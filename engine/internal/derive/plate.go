package derive

import (
	"slices"

	"arden/engine/internal/automaton"
	"arden/engine/internal/typeset"
	"arden/engine/internal/view"
)

// plate is a scene that shows an automaton as it is, for steps that point at it and change nothing.
type plate struct {
	*Derivation
	a      *automaton.Automaton
	nodes  []view.Node
	figure int
}

func newPlate(d *Derivation, a *automaton.Automaton) *plate {
	p := &plate{Derivation: d, a: a}
	for i, s := range a.States {
		p.nodes = append(p.nodes, typeset.Node(i+1, s))
	}
	p.figure = d.addFigure(a, p.nodes)
	return p
}

func (p *plate) add(r record) {
	r.action, r.limit = idle, labelLimit(2)
	p.records = append(p.records, r)
}

// show adds a step that only speaks. It opens a chapter if it has a title.
func (p *plate) show(kind view.StepKind, title string, why func() *view.Rule, sentence, reason []view.Token) {
	if title != "" {
		p.chapter(0, say("%", title))
	}
	p.add(record{kind: kind, scene: p, why: why, tell: told(sentence, reason)})
}

func (p *plate) formula(*writer) []view.Token { return nil }

func (p *plate) draw(_ *writer, step *view.Step) {
	if p.figure != none {
		whole := p.figures[p.figure]
		step.Graph, step.Figure = &view.Graph{Nodes: slices.Clone(whole.Nodes), Edges: slices.Clone(whole.Edges)}, p.figure
	}
}

// light gives a role to each arrow that has a wanted edge and no role yet.
func (p *plate) light(g *view.Graph, wanted func(automaton.Edge) bool, role view.Role) {
	lit := map[[2]int]bool{}
	for _, e := range p.a.Edges {
		if wanted(e) {
			lit[[2]int{e.From + 1, e.To + 1}] = true
		}
	}
	for i, e := range g.Edges {
		if lit[[2]int{e.From, e.To}] && e.Role == "" {
			g.Edges[i].Role = role
		}
	}
}

// dimRest lets the arrows without a role recede.
func dimRest(g *view.Graph) {
	for i, e := range g.Edges {
		if e.Role == "" {
			g.Edges[i].Role = view.RoleDim
		}
	}
}

// braces writes a set of states.
func (p *plate) braces(states []int) []view.Token {
	const most = 24
	tokens := say("{")
	for i, x := range states[:min(len(states), most)] {
		if i > 0 {
			tokens = append(tokens, typeset.Sign(view.TokenComma))
		}
		tokens = append(tokens, typeset.State(p.nodes[x]))
	}
	if len(states) > most {
		tokens = append(tokens, typeset.Sign(view.TokenComma), typeset.Sign(view.TokenEllipsis))
	}
	return say("%}", tokens)
}
