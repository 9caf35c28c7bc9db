import { idle, withPage } from "./browser.js";
import { median, report } from "./figures.js";

/** Fifty states in rows of ten, with a hundred edges. */
function fifty() {
  const lines = Array.from({ length: 50 }, (_, i) => [
    `q${i} a q${(i + 1) % 50}`,
    `q${i} b q${i < 40 ? i + 10 : i}`,
    `at: q${i} ${(i % 10) * 130} ${Math.floor(i / 10) * 130}`,
  ]);
  return `start: q0\naccept: q49\n${lines.flat().join("\n")}`;
}

/** Runs in the page: moves the pointer once a frame, and returns the time between frames. */
const CIRCLING = `async ({ x, y }) => {
  const canvas = document.querySelector("[data-testid=canvas]");
  const times = [];
  for (let frame = 0; frame < 240; frame++) {
    times.push(await new Promise(requestAnimationFrame));
    const at = { clientX: x + 60 * Math.sin(frame / 9), clientY: y + 60 - 60 * Math.cos(frame / 9) };
    canvas.dispatchEvent(new PointerEvent("pointermove", { ...at, pointerId: 1, buttons: 1, bubbles: true }));
  }
  return times.slice(1).map((time, i) => time - times[i]);
}`;

/** The frame rate while a state is dragged. */
export function drag() {
  return withPage(fifty(), async (page) => {
    await idle(page);
    await page.getByRole("button", { name: "Draw", exact: true }).click();
    const disc = page.getByTestId("canvas").locator('[data-state="q24"] .figure-disc');
    await disc.hover({ force: true });
    const before = await disc.boundingBox();
    await page.mouse.down();
    /** @type {number[]} */
    const gaps = await page.evaluate(`(${CIRCLING})(${JSON.stringify(before)})`);
    if ((await disc.boundingBox())?.x === before?.x) throw new Error("The state did not move.");
    report("Dragging among 50 states, median frame", `${median(gaps).toFixed(1)} ms`, "16.7 ms");
    report("Frames over 25 ms", `${gaps.filter((gap) => gap > 25).length} of ${gaps.length}`);
  });
}
