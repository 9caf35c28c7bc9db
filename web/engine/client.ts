import { computed, signal } from "@preact/signals";
import leanUrl from "./build/engine.wasm?url";
import fullUrl from "./build/extras.wasm?url";
import { Loaded, type Status } from "./loaded";
import { EXTRAS, type Op, type Reply, type Request } from "./ops";

/** The Go engine. A lean build loads at once, and the full one when it is first needed. */
export class Engine {
  readonly #lean = new Loaded(leanUrl, ENGINE_BYTES.engine);
  readonly #full = signal<Loaded | undefined>(undefined);

  readonly status = computed((): Status => {
    const lean = this.#lean.status.value;
    return lean.state === "ready" ? (this.#full.value?.status.value ?? lean) : lean;
  });

  /** Rejects with an EngineError if the request is refused, or with an AbortError if it is cancelled. */
  call<O extends Op>(op: O, request: Request<O>, signal?: AbortSignal): Promise<Reply<O>> {
    return (EXTRAS.has(op) ? this.prepareExtras() : this.#lean).call(op, request, signal);
  }

  prepareExtras(): Loaded {
    this.#full.value = this.#full.peek() ?? new Loaded(fullUrl, ENGINE_BYTES.extras);
    return this.#full.peek() as Loaded;
  }

  /** Loads the engine again after a failure. */
  retry(): void {
    this.#lean.retry();
    this.#full.peek()?.retry();
  }
}
