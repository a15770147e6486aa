// The book's shapes again, for a mutable ray. Each intersector takes the ray in the parent's space,
// and reports to the query what `shape.intersect` would list. They run millions of times a second,
// so they work in scalars and allocate no tuples or lists.
import type { Point } from "../math/tuple";
import type { Shape } from "../shapes/shape";
import { checkAxis } from "../shapes/slab";
import type { Triangle } from "../shapes/triangle";
import type { MutableRay } from "./mutable-ray";
import type { Query } from "./query";
import { WatertightRay } from "./watertight";

/** The ray in the shape's object space. It is valid until the next shape is tested. */
export function toObjectSpace(shape: Shape, ray: MutableRay): MutableRay {
  return shape.isMoved ? ray.transform(shape.inverse) : ray;
}

/**
 * Reports both of the ray's intersections with a sphere, if there are any.
 * @chapter 17
 */
export function intersectSphere(sphere: Shape, ray: MutableRay, query: Query): void {
  const { ox, oy, oz, dx, dy, dz } = toObjectSpace(sphere, ray);
  const a = dx * dx + dy * dy + dz * dz;
  const b = 2 * (dx * ox + dy * oy + dz * oz);
  const c = ox * ox + oy * oy + oz * oz - 1;
  const discriminant = b * b - 4 * a * c;
  if (discriminant < 0) return;

  const root = Math.sqrt(discriminant);
  query.report((-b - root) / (2 * a), sphere, 0, 0);
  query.report((-b + root) / (2 * a), sphere, 0, 0);
}

/**
 * Reports the ray's intersection with a plane, if there is one. Every ray must test every plane,
 * so it pays to work out only the y of the local ray, from the second row of `plane.inverse.cells`.
 * @chapter 17
 */
export function intersectPlane(plane: Shape, ray: MutableRay, query: Query): void {
  const m = plane.inverse.cells;
  const originY = m[4] * ray.ox + m[5] * ray.oy + m[6] * ray.oz + m[7];
  const directionY = m[4] * ray.dx + m[5] * ray.dy + m[6] * ray.dz;
  if (directionY !== 0) query.report(-originY / directionY, plane, 0, 0);
}

/**
 * Reports where the ray enters a cube and where it leaves, if it does. `checkAxis` still serves.
 * @chapter 17
 */
export function intersectCube(cube: Shape, ray: MutableRay, query: Query): void {
  const { ox, oy, oz, dx, dy, dz } = toObjectSpace(cube, ray);
  const x = checkAxis(ox, dx, -1, 1);
  const y = checkAxis(oy, dy, -1, 1);
  const z = checkAxis(oz, dz, -1, 1);
  const enter = Math.max(x.tmin, y.tmin, z.tmin);
  const leave = Math.min(x.tmax, y.tmax, z.tmax);
  if (enter > leave) return;

  query.report(enter, cube, 0, 0);
  query.report(leave, cube, 0, 0);
}

// Scratch space, overwritten by every call.
const sheared = new WatertightRay();
const corners = new Float64Array(9);

/** Reports the ray's intersection with a single triangle, by the watertight test. */
export function intersectTriangle(triangle: Triangle, ray: MutableRay, query: Query): void {
  putCorner(triangle.p1, 0);
  putCorner(triangle.p2, 3);
  putCorner(triangle.p3, 6);
  const found = sheared.set(toObjectSpace(triangle, ray)).intersectTriangle(corners, 0, 1, 2);
  if (found) query.report(found.t, triangle, found.u, found.v);
}

function putCorner({ x, y, z }: Point, at: number): void {
  corners[at] = x;
  corners[at + 1] = y;
  corners[at + 2] = z;
}
