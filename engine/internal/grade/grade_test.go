package grade

import (
	"fmt"
	"io"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"arden/engine/internal/automaton"
	"arden/engine/internal/derive"
	"arden/engine/internal/golden"
	"arden/engine/internal/regex"
	"arden/engine/internal/solve"
	"arden/engine/internal/testkit"
	"arden/engine/internal/typeset"
	"arden/engine/internal/view"
)

const asked = "start: q1;accept: q1;q1 0 q1;q1 1 q2;q2 1 q2;q2 0 q3;q3 0 q1;q3 1 q2"

func TestAnAnswerIsRefusedWithItsShortestWords(t *testing.T) {
	a := testkit.Read(t, asked)
	for answer, want := range map[string]string{
		"0+11*0(11*0)*0":             `extra none, missing ""`,
		"(0+11*0(11*0)*0)*":          "extra none, missing none",
		`L = $(0 \cup (1^+0)^+0)^*$`: "extra none, missing none",
		"(0|1)*1|λ":                  `extra "1", missing "0"`,
	} {
		j, err := Judge(a, answer, false)
		quote := func(word []string) string {
			if word == nil {
				return "none"
			}
			return automaton.QuoteWord(word)
		}
		if got := "extra " + quote(j.Extra) + ", missing " + quote(j.Missing); got != want || err != nil {
			t.Errorf("%s: %s, %v", answer, got, err)
		}
	}
	if v, _ := Verdict(a, "(0|(1+0)+0)*", false); v.Equal || v.Plus != "or" || !v.OtherPlus {
		t.Errorf("%+v", v)
	}
}

func TestHomeworkIsReadAsPeopleWriteIt(t *testing.T) {
	a := testkit.Read(t, asked)
	for text, want := range map[string]string{
		"My equations:\n1. q1 = q1 0 + q3 0 + λ\nq₂ = q₁1 + q₂1 + q₃1   (2)\nq3 = q2 0\n=> q2 = q1 1(1 + 01)*  by Arden\n= q1 1(1+10)*": "incoming: true true true true false",
		`$X_1 = 0X_1 \cup 1X_2 \cup \varepsilon$` + "\nL(q2) = 1*0 L(q3) = 1*0(0X1+1X2)\nX3 = 0X9\nL = X1":                              "outgoing: true true unread true",
	} {
		marks, err := Homework(a, text)
		got := map[bool]string{false: "outgoing:", true: "incoming:"}[marks.Incoming]
		for _, line := range marks.Lines {
			got += " " + string(line.Truth)
		}
		if got != want || err != nil {
			t.Errorf("%s, want %s: %v", got, want, err)
		}
	}
}

func TestHomeworkIsFinishedByTheLanguageWithoutVariables(t *testing.T) {
	a := testkit.Read(t, "start: p;accept: q;p a p;p b q;q c q")
	for text, want := range map[string]bool{
		"":                              false,
		"P = P":                         false,
		"L = P":                         false,
		"P = a*bQ":                      false,
		"Q = c*":                        false,
		"P = Pa + ε\nP = a*":            false,
		"P = a*b":                       false,
		"Q = c\nP = a*bc*":              false,
		"Q = (\nP = a*bc*":              false,
		"P = a*bc*":                     true,
		"a*bc* = L":                     true,
		"P = aP + bQ\n= a*bc*\nQ = c*":  true,
		"Q = Pb + Qc\nQ = Pbc* = a*bc*": true,
	} {
		if marks, err := Homework(a, text); marks.Finished != want || err != nil {
			t.Errorf("%q: finished is %t, %v", text, marks.Finished, err)
		}
	}
}

func TestTheOneCorruptedLineIsMarked(t *testing.T) {
	outer := t
	marked := 0
	testkit.Check(t, 150, func(t *rapid.T) {
		text, _ := Generate(rapid.IntRange(1, 3).Draw(t, "level"), rapid.Uint32().Draw(t, "seed"))
		a := testkit.Read(outer, text)
		method, _ := derive.Find(rapid.SampledFrom([]string{"arden", "incoming", "triangular"}).Draw(t, "method"))
		d, _ := method.Derive(a, solve.Order{})
		var lines [][]view.Token
		for i := range d.Len() {
			if formula := d.Line(i).Formula; formula != nil && !slices.ContainsFunc(formula, func(t view.Token) bool { return t.Kind == view.TokenFold }) {
				lines = append(lines, formula)
			}
		}
		// One symbol changes. Whether that makes the line false is decided by listing words, apart from the marking.
		victim := rapid.IntRange(0, len(lines)-1).Draw(t, "line")
		at := rapid.IntRange(2, len(lines[victim])-1).Draw(t, "token")
		if lines[victim][at].Kind != view.TokenSymbol {
			return
		}
		lines[victim][at].Text = rapid.SampledFrom(a.Symbols()).Draw(t, "symbol")
		if holds(a, lines[victim], method.Name == "incoming") {
			return
		}
		var homework strings.Builder
		for _, line := range lines {
			homework.WriteString(typeset.Notation{Union: "+", Epsilon: "λ"}.Text(line) + "\n")
		}
		marks, _ := Homework(a, homework.String())
		for i, line := range marks.Lines {
			if (line.Truth == view.LineFalse) != (i == victim) || line.Truth == view.LineUnread || len(marks.Lines) != len(lines) {
				t.Fatalf("line %d is %s, and %d was changed:\n%s\n%s", i+1, line.Truth, victim+1, homework.String(), text)
			}
		}
		marked++
	})
	if marked < 3 {
		t.Errorf("only %d lines were corrupted", marked)
	}
}

// holds judges an equation by its short words.
func holds(a *automaton.Automaton, line []view.Token, incoming bool) bool {
	values := map[string]testkit.Words{}
	var text strings.Builder
	for _, token := range line {
		if token.Kind != view.TokenVariable {
			text.WriteString(typeset.Usual.Text([]view.Token{token}))
			continue
		}
		own := a.Only(func(int) bool { return true })
		for x := range own.States {
			if token.State > 0 && incoming {
				own.States[x].Accept = x+1 == token.State
			} else if token.State > 0 {
				own.States[x].Start = x+1 == token.State
			}
		}
		name := fmt.Sprint("var", token.State)
		values[name] = testkit.Accepted(own)
		text.WriteString(regex.Quote(name))
	}
	left, right, _ := strings.Cut(text.String(), "=")
	return testkit.Matched(regex.MustParse(left), values).Equal(testkit.Matched(regex.MustParse(right), values))
}

func TestTheLastHintAlwaysLeadsToARightAnswer(t *testing.T) {
	testkit.Check(t, 100, func(t *rapid.T) {
		a, method := testkit.Automaton(t, 3), rapid.SampledFrom([]string{"arden", "incoming", "eliminate"}).Draw(t, "method")
		for moves := []view.Move{}; ; {
			e, err := Resume(a, method, moves)
			if err != nil {
				t.Fatal(err)
			}
			task, move := e.Task(hintAnswer, view.Move{}), view.Move{}
			switch {
			case task.Kind == view.TaskDone:
				if !testkit.Matched(e.sys.Result(), nil).Equal(testkit.Accepted(a)) {
					t.Fatalf("it ends in %v", e.sys.Result())
				}
				return
			case task.Kind == view.TaskPick:
				moves = append(moves, view.Move{Pick: rapid.SampledFrom(task.Options).Draw(t, "pick").State})
				continue
			case task.Due != nil:
				move = *task.Due
			case task.Kind == view.TaskBypass:
				move.Remove = true
			}
			if feedback, err := e.Attempt(move, task.Solution); !feedback.Right {
				t.Fatalf("%s: %s, %v", task.Solution, typeset.Usual.Text(feedback.Sentence), err)
			}
			moves = append(moves, move)
		}
	})
}

func TestAnyEqualFormCountsAndOthersGetAWord(t *testing.T) {
	e, _ := Resume(testkit.Read(t, asked), "arden", []view.Move{{}, {}, {}, {Pick: 2}})
	for written, want := range map[string]string{
		"Q2 = (ε+11*)0 q3": "Right.",
		"1*0(0X1 + 1X2)":   "That is true, but Q₂ and the variables removed before it must no longer stand on the right.",
		"1*0(11*0)*0Q1":    "Right.",
		"0Q3":              "You forgot the loop. It can be taken any number of times, which is 1*.",
		"11*0Q3":           "Not yet: yours lacks the word 00.",
	} {
		if feedback, err := e.Attempt(view.Move{}, written); typeset.Usual.Text(feedback.Sentence) != want {
			t.Errorf("%s: %s, %v", written, typeset.Usual.Text(feedback.Sentence), err)
		}
	}
}

// Links name these exercises, so the file must never change.
func TestExercisesStayTheSame(t *testing.T) {
	var all strings.Builder
	for i := range 9 {
		text, _ := Generate(1+i/3, []uint32{0, 1961, 1<<32 - 1}[i%3])
		all.WriteString(text)
	}
	golden.Check(t, "testdata/exercises.txt", all.String())
}

func TestExercisesAreTrimAndShort(t *testing.T) {
	different := map[string]bool{}
	for seed := range uint32(60) {
		text, _ := Generate(1+int(seed%3), seed)
		a := testkit.Read(t, text)
		reachable, alive := a.Useful()
		r, _ := solve.New(regex.NewPool(), a, false).Solve(solve.Order{})
		if slices.Contains(reachable, false) || slices.Contains(alive, false) || r.Width < 2 || r.Width > 24 || !strings.Contains(r.String(), "*") {
			t.Errorf("%v for\n%s", r, text)
		}
		different[r.String()] = true
	}
	if len(different) < 50 {
		t.Errorf("only %d of 60 differ", len(different))
	}
}

func BenchmarkAThousandAnswers(b *testing.B) {
	a := testkit.Read(b, asked)
	sheet := "name,answer\n"
	for i := range 1000 {
		sheet += fmt.Sprintf("student %d,(0+11*0(11*0)*0)*+%b\n", i, i)
	}
	for b.Loop() {
		class, _, _ := ReadClass(sheet, "")
		if tally, _ := class.Mark(a, io.Discard); tally.Equal == 0 || tally.Equal+tally.Different != 1000 {
			b.Fatal(tally)
		}
	}
}

func FuzzHomework(f *testing.F) {
	f.Add("q1 = q1 0 + λ\n= (0\n")
	a := testkit.Read(f, asked)
	f.Fuzz(func(t *testing.T, text string) {
		if marks, err := Homework(a, text); err == nil && marks.Lines == nil {
			t.Fatal("no lines")
		}
	})
}
