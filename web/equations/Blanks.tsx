import type { Node } from "../engine/types";
import { Formula } from "../math/Formula";
import type { Notation } from "../math/notation";

/** More blank lines than this would read as a chore. */
const MOST_BLANKS = 4;

interface Props {
  states: readonly Node[];
  notation: Notation;
}

/** The pane before any equation is written: a line for each state, waiting to be filled in. */
export function Blanks({ states, notation }: Props) {
  return (
    <div class="eq-blanks">
      <div class="eq-sheet" aria-hidden="true">
        {states.slice(0, MOST_BLANKS).map(({ id, text, sub }) => (
          <div key={id} class="eq-blank">
            <span class="eq-left">
              <Formula
                tokens={[{ kind: "variable", text, sub, state: id }, { kind: "equals" }]}
                notation={notation}
              />
            </span>
            <span class="eq-blank-line" />
          </div>
        ))}
      </div>
      <p class="eq-note">Each state gets one equation. Press Play to see them written and solved.</p>
    </div>
  );
}
