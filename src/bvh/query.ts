// A query is a question about a ray. Shapes report their hits to it, and it keeps what it needs.
import { Intersection, type Shape } from "../shapes/shape";
import type { RayInterval } from "./bvh";

export class Query implements RayInterval {
  /** The best hit so far, for a question that has one answer. */
  hit: Intersection | undefined = undefined;
  /** The hits so far, for a question that has many. */
  list: Intersection[] | undefined = undefined;

  constructor(
    readonly tMin: number,
    public tMax: number,
    private readonly keep: (query: Query, found: Intersection) => void,
  ) {}

  /** Any hit may be reported. Only one from `tMin` to `tMax` is handed on to `keep`. */
  report(t: number, object: Shape, u: number, v: number): void {
    if (t >= this.tMin && t <= this.tMax) this.keep(this, new Intersection(t, object, u, v));
  }
}

/**
 * Makes the crossing the query's `hit`, and shortens the reach to it. Of two at the very same t,
 * the one whose shape `comesBefore` the other's stays.
 * @chapter 17
 */
export function keepClosestHit(query: Query, found: Intersection): void {
  const { hit } = query;
  if (hit && hit.t === found.t && !comesBefore(found.object, hit.object)) return;
  query.hit = found;
  query.tMax = found.t;
}

/**
 * Makes the crossing the query's `hit` if its shape `castsShadow`. One is enough: the reach then
 * ends at -Infinity, so that no other box is entered.
 * @chapter 17
 */
export function keepAnyHit(query: Query, found: Intersection): void {
  if (!found.object.castsShadow) return;
  query.hit = found;
  query.tMax = -Infinity;
}

/** Puts the crossing in the query's `list`, in the order that the book's method has them. */
export function keepAllHits(query: Query, found: Intersection): void {
  // There are few, so each is moved to its place as it comes.
  const list = (query.list ??= []);
  let at = list.length;
  for (; at > 0 && isBefore(found, list[at - 1]); at--) list[at] = list[at - 1];
  list[at] = found;
}

function isBefore(one: Intersection, other: Intersection): boolean {
  return one.t < other.t || (one.t === other.t && comesBefore(one.object, other.object));
}

/** Whether the book's method, going through the world in order, tries `one` before `other`. */
export function comesBefore(one: Shape, other: Shape): boolean {
  const [ours, theirs] = [pathTo(one), pathTo(other)];
  const fork = ours.findIndex((place, level) => place !== theirs[level]);
  return fork >= 0 && ours[fork] < theirs[fork];
}

function pathTo(shape: Shape): number[] {
  const path = shape.parent ? pathTo(shape.parent) : [];
  path.push(shape.place);
  return path;
}
