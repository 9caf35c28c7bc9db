package derive

import (
	"maps"
	"slices"
	"strconv"

	"arden/engine/internal/regex"
	"arden/engine/internal/typeset"
	"arden/engine/internal/view"
)

// How many tokens an expression may have before it is shown by a name, or cut.
const (
	equationLimit = 34
	sentenceLimit = 40
	legendLimit   = 160
	answerLimit   = 240
)

// labelLimit is the same for an edge's label. The fewer the states, the more room there is.
func labelLimit(states int) int {
	switch {
	case states <= 1:
		return 30
	case states == 2:
		return 18
	case states <= 4:
		return 13
	}
	return 9
}

// fold is the name of a long expression. It is the same wherever and whenever the expression is shown.
type fold struct {
	number int
	node   *regex.Node
}

// name gives n a name if it is longer than limit.
func (d *Derivation) name(n *regex.Node, limit int) {
	if _, ok := d.folds[n.Hash]; !ok && n.Size > limit {
		d.folds[n.Hash] = fold{len(d.folds) + 1, n}
	}
}

// writer sets the expressions of one step in type, and keeps the legend of the names that it used.
type writer struct {
	*Derivation
	*record
	index int
	used  map[int]fold
}

func (d *Derivation) writer(index int) *writer {
	return &writer{Derivation: d, record: &d.records[index], index: index, used: map[int]fold{}}
}

// operand writes n as it stands under op, by its name if it is longer than limit.
func (w *writer) operand(op regex.Op, n *regex.Node, limit int) []view.Token {
	f, named := w.folds[n.Hash]
	if !named || n.Size <= limit {
		return typeset.Operand(op, n, max(limit+2, sentenceLimit))
	}
	w.used[f.number] = f
	return []view.Token{w.foldToken(f)}
}

func (w *writer) foldToken(f fold) view.Token {
	return view.Token{Kind: view.TokenFold, Text: w.foldName, Sub: strconv.Itoa(f.number)}
}

// quote writes n in a sentence as the graph shows it.
func (w *writer) quote(n *regex.Node, role view.Role) []view.Token {
	return typeset.Tint(role, w.operand(regex.OpUnion, n, w.limit)...)
}

// starred writes n* in a sentence.
func (w *writer) starred(n *regex.Node, role view.Role) []view.Token {
	return typeset.Tint(role, append(w.operand(regex.OpStar, n, w.limit), typeset.Sign(view.TokenStar))...)
}

// Step puts together everything that is on show after a step.
func (d *Derivation) Step(index int) view.Step {
	w := d.writer(index)
	step := view.Step{Index: index, Kind: w.kind, Rows: []view.Row{}, Choice: w.choice}
	w.fill(&step)
	if w.why != nil {
		step.Why = w.why()
	}
	for _, number := range slices.Sorted(maps.Keys(w.used)) {
		f := w.used[number]
		step.Legend = append(step.Legend, view.Fold{Name: w.foldToken(f), Tokens: typeset.Expression(f.node, legendLimit), Width: f.node.Width})
	}
	step.Sentence = w.announced(step)
	step.Spoken = typeset.Speak(step.Sentence)
	return step
}

// fill draws a step and words it. After that, used holds every name that it shows.
func (w *writer) fill(step *view.Step) {
	w.scene.draw(w, step)
	step.Sentence, _ = w.tell(w)
}

// phoneSentence is how many characters of a sentence a phone has room for.
const phoneSentence = 150

// announced is the step's sentence, which also introduces the names that the step before did not show, if there is room.
func (w *writer) announced(step view.Step) []view.Token {
	if len(w.used) == 0 || w.index == 0 {
		return step.Sentence
	}
	before := w.writer(w.index - 1)
	before.fill(&view.Step{})
	var names [][]view.Token
	for _, number := range slices.Sorted(maps.Keys(w.used)) {
		if before.used[number].node == nil {
			names = append(names, []view.Token{w.foldToken(w.used[number])})
		}
	}
	sentence := say("% % %.", step.Sentence, typeset.List(names), typeset.Choose(len(names), "names a long expression", "name long expressions"))
	if names == nil || len([]rune(typeset.Usual.Text(sentence))) > phoneSentence {
		return step.Sentence
	}
	return sentence
}

// Line is a step as it stays on paper.
func (d *Derivation) Line(index int) view.Line {
	w := d.writer(index)
	_, reason := w.tell(w)
	return view.Line{Index: index, Kind: w.kind, Formula: w.scene.formula(w), Reason: reason}
}
