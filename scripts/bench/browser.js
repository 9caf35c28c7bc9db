import { once } from "node:events";
import { findChromium } from "../lib/chromium.js";
import { staticServer } from "../lib/server.js";
import { outDir } from "../lib/settings.js";

/**
 * Serves the built site, and hands over a blank page of a projector's size.
 * @param {(page: import("@playwright/test").Page, address: string) => Promise<void>} use
 */
export async function withSite(use) {
  const { chromium } = await import("@playwright/test");
  const server = staticServer(outDir, "/").listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = /** @type {import("node:net").AddressInfo} */ (server.address());
  const browser = await chromium.launch({ executablePath: findChromium(), args: ["--disable-gpu"] });
  try {
    const page = await browser.newPage({ viewport: { width: 1280, height: 720 }, serviceWorkers: "block" });
    await use(page, `http://127.0.0.1:${port}/`);
  } finally {
    await browser.close();
    server.close();
  }
}

/**
 * Opens an automaton, and hands over the page.
 * @param {string} text
 * @param {(page: import("@playwright/test").Page) => Promise<void>} use
 */
export function withPage(text, use) {
  return withSite(async (page, address) => {
    await page.goto(`${address}#text=${encodeURIComponent(text)}`);
    await page.locator('.arden[data-settled="true"]').waitFor();
    await use(page);
  });
}

/**
 * Waits until the search has ended, and with it all work in the background.
 * @param {import("@playwright/test").Page} page
 */
export const idle = (page) => page.locator('.answer[data-searching="false"]').waitFor();
