// A round lamp and a box, by light sampling alone and with no bounces.
import { color } from "../../../src/image/color";
import { PLAIN_SAMPLING } from "../../../src/paths/integrator";
import { Plane } from "../../../src/shapes/plane";
import { grey } from "../../../src/textures/color-math";
import { glowing, matte } from "../../common/materials";
import { ballAt } from "../../common/stage";
import { LightSampling } from "./one-strategy";
import { boxAt, photo, sideBySide } from "./studio";

const white = matte(grey(0.8));

export const picture = sideBySide(288, 162, [
  photo(
    () => ({ samples: 32, integrator: new LightSampling(PLAIN_SAMPLING) }),
    () => ({
      objects: [
        new Plane({ material: white }),
        ballAt([-24, 16, 4], 4.5, glowing(color(22, 11, 3.5))),
        boxAt([27, 6, 10], [5, 16, 16], glowing(color(0.9, 2.2, 4.4)), -0.4),
        ballAt([-5, 0, -4], 8, white),
        boxAt([10, -1, -14], [4, 13, 4], white, 0.6),
      ],
    }),
  ),
]);
