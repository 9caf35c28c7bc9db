package exchange

import (
	"regexp"
	"strconv"
	"strings"

	"arden/engine/internal/automaton"
	"arden/engine/internal/problem"
	"arden/engine/internal/regex"
)

var expressionTitle = regexp.MustCompile(`(?i)^(regex|regexp|regular expression|expression|re)\s*:\s*`)

// expressionText is the one line that an expression takes, without what people put around one.
func expressionText(text string) (line string, number int) {
	for i, l := range strings.Split(text, "\n") {
		if l = strings.TrimSpace(l); l == "" || l[0] == '#' {
			continue
		} else if line != "" {
			return "", 0
		}
		line, number = expressionTitle.ReplaceAllString(l, ""), i+1
	}
	for _, ends := range []string{"$$", "//", "^$", "``"} {
		if len(line) > 2 && line[0] == ends[0] && line[len(line)-1] == ends[1] {
			line = line[1 : len(line)-1]
		}
	}
	return line, number
}

// isExpression takes one line, unless it is a declaration or a transition such as `p a q`.
func isExpression(text string) bool {
	line, _ := expressionText(text)
	what, _ := declared(line)
	fields := strings.Fields(line)
	return line != "" && what == "" && (len(fields) == 1 || strings.ContainsAny(fields[0]+fields[len(fields)-1], "()*") || len(fields) > 2 && (fields[1] == "+" || fields[1] == "|" || fields[1] == "∪"))
}

func readExpression(text string, d *draft) error {
	line, number := expressionText(text)
	parsed, err := regex.Parse(line, regex.Dialect{})
	if err != nil {
		p := problem.From(err)
		p.Line = number
		return p
	}
	if parsed.PlusAsUnion && !d.decide("plus", "+", true) {
		parsed, _ = regex.Parse(line, regex.Dialect{PlusRepeats: true}) // it takes all that the other reading does
	}
	if parsed.Node == nil {
		return problem.New("This + cannot mean “one or more”.").Fix("Read it as “or”.")
	}
	if len(line) > 3 && !strings.ContainsAny(line, "|+*()∪?[") {
		d.Note(problem.New("The text is read as a regular expression: that one word."))
	}
	a := small(parsed.Node)
	for i, s := range a.States {
		s.Name = "q" + strconv.Itoa(i)
		d.node(s.Name).State = s
	}
	for _, e := range a.Edges {
		d.connectBy("q"+strconv.Itoa(e.From), e.Label, "q"+strconv.Itoa(e.To))
	}
	return nil
}

// small finds a small automaton for an expression: its minimal DFA, or an NFA that follows its shape if that is smaller.
func small(r *regex.Node) *automaton.Automaton {
	pool := regex.NewPool()
	pool.Limit = problem.MaxSolving
	simple := pool.Simplify(r)
	if pool.Spent() {
		return automaton.Of(r)
	}
	nfa := automaton.Of(simple).Spelt()
	if len(nfa.States) > problem.MaxStates {
		return automaton.Of(r)
	}
	if bare, ok := nfa.WithoutEpsilon(&problem.Budget{Left: 200_000}); ok && len(bare.Edges) <= 2*len(nfa.Edges) {
		reachable, _ := bare.Useful()
		nfa = bare.Only(func(x int) bool { return reachable[x] })
	}
	budget := &problem.Budget{Left: 2_000_000}
	if d := nfa.Determinise(8*len(nfa.States), budget); d != nil {
		if minimal, _ := d.Minimal(budget); minimal != nil && len(minimal.Next) <= len(nfa.States) {
			return minimal.Automaton("q")
		}
	}
	return nfa
}
