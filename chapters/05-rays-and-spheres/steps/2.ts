// An X-ray of the unit sphere: the farther a ray travels inside it, the brighter the pixel.
import { point } from "../../../src/math/tuple";
import { Ray } from "../../../src/shapes/ray";
import { Sphere } from "../../../src/shapes/sphere";
import { CORAL, GOLD, INK, mix, NAVY } from "../../common/palette";
import { STEP_SIZE, type Picture } from "../../common/picture";

export const picture: Picture = {
  kind: "painting",
  ...STEP_SIZE,
  painter(width, height) {
    const sphere = new Sphere();
    const eye = point(0, 0, -5);
    const pixel = 4.4 / width;

    return (x, y) => {
      const onWall = point((x + 0.5 - width / 2) * pixel, (height / 2 - y - 0.5) * pixel, 0);
      const ray = new Ray(eye, onWall.minus(eye));
      const [entry, exit] = sphere.localIntersect(ray);
      if (!entry) return mix(INK, NAVY, y / height);

      const thickness = (exit.t - entry.t) * ray.direction.magnitude();
      return mix(CORAL, GOLD, (thickness / 2) ** 3).times(0.35 + thickness / 3);
    };
  },
};
