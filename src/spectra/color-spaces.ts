// Three colour spaces that separate lightness from chroma: CIELAB, CIELUV and YIQ.
import type { Color } from "../image/color";
import type { Xyz } from "./matching";
import type { Triple } from "./rgb-space";

/**
 * CIELAB's function f, of a ratio to white: a cube root, with a linear piece near black.
 * @chapter 25
 */
export function perceived(ratio: number): number {
  const knee = 6 / 29;
  return ratio > knee ** 3 ? Math.cbrt(ratio) : ratio / (3 * knee * knee) + 4 / 29;
}

/**
 * CIELAB's L*, a* and b*, relative to the white point `white`.
 * @chapter 25
 */
export function labOf({ x, y, z }: Xyz, white: Xyz): Triple {
  const [fx, fy, fz] = [x / white.x, y / white.y, z / white.z].map(perceived);
  return [116 * fy - 16, 500 * (fx - fy), 200 * (fy - fz)];
}

/**
 * CIELUV's L*, u* and v*, relative to the white point `white`. Black is (0, 0, 0).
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
