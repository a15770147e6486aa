// Stratified sampling: the unit square is divided into cells, the strata, and each gets one point.
import type { Sequence } from "../soft-lights/random";
import type { Uv } from "../textures/uv";

export interface Grid {
  readonly columns: number;
  readonly rows: number;
}

/**
 * The grid of exactly `count` cells that is nearest to square. It has no more rows than columns.
 * @chapter 20
 */
export function gridFor(count: number): Grid {
  let rows = Math.floor(Math.sqrt(count));
  while (count % rows !== 0) rows--;
  return { columns: count / rows, rows };
}

/**
 * A point of the unit square, in one cell of the grid. Cells are counted from 0, along u first.
 * Ask `jitter.next()` how far into the cell it lies: first for u, and then for v.
 * @chapter 20
 */
export function pointInCell({ columns, rows }: Grid, cell: number, jitter: Sequence): Uv {
  const u = ((cell % columns) + jitter.next()) / columns;
  const v = (Math.floor(cell / columns) + jitter.next()) / rows;
  return { u, v };
}
