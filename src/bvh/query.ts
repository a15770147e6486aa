// What a `Query` can do with the crossings that are within its reach.
import type { Intersection, Query, Shape } from "../shapes/shape";

/**
 * Makes the crossing the query's `hit`, and shortens the reach to it. Of two at the very same t,
 * the one whose shape `comesBefore` the other's stays.
 * @chapter 17
 */
export function keepNearest(query: Query, crossing: Intersection): void {
  const { hit } = query;
  if (hit && hit.t === crossing.t && !comesBefore(crossing.object, hit.object)) return;
  query.hit = crossing;
  query.to = crossing.t;
}

/**
 * Makes the crossing the query's `hit` if its shape `castsShadow`. One is enough: the reach then
 * ends at -Infinity, so that no other box is entered.
 * @chapter 17
 */
export function keepBlocker(query: Query, crossing: Intersection): void {
  if (!crossing.object.castsShadow) return;
  query.hit = crossing;
  query.to = -Infinity;
}

/** Puts the crossing in the query's `list`, in the order that the book's method has them. */
export function keepAll(query: Query, crossing: Intersection): void {
  // There are few, so each is moved to its place as it comes.
  const list = (query.list ??= []);
  let at = list.length;
  for (; at > 0 && isBefore(crossing, list[at - 1]); at--) list[at] = list[at - 1];
  list[at] = crossing;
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
