// One ring of glowing beads between two mirrors. On the left, paths are cut off after four bounces.
// On the right, Russian roulette ends them long before the limit.
import { rotationX } from "../../../src/math/transformations";
import { Plane } from "../../../src/shapes/plane";
import { glowing } from "../../common/materials";
import { range, sunset } from "../../common/palette";
import { ballAt } from "../../common/stage";
import { paths, photo, sideBySide } from "./studio";

export const picture = sideBySide(
  360,
  170,
  [4, 200].map((depth) =>
    photo(
      () => ({
        from: [9, 5, 1],
        to: [5, 3, 100],
        fieldOfView: 0.62,
        samples: 12,
        integrator: paths(depth),
      }),
      () => ({
        objects: [
          ...[0, 50].map(
            (z) =>
              new Plane({
                transform: rotationX(Math.PI / 2).translate(0, 0, z),
                material: { reflective: 0.66, diffuse: 0, specular: 0 },
              }),
          ),
          ...range(14).map((index) => {
            const [angle, tint] = [(index * Math.PI) / 7, sunset(Math.abs(index - 7) / 7)];
            const material = glowing(tint.hadamard(tint).times(2.6));
            return ballAt([30 * Math.cos(angle), 30 * Math.sin(angle) - 3, 25], 3, material);
          }),
        ],
      }),
    ),
  ),
);
