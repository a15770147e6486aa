import { WHITE } from "../../../src/image/color";
import { translation } from "../../../src/math/transformations";
import { CheckersPattern } from "../../../src/patterns/checkers";
import { Plane } from "../../../src/shapes/plane";
import type { Shape } from "../../../src/shapes/shape";
import { chalk } from "../../common/materials";
import { CREAM } from "../../common/palette";
import { STEP_SIZE, type Picture } from "../../common/picture";
import { pointLight, scene } from "../../common/stage";

/** Some shapes on a pale tiled floor, which leaves their colours as they are. */
export function onTiles(shapes: () => Shape[]): Picture {
  const picture = scene({ from: [0, 5, -10], to: [0, 0.8, 0], fieldOfView: 0.66 }, () => {
    const transform = translation(0, 0.5, 0);
    const pattern = new CheckersPattern(CREAM, CREAM.times(0.55), { transform });
    return {
      sky: WHITE.times(0.4),
      lights: [pointLight([-5, 10, -7], WHITE.times(1.1))],
      objects: [new Plane({ material: { ...chalk(CREAM), pattern } }), ...shapes()],
    };
  });
  return { ...picture, ...STEP_SIZE };
}
