// Given in chapter 23, for chapter 24's sky.
// Lambert's cylindrical map between the unit square and all directions. It keeps areas in proportion,
// so a part of the square with the area A has the solid angle 4πA.
import { vector, type Vector } from "../../math/tuple";
import type { Uv } from "../../textures/uv";

/** u is the fraction of a turn round the y axis, from -z by way of +x. y rises evenly with v. */
export function squareToSphere({ u, v }: Uv): Vector {
  const radius = 2 * Math.sqrt(v * (1 - v));
  const angle = 2 * Math.PI * (0.5 - u);
  return vector(radius * Math.sin(angle), 2 * v - 1, radius * Math.cos(angle));
}

/** The inverse of `squareToSphere`, for a unit vector. */
export function sphereToSquare({ x, y, z }: Vector): Uv {
  return { u: 0.5 - Math.atan2(x, z) / (2 * Math.PI), v: (y + 1) / 2 };
}
