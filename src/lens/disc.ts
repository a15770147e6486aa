import { vector, type Vector } from "../math/tuple";
import type { Uv } from "../textures/uv";

/**
 * Maps the unit square uniformly onto the unit disc in the plane z = 0. u is the fraction of the
 * disc's area that is nearer the centre, and v is the fraction of a turn from +x towards +y.
 * @chapter 20
 */
export function sampleUniformDisc({ u, v }: Uv): Vector {
  const radius = Math.sqrt(u);
  const angle = 2 * Math.PI * v;
  return vector(radius * Math.cos(angle), radius * Math.sin(angle), 0);
}
