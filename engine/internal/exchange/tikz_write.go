package exchange

import (
	"fmt"
	"math"
	"strings"

	"arden/engine/internal/automaton"
	"arden/engine/internal/typeset"
	"arden/engine/internal/view"
)

// TikZPreamble is what a document needs for these pictures.
const TikZPreamble = `\usepackage[T1]{fontenc}
\usepackage{tikz}
\usetikzlibrary{automata,arrows.meta}`

func writeTikZ(a *automaton.Automaton) string {
	g, ids := view.Graph{}, map[int]string{}
	for i, at := range places(a) {
		node := typeset.Node(i+1, a.States[i])
		if node.At = (*view.Point)(&at); node.Text+node.Sub != node.Name {
			node.Text, node.Sub = node.Name, ""
		}
		g.Nodes = append(g.Nodes, node)
	}
	for i, id := range identifiers(a) {
		ids[i+1] = id
	}
	for _, b := range a.Bundles() {
		edge := view.Edge{From: b.From + 1, To: b.To + 1}
		for i, choice := range b.Choices {
			if i > 0 {
				edge.Label = append(edge.Label, typeset.Sign(view.TokenComma))
			}
			edge.Label = append(edge.Label, typeset.Expression(choice, 4*choice.Size)...)
		}
		typeset.Shape(&edge, a, b.From, b.To)
		g.Edges = append(g.Edges, edge)
	}
	return "% " + signature + ". The preamble needs:\n% " + strings.ReplaceAll(TikZPreamble, "\n", "\n% ") + "\n" + TikZ(g, typeset.Usual, func(id int) string { return ids[id] })
}

// TikZ draws a graph, all of whose states have places, with the automata library.
func TikZ(g view.Graph, n typeset.Notation, name func(id int) string) string {
	var out strings.Builder
	out.WriteString("\\begin{tikzpicture}[>={Stealth[round]}, auto, semithick, initial text={}]\n")
	at := map[int]view.Point{}
	for _, node := range g.Nodes {
		at[node.ID] = *node.At
		options := "state" + map[bool]string{true: ", initial"}[node.Start] + map[bool]string{true: ", accepting"}[node.Accept]
		if node.Role == view.RoleFocus {
			options += ", very thick"
		}
		fmt.Fprintf(&out, "  \\node[%s] (%s) at (%.2f,%.2f) {$%s$};\n", options, name(node.ID), node.At.X/tikzUnit, 0-node.At.Y/tikzUnit, n.Math([]view.Token{typeset.State(node)}))
	}
	for _, e := range g.Edges {
		fmt.Fprintf(&out, "  \\path[->] (%s) edge%s node {$%s$} (%s);\n", name(e.From), course(g, e, at), n.Math(e.Label), name(e.To))
	}
	out.WriteString("\\end{tikzpicture}\n")
	return out.String()
}

// course chooses the side for a loop, and a bend for an edge that would lie on another or on a state.
func course(g view.Graph, e view.Edge, at map[int]view.Point) string {
	from, to := at[e.From], at[e.To]
	if e.From == e.To {
		return "[loop " + loopSide(g, e, at) + "]"
	}
	dx, dy := to.X-from.X, to.Y-from.Y
	length, angle := max(math.Hypot(dx, dy), 1), 0.0
	for _, other := range g.Edges {
		if other.From == e.To && other.To == e.From {
			angle = 15
		}
	}
	for id, p := range at {
		along, aside := ((p.X-from.X)*dx+(p.Y-from.Y)*dy)/length, math.Abs((p.X-from.X)*dy-(p.Y-from.Y)*dx)/length
		if id != e.From && id != e.To && along > 0 && along < length && aside < 34 {
			angle = 40
		}
	}
	if e.Bend != nil {
		angle = max(min(math.Round(*e.Bend/length*220), 90), -90)
	}
	switch {
	case angle > 0:
		return fmt.Sprintf("[bend left=%.0f]", angle)
	case angle < 0:
		return fmt.Sprintf("[bend right=%.0f, swap]", -angle)
	}
	return ""
}

func loopSide(g view.Graph, e view.Edge, at map[int]view.Point) string {
	sides := [...]string{"right", "below", "left", "above"}
	if e.Turn != nil {
		return sides[(int(math.Round(*e.Turn/90))%4+4)%4]
	}
	crowding := [4]float64{0.2, 0.1, 0.3, 0}
	for _, node := range g.Nodes {
		if node.ID == e.From && node.Start {
			crowding[2] += 9
		}
	}
	for _, other := range g.Edges {
		if other.From == other.To || other.From != e.From && other.To != e.From {
			continue
		}
		far := at[other.From+other.To-e.From]
		for side := range crowding {
			crowding[side] += math.Pow(max(math.Cos(math.Atan2(far.Y-at[e.From].Y, far.X-at[e.From].X)-float64(side)*math.Pi/2), 0), 2)
		}
	}
	best := 0
	for side, crowd := range crowding {
		if crowd < crowding[best]-1e-6 {
			best = side
		}
	}
	return sides[best]
}
