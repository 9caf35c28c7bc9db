package dotgraph

import (
	"testing"

	"arden/engine/internal/view"
)

func TestEdgesBetweenPlacedStates(t *testing.T) {
	row := []view.Node{{ID: 1, At: &view.Point{}}, {ID: 2, At: &view.Point{X: 100}}, {ID: 3, At: &view.Point{X: 200}}}
	for _, test := range []struct {
		name   string
		edges  []view.Edge
		middle point // of the first edge
	}{
		{"a lone edge is straight", []view.Edge{{From: 1, To: 2}}, 50},
		{"opposite edges part", []view.Edge{{From: 1, To: 2}, {From: 2, To: 1}}, 50 - 20i},
		{"each to its own left", []view.Edge{{From: 2, To: 1}, {From: 1, To: 2}}, 50 + 20i},
		{"an edge goes round a state", []view.Edge{{From: 1, To: 3}}, 100 - 40i},
		{"the user's bend wins", []view.Edge{{From: 1, To: 3, Bend: new(-5.0)}}, 100 + 5i},
		{"a loop goes on top", []view.Edge{{From: 1, To: 1}, {From: 1, To: 2}}, -54i},
		{"the user's turn wins", []view.Edge{{From: 1, To: 1, Turn: new(90.0)}}, 54i},
	} {
		r := newRouter(view.Graph{Nodes: row, Edges: test.edges})
		c, _ := r.shape(test.edges[0])
		if got := c.at(0.5); (got - test.middle).length() > 0.01 {
			t.Errorf("%s: its middle is at %v, want %v", test.name, complex128(got), complex128(test.middle))
		}
	}
}
