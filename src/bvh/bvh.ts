import type { Ray } from "../shapes/ray";
import type { Boxes } from "./boxes";
import { buildTree, MAX_DEPTH, type Tree, type TreeOptions } from "./build";
import type { MutableRay } from "./mutable-ray";
import { work } from "./work";

/** The stretch of a ray that is of interest. A search shortens it as it finds things. */
export interface RayInterval {
  readonly tMin: number;
  readonly tMax: number;
}

/** What a hierarchy's leaves stand for: the shapes of a group, or the triangles of a model. */
export interface BVHItems<R extends RayInterval> {
  /** Tries the ray on one item, which may shorten `reach`. */
  intersectItem(item: number, probe: MutableRay, reach: R): void;
}

/** A bounding volume hierarchy: it leads a ray to the few items, of however many, that it may hit. */
export class BVH {
  readonly tree: Tree;
  /** Room for the nodes that a search has yet to visit. */
  readonly stack: Int32Array;

  constructor(itemBoxes: Boxes, options: TreeOptions) {
    this.tree = buildTree(itemBoxes, options);
    this.stack = new Int32Array(Math.min(itemBoxes.count, MAX_DEPTH) + 1);
  }

  /** For the book's method: every item in a leaf that the ray's line passes through. */
  itemsAlong(ray: Ray, node = 0, found: number[] = []): number[] {
    const { boxes, firsts, counts, items } = this.tree;
    if (!boxes.at(node).intersects(ray)) return found;

    const first = firsts[node];
    for (let at = first; at < first + counts[node]; at++) found.push(items[at]);
    if (counts[node] > 0) return found;
    return this.itemsAlong(ray, first + 1, this.itemsAlong(ray, first, found));
  }

  /**
   * Tries the ray on the items of every leaf whose box it is in at some t within `reach`, and on no
   * others. Of two children it takes first the one that the ray comes from, so that an early hit
   * rules out the rest. It adds the number of boxes that it tests to `work.boxTests`.
   * @chapter 17
   */
  traverse<R extends RayInterval>(contents: BVHItems<R>, probe: MutableRay, reach: R): void {
    // A third of all the time is spent in this loop, so it keeps to local numbers.
    const { stack } = this;
    const { boxes, firsts, counts, axes, items } = this.tree;
    const { limits } = boxes;
    const { ox, oy, oz } = probe;
    const perX = 1 / probe.dx;
    const perY = 1 / probe.dy;
    const perZ = 1 / probe.dz;

    // Going down an axis, a ray comes to a box's greater limit first, which is 3 places further on.
    const downX = perX < 0 ? 3 : 0;
    const downY = perY < 0 ? 3 : 0;
    const downZ = perZ < 0 ? 3 : 0;

    let tests = 0;
    let left = 0;
    stack[left++] = 0;
    while (left > 0) {
      // Go down from a waiting node for as long as the ray meets the boxes.
      for (let node = stack[--left]; ;) {
        tests++;
        const at = 6 * node;
        const { tMin, tMax } = reach;
        const leaveX = (limits[at + 3 - downX] - ox) * perX;
        const leaveY = (limits[at + 4 - downY] - oy) * perY;
        const leaveZ = (limits[at + 5 - downZ] - oz) * perZ;
        if (leaveX < tMin || leaveY < tMin || leaveZ < tMin) break;

        // The ray misses if it enters a slab only after it has left another, or its reach.
        const enterX = (limits[at + downX] - ox) * perX;
        if (enterX > leaveY || enterX > leaveZ || enterX > tMax) break;
        const enterY = (limits[at + 1 + downY] - oy) * perY;
        if (enterY > leaveX || enterY > leaveZ || enterY > tMax) break;
        const enterZ = (limits[at + 2 + downZ] - oz) * perZ;
        if (enterZ > leaveX || enterZ > leaveY || enterZ > tMax) break;

        const first = firsts[node];
        const end = first + counts[node];
        if (end > first) {
          for (let place = first; place < end; place++)
            contents.intersectItem(items[place], probe, reach);
          break;
        }
        const axis = axes[node];
        const isDown = (axis === 0 ? downX : axis === 1 ? downY : downZ) > 0;
        stack[left++] = isDown ? first : first + 1;
        node = isDown ? first + 1 : first;
      }
    }
    work.boxTests += tests;
  }
}
