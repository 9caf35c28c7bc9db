import { output } from "../lib/run.js";
import { report } from "./figures.js";

/** A class's sheet, marked natively as the command does it. */
export async function marking() {
  const printed = output("go", ["test", "./engine/internal/grade", "-run", "^$", "-bench", "AThousandAnswers"]);
  report(
    "Marking 1,000 different answers",
    `${(Number(/(\d+) ns\/op/.exec(printed)?.[1]) / 1e6).toFixed(0)} ms`,
    "about 1,000 ms",
  );
}
