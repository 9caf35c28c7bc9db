import { Fragment } from "preact";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import type { Chapter, Line, Token } from "../engine/types";
import { Formula } from "../math/Formula";
import type { Notation } from "../math/notation";
import "./derivation.css";

interface Props {
  lines: readonly Line[];
  chapters: readonly Chapter[];
  current: number;
  notation: Notation;
  onGo: (index: number) => void;
}

/** The steps so far, as they would stand on paper. Each line leads back to its step. */
export function Derivation({ lines, chapters, current, notation, onGo }: Props) {
  const paper = useRef<HTMLElement>(null);
  const titles = useMemo(() => new Map(chapters.map((c) => [c.first, c.title])), [chapters]);
  const newest = lines.at(-1)?.index;

  useLayoutEffect(() => {
    const element = paper.current;
    if (!element) return;
    // An observer reports after layout, so this forces none, and it also hears a drawer open.
    const resizes = new ResizeObserver(() => element.scrollTo({ top: element.scrollHeight }));
    resizes.observe(element);
    return () => resizes.disconnect();
  }, [lines]);

  return (
    <section ref={paper} class="derivation" aria-label="Steps so far">
      <ol onKeyDown={moveFocus}>
        {lines.map((line) => {
          const title = titles.get(line.index);
          return (
            <Fragment key={line.index}>
              {title && (
                <li class="derivation-chapter">
                  <Quiet tokens={title} notation={notation} />
                </li>
              )}
              <li>
                <button
                  type="button"
                  class="derivation-line"
                  data-line={line.index}
                  aria-current={line.index === current ? "step" : undefined}
                  tabIndex={line.index === newest ? 0 : -1}
                  onClick={() => onGo(line.index)}
                >
                  <span class="derivation-number">{line.index}</span>
                  {line.formula && (
                    <span class="derivation-formula">
                      <Quiet tokens={line.formula} notation={notation} />
                    </span>
                  )}
                  <span class="derivation-reason">
                    <Quiet tokens={line.reason} notation={notation} />
                  </span>
                </button>
              </li>
            </Fragment>
          );
        })}
      </ol>
    </section>
  );
}

/** A formula without its highlights, which belong to the moment. It is set only when it changes. */
function Quiet({ tokens, notation }: { tokens: readonly Token[]; notation: Notation }) {
  const likeness = useMemo(() => JSON.stringify(tokens), [tokens]);
  return useMemo(
    () => <Formula tokens={tokens.map(({ role: _, ...token }) => token)} notation={notation} />,
    [likeness, notation.union, notation.epsilon],
  );
}

/** The whole list is one stop for the Tab key, and the up and down arrows move within it. */
function moveFocus(event: KeyboardEvent) {
  const by = { ArrowUp: -1, ArrowDown: 1 }[event.key];
  if (!by) return;
  const buttons = [...(event.currentTarget as Element).querySelectorAll("button")];
  buttons[buttons.indexOf(event.target as HTMLButtonElement) + by]?.focus();
  event.preventDefault();
  event.stopPropagation();
}
