import { expect, test } from "@playwright/test";
import { corpus, ENGINE, idle, link, open, settled } from "./support";

const A_OR_B = "start: p\naccept: q\np a,b q\n";

test("the notation changes the whole page, and is remembered", async ({ page }) => {
  await open(page, A_OR_B, { step: 1 });
  await page.getByRole("button", { name: /^Notation/ }).click();
  await page.getByRole("radio", { name: "+" }).check();
  await page.getByRole("radio", { name: "λ", exact: true }).check();
  await page.reload();
  await expect(page.getByTestId("result")).toHaveAttribute("data-plain", "a|b");
  await expect(page.getByTestId("result")).toContainText("+");
  await expect(page.getByTestId("key")).toContainText("λ the empty word");
  await expect(page.getByRole("main")).not.toContainText(/[|ε]/);
});

test("the answer is copied in the chosen syntax", async ({ page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await open(page, A_OR_B);
  await page.getByRole("button", { name: /^Notation/ }).click();
  await page.getByRole("radio", { name: "∪" }).check();
  await page.getByRole("button", { name: /^Copy shortest/ }).click();
  for (const [name, copied] of [
    ["Plain", /^a\|b$/],
    ["Your notation", /^a ?∪ ?b$/],
    ["LaTeX", /\\cup/],
  ] as const) {
    await page.getByRole("button", { name }).click();
    await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toMatch(copied);
  }
});

test("a word is run on the automaton as given, and the derivation then goes on", async ({ page }) => {
  await open(page, corpus("worked/chain"), { step: "last" });
  const word = page.getByLabel("Try a word");
  await word.press("Enter");
  await expect(page.getByTestId("verdict")).toHaveText("Rejected");
  await word.fill("aba");
  await expect(page.getByTestId("verdict")).toHaveText("Accepted");
  await expect(page.getByTestId("graph").locator("[data-state]")).toHaveCount(3);
  await expect(page.getByTestId("run").locator("[data-read=true]")).toHaveCount(3);
  await word.fill("abb");
  await expect(page.getByTestId("verdict")).toHaveText("Rejected");
  await page.getByRole("button", { name: "Go to the start" }).click();
  await settled(page, 0);
  await expect(page.getByTestId("sentence")).toBeVisible();
});

for (const width of [390, 800, 1100, 1280]) {
  test(`the answer's bar keeps its height through a search, ${width} pixels wide`, async ({ page }) => {
    await page.setViewportSize({ width, height: 720 });
    // The engine is held back, so that the bar is first measured with no answer in it.
    const held = new Promise((resolve) => page.route(ENGINE, resolve, { times: 1 }));
    await page.goto(`./${link(A_OR_B)}`);
    await page.locator(".answer").waitFor();
    await page.evaluate(async () => {
      await document.fonts.ready;
      const bar = document.querySelector(".answer");
      const heights = new Set();
      const note = () => {
        bar.dataset.heights = [...heights.add(Math.round(bar.getBoundingClientRect().height))].join(" ");
      };
      note();
      new MutationObserver(note).observe(bar, { childList: true, subtree: true });
    });
    await (await held).continue();
    await settled(page);
    await idle(page);
    await open(page, corpus("reported/multiples-of-15"));
    await expect(page.getByRole("button", { name: "Search longer" })).toBeVisible();
    await idle(page);
    await expect(page.locator(".answer")).toHaveAttribute("data-heights", /^\d+$/);
  });
}
