package exchange

import (
	"regexp"
	"slices"
	"strings"

	"arden/engine/internal/problem"
)

const (
	statePattern  = `(\{[^{}]*\}|[^\s,(){}:;=→>-]+)`
	targetPattern = `(\{[^{}]*\}|\([^()]*\)|[^\s,(){};=]+)`
	arrowPattern  = `(?:[-–—=]+>|→|⟶|↦)`
)

// transitionForm is a way to write a transition, with the groups that hold its label and its target. The first is the source.
type transitionForm struct {
	*regexp.Regexp
	label, to int
}

func form(pattern string, label, to int) transitionForm {
	return transitionForm{regexp.MustCompile(strings.NewReplacer("STATE", statePattern, "TARGET", targetPattern, "ARROW", arrowPattern).Replace(pattern)), label, to}
}

var transitionForms = []transitionForm{
	form(`\(\s*\(\s*STATE\s*,\s*([^\s()]+)\s*\)\s*,\s*TARGET\s*\)`, 2, 3),                      // ((p,a),q)
	form(`(?:[δ∂Δ𝛿]|\b\w+)?\s*\(\s*STATE\s*,\s*([^()]+?)\s*\)\s*(?:=|ARROW)\s*TARGET`, 2, 3),   // δ(p,a) = q
	form(`^STATE\s*ARROW\s*STATE\s*(?::|\bon\b|\[|\()\s*(?:label\s*=)?"?(.+?)"?[\])]?$`, 3, 2), // p -> q : a
	form(`^STATE\s*[-–—]+\s*[(\[]?([^\s>-].*?|-)[)\]]?\s*[-–—]*(?:>|→)\s*TARGET$`, 2, 3),       // p -a-> q
	form(`^STATE\s*[,:\s]\s*(\S.*?)\s*ARROW\s*(.+)$`, 2, 3),                                    // p, a -> q
	form(`\(\s*STATE\s*,\s*([^\s,()]+)\s*,\s*STATE\s*\)`, 2, 3),                                // (p,a,q)
	form(`^"?STATE"?\s*[,;\t]\s*("[^"]*"|[^\s,;]+)\s*[,;\t]\s*"?STATE"?$`, 2, 3),               // p,a,q
}

var (
	fiveTuple   = regexp.MustCompile(`^(?:\S+\s*=\s*)?[(⟨<]\s*(\{.*?\}|\S+?)\s*,\s*(\{.*?\}|\S+?)\s*,\s*(\{.*\}|\S+?)\s*,\s*(\{.*?\}|\S+?)\s*,\s*(\{.*?\}|\S+?)\s*[)⟩>]`)
	tapeMove    = regexp.MustCompile(`,\s*[^\s,()]+\s*,\s*[LRS]\s*\)`)
	stackMove   = regexp.MustCompile(`\([^(),]+,[^(),]+,[^(),]+\)\s*(=|` + arrowPattern + `)\s*\{?\s*\(`)
	production  = regexp.MustCompile(`^<?\p{Lu}\w*'?>?\s*(` + arrowPattern + `|::=)\s*[^:\[(]*$`)
	tripleTitle = regexp.MustCompile(`(?i)^(from|source|src|state|current)`)
	setOpening  = regexp.MustCompile(`^(\S+\s*[=:]\s*)?[{}\s,]*$`)
)

func isHomework(text string) bool {
	return slices.ContainsFunc(typedLines(text), func(line typedLine) bool {
		what, _ := declared(line.text)
		return what == "" && (production.MatchString(line.text) || tapeMove.MatchString(line.text) ||
			slices.ContainsFunc(transitionForms, func(f transitionForm) bool { return f.MatchString(line.text) }))
	})
}

// readHomework reads transitions in any of the ways that are written by hand, with declarations or a five-tuple.
func readHomework(text string, d *draft) error {
	for _, whole := range typedLines(text) {
		parts := []string{whole.text}
		if strings.Count(whole.text, "=")+strings.Count(whole.text, ">")+strings.Count(whole.text, "→") > 1 {
			parts = splitList(strings.ReplaceAll(whole.text, ";", "\n"))
		}
		if slices.ContainsFunc(parts, func(part string) bool { return !strings.ContainsAny(part, "=→>") }) {
			parts = strings.Split(whole.text, "; ")
		}
		for _, part := range parts {
			if err := d.homeworkLine(typedLine{strings.TrimRight(strings.TrimSpace(part), ".,;"), whole.number}); err != nil {
				return err
			}
		}
	}
	return nil
}

func (d *draft) homeworkLine(line typedLine) error {
	switch {
	case stackMove.MatchString(line.text):
		return otherMachine(pushdown)
	case tapeMove.MatchString(line.text) && strings.Count(line.text, ",") > 2 && !strings.Contains(line.text, "{"):
		return otherMachine(turing)
	case d.declare(line.text):
		return nil
	case production.MatchString(line.text) && !strings.Contains(line.text, " on "):
		return otherMachine(grammar)
	}
	if m := fiveTuple.FindStringSubmatch(line.text); m != nil && !strings.HasPrefix(m[1], "(") && !strings.Contains(m[3], ")") == !strings.HasPrefix(m[3], "{") {
		d.tuple(m[1:])
		if line.text = m[3]; !strings.HasPrefix(m[3], "{") {
			return nil
		}
	}
	for _, f := range transitionForms {
		if all := f.FindAllStringSubmatch(line.text, -1); all != nil {
			return d.transitions(f, all, line)
		}
	}
	if fields := strings.Fields(line.text); len(fields) == 3 && len(d.arrows) > 0 && d.byID[fields[0]] != nil {
		d.connect(fields[0], fields[1], fields[2], line.number)
		return nil
	}
	if setOpening.MatchString(line.text) {
		return nil
	}
	return d.passOver(line, "δ(q0, a) = q1")
}

func (d *draft) transitions(f transitionForm, all [][]string, line typedLine) error {
	for _, m := range all {
		from, label, to := m[1], strings.Trim(m[f.label], `"`), m[f.to]
		switch {
		case len(d.arrows) == 0 && tripleTitle.MatchString(from) && len(label) > 3:
		case strings.HasPrefix(to, "(") && strings.Contains(to, ","):
			return otherMachine(mealy).At(line.number, 0, 0)
		case strings.HasPrefix(from, "{"):
			// Where states are sets, a set is one state.
			d.connect(strings.ReplaceAll(from, " ", ""), label, strings.ReplaceAll(to, " ", ""), line.number)
		default:
			d.node(from)
			for _, name := range names(to) {
				d.connect(from, label, name, line.number)
			}
		}
	}
	if len(d.arrows) > problem.MaxTransitions {
		d.arrows = d.arrows[:problem.MaxTransitions+1]
	}
	return nil
}

// tuple takes in (Q, Σ, δ, q0, F). Parts that are only names are declared on other lines.
func (d *draft) tuple(parts []string) {
	for i, keyword := range []string{"states", "alphabet", "", "start", "accept"} {
		if keyword != "" && (strings.HasPrefix(parts[i], "{") || keyword == "start" || keyword == "accept" && len(parts[i]) > 1) {
			d.declare(keyword + ": " + parts[i])
		}
	}
}
