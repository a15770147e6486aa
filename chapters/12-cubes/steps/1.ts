// An X-ray of three slabs: red for x, green for y and blue for z. A slab has no edge, so only the
// part inside a ball is shown. A ray that goes right through a slab there gets its full colour.
import { color } from "../../../src/image/color";
import { rotationX, scaling } from "../../../src/math/transformations";
import { checkAxis } from "../../../src/shapes/slab";
import { Sphere } from "../../../src/shapes/sphere";
import { INK } from "../../common/palette";
import { STEP_SIZE, type Picture } from "../../common/picture";
import { pinhole } from "../../common/pinhole";

const HALF_THICKNESS = 0.22;

export const picture: Picture = {
  kind: "painting",
  ...STEP_SIZE,
  painter(width, height) {
    const ball = new Sphere({ transform: scaling(2.05, 2.05, 2.05) });
    const turn = rotationX(0.4).rotateY(-0.55);
    const rayFor = pinhole(width, height);

    return (x, y) => {
      const ray = rayFor(x, y).transform(turn);
      const [enter, leave] = ball.intersect(ray);
      if (!enter) return INK;

      const [red, green, blue] = (["x", "y", "z"] as const).map((axis) => {
        const [origin, direction] = [ray.origin[axis], ray.direction[axis]];
        const { tmin, tmax } = checkAxis(origin, direction, -HALF_THICKNESS, HALF_THICKNESS);
        const length = Math.min(tmax, leave.t) - Math.max(tmin, enter.t);
        return (0.8 * Math.max(length, 0)) / (tmax - tmin);
      });
      return INK.plus(color(red, green, blue));
    };
  },
};
