// A light of 3 × 4 cells, three times: with no jitter, with jitter, and with jitter 60 times over.
import { point, vector } from "../../../src/math/tuple";
import { AreaLight } from "../../../src/soft-lights/area-light";
import { paintAround } from "../../common/brush";
import { CREAM, INK, mix, NAVY, range, sunset } from "../../common/palette";
import { STEP_SIZE, type Picture } from "../../common/picture";

const [USTEPS, VSTEPS] = [3, 4];
const [WIDE, HIGH, SLANT] = [4.5, 6.4, 0.9];
const PANELS = [
  { left: 0.6, jitter: false, rounds: 1, radius: 0.18 },
  { left: 5.75, jitter: true, rounds: 1, radius: 0.18 },
  { left: 10.9, jitter: true, rounds: 60, radius: 0.055 },
];
const BOTTOM = 0.85;

export const picture: Picture = {
  kind: "drawing",
  ...STEP_SIZE,
  draw(canvas) {
    // The canvas shows 16 units across, with (0, 0, 0) at its bottom left.
    const { width, height } = canvas;
    const unit = width / 16;
    for (const at of range(width * height)) {
      const [column, row] = [at % width, Math.floor(at / width)];
      const [x, y] = [(column + 0.5) / unit, (height - row - 0.5) / unit];
      const cells = PANELS.map(({ left }) => {
        const across = (x - left) / WIDE;
        const up = (y - BOTTOM - SLANT * across) / HIGH;
        return [Math.floor(across * USTEPS), Math.floor(up * VSTEPS)];
      });
      const cell = cells.find(([u, v]) => u >= 0 && u < USTEPS && v >= 0 && v < VSTEPS);
      canvas.writePixel(
        column,
        row,
        cell ? mix(INK, NAVY, 0.6 + 0.4 * ((cell[0] + cell[1]) % 2)) : INK,
      );
    }

    for (const { left, jitter, rounds, radius } of PANELS) {
      const [uEdge, vEdge] = [vector(WIDE, SLANT, 0), vector(0, HIGH, 0)];
      const cells = { usteps: USTEPS, vsteps: VSTEPS, jitter };
      const light = new AreaLight(point(left, BOTTOM, 0), uEdge, vEdge, CREAM, cells);
      for (const index of range(rounds * light.samples)) {
        const [u, v] = [index % USTEPS, Math.floor(index / USTEPS) % VSTEPS];
        const { x, y } = light.pointOnLight(u, v);
        const tint = mix(sunset((u + v) / (USTEPS + VSTEPS - 2)), CREAM, 0.25);
        paintAround(canvas, { x: x * unit, y: height - y * unit }, radius * unit, () => tint);
      }
    }
  },
};
