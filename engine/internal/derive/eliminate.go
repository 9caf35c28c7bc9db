package derive

import (
	"slices"

	"arden/engine/internal/regex"
	"arden/engine/internal/shorten"
	"arden/engine/internal/solve"
	"arden/engine/internal/typeset"
	"arden/engine/internal/view"
)

// tellEliminate removes the states one by one, keeping every path through them as an edge.
func tellEliminate(d *Derivation, order solve.Order) error {
	b := newBoard(d, d.given, false, newCast(d.given, 1, false, "s"))
	b.intro(say("We will remove the states one at a time, and keep what each did as expressions on the edges, until one edge says it all."), bypassRule)
	return b.eliminateAll(order, nil)
}

func (b *board) eliminateAll(order solve.Order, trades []shorten.Trade) error {
	b.addEnds()
	b.tidyGiven(b.tellMerged)
	err := b.removeAll(order, func(x int) []view.Token { return say("Remove %", b.state(x)) }, b.eliminate)
	b.trade(trades)
	b.answer("Only the edge from % to % is left. Its label describes exactly the words that the automaton accepts.", b.state(b.sys.Answer), b.state(b.sys.One))
	return err
}

func (b *board) tellMerged(x int, vars []int) []view.Token {
	others := slices.DeleteFunc(slices.Clone(vars), func(v int) bool { return v == x })
	what := say("edges to %%", typeset.Choose(len(others), "", "each of "), b.states(others))
	if len(others) == 0 {
		what = say("loops")
	} else if len(others) < len(vars) {
		what = say("loops, and several %", what)
	}
	return say("% has several %. Such parallel edges become one, labelled with their union.", b.state(x), what)
}

func (b *board) addEnds() {
	b.endsAt = b.Len()
	act := idle
	for x := range b.rows {
		b.rows[x].written = b.Len()
		for _, t := range b.terms(x) {
			if b.figure != none && (x == b.sys.Answer || t.v == b.sys.One) {
				act.lit = append(act.lit, light{t, view.RoleChanged})
			}
		}
	}
	s, f := b.state(b.sys.Answer), b.state(b.sys.One)
	sentence := say("Add new states % and %, joined by $ε$ to the old start and accepting states. Now only % starts and only % accepts. An equation lists a state’s edges.", s, f, s, f)
	if b.live == 0 {
		sentence = say("Add a new start state % and a new accepting state %. No old state is left to join them to.", s, f)
	}
	b.record(record{kind: view.StepEnds, action: act, why: endsRule, tell: told(sentence, say("add % and %", s, f))})
}

func (b *board) eliminate(x int, because []view.Token) error {
	users, loop, outs := b.sys.Users(x), findTerm(b.terms(x), x), b.terms(x)
	act := action{active: none, focus: x}
	if loop != nil {
		outs = replaced(outs, loop)
		act.lit = append(act.lit, light{loop, view.RoleLoop})
	}
	for _, p := range users[:min(len(users), maxTerms)] {
		act.lit = append(act.lit, light{findTerm(b.terms(p), x), view.RoleIn})
	}
	for _, out := range outs[:min(len(outs), maxTerms)] {
		act.lit = append(act.lit, light{out, view.RoleOut})
	}
	b.record(record{kind: view.StepPick, action: act, why: orderRule, tell: told(
		say("Take % next: %. With % in and % out, it needs % %.", b.state(x), because,
			typeset.Plural(len(users), "way"), len(outs), len(users)*len(outs), typeset.Choose(len(users)*len(outs), "bypass", "bypasses")),
		say("take %", b.state(x)))})
	for _, p := range users {
		for _, out := range outs {
			b.bypass(findTerm(b.terms(p), x), loop, out)
		}
		if err := b.check(); err != nil {
			return err
		}
	}
	b.sys.Arden(x)
	for _, p := range users {
		b.sys.Substitute(p, x)
	}
	b.drop(x, users, say("Every path through % now has a bypass, so the state and its edges can go.", b.state(x)), say("remove %", b.state(x)))
	return nil
}

// bypass makes the edge direct | in loop* out for one way in and one way out.
func (b *board) bypass(in, loop, out *term) {
	p, x := in.row, out.row
	direct := findTerm(b.terms(p), out.v)
	act := action{active: p, focus: x, lit: []light{{in, view.RoleIn}, {out, view.RoleOut}}}
	path := []part{in.cite(view.RoleIn), out.cite(view.RoleOut)}
	r2, r4 := regex.Empty, regex.Empty
	if loop != nil {
		r2, act.lit = loop.value(), append(act.lit, light{loop, view.RoleLoop})
		path = slices.Insert(path, 1, part{node: r2, starred: true, role: view.RoleLoop, from: loop})
	}
	for _, l := range act.lit {
		act.marks = append(act.marks, mark{l, false, true})
	}
	made := term{row: p, v: out.v, alts: [][]part{path}, varFrom: []*term{out}, via: []*term{in, out}}
	if direct != nil {
		r4, act.marks = direct.value(), append(act.marks, mark{light{direct, view.RoleDirect}, false, true})
		made.alts, made.varFrom = sortedAlts([][]part{{direct.cite(view.RoleDirect)}, path}, labelLimit(b.live)), []*term{direct}
	}
	draft := b.bear(made)
	if direct != nil {
		b.put(p, replaced(b.terms(p), direct, draft))
	} else {
		b.put(p, append(slices.Clone(b.terms(p)), draft))
	}
	b.record(record{kind: view.StepBypass, action: act, why: bypassRule, tell: func(w *writer) ([]view.Token, []view.Token) {
		return b.tellBypass(w, in, loop, out, direct), say("% to % through %", b.state(p), b.state(out.v), b.state(x))
	}})
	pool := b.sys.Pool
	r1, r2, r3, r4 := pool.Simplify(in.value()), pool.Simplify(r2), pool.Simplify(out.value()), pool.Simplify(r4)
	var value *regex.Node
	rewrites := pool.Explain(func() { value = b.sys.Bypass(r4, r1, r2, r3) })
	b.settle(p, x, rewrites, false, func(t *term) *regex.Node {
		if t == draft {
			return value
		}
		return t.value()
	})
}

func (b *board) tellBypass(w *writer, in, loop, out, direct *term) []view.Token {
	sentence := say("From % to % through %: ", b.state(in.row), b.state(out.v), b.state(out.row))
	made := "That is a new edge."
	if in.row == out.v {
		sentence, made = say("From % back to itself through %: ", b.state(in.row), b.state(out.row)), "That is a new loop."
	}
	sentence = say("%in by %, ", sentence, w.quote(in.value(), view.RoleIn))
	if loop != nil {
		sentence = say("%round the loop % any number of times, ", sentence, w.quote(loop.value(), view.RoleLoop))
	}
	sentence = say("%out by %. ", sentence, w.quote(out.value(), view.RoleOut))
	if direct != nil {
		return say("%The old way, %, stays as another choice.", sentence, w.quote(direct.value(), view.RoleDirect))
	}
	return say("%%", sentence, made)
}
