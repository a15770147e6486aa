// Positions in a figure's world, and how three dimensions are laid flat. This arithmetic is the
// module's own, so that a mistake in the tracer cannot bend the drawing's frame.
import { radians } from "./numbers";

export type Xyz = readonly [x: number, y: number, z: number];

/** A point or a vector: the tracer's own, or `[x, y]`, or `[x, y, z]`. */
export type At = { x: number; y: number; z?: number } | readonly number[];

/** Gives how far right and how far up a point is seen. */
export type Projection = (point: Xyz) => readonly [right: number, up: number];

export const FROM_THE_FRONT: Projection = ([x, y]) => [x, y];
export const FROM_THE_SIDE: Projection = ([, y, z]) => [z, y];
export const FROM_ABOVE: Projection = ([x, , z]) => [x, z];

/** A parallel view from the front (-z), moved round towards +x and then up, in degrees. */
export function seenFrom(round: number, above: number): Projection {
  const [cos, sin] = polar(1, radians(round));
  const [level, tilt] = polar(1, radians(above));
  return ([x, y, z]) => [x * cos + z * sin, y * level + (z * cos - x * sin) * tilt];
}

/** The point at `angle` radians anticlockwise from the x axis. */
export function polar(radius: number, angle: number, centre: At = [0, 0]): Xyz {
  return moved(centre, [Math.cos(angle), Math.sin(angle)], radius);
}

/**
 * A half turn about a slanting axis, which is its own inverse. A flat figure hands the tracer its
 * vectors askew, so that a mistake in any of the three coordinates shows.
 */
export function askew(at: At): Xyz {
  const [x, y, z] = xyzOf(at);
  return [(2 * x + 3 * y + 6 * z) / 7, (3 * x - 6 * y + 2 * z) / 7, (6 * x + 2 * y - 3 * z) / 7];
}

export function xyzOf(at: At): Xyz {
  return "x" in at ? [at.x, at.y, at.z ?? 0] : [at[0], at[1], at[2] ?? 0];
}

/** `from` + `times` · `by`. */
export function moved(from: At, by: At, times = 1): Xyz {
  const [[x, y, z], [dx, dy, dz]] = [xyzOf(from), xyzOf(by)];
  return [x + times * dx, y + times * dy, z + times * dz];
}

export function unit(vector: At): Xyz {
  return moved([0, 0], vector, 1 / (Math.hypot(...xyzOf(vector)) || 1));
}

/** The unit vectors of the shorter arc from one direction to another, found by halving it. */
export function arcBetween(first: At, last: At, halvings = 4): Xyz[] {
  if (halvings === 0) return [unit(first), unit(last)];
  const middle = moved(unit(first), unit(last));
  const rest = arcBetween(middle, last, halvings - 1).slice(1);
  return [...arcBetween(first, middle, halvings - 1), ...rest];
}
