import type { IconName } from "./Icon";

/** Something the reader can do. Buttons and keys both read it, so they cannot drift apart. */
export interface Action {
  name: string;
  label: string;
  icon: IconName;
  /** The key, as aria-keyshortcuts spells it. */
  shortcut: string;
  enabled: boolean;
  run(): void;
}

/** A key press as an action spells it. Letters go by their place on keyboards of other scripts. */
export function keyOf({ key, code, shiftKey, altKey, ctrlKey, metaKey }: KeyboardEvent): string {
  const letter = /^[a-z]$/i.test(key)
    ? key.toUpperCase()
    : /^\p{L}$/u.test(key)
      ? /^Key(.)$/.exec(code)?.[1]
      : undefined;
  const shift = shiftKey && (letter || key.length > 1);
  return [(ctrlKey || metaKey) && "Mod", altKey && "Alt", shift && "Shift", letter ?? (key === " " ? "Space" : key)]
    .filter(Boolean)
    .join("+");
}

function scrollsSideways(element: Element): boolean {
  return element.scrollWidth > element.clientWidth && getComputedStyle(element).overflowX === "auto";
}

/** Whether the focused control has its own use for this key. */
function isTaken(event: KeyboardEvent, key: string): boolean {
  const target = event.composedPath()[0];
  if (!(target instanceof HTMLElement || target instanceof SVGElement)) return false;
  if (target.closest("input:not([type=range]), textarea, select, [contenteditable], [data-own-keys]")) return true;
  if (key.startsWith("Arrow") && scrollsSideways(target)) return true;
  return key === "Space" && target.closest("button, summary, [role=button]") !== null;
}

/** Runs the action whose shortcut was pressed, unless the reader is typing. */
export function runShortcut(event: KeyboardEvent, actions: readonly Action[]): void {
  if (event.defaultPrevented) return;
  const key = keyOf(event);
  const action = actions.find(({ shortcut }) => shortcut === key);
  if (!action || isTaken(event, key)) return;
  event.preventDefault();
  if (action.enabled) action.run();
}
