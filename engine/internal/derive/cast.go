package derive

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"arden/engine/internal/automaton"
	"arden/engine/internal/typeset"
	"arden/engine/internal/view"
)

// cast is how each variable of a system is shown: as a state and as a variable. It is indexed as the solver's are.
type cast struct {
	nodes    []view.Node
	vars     []view.Token
	foldName string
}

// newCast names the variables so that none looks like a symbol or like another: q0 gets Q₀, and 0 or idle
// gets X with that subscript. The two added states take the first free of the letters offered.
func newCast(a *automaton.Automaton, firstID int, mirrored bool, answerLetters string) cast {
	var c cast
	taken := map[string]bool{}
	for _, symbol := range a.Symbols() {
		taken[symbol] = true
	}
	capitals, fits := map[[2]string]bool{}, true
	for i, s := range a.States {
		node := typeset.Node(firstID+i, s)
		capital := strings.ToUpper(node.Text)
		first, size := utf8.DecodeRuneInString(capital)
		key := [2]string{capital, node.Sub}
		fits = fits && size == len(capital) && unicode.IsUpper(first) && first != 'Λ' && !capitals[key] && (node.Sub != "" || !taken[capital])
		capitals[key] = true
		c.nodes = append(c.nodes, node)
		c.vars = append(c.vars, view.Token{Kind: view.TokenVariable, Text: capital, Sub: node.Sub, State: node.ID})
	}
	for i := range c.vars {
		if !fits {
			c.vars[i].Text, c.vars[i].Sub = "X", a.States[i].Name
		}
	}
	for i, node := range c.nodes {
		taken[c.vars[i].Text], taken[strings.ToUpper(node.Name)] = true, true
	}
	free := func(letters string) string {
		for primes := ""; ; primes += "′" {
			for _, letter := range letters {
				if name := string(letter) + primes; !taken[strings.ToUpper(name)] && !taken[name] {
					taken[strings.ToUpper(name)] = true
					return name
				}
			}
		}
	}
	answer, one := view.Node{ID: view.StartState, Start: true}, view.Node{ID: view.FinalState, Accept: true}
	oneLetters := "f"
	if mirrored {
		answer, one, oneLetters = one, answer, "s"
	}
	for i, node := range []view.Node{answer, one} {
		node.Name = free([]string{answerLetters, oneLetters}[i])
		node.Text = node.Name
		c.nodes = append(c.nodes, node)
		c.vars = append(c.vars, view.Token{Kind: view.TokenVariable, Text: strings.ToUpper(node.Name), State: node.ID})
	}
	c.foldName = free("RETW")
	return c
}

func (c cast) state(x int) view.Token { return typeset.State(c.nodes[x]) }

func (c cast) states(xs []int) []view.Token { return listOf(xs, c.state) }

// anyOf lists states with "or".
func (c cast) anyOf(xs []int) []view.Token {
	list := c.states(xs)
	for i, t := range list {
		if t.Kind == view.TokenText {
			list[i].Text = strings.Replace(t.Text, "and", "or", 1)
		}
	}
	return list
}

func (c cast) variables(xs []int) []view.Token {
	return listOf(xs, func(x int) view.Token { return c.vars[x] })
}

func listOf(xs []int, token func(int) view.Token) []view.Token {
	items := make([][]view.Token, len(xs))
	for i, x := range xs {
		items[i] = []view.Token{token(x)}
	}
	return typeset.List(items)
}

// Cast names an automaton's states and their variables as a derivation does. The two added states come last.
func Cast(a *automaton.Automaton, mirrored bool, answerLetters string) ([]view.Node, []view.Token) {
	c := newCast(a, 1, mirrored, answerLetters)
	return c.nodes, c.vars
}
