// Checks the types of the source, and lints all code, tests included.
import { biome, golangci } from "./lib/linters.js";
import { run, tool } from "./lib/run.js";
import { wasmTarget } from "./lib/wasm.js";

biome(["--error-on-warnings"]);
tool("typescript", ["--project", "web"]);
tool("typescript", ["--project", "scripts"]);

run("go", ["vet", "-tags=bench", "./engine/..."]);
run("go", ["vet", "./wasm"], { env: wasmTarget });
golangci("run", ["./engine/..."]);
golangci("run", ["./wasm"], wasmTarget);
