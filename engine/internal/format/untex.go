package format

import (
	"strconv"
	"strings"
	"unicode"

	"arden/engine/internal/regex"
	"arden/engine/internal/typeset"
)

// texSigns gives the character for a command. The Greek letters come from typeset, which writes them.
var texSigns = map[string]string{
	"varepsilon": "ε", "epsilon": "ε", "eps": "ε", "emptyset": "∅", "varnothing": "∅", "empty": "∅",
	"cup": "∪", "mid": "|", "vert": "|", "ast": "*", "star": "*", "cdot": "·", "prime": "'", "ldots": "..", "dots": "..",
	"to": "→", "rightarrow": "→", "Rightarrow": "→", "longrightarrow": "→", "mapsto": "→", "leftarrow": "←", "leftrightarrow": "↔",
	"lbrace": "{", "rbrace": "}", "langle": "(", "rangle": ")", "quad": " ", "qquad": " ", "space": " ", "newline": "\n",
	"textbackslash": `\`, "textasciicircum": "^", "textasciitilde": "~", "textless": "<", "textgreater": ">", "textbar": "|", "textquotedbl": `"`,
}

// texDropped lists the commands whose first argument is not text.
var texDropped = map[string]bool{"begin": true, "end": true, "color": true, "textcolor": true, "hspace": true, "vspace": true, "label": true, "cline": true, "tag": true}

// Untex turns LaTeX into the text that it shows: $q_{0}$ is q0, and \{a\} is {a}.
// With quoteTyped, what stands in typewriter type is put in quotes, as one symbol.
func Untex(text string, quoteTyped bool) string {
	var out strings.Builder
	runes := []rune(text)
	for i := 0; i < len(runes); i++ {
		switch r := runes[i]; {
		case r == '\\' && i+1 < len(runes):
			var shown string
			shown, i = texCommand(runes, i+1, quoteTyped)
			out.WriteString(shown)
		case r == '~' || r == '&':
			out.WriteByte(' ')
		case r == '^' && strings.HasPrefix(strings.TrimPrefix(string(runes[i+1:min(i+3, len(runes))]), "{"), "+"):
			out.WriteRune(r)
		case !strings.ContainsRune("${}_^", r):
			out.WriteRune(r)
		}
	}
	return out.String()
}

// texCommand reads the command whose name begins here, and returns what it shows and where it ends.
func texCommand(runes []rune, at int, quoteTyped bool) (shown string, last int) {
	end := at
	for end < len(runes) && runes[end] < unicode.MaxASCII && unicode.IsLetter(runes[end]) {
		end++
	}
	if end == at {
		switch r := runes[at]; {
		case r == '\\':
			return "\n", at
		case strings.ContainsRune("()[]!", r):
			return "", at
		case strings.ContainsRune(",;:", r):
			return " ", at
		}
		return string(runes[at]), at
	}
	name := string(runes[at:end])
	argument, after := "", end
	if texDropped[name] || name == "xrightarrow" || name == "texttt" || name == "textsf" {
		argument, after = TexGroup(runes, end)
	}
	switch {
	case texDropped[name]:
		return "", after - 1
	case name == "xrightarrow":
		// No arrow has an arrow for its label, and each would read the same text once more.
		return " -" + Untex(strings.ReplaceAll(argument, `\xrightarrow`, ""), false) + "-> ", after - 1
	case name == "texttt" && quoteTyped:
		return regex.Quote(Untex(argument, false)), after - 1
	case name == "textsf" && strings.HasPrefix(argument, "U+"):
		if code, err := strconv.ParseInt(argument[2:], 16, 32); err == nil {
			return string(rune(code)), after - 1
		}
	}
	if sign, ok := texSigns[name]; ok {
		return sign, end - 1
	}
	return typeset.Greek(name), end - 1
}

// TexGroup returns what is between the braces that open here, and the place after them. With none, that is here.
func TexGroup(runes []rune, at int) (inside string, after int) {
	// An argument longer than this is a fault in the file, and searching on from each would take quadratic time.
	const longest = 2000
	depth := 0
	for i := at; i < min(len(runes), at+longest) && runes[at] == '{'; i++ {
		switch runes[i] {
		case '\\':
			i++
		case '{':
			depth++
		case '}':
			if depth--; depth == 0 {
				return string(runes[at+1 : i]), i + 1
			}
		}
	}
	return "", at
}
