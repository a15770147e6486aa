// Soft shadows, by random numbers and by Sobol points.
import { color } from "../../../src/image/color";
import { Plane } from "../../../src/shapes/plane";
import { glowing, matte } from "../../common/materials";
import { ballAt } from "../../common/stage";
import { beforeAndAfter } from "./before-and-after";

export const picture = beforeAndAfter({ samples: 16, stratified: false }, { samples: 16 }, () => ({
  sky: color(0.02, 0.03, 0.07),
  objects: [
    new Plane({ material: matte(color(0.6, 0.6, 0.6)) }),
    ballAt([-0.6, 0, 0.5], 0.85, matte(color(0.8, 0.14, 0.08))),
    ballAt([0.6, 0, -1.1], 0.45, matte(color(0.05, 0.45, 0.5))),
    ballAt([-5, 1.5, -1.5], 2.4, glowing(color(9, 8, 6.5))),
  ],
}));
