package derive

import "arden/engine/internal/view"

// This file has what "Why?" opens, for everything but the laws.

func rule(title, statement, condition, proof string) *view.Rule {
	return &view.Rule{Title: title, Statement: say(statement), Condition: say(condition), Proof: say(proof)}
}

func equationRule() *view.Rule {
	return rule("A state’s equation", "$X = aY + bZ + …$, and $+ ε$ if the state accepts", "",
		"Let $X$ be the words that lead from a state to acceptance. Such a word is empty, if the state accepts, or it begins with the label of an edge, and the rest is accepted from where that edge leads.")
}

func incomingRule() *view.Rule {
	return rule("A state’s incoming equation", "$X = Ya + Zb + …$, and $+ ε$ if it is a start state", "",
		"Let $X$ be the words that lead from the start to a state. Such a word is empty, if this is a start state, or it ends with the label of an edge, and what comes before leads to where that edge begins.")
}

func startsRule() *view.Rule {
	return rule("The automaton’s language", "The language is the union of the start states’ variables.", "",
		"A word is accepted exactly if it leads from some start state to acceptance, and that state’s variable stands for those words.")
}

func acceptsRule() *view.Rule {
	return rule("The automaton’s language", "The language is the union of the accepting states’ variables.", "",
		"A word is accepted exactly if it leads from the start to some accepting state, and that state’s variable stands for those words.")
}

const ardenCondition = "It is the only solution if $ε$ is not in $A$. If $ε$ is in $A$, as on a cycle of empty moves, larger sets may solve the equation too. " +
	"The least solution is still the state’s language, because each word of that is read along a path that ends."

func ardenRule() *view.Rule {
	return rule("Arden’s rule", "The least solution of $X = AX + B$ is $A*B$.", ardenCondition,
		"Put the equation into itself again and again: $X = B + AB + AAB + …$, so every solution contains $A*B$, and $A*B$ is itself a solution. "+
			"In a larger one, the shortest extra word would be a word of $A$ followed by an extra word. If $ε$ is not in $A$, that extra word is shorter still, which cannot be.")
}

func mirroredArdenRule() *view.Rule {
	return rule("Arden’s rule", "The least solution of $X = XA + B$ is $BA*$.", ardenCondition,
		"Put the equation into itself again and again: $X = B + BA + BAA + …$, so every solution contains $BA*$, and $BA*$ is itself a solution. "+
			"In a larger one, the shortest extra word would be an extra word followed by a word of $A$. If $ε$ is not in $A$, that extra word is shorter still, which cannot be.")
}

func substituteRule() *view.Rule {
	return rule("Substitution", "If $X = r$, then $r$ may stand wherever $X$ does.",
		"The variable goes away only if it is not in $r$. That is why Arden’s rule comes first.",
		"Both name the same set of words, so an equation that held with one holds with the other.")
}

func multiplyRule() *view.Rule {
	return rule("Multiplying out", "$r(s + t) = rs + rt$, and $(s + t)r = sr + tr$", "The order of the factors must be kept: $rs$ is not $sr$.",
		"A word of $r$ followed by a word of $s$ or of $t$ is a word of $rs$ or a word of $rt$.")
}

func collectRule() *view.Rule {
	return rule("Collecting terms", "$rX + sX = (r|s)X$, and $Xr + Xs = X(r|s)$", "",
		"Two edges between the same states offer a choice of labels. One edge labelled with their union offers the same choice.")
}

func trimRule() *view.Rule {
	return rule("Useless states", "A state matters only if it lies on a path from a start state to an accepting one.", "",
		"Each accepted word follows such a path. Removing a state that is on none of them removes no path, and adds none.")
}

func endsRule() *view.Rule {
	return rule("A new start and a new end", "One start state with no edge in, and one accepting state with no edge out.", "",
		"The new edges read nothing, so the same words are accepted. Every old state now lies between the two new ones, so all can be removed in the same way.")
}

func orderRule() *view.Rule {
	return rule("The order", "Every order gives a right answer. Some give much shorter ones.", "",
		"Removing a state copies its incoming labels once per way out, its outgoing labels once per way in, and its loop once per pair. "+
			"Counting those letters, as Delgado and Morais proposed, tells which state is cheapest now. It need not be the best in the end.")
}

func removeRule() *view.Rule {
	return rule("Removing a state", "A state can go once every path through it has a bypass.", "",
		"An accepting path that used the state can take the new edges instead, and reads the same word. So the language is unchanged.")
}

// bypassParts names the four parts of a bypass, each in its colour.
func bypassParts() (old, in, loop, out view.Token) {
	word := func(role view.Role, text string) view.Token {
		return view.Token{Kind: view.TokenText, Text: text, Role: role}
	}
	return word(view.RoleDirect, "old"), word(view.RoleIn, "in"), word(view.RoleLoop, "loop"), word(view.RoleOut, "out")
}

// BypassLabel is the formula for the label of a bypass, which the rule and the hints both give.
func BypassLabel() []view.Token {
	old, in, loop, out := bypassParts()
	return say("%$+$% %% %", old, in, loop, view.Token{Kind: view.TokenStar, Role: view.RoleLoop}, out)
}

func bypassRule() *view.Rule {
	old, in, loop, out := bypassParts()
	return &view.Rule{
		Title:     "Bypassing a state",
		Statement: say("The new label is %.", BypassLabel()),
		Condition: say("It is needed for every pair of a way in and a way out, also where both are at the same neighbour."),
		Proof: say("A path between two neighbours takes the % direct edge, or it comes % to the state, goes round its % any number of times, and goes %. "+
			"In the equations, this is Arden’s rule followed by a substitution.", old, in, loop, out),
	}
}

func gaussRule() *view.Rule {
	return rule("Gaussian elimination", "Forwards, clear each variable from its own equation and those of the later states. Backwards, put each solved variable into the earlier ones.", "",
		"Arden’s rule does what dividing by the pivot does for numbers, and substitution does what subtracting rows does. "+
			"After the forward pass the last state’s equation has no variable on its right. Each one before it has only variables that are solved by the time that we come back to it.")
}

func setsRule() *view.Rule {
	return rule("Sets of states", "A word that ends in $a$ leads into a set exactly if the rest of it leads to a state with an $a$-edge into that set.", "",
		"So the words for a set are those for another set followed by $a$, for each symbol $a$, and $ε$ too if the set has a start state. "+
			"The answer is the words for the set of accepting states. States that matter only together are never told apart, which can make the system much smaller.")
}

func kleeneRule() *view.Rule {
	cell := func(role view.Role, sub, sup string) view.Token {
		return view.Token{Kind: view.TokenVariable, Text: "R", Sub: sub, Sup: sup, Role: role}
	}
	return &view.Rule{
		Title: "Kleene’s recurrence",
		Statement: say("%$= % + %(%)*%$", cell("", "i,j", "k"), cell(view.RoleDirect, "i,j", "k−1"),
			cell(view.RoleIn, "i,q", "k−1"), cell(view.RoleLoop, "q,q", "k−1"), cell(view.RoleOut, "q,j", "k−1")),
		Condition: say("Round $k$ allows one more state, $q$. A path may then pass through the first $k$ states as often as it likes, and through no other. Its two ends may be any states."),
		Proof:     say("A path of round $k$ does not pass through $q$, or it can be cut at each visit to $q$. No piece then passes through $q$, so each is a path of the round before."),
	}
}

func searchRule() *view.Rule {
	return rule("The search", "Automata with the same language give equivalent expressions, but of very different lengths.", "",
		"The search solves thousands of automata for this language, each in many orders, and keeps the shortest result. "+
			"Like every answer, that is then checked against your own automaton.")
}

func tradeRule() *view.Rule {
	return rule("Replacing a part", "If $r$ and $s$ have the same words, $s$ may stand wherever $r$ does.", "",
		"The words of an expression depend only on the words of its parts. Elimination makes every copy of a label in the same order, but each copy may have a best order of its own.")
}
