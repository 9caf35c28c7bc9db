import { output } from "../lib/run.js";
import { report } from "./figures.js";

/** Reading, deriving and verifying ten times as many states, natively. */
export async function scale() {
  const printed = output("go", ["test", "./engine/internal/api", "-run", "^$", "-bench", "Scale", "-benchmem"]);
  for (const shape of ["chain", "ring"]) {
    const [small = [], large = []] = [200, 2000].map((n) =>
      new RegExp(`${shape}/${n}\\b.*?(\\d+) ns/op\\s+(\\d+) B/op`).exec(printed)?.slice(1).map(Number),
    );
    const [time, memory] = large.map((figure, i) => (figure / (small[i] ?? Number.NaN)).toFixed(0));
    report(`A ${shape} of 2,000 states over one of 200: time, memory`, `${time}×, ${memory}×`, "about 10×");
  }
}
