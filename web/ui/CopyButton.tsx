import { useState } from "preact/hooks";

/** Copies a text, and says whether the browser let it. */
export function CopyButton({ text, label = "Copy" }: { text: string | undefined; label?: string }) {
  const [outcome, setOutcome] = useState<{ text?: string; words: string }>();
  const copy = async () => {
    try {
      await navigator.clipboard.writeText(text ?? "");
      setOutcome({ text, words: "Copied" });
    } catch {
      setOutcome({ text, words: "Select it and copy it by hand" });
    }
  };
  return (
    <button
      type="button"
      class="button button-outlined"
      disabled={text === undefined}
      onClick={copy}
      aria-live="polite"
    >
      {outcome && outcome.text === text ? outcome.words : label}
    </button>
  );
}
