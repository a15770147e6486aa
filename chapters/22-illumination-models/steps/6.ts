// Three coloured lights behind a pane of glass, which is rougher in each panel.
import { color } from "../../../src/image/color";
import { scaling } from "../../../src/math/transformations";
import { MODELS } from "../../../src/reflectance/models";
import { Cube } from "../../../src/shapes/cube";
import { NAVY } from "../../common/palette";
import { pointLight, scene } from "../../common/stage";
import { panels } from "./panels";

const glass = { color: NAVY, ambient: 0.35, specular: 1, transparency: 1, refractiveIndex: 1.5 };

export const picture = panels(
  [0.06, 0.16, 0.36].map((roughness) =>
    scene({ from: [0, 0, -10], to: [0, 0, 0], fieldOfView: 0.36 }, () => ({
      lights: [
        pointLight([0, 1.1, 3], color(1, 0.25, 0.2)),
        pointLight([0, 0, 3], color(1, 0.75, 0.2)),
        pointLight([0, -1.1, 3], color(0.15, 0.9, 0.55)),
      ],
      objects: [
        new Cube({
          transform: scaling(3, 3, 0.05),
          material: { ...glass, model: MODELS.hall, roughness },
          castsShadow: false,
        }),
      ],
    })),
  ),
);
