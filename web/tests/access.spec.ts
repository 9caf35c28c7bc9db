import { expect, type Page, test } from "@playwright/test";
import axe from "axe-core";
import { corpus, open, PHONE, share } from "./support";

const TRIANGLE = corpus("worked/triangle");

async function audit(page: Page, what: string): Promise<void> {
  if (!(await page.evaluate("self.axe !== undefined"))) await page.evaluate(axe.source);
  const { violations } = await page.evaluate(
    `axe.run({ runOnly: ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"] })`,
  );
  const found = violations.flatMap(({ id, nodes }) =>
    nodes.map((node) => `${id}: ${node.html.slice(0, 120)} ${node.any[0]?.message ?? ""}`),
  );
  expect.soft(found, what).toEqual([]);
}

const press = (page: Page, name: string) => page.getByRole("button", { name, exact: true }).click();

for (const [colorScheme, viewport] of [
  ["light", { width: 1280, height: 720 }],
  ["dark", PHONE],
] as const) {
  test.describe(`${colorScheme}, ${viewport.width} wide`, () => {
    test.use({ colorScheme, viewport, reducedMotion: "reduce" });

    test("axe finds nothing in any method", async ({ page }) => {
      for (const method of ["arden", "eliminate", "incoming", "triangular", "sets", "kleene"]) {
        await open(page, TRIANGLE, { method, step: 6 });
        await audit(page, method);
      }
    });

    test("axe finds nothing in drawing, practice, the dialogs or the handout", async ({ page }) => {
      await open(page, TRIANGLE);
      await press(page, "Draw");
      for (const name of ["Text", "Table", "Words"]) {
        await page.getByRole("tab", { name }).click();
        await audit(page, name);
      }
      await press(page, "Practice");
      for (const name of ["Check an answer", "Do it yourself", "Check a derivation"]) {
        await page.getByRole("tab", { name }).click();
        await expect(page.getByRole("textbox")).toBeVisible();
        await audit(page, name);
      }
      for (const entry of ["Link…", "Export…", "Embed…", "Present", "Print…"]) {
        await share(page, entry);
        if (entry === "Embed…") await expect(page.locator("arden-demo").getByTestId("graph")).toBeVisible();
        if (entry === "Print…") await expect(page.getByTestId("handout")).toContainText("Verified");
        await audit(page, entry);
        await page.keyboard.press("Escape");
      }
    });
  });
}

test("axe finds nothing in a course page", async ({ page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await page.goto("course.html");
  await expect(page.getByTestId("result").first()).toHaveAttribute("data-plain", "a*b");
  await audit(page, "the embed");
});

test("nothing scrolls sideways at 200% or 400% zoom", async ({ page }) => {
  for (const width of [640, 320]) {
    await page.setViewportSize({ width, height: width * 0.5625 });
    for (const mode of ["steps", "draw", "practice"]) {
      await open(page, TRIANGLE, { mode, step: 6 });
      expect.soft(await page.evaluate("document.documentElement.scrollWidth"), `${mode} at ${width}`).toBe(width);
    }
  }
});
