import { readFileSync } from "node:fs";
import path from "node:path";
import { runInThisContext } from "node:vm";
import { wasmFile } from "../lib/settings.js";
import { compileEngine, goSupportFile } from "../lib/wasm.js";

/** @typedef {(op: string, request: object) => any} Call */

/**
 * Starts the page's WebAssembly engine in this process, with the benchmark's operation added. A refusal is thrown.
 * @returns {Promise<Call>}
 */
export async function startEngine() {
  const file = path.join(path.dirname(wasmFile), "bench.wasm");
  compileEngine(file, "lean,bench");
  runInThisContext(readFileSync(goSupportFile("wasm_exec.js"), "utf8"));
  const scope = /** @type {any} */ (globalThis);
  const go = new scope.Go();
  const { instance } = await scope.WebAssembly.instantiate(readFileSync(file), go.importObject);
  void go.run(instance);
  const call = scope.ardenCall;
  return (op, request) => {
    const reply = JSON.parse(call(op, JSON.stringify(request)));
    if (reply.problem) throw new Error(reply.problem.message);
    return reply.ok;
  };
}
