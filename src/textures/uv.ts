// Given in chapter 19.

/** UV coordinates: `u` runs from 0 at a texture's left to 1, and `v` from 0 at its bottom to 1. */
export interface Uv {
  readonly u: number;
  readonly v: number;
}
