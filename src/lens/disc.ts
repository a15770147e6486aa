import { vector, type Vector } from "../math/tuple";
import type { Uv } from "../textures/uv";

/**
 * Spreads the unit square evenly over the disc of radius 1 in the plane z = 0. u is the share of
 * the disc's area that is nearer the middle, and v is the share of a turn from +x towards +y.
 * @chapter 20
 */
export function sampleUniformDisc({ u, v }: Uv): Vector {
  const radius = Math.sqrt(u);
  const angle = 2 * Math.PI * v;
  return vector(radius * Math.cos(angle), radius * Math.sin(angle), 0);
}
