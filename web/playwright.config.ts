import process from "node:process";
import { defineConfig } from "@playwright/test";
import { findChromium } from "../scripts/lib/chromium.js";
import { resultsDir, root, testPort } from "../scripts/lib/settings.js";

// The site must work under any path, so it is never tested at the root. Tests open it with page.goto("./").
const base = "/courses/automata/";
const baseURL = `http://127.0.0.1:${testPort}${base}`;

export default defineConfig({
  testDir: "tests",
  testMatch: "**/*.spec.ts",
  outputDir: resultsDir,
  forbidOnly: Boolean(process.env.CI),
  fullyParallel: true,
  workers: "100%",
  timeout: 90_000,
  expect: { timeout: 15_000 },
  reporter: "list",
  use: {
    baseURL,
    viewport: { width: 1280, height: 720 },
    // A service worker would hide requests from the tests that break them on purpose.
    serviceWorkers: "block",
    actionTimeout: 15_000,
    screenshot: "only-on-failure",
    launchOptions: { executablePath: findChromium(), args: ["--disable-gpu", "--disable-quic"] },
  },
  webServer: {
    command: `node scripts/serve.js ${base}`,
    cwd: root,
    env: { ARDEN_PORT: String(testPort) },
    url: baseURL,
  },
});
