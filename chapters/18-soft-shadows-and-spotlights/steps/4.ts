// Three glossy balls, each with a light of its own: a tiny one, a square panel and a long tube.
import { point, vector } from "../../../src/math/tuple";
import { prepareComputations } from "../../../src/shading/computations";
import { hit } from "../../../src/shapes/intersections";
import { AreaLight } from "../../../src/soft-lights/area-light";
import { areaLighting } from "../../../src/soft-lights/soft-lighting";
import { CORAL, CREAM, INK, PLUM, TEAL } from "../../common/palette";
import { STEP_SIZE, type Picture } from "../../common/picture";
import { pinhole } from "../../common/pinhole";
import { ballAt } from "../../common/stage";

// A large light spreads its highlight thinly, so those balls get more specular to make up for it.
const SETS = [
  { x: -2.55, color: CORAL, wide: 0.1, high: 0.1, usteps: 1, vsteps: 1, specular: 1 },
  { x: 0, color: TEAL, wide: 6, high: 6, usteps: 7, vsteps: 7, specular: 12 },
  { x: 2.55, color: PLUM, wide: 16, high: 0.1, usteps: 24, vsteps: 1, specular: 8 },
];

export const picture: Picture = {
  kind: "painting",
  ...STEP_SIZE,
  painter(width, height) {
    const rayThrough = pinhole(width, height);
    const sets = SETS.map(({ x, color, wide, high, specular, ...cells }) => {
      const corner = point(x - 3 - wide / 2, 4.5 - high / 2, -6);
      return {
        ball: ballAt([x, -1.15, 0], 1.15, { color, ambient: 0.15, specular, shininess: 200 }),
        light: new AreaLight(corner, vector(wide, 0, 0), vector(0, high, 0), CREAM, cells),
      };
    });

    return (x, y) => {
      const ray = rayThrough(x, y);
      for (const { ball, light } of sets) {
        const nearest = hit(ball.intersect(ray));
        if (!nearest) continue;
        const { overPoint, eyev, normalv } = prepareComputations(nearest, ray, [nearest]);
        return areaLighting(ball.material, ball, light, overPoint, eyev, normalv, 1);
      }
      return INK;
    };
  },
};
