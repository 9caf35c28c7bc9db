import { corpus } from "./corpus.js";
import { startEngine } from "./engine.js";
import { geometricMean, median, report } from "./figures.js";

/** The search at the default effort as the page runs it: WebAssembly, in slices, each new answer verified. */
export async function search() {
  const call = await startEngine();
  // The first search would also pay for compiling the engine.
  const warm = { text: `${corpus()[0]?.text}\n`, effort: 1 };
  while (call("search", warm).effort < 1);
  const results = corpus().map(({ name, text, best }) => {
    const began = performance.now();
    let progress;
    do progress = call("search", { text, effort: 1 });
    while (progress.effort < 1);
    return {
      name,
      ms: performance.now() - began,
      ratio: Math.max(progress.answer.width, 1) / Math.max(best, 1),
      ...progress,
    };
  });
  const times = results.map(({ ms }) => ms);
  const count = (/** @type {(result: any) => boolean} */ test) => `${results.filter(test).length} of ${results.length}`;
  report(
    "Width over the best peer's, geometric mean",
    geometricMean(results.map(({ ratio }) => ratio)).toFixed(3),
    "0.70 or less",
  );
  report(
    "Wider than the best peer",
    count(({ ratio }) => ratio > 1),
    "none",
  );
  report(
    "Verified",
    count(({ answer }) => answer.verified),
    "all",
  );
  report(
    "Proved shortest",
    count(({ proved }) => proved),
  );
  report("Search, median", `${median(times).toFixed(0)} ms`, "under 100 ms");
  report("Search, slowest", `${Math.max(...times).toFixed(0)} ms`, "under 2,000 ms");
}
