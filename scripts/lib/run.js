import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import path from "node:path";
import process from "node:process";
import { root } from "./settings.js";

/**
 * Ends the script with a message and no stack trace.
 * @param {string} message
 * @returns {never}
 */
export function fail(message) {
  console.error(message);
  process.exit(1);
}

/**
 * Runs a command at the project's root, and ends the script if it fails.
 * @param {string} command
 * @param {string[]} args
 * @param {import("node:child_process").SpawnSyncOptions} [options] Its env adds to the script's own.
 * @returns {string} What it printed, if stdio asks for a pipe.
 */
export function run(command, args, options = {}) {
  const env = { ...process.env, ...options.env };
  const { error, status, stdout } = spawnSync(command, args, { cwd: root, stdio: "inherit", ...options, env });
  if (error) fail(`Could not run ${command} (${error.message}). Install it, and check that it is on the PATH.`);
  if (status !== 0) fail(`Failed: ${[command, ...args].join(" ")}`);
  return String(stdout ?? "").trim();
}

/**
 * Runs a command and returns what it printed.
 * @param {string} command
 * @param {string[]} args
 */
export function output(command, args) {
  return run(command, args, { stdio: ["ignore", "pipe", "inherit"] });
}

/**
 * Runs an installed package's command through Node, since node_modules/.bin needs a shell on Windows.
 * @param {string} name The package.
 * @param {string[]} args
 */
export function tool(name, args) {
  const folder = path.join(root, "node_modules", name);
  /** @type {{bin: Record<string, string>}} */
  const { bin } = JSON.parse(readFileSync(path.join(folder, "package.json"), "utf8"));
  const [script = fail(`The package ${name} has no command.`)] = Object.values(bin);
  run(process.execPath, [path.join(folder, script), ...args]);
}
