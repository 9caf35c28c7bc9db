package main

import (
	"strconv"

	"arden/engine/internal/answer"
	"arden/engine/internal/exchange"
	"arden/engine/internal/handout"
	"arden/engine/internal/picture"
	"arden/engine/internal/problem"
	"arden/engine/internal/view"
)

type stepsCommand struct {
	input         `embed:""`
	methodFlags   `embed:""`
	notationFlags `embed:""`
	To            string `enum:"text,json,html,markdown,latex" default:"text" help:"text, json, html, markdown or latex."`
	Worksheet     bool   `help:"Leave the answers blank."`
}

func (c *stepsCommand) Run(s *streams) (err error) {
	if c.Worksheet && c.To == "json" {
		return problem.New("A worksheet cannot be JSON.").Fix("Use --to text, html, markdown or latex.")
	}
	h := handout.Handout{Worksheet: c.Worksheet}
	if h.Notation, err = c.notation(); err != nil {
		return err
	}
	a, err := c.read(s)
	if err != nil {
		return err
	}
	if h.Derivation, err = c.request(a).Derive(a); err != nil {
		return err
	}
	if h.Answer, err = answer.Verify(a, h.Result); err != nil {
		return err
	}
	switch c.To {
	case "json":
		return h.JSON(s.out)
	case "html":
		return h.HTML(s.out, picture.SVG)
	case "markdown":
		return h.Markdown(s.out, picture.SVG)
	case "latex":
		return h.LaTeX(s.out, exchange.TikZPreamble, func(g view.Graph) (string, error) {
			g, err := picture.Placed(g)
			if err != nil {
				return "", err
			}
			return exchange.TikZ(g, h.Notation, func(id int) string { return "n" + strconv.Itoa(id) }), nil
		})
	}
	return h.Text(s.out)
}
