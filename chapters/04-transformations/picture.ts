// A clock. Every stroke is the same line, from the origin to (0, 1, 0), transformed.
import type { Color } from "../../src/image/color";
import { identity, scaling, type Transform } from "../../src/math/transformations";
import { point } from "../../src/math/tuple";
import { fillRows, paintAround } from "../common/brush";
import { CORAL, CREAM, INK, mix, NAVY, range, sunset } from "../common/palette";
import type { Picture } from "../common/picture";

type Stroke = [transform: Transform, thickness: number, color: Color];

/** A stroke between two distances from the middle, that points at a minute. */
function spoke(from: number, to: number, minute: number): Transform {
  return scaling(1, to - from, 1)
    .translate(0, from, 0)
    .rotateZ((-minute * Math.PI) / 30);
}

function clock(): Stroke[] {
  const marks = range(60).map((minute): Stroke => {
    const tint = sunset(Math.abs(minute - 30) / 30);
    return minute % 5
      ? [spoke(0.94, 1, minute), 0.008, tint]
      : [spoke(0.8, 1, minute), 0.025, tint];
  });
  return [
    ...marks,
    [spoke(0, 0.5, 50.7).translate(0, 0, -0.03), 0.036, CREAM],
    [spoke(0, 0.74, 9).translate(0, 0, -0.05), 0.024, CREAM],
    [spoke(-0.18, 0.86, 37).translate(0, 0, -0.07), 0.009, CORAL],
    [spoke(0, 0.001, 0).translate(0, 0, -0.07), 0.05, CORAL],
  ];
}

export const picture: Picture = {
  kind: "drawing",
  width: 800,
  height: 450,
  draw(canvas) {
    fillRows(canvas, (down) => mix(NAVY, INK, 0.8 * (1 - down)));

    const unit = Math.min(canvas.width, canvas.height) * 0.43;
    const toCanvas = scaling(unit, -unit, 1).translate(canvas.width / 2, canvas.height / 2, 0);
    const standing = identity().rotateX(0.25).rotateY(-0.3);
    const shadow = standing.translate(0, 1, 0).scale(1, 0.45, 1).shear(1.1, 0, 0, 0, 0, 0);

    for (const pose of [shadow.translate(0, -1, 0), standing]) {
      for (const [transform, thickness, tint] of clock()) {
        const whole = transform.followedBy(pose).followedBy(toCanvas);
        const ink = pose === standing ? tint : INK;
        const radius = thickness * unit;
        for (const step of range(151)) {
          const spot = whole.timesTuple(point(0, step / 150, 0));
          paintAround(canvas, spot, radius + 1, (old, distance) =>
            mix(old, ink, Math.min(radius + 1 - distance, 1) ** 3 / 2),
          );
        }
      }
    }
  },
};
