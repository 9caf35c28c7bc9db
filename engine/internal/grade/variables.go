package grade

import (
	"maps"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"arden/engine/internal/automaton"
	"arden/engine/internal/derive"
	"arden/engine/internal/equiv"
	"arden/engine/internal/format"
	"arden/engine/internal/problem"
	"arden/engine/internal/regex"
	"arden/engine/internal/typeset"
	"arden/engine/internal/view"
)

// variables reads and writes expressions in which an automaton's states stand as variables.
// They are numbered as the solver's are: the states, then the answer, then ε.
type variables struct {
	a        *automaton.Automaton
	mirrored bool
	symbols  []string
	nodes    []view.Node
	tokens   []view.Token
	aliases  map[string]int
	names    []string // the symbols and the aliases
}

// In an expression a variable is a symbol that nobody can type.
const variableMark = "\x00"

func variable(x int) *regex.Node { return regex.Symbol(variableMark + strconv.Itoa(x)) }

func variableIn(symbol string) (int, bool) {
	number, ok := strings.CutPrefix(symbol, variableMark)
	x, _ := strconv.Atoi(number)
	return x, ok
}

func newVariables(a *automaton.Automaton, mirrored bool, answerLetters string) (*variables, error) {
	if !typeset.Drawable(len(a.States), len(a.Bundles())) {
		return nil, problem.Over("Practice is limited to %d states and %d arrows.", typeset.MaxDrawnStates, typeset.MaxDrawnEdges).Fix("Choose a smaller automaton.")
	}
	v := &variables{a: a, mirrored: mirrored, symbols: a.Symbols(), aliases: map[string]int{}}
	v.nodes, v.tokens = derive.Cast(a, mirrored, answerLetters)
	// What is offered first wins: the variable as we write it, the state's name, then the letters that courses use.
	offer := func(alias string, x int) {
		if _, taken := v.aliases[alias]; !taken && alias != "" && !slices.Contains(v.symbols, alias) && !strings.ContainsAny(alias, "()|*+ ") {
			v.aliases[alias] = x
		}
	}
	bare := strings.NewReplacer("_", "", "{", "", "}", "").Replace
	for x := range len(a.States) + 1 {
		offer(bare(v.tokens[x].Text+v.tokens[x].Sub), x)
	}
	for _, spell := range []func(string) string{bare, strings.ToUpper, strings.ToLower} {
		for x, s := range a.States {
			offer(spell(s.Name), x)
		}
	}
	for letter := range strings.SplitSeq("XLRQSAEq", "") {
		for x, s := range a.States {
			if offer(letter+bare(s.Name), x); v.nodes[x].Sub != "" {
				offer(letter+v.nodes[x].Sub, x)
			}
		}
	}
	offer("L", len(a.States))
	offer("R", len(a.States))
	v.names = append(slices.Sorted(maps.Keys(v.aliases)), v.symbols...)
	return v, a.CheckStart()
}

// tidy turns LaTeX and subscripts into plain names, and L(q0) into Lq0.
func (v *variables) tidy(text string) string {
	if strings.Contains(text, "$") && !slices.Contains(v.symbols, "$") || hasCommand(text) {
		text = format.Untex(text, false)
	}
	text = format.PlainDigits(text)
	for _, sign := range []string{"_", "{", "}", "&"} {
		if !slices.Contains(v.symbols, sign) {
			text = strings.ReplaceAll(strings.ReplaceAll(text, "{}", "∅"), sign, "")
		}
	}
	for _, s := range v.a.States {
		if _, ok := v.aliases["L"+s.Name]; ok {
			text = strings.ReplaceAll(text, "L("+s.Name+")", " L"+s.Name+" ")
		}
	}
	return strings.NewReplacer("L(M)", "L", "L(A)", "L").Replace(text)
}

func hasCommand(text string) bool {
	return slices.ContainsFunc(strings.Split(text, `\`)[1:], func(rest string) bool {
		return len(rest) > 1 && unicode.IsLetter(rune(rest[0])) && unicode.IsLetter(rune(rest[1]))
	})
}

// parse reads one side of an equation, which has been tidied.
func (v *variables) parse(text string) (*regex.Node, error) {
	parsed, err := regex.Parse(text, regex.Dialect{Alphabet: v.names})
	if err != nil {
		return nil, problem.From(err).At(0, 0, 0)
	}
	if parsed.Size > 20*maxShown {
		return nil, problem.Over("This formula is past the limit of %s signs.", problem.Count(20*maxShown)).Fix("Write it more briefly.")
	}
	stranger := ""
	n := mapSymbols(parsed.Node, func(symbol *regex.Node) *regex.Node {
		if x, ok := v.aliases[symbol.Sym]; ok {
			return variable(x)
		}
		if stranger == "" && !slices.Contains(v.symbols, symbol.Sym) {
			stranger = symbol.Sym
		}
		return symbol
	})
	if stranger != "" {
		return nil, problem.New("%s is neither a symbol of this automaton nor one of its states.", problem.Excerpt(stranger)).
			Fix("Its variables are written like %s.", v.typed(variable(0)))
	}
	return n, nil
}

func mapSymbols(n *regex.Node, f func(*regex.Node) *regex.Node) *regex.Node {
	subs := make([]*regex.Node, len(n.Subs))
	for i, sub := range n.Subs {
		subs[i] = mapSymbols(sub, f)
	}
	switch n.Op {
	case regex.OpSymbol:
		return f(n)
	case regex.OpStar:
		return regex.Repeat(subs[0])
	case regex.OpConcat:
		return regex.Seq(subs...)
	case regex.OpUnion:
		return regex.Alt(subs...)
	}
	return n
}

func mentions(n *regex.Node, wanted func(x int) bool) (found bool) {
	regex.Visit(n, func(m *regex.Node) {
		x, ok := variableIn(m.Sym)
		found = found || ok && m.Op == regex.OpSymbol && wanted(x)
	})
	return found
}

// show sets an expression in type. Its outermost choices are the terms of an equation.
func (v *variables) show(n *regex.Node) []view.Token {
	tokens, depth := typeset.Expression(n, maxShown), 0
	for i, t := range tokens {
		if x, ok := variableIn(t.Text); ok {
			tokens[i] = v.tokens[x]
		}
		depth += map[view.TokenKind]int{view.TokenOpen: 1, view.TokenClose: -1}[t.Kind]
		if t.Kind == view.TokenUnion && depth == 0 {
			tokens[i].Kind = view.TokenPlus
		}
	}
	return tokens
}

// typed writes an expression so that parse reads it back. A space keeps a digit from joining a variable's number.
func (v *variables) typed(n *regex.Node) string {
	var out strings.Builder
	for _, t := range v.show(n) {
		if t.Kind == view.TokenVariable {
			out.WriteString(t.Text + t.Sub + " ")
		} else {
			out.WriteString(typeset.Usual.Text([]view.Token{t}))
		}
	}
	return strings.TrimSpace(strings.NewReplacer("  ", " ", " )", ")").Replace(out.String()))
}

// maxSpliced bounds the edges of all the copies of the automaton that one side of an equation needs.
const maxSpliced = 200_000

// meaning is an automaton for an expression, with each variable standing for its state's words.
func (v *variables) meaning(n *regex.Node) (*automaton.Automaton, error) {
	frame := automaton.Of(n).Spelt()
	whole := &automaton.Automaton{States: slices.Clone(frame.States)}
	for _, e := range frame.Edges {
		x, ok := variableIn(e.Label.Sym)
		if !ok {
			whole.Edges = append(whole.Edges, e)
			continue
		}
		first := len(whole.States)
		whole.States = append(whole.States, make([]automaton.State, len(v.a.States))...)
		for _, inner := range v.a.Edges {
			whole.Connect(first+inner.From, inner.Label, first+inner.To)
		}
		for y, s := range v.a.States {
			if x < len(v.a.States) && v.mirrored {
				s.Accept = y == x
			} else if x < len(v.a.States) {
				s.Start = y == x
			}
			if s.Start {
				whole.Connect(e.From, regex.Epsilon, first+y)
			}
			if s.Accept {
				whole.Connect(first+y, regex.Epsilon, e.To)
			}
		}
		if len(whole.Edges) > maxSpliced {
			return nil, problem.Over("This formula is past the limit of %s edges once its variables are filled in.", problem.Count(maxSpliced)).Fix("Write it more briefly.")
		}
	}
	return whole, nil
}

// differ compares two sides of an equation by their words.
func (v *variables) differ(left, right *regex.Node) (*equiv.Difference, error) {
	a, err := v.meaning(left)
	if err != nil {
		return nil, err
	}
	b, err := v.meaning(right)
	if err != nil {
		return nil, err
	}
	return equiv.Compare(a, b)
}

// alike reports whether two expressions are equal whatever their variables stand for.
func alike(a, b *regex.Node) bool {
	difference, err := equiv.Compare(automaton.Of(a), automaton.Of(b))
	return difference == nil && err == nil
}
