import { color } from "../../../src/image/color";
import { rotationX } from "../../../src/math/transformations";
import { Plane } from "../../../src/shapes/plane";
import type { Shape } from "../../../src/shapes/shape";
import { chalk } from "../../common/materials";
import { CREAM, NAVY } from "../../common/palette";
import { STEP_SIZE, type Picture } from "../../common/picture";
import { pointLight, scene } from "../../common/stage";

/** Some shapes on a floor, in front of a wall. The view is about 8 units wide. */
export function onStage(shapes: () => Shape[]): Picture {
  const picture = scene({ from: [0, 4.2, -10], to: [0, 0.95, 0], fieldOfView: 0.75 }, () => ({
    lights: [pointLight([-6, 10, -9], color(1.1, 1.08, 1.04))],
    objects: [
      new Plane({ material: chalk(CREAM) }),
      new Plane({ transform: rotationX(-Math.PI / 2).translate(0, 0, 3), material: chalk(NAVY) }),
      ...shapes(),
    ],
  }));
  return { ...picture, ...STEP_SIZE };
}
