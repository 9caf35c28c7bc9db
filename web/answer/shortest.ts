import { computed, effect, signal } from "@preact/signals";
import type { DerivationStore } from "../app/derivation";
import type { DocumentStore, Reading } from "../app/document";
import { request } from "../app/request";
import type { Engine } from "../engine/client";
import type { Answer, Problem } from "../engine/types";

/** The shortest expression found for the last good text. */
export class Shortest {
  /** The latest outcome, which stays on show while the next is sought. */
  readonly found = signal<{ reading: Reading; answer?: Answer; problem?: Problem } | undefined>(undefined);
  readonly pending = computed(() => this.doc.pending.value || this.found.value?.reading !== this.doc.good.value);

  constructor(
    private readonly engine: Engine,
    private readonly doc: DocumentStore,
    private readonly derivation: DerivationStore,
  ) {}

  start(): () => void {
    return effect(() => {
      const reading = this.doc.good.value;
      // The derivation goes first, since the picture waits for it.
      if (!reading || this.derivation.pending.value || reading === this.found.peek()?.reading) return;
      return request(
        (abort) => this.engine.call("shortest", { text: reading.text }, abort),
        (answer) => {
          this.found.value = { reading, answer };
        },
        (problem) => {
          this.found.value = { reading, problem };
        },
      );
    });
  }
}
