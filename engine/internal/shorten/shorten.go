// Package shorten searches for the shortest expression of an automaton's language.
package shorten

import (
	"arden/engine/internal/automaton"
	"arden/engine/internal/regex"
	"arden/engine/internal/solve"
)

// Best returns the shortest answer that an automatic order gives.
func Best(a *automaton.Automaton) (best *regex.Node, err error) {
	if err := a.CheckStart(); err != nil {
		return nil, err
	}
	for _, strategy := range []solve.Strategy{solve.LeastGrowth, solve.FewestConnections} {
		var r *regex.Node
		if r, err = solve.New(regex.NewPool(), a, false).Solve(solve.Order{Strategy: strategy}); err == nil && (best == nil || r.Width < best.Width) {
			best = r
		}
	}
	if best == nil {
		return nil, err
	}
	return best, nil
}
