// One scene six times, at 16 samples for each pixel. The first has none of this chapter's methods,
// and each of the others has one more than the one before. The last is denoised too.
import type { CameraOptions } from "../../runtime/rendering/camera";
import { ContactSheet } from "../../runtime/rendering/contact-sheet";
import { color } from "../../src/image/color";
import { point, vector } from "../../src/math/tuple";
import { PLAIN_SAMPLING, type IntegratorOptions } from "../../src/paths/integrator";
import { PathIntegrator } from "../../src/paths/path-integrator";
import { viewTransform } from "../../src/scene/view-transform";
import { World } from "../../src/scene/world";
import { Plane } from "../../src/shapes/plane";
import { CLEAR, glowing, matte } from "../common/materials";
import type { ScenePicture } from "../common/picture";
import { sunnySky } from "../common/sunny-sky";
import { ballAt } from "../common/stage";

export const CURES: Record<string, IntegratorOptions> = {
  none: {},
  stratified: { stratified: true },
  sky: { skySampling: true },
  "all lights and split": { allLights: true, split: true },
  "firefly limit": { fireflyLimit: 2 },
  adaptive: { adaptive: 0.02 },
};

export const FIELD_OF_VIEW = 0.62;
const SAMPLES = 16;

// Adaptive sampling takes up to this many, and with its tolerance comes to 16 on average.
const MOST_SAMPLES = 48;

export function panelWith(options: IntegratorOptions): CameraOptions {
  return {
    transform: viewTransform(point(0, 3.4, -6.4), point(0, 0.55, 0), vector(0, 1, 0.45)),
    samples: options.adaptive ? MOST_SAMPLES : SAMPLES,
    integrator: new PathIntegrator({ ...PLAIN_SAMPLING, ...options }),
  };
}

export function stillLife(): World {
  return new World({
    sky: sunnySky(vector(-0.7, 0.5, 0.5), color(0.05, 0.06, 0.09), color(400, 330, 240), 0.04),
    objects: [
      new Plane({ material: { ...matte(color(0.5, 0.5, 0.5)), reflective: 0.12 } }),
      ballAt([-0.75, 0, 0.6], 0.95, { ...matte(color(0.6, 0.07, 0.04)), reflective: 0.25 }),
      ballAt([1.05, 0, -0.3], 0.62, CLEAR),
      ballAt([-0.25, 0, -1.3], 0.38, matte(color(0.85, 0.85, 0.85))),
      ballAt([-4, 3.6, -2], 0.5, glowing(color(70, 42, 14))),
      ballAt([4, 3.6, -2], 0.5, glowing(color(10, 34, 70))),
      ballAt([0.5, 5, 2], 0.5, glowing(color(30, 30, 26))),
    ],
  });
}

export const picture: ScenePicture = {
  kind: "scene",
  width: 544,
  height: 306,
  build(width, height) {
    const cures = Object.values(CURES);
    const panels = cures.map((_, last) => ({
      ...panelWith(Object.assign({}, ...cures.slice(0, last + 1))),
      denoise: last === cures.length - 1,
    }));
    return {
      camera: new ContactSheet(width, height, FIELD_OF_VIEW, 3, panels),
      world: stillLife(),
    };
  },
};
