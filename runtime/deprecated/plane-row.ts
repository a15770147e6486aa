// Apart from given-code.ts, which imports the renderer: the renderer imports this one's caller.
import { tuple, type Tuple } from "../../src/math/tuple";
import type { Shape } from "../../src/shapes/shape";

/** @deprecated Read `plane.inverse.cells`. */
export function secondRowOf({ inverse: { cells } }: Shape): Tuple {
  return tuple(cells[4], cells[5], cells[6], cells[7]);
}
