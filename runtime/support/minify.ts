// Anisotropic filtering, as graphics cards do it: a row of trilinear lookups along the footprint.
import { BLACK, type Color } from "../../src/image/color";
import type { Point, Vector } from "../../src/math/tuple";
import type { ObjectSpace } from "../../src/patterns/pattern";
import { Shape } from "../../src/shapes/shape";
import type { Bitmap } from "../../src/textures/bitmap";
import { mix } from "../../src/textures/color-math";
import type { MappedPattern } from "../../src/textures/texture-map";
import { footprintAt } from "./footprint";
import { lastLevelOf } from "./mipmap";
import { lookup, MAGNIFIED } from "./texture-lookup";

const MOST_TAPS = 8;

// Bilinear interpolation blurs too, so a level's texels are to be this much of the footprint's width.
const TEXEL_PER_WIDTH = 0.7;

// Of a footprint, for finite differences. It is so small that a jump can only be a seam.
const SMALL_PART = 1e-4;

// A footprint of exactly one texel is magnified, whatever the rounding.
const ONE_TEXEL = 1.001;

/** Whitted ray tracing asks again for each light. */
let last: { pattern: MappedPattern; point: Point; isLinear: boolean; color?: Color } | undefined;

/** The mean of the pattern over the footprint. Undefined if that is within one texel of `bitmap`. */
export function minifiedColor(
  pattern: MappedPattern,
  bitmap: Bitmap,
  shape: ObjectSpace,
  point: Point,
): Color | undefined {
  const { pixel, isLinear } = lookup;
  if (!pixel || !(shape instanceof Shape)) return undefined;
  if (last?.point === point && last.pattern === pattern && last.isLinear === isLinear) {
    return last.color;
  }

  const footprint = footprintAt(pixel, shape, point);
  const color = footprint && meanOver(footprint, pattern, bitmap, shape, point);
  last = { pattern, point, isLinear, color };
  return color;
}

function meanOver(
  footprint: Vector[],
  pattern: MappedPattern,
  bitmap: Bitmap,
  shape: Shape,
  point: Point,
): Color | undefined {
  // The footprint's two sides in pattern space, and in texels.
  const center = pattern.patternPointAt(shape, point);
  const sides = footprint.map((side) => {
    const nearby = pattern.patternPointAt(shape, point.plus(side.times(SMALL_PART)));
    return nearby.minus(center).times(1 / SMALL_PART);
  });
  const here = pattern.uvAt(center);
  const [a, b] = sides.map((side) => {
    const { u, v } = pattern.uvAt(center.plus(side.times(SMALL_PART)));
    return { x: bitmap.width * rateOf(u - here.u), y: bitmap.height * rateOf(v - here.v) };
  });

  // The axes of the ellipse that they span: the singular values of the Jacobian.
  const aa = a.x * a.x + a.y * a.y;
  const bb = b.x * b.x + b.y * b.y;
  const ab = a.x * b.x + a.y * b.y;
  const major = Math.sqrt((aa + bb + Math.sqrt((aa - bb) ** 2 + 4 * ab * ab)) / 2);
  if (!(major > ONE_TEXEL && major < Infinity)) return undefined;
  const minor = Math.abs(a.x * b.y - a.y * b.x) / major;
  const angle = Math.atan2(2 * ab, aa - bb) / 2;
  const axis = sides[0].times(Math.cos(angle)).plus(sides[1].times(Math.sin(angle)));

  const texel = Math.max(TEXEL_PER_WIDTH * minor, major / MOST_TAPS, 1);
  const taps = Math.max(Math.round(major / texel), 1);
  const meanAt = (level: number): Color => {
    lookup.level = level;
    let sum = BLACK;
    for (let tap = 0; tap < taps; tap++) {
      sum = sum.plus(pattern.colorAt(center.plus(axis.times((tap + 0.5) / taps - 0.5))));
    }
    lookup.level = MAGNIFIED;
    return sum.times(1 / taps);
  };

  const level = Math.min(Math.log2(texel), lastLevelOf(bitmap));
  const finer = Math.floor(level);
  return level === finer ? meanAt(finer) : mix(meanAt(finer), meanAt(finer + 1), level - finer);
}

/** The change of u or v over a whole side. A jump by a whole number is only the texture's seam. */
function rateOf(change: number): number {
  return (change - Math.round(change)) / SMALL_PART;
}
