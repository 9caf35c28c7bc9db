package automaton

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"arden/engine/internal/regex"
)

// SplitWord cuts typed text into symbols, preferring the alphabet's longest names. Spaces, commas and
// quotes only separate, and ε stands for nothing, unless the alphabet has them.
func SplitWord(text string, alphabet []string) []string {
	word := []string{}
	for text != "" {
		r, size := utf8.DecodeRuneInString(text)
		known := ""
		for _, symbol := range alphabet {
			if len(symbol) > len(known) && strings.HasPrefix(text, symbol) {
				known = symbol
			}
		}
		if known != "" {
			word, size = append(word, known), len(known)
		} else if !unicode.IsSpace(r) && !strings.ContainsRune(`,"“”εϵλΛ`, r) {
			word = append(word, string(r))
		}
		text = text[size:]
	}
	return word
}

// JoinWord writes a word as one would type it: with spaces between the symbols if any has a long name.
func JoinWord(word []string) string {
	if slices.ContainsFunc(word, func(s string) bool { return utf8.RuneCountInString(s) > 1 }) {
		return strings.Join(word, " ")
	}
	return strings.Join(word, "")
}

// QuoteWord writes a word in double quotes, so that the empty word can be seen.
func QuoteWord(word []string) string { return regex.Quote(JoinWord(word)) }
