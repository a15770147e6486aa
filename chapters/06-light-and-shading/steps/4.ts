// One ball four times: its ambient, diffuse and specular terms alone, and then their sum.
import { color } from "../../../src/image/color";
import { scaling } from "../../../src/math/transformations";
import { point, vector } from "../../../src/math/tuple";
import { lighting } from "../../../src/shading/lighting";
import { PointLight } from "../../../src/shading/point-light";
import { Ray } from "../../../src/shapes/ray";
import { Sphere } from "../../../src/shapes/sphere";
import { CORAL, INK, mix, NAVY } from "../../common/palette";
import type { Picture } from "../../common/picture";

export const picture: Picture = {
  kind: "painting",
  width: 480,
  height: 150,
  painter(width, height) {
    const light = new PointLight(point(-7, 8, -9), color(1, 1, 1));
    const [ambient, diffuse, specular] = [0.2, 0.75, 0.7];
    const balls = [{ ambient }, { diffuse }, { specular }, { ambient, diffuse, specular }].map(
      (terms) => {
        const unlit = { color: CORAL, ambient: 0, diffuse: 0, specular: 0, shininess: 12 };
        const transform = scaling(0.88, 0.88, 0.88);
        return new Sphere({ transform, material: { ...unlit, ...terms } });
      },
    );
    // Each ball has a quarter of the picture, 2 units wide, and is seen by parallel rays.
    const [pixel, ahead] = [8 / width, vector(0, 0, 1)];

    return (x, y) => {
      const [across, up] = [(x + 0.5) * pixel, (height / 2 - y - 0.5) * pixel];
      const ball = balls[Math.floor(across / 2)];
      const ray = new Ray(point((across % 2) - 1, up, -5), ahead);
      const [entry] = ball.intersect(ray);
      if (!entry) return mix(INK, NAVY, 0.4 + (0.6 * y) / height);

      const spot = ray.position(entry.t);
      return lighting(ball.material, ball, light, spot, ahead.negate(), ball.normalAt(spot));
    };
  },
};
