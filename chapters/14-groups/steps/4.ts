// Beads in rings, in rings, in a row. The more boxes a ray has to open, the lighter the background.
import { scaling, translation, type Transform } from "../../../src/math/transformations";
import { Group } from "../../../src/shapes/group";
import type { Ray } from "../../../src/shapes/ray";
import type { Shape } from "../../../src/shapes/shape";
import { Sphere } from "../../../src/shapes/sphere";
import { INK, mix, range, SKY, sunset } from "../../common/palette";
import { STEP_SIZE, type Picture } from "../../common/picture";
import { pinhole } from "../../common/pinhole";

const COUNT = 5;

/** Five of something, around a circle. */
function ring(transform: Transform, make: (place: Transform, index: number) => Shape): Group {
  const children = range(COUNT).map((index) => {
    const outwards = scaling(0.35, 0.35, 0.35).translate(0, 0.68, 0);
    return make(outwards.rotateZ((2 * Math.PI * index) / COUNT), index);
  });
  return new Group({ transform, children });
}

function wreath(transform: Transform): Group {
  return ring(transform, (place, index) => {
    const material = { color: sunset(index / (COUNT - 1)) };
    return ring(place, (bead) => new Sphere({ transform: bead, material }));
  });
}

/** How many groups' boxes the ray passes through. */
function boxesOpened(shape: Shape, ray: Ray): number {
  if (!(shape instanceof Group)) return 0;
  const localRay = ray.transform(shape.inverse);
  if (!shape.bounds.intersects(localRay)) return 0;
  return shape.children.reduce((sum, child) => sum + boxesOpened(child, localRay), 1);
}

export const picture: Picture = {
  kind: "painting",
  ...STEP_SIZE,
  painter(width, height) {
    const all = new Group({
      transform: translation(0, -0.05, 0),
      children: [
        wreath(scaling(1.75, 1.75, 0.2).translate(-1.85, 0, 0)),
        wreath(scaling(1.2, 1.2, 0.2).rotateZ(0.5).translate(1.85, 0, 0)),
      ],
    });
    const rayFor = pinhole(width, height);

    return (x, y) => {
      const ray = rayFor(x, y);
      const [entry, exit] = all.intersect(ray);
      if (!exit) return mix(INK, SKY, 0.13 * boxesOpened(all, ray));
      // There are no normals in groups yet, so a bead is shaded by how thick it is.
      return entry.object.material.color.times(0.45 + 12 * (exit.t - entry.t));
    };
  },
};
