import { once } from "node:events";
import { findChromium } from "../lib/chromium.js";
import { staticServer } from "../lib/server.js";
import { outDir } from "../lib/settings.js";

/**
 * Opens an automaton in the built site, at a projector's size, and hands over the page.
 * @param {string} text
 * @param {(page: import("@playwright/test").Page) => Promise<void>} use
 */
export async function withPage(text, use) {
  const { chromium } = await import("@playwright/test");
  const server = staticServer(outDir, "/").listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = /** @type {import("node:net").AddressInfo} */ (server.address());
  const browser = await chromium.launch({ executablePath: findChromium(), args: ["--disable-gpu"] });
  try {
    const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
    await page.goto(`http://127.0.0.1:${port}/#text=${encodeURIComponent(text)}`);
    await page.locator('.arden[data-settled="true"]').waitFor();
    await use(page);
  } finally {
    await browser.close();
    server.close();
  }
}

/**
 * Waits until the search has ended, and with it all work in the background.
 * @param {import("@playwright/test").Page} page
 */
export const idle = (page) => page.locator('.answer[data-searching="false"]').waitFor();
