import type { Point } from "../math/tuple";
import type { ObjectSpace } from "../patterns/pattern";
import { Triangle } from "../shapes/triangle";
import { barycentric } from "./barycentric";
import type { Uv } from "./uv";

/** The UV coordinates of a triangle's three corners. */
export type TriangleUvs = readonly [Uv, Uv, Uv];

declare module "../shapes/triangle" {
  interface Triangle {
    uvs: TriangleUvs | undefined;
  }
}

declare module "../patterns/pattern" {
  interface ObjectSpace {
    /** A shape of your own can give UV coordinates to a `ModelMap` with this. */
    uvAt?(localPoint: Point): Uv | undefined;
  }
}

/**
 * The corners' `uvs`, weighted by the point's `barycentric` coordinates. Undefined if the triangle
 * has no `uvs`.
 * @chapter 19
 */
export function triangleUvAt(triangle: Triangle, localPoint: Point): Uv | undefined {
  const { p1, p2, p3, uvs } = triangle;
  if (!uvs) return undefined;

  const [uv1, uv2, uv3] = uvs;
  const [b1, b2, b3] = barycentric([p1, p2, p3], localPoint);
  return { u: b1 * uv1.u + b2 * uv2.u + b3 * uv3.u, v: b1 * uv1.v + b2 * uv2.v + b3 * uv3.v };
}

/** The UV coordinates that a shape itself gives a point, if it does. */
export function shapeUvAt(shape: ObjectSpace, localPoint: Point): Uv | undefined {
  if (shape.uvAt) return shape.uvAt(localPoint);
  return shape instanceof Triangle ? triangleUvAt(shape, localPoint) : undefined;
}
