import { existsSync } from "node:fs";
import path from "node:path";
import process from "node:process";
import { fail } from "./run.js";

const COMMANDS = ["firefox-esr", "firefox"];

const USUAL_PLACES = [
  "/Applications/Firefox.app/Contents/MacOS/firefox",
  "C:\\Program Files\\Mozilla Firefox\\firefox.exe",
];

/** Finds a Firefox for the test of the main path, if there is one. */
export function findFirefox() {
  const { ARDEN_FIREFOX, PATH = "" } = process.env;
  if (ARDEN_FIREFOX) {
    if (!existsSync(ARDEN_FIREFOX)) fail(`ARDEN_FIREFOX is ${ARDEN_FIREFOX}, but there is no such file.`);
    return ARDEN_FIREFOX;
  }
  const onPath = COMMANDS.flatMap((command) => PATH.split(path.delimiter).map((dir) => path.join(dir, command)));
  return [...onPath, ...USUAL_PLACES].find((file) => existsSync(file));
}
