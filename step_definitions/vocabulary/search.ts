// Chapter 17. Its functions work on packed numbers, which these build from ordinary values.
import { Bins, cheapestCut, middleCut } from "../../src/bvh/sah";
import { Boxes } from "../../src/bvh/boxes";
import { Hierarchy } from "../../src/bvh/bvh";
import { takeWork, work } from "../../src/bvh/work";
import { WHITE } from "../../src/image/color";
import { PointLight } from "../../src/shading/point-light";
import { BoundingBox } from "../../src/shapes/bounding-box";
import { Probe } from "../../src/bvh/mutable-ray";
import { Ray } from "../../src/shapes/ray";
import { scaling } from "../../src/math/transformations";
import { point, type Point } from "../../src/math/tuple";
import { anyHit, hitsUpTo, nearestHit } from "../../src/bvh/hits";
import { canShowOn, DEFAULT_DEPTH, quickColorAt } from "../../src/scene/color-at";
import { World } from "../../src/scene/world";
import { keepAll, keepBlocker, keepNearest } from "../../src/bvh/query";
import { RayView, type Crossing } from "../../src/bvh/watertight";
import { Query, type Intersection, type Shape } from "../../src/shapes/shape";
import { Sphere } from "../../src/shapes/sphere";
import * as a from "../notation/kinds";
import { instanceOf, listOf, optional, takes, type Functions } from "../notation/signatures";

const { NUMBER: N, POINT: P, RAY, WORLD } = a;
const QUERY = instanceOf("query", Query);
const BOXES = listOf(a.BOX);

function binsOf(boxes: readonly BoundingBox[], counts: readonly number[]): Bins {
  const bins = new Bins();
  bins.reset(boxes.length);
  boxes.forEach((_, bin) => bins.boxes.grow(bin, Boxes.of(boxes), bin));
  bins.counts.set(counts);
  return bins;
}

interface Trial {
  readonly from?: number;
  readonly to?: number;
  readonly leafSize?: number;
  /** What the reach is cut down to, once any item has been tried. */
  readonly found?: number;
}

/** The numbers of the boxes that a search tries, in turn. */
function itemsTried(boxes: readonly BoundingBox[], ray: Ray, trial: Trial): number[] {
  const { from = 0, to = Infinity, leafSize = 1, found = to } = trial;
  const tried: number[] = [];
  const reach = { from, to };
  const tryItem = (item: number): void => {
    tried.push(item);
    reach.to = found;
  };
  const hierarchy = new Hierarchy(Boxes.of(boxes), { cut: middleCut, leafSize });
  hierarchy.search({ tryItem }, new Probe().aim(ray), reach);
  return tried;
}

function cubesAt(centres: readonly Point[]): BoundingBox[] {
  return centres.map(
    ({ x, y, z }) => new BoundingBox(point(x - 1, y - 1, z - 1), point(x + 1, y + 1, z + 1)),
  );
}

function offersOf(shape: Shape, ray: Ray): Intersection[] {
  const query = new Query(-Infinity, Infinity, keepAll);
  shape.search?.(new Probe().aim(ray), query);
  return query.list ?? [];
}

/** The corners are not the first three vertices, nor in order, as in a real mesh. */
function crossingOf(p1: Point, p2: Point, p3: Point, ray: Ray): Crossing | undefined {
  const positions = [point(7, 8, 9), p3, p1, p2].flatMap(({ x, y, z }) => [x, y, z]);
  return new RayView().aim(new Probe().aim(ray)).crossing(Float64Array.from(positions), 2, 3, 1);
}

/** Of a thousand rays from `eye` to the edge from `p` to `q`, how many miss the triangles on both sides. */
function leaksBetween(left: Point, p: Point, q: Point, right: Point, eye: Point): number {
  let leaks = 0;
  for (let step = 1; step <= 1000; step++) {
    const ray = new Ray(eye, p.plus(q.minus(p).times(step / 1001)).minus(eye));
    if (!crossingOf(left, p, q, ray) && !crossingOf(right, q, p, ray)) leaks++;
  }
  return leaks;
}

/** Balls of radius 0.25 at all the whole numbers from 0 up to `side` on each axis, and one lamp. */
function latticeOf(side: number): World {
  const objects = Array.from({ length: side ** 3 }, (_, i) => {
    const [x, y, z] = [1, side, side * side].map((step) => Math.floor(i / step) % side);
    return new Sphere({ transform: scaling(0.25, 0.25, 0.25).translate(x, y, z) });
  });
  return new World({ objects, lights: [new PointLight(point(0, 0, -20), WHITE)] });
}

export const SEARCH_FUNCTIONS: Functions = {
  surface_area: takes([a.BOX], (box) =>
    Boxes.of([...cubesAt([point(0, 0, 0)]), box]).surfaceArea(1),
  ),
  cheapest_cut: takes([BOXES, listOf(N)], (boxes, counts) => cheapestCut(binsOf(boxes, counts))),

  cubes_at: takes([listOf(P)], cubesAt),
  items_tried: takes([BOXES, RAY, optional(N), optional(N)], (boxes, ray, from, to) =>
    itemsTried(boxes, ray, { from, to }),
  ),
  items_tried_after_a_hit: takes([BOXES, RAY, N], (boxes, ray, found) =>
    itemsTried(boxes, ray, { found }),
  ),
  items_tried_in_leaves_of: takes([N, BOXES, RAY], (leafSize, boxes, ray) =>
    itemsTried(boxes, ray, { leafSize }).sort((x, y) => x - y),
  ),

  probe: takes([RAY], (ray) => new Probe().aim(ray)),
  to_ray: takes([a.PROBE], (probe) => probe.toRay()),
  offers: takes([a.SHAPE, RAY], offersOf),
  crossing: takes([P, P, P, RAY], crossingOf),
  leaks_between: takes([P, P, P, P, P], leaksBetween),

  nearest_query: takes([], () => new Query(0, Infinity, keepNearest)),
  blocker_query: takes([], () => new Query(0, 1, keepBlocker)),
  offer: takes([QUERY, N, a.SHAPE], (query, t, shape) => query.offer(t, shape, 0, 0)),

  nearest_hit: takes([WORLD, RAY], nearestHit),
  any_hit: takes([WORLD, RAY], anyHit),
  hits_up_to: takes([a.INTERSECTION, WORLD, RAY], hitsUpTo),
  can_show_on: takes([a.COMPUTATIONS, a.LIGHT], canShowOn),
  quick_color_at: takes([WORLD, RAY, optional(N)], (world, ray, remaining) =>
    quickColorAt(world, ray, remaining ?? DEFAULT_DEPTH),
  ),

  lattice: takes([N], latticeOf),
  start_counting: takes([], () => void takeWork()),
  rays_cast: takes([], () => work.rays),
  shadow_rays_cast: takes([], () => work.shadowRays),
  box_tests: takes([], () => work.boxTests),
  shape_tests: takes([], () => work.shapeTests),
};
