import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import process from "node:process";
import { run } from "./run.js";
import { root } from "./settings.js";

/** Installs the npm packages, unless those that the lockfile names are all there. */
export function ensurePackages() {
  if (upToDate()) return;
  console.log("Installing the npm packages…");
  // On Windows npm is a batch file, which only a shell can run.
  run("npm", ["ci", "--include=dev", "--ignore-scripts", "--no-audit", "--no-fund"], {
    shell: process.platform === "win32",
  });
}

/** Versions are compared, not dates, because switching branches touches the lockfile. */
function upToDate() {
  /** @type {{packages: Record<string, {version: string, optional?: boolean}>}} */
  const lock = readJSON(path.join(root, "package-lock.json"));
  return Object.entries(lock.packages).every(([folder, { version, optional }]) => {
    if (folder === "") return true;
    const manifest = path.join(root, folder, "package.json");
    return existsSync(manifest) ? readJSON(manifest).version === version : optional;
  });
}

/** @param {string} file */
function readJSON(file) {
  return JSON.parse(readFileSync(file, "utf8"));
}
