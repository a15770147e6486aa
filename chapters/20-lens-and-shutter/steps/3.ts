// A spinning top of beads. Each ring is one bead, turned by many angles about a slanting axis.
import { WHITE, type Color } from "../../../src/image/color";
import { rotateAbout } from "../../../src/lens/motion";
import { scaling } from "../../../src/math/transformations";
import { vector, type Vector } from "../../../src/math/tuple";
import { Sphere } from "../../../src/shapes/sphere";
import { paint } from "../../common/materials";
import { CREAM, INK, range, sunset } from "../../common/palette";
import { STEP_SIZE, type Picture } from "../../common/picture";
import { pointLight, scene } from "../../common/stage";

const RADII = [0.3, 0.65, 1.05, 1.5, 1.1, 0.5];

function bead({ x, y, z }: Vector, radius: number, tint: Color): Sphere {
  const transform = scaling(radius, radius, radius).translate(x, y, z);
  return new Sphere({ transform, material: { ...paint(tint), ambient: 0.35 }, castsShadow: false });
}

export const picture: Picture = {
  ...scene({ from: [0, 0, -10], to: [0, 0, 0], fieldOfView: 0.72 }, () => {
    const axis = vector(3, 2, -1).normalize();
    const outwards = axis.cross(vector(0, 0, 1)).normalize();
    const rings = RADII.flatMap((radius, ring) => {
      const first = axis.times(0.65 * ring - 1.9).plus(outwards.times(radius));
      const count = Math.round(26 * radius);
      return range(count).map((index) =>
        bead(rotateAbout(axis, (2 * Math.PI * index) / count, first), 0.11, sunset(ring / 5)),
      );
    });
    const spindle = range(52).map((index) => bead(axis.times(0.1 * index - 2.7), 0.05, CREAM));
    return { sky: INK, lights: [pointLight([-4, 8, -10], WHITE)], objects: [...rings, ...spindle] };
  }),
  ...STEP_SIZE,
};
