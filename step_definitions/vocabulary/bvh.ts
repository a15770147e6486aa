// Chapter 17. Its functions work on packed numbers, which these build from ordinary values.
import { intersectorOf } from "../../runtime/support/intersector";
import { intersectWith } from "../../src/bvh/accelerator";
import { Boxes } from "../../src/bvh/boxes";
import { BVH } from "../../src/bvh/bvh";
import { anyHit, hitsToShade, hitsUpTo, nearestHit, needsShadowRay } from "../../src/bvh/hits";
import { MutableRay } from "../../src/bvh/mutable-ray";
import { keepAllHits, keepAnyHit, keepClosestHit, Query } from "../../src/bvh/query";
import { Bins, middleSplit, sahSplit } from "../../src/bvh/sah";
import { WatertightRay, type TriangleHit } from "../../src/bvh/watertight";
import { work, Work } from "../../src/bvh/work";
import { WHITE } from "../../src/image/color";
import { scaling } from "../../src/math/transformations";
import { point, type Point } from "../../src/math/tuple";
import { World } from "../../src/scene/world";
import { PointLight } from "../../src/shading/point-light";
import { BoundingBox } from "../../src/shapes/bounding-box";
import { Ray } from "../../src/shapes/ray";
import type { Intersection, Shape } from "../../src/shapes/shape";
import { Sphere } from "../../src/shapes/sphere";
import { instanceOf, kind, listOf, optional, takes, type Functions } from "../notation/signatures";
import * as a from "../notation/kinds";

const { NUMBER: N, POINT: P, RAY, WORLD } = a;
const QUERY = instanceOf("query", Query);
const BOXES = listOf(a.BOX);
const BINS = instanceOf("bins", Bins);
const BIN = kind<[BoundingBox, number]>(
  "[bounding box, count]",
  (value) => Array.isArray(value) && a.BOX.accepts(value[0]) && N.accepts(value[1]),
);

function binsOf(boxes: readonly BoundingBox[], counts: readonly number[]): Bins {
  const bins = new Bins();
  // The builder uses its bins again, so those beyond `size` hold what an earlier node left.
  bins.counts.fill(99);
  bins.reset(boxes.length);
  const packed = Boxes.of(boxes);
  boxes.forEach((_, bin) => bins.boxes.grow(bin, packed, bin));
  bins.counts.set(counts);
  return bins;
}

/** Several splits may be equally good, so a property compares their costs. */
function sahCost({ size, boxes, counts }: Bins, split: number): number {
  const halves = new Boxes(2);
  const items = [0, 0];
  for (let bin = 0; bin < size; bin++) {
    const half = bin < split ? 0 : 1;
    if (bin === 0 || bin === split) halves.clear(half);
    halves.grow(half, boxes, bin);
    items[half] += counts[bin];
  }
  return items[0] * halves.surfaceArea(0) + items[1] * halves.surfaceArea(1);
}

interface Trial {
  readonly tMin?: number;
  readonly tMax?: number;
  readonly leafSize?: number;
  readonly triesAllAxes?: boolean;
  /** What `tMax` is lowered to, once any item has been tested. */
  readonly found?: number;
}

/** The indices of the items that a traversal tests, in order. */
function itemsTried(boxes: readonly BoundingBox[], ray: Ray, trial: Trial): number[] {
  const { tMin = 0, tMax = Infinity, leafSize = 1, triesAllAxes, found = tMax } = trial;
  const tried: number[] = [];
  const interval = { tMin, tMax };
  const intersectItem = (item: number): void => {
    tried.push(item);
    interval.tMax = found;
  };
  const bvh = new BVH(Boxes.of(boxes), { split: middleSplit, leafSize, triesAllAxes });
  bvh.traverse({ intersectItem }, new MutableRay().set(ray), interval);
  return tried;
}

function cubesAt(centres: readonly Point[]): BoundingBox[] {
  return centres.map(
    ({ x, y, z }) => new BoundingBox(point(x - 1, y - 1, z - 1), point(x + 1, y + 1, z + 1)),
  );
}

function reportsOf(shape: Shape, ray: Ray): Intersection[] {
  const query = new Query(-Infinity, Infinity, keepAllHits);
  intersectWith(intersectorOf(shape), shape, new MutableRay().set(ray), query);
  return query.list ?? [];
}

/** The corners are not the first three vertices, nor in order, as in a real mesh. */
function triangleHitOf(p1: Point, p2: Point, p3: Point, ray: Ray): TriangleHit | undefined {
  const positions = [point(7, 8, 9), p3, p1, p2].flatMap(({ x, y, z }) => [x, y, z]);
  return new WatertightRay()
    .set(new MutableRay().set(ray))
    .intersectTriangle(Float64Array.from(positions), 2, 3, 1);
}

/** Of a thousand rays from `eye` to the edge from `p` to `q`, how many miss the triangles on both sides. */
function leaksBetween(left: Point, p: Point, q: Point, right: Point, eye: Point): number {
  let leaks = 0;
  for (let step = 1; step <= 1000; step++) {
    const ray = new Ray(eye, p.plus(q.minus(p).times(step / 1001)).minus(eye));
    if (!triangleHitOf(left, p, q, ray) && !triangleHitOf(right, q, p, ray)) leaks++;
  }
  return leaks;
}

/** Balls of radius 0.25 at all the whole numbers from 0 up to `side` on each axis, and one light. */
function latticeOf(side: number): World {
  const objects = Array.from({ length: side ** 3 }, (_, i) => {
    const [x, y, z] = [1, side, side * side].map((step) => Math.floor(i / step) % side);
    return new Sphere({ transform: scaling(0.25, 0.25, 0.25).translate(x, y, z) });
  });
  return new World({ objects, lights: [new PointLight(point(0, 0, -20), WHITE)] });
}

export const BVH_FUNCTIONS: Functions = {
  surface_area: takes([a.BOX], (box) =>
    Boxes.of([...cubesAt([point(0, 0, 0)]), box]).surfaceArea(1),
  ),
  bins: takes([BIN, listOf(BIN), BIN], (first, between, last) => {
    const all = [first, ...between, last];
    return binsOf(
      all.map(([box]) => box),
      all.map(([, count]) => count),
    );
  }),
  sah_split: [
    takes([BOXES, listOf(N)], (boxes, counts) => sahSplit(binsOf(boxes, counts))),
    takes([BINS], sahSplit),
  ],
  sah_cost: takes([BINS, N], sahCost),

  cubes_at: takes([listOf(P)], cubesAt),
  items_tried: takes([BOXES, RAY, optional(N), optional(N)], (boxes, ray, tMin, tMax) =>
    itemsTried(boxes, ray, { tMin, tMax }),
  ),
  /** Its tree is built as a small world's is, and so may have several `entries`. */
  items_tried_in_any_order: takes([BOXES, RAY, N, N], (boxes, ray, tMin, tMax) =>
    itemsTried(boxes, ray, { tMin, tMax, triesAllAxes: true }).sort((x, y) => x - y),
  ),
  items_tried_after_a_hit: takes([BOXES, RAY, N], (boxes, ray, found) =>
    itemsTried(boxes, ray, { found }),
  ),
  items_tried_in_leaves_of: takes([N, BOXES, RAY], (leafSize, boxes, ray) =>
    itemsTried(boxes, ray, { leafSize }).sort((x, y) => x - y),
  ),

  mutable_ray: takes([RAY], (ray) => new MutableRay().set(ray)),
  to_ray: takes([a.MUTABLE_RAY], (ray) => ray.toRay()),
  reported_hits: takes([a.SHAPE, RAY], reportsOf),
  intersect_triangle: takes([P, P, P, RAY], triangleHitOf),
  leaks_between: takes([P, P, P, P, P], leaksBetween),

  closest_hit_query: takes([], () => new Query(0, Infinity, keepClosestHit)),
  any_hit_query: takes([], () => new Query(0, 1, keepAnyHit)),
  report: takes([QUERY, N, a.SHAPE], (query, t, shape) => query.report(t, shape, 0, 0)),

  nearest_hit: takes([WORLD, RAY], nearestHit),
  any_hit: takes([WORLD, RAY], anyHit),
  hits_up_to: takes([a.INTERSECTION, WORLD, RAY], hitsUpTo),
  needs_shadow_ray: takes([a.COMPUTATIONS, a.LIGHT], needsShadowRay),
  hits_to_shade: takes([WORLD, RAY, N], hitsToShade),

  lattice: takes([N], latticeOf),
  start_counting: takes([], () => void Object.assign(work, new Work())),
  rays_cast: takes([], () => work.rays),
  shadow_rays_cast: takes([], () => work.shadowRays),
  box_tests: takes([], () => work.boxTests),
  shape_tests: takes([], () => work.shapeTests),
};
