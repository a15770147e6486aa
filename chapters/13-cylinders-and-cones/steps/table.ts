import { color, WHITE } from "../../../src/image/color";
import { Plane } from "../../../src/shapes/plane";
import type { Shape } from "../../../src/shapes/shape";
import { STEP_SIZE, type ScenePicture } from "../../common/picture";
import { pointLight, scene } from "../../common/stage";

/** Some shapes on a plain floor, seen from above and in front. */
export function onTheTable(shapes: () => Shape[]): ScenePicture {
  const floor = { color: color(0.2, 0.27, 0.45), ambient: 0.6, diffuse: 0.5, specular: 0 };
  const picture = scene({ from: [0, 6.5, -10], to: [0, 0.9, 0], fieldOfView: 0.72 }, () => ({
    lights: [pointLight([-500, 900, -600], WHITE)],
    objects: [new Plane({ material: floor }), ...shapes()],
  }));
  return { ...picture, ...STEP_SIZE };
}
