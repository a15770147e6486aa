// A floor that is paint and a mirror at once: one part at a time, and both.
import { color } from "../../../src/image/color";
import { Plane } from "../../../src/shapes/plane";
import { matte } from "../../common/materials";
import { ballAt, pointLight } from "../../common/stage";
import { beforeAndAfter } from "./before-and-after";

export const picture = beforeAndAfter({ samples: 2 }, { samples: 2, split: true }, () => ({
  sky: color(0.01, 0.015, 0.04),
  lights: [pointLight([-5, 1.6, -12], color(1.2, 1.15, 1))],
  objects: [
    new Plane({ material: { ...matte(color(0.2, 0.32, 0.55)), reflective: 0.35 } }),
    ballAt([-0.6, 0, 0.8], 0.85, matte(color(0.8, 0.14, 0.08))),
    ballAt([0.9, 0, -0.2], 0.5, matte(color(0.9, 0.65, 0.15))),
  ],
}));
