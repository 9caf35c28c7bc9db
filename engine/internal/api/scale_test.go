package api

import (
	"fmt"
	"testing"

	"arden/engine/internal/testkit"
)

func BenchmarkScale(b *testing.B) {
	for _, shape := range []string{"chain", "ring"} {
		for _, n := range []int{200, 2000} {
			b.Run(fmt.Sprint(shape, "/", n), func(b *testing.B) {
				job := Job{Text: testkit.Chain(n, shape == "ring"), Method: "arden"}
				for b.Loop() {
					if outline, err := (&Server{}).derive(job); err != nil || !outline.Answer.Verified {
						b.Fatal(err, outline.Answer.Doubt)
					}
				}
			})
		}
	}
}
