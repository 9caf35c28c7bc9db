package derive

import (
	"cmp"
	"slices"

	"arden/engine/internal/regex"
	"arden/engine/internal/solve"
	"arden/engine/internal/typeset"
	"arden/engine/internal/view"
)

// This file has the steps that the methods share.

var say = typeset.Say

// idle is the action of a step that writes no equation and is about no one state.
var idle = action{active: none, focus: none}

// told wraps words that are the same at any time.
func told(sentence, reason []view.Token) func(*writer) ([]view.Token, []view.Token) {
	return func(*writer) ([]view.Token, []view.Token) { return sentence, reason }
}

func (b *board) intro(sentence []view.Token, why func() *view.Rule) {
	b.chapter(0, say("Set up"))
	b.record(record{kind: view.StepIntro, action: idle, why: why, tell: told(sentence, say("the automaton"))})
	b.trim()
}

// trim drops the states that no accepted word passes through.
func (b *board) trim() {
	var unreachable, dead []int
	reachable, alive := b.a.Useful()
	for x := range b.a.States {
		if !reachable[x] {
			unreachable = append(unreachable, x)
		} else if !alive[x] {
			dead = append(dead, x)
		}
	}
	count := len(unreachable) + len(dead)
	if count == 0 {
		return
	}
	for x := range b.rows {
		if b.sys.Gone(x) {
			b.rows[x].gone = b.Len()
		} else {
			b.put(x, slices.DeleteFunc(slices.Clone(b.terms(x)), func(t *term) bool { return b.sys.Gone(t.v) }))
		}
	}
	b.live -= count
	var sentence []view.Token
	if len(unreachable) > 0 {
		sentence = say("No path from the start reaches %. ", b.anyOf(unreachable))
	}
	if len(dead) > 0 {
		sentence = say("%No path from % leads to an accepting state. ", sentence, b.anyOf(dead))
	}
	sentence = say("%No accepted word passes through %.", sentence, typeset.Choose(count, "it, so it goes", "them, so they go"))
	b.record(record{kind: view.StepTrim, action: idle, why: trimRule, tell: told(sentence, say("drop %", b.states(slices.Concat(unreachable, dead))))})
}

// tidyGiven merges the parallel edges of each equation as it was read off, and simplifies labels that are expressions.
func (b *board) tidyGiven(collected func(x int, vars []int) []view.Token) {
	for _, x := range b.listed {
		if b.sys.Gone(x) {
			continue
		}
		b.collect(x, none, collected)
		b.simplify(x, none, b.sys.Pool.Explain(func() {
			for _, t := range b.terms(x) {
				b.sys.Pool.Simplify(t.value())
			}
		}), true)
	}
}

// collect merges the terms of x's equation that have the same variable, if there are any.
func (b *board) collect(x, focus int, sentence func(x int, vars []int) []view.Token) {
	groups := map[int][]*term{}
	for _, t := range b.terms(x) {
		groups[t.v] = append(groups[t.v], t)
	}
	if len(groups) == len(b.terms(x)) {
		return
	}
	var terms []*term
	var vars []int
	act := action{active: x, focus: focus}
	for _, t := range b.terms(x) {
		group := groups[t.v]
		if len(group) == 1 {
			terms = append(terms, t)
		} else if group[0] == t {
			vars, terms = append(vars, t.v), append(terms, b.merged(group))
			for _, member := range group {
				act.marks = append(act.marks, mark{light{member, view.RoleChanged}, true, true})
			}
		}
	}
	b.put(x, terms)
	b.record(record{kind: view.StepCollect, action: act, why: collectRule, tell: func(*writer) ([]view.Token, []view.Token) {
		return sentence(x, vars), say("collect")
	}})
}

func (b *board) merged(group []*term) *term {
	merged := term{row: group[0].row, v: group[0].v, varFrom: group}
	for _, t := range group {
		if t.twin {
			merged.merges = append(merged.merges, t)
		}
		for _, alt := range t.alts {
			alt = slices.Clone(alt)
			for i := range alt {
				alt[i].from, alt[i].role = t, view.RoleChanged
			}
			merged.alts = append(merged.alts, alt)
		}
	}
	merged.alts = sortedAlts(merged.alts, labelLimit(b.live))
	return b.bear(merged)
}

// simplify brings x's equation to what the solver holds. That is a step only if a law changed what is written.
func (b *board) simplify(x, focus int, rewrites []regex.Rewrite, keepEpsilon bool) {
	b.settle(x, focus, rewrites, keepEpsilon, func(t *term) *regex.Node { return b.sys.Coef(x, t.v) })
}

// settle replaces the drafts in x's equation by their values.
func (b *board) settle(x, focus int, rewrites []regex.Rewrite, keepEpsilon bool, valueOf func(*term) *regex.Node) {
	if !keepEpsilon && !slices.ContainsFunc(b.terms(x), (*term).showsEpsilon) {
		rewrites = slices.DeleteFunc(rewrites, func(r regex.Rewrite) bool { return r.Law == regex.LawEpsilon })
	}
	var terms []*term
	changed := false
	for _, t := range b.terms(x) {
		value := valueOf(t)
		if t.plain() && t.value().Hash == value.Hash && value != regex.Empty {
			terms = append(terms, t)
			continue
		}
		b.name(value, labelLimit(b.live))
		switch {
		case value == regex.Empty:
			changed = true
			rewrites = append(rewrites, regex.Rewrite{Law: regex.LawEmptyUnion})
		case len(rewrites) > 0 && t.value().Hash != value.Hash:
			changed = true
			terms = append(terms, b.bear(term{row: x, v: t.v, alts: [][]part{{{node: value, from: t}}}, varFrom: []*term{t}, rewrites: rewrites}))
		default:
			terms = append(terms, &term{row: x, v: t.v, alts: whole(value), born: none, was: t})
		}
	}
	b.put(x, terms)
	if changed {
		b.record(record{kind: view.StepSimplify, action: action{active: x, focus: focus}, why: mainLaw(rewrites).rule,
			tell: func(w *writer) ([]view.Token, []view.Token) { return w.tellLaws(rewrites) }})
	}
}

// offer lets the reader choose, at the last step so far, which state goes next.
func (b *board) offer(strategy solve.Strategy) {
	if b.live < 2 || b.figure == none || b.fixed != nil {
		return
	}
	choice := &view.Choice{Before: slices.Clone(b.order), At: b.Len()}
	for x, s := range b.a.States {
		if ins, outs := b.sys.Ways(x); !b.sys.Gone(x) {
			choice.Options = append(choice.Options, view.Option{State: b.nodes[x].ID, Name: s.Name, Growth: b.sys.Growth(x), Edges: ins * outs})
		}
	}
	cost := func(o view.Option) int {
		switch strategy {
		case solve.FewestConnections:
			return o.Edges
		case solve.AsListed:
			return o.State
		}
		return o.Growth
	}
	least := cost(slices.MinFunc(choice.Options, func(a, b view.Option) int { return cost(a) - cost(b) }))
	for i, o := range choice.Options {
		choice.Options[i].Best = cost(o) == least
	}
	b.records[b.Len()-1].choice = choice
}

// removeAll takes the states in order. Each gets a chapter, which remove fills.
func (b *board) removeAll(order solve.Order, title func(x int) []view.Token, remove func(x int, because []view.Token) error) error {
	for x := range b.sys.Sequence(order) {
		b.offer(order.Strategy)
		b.chapter(b.nodes[x].ID, title(x))
		b.order = append(b.order, b.a.States[x].Name)
		if err := remove(x, b.because(x, order)); err != nil {
			return err
		}
	}
	return b.sys.Check()
}

// because says why x goes next.
func (b *board) because(x int, order solve.Order) []view.Token {
	switch growth := b.sys.Growth(x); {
	case len(b.a.States) == 1:
		return say("there is only one state")
	case b.live == 1:
		return say("it is the last one left")
	case b.fixed != nil:
		return b.fixed
	case slices.Contains(order.First, x) || order.Strategy == solve.AsListed:
		return say("it is next in the order given")
	case order.Strategy == solve.FewestConnections:
		return say("no other has fewer connections")
	case growth <= 0:
		return say("removing it adds no letters")
	default:
		return say("removing it adds %, and no other adds fewer", typeset.Plural(growth, "letter"))
	}
}

// check refuses a derivation, or a system, that has grown past the limits.
func (b *board) check() error {
	if err := b.sys.Check(); err != nil {
		return err
	}
	return b.Derivation.check()
}

// drop takes x off the board, with every edge into it.
func (b *board) drop(x int, users []int, sentence, reason []view.Token) {
	for _, p := range users {
		b.put(p, slices.DeleteFunc(slices.Clone(b.terms(p)), func(t *term) bool { return t.v == x }))
	}
	b.sys.Drop(x)
	b.rows[x].gone = b.Len()
	b.live--
	b.record(record{kind: view.StepRemove, action: idle, why: removeRule, tell: told(sentence, reason)})
}

const nothingAccepted = "No path leads from the start to an accepting state. The automaton accepts nothing, and the answer is $∅$."

// answer ends the derivation.
func (b *board) answer(sentence string, args ...any) {
	b.Result = cmp.Or(b.Result, b.sys.Result())
	b.chapter(0, say("Answer"))
	if b.Result == regex.Empty {
		sentence, args = nothingAccepted, nil
	}
	act := action{active: b.sys.Answer, focus: none}
	for _, t := range b.terms(b.sys.Answer) {
		act.lit = append(act.lit, light{t, view.RoleFocus})
	}
	b.record(record{kind: view.StepAnswer, action: act, tell: told(say(sentence, args...), say("the answer"))})
}
