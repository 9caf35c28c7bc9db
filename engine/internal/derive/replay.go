package derive

import (
	"arden/engine/internal/automaton"
	"arden/engine/internal/problem"
	"arden/engine/internal/regex"
	"arden/engine/internal/shorten"
	"arden/engine/internal/typeset"
	"arden/engine/internal/view"
)

var origins = map[shorten.Origin]string{
	shorten.Minimal:  "It is the minimal DFA: what the subset construction gives, with the states merged that accept the same words.",
	shorten.Reversed: "It is the minimal DFA for the words written backwards, with its arrows turned round again.",
	shorten.Reshaped: "The search added states and edges that let in no wrong word, then deleted the spare ones.",
}

// Replay tells how the search's winner comes out of state elimination on the automaton that it was found in.
func Replay(given *automaton.Automaton, winner *shorten.Winner) (*Derivation, error) {
	d := newDerivation(given)
	var b *board
	if winner.Origin == shorten.Given {
		b = newBoard(d, given, false, newCast(given, 1, false, "s"))
		b.intro(say("The shortest answer found comes from this very automaton. The search only had to find a good order in which to remove its states."), searchRule)
	} else {
		mine, other := newPlate(d, given), winner.Automaton
		mine.show(view.StepIntro, "Set up", searchRule,
			say("The shortest answer found does not come from this automaton, but from another that accepts exactly the same words."), say("your automaton"))
		b = newBoard(d, other, false, newCast(other, len(given.States)+1, false, "s"))
		sentence := say("Here it is, with %. %", typeset.Plural(len(other.States), "state"), say(origins[winner.Origin]))
		if company := other.Company(given, &problem.Budget{Left: setWork}); company != nil {
			b.key = func(x int) []view.Token { return mine.braces(company[x]) }
			sentence = say("% Beside each are your states that its words reach.", sentence)
		}
		b.record(record{kind: view.StepSwitch, action: idle, why: searchRule, tell: told(sentence, say("another automaton"))})
		b.trim()
	}
	b.fixed = say("it is next in the order that the search found")
	return d, b.eliminateAll(winner.Order, winner.Trades)
}

// trade shows each part of the answer giving way to the shorter form that the search found for it.
func (b *board) trade(trades []shorten.Trade) {
	if len(trades) > 0 {
		b.chapter(0, say("Shorten"))
	}
	for _, t := range trades {
		old, x := b.terms(b.sys.Answer)[0], b.sys.Answer
		for _, n := range []*regex.Node{t.Part, t.By, t.Result} {
			b.name(n, labelLimit(b.live))
		}
		rewrite := regex.Rewrite{Law: regex.LawContained, Before: t.Part, After: t.By}
		b.put(x, []*term{b.bear(term{row: x, v: old.v, alts: [][]part{{{node: t.Result, from: old}}}, rewrites: []regex.Rewrite{rewrite}})})
		b.record(record{kind: view.StepSimplify, action: action{active: x, focus: none}, why: tradeRule, tell: func(w *writer) ([]view.Token, []view.Token) {
			return say("The part % has the same words as %, which the search found by treating that part as an automaton of its own. That saves %.",
				w.quote(t.Part, ""), w.quote(t.By, view.RoleChanged), typeset.Plural(old.value().Width-t.Result.Width, "letter")), say("a shorter part")
		}})
		b.Result = t.Result
	}
}
