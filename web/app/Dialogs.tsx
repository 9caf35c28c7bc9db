import type { FunctionComponent } from "preact";
import { Comparison } from "../compare/Comparison";
import { EmbedDialog } from "../embed/EmbedDialog";
import { ExportDialog } from "../exchange/ExportDialog";
import { ShareDialog } from "../link/ShareDialog";
import { type DialogName, useStores } from "./stores";

const DIALOGS: Partial<Record<DialogName, FunctionComponent<{ onClose(): void }>>> = {
  compare: Comparison,
  export: ExportDialog,
  link: ShareDialog,
  embed: EmbedDialog,
};

export function Dialogs() {
  const { dialog } = useStores();
  const close = () => {
    dialog.value = undefined;
  };
  const Open = dialog.value && DIALOGS[dialog.value];
  return Open ? <Open onClose={close} /> : null;
}
