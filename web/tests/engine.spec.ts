import { expect, type Page, test, type Worker } from "@playwright/test";
import { ENGINE, link } from "./support";

/** An automaton for just this word, which is therefore its answer. */
const only = (word: string) => `start: p\naccept: q\np ${word} q`;

const expectAnswer = (page: Page, word: string) =>
  expect(page.getByTestId("result")).toHaveAttribute("data-plain", word);

const ask = (page: Page, word: string) => page.goto(`./${link(only(word))}`);

async function engineWorker(page: Page): Promise<Worker> {
  for (const worker of page.workers()) {
    if (await worker.evaluate(() => "ardenCall" in self)) return worker;
  }
  throw new Error("No worker runs the engine.");
}

test("the engine loads although the server gives it the wrong type", async ({ page }) => {
  await page.route(ENGINE, async (route) =>
    route.fulfill({ response: await route.fetch(), contentType: "text/plain" }),
  );
  await ask(page, "ab");
  await expectAnswer(page, "ab");
});

test("a failed download says what to do, and trying again resumes the work", async ({ page }) => {
  await page.route(ENGINE, (route) => route.abort(), { times: 1 });
  await ask(page, "ab");
  await expect(page.getByRole("alert")).toContainText("Check your connection");
  await page.getByRole("button", { name: "Try again" }).click();
  await expectAnswer(page, "ab");
});

test("a worker that dies is replaced without a second download", async ({ page }) => {
  let downloads = 0;
  await page.route(ENGINE, (route) => {
    downloads++;
    return route.continue();
  });
  await ask(page, "ab");
  await expectAnswer(page, "ab");
  const worker = await engineWorker(page);
  await worker.evaluate(() => Reflect.set(self, "ardenCall", () => undefined));
  await ask(page, "ba");
  await expectAnswer(page, "ba");
  expect(await engineWorker(page)).not.toBe(worker);
  expect(downloads).toBe(1);
});

test("an edit ends a worker that is stuck on old work", async ({ page }) => {
  await ask(page, "ab");
  await expectAnswer(page, "ab");
  const worker = await engineWorker(page);
  await worker.evaluate(() => {
    const real = Reflect.get(self, "ardenCall");
    Reflect.set(self, "ardenCall", (op: string, request: string) => {
      if (!request.includes("zzz")) return real(op, request);
      console.log("stuck");
      for (;;);
    });
  });
  await Promise.all([page.waitForEvent("console", (message) => message.text() === "stuck"), ask(page, "zzz")]);
  await ask(page, "ba");
  await expectAnswer(page, "ba");
});
