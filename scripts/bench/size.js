import { readFileSync } from "node:fs";
import path from "node:path";
import { gzipSync } from "node:zlib";
import { outDir } from "../lib/settings.js";
import { idle, withSite } from "./browser.js";
import { report } from "./figures.js";

/** @param {Iterable<string>} files */
const weight = (files) =>
  [...files].reduce((sum, name) => sum + gzipSync(readFileSync(path.join(outDir, name)), { level: 9 }).length, 0);

/** What a first visit fetches, with the engine held back until the example is on screen. */
export function size() {
  return withSite(async (page, address) => {
    /** @type {Set<string>} */
    const fetched = new Set();
    page.on("requestfinished", (request) => fetched.add(request.url().slice(address.length) || "index.html"));
    const poster = page
      .waitForFunction("document.querySelector('.poster')?.naturalWidth")
      .then(() => weight([...fetched].filter((name) => !name.endsWith(".woff2"))));
    await page.route("**/*.wasm", (route) => poster.then(() => route.continue()));
    await page.goto(address);
    await page.locator('.arden[data-settled="true"]').waitFor();
    await idle(page);
    const engine = weight([...fetched].filter((name) => name.endsWith(".wasm")));
    report("Before the first example is on screen, gzipped", `${((await poster) / 1e3).toFixed(0)} KB`, "under 150 KB");
    report("The engine, gzipped", `${(engine / 1e6).toFixed(2)} MB`, "under 1.5 MB");
    report("A first visit, gzipped", `${(weight(fetched) / 1e6).toFixed(2)} MB`, "under 2.2 MB");
  });
}
