/** @param {number[]} values */
export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1] ?? Number.NaN;

/** @param {number[]} values */
export const geometricMean = (values) => Math.exp(values.reduce((sum, x) => sum + Math.log(x), 0) / values.length);

/**
 * Prints a figure beside its target.
 * @param {string} what
 * @param {string} figure
 * @param {string} [target]
 */
export function report(what, figure, target = "") {
  console.log(`${what.padEnd(58)}${figure.padStart(22)}   ${target}`.trimEnd());
}
