import { EPSILONS, UNIONS } from "../math/notation";
import { Choices } from "../ui/Choices";
import { Menu } from "../ui/Menu";
import { METHODS, STRATEGIES } from "./settings";
import { useStores } from "./stores";

function Setting({ name, value }: { name: string; value?: string }) {
  return (
    <>
      <span class="menu-key">{name}</span> <span class="setting-value">{value}</span>
    </>
  );
}

export function MethodMenu() {
  const { method } = useStores().settings;
  const label = METHODS.find(({ value }) => value === method.value)?.label;
  return (
    <Menu class="menu-end" label={<Setting name="Method" value={label} />}>
      {() => (
        <Choices
          legend="Method"
          choices={METHODS}
          value={method.value}
          onChange={(value) => {
            method.value = value;
          }}
        />
      )}
    </Menu>
  );
}

export function OrderMenu() {
  const { settings, derivation, player } = useStores();
  const { strategy, order } = settings;
  const chosen = order.value;
  const label = chosen.join(", ") || STRATEGIES.find(({ value }) => value === strategy.value)?.label;
  const outline = derivation.script.value?.outline;
  // The first removal that is still automatic. The last state leaves nothing to choose.
  const removals = outline?.chapters.filter(({ state }) => state).slice(0, -1) ?? [];
  const next = removals[chosen.length] ?? removals[0];
  return (
    <Menu class="menu-end" label={<Setting name="Order" value={label} />}>
      {(close) => (
        <>
          <Choices
            legend={chosen.length > 0 ? "After your choices, remove by" : "Remove states by"}
            choices={STRATEGIES}
            value={strategy.value}
            onChange={(value) => {
              strategy.value = value;
            }}
          />
          <p class="order-now">{outline?.order.join(" → ")}</p>
          <div class="order-actions">
            {next && outline?.figures[0] && (
              <button
                type="button"
                class="button button-outlined"
                onClick={() => {
                  player.jump(next.first - 1);
                  close();
                }}
              >
                Choose on the graph
              </button>
            )}
            {chosen.length > 0 && (
              <button
                type="button"
                class="button button-outlined"
                onClick={() => {
                  order.value = [];
                  close();
                }}
              >
                Reset to automatic
              </button>
            )}
          </div>
        </>
      )}
    </Menu>
  );
}

function signs<T extends string>(values: readonly T[]) {
  return values.map((value) => ({ value, label: value }));
}

export function NotationMenu() {
  const { settings } = useStores();
  const { union, epsilon } = settings.notation.value;
  return (
    <Menu class="menu-end notation-menu" label={<Setting name="Notation" value={`a${union}b, ${epsilon}`} />}>
      {() => (
        <>
          <Choices
            signs
            legend="Union"
            choices={signs(UNIONS)}
            value={union}
            onChange={(sign) => settings.setNotation({ union: sign })}
          />
          <Choices
            signs
            legend="Empty word"
            choices={signs(EPSILONS)}
            value={epsilon}
            onChange={(sign) => settings.setNotation({ epsilon: sign })}
          />
        </>
      )}
    </Menu>
  );
}
