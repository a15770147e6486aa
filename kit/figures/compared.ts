// The values of a failed comparison, as plain numbers that can leave a task.
import type { Xyz } from "../../chapters/common/figures/space";

export type Geometry =
  | { readonly kind: "point" | "vector"; readonly xyz: Xyz }
  | { readonly kind: "ray"; readonly origin: Xyz; readonly direction: Xyz };

export type Rgb = readonly [red: number, green: number, blue: number];

/** A single value is a list of one, and nothing is an empty list. */
interface Sides<Value> {
  readonly expected: readonly Value[];
  readonly got: readonly Value[];
}

export interface ComparedGeometry extends Sides<Geometry> {
  readonly kind: "geometry";
  /** The scenario's other points, vectors and rays. */
  readonly context: readonly { readonly name: string; readonly value: Geometry }[];
}

export interface ComparedColors extends Sides<Rgb> {
  readonly kind: "colors";
}

/** The t of each intersection along a ray. */
export interface ComparedHits extends Sides<number> {
  readonly kind: "hits";
}

export type Compared = ComparedGeometry | ComparedColors | ComparedHits;
