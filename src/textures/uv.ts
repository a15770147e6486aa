// Given in chapter 19.

/** A place on a flat picture: `u` runs from 0 at its left to 1, and `v` from 0 at its bottom to 1. */
export interface Uv {
  readonly u: number;
  readonly v: number;
}
