// A stack of rings, and two that are linked. All are scaled, so no local ray has unit length.
import { Torus } from "../../../src/implicit/torus";
import { scaling } from "../../../src/math/transformations";
import { paint } from "../../common/materials";
import { CORAL, range, sunset, TEAL } from "../../common/palette";
import { onStage } from "./stage";

export const picture = onStage(() => {
  const stack = range(5).map((level) => {
    const size = 1.05 * 0.8 ** level;
    const height = 3.15 * (1 - 0.8 ** level) + 0.3 * size;
    const transform = scaling(size, size, size).translate(-1.8, height, 0);
    return new Torus({ minorRadius: 0.33, transform, material: paint(sunset(1 - level / 4)) });
  });
  const size = scaling(0.75, 0.75, 0.75);
  const upright = size.rotateX(Math.PI / 2).translate(1.2, 0.98, -0.5);
  const leaning = size.rotateZ(-0.42).translate(2, 0.53, -0.5);
  return [
    ...stack,
    new Torus({ minorRadius: 0.3, transform: upright, material: paint(CORAL) }),
    new Torus({ minorRadius: 0.3, transform: leaning, material: paint(TEAL) }),
  ];
});
