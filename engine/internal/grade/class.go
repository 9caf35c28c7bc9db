package grade

import (
	"encoding/csv"
	"io"
	"slices"
	"strconv"
	"strings"

	"arden/engine/internal/automaton"
	"arden/engine/internal/problem"
)

// Class is a sheet of answers.
type Class struct {
	head   []string
	rows   [][]string
	column int // the one with the answers
	comma  rune
}

var answerHeads = []string{"answer", "regex", "regexp", "expression", "response", "submission", "solution"}

func namesAnswers(cell string) bool {
	return len(cell) < 40 && slices.ContainsFunc(strings.Fields(strings.ToLower(cell)), func(word string) bool {
		return slices.Contains(answerHeads, strings.TrimRight(word, "s:"))
	})
}

// ReadClass reads CSV as spreadsheets save it. The answers are in the named column, or else in the one whose head
// says so, or else in the last. The note tells of that last guess.
func ReadClass(text, column string) (c *Class, note *problem.Problem, err error) {
	if rest, ok := strings.CutPrefix(text, "sep="); ok {
		_, text, _ = strings.Cut(rest, "\n")
	}
	c = &Class{comma: separator(text)}
	c.rows = slices.DeleteFunc(records(text, c.comma), func(row []string) bool { return strings.TrimSpace(strings.Join(row, "")) == "" })
	if len(c.rows) == 0 {
		return nil, nil, problem.New("The sheet has no answers.").Fix("Give each student a row, with a column headed “answer”.")
	}
	wanted := namesAnswers
	if column != "" {
		wanted = func(cell string) bool { return strings.EqualFold(strings.TrimSpace(cell), column) }
	}
	widest := 0
	for _, row := range c.rows[:min(len(c.rows), 10)] {
		widest = max(widest, filled(row))
	}
	for i, row := range c.rows[:min(len(c.rows), 10)] {
		// A title may speak of answers too, but it stands alone in its row.
		if c.column = slices.IndexFunc(row, wanted); c.column >= 0 && (filled(row) > 1 || widest == 1 || len(strings.Fields(row[c.column])) == 1) {
			c.head, c.rows = row, c.rows[i+1:]
			return c, nil, nil
		}
	}
	if column != "" {
		return nil, nil, problem.New("No column is headed “%s”.", problem.Excerpt(column)).Fix("Check its spelling.")
	}
	c.column = len(c.rows[0]) - 1
	for i := range c.column {
		c.head = append(c.head, "column "+strconv.Itoa(i+1))
	}
	c.head = append(c.head, "answer")
	return c, problem.New("No column is headed “answer”, so every row is marked by its last column.").Fix("Name another with --column."), nil
}

func filled(row []string) int {
	return len(slices.DeleteFunc(slices.Clone(row), func(cell string) bool { return strings.TrimSpace(cell) == "" }))
}

// separator is the one that most of the first lines have. Answers may have commas too, so the others win a tie.
func separator(text string) (best rune) {
	lines := strings.SplitN(text, "\n", 21)
	most := 0
	for _, comma := range ",;\t" {
		count := 0
		for _, line := range lines[:min(len(lines), 20)] {
			if strings.ContainsRune(line, comma) {
				count++
			}
		}
		if count >= max(most, 1) || comma == ',' {
			best, most = comma, count
		}
	}
	return best
}

// records reads row by row, so that a stray quote spoils only its own line and never swallows those after it.
func records(text string, comma rune) (rows [][]string) {
	read := func(text string, lazy bool) ([]string, int, error) {
		r := csv.NewReader(strings.NewReader(text))
		r.Comma, r.LazyQuotes = comma, lazy
		row, err := r.Read()
		return row, int(r.InputOffset()), err
	}
	const longestRow = 1 << 16
	for text = strings.TrimLeft(text, "\n"); text != ""; text = strings.TrimLeft(text, "\n") {
		line, _, _ := strings.Cut(text, "\n")
		row, used, err := read(text[:min(len(text), len(line)+longestRow)], false)
		if err != nil {
			row, _, _ = read(line, true)
			used = len(line)
		}
		rows, text = append(rows, row), text[used:]
	}
	return rows
}

// Tally counts the verdicts.
type Tally struct{ Equal, Different, Unmarked int }

// Mark writes the sheet again with a verdict, a counterexample, the width and a remark after each row.
func (c *Class) Mark(a *automaton.Automaton, to io.Writer) (tally Tally, err error) {
	if _, err := io.WriteString(to, "\ufeff"); err != nil { // or Excel takes the file for Windows-1252
		return tally, err
	}
	out := csv.NewWriter(to)
	out.Comma = c.comma
	write := func(cells []string) {
		for i, cell := range cells {
			cells[i] = defused(cell)
		}
		_ = out.Write(cells) // Error reports it
	}
	write(append(slices.Clone(c.head), "verdict", "counterexample", "width", "remark"))
	known := map[string][]string{}
	for _, row := range c.rows {
		// A comma in an answer that nobody quoted makes more cells than there are columns.
		if extra := len(row) - len(c.head); extra > 0 {
			answer := strings.TrimRight(strings.Join(row[c.column:c.column+extra+1], string(c.comma)), string(c.comma))
			row = slices.Replace(row, c.column, c.column+extra+1, answer)
		}
		row = append(row, make([]string, len(c.head)-len(row))...)
		if known[row[c.column]] == nil {
			known[row[c.column]] = markOne(a, row[c.column])
		}
		marks := known[row[c.column]]
		switch marks[0] {
		case "equal":
			tally.Equal++
		case "different":
			tally.Different++
		default:
			tally.Unmarked++
		}
		write(append(row, marks...))
	}
	out.Flush()
	return tally, out.Error()
}

func markOne(a *automaton.Automaton, answer string) []string {
	if !slices.Contains(a.Symbols(), "'") {
		answer = strings.TrimPrefix(answer, "'")
	}
	if strings.TrimSpace(answer) == "" {
		return []string{"missing", "", "", ""}
	}
	j, err := Judge(a, answer, false)
	switch {
	case err != nil && problem.From(err).Limit:
		return []string{"undecided", "", "", err.Error()}
	case err != nil:
		return []string{"unreadable", "", "", err.Error()}
	case j.Equal():
		return []string{"equal", "", strconv.Itoa(j.Width), ""}
	}
	word, remark := j.Missing, "wrongly rejected"
	if j.Missing == nil || j.Extra != nil && len(j.Extra) < len(j.Missing) {
		word, remark = j.Extra, "wrongly accepted"
	}
	if j.PlusAsUnion {
		if other, err := Judge(a, answer, true); err == nil && other.Equal() {
			remark += "; it is equal if + means “one or more”"
		}
	}
	return []string{"different", automaton.QuoteWord(word), strconv.Itoa(j.Width), remark}
}

// defused puts an apostrophe before whatever a spreadsheet could take for a formula.
func defused(cell string) string {
	if rest := strings.TrimLeft(cell, " \t\r\n"); rest != "" && strings.ContainsRune("=+-@＝＋－＠", []rune(rest)[0]) || strings.HasPrefix(cell, "\t") || strings.HasPrefix(cell, "\r") {
		return "'" + cell
	}
	return cell
}
