// Package dotgraph writes a graph in Graphviz's DOT language, styled as a textbook figure.
// It does not need Graphviz, so it also compiles for the browser.
package dotgraph

import (
	"fmt"
	"slices"
	"strings"

	"arden/engine/internal/view"
)

// The fonts of states and of labels. Graphviz has their metrics built in, so it lays a figure out alike everywhere.
const (
	StateFont = "Times-Italic"
	LabelFont = "Times-Roman"
)

// Lengths are in points, each of which stands for one CSS pixel.
const (
	fontSize      = 18
	leastDiameter = 44
	startArrow    = 30
	inch          = 72
)

// Write returns the figure: left to right, or where the user put the states if all have a place.
func Write(g view.Graph) string {
	pinned := Pinned(g)
	var b strings.Builder
	b.WriteString("digraph automaton {\n")
	if pinned {
		fmt.Fprintf(&b, "  graph [layout=neato, inputscale=%d, splines=true, esep=\"+6\", sep=\"+8\", pad=0.2]\n", inch)
	} else {
		b.WriteString("  graph [rankdir=LR, nodesep=0.4, ranksep=0.45, pad=0.2]\n")
	}
	fmt.Fprintf(&b, "  node [shape=circle, fixedsize=shape, fontname=%q, fontsize=%d, penwidth=1.3, %s]\n",
		StateFont, fontSize, paint(ink))
	fmt.Fprintf(&b, "  edge [arrowsize=0.8, fontname=%q, fontsize=%d, penwidth=1.1, %s]\n", LabelFont, fontSize, paint(ink))

	// Graphviz breaks cycles by a search from the first node, which therefore ends up on the left.
	for _, n := range g.Nodes {
		if n.Start {
			writeStart(&b, n, pinned)
		}
	}
	for _, n := range g.Nodes {
		writeState(&b, n, pinned)
	}
	for _, e := range g.Edges {
		attributes := append([]string{"label=" + quote(e.Plain)}, style(e.Role)...)
		fmt.Fprintf(&b, "  %d -> %d [%s]\n", e.From, e.To, strings.Join(attributes, ", "))
	}
	b.WriteString("}\n")
	return b.String()
}

// Pinned reports whether every state has a place. The figure then needs neato, since dot ignores places.
func Pinned(g view.Graph) bool {
	return len(g.Nodes) > 0 && !slices.ContainsFunc(g.Nodes, func(n view.Node) bool { return n.At == nil })
}

// writeState names the node by its number, since DOT has no way to write some names as identifiers.
func writeState(b *strings.Builder, n view.Node, pinned bool) {
	attributes := []string{"label=" + quote(caption(n)), fmt.Sprintf("width=%.2f", diameter(n)/inch)}
	if n.Accept {
		attributes = append(attributes, "shape=doublecircle")
	}
	if pinned {
		attributes = append(attributes, pin(n.At.X, n.At.Y))
	}
	attributes = append(attributes, style(n.Role)...)
	fmt.Fprintf(b, "  %d [%s]\n", n.ID, strings.Join(attributes, ", "))
}

// writeStart draws the arrow from nowhere, which is an edge from an invisible point.
func writeStart(b *strings.Builder, n view.Node, pinned bool) {
	place := ""
	if pinned {
		place = ", " + pin(n.At.X-diameter(n)/2-startArrow, n.At.Y)
	}
	fmt.Fprintf(b, "  \"start %d\" [shape=point, style=invis, label=\"\", width=0.01%s]\n", n.ID, place)
	fmt.Fprintf(b, "  \"start %d\" -> %d [weight=10]\n", n.ID, n.ID)
}

// pin fixes a node's place. Graphviz's y grows upwards.
func pin(x, y float64) string {
	return fmt.Sprintf(`pos="%.1f,%.1f!"`, x, 0-y)
}

// diameter gives states with short names one size. Graphviz would size each by the bytes of its name.
func diameter(n view.Node) float64 {
	const margin = 14
	return max(leastDiameter, ems(caption(n))*fontSize+margin)
}
