package exchange

import (
	"cmp"
	"maps"
	"regexp"
	"slices"
	"strings"

	"arden/engine/internal/problem"
	"arden/engine/internal/regex"
)

var (
	equation      = regexp.MustCompile(`^(\pL[\pL\d']*)\s*=\s*([^={}]+?|\{\})[,;.]?$`)
	languageOf    = regexp.MustCompile(`\b[LXR]\((\pL[\pL\d']*)\)`)
	equationIndex = regexp.MustCompile(`\s+\(\d+\)$|\s*\.{3,}.*$`)
)

// equationLines takes L(q0) for q0, and drops the numbers that follow equations.
func equationLines(text string) []typedLine {
	lines := typedLines(text)
	bracketed := slices.ContainsFunc(lines, func(l typedLine) bool {
		left, _, _ := strings.Cut(l.text, "=")
		return strings.Contains(left, "(") && languageOf.MatchString(left)
	})
	for i, line := range lines {
		if strings.HasSuffix(line.text, ")") || strings.Contains(line.text, "...") {
			lines[i].text = equationIndex.ReplaceAllString(line.text, "")
		}
		if bracketed {
			lines[i].text = languageOf.ReplaceAllString(lines[i].text, " $1 ")
		}
		lines[i].text = strings.TrimSpace(lines[i].text)
	}
	return lines
}

func isEquations(text string) bool {
	if !strings.Contains(text, "=") {
		return false
	}
	count := 0
	for _, line := range equationLines(text) {
		if what, _ := declared(line.text); what != "" {
			continue
		}
		if equation.MatchString(line.text) && !fiveTuple.MatchString(line.text) {
			count++
		} else if strings.ContainsAny(line.text, "=→>") || count > 0 && len(strings.Fields(line.text)) == 3 {
			return false
		}
	}
	return count > 0
}

// term is a coefficient with a variable, or with none.
type term struct {
	coefficient *regex.Node
	variable    string
}

// expansion multiplies right sides out.
type expansion struct {
	// hasVariable holds each part of a right side that has one.
	hasVariable map[*regex.Node]bool
	incoming    bool
	// Budget counts the factors that are copied, since a long one before a long sum goes into every term.
	problem.Budget
}

func (s *system) expansion(incoming bool) *expansion {
	return &expansion{s.hasVariable, incoming, problem.Budget{Left: 4 * problem.MaxWidth}}
}

// linear fails if a variable stands anywhere but at the end, or with incoming at the beginning.
func (e *expansion) linear(n *regex.Node) (terms []term, ok bool) {
	has := func(n *regex.Node) bool { return e.hasVariable[n] }
	switch {
	case n.Op == regex.OpUnion:
		for _, choice := range n.Subs {
			more, ok := e.linear(choice)
			if terms = append(terms, more...); !ok {
				return nil, false
			}
		}
		return terms, true
	case !has(n):
		return []term{{n, ""}}, true
	case n.Op != regex.OpConcat:
		return []term{{regex.Epsilon, n.Sym}}, n.Op == regex.OpSymbol
	}
	inner, rest := n.Subs[len(n.Subs)-1], n.Subs[:len(n.Subs)-1]
	if e.incoming {
		inner, rest = n.Subs[0], n.Subs[1:]
	}
	if slices.ContainsFunc(rest, has) {
		return nil, false
	}
	outer := regex.Seq(rest...)
	terms, ok = e.linear(inner)
	for i, t := range terms {
		switch {
		case !e.Spend(len(rest) + len(t.coefficient.Subs)):
			return nil, false
		case t.coefficient == regex.Epsilon:
			terms[i].coefficient = outer
		case e.incoming:
			terms[i].coefficient = regex.Seq(t.coefficient, outer)
		default:
			terms[i].coefficient = regex.Seq(outer, t.coefficient)
		}
	}
	return terms, ok
}

type system struct {
	*draft
	lines       []typedLine
	lefts       []string
	rights      []*regex.Node
	variables   map[string]bool
	hasVariable map[*regex.Node]bool
}

func readEquations(text string, d *draft) error {
	s := &system{draft: d, variables: map[string]bool{}, hasVariable: map[*regex.Node]bool{}}
	for _, line := range equationLines(text) {
		if d.declare(line.text) {
			continue
		}
		if m := equation.FindStringSubmatch(line.text); m == nil {
			d.passOver(line, len(s.lefts) > 0)
		} else {
			s.lines, s.lefts, s.variables[m[1]] = append(s.lines, typedLine{m[2], line.number}), append(s.lefts, m[1]), true
			d.node(m[1])
		}
	}
	if len(s.lefts) == 0 {
		return problem.New("There is no equation here.").Fix("Write one to a line, like X = aX + b.")
	}
	if err := checkCounts(len(s.lefts), 0); err != nil {
		return err
	}
	letters := 0
	for _, line := range s.lines {
		parsed, err := regex.Parse(line.text, regex.Dialect{Alphabet: s.variablesIn(line.text)})
		if err != nil {
			return problem.From(err).At(line.number, 0, 0)
		}
		// A term has a variable beside its letters.
		if letters += parsed.Width; letters > problem.MaxWidth+problem.MaxTransitions {
			return problem.TooWide().Fix("Use shorter equations.")
		}
		s.rights = append(s.rights, parsed.Node)
		regex.Visit(parsed.Node, func(n *regex.Node) {
			if n.Op == regex.OpSymbol && s.variables[n.Sym] || slices.ContainsFunc(n.Subs, func(sub *regex.Node) bool { return s.hasVariable[sub] }) {
				s.hasVariable[n] = true
			}
		})
	}
	s.warnOfStrays()
	failed := 0
	for _, incoming := range []bool{false, true} {
		e := s.expansion(incoming)
		sides := e.all(s.rights)
		if len(sides) == len(s.rights) {
			s.build(sides, incoming)
			return nil
		} else if e.Spent() {
			return problem.TooWide().Fix("Use shorter equations.")
		}
		failed = max(failed, len(sides))
	}
	return problem.New("Here a variable stands in the middle of a term, or on the other side than in the rest.").
		Fix("Put every variable last in its term, as in aX, or every one first, as in Xa.").At(s.lines[failed].number, 0, 0)
}

// variablesIn leaves out the variables that cannot stand in a text, since the parser tries each one at every letter.
func (s *system) variablesIn(text string) []string {
	const short = 8
	found := map[string]bool{}
	for from := range text {
		for to := from + 1; to <= min(from+short, len(text)); to++ {
			if s.variables[text[from:to]] {
				found[text[from:to]] = true
			}
		}
	}
	for _, name := range s.lefts {
		if len(name) > short && strings.Contains(text, name) {
			found[name] = true
		}
	}
	return slices.Sorted(maps.Keys(found))
}

// warnOfStrays notes what looks like one more of the variables, but has no equation.
func (s *system) warnOfStrays() {
	for i, right := range s.rights {
		regex.Visit(right, func(n *regex.Node) {
			if n.Op == regex.OpSymbol && !s.variables[n.Sym] && (strings.HasPrefix(s.lefts[0], n.Sym) || n.Sym != strings.ToLower(n.Sym) && len(s.lefts) > 1) {
				s.Note(problem.New("%s has no equation here, so it is read as a symbol.", n.Sym).Fix("If it is a variable, give it one.").At(s.lines[i].number, 0, 0))
			}
		})
	}
}

// all gives the terms of each right side, up to the first that fails.
func (e *expansion) all(rights []*regex.Node) (sides [][]term) {
	for _, right := range rights {
		terms, ok := e.linear(right)
		if !ok {
			break
		}
		sides = append(sides, terms)
	}
	return sides
}

func (s *system) build(sides [][]term, incoming bool) {
	end := map[bool]string{false: "f", true: "s"}[incoming]
	for s.byID[end] != nil {
		end += "′"
	}
	// A term with no variable leads to the end of a word, or with incoming equations comes from its beginning.
	mark := func(n *node) { n.Start, n.Accept = n.Start || incoming, n.Accept || !incoming }
	for i, terms := range sides {
		for _, t := range terms {
			from, to := s.lefts[i], cmp.Or(t.variable, end)
			switch {
			case t.coefficient == regex.Empty:
				continue
			case t.variable == "" && t.coefficient == regex.Epsilon:
				mark(s.node(from))
				continue
			case t.variable == "":
				mark(s.node(end))
			}
			if incoming {
				from, to = to, from
			}
			for _, choice := range t.coefficient.Choices() {
				s.connectBy(from, choice, to)
			}
		}
	}
	s.chooseAnswer(incoming)
}

// chooseAnswer finds the variable that is solved for, where no line declares it: L, or else the first or the last.
func (s *system) chooseAnswer(incoming bool) {
	if slices.ContainsFunc(s.nodes, func(n *node) bool { return n.Start && !incoming || n.Accept && incoming }) {
		return
	}
	name := s.lefts[0]
	switch {
	case s.variables["L"]:
		name = "L"
	case incoming:
		name = s.lefts[len(s.lefts)-1]
		s.Note(problem.New("The last variable, %s, is taken as the accepting state.", name).Fix("Add a line such as “accept: %s” to say which are.", name))
	case len(s.lefts) > 1:
		s.Note(problem.New("The first variable, %s, is taken as the start state.", name).Fix("Add a line such as “start: %s” to say which is.", name))
	}
	s.node(name).Start, s.node(name).Accept = s.node(name).Start || !incoming, s.node(name).Accept || incoming
}
