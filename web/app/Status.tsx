import type { ComponentChildren } from "preact";
import type { Problem } from "../engine/types";
import { Icon } from "../ui/Icon";
import { useStores } from "./stores";

function Banner({ problem, children }: { problem: Problem; children?: ComponentChildren }) {
  return (
    <div class="banner" role="alert">
      <p>
        {problem.line && `Line ${problem.line}: `}
        {problem.message} {problem.remedy}
      </p>
      {children}
    </div>
  );
}

/** What stands in the way, if anything, with the way out of it. */
function Obstacle() {
  const { engine, doc, derivation, player, editing } = useStores();
  const status = engine.status.value;
  if (status.state === "failed") {
    return (
      <Banner problem={status}>
        <button type="button" class="button button-outlined" onClick={() => engine.retry()}>
          Try again
        </button>
      </Banner>
    );
  }
  if (doc.problem.value) {
    const edit = () => {
      editing.value = true;
    };
    return editing.value ? null : (
      <Banner problem={doc.problem.value}>
        <button type="button" class="button button-outlined" onClick={edit}>
          Show the text
        </button>
      </Banner>
    );
  }
  const problem = derivation.problem.value ?? player.problem.value;
  if (problem) return <Banner problem={problem} />;
  if (player.scene.value) return null;
  return (
    <p class="status-waiting" role="status">
      {status.state === "loading" ? "Loading the engine…" : "Working…"}
      <progress aria-label="Loaded so far" value={status.state === "loading" ? status.progress : 1} />
    </p>
  );
}

export function Status() {
  const { notice } = useStores();
  const dismiss = () => {
    notice.value = "";
  };
  return (
    <div class="status">
      <Obstacle />
      {notice.value && (
        <Banner problem={{ message: notice.value }}>
          <button type="button" class="button" aria-label="Dismiss" onClick={dismiss}>
            <Icon name="cross" />
          </button>
        </Banner>
      )}
    </div>
  );
}
