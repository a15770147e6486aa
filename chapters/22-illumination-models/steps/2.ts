// A low sun over a flat sea: by Phong's model, and then by Whitted's with two distributions.
import { color } from "../../../src/image/color";
import { scaling } from "../../../src/math/transformations";
import { MODELS } from "../../../src/reflectance/models";
import type { MaterialOptions } from "../../../src/shading/material";
import { Plane } from "../../../src/shapes/plane";
import { Sphere } from "../../../src/shapes/sphere";
import { glowing } from "../../common/materials";
import { PLUM } from "../../common/palette";
import { pointLight, scene } from "../../common/stage";
import { panels } from "./panels";

const SUNLIGHT = color(1, 0.8, 0.45);
const water = { color: color(0.1, 0.22, 0.8), ambient: 0.7, diffuse: 0.3, specular: 0.95 };
const seas: MaterialOptions[] = [
  { ...water, model: MODELS.phong, roughness: 0.06 },
  { ...water, model: MODELS.whitted, roughness: 0.06 },
  { ...water, model: MODELS.whitted, roughness: 0.16, distribution: "gaussian" },
];

export const picture = panels(
  seas.map((material) =>
    scene({ from: [0, 1, 0], to: [0, 0, 7], fieldOfView: 1 }, () => ({
      sky: PLUM.times(0.8),
      lights: [pointLight([0, 24, 100], SUNLIGHT)],
      objects: [
        new Plane({ material }),
        new Sphere({
          transform: scaling(4, 4, 4).translate(0, 24, 100),
          material: glowing(SUNLIGHT),
          castsShadow: false,
        }),
      ],
    })),
  ),
);
