package exchange

import (
	"regexp"
	"slices"
	"strings"
	"unicode"

	"arden/engine/internal/format"
	"arden/engine/internal/problem"
	"arden/engine/internal/regex"
)

// This file has what the formats that people type share: their lines, and the declarations among them.

// straighten undoes a word processor's quotes and dashes.
var straighten = strings.NewReplacer("“", `"`, "”", `"`, "„", `"`, "‘", "'", "’", "'", "–>", "->", "—>", "->", "−>", "->")

var (
	isLaTeX     = regexp.MustCompile(`\\[a-zA-Z]{2}|\\[{(\[]|\$[^$\n]+\$|_\{`)
	digitIndex  = regexp.MustCompile(`_\{?(\d+)\}?`)
	bullet      = regexp.MustCompile(`^(\d+[.)]|\(\d+\)|[•·]|-)\s+`)
	declaration = regexp.MustCompile(`(?i)^(?:the\s+|set of\s+)*(start(?:ing)?|initial|accept(?:ing|ance|s)?|finals?|end|states|(?:input\s+)?(?:alphabet|symbols)|sigma|Σ|Q|F|I|S|q0)` +
		`(?:\s+states?|\s+state\(s\))?(?:\s*\([^()]*\)|\s+\S{1,2}\b)??\s*(?:[:=]|\s(?:is|are)\b:?)\s*(.*?)\.?$`)
)

// typedLine is a line that says something, with LaTeX turned into the text that it shows.
type typedLine struct {
	text   string
	number int
}

func typedLines(text string) (lines []typedLine) {
	latex := strings.ContainsAny(text, `\$_`) && isLaTeX.MatchString(text)
	number := 0
	for line := range strings.SplitSeq(text, "\n") {
		if number++; latex {
			line = format.Untex(uncommented(line), false)
		}
		for part := range strings.SplitSeq(line, "\n") {
			if part = strings.TrimSpace(plainIndexes(straighten.Replace(part))); part != "" && !isComment(part) {
				lines = append(lines, typedLine{part[len(bullet.FindString(part)):], number})
			}
		}
	}
	return lines
}

func isComment(line string) bool {
	return strings.HasPrefix(line, "#") || strings.HasPrefix(line, "//")
}

// plainIndexes makes q₀, q_0 and q_{0} all q0.
func plainIndexes(text string) string {
	if text = format.PlainDigits(text); !strings.Contains(text, "_") {
		return text
	}
	return digitIndex.ReplaceAllString(text, "$1")
}

// uncommented drops LaTeX's comments.
func uncommented(text string) string {
	if !strings.Contains(text, "%") {
		return text
	}
	return texComment.ReplaceAllString(text, "$1$2")
}

var noStates = []string{"∅", "Ø", "ø", "⌀", "φ", "ϕ", "Φ", "-", "--", "---", "–", "—", "−", "{}", "[]", "none", "null", "empty", "phi"}

// names reads a set of states as people write one.
func names(text string) (list []string) {
	text = strings.TrimSpace(text)
	if len(text) > 1 && slices.Contains([]string{"{}", "[]", "()"}, text[:1]+text[len(text)-1:]) {
		text = text[1 : len(text)-1]
	}
	members := strings.FieldsFunc(text, func(r rune) bool { return strings.ContainsRune(" \t\n\f\r,;", r) })
	if strings.ContainsAny(text, `"{`) {
		members = member.FindAllString(text, -1)
	}
	for _, name := range members {
		if name[0] == '"' {
			name, _ = regex.Unquote([]rune(name))
		} else if slices.Contains(noStates, strings.ToLower(name)) || slices.Contains(noStates, name) || name == "and" {
			continue
		}
		list = append(list, name)
	}
	return list
}

var member = regexp.MustCompile(`"(?:[^"\\]|\\.)*"|\{[^{}]+\}|[^\s,;]+`)

// declared tells what a line declares: start, accept, states or alphabet. Single capitals count only before a set.
func declared(line string) (what, rest string) {
	if !strings.ContainsAny(line, ":=") && !strings.ContainsFunc(line, unicode.IsSpace) {
		return "", ""
	}
	m := declaration.FindStringSubmatch(line)
	if m == nil {
		return "", ""
	}
	word, isSet := strings.ToLower(m[1]), strings.HasPrefix(m[2], "{") || m[2] == "∅"
	switch {
	case word == "states" || word == "q" && isSet:
		return "states", m[2]
	case strings.HasPrefix(word, "start") || word == "initial" || isSet && (word == "i" || word == "s" || word == "q0"):
		return "start", m[2]
	case strings.HasPrefix(word, "acc") || strings.HasPrefix(word, "final") || word == "end" || word == "f" && isSet:
		return "accept", m[2]
	case len(word) > 2 || word == "σ":
		return "alphabet", m[2]
	}
	return "", ""
}

// declare takes in a line if it is a declaration.
func (d *draft) declare(line string) bool {
	what, rest := declared(line)
	if what != "alphabet" {
		rest, _, _ = strings.Cut(rest, " # ")
	}
	if _, value, ok := strings.Cut(rest, "="); ok {
		rest = value // as in "Final states: F = {q2}"
	}
	for _, name := range names(rest) {
		switch what {
		case "start":
			d.node(name).Start = true
		case "accept":
			d.node(name).Accept = true
		case "states":
			d.node(name)
		default:
			if !spellsEmpty(name) {
				d.alphabet = append(d.alphabet, name)
			}
		}
	}
	return what != ""
}

// skippedLine is a line that was not understood. amid is set if it stands where a title would not.
type skippedLine struct {
	typedLine
	amid bool
}

func (d *draft) passOver(line typedLine, amid bool) {
	d.skipped = append(d.skipped, skippedLine{line, amid})
}

// noteSkipped tells of each line that was passed over and could matter. A title that names no state goes unremarked.
func (d *draft) noteSkipped() {
	isState := func(word string) bool { return d.byID[word] != nil }
	slices.SortStableFunc(d.skipped, func(a, b skippedLine) int { return a.number - b.number })
	for _, line := range d.skipped {
		if line.amid || slices.ContainsFunc(strings.Fields(line.text), isState) ||
			slices.ContainsFunc(strings.FieldsFunc(line.text, func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) }), isState) {
			d.Note(problem.New("“%s” is passed over.", problem.Excerpt(line.text)).At(line.number, 0, 0))
		}
	}
}
