import type { Ray } from "../shapes/ray";
import type { Boxes } from "./boxes";
import { buildTree, MAX_DEPTH, type Tree, type TreeOptions } from "./build";
import type { MutableRay } from "./mutable-ray";
import { work } from "./work";

/** The range of t in which hits count. A query lowers `tMax` as it finds them. */
export interface RayInterval {
  readonly tMin: number;
  readonly tMax: number;
}

/** What a BVH's leaves hold: the shapes of a group, or the triangles of a model. */
export interface BVHItems<R extends RayInterval> {
  /** Intersects the ray with one item, which may lower `interval.tMax`. */
  intersectItem(item: number, ray: MutableRay, interval: R): void;
}

/** A bounding volume hierarchy: a tree of boxes that finds the few items that a ray may hit. */
export class BVH {
  readonly tree: Tree;
  /** Room for the nodes that a traversal has yet to visit. */
  readonly stack: Int32Array;

  constructor(itemBoxes: Boxes, options: TreeOptions) {
    this.tree = buildTree(itemBoxes, options);
    this.stack = new Int32Array(Math.min(itemBoxes.count, MAX_DEPTH) + this.tree.entries.length);
  }

  /**
   * Every item in a leaf that the ray's line passes through. It needs none of chapter 17's
   * exercises, so models can use it before then.
   */
  itemsAlong(ray: Ray, node = 0, found: number[] = []): number[] {
    const { boxes, firsts, counts, items } = this.tree;
    if (!boxes.at(node).intersects(ray)) return found;

    const first = firsts[node];
    for (let at = first; at < first + counts[node]; at++) found.push(items[at]);
    if (counts[node] > 0) return found;
    return this.itemsAlong(ray, first + 1, this.itemsAlong(ray, first, found));
  }

  /**
   * Calls `contents.intersectItem` for the items of every leaf whose box the ray is in at some t
   * within `interval`, and for no others. It visits the nearer child first, so that an early hit
   * culls the farther one. It adds the number of boxes that it tests to `work.boxTests`.
   * Begin at the root, or for a little more speed at all of `tree.entries`.
   * @chapter 17
   */
  traverse<R extends RayInterval>(contents: BVHItems<R>, ray: MutableRay, interval: R): void {
    // A third of a render's time is spent in this loop, so the slab test is written out in scalars.
    const { stack } = this;
    const { boxes, firsts, counts, axes, items, entries } = this.tree;
    const { limits } = boxes;
    const { ox, oy, oz } = ray;
    const invDx = 1 / ray.dx;
    const invDy = 1 / ray.dy;
    const invDz = 1 / ray.dz;

    // Which of a box's six limits the ray comes to first and last, on each axis.
    const nearX = invDx < 0 ? 3 : 0;
    const nearY = invDy < 0 ? 4 : 1;
    const nearZ = invDz < 0 ? 5 : 2;
    const farX = 3 - nearX;
    const farY = 5 - nearY;
    const farZ = 7 - nearZ;

    const { tMin } = interval;
    let tests = 0;
    let top = 0;
    for (; top < entries.length; top++) stack[top] = entries[top];
    // Each item may shorten the interval, and an any-hit query ends by emptying it.
    for (let { tMax } = interval; top > 0 && tMin <= tMax; tMax = interval.tMax) {
      // Pop a node, and descend from it for as long as the ray hits the boxes.
      for (let node = stack[--top]; ;) {
        tests++;
        const at = 6 * node;
        const leaveX = (limits[at + farX] - ox) * invDx;
        const leaveY = (limits[at + farY] - oy) * invDy;
        const leaveZ = (limits[at + farZ] - oz) * invDz;
        if (leaveX < tMin || leaveY < tMin || leaveZ < tMin) break;

        // The ray misses if it enters one slab after it has left another, or after `tMax`.
        const enterX = (limits[at + nearX] - ox) * invDx;
        if (enterX > leaveY || enterX > leaveZ || enterX > tMax) break;
        const enterY = (limits[at + nearY] - oy) * invDy;
        if (enterY > leaveX || enterY > leaveZ || enterY > tMax) break;
        const enterZ = (limits[at + nearZ] - oz) * invDz;
        if (enterZ > leaveX || enterZ > leaveY || enterZ > tMax) break;

        const first = firsts[node];
        const end = first + counts[node];
        if (end > first) {
          for (let i = first; i < end; i++) contents.intersectItem(items[i], ray, interval);
          break;
        }
        // Descend into the nearer child, and leave the farther one on the stack.
        const axis = axes[node];
        const isReversed = (axis === 0 ? nearX : axis === 1 ? nearY : nearZ) >= 3;
        stack[top++] = isReversed ? first : first + 1;
        node = isReversed ? first + 1 : first;
      }
    }
    work.boxTests += tests;
  }
}
