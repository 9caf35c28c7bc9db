// Package problem is how the engine says no: what is wrong, where, and what to do about it.
package problem

import (
	"errors"
	"fmt"
	"strconv"
)

// Problem is an error, or a note on how an unclear input was read.
type Problem struct {
	Message string
	Remedy  string
	// Line and Column count from 1 and are 0 when unknown. Column and Length are in code points.
	Line, Column, Length int
	// Limit marks input that is sound but too large.
	Limit bool
}

// New makes a problem from a formatted message. Like Fix and Over, it has hundreds of callers, none of them
// in a hurry, and a copy in each would add to what a first visit downloads.
//
//go:noinline
func New(format string, args ...any) *Problem {
	return &Problem{Message: fmt.Sprintf(format, args...)}
}

// Fix adds the remedy.
//
//go:noinline
func (p *Problem) Fix(format string, args ...any) *Problem {
	p.Remedy = fmt.Sprintf(format, args...)
	return p
}

// At adds the place.
func (p *Problem) At(line, column, length int) *Problem {
	p.Line, p.Column, p.Length = line, column, length
	return p
}

func (p *Problem) Error() string {
	text := p.Message
	switch {
	case p.Line > 0 && p.Column > 0:
		text = fmt.Sprintf("line %d, column %d: %s", p.Line, p.Column, text)
	case p.Line > 0:
		text = fmt.Sprintf("line %d: %s", p.Line, text)
	case p.Column > 0:
		text = fmt.Sprintf("column %d: %s", p.Column, text)
	}
	if p.Remedy != "" {
		text += " " + p.Remedy
	}
	return text
}

// From returns the problem that err is or wraps, or makes one of its text.
func From(err error) *Problem {
	if p, ok := errors.AsType[*Problem](err); ok {
		return p
	}
	return &Problem{Message: err.Error()}
}

// Count writes a number with commas between the thousands.
func Count(n int) string {
	digits := strconv.Itoa(n)
	for i := len(digits) - 3; i > 0 && digits[i-1] != '-'; i -= 3 {
		digits = digits[:i] + "," + digits[i:]
	}
	return digits
}

// Excerpt shortens a user's text so that a message can quote it.
func Excerpt(text string) string {
	const most = 40
	if runes := []rune(text); len(runes) > most {
		return string(runes[:most]) + "…"
	}
	return text
}
