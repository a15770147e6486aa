// Which transparent solids hold a point, for a ray that has no history to tell it.
import { intersectWith } from "../../src/bvh/accelerator";
import { MutableRay } from "../../src/bvh/mutable-ray";
import { keepAllHits, Query } from "../../src/bvh/query";
import { vector, type Point } from "../../src/math/tuple";
import type { World } from "../../src/scene/world";
import { intersections } from "../../src/shapes/intersections";
import { Ray } from "../../src/shapes/ray";
import { Intersection, type Shape } from "../../src/shapes/shape";
import { heightAbove, isHalfSpace, transparentFaceOf } from "./boundaries";
import { intersectorOf } from "./intersector";
import { transparentSolidsOf, type MediaIndex } from "./media-index";

// A point is in a solid if a line through it crosses the surface an odd number of times on each
// side. Two windows of one model can pass that test, so three lines must agree. They are oblique, to
// miss the edges of boxes. They are not vectors yet: this file loads before `vector` is written.
const PROBES = [
  [0.31, 0.83, 0.47],
  [0.89, -0.41, 0.19],
  [-0.23, -0.37, 0.91],
];

const NONE: readonly Intersection[] = [];
const scratch = new MutableRay();

// All the rays of a pinhole camera start at one point.
const latest = new WeakMap<MediaIndex, { at: Point; containers: readonly Intersection[] }>();

/**
 * For each transparent solid that holds the point, an intersection at which a ray would have entered
 * it. The outermost comes first.
 */
export function containersAt(world: World, at: Point): readonly Intersection[] {
  const index = transparentSolidsOf(world);
  const shapes = index.around(at);
  if (shapes.length === 0) return NONE;

  const known = index.hasMotion ? undefined : latest.get(index);
  if (known?.at.x === at.x && known.at.y === at.y && known.at.z === at.z) return known.containers;

  // The plane that is farthest above is the outermost.
  const planes = shapes
    .filter((shape) => isHalfSpace(shape) && heightAbove(shape, at) < 0)
    .map((plane) => new Intersection(-distanceTo(plane, at), plane));
  const solids = shapes.flatMap((shape) => (isHalfSpace(shape) ? [] : entries(world, shape, at)));
  const containers = [...intersections(planes), ...intersections(solids)];
  latest.set(index, { at, containers });
  return containers;
}

/** The t at which a ray leaves the solid that `surface` belongs to, or else Infinity. */
export function exitFrom(world: World, surface: Shape, ray: Ray): number {
  const { solid, parent = solid } = surface;
  // The solid of a model's glass is only a name for some of its triangles.
  const xs = intersectionsWith(world, solid.includes(surface) ? solid : parent, ray);
  return xs.find(({ t, object }) => t >= 0 && object.solid === solid)?.t ?? Infinity;
}

/** A model can have several solids. For a shape that is all one surface, one line is enough. */
function entries(world: World, shape: Shape, at: Point): Intersection[] {
  const [first, ...others] = PROBES.map(([x, y, z]) => vector(x, y, z));
  let found = entriesOf(intersectionsWith(world, shape, new Ray(at, first)));
  for (const direction of others) {
    if (found.length === 0 || found[0].object === shape) break;
    const also = entriesOf(intersectionsWith(world, shape, new Ray(at, direction)));
    found = found.filter((x) => also.some(({ object }) => object.solid === x.object.solid));
  }
  return found;
}

/** The last intersection before t = 0 with each transparent solid that the line is in there. */
function entriesOf(xs: readonly Intersection[]): Intersection[] {
  return [...new Set(xs.map(({ object }) => object.solid))].flatMap((solid) => {
    const own = xs.filter(({ object }) => object.solid === solid);
    const behind = own.filter(({ t }) => t < 0);
    if (behind.length % 2 === 0 || own.length % 2 === 1) return [];

    const entry = behind[behind.length - 1];
    const face = transparentFaceOf(solid, [entry, ...own]);
    return face ? [new Intersection(entry.t, face)] : [];
  });
}

/** All the intersections of a ray in world space with a shape at any depth, sorted by t. */
function intersectionsWith(world: World, shape: Shape, ray: Ray): Intersection[] {
  const local = shape.parent ? inSpaceOf(shape.parent, ray) : ray;
  if (world.bruteForce) return intersections(shape.intersect(local));

  const all = new Query(-Infinity, Infinity, keepAllHits);
  intersectWith(intersectorOf(shape), shape, scratch.set(local), all);
  return all.list ?? [];
}

function inSpaceOf(group: Shape, ray: Ray): Ray {
  const origin = group.worldToObject(ray.origin);
  return new Ray(origin, group.worldToObject(ray.position(1)).minus(origin));
}

function distanceTo(plane: Shape, at: Point): number {
  const perUnit = heightAbove(plane, at.plus(plane.normalAt(at))) - heightAbove(plane, at);
  return Math.abs(heightAbove(plane, at) / perUnit);
}
