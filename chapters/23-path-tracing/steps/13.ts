// A spotlight in fog. Its beam shows, and so does the shadow that the ball casts through the air.
import { color } from "../../../src/image/color";
import { point } from "../../../src/math/tuple";
import { Fog } from "../../../src/paths/fog";
import { Plane } from "../../../src/shapes/plane";
import { SpotLight } from "../../../src/soft-lights/spot-light";
import { grey } from "../../../src/textures/color-math";
import { matte } from "../../common/materials";
import { ballAt } from "../../common/stage";
import { paths, photo, RED } from "./studio";

export const picture = photo(
  () => ({
    from: [0, 22, -95],
    to: [0, 16, 0],
    fieldOfView: 0.9,
    samples: 80,
    integrator: paths(1),
  }),
  () => ({
    sky: color(0.006, 0.012, 0.035),
    fog: new Fog(0.014, { radius: 48 }),
    lights: [new SpotLight(point(-30, 46, 0), point(8, 0, 0), color(7, 5.4, 3.2), { angle: 0.33 })],
    objects: [new Plane({ material: matte(grey(0.12)) }), ballAt([-7, 15, 0], 5, matte(RED))],
  }),
);
