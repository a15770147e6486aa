// Given in chapter 15.
// A smooth triangle has two normals. The shading normal says how it is lit. The geometric normal,
// that of its flat face, says where the surface is: which side the eye is on, and where a new ray
// may start and go.
import type { Vector } from "../math/tuple";
import type { Shape } from "../shapes/shape";
import { SmoothTriangle } from "../shapes/smooth-triangle";

/** The unit normal of a smooth triangle's face, on the eye's side. Other shapes give nothing. */
export function faceNormalToward(eyev: Vector, shape: Shape): Vector | undefined {
  // Every hit asks this, and the first test is far quicker than `instanceof`.
  if (!("n1" in shape && shape instanceof SmoothTriangle)) return undefined;
  const normal = shape.normalToWorld(shape.normal);
  return normal.dot(eyev) < 0 ? normal.negate() : normal;
}

/**
 * A shading normal that faces away from the eye, bent until it just faces it. The formulas for
 * highlights and refraction need a cosine above 0.
 */
export function bentToward(eyev: Vector, normal: Vector): Vector {
  return normal.minus(eyev.times(1.01 * normal.dot(eyev))).normalize();
}

/**
 * A direction that leads away from the surface with this geometric normal. One that was found from
 * a shading normal may lead into it, and is then mirrored back out, so that no light is lost.
 */
export function keptAbove(geometricNormal: Vector, direction: Vector): Vector {
  const height = direction.dot(geometricNormal);
  return height < 0 ? direction.minus(geometricNormal.times(2 * height)) : direction;
}
