package edit

import (
	"slices"

	"arden/engine/internal/automaton"
	"arden/engine/internal/regex"
	"arden/engine/internal/typeset"
	"arden/engine/internal/view"
)

var say = typeset.Say

func hints(a *automaton.Automaton) []view.Hint {
	list := []view.Hint{}
	if len(a.States) == 0 {
		return list
	}
	state := func(x int) []view.Token { return typeset.States(a, []int{x}) }
	add := func(sentence []view.Token, action string, edits ...view.Edit) {
		list = append(list, view.Hint{Sentence: sentence, Action: action, Edits: edits})
	}
	if i := slices.IndexFunc(a.Edges, func(e automaton.Edge) bool { return isWord(e.Label) }); i >= 0 {
		word := a.Edges[i].Label
		var spelt []view.Token
		for k, symbol := range word.Subs[:min(len(word.Subs), 3)] {
			spelt = say("%%%", spelt, typeset.Choose(k+1, "", " then "), typeset.Symbol(symbol.Sym))
		}
		add(say("% on an edge means %%.", typeset.Expression(word, 12), spelt, typeset.Choose(max(len(word.Subs)-2, 1), "", ", and so on")),
			"I meant a choice", view.Edit{Kind: view.EditSplit})
	}
	reachable, alive := a.Useful()
	var unreachable, dead []int
	for x := range a.States {
		if !reachable[x] {
			unreachable = append(unreachable, x)
		} else if !alive[x] {
			dead = append(dead, x)
		}
	}
	trim := view.Edit{Kind: view.EditTrim}
	switch {
	case a.CheckStart() != nil:
		add(say("There is no start state yet."), "Start in "+a.States[0].Name, view.Edit{Kind: view.EditStart, State: a.States[0].Name, On: true})
		return list
	case !slices.Contains(alive, true):
		add(say("No state accepts yet, so no word is accepted."), "")
	case len(unreachable)+len(dead) == len(a.States):
		add(say("No accepting state can be reached, so no word is accepted."), "")
	default:
		if unreachable != nil {
			add(say("% cannot be reached from the start.", typeset.States(a, unreachable)), "Trim", trim)
		}
		if dead != nil {
			add(say("% % dead: no accepting state can be reached from there.", typeset.States(a, dead), typeset.Choose(len(dead), "is", "are")), "Trim", trim)
		}
	}
	add(kind(a, state), "")
	return list
}

// kind says whether an automaton is a DFA, and why not.
func kind(a *automaton.Automaton, state func(int) []view.Token) []view.Token {
	switch fault := a.Nondeterminism(); {
	case fault == nil:
		if x, symbol := a.Gap(); x >= 0 {
			return say("This is a DFA, though not complete: % has no move on %.", state(x), typeset.Symbol(symbol))
		}
		return say("This is a DFA: one start, and one move on each symbol.")
	case fault.Label == nil:
		return say("This is an NFA: it has several start states.")
	case fault.Label == regex.Epsilon:
		return say("This is an NFA: % has an $ε$-move.", state(fault.From))
	case fault.Label.Op == regex.OpSymbol:
		return say("This is an NFA: % has more than one move on %.", state(fault.From), typeset.Symbol(fault.Label.Sym))
	default:
		return say("This is a generalised NFA: an edge out of % reads a whole expression.", state(fault.From))
	}
}
