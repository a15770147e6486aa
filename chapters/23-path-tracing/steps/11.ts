// A mirror, glass and varnished paint, under a large lamp.
import { color } from "../../../src/image/color";
import { Plane } from "../../../src/shapes/plane";
import { CLEAR, glowing, matte } from "../../common/materials";
import { ballAt } from "../../common/stage";
import { photo, RED } from "./studio";

export const picture = photo(
  () => ({ to: [0, 6, -4], samples: 48 }),
  () => ({
    sky: color(0.14, 0.22, 0.38),
    objects: [
      new Plane({ material: matte(color(0.7, 0.66, 0.58)) }),
      ballAt([-25, 60, 40], 34, glowing(color(7, 6.2, 5))),
      ballAt([-24, 0, 2], 10, { reflective: 0.9, diffuse: 0, specular: 0 }),
      ballAt([0, 0.01, -4], 10, CLEAR),
      ballAt([24, 0, 2], 10, { color: RED, diffuse: 0.85, specular: 0.6, reflective: 0.06 }),
    ],
  }),
);
