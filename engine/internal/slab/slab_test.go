package slab

import "testing"

func TestSlicesStartAsZerosAndNeverShare(t *testing.T) {
	var s Slab[int]
	s.Expect(5)
	var taken [][]int
	for n := range 2 * largestBlock {
		slice := s.Take(n % 50)
		for i, value := range slice {
			if value != 0 {
				t.Fatalf("slice %d starts with %d", n, value)
			}
			slice[i] = n
		}
		taken = append(taken, append(slice, n))
	}
	for n, slice := range taken {
		for _, value := range slice {
			if value != n || len(slice) != n%50+1 {
				t.Fatalf("slice %d is %v", n, slice)
			}
		}
	}
}
