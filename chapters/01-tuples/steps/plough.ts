import { point, type Point } from "../../../src/math/tuple";

/** The seven stars of the Plough, from the end of its handle. */
export function plough(): Point[] {
  const places = [
    [0.3, 0.7],
    [1.5, 0.9],
    [2.3, 0.7],
    [3.4, 0.5],
    [3.8, 0.1],
    [5.4, 0.1],
    [5.8, 0.6],
  ];
  return places.map(([x, y]) => point(x, y, 0));
}
