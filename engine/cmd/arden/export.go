package main

import (
	"os"
	"strconv"

	"arden/engine/internal/automaton"
	"arden/engine/internal/exchange"
	"arden/engine/internal/picture"
	"arden/engine/internal/problem"
	"arden/engine/internal/typeset"
	"arden/engine/internal/view"
)

type exportCommand struct {
	input       `embed:""`
	methodFlags `embed:""`
	To          string `required:"" enum:"fa,jff,dot,tikz,mermaid,table,csv,svg,png" help:"fa, jff, dot, tikz, mermaid, table, csv, svg or png."`
	Step        string `placeholder:"N" help:"For svg and png: draw this step of the derivation, or last."`
	Output      string `short:"o" placeholder:"FILE" help:"Write to a file instead of standard output."`
}

func (c *exportCommand) Run(s *streams) error {
	a, err := c.read(s)
	if err != nil {
		return err
	}
	if c.Step == "" && c.methodFlags != (methodFlags{}) {
		s.tell("note: --method, --order, --strategy and --effort have no effect without --step.")
	}
	var data []byte
	if c.To == "svg" || c.To == "png" {
		data, err = c.draw(a)
	} else {
		data, err = c.write(s, a)
	}
	if err != nil {
		return err
	}
	if c.Output != "" {
		return os.WriteFile(c.Output, data, 0o666)
	}
	_, err = s.out.Write(data)
	return err
}

func (c *exportCommand) write(s *streams, a *automaton.Automaton) ([]byte, error) {
	if c.Step != "" {
		return nil, problem.New("A step can be exported only as a picture.").Fix("Use --to svg or --to png.")
	}
	if exchange.NeedsPlaces(c.To) && typeset.Drawable(len(a.States), len(a.Bundles())) {
		g, err := picture.Placed(typeset.Graph(a, 1))
		if err != nil {
			return nil, err
		}
		for i, node := range g.Nodes {
			a.States[i].At = (*automaton.Point)(node.At)
		}
	}
	text, note, err := exchange.Write(a, c.To)
	if note != nil {
		s.tell("note: %v", note)
	}
	return []byte(text), err
}

func (c *exportCommand) draw(a *automaton.Automaton) ([]byte, error) {
	g, err := c.graph(a)
	switch {
	case err != nil:
		return nil, err
	case g == nil:
		return nil, problem.Over("The graph is past the limit for a picture, %d states or %d arrows.", typeset.MaxDrawnStates, typeset.MaxDrawnEdges).
			Fix("Export it as text instead.")
	case c.To == "png":
		return picture.PNG(*g)
	}
	return picture.SVG(*g)
}

// graph is nil if it is too large to draw.
func (c *exportCommand) graph(a *automaton.Automaton) (*view.Graph, error) {
	if c.Step == "" {
		if !typeset.Drawable(len(a.States), len(a.Bundles())) {
			return nil, nil
		}
		return new(typeset.Graph(a, 1)), nil
	}
	d, err := c.request(a).Derive(a)
	if err != nil {
		return nil, err
	}
	index, err := strconv.Atoi(c.Step)
	if c.Step == "last" {
		index, err = d.Len()-1, nil
	}
	if err != nil || index < 0 || index >= d.Len() {
		return nil, problem.New("There is no step “%s”.", problem.Excerpt(c.Step)).Fix("Choose from 0 to %d, or last.", d.Len()-1)
	}
	return d.Step(index).Graph, nil
}
