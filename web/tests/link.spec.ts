import { expect, test } from "@playwright/test";
import { corpus, goTo, lastStep, link, open, paste, settled } from "./support";

test("a link names the method and the step, also in a page that is open", async ({ page }) => {
  await open(page, corpus("worked/triangle"), { method: "eliminate", step: 3 });
  await settled(page, 3);
  await expect(page.getByRole("button", { name: /^Method/ })).toContainText("State elimination");
  await open(page, corpus("worked/chain"), { step: "last" });
  await expect(page.getByTestId("result")).toHaveAttribute("data-plain", "a*ba");
  await settled(page, await lastStep(page));
});

test("a reload loses nothing", async ({ page }) => {
  await open(page, corpus("worked/triangle"));
  await paste(page, "# 100% a+b & more\nstart: p\naccept: q\np + q\n");
  await expect(page.getByTestId("result")).toHaveAttribute("data-plain", "\\+");
  await settled(page);
  await goTo(page, 2);
  await expect(page).toHaveURL(/step=2/);
  await page.reload();
  await settled(page, 2);
  await expect(page.getByTestId("result")).toHaveAttribute("data-plain", "\\+");
});

test("a bad value in a link is named, and the rest still opens", async ({ page }) => {
  for (const [fields, message] of [
    [{ method: "magic" }, "method “magic”"],
    [{ step: "soon" }, "step “soon”"],
    [{ step: 999 }, "step 999"],
    [{ order: "q9" }, "no state “q9”"],
    [{ order: "q1,q1" }, "twice"],
  ] as const) {
    await open(page, corpus("worked/chain"), fields);
    await expect(page.getByRole("alert")).toContainText(message);
    await expect(page.getByTestId("derived")).toHaveAttribute("data-plain", "a*ba");
  }
  await page.goto("./#text=start%3A%20q0%0");
  await expect(page.getByRole("alert")).toContainText("cut off");
});

test("a link's notation outlasts a step and a reload", async ({ page }) => {
  await open(page, "start: p\naccept: q\np a,b q", { notation: "∪" });
  await goTo(page, 1);
  await expect(page).toHaveURL(/step=1/);
  await page.reload();
  await expect(page.getByTestId("result")).toContainText("∪");
});

test("a long search that a link asks for can be stopped", async ({ page }) => {
  await page.goto(`./${link(corpus("worked/avoids-110110"))}&effort=1000`);
  await page.getByRole("button", { name: "Stop" }).click();
  await expect(page.locator(".answer")).toHaveAttribute("data-searching", "false");
});
