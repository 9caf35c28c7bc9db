import { Equations } from "../equations/Equations";
import { Legend } from "../math/Legend";
import { useStores } from "./stores";

export function EquationsPane() {
  const { player, settings, hover } = useStores();
  const scene = player.scene.value;
  const notation = settings.notation.value;
  return (
    <div class="equations-pane">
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
