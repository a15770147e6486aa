// One cube map, as the sky and on a box. The mirror ball shows the sky that is behind the camera.
import { BLACK, WHITE } from "../../../src/image/color";
import { scaling, translation } from "../../../src/math/transformations";
import { Cube } from "../../../src/shapes/cube";
import { Sphere } from "../../../src/shapes/sphere";
import { Bitmap } from "../../../src/textures/bitmap";
import { CubeMap } from "../../../src/textures/cube-map";
import { clamp } from "../../../src/textures/lerp";
import { UvImage } from "../../../src/textures/uv-image";
import { UvCheckers } from "../../../src/textures/uv-patterns";
import { chalk, mirror } from "../../common/materials";
import { CREAM, mix, NAVY, SKY, TEAL } from "../../common/palette";
import { STEP_SIZE, type Picture } from "../../common/picture";
import { pointLight, scene } from "../../common/stage";
import { boats } from "./boat";

/** Three boats between sky and sea, in a frame that shows where the face ends. */
function seascape(): Bitmap {
  const row = boats(3);
  const last = row.width - 1;
  return Bitmap.build(row.width, row.width, (x, y) => {
    if (x % last === 0 || y % last === 0) return NAVY;
    return row.pixelAt(x, clamp(y - 10, 0, row.height - 1));
  });
}

export const picture: Picture = {
  ...scene({ from: [-3, 0.3, -3], to: [0, 0, 0], fieldOfView: 2 }, () => {
    const wall = new UvImage(seascape());
    const pattern = new CubeMap({
      left: wall,
      front: wall,
      right: wall,
      back: wall,
      up: new UvCheckers(6, 6, SKY, mix(SKY, CREAM, 0.6)),
      down: new UvCheckers(6, 6, TEAL, NAVY),
    });
    return {
      sky: pattern,
      lights: [pointLight([-3, 6, -8], WHITE)],
      objects: [
        new Sphere({ transform: translation(-1.8, -0.45, 0), material: mirror(BLACK, 0.8) }),
        new Cube({
          transform: scaling(0.65, 0.65, 0.65).rotateY(0.85).translate(-0.3, -0.8, -1.8),
          material: { ...chalk(WHITE), ambient: 0.35, pattern },
        }),
      ],
    };
  }),
  ...STEP_SIZE,
};
