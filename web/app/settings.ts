import { signal } from "@preact/signals";
import { DEFAULT_NOTATION, EPSILONS, type Notation, UNIONS } from "../math/notation";

export const METHODS = [
  { value: "arden", label: "Arden’s rule", hint: "Write an equation for each state, and solve them." },
  { value: "eliminate", label: "State elimination", hint: "Remove states one by one, relabelling the edges." },
] as const;

export const STRATEGIES = [
  { value: "growth", label: "Least growth", hint: "The state that adds the fewest letters." },
  { value: "connections", label: "Fewest connections", hint: "The state with the fewest ways in and out." },
] as const;

export type Method = (typeof METHODS)[number]["value"];
export type Strategy = (typeof STRATEGIES)[number]["value"];

export const DEFAULT_METHOD: Method = "arden";
export const DEFAULT_STRATEGY: Strategy = "growth";

const NOTATION_KEY = "arden.notation";

function recallNotation(): Notation {
  try {
    const saved = JSON.parse(localStorage.getItem(NOTATION_KEY) ?? "{}");
    return {
      union: UNIONS.find((sign) => sign === saved.union) ?? DEFAULT_NOTATION.union,
      epsilon: EPSILONS.find((sign) => sign === saved.epsilon) ?? DEFAULT_NOTATION.epsilon,
    };
  } catch {
    return DEFAULT_NOTATION;
  }
}

/** How the reader wants the automaton solved and written. */
export class Settings {
  readonly method = signal<Method>(DEFAULT_METHOD);
  readonly strategy = signal<Strategy>(DEFAULT_STRATEGY);
  /** The states that the reader chose to remove first. The strategy orders the rest. */
  readonly order = signal<string[]>([]);
  readonly notation = signal(recallNotation());

  setNotation(change: Partial<Notation>): void {
    this.notation.value = { ...this.notation.value, ...change };
    try {
      localStorage.setItem(NOTATION_KEY, JSON.stringify(this.notation.value));
    } catch {
      // Where storage is blocked, the choice still holds for this visit.
    }
  }
}
