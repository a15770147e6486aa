// A sun that is found only by bouncing into it, and one that is sampled.
import { color } from "../../../src/image/color";
import { vector } from "../../../src/math/tuple";
import { Plane } from "../../../src/shapes/plane";
import { matte } from "../../common/materials";
import { ballAt } from "../../common/stage";
import { sunnySky } from "../../common/sunny-sky";
import { beforeAndAfter } from "./before-and-after";

export const picture = beforeAndAfter({ samples: 8, skySampling: false }, { samples: 8 }, () => ({
  sky: sunnySky(vector(-0.8, 0.6, -0.35), color(0.1, 0.2, 0.45), color(300, 240, 150), 0.06),
  objects: [
    new Plane({ material: matte(color(0.6, 0.5, 0.35)) }),
    ballAt([-0.6, 0, 0.5], 0.85, matte(color(0.7, 0.12, 0.07))),
    ballAt([0.6, 0, -1.1], 0.45, matte(color(0.7, 0.7, 0.7))),
  ],
}));
