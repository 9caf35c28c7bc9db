import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { Icon } from "./Icon";

interface Props {
  label: ComponentChildren;
  class: string;
  /** The panel's content, given a way to close it. */
  children: (close: () => void) => ComponentChildren;
  onOpen?: () => void;
}

/** A button that opens a panel beside it. Escape, or a press or focus elsewhere, closes it. */
export function Menu({ label, class: className, children, onOpen }: Props) {
  const [open, setOpen] = useState(false);
  const root = useRef<HTMLDivElement>(null);
  const button = useRef<HTMLButtonElement>(null);

  const close = () => {
    setOpen(false);
    button.current?.focus();
  };

  useLayoutEffect(() => {
    if (!open) return;
    const listening = new AbortController();
    const options = { signal: listening.signal };
    const leave = (event: Event) => {
      if (root.current && !event.composedPath().includes(root.current)) setOpen(false);
    };
    document.addEventListener("pointerdown", leave, options);
    document.addEventListener("focusin", leave, options);
    document.addEventListener("keydown", (event) => event.key === "Escape" && close(), options);
    return () => listening.abort();
  }, [open]);

  const toggle = () => {
    if (!open) onOpen?.();
    setOpen(!open);
  };

  return (
    <div class={`menu ${className}`} ref={root}>
      <button type="button" class="button" aria-expanded={open} ref={button} onClick={toggle}>
        {label}
        <Icon name="down" />
      </button>
      {open && (
        <div class="menu-panel" data-own-keys>
          {children(close)}
        </div>
      )}
    </div>
  );
}

interface ItemProps {
  label: string;
  hint?: string;
  enabled?: boolean;
  onRun(): void;
}

export function MenuItem({ label, hint, enabled = true, onRun }: ItemProps) {
  return (
    <button type="button" class="menu-item" aria-disabled={!enabled} onClick={() => enabled && onRun()}>
      {label} {hint && <span class="hint">{hint}</span>}
    </button>
  );
}
