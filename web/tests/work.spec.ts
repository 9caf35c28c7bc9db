import { readFileSync } from "node:fs";
import { expect, type Page, test } from "@playwright/test";
import { corpus, link, open, paste, settled } from "./support";

const MINE = "# My homework\nstart: p\naccept: p\np x p\n";
const expectMine = (page: Page) => expect(page.getByTestId("result")).toHaveAttribute("data-plain", "x*");

async function choose(page: Page, name: string | RegExp) {
  await page.getByRole("button", { name: /^Examples/ }).click();
  await page.getByRole("button", { name }).first().click();
}

test("work survives a reload, a second tab and someone's link", async ({ page, context }) => {
  await open(page, corpus("worked/chain"));
  await paste(page, MINE);
  await expect(page.locator(".cm-content")).toContainText("homework");
  await page.reload();
  await expectMine(page);

  const other = await context.newPage();
  await other.goto("./");
  await expectMine(other);
  await other.getByRole("button", { name: "Text", exact: true }).click();
  await other.getByRole("textbox", { name: "Automaton as text" }).click();
  await other.keyboard.press("ControlOrMeta+End");
  await other.keyboard.insertText("p y p\n");
  await expect(page.getByTestId("result")).toHaveAttribute("data-plain", "(x|y)*");
  await other.close();

  await page.goto("about:blank");
  await page.goto(`./${link(corpus("worked/chain"))}`);
  await expect(page.getByTestId("result")).toHaveAttribute("data-plain", "a*ba");
  await choose(page, /^My homework/);
  await expect(page.getByTestId("result")).toHaveAttribute("data-plain", "(x|y)*");
});

test("clearing, an example and a file can each be undone, and a bad file changes nothing", async ({ page }) => {
  await open(page, MINE);
  const upload = async (text: string) => {
    const chooser = page.waitForEvent("filechooser");
    await choose(page, "Open a file…");
    await (await chooser).setFiles({
      name: "sheet.fa",
      mimeType: "text/plain",
      buffer: Buffer.from(`\ufeff${text}`, "utf16le"),
    });
  };
  for (const replace of [
    () => choose(page, /^A turnstile/),
    () => upload(corpus("worked/chain")),
    () => choose(page, "New drawing"),
  ]) {
    await replace();
    await expect(page.getByTestId("result")).not.toHaveAttribute("data-plain", "x*");
    await page.keyboard.press("ControlOrMeta+z");
    await expectMine(page);
  }
  await upload("start: p\np (a q");
  await expect(page.getByRole("alert")).toContainText("sheet.fa was not opened. Line 2");
  const saved = page.waitForEvent("download");
  await choose(page, "Save as .fa");
  expect((await saved).suggestedFilename()).toBe("my-homework.fa");
  expect(readFileSync(await (await saved).path(), "utf8")).toBe(MINE);
});

test("with storage blocked it says so and goes on", async ({ page }) => {
  await page.addInitScript(() => {
    Object.defineProperty(window, "localStorage", {
      get() {
        throw new DOMException("denied", "SecurityError");
      },
    });
  });
  await page.goto("./");
  await settled(page);
  await paste(page, MINE);
  await expect(page.getByRole("alert")).toContainText("storage is full or blocked");
  await expectMine(page);
});

const savedTexts = (page: Page) =>
  page.evaluate(() => Object.values(localStorage).map((value) => JSON.parse(value).text));

test("clearing the text begins another automaton, and the old one stays saved", async ({ page }) => {
  await open(page, corpus("worked/chain"));
  await paste(page, MINE);
  for (const key of ["ControlOrMeta+a", "Delete", "p"]) await page.keyboard.press(key);
  await expect.poll(async () => (await savedTexts(page)).sort()).toEqual([MINE, "p"]);
});

test("work in another format comes back as it was typed", async ({ page }) => {
  await page.addInitScript(() => localStorage.setItem("arden.work.a", '{"version":1,"text":"(ab)*","saved":1}'));
  await page.goto("./");
  await expect(page.getByRole("button", { name: /Convert it|Show the text/ })).toBeVisible();
  expect(await savedTexts(page)).toEqual(["(ab)*"]);
});

test("undo does not write over what another tab has saved since", async ({ page, context }) => {
  await open(page, corpus("worked/chain"));
  await paste(page, MINE);
  const other = await context.newPage();
  await other.goto("./");
  await choose(page, /^A turnstile/);
  await other.getByRole("button", { name: "Text", exact: true }).click();
  await other.getByRole("textbox", { name: "Automaton as text" }).press("ControlOrMeta+End");
  await other.keyboard.insertText("p y p\n");
  await expect.poll(() => savedTexts(page)).toEqual([`${MINE}p y p\n`]);
  await page.keyboard.press("ControlOrMeta+z");
  await expectMine(page);
  expect(await savedTexts(page)).toEqual([`${MINE}p y p\n`]);
});

test("undo leaves the automaton alone during practice", async ({ page }) => {
  await open(page, corpus("worked/chain"));
  await paste(page, MINE);
  await page.getByRole("button", { name: "Practice", exact: true }).click();
  await page.keyboard.press("ControlOrMeta+z");
  await page.getByRole("button", { name: "Text", exact: true }).click();
  await expect(page.locator(".cm-content")).toContainText("homework");
});
