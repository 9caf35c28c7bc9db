package derive

import (
	"slices"

	"arden/engine/internal/regex"
	"arden/engine/internal/solve"
	"arden/engine/internal/typeset"
	"arden/engine/internal/view"
)

// tellArden solves an equation for each state's outgoing edges.
func tellArden(d *Derivation, order solve.Order) error {
	b := newBoard(d, d.given, false, newCast(d.given, 1, false, "L"))
	b.intro(say("Each state gets a variable for the words that lead from it to acceptance. We will write an equation for each, and solve them."), equationRule)
	return b.solveEquations(order)
}

// tellIncoming solves an equation for each state's incoming edges.
func tellIncoming(d *Derivation, order solve.Order) error {
	b := newBoard(d, d.given, true, newCast(d.given, 1, true, "L"))
	b.intro(say("Each state gets a variable for the words that lead to it from the start. We will write an equation for each, from its incoming edges, and solve them."), incomingRule)
	return b.solveEquations(order)
}

func (b *board) solveEquations(order solve.Order) error {
	b.writeEquations()
	err := b.removeAll(order, func(x int) []view.Token { return say("Remove %", b.vars[x]) }, b.solveAway)
	b.answer("No variable is left on the right, so % is solved: this expression describes exactly the words that the automaton accepts.", b.vars[b.sys.Answer])
	return err
}

func (b *board) writeEquations() {
	for _, x := range b.listed {
		if b.sys.Gone(x) {
			continue
		}
		b.rows[x].written = b.Len()
		terms := b.terms(x)
		act := action{active: x, focus: x}
		for _, t := range terms[:min(len(terms), maxTerms)] {
			act.lit = append(act.lit, light{t, view.RoleFocus})
		}
		why := b.pickRule(equationRule, incomingRule)
		if x == b.sys.Answer {
			why = b.pickRule(startsRule, acceptsRule)
		}
		b.record(record{kind: view.StepWrite, action: act, why: why, tell: func(w *writer) ([]view.Token, []view.Token) {
			if x == b.sys.Answer {
				return b.tellAnswerRow(terms)
			}
			return b.tellRow(w, x, terms)
		}})
	}
	b.tidyGiven(b.tellCollected)
}

// pickRule chooses between a rule and its mirror image.
func (b *board) pickRule(outgoing, incoming func() *view.Rule) func() *view.Rule {
	if b.sys.Mirrored {
		return incoming
	}
	return outgoing
}

func (b *board) tellRow(w *writer, x int, terms []*term) (sentence, reason []view.Token) {
	way, opening, end, whose := "% leads to %", "From %, %: %.", "accepts", "edges out of"
	if b.sys.Mirrored {
		way, opening, end, whose = "by % from %", "% is reached %: %.", "is a start state", "edges into"
	}
	if b.key != nil {
		end = "contains a start state"
	}
	var ways [][]view.Token
	for _, t := range terms {
		if t.v != b.sys.One {
			ways = append(ways, say(way, w.quote(t.value(), ""), b.state(t.v)))
		}
	}
	switch {
	case len(ways) == 0:
		sentence = say("There are no % %.", whose, b.state(x))
	case len(ways) <= 3:
		sentence = say(opening, b.state(x), typeset.List(ways), typeset.Choose(len(ways), "one edge, one term", "a term for each edge"))
	default:
		sentence = say("Each of the % % % gives a term: its label, with the variable of the state at its other end.", len(ways), whose, b.state(x))
	}
	if findTerm(terms, b.sys.One) != nil {
		sentence = say("% Since % %, the empty word $ε$ is a term%.", sentence, b.state(x), end, map[bool]string{true: " too"}[len(ways) > 0])
	}
	return sentence, say("% %", whose, b.state(x))
}

func (b *board) tellAnswerRow(terms []*term) (sentence, reason []view.Token) {
	var xs []int
	for _, t := range terms {
		xs = append(xs, t.v)
	}
	answer := b.vars[b.sys.Answer]
	switch {
	case len(xs) == 0:
		sentence = say("We want %, the automaton’s language, and no state is left to give it any word.", answer)
	case b.sys.Mirrored:
		sentence = say("We want %, the automaton’s language: the words that lead to the accepting % %.", answer, typeset.Choose(len(xs), "state", "states"), b.states(xs))
	default:
		sentence = say("We want %, the automaton’s language: the words accepted from the start % %.", answer, typeset.Choose(len(xs), "state", "states"), b.states(xs))
	}
	return sentence, say("what we want")
}

func (b *board) tellCollected(x int, vars []int) []view.Token {
	named := slices.DeleteFunc(slices.Clone(vars), func(v int) bool { return v == b.sys.One })
	what := say("the terms with %", b.variables(named))
	if len(named) == 0 {
		what = say("the terms with no variable")
	} else if len(named) < len(vars) {
		what = say("%, and those with no variable", what)
	}
	return say("In the equation for %, collect %. On the graph, parallel edges become one.", b.vars[x], what)
}

// solveAway solves x's equation and substitutes it wherever x stands.
func (b *board) solveAway(x int, because []view.Token) error {
	users := b.sys.Users(x)
	b.record(record{kind: view.StepPick, action: action{active: none, focus: x}, why: orderRule,
		tell: told(say("Take % next: %.", b.vars[x], because), say("take %", b.vars[x]))})
	b.arden(x)
	for _, p := range users {
		b.substitute(p, x)
		if err := b.check(); err != nil {
			return err
		}
	}
	b.drop(x, nil, say("% now stands in no other equation, so its own is no longer needed. State % goes with it.", b.vars[x], b.state(x)), say("% is done", b.vars[x]))
	return nil
}

// rightSide is x's terms, with ∅ as a term if there are none.
func (b *board) rightSide(x int, terms []*term) []*term {
	if len(terms) == 0 {
		return []*term{{row: x, v: b.sys.One, alts: whole(regex.Empty), born: none}}
	}
	return terms
}

// arden applies Arden's rule to x's equation, if x stands on its own right side.
func (b *board) arden(x int) {
	loop := findTerm(b.terms(x), x)
	if loop == nil {
		return
	}
	rest := b.rightSide(x, replaced(b.terms(x), loop))
	star := part{node: loop.value(), starred: true, role: view.RoleLoop, from: loop}
	act := action{active: x, focus: x, marks: []mark{{light{loop, view.RoleLoop}, false, true}}}
	for _, t := range rest {
		act.marks = append(act.marks, mark{light{t, view.RoleOut}, true, true})
	}
	bracket := &term{}
	if len(rest) == 1 {
		b.put(x, []*term{b.bear(term{row: x, v: rest[0].v, alts: [][]part{b.inOrder(star, rest[0].cite(view.RoleOut))}, varFrom: rest})})
	} else {
		bracket = b.bear(term{row: x, v: x, alts: [][]part{{star}}, inner: b.copies(rest), looped: true})
		b.put(x, []*term{bracket})
	}
	aside := b.explainEnds(x)
	b.record(record{kind: view.StepArden, action: act, why: b.pickRule(ardenRule, mirroredArdenRule), tell: func(w *writer) ([]view.Token, []view.Token) {
		sentence := say("% appears on its own right side. Arden’s rule turns that loop into %.", b.vars[x], w.starred(star.node, view.RoleLoop))
		if star.node.Nullable {
			sentence = say("% The loop can be empty, so other solutions may exist, but this least one is the state’s language.", sentence)
		}
		return say("%%", sentence, aside), say("Arden’s rule")
	}})
	if bracket.inner != nil {
		star.from = bracket
		b.multiply(x, x, bracket, star, func(w *writer) []view.Token {
			return say("Multiply out: % joins each term. On the graph, the loop moves onto every edge % %.",
				w.starred(star.node, view.RoleLoop), map[bool]string{false: "out of", true: "into"}[b.sys.Mirrored], b.state(x))
		})
	}
	b.simplify(x, x, b.sys.Pool.Explain(func() { b.sys.Arden(x) }), false)
}

// copies makes the terms that stand in brackets.
func (b *board) copies(terms []*term) []*term {
	inner := make([]*term, len(terms))
	for i, t := range terms {
		inner[i] = b.bear(term{row: t.row, v: t.v, alts: [][]part{{t.cite(view.RoleOut)}}, varFrom: []*term{t}})
	}
	return inner
}

// substitute puts the right side of x in its place in p's equation, and tidies that up.
func (b *board) substitute(p, x int) {
	in, outs := findTerm(b.terms(p), x), b.rightSide(x, b.terms(x))
	act := action{active: p, focus: x, marks: []mark{{light{in, view.RoleFocus}, true, false}}}
	for _, t := range outs[:min(len(outs), maxTerms)] {
		act.lit = append(act.lit, light{t, view.RoleOut})
		act.marks = append(act.marks, mark{light{t, view.RoleOut}, true, true})
	}
	bracket := &term{}
	if len(outs) == 1 || b.bare(in, b.Len()) {
		b.put(p, replaced(b.terms(p), in, b.products(p, in, in.cite(view.RoleIn), outs)...))
	} else {
		bracket = b.bear(term{row: p, v: x, alts: [][]part{{in.cite(view.RoleIn)}}, inner: b.copies(outs)})
		b.put(p, replaced(b.terms(p), in, bracket))
	}
	aside := b.explainEnds(p)
	b.record(record{kind: view.StepSubstitute, action: act, why: substituteRule, tell: func(*writer) ([]view.Token, []view.Token) {
		return say("In the equation for %, replace % by its right side, which stands for the same words.%", b.vars[p], b.vars[x], aside), say("substitute %", b.vars[x])
	}})
	if bracket.inner != nil {
		b.multiply(p, x, bracket, bracket.cite(view.RoleIn), func(w *writer) []view.Token {
			return say("Multiply out: % joins each term in the brackets. On the graph, each way % % through % becomes an edge of its own.",
				w.quote(in.value(), view.RoleIn), map[bool]string{false: "from", true: "to"}[b.sys.Mirrored], b.state(p), b.state(x))
		})
	}
	b.collect(p, x, b.tellCollected)
	b.simplify(p, x, b.sys.Pool.Explain(func() { b.sys.Substitute(p, x) }), false)
}

// products multiplies a factor, which came from the term in, into each of outs, as terms of p's equation.
func (b *board) products(p int, in *term, factor part, outs []*term) []*term {
	present := map[int]bool{}
	for _, t := range b.terms(p) {
		present[t.v] = true
	}
	terms := make([]*term, len(outs))
	for i, out := range outs {
		t := term{row: p, v: out.v, alts: [][]part{withoutEpsilon(b.inOrder(factor, out.cite(view.RoleOut)))}, varFrom: []*term{out}}
		if !in.looped {
			t.via, t.twin = []*term{in, out}, present[out.v]
		}
		terms[i] = b.bear(t)
	}
	return terms
}

func (b *board) multiply(p, focus int, bracket *term, factor part, sentence func(*writer) []view.Token) {
	b.put(p, replaced(b.terms(p), bracket, b.products(p, bracket, factor, bracket.inner)...))
	aside := b.explainEnds(p)
	act := action{active: p, focus: focus, marks: []mark{{light{bracket, factor.role}, false, true}}}
	b.record(record{kind: view.StepMultiply, action: act, why: multiplyRule, tell: func(w *writer) ([]view.Token, []view.Token) {
		return say("%%", sentence(w), aside), say("multiply out")
	}})
}

// explainEnds introduces each added state when x's equation is the first to need it on the graph.
func (b *board) explainEnds(x int) []view.Token {
	var one, answer bool
	for _, t := range b.terms(x) {
		if b.figure != none && !b.implied(t, b.Len()) {
			one, answer = one || !b.oneTold && t.v == b.sys.One, !b.answerTold && x == b.sys.Answer
		}
	}
	b.oneTold, b.answerTold = b.oneTold || one, b.answerTold || answer
	way, ofAnswer, ofOne := "to", "start", "accepting"
	if b.sys.Mirrored {
		way, ofAnswer, ofOne = "from", ofOne, ofAnswer
	}
	switch {
	case answer && one:
		return say(" The graph gains the % state % and the % state %.", ofAnswer, b.state(x), ofOne, b.state(b.sys.One))
	case answer:
		return say(" On the graph, % is drawn as a new % state.", b.state(x), ofAnswer)
	case one:
		return say(" A term with no variable is drawn as an edge % a new % state, %.", way, ofOne, b.state(b.sys.One))
	}
	return nil
}
