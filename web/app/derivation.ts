import { batch, computed, effect, signal } from "@preact/signals";
import type { Engine } from "../engine/client";
import type { Job, Problem } from "../engine/types";
import type { Layouter } from "../figure/layout";
import type { DocumentStore } from "./document";
import { Layouts } from "./layouts";
import { request } from "./request";
import { Script } from "./script";
import { hasOrder, type Settings } from "./settings";

/** The derivation of the last good text under the current settings. */
export class DerivationStore {
  readonly script = signal<Script | undefined>(undefined);
  /** The figure pane's width over its height, which the next layout aims for. */
  aspect = 1.3;

  private readonly verdict = signal<{ job: Job; problem?: Problem } | undefined>(undefined);
  private layouts?: Layouts;

  private readonly job = computed((): Job | undefined => {
    const good = this.doc.good.value;
    const { method, order, strategy, effort } = this.settings;
    if (!good) return undefined;
    if (method.value === "shortest") return { text: good.text, method: method.value, effort: effort.value };
    if (!hasOrder(method.value)) return { text: good.text, method: method.value };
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
            this.script.value = new Script(this.engine, this.layoutsFor(job.text), job, outline);
            this.verdict.value = { job };
          }),
        (problem) => {
          this.verdict.value = { job, problem };
        },
      );
    });
  }

  /** The layouts of a text, which the editor shares. */
  layoutsFor(text: string): Layouts {
    if (this.layouts?.text !== text) {
      this.layouts?.abandon();
      this.layouts = new Layouts(this.layouter, text, this.aspect);
    }
    return this.layouts;
  }
}
