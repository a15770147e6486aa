// A Möbius strip of 32 triangles. Each point has the colour of the corner with the most weight.
import { rotationX } from "../../../src/math/transformations";
import { point, type Point } from "../../../src/math/tuple";
import { Triangle } from "../../../src/shapes/triangle";
import { CORAL, CREAM, GOLD, INK, range, TEAL } from "../../common/palette";
import { STEP_SIZE, type Picture } from "../../common/picture";
import { pinhole } from "../../common/pinhole";
import { hitFinder } from "./sunlit";

const SEGMENTS = 16;
const TILT = rotationX(-0.5);

/** `across` runs from -1 at one edge of the strip to 1 at the other. */
function vertex(segment: number, across: number): Point {
  const angle = (2 * Math.PI * segment) / SEGMENTS;
  const twist = angle / 2 + 0.9;
  const radius = 2.7 + 0.75 * across * Math.cos(twist);
  const height = 0.35 + 0.75 * across * Math.sin(twist);
  return TILT.timesTuple(point(radius * Math.sin(angle), height, -radius * Math.cos(angle)));
}

function strip(): Triangle[] {
  return range(SEGMENTS).flatMap((segment) => {
    const [a, b] = [vertex(segment, -1), vertex(segment + 1, -1)];
    const [d, c] = [vertex(segment, 1), vertex(segment + 1, 1)];
    return [new Triangle(a, b, c), new Triangle(a, c, d)];
  });
}

export const picture: Picture = {
  kind: "painting",
  ...STEP_SIZE,
  painter(width, height) {
    const [hitOf, rayThrough] = [hitFinder(strip()), pinhole(width, height)];
    return (x, y) => {
      const hit = hitOf(rayThrough(x, y));
      if (!hit) return INK;

      const weights = [1 - hit.u - hit.v, hit.u, hit.v];
      const corner = weights.indexOf(Math.max(...weights));
      const tint = Math.min(...weights) < 0.025 ? CREAM : [CORAL, GOLD, TEAL][corner];
      // The greater t is, the darker, in a few steps.
      return tint.times(1 - 0.07 * Math.floor((hit.t - 7) * 1.3));
    };
  },
};
