// Glass under a small orange lamp, without a firefly limit and with one.
import { color } from "../../../src/image/color";
import { Plane } from "../../../src/shapes/plane";
import { CLEAR, glowing, matte } from "../../common/materials";
import { ballAt } from "../../common/stage";
import { beforeAndAfter } from "./before-and-after";

export const picture = beforeAndAfter({ samples: 12 }, { samples: 12, fireflyLimit: 3 }, () => ({
  sky: color(0.03, 0.05, 0.1),
  objects: [
    new Plane({ material: matte(color(0.5, 0.5, 0.5)) }),
    ballAt([-0.4, 0.35, 0.2], 0.8, CLEAR),
    ballAt([-2.5, 4, 2], 1, glowing(color(48, 20, 4))),
  ],
}));
