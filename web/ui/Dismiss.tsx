import { Icon } from "./Icon";

export function Dismiss({ onClick }: { onClick(): void }) {
  return (
    <button type="button" class="button" aria-label="Dismiss" onClick={onClick}>
      <Icon name="cross" />
    </button>
  );
}
