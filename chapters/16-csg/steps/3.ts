// The union, the intersection and the difference of a red cube and a yellow ball.
import { color } from "../../../src/image/color";
import { rotationY, scaling } from "../../../src/math/transformations";
import { Csg, CSG_OPERATIONS } from "../../../src/shapes/csg";
import { Cube } from "../../../src/shapes/cube";
import { Plane } from "../../../src/shapes/plane";
import { Sphere } from "../../../src/shapes/sphere";
import { chalk, paint } from "../../common/materials";
import { CORAL, GOLD, NAVY } from "../../common/palette";
import { STEP_SIZE, type Picture } from "../../common/picture";
import { pointLight, scene } from "../../common/stage";

export const picture: Picture = {
  ...scene({ from: [0, 7.5, -14], to: [0, 1.2, 0], fieldOfView: 0.64 }, () => ({
    lights: [pointLight([-4, 12, -12], color(1.15, 1.12, 1.1))],
    objects: [
      new Plane({ material: { ...chalk(NAVY), ambient: 0.5 } }),
      ...CSG_OPERATIONS.map((operation, index) => {
        const cube = new Cube({ material: paint(CORAL) });
        const ball = new Sphere({
          transform: scaling(1.1, 1.1, 1.1).translate(0.6, 0.65, -0.55),
          material: paint(GOLD),
        });
        const transform = rotationY(0.45).translate(3.2 * (index - 1), 1.01, 0);
        return new Csg(operation, cube, ball, { transform });
      }),
    ],
  })),
  ...STEP_SIZE,
};
