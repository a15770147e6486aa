// A tiled corner at 8 samples for each pixel, before and after denoising.
import { ContactSheet } from "../../../runtime/rendering/contact-sheet";
import { color } from "../../../src/image/color";
import { rotationX, translation } from "../../../src/math/transformations";
import { point, vector } from "../../../src/math/tuple";
import { PathIntegrator } from "../../../src/paths/path-integrator";
import { CheckersPattern } from "../../../src/patterns/checkers";
import { viewTransform } from "../../../src/scene/view-transform";
import { World } from "../../../src/scene/world";
import { Plane } from "../../../src/shapes/plane";
import { glowing, matte } from "../../common/materials";
import type { ScenePicture } from "../../common/picture";
import { ballAt } from "../../common/stage";

export function tiledCorner(): World {
  const tiles = new CheckersPattern(color(0.8, 0.75, 0.65), color(0.1, 0.2, 0.3), {
    transform: translation(0, 0.5, 0),
  });
  const wall = translation(0, 0, 2.5).times(rotationX(Math.PI / 2));
  return new World({
    sky: color(0.3, 0.36, 0.5),
    objects: [
      new Plane({ material: { ...matte(color(1, 1, 1)), pattern: tiles } }),
      new Plane({ transform: wall, material: matte(color(0.75, 0.45, 0.25)) }),
      ballAt([-0.55, 0, 1], 0.9, { metal: true, roughness: 0, color: color(0.9, 0.9, 0.9) }),
      ballAt([0.75, 0, -0.5], 0.55, matte(color(0.85, 0.85, 0.85))),
      ballAt([-4.5, 3, -2.5], 1.2, glowing(color(16, 13, 9))),
    ],
  });
}

export const picture: ScenePicture = {
  kind: "scene",
  width: 360,
  height: 160,
  build(width, height) {
    const panels = [false, true].map((denoise) => ({
      transform: viewTransform(point(0, 2.4, -6), point(0, 0.75, 0), vector(0, 1, 0.275)),
      integrator: new PathIntegrator(),
      samples: 8,
      denoise,
    }));
    return { camera: new ContactSheet(width, height, 0.62, 2, panels), world: tiledCorner() };
  },
};
