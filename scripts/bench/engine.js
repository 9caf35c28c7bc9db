import { readFileSync } from "node:fs";
import path from "node:path";
import { runInThisContext } from "node:vm";
import { wasmFile } from "../lib/settings.js";

/** @typedef {(op: string, request: object) => any} Call */

/**
 * Starts the built WebAssembly engine in this process. A refusal is thrown.
 * @returns {Promise<Call>}
 */
export async function startEngine() {
  runInThisContext(readFileSync(path.join(path.dirname(wasmFile), "wasm_exec.js"), "utf8"));
  const scope = /** @type {any} */ (globalThis);
  const go = new scope.Go();
  const { instance } = await scope.WebAssembly.instantiate(readFileSync(wasmFile), go.importObject);
  void go.run(instance);
  const call = scope.ardenCall;
  return (op, request) => {
    const reply = JSON.parse(call(op, JSON.stringify(request)));
    if (reply.problem) throw new Error(reply.problem.message);
    return reply.ok;
  };
}
