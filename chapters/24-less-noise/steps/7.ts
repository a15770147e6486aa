// The same number of samples for every pixel, and about as many in all, spent where they are needed.
import { color } from "../../../src/image/color";
import { Plane } from "../../../src/shapes/plane";
import { matte } from "../../common/materials";
import { ballAt, pointLight } from "../../common/stage";
import { beforeAndAfter } from "./before-and-after";

export const picture = beforeAndAfter({ samples: 16 }, { samples: 64, adaptive: 0.04 }, () => ({
  sky: color(0.01, 0.015, 0.04),
  lights: [pointLight([-5, 6, 4], color(1.6, 1.4, 1.1))],
  objects: [
    new Plane({ material: matte(color(0.7, 0.7, 0.7)) }),
    ballAt([-0.55, 0, 0.6], 0.85, matte(color(0.85, 0.3, 0.15))),
    ballAt([0.85, 0, -0.5], 0.45, matte(color(0.2, 0.7, 0.75))),
  ],
}));
