import { vector, type Vector } from "../math/tuple";
import type { Uv } from "../textures/uv";

/**
 * Maps the unit square onto the unit disc in the plane z = 0, so that equal areas get equal numbers
 * of points. Any map that does so is right.
 * @chapter 20
 */
export function sampleUniformDisc({ u, v }: Uv): Vector {
  const radius = Math.sqrt(u);
  const angle = 2 * Math.PI * v;
  return vector(radius * Math.cos(angle), radius * Math.sin(angle), 0);
}
