// A ray query. Shapes report their hits to it, and it keeps the closest, any one, or all of them.
import { Intersection, type Shape } from "../shapes/shape";
import type { RayInterval } from "./bvh";

export class Query implements RayInterval {
  /** The result so far of a closest-hit or any-hit query. */
  hit: Intersection | undefined = undefined;
  /** The result so far of an all-hits query. */
  list: Intersection[] | undefined = undefined;

  constructor(
    readonly tMin: number,
    public tMax: number,
    private readonly keep: (query: Query, found: Intersection) => void,
  ) {}

  /** Hands a hit to `keep` if it lies from `tMin` to `tMax`, and ignores it otherwise. */
  report(t: number, object: Shape, u: number, v: number): void {
    if (!(t >= this.tMin && t <= this.tMax)) return;
    const found = new Intersection(t, object, u, v);
    // The usual case is called by name, so that V8 can inline it.
    if (this.keep === keepClosestHit) keepClosestHit(this, found);
    else this.keep(this, found);
  }
}

/**
 * Closest hit: makes `found` the query's `hit`, and ends the interval there. Of two hits at exactly
 * the same t, the one whose shape `comesBefore` the other's stays.
 * @chapter 17
 */
export function keepClosestHit(query: Query, found: Intersection): void {
  const { hit } = query;
  if (hit && hit.t === found.t && !comesBefore(found.object, hit.object)) return;
  query.hit = found;
  query.tMax = found.t;
}

/**
 * Any hit: makes `found` the query's `hit` if its shape `castsShadow`. One is enough, so the
 * interval then ends at -Infinity, and no other box is entered.
 * @chapter 17
 */
export function keepAnyHit(query: Query, found: Intersection): void {
  if (!found.object.castsShadow) return;
  query.hit = found;
  query.tMax = -Infinity;
}

/** All hits: adds `found` to the query's `list`, in the order that `intersectWorld` gives. */
export function keepAllHits(query: Query, found: Intersection): void {
  // An insertion sort, because the list is short.
  const list = (query.list ??= []);
  let at = list.length;
  for (; at > 0 && isBefore(found, list[at - 1]); at--) list[at] = list[at - 1];
  list[at] = found;
}

function isBefore(one: Intersection, other: Intersection): boolean {
  return one.t < other.t || (one.t === other.t && comesBefore(one.object, other.object));
}

/** Whether brute-force intersection, going through the world in order, tests `one` first. */
export function comesBefore(one: Shape, other: Shape): boolean {
  const [ours, theirs] = [pathTo(one), pathTo(other)];
  const fork = ours.findIndex((index, level) => index !== theirs[level]);
  return fork >= 0 && ours[fork] < theirs[fork];
}

/** The shape's index among its siblings, after those of its ancestors. */
function pathTo(shape: Shape): number[] {
  const path = shape.parent ? pathTo(shape.parent) : [];
  path.push(shape.place);
  return path;
}
