import { corpus } from "./corpus.js";
import { startEngine } from "./engine.js";
import { geometricMean, median, report } from "./figures.js";

const ROUNDS = 9;

/**
 * Builds refa's automaton from a corpus file, which has one transition to a line.
 * @param {typeof import("refa")} refa
 * @param {string} text
 */
function forRefa({ CharSet, ENFA, NFA }, text) {
  const options = { maxCharacter: 0xffff };
  const builder = new ENFA.Builder(Infinity);
  const nodes = new Map();
  const node = (/** @type {string} */ name) => nodes.get(name) ?? nodes.set(name, builder.createNode()).get(name);
  for (const [first = "", ...rest] of text.split("\n").map((line) => line.trim().split(/\s+/))) {
    if (first === "start:") for (const name of rest) builder.linkNodes(builder.initial, node(name), null);
    else if (first === "accept:") for (const name of rest) builder.makeFinal(node(name));
    else if (/^\w+$/.test(first))
      for (const symbol of rest[0]?.split(",") ?? []) {
        const middle = builder.createNode();
        builder.linkNodes(
          node(first),
          middle,
          symbol === "ε" ? null : CharSet.fromCharacter(0xffff, /** @type {any} */ (symbol.charCodeAt(0))),
        );
        builder.linkNodes(middle, node(rest[1] ?? ""), null);
      }
  }
  return NFA.fromFA(ENFA.fromBuilder(builder, /** @type {any} */ (options)));
}

/** @param {() => unknown} work */
function timed(work) {
  const began = performance.now();
  work();
  return performance.now() - began;
}

/** From an automaton that has been read to an expression as text, by each tool in turn. */
export async function first() {
  const refa = await import("refa");
  const call = await startEngine();
  const cases = corpus().map(({ text }) => ({
    text,
    nfa: forRefa(refa, text),
    ours: /** @type {number[]} */ ([]),
    theirs: /** @type {number[]} */ ([]),
  }));
  for (let round = 0; round < ROUNDS; round++) {
    for (const { text, nfa, ours, theirs } of cases) {
      call("open", { text });
      ours.push(timed(() => call("solve", { text, method: "arden" })));
      theirs.push(timed(() => refa.JS.toLiteral(nfa.toRegex({ maxNodes: Infinity }))));
    }
  }
  report("First answer, median", `${median(cases.map(({ ours }) => median(ours))).toFixed(2)} ms`);
  report("refa, median", `${median(cases.map(({ theirs }) => median(theirs))).toFixed(2)} ms`);
  const ratio = geometricMean(cases.map(({ ours, theirs }) => median(theirs) / median(ours)));
  report("Times as fast as refa, geometric mean", ratio.toFixed(1), "5 or more");
}
