// Runs a Go test binary that was compiled to WebAssembly; `go test -exec` calls it.
import { createRequire } from "node:module";
import process from "node:process";
import { goSupportFile } from "./lib/wasm.js";

const loader = goSupportFile("wasm_exec_node.js");

// Go's loader has 8 KB for the arguments and the environment together, which npm's variables alone can fill.
for (const name of Object.keys(process.env)) {
  if (!/^(TMPDIR|TEMP|TMP|PWD|GODEBUG|RAPID_.*)$/.test(name)) delete process.env[name];
}

createRequire(import.meta.url)(loader);
