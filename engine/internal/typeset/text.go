package typeset

import (
	"strings"
	"unicode/utf8"

	"arden/engine/internal/regex"
	"arden/engine/internal/view"
)

// Notation is the signs that a course uses for union and for the empty word.
type Notation struct {
	Union, Epsilon string
}

// Usual is the notation of plain syntax.
var Usual = Notation{Union: "|", Epsilon: "ε"}

// Text writes tokens as one line.
func (n Notation) Text(tokens []view.Token) string {
	var out strings.Builder
	for _, t := range tokens {
		out.WriteString(n.text(t))
	}
	return out.String()
}

// Course writes a whole expression in this notation.
func (n Notation) Course(r *regex.Node) string { return write(r, n.text) }

func write(r *regex.Node, spell func(view.Token) string) string {
	var out strings.Builder
	each(regex.OpUnion, r, func(t view.Token) bool {
		out.WriteString(spell(t))
		return true
	})
	return out.String()
}

var signText = map[view.TokenKind]string{
	view.TokenEmpty: "∅", view.TokenComma: ",", view.TokenStar: "*", view.TokenOpen: "(", view.TokenClose: ")",
	view.TokenEquals: " = ", view.TokenEllipsis: "…",
}

func (n Notation) text(t view.Token) string {
	switch t.Kind {
	case view.TokenText, view.TokenSymbol:
		return t.Text
	case view.TokenBoxed:
		return regex.Symbol(t.Text).Label()
	case view.TokenEpsilon:
		return n.Epsilon
	case view.TokenUnion:
		return n.Union
	case view.TokenPlus:
		return " " + n.Union + " "
	case view.TokenVariable, view.TokenState, view.TokenFold:
		if t.Sup != "" {
			return t.Text + "(" + t.Sub + "," + t.Sup + ")"
		}
		return t.Text + subscript(t.Sub)
	}
	return signText[t.Kind]
}

// subscript uses Unicode's low digits, so that Q₁0 cannot be taken for Q10.
func subscript(sub string) string {
	if strings.Trim(sub, "0123456789") == "" {
		return strings.Map(func(r rune) rune { return r - '0' + '₀' }, sub)
	}
	if utf8.RuneCountInString(sub) == 1 {
		return "_" + sub
	}
	return "_{" + sub + "}"
}

var signWords = map[view.TokenKind]string{
	view.TokenEpsilon: "epsilon", view.TokenEmpty: "the empty set", view.TokenUnion: "or", view.TokenPlus: "or",
	view.TokenComma: "or", view.TokenStar: "star", view.TokenOpen: "group", view.TokenClose: "end group",
	view.TokenEquals: "equals", view.TokenEllipsis: "and so on",
}

// marks names the punctuation that a screen reader would pass over. Each entry is a tab, a mark and its name.
const marks = "\t,comma\t.dot\t;semicolon\t:colon\t!exclamation mark\t?question mark\t'apostrophe\t\"quote\t`backquote\t-minus\t_underscore" +
	"\t(left bracket\t)right bracket\t[left square bracket\t]right square bracket\t{left brace\t}right brace\t<less than\t>greater than" +
	"\t/slash\t\\backslash\t|bar\t*asterisk\t+plus\t=equals\t^caret\t~tilde"

// Speak puts tokens into words for a screen reader: (ab)* is "a b, starred".
func Speak(tokens []view.Token) string {
	var out strings.Builder
	silent := -1
	braceWords := strings.NewReplacer("{}", "the empty set", "{", "the set of", "}", "")
	for i, t := range tokens {
		words := signWords[t.Kind]
		switch {
		case t.Kind == view.TokenText:
			if i > 0 && tokens[i-1].Kind == view.TokenEquals {
				out.WriteString(" ")
			}
			out.WriteString(braceWords.Replace(t.Text))
			continue
		case t.Kind == view.TokenComma && i > 0 && tokens[i-1].Kind == view.TokenState:
			if i+2 < len(tokens) && tokens[i+1].Kind == view.TokenState && tokens[i+2].Kind != view.TokenComma {
				out.WriteString(" and")
			} else {
				out.WriteString(",")
			}
			continue
		case t.Kind == view.TokenOpen && (i == 0 || tokens[i-1].Kind == view.TokenText) && starredAt(tokens, i) > 0:
			silent = starredAt(tokens, i)
			continue
		case i == silent:
			out.WriteString(",")
			continue
		case t.Kind == view.TokenStar && i > 0 && tokens[i-1].Kind == view.TokenClose:
			words = "starred"
			if i+1 < len(tokens) && tokens[i+1].Kind != view.TokenText {
				words += ","
			}
		case t.Text == " ":
			words = "space"
		case t.Sup != "":
			words = t.Text + " " + t.Sub + " of round " + t.Sup
		case words == "":
			words = strings.TrimSpace(t.Text + " " + t.Sub)
			if _, rest, ok := strings.Cut(marks, "\t"+words); ok && len(words) == 1 && (t.Kind == view.TokenSymbol || t.Kind == view.TokenBoxed) {
				name, _, _ := strings.Cut(rest, "\t")
				words = "the symbol " + name
			}
		}
		if text := out.String(); text != "" && !strings.HasSuffix(text, " ") {
			out.WriteString(" ")
		}
		out.WriteString(words)
	}
	return out.String()
}

// starredAt finds the bracket that closes the one at open, if no other comes between and a star follows.
// A union counts only if the star ends the formula, since a listener could not tell where else the group began.
func starredAt(tokens []view.Token, open int) int {
	union := false
	for i := open + 1; i+1 < len(tokens) && tokens[i].Kind != view.TokenOpen; i++ {
		union = union || tokens[i].Kind == view.TokenUnion || tokens[i].Kind == view.TokenPlus
		if tokens[i].Kind == view.TokenClose {
			if tokens[i+1].Kind == view.TokenStar && (!union || i+2 == len(tokens) || tokens[i+2].Kind == view.TokenText) {
				return i
			}
			break
		}
	}
	return 0
}
