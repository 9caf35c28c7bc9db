import { statSync } from "node:fs";
import { defineConfig } from "vitest/config";
import { outDir, port, root, wasmFile } from "../scripts/lib/settings.js";

export default defineConfig({
  root,
  // Relative addresses let the site work under any path.
  base: "./",
  publicDir: false,
  define: { ENGINE_BYTES: statSync(wasmFile, { throwIfNoEntry: false })?.size ?? 0 },
  oxc: { jsx: { runtime: "automatic", importSource: "preact" } },
  worker: { format: "es" },
  build: { outDir, emptyOutDir: true, target: "es2023", reportCompressedSize: false },
  server: { port },
  test: { include: ["web/**/*.test.{ts,tsx}", "scripts/**/*.test.js"] },
});
