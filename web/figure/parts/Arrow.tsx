import { arrowData, pathData } from "../geometry/arrow";
import type { ArrowLook } from "../motion/picture";
import { pure } from "./pure";

const WIDTH = 1.5;
const HEAD = 11;

export const Arrow = pure(({ look, lit }: { look: ArrowLook; lit: boolean }) => {
  const { curve, tone, pulse, edge } = look;
  const weight = Math.max(tone.emphasis, Number(lit)) + pulse;
  const { shaft, head } = arrowData(curve, HEAD + 1.5 * weight);
  const glow = lit ? 1 : pulse;
  return (
    <g
      class="figure-arrow"
      data-edge={edge?.id}
      data-role={tone.role}
      data-lit={lit || undefined}
      style={{ color: tone.colour }}
      opacity={look.opacity * (lit ? 1 : tone.opacity)}
    >
      {glow > 0 && <path class="figure-glow" d={pathData(curve)} stroke-width={11 * glow} />}
      <path class="figure-shaft" d={shaft} stroke-width={WIDTH + weight} />
      <path class="figure-head" d={head} />
      {edge && <path class="figure-reach" d={shaft} />}
    </g>
  );
});
