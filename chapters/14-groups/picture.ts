// A tree. Each branch is a group that holds three smaller ones, so boxes rule out most of it at once.
import { color } from "../../src/image/color";
import { identity, scaling, type Transform } from "../../src/math/transformations";
import { Cone } from "../../src/shapes/cone";
import { Group } from "../../src/shapes/group";
import { Plane } from "../../src/shapes/plane";
import { Sphere } from "../../src/shapes/sphere";
import { chalk, paint } from "../common/materials";
import { CREAM, range, sunset } from "../common/palette";
import { pointLight, scene, sky } from "../common/stage";

/** A branch from the origin to (0, 1, 0), with all that grows from it. `hue` colours its fruit. */
function branch(transform: Transform, levels: number, hue: number): Group {
  const wood = new Cone({
    transform: scaling(0.03, 1, 0.03).translate(0, 3.4, 0),
    minimum: -3.4,
    maximum: -2.4,
    material: chalk(color(0.36, 0.24, 0.22)),
  });
  const fruit = (): Sphere =>
    new Sphere({
      transform: scaling(0.45, 0.45, 0.45).translate(0, 1.2, 0),
      material: { ...paint(sunset(hue)), ambient: 0.35 },
    });
  const twig = (index: number): Group => {
    const outwards = scaling(0.7, 0.7, 0.7).rotateZ(0.5 + 0.11 * index);
    const placement = outwards.rotateY(0.9 + 2.1 * index).translate(0, 0.98, 0);
    return branch(placement, levels - 1, hue + 0.05 * (index - 1) * levels ** 0.5);
  };
  return new Group({
    transform,
    children: [wood, ...(levels > 0 ? range(3).map(twig) : [fruit()])],
  });
}

export const picture = scene({ from: [0, 3, -14], to: [0.7, 2.4, 0], fieldOfView: 0.78 }, () => ({
  lights: [pointLight([-10, 14, -14], color(1.1, 1.06, 1))],
  objects: [
    sky(color(1.5, 1.45, 1.2), color(0.05, 0.3, 0.8), 80, 22),
    // The ground is in a group too, infinite box and all.
    new Group({
      transform: identity().rotateY(0.4),
      children: [
        new Plane({ material: { ...chalk(CREAM), ambient: 0.45, diffuse: 0.6 } }),
        branch(scaling(2.3, 1.75, 2.3), 5, 0.25),
      ],
    }),
  ],
}));
