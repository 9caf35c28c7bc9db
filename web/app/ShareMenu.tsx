import { Menu, MenuItem } from "../ui/Menu";
import { type DialogName, useStores } from "./stores";

const ENTRIES: [DialogName, string, string][] = [["export", "Export…", "JFLAP, DOT, TikZ, a table or a picture."]];

/** The ways to take the automaton elsewhere. */
export function ShareMenu() {
  const { dialog } = useStores();
  return (
    <Menu class="menu-end menu-list" label="Share">
      {(close) =>
        ENTRIES.map(([name, label, hint]) => (
          <MenuItem
            key={name}
            label={label}
            hint={hint}
            onRun={() => {
              close();
              dialog.value = name;
            }}
          />
        ))
      }
    </Menu>
  );
}
