import type { Fold } from "../engine/types";
import { Formula } from "./Formula";
import type { Notation } from "./notation";
import "./legend.css";

interface Props {
  folds: readonly Fold[] | undefined;
  notation: Notation;
}

/** Spells out the long expressions that are shown by a name. */
export function Legend({ folds, notation }: Props) {
  if (!folds?.length) return null;
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it.
    <section class="math-legend" aria-label="Names for long expressions" tabIndex={0}>
      <dl>
        {folds.map(({ name, tokens, width }) => (
          <div key={`${name.text}${name.sub}`}>
            <dt>
              <Formula tokens={[name, { kind: "equals" }]} notation={notation} />
            </dt>
            <dd>
              <Formula tokens={tokens} notation={notation} />
              <small>width {width.toLocaleString("en")}</small>
            </dd>
          </div>
        ))}
      </dl>
    </section>
  );
}
