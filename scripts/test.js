// Runs every suite, or one with arguments for its runner: node scripts/test.js [go|wasm|unit|browser [arguments]]
import process from "node:process";
import { ensureChromium } from "./lib/chromium.js";
import { ensurePackages } from "./lib/packages.js";
import { fail, run, tool } from "./lib/run.js";
import { buildSite } from "./lib/site.js";
import { goSupportFile, wasmTarget } from "./lib/wasm.js";

/** @type {Record<string, (args: string[]) => void>} */
const suites = {
  go(args) {
    run("go", ["test", "./engine/...", ...args]);
  },

  wasm(args) {
    const node = `"${process.execPath}" --stack-size=8192 "${goSupportFile("wasm_exec_node.js")}"`;
    run("go", ["test", "-short", "-exec", node, "./engine/...", ...args], { env: wasmTarget });
  },

  unit(args) {
    ensurePackages();
    tool("vitest", ["run", "--config", "web/vite.config.ts", ...args]);
  },

  browser(args) {
    buildSite();
    ensureChromium();
    tool("@playwright/test", ["test", "--config", "web/playwright.config.ts", ...args]);
  },
};

const [only, ...args] = process.argv.slice(2);
for (const name of only ? [only] : Object.keys(suites)) {
  const suite = suites[name] ?? fail(`There is no suite "${name}". Choose from: ${Object.keys(suites).join(", ")}.`);
  console.log(`\nTesting: ${name}`);
  suite(args);
}
