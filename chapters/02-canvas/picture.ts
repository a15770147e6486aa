// Chapter 1's ball, thrown eleven times at dusk. Where the trails meet, their light adds up past 1.
import { color } from "../../src/image/color";
import { point, vector, type Point } from "../../src/math/tuple";
import { fillRows, paintAround } from "../common/brush";
import { INK, mix, PLUM, range, sunset } from "../common/palette";
import type { Picture } from "../common/picture";

/** Where the ball is at each tick, until it lands. */
function flight(slope: number, speed: number): Point[] {
  const gravity = vector(0, -0.02, 0);
  const wind = vector(-0.004, 0, 0);
  let position = point(0, 0.01, 0);
  let velocity = vector(1, slope, 0).normalize().times(speed);

  const path: Point[] = [];
  while (position.y > 0 && path.length < 1000) {
    path.push(position);
    position = position.plus(velocity);
    velocity = velocity.plus(gravity).plus(wind);
  }
  return path;
}

export const picture: Picture = {
  kind: "drawing",
  width: 800,
  height: 450,
  draw(canvas) {
    const haze = PLUM.hadamard(color(0.6, 0.5, 0.6));
    fillRows(canvas, (down) => mix(INK, haze, down ** 2));

    const unit = canvas.width / 82;
    for (const throwing of range(11)) {
      const tint = sunset(throwing / 10);
      for (const { x, y } of flight(Math.tan(0.33 + 0.098 * throwing), 1.35)) {
        // In the world y runs up, and on a canvas it runs down.
        const spot = { x: (x + 3) * unit, y: canvas.height - (y + 1) * unit };
        paintAround(canvas, spot, 2 * unit, (old, distance) => {
          const core = Math.exp(-((distance / (0.24 * unit)) ** 2));
          const halo = 0.1 * (1 - distance / (2 * unit)) ** 2;
          return old.plus(tint.times(1.6 * core + halo));
        });
      }
    }
  },
};
