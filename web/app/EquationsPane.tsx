import { Equations } from "../equations/Equations";
import { Legend } from "../math/Legend";
import { Matrix } from "../matrix/Matrix";
import { useStores } from "./stores";

export function EquationsPane() {
  const { player, settings, hover } = useStores();
  const scene = player.scene.value;
  const notation = settings.notation.value;
  const table = scene?.step.table;
  return (
    <div class="equations-pane" data-table={table && (table.pattern ? "pattern" : "values")}>
      {table && <Matrix table={table} before={scene.before?.table} progress={player.progress} notation={notation} />}
      <div class="pane-frame">
        {scene && (
          <Equations
            step={scene.step}
            before={scene.before}
            progress={player.progress}
            notation={notation}
            hover={hover}
          />
        )}
      </div>
      {scene?.step.legend && (
        <div class="equations-pane-legend">
          <Legend folds={scene.step.legend} notation={notation} />
        </div>
      )}
    </div>
  );
}
