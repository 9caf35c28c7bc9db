import { existsSync } from "node:fs";
import path from "node:path";
import process from "node:process";
import { ensurePackages } from "./packages.js";
import { run, tool } from "./run.js";
import { root } from "./settings.js";

const GOLANGCI_VERSION = "v2.15.0";

/** Finds golangci-lint, which is compiled on first use so that it understands the installed Go. */
export function ensureGolangci() {
  const folder = path.join(root, ".cache", `golangci-lint-${GOLANGCI_VERSION}`);
  const program = path.join(folder, process.platform === "win32" ? "golangci-lint.exe" : "golangci-lint");
  if (!existsSync(program)) {
    console.log("Installing golangci-lint, which takes a few minutes…");
    const source = `github.com/golangci/golangci-lint/v2/cmd/golangci-lint@${GOLANGCI_VERSION}`;
    run("go", ["install", "-ldflags=-s -w", source], { env: { GOBIN: folder } });
  }
  return program;
}

/**
 * Runs golangci-lint.
 * @param {"run" | "fmt"} command
 * @param {string[]} packages
 * @param {Record<string, string>} [env]
 */
export function golangci(command, packages, env) {
  run(ensureGolangci(), [command, "--config", ".ci/golangci.yml", ...packages], { env });
}

/**
 * Runs Biome's formatter, linter and import sorter.
 * @param {string[]} options
 * @param {string[]} [paths]
 */
export function biome(options, paths = ["web", "scripts", "bin", "index.html", "package.json"]) {
  ensurePackages();
  tool("@biomejs/biome", ["check", "--config-path=.ci/biome.json", ...options, ...paths]);
}
