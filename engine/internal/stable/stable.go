// Package stable sorts where speed does not matter.
package stable

import "sort"

// Sort is slices.SortStableFunc with one copy of the algorithm for all types. That function is compiled anew for each,
// which adds to what a first visit downloads.
func Sort[T any](list []T, compare func(a, b T) int) {
	if len(list) > 1 {
		sort.SliceStable(list, func(i, j int) bool { return compare(list[i], list[j]) < 0 })
	}
}
