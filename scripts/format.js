// Formats all code, or only the files and folders that are named: npm run format -- web/engine wasm
import process from "node:process";
import { biome, golangci } from "./lib/linters.js";

const named = process.argv.slice(2);

biome(["--write", "--linter-enabled=false", "--no-errors-on-unmatched"], named.length > 0 ? named : undefined);
golangci("fmt", named.length > 0 ? named : ["engine", "wasm"]);
