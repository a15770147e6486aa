// A stack of balls and an arch, with no light at all: a point is as bright as it is open.
import { OcclusionIntegrator } from "../../../src/paths/ambient-occlusion";
import { PLAIN_SAMPLING } from "../../../src/paths/integrator";
import { Plane } from "../../../src/shapes/plane";
import { ballAt } from "../../common/stage";
import { boxAt, photo } from "./studio";

export const picture = photo(
  () => ({
    from: [0, 42, -85],
    samples: 64,
    exposure: -0.15,
    integrator: new OcclusionIntegrator({ ...PLAIN_SAMPLING, reach: 40 }),
  }),
  () => ({
    objects: [
      new Plane(),
      ...[-23, -10].map((x) => ballAt([x, 0, -9], 6.5, {})),
      ballAt([-16.5, 0, 2.3], 6.5, {}),
      ballAt([-16.5, 10.6, -5.2], 6.5, {}),
      ...[5, 25].map((x) => boxAt([x, -1, 6], [6, 18, 16], {})),
      boxAt([15, 16.9, 6], [30, 4, 19], {}),
      ballAt([14, 0, 1], 5, {}),
      ballAt([4, 0, -19], 3, {}),
    ],
  }),
);
