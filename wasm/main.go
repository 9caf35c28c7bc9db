//go:build js && wasm

// Command wasm is the engine as the page's worker runs it. It defines one global function,
// ardenCall(op, request), which takes JSON and returns JSON.
package main

import (
	"encoding/json"
	"fmt"
	"runtime/debug"
	"syscall/js"

	"arden/engine"
)

func main() {
	// The collector shares the one thread, so it runs seldom while the heap is small, and as usual near this size.
	debug.SetGCPercent(600)
	debug.SetMemoryLimit(80 << 20)
	bridge := engine.NewBridge()
	js.Global().Set("ardenCall", js.FuncOf(func(_ js.Value, args []js.Value) (reply any) {
		defer func() {
			if cause := recover(); cause != nil {
				reply = problem(cause)
			}
		}()
		return bridge.Call(args[0].String(), args[1].String())
	}))
	// The function can be called only for as long as the program runs.
	select {}
}

// problem reports a panic in the shape of any other refusal.
func problem(cause any) string {
	// Strings always encode.
	reply, _ := json.Marshal(map[string]map[string]string{"problem": {
		"message": fmt.Sprintf("The engine made a mistake: %v.", cause),
		"remedy":  "Please report it, with the automaton that caused it.",
	}})
	return string(reply)
}
