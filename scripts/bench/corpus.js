import { readFileSync } from "node:fs";
import path from "node:path";
import { root } from "../lib/settings.js";

const folder = path.join(root, "engine", "testdata", "corpus");

/** Each automaton of the corpus, with the least width that any of six other tools gave for it. */
export function corpus() {
  const rows = readFileSync(path.join(folder, "peers.tsv"), "utf8").trim().split("\n").slice(1);
  return rows.map((row) => {
    const [name = "", best] = row.split("\t");
    return { name, best: Number(best), text: readFileSync(path.join(folder, name), "utf8") };
  });
}
