package engine_test

import (
	"fmt"

	"arden/engine"
)

func Example() {
	a, err := engine.Read([]byte("start: p\naccept: r\np a p\np b q\nq a r"))
	if err != nil {
		panic(err)
	}
	result, _ := a.Convert(engine.Options{})
	fmt.Println(result.Expression, result.Width, result.Verified)
	difference, _ := a.Check("aa*ba")
	fmt.Println(difference.Word, difference.Accepted)
	difference, _ = a.Check("L = $a^*ba$")
	fmt.Println(difference == nil)
	// Output:
	// a*ba 3 true
	// [b a] true
	// true
}
