package main

import (
	"arden/engine/internal/answer"
	"arden/engine/internal/handout"
)

type stepsCommand struct {
	input         `embed:""`
	methodFlags   `embed:""`
	notationFlags `embed:""`
	To            string `enum:"text,json" default:"text" help:"text or json."`
}

func (c *stepsCommand) Run(s *streams) (err error) {
	var h handout.Handout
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
	if c.To == "json" {
		return h.JSON(s.out)
	}
	return h.Text(s.out)
}
