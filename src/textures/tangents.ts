// Given in chapter 19.
import { vector, type Point, type Vector } from "../math/tuple";
import type { Uv } from "./uv";

/** The step for finite differences along a surface. */
export const SMALL_STEP = 1e-4;

/** Two unit vectors at right angles to each other and to the unit vector `normal`. */
export function tangentsOf(normal: Vector): [Vector, Vector] {
  const other = Math.abs(normal.x) < 0.7 ? vector(1, 0, 0) : vector(0, 1, 0);
  const first = normal.cross(other).normalize();
  return [first, normal.cross(first)];
}

/** The tangent frame of a texture: the unit vectors along the surface in which u and v grow. */
export function textureAxes(
  uvAt: (point: Point) => Uv,
  point: Point,
  normal: Vector,
): { right: Vector; up: Vector } {
  const here = uvAt(point);
  const tangents = tangentsOf(normal);
  const nearby = tangents.map((tangent) => uvAt(point.plus(tangent.times(SMALL_STEP))));
  const [gradientU, gradientV] = (["u", "v"] as const).map((axis) => {
    // A jump by a whole number is only the texture's seam.
    const [a, b] = nearby.map((uv) => uv[axis] - here[axis] - Math.round(uv[axis] - here[axis]));
    return tangents[0].times(a).plus(tangents[1].times(b));
  });

  const up = gradientV.normalize();
  const across = normal.cross(up);
  return { right: across.dot(gradientU) < 0 ? across.negate() : across, up };
}
