// A red, a green and a white ball under a narrow band of yellow: in RGB, and by wavelengths.
import { ContactSheet } from "../../../runtime/rendering/contact-sheet";
import { color } from "../../../src/image/color";
import { point, vector } from "../../../src/math/tuple";
import { PathIntegrator } from "../../../src/paths/path-integrator";
import { viewTransform } from "../../../src/scene/view-transform";
import { World } from "../../../src/scene/world";
import { Plane } from "../../../src/shapes/plane";
import { Daylight } from "../../../src/spectra/daylight";
import { SpectralIntegrator } from "../../../src/spectra/spectral-integrator";
import { Curve } from "../../../src/spectra/spectrum";
import { glowing, matte } from "../../common/materials";
import type { ScenePicture } from "../../common/picture";
import { ballAt } from "../../common/stage";

export const picture: ScenePicture = {
  kind: "scene",
  width: 360,
  height: 160,
  build(width, height) {
    const yellow = new Curve([550, 555, 585, 590], [0, 1, 1, 0]);
    const world = new World({
      objects: [
        new Plane({ material: matte(color(0.25, 0.25, 0.25)) }),
        ballAt([-0.9, 0, 0.5], 0.75, matte(color(0.85, 0.03, 0.03))),
        ballAt([0.9, 0, 0.5], 0.75, matte(color(0.03, 0.6, 0.03))),
        ballAt([0, 0, -1.1], 0.42, matte(color(0.85, 0.85, 0.85))),
        ballAt([-3, 5, -5], 1, glowing(new Daylight().emission(yellow, 55))),
      ],
    });
    const panels = [PathIntegrator, SpectralIntegrator].map((Kind) => ({
      transform: viewTransform(point(0, 1.8, -6), point(0, 0.6, 0), vector(0, 1, 0.2)),
      integrator: new Kind(),
      samples: 16,
      denoise: true,
    }));
    return { camera: new ContactSheet(width, height, 0.62, 2, panels), world };
  },
};
