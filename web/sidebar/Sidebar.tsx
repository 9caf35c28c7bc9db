import { useStores } from "../app/stores";
import { TextPane } from "../text/TextPane";
import { Icon } from "../ui/Icon";
import { TransitionTable } from "./TransitionTable";
import { WordList } from "./WordList";
import "./sidebar.css";

const TABS = ["Text", "Table", "Words"] as const;

export type Tab = (typeof TABS)[number];

/** The other views of the automaton, beside the drawing or the steps. */
export function Sidebar() {
  const { editing, tab, doc, drawing } = useStores();
  const move = (event: KeyboardEvent) => {
    const step = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (!step) return;
    const next = (TABS.indexOf(tab.value) + step + TABS.length) % TABS.length;
    tab.value = TABS[next] as Tab;
    (event.currentTarget as HTMLElement).querySelectorAll("button")[next]?.focus();
  };
  return (
    <section class="sidebar" aria-label="Edit" hidden={!editing.value}>
      <div class="sidebar-head">
        <div class="tabs" role="tablist" aria-label="View" data-own-keys onKeyDown={move}>
          {TABS.map((name) => (
            <button
              key={name}
              type="button"
              role="tab"
              aria-selected={tab.value === name}
              tabIndex={tab.value === name ? 0 : -1}
              onClick={() => {
                tab.value = name;
              }}
            >
              {name}
            </button>
          ))}
        </div>
        {!drawing.active.value && (
          <>
            <button
              type="button"
              class="button"
              aria-label="Undo"
              aria-disabled={!doc.canUndo.value}
              onClick={() => doc.undo()}
            >
              <Icon name="undo" />
            </button>
            <button
              type="button"
              class="button"
              aria-label="Redo"
              aria-disabled={!doc.canRedo.value}
              onClick={() => doc.redo()}
            >
              <Icon name="redo" />
            </button>
          </>
        )}
      </div>
      <div class="sidebar-body" role="tabpanel" aria-label={tab.value}>
        <TextPane shown={editing.value && tab.value === "Text"} />
        {editing.value && tab.value === "Table" && <TransitionTable />}
        {editing.value && tab.value === "Words" && <WordList />}
      </div>
    </section>
  );
}
