import type { Problem } from "./types";

/** The engine refused a request, or could not be reached. */
export class EngineError extends Error {
  override readonly name = "EngineError";
  readonly problem: Problem;

  constructor(problem: Problem, options?: ErrorOptions) {
    super(problem.message, options);
    this.problem = problem;
  }
}

export function abortError(): DOMException {
  return new DOMException("The request was cancelled.", "AbortError");
}

/** What is wrong and what to do, for where a line's number would mean nothing. */
export function wordsOf({ message, remedy }: Problem): string {
  return remedy ? `${message} ${remedy}` : message;
}
