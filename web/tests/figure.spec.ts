import { expect, type Page, test } from "@playwright/test";
import { corpus, lastStep, open, PHONE, settled } from "./support";

const WORKED = ["triangle", "chain", "gaussian", "second-last-a", "avoids-110110"].map((name) => `worked/${name}`);

/** Runs in the page: lists each label or badge that overlaps another or a state, and all that is cut off. */
function faults(svg: Element): string[] {
  const pane = svg.getBoundingClientRect();
  const things = [...svg.querySelectorAll<SVGElement>("[data-label], .figure-badge, [data-state]")].map((element) => ({
    name: element.dataset.state ?? element.dataset.label ?? `badge ${element.textContent}`,
    isState: element.dataset.state !== undefined,
    box: element.getBoundingClientRect(),
  }));
  if (!things.some(({ isState }) => isState)) return ["no state is drawn"];
  return things.flatMap(({ name, isState, box: a }, i) => [
    ...(a.left < pane.left || a.right > pane.right || a.top < pane.top || a.bottom > pane.bottom
      ? [`${name} is cut off`]
      : []),
    ...things
      .slice(0, i)
      .filter((other) => !(isState && other.isState))
      .filter(({ box: b }) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom)
      .map((other) => `${name} overlaps ${other.name}`),
  ]);
}

/** Runs in the page: moves the scrubber to a step, and resolves when the step is at rest. */
function scrubTo(slider: HTMLInputElement, step: number): Promise<void> {
  const root = slider.closest(".arden") as HTMLElement;
  return new Promise((resolve) => {
    const check = () => {
      if (root.dataset.step !== `${step}` || root.dataset.settled !== "true") return;
      observer.disconnect();
      setTimeout(resolve);
    };
    const observer = new MutationObserver(check);
    observer.observe(root, { attributes: true });
    slider.value = `${step}`;
    for (const type of ["input", "change"]) slider.dispatchEvent(new Event(type, { bubbles: true }));
    check();
  });
}

/** Handles and not locators, because finding the elements anew would take most of each step's time. */
async function expectEveryStepClear(page: Page) {
  const last = await lastStep(page);
  const slider = await page.getByRole("slider", { name: "Step" }).evaluateHandle((input: HTMLInputElement) => input);
  const graph = await page.getByTestId("graph").evaluateHandle((svg) => svg);
  expect(last).toBeGreaterThan(0);
  for (let step = 0; step <= last; step++) {
    await slider.evaluate(scrubTo, step);
    expect(await graph.evaluate(faults), `step ${step}`).toEqual([]);
  }
}

const stateBox = async (page: Page, name: string) => {
  const box = await page.getByTestId("graph").locator(`[data-state="${name}"]`).boundingBox();
  if (!box) throw new Error(`${name} is not drawn`);
  return box;
};

for (const method of ["arden", "eliminate"]) {
  for (const name of WORKED) {
    test(`no label overlaps a label or a state at any step of ${name} by ${method}`, async ({ page }) => {
      await open(page, corpus(name), { method });
      await expectEveryStepClear(page);
    });
  }
}

test("nor at any step of eliminating fifteen states", async ({ page }) => {
  await open(page, corpus("reported/multiples-of-15"), { method: "eliminate" });
  await expectEveryStepClear(page);
});

test("nor with long names and odd symbols on a phone", async ({ page }) => {
  await page.setViewportSize(PHONE);
  const text = [
    "start: locked",
    "accept: waiting_for_the_second_coin",
    'locked "coin" open',
    'open "push",\\* locked',
    "open ε,字 waiting_for_the_second_coin",
    'waiting_for_the_second_coin "coin" waiting_for_the_second_coin',
  ].join("\n");
  await open(page, text, { method: "eliminate" });
  await expectEveryStepClear(page);
});

test("the graph can be zoomed, dragged and fitted again, and a plain wheel leaves it alone", async ({ page }) => {
  await open(page, corpus("worked/triangle"));
  await page.evaluate(() => document.fonts.ready);
  const fitted = await stateBox(page, "Q0");
  await page.mouse.move(fitted.x + 10, fitted.y + 10);
  await page.mouse.wheel(0, -100);
  await page.getByRole("button", { name: "Zoom in" }).click();
  await expect.poll(async () => (await stateBox(page, "Q0")).width / fitted.width).toBeCloseTo(1.4, 1);

  const zoomed = await stateBox(page, "Q0");
  await page.mouse.move(zoomed.x + zoomed.width / 2, zoomed.y + zoomed.height / 2);
  await page.mouse.down();
  await page.mouse.move(zoomed.x + zoomed.width / 2 + 60, zoomed.y + zoomed.height / 2, { steps: 4 });
  await page.mouse.up();
  await expect.poll(async () => (await stateBox(page, "Q0")).x - zoomed.x).toBeCloseTo(60, -1);
  await settled(page, 0);

  await page.getByRole("button", { name: "Fit the graph" }).click();
  await expect.poll(() => stateBox(page, "Q0")).toEqual(fitted);
});

test("pointing at a label lights its edge", async ({ page }) => {
  await open(page, corpus("worked/chain"));
  await page.locator('[data-label="b"]').hover();
  await expect(page.locator(".figure-arrow[data-lit]")).toHaveCount(1);
  await expect(page.locator("[data-label][data-lit]")).toHaveAttribute("data-label", "b");
});

test("a screen reader is given the graph in words", async ({ page }) => {
  await open(page, corpus("worked/chain"));
  await expect(page.getByText("q0, start: to itself on a; to q1 on b.")).toBeAttached();
});
