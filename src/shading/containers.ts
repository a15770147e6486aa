import type { Intersection, Shape } from "../shapes/shape";

export interface RefractiveIndices {
  /** The refractive index on the side that the ray comes from. */
  readonly n1: number;
  /** The refractive index on the far side. */
  readonly n2: number;
}

/**
 * The refractive indices on both sides of `hit`, which is one of `xs`: all of a ray's
 * intersections, sorted by t. Where solids overlap, the one entered last counts; outside them all
 * the index is 1. Tell solids apart by `object.solid`, which for now is the object itself.
 * @chapter 11
 */
export function refractiveIndices(
  hit: Intersection,
  xs: readonly Intersection[],
): RefractiveIndices {
  // The shapes that the ray is inside, in the order that it entered them.
  const containers: Shape[] = [];
  for (const x of xs) {
    if (x === hit) break;
    enterOrLeave(containers, x.object);
  }

  const n1 = innermostIndex(containers);
  enterOrLeave(containers, hit.object);
  const n2 = innermostIndex(containers);
  return { n1, n2 };
}

/** At a surface, the ray leaves its solid if it was inside, and enters it otherwise. */
function enterOrLeave(containers: Shape[], surface: Shape): void {
  const { solid } = surface;
  const position = containers.findIndex((entered) => entered.solid === solid);
  if (position === -1) {
    containers.push(surface);
  } else if (position === containers.length - 1) {
    containers.pop(); // The same as the splice below, but faster, and the usual case.
  } else {
    containers.splice(position, 1);
  }
}

/** The refractive index of the shape entered last, or 1 for empty space. */
function innermostIndex(containers: readonly Shape[]): number {
  const innermost = containers.at(-1);
  return innermost ? innermost.material.refractiveIndex : 1;
}
