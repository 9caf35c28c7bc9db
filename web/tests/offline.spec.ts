import { appendFileSync, cpSync, readFileSync, writeFileSync } from "node:fs";
import { expect, test } from "@playwright/test";
import { outDir } from "../../scripts/lib/settings.js";
import { link, serveFolder } from "./support";

test.use({ serviceWorkers: "allow" });

test("after one visit the site works offline, and an update that is half there is not taken", async ({
  page,
}, info) => {
  const folder = info.outputPath("site");
  cpSync(outDir, folder, { recursive: true });
  const { address, stop } = await serveFolder(folder);
  const strays: string[] = [];
  page.on("request", (request) => request.url().startsWith(address) || strays.push(request.url()));
  page.on("console", (message) => /Content Security/i.test(message.text()) && strays.push(message.text()));
  await page.goto(address);
  await page.evaluate("navigator.serviceWorker.ready.then(() => {})");

  // The new worker lists a page that the server does not have yet.
  const worker = readFileSync(`${folder}/sw.js`, "utf8");
  writeFileSync(`${folder}/sw.js`, worker.replace(/("index.html","revision":")/, "$1new"));
  appendFileSync(`${folder}/index.html`, "<p>half an update</p>");
  const outcome = await page.evaluate(async () => {
    const { installing } = await (await navigator.serviceWorker.ready).update();
    await new Promise((resolve) => installing.addEventListener("statechange", resolve));
    return installing.state;
  });
  expect(outcome).toBe("redundant");

  stop();
  await page.goto("about:blank");
  await page.goto(address + link("digraph { i [shape=point]; q [shape=doublecircle]; i -> q; q -> q [label=z] }"));
  await expect(page.getByTestId("result")).toHaveAttribute("data-plain", "z*");
  await page.reload();
  await expect(page.getByTestId("result")).toHaveAttribute("data-plain", "z*");
  await expect(page.getByText("half an update")).toHaveCount(0);
  await expect(page.locator("meta[http-equiv]")).toHaveAttribute("content", /default-src 'none'/);
  expect(strays).toEqual([]);
});
