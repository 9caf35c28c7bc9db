package main

import (
	"os"

	"arden/engine/internal/automaton"
	"arden/engine/internal/format"
	"arden/engine/internal/picture"
	"arden/engine/internal/problem"
	"arden/engine/internal/typeset"
)

type exportCommand struct {
	input  `embed:""`
	To     string `required:"" enum:"fa,svg,png" help:"fa, svg or png."`
	Output string `short:"o" placeholder:"FILE" help:"Write to a file instead of standard output."`
}

func (c *exportCommand) Run(s *streams) error {
	a, err := c.read(s)
	if err != nil {
		return err
	}
	data, err := c.render(a)
	if err != nil {
		return err
	}
	if c.Output != "" {
		return os.WriteFile(c.Output, data, 0o666)
	}
	_, err = s.out.Write(data)
	return err
}

func (c *exportCommand) render(a *automaton.Automaton) ([]byte, error) {
	if c.To == "fa" {
		return []byte(format.WriteFA(a)), nil
	}
	if !typeset.Drawable(len(a.States), len(a.Bundles())) {
		return nil, problem.Over("The graph is past the limit for a picture, %d states or %d arrows.", typeset.MaxDrawnStates, typeset.MaxDrawnEdges).
			Fix("Export it as text instead.")
	}
	if c.To == "png" {
		return picture.PNG(typeset.Graph(a, 1))
	}
	return picture.SVG(typeset.Graph(a, 1))
}
