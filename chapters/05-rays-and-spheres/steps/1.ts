// Rays from one origin, with a bead at each whole t. Each direction is longer than the one before.
import { point, vector, type Point } from "../../../src/math/tuple";
import { Ray } from "../../../src/shapes/ray";
import { fillRows, paintAround } from "../../common/brush";
import { INK, mix, NAVY, range, sunset } from "../../common/palette";
import { STEP_SIZE, type Picture } from "../../common/picture";

const RAYS = 30;
const LAST_T = 6;

export const picture: Picture = {
  kind: "drawing",
  ...STEP_SIZE,
  draw(canvas) {
    // The canvas shows 16 units across, with (0, 0, 0) in its middle.
    const unit = canvas.width / 16;
    const pixelOf = ({ x, y }: Point): { x: number; y: number } => ({
      x: canvas.width / 2 + x * unit,
      y: canvas.height / 2 - y * unit,
    });
    fillRows(canvas, (down) => mix(INK, NAVY, down));

    for (const index of range(RAYS)) {
      const turn = index / RAYS;
      const [angle, length] = [2 * Math.PI * turn, 0.25 + 0.85 * turn ** 1.5];
      const direction = vector(Math.cos(angle), Math.sin(angle), 0).times(length);
      const ray = new Ray(point(-1.4, 1.2, 0), direction);

      const dab = (t: number, radius: number, strength: number): void =>
        paintAround(canvas, pixelOf(ray.position(t)), radius, (old, distance) =>
          mix(old, sunset(turn), strength * Math.min(1, radius - distance)),
        );
      for (const tick of range(LAST_T * 40)) dab(tick / 40, 1.2, 0.3 * length);
      for (const t of range(LAST_T)) dab(t + 1, unit * (0.05 + 0.025 * (t + 1) * length), 1);
    }
  },
};
