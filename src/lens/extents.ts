// Given in chapter 20.
// Operations on bounding boxes, for motion blur and distance fields.
import { point, vector, type Vector } from "../math/tuple";
import { BoundingBox } from "../shapes/bounding-box";

/** The box around the origin with these half-extents. */
export function reaching(x: number, y: number, z: number): BoundingBox {
  return new BoundingBox(point(-x, -y, -z), point(x, y, z));
}

export function grown({ min, max }: BoundingBox, margin: number): BoundingBox {
  const corner = vector(margin, margin, margin);
  return new BoundingBox(min.minus(corner), max.plus(corner));
}

export function shifted({ min, max }: BoundingBox, offset: Vector): BoundingBox {
  return new BoundingBox(min.plus(offset), max.plus(offset));
}

export function overlapOf(a: BoundingBox, b: BoundingBox): BoundingBox {
  const box = new BoundingBox(
    point(Math.max(a.min.x, b.min.x), Math.max(a.min.y, b.min.y), Math.max(a.min.z, b.min.z)),
    point(Math.min(a.max.x, b.max.x), Math.min(a.max.y, b.max.y), Math.min(a.max.z, b.max.z)),
  );
  return isEmpty(box) ? BoundingBox.empty() : box;
}

export function isEmpty({ min, max }: BoundingBox): boolean {
  return min.x > max.x || min.y > max.y || min.z > max.z;
}

export function diagonalOf(box: BoundingBox): number {
  return isEmpty(box) ? 0 : box.max.minus(box.min).magnitude();
}
