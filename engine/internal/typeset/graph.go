package typeset

import (
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"arden/engine/internal/automaton"
	"arden/engine/internal/regex"
	"arden/engine/internal/view"
)

// Past these sizes a picture is a tangle that takes seconds to lay out and teaches nothing.
const (
	MaxDrawnStates = 100
	MaxDrawnEdges  = 400
)

// Drawable reports whether a graph of this size is worth drawing.
func Drawable(states, edges int) bool { return states <= MaxDrawnStates && edges <= MaxDrawnEdges }

// Split finds the subscript in a name: q12 and q_12 are q with 12.
func Split(name string) (text, sub string) {
	stem := strings.TrimRight(name, "0123456789")
	text = strings.TrimSuffix(stem, "_")
	if r, size := utf8.DecodeRuneInString(text); stem == name || size != len(text) || !unicode.IsLetter(r) {
		return name, ""
	}
	return text, name[len(stem):]
}

// Node draws a state under an ID.
func Node(id int, s automaton.State) view.Node {
	node := view.Node{ID: id, Name: s.Name, Start: s.Start, Accept: s.Accept}
	node.Text, node.Sub = Split(s.Name)
	if s.At != nil {
		node.At = &view.Point{X: s.At.X, Y: s.At.Y}
	}
	return node
}

// State names a drawn state in a sentence.
func State(node view.Node) view.Token {
	return view.Token{Kind: view.TokenState, Text: node.Text, Sub: node.Sub, State: node.ID}
}

// EdgeID names the edge between two drawn states.
func EdgeID(from, to int) string { return strconv.Itoa(from) + ">" + strconv.Itoa(to) }

// Shape gives an edge the bend or turn that the user chose.
func Shape(edge *view.Edge, a *automaton.Automaton, from, to int) {
	if shape, ok := a.Shapes[[2]int{from, to}]; ok && from == to {
		edge.Turn = &shape
	} else if ok {
		edge.Bend = &shape
	}
}

// MaxLabel is the most tokens that one edge shows.
const MaxLabel = 44

// Cut ends tokens with an ellipsis if there are more than `most`.
func Cut(tokens []view.Token, most int) []view.Token {
	if len(tokens) <= most {
		return tokens
	}
	return append(tokens[:most:most], Sign(view.TokenEllipsis))
}

// Graph draws an automaton as it was given, with IDs that count up from first.
func Graph(a *automaton.Automaton, first int) view.Graph {
	g := view.Graph{Nodes: []view.Node{}, Edges: []view.Edge{}}
	for i, s := range a.States {
		g.Nodes = append(g.Nodes, Node(first+i, s))
	}
	for _, b := range a.Bundles() {
		edge := view.Edge{ID: EdgeID(first+b.From, first+b.To), From: first + b.From, To: first + b.To}
		for i, choice := range b.Choices[:min(len(b.Choices), MaxLabel)] {
			if i > 0 {
				edge.Label = append(edge.Label, Sign(view.TokenComma))
			}
			edge.Label = append(edge.Label, Expression(choice, MaxLabel)...)
		}
		edge.Label = Cut(edge.Label, MaxLabel)
		edge.Plain = Usual.Text(edge.Label)
		Shape(&edge, a, b.From, b.To)
		g.Edges = append(g.Edges, edge)
	}
	return g
}

// maxAnswer is the most tokens of an answer that are set in type. The rest is in its plain text.
const maxAnswer = 1500

// Answer sets an expression as an answer that is not yet verified.
func Answer(r *regex.Node) view.Answer {
	tokens := Expression(r, maxAnswer)
	return view.Answer{Plain: r.String(), Tokens: tokens, Spoken: Speak(Cut(tokens, 80)), Width: r.Width}
}
