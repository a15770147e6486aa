// A planet, its rings and its moons in silhouette. All are spheres; the hit says which is in front.
import type { Color } from "../../src/image/color";
import { scaling, type Transform } from "../../src/math/transformations";
import { hit, intersections } from "../../src/shapes/intersections";
import type { Shape } from "../../src/shapes/shape";
import { Sphere } from "../../src/shapes/sphere";
import { CORAL, CREAM, GOLD, INK, mix, NAVY, PLUM, SKY, TEAL } from "../common/palette";
import type { Picture } from "../common/picture";
import { pinhole } from "../common/pinhole";

function disc(radius: number, thickness: number): Transform {
  return scaling(radius, thickness, radius).rotateX(-0.3).rotateZ(0.3);
}

export const picture: Picture = {
  kind: "painting",
  width: 800,
  height: 450,
  painter(width, height) {
    const parts: [Transform, Color][] = [
      [scaling(1.4, 1.4, 1.4), CORAL],
      [disc(3.1, 0.002), GOLD],
      [disc(2.7, 0.012), CREAM],
      [disc(2.25, 0.03), PLUM],
      [disc(1.85, 0.06), NAVY],
      [scaling(0.45, 0.45, 0.45).translate(-1.55, 1.35, 3), TEAL],
      [scaling(0.22, 0.22, 0.22).translate(1.5, -0.35, -3.5), SKY],
    ];
    const colors = new Map<Shape, Color>(
      parts.map(([transform, tint]) => [new Sphere({ transform }), tint]),
    );
    const spheres = [...colors.keys()];
    const rayFor = pinhole(width, height);

    return (x, y) => {
      const ray = rayFor(x, y);
      const nearest = hit(intersections(spheres.flatMap((sphere) => sphere.intersect(ray))));
      return (nearest && colors.get(nearest.object)) ?? mix(INK, NAVY, y / height);
    };
  },
};
