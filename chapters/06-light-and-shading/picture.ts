// The lit sphere, between two that are squashed: they look right only if their normals are.
import { color } from "../../src/image/color";
import { lighting } from "../../src/shading/lighting";
import { PointLight } from "../../src/shading/point-light";
import { scaling } from "../../src/math/transformations";
import { point } from "../../src/math/tuple";
import { hit, intersections } from "../../src/shapes/intersections";
import { Sphere } from "../../src/shapes/sphere";
import { CORAL, GOLD, INK, mix, NAVY, TEAL } from "../common/palette";
import type { Picture } from "../common/picture";
import { pinhole } from "../common/pinhole";

export const picture: Picture = {
  kind: "painting",
  width: 800,
  height: 450,
  painter(width, height) {
    const light = new PointLight(point(-7, 8, -11), color(1, 0.98, 0.94));
    const ball = new Sphere({ transform: scaling(1.6, 1.6, 1.6) });
    const lentil = new Sphere({
      transform: scaling(1.05, 0.42, 1.05).rotateX(-0.5).rotateZ(-0.6).translate(-2.7, -0.5, 0),
    });
    const egg = new Sphere({
      transform: scaling(0.6, 1.25, 0.6).rotateZ(-0.45).translate(2.7, 0.35, 0),
    });
    Object.assign(ball.material, { color: CORAL, ambient: 0.16, specular: 0.7, shininess: 90 });
    Object.assign(lentil.material, { color: TEAL, ambient: 0.16, specular: 0.5, shininess: 25 });
    Object.assign(egg.material, { color: GOLD, ambient: 0.16 });
    const rayFor = pinhole(width, height);

    return (x, y) => {
      const ray = rayFor(x, y);
      const nearest = hit(intersections([ball, lentil, egg].flatMap((s) => s.intersect(ray))));
      if (!nearest) return mix(INK, NAVY, y / height);

      const { object, t } = nearest;
      const spot = ray.position(t);
      const eyev = ray.direction.negate();
      return lighting(object.material, object, light, spot, eyev, object.normalAt(spot));
    };
  },
};
