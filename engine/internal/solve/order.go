package solve

import (
	"cmp"
	"container/heap"
	"iter"

	"arden/engine/internal/regex"
)

// Strategy chooses the next state when the user has not.
type Strategy uint8

// The strategies.
const (
	LeastGrowth       Strategy = iota // the Delgado–Morais weight
	FewestConnections                 // ways in times ways out
	AsListed                          // the order of the automaton's states
)

// Order is the states to remove first, and the strategy for the rest.
type Order struct {
	First    []int
	Strategy Strategy
}

// load sums up the edges at a state. Its loop counts as neither a way in nor a way out.
type load struct {
	ins, outs               int
	inWidth, outWidth, loop int
	dirty                   bool
}

func (s *System) weigh(x, y int, coef *regex.Node, sign int) {
	if coef == regex.Empty {
		return
	}
	if x == y {
		s.loads[x].loop += sign * coef.Width
	} else {
		s.loads[x].outs += sign
		s.loads[x].outWidth += sign * coef.Width
		s.loads[y].ins += sign
		s.loads[y].inWidth += sign * coef.Width
	}
	for _, v := range [...]int{x, y} {
		if !s.loads[v].dirty {
			s.loads[v].dirty, s.dirty = true, append(s.dirty, v)
		}
	}
}

// Ways counts the ways into x and out of it.
func (s *System) Ways(x int) (ins, outs int) { return s.loads[x].ins, s.loads[x].outs }

// Growth is the weight of Delgado and Morais: how many letters the system gains when x is removed,
// before any simplifying. Each way in is copied for each way out, and the loop for each pair.
func (s *System) Growth(x int) int {
	l := s.loads[x]
	return l.inWidth*(l.outs-1) + l.outWidth*(l.ins-1) + l.loop*(l.ins*l.outs-1)
}

// rank orders the candidates. Among equals the one with the least around it goes first, so that a long chain
// is joined in pairs, then in fours, and no label is copied often. Then the later state goes first,
// which leaves the start state to the end, as one would by hand.
type rank struct{ cost, around, x int }

func (s *System) rank(x int, strategy Strategy) rank {
	l := s.loads[x]
	around := l.inWidth + l.outWidth + l.loop
	if len(s.rows) <= smallSystem {
		around = 0
	}
	switch strategy {
	case FewestConnections:
		return rank{l.ins * l.outs, around, x}
	case AsListed:
		return rank{x, 0, x}
	default:
		return rank{s.Growth(x), around, x}
	}
}

// smallSystem is a size up to which copying labels costs nothing worth saving.
const smallSystem = 10

// Sequence yields the states in order. The caller removes each before it asks for the next,
// since the weights are recomputed from what is left.
func (s *System) Sequence(order Order) iter.Seq[int] {
	return func(yield func(int) bool) {
		for _, x := range order.First {
			if !s.gone[x] && !yield(x) {
				return
			}
		}
		q := queue{ranks: make([]rank, 0, s.Answer), place: make([]int, s.Answer)}
		for x := range s.Answer {
			if !s.gone[x] {
				q.place[x], q.ranks = len(q.ranks), append(q.ranks, s.rank(x, order.Strategy))
			}
		}
		heap.Init(&q)
		for q.Len() > 0 {
			x := q.ranks[0].x
			heap.Pop(&q)
			if !yield(x) {
				return
			}
			for _, y := range s.dirty {
				if s.loads[y].dirty = false; y < s.Answer && y != x && !s.gone[y] {
					q.ranks[q.place[y]] = s.rank(y, order.Strategy)
					heap.Fix(&q, q.place[y])
				}
			}
			s.dirty = s.dirty[:0]
		}
	}
}

// queue is a heap of ranks that knows where each state stands in it.
type queue struct {
	ranks []rank
	place []int
}

func (q *queue) Len() int { return len(q.ranks) }

func (q *queue) Less(i, j int) bool {
	a, b := q.ranks[i], q.ranks[j]
	return cmp.Or(a.cost-b.cost, a.around-b.around, b.x-a.x) < 0
}

func (q *queue) Swap(i, j int) {
	q.ranks[i], q.ranks[j] = q.ranks[j], q.ranks[i]
	q.place[q.ranks[i].x], q.place[q.ranks[j].x] = i, j
}

func (q *queue) Push(any) { panic("states only ever leave the queue") }

func (q *queue) Pop() any {
	q.ranks = q.ranks[:len(q.ranks)-1]
	return nil
}
