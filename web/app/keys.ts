import { keyOf } from "../editor/actions";
import { transportActions } from "../transport/actions";
import { runShortcut } from "../ui/action";
import type { Stores } from "./stores";

/** The keys that work wherever the focus is. Small fields keep their own undo. */
export function onKey(event: KeyboardEvent, { doc, drawing, practice, player }: Stores): void {
  const key = keyOf(event);
  const inField = (event.composedPath()[0] as Element).matches?.(
    "input:not([type=checkbox], [type=radio], [type=range]), textarea",
  );
  if (["Mod+Z", "Mod+Shift+Z", "Mod+Y"].includes(key) && !inField && !event.defaultPrevented) {
    event.preventDefault();
    if (key === "Mod+Z") doc.undo();
    else doc.redo();
  } else if (!drawing.active.value && !practice.active.value) {
    runShortcut(event, transportActions(player));
  }
}
