import { useRef } from "preact/hooks";
import { useStores } from "../app/stores";
import type { Homework } from "../engine/types";
import { Icon } from "../ui/Icon";
import { CheckActions, PLAIN_FIELD, Say, Trouble } from "./parts";
import { useCheck } from "./useCheck";

const allTrue = ({ lines }: Homework) => lines.length > 0 && lines.every(({ truth }) => truth === "true");

function Marks(homework: Homework) {
  const { incoming, lines, finished } = homework;
  const first = lines.find(({ truth }) => truth === "false");
  const unread = lines.some(({ truth }) => truth === "unread");
  if (lines.length === 0) return <p>No line has an equals sign.</p>;
  return (
    <>
      <p>
        {first ? (
          <strong class="practice-bad">Line {first.line} is the first false one.</strong>
        ) : (
          <strong class={unread ? undefined : "practice-good"}>
            Every line{unread && " that could be read"} is true.
          </strong>
        )}{" "}
        {allTrue(homework) &&
          (finished
            ? "The derivation is finished: it gives the automaton’s language with no variables. "
            : "It is not finished yet: go on until a line gives the automaton’s language with no variables. ")}
        <span class="hint">
          Each variable stands for the words {incoming ? "that lead to its state" : "accepted from its state"}.
        </span>
      </p>
      <ol class="marks">
        {lines.map((marked, i) => (
          <li key={i} value={marked.line} data-truth={marked.truth} data-first={marked === first}>
            <span class="visually-hidden">{marked.truth}: </span>
            {marked.truth !== "unread" && <Icon name={marked.truth === "true" ? "check" : "cross"} />}
            <Say tokens={marked.read} />
            {(marked === first || marked.truth === "unread") && (
              <p>
                <Say tokens={marked.remark} />
              </p>
            )}
          </li>
        ))}
      </ol>
    </>
  );
}

export function CheckDerivation() {
  const { practice } = useStores();
  const field = useRef<HTMLTextAreaElement>(null);
  const { reply, problem, ask } = useCheck("homework", (marks) => marks.finished || (allTrue(marks) && "unfinished"));
  return (
    <form
      class="practice-form"
      onSubmit={(event) => {
        event.preventDefault();
        ask({ written: practice.lines.value });
      }}
    >
      <label>
        <span class="practice-prompt">Paste your equations, outgoing or incoming, one to a line.</span>
        <textarea
          ref={field}
          class="practice-field"
          rows={4}
          {...PLAIN_FIELD}
          value={practice.lines}
          onInput={(event) => {
            practice.lines.value = event.currentTarget.value;
          }}
        />
      </label>
      <CheckActions field={field} />
      <div class="practice-result" role="status" data-testid="feedback">
        <Trouble problem={problem} />
        {reply && <Marks {...reply} />}
      </div>
    </form>
  );
}
