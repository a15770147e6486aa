// Where a flying camera is, as plain data that can go from the page to a thread.
import { vector, type Vector } from "../../src/math/tuple";

export type Triple = readonly [number, number, number];

export interface Pose {
  readonly from: Triple;
  /** These two have unit length, and are at right angles. */
  readonly ahead: Triple;
  readonly up: Triple;
  readonly fieldOfView: number;
}

/** Distances to go, or angles to turn by. */
export interface Steering {
  readonly ahead?: number;
  readonly right?: number;
  readonly up?: number;
}

// The line of sight stays this many radians away from straight up and straight down.
const POLE_MARGIN = 0.02;

export const toVector = (triple: Triple): Vector => vector(...triple);
export const toTriple = ({ x, y, z }: Record<"x" | "y" | "z", number>): Triple => [x, y, z];

export function distanceBetween(a: Triple, b: Triple): number {
  return toVector(a).minus(toVector(b)).magnitude();
}

export function pointAlong(line: Record<"origin" | "direction", Triple>, t: number): Triple {
  return toTriple(toVector(line.origin).plus(toVector(line.direction).times(t)));
}

export function rightOf({ ahead, up }: Pose): Vector {
  return toVector(up).cross(toVector(ahead));
}

export function moved(
  pose: Pose,
  vertical: Triple,
  { ahead = 0, right = 0, up = 0 }: Steering,
): Pose {
  const from = toVector(pose.from)
    .plus(toVector(pose.ahead).times(ahead))
    .plus(rightOf(pose).times(right))
    .plus(toVector(vertical).times(up));
  return { ...pose, from: toTriple(from) };
}

/** Turning about `vertical`, and not about the camera's own up, keeps the horizon where it is. */
export function turned(pose: Pose, vertical: Triple, { right = 0, up = 0 }: Steering): Pose {
  const axis = toVector(vertical);
  const elevation = Math.atan2(toVector(pose.ahead).dot(axis), toVector(pose.up).dot(axis));
  const most = Math.max(Math.PI / 2 - POLE_MARGIN, Math.abs(elevation));
  const rise = Math.min(Math.max(elevation + up, -most), most) - elevation;

  const turn = (way: Triple): Vector =>
    rotated(rotated(toVector(way), rightOf(pose), -rise), axis, right);
  const ahead = turn(pose.ahead).normalize();
  const squared = ahead.cross(turn(pose.up).cross(ahead)).normalize();
  return { ...pose, ahead: toTriple(ahead), up: toTriple(squared) };
}

/** As `turned`, but the camera goes round `pivot`, which keeps its place in the picture. */
export function orbited(pose: Pose, vertical: Triple, pivot: Triple, turn: Steering): Pose {
  const axesOf = (each: Pose): Vector[] => [toVector(each.ahead), toVector(each.up), rightOf(each)];
  const offset = toVector(pose.from).minus(toVector(pivot));
  const [before, faced] = [axesOf(pose), turned(pose, vertical, turn)];
  const from = axesOf(faced).reduce(
    (sum, axis, index) => sum.plus(axis.times(offset.dot(before[index]))),
    toVector(pivot),
  );
  return { ...faced, from: toTriple(from) };
}

/** Rodrigues' formula. `axis` has unit length. */
function rotated(way: Vector, axis: Vector, angle: number): Vector {
  return way
    .times(Math.cos(angle))
    .plus(axis.cross(way).times(Math.sin(angle)))
    .plus(axis.times(axis.dot(way) * (1 - Math.cos(angle))));
}
