// Gold, with the half angles 0.02, 0.1 and 0.3.
import { color } from "../../../src/image/color";
import { Plane } from "../../../src/shapes/plane";
import { glowing, matte } from "../../common/materials";
import { ballAt } from "../../common/stage";
import { photo } from "./studio";

export const picture = photo(
  () => ({ samples: 40 }),
  () => ({
    sky: color(0.3, 0.34, 0.42),
    objects: [
      new Plane({ material: matte(color(0.05, 0.13, 0.2)) }),
      ballAt([-50, 60, -50], 24, glowing(color(11, 10, 9))),
      ...[0.02, 0.1, 0.3].map((roughness, index) =>
        ballAt([24 * (index - 1), 0, 0], 10.5, {
          metal: true,
          color: color(1, 0.72, 0.3),
          roughness,
        }),
      ),
    ],
  }),
);
