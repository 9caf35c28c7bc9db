import { batch, computed, effect, signal } from "@preact/signals";
import type { Engine } from "../engine/client";
import type { Document, Problem } from "../engine/types";
import { exampleOf } from "../gallery/examples";
import { request } from "./request";

/** A text that the engine could read, and what it read. */
export interface Reading {
  text: string;
  document: Document;
}

/** The automaton's text, and the last version of it that made sense. */
export class DocumentStore {
  readonly text = signal("");
  /** The reader's own text, kept while they look at an example. */
  readonly draft = signal("");
  /** Counts the times that the text was replaced whole, as opposed to edited. */
  readonly edition = signal(0);
  readonly good = signal<Reading | undefined>(undefined);

  private readonly verdict = signal<{ text: string; problem?: Problem } | undefined>(undefined);

  readonly pending = computed(() => this.verdict.value?.text !== this.text.value);
  /** It outlives an edit until the next verdict, so that the message does not flicker. */
  readonly problem = computed(() => this.verdict.value?.problem);

  constructor(private readonly engine: Engine) {}

  replace(text: string): void {
    batch(() => {
      if (!exampleOf(this.text.value)) this.draft.value = this.text.value;
      this.text.value = text;
      this.edition.value++;
    });
  }

  start(): () => void {
    return effect(() => {
      const text = this.text.value;
      return request(
        (abort) => this.engine.call("open", { text }, abort),
        (document) =>
          batch(() => {
            this.good.value = { text, document };
            this.verdict.value = { text };
          }),
        (problem) => {
          this.verdict.value = { text, problem };
        },
      );
    });
  }
}
