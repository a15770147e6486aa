// Five blocks of the same amber glass. Each is twice as thick as the one before.
import { color } from "../../../src/image/color";
import { scaling } from "../../../src/math/transformations";
import { Cube } from "../../../src/shapes/cube";
import { range } from "../../common/palette";
import { onTiles } from "./floor";

const clear = { ambient: 0, diffuse: 0, specular: 0, transparency: 1, refractiveIndex: 1.1 };
const amber = { ...clear, absorption: color(0.15, 0.9, 3) };

export const picture = onTiles(() =>
  range(5).map((place) => {
    const half = 0.06 * 2 ** place;
    const transform = scaling(0.55, 0.9, half).translate(1.3 * (place - 2), 0.91, half - 0.5);
    return new Cube({ transform, material: amber, castsShadow: false });
  }),
);
