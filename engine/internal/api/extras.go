//go:build !lean

package api

// The lean build, which a first visit loads, does without these operations. The page asks the full build for them.
func init() {
	ops["import"] = op((*Server).load)
	ops["export"] = op((*Server).export)
	ops["handout"] = op((*Server).handout)
	ops["check"] = op((*Server).check)
	ops["homework"] = op((*Server).homework)
	ops["task"] = op((*Server).task)
	ops["attempt"] = op((*Server).attempt)
	ops["exercise"] = op((*Server).exercise)
}
