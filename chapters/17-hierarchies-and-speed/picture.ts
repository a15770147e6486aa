// A sphereflake in a sunflower of beads and blocks: 3,824 shapes, and no group to sort them.
import { color } from "../../src/image/color";
import { Material } from "../../src/shading/material";
import { identity, scaling, translation, type Transform } from "../../src/math/transformations";
import { point } from "../../src/math/tuple";
import { Csg } from "../../src/shapes/csg";
import { Cube } from "../../src/shapes/cube";
import { Plane } from "../../src/shapes/plane";
import type { Shape } from "../../src/shapes/shape";
import { Sphere } from "../../src/shapes/sphere";
import { Triangle } from "../../src/shapes/triangle";
import { chalk, glass, mirror, paint } from "../common/materials";
import { CORAL, CREAM, GOLD, NAVY, range, SKY, sunset } from "../common/palette";
import { pointLight, scene, sky } from "../common/stage";

const SEEDS = 3000;
const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

/** A ball with nine balls a third of its size on it, each of which has nine, and so on. */
function flake(transform: Transform, materials: readonly Material[]): Shape[] {
  const [material, ...rest] = materials;
  if (!material) return [];

  const buds = range(9).flatMap((bud) => {
    const [tilt, turn] = bud < 6 ? [Math.PI / 2, bud / 6] : [0.62, bud / 3 + 1 / 12];
    const place = scaling(1 / 3, 1 / 3, 1 / 3).translate(0, 4 / 3, 0);
    return flake(
      place
        .rotateZ(tilt)
        .rotateY(2 * Math.PI * turn)
        .followedBy(transform),
      rest,
    );
  });
  return [new Sphere({ transform, material }), ...buds];
}

function sunflower(): Shape[] {
  const paints = range(34).map((arm) => new Material(paint(sunset(Math.abs(arm / 17 - 1)))));
  return range(SEEDS).map((seed) => {
    const radius = 0.2 * Math.sqrt(seed + 120);
    const isBlock = seed % 34 === 0 || seed % 34 === 13;
    const size = isBlock ? scaling(0.1, 0.28, 0.1) : scaling(0.15, 0.15, 0.15);
    const transform = size.translate(radius, isBlock ? 0.28 : 0.15, 0).rotateY(seed * GOLDEN_ANGLE);
    const options = { transform, material: paints[(seed * 13) % 34] };
    return isBlock ? new Cube(options) : new Sphere(options);
  });
}

function marble(transform: Transform): Shape {
  const ball = new Sphere({ transform: scaling(1.35, 1.35, 1.35) });
  return new Csg("intersection", new Cube(), ball, { transform, material: glass() });
}

function sail(transform: Transform): Shape {
  const corners = [point(-1.3, 0, 0), point(1.3, 0, 0), point(0, 3.2, 0)] as const;
  return new Triangle(...corners, { transform, material: mirror(CREAM.times(0.4), 0.7) });
}

export const picture = scene({ from: [0, 6.4, -11.4], to: [0, 1.2, 0], fieldOfView: 0.85 }, () => {
  const metals = [mirror(), paint(GOLD, 0.3), paint(CORAL, 0.2), paint(CREAM)];
  return {
    lights: [
      pointLight([-9, 13, -9], color(0.85, 0.82, 0.76)),
      pointLight([10, 7, -6], color(0.28, 0.3, 0.38)),
    ],
    objects: [
      sky(CREAM, SKY, 60, 40),
      new Plane({ material: chalk(NAVY) }),
      ...flake(
        scaling(1.35, 1.35, 1.35).rotateY(0.3).translate(0, 1.35, 0),
        metals.map((metal) => new Material(metal)),
      ),
      ...sunflower(),
      marble(scaling(0.7, 0.7, 0.7).rotateY(0.6).translate(-3.7, 1, -1.9)),
      sail(
        identity()
          .rotateY(0.7)
          .followedBy(translation(4.4, 0, 0.6)),
      ),
    ],
  };
});
