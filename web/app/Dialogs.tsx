import { Comparison } from "../compare/Comparison";
import { useStores } from "./stores";

export function Dialogs() {
  const { dialog } = useStores();
  const close = () => {
    dialog.value = undefined;
  };
  return dialog.value === "compare" ? <Comparison onClose={close} /> : null;
}
