import { keyOf } from "../editor/actions";
import { transportActions } from "../transport/actions";
import { runShortcut } from "../ui/action";
import type { Stores } from "./stores";

/** What slide clickers send, besides the left and right arrows. */
const CLICKER: Record<string, number> = { PageDown: 1, PageUp: -1, ArrowDown: 1, ArrowUp: -1 };

/** The keys that work wherever the focus is. Small fields keep their own undo. */
export function onKey(event: KeyboardEvent, stores: Stores): void {
  const { doc, drawing, practice, player, presenting, printing, look } = stores;
  const key = keyOf(event);
  const inField = (event.composedPath()[0] as Element).matches?.(
    "input:not([type=checkbox], [type=radio], [type=range]), textarea",
  );
  const click = presenting.value && CLICKER[event.key];
  if (click) {
    event.preventDefault();
    player.glide(player.wanted.value + click);
  } else if (event.key === "Escape" && (presenting.value || printing.value)) {
    presenting.value = printing.value = false;
  } else if (key === "Mod+P" && !printing.value && !look.value.embedded) {
    event.preventDefault();
    printing.value = true;
  } else if (
    ["Mod+Z", "Mod+Shift+Z", "Mod+Y"].includes(key) &&
    look.value.editable &&
    !inField &&
    !event.defaultPrevented
  ) {
    event.preventDefault();
    if (key === "Mod+Z") doc.undo();
    else doc.redo();
  } else if (!drawing.active.value && !practice.active.value && !printing.value) {
    runShortcut(event, transportActions(player));
  }
}
