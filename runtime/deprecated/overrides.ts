// Subclasses that override a method under its old name. The tracer itself calls only the new names.
import type { MutableRay } from "../../src/bvh/mutable-ray";
import type { Query } from "../../src/bvh/query";
import type { World } from "../../src/scene/world";
import type { Shape } from "../../src/shapes/shape";
import type { QueryTarget } from "../support/intersector";

/** The functions that members.ts adds to the tracer's classes. */
export const ALIASES = new WeakSet<object>();

export function isAlias(code: unknown): boolean {
  return typeof code === "function" && ALIASES.has(code);
}

const NEW_NAMES = {
  shareAt: "falloffAt",
  clearness: "transmittance",
  dropletAt: "sampleScattering",
};

/** Makes the new names of a world's spotlights and fog lead to any override of the old ones. */
export function honourOverrides({ lights, fog }: World): void {
  for (const object of fog ? [...lights, fog] : lights) {
    for (const [old, name] of Object.entries(NEW_NAMES)) {
      const method: unknown = Reflect.get(object, old);
      if (typeof method === "function" && !isAlias(method)) Reflect.set(object, name, method);
    }
  }
}

export function prepareOverrides(shape: Shape): void {
  if (!isAlias(shape.prepareSearch)) shape.prepareSearch?.();
}

/** The shape itself, or a stand-in that calls its own `search`. */
export function withOverrides(shape: Shape): Shape | QueryTarget {
  return shape.search && !isAlias(shape.search) && isCurrent(shape)
    ? new SearchAdapter(shape)
    : shape;
}

export class SearchAdapter implements QueryTarget {
  readonly takesQueries = true;

  constructor(private readonly shape: Shape) {}

  intersectQuery(ray: MutableRay, query: Query): void {
    this.shape.search?.(ray, query);
  }
}

/** A `search` is out of date in a further subclass that changes how the shape is hit. */
function isCurrent(level: object): boolean {
  if (Object.hasOwn(level, "search")) return true;
  if (Object.hasOwn(level, "localIntersect") || Object.hasOwn(level, "intersect")) return false;
  return isCurrent(Object.getPrototypeOf(level) as object);
}
