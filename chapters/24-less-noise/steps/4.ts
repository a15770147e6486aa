// A red, a green and a blue lamp: one at a time, and all at once.
import { color } from "../../../src/image/color";
import { Plane } from "../../../src/shapes/plane";
import { matte } from "../../common/materials";
import { ballAt, pointLight } from "../../common/stage";
import { beforeAndAfter } from "./before-and-after";

export const picture = beforeAndAfter({ samples: 4 }, { samples: 4, allLights: true }, () => ({
  sky: color(0.03, 0.03, 0.05),
  lights: [
    pointLight([-4, 5, 3], color(1.2, 0, 0)),
    pointLight([0, 5, 5], color(0, 1.2, 0)),
    pointLight([4, 5, 3], color(0, 0, 1.2)),
  ],
  objects: [
    new Plane({ material: matte(color(0.7, 0.7, 0.7)) }),
    ballAt([0, 0.3, 0.6], 0.75, { metal: true, roughness: 0, color: color(0.7, 0.7, 0.7) }),
  ],
}));
