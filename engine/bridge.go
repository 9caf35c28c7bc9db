package engine

import "arden/engine/internal/api"

// Bridge serves the page. It is exported for the WebAssembly build alone: its operations change with the page,
// and are no part of what stays the same between releases.
type Bridge struct {
	server api.Server
}

// NewBridge returns a bridge for one goroutine.
func NewBridge() *Bridge { return &Bridge{} }

// Call answers one request. Both are JSON.
func (b *Bridge) Call(op, request string) string { return string(b.server.Call(op, []byte(request))) }
