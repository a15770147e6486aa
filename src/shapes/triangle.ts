import { extendTriangle, type TriangleOptions } from "../../runtime/support/extensions";
import type { Point, Vector } from "../math/tuple";
import { BoundingBox } from "./bounding-box";
import type { Ray } from "./ray";
import { Intersection, Shape } from "./shape";

/** A flat face with three corners. */
export class Triangle extends Shape {
  /** The edge from `p1` to `p2`. */
  readonly e1: Vector;
  /** The edge from `p1` to `p3`. */
  readonly e2: Vector;
  readonly normal: Vector;

  constructor(
    readonly p1: Point,
    readonly p2: Point,
    readonly p3: Point,
    options: TriangleOptions = {},
  ) {
    super(options);
    this.e1 = p2.minus(p1);
    this.e2 = p3.minus(p1);
    this.normal = faceNormal(this.e1, this.e2);
    extendTriangle(this, options); // Sets the kit's extra options: you can ignore it.
  }

  /**
   * The one intersection, or none. Its barycentric coordinates `u` and `v` put it at
   * p1 + u·e1 + v·e2. A triangle can be hit however small it is, but not if it has no area.
   * @chapter 15
   */
  localIntersect({ origin, direction }: Ray): Intersection[] {
    // The Möller-Trumbore algorithm: solve origin + t·direction = p1 + u·e1 + v·e2 by Cramer's rule.
    const directionCrossE2 = direction.cross(this.e2);
    const determinant = this.e1.dot(directionCrossE2);
    if (determinant === 0) return []; // No EPSILON: a tiny triangle has a tiny determinant.

    const fromP1 = origin.minus(this.p1);
    const u = fromP1.dot(directionCrossE2) / determinant;
    if (u < 0 || u > 1) return [];

    const fromP1CrossE1 = fromP1.cross(this.e1);
    const v = direction.dot(fromP1CrossE1) / determinant;
    if (v < 0 || u + v > 1) return [];

    const t = this.e2.dot(fromP1CrossE1) / determinant;
    return [new Intersection(t, this, u, v)];
  }

  /**
   * The normal of the face, which is the same at every point.
   * @chapter 15
   */
  localNormalAt(_point: Point, _hit?: Intersection): Vector {
    return this.normal;
  }

  // Given, for speed: the triangles of a model have no transforms of their own.
  override worldToObject(point: Point): Point {
    return this.parent && !this.isMoved
      ? this.parent.worldToObject(point)
      : super.worldToObject(point);
  }

  override normalToWorld(normal: Vector): Vector {
    return this.parent && !this.isMoved
      ? this.parent.normalToWorld(normal)
      : super.normalToWorld(normal);
  }

  /**
   * The smallest box around the triangle.
   * @chapter 15
   */
  localBounds(): BoundingBox {
    return new BoundingBox(this.p1, this.p1).plusPoint(this.p2).plusPoint(this.p3);
  }
}

/**
 * The unit normal of the triangle with these edges. Edges along x and then y give -z.
 * @chapter 15
 */
export function faceNormal(e1: Vector, e2: Vector): Vector {
  return e2.cross(e1).normalize();
}
