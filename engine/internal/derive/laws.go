package derive

import (
	"slices"

	"arden/engine/internal/regex"
	"arden/engine/internal/typeset"
	"arden/engine/internal/view"
)

// law is a law of regex in a student's words. Its texts are templates for say.
type law struct {
	name, because, statement, proof string
}

var laws = [...]law{
	regex.LawEmptyUnion: {"∅ adds no choice", "a choice of $∅$ offers no word", "$∅|r = r|∅ = r$",
		"$∅$ has no words, so a union with it gains none."},
	regex.LawEmptyConcat: {"∅ blocks the way", "no word gets through $∅$", "$∅r = r∅ = ∅$",
		"A word of $rs$ needs a part from each, and $∅$ has none to give."},
	regex.LawEpsilon: {"the empty word drops out", "$ε$ adds nothing to a word, so it drops out", "$εr = rε = r$",
		"Putting the empty word before or after a word leaves that word as it was."},
	regex.LawDuplicate: {"a repeated choice", "a choice need be listed only once", "$r|r = r$",
		"A union is a set of words, and a set holds a word only once."},
	regex.LawContained: {"one choice covers another", "one choice already has every word of the other", "$r|s = s|r = s$, if every word of $r$ is a word of $s$",
		"The union gains no word from $r$ that $s$ did not give it. The commonest cases are $ε|r* = r*$ and $r|r* = r*$."},
	regex.LawPrefix: {"common beginning", "the common beginning is taken out", "$rs|rt = r(s|t)$",
		"On both sides, a word is a word of $r$ followed by a word of $s$ or of $t$."},
	regex.LawSuffix: {"common end", "the common end is taken out", "$rt|st = (r|s)t$",
		"On both sides, a word is a word of $r$ or of $s$, followed by a word of $t$."},
	regex.LawRollUp: {"zero or more", "zero or more repeats make a star", "$ε|rr* = ε|r*r = r*$, and $ε|r(sr)*s = (rs)*$",
		"$ε$ is no repetition, and $rr*$ or $r*r$ is one or more: together, any number. Likewise $r(sr)*s$ is $rs$ one or more times, bracketed differently."},
	regex.LawStarAbsorbs: {"a star takes in its neighbour", "the star already allows its neighbour", "$r*r* = r*(ε|r) = (ε|r)r* = r*$",
		"The neighbour may be empty, so no word is lost. Its words are repetitions of $r$, so no word is gained."},
	regex.LawDenest: {"nested stars", "both sides mix the same pieces in any order", "$r*(sr*)* = (r*s)*r* = (r|s)*$",
		"Take any sequence of $r$ and $s$ and cut it before each $s$. The first piece is in $r*$ and each other piece is in $sr*$. Cutting after each $s$ gives the other form."},
	regex.LawStarNothing: {"a star of nothing", "repeating nothing gives only the empty word", "$ε* = ∅* = ε$",
		"Every star has the empty word, by repeating no times. Here there is nothing else to build."},
	regex.LawStarStar: {"star of a star", "a second star adds nothing", "$(r*)* = r*$",
		"Several runs of $r$, one after another, are one longer run."},
	regex.LawUnderStar: {"under a star", "the outer star repeats or skips anyway", "$(ε|r)* = r*$, and $(r*|s)* = (r*s*)* = (r|s)*$",
		"A star builds every sequence of its pieces. A piece that is empty, or is itself a sequence of the others, builds nothing new."},
}

func (l law) rule() *view.Rule {
	return &view.Rule{Title: "Simplifying: " + l.name, Statement: say(l.statement), Proof: say(l.proof)}
}

// mainLaw is the first law that is more than dropping an ε.
func mainLaw(rewrites []regex.Rewrite) law {
	return laws[rewrites[max(slices.IndexFunc(rewrites, func(r regex.Rewrite) bool { return r.Law != regex.LawEpsilon }), 0)].Law]
}

// maxInstance is the most tokens with which a sentence shows a law at work.
const maxInstance = 36

// tellLaws names each law that was used, and shows the first two at work where they are short enough.
func (w *writer) tellLaws(rewrites []regex.Rewrite) (sentence, reason []view.Token) {
	var seen []regex.Law
	var names, others [][]view.Token
	sentence = say("Simplify: ")
	for _, r := range rewrites {
		if slices.Contains(seen, r.Law) {
			continue
		}
		l := laws[r.Law]
		seen, names = append(seen, r.Law), append(names, say("%", l.name))
		if len(seen) > 2 {
			others = append(others, say("“%”", l.name))
			continue
		}
		if len(seen) == 2 {
			sentence = say("%; and ", sentence)
		}
		sentence = say("%%", sentence, say(l.because))
		if r.Law != regex.LawEpsilon && r.Before != nil && r.Before.Size+r.After.Size <= maxInstance {
			sentence = say("%, so %$=$%", sentence, typeset.Expression(r.Before, maxInstance), typeset.Expression(r.After, maxInstance))
		}
	}
	if others != nil {
		sentence = say("%. Also used: %", sentence, typeset.List(others))
	}
	return say("%.", sentence), typeset.List(names)
}
