// Given in chapter 17: builds a BVH from the top down, by binning the items' centres.
import { sharedArray } from "../../runtime/support/shared-arrays";
import { Boxes } from "./boxes";
import { Bins, MAX_BINS, type SplitRule } from "./sah";

/**
 * A BVH's nodes, in flat arrays that threads can share. Node 0 is the root. A leaf has
 * `counts[node]` of the `items`, from `firsts[node]` on. An interior node has a count of 0 and two
 * children: node `firsts[node]` and the one after it.
 */
export interface Tree {
  readonly boxes: Boxes;
  readonly firsts: Int32Array;
  readonly counts: Int32Array;
  /** An interior node's split axis, on which its first child is the lower one. */
  readonly axes: Int32Array;
  /** The items' indices, leaf after leaf. */
  readonly items: Int32Array;
}

export interface TreeOptions {
  readonly split: SplitRule;
  /** The most items that one leaf may have. */
  readonly leafSize: number;
}

// Items that converge on one point could be split off one by one. Nodes deeper than this are split
// into equal counts.
const MAX_UNEVEN_SPLITS = 48;

/** No tree is deeper: 32 equal splits are enough for any number of items. */
export const MAX_DEPTH = MAX_UNEVEN_SPLITS + 32;

/** Builds the tree of one or more items from their finite boxes. It reorders `itemBoxes`. */
export function buildTree(itemBoxes: Boxes, options: TreeOptions): Tree {
  const builder = new TreeBuilder(itemBoxes, options);
  builder.build(0, 0, itemBoxes.count, 0);
  return builder.tree;
}

class TreeBuilder {
  readonly tree: Tree;
  private nodes = 1;
  private readonly bins = new Bins();
  /** The bin that each item was last put in. */
  private readonly binOf: Uint8Array;

  constructor(
    private readonly itemBoxes: Boxes,
    private readonly options: TreeOptions,
  ) {
    const { count } = itemBoxes;
    this.binOf = new Uint8Array(count);
    this.tree = {
      boxes: new Boxes(2 * count),
      firsts: sharedArray(Int32Array, 2 * count),
      counts: sharedArray(Int32Array, 2 * count),
      axes: sharedArray(Int32Array, 2 * count),
      items: sharedArray(Int32Array, count),
    };
    for (let item = 0; item < count; item++) this.tree.items[item] = item;
  }

  /** Makes `node` the root of a subtree of the items from `start` up to `end`. */
  build(node: number, start: number, end: number, depth: number): void {
    const { boxes, firsts, counts } = this.tree;
    boxes.clear(node);

    if (end - start <= this.options.leafSize) {
      firsts[node] = start;
      counts[node] = end - start;
      for (let item = start; item < end; item++) boxes.grow(node, this.itemBoxes, item);
      boxes.pad(node);
      return;
    }

    // Items with the same centre cannot be separated by a plane, so split them into equal counts.
    let middle = depth < MAX_UNEVEN_SPLITS ? this.split(node, start, end) : start;
    if (middle === start || middle === end) middle = (start + end) >> 1;

    const child = (firsts[node] = this.nodes);
    this.nodes += 2;
    this.build(child, start, middle, depth + 1);
    this.build(child + 1, middle, end, depth + 1);
    boxes.grow(node, boxes, child);
    boxes.grow(node, boxes, child + 1);
  }

  /** Partitions the items in place, and returns the index at which the second half begins. */
  private split(node: number, start: number, end: number): number {
    if (!this.fillBins(node, start, end)) return start;

    const { items } = this.tree;
    const splitBin = this.options.split(this.bins);
    let front = start;
    for (let back = end - 1; front <= back;) {
      if (this.binOf[front] < splitBin) front++;
      else if (this.binOf[back] < splitBin) {
        const kept = items[front];
        items[front] = items[back];
        items[back] = kept;
        this.itemBoxes.swap(front++, back--);
      } else back--;
    }
    return front;
  }

  /** Bins the items along the axis on which their centres spread most. False if there is none. */
  private fillBins(node: number, start: number, end: number): boolean {
    const { itemBoxes, bins, binOf } = this;
    let axis = 0;
    let low = 0;
    let spread = 0;
    for (let each = 0; each < 3; each++) {
      let min = Infinity;
      let max = -Infinity;
      for (let item = start; item < end; item++) {
        const centre = itemBoxes.centre(item, each);
        if (centre < min) min = centre;
        if (centre > max) max = centre;
      }
      if (max - min <= spread) continue;
      axis = each;
      low = min;
      spread = max - min;
    }
    if (spread === 0 || spread === Infinity) return false;

    this.tree.axes[node] = axis;
    const size = Math.min(end - start, MAX_BINS);
    bins.reset(size);
    for (let item = start; item < end; item++) {
      const fraction = (itemBoxes.centre(item, axis) - low) / spread;
      binOf[item] = Math.min(Math.floor(fraction * size), size - 1);
      bins.add(binOf[item], itemBoxes, item);
    }
    return true;
  }
}
