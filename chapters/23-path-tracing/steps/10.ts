// After Veach: three lamps of equal power, seen in three plates, of which the farthest is smoothest.
// From the left: BSDF sampling, light sampling, and both by multiple importance sampling.
import { color } from "../../../src/image/color";
import { scaling, translation } from "../../../src/math/transformations";
import { vector } from "../../../src/math/tuple";
import { PLAIN_SAMPLING } from "../../../src/paths/integrator";
import { DirectIntegrator } from "../../../src/paths/path-integrator";
import { Cube } from "../../../src/shapes/cube";
import { Plane } from "../../../src/shapes/plane";
import { grey } from "../../../src/textures/color-math";
import { glowing } from "../../common/materials";
import { range } from "../../common/palette";
import { ballAt } from "../../common/stage";
import { BsdfSampling, LightSampling } from "./one-strategy";
import { photo, sideBySide } from "./studio";

const [EYE, LAMPS] = [vector(0, 50, -150), vector(0, 48, 30)];
const RADII = [0.7, 2.6, 9];
const TINTS = [color(1, 0.25, 0.15), color(1, 0.7, 0.15), color(0.2, 0.6, 1)];

/** It is tilted so as to reflect the lamps to the eye. */
function plate(index: number): Cube {
  const at = vector(0, 20 - 10 * index, 14 - 17 * index);
  const { y, z } = EYE.minus(at).normalize().plus(LAMPS.minus(at).normalize());
  return new Cube({
    transform: scaling(38, 0.3, 8).rotateX(Math.atan2(z, y)).translate(0, at.y, at.z),
    material: { diffuse: 0, gloss: grey(0.9), shininess: [20000, 900, 70][index] },
  });
}

export const picture = sideBySide(
  450,
  150,
  [BsdfSampling, LightSampling, DirectIntegrator].map((Strategy) =>
    photo(
      () => ({
        from: [EYE.x, EYE.y, EYE.z],
        to: [0, 22, 0],
        fieldOfView: 0.53,
        // LightSampling tries all three lamps for each sample.
        samples: Strategy === LightSampling ? 4 : 12,
        integrator: new Strategy(PLAIN_SAMPLING),
      }),
      () => ({
        objects: [
          new Plane({
            transform: translation(0, -60, 0),
            material: glowing(color(0.02, 0.03, 0.07)),
          }),
          ...range(3).map(plate),
          ...RADII.map((radius, index) => {
            const material = glowing(TINTS[index].times(70 / radius ** 2));
            return ballAt([28 * (index - 1), LAMPS.y - radius, LAMPS.z], radius, material);
          }),
        ],
      }),
    ),
  ),
);
