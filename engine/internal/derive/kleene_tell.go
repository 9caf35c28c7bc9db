package derive

import (
	"slices"

	"arden/engine/internal/regex"
	"arden/engine/internal/solve"
	"arden/engine/internal/typeset"
	"arden/engine/internal/view"
)

// kleeneTale tells Kleene's method.
type kleeneTale struct {
	*kleene
	*plate
	cast
	// filled[k][i][j] is the step from which the table shows that round's cell.
	filled [][][]int
}

// tellKleene fills the table of R(i,j,k) cell by cell.
func tellKleene(d *Derivation, order solve.Order) error {
	table, err := newKleene(d.given, order)
	if err != nil {
		return err
	}
	t := &kleeneTale{kleene: table, plate: newPlate(d, d.given), cast: newCast(d.given, 1, false, "L")}
	d.foldName = d.given.FreshLetter("ETW")
	for range t.rounds {
		round := make([][]int, len(t.useful))
		for i := range round {
			round[i] = slices.Repeat([]int{never}, len(round))
		}
		t.filled = append(t.filled, round)
	}
	t.chapter(0, say("Set up"))
	sentence := say("For each pair of states, a table holds the words that lead from one to the other. At first no state may lie between them. Each round allows one more.")
	if useless := len(d.given.States) - len(t.useful); useless > 0 {
		sentence = say("% % on no accepting path % left out.", sentence, typeset.Plural(useless, "state"), typeset.Choose(useless, "is", "are"))
	}
	t.step(view.StepIntro, &kleeneStep{i: none, j: none}, told(sentence, say("the automaton")))
	for i := range t.useful {
		t.tellEdges(i)
	}
	for k := range t.useful {
		if t.tellRound(k); d.check() != nil {
			return d.check()
		}
	}
	return t.tellAnswer()
}

func (t *kleeneTale) step(kind view.StepKind, s *kleeneStep, tell func(*writer) ([]view.Token, []view.Token)) {
	s.kleeneTale = t
	t.add(record{kind: kind, scene: s, why: kleeneRule, tell: tell})
}

// at names the ith state.
func (t *kleeneTale) at(i int) view.Token { return t.state(t.useful[i]) }

func (t *kleeneTale) write(round, i, j int) {
	t.filled[round][i][j] = t.Len()
	t.name(t.rounds[round][i][j], min(cellLimit(len(t.useful)), labelLimit(2)))
}

func (t *kleeneTale) tellEdges(i int) {
	for j := range t.useful {
		t.write(0, i, j)
	}
	t.step(view.StepWrite, &kleeneStep{i: i, j: none}, told(
		say("With no state between, only an edge leads from % to another state: copy its label, or $∅$ if there is none. To stay in %, $ε$ will do too.", t.at(i), t.at(i)),
		say("edges out of %", t.at(i))))
}

func (t *kleeneTale) tellRound(k int) {
	t.chapter(t.at(k).State, say("Through %", t.at(k)))
	t.order = append(t.order, t.given.States[t.useful[k]].Name)
	var open [][2]int
	cells := t.cells(k)
	for _, cell := range cells {
		if t.passes(cell[0], cell[1], k) {
			open = append(open, cell)
		} else {
			t.write(k+1, cell[0], cell[1])
		}
	}
	sentence := say("Round %: paths may now pass through %.", k+1, t.at(k))
	if k == len(t.useful)-1 {
		sentence = say("Round %, the last, needs only the cells from a start state to an accepting one. Paths may now pass through %.", k+1, t.at(k))
	}
	switch same := len(cells) - len(open); {
	case len(open) == 0:
		sentence = say("% That gives no cell a new way.", sentence)
	case same > 0:
		sentence = say("% For % that opens no new way.", sentence, typeset.Plural(same, "cell"))
	}
	t.step(view.StepPick, &kleeneStep{round: k + 1, i: none, j: none}, told(sentence, say("allow %", t.at(k))))
	for _, cell := range open {
		t.tellCell(cell[0], cell[1], k)
	}
}

func (t *kleeneTale) tellCell(i, j, k int) {
	r := t.rounds[k]
	s := &kleeneStep{round: k + 1, i: i, j: j}
	rewrites := t.sys.Pool.Explain(func() { t.recur(i, j, k) })
	if r[i][j] == regex.Empty && len(rewrites) == 1 {
		rewrites = nil // anyone drops that ∅ in passing
	}
	if rewrites == nil {
		t.write(k+1, i, j)
	}
	t.step(view.StepCell, s, func(w *writer) ([]view.Token, []view.Token) {
		return t.tellPaths(w, i, j, k), say("% to % through %", t.at(i), t.at(j), t.at(k))
	})
	if rewrites != nil {
		t.write(k+1, i, j)
		t.step(view.StepSimplify, &kleeneStep{round: k + 1, i: i, j: j, rewrites: rewrites}, func(w *writer) ([]view.Token, []view.Token) { return w.tellLaws(rewrites) })
		t.records[t.Len()-1].why = mainLaw(rewrites).rule
	}
}

// tellPaths reads the recurrence for one cell as paths, and claims none that does not exist.
func (t *kleeneTale) tellPaths(w *writer, i, j, k int) []view.Token {
	r := t.rounds[k]
	direct, loop := w.quote(r[i][j], view.RoleDirect), w.quote(r[k][k], view.RoleLoop)
	if i == k || j == k {
		return say("From % to %: the old ways, %, and those that pass through % on the way, going round by % any number of times.", t.at(i), t.at(j), direct, t.at(k), loop)
	}
	stay, old := "round by % any number of times", "The old ways, %, stay."
	if r[k][k] == regex.Epsilon {
		stay = "no loop but %"
	}
	if r[i][j] == regex.Empty {
		old = "There was no way before: %."
	}
	return say("From % to % through %: in by %, %, out by %. %", t.at(i), t.at(j), t.at(k),
		w.quote(r[i][k], view.RoleIn), say(stay, loop), w.quote(r[k][j], view.RoleOut), say(old, direct))
}

func (t *kleeneTale) tellAnswer() (err error) {
	if t.Result, err = t.result(); err != nil {
		return err
	}
	t.chapter(0, say("Answer"))
	sentence := say("Every state is now allowed. The cell from the start to the accepting state describes exactly the words that the automaton accepts.")
	if len(t.wanted) > 1 {
		sentence = say("Every state is now allowed. The union of the % cells from a start state to an accepting one describes exactly the words that the automaton accepts.", len(t.wanted))
	} else if t.Result == regex.Empty {
		sentence = say(nothingAccepted)
	}
	t.step(view.StepAnswer, &kleeneStep{round: len(t.useful), i: none, j: none}, told(sentence, say("the answer")))
	return nil
}
