import { WHITE } from "../../../src/image/color";
import { colorAt } from "../../../src/scene/color-at";
import type { MaterialOptions } from "../../../src/shading/material";
import { ballAt, pointLight, scene } from "../../common/stage";
import { INK, NAVY } from "../../common/palette";
import { STEP_SIZE, type Picture, type ScenePicture } from "../../common/picture";

/** Scenes side by side. No ray bounces, since that must wait for step 22.7. */
export function panels(scenes: ScenePicture[]): Picture {
  return {
    kind: "painting",
    ...STEP_SIZE,
    painter(width, height) {
      const each = Math.ceil(width / scenes.length);
      const built = scenes.map((one) => one.build(each, height));
      return (x, y) => {
        if (x > 0 && x % each === 0) return INK;
        const { camera, world } = built[Math.floor(x / each)];
        return colorAt(world, camera.rayForPixel(x % each, y), 0);
      };
    },
  };
}

/** One ball, for one of three panels. */
export function portrait(material: MaterialOptions, light: [number, number, number]): ScenePicture {
  return scene({ from: [0, 1, -10], to: [0, 1, 0], fieldOfView: 0.36 }, () => ({
    sky: NAVY.times(0.6),
    lights: [pointLight(light, WHITE)],
    objects: [ballAt([0, 0, 0], 1, material)],
  }));
}
