// Three ways to part a colour into its lightness and two numbers for the rest.
import type { Color } from "../image/color";
import type { Xyz } from "./matching";
import type { Triple } from "./rgb-space";

/**
 * How the eye squeezes a share of white: a cube root, with a straight piece near black.
 * @chapter 25
 */
export function perceived(share: number): number {
  const knee = 6 / 29;
  return share > knee ** 3 ? Math.cbrt(share) : share / (3 * knee * knee) + 4 / 29;
}

/**
 * The CIE's L*, a* and b*, for an eye that is used to `white`.
 * @chapter 25
 */
export function labOf({ x, y, z }: Xyz, white: Xyz): Triple {
  const [fx, fy, fz] = [x / white.x, y / white.y, z / white.z].map(perceived);
  return [116 * fy - 16, 500 * (fx - fy), 200 * (fy - fz)];
}

/**
 * The CIE's L*, u* and v*, for an eye that is used to `white`. Black is (0, 0, 0).
 * @chapter 25
 */
export function luvOf(xyz: Xyz, white: Xyz): Triple {
  if (xyz.y === 0) return [0, 0, 0];
  const [lightness] = labOf(xyz, white);
  const [own, neutral] = [xyz, white].map(({ x, y, z }) => {
    const sum = x + 15 * y + 3 * z;
    return { u: (4 * x) / sum, v: (9 * y) / sum };
  });
  return [lightness, 13 * lightness * (own.u - neutral.u), 13 * lightness * (own.v - neutral.v)];
}

/**
 * The Y, I and Q of NTSC television.
 * @chapter 25
 */
export function yiqOf({ red, green, blue }: Color): Triple {
  return [
    0.299 * red + 0.587 * green + 0.114 * blue,
    0.596 * red - 0.274 * green - 0.322 * blue,
    0.211 * red - 0.523 * green + 0.312 * blue,
  ];
}
