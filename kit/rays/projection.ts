// From the scene to a picture of it: the other way from a camera's rays.
import type { Pixel } from "../../runtime/parallel/render-error";
import type { Size } from "../../runtime/support/size";
import type { Vector } from "../../src/math/tuple";
import type { Line } from "../diagnosis/ray-node";
import {
  distanceBetween,
  rightOf,
  toTriple,
  toVector,
  type Pose,
  type Triple,
} from "../flight/pose";

/** A pinhole camera. Its ray through the place (x, y), in pixels, goes along corner + x right + y down. */
export interface Projection {
  readonly eye: Triple;
  readonly corner: Triple;
  readonly right: Triple;
  readonly down: Triple;
}

const TOLERANCE = 1e-7;

export function projectionOf(pose: Pose, { width, height }: Size): Projection {
  const pixelSize = (2 * Math.tan(pose.fieldOfView / 2)) / Math.max(width, height);
  const [right, down] = [rightOf(pose).times(pixelSize), toVector(pose.up).times(-pixelSize)];
  const corner = toVector(pose.ahead)
    .minus(right.times(width / 2))
    .minus(down.times(height / 2));
  return { eye: pose.from, corner: toTriple(corner), right: toTriple(right), down: toTriple(down) };
}

/** A point's homogeneous coordinates: it shows at (x / w, y / w), if w is above 0. */
export function project({ eye, corner, right, down }: Projection, point: Triple): Triple {
  const offset = toVector(point).minus(toVector(eye));
  return solve(toVector(right), toVector(down), toVector(corner), offset);
}

/**
 * The pinhole camera that casts the rays round this pixel, if one does. It is fitted to the rays
 * because a learner's camera may be wrong, and a picture may have several cameras or none.
 */
export function fitProjection(
  { x, y }: Pixel,
  rayOf: (pixel: Pixel) => Line | undefined,
): Projection | undefined {
  // The neighbours on one side may belong to another panel.
  for (const [dx, dy] of [
    [1, 1],
    [-1, -1],
    [1, -1],
    [-1, 1],
  ]) {
    const steps = [
      [0, 0],
      [dx, 0],
      [0, dy],
      [dx, dy],
      [2 * dx, 2 * dy],
    ];
    const rays = steps.flatMap(([across, down]) => rayOf({ x: x + across, y: y + down }) ?? []);
    const isFromOnePoint = rays.every(
      ({ origin }) => distanceBetween(origin, rays[0].origin) === 0,
    );
    if (rays.length < steps.length || !isFromOnePoint) continue;

    // On the image plane the first four make a parallelogram, which tells their lengths.
    const [own, beside, below, across, check] = rays.map(({ direction }) => toVector(direction));
    const [a, b] = solve(beside, below, across.negate(), own);
    const right = beside.times(a).minus(own).times(dx);
    const down = below.times(b).minus(own).times(dy);
    const foreseen = own.plus(right.times(2 * dx)).plus(down.times(2 * dy));
    if (!(foreseen.normalize().minus(check.normalize()).magnitude() < TOLERANCE)) continue;

    const corner = toTriple(own.minus(right.times(x + 0.5)).minus(down.times(y + 0.5)));
    return { eye: rays[0].origin, corner, right: toTriple(right), down: toTriple(down) };
  }
  return undefined;
}

/** How much of each of three vectors makes `sum`, by Cramer's rule. */
function solve(a: Vector, b: Vector, c: Vector, sum: Vector): Triple {
  const volume = a.dot(b.cross(c));
  return [sum.dot(b.cross(c)) / volume, sum.dot(c.cross(a)) / volume, sum.dot(a.cross(b)) / volume];
}
