import type { Graph } from "../engine/types";
import type { Layouter, Places } from "../figure/layout";

/** The layouts for one text. Each is made once, so states stay put when the method or the order changes. */
export class Layouts {
  private readonly made = new Map<string, Promise<Places | undefined>>();
  private readonly controller = new AbortController();

  constructor(
    private readonly layouter: Layouter,
    readonly text: string,
    private readonly aspect: number,
  ) {}

  /** Resolves to nothing if there is no layout, since the equations can go on without one. */
  place(figure: Graph): Promise<Places | undefined> {
    const key = JSON.stringify(figure);
    const places =
      this.made.get(key) ?? this.layouter.place(figure, this.aspect, this.controller.signal).catch(() => undefined);
    this.made.set(key, places);
    return places;
  }

  abandon(): void {
    this.controller.abort();
  }
}
