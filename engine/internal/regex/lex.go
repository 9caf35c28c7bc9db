package regex

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"arden/engine/internal/problem"
)

// The characters that courses use for each sign, beside those of plain syntax.
const (
	softEpsilon = "ϵɛ𝜀𝜖𝛆λΛ𝜆єЄ"
	softEmpty   = "Ø⌀ϕφΦ"
	softUnion   = ",∪∨∣"
	softStar    = "∗⋆"
	softConcat  = "·∘⋅•"
	// soft holds every character that is a sign unless the alphabet is known to have it as a symbol.
	soft = softEpsilon + softEmpty + softUnion + softStar + softConcat + "^⁺“„"
)

// commands gives the character for each LaTeX command. A space stands for those that only shape the type.
var commands = map[string]rune{
	"epsilon": 'ε', "varepsilon": 'ε', "eps": 'ε', "lambda": 'ε', "Lambda": 'ε',
	"emptyset": '∅', "varnothing": '∅', "empty": '∅', "phi": '∅', "Phi": '∅',
	"cup": '|', "mid": '|', "vert": '|', "lor": '|', "vee": '|', "ast": '*', "star": '*',
	"cdot": ' ', "circ": ' ', "left": ' ', "right": ' ', "big": ' ', "Big": ' ', "bigl": ' ', "bigr": ' ', "quad": ' ',
}

// IsEpsilonWord reports whether a whole word is a usual way to spell out the empty word.
func IsEpsilonWord(word string) bool {
	return slices.Contains([]string{"eps", "epsilon", "lambda", "varepsilon"}, strings.ToLower(word))
}

// lexeme is a sign in plain syntax's own character, or a symbol.
type lexeme struct {
	sign       rune // 0 for a symbol, and '⁺' for a plus that can only be repetition
	symbol     string
	at, length int
}

type lexer struct {
	Dialect
	text []rune
	out  []lexeme
	// names is nil if the alphabet has no long ones. offset is the place that is being read, in bytes.
	names  *Names
	offset int
}

func (l *lexer) run() error {
	if long := l.longNames(); long != nil {
		l.names = FindNames(string(l.text), long)
	}
	for at := 0; at < len(l.text); {
		next, err := l.read(at)
		if err != nil {
			return err
		}
		if next.at = at; next.sign != ' ' {
			l.out = append(l.out, next)
		}
		for end := at + next.length; at < end; at++ {
			l.offset += utf8.RuneLen(l.text[at])
		}
	}
	return nil
}

func (l *lexer) read(at int) (lexeme, error) {
	r := l.text[at]
	switch {
	case r == '\\':
		return l.escaped(at)
	case r == '"' || OpensQuote(r) && !l.literal(r):
		name, used := Unquote(l.text[at:])
		if used == 0 {
			return lexeme{}, problem.New("This quote is never closed.").
				Fix(`Close it, or write \" for the symbol itself.`).At(0, at+1, 1)
		}
		if name == "" {
			return lexeme{sign: 'ε', length: used}, nil
		}
		return lexeme{symbol: name, length: used}, nil
	case unicode.IsSpace(r):
		return lexeme{sign: ' ', length: 1}, nil
	case strings.ContainsRune(reserved, r):
		return lexeme{sign: r, length: 1}, nil
	case strings.ContainsRune(soft, r) && !l.literal(r):
		return l.softSign(at), nil
	}
	if length := l.epsilonWord(at); length > 0 {
		return lexeme{sign: 'ε', length: length}, nil
	}
	if l.names != nil {
		if name := l.names.Longest(l.offset); name != "" {
			return lexeme{symbol: name, length: utf8.RuneCountInString(name)}, nil
		}
	}
	return lexeme{symbol: string(r), length: 1}, nil
}

func (l *lexer) literal(r rune) bool { return l.Plain || slices.Contains(l.Alphabet, string(r)) }

// word returns the run of ASCII letters at a place.
func (l *lexer) word(at int) string {
	end := at
	for end < len(l.text) && end-at < 16 && isLetter(l.text[end]) {
		end++
	}
	return string(l.text[at:end])
}

func isLetter(r rune) bool { return r < unicode.MaxASCII && unicode.IsLetter(r) }

// epsilonWord measures a spelt-out ε that stands between non-letters, unless the alphabet could spell it too.
func (l *lexer) epsilonWord(at int) int {
	if l.Plain || at > 0 && isLetter(l.text[at-1]) {
		return 0
	}
	word := l.word(at)
	if !IsEpsilonWord(word) || slices.Contains(l.Alphabet, word) || !strings.ContainsFunc(word, func(r rune) bool { return !l.literal(r) }) {
		return 0
	}
	return len(word)
}

// longNames lists the alphabet's long names that may stand without quotes, since its letters could not spell them.
func (l *lexer) longNames() (names []string) {
	for _, name := range l.Alphabet {
		if len(name) > 1 && strings.ContainsFunc(name, func(r rune) bool { return !l.literal(r) }) {
			names = append(names, name)
		}
	}
	return names
}

func (l *lexer) escaped(at int) (lexeme, error) {
	if at+1 == len(l.text) {
		return lexeme{}, problem.New("Nothing follows this backslash.").Fix(`Write \\ for the symbol itself.`).At(0, at+1, 1)
	}
	word := l.word(at + 1)
	if sign, ok := commands[word]; ok && !l.Plain {
		return lexeme{sign: sign, length: 1 + len(word)}, nil
	}
	return lexeme{symbol: string(l.text[at+1]), length: 2}, nil
}

func (l *lexer) softSign(at int) lexeme {
	r := l.text[at]
	for _, kind := range [...]struct {
		set  string
		sign rune
	}{{softEpsilon, 'ε'}, {softEmpty, '∅'}, {softUnion, '|'}, {softStar, '*'}, {softConcat, ' '}, {"⁺", '⁺'}} {
		if strings.ContainsRune(kind.set, r) {
			return lexeme{sign: kind.sign, length: 1}
		}
	}
	rest := string(l.text[at:min(at+8, len(l.text))])
	for _, raised := range [...]string{"^*", "^{*}", `^\ast`, `^{\ast}`, "^∗", "^+", "^{+}"} {
		if strings.HasPrefix(rest, raised) {
			if strings.Contains(raised, "+") {
				return lexeme{sign: '⁺', length: len(raised)}
			}
			return lexeme{sign: '*', length: len([]rune(raised))}
		}
	}
	return lexeme{symbol: string(r), length: 1}
}
