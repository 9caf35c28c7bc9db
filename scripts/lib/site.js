import { ensurePackages } from "./packages.js";
import { tool } from "./run.js";
import { buildWasm } from "./wasm.js";

/** Builds the whole site. */
export function buildSite() {
  ensurePackages();
  buildWasm();
  tool("vite", ["build", "--config", "web/vite.config.ts"]);
}
