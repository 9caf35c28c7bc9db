import { useStores } from "../app/stores";
import { Icon } from "../ui/Icon";

/** How the last import was read, with each other reading at one press. */
export function ImportNotes() {
  const { importer } = useStores();
  const result = importer.current.value;
  if (!result || result.notes.length === 0) return null;
  return (
    <div class="banner banner-quiet" role="status" data-testid="import-notes">
      <ul class="import-notes">
        {result.notes.map(({ problem: { message, remedy }, offer, other }) => (
          <li key={message}>
            {message} {remedy}{" "}
            {other && (
              <button type="button" class="link-button" onClick={() => void importer.reread(other)}>
                {offer}
              </button>
            )}
          </li>
        ))}
      </ul>
      <button type="button" class="button" aria-label="Dismiss" onClick={() => importer.dismiss()}>
        <Icon name="cross" />
      </button>
    </div>
  );
}
