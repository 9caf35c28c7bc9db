import type { FunctionComponent } from "preact";
import { Comparison } from "../compare/Comparison";
import { ExportDialog } from "../exchange/ExportDialog";
import { type DialogName, useStores } from "./stores";

const DIALOGS: Partial<Record<DialogName, FunctionComponent<{ onClose(): void }>>> = {
  compare: Comparison,
  export: ExportDialog,
};

export function Dialogs() {
  const { dialog } = useStores();
  const close = () => {
    dialog.value = undefined;
  };
  const Open = dialog.value && DIALOGS[dialog.value];
  return Open ? <Open onClose={close} /> : null;
}
