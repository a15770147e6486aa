import type { Intersection, Shape } from "../shapes/shape";

export interface RefractiveIndices {
  /** The refractive index on the side that the ray comes from. */
  readonly n1: number;
  /** The refractive index on the far side. */
  readonly n2: number;
}

/**
 * The refractive indices on both sides of `hit`, which is one of `xs`: all of a ray's
 * intersections, in order. Where solids overlap, the one entered last counts; outside them all
 * the index is 1. Tell solids apart by `object.solid`, which for now is the object itself.
 * @chapter 11
 */
export function refractiveIndices(
  hit: Intersection,
  xs: readonly Intersection[],
): RefractiveIndices {
  const containers: Shape[] = [];
  for (const x of xs) {
    if (x === hit) break;
    enterOrLeave(containers, x.object);
  }

  const n1 = innermostIndex(containers);
  enterOrLeave(containers, hit.object);
  return { n1, n2: innermostIndex(containers) };
}

function enterOrLeave(containers: Shape[], surface: Shape): void {
  const { solid } = surface;
  const place = containers.findIndex((entered) => entered.solid === solid);
  if (place < 0) containers.push(surface);
  else if (place === containers.length - 1)
    containers.pop(); // The usual case, and splice is slow.
  else containers.splice(place, 1);
}

function innermostIndex(containers: readonly Shape[]): number {
  return containers.at(-1)?.material.refractiveIndex ?? 1;
}
