import { existsSync } from "node:fs";
import path from "node:path";
import process from "node:process";
import { fail, run, tool } from "./run.js";

// The headless shell runs the tests in much less time than the whole browser.
const COMMANDS = ["chromium-headless-shell", "chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];

const USUAL_PLACES = [
  "/usr/bin/chromium",
  "/Applications/Chromium.app/Contents/MacOS/Chromium",
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  "C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe",
  "C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe",
];

/** Finds the browser for the tests. If there is none, Playwright uses its own download. */
export function findChromium() {
  const { ARDEN_CHROMIUM, PATH = "" } = process.env;
  if (ARDEN_CHROMIUM) {
    if (!existsSync(ARDEN_CHROMIUM)) fail(`ARDEN_CHROMIUM is ${ARDEN_CHROMIUM}, but there is no such file.`);
    return ARDEN_CHROMIUM;
  }
  const onPath = COMMANDS.flatMap((command) => PATH.split(path.delimiter).map((dir) => path.join(dir, command)));
  return [...onPath, ...USUAL_PLACES].find((file) => existsSync(file));
}

/** Installs a browser for the tests, unless there is one. */
export function ensureChromium() {
  if (findChromium()) return;
  // Ubuntu has apt too, but its Chromium is a snap, which does not install in a container.
  if (process.getuid?.() === 0 && existsSync("/etc/debian_version") && !existsSync("/etc/dpkg/origins/ubuntu")) {
    console.log("Installing Chromium…");
    const options = { env: { DEBIAN_FRONTEND: "noninteractive" } };
    run("apt-get", ["update", "-qq"], options);
    run(
      "apt-get",
      ["install", "-qq", "--yes", "--no-install-recommends", "chromium-headless-shell", "fonts-dejavu-core"],
      options,
    );
  } else {
    const libraries = process.getuid?.() === 0 ? ["--with-deps"] : [];
    tool("@playwright/test", ["install", ...libraries, "--only-shell", "chromium"]);
  }
}
