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

/** Tells a cancelled request, which callers ignore, from a failed one. */
export function isAbort(error: unknown): boolean {
  return error instanceof DOMException && error.name === "AbortError";
}
