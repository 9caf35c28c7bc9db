package dotgraph

import (
	"fmt"
	"math/cmplx"
)

// point is a place in CSS pixels, with y growing downwards. Complex numbers turn by multiplying.
type point complex128

func (p point) length() float64       { return cmplx.Abs(complex128(p)) }
func (p point) times(k float64) point { return p * point(complex(k, 0)) }

// unit keeps the direction alone. Zero has none, and is taken to point right.
func (p point) unit() point {
	if p == 0 {
		return 1
	}
	return p.times(1 / p.length())
}

// String writes the point for Graphviz, whose y grows upwards.
func (p point) String() string { return fmt.Sprintf("%.1f,%.1f", real(p), 0-imag(p)) }

// curve is a cubic Bézier curve.
type curve [4]point

// samples is how finely a curve is searched. Even on a long edge a step is under two pixels.
const samples = 1000

// arch joins two points by a curve whose middle is moved aside from the straight line.
func arch(from, to, aside point) curve {
	// A cubic's middle moves three quarters as far as its controls.
	third, lift := (to-from)/3, aside*4/3
	return curve{from, from + third + lift, to - third + lift, to}
}

// blossom is de Casteljau's construction with a parameter for each round.
func (c curve) blossom(ts ...float64) point {
	for round, t := range ts {
		for i := range 3 - round {
			c[i] += (c[i+1] - c[i]).times(t)
		}
	}
	return c[0]
}

func (c curve) at(t float64) point { return c.blossom(t, t, t) }

// part returns the curve between two parameters.
func (c curve) part(s, t float64) curve {
	return curve{c.at(s), c.blossom(s, s, t), c.blossom(s, t, t), c.at(t)}
}

func (c curve) reversed() curve { return curve{c[3], c[2], c[1], c[0]} }

// leaving returns the parameter at which the curve is first this far from its start, or else its end.
func (c curve) leaving(distance float64) float64 {
	t := 0.0
	for t < 1 && (c.at(t)-c[0]).length() < distance {
		t += 1.0 / samples
	}
	return t
}

// touches reports whether the curve enters a circle.
func (c curve) touches(centre point, radius float64) bool {
	// The circles in question are states, which a coarse search cannot step over.
	for t := 0.0; t < 1; t += 20.0 / samples {
		if (c.at(t) - centre).length() < radius {
			return true
		}
	}
	return false
}
