package shorten

import (
	"cmp"
	"slices"

	"arden/engine/internal/regex"
)

// looks is what decides between expressions of equal width. Less is better in each.
type looks struct {
	brackets, height, signs int
	// backwards counts the places that read a*a, where a person would write aa*.
	backwards int
}

// maxAdmired is the width past which nobody reads an answer, so that only its size counts.
const maxAdmired = 400

// compare orders expressions, the better first.
func compare(a, b *regex.Node) int {
	if a.Width != b.Width || a.Width > maxAdmired {
		return cmp.Or(a.Width-b.Width, a.Size-b.Size)
	}
	x, y := looksOf(a), looksOf(b)
	return cmp.Or(x.brackets-y.brackets, x.height-y.height, x.signs-y.signs, x.backwards-y.backwards)
}

// looksOf counts as the courses write, where r? is (ε|r).
func looksOf(n *regex.Node) looks {
	l := looks{signs: n.Size}
	for i, sub := range n.Subs {
		inner := looksOf(sub)
		l.brackets, l.backwards, l.height = l.brackets+inner.brackets, l.backwards+inner.backwards, max(l.height, inner.height)
		if n.Op == regex.OpStar && sub.Op > regex.OpSymbol || n.Op == regex.OpConcat && sub.Op == regex.OpUnion {
			l.brackets++
		}
		if n.Op == regex.OpConcat && sub.Op == regex.OpStar {
			body, rest := sub.Subs[0].Factors(), n.Subs[i+1:]
			if len(rest) >= len(body) && slices.Equal(rest[:len(body)], body) {
				l.backwards++
			}
		}
	}
	if n.Op == regex.OpStar {
		l.height++
	}
	return l
}
