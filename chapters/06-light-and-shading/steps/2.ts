// Normals as colours again, on a round sphere and on two that are squashed and turned.
import { scaling } from "../../../src/math/transformations";
import { hit, intersections } from "../../../src/shapes/intersections";
import { Sphere } from "../../../src/shapes/sphere";
import { INK, mix, NAVY } from "../../common/palette";
import { STEP_SIZE, type Picture } from "../../common/picture";
import { pinhole } from "../../common/pinhole";
import { colorOfNormal } from "./unit-sphere";

export const picture: Picture = {
  kind: "painting",
  ...STEP_SIZE,
  painter(width, height) {
    const spheres = [
      scaling(1.5, 0.5, 1).rotateZ(1).translate(-2.5, 0, 0),
      scaling(1.2, 1.2, 1.2),
      scaling(1.2, 1.7, 0.35).rotateZ(0.3).translate(2.55, 0, 0),
    ].map((transform) => new Sphere({ transform }));
    const rayFor = pinhole(width, height);

    return (x, y) => {
      const ray = rayFor(x, y);
      const nearest = hit(intersections(spheres.flatMap((sphere) => sphere.intersect(ray))));
      if (!nearest) return mix(INK, NAVY, y / height);
      return colorOfNormal(nearest.object.normalAt(ray.position(nearest.t)));
    };
  },
};
