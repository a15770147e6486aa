import { ContactSheet } from "../../../runtime/rendering/contact-sheet";
import { point, vector } from "../../../src/math/tuple";
import type { IntegratorOptions } from "../../../src/paths/integrator";
import { PathIntegrator } from "../../../src/paths/path-integrator";
import { viewTransform } from "../../../src/scene/view-transform";
import { World, type WorldOptions } from "../../../src/scene/world";
import type { ScenePicture } from "../../common/picture";

interface Side extends IntegratorOptions {
  readonly samples: number;
}

/** One scene twice, side by side. */
export function beforeAndAfter(
  before: Side,
  after: Side,
  contents: () => WorldOptions,
): ScenePicture {
  return {
    kind: "scene",
    width: 360,
    height: 160,
    build(width, height) {
      const panels = [before, after].map(({ samples, ...options }) => ({
        transform: viewTransform(point(0, 1.8, -6), point(0, 0.6, 0), vector(0, 1, 0.2)),
        integrator: new PathIntegrator(options),
        samples,
      }));
      const camera = new ContactSheet(width, height, 0.7, 2, panels);
      return { camera, world: new World(contents()) };
    },
  };
}
