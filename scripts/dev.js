// Serves the page from its sources and reloads it as they change. A change to the engine needs a restart.
import { ensurePackages } from "./lib/packages.js";
import { tool } from "./lib/run.js";
import { buildWasm } from "./lib/wasm.js";

ensurePackages();
buildWasm();
tool("vite", ["--config", "web/vite.config.ts"]);
