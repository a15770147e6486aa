// Discs that float under a square lamp, seen from above. Each sample chooses a time and a place on
// the lamp: at random on the left, and from shuffled strata on the right.
import { BLACK, type Color } from "../../../src/image/color";
import { stratifiedNumber, stratifiedPoint } from "../../../src/paths/sampling/shuffled-strata";
import { deriveSeed, hashOf, Random } from "../../../src/soft-lights/random";
import type { Uv } from "../../../src/textures/uv";
import { CORAL, CREAM, GOLD, INK, NAVY, TEAL } from "../../common/palette";
import { STEP_SIZE, type Picture } from "../../common/picture";

const GRID = { columns: 4, rows: 3 };
const SAMPLES = GRID.columns * GRID.rows;

const DISCS = [
  { x: 0.3, y: 0.25, radius: 0.19, speed: 0, tint: CORAL },
  { x: 0.72, y: 0.62, radius: 0.11, speed: 0, tint: TEAL },
  { x: 0.14, y: 0.85, radius: 0.07, speed: 0.24, tint: GOLD },
];

function discAt(x: number, y: number, time: number): Color | undefined {
  return DISCS.find(
    (disc) => (x - disc.x - disc.speed * time) ** 2 + (y - disc.y) ** 2 < disc.radius ** 2,
  )?.tint;
}

/** A disc, or else the floor, which is in shadow if the way to the lamp leads through a disc. */
function seen(x: number, y: number, time: number, { u, v }: Uv): Color {
  return discAt(x, y, time) ?? (discAt(x - 0.2 * u, y - 0.05 - 0.2 * v, time) ? NAVY : CREAM);
}

export const picture: Picture = {
  kind: "painting",
  ...STEP_SIZE,
  painter: (width) => (column, row) => {
    const half = width / 2;
    if (Math.abs(column + 0.5 - half) < 1) return INK;
    const [x, y] = [(column % half) / half, row / half];
    const seed = hashOf(column, row, 0);
    const random = new Random(seed);

    let sum = BLACK;
    for (let index = 0; index < SAMPLES; index++) {
      if (column < half) {
        sum = sum.plus(seen(x, y, random.next(), { u: random.next(), v: random.next() }));
      } else {
        const time = stratifiedNumber(SAMPLES, index, deriveSeed(seed, 0), random);
        sum = sum.plus(seen(x, y, time, stratifiedPoint(GRID, index, deriveSeed(seed, 1), random)));
      }
    }
    return sum.times(1 / SAMPLES);
  },
};
