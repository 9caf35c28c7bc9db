import { idle, withPage } from "./browser.js";
import { corpus } from "./corpus.js";
import { median, report } from "./figures.js";

/** @param {number} states */
const sized = (states) => corpus().find(({ text }) => new Set(text.match(/\bq\d+\b/g)).size === states)?.text ?? "";

/** Runs in the page: changes the text, and resolves when the new graph and verified answer are there to be painted. */
const EDIT = `async (line) => {
  const root = document.querySelector(".arden"), answer = document.querySelector("[data-testid=derived]");
  const done = new Promise((resolve) => {
    let stale = false;
    const watcher = new MutationObserver(() => {
      stale ||= !answer.dataset.plain;
      if (!stale || !answer.dataset.plain || root.dataset.settled !== "true") return;
      watcher.disconnect();
      resolve();
    });
    watcher.observe(root, { attributes: true, subtree: true });
  });
  const began = performance.now();
  document.execCommand("insertText", false, line);
  await done;
  return performance.now() - began;
}`;

/**
 * Opens the text, and hands over a function that gives the label of one more edge a new last letter.
 * @param {(edit: (i: number) => Promise<number>, page: import("@playwright/test").Page) => Promise<void>} use
 */
function editing(use) {
  return withPage(`${sized(10).trimEnd()}\nq1 a q2`, async (page) => {
    await page.getByRole("button", { name: "Text", exact: true }).click();
    await page.getByRole("textbox", { name: "Automaton as text" }).click();
    for (const key of ["ControlOrMeta+End", "ArrowLeft", "ArrowLeft", "ArrowLeft"]) await page.keyboard.press(key);
    await use(async (i) => {
      await page.keyboard.press("Shift+ArrowLeft");
      return page.evaluate(`(${EDIT})(${JSON.stringify("defghijklmnopqrstuvwxyz"[i % 23])})`);
    }, page);
  });
}

export function edit() {
  return editing(async (change, page) => {
    const times = [];
    for (let i = 0; i < 11; i++) {
      await idle(page);
      times.push(await change(i));
    }
    report("New label to graph and verified answer, 10 states", `${median(times).toFixed(0)} ms`, "under 50 ms");
  });
}

export function memory() {
  return editing(async (change, page) => {
    const session = await page.context().newCDPSession(page);
    const megabytes = [];
    for (let i = 1; i <= 500; i++) {
      await change(i);
      if (i % 100 > 0) continue;
      await session.send("HeapProfiler.collectGarbage");
      const { usedSize, embedderHeapUsedSize = 0 } = await session.send("Runtime.getHeapUsage");
      const engines = await Promise.all(
        page.workers().map((worker) => worker.evaluate("self.ardenMemory?.buffer.byteLength ?? 0")),
      );
      megabytes.push(
        (
          (usedSize +
            embedderHeapUsedSize +
            engines.reduce((/** @type {number} */ sum, bytes) => sum + Number(bytes), 0)) /
          1e6
        ).toFixed(0),
      );
    }
    report("Page and engine heaps after each 100 edits, MB", megabytes.join(" "), "level, under 200");
  });
}

export function stepping() {
  return withPage(sized(20), async (page) => {
    await page.evaluate(
      `self.long = []; new PerformanceObserver((list) => long.push(...list.getEntries().map((e) => e.duration))).observe({ type: "longtask" })`,
    );
    const last = Number(await page.locator(".arden").getAttribute("data-steps")) - 1;
    const settled = () => page.locator('.arden[data-settled="true"]').waitFor();
    for (let i = 0; i < 15; i++) {
      await page.getByRole("slider", { name: "Step" }).fill(String(Math.floor((last * i) / 15)));
      await settled();
      await page.getByRole("button", { name: "Step forward" }).click();
      await settled();
    }
    /** @type {number[]} */
    const long = await page.evaluate("long");
    report(
      "15 jumps and 15 steps, 20 states: tasks over 50 ms",
      `${long.length}, longest ${Math.max(0, ...long)} ms`,
      "none",
    );
  });
}
