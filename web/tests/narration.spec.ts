import { expect, test } from "@playwright/test";
import { corpus, goTo, lastStep, open, PHONE } from "./support";

for (const name of ["reported/empty-move-cycle", "worked/gaussian"]) {
  test(`every sentence about ${name} fits a phone`, async ({ page }) => {
    await page.setViewportSize(PHONE);
    await open(page, corpus(name));
    const last = await lastStep(page);
    for (let step = 1; step <= last; step++) {
      await goTo(page, step);
      const hidden = await page.getByTestId("sentence").evaluate((p) => p.scrollHeight - p.clientHeight);
      expect(hidden, `pixels hidden at step ${step}`).toBeLessThan(4);
    }
  });
}

test("a line of the derivation leads back to its step, whose rule can be opened", async ({ page }) => {
  await open(page, corpus("worked/triangle"), { step: "last" });
  await page
    .locator(".derivation-pane")
    .getByRole("button", { name: /Arden.s rule/ })
    .first()
    .click();
  await expect(page.getByTestId("sentence")).toContainText(/Arden.s rule/);
  await page.getByRole("button", { name: "Why?" }).click();
  await expect(page.getByRole("heading", { name: /Arden.s rule/ })).toBeVisible();
});
