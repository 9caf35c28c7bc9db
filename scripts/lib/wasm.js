import { mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import path from "node:path";
import process from "node:process";
import { output, run } from "./run.js";
import { wasmFile } from "./settings.js";

export const wasmTarget = { GOOS: "js", GOARCH: "wasm" };

/**
 * Finds one of the files that the Go toolchain ships for running its WebAssembly.
 * @param {string} name
 */
export function goSupportFile(name) {
  return path.join(output("go", ["env", "GOROOT"]), "lib", "wasm", name);
}

/** Compiles the engine, and puts beside it the loader from the same toolchain, as the two must match. */
export function buildWasm() {
  const folder = path.dirname(wasmFile);
  mkdirSync(folder, { recursive: true });
  replace(wasmFile, (draft) => {
    // Without paths and commit stamps, the file's hashed name changes only when the engine does.
    run("go", ["build", "-trimpath", "-buildvcs=false", "-ldflags=-s -w", "-o", draft, "./wasm"], { env: wasmTarget });
  });
  // The toolchain's copy may be read-only, and copyFileSync would keep it so.
  const loader = readFileSync(goSupportFile("wasm_exec.js"));
  replace(path.join(folder, "wasm_exec.js"), (draft) => writeFileSync(draft, loader));
}

/**
 * Writes a file under another name and then renames it, so that a concurrent build never reads half of it.
 * @param {string} file
 * @param {(draft: string) => void} write
 */
function replace(file, write) {
  const draft = `${file}.${process.pid}`;
  write(draft);
  renameSync(draft, file);
}
