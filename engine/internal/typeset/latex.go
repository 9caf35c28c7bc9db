package typeset

import (
	"strings"
	"unicode"

	"arden/engine/internal/regex"
	"arden/engine/internal/view"
)

// LaTeX writes a whole expression for LaTeX's mathematics mode.
func (n Notation) LaTeX(r *regex.Node) string { return strings.TrimSpace(write(r, n.latex)) }

var latexSigns = map[string]string{
	"|": ` \mid `, "+": " + ", "∪": ` \cup `, "ε": `\varepsilon `, "λ": `\lambda `, "Λ": `\Lambda `,
	"∅": `\emptyset `, "*": "^{*}", "…": `\dots `,
}

func (n Notation) latex(t view.Token) string {
	switch t.Kind {
	case view.TokenSymbol, view.TokenBoxed:
		if len(t.Text) == 1 && (unicode.IsLetter(rune(t.Text[0])) || unicode.IsDigit(rune(t.Text[0]))) {
			return t.Text
		}
		return `\texttt{` + EscapeLaTeX(t.Text) + `}`
	}
	text := n.text(t)
	if sign, ok := latexSigns[strings.TrimSpace(text)]; ok {
		return sign
	}
	return text
}

var latexEscapes = strings.NewReplacer(
	`\`, `\textbackslash{}`, "{", `\{`, "}", `\}`, "$", `\$`, "&", `\&`, "#", `\#`, "%", `\%`, "_", `\_`,
	"^", `\textasciicircum{}`, "~", `\textasciitilde{}`, "<", `\textless{}`, ">", `\textgreater{}`, "|", `\textbar{}`,
	"\n", " ",
)

// EscapeLaTeX keeps a user's text as text in LaTeX's text mode.
func EscapeLaTeX(text string) string { return latexEscapes.Replace(text) }
