/** Copied from the Go toolchain by the build. It defines the global class Go. */
declare module "*/wasm_exec.js";

/** The sizes of the two builds, filled in by vite.config.ts. */
declare const ENGINE_BYTES: { engine: number; extras: number };
