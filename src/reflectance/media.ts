import { boundariesUpTo, isClearSheet } from "../../runtime/support/boundaries";
import type { Computations } from "../shading/computations";
import type { Material } from "../shading/material";
import type { Intersection, Shape } from "../shapes/shape";

/** The materials on the two sides of a surface. `undefined` is air. */
export interface Media {
  readonly before: Material | undefined;
  readonly after: Material | undefined;
}

/**
 * As `refractiveIndices`, but gives the whole material on each side of `hit`.
 * @chapter 22
 */
export function mediaOf(hit: Intersection, xs: readonly Intersection[]): Media {
  let containers: Shape[] = [];
  for (const x of xs.slice(0, xs.indexOf(hit))) containers = beyond(x.object, containers);
  return {
    before: containers.at(-1)?.material,
    after: beyond(hit.object, containers).at(-1)?.material,
  };
}

/** The shapes that a ray is in once it has passed through `surface`. */
function beyond(surface: Shape, containers: readonly Shape[]): Shape[] {
  const others = containers.filter(({ solid }) => solid !== surface.solid);
  return others.length < containers.length ? others : [...others, surface];
}

/** The media on both sides of a hit. They are known only where the medium changes. */
export function mediaAt(comps: Computations): Media {
  const { hit, object, material } = comps;
  const isBoundary = material.transparency > 0 && !isClearSheet(object, false);
  return isBoundary ? mediaOf(hit, boundariesUpTo(comps)) : { before: undefined, after: undefined };
}
