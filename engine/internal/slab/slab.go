// Package slab cuts many small slices from a few large ones. In WebAssembly an allocation costs more than most of
// the solver's moves. A slice keeps its whole block alive, so a slab suits values that end together.
package slab

// Slab is ready for use as its zero value.
type Slab[T any] struct {
	block []T
	used  int
}

// Expect makes room for n values in one block.
func (s *Slab[T]) Expect(n int) { s.block, s.used = make([]T, min(n, largestBlock)), 0 }

// Blocks start small, for small automata, and double up to a size that wastes little.
const firstBlock, largestBlock = 16, 128

// Take returns n zero values. Appending to them never reaches another slice's.
func (s *Slab[T]) Take(n int) []T {
	if s.used+n > len(s.block) {
		if n > largestBlock/4 {
			return make([]T, n)
		}
		s.block, s.used = make([]T, min(max(2*len(s.block), 2*n, firstBlock), largestBlock)), 0
	}
	s.used += n
	return s.block[s.used-n : s.used : s.used]
}
