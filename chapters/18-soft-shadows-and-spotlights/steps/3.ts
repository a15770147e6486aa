// The visibility of a light of 3 × 3 cells: on the left without jitter, and on the right with it.
import { nearestHit } from "../../../src/bvh/hits";
import { scaling } from "../../../src/math/transformations";
import { point, vector } from "../../../src/math/tuple";
import { prepareComputations } from "../../../src/shading/computations";
import { Cube } from "../../../src/shapes/cube";
import { Plane } from "../../../src/shapes/plane";
import { AreaLight } from "../../../src/soft-lights/area-light";
import { during } from "../../../src/soft-lights/current-sample";
import { hashOf } from "../../../src/soft-lights/random";
import { intensityAt } from "../../../src/soft-lights/soft-lighting";
import { CORAL, CREAM, INK, mix, NAVY, TEAL } from "../../common/palette";
import { STEP_SIZE, type Picture } from "../../common/picture";
import { ballAt, scene } from "../../common/stage";

const stage = scene({ from: [1.5, 9, -6], to: [0.25, 0.2, 0.3], fieldOfView: 0.5 }, () => ({
  objects: [
    new Plane({ material: { color: CREAM } }),
    ballAt([-1.2, 0, -1.3], 0.8, { color: CORAL }),
    new Cube({
      transform: scaling(0.25, 1.1, 0.25).translate(-1.5, 1.1, 1.2),
      material: { color: TEAL },
    }),
  ],
}));

export const picture: Picture = {
  kind: "painting",
  ...STEP_SIZE,
  painter(width, height) {
    const half = Math.ceil(width / 2);
    const { camera, world } = stage.build(half, height);
    const [corner, uEdge, vEdge] = [point(-8, 5, -3.5), vector(0, 0, 3), vector(1.5, 2, 0)];
    const lights = [false, true].map(
      (jitter) => new AreaLight(corner, uEdge, vEdge, CREAM, { usteps: 3, vsteps: 3, jitter }),
    );

    return (x, y) => {
      const ray = camera.rayForPixel(x % half, y);
      const hit = nearestHit(world, ray);
      if (!hit || x === half) return INK;

      // Not `overPoint`, or the edge of the ball's dark side would move with your EPSILON.
      const { material, point: onSurface, normalv } = prepareComputations(hit, ray, [hit]);
      const above = onSurface.plus(normalv.times(0.0001));
      // Each pixel has a seed of its own, as it does in a scene.
      const visibility = during({ seed: hashOf(0, x, y), time: 0 }, () =>
        intensityAt(lights[Math.floor(x / half)], above, world),
      );
      return mix(mix(NAVY, material.color, 0.15), material.color, visibility);
    };
  },
};
