import { batch, computed, effect, signal } from "@preact/signals";
import type { Engine } from "../engine/client";
import type { Graph, Job, Problem } from "../engine/types";
import type { Layouter } from "../figure/layout";
import type { DocumentStore } from "./document";
import { request } from "./request";
import { type Places, Script } from "./script";
import type { Settings } from "./settings";

/** The derivation of the last good text under the current settings. */
export class DerivationStore {
  readonly script = signal<Script | undefined>(undefined);
  /** The figure pane's width over its height, which the next layout aims for. */
  aspect = 1.3;

  private readonly verdict = signal<{ job: Job; problem?: Problem } | undefined>(undefined);
  private layout?: { key: string; places: Promise<Places | undefined> };

  private readonly job = computed((): Job | undefined => {
    const good = this.doc.good.value;
    const { method, order, strategy } = this.settings;
    if (!good) return undefined;
    const fits = order.value.every((name) => good.document.states.includes(name));
    return { text: good.text, method: method.value, order: fits ? order.value : [], strategy: strategy.value };
  });

  readonly pending = computed(() => this.doc.pending.value || this.verdict.value?.job !== this.job.value);
  readonly problem = computed(() => this.verdict.value?.problem);

  constructor(
    private readonly engine: Engine,
    private readonly layouter: Layouter,
    private readonly doc: DocumentStore,
    private readonly settings: Settings,
  ) {}

  start(): () => void {
    return effect(() => {
      const job = this.job.value;
      if (!job || this.doc.pending.value || job === this.verdict.peek()?.job) return;
      return request(
        (abort) => this.engine.call("derive", job, abort),
        (outline) =>
          batch(() => {
            this.script.value = new Script(this.engine, (figure) => this.place(figure), job, outline);
            this.verdict.value = { job };
          }),
        (problem) => {
          this.verdict.value = { job, problem };
        },
      );
    });
  }

  /** An automaton is laid out once, so its states stay put when the method or the order changes. */
  private place(figure: Graph): Promise<Places | undefined> {
    const key = JSON.stringify(figure);
    if (this.layout?.key !== key) {
      // Without a layout the equations still go on.
      this.layout = { key, places: this.layouter.place(figure, this.aspect).catch(() => undefined) };
    }
    return this.layout.places;
  }
}
