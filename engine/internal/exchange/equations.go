package exchange

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"arden/engine/internal/automaton"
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
		return languageOf.MatchString(left)
	})
	for i, line := range lines {
		if lines[i].text = equationIndex.ReplaceAllString(line.text, ""); bracketed {
			lines[i].text = languageOf.ReplaceAllString(lines[i].text, " $1 ")
		}
		lines[i].text = strings.TrimSpace(lines[i].text)
	}
	return lines
}

func isEquations(text string) bool {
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

// linear multiplies a right side out. It fails if a variable stands anywhere but at the end, or with incoming at the beginning.
func linear(n *regex.Node, variables map[string]bool, incoming bool) (terms []term, ok bool) {
	has := func(n *regex.Node) (found bool) {
		regex.Visit(n, func(m *regex.Node) { found = found || m.Op == regex.OpSymbol && variables[m.Sym] })
		return found
	}
	switch {
	case n.Op == regex.OpUnion:
		for _, choice := range n.Subs {
			more, ok := linear(choice, variables, incoming)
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
	inner, outer := n.Subs[len(n.Subs)-1], regex.Seq(n.Subs[:len(n.Subs)-1]...)
	if incoming {
		inner, outer = n.Subs[0], regex.Seq(n.Subs[1:]...)
	}
	terms, ok = linear(inner, variables, incoming)
	for i, t := range terms {
		switch {
		case t.coefficient == regex.Epsilon:
			terms[i].coefficient = outer
		case incoming:
			terms[i].coefficient = regex.Seq(t.coefficient, outer)
		default:
			terms[i].coefficient = regex.Seq(outer, t.coefficient)
		}
	}
	return terms, ok && !has(outer)
}

type system struct {
	*draft
	lines     []typedLine
	lefts     []string
	rights    []*regex.Node
	variables map[string]bool
}

func readEquations(text string, d *draft) error {
	s := &system{draft: d, variables: map[string]bool{}}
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
	if err := (&automaton.Automaton{States: make([]automaton.State, len(s.lefts))}).CheckSize(); err != nil {
		return err
	}
	for _, line := range s.lines {
		parsed, err := regex.Parse(line.text, regex.Dialect{Alphabet: s.lefts})
		if err != nil {
			return problem.From(err).At(line.number, 0, 0)
		}
		s.rights = append(s.rights, parsed.Node)
	}
	s.warnOfStrays()
	failed := [2]int{s.firstFailure(false), s.firstFailure(true)}
	if min(failed[0], failed[1]) >= 0 {
		return problem.New("Here a variable stands in the middle of a term, or on the other side than in the rest.").
			Fix("Put every variable last in its term, as in aX, or every one first, as in Xa.").At(s.lines[max(failed[0], failed[1])].number, 0, 0)
	}
	s.build(failed[0] >= 0)
	return nil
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

func (s *system) firstFailure(incoming bool) int {
	return slices.IndexFunc(s.rights, func(right *regex.Node) bool {
		_, ok := linear(right, s.variables, incoming)
		return !ok
	})
}

func (s *system) build(incoming bool) {
	end := map[bool]string{false: "f", true: "s"}[incoming]
	for s.byID[end] != nil {
		end += "′"
	}
	// A term with no variable leads to the end of a word, or with incoming equations comes from its beginning.
	mark := func(n *node) { n.Start, n.Accept = n.Start || incoming, n.Accept || !incoming }
	for i, right := range s.rights {
		terms, _ := linear(right, s.variables, incoming)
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
