package grade

import (
	"slices"
	"strings"

	"arden/engine/internal/automaton"
	"arden/engine/internal/equiv"
	"arden/engine/internal/problem"
	"arden/engine/internal/regex"
	"arden/engine/internal/view"
)

// maxLines is more than any homework has.
const maxLines = 300

// written is a line of a derivation: two or more sides that are said to be equal.
type written struct {
	number int
	sides  []*regex.Node
	goesOn bool // whether it begins with =, and so takes its left side from the line before
	err    error
}

// Homework marks each line of a derivation. A line is true if its sides have the same words, once each variable
// stands for its state's. Whether those are the words from the state or the words into it is found from the lines.
func Homework(a *automaton.Automaton, text string) (view.Homework, error) {
	v, err := newVariables(a, false, "L")
	if err != nil {
		return view.Homework{}, err
	}
	lines := v.readLines(text)
	if len(lines) > maxLines {
		return view.Homework{}, problem.Over("The derivation is past the limit of %d lines.", maxLines).Fix("Check it in parts.")
	}
	var best view.Homework
	bestScore := 0
	for _, v.mirrored = range []bool{false, true} {
		marks, score := view.Homework{Incoming: v.mirrored, Lines: []view.Marked{}}, 0
		for _, line := range lines {
			marks.Lines = append(marks.Lines, v.mark(line))
			if marks.Lines[len(marks.Lines)-1].Truth == view.LineTrue {
				score++
			}
			// The side that the variables stand on says most, since a single slip makes every later line false.
			score += 2 * lean(line.sides, v.mirrored)
		}
		if !v.mirrored || score > bestScore {
			best, bestScore = marks, score
		}
	}
	allTrue := !slices.ContainsFunc(best.Lines, func(line view.Marked) bool { return line.Truth != view.LineTrue })
	best.Finished = allTrue && reachesAnswer(a, lines)
	return best, nil
}

// reachesAnswer reports whether one of these true lines has a side with no variables and the automaton's language.
func reachesAnswer(a *automaton.Automaton, lines []written) bool {
	for _, line := range slices.Backward(lines) {
		// The sides of a true line are equal, so one speaks for all.
		if i := slices.IndexFunc(line.sides, func(side *regex.Node) bool { return !varies(side) }); i >= 0 {
			if difference, err := equiv.Compare(a, automaton.Of(line.sides[i])); difference == nil && err == nil {
				return true
			}
		}
	}
	return false
}

func varies(n *regex.Node) bool { return mentions(n, func(int) bool { return true }) }

// lean is 1 if a line has a term with its variable on this reading's side only.
func lean(sides []*regex.Node, mirrored bool) (votes int) {
	for _, side := range sides {
		for _, term := range side.Choices() {
			if n := len(term.Subs); term.Op == regex.OpConcat && varies(term.Subs[0]) == mirrored && varies(term.Subs[n-1]) != mirrored {
				votes = 1
			}
		}
	}
	return votes
}

func (v *variables) readLines(text string) (lines []written) {
	var left *regex.Node
	for i, whole := range strings.Split(strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(text), "\n") {
		for part := range strings.SplitSeq(v.tidy(whole), "\n") {
			if part = v.withoutAsides(part); !strings.Contains(part, "=") || len(lines) > maxLines {
				continue
			}
			line := written{number: i + 1, goesOn: part[0] == '=' && left != nil}
			if line.goesOn {
				line.sides, part = append(line.sides, left), part[1:]
			}
			for side := range strings.SplitSeq(part, "=") {
				n, err := v.parse(side)
				if line.err = err; err != nil {
					break
				}
				line.sides = append(line.sides, n)
			}
			if left = nil; len(line.sides) > 0 {
				left = line.sides[0]
			}
			lines = append(lines, line)
		}
	}
	return lines
}

// withoutAsides drops what people write around an equation: a number, an arrow, a reason.
func (v *variables) withoutAsides(line string) string {
	if before, after, found := strings.Cut(line, ":"); found && !strings.Contains(before, "=") {
		line = after
	}
	for _, opener := range []string{"#", "//", "--", " by ", "(by", "[by", " from ", "(from", " using ", "(Arden", "(arden", "(sub", "←", "..."} {
		if !slices.Contains(v.symbols, opener[:1]) || len(opener) > 2 {
			line, _, _ = strings.Cut(line, opener)
		}
	}
	isNumber := func(word string) bool {
		digits := strings.Trim(word, "().")
		return digits != "" && strings.Trim(digits, "0123456789") == "" && strings.ContainsAny(word[len(word)-1:], ").")
	}
	words := strings.Fields(line)
	for len(words) > 1 && (isNumber(words[0]) && words[1] != "=" || slices.Contains([]string{"⇒", "=>", "→", "∴", "so", "thus", "hence", "then"}, strings.ToLower(strings.TrimSuffix(words[0], ",")))) {
		words = words[1:]
	}
	if n := len(words); n > 3 && isNumber(words[n-1]) && words[n-1][0] == '(' && (strings.Contains(line, "  "+words[n-1]) || !slices.Contains(v.symbols, words[n-1][1:2])) {
		words = words[:n-1]
	}
	line = strings.Join(words, " ")
	for _, end := range []string{".", ",", ";"} {
		if !slices.Contains(v.symbols, end) {
			line = strings.TrimSuffix(line, end)
		}
	}
	return line
}

func (v *variables) mark(line written) view.Marked {
	marked := view.Marked{Line: line.number, Truth: view.LineTrue, Read: []view.Token{}}
	for i, side := range line.sides {
		if i > 0 {
			marked.Read = say("%$=$", marked.Read)
		}
		if i > 0 || !line.goesOn {
			marked.Read = append(marked.Read, v.show(side)...)
		}
	}
	for i := 1; i < len(line.sides) && line.err == nil; i++ {
		difference, err := v.differ(line.sides[0], line.sides[i])
		if line.err = err; difference == nil {
			continue
		}
		in, notIn := say("the right side"), say("the left")
		if line.sides[0].Op == regex.OpSymbol {
			notIn = v.show(line.sides[0])
		}
		if difference.InLeft {
			in, notIn = notIn, in
		}
		marked.Truth, marked.Witness = view.LineFalse, new(automaton.JoinWord(difference.Word))
		marked.Remark = say("T%", strings.TrimPrefix(theWord(difference.Word)[0].Text, "t"))
		marked.Remark = say("%% is in %, but not in %.", marked.Remark, theWord(difference.Word)[1:], in, notIn)
		return marked
	}
	if line.err != nil {
		marked.Truth, marked.Remark = view.LineUnread, say("%", line.err.Error())
	}
	return marked
}
